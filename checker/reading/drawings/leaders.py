"""Moves a load that a leader points with to where it points, so that it is no note for all slabs."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import point

_LOAD = re.compile(r"\d ?(KN|KGF?|TF?|KPA)\b")
# In text heights: how far a text may stand from its leader's end.
_REACH = 3


def at_tips(labels: Sequence[Label], leaders: Sequence[Sequence[complex]]) -> list[Label]:
    """The texts, with each such load at the end of its leader that is furthest from it."""
    return [_at_tip(label, leaders) if leaders and _LOAD.search(label.plain) else label for label in labels]


def _at_tip(label: Label, leaders: Sequence[Sequence[complex]]) -> Label:
    for corners in leaders:
        by_distance = sorted(corners, key=lambda corner: label.box.distance(point(corner)))
        if by_distance and label.box.distance(point(by_distance[0])) < _REACH * label.height:
            return replace(label, start=label.start + by_distance[-1] - label.centre)
    return label
