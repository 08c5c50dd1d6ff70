"""The dimensions of the spans: in rows round the floor, or beside a side that no row can stand for."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.model.geometry import TOLERANCE, Interval, Point, Rect
from checker.model.plan import Side
from checker.model.segments import Region
from checker.output.drawing.bar_plan.draughting import Draughtsman
from checker.output.drawing.bar_plan.figures import EXTENSION
from checker.output.drawing.placement import DrawnFloor, Placed
from checker.output.drawing.tiles import PlanTile

# In pixels.
_ROW_HEIGHT = 19
_BESIDE = 20
_SHORTEST = 22
_MOST_ROWS = 3


class Row(NamedTuple):
    """Spans that do not overlap, along x (0) or y (1), on the low or the high side of the floor."""

    axis: int
    is_high: bool
    level: int
    spans: list[Interval]


class _Span(NamedTuple):
    axis: int
    extent: Interval
    # How far it lies from the low and from the high side of the floor.
    distances: tuple[float, float]
    side: Side | None


def dimension_sides(draughtsman: Draughtsman, tile: PlanTile) -> list[Row]:
    """Dimensions the sides that need it beside themselves, and returns the rows that hold all other spans."""
    box = tile.box
    spans = list(_between_columns(tile.floor, box))
    beside: list[Side] = []
    for placed in tile.floor.slabs:
        for side in _telling_sides(placed):
            span = _span_of(side, placed, box)
            if span and placed.outline.is_placed:
                spans.append(span)
            else:
                beside.append(side)
    rows: list[Row] = []
    seen: set[tuple[int, Interval]] = set()
    for span in sorted(spans, key=lambda span: (min(span.distances), span.extent[1] - span.extent[0])):
        if (span.axis, span.extent) in seen:
            continue
        if _found_a_row(span, rows):
            seen.add((span.axis, span.extent))
        elif span.side:
            beside.append(span.side)
    _draw_beside(draughtsman, beside, [*tile.floor.slabs, *tile.around])
    return rows


def draw_rows(draughtsman: Draughtsman, rows: Sequence[Row], floor: Rect) -> None:
    """Draws the rows, outside all that has been drawn."""
    drawn, pixel = draughtsman.drawing.bounds, draughtsman.pixel
    for axis, is_high, level, spans in rows:
        limit = 2 * (1 - axis) + is_high
        away = (EXTENSION + 6 + level * _ROW_HEIGHT) * pixel * (1 if is_high else -1)
        for start, end in spans:
            points = _point(axis, start, floor[limit]), _point(axis, end, floor[limit])
            line = _point(axis, start, drawn[limit] + away), _point(axis, end, drawn[limit] + away)
            draughtsman.dimension(points, line)


def _point(axis: int, along: float, across: float) -> Point:
    return (across, along) if axis else (along, across)


def _telling_sides(placed: Placed) -> list[Side]:
    """The sides whose lengths give a slab's shape: two of a rectangle's."""
    sides = placed.outline.sides
    is_rectangle = placed.outline.corners is None and placed.outline.cutout is None
    return [sides[0], sides[-1]] if is_rectangle else sides


def _span_of(side: Side, placed: Placed, floor: Rect) -> _Span | None:
    """A side as a span along x or y. None if it is skew."""
    box = Rect.around(side.segment)
    if min(box.width, box.depth) > TOLERANCE / 10:
        return None
    axis = int(box.depth > box.width)
    low, high = box[2 * axis : 2 * axis + 2]
    across = 2 * (1 - axis)
    lies = placed.box if len(placed.outline.sides) == 4 and placed.outline.corners is None else box
    distances = lies[across] - floor[across], floor[across + 1] - lies[across + 1]
    return _Span(axis, (round(low, 4), round(high, 4)), distances, side)


def _between_columns(floor: DrawnFloor, box: Rect) -> Iterator[_Span]:
    """The bays and overhangs of flat slabs, along the plan's axes."""
    if not floor.heads:
        return
    for axis in (0, 1):
        lines = {round(column.at[axis], 2) for column in floor.columns}
        lines |= {round(at, 2) for at in box[2 * axis : 2 * axis + 2]}
        # They go first, and so in the row that is nearest to the floor.
        yield from (_Span(axis, extent, (-1.0, 0.0), None) for extent in pairwise(sorted(lines)))


def _found_a_row(span: _Span, rows: list[Row]) -> bool:
    """Puts a span in the first row on its side of the floor that has room for it, and says if any had."""
    is_high = span.distances[1] < span.distances[0] - TOLERANCE
    own = [row for row in rows if (row.axis, row.is_high) == (span.axis, is_high)]
    start, end = span.extent
    for row in own:
        if all(end <= low + TOLERANCE or high <= start + TOLERANCE for low, high in row.spans):
            row.spans.append(span.extent)
            return True
    if len(own) < _MOST_ROWS:
        rows.append(Row(span.axis, is_high, len(own), [span.extent]))
    return len(own) < _MOST_ROWS


def _draw_beside(draughtsman: Draughtsman, sides: Sequence[Side], slabs: Sequence[Placed]) -> None:
    """Dimensions each side once: from outside its slab, unless another lies there."""
    gap = _BESIDE * draughtsman.pixel
    boxes = [(placed.box, placed) for placed in slabs] if sides else []
    by_ends = {frozenset((round(x, 2), round(y, 2)) for x, y in side.segment): side for side in sides}
    for side in by_ends.values():
        if side.length < _SHORTEST * draughtsman.pixel:
            continue
        x, y = outside = side.point(side.length / 2, -gap)
        near = (placed for box, placed in boxes if box.x0 < x < box.x1 and box.y0 < y < box.y1)
        inwards = gap if any(Region(placed.outline.points).covers(outside) for placed in near) else -gap
        draughtsman.dimension(side.segment, (side.point(0.0, inwards), side.point(side.length, inwards)))
