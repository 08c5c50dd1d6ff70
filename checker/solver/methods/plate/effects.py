"""Moments and deflections, read from a plate's deflected shape."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from checker.model.result import MomentField
from checker.model.terms import BAR_AXIS, EDGES, Edge
from checker.solver.methods.plate.knots import CORNER_ZONE
from checker.solver.methods.plate.peaks import line_peak, surface_peak
from checker.solver.methods.plate.rayleigh import modal_deflections
from checker.solver.methods.plate.ritz import STATION, Shape, deflect
from checker.solver.methods.plate.splines import Array
from checker.solver.panel import Effects, Loading, Panel

Centre = tuple[float, float, float]


def solve_plate(panel: Panel, loadings: Sequence[Loading]) -> list[Effects]:
    """The largest effects of each loading, anywhere but within CORNER_ZONE of a singular corner."""
    # Uniform loads scale from one solution, and the rest are solved together.
    general = list(dict.fromkeys(load for load in loadings if load.patches or load.lines or load.uniform < 0))
    solved = dict(zip(general, _peaks(deflect(panel, general), general), strict=True)) if general else {}
    unit, short = _unit_panel(panel)
    return [solved.get(load) or _scaled(_under_unit_load(unit)[0], load.uniform, short) for load in loadings]


def plate_field(panel: Panel, loading: Loading, stations: int = 21) -> MomentField:
    shape = deflect(panel, [loading])
    even = np.linspace(0, 1, stations)
    mx, my, _, _ = _fields(shape, 0, shape.x.splines.at(even), shape.y.splines.at(even))
    for first, second in shape.corners:
        # A singular corner shows the moments at the rim of its zone, diagonally inwards.
        zone = CORNER_ZONE * min(panel.lx, panel.ly)
        i, j = STATION[first], STATION[second]
        x, y = np.array([abs(i + zone / panel.lx)]), np.array([abs(j + zone / panel.ly)])
        rim = _fields(shape, 0, shape.x.splines.at(x), shape.y.splines.at(y))
        mx[i, j], my[i, j] = rim[0].item(), rim[1].item()
    return MomentField((even * panel.lx).tolist(), (even * panel.ly).tolist(), mx.tolist(), my.tolist())


def plate_centre(panel: Panel, loading: Loading) -> Centre:
    """Mx, My and the deflection times EI at the centre, which is what printed tables give."""
    if loading.patches or loading.lines:
        return _at_centre(deflect(panel, [loading]))
    unit, short = _unit_panel(panel)
    mx, my, w = _under_unit_load(unit)[1]
    moment = loading.uniform * short**2
    return mx * moment, my * moment, w * moment * short**2


def _at_centre(shape: Shape) -> Centre:
    mx, my, _, w = _fields(shape, 0, shape.x.centre, shape.y.centre)
    return mx.item(), my.item(), w.item() * (1 - shape.panel.poisson**2)


def _unit_panel(panel: Panel) -> tuple[Panel, float]:
    """The same shape with a short span of 1, and the short span."""
    short = min(panel.lx, panel.ly)
    return Panel(panel.lx / short, panel.ly / short, panel.supports, panel.poisson), short


def _scaled(unit: Effects, uniform: float, short: float) -> Effects:
    x, y, west, east, south, north, twist, deflection, modal = unit
    m, w = uniform * short**2, uniform * short**4
    return Effects(
        x * m, y * m, west * m, east * m, south * m, north * m, twist * m, deflection * w, modal * w
    )


@lru_cache(maxsize=32768)
def _under_unit_load(panel: Panel) -> tuple[Effects, Centre]:
    loadings = [Loading(1.0)]
    shape = deflect(panel, loadings)
    return _peaks(shape, loadings)[0], _at_centre(shape)


def _peaks(shape: Shape, loadings: Sequence[Loading]) -> list[Effects]:
    modal = modal_deflections(shape, loadings)
    return [_largest(shape, index, loading, modal[index]) for index, loading in enumerate(loadings)]


def _fields(shape: Shape, index: int, x: Array, y: Array) -> tuple[Array, Array, Array, Array]:
    """Mx, My, |Mxy| and D·w, given each axis's functions as [derivative, point, function]."""
    lx, ly, _, nu = shape.panel
    value, slope, curvature = x @ shape.amplitudes[index]
    bend_x = (curvature * (-1 / lx**2)) @ y[0].T
    bend_y = (value * (-1 / ly**2)) @ y[2].T
    twist = (slope * ((1 - nu) / (lx * ly))) @ y[1].T
    return bend_x + nu * bend_y, bend_y + nu * bend_x, abs(twist), value @ y[0].T


def _largest(shape: Shape, index: int, loading: Loading, modal: float) -> Effects:
    x, y = shape.x.stations, shape.y.stations
    mx, my, twist, w = _fields(shape, index, shape.x.sampled, shape.y.sampled)
    hogging = [_hogging(shape, loading, edge, mx if BAR_AXIS[edge] == "x" else my.T) for edge in EDGES]
    for first, second in shape.corners:
        for field in mx, my, twist:
            field[STATION[first], STATION[second]] = -np.inf
    to_beam_stiffness = 1 - shape.panel.poisson**2
    return Effects._make(
        (
            surface_peak(mx, x, y),
            surface_peak(my, x, y),
            *hogging,
            surface_peak(twist, x, y),
            surface_peak(w, x, y) * to_beam_stiffness,
            modal * to_beam_stiffness,
        )
    )


def _hogging(shape: Shape, loading: Loading, edge: Edge, moments: Array) -> float:
    """`moments` is indexed across the edge first."""
    support = shape.panel.supports.at(edge)
    if support == "simple":
        return 0.0
    if support == "free":
        return max(0.0, sum(line.moment for line in loading.lines if line.edge == edge))
    values = -moments[STATION[edge]]
    for corner in shape.corners:
        if edge in corner:
            values[STATION[corner[1 - corner.index(edge)]]] = -np.inf
    return line_peak(values, (shape.y if BAR_AXIS[edge] == "x" else shape.x).stations)
