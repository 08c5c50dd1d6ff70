"""What exporters call things, from rules/ifc_properties.yaml."""

import re
from functools import cache, lru_cache
from typing import Any

import yaml

from checker.model.resources import RULES
from checker.reading.spelling import fold, words


@cache
def _conventions() -> Any:
    return yaml.safe_load((RULES / "ifc_properties.yaml").read_text(encoding="utf-8"))


@cache
def meanings() -> dict[tuple[str, str], str]:
    """What each property states, by its set's and its own folded name, in order of precedence."""
    found = {}
    for set_name, properties in _conventions()["sets"].items():
        for name, meaning in properties.items():
            found[fold(set_name), fold(name)] = meaning
    return found


def harmless() -> list[str]:
    """The classes of element that put no load of their own on a slab."""
    return list(_conventions()["harmless"])


def light_up_to() -> dict[str, float]:
    """The classes of furniture and fittings, each with the greatest bulk that is harmless, in m³."""
    return dict(_conventions()["light_up_to"])


def support_entry(diameter: float) -> tuple[float, float]:
    """How far a bottom bar must enter a support, in m: along itself, and on the plan."""
    entry = _conventions()["support_entry"]
    return max(entry["diameters"] * diameter, entry["least"]), entry["least"]


def is_named_heavy(name: str) -> bool:
    """Whether a name tells of something heavy, or of many litres."""
    capacities = re.findall(r"(\d+) ?(?:l|lts?|litros?|lit(?:re|er)s?)(?![a-z])", _ungrouped(name), re.I)
    is_large = any(float(litres) >= _conventions()["heavy_litres"] for litres in capacities)
    return is_large or speaks_of("heavy", name)


def _ungrouped(text: str) -> str:
    """A text with `2.000` as `2000`."""
    return re.sub(r"(?<=\d)[.,](?=\d{3})", "", text)


def load_unit(usual_load: float) -> str:
    """The unit in which a slab's load is usually about this number."""
    return str(next(row["unit"] for row in _conventions()["load_units"] if usual_load >= row["least"]))


@lru_cache(maxsize=4096)
def kind_in(text: str) -> str | None:
    """The kind of slab that a text names, or `other` for one that is not checked."""
    for kind, phrases in _conventions()["kinds"].items():
        if _has_any(text, phrases):
            return str(kind)
    return None


@lru_cache(maxsize=4096)
def speaks_of(subject: str, text: str) -> bool:
    """Whether a text has one of the words that are listed for a subject, such as `ground`."""
    return _has_any(text, _conventions()["words"][subject])


def is_concrete(material: str) -> bool:
    """Whether a material is named as concrete, or by a class such as C30."""
    return speaks_of("concrete", material) or bool(re.search(r"\bC[- ]?\d\d\b", material))


def other_words(text: str, *subjects: str) -> list[str]:
    """The words of a text that are listed for none of the subjects. Marks and sizes are no words."""
    listed = {
        word for subject in subjects for each in _conventions()["words"][subject] for word in words(each)
    }
    return [word for word in words(text) if word.isalpha() and len(word) > 2 and word not in listed]


def is_cast_concrete(material: str) -> bool:
    """Whether a material is named as concrete, and as nothing else, such as blocks of it."""
    return is_concrete(material) and not other_words(material, "cast")


def _has_any(text: str, phrases: list[str]) -> bool:
    # `LiveLoad` is two words.
    spaced = _spaced(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))
    return any(_spaced(phrase) in spaced for phrase in phrases)


@lru_cache(maxsize=4096)
def _spaced(text: str) -> str:
    return f" {' '.join(words(text))} "
