"""Figures on the plan."""

import math
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import Point
from checker.reading.importing.survey import Ring

Array = NDArray[np.float64]
# In m. What differs by less is the same in a model.
HAIR = 0.002


class Box(NamedTuple):
    """A rectangle at any angle. `along` is the unit vector of its length."""

    centre: Array
    along: Array
    length: float
    width: float


def polygons(figure: BaseGeometry) -> list[Polygon]:
    """The figure's separate areas."""
    return [part for part in shapely.get_parts(figure) if isinstance(part, Polygon) and not part.is_empty]


def lines(figure: BaseGeometry) -> list[LineString]:
    """The figure's separate lines."""
    return [part for part in shapely.get_parts(figure) if isinstance(part, LineString) and not part.is_empty]


def grown(figure: BaseGeometry, distance: float) -> BaseGeometry:
    """The figure with its sides moved out, or in, and its corners kept sharp."""
    return figure.buffer(distance, join_style="mitre", mitre_limit=20)


def closed(figure: BaseGeometry, gap: float = HAIR) -> BaseGeometry:
    """The figure without its cracks and notches up to this wide."""
    return grown(grown(figure, gap / 2), -gap / 2).simplify(HAIR / 4)


def opened(figure: BaseGeometry, width: float) -> BaseGeometry:
    """The figure without its slivers up to this wide."""
    return grown(grown(figure, -width / 2), width / 2).simplify(HAIR / 4)


def point(xy: Any) -> Point:
    """Two coordinates, to a hundredth of a millimetre."""
    return round(float(xy[0]), 5) + 0.0, round(float(xy[1]), 5) + 0.0


def ring(line: LineString) -> Ring:
    """The corners of a closed line."""
    return tuple(map(point, line.coords[:-1]))


def normal(along: Array) -> Array:
    """The direction a right angle anticlockwise from another."""
    return np.array([-along[1], along[0]])


def direction(degrees: float) -> Array:
    """The unit vector at an angle."""
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def angle_of(along: Array) -> float:
    """The angle of a line, in degrees from 0 up to 180."""
    return round(math.degrees(math.atan2(along[1], along[0])), 2) % 180


def turn_between(first: float, second: float) -> float:
    """The acute angle between two lines, in degrees."""
    return abs((first - second + 90) % 180 - 90)


def box_along(figure: BaseGeometry, along: Array) -> Box:
    """The least rectangle round a figure that has a side in this direction."""
    corners = shapely.get_coordinates(figure)
    axes = np.array([along, normal(along)])
    local = (corners - corners[0]) @ axes.T
    low, high = local.min(axis=0), local.max(axis=0)
    return Box(corners[0] + (low + high) / 2 @ axes, along, float(high[0] - low[0]), float(high[1] - low[1]))


def least_box(figure: BaseGeometry) -> Box:
    """The least rectangle round a figure, along its longer side."""
    hull = figure.convex_hull
    sides = np.diff(shapely.get_coordinates(hull), axis=0)
    longest = sorted(sides, key=lambda side: -math.hypot(*side))[:8]
    # Sides that are parallel or square to each other give the same rectangle.
    different = {angle_of(side) % 90: side for side in reversed(longest)}
    boxes = [box_along(hull, side / math.hypot(*side)) for side in different.values()]
    box = min(boxes, key=lambda each: round(each.length * each.width, 6))
    if box.width > box.length:
        return Box(box.centre, normal(box.along), box.width, box.length)
    return box


def chords(figure: BaseGeometry, through: Array, along: Array) -> list[tuple[float, float]]:
    """Where a line is inside a figure, as distances from a point on the line."""
    west, south, east, north = figure.bounds
    reach = math.dist((west, south), (east, north)) + math.dist((west, south), through)
    inside = figure.intersection(LineString([through - reach * along, through + reach * along]))
    found = []
    for line in lines(inside):
        distances = (shapely.get_coordinates(line) - through) @ along
        found.append((float(distances.min()), float(distances.max())))
    return sorted(found)
