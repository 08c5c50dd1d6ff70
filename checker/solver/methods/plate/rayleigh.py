"""The deflection of the one mass that vibrates as the loaded plate does."""

from collections.abc import Sequence

import numpy as np

from checker.model.terms import BAR_AXIS
from checker.solver.methods.plate.modes import Modes
from checker.solver.methods.plate.ritz import STATION, Shape
from checker.solver.methods.plate.splines import GAUSS_POINTS, GAUSS_WEIGHTS, Array
from checker.solver.panel import Loading

# Two Gauss rules end to end, for the mean over one side of a patch.
_POINTS = np.concatenate([GAUSS_POINTS, 1 + GAUSS_POINTS]) / 2
_WEIGHTS = np.concatenate([GAUSS_WEIGHTS, GAUSS_WEIGHTS]) / 2


def modal_deflections(shape: Shape, loadings: Sequence[Loading]) -> list[float]:
    """∫p·w² / ∫p·w for each loading, times D."""
    integrals = [_of_spread_loads(shape, u, load) for u, load in zip(shape.amplitudes, loadings, strict=True)]
    if len(shape.patches):
        across = _on_patches(shape.x, shape.patches[:, :2])
        along = _on_patches(shape.y, shape.patches[:, 2:]).transpose(0, 2, 1)
        for pair, amplitudes, forces in zip(integrals, shape.amplitudes, shape.patch_forces, strict=True):
            w = across @ amplitudes @ along
            pair[0] += float((w * w) @ _WEIGHTS @ _WEIGHTS @ forces)
            pair[1] += float(w @ _WEIGHTS @ _WEIGHTS @ forces)
    return [max(0.0, squares / work) if work > 0 else 0.0 for squares, work in integrals]


def _of_spread_loads(shape: Shape, amplitudes: Array, loading: Loading) -> list[float]:
    """∫p·w² and ∫p·w of the uniform load and the line loads. The modes are orthonormal."""
    panel, x, y = shape.panel, shape.x, shape.y
    weight = loading.uniform * panel.lx * panel.ly
    squares = weight * float(np.vdot(amplitudes, amplitudes))
    work = weight * float(x.areas.dot(amplitudes).dot(y.areas))
    for line in loading.lines:
        if BAR_AXIS[line.edge] == "x":
            w, areas = x.sampled[0, STATION[line.edge]] @ amplitudes, y.areas
        else:
            w, areas = amplitudes @ y.sampled[0, STATION[line.edge]], x.areas
        weight = line.force * panel.length(line.edge)
        squares += weight * float(w @ w)
        work += weight * float(w @ areas)
    return [squares, work]


def _on_patches(modes: Modes, stretches: Array) -> Array:
    """[patch, Gauss point, function]"""
    points = stretches[:, :1] + (stretches[:, 1:] - stretches[:, :1]) * _POINTS
    return modes.splines.at(points.ravel(), derivatives=1).reshape(*points.shape, -1)
