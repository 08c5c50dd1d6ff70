"""Finds the texts that look like a plan's labels, but that no slab, member, dimension or axis took."""

import re
from collections.abc import Sequence
from itertools import combinations

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message
from checker.reading.drawings import notation, remarks, slab_labels
from checker.reading.drawings.beams import Beam
from checker.reading.drawings.columns import Column
from checker.reading.drawings.drawing import Drawing, Label
from checker.reading.drawings.geometry import Lines, polygon, sine, xy
from checker.reading.importing.survey import SurveyedSlab

# A text this near to a slab, in m, is quoted on it.
_BESIDE = 1.0
# In text heights: how far a text may stand from the line, or the label, that it belongs to.
_REACH = 4
_AXIS = re.compile(r"([A-Z]{1,2}\d|\d{1,2}|[A-Z]|([A-Z])[ -]?\2)'?")
_FIGURE = re.compile(rf"\(?(R ?= ?)?({notation.NUMBER}|[.,]\d+) ?(CM|MM|M|°)?\)?")


def tells_a_value(label: Label) -> bool:
    """Whether a text gives a thickness, a drop or a level."""
    return any(read(label) is not None for read in (notation.thickness, notation.drop, notation.level))


def _is_of_a_member(label: Label) -> bool:
    return bool(notation.beam_id(label) or notation.column_id(label) or notation.size(label))


def needs_an_owner(label: Label) -> bool:
    """Whether a text is understood only as the label of something that is drawn."""
    if not remarks.is_understood(label) or notation.slab_id(label) or slab_labels.is_general(label):
        return False
    is_mark = _AXIS.fullmatch(label.plain) or _FIGURE.fullmatch(label.plain)
    return bool(is_mark) or tells_a_value(label) or _is_of_a_member(label)


class Claims:
    """What is drawn in a plan, in metres, and may own a text."""

    def __init__(
        self,
        drawing: Drawing,
        floor: BaseGeometry,
        beams: Sequence[Beam],
        columns: Sequence[Column],
        floor_level: float | None,
    ) -> None:
        self._labels, self._floor, self._floor_level = drawing.labels, floor.convex_hull, floor_level
        self._lines = Lines(line for path in drawing.paths for line in path.segments())
        self._measures = Lines(each.line for each in drawing.dimensions)
        self._beams = beams
        self._members = [each.shape for each in beams] + [each.shape for each in columns]
        names = {column.id for column in columns}
        self._of_members = {label for beam in beams for label in beam.labels}
        self._of_members |= {label for label in self._labels if notation.column_id(label) in names}
        rings = [path for path in drawing.paths if path.closed and path.curves and path.size < 1.6]
        self._bubbles = [polygon(path.points) for path in rings]

    def has_owner(self, label: Label) -> bool:
        """Whether a text is a member's label, the floor's own level, a dimension, or an axis's name."""
        if _is_of_a_member(label):
            is_attached = any(own.gap(label) < _REACH for own in self._of_members)
            is_by_one = shapely.dwithin(label.box, self._members, _REACH * label.height).any()
            return label in self._of_members or is_attached or bool(is_by_one)
        if tells_a_value(label):
            return slab_labels.is_floor_level(label, self._floor_level)
        if _FIGURE.fullmatch(label.plain) and self._is_dimension(label):
            return True
        if notation.is_span_letter(label) and any(beam.reach_to(label) < _REACH for beam in self._beams):
            return True
        return bool(_AXIS.fullmatch(label.plain)) and self._is_axis(label)

    def _is_dimension(self, label: Label) -> bool:
        """Whether a number stands by a dimension line, or by the tick of one too short to hold it."""
        reach = _REACH * label.height
        if any(
            sine(each.direction, label.direction) < 0.05 for each in self._measures.near(label.box, reach / 2)
        ):
            return True
        strokes = [each for each in self._lines.near(label.box, reach) if each.length < 2.5 * label.height]
        return any(0.4 < sine(each.direction, label.direction) < 0.95 for each in strokes)

    def _is_axis(self, label: Label) -> bool:
        """Whether a name is in a bubble, or ends a line through the plan."""
        if any(each.contains(label.box.centroid) for each in self._bubbles):
            return True
        reach = _REACH * label.height
        for line in self._lines.near(label.box, reach):
            is_at_end = min(abs(label.centre - end) for end in (line.start, line.end)) < reach
            if is_at_end and line.length > 1 and line.shape.intersects(self._floor):
                return True
        return False


def section_marks(labels: Sequence[Label], plan: BaseGeometry) -> set[Label]:
    """The letters that face their twins across a plan."""
    letters = [each for each in labels if re.fullmatch(r"([A-Z])(-?\1)?'?", each.text)]
    found = set()
    for first, second in combinations(letters, 2):
        are_twins = first.text[0] == second.text[0]
        if are_twins and LineString([xy(first.centre), xy(second.centre)]).intersects(plan):
            found |= {first, second}
    return found


def slab_beside(label: Label, slabs: Sequence[SurveyedSlab]) -> SurveyedSlab | None:
    """The nearest slab to a text in metres, if that is near enough to be its subject."""
    distances = shapely.distance(label.box, [Polygon(slab.boundary) for slab in slabs])
    return slabs[int(distances.argmin())] if distances.min() <= _BESIDE else None


def is_doubted(label: Label, slabs: Sequence[SurveyedSlab]) -> bool:
    """Whether a doubt of one of the slabs quotes a text."""
    doubts = [each for slab in slabs for each in slab.doubts if isinstance(each, Message)]
    return any(label.text in (each.arguments.get("text"), each.arguments.get("beam")) for each in doubts)
