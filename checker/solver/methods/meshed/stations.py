"""The points at which a region is read, and its moments there, averaged near singular points."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely

from checker.model.geometry import Point
from checker.solver.fem.cubics import Floats, Ints
from checker.solver.methods.meshed.kernel.element import turning
from checker.solver.methods.meshed.kernel.mesh import Located, Mesh
from checker.solver.methods.meshed.kernel.model import Focus
from checker.solver.methods.meshed.kernel.plate import Response
from checker.solver.methods.meshed.kernel.sampling import centres_of_parts, deflection_matrix, moment_matrix

# Near a singular point, a bending moment is its mean over a width across its bars and this share along them.
_ALONG_BARS = 0.2
# In a width: the stations round a singular point, and the parts that a mean is summed over.
_STATIONS = 5
_PARTS = 12
_CLEARED = (_ALONG_BARS + 1 / _PARTS) / 2
_MOST_PARTS = 16
_MOST_ON_GRID = 8000
_CIRCLE = np.array([cmath.exp(2j * np.pi * step / 64) for step in range(64)])


class Singular(NamedTuple):
    """A point where plate theory has no bound, with the width and direction of the windows round it."""

    point: Point
    width: float
    angle: float


class Grid(NamedTuple):
    """An even grid over a slab's own axes."""

    origin: Point
    size: tuple[float, float]
    angle: float
    spacing: float


class _Means(NamedTuple):
    """The stations round one singular point."""

    stations: Ints
    # How much the mean counts at each.
    blend: Floats
    angle: float
    # From the moments at some nodes to the means for Mx, My and Mxy in turn.
    nodes: Ints
    matrix: Floats


class Stations:
    """A grid, the rims, the lines of the loads, and a finer grid round each singular point.

    They do not depend on the mesh, so neither does the place of a peak.
    """

    def __init__(
        self, mesh: Mesh, region: int, grid: Grid, singular: Sequence[Singular], foci: Sequence[Focus]
    ) -> None:
        self.mesh, self.region = mesh, region
        area = mesh.areas[region]
        self.spacing = max(grid.spacing, math.sqrt(grid.size[0] * grid.size[1] / _MOST_ON_GRID))
        self.xs, self.ys = (
            np.linspace(0, size, 2 * math.ceil(size / self.spacing / 2 - 1e-6) + 1) for size in grid.size
        )
        # As [x, y, coordinate], on the plan.
        self.grid = _placed(self.xs[:, None] + 1j * self.ys, grid.origin, grid.angle)
        steps = np.linspace(-1.0, 1.0, 2 * _STATIONS + 1)
        inner = [self.grid]
        rims = [shapely.segmentize(area.boundary, self.spacing * (1 + 1e-6))]
        for point, width, angle in singular:
            inner.append(_placed(width * (steps[:, None] + 1j * steps), point, angle))
            near = area.boundary.intersection(shapely.Polygon(_placed(width * _CIRCLE, point, angle)))
            rims.append(shapely.segmentize(near, 1.01 * width / _STATIONS))
            # The mean peaks on the rim, where its window has just cleared the corner.
            cleared = shapely.LinearRing(_placed(_CLEARED * width * _CIRCLE, point, angle))
            rims.append(area.boundary.intersection(cleared))
        for start, end, size in foci:
            inner.append(np.linspace(start, end, math.ceil(2 * math.dist(start, end) / size) + 1))
        points = np.concatenate([each.reshape(-1, 2) for each in inner])
        # Rounding must not decide on the points that lie on a rim, which has stations of its own.
        inside = points[shapely.contains_xy(area.buffer(-1e-6), *points.T)]
        self.points: Floats = np.concatenate([inside, shapely.get_coordinates(rims)])
        at = mesh.locate(self.points, region)
        self._moments, self._deflections = moment_matrix(mesh, at), deflection_matrix(mesh, at)
        self._means = self._all_means(singular)

    def deflections(self, response: Response) -> Floats:
        """As [station, loading]."""
        return np.asarray(self._deflections @ response.u)

    def moments(self, response: Response) -> Floats:
        """Mx, My and Mxy in the plan's axes, as [station, which, loading]."""
        moments = response.moments_by(self._moments)
        for stations, blend, angle, nodes, matrix in self._means:
            nodal = (turning(angle) @ response.nodal_moments[nodes]).transpose(1, 0, 2)
            means = turning(-angle) @ (matrix.reshape(3, len(stations), -1) @ nodal).transpose(1, 0, 2)
            moments[stations] += blend[:, None, None] * (means - moments[stations])
        return moments

    def _all_means(self, singular: Sequence[Singular]) -> list[_Means]:
        if not singular:
            return []
        distances = np.array([np.abs(_local(self.points, each)).max(axis=1) for each in singular])
        nearest = distances.round(9).argmin(axis=0)
        means = []
        for number, each in enumerate(singular):
            stations = np.flatnonzero((nearest == number) & (distances[number] < 1 - 1e-6))
            if len(stations):
                # The mean holds within half a width, and fades out by a whole one.
                blend = (2 - 2 * distances[number, stations]).clip(max=1.0)
                means.append(_Means(stations, blend, each.angle, *self._windows(each, self.points[stations])))
        return means

    def _windows(self, singular: Singular, points: Floats) -> tuple[Ints, Floats]:
        at, parts, areas = self._parts(singular)
        own = _local(points, singular).astype(np.float32)
        wide, narrow = [], []
        for axis in (0, 1):
            offsets = np.abs(own[:, axis] - parts[:, axis, None].astype(np.float32))
            # A window's rim is as soft as a part is large, which keeps the mean smooth.
            wide.append(((0.5 - offsets) * _PARTS + 0.5).clip(0, 1))
            narrow.append(((_ALONG_BARS / 2 - offsets) * _PARTS + 0.5).clip(0, 1))
        square = wide[0] * wide[1]
        # In a sliver of concrete a narrow window may miss every part, and the square stands in.
        stand_in = 1e-6 * square
        weights = np.empty((len(parts), 3, len(points)))
        np.add(narrow[0] * wide[1], stand_in, out=weights[:, 0])
        np.add(wide[0] * narrow[1], stand_in, out=weights[:, 1])
        weights[:, 2] = square
        to_parts = moment_matrix(self.mesh, at).multiply(areas[:, None]).tocsc()
        nodes = np.flatnonzero(np.diff(to_parts.indptr))
        sums = (to_parts[:, nodes].T @ weights.reshape(len(parts), -1)).T
        return nodes, sums / sums.sum(axis=1, keepdims=True).clip(min=1e-30)

    def _parts(self, singular: Singular) -> tuple[Located, Floats, Floats]:
        """Small parts of the elements round a point: their places in the mesh and in widths, and areas."""
        mesh, reach = self.mesh, 1.5 + 1 / _PARTS
        corners = _local(mesh.corners, singular)
        is_near = ((corners.min(axis=1) < reach) & (corners.max(axis=1) > -reach)).all(axis=1)
        near = np.flatnonzero(is_near & (mesh.regions == self.region))
        sizes = np.ptp(corners[near], axis=1).max(axis=1)
        counts = np.ceil(sizes * _PARTS - 1e-6).clip(2, _MOST_PARTS).astype(int)
        by_count = [(near[counts == count], centres_of_parts(int(count))) for count in np.unique(counts)]
        elements = np.concatenate([np.repeat(own, len(local)) for own, local in by_count])
        local = np.concatenate([np.tile(local, (len(own), 1)) for own, local in by_count])
        shares = np.concatenate([np.full(len(own) * len(local), 1 / len(local)) for own, local in by_count])
        first = corners[elements, 0]
        parts = first + np.einsum("pi,pij->pj", local, corners[elements, 1:] - first[:, None])
        kept = np.abs(parts).max(axis=1) < reach
        return (
            Located(elements[kept], local[kept]),
            parts[kept],
            (shares * mesh.elements.areas[elements])[kept],
        )


stations_of = lru_cache(maxsize=64)(Stations)


def _placed(points: np.ndarray, origin: Point, angle: float) -> Floats:
    """Complex points of some axes, on the plan."""
    on_plan = complex(*origin) + points * cmath.exp(1j * angle)
    return np.stack([on_plan.real, on_plan.imag], axis=-1)


def _local(points: Floats, singular: Singular) -> Floats:
    """Points in a singular point's axes, in widths."""
    cos, sin = math.cos(singular.angle), math.sin(singular.angle)
    return np.asarray((points - singular.point) @ np.array([[cos, -sin], [sin, cos]]) / singular.width)
