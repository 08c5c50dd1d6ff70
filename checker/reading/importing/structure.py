"""What a storey's slabs stand on, indexed by position."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import TOLERANCE, Point
from checker.model.plan.outline import Side
from checker.reading.importing.survey import Bearer, SurveyedColumn, SurveyedSlab

# m. Parts that were modelled this far apart in height still touch.
_LEVEL_PLAY = 0.03
# A line is on concrete if this share of it is.
_NEARLY_ALL = 0.9


def directed(start: Point, end: Point) -> Side:
    """A straight stretch with a direction."""
    return Side("", start, end)


def axis_of(bearer: Bearer) -> Side:
    """A bearer's axis, from its start to its end."""
    return directed(bearer.start, bearer.end)


def sine_between(first: Side, second: Side) -> float:
    """The sine of the turn from one direction to another."""
    (x, y), (other_x, other_y) = first.direction, second.direction
    return x * other_y - y * other_x


def cosine_between(first: Side, second: Side) -> float:
    """The cosine of the turn from one direction to another."""
    (x, y), (other_x, other_y) = first.direction, second.direction
    return x * other_x + y * other_y


def foot_on(line: Side, point: Point) -> Point:
    """The nearest point of a line, produced both ways."""
    return line.point(line.along(point))


def crossing_of(first: Side, second: Side) -> Point:
    """Where two lines that are not parallel meet, produced both ways."""
    return first.point(second.offset(first.start) / sine_between(first, second))


def polygons_in(shape: BaseGeometry) -> list[shapely.Polygon]:
    """The parts of a shape that have an area, the largest first."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    polygons = [part for part in parts if isinstance(part, shapely.Polygon) and not part.is_empty]
    return sorted(polygons, key=lambda polygon: -polygon.area)


def corners_of(polygon: shapely.Polygon) -> tuple[Point, ...]:
    """A polygon's corners, anticlockwise, without those that lie in line with their neighbours."""
    ring = shapely.LinearRing(polygon.exterior.coords)
    corners = [(point[0], point[1]) for point in ring.coords[:-1]]
    if not ring.is_ccw:
        corners.reverse()
    number = 0
    while number < len(corners) and len(corners) > 3:
        chord = shapely.LineString([corners[number - 1], corners[(number + 1) % len(corners)]])
        if chord.distance(shapely.Point(corners[number])) < TOLERANCE / 5:
            del corners[number]
        else:
            number += 1
    return tuple(corners)


def is_within(line: BaseGeometry, area: BaseGeometry) -> bool:
    """Whether nearly all of a line lies in an area, or along its rim."""
    return line.intersection(area.buffer(2 * TOLERANCE)).length >= _NEARLY_ALL * line.length


def is_level_with(bearer: Bearer, slab: SurveyedSlab) -> bool:
    """Whether a bearer is at a height to carry a slab. It is taken to be, where the file has no levels."""
    if bearer.level is None or slab.level is None:
        return True
    if slab.h is not None and bearer.level < slab.level - slab.h - _LEVEL_PLAY:
        return False
    return bearer.depth is None or bearer.level - bearer.depth < slab.level - _LEVEL_PLAY


class Structure:
    """A storey's beams, walls and columns. Bearers and columns are known by their index."""

    def __init__(self, bearers: Sequence[Bearer], columns: Sequence[SurveyedColumn]) -> None:
        self.bearers = [each for each in bearers if axis_of(each).length > TOLERANCE and each.width > 0]
        self.columns = [each for each in columns if len(each.section) > 2]
        self.footprints = [
            shapely.LineString([each.start, each.end]).buffer(each.width / 2, cap_style="flat")
            for each in self.bearers
        ]
        self.sections = [shapely.make_valid(shapely.Polygon(each.section)) for each in self.columns]
        self._footprints = shapely.STRtree(self.footprints)
        self._sections = shapely.STRtree(self.sections)

    def bearers_near(
        self, shape: BaseGeometry, distance: float, slab: SurveyedSlab | None = None
    ) -> list[int]:
        """The bearers within a distance of a shape; given a slab, only those at its level."""
        near = sorted(map(int, self._footprints.query(shape, "dwithin", distance)))
        return [index for index in near if slab is None or is_level_with(self.bearers[index], slab)]

    def columns_near(self, shape: BaseGeometry, distance: float) -> list[int]:
        """The columns within a distance of a shape."""
        return sorted(map(int, self._sections.query(shape, "dwithin", distance)))

    def concrete_near(self, shape: BaseGeometry, slab: SurveyedSlab) -> BaseGeometry:
        """The area of the columns and of a slab's bearers that touch a shape."""
        parts: list[BaseGeometry] = []
        for index in self.bearers_near(shape, 3 * TOLERANCE, slab):
            parts.append(self.footprints[index])
        parts += (self.sections[index] for index in self.columns_near(shape, 3 * TOLERANCE))
        return shapely.union_all(parts)
