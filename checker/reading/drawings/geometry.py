"""Straight lines and rings in a plane. A point is a complex number, and a direction is one of length 1."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import LineString, Point, Polygon, STRtree
from shapely.geometry.base import BaseGeometry

from checker.reading.importing.survey import Ring

# The sine of the largest angle between lines that are meant to be parallel.
PARALLEL = 0.01

# Of lines that are near each other. They are counted a batch of lines at a time.
_MOST_PAIRS = 3_000_000
_BATCH = 50

Item = TypeVar("Item")


class Tangled(Exception):
    """So many lines lie on each other that comparing them would not end."""


class Segment(NamedTuple):
    """A straight line between two different points."""

    start: complex
    end: complex
    layer: str = ""

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def direction(self) -> complex:
        return (self.end - self.start) / self.length

    @property
    def middle(self) -> complex:
        return (self.start + self.end) / 2

    @property
    def shape(self) -> LineString:
        return LineString([xy(self.start), xy(self.end)])

    def local(self, point: complex) -> complex:
        """A point's distance along the line from its start, and to its left."""
        return (point - self.start) / self.direction

    def at(self, along: float, left: float = 0.0) -> complex:
        return self.start + self.direction * complex(along, left)

    def part(self, low: float, high: float) -> "Segment":
        return Segment(self.at(low), self.at(high), self.layer)

    def extent_of(self, other: "Segment") -> tuple[float, float]:
        """From where to where another line lies along this one."""
        first, second = self.local(other.start).real, self.local(other.end).real
        return min(first, second), max(first, second)

    def distance(self, point: complex) -> float:
        local = self.local(point)
        return abs(local - min(max(local.real, 0.0), self.length))

    def crossing(self, other: "Segment") -> float | None:
        """How far along this line the other would cross it, if both were endless."""
        start, end = self.local(other.start), self.local(other.end)
        if abs(end.imag - start.imag) < PARALLEL * other.length:
            return None
        return start.real - start.imag * (end.real - start.real) / (end.imag - start.imag)

    def band(self, width: float) -> Polygon:
        """The rectangle that has this line as its axis."""
        side = self.direction * 0.5j * width
        return polygon([self.start - side, self.end - side, self.end + side, self.start + side])


class Lines:
    """Segments, indexed by where they lie."""

    def __init__(self, segments: Iterable[Segment]) -> None:
        self.segments = list(segments)
        self.tree = STRtree(shapes(self.segments))

    def near(self, place: complex | BaseGeometry, reach: float) -> list[Segment]:
        if isinstance(place, complex):
            place = point(place)
        found = self.tree.query(place, predicate="dwithin", distance=reach)
        return [self.segments[index] for index in sorted(found)]


def xy(place: complex) -> tuple[float, float]:
    return place.real, place.imag


def point(place: complex) -> Point:
    return shapely.points(place.real, place.imag)


def polygon(corners: Iterable[complex]) -> Polygon:
    return Polygon([xy(corner) for corner in corners])


def shapes(segments: Sequence[Segment]) -> list[LineString]:
    ends = np.array([(*xy(segment.start), *xy(segment.end)) for segment in segments]).reshape(-1, 2, 2)
    return list(np.atleast_1d(np.asarray(shapely.linestrings(ends))))


def sine(first: complex, second: complex) -> float:
    """The sine of the angle between two directions, without its sign."""
    return abs((first / second).imag)


def degrees(direction: complex) -> float:
    """The angle of a line, from 0 up to 180."""
    return round(math.degrees(math.atan2(direction.imag, direction.real)), 3) % 180


def polygons(geometry: BaseGeometry | NDArray[np.object_]) -> list[Polygon]:
    return [part for part in shapely.get_parts(geometry) if isinstance(part, Polygon) and not part.is_empty]


def sides(ring: LineString) -> list[Segment]:
    corners = [complex(x, y) for x, y in ring.coords]
    return [Segment(start, end) for start, end in pairwise(corners) if start != end]


def ring_of(ring: LineString) -> Ring:
    return tuple((round(x, 5), round(y, 5)) for x, y in list(ring.coords)[:-1])


def grown(shape: BaseGeometry, distance: float) -> BaseGeometry:
    """A shape offset outwards, or inwards if the distance is negative, with its corners kept sharp."""
    return shape.buffer(distance, join_style="mitre", cap_style="square", mitre_limit=10)


def extents(shape: BaseGeometry) -> tuple[float, float]:
    """The short and long sides of the least rectangle round a shape."""
    corners = shapely.get_coordinates(shape.convex_hull) @ np.array([1, 1j])
    best = (math.inf, math.inf)
    for start, end in pairwise(corners):
        turned = (corners - start) / (end - start) * abs(end - start)
        short, long = sorted((float(np.ptp(turned.real)), float(np.ptp(turned.imag))))
        if short * long < best[0] * best[1]:
            best = (short, long)
    return best


def groups(items: Sequence[Item], links: Iterable[tuple[int, int]]) -> list[list[Item]]:
    """The items that are linked to each other, directly or not. A link is a pair of indexes."""
    parent = list(range(len(items)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = parent[parent[index]]
            index = parent[index]
        return index

    for first, second in links:
        parent[root(first)] = root(second)
    found: dict[int, list[Item]] = {}
    for index, item in enumerate(items):
        found.setdefault(root(index), []).append(item)
    return list(found.values())


def neighbours(
    segments: Sequence[Segment], reach: float, related: Callable[[int, int], bool] | None = None
) -> list[tuple[int, int]]:
    """The pairs of indexes of segments that lie within reach of each other."""
    if not segments:
        return []
    lines = shapes(segments)
    tree = STRtree(lines)
    pairs: list[tuple[int, int]] = []
    for first in range(0, len(lines), _BATCH):
        found = tree.query(lines[first : first + _BATCH], predicate="dwithin", distance=reach)
        if len(pairs) + found.shape[1] > _MOST_PAIRS:
            raise Tangled
        pairs += [(first + i, j) for i, j in found.T.tolist()]
    return sorted((i, j) for i, j in pairs if i < j and (related is None or related(i, j)))


def in_line(first: Segment, second: Segment, tolerance: float) -> bool:
    """Whether the shorter of two segments lies on the line of the longer."""
    short, long = sorted((first, second), key=lambda segment: segment.length)
    offset = max(abs(long.local(short.start).imag), abs(long.local(short.end).imag))
    return offset <= tolerance and sine(first.direction, second.direction) < 3 * PARALLEL


def spanning(segments: Sequence[Segment]) -> Segment:
    """The segment that covers several which are in line."""
    longest = max(segments, key=lambda segment: segment.length)
    stations = [station for segment in segments for station in longest.extent_of(segment)]
    return longest.part(min(stations), max(stations))


def joined(segments: Sequence[Segment], gap: float, tolerance: float) -> list[Segment]:
    """The segments, with duplicates and the pieces of one straight line made into one."""
    links = neighbours(segments, gap, lambda i, j: in_line(segments[i], segments[j], tolerance))
    return [spanning(group) for group in groups(segments, links)]


def tidied(shape: Polygon, least: float) -> Polygon:
    """A polygon with no corner in a straight side, and no chamfer shorter than `least`."""
    rings = [_tidied_ring(ring, least) for ring in (shape.exterior, *shape.interiors)]
    if len(rings[0]) < 3:
        return shape
    tidy = Polygon(rings[0], [ring for ring in rings[1:] if len(ring) >= 3])
    return tidy if tidy.is_valid else shape


def _tidied_ring(ring: LineString, least: float) -> list[tuple[float, float]]:
    kept = [side for side in sides(ring) if side.length >= least]
    corners: list[complex] = []
    for before, after in zip(kept[-1:] + kept, kept, strict=False):
        along = before.crossing(after)
        if along is not None and abs(along - before.length) < 4 * least + abs(after.start - before.end):
            corners.append(before.at(along))
        elif abs(before.local(after.start).imag) > least / 5:
            corners += [before.end, before.at(before.length, before.local(after.start).imag)]
        elif sine(before.direction, after.direction) > PARALLEL / 5:
            corners.append(after.start)
    return [xy(corner) for corner in corners]
