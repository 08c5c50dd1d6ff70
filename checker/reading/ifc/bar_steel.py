"""The steel that a modelled bar is said to be of."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import ifcopenshell.util.element

from checker.model.catalogue import yield_stress
from checker.model.terms import DEFAULT_STEEL
from checker.model.units import in_unit
from checker.reading.ifc import conventions
from checker.reading.ifc.model_file import Entity, titles_of
from checker.reading.ifc.properties import Property, materials_of, properties_of, properties_of_material

_CA = r"(?:(?<![^\W\d_])|(?<=a[cç]o))C\.? ?A[\W_]{0,3}"
_CLASS = r"[\W_]{0,3}(?:classe? )?"
_GRADE = re.compile(rf"{_CA}(\d\d)(?!\d)(?:{_CLASS}[AB](?![a-z]))?", re.IGNORECASE)
_USUAL = DEFAULT_STEEL.removeprefix("CA-")
_KNOWN = ("25", _USUAL, "60")
_COLD_WORKED = re.compile(rf"{_CA}\d\d{_CLASS}B(?![a-z]| ?=)", re.IGNORECASE)
# Any other number in a steel's name may be a grade, such as A36, or the 25 of `Aço 25`.
_NO_GRADE = re.compile(
    rf"NBR[\W_]*[\d:/-]+|[øφ⌀] ?[\d.,]+|[\d.,]+ ?mm|(?<![\w.,])(?:{_USUAL}0?|\d|1\d)(?:[.,]\d+)?(?![\w.,])",
    re.IGNORECASE,
)


class Steel(NamedTuple):
    """A bar's grade, which is empty for the usual one, and what it states that was not understood."""

    grade: str = ""
    unread: str = ""
    # Whether it is said to be of the usual grade.
    is_said_usual: bool = False


def steel_of(bar: Entity, properties: Sequence[Property]) -> Steel:
    """From all that is said of it, its materials, its groups and its assembly. Of several, the weakest."""
    whole = ifcopenshell.util.element.get_aggregate(bar)
    owners = [bar, whole] if whole and whole.is_a("IfcElementAssembly") else [bar]
    own = materials_of(bar)
    materials = [*own, *(each for owner in owners[1:] for each in materials_of(owner))]
    properties = [*properties, *(each for owner in owners[1:] for each in properties_of(owner))]
    properties += (each for material in materials for each in properties_of_material(material))
    stated = [bar.SteelGrade, *(each.Name for each in own)]
    stated += [each.value for each in properties if conventions.speaks_of("bar_grade", each.name)]
    stated = [text for text in stated if isinstance(text, str)]
    others = [text for owner in owners for text in (*titles_of(owner), owner.Description)]
    others += (getattr(each, key, None) for each in materials for key in ("Name", "Description", "Category"))
    groups = (each for each in bar.HasAssignments if each.is_a("IfcRelAssignsToGroup"))
    others += (each.RelatingGroup.Name for each in groups)
    others += (each.value for each in properties)
    texts = [*stated, *(text for text in others if isinstance(text, str))]
    grades = {grade for text in texts for grade in _GRADE.findall(text)}
    if any(re.search(rf"(?<![\d.,]){_USUAL}0(?!\d)", text) for text in stated):
        grades.add(_USUAL)
    grade = min(grades.intersection(_KNOWN), default=_USUAL)
    unread = [f"CA-{each}" for each in sorted(grades.difference(_KNOWN))]
    unread += [found for text in texts for found in _COLD_WORKED.findall(text)]
    unread += [text for text in stated if not _is_plain_steel(text)]
    unread += [text for text in texts if conventions.speaks_of("not_steel", text)]
    if not grades and getattr(bar, "BarSurface", None) == "PLAIN":
        unread.append("BarSurface = PLAIN")
    strength = in_unit(yield_stress(f"CA-{grade}"), "MPa")
    for each in properties:
        is_usual = each.number in (0, strength, strength * 1e3, strength * 1e6)
        if conventions.speaks_of("yield", each.name) and not is_usual:
            unread.append(f"{each.name} = {each.value}")
    return Steel("" if grade == _USUAL else f"CA-{grade}", next(iter(unread), ""), _USUAL in grades)


def _is_plain_steel(text: str) -> bool:
    rest = _NO_GRADE.sub(" ", _GRADE.sub(" ", text))
    return not (re.search(r"\d", rest) or conventions.other_words(rest, "steel", "plain_bar"))
