"""The deflection of the one mass that vibrates as the loaded plate does."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.model.terms import BAR_AXIS
from checker.solver.methods.plate.modes import Modes
from checker.solver.methods.plate.ritz import EDGE_STATION, DeflectedShape
from checker.solver.methods.plate.splines import GAUSS_POINTS, GAUSS_WEIGHTS, Array
from checker.solver.panel import Loading

# Two Gauss rules end to end, for the mean over one side of a patch.
_POINTS = np.concatenate([GAUSS_POINTS, 1 + GAUSS_POINTS]) / 2
_WEIGHTS = np.concatenate([GAUSS_WEIGHTS, GAUSS_WEIGHTS]) / 2


@dataclass(slots=True)
class _Integrals:
    """The two integrals of Rayleigh's quotient: `squares` is ∫p·w², and `work` is ∫p·w."""

    squares: float
    work: float

    def quotient(self) -> float:
        return max(0.0, self.squares / self.work) if self.work > 0 else 0.0


def modal_deflections(shape: DeflectedShape, loadings: Sequence[Loading]) -> list[float]:
    """Rayleigh's quotient ∫p·w² / ∫p·w for each loading, times D."""
    totals = [
        _of_spread_loads(shape, amplitudes, loading)
        for amplitudes, loading in zip(shape.amplitudes, loadings, strict=True)
    ]
    if len(shape.patches):
        across = _on_patches(shape.x, shape.patches[:, :2])
        along = _on_patches(shape.y, shape.patches[:, 2:]).transpose(0, 2, 1)
        for total, amplitudes, forces in zip(totals, shape.amplitudes, shape.patch_forces, strict=True):
            w = across @ amplitudes @ along
            total.squares += float((w * w) @ _WEIGHTS @ _WEIGHTS @ forces)
            total.work += float(w @ _WEIGHTS @ _WEIGHTS @ forces)
    return [total.quotient() for total in totals]


def _of_spread_loads(shape: DeflectedShape, amplitudes: Array, loading: Loading) -> _Integrals:
    """∫p·w² and ∫p·w of the uniform load and the line loads. The modes are orthonormal."""
    panel, x, y = shape.panel, shape.x, shape.y
    weight = loading.uniform * panel.lx * panel.ly
    squares = weight * float(np.vdot(amplitudes, amplitudes))
    work = weight * float(x.areas.dot(amplitudes).dot(y.areas))
    for line in loading.lines:
        if BAR_AXIS[line.edge] == "x":
            w = x.sampled[0, EDGE_STATION[line.edge]] @ amplitudes
            areas = y.areas
        else:
            w = amplitudes @ y.sampled[0, EDGE_STATION[line.edge]]
            areas = x.areas
        weight = line.force * panel.length(line.edge)
        squares += weight * float(w @ w)
        work += weight * float(w @ areas)
    return _Integrals(squares, work)


def _on_patches(modes: Modes, stretches: Array) -> Array:
    """The modes' values over each patch, as [patch, Gauss point, function]."""
    points = stretches[:, :1] + (stretches[:, 1:] - stretches[:, :1]) * _POINTS
    return modes.splines.at(points.ravel(), derivatives=1).reshape(*points.shape, -1)
