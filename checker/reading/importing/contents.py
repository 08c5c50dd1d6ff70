"""What lies in or on a slab, as its keys: openings, walls and top bars."""

import math
from collections.abc import Iterator, Sequence

import shapely

from checker.model.geometry import TOLERANCE, Point, Rect, turned
from checker.model.plan.outline import Side
from checker.model.polygons import is_simple, segments_of
from checker.model.units import in_unit
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.importing.axes import Supported
from checker.reading.importing.structure import (
    Structure,
    corners_of,
    directed,
    polygons_in,
    sine_between,
)
from checker.reading.importing.survey import StandingWall, Storey, TopBars
from checker.reading.importing.values import centimetres, pair, rounded
from checker.reading.nodes import PlainData

# m. A hole no larger than this is taken as the rectangle round it, whatever its shape.
_SMALL_HOLE = 0.5
# m. Less of a wall than this on a slab is only its end.
_WALL_STUB = 0.15
_WALL_THICKNESSES = (2, 100)
# m. What a row of bars may lack at each end of a side, and by how much its bars may be off centre.
_ROW_MARGIN = 0.45
_OFF_CENTRE = 0.05
# m. How far past a side a slab is looked for.
_BEYOND = 0.6
# The sine of the widest angle by which bars may miss being square to a side.
_ASKEW = 0.09


def openings_of(slab: Supported, structure: Structure, angle: float) -> list[PlainData]:
    """The slab's holes: by place and size where they lie along its bars, and else by their corners."""
    own = Rect.around(turned(point, -angle) for point in slab.points)
    holes = [shapely.make_valid(shapely.Polygon(hole)) for hole in slab.panel.holes if len(hole) > 2]
    openings: list[PlainData] = []
    for hole in polygons_in(shapely.union_all(holes).intersection(slab.shape)):
        # A column that passes through the slab leaves a hole in the model only.
        if hole.difference(structure.concrete_near(hole, slab.panel.surveyed)).buffer(-TOLERANCE).is_empty:
            continue
        corners = corners_of(polygons_in(hole.simplify(TOLERANCE))[0])
        box = Rect.around(turned(point, -angle) for point in corners)
        is_boxed = hole.area >= 0.98 * box.width * box.depth or max(box.width, box.depth) <= _SMALL_HOLE
        boxed = shapely.Polygon([turned(corner, angle) for corner in box.corners])
        if is_boxed and slab.shape.buffer(TOLERANCE / 2).covers(boxed):
            at = max(box.x0 - own.x0, 0.0), max(box.y0 - own.y0, 0.0)
            openings.append({"at": pair(at), "lx": rounded(box.width), "ly": rounded(box.depth)})
        elif _can_be_written(corners):
            openings.append({"outline": list(map(pair, corners))})
        else:
            slab.panel.doubts.append(
                Message("importing.opening_left_out", x=hole.centroid.x, y=hole.centroid.y)
            )
    return _within_limit(openings, slab)


def _can_be_written(corners: Sequence[Point]) -> bool:
    is_clear = all(math.dist(*ends) > 1.2 * TOLERANCE for ends in segments_of(corners))
    return len(corners) <= size_limits.CORNERS and is_clear and is_simple(corners)


def _within_limit(items: list[PlainData], slab: Supported) -> list[PlainData]:
    if len(items) > size_limits.WALLS:
        slab.panel.doubts.append(Message("importing.too_many", count=len(items), limit=size_limits.WALLS))
    return items[: size_limits.WALLS]


def walls_on(slab: Supported, walls: Sequence[StandingWall], structure: Structure) -> list[PlainData]:
    """The walls that stand on the slab and not on its beams. A model does not say what they weigh."""
    found: list[PlainData] = []
    weighed, unweighed = [], []
    shape = slab.shape
    # The outline may have been moved in from under a wall, which the slab still carries.
    loaded = shape.union(slab.panel.shape).buffer(TOLERANCE, join_style="mitre")
    concrete = structure.concrete_near(loaded, slab.panel.surveyed)
    for wall in walls:
        line = shapely.LineString([wall.start, wall.end])
        for part in shapely.get_parts(line.intersection(loaded)):
            if part.difference(concrete).length <= _WALL_STUB:
                continue
            start, end = (_nearest_in(shape, part.coords[number]) for number in (0, -1))
            if math.dist(start, end) <= 2 * TOLERANCE:
                continue
            if not wall.height or not 0.1 <= wall.height <= 15:
                unweighed.append(wall.id or "?")
                continue
            weighed.append(wall.id or "?")
            found.append(
                {
                    "line": [pair(start), pair(end)],
                    "thickness": centimetres(wall.thickness, _WALL_THICKNESSES),
                    "height": rounded(wall.height, 2),
                    "material": "hollow-brick",
                }
            )
    for name, ids in (("walls_as_brick", weighed), ("walls_left_out", unweighed)):
        if ids:
            slab.panel.doubts.append(Message(f"importing.{name}", count=len(ids)))
    return _within_limit(found, slab)


def _nearest_in(shape: shapely.Polygon, point: Sequence[float]) -> Point:
    x, y = shapely.shortest_line(shapely.Point(point), shape).coords[-1]
    return x, y


def top_bars_of(slab: Supported, storey: Storey, is_cantilever: bool) -> Iterator[tuple[Side, str]]:
    """The call-out over each supported side, where a design can say how those bars lie."""
    for side, corner in zip(slab.sides, slab.corners, strict=True):
        over = [bars for bars in storey.top_bars if corner.is_borne and _is_over(bars, side)]
        is_outer = bool(over) and _is_outer(side, slab, storey)
        callouts = [_callout(bars, side, slab, is_cantilever, is_outer) for bars in over]
        if callouts and all(callouts):
            yield side, " + ".join(filter(None, callouts))
        elif over:
            found = " + ".join(f"{bars.callout} C={in_unit(bars.length, 'cm'):.0f}" for bars in over)
            x, y = side.middle
            slab.panel.doubts.append(Message("importing.top_bars_left_out", bars=found, x=x, y=y))


def depth_of_top_bars(slab: Supported, sets: Sequence[TopBars], side: Side) -> float | None:
    """How far the lowest of the bars over a side lie below the slab's top, where the file has levels."""
    top = slab.panel.surveyed.level
    levels = [bars.level for bars in sets if bars.level is not None and _is_over(bars, side)]
    return top - min(levels) if levels and top is not None else None


def _is_outer(side: Side, slab: Supported, storey: Storey) -> bool:
    """Whether no slab lies beyond any of a side."""
    margin = min(_ROW_MARGIN, side.length / 3)
    near, far = -_WALL_STUB, -_BEYOND
    corners = [(margin, near), (side.length - margin, near), (side.length - margin, far), (margin, far)]
    beyond = shapely.Polygon([side.point(*corner) for corner in corners])
    own = slab.panel.surveyed
    others = [each for each in storey.slabs if each is not own or slab.panel.is_part]
    return not any(beyond.intersects(shapely.Polygon(each.boundary)) for each in others)


def _is_over(bars: TopBars, side: Side) -> bool:
    """Whether a row of bars crosses a side squarely, and runs on into the slab."""
    middle = directed(bars.start, _metre_from(bars.start, bars.angle))
    if abs(sine_between(middle, side)) < math.sqrt(1 - _ASKEW**2):
        return False
    first, last = sorted(map(side.along, (bars.start, bars.end)))
    if min(last, side.length) - max(first, 0.0) <= min(_ROW_MARGIN, side.length / 2):
        return False
    shift = side.offset(bars.start)
    return shift - bars.length / 2 <= _OFF_CENTRE and shift + bars.length / 2 > _WALL_STUB


def _metre_from(point: Point, angle: float) -> Point:
    """The point a metre from another, in a direction."""
    x, y = turned((1.0, 0.0), angle)
    return point[0] + x, point[1] + y


def _callout(bars: TopBars, side: Side, slab: Supported, is_cantilever: bool, is_outer: bool) -> str | None:
    """A row's call-out with its length. None unless it lies as a design's bars are taken to.

    That is along the whole side; centred on it, or from a cantilever's tip. At an outer side, only what
    lies past the support's face is stated.
    """
    first, last = sorted(map(side.along, (bars.start, bars.end)))
    if first > _ROW_MARGIN or last < side.length - _ROW_MARGIN:
        return None
    shifts = [side.offset(end) for end in (bars.start, bars.end)]
    inside, beyond = min(shifts) + bars.length / 2, bars.length / 2 - max(shifts)
    if is_cantilever:
        lies_as_taken = not slab.shape.contains(
            shapely.Point(side.point(side.length / 2, inside + 2 * _OFF_CENTRE))
        )
    elif is_outer:
        face = max(bearer.width for bearer in slab.bearers) / 2
        return f"{bars.callout} C={in_unit(inside - face, 'cm'):.0f}" if inside > 2 * face else None
    else:
        lies_as_taken = abs(inside - beyond) <= 2 * _OFF_CENTRE
    return f"{bars.callout} C={in_unit(inside + beyond, 'cm'):.0f}" if lies_as_taken else None
