"""The lines of a rectangular grid, and where things lie on them. Axis 0 is x and axis 1 is y."""

from collections.abc import Iterable
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.terms import Edge
from checker.solver.fem.cubics import Floats
from checker.solver.fem.parts import Girder

# The lines of a grid: its x coordinates, then its y coordinates.
Lines = tuple[Floats, Floats]
_Scalar = TypeVar("_Scalar", bound=np.generic)

# The axis across each edge, and the edge's index among the lines that cut that axis.
SIDES: dict[Edge, tuple[int, int]] = {"west": (0, 0), "east": (0, -1), "south": (1, 0), "north": (1, -1)}


def along(axis: int, array: NDArray[_Scalar]) -> NDArray[_Scalar]:
    """A view of an array indexed by x and y, with the given axis first."""
    return array.swapaxes(0, axis)


def extent(rect: Rect, axis: int) -> tuple[float, float]:
    """Where a rectangle starts and ends along an axis."""
    return (rect.y0, rect.y1) if axis else (rect.x0, rect.x1)


def size(rect: Rect, axis: int) -> float:
    """A rectangle's length along an axis."""
    start, end = extent(rect, axis)
    return end - start


def side(rect: Rect, edge: Edge) -> Rect:
    """One edge of a rectangle, as a rectangle of no width."""
    axis, index = SIDES[edge]
    at = extent(rect, axis)[index]
    return rect._replace(y0=at, y1=at) if axis else rect._replace(x0=at, x1=at)


def trace(girder: Girder) -> Rect:
    """A girder's line on the plan, as a rectangle of no width."""
    x0, x1 = sorted((girder.start[0], girder.end[0]))
    y0, y1 = sorted((girder.start[1], girder.end[1]))
    if min(x1 - x0, y1 - y0) > TOLERANCE:
        raise ValueError("a girder must be parallel to an axis")
    return Rect(x0, x1, y0, y1)


def merged(coordinates: Iterable[float]) -> Floats:
    """The coordinates in order, each cluster of nearly equal ones replaced by its middle."""
    values = np.sort(np.fromiter(coordinates, float))
    clusters = np.split(values, np.flatnonzero(np.diff(values) > TOLERANCE) + 1)
    return np.array([(cluster[0] + cluster[-1]) / 2 for cluster in clusters if len(cluster)])


def nearest(lines: Floats, coordinate: float) -> int:
    """The index of the line nearest to a coordinate."""
    return int(np.abs(lines - coordinate).argmin())


def node(lines: Lines, point: Point) -> tuple[int, int]:
    """The indices of the node nearest to a point."""
    return nearest(lines[0], point[0]), nearest(lines[1], point[1])


def cells(lines: Lines, rect: Rect) -> tuple[slice, slice]:
    """The cells that a rectangle covers, along x and along y."""
    i0, j0 = node(lines, (rect.x0, rect.y0))
    i1, j1 = node(lines, (rect.x1, rect.y1))
    return slice(i0, i1), slice(j0, j1)
