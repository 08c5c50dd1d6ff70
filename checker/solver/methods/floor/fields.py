"""A slab's moments and deflections, read at five stations each way in every element."""

from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.model.geometry import TOLERANCE, Interval, Point, Rect
from checker.model.terms import AXES, EDGES, ENDS, OPPOSITE, Edge
from checker.solver.fem import cubics
from checker.solver.fem.cubics import Floats, Mask
from checker.solver.fem.grid import SIDES, along, extent, size
from checker.solver.fem.parts import Diagram
from checker.solver.fem.reductions import (
    NOISE,
    applied_hogging,
    averaging_width,
    diagram_of,
    junction_width,
    largest,
    rayleigh,
    root_width,
)
from checker.solver.methods.floor.geometry import (
    clamped_corners,
    cutout_sides,
    edge_line,
    inner_corners,
    placed,
    unsupported_corners,
)
from checker.solver.methods.floor.nodal_loads import halved
from checker.solver.methods.floor.restraints import SlabSupports
from checker.solver.methods.floor.slab_mesh import SlabMesh

# Near a singular point, a moment is its mean over the averaging width across the bars, and this share of it
# along them.
_ALONG_BARS = 0.2
# The positions along a root at which its mean is taken.
_ROOT_WINDOWS = 41
# The points each way, edges included, at which the influence of live loads is read.
_SAMPLES = 5

# The second and fourth are Gauss points, where a cubic's curvature is most accurate.
_STATIONS = 0.5 + np.array([-0.5, -(12**-0.5), 0.0, 12**-0.5, 0.5])
_GAUSS = np.array([False, True, False, True, False])


class MeanHogging(NamedTuple):
    """A stretch of an edge, and the averaged moment that stands for its peak in each loading."""

    # The axis of the bars that cross it.
    axis: int
    stretch: Rect
    moment: Floats


class Reading(NamedTuple):
    """What is read from a slab's fields. The last index of each array is the loading."""

    # The fields of Effects.
    effects: dict[str, Floats]
    # The hogging that the edges do not cover: over inner supports by axis, and beside each opening.
    inner_hogging: list[Floats]
    opening_hogging: list[Floats]
    diagrams: list[Diagram]


class SlabFields:
    """One slab's solved moments and deflections, by station along x, station along y and loading."""

    def __init__(self, mesh: SlabMesh, u: Floats, supports: SlabSupports, singular: Sequence[Point]) -> None:
        self.mesh = mesh
        self.u = u
        self.supports = supports
        self.stations = [(x[:-1, None] + np.diff(x)[:, None] * _STATIONS).ravel() for x in mesh.lines]
        self.gauss = [np.tile(_GAUSS, len(lines) - 1) for lines in mesh.lines]
        self.solid = mesh.solid.repeat(len(_STATIONS), axis=0).repeat(len(_STATIONS), axis=1)
        self.width = averaging_width(mesh.slab.panel)
        xs, ys = mesh.lines
        self.outline = Rect(xs[0], xs[-1], ys[0], ys[-1])
        self.singular = [point for point in singular if Rect.at(point).shared_with(self.outline)]

    def sampled(self) -> Floats:
        """The moments on a coarse grid and where the first loading peaks, as [axis, point, loading]."""
        grid = [
            np.abs(stations[:, None] - np.linspace(stations[0], stations[-1], _SAMPLES)).argmin(axis=0)
            for stations in self.stations
        ]
        by_axis = []
        for axis in (0, 1):
            moments = self._moments(axis)
            first = moments[..., 0]
            peaks = [moments[np.unravel_index(at, first.shape)] for at in (first.argmax(), first.argmin())]
            by_axis.append(np.vstack([*peaks, *moments[np.ix_(*grid)]]))
        return np.array(by_axis)

    def roots(self, residuals: Floats) -> list[MeanHogging]:
        """The slab's roots, each with its largest mean moment over the root's averaging width."""
        found = []
        for edge in self.mesh.slab.roots:
            if edge in self.supports.restrained:
                start, stop = self._restrained_extent(edge)
                width = root_width(self.mesh.slab.panel, edge)
                hogging = self._passed_on(edge, residuals)
                moment = self._largest_mean(edge, hogging, np.linspace(start, stop, _ROOT_WINDOWS), width)
                found.append(MeanHogging(SIDES[edge][0], self._stretch(edge, start, stop), moment))
        return found

    def junctions(self, points: Sequence[Point]) -> list[MeanHogging]:
        """The mean moment around each of the points that is on a restrained edge, and clear of walls."""
        slab, found = self.mesh.slab, []
        for point in points:
            around = Rect.at(point).grown(self.width / 2)
            if any(map(around.shared_with, self._loaded)):
                continue
            for edge in EDGES:
                if edge not in self.supports.restrained:
                    continue
                stretch = self._stretch(edge, *self._restrained_extent(edge))
                if Rect.at(point).shared_with(stretch):
                    axis, end = SIDES[edge]
                    hogging = -along(axis, self._moments(axis))[end, self.gauss[1 - axis]]
                    centre = np.array([point[1 - axis]])
                    moment = self._largest_mean(edge, hogging, centre, junction_width(slab.panel))
                    found.append(MeanHogging(axis, self._stretch(edge, *extent(around, 1 - axis)), moment))
        return found

    def beside_cutout(self, means: Sequence[MeanHogging]) -> list[MeanHogging]:
        """Those of the neighbours' junction means that lie on a side of the cut-out, clear of walls."""
        sides = cutout_sides(self.mesh.slab).values()
        return [
            mean
            for mean in _lying_on(means, sides)
            if not any(map(mean.stretch.grown(self.width / 2).shared_with, self._loaded))
        ]

    @cached_property
    def _loaded(self) -> set[Rect]:
        """Where the walls and point loads stand."""
        slab = self.mesh.slab
        return {placed(slab, Rect(*patch[:4])) for loading in slab.loadings for patch in loading.patches}

    def _passed_on(self, edge: Edge, residuals: Floats) -> Floats:
        """An edge's hogging by half element, from the nodal moments.

        They balance the load exactly, where curvatures miss part of a singular peak.
        """
        axis, end = SIDES[edge]
        nodal = (-1 if end else 1) * along(axis, residuals)[2 * end + 1, ::2]
        lengths = np.diff(halved(self.mesh.lines[1 - axis])) * self._restrained_halves(edge)
        nodes = (np.arange(len(lengths)) + 1) // 2
        tributary = np.bincount(nodes, lengths)
        return np.asarray(nodal[nodes] / np.where(tributary > 0, tributary, np.inf)[nodes, None])

    def _restrained_halves(self, edge: Edge) -> Mask:
        segments = np.arange(len(self.mesh.lines[1 - SIDES[edge][0]]) - 1)
        return np.isin(segments, self.supports.restrained[edge]).repeat(2)

    def _restrained_extent(self, edge: Edge) -> Interval:
        lines, segments = self.mesh.lines[1 - SIDES[edge][0]], self.supports.restrained[edge]
        return lines[min(segments)], lines[max(segments) + 1]

    def _stretch(self, edge: Edge, start: float, stop: float) -> Rect:
        axis, end = SIDES[edge]
        at = self.mesh.lines[axis][end]
        return Rect(start, stop, at, at) if axis else Rect(at, at, start, stop)

    def _largest_mean(self, edge: Edge, hogging: Floats, centres: Floats, width: float) -> Floats:
        """The largest mean of an edge's hogging by half element, in windows kept to where it is restrained.

        Only the restrained length counts, so a mean times that length is the whole moment in its window.
        """
        lines = self.mesh.lines[1 - SIDES[edge][0]]
        start, stop = self._restrained_extent(edge)
        width = min(width, stop - start)
        starts = (centres[:, None] - width / 2).clip(start, stop - width)
        windows = np.diff(np.clip(halved(lines), starts, starts + width), axis=1)
        windows *= self._restrained_halves(edge)
        windows = windows[windows.any(axis=1)]
        if not len(windows):
            return largest(hogging)
        return largest(windows @ hogging / windows.sum(axis=1, keepdims=True))

    def read(self, weights: Floats, means: Sequence[MeanHogging], junctions: Sequence[Point]) -> Reading:
        """The slab's largest effects. `means` are at its junctions, and at the roots of the whole floor."""
        slab = self.mesh.slab
        reading = Reading({}, [], [np.zeros(len(slab.loadings)) for _ in slab.openings], [])
        for axis in (0, 1):
            self._read_bending(axis, [mean for mean in means if mean.axis == axis], junctions, reading)
        twists = self.mesh.D * (1 - slab.panel.poisson) * self._derivative(1, 1)
        twists = self._averaged(twists, (1.0, 1.0), self.singular + clamped_corners(slab))
        w = slab.EI * self._derivative(0, 0)
        reading.effects["twist"] = largest(np.abs(twists))
        reading.effects["deflection"] = largest(np.abs(w))
        reading.effects["modal_deflection"] = rayleigh(weights, w[np.ix_(*self.gauss)])
        return reading

    def _read_bending(
        self, axis: int, means: Sequence[MeanHogging], junctions: Sequence[Point], reading: Reading
    ) -> None:
        slab, name, effects = self.mesh.slab, AXES[axis], reading.effects
        shares = (_ALONG_BARS, 1.0) if axis == 0 else (1.0, _ALONG_BARS)
        moments = along(axis, self._averaged(self._moments(axis), shares, self.singular))
        bending = along(axis, self._averaged(self._moments(axis, poisson=0.0), shares, self.singular))
        sagging = self._levelled_sagging(axis, moments, junctions)
        effects[name] = largest(sagging[self.gauss[axis]])
        over_props = self._levelled_at_cutout(axis, -moments, means)
        on_edges = _lying_on(means, [edge_line(slab, edge) for edge in ENDS[name]])
        hogging = self._levelled(axis, over_props, on_edges)
        for edge in ENDS[name]:
            if edge in self.supports.restrained:
                shared = [mean.moment for mean in _lying_on(means, [edge_line(slab, edge)])]
                effects[edge] = np.max([largest(hogging[SIDES[edge][1]]), *shared], axis=0)
            else:
                effects[edge] = applied_hogging(slab.loadings, edge)
        # Beside a fixed side, Poisson's ratio gives hogging in bars that do not bend, and need no steel.
        hogging = np.minimum(hogging, -bending)
        at_ends = [effects[edge] for edge in ENDS[name]]
        reading.diagrams.append(self._diagram(axis, sagging, hogging, at_ends))
        for number, opening in enumerate(slab.openings):
            # An edge's mean counts on bars that an opening cuts, so it does not stand for the moments there.
            unlevelled = np.maximum(np.minimum(-moments, -bending), self._on_net_sections(axis, opening))
            beside = self._beyond_top_bars(axis, unlevelled, placed(slab, opening), effects)
            reading.opening_hogging[number] = np.maximum(reading.opening_hogging[number], beside)
        inner = self._hogging(axis, over_props, self.supports.props[axis])
        if None in self.supports.restrained:
            held = [line for edge, line in cutout_sides(slab).items() if edge not in slab.free_in_cutout]
            inner = np.max([inner, *(mean.moment for mean in _lying_on(means, held))], axis=0)
        for corner in unsupported_corners(slab):
            inner = np.maximum(inner, self._beyond_top_bars(axis, hogging, Rect.at(corner), effects))
        reading.inner_hogging.append(inner)

    def _moments(self, axis: int, poisson: float | None = None) -> Floats:
        """The moments in the bars along an axis, sagging positive."""
        if poisson is None:
            poisson = self.mesh.slab.panel.poisson
        D = self.mesh.D * self.mesh.slab.orthotropy[axis]
        return -D * (self._curvatures[axis] + poisson * self._curvatures[1 - axis])

    @cached_property
    def _curvatures(self) -> tuple[Floats, Floats]:
        return self._derivative(2, 0), self._derivative(0, 2)

    def _levelled(self, axis: int, hogging: Floats, means: Sequence[MeanHogging]) -> Floats:
        """The hogging, with its peaks beside each stretch cut down to the mean. The largest mean prevails."""
        across = self.stations[1 - axis]
        ceiling = np.full(hogging.shape, -np.inf)
        for mean in means:
            start, stop = extent(mean.stretch, 1 - axis)
            rows = np.abs(self.stations[axis] - extent(mean.stretch, axis)[0]) <= self.width
            # A peak at the end of a stretch spills over onto the edge beyond it.
            band = np.ix_(rows, (across >= start - self.width / 2) & (across <= stop + self.width / 2))
            ceiling[band] = np.maximum(ceiling[band], mean.moment)
        return np.where(np.isinf(ceiling), hogging, np.minimum(hogging, ceiling))

    def _levelled_at_cutout(self, axis: int, hogging: Floats, means: Sequence[MeanHogging]) -> Floats:
        """The hogging, levelled along the cut-out's sides.

        The inner corner and other props hog on their own account, which no neighbour's mean stands for.
        """
        slab = self.mesh.slab
        sides = cutout_sides(slab).values()
        on_sides = _lying_on(means, sides)
        if not on_sides:
            return hogging
        props = [prop for prop in self.supports.props[axis] if not any(map(prop.shared_with, sides))]
        kept = along(axis, self._distances([*props, *map(Rect.at, inner_corners(slab))]) < 1)
        return np.where(kept[..., None], hogging, self._levelled(axis, hogging, on_sides))

    def _levelled_sagging(self, axis: int, moments: Floats, junctions: Sequence[Point]) -> Floats:
        """The moments, with the sagging beside each junction on a restrained edge cut down to its mean.

        A slab that its neighbour lifts sags over the support that holds it down, without bound at the corner.
        """
        slab, sagging = self.mesh.slab, moments.copy()
        stations, across = self.stations[axis], self.stations[1 - axis]
        reach = junction_width(slab.panel)
        openings = [placed(slab, opening) for opening in slab.openings]
        for edge, point in product(ENDS[AXES[axis]], junctions):
            line = edge_line(slab, edge)
            if edge not in self.supports.restrained or not Rect.at(point).shared_with(line):
                continue
            band = line.grown(self.width).shared_with(Rect.at(point).grown(reach))
            if band is None or any(map(band.shared_with, [*self._loaded, *openings])):
                continue
            end = SIDES[edge][1]
            depths = self._windows(axis, 1.0)[end]
            beside = along(axis, self._moments(axis)[np.ix_(*self.gauss)])
            by_half = np.tensordot(depths / depths.sum(), beside, 1)
            mean = self._largest_mean(edge, by_half, np.array([point[1 - axis]]), reach)
            rows = np.abs(stations - stations[end]) <= self.width / 2
            near = np.ix_(rows, np.abs(across - point[1 - axis]) <= reach)
            sagging[near] = np.minimum(sagging[near], mean)
        return sagging

    def _on_net_sections(self, axis: int, opening: Rect) -> Floats:
        """The mean hogging over the concrete of each section through an opening, and zero elsewhere.

        Statics requires it, and a mean near a corner, which takes in wider sections too, may fall short.
        """
        start, stop = extent(placed(self.mesh.slab, opening), axis)
        rows = self.gauss[axis] & (self.stations[axis] > start) & (self.stations[axis] < stop)
        across = self.gauss[1 - axis]
        moments = along(axis, self._moments(axis))
        widths = along(axis, self.solid)[rows][:, across] * np.diff(halved(self.mesh.lines[1 - axis]))
        totals = np.einsum("ij,ijk->ik", widths, moments[rows][:, across])
        hogging = np.zeros_like(moments)
        hogging[rows] = (-totals / widths.sum(axis=1, keepdims=True).clip(min=TOLERANCE))[:, None]
        return hogging

    def _beyond_top_bars(self, axis: int, hogging: Floats, void: Rect, effects: dict[str, Floats]) -> Floats:
        """The hogging around a void, less what lies under an edge's top bars and is added to that edge's."""
        near = along(axis, self._distances([void]) < 1 - 1e-7)
        supports, stations = self.mesh.slab.panel.supports, self.stations[axis]
        uncovered = near.copy()
        for edge in ENDS[AXES[axis]]:
            if edge not in self.supports.restrained:
                continue
            # Top bars run to a free end, and else over about a quarter of the span.
            share = 1.0 if supports.at(OPPOSITE[edge]) == "free" else 0.25
            under_bars = np.abs(stations - stations[SIDES[edge][1]]) <= share * size(self.outline, axis)
            effects[edge] = np.maximum(effects[edge], largest(hogging[near & under_bars[:, None]]))
            uncovered[under_bars] = False
        beyond = largest(hogging[uncovered])
        return np.where(beyond > NOISE * effects[AXES[axis]], beyond, 0.0)

    def _diagram(self, axis: int, sagging: Floats, hogging: Floats, at_ends: Sequence[Floats]) -> Diagram:
        read = self.gauss[axis].copy()
        read[[0, -1]] = True
        positions = self.stations[axis][read] - self.stations[axis][0]
        # The ends lie on the supports, where a cubic's curvature is least accurate.
        sagging = sagging[read]
        sagging[[0, -1]] = np.minimum(sagging[[0, -1]], sagging[[1, -2]])
        return diagram_of(positions, sagging, hogging[read], at_ends)

    def _hogging(self, axis: int, hogging: Floats, places: Sequence[Rect]) -> Floats:
        start, end = extent(self.outline, axis)
        inside = [rect for rect in places if start + TOLERANCE < extent(rect, axis)[0] < end - TOLERANCE]
        return largest(hogging[along(axis, self._distances(inside) < 1 - 1e-7)])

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

    def _averaged(self, values: Floats, shares: tuple[float, float], points: Sequence[Point]) -> Floats:
        """The values, averaged near singular points. Smooth peaks are left alone."""
        # The mean holds within half a width of a singular point, and fades out by a whole one.
        blend = np.clip(2 - 2 * self._distances([Rect.at(point) for point in points]), 0.0, 1.0)
        near = blend > 0
        if not near.any():
            return values
        rows, columns = near.any(axis=1), near.any(axis=0)
        in_x, in_y = self._windows(0, shares[0])[rows], self._windows(1, shares[1])[columns]
        gauss = np.ix_(*self.gauss)
        chosen = near[np.ix_(rows, columns)]
        totals = in_y @ np.tensordot(in_x, values[gauss], 1)
        areas = in_x @ self.solid[gauss] @ in_y.T
        values[near] += blend[near][:, None] * (totals[chosen] / areas[chosen][:, None] - values[near])
        return values

    def _windows(self, axis: int, share: float) -> Floats:
        """How much of each half element, for which a Gauss point stands, lies in each station's window."""
        centres, reach = self.stations[axis][:, None], share * self.width / 2
        return np.diff(np.clip(halved(self.mesh.lines[axis]), centres - reach, centres + reach), axis=1)


def _lying_on(means: Sequence[MeanHogging], lines: Collection[Rect]) -> list[MeanHogging]:
    """The means that have some length on one of the lines."""
    return [mean for mean in means if any(_overlap(mean.stretch, line) for line in lines)]


def _overlap(stretch: Rect, rect: Rect) -> bool:
    """Whether some length of a stretch lies on a rectangle or line."""
    shared = stretch.shared_with(rect)
    return shared is not None and not shared.is_point


def _sampled(lines: Floats, derivative: int, values: Floats) -> Floats:
    """From values and slopes at the lines, along the first index, to a derivative at the stations."""
    by_segment = values[2 * np.arange(len(lines) - 1)[:, None] + np.arange(4)]
    shapes = cubics.shapes(np.diff(lines), _STATIONS, derivative)
    return np.asarray(shapes @ by_segment.reshape(len(shapes), 4, -1)).reshape(-1, *values.shape[1:])
