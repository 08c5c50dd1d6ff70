"""A floor's beams and columns, moved onto the slab edges that they lie under."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.model.design import Beam, Column
from checker.model.geometry import TOLERANCE, Interval, Point, Rect, uncovered
from checker.model.plan.outline import Outline, Side
from checker.model.terms import BAR_AXIS

# A beam or column this near a slab was probably meant to carry it.
_NEAR = 0.5


class Rim(NamedTuple):
    """A side of a placed slab, with half the stated width of its support."""

    side: Side
    half_width: float

    @property
    def across(self) -> int:
        """The axis across it: 0 for x and 1 for y."""
        return 0 if BAR_AXIS[self.side.edge] == "x" else 1


class Line(NamedTuple):
    """A beam's axis. `across` is 0 if it runs north, at that x, and 1 if it runs east, at that y."""

    across: int
    at: float
    extent: Interval

    @classmethod
    def of(cls, beam: Beam) -> "Line":
        rect = trace_of(beam)
        if rect.depth > rect.width:
            return cls(0, beam.start[0], (rect.y0, rect.y1))
        return cls(1, beam.start[1], (rect.x0, rect.x1))

    def runs_beside(self, side: Side) -> bool:
        """Whether it is parallel to a side, and faces some of it."""
        starts, ends = zip(self.extent, side.extent, strict=True)
        return BAR_AXIS[side.edge] == "xy"[self.across] and min(ends) - max(starts) > TOLERANCE


def trace_of(beam: Beam) -> Rect:
    """A beam's axis, as a rectangle of no width."""
    return Rect.around((beam.start, beam.end))


def stretches_under(side: Side, beams: Iterable[Beam]) -> list[Interval]:
    """The stretches of a side's line that have a beam under them."""
    lines = map(Line.of, beams)
    return [line.extent for line in lines if line.runs_beside(side) and abs(line.at - side.line) <= TOLERANCE]


def aligned(
    beams: Sequence[Beam], columns: Sequence[Column], rims: Sequence[Rim]
) -> tuple[tuple[Beam, ...], tuple[Column, ...]]:
    """Each beam on the edge that it lies under. Columns, and the ends of other beams, follow it."""
    axes = [_axis_of(beam, rims) for beam in beams]
    lines = list(map(Line.of, beams))

    def followed(point: Point, across: int, reach: float) -> float:
        """One coordinate of a point: that of the beam that it lies in, or else of an edge within reach."""
        for_beams = [
            (abs(point[across] - line.at), axis)
            for beam, line, axis in zip(beams, lines, axes, strict=True)
            if line.across == across and _is_within(point, trace_of(beam), max(_half(beam), reach))
            if abs(point[across] - line.at) <= _half(beam)
        ]
        for_edges = [
            (abs(point[across] - rim.side.line), rim.side.line)
            for rim in rims
            if rim.across == across
            and _is_within(point, Rect.around(rim.side.segment), max(rim.half_width + TOLERANCE, reach))
        ]
        return min(for_beams or for_edges, default=(0.0, point[across]))[1]

    moved_beams = []
    for beam, line, axis in zip(beams, lines, axes, strict=True):
        reach = max(_half(beam), abs(axis - line.at) + TOLERANCE)
        start, end = (followed(point, 1 - line.across, reach) for point in (beam.start, beam.end))
        if abs(end - start) <= TOLERANCE:
            start, end = beam.start[1 - line.across], beam.end[1 - line.across]
        ends = [(along, axis) if line.across else (axis, along) for along in (start, end)]
        moved_beams.append(beam.model_copy(update={"start": ends[0], "end": ends[1]}))
    moved_columns = []
    for column in columns:
        above = [_half(beam) for beam in beams if _is_within(column.at, trace_of(beam), _half(beam))]
        x, y = (followed(column.at, across, max(above, default=0.0)) for across in (0, 1))
        moved_columns.append(column.model_copy(update={"at": (x, y)}))
    return tuple(moved_beams), tuple(moved_columns)


def _half(beam: Beam) -> float:
    return beam.width / 2 + TOLERANCE


def _is_within(point: Point, rect: Rect, distance: float) -> bool:
    return Rect.at(point).penetration(rect) >= -distance


def _axis_of(beam: Beam, rims: Sequence[Rim]) -> float:
    """The line of the nearest edge that the beam lies under, or else its own."""
    line = Line.of(beam)
    near = [
        rim.side.line
        for rim in rims
        if line.runs_beside(rim.side)
        and abs(rim.side.line - line.at) <= max(_half(beam), rim.half_width + TOLERANCE)
    ]
    return min(near, key=lambda at: abs(at - line.at), default=line.at)


def lies_under(beam: Beam, outlines: Iterable[Outline]) -> bool:
    """Whether some length of a beam is under one of the slabs, or along its sides."""
    parts = (trace_of(beam).shared_with(piece) for outline in outlines for piece in outline.pieces)
    return any(part is not None and not part.is_point for part in parts)


def idle_members(
    beams: Sequence[Beam], columns: Sequence[Column], outlines: Sequence[Outline]
) -> list[Beam | Column]:
    """The beams and columns that no slab's load reaches, directly or through other beams."""
    idle = [beam for beam in beams if not lies_under(beam, outlines)]
    loaded = [trace_of(beam) for beam in beams if beam not in idle]
    while reached := [beam for beam in idle if any(map(trace_of(beam).shared_with, loaded))]:
        idle = [beam for beam in idle if beam not in reached]
        loaded += map(trace_of, reached)
    loaded += [piece for outline in outlines for piece in outline.pieces]
    return [*idle, *(column for column in columns if not any(map(Rect.at(column.at).shared_with, loaded)))]


def narrowly_misses(member: Beam | Column, side: Side, beams: Sequence[Beam]) -> bool:
    """Whether a member is close to a side, and if it is a beam, along a stretch that has none of `beams`."""
    if isinstance(member, Column):
        return _is_within(member.at, Rect.around(side.segment), _NEAR)
    line = Line.of(member)
    if not line.runs_beside(side) or abs(line.at - side.line) > _NEAR:
        return False
    beside = max(line.extent[0], side.extent[0]), min(line.extent[1], side.extent[1])
    return bool(uncovered(beside, stretches_under(side, beams)))
