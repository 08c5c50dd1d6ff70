"""The plastic collapse load of a floor, by a linear programme over moments in equilibrium.

Each slab has its own grid, with lines at its edges, its neighbours' corners, its loads and the ends of its
bars. Mx and My (sagging positive) stand at the nodes and Mxy in the cells. Equilibrium is virtual work for a
unit deflection of each node that is not on a support, so Kirchhoff's shear and corner forces hold at free
edges, and supports may pull as well as push. The moment across an edge is that of the slab beyond, of a
clamp, or of a railing, and otherwise zero.

Johansen's criterion, (mx - Mx)(my - My) ≥ Mxy² at each face, is replaced by a polygon inside it: a twist t
uses up k·t of the strength along x and t/k of that along y, for any mix of three values of k.

Strips are exact at the nodes, and under 0.5% high. Where twisting matters the error is about in proportion to
the cells' size. With ten cells a side, a simply supported square with full top steel is 8% high, because its
hinges cross the grid; a clamped one is 4% low, and one with no top strength at all about 10% low, because a
cell's twist draws on the nodes of the edge beside it. So a narrow shortfall is confirmed on a finer grid.
"""

import math
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from tests.oracles.slabs import AXIS_ACROSS, EDGES, OPPOSITE, TOUCHING, find_joints, read_slabs
from tests.oracles.steel import Reinforcement, cracking_moment, resisting_moment

GAMMA_LOAD = 1.4
UNEVEN_RATIOS = np.array([0.5, 2.0])
LEAST_CELLS = 6
LONG_SPAN = 5.0  # a longer slab has longer cells, not more


def collapse_factor(
    design, result=None, *, plain_concrete=True, as_solid=(), with_corners=(), spacing=0.4, enough=math.inf
):
    """The least multiple of the design load at which a floor collapses, over the patterns of live load.

    `result` is the JSON result, needed where bars are left to be designed. With `plain_concrete`, the top
    face resists its cracking moment within a span, except for the hogging that holds up a cantilever.
    Ribs resist no twisting, except in the slabs whose ids are in `as_solid`. Those in `with_corners`
    are given the usual corner steel.
    A floor stronger than `enough` gives just that, and sooner.
    """
    slabs = read_slabs(design)
    joints = find_joints(slabs)
    steel = Reinforcement(slabs, joints, result, with_corners)
    programme = Programme()
    grids = {}
    for slab in slabs:
        twists = not slab.ribs or slab.id in as_solid
        grids[slab.id] = Grid(slab, steel, programme, plain_concrete, twists, spacing)
    for joint in joints:
        if joint.edge in ("east", "north"):
            _join(grids[joint.slab.id], grids[joint.other.id], joint, programme)
    for grid in grids.values():
        grid.clamp_fixed_edges(steel)

    least = enough
    for loaded, outwards in _load_cases(slabs, joints):
        loads = np.zeros(programme.equations.count)
        for grid in grids.values():
            grid.put_loads(loads, grid.slab.id in loaded, outwards)
        loads *= GAMMA_LOAD
        # Without twisting the programme is far quicker, and gives a lower bound.
        if programme.largest_multiple(loads, twisting=False) < least:
            least = min(least, programme.largest_multiple(loads, twisting=True))
    return least


def _load_cases(slabs, joints):
    """Each case as (the ids of the slabs with live load, whether their railings are pushed outwards)."""
    everywhere = {slab.id for slab in slabs}
    cases = [(everywhere, True)]
    if any(slab.data.get("edge_loads") and not slab.is_cantilever for slab in slabs):
        cases.append((everywhere, False))
    # An unloaded slab is the weaker neighbour only if it cannot hog all along: where top bars stop short.
    cut = {slab.id for slab in slabs if _has_cut_top_bars(slab)}
    if any(joint.slab.id in cut for joint in joints):
        black = _chequerboard(slabs, joints)
        cases += [(black, True), (everywhere - black, True)]
    cantilevers = {slab.id for slab in slabs if slab.is_cantilever}
    if cantilevers and (cantilevers, True) not in cases:
        cases.append((cantilevers, True))
    return cases


def _has_cut_top_bars(slab):
    bars = slab.data.get("bars", "auto")
    return bars != "auto" and any("C=" in bars.get(edge, "") for edge in EDGES)


def _chequerboard(slabs, joints):
    """The ids of every other slab."""
    is_black = {}
    for first in slabs:
        if first.id in is_black:
            continue
        is_black[first.id] = True
        queue = [first]
        for slab in queue:
            for joint in joints:
                if joint.slab is slab and joint.other.id not in is_black:
                    is_black[joint.other.id] = not is_black[slab.id]
                    queue.append(joint.other)
    return {name for name, black in is_black.items() if black}


def _join(grid, other, joint, programme):
    """Gives two slabs one hogging moment along each piece of their joint, up to what both can resist."""
    edge = joint.edge
    facing = OPPOSITE[edge]
    along = 1 - AXIS_ACROSS[edge]
    offset = joint.other.at[along] - joint.slab.at[along]
    cuts = _cuts(joint.start, joint.end, [*grid.borders[along], *(other.borders[along] + offset)])
    middle = (joint.start + joint.end) / 2
    strength = min(grid.edge_strength(edge, middle), other.edge_strength(facing, middle - offset))
    moments = programme.variables(len(cuts) - 1, -strength, 0.0)
    grid.put_edge_moments(edge, cuts, moments)
    other.put_edge_moments(facing, cuts - offset, moments)


def _cuts(start, end, points):
    """The ends of a range and the distinct points within it, in order."""
    cuts = [start]
    for point in sorted(points):
        if cuts[-1] + 1e-4 < point < end - 1e-4:
            cuts.append(point)
    return np.array([*cuts, end])


def _grid_lines(span, needed, spacing):
    """Lines through the needed points, and evenly between them."""
    step = min(spacing * max(1.0, span / LONG_SPAN), span / LEAST_CELLS)
    lines = [0.0]
    for start, end in pairwise(_cuts(0.0, span, needed)):
        cells = math.ceil((end - start) / step - TOUCHING)
        lines.extend(np.linspace(start, end, cells + 1)[1:])
    return np.array(lines)


def _shares(lines, start, end):
    """The share of an even load between two points that each line takes, by the lever rule."""
    points = _cuts(start, end, lines)
    weights = np.diff(points) / (end - start) if end > start else np.ones(1)
    middles = (points[:-1] + points[1:]) / 2
    return np.array([np.interp(middles, lines, unit) @ weights for unit in np.eye(len(lines))])


class Rows:
    """The rows of a sparse matrix, built a block at a time."""

    def __init__(self):
        self.count = 0
        self.blocks = []

    def new(self, count):
        """The numbers of some new rows."""
        self.count += count
        return np.arange(self.count - count, self.count)

    def put(self, rows, columns, block):
        """Adds a block at the given rows and columns."""
        block = sparse.coo_array(block)
        self.blocks.append((block.data, rows[block.row], columns[block.col]))

    def matrix(self, width):
        """The whole matrix."""
        values, rows, columns = (np.concatenate(part) for part in zip(*self.blocks, strict=True))
        return sparse.csr_array((values, (rows, columns)), shape=(self.count, width))


class Programme:
    """Bounded variables, equations whose right side is a multiple of the loads, and upper limits."""

    def __init__(self):
        self.bounds = []
        self.equations = Rows()
        self.inequalities = Rows()
        self.limits = []
        self.twists = []

    def variables(self, count, low, high):
        """The numbers of some new variables."""
        self.bounds.extend(zip(np.broadcast_to(low, count), np.broadcast_to(high, count), strict=True))
        return np.arange(len(self.bounds) - count, len(self.bounds))

    def limit(self, limits, *terms):
        """Keeps a sum of (variables, matrix) terms at or under the limits."""
        rows = self.inequalities.new(len(limits))
        self.limits.extend(limits)
        for columns, block in terms:
            self.inequalities.put(rows, columns, block)

    def largest_multiple(self, loads, *, twisting):
        """The largest multiple of the loads that the variables can balance."""
        width = len(self.bounds)
        bounds = np.array([*self.bounds, (0.0, np.inf)])
        if not twisting:
            bounds[self.twists] = 0.0
        solution = linprog(
            np.append(np.zeros(width), -1.0),
            A_ub=self.inequalities.matrix(width + 1) if self.limits else None,
            b_ub=self.limits or None,
            A_eq=sparse.hstack([self.equations.matrix(width), sparse.csr_array(-loads[:, None])]),
            b_eq=np.zeros(len(loads)),
            bounds=bounds,
            method="highs-ipm",
        )
        if not solution.success:
            raise RuntimeError(f"The linear programme was not solved: {solution.message}")
        return abs(float(solution.x[-1]))


class Grid:
    """One slab's part of the programme. Nodes and cells are numbered with y running fastest."""

    def __init__(self, slab, steel, programme, plain_concrete, twists, spacing):
        self.slab = slab
        self.programme = programme
        self.bottom = steel.bottom(slab)
        self.top = steel.top(slab) + steel.corners(slab)
        self.joints = [joint for joint in steel.joints if joint.slab is slab]
        self.lines = [_grid_lines(slab.size[axis], self._needed_lines(axis), spacing) for axis in (0, 1)]
        self.middles = [(lines[:-1] + lines[1:]) / 2 for lines in self.lines]
        # A node stands for the width between two borders, and a share of it lies in each cell beside it.
        self.borders = [np.array([0.0, *self.middles[axis], slab.size[axis]]) for axis in (0, 1)]
        self.widths = [np.diff(borders) for borders in self.borders]
        self.differences = [np.diff(np.eye(len(lines)), axis=0) for lines in self.lines]
        self.cell_shares = [
            abs(self.differences[axis].T) * np.diff(self.lines[axis]) / 2 / self.widths[axis][:, None]
            for axis in (0, 1)
        ]
        self.nodes = np.arange(len(self.lines[0]) * len(self.lines[1])).reshape(len(self.lines[0]), -1)
        held = np.concatenate([self._edge_nodes(edge) for edge in slab.supported])
        self.moving = np.setdiff1d(self.nodes, held)
        self.equilibrium = programme.equations.new(len(self.moving))
        self.edge_rows = {}

        cracking = cracking_moment(slab) if plain_concrete else 0.0
        sagging = [self._at_nodes(axis, self._strength(self.bottom, axis, False)) for axis in (0, 1)]
        hogging = []
        self.moments = []
        for axis in (0, 1):
            by_bars = self._strength(self.top, axis, True)
            by_either = np.maximum(by_bars, cracking if slab.bends_along(axis) else 0.0)
            hogging.append(self._at_nodes(axis, by_either))
            in_bending = self._at_nodes(axis, np.where(self._holds_cantilever(axis), by_bars, by_either))
            self.moments.append(programme.variables(self.nodes.size, -in_bending, sagging[axis]))
        self._add_bending()
        if twists:
            self._add_twisting(sagging, hogging)

    def edge_strength(self, edge, position):
        """The hogging moment that an edge's own bars resist, at a point along it."""
        force = 0.0
        first_moment = 0.0
        for patch in self.top:
            crosses = patch.along[0] < self.slab.position(edge) < patch.along[1]
            if patch.edge == edge and crosses and patch.across[0] < position < patch.across[1]:
                force += patch.force
                first_moment += patch.force * patch.depth
        if not force:
            return 0.0
        return float(resisting_moment(self.slab, force, first_moment / force, hogging=True))

    def put_edge_moments(self, edge, cuts, moments):
        """Applies to an edge one variable moment between each pair of cuts."""
        borders = self.borders[1 - AXIS_ACROSS[edge]]
        overlaps = np.minimum(borders[1:, None], cuts[1:]) - np.maximum(borders[:-1, None], cuts[:-1])
        self.programme.equations.put(self.edge_rows[edge], moments, -np.where(overlaps > 1e-9, overlaps, 0))

    def clamp_fixed_edges(self, steel):
        """Clamps the stretches of stated `fixed` edges that have no slab behind them."""
        for edge in EDGES:
            for start, end, other in steel.stretches(self.slab, edge):
                if self.slab.edges.get(edge) == "fixed" and other is None:
                    cuts = _cuts(start, end, self.borders[1 - AXIS_ACROSS[edge]])
                    strength = self.edge_strength(edge, (start + end) / 2)
                    self.put_edge_moments(edge, cuts, self.programme.variables(len(cuts) - 1, -strength, 0))

    def put_loads(self, loads, with_live, outwards):
        """Writes the slab's characteristic loads into the right side of its equations."""
        forces = np.zeros(self.nodes.shape)
        for load in self.slab.loads():
            shares = [_shares(self.lines[axis], *load.extent[axis]) for axis in (0, 1)]
            forces += (load.permanent + with_live * load.live) * np.outer(*shares)
        loads[self.equilibrium] = forces.ravel()[self.moving]
        sign = -1 if outwards or self.slab.is_cantilever else 1
        for edge, rows in self.edge_rows.items():
            moment = sign * with_live * self.slab.railing_moment(edge)
            loads[rows] = moment * self.widths[1 - AXIS_ACROSS[edge]]

    def _needed_lines(self, axis):
        needed = []
        for patch in self.bottom + self.top:
            needed.extend(patch.along if patch.axis == axis else patch.across)
        for load in self.slab.loads():
            needed.append(sum(load.extent[axis]) / 2)
        for joint in self.joints:
            if AXIS_ACROSS[joint.edge] != axis:
                needed += [joint.start, joint.end]
        return needed

    def _edge_nodes(self, edge):
        return self.nodes.take(-1 if self.slab.position(edge) else 0, axis=AXIS_ACROSS[edge])

    def _strength(self, patches, axis, hogging):
        """The bars' moment, with a row for each line across them and a column for each cell along it."""
        lines = self.lines[axis][:, None]
        middles = self.middles[1 - axis]
        force = np.zeros((len(lines), len(middles)))
        first_moment = np.zeros_like(force)
        for patch in patches:
            if patch.axis == axis:
                # The line at a bar's end has none of it: a hinge may form just past the end.
                along = (patch.along[0] + 1e-3 < lines) & (lines < patch.along[1] - 1e-3)
                inside = along & (patch.across[0] < middles) & (middles < patch.across[1])
                force += inside * patch.force
                first_moment += inside * patch.force * patch.depth
        return resisting_moment(self.slab, force, first_moment / np.maximum(force, 1e-9), hogging=hogging)

    def _holds_cantilever(self, axis):
        """Where a cantilever depends on hogging: in itself, and behind it to mid-span or its bars' end."""
        lines = self.lines[axis][:, None]
        middles = self.middles[1 - axis]
        span = self.slab.size[axis]
        holds = np.zeros((len(lines), len(middles)), dtype=bool)
        for edge in EDGES:
            if AXIS_ACROSS[edge] == axis and self.slab.is_root(edge):
                holds[:] = True
        for joint in self.joints:
            if AXIS_ACROSS[joint.edge] != axis or not joint.holds_cantilever:
                continue
            root = self.slab.position(joint.edge)
            reach = span / 2
            for patch in self.top:
                if patch.edge == joint.edge and patch.across[0] < joint.end and joint.start < patch.across[1]:
                    reach = max(reach, min(abs(end - root) for end in patch.along))
            holds |= (abs(lines - root) < reach + 1e-3) & (joint.start < middles) & (middles < joint.end)
        return holds

    def _at_nodes(self, axis, strength):
        means = strength @ self.cell_shares[1 - axis].T
        return (means.T if axis else means).ravel()

    def _add_work(self, variables, work):
        self.programme.equations.put(self.equilibrium, variables, sparse.csr_array(work)[self.moving])

    def _add_bending(self):
        for axis in (0, 1):
            difference = self.differences[axis]
            factors = [np.diag(widths) for widths in self.widths]
            factors[axis] = difference.T @ (difference / np.diff(self.lines[axis])[:, None])
            self._add_work(self.moments[axis], sparse.kron(*map(sparse.csr_array, factors), format="csr"))
        for edge in EDGES:
            axis = AXIS_ACROSS[edge]
            widths = self.widths[1 - axis]
            self.edge_rows[edge] = self.programme.equations.new(len(widths))
            moments = self.moments[axis][self._edge_nodes(edge)]
            self.programme.equations.put(self.edge_rows[edge], moments, np.diag(widths))

    def _add_twisting(self, sagging, hogging):
        programme = self.programme
        cells = len(self.middles[0]) * len(self.middles[1])
        work = 2 * sparse.kron(*map(sparse.csr_array, self.differences), format="csr").T
        # Mxy is the difference of two positive variables, so their sum bounds its size.
        senses = [programme.variables(cells, 0.0, np.inf) for _ in range(2)]
        self._add_work(senses[0], -work)
        self._add_work(senses[1], work)
        each_cell = sparse.identity(cells)
        each_node = sparse.identity(self.nodes.size)
        around_node = sparse.kron(*map(sparse.csr_array, self.cell_shares), format="csr")
        programme.twists.extend(np.concatenate(senses))
        for sign, strength in ((1, sagging), (-1, hogging)):
            # The parts of the twist that are resisted unevenly. The rest has k = 1.
            parts = [programme.variables(cells, 0.0, np.inf) for _ in UNEVEN_RATIOS]
            programme.twists.extend(np.concatenate(parts))
            terms = [(part, each_cell) for part in parts] + [(sense, -each_cell) for sense in senses]
            programme.limit(np.zeros(cells), *terms)
            for axis, ratios in enumerate((UNEVEN_RATIOS, 1 / UNEVEN_RATIOS)):
                terms = [(self.moments[axis], sign * each_node)]
                terms += [(sense, around_node) for sense in senses]
                terms += [
                    (part, (ratio - 1) * around_node) for part, ratio in zip(parts, ratios, strict=True)
                ]
                programme.limit(strength[axis], *terms)
