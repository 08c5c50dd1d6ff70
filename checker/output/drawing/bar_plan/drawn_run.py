"""A run of bars on the plan: where it lies, and what it is measured from."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from checker.model.geometry import Interval, Point, Rect, turned
from checker.model.members import Column
from checker.model.plan import Side
from checker.model.schedule import Run
from checker.model.terms import AXES, as_column_place, as_edge, strip_axis
from checker.output.drawing.bar_plan.figures import Layer
from checker.output.drawing.bar_plan.room import direction
from checker.output.drawing.placement import Placed
from checker.output.drawing.side_marks import reading_angle

# In metres: how far a bar is drawn past a slab that has no position, and the least reach that is dimensioned.
_STUB = 0.55
_LEAST_REACH = 0.16


class DrawnRun:
    """A run of bars, on the slab that it is measured from. One of its bars is drawn for all."""

    def __init__(self, run: Run, placed: Placed, columns: Sequence[Column], fails: bool) -> None:
        self.whole = run
        self.run = _shown(run, placed)
        self.placed = placed
        self.fails = fails
        self.layer: Layer = "failing" if fails else run.face
        self._columns = columns
        self._origin = placed.point(0.0, 0.0)
        turn = (run.turn or 0.0) + placed.outline.angle
        ways = direction(turn), turned((0.0, 1.0), turn)
        self._along, self._across = ways if run.axis == "x" else ways[::-1]
        # Of text along the bars, and the way to its top.
        self.angle = reading_angle(self._along)
        self._up = turned((0.0, 1.0), self.angle)

    def point(self, along: float, across: float, lift: float = 0.0) -> Point:
        """A point of the plan, lifted towards the top of the text."""
        return (
            self._origin[0] + along * self._along[0] + across * self._across[0] + lift * self._up[0],
            self._origin[1] + along * self._along[1] + across * self._across[1] + lift * self._up[1],
        )

    def along_at(self, across: float) -> Interval:
        """Where the bar that lies nearest to this position starts and ends."""
        if not self.run.laid:
            return self.run.along
        return min(self.run.laid, key=lambda bar: abs(bar[0] - across))[1]

    def across_at(self, share: float) -> float:
        """A position in the band: that of a real bar, where each has its own ends."""
        low, high = self.run.band
        across = low + share * (high - low)
        return min((at for at, _ in self.run.laid), key=lambda at: abs(at - across), default=across)

    @property
    def band_width(self) -> float:
        low, high = self.run.band
        return high - low

    @property
    def area(self) -> list[Point]:
        """The corners of what a mesh, corner steel or a column's bars cover."""
        region = [self.placed.point(*point) for point in self.run.region]
        return region or [self.point(*corner) for corner in Rect(*self.run.along, *self.run.band).corners]

    @property
    def is_hairpin(self) -> bool:
        return self.run.spot == "free_edge" and self.run.bars.spacing is not None

    @property
    def opens_forwards(self) -> bool:
        """Whether a hairpin's slab lies further along the axis than it does."""
        return self.run.turn is not None or self.placed.span(self.run.axis) > sum(self.run.along)

    @property
    def passes_a_corner(self) -> bool:
        """Whether top bars go on past an end of their side."""
        if not (as_edge(self.run.spot) and self.run.laid):
            return False
        side = self._side()
        outermost = (self.point(along[0], at) for at, along in (self.run.laid[0], self.run.laid[-1]))
        return any(not 0 <= side.along(point) <= side.length for point in outermost)

    @cached_property
    def support(self) -> float | None:
        """Where along them the top bars of an edge cross its axis. None for other bars."""
        if not as_edge(self.run.spot):
            return None
        side, across = self._side(), sum(self.run.band) / 2
        here, further = (side.offset(self.point(along, across)) for along in (0.0, 1.0))
        return here / (here - further)

    def reaches(self, across: float) -> list[Interval]:
        """What places the bar: from its support's axis to each end, or to the end that stops short of it."""
        run = self.run
        start, end = self.along_at(across)
        parts: list[Interval] = []
        if self.support is not None:
            parts = _either_side(self.support, start, end)
        elif strip_axis(run.spot):
            lines = [at for at in self._column_lines() if start - _LEAST_REACH <= at <= end + _LEAST_REACH]
            if lines:
                parts = _either_side(min(lines, key=lambda at: abs(2 * at - start - end)), start, end)
        elif run.spot in AXES and not run.laid:
            parts = [(0.0, start), (end, self.placed.span(run.axis))]
        return [(low, high) for low, high in parts if high - low >= _LEAST_REACH]

    def true_length(self, part: Interval) -> float | None:
        """The length of a reach that is drawn cut short. None if it is drawn whole."""
        (start, end), (first, last) = self.run.along, self.whole.along
        cut_off = (start - first) * (part[0] == start) + (last - end) * (part[1] == end)
        return part[1] - part[0] + cut_off if cut_off else None

    def _side(self) -> Side:
        middle = self.point(sum(self.run.along) / 2, sum(self.run.band) / 2)
        named = (side for side in self.placed.outline.sides if side.edge == self.run.spot)
        return min(named, key=lambda side: math.dist(side.middle, middle))

    def _column_lines(self) -> list[float]:
        """Where the bars' own column is along them, or in a middle strip every column."""
        own = as_column_place(self.run.spot)
        points = (column.at for column in self._columns if own is None or column.id == own[0])
        (x0, y0), (cosine, sine) = self._origin, self._along
        return [(x - x0) * cosine + (y - y0) * sine for x, y in points]


def _either_side(axis: float, start: float, end: float) -> list[Interval]:
    return [(start, axis), (axis, end)]


def _shown(run: Run, placed: Placed) -> Run:
    """The run as it is drawn. A slab with no position is drawn apart, so only a stub runs out of it."""
    if run.other is None or placed.outline.is_placed or run.turn is not None:
        return run
    start, end = run.along
    return replace(run, along=(max(start, -_STUB), min(end, placed.span(run.axis) + _STUB)))
