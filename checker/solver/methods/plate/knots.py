"""Where the knots go along one axis. Lengths are in short spans, so the mesh does not depend on scale."""

import math
from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.model.terms import ENDS, Axis, Edge
from checker.solver.methods.plate.splines import Array
from checker.solver.panel import Loading, Panel

# Moments are not read closer than this to a singular corner.
CORNER_ZONE = 0.01

# Element sizes.
_AT_SUPPORT = 0.1
_AT_FREE_EDGE = 0.05
_AT_SINGULAR_CORNER = 0.0012
_PER_PATCH_WIDTH = 0.17
_SMALLEST = 0.001
# How much an element grows with its distance from the place that needs it small.
_GROWTH = 0.3
_GROWTH_WITH_PATCHES = 0.45
# Along a short span. Patches that ask for more lie so close together that they act as a spread load.
_MOST_ELEMENTS = 140
# Panels whose lengths differ by less than this factor share a mesh, when nothing else shapes it.
_LENGTH_STEP = 1.37

Corner = tuple[Edge, Edge]
# x0, x1, y0, y1
PatchBounds = tuple[float, float, float, float]


class AxisMesh(NamedTuple):
    """The element sizes wanted along one axis of a plate."""

    length: float
    # (position, element size), in order from one end to the other.
    sizes: tuple[tuple[float, float], ...]
    # Whether each end touches a singular corner.
    singular_start: bool
    singular_end: bool
    has_patches: bool


def singular_corners(panel: Panel, loadings: Sequence[Loading]) -> list[Corner]:
    """The corners where plate theory gives unbounded moments.

    There a free edge meets a fixed one, or a moment applied along a free edge ends.
    """
    supports = panel.supports
    if "free" not in supports:
        return []
    bent: set[Edge] = set()
    for loading in loadings:
        bent.update(line.edge for line in loading.lines if line.moment)
    corners = []
    for first, second in product(ENDS["x"], ENDS["y"]):
        fixed_meets_free = {supports.at(first), supports.at(second)} == {"fixed", "free"}
        if fixed_meets_free or first in bent or second in bent:
            corners.append((first, second))
    return corners


def mesh_along(
    axis: Axis, panel: Panel, rectangles: Iterable[PatchBounds], corners: Sequence[Corner]
) -> AxisMesh:
    """The mesh of one axis: fine at the edges, the sides of patches and the singular corners."""
    short = min(panel.lx, panel.ly)
    length = panel.span(axis) / short
    sizes = set()
    for x0, x1, y0, y1 in rectangles:
        size = min(max(_PER_PATCH_WIDTH * min(x1 - x0, y1 - y0) / short, _SMALLEST), _AT_SUPPORT)
        sides = (x0, x1) if axis == "x" else (y0, y1)
        for side in sides:
            sizes.add((min(max(side / short, 0.0), length), size))
    start_edge, end_edge = ENDS[axis]
    singular_start = any(start_edge in corner for corner in corners)
    singular_end = any(end_edge in corner for corner in corners)
    if not sizes and not corners:
        length = _LENGTH_STEP ** math.ceil(math.log(length, _LENGTH_STEP) - 1e-9)
    usual = _AT_FREE_EDGE if "free" in panel.supports else _AT_SUPPORT
    first = (0.0, _AT_SINGULAR_CORNER if singular_start else usual)
    last = (length, _AT_SINGULAR_CORNER if singular_end else usual)
    return AxisMesh(
        length, (first, *sorted(sizes), last), singular_start, singular_end, has_patches=bool(sizes)
    )


def knots_of(mesh: AxisMesh) -> Array:
    """Knots on [0, 1], evenly spaced in ∫dx/h, where h(x) is the largest size that the mesh allows."""
    growth = _GROWTH_WITH_PATCHES if mesh.has_patches else _GROWTH
    places, wanted = np.array(mesh.sizes).T
    sizes = (wanted + growth * abs(places[:, None] - places)).min(axis=1)
    # Between two places h rises to a peak and falls again, so each half integrates to a logarithm.
    peaks = (sizes[:-1] + sizes[1:] + growth * np.diff(places)) / 2
    rising, falling = np.log(peaks / sizes[:-1]), np.log(peaks / sizes[1:])
    reached = np.concatenate([[0.0], np.cumsum(rising + falling)])
    count = min(math.ceil(reached[-1] / growth), round(_MOST_ELEMENTS * math.sqrt(mesh.length)))
    steps = np.arange(1, count) * (reached[-1] / count)
    gap = np.searchsorted(reached, steps) - 1
    after, before = steps - reached[gap], reached[gap + 1] - steps
    inner = np.where(
        after <= rising[gap],
        places[gap] + sizes[gap] * np.expm1(after) / growth,
        places[gap + 1] - sizes[gap + 1] * np.expm1(before) / growth,
    )
    return np.concatenate([[0.0], inner / mesh.length, [1.0]])
