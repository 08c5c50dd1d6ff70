"""The stiffness method on a grid of ribs or strips."""

from collections.abc import Hashable, Sequence

import numpy as np

from checker.model.geometry import Point
from checker.model.terms import AXES, EDGES, ENDS, Edge
from checker.solver.fem.cubics import Floats, Ints, Mask
from checker.solver.fem.girders import nodes_of, require_footing
from checker.solver.fem.grid import SIDES, along
from checker.solver.fem.linear_system import Elements, Solve, Sparse, assemble, factorised
from checker.solver.fem.parts import Diagram, Family, Girder, PanelEffects, Unstable
from checker.solver.fem.reductions import (
    applied_hogging,
    averaging_width,
    by_loading,
    diagram_of,
    edge_forces,
    largest,
    rayleigh,
)
from checker.solver.methods.grillage.bar_family import GridBars, bar_elements
from checker.solver.methods.grillage.bar_grid import BarGrid, bar_grid
from checker.solver.methods.grillage.dissection import elimination_order
from checker.solver.panel import Loading, Panel

# The last grid's own stiffness and its solver. Worst cases and trials mostly solve the same grid again.
_last_factorised: dict[Hashable, tuple[Sparse, Solve]] = {}


def solve_grillage(
    panel: Panel,
    loadings: Sequence[Loading],
    bars: tuple[Family, Family],
    girders: Sequence[Girder] = (),
    columns: Sequence[Point] = (),
) -> list[PanelEffects]:
    """The effects of each loading on a panel.

    `bars` run along x, then along y. Deflections are times the EI of those along x.
    Girders keep their real spans and supports, but carry this panel's load only.
    """
    if not loadings:
        return []
    bars, girders = _in_proportion(bars, girders)
    grid = bar_grid(panel, bars, girders, columns)
    supports = _GridSupports(panel, grid)
    dofs = np.arange(supports.held.size).reshape(supports.held.shape)
    own = dofs[np.ix_(*grid.bar_indices)]
    shares = _load_shares(bars, grid)
    families = [GridBars(axis, bars[axis], grid.bars, own, shares[axis], loadings) for axis in (0, 1)]
    forces = np.zeros((dofs.size, len(loadings)))
    for family in families:
        family.add_loads(forces)
    model = (panel, bars, tuple(girders), tuple(columns))
    if (equations := _last_factorised.get(model)) is None:
        _last_factorised.clear()
        equations = _last_factorised[model] = _equations(grid, families, dofs, supports.held)
    slab, solve = equations
    u = solve(forces)

    effects: dict[str, Floats] = {}
    inner_hogging, diagrams = [], []
    for family, name in zip(families, AXES, strict=True):
        moments = family.moments(u) * supports.spanning(family.axis)[:, None, None]
        effects[name] = largest(_sagging(moments, family))
        for edge in ENDS[name]:
            end = SIDES[edge][1]
            hogging = largest(-moments[end, :, end])
            effects[edge] = hogging if supports.restrains(edge) else applied_hogging(loadings, edge)
        diagrams.append(_diagram(moments, family, [effects[edge] for edge in ENDS[name]]))
        either_side = np.minimum(moments[:-1, :, -1], moments[1:, :, 0])
        inner_hogging.append(largest(-either_side[supports.props(family.axis)[1:-1]]))
    effects["twist"] = np.maximum(*(largest(family.twists(u)) for family in families))
    w = bars[0].EI * np.concatenate([family.deflections(u).reshape(-1, len(loadings)) for family in families])
    weights = np.concatenate([family.weights.reshape(-1, len(loadings)) for family in families])
    effects["deflection"] = largest(np.abs(w))
    effects["modal_deflection"] = rayleigh(weights, w)
    reactions = edge_forces((forces - slab @ u)[own[..., 0]], supports.bearings)
    shears = [_shear(edge, families, supports, u) for edge in EDGES]
    return by_loading(panel, effects, reactions, shears, inner_hogging, diagrams)


def _in_proportion(
    bars: tuple[Family, Family], girders: Sequence[Girder]
) -> tuple[tuple[Family, Family], list[Girder]]:
    """The same with the stiffer family's EI as the unit, so that a thicker slab is often the same model."""
    unit = max(family.EI for family in bars) or 1.0
    x, y = (family._replace(EI=family.EI / unit, GJ=family.GJ / unit) for family in bars)
    return (x, y), [girder._replace(EI=girder.EI / unit, GJ=girder.GJ / unit) for girder in girders]


def _equations(grid: BarGrid, families: Sequence[GridBars], dofs: Ints, held: Mask) -> tuple[Sparse, Solve]:
    """The stiffness of the panel's bars, and the solver of those together with the girders."""
    slab = assemble((part for family in families for part in (family.bending, family.torsion)), dofs.size)
    beams: list[Elements] = []
    for axis, runs in enumerate(grid.runs):
        if runs.EI.any():
            beams += bar_elements(axis, dofs, grid.lines[axis], runs.EI, runs.GJ, runs.EI > 0)
    order = elimination_order(dofs, dofs[np.ix_(*grid.bar_indices)])
    return slab, factorised(slab + assemble(beams, dofs.size), held.ravel(), order)


class _GridSupports:
    """What holds the grid. Masks are over the panel's nodes, but `held` is over all unknowns."""

    def __init__(self, panel: Panel, grid: BarGrid) -> None:
        self.panel = panel
        self.grid = grid
        self.held = np.zeros((*grid.columns.shape, 3), dtype=bool)
        self.held[..., 0] = grid.columns
        self.bearings: dict[Edge | None, Mask] = {}
        for edge, (axis, end) in SIDES.items():
            bearing = np.zeros((len(grid.bar_indices[0]), len(grid.bar_indices[1])), dtype=bool)
            along(axis, bearing)[end] = self._hold(edge)
            self.bearings[edge] = bearing
        require_footing(grid.runs, self.held[..., 0])

    def _hold(self, edge: Edge) -> Mask:
        """Restrains an edge, and tells which of its nodes rest on something."""
        axis, end = SIDES[edge]
        bar_indices = self.grid.bar_indices[1 - axis]
        support = self.panel.supports.at(edge)
        on_girder = self._under(edge, self.grid.runs[1 - axis].EI)
        held = along(axis, self.held)[self.grid.bar_indices[axis][end]]
        if support == "free":
            return nodes_of(on_girder)
        rigid = bar_indices[nodes_of(~on_girder)]
        held[rigid, 0] = held[rigid, 2 - axis] = True
        if support == "fixed":
            held[bar_indices, 1 + axis] = True
        return np.ones(len(bar_indices), dtype=bool)

    def _under(self, edge: Edge, stiffness: Floats) -> Mask:
        axis, end = SIDES[edge]
        return np.asarray(
            stiffness[self.grid.bar_indices[1 - axis][:-1], self.grid.bar_indices[axis][end]] > 0
        )

    def restrains(self, edge: Edge) -> bool:
        """Whether it is fixed, or on a girder that resists twisting, or a girder runs on past it."""
        axis, end = SIDES[edge]
        line = self.grid.bar_indices[axis][end]
        runs = self.grid.runs
        beyond = runs[axis].EI[line : line + 1] if end else runs[axis].EI[max(line - 1, 0) : line]
        return bool(
            self.panel.supports.at(edge) == "fixed"
            or self._under(edge, runs[1 - axis].GJ).any()
            or beyond[:, self.grid.bar_indices[1 - axis]].any()
        )

    def spanning(self, axis: int) -> Mask:
        """The bars along an axis that do not lie on a rigid edge."""
        spanning = np.ones(len(self.grid.bar_indices[1 - axis]), dtype=bool)
        for edge in ENDS[AXES[1 - axis]]:
            on_girder = self._under(edge, self.grid.runs[axis].EI).any()
            spanning[SIDES[edge][1]] = self.panel.supports.at(edge) == "free" or on_girder
        return spanning

    def props(self, axis: int) -> Mask:
        """The nodes where bars along an axis pass over a girder or a point that is held."""
        crossing = nodes_of(self.grid.runs[1 - axis].EI > 0).T
        on_girder = nodes_of(self.grid.runs[axis].EI > 0)
        posts = along(axis, self.grid.columns) | (on_girder & along(axis, self.held[..., 0]))
        return np.asarray(
            (crossing | posts)[np.ix_(self.grid.bar_indices[axis], self.grid.bar_indices[1 - axis])]
        )


def _load_shares(bars: tuple[Family, Family], grid: BarGrid) -> tuple[float, float]:
    """The shares of the load on the bars along x and along y.

    The flange spans the short way across each bay, and so loads the bay's longer sides.
    """
    dx, dy = (bars[1 - axis].spacing or float(np.diff(grid.bars[axis]).max()) for axis in (0, 1))
    if bars[0].spacing is None and bars[1].spacing is None:
        dx = dy
    x, y = dx**4 * (bars[0].EI > 0), dy**4 * (bars[1].EI > 0)
    if not x + y:
        raise Unstable("the bars have no stiffness")
    return x / (x + y), y / (x + y)


def _sagging(moments: Floats, bars: GridBars) -> Floats:
    """The moments among which the largest sagging is sought.

    A rib's moment steps at each crossing, by the other rib's torque. A solid slab's does not.
    """
    if bars.family.spacing:
        return moments
    return np.concatenate([moments[:, :, 2], (moments[:-1, :, -1] + moments[1:, :, 0]) / 2])


def _diagram(moments: Floats, bars: GridBars, at_ends: Sequence[Floats]) -> Diagram:
    """The moments at the nodes and midway between them, read as `_sagging` reads them."""
    before = np.concatenate([moments[:1, :, 0], moments[:, :, -1]])
    after = np.concatenate([moments[:, :, 0], moments[-1:, :, -1]])
    positions = np.interp(np.arange(2 * len(bars.nodes) - 1) / 2, np.arange(len(bars.nodes)), bars.nodes)
    most, least = np.zeros((2, len(positions), *before.shape[1:]))
    most[1::2] = least[1::2] = moments[:, :, 2]
    if bars.family.spacing:
        most[::2], least[::2] = np.maximum(before, after), np.minimum(before, after)
    else:
        most[::2] = least[::2] = (before + after) / 2
    return diagram_of(positions, most, -least, at_ends)


def _shear(edge: Edge, families: Sequence[GridBars], supports: _GridSupports, u: Floats) -> Floats:
    """The largest shear a metre at the end of a bar, with the load between it and the support's axis."""
    axis, end = SIDES[edge]
    bars, rim = families[axis], families[1 - axis]
    if not supports.bearings[edge].any():
        return np.zeros(u.shape[1])
    forces = bars.tip_loads[end, :, 0] - bars.end_forces(u)[end, :, 2 if end else 0]
    forces[:-1] += rim.end_loads[:, end, 0]
    forces[1:] += rim.end_loads[:, end, 2]
    widths = bars.widths
    counted = np.ones(len(bars.widths), dtype=bool)
    counted[[0, -1]] = False
    shears = []
    for other in ENDS[AXES[1 - axis]]:
        # Twisting ends as a concentrated shear along a free edge, which its half strip does not carry alone.
        if not supports.bearings[other].any():
            distances = np.abs(bars.across - bars.across[SIDES[other][1]])
            band = distances <= max(averaging_width(supports.panel), np.sort(distances)[1]) + 1e-7
            shears.append(np.abs(forces[band].sum(axis=0)) / widths[band].sum())
            counted &= ~band
    return largest(np.array([*shears, *(np.abs(forces[counted]) / widths[counted, None])]))
