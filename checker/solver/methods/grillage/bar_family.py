"""One family of bars: its stiffness, its share of the loads and its internal forces.

Arrays are indexed by segment (or node) along the bars, then by bar, and last by loading.
A node's unknowns are w, ∂w/∂x and ∂w/∂y.
"""

from collections.abc import Sequence

import numpy as np

from checker.model.geometry import Rect
from checker.solver.fem import cubics
from checker.solver.fem.cubics import Floats, Ints, Mask
from checker.solver.fem.girders import ends
from checker.solver.fem.grid import SIDES, Lines, along, extent
from checker.solver.fem.linear_system import Elements
from checker.solver.fem.parts import Family
from checker.solver.panel import Loading

# Where along each segment moments and deflections are read.
STATIONS = np.linspace(0.0, 1.0, 5)


def bar_elements(
    axis: int, dofs: Ints, lines: Floats, EI: Floats, GJ: Floats, present: Mask
) -> tuple[Elements, Elements]:
    """The bending and the torsion of the segments that are present."""
    nodes = along(axis, dofs)
    lengths = np.broadcast_to(np.diff(lines)[:, None], present.shape)[present]
    bent = ends(nodes[..., [0, 1 + axis]], present).reshape(-1, 4)
    torsion = (GJ[present] / lengths)[:, None, None] * np.array([[1.0, -1.0], [-1.0, 1.0]])
    return (
        Elements(bent, cubics.bending_stiffness(lengths, EI[present])),
        Elements(ends(nodes[..., 2 - axis], present), torsion),
    )


def pressures(loading: Loading, outline: Rect) -> list[tuple[Rect, float]]:
    """The loading's uniform load and patches, each as an area and the pressure on it."""
    patches = [(Rect(*patch[:4]), patch.force) for patch in loading.patches]
    spread = [(rect, force / ((rect.x1 - rect.x0) * (rect.y1 - rect.y0))) for rect, force in patches]
    return [(outline, loading.uniform), *spread]


class GridBars:
    """The parallel bars of a grillage along one axis, with their loads.

    Each bar stands for the width that is nearer to it than to its neighbours.
    """

    def __init__(
        self, axis: int, family: Family, lines: Lines, dofs: Ints, share: float, loadings: Sequence[Loading]
    ) -> None:
        self.axis = axis
        self.family = family
        self.nodes, self.across = lines[axis], lines[1 - axis]
        self.dofs = along(axis, dofs)
        self.lengths = np.diff(self.nodes)
        self.widths = cubics.lever_shares(self.across, 0.0, self.across[-1])
        self.shape = len(self.lengths), len(self.widths)
        unit = np.broadcast_to(self.widths, self.shape)
        everywhere = np.ones(self.shape, dtype=bool)
        self.bending, self.torsion = bar_elements(
            axis, dofs, self.nodes, family.EI * unit, family.GJ * unit, everywhere
        )
        # The loads on each segment's ends, its moments if simply supported, and the load near each station.
        self.end_loads = np.zeros((*self.shape, 4, len(loadings)))
        self.free_moments = np.zeros((*self.shape, len(STATIONS), len(loadings)))
        self.weights = np.zeros_like(self.free_moments)
        self.tip_loads = np.zeros((*self.dofs.shape, len(loadings)))
        outline = Rect(0.0, lines[0][-1], 0.0, lines[1][-1])
        for k, loading in enumerate(loadings):
            for rect, pressure in pressures(loading, outline):
                self._add_pressure(k, rect, share * pressure)
            for line in loading.lines:
                normal, end = SIDES[line.edge]
                if normal == axis:
                    self.tip_loads[end, :, 0, k] += line.force * self.widths
                    self.tip_loads[end, :, 1 + axis, k] += (1 if end else -1) * line.moment * self.widths
                    self.weights[end, :, end, k] += line.force * self.widths

    def _add_pressure(self, k: int, rect: Rect, pressure: float) -> None:
        load = pressure * cubics.lever_shares(self.across, *extent(rect, 1 - self.axis))[:, None]
        self.end_loads[..., k] += load * cubics.integrals(self.nodes, *extent(rect, self.axis))[:, None]
        t0, t1 = (t[:, None] for t in cubics.covered(self.nodes, *extent(rect, self.axis)))
        t = STATIONS
        lengths = self.lengths[:, None]
        cut = np.clip(t, t0, t1)
        moments = ((1 - t) * (cut**2 - t0**2) + t * ((1 - cut) ** 2 - (1 - t1) ** 2)) / 2
        self.free_moments[..., k] += load * (moments * lengths**2)[:, None]
        near = np.clip(t + t[1] / 2, t0, t1) - np.clip(t - t[1] / 2, t0, t1)
        self.weights[..., k] += load * (near * lengths)[:, None]

    def add_loads(self, forces: Floats) -> None:
        """Adds these bars' nodal loads to the forces on all unknowns."""
        forces[self.dofs] += self.tip_loads
        np.add.at(forces, self.bending.dofs.reshape(*self.shape, 4), self.end_loads)

    def end_forces(self, u: Floats) -> Floats:
        """What the nodes apply to each segment."""
        dofs, stiffness = self.bending
        return np.asarray((stiffness @ u[dofs]).reshape(self.end_loads.shape) - self.end_loads)

    def moments(self, u: Floats) -> Floats:
        """The moments a metre at the stations, sagging positive."""
        forces = self.end_forces(u)
        t = STATIONS[:, None]
        at_start, at_end = forces[:, :, 1:2], forces[:, :, 3:4]
        moments = at_start * (1 - t) - at_end * t + self.free_moments
        return moments / self.widths[:, None, None]

    def twists(self, u: Floats) -> Floats:
        """The size of the twisting moment a metre in each segment."""
        turns = np.diff(u[self.dofs[..., 2 - self.axis]], axis=0)
        return self.family.GJ * np.abs(turns) / self.lengths[:, None, None]

    def deflections(self, u: Floats) -> Floats:
        """The deflections at the stations."""
        at_ends = u[self.bending.dofs].reshape(self.end_loads.shape)
        return cubics.shapes(self.lengths, STATIONS)[:, None] @ at_ends
