"""A slab's use as plans name it: `Dorm. 2`, `Suíte 01`, `Sala/Cozinha`."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, get_args

from checker.model.errors import KeyPath
from checker.model.terms import Use
from checker.model.uses import VEHICLES, named_use
from checker.model.words import Message
from checker.reading import use_names
from checker.reading.context import BadValue, Reading
from checker.reading.nodes import Node
from checker.reading.shapes import Choice, Schema, text_of
from checker.reading.spelling import fold, shown, suggestion, words

Phrase = tuple[str, ...]

_SEPARATOR = re.compile(r"(?i)[/+,;&|]| e | and ")
_ACRONYM = re.compile(r"\b(?:[^\W\d]\. ?)+[^\W\d]\b")
# `p/` and `c/` are words, and not the first of two uses.
_SLASHED = {"p": "para", "c": "com", "s": "sem"}
_NUMBERING = re.compile(r"[a-z]?[0-9]{1,4}[a-z]?|[ivx]{1,4}|[a-z]")
_PLURALS = (("oes", "ao"), ("ais", "al"), ("eis", "el"), ("ns", "m"), ("res", "r"), ("s", ""))
# Only a slip of the finger is offered back. `escada` is 83 % like `sacada`, which takes less.
_NEARLY_THE_SAME = 0.9
_OF_A_HOME = ("residential", "service", "balcony", "roof", "corridor", "garage")
# What a roof or a ceiling is where people use it.
_FLOOR_OF = {"roof": "terrace", "ceiling": "attic"}
_OF_PEOPLE = frozenset(("social", "hospede", "visita", "funcionario"))
# These may outweigh a garage, and then would leave its wheel out.
_NOT_WITH_VEHICLES = ("shop", "gym", "assembly", "party-room", "fitness-room", "commercial")


class UseShape(Choice):
    """One use by its English name, or a tuple of those that share a slab."""

    def __init__(self) -> None:
        super().__init__(use_names.SPELLINGS)

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Any:
        text = text_of(node)
        # The index of all the spellings is slow to build.
        if text in self.spellings:
            return text
        if name := self.names.get(fold(text)):
            return name
        names = named_uses(text)
        if not names:
            every = "|".join([*self.spellings.values(), *self.spellings]).split("|")
            usual = list(get_args(Use))
            in_portuguese = [self.spellings[name].partition("|")[0] for name in usual]
            choices = Message("reading.choices", en=usual, pt=in_portuguese)
            hint = suggestion(text, every, _NEARLY_THE_SAME)
            raise BadValue("unknown_use", value=shown(text), choices=choices, hint=hint)
        if any(named_use(name).use in VEHICLES for name in names) and set(names) & set(_NOT_WITH_VEHICLES):
            raise BadValue("vehicles_and_people", value=shown(text))
        return names[0] if len(names) == 1 else names

    def dump(self, value: Any) -> Any:
        return value if isinstance(value, str) else " / ".join(value)

    def schema(self) -> Schema:
        # No schema can list the rooms that are numbered or joined, as in `Dorm. 2` or `Sala/Cozinha`.
        return {"anyOf": [super().schema(), {"type": "string", "pattern": "[/+,;&|0-9]| e | and "}]}


def named_uses(text: str) -> tuple[str, ...]:
    """The uses that a text names. Empty if any word of it is not understood."""
    # A figure with decimals is a load or a size, and no room's number.
    if re.search(r"[0-9][.,][0-9]", text):
        return ()
    text = re.sub(r"(?i)(?<!\S)([pcs])/", lambda found: f" {_SLASHED[found[1].lower()]} ", text)
    # `Carga e descarga` is one name.
    whole = _phrase(text)
    length = _length_of_name(whole)
    if length and not set(text) & {"/", "+"} and all(map(_NUMBERING.fullmatch, whole[length:])):
        return (_index()[whole[:length]],)
    found: list[str] = []
    for phrase in map(_phrase, _SEPARATOR.split(text)):
        names = list(_longest_first(phrase))
        # In `Sala / Laje externa`, the second part is some other use. In `Dorm. 1/2` it is not.
        if None in names or not (names or all(map(_tells_which, phrase))):
            return ()
        if len(names) == 1 and _is_walked_on(phrase):
            names = [_FLOOR_OF.get(name or "", name) for name in names]
        found += filter(None, names)
    return _with_balcony_placed(tuple(dict.fromkeys(found)))


def _longest_first(phrase: Phrase) -> Iterator[str | None]:
    """The names that make up a phrase, with None for a word that belongs to none."""
    while phrase:
        length = _length_of_name(phrase)
        # `Área` may lead any name, as in `Área de circulação`.
        leads_a_name = phrase[0] == "area" and _length_of_name(phrase[1:])
        if length:
            yield _index()[phrase[:length]]
        elif not (leads_a_name or _NUMBERING.fullmatch(phrase[0]) or phrase[0] in _idle_words()):
            yield None
        phrase = phrase[length or 1 :]


def _is_walked_on(phrase: Phrase) -> bool:
    """Whether it says `Piso da cobertura` or `Cobertura social`. In `Forro do piso 2`, `piso` is a storey."""
    first = next((at for at in range(len(phrase)) if _length_of_name(phrase[at:])), 0)
    return "piso" in (*phrase[:first], *phrase[-1:]) or not _OF_PEOPLE.isdisjoint(phrase)


def _tells_which(word: str) -> bool:
    return word in ("masculino", "feminino") or bool(_NUMBERING.fullmatch(word))


def _length_of_name(phrase: Phrase) -> int:
    """How many of its first words make the longest name; 0 if none do."""
    return next((size for size in range(len(phrase), 0, -1) if phrase[:size] in _index()), 0)


def _with_balcony_placed(names: tuple[str, ...]) -> tuple[str, ...]:
    """A balcony that is named with a room which no home has is not a home's."""
    others = {named_use(name).use for name in names}.difference(_OF_A_HOME)
    if "balcony" not in names or not others:
        return names
    placed = "commercial-balcony" if others == {"office"} else "terrace"
    return tuple(dict.fromkeys(placed if name == "balcony" else name for name in names))


def _phrase(text: str) -> Phrase:
    """The words that tell a use, written out and in the singular."""
    found = []
    text = _ACRONYM.sub(lambda letters: re.sub(r"[. ]", "", letters[0]), text)
    for word in words(re.sub(r"(?<=[^\W\d]{2})(?=[0-9])", " ", text)):
        found += use_names.ABBREVIATIONS.get(word, word).split()
    return tuple(_singular(word) for word in found if word not in use_names.LINKS)


def _singular(word: str) -> str:
    for plural, singular in _PLURALS:
        if word.endswith(plural) and len(word) > 3:
            return word.removesuffix(plural) + singular
    return word


@cache
def _index() -> dict[Phrase, str]:
    names = {}
    for name, spellings in use_names.SPELLINGS.items():
        names.update({_phrase(spelling): name for spelling in (*spellings.split("|"), name)})
    return names


@cache
def _idle_words() -> frozenset[str]:
    return frozenset(_phrase(use_names.IDLE_WORDS))
