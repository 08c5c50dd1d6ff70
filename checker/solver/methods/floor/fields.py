"""A slab's moments and deflections, read at five stations each way in every element."""

from collections.abc import Sequence

import numpy as np

from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.terms import AXES, ENDS
from checker.solver.fem import cubics
from checker.solver.fem.cubics import Floats
from checker.solver.fem.grid import SIDES, along, extent
from checker.solver.fem.parts import Diagram
from checker.solver.fem.reductions import (
    NOISE,
    applied_hogging,
    averaging_width,
    diagram_of,
    largest,
    rayleigh,
)
from checker.solver.methods.floor.geometry import placed
from checker.solver.methods.floor.nodal_loads import halved
from checker.solver.methods.floor.restraints import SlabSupports
from checker.solver.methods.floor.slab_mesh import SlabMesh

# Near a singular point, a moment is its mean over the averaging width across the bars, and this share of it
# along them.
_ALONG_BARS = 0.2

# The second and fourth are Gauss points, where a cubic's curvature is most accurate.
_STATIONS = 0.5 + np.array([-0.5, -(12**-0.5), 0.0, 12**-0.5, 0.5])
_GAUSS = np.array([False, True, False, True, False])


class SlabFields:
    """One slab's solved moments and deflections, by station along x, station along y and loading."""

    def __init__(self, mesh: SlabMesh, u: Floats, singular: Sequence[Point]) -> None:
        self.mesh = mesh
        self.u = u
        self.stations = [(x[:-1, None] + np.diff(x)[:, None] * _STATIONS).ravel() for x in mesh.lines]
        self.gauss = [np.tile(_GAUSS, len(lines) - 1) for lines in mesh.lines]
        self.solid = mesh.solid.repeat(len(_STATIONS), axis=0).repeat(len(_STATIONS), axis=1)
        self.width = averaging_width(mesh.slab.panel)
        xs, ys = mesh.lines
        self.outline = Rect(xs[0], xs[-1], ys[0], ys[-1])
        points = [Rect.at(point) for point in singular if Rect.at(point).shared_with(self.outline)]
        # The mean holds within half a width of a singular point, and fades out by a whole one.
        self.blend = np.clip(2 - 2 * self._distances(points), 0.0, 1.0)

    def effects(
        self, supports: SlabSupports, weights: Floats
    ) -> tuple[dict[str, Floats], list[Floats], list[Diagram]]:
        """The fields of Effects, the hogging that the edges do not cover, and the diagrams."""
        slab = self.mesh.slab
        D = self.mesh.D
        poisson = slab.panel.poisson
        curvatures = self._derivative(2, 0), self._derivative(0, 2)
        effects: dict[str, Floats] = {}
        inner, diagrams = [], []
        for axis, name in enumerate(AXES):
            raw = -D * (curvatures[axis] + poisson * curvatures[1 - axis])
            shares = (_ALONG_BARS, 1.0) if axis == 0 else (1.0, _ALONG_BARS)
            moments = along(axis, self._averaged(raw, shares))
            effects[name] = largest(moments[self.gauss[axis]])
            for edge in ENDS[name]:
                _, end = SIDES[edge]
                if edge in supports.restrained:
                    effects[edge] = largest(-moments[end])
                else:
                    effects[edge] = applied_hogging(slab.loadings, edge)
            # Beside a fixed side, Poisson's ratio gives hogging in bars that do not bend, and need no steel.
            bending = along(axis, self._averaged(-D * curvatures[axis], shares))
            at_ends = [effects[edge] for edge in ENDS[name]]
            diagrams.append(self._diagram(axis, moments, -np.maximum(moments, bending), at_ends))
            opening_corners = [
                Rect.at(corner) for rect in slab.openings for corner in placed(slab, rect).corners
            ]
            at_openings = self._hogging(axis, moments, opening_corners)
            covered = np.maximum(*(effects[edge] for edge in ENDS[name])) + NOISE * effects[name]
            at_props = self._hogging(axis, moments, supports.props[axis])
            inner.append(np.maximum(at_props, np.where(at_openings > covered, at_openings, 0.0)))
        twists = self._averaged(D * (1 - poisson) * self._derivative(1, 1), (1.0, 1.0))
        w = slab.EI * self._derivative(0, 0)
        effects["twist"] = largest(np.abs(twists))
        effects["deflection"] = largest(np.abs(w))
        effects["modal_deflection"] = rayleigh(weights, w[np.ix_(*self.gauss)])
        return effects, inner, diagrams

    def _diagram(self, axis: int, sagging: Floats, hogging: Floats, at_ends: Sequence[Floats]) -> Diagram:
        read = self.gauss[axis].copy()
        read[[0, -1]] = True
        positions = self.stations[axis][read] - self.stations[axis][0]
        # The ends lie on the supports, where a cubic's curvature is least accurate.
        sagging = sagging[read]
        sagging[[0, -1]] = np.minimum(sagging[[0, -1]], sagging[[1, -2]])
        return diagram_of(positions, sagging, hogging[read], at_ends)

    def _hogging(self, axis: int, moments: Floats, places: Sequence[Rect]) -> Floats:
        start, end = extent(self.outline, axis)
        inside = [rect for rect in places if start + TOLERANCE < extent(rect, axis)[0] < end - TOLERANCE]
        return largest(-moments[along(axis, self._distances(inside) < 1 - 1e-7)])

    def _derivative(self, by_x: int, by_y: int) -> Floats:
        """A derivative of the deflection at the stations; zero where there is no concrete."""
        xs, ys = self.mesh.lines
        in_y = _sampled(ys, by_y, self.u.swapaxes(0, 1))
        values = _sampled(xs, by_x, in_y.swapaxes(0, 1))
        values[~self.solid] = 0.0
        return values

    def _distances(self, rects: Sequence[Rect]) -> Floats:
        """From each station to the nearest rectangle, along x or y whichever is more, in averaging widths."""
        distances = np.full(self.solid.shape, np.inf)
        x, y = self.stations
        for rect in rects:
            dx, dy = np.maximum(rect.x0 - x, x - rect.x1), np.maximum(rect.y0 - y, y - rect.y1)
            rows, columns = dx < 2 * self.width, dy < 2 * self.width
            near = np.ix_(rows, columns)
            distances[near] = np.minimum(distances[near], np.maximum.outer(dx[rows], dy[columns]))
        return np.where(self.solid, distances / self.width, np.inf)

    def _averaged(self, values: Floats, shares: tuple[float, float]) -> Floats:
        """The values, averaged near singular points. Smooth peaks are left alone."""
        near = self.blend > 0
        if not near.any():
            return values
        rows, columns = near.any(axis=1), near.any(axis=0)
        in_x, in_y = self._windows(0, shares[0])[rows], self._windows(1, shares[1])[columns]
        gauss = np.ix_(*self.gauss)
        chosen = near[np.ix_(rows, columns)]
        totals = in_y @ np.tensordot(in_x, values[gauss], 1)
        areas = in_x @ self.solid[gauss] @ in_y.T
        values[near] += self.blend[near][:, None] * (totals[chosen] / areas[chosen][:, None] - values[near])
        return values

    def _windows(self, axis: int, share: float) -> Floats:
        """How much of each half element, for which a Gauss point stands, lies in each station's window."""
        centres, reach = self.stations[axis][:, None], share * self.width / 2
        return np.diff(np.clip(halved(self.mesh.lines[axis]), centres - reach, centres + reach), axis=1)


def _sampled(lines: Floats, derivative: int, values: Floats) -> Floats:
    """From values and slopes at the lines, along the first index, to a derivative at the stations."""
    by_segment = values[2 * np.arange(len(lines) - 1)[:, None] + np.arange(4)]
    shapes = cubics.shapes(np.diff(lines), _STATIONS, derivative)
    return np.asarray(shapes @ by_segment.reshape(len(shapes), 4, -1)).reshape(-1, *values.shape[1:])
