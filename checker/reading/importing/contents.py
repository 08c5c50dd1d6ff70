"""What lies in or on a slab, as its keys: openings and walls."""

import math
from collections.abc import Sequence

import shapely

from checker.model.geometry import TOLERANCE, Point, Rect, turned
from checker.model.polygons import is_simple, segments_of
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.importing.axes import Supported
from checker.reading.importing.structure import (
    Structure,
    corners_of,
    polygons_in,
)
from checker.reading.importing.survey import StandingWall
from checker.reading.importing.values import centimetres, pair, rounded
from checker.reading.nodes import PlainData

# m. A hole no larger than this is taken as the rectangle round it, whatever its shape.
_SMALL_HOLE = 0.5
# m. Less of a wall than this on a slab is only its end.
_WALL_STUB = 0.15
_WALL_THICKNESSES = (2, 100)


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
