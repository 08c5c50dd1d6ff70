"""Doubts the floors whose names tell of more load than a dwelling's."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from checker.model.words import Message
from checker.reading.importing.survey import SurveyedSlab
from checker.reading.spelling import shown
from checker.reading.spreadsheets.named_uses import uses_in

_LIGHTEST = frozenset(("residential", "roof"))
# Before a number, `ESC.` is a scale and no stair.
_SCALE = re.compile(r"\besc\W*\d", re.I)


@lru_cache(maxsize=4096)
def names_a_heavy_use(text: str) -> bool:
    """Whether a text names a use that is heavier than a dwelling."""
    return bool(uses_in(_SCALE.sub(" ", text)) - _LIGHTEST)


def doubt_heavy_use(slabs: Sequence[SurveyedSlab], names: Iterable[str]) -> None:
    """Gives a floor's slabs one doubt, for the first of its names that tells of a heavy use."""
    if name := next(filter(names_a_heavy_use, names), None):
        for slab in slabs:
            slab.doubts.append(Message("importing.heavy_use", name=shown(name)))
