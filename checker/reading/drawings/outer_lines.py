"""Doubts the slabs just outside whose free sides run lines that nothing explains: they may reach so far."""

from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from checker.reading.drawings.geometry import Lines, Segment, grown, point, sides, sine
from checker.reading.drawings.panels import Panel, place_of
from checker.reading.drawings.strays import Strays, is_harmless_layer

# In m: from where to where a line counts as outside a side, and the least line work that counts.
_NEAREST = 0.015
_FARTHEST = 0.605
_LEAST = 0.3
# A fair part of a side is this share of it, or this length in m.
_FAIR_SHARE = 0.25
_FAIR_LENGTH = 1.0
# The sine of the largest angle between lines that are about parallel.
_ABOUT_PARALLEL = 0.2
# In m: both ends of an axis are farther from the floor than the corner of an outer outline can be.
_AXIS_OVERRUN = 0.9


class OuterLines:
    """The lines of a plan, of any layer, that may be the true edges of its slabs."""

    def __init__(self, lines: Sequence[Segment], strays: Strays, solid: BaseGeometry) -> None:
        self.lines = Lines(line for line in lines if not is_harmless_layer(line.layer))
        self.strays = strays
        self.solid = grown(solid, _NEAREST)
        self.explained = grown(strays.floor, _NEAREST).union(strays.known_marks)

    def doubt(self, panel: Panel) -> None:
        """Doubts a slab that has such lines, and tells how far out the farthest is."""
        found: list[tuple[float, BaseGeometry]] = []
        length = 0.0
        for side in sides(orient(panel.shape, -1).exterior):
            free = side.shape.difference(self.solid)
            if free.is_empty:
                continue
            stretches = list(self._outside(side, free))
            shadows = [side.part(*side.extent_of(each)).shape for each in stretches]
            covered = shapely.union_all([each.buffer(0.001, cap_style="flat") for each in shadows])
            along = side.shape.intersection(covered).length
            if along >= min(_FAIR_SHARE * free.length, _FAIR_LENGTH):
                length += along
                for each in stretches:
                    found.append((max(side.local(each.start).imag, side.local(each.end).imag), each.shape))
        if length >= _LEAST:
            distance, shape = max(found, key=lambda each: (round(each[0], 3), each[1].length))
            panel.doubt("line_outside", distance=round(100 * distance), place=place_of(shape))

    def _outside(self, side: Segment, free: BaseGeometry) -> Iterator[Segment]:
        """The unexplained stretches of line that face the free part of a side, whose slab is on its right."""
        for part in shapely.get_parts(free):
            for edge in sides(part):
                low, high = side.extent_of(edge)
                middle = (_NEAREST + _FARTHEST) / 2
                strip = Segment(side.at(low, middle), side.at(high, middle)).band(_FARTHEST - _NEAREST)
                for line in self.lines.near(strip, 0.0):
                    if sine(line.direction, side.direction) > _ABOUT_PARALLEL or self._is_annotation(line):
                        continue
                    left = line.shape.intersection(strip).difference(self.explained)
                    for piece in shapely.get_parts(left):
                        if piece.length > _NEAREST:
                            yield from sides(piece)

    def _is_annotation(self, line: Segment) -> bool:
        """Whether a line is an axis, the mark of a section, or part of a dimension."""
        ends = [point(line.start), point(line.end)]
        if not shapely.dwithin(self.strays.floor, ends, _AXIS_OVERRUN).any():
            return True
        if shapely.intersects(self.strays.letters, ends).any():
            return True
        for measure in self.strays.measures.near(line.shape, 0.02):
            is_on = measure.layer == line.layer and line.distance(measure.middle) < 0.002
            if is_on and sine(measure.direction, line.direction) < _ABOUT_PARALLEL:
                return True
        return self.strays.is_extension(line)
