"""Ribs that run one way in a meshed slab, each as a beam that carries all the load over it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE
from checker.model.words import Message
from checker.solver.combinations import Combination
from checker.solver.fem.cubics import Floats
from checker.solver.layout import ALONG_SIDE
from checker.solver.methods.meshed.fields import Fields, along_direction
from checker.solver.methods.meshed.kernel.loads import in_units
from checker.solver.methods.meshed.kernel.model import LineLoad, Load, Patch, Pressure, rectangle
from checker.solver.methods.meshed.rims import Rim
from checker.solver.systems.joists import cross_ribs_surplus

_CELLS = 60
_MOST_RIBS = 80


class RibEffects(NamedTuple):
    """The worst rib's effects, a metre of width."""

    sagging: float
    # Times EI.
    deflection: float
    modal: float
    # In the ribs themselves, at the sides that they end on.
    hogging: dict[Rim, float]
    shears: dict[Rim, float]
    # The hogging of a rib that carries a wall or a point load, and shares none of it with the next.
    unshared: dict[Rim, float]
    # The span that is to the largest deflection as the most bent rib's is to its own.
    span: float


class _Rib(NamedTuple):
    """One span of a rib. Arrays are by loading, last."""

    ends: tuple[Rim | None, Rim | None]
    length: float
    # Sagging positive, at the bounds of its cells.
    moments: Floats
    deflections: Floats
    reactions: tuple[Floats, Floats]
    # On its cells.
    forces: Floats
    # The hogging at each end. Under a concentrated load, a clamp takes that of a beam by itself.
    unshared: Floats
    # Twice the length of one that projects.
    span: float


class Ribs:
    """The ribs of a slab. Their ends hog as the plate does there, and statics gives all the rest."""

    def __init__(self, fields: Fields) -> None:
        self.fields, layout = fields, fields.layout
        assert layout.slab.ribs is not None
        self.spacing = layout.slab.ribs.spacing_along(layout.main_axis)
        angle = fields.angle + (math.pi / 2 if layout.main_axis == "y" else 0.0)
        self.direction = np.array([math.cos(angle), math.sin(angle)])
        self.across = np.array([-self.direction[1], self.direction[0]])
        self._loads: dict[Load, Floats] = fields.actions.unit_loads(fields.region)
        self._surplus = cross_ribs_surplus(layout, layout.slab.ribs, fields.slab.norm)
        self._ribs = [self._as_beam(start, end) for start, end in self._spans()]

    def effects(self, name: Combination) -> RibEffects:
        fields = self.fields
        arrangements = fields.arrangements[name]
        for_span = fields.actions.of(name, fields.region, fields.actions.unclamping[fields.region])
        for_shear = fields.actions.for_shear(name, fields.region)
        uniform = fields.slab.cases[name][0].uniform
        hogging: dict[Rim, float] = {}
        shears: dict[Rim, float] = {}
        unshared: dict[Rim, float] = {}
        sagging = deflection = modal = slope = 0.0
        for rib in self._ribs:
            # Cross ribs bend a span more than their mean weight does, and a rib that projects no more.
            surplus, x = self._surplus * (rib.span == rib.length), np.linspace(0.0, rib.length, _CELLS + 1)
            sagging = max(sagging, (for_span.largest(rib.moments) + surplus * x * (rib.length - x) / 2).max())
            own = arrangements.largest(rib.deflections).max() * (1 + surplus / uniform if surplus else 1.0)
            deflection, slope = max(deflection, own), max(slope, own / rib.span)
            modal = max(modal, _modal(rib, fields.actions.plain[name]))
            first, last = rib.unshared + rib.moments[[0, -1]]
            couples = (first - last) / rib.length, (last - first) / rib.length
            for end, rim in enumerate(rib.ends):
                if rim and rim.is_supported:
                    reactions = np.array([rib.reactions[end], rib.reactions[end] + couples[end]])
                    _keep_largest(shears, rim, max(each.largest(reactions).max() for each in for_shear))
                    _keep_largest(hogging, rim, arrangements.largest(-rib.moments[-end]))
                    if (first.any(), last.any())[end]:
                        _keep_largest(unshared, rim, arrangements.largest(rib.unshared[end]))
        span = deflection / slope if slope else fields.layout.span
        return RibEffects(float(sagging), float(deflection), modal, hogging, shears, unshared, float(span))

    def _spans(self) -> Iterator[tuple[Floats, Floats]]:
        """The ends of ribs all across the slab and under each concentrated load, cut at inner beams."""
        fields = self.fields
        corners = np.array(fields.layout.outline.points)
        origin, offsets = corners[0], (corners - corners[0]) @ self.across
        low, high = offsets.min(), offsets.max()
        count = min(math.ceil(2 * (high - low) / self.spacing), _MOST_RIBS)
        positions = [
            *np.linspace(low, high, count + 1)[1:-1],
            *(offsets - 3 * TOLERANCE),
            *(offsets + 3 * TOLERANCE),
        ]
        for load in self._loads:
            if isinstance(load, Patch):
                positions.append((load.centre - origin) @ self.across)
        far = fields.area.length * self.direction
        beams = fields.props.buffer(1e-6)
        for position in np.unique(np.round(positions, 6)):
            through = origin + position * self.across
            line = shapely.LineString([through - far, through + far]).intersection(fields.area)
            cut = line.difference(beams)
            for part in shapely.get_parts(cut if cut.length > 0.9 * line.length else line):
                if part.length > self.spacing / 2:
                    ends = shapely.get_coordinates(part)[[0, -1]]
                    start, end = ends[np.argsort(ends @ self.direction)]
                    yield start, end

    def _as_beam(self, start: Floats, end: Floats) -> _Rib:
        length = math.dist(start, end)
        ends = self._rim_at(start), self._rim_at(end)
        is_held = [self._is_held(point, rim) for point, rim in zip((start, end), ends, strict=True)]
        x = np.linspace(0.0, length, _CELLS + 1)
        on_cells = (self._on_cells(load, start, x)[:, None] * values for load, values in self._loads.items())
        forces = np.asarray(sum(on_cells))
        middles = (x[1:] + x[:-1]) / 2
        # The moment of the loads between the start and each point.
        from_start = (x[:, None] - middles).clip(min=0.0) @ forces
        first, last = (self._end_hogging(*each) for each in zip((start, end), ends, is_held, strict=True))
        total = np.sum(forces, axis=0)
        if all(is_held):
            reaction = (from_start[-1] + first - last) / length
        elif is_held[0] and self._is_restrained(start, ends[0]):
            reaction = total
            first = last + total * length - from_start[-1]
        elif is_held[1] and self._is_restrained(end, ends[1]):
            reaction = np.zeros_like(total)
        else:
            x_at, y_at = (start + end) / 2
            raise Missing(Message("solver.rib_unsupported", x=round(float(x_at), 2), y=round(float(y_at), 2)))
        moments = reaction * x[:, None] - first - from_start
        curvatures = (moments[1:] + moments[:-1]) / 2 * length / _CELLS
        w = -(x[:, None] - middles).clip(min=0.0) @ curvatures
        if all(is_held):
            w -= w[-1] * x[:, None] / length
        elif is_held[1]:
            w += (x[:, None] - length) * curvatures.sum(axis=0) - w[-1]
        unshared = -moments[[0, -1]]
        clamps = [bool(rim and rim.is_clamped) for rim in ends]
        if all(is_held) and any(clamps) and self._carries_patch(start, x):
            unshared[clamps] = _fixed_end_moments(middles / length, clamps) @ forces * length
        span = length if all(is_held) else 2 * length
        return _Rib(ends, length, moments, w, (reaction, total - reaction), forces, unshared, span)

    def _carries_patch(self, start: Floats, x: Floats) -> bool:
        patches = (load for load, values in self._loads.items() if isinstance(load, Patch) and values.any())
        return any(self._on_cells(load, start, x).any() for load in patches)

    def _rim_at(self, point: Floats) -> Rim | None:
        crossed = (rim for rim in self.fields.rims if abs(self.direction @ rim.side.inward) > ALONG_SIDE)
        near = (rim for rim in crossed if rim.distances(point) <= 2 * TOLERANCE)
        return min(near, key=lambda rim: float(rim.distances(point)), default=None)

    def _is_held(self, point: Floats, rim: Rim | None) -> bool:
        if rim is None:
            return True
        return rim.is_supported or bool(self.fields.props.distance(shapely.Point(point)) <= 2 * TOLERANCE)

    def _is_restrained(self, point: Floats, rim: Rim | None) -> bool:
        if rim is None:
            return True
        along = rim.coordinates(point)[0]
        return any(low - self.spacing <= along <= high + self.spacing for low, high in rim.restrained)

    def _end_hogging(self, point: Floats, rim: Rim | None, is_held: bool) -> Floats:
        fields = self.fields
        hogging = np.zeros(fields.moments.shape[-1])
        if is_held and self._is_restrained(point, rim):
            nearest = np.hypot(*(fields.points - point).T).argmin()
            return np.asarray(-along_direction(fields.moments[[nearest]], tuple(self.direction))[0])
        for load, values in self._loads.items():
            if isinstance(load, LineLoad) and rim and load.start == rim.side.start:
                hogging += values
        return hogging

    def _on_cells(self, load: Load, start: Floats, x: Floats) -> Floats:
        """A unit load's force on each cell of a rib, a metre of width."""
        if isinstance(load, Pressure):
            forces = np.diff(x)
            if load.within:
                middles = start + (x[1:] + x[:-1])[:, None] / 2 * self.direction
                forces = forces * shapely.contains_xy(
                    shapely.union_all(list(map(shapely.Polygon, load.within))), *middles.T
                )
            return np.asarray(forces)
        if isinstance(load, LineLoad):
            return self._of_railing(load, start, x)
        ring = rectangle(load.centre, (max(load.size[0], 1e-4), max(load.size[1], 1e-4)), load.angle)
        own = shapely.Polygon((np.array(ring) - start) @ np.stack([self.direction, self.across], axis=1))
        # What stands just past a rib's end, such as a railing, is on its last cell.
        bounds = np.r_[-self.spacing / 2, x[1:-1], x[-1] + self.spacing / 2]
        band = shapely.box(bounds[0], -self.spacing / 2, bounds[-1], self.spacing / 2)
        if not own.intersects(band):
            return np.zeros(_CELLS)
        cells = shapely.box(bounds[:-1], -self.spacing / 2, bounds[1:], self.spacing / 2)
        return np.asarray(shapely.area(shapely.intersection(cells, own)) / own.area / self.spacing)

    def _of_railing(self, load: LineLoad, start: Floats, x: Floats) -> Floats:
        """A unit moment on a side along the ribs presses on the rib there, as the next one holds it back."""
        side = np.subtract(load.end, load.start)
        if abs(side @ self.across) > ALONG_SIDE * math.hypot(*side):
            return np.zeros(_CELLS)
        (line, force), _ = in_units(load._replace(force=1 / self.spacing))
        return force * self._on_cells(line, start, x)


def _fixed_end_moments(shares: Floats, clamps: list[bool]) -> Floats:
    """The hogging at each clamped end of a beam of unit length, for a unit force at each share of it."""
    first, last = shares * (1 - shares) ** 2, shares**2 * (1 - shares)
    if all(clamps):
        return np.array([first, last])
    return np.array([first + last / 2, last + first / 2])[clamps]


def _modal(rib: _Rib, loading: int) -> float:
    """Rayleigh's ∫p·w² / ∫p·w of one rib."""
    w = np.abs(rib.deflections[1:, loading] + rib.deflections[:-1, loading]) / 2
    work = rib.forces[:, loading] * w
    return float(work @ w / work.sum()) if work.sum() > 0 else 0.0


def _keep_largest(by_rim: dict[Rim, float], rim: Rim, value: Floats) -> None:
    by_rim[rim] = max(by_rim.get(rim, 0.0), float(value))
