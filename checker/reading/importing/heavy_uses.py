"""Doubts the floors whose names tell of more load than a dwelling's."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from checker.model.words import Message
from checker.reading.importing.survey import SurveyedSlab
from checker.reading.spelling import shown, words
from checker.reading.spreadsheets.named_uses import uses_in

_LIGHTEST = frozenset(("residential", "roof"))
# Before a number, `ESC.` is a scale and no stair.
_SCALE = re.compile(r"\besc\W*\d", re.I)
# Tanks, machine rooms, parking floors and basements, as titles shorten them. A lid or a ceiling carries none.
_SHORTENED = re.compile(
    r"(?<!tampa )(?<!teto )(?<!cobertura )\b(?:"
    r"(?:cxs?|caixas?) ?d? ?agua|cxs?(?= ?\d* ?$| sup| inf| elev| nivel)|"
    r"(?:res|reserv|rsv) (?:sup|inf|elev)(?:erior|ado)?|reserv|(?:fundo|fdo) (?:cxs?|caixas?|res)|"
    r"(?:c|cs|casa) ?(?:maqs?|maquinas?|bombas?)|cmaq|barril|gar|garag|estac|estacion|"
    r"puc(?! (?:rio|minas|goias|campinas|rj|sp|mg|pr|rs|go)\b)|uso comum|"
    r"g ?\d|sub ?solos?|subs|\d?ss ?\d?|basement)\b"
)
_HOME_ROOMS = re.compile(
    r"\b(?:lavanderia|despensa|varanda|sacada|terra[cç]o|corredor|circula[cç][aã]o|hall|escada|servi[cç]o)s?\b",
    re.I,
)
_STUDY = re.compile(r"\bescrit[oó]rio\b", re.I)
_BEDROOM = re.compile(r"\b(?:quarto|dorm|su[ií]te|bedroom)", re.I)


@lru_cache(maxsize=4096)
def names_a_heavy_use(text: str) -> bool:
    """Whether a text names a use that is heavier than a dwelling."""
    return bool(uses_in(_SCALE.sub(" ", text)) - _LIGHTEST or _SHORTENED.search(" ".join(words(text))))


def heavy_rooms(names: Sequence[str]) -> set[str]:
    """Those of a building's rooms that are no ordinary ones of a dwelling. With bedrooms, a study is one."""
    is_a_home = any(map(_BEDROOM.search, names))
    heavy = set()
    for name in names:
        rest = _HOME_ROOMS.sub(" ", name)
        if names_a_heavy_use(_STUDY.sub(" ", rest) if is_a_home else rest):
            heavy.add(name)
    return heavy


def doubt_heavy_use(slabs: Sequence[SurveyedSlab], names: Iterable[str]) -> None:
    """Gives a floor's slabs one doubt, for the first of its names that tells of a heavy use."""
    if name := next(filter(names_a_heavy_use, names), None):
        for slab in slabs:
            slab.doubts.append(Message("importing.heavy_use", name=shown(name)))
