"""Doubts the slabs along whose sides, or inside whose beams, run lines that nothing explains."""

from collections import Counter
from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.reading.drawings.beams import Beam
from checker.reading.drawings.columns import Column
from checker.reading.drawings.geometry import Lines, Segment, grown, point, sides, sine
from checker.reading.drawings.panels import Panel, place_of
from checker.reading.drawings.strays import Strays, is_weighty_layer

# In m: the least line work that counts, how far a line may be from one that it repeats, and the widest joint.
_LEAST = 0.5
_SAME = 0.004
_RIM = 0.02
_JOINT = 0.06


class SideLines:
    """The lines of a plan, other than its beams' faces, that may run along the sides of slabs."""

    def __init__(
        self,
        strays: Strays,
        beams: Sequence[Beam],
        columns: Sequence[Column],
        outlining: set[str],
        dashed: set[Segment],
        hatches: set[Segment],
    ) -> None:
        """`outlining` is the layers known to outline slabs and members. `hatches` already have a doubt."""
        self.hatches = hatches
        self.strays = strays
        self.outlining = outlining
        self.dashed = dashed
        self.solid = grown(
            shapely.union_all([beam.shape for beam in beams] + [column.shape for column in columns]), _RIM
        )
        self.columns = grown(shapely.union_all([column.shape for column in columns]), _RIM)
        self.reach = max((beam.width for beam in beams), default=0.0) + _RIM
        self.faces = Lines(face for beam in beams for face in beam.faces)
        self.axes = Lines(beam.axis for beam in beams)
        self.on_axes = self._layers_along(self.axes)
        self.on_faces = self._layers_along(self.faces)

    def _layers_along(self, guides: Lines) -> set[str]:
        """The layers that repeat most of some lines, as centre lines and the outlines of slabs do."""
        lengths: Counter[str] = Counter()
        for guide in guides.segments:
            near = self.strays.lines.near(guide.shape, _SAME)
            for layer in {line.layer for line in near if _repeats(line, guide)}:
                lengths[layer] += round(100 * guide.length)
        whole = 100 * sum(guide.length for guide in guides.segments)
        return {layer for layer, length in lengths.items() if length > 0.4 * whole}

    def doubt(self, panel: Panel) -> None:
        for side in sides(panel.shape.exterior):
            by_layer: dict[str, list[BaseGeometry]] = {}
            for line, stretch in self._along(side):
                if not self.columns.contains(stretch.shape):
                    beside = side.part(*side.extent_of(stretch)).band(2 * _RIM)
                    by_layer.setdefault(line.layer, []).append(beside)
            for layer, stretches in by_layer.items():
                drawn = shapely.union_all(stretches).intersection(side.shape)
                least = _LEAST if is_weighty_layer(layer) else max(_LEAST, min(2 * _LEAST, side.length / 2))
                if drawn.length > least:
                    panel.doubt_once("lines_along", layer=layer, place=place_of(drawn.centroid))
        # The treads of a stair, or a wall, may also end at a free edge.
        free = panel.shape.exterior.difference(self.solid)
        if free.length > _LEAST and not panel.has_doubt("lines_unread", "left_out_beside"):
            for line in self.strays.lines.near(free, 0.35):
                if is_weighty_layer(line.layer) and not self.solid.intersects(point(line.middle)):
                    panel.doubt_once("lines_along", layer=line.layer, place=place_of(line.shape.centroid))

    def _along(self, side: Segment) -> Iterator[tuple[Segment, Segment]]:
        """The unexplained lines on a side or in the beam behind it, each with its stretch along that side."""
        for line in self.strays.lines.near(side.shape, self.reach):
            low, high = line.extent_of(side)
            low, high = max(low, 0.0), min(high, line.length)
            if line in self.hatches or high - low < 0.03 or sine(line.direction, side.direction) > 0.05:
                continue
            stretch = line.part(low, high)
            is_on_side = side.distance(stretch.middle) < _RIM
            if not is_on_side and not self.solid.contains(
                shapely.shortest_line(point(stretch.middle), side.shape)
            ):
                continue
            if is_weighty_layer(line.layer) or not self._is_explained(line, stretch, is_on_side):
                yield line, stretch

    def _is_explained(self, line: Segment, stretch: Segment, is_on_side: bool) -> bool:
        is_outline = is_on_side or any(
            _repeats(stretch, face) for face in self.faces.near(stretch.middle, _SAME)
        )
        if is_outline and line.layer in self.outlining | self.on_faces:
            return True
        if self.strays.known_marks.contains(stretch.shape):
            return True
        if self._is_double(stretch):
            return False
        is_centred = any(_repeats(stretch, axis) for axis in self.axes.near(stretch.middle, _SAME))
        if is_centred and line in self.dashed:
            # The beam's own axis.
            return True
        if is_centred and line.layer in self.outlining | self.on_axes and not self._is_alone(line):
            return True
        return self.strays.is_annotation(line)

    def _is_alone(self, line: Segment) -> bool:
        """Whether a line on a beam's axis is neither one of many, nor part of an outline."""
        if line.layer in self.on_axes:
            return False
        for end in (line.start, line.end):
            others = [each for each in self.strays.lines.near(end, _RIM) if each != line]
            if any(each.layer == line.layer for each in others):
                return False
        return True

    def _is_double(self, stretch: Segment) -> bool:
        """Whether another line of its layer runs close beside it, as the two sides of a joint do."""
        for other in self.strays.lines.near(stretch.middle, _JOINT):
            is_beside = other.layer == stretch.layer and sine(other.direction, stretch.direction) < 0.02
            if is_beside and abs(other.local(stretch.middle).imag) > 2 * _SAME:
                return True
        return False


def _repeats(line: Segment, guide: Segment) -> bool:
    """Whether a line lies on another, over much of the shorter of them."""
    low, high = guide.extent_of(line)
    shared = min(high, guide.length) - max(low, 0.0)
    is_on = all(abs(guide.local(end).imag) < _SAME for end in (line.start, line.end))
    return is_on and shared > min(line.length, guide.length) / 2
