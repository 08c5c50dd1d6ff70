"""The deflected shape that makes a plate's potential energy least."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.model.terms import BAR_AXIS, Edge
from checker.solver.methods.plate.knots import Corner, PatchBounds, mesh_along, singular_corners
from checker.solver.methods.plate.modes import Modes, modes_of
from checker.solver.methods.plate.splines import Array
from checker.solver.panel import Loading, Panel

# The station that each edge lies on, along the axis that crosses it.
EDGE_STATION: dict[Edge, int] = {"west": 0, "east": -1, "south": 0, "north": -1}
# Which of Modes.products along x goes with each one along y.
_PARTNERS = (1, 0, 2, 3, 4)
_NO_PATCHES = np.empty((0, 4))
_MOST_ITERATIONS = 2000


class DeflectedShape(NamedTuple):
    """A plate's deflection under each loading: D·w = Σ amplitudes[loading, i, j]·φi(x/lx)·φj(y/ly)."""

    panel: Panel
    x: Modes
    y: Modes
    amplitudes: Array
    corners: list[Corner]
    # Every loading's patches: [patch, (x0/lx, x1/lx, y0/ly, y1/ly)], and the forces as [loading, patch].
    patches: Array
    patch_forces: Array


def deflect(panel: Panel, loadings: Sequence[Loading]) -> DeflectedShape:
    """The panel's deflected shape under each loading, all solved on one mesh."""
    supports = panel.supports
    if not supports.can_stand:
        raise ValueError(f"a panel on {supports} cannot stand")
    corners = singular_corners(panel, loadings)
    rectangles = _patch_forces(loadings)
    x = modes_of(supports.ends("x"), mesh_along("x", panel, rectangles, corners))
    y = modes_of(supports.ends("y"), mesh_along("y", panel, rectangles, corners))
    forces = np.array([_spread_work(panel, x, y, loading) for loading in loadings])
    patches = patch_forces = _NO_PATCHES
    if rectangles:
        patches = np.array(list(rectangles)) / (panel.lx, panel.lx, panel.ly, panel.ly)
        patch_forces = np.array(list(rectangles.values())).T
        forces += (_means(x, patches[:, :2]).T * patch_forces[:, None]) @ _means(y, patches[:, 2:])

    # The energy is D/2·∫(wxx² + wyy² + 2(1 − ν)·wxy² + 2ν·wxx·wyy), a product of two integrals a term.
    area = panel.lx * panel.ly
    nu = panel.poisson
    bending = [area / panel.lx**4, area / panel.ly**4]
    if "free" in supports:
        factors = [*bending, 2 * (1 - nu) / area, nu / area, nu / area]
    else:
        # With w = 0 all round, ∫wxx·wyy = ∫wxy².
        factors = [*bending, 2 / area]
    terms = len(factors)
    along_x = x.products.take(_PARTNERS[:terms], axis=0) * np.array(factors)[:, None, None]
    # A plain panel takes the same steps turned or mirrored, so it can stop early and still be symmetric.
    tolerance = 1e-11 if rectangles or "free" in supports else 1e-4
    amplitudes = _conjugate_gradients(along_x, y.products[:terms], forces, tolerance)
    return DeflectedShape(panel, x, y, amplitudes, corners, patches, patch_forces)


def _patch_forces(loadings: Sequence[Loading]) -> dict[PatchBounds, list[float]]:
    """Each loaded rectangle once, with its force in every loading."""
    forces: dict[PatchBounds, list[float]] = {}
    for index, loading in enumerate(loadings):
        for patch in loading.patches:
            bounds = (patch.x0, patch.x1, patch.y0, patch.y1)
            forces.setdefault(bounds, [0.0] * len(loadings))[index] += patch.force
    return forces


def _spread_work(panel: Panel, x: Modes, y: Modes, loading: Loading) -> Array:
    """The work of the uniform load and the line loads on each product of modes."""
    forces: Array = x.areas[:, None] * (y.areas * (loading.uniform * panel.lx * panel.ly))
    for line in loading.lines:
        axis = BAR_AXIS[line.edge]
        station = EDGE_STATION[line.edge]
        crossing = x if axis == "x" else y
        value, slope, _ = crossing.sampled[:, station]
        # A hogging moment works on the outward slope.
        outward = slope / panel.span(axis) * (1 if station else -1)
        work = (line.force * value + line.moment * outward) * panel.length(line.edge)
        other = y if axis == "x" else x
        start, end = other.splines.integrals(np.array(line.part))
        forces += np.outer(work, end - start) if axis == "x" else np.outer(end - start, work)
    return forces


def _means(modes: Modes, stretches: Array) -> Array:
    """The mean of each function over each (start, end), as [stretch, function]."""
    integrals = modes.splines.integrals(stretches.ravel())
    means: Array = (integrals[1::2] - integrals[::2]) / (stretches[:, 1:] - stretches[:, :1])
    return means


def _conjugate_gradients(left: Array, right: Array, forces: Array, tolerance: float) -> Array:
    """Solves Σ left[t]·U·right[t] = F for every loading at once, preconditioned by the diagonal."""
    flexibility = 1 / (left.diagonal(axis1=1, axis2=2).T @ right.diagonal(axis1=1, axis2=2))
    side_by_side = left.transpose(1, 0, 2).reshape(left.shape[1], -1)
    stacked = (len(forces), -1, right.shape[1])
    solution = np.zeros(forces.shape)
    residual = forces
    direction = residual * flexibility
    error = float(np.vdot(residual, direction))
    goal = error * tolerance**2
    for _ in range(_MOST_ITERATIONS):
        if error <= goal:
            return solution
        response = side_by_side @ (direction[:, None] @ right).reshape(stacked)
        step = error / float(np.vdot(direction, response))
        solution += step * direction
        residual = residual - step * response
        correction = residual * flexibility
        previous = error
        error = float(np.vdot(residual, correction))
        direction = correction + error / previous * direction
    raise ArithmeticError("the plate's equations did not converge")
