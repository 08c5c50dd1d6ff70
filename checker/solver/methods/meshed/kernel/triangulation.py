"""A graded Delaunay triangulation that has every piece of some linework among its edges."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree
from shapely.geometry.base import BaseGeometry

from checker.solver.fem.cubics import Floats, Ints, Mask
from checker.solver.fem.parts import TooLarge
from checker.solver.methods.meshed.kernel.linework import Linework

MOST_POINTS = 15_000
# An inner point keeps this many of its own sizes away from the lines.
_CLEARANCE = 0.55
_RECOVERY_ROUNDS = 40
_NEAREST_FOCI = 16
_SKEW = np.array([[1.0, 0.0], [1e-4, 1.00007]])
# On a lattice of equilateral triangles, a point and its six neighbours.
_NEIGHBOURS = np.array([[0, 0], [1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]])


class Frame:
    """The axes that a mesh is made in: those of its first line, and slightly askew.

    Four points on a circle may be joined by either diagonal. The skew chooses one, where rounding would
    choose anew whenever the plate is moved or turned.
    """

    def __init__(self, start: Floats, end: Floats) -> None:
        self._origin = start.copy()
        cos, sin = (end - start) / np.hypot(*(end - start))
        self._matrix = np.array([[cos, -sin], [sin, cos]]) @ _SKEW

    def local(self, points: Floats) -> Floats:
        return np.asarray((points - self._origin) @ self._matrix)

    def placed(self, points: Floats) -> Floats:
        """The inverse of `local`."""
        return np.asarray(points @ np.linalg.inv(self._matrix) + self._origin)


class Sizes:
    """The side that elements should have: small at some points, and growing away from them."""

    def __init__(self, points: Floats, sizes: Floats, growth: float) -> None:
        # Foci are searched by class of size, so that many coarse ones cannot hide a fine one.
        classes = np.floor(np.log(sizes) / np.log(3))
        self._foci = [(KDTree(points[classes == each]), sizes[classes == each]) for each in set(classes)]
        self._growth = growth

    def at(self, points: Floats, largest: float | Floats) -> Floats:
        result = np.full(len(points), largest)
        for tree, sizes in self._foci:
            distances, nearest = tree.query(points)
            result = np.minimum(result, sizes[nearest] + self._growth * distances)
            # Elsewhere no further focus could ask for less, were it the finest of its class.
            undecided = np.flatnonzero(sizes.min() + self._growth * distances < result)
            ranks = list(range(1, min(_NEAREST_FOCI, len(sizes)) + 1))
            distances, nearest = tree.query(points[undecided], ranks)
            wanted = (sizes[nearest] + self._growth * distances).min(axis=1)
            result[undecided] = np.minimum(result[undecided], wanted)
        return result


def triangulate(
    lines: Linework, areas: Sequence[tuple[BaseGeometry, float]], sizes: Sizes, frame: Frame
) -> Any:
    """SciPy's triangulation in a frame. Its first points are those of the linework, which gains some.

    Each area is given with the largest side of its elements. There are triangles outside the areas too.
    """
    if sum(area.area / largest**2 for area, largest in areas) > MOST_POINTS:
        raise TooLarge
    fixed = set(range(len(lines.points)))
    _divide_pieces(lines, areas, sizes)
    # A point support lies on no piece. An inner point that fell on it would take its place in the mesh.
    lone = np.delete(lines.points, np.unique(lines.pieces()), axis=0)
    drawn = shapely.STRtree(np.r_[shapely.linestrings(lines.points[lines.pieces()]), shapely.points(lone)])
    inner = np.concatenate([_inner_points(area, largest, sizes, drawn) for area, largest in areas])
    own = frame.local(lines.points)
    low, high = own.min(axis=0), own.max(axis=0)
    # Far corners keep the lines off the hull, where points in a row would make flat triangles.
    far = (low + high) / 2 + (high - low).max() * np.array([[-2.0, -2.1], [2.2, -2], [2, 2.3], [-2.4, 2]])
    for _ in range(_RECOVERY_ROUNDS):
        points = np.concatenate([lines.points, inner, frame.placed(far)])
        if len(points) > MOST_POINTS:
            break
        delaunay = Delaunay(frame.local(points))
        pieces = lines.pieces()
        missing = pieces[~_are_edges(pieces, delaunay.simplices, len(points))]
        if not len(missing):
            return delaunay
        _recover(lines, missing, points, fixed)
    raise TooLarge


def _recover(lines: Linework, missing: Ints, points: Floats, fixed: set[int]) -> None:
    """Gives each missing piece a vertex where it needs one. A near one slides there instead, once."""
    pieces = lines.pieces()
    added = []
    for piece in missing:
        share = _recovering_share(points, piece, pieces)
        point = points[piece[0]] + share * (points[piece[1]] - points[piece[0]])
        nearer = int(piece[round(share)])
        if min(share, 1 - share) < 0.25 and nearer not in fixed:
            fixed.add(nearer)
            lines.points[nearer] = points[nearer] = point
            added.append(np.zeros((0, 2)))
        else:
            fixed.update(piece.tolist())
            added.append(point[None])
    lines.split(missing, added)


def _divide_pieces(lines: Linework, areas: Sequence[tuple[BaseGeometry, float]], sizes: Sizes) -> None:
    pieces = lines.pieces()
    starts, ends = lines.points[pieces[:, 0]], lines.points[pieces[:, 1]]
    lengths = np.hypot(*(ends - starts).T)
    middles = np.asarray(shapely.points((starts + ends) / 2))
    largest = np.full(len(pieces), np.inf)
    for area, size in areas:
        largest[shapely.dwithin(area, middles, 1e-6) & (size < largest)] = size
    beside = np.flatnonzero(np.isfinite(largest))
    # Samples crowd towards the ends, where the elements may be very small.
    count = 32 + 4 * int((lengths / largest).max())
    shares = (1 - np.cos(np.linspace(0, np.pi, count + 1))) / 2
    between = (shares[1:] + shares[:-1]) / 2
    samples = starts[beside, None] + between[:, None] * (ends - starts)[beside, None]
    wanted = sizes.at(samples.reshape(-1, 2), np.repeat(largest[beside], count)).reshape(-1, count)
    elements = np.cumsum(lengths[beside, None] * np.diff(shares) / wanted, axis=1)
    points = []
    for piece, so_far in zip(beside, elements, strict=True):
        steps = np.linspace(0, so_far[-1], int(so_far[-1] + 0.8) + 1)[1:-1]
        share = np.interp(steps, np.r_[0.0, so_far], shares)
        points.append(starts[piece] + share[:, None] * (ends[piece] - starts[piece]))
    lines.split(pieces[beside], points)


def _inner_points(area: BaseGeometry, largest: float, sizes: Sizes, drawn: shapely.STRtree) -> Floats:
    """Points of nested triangular lattices, each half as wide as the last and only where it is needed."""
    corners = shapely.get_coordinates(area)
    if not len(corners):
        return corners
    # The lattice follows the area, so that a plate that is moved or turned keeps its mesh.
    origin = shapely.get_coordinates(area.centroid)[0]
    angle = np.arctan2(*(corners[1] - corners[0])[::-1]) + np.array([0, np.pi / 3])
    axes = np.stack([np.cos(angle), np.sin(angle)], axis=1)
    reach = (corners - origin) @ np.linalg.inv(axes) / largest
    ranges = (np.arange(int(each.min()) - 2, int(each.max()) + 3) for each in reach.T)
    cells = np.stack(np.meshgrid(*ranges), axis=-1).reshape(-1, 2)
    is_new = np.ones(len(cells), dtype=bool)
    spacing, found = largest, []
    while len(cells):
        if len(cells) > 20 * MOST_POINTS:
            raise TooLarge
        points = origin + spacing * cells @ axes
        wanted = sizes.at(points, largest)
        keeps = is_new & (wanted < 1.45 * spacing) & shapely.contains_xy(area, *points.T)
        clearance = _CLEARANCE * np.maximum(wanted[keeps], spacing)
        near = drawn.query(np.asarray(shapely.points(points[keeps])), "dwithin", clearance)[0]
        found.append(np.delete(points[keeps], near, axis=0))
        parents = cells[wanted < 0.98 * spacing]
        cells = np.unique((2 * parents[:, None] + _NEIGHBOURS).reshape(-1, 2), axis=0)
        is_new = np.asarray((cells % 2).any(axis=1))
        spacing /= 2
    return np.concatenate(found)


def _are_edges(pieces: Ints, triangles: Ints, count: int) -> Mask:
    edges = np.sort(triangles[:, [[0, 1], [1, 2], [0, 2]]].reshape(-1, 2), axis=1).astype(np.intp)
    return np.isin(pieces @ [count, 1], edges @ [count, 1])


def _recovering_share(points: Floats, piece: Ints, pieces: Ints) -> float:
    """Where to split a piece that is no edge: opposite the point that is most in its way.

    Lines that run close together so get their vertices in pairs, and need no more.
    """
    start, end = points[piece]
    to_start, to_end = start - points, end - points
    with np.errstate(invalid="ignore"):
        cosines = (to_start * to_end).sum(axis=1) / (np.hypot(*to_start.T) * np.hypot(*to_end.T))
    in_the_way = np.nanargmin(cosines)
    length = np.hypot(*(end - start))
    share = -to_start[in_the_way] @ (end - start) / length**2
    # Round a sharp corner, only points at one distance from it leave each other alone.
    beside = pieces[(pieces == in_the_way).any(axis=1)]
    if piece[0] in beside:
        share = np.hypot(*to_start[in_the_way]) / length
    elif piece[1] in beside:
        share = 1 - np.hypot(*to_end[in_the_way]) / length
    return float(np.clip(share, 0.001, 0.999))
