"""The collapse load of a panel on three simple edges, whose corners break off along a hogging line.

A long, shallow panel carries its load by twisting. With no top bars to resist that, it gives way far below
the load of Johansen's roof.
"""

from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.model.terms import BAR_AXIS, EDGES, ENDS, Edge
from checker.solver.envelopes import Floats
from checker.solver.panel import Loading, Panel

# How far along the free edge a side's slope reaches, and where a lever's hogging line meets the back edge,
# as shares of that length; where the line meets the side, as a share of the depth; and the lever's tilt.
_TRIALS = np.array(
    list(
        product(
            (0.1, 0.2, 0.3, 0.4, 0.5, 0.7),
            (0.02, 0.06, 0.12, 0.2, 0.3, 0.4, 0.5),
            (0.1, 0.25, 0.4, 0.6, 0.8, 1.0),
            (0.6, 0.8, 1.0, 1.2, 1.5),
        )
    )
)
_ALONG = (np.arange(64) + 0.5) / 64
_ACROSS = (np.arange(16) + 0.5) / 16
_IN_A_PATCH = (np.arange(6) + 0.5) / 6


class _Turns(NamedTuple):
    """Each mechanism's rotations, summed over a panel of unit sides: along the free edge, and across it."""

    sagging: tuple[Floats, Floats]
    hogging: tuple[Floats, Floats]
    # The mean slope across the free edge, and the mean sinking of the whole panel.
    at_free_edge: Floats
    sinking: Floats


def lever_factor(panel: Panel, loading: Loading, sagging: tuple[float, float], hogging: float) -> float:
    """The least multiple of a loading that forms such a mechanism, which is an upper bound.

    `sagging` is what the bottom bars along x and y resist, and `hogging` what the top face does each way.
    """
    free = _free_edge(panel)
    along, across = sagging if BAR_AXIS[free] == "y" else sagging[::-1]
    shape = panel.length(free) / panel.span(BAR_AXIS[free])
    turns = _turns()
    resisting = (along * turns.sagging[0] + hogging * turns.hogging[0]) / shape
    resisting += (across * turns.sagging[1] + hogging * turns.hogging[1]) * shape
    most = float((_work(panel, loading) / resisting).max())
    return 1 / most if most > 0 else float("inf")


def _free_edge(panel: Panel) -> Edge:
    (free,) = (edge for edge in EDGES if panel.supports.at(edge) == "free")
    return free


def _planes(along: Floats, across: Floats) -> Floats:
    """The sinking of the parts that turn about the back edge, a side and a lever, as [part, trial, point]."""
    reach, on_back, on_side, _ = _TRIALS.T[:, :, None]
    from_side = np.minimum(along, 1 - along)
    lever = _lever_scale()[:, None] * (from_side / on_back + across / on_side - 1)
    return np.array(np.broadcast_arrays(across, from_side / reach, lever))


def _lever_scale() -> Floats:
    """With a tilt of 1, a lever passes through the point where the other two parts have sunk by 1."""
    reach, on_back, on_side, tilt = _TRIALS.T
    return np.asarray(tilt / (reach / on_back + 1 / on_side - 1))


def _mean_sinking(along: Floats, across: Floats) -> Floats:
    points = (each.ravel() for each in np.meshgrid(along, across))
    return np.asarray(_planes(*points).min(axis=0).clip(min=0.0).mean(axis=1))


@lru_cache(maxsize=1)
def _turns() -> _Turns:
    """A strip sags in all by the slope that it starts with, less the slope that it ends with."""
    reach, on_back, on_side, _ = _TRIALS.T
    scale = _lever_scale()
    lever_along, lever_across = 2 * scale * on_side / on_back, 2 * scale * on_back / on_side
    half = _ALONG[: len(_ALONG) // 2]
    finely = (np.arange(200) + 0.5) / 400
    lowest = _planes(finely, np.ones_like(finely)).argmin(axis=0)
    at_free_edge = (lowest == 0).mean(axis=1) + (lowest == 2).mean(axis=1) * scale / on_side
    return _Turns(
        sagging=(lever_along + 2 * (1 - on_side) / reach, lever_across + 1 - 2 * on_back - at_free_edge),
        hogging=(lever_along, lever_across),
        at_free_edge=at_free_edge,
        sinking=_mean_sinking(half, _ACROSS),
    )


@lru_cache(maxsize=256)
def _work(panel: Panel, loading: Loading) -> Floats:
    """The work of the loads in each mechanism."""
    free, turns = _free_edge(panel), _turns()
    axis = BAR_AXIS[free]
    work = loading.uniform * panel.lx * panel.ly * turns.sinking
    for patch in loading.patches:
        xs = (patch.x0 + (patch.x1 - patch.x0) * _IN_A_PATCH) / panel.lx
        ys = (patch.y0 + (patch.y1 - patch.y0) * _IN_A_PATCH) / panel.ly
        along, across = (xs, ys) if axis == "y" else (ys, xs)
        work += patch.force * _mean_sinking(along, across if free == ENDS[axis][1] else 1 - across)
    for line in loading.lines:
        if line.edge == free:
            turning = line.moment * turns.at_free_edge / panel.span(axis)
            work += panel.length(free) * (line.force * _mean_sinking(_ALONG, np.ones(1)) + turning)
    return work
