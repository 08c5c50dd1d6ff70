"""The shear where a wall or point load reaches a support, which an edge's mean reaction hides."""

import math
from dataclasses import replace

import numpy as np

from checker.model.errors import Missing
from checker.model.geometry import Rect
from checker.model.plan import Side
from checker.model.terms import AXES, EDGES, ENDS, OPPOSITE, Edge
from checker.model.words import Message
from checker.solver.combinations import Case
from checker.solver.envelopes import Floats
from checker.solver.fem.grid import SIDES, extent
from checker.solver.fem.reductions import AVERAGING_WIDTH
from checker.solver.forces import Loaded, Solution
from checker.solver.methods.by_grillage import grillage_effects
from checker.solver.methods.strips import strip_of
from checker.solver.panel import Loading, Patch
from checker.solver.reactions import area_reactions

# A load is cut into pieces of about this size, and a support is read at this spacing.
_STEP = 0.1
# Concentrated loads are near a support when they raise its shear somewhere by this share.
_NOTABLE = 0.1
# A load before a free edge has no far support to share it with, as if the span were this many times longer.
_ENDLESS = 100


def with_local_shear(slab: Loaded, solution: Solution) -> Solution:
    """The solution, with no edge's shear below that of its most loaded rib or stretch.

    Strips and grillages give that by themselves.
    """
    layout = slab.layout
    cases = [case for case in slab.cases["full"] if case.forces]
    is_mean = solution.method == "floor" or (layout.spanning == "two-way" and solution.method != "grillage")
    if not cases or not is_mean:
        return solution
    local, near = dict.fromkeys(EDGES, 0.0), set()
    angle = math.radians(slab.norm.value("reaction_angle"))
    for case in cases:
        spread = area_reactions(layout.panel, Loading(case.uniform, lines=case.lines), angle)
        for edge, peak in _peaks(slab, case).items():
            base = spread[EDGES.index(edge)]
            local[edge] = max(local[edge], base + peak)
            if peak > _NOTABLE * base:
                near.add(edge)
    if layout.slab.ribs and near:
        for edge, shear in _in_ribs(slab, cases).items():
            if edge in near:
                local[edge] = max(local[edge], shear)
    shears = tuple(max(own, local[edge]) for edge, own in zip(EDGES, solution.shears, strict=True))
    if shears == solution.shears:
        return solution
    return replace(solution, shears=shears, notes=(*solution.notes, Message("solver.local_shear")))


def _in_ribs(slab: Loaded, cases: list[Case]) -> dict[Edge, float]:
    """The shear a metre of the most loaded rib at each edge: in a grillage, or else in strips."""
    layout = slab.layout
    try:
        results = grillage_effects(slab, cases, on_beams=False)
    except Missing:
        # The grid stands by torsion alone, or is too large.
        if layout.spanning == "two-way":
            return {}
        by_case = zip(*map(strip_of(slab).shears, cases), strict=True)
        return dict(zip(ENDS[layout.main_axis], map(max, by_case), strict=True))
    return {edge: max(result.shears[number] for result in results) for number, edge in enumerate(EDGES)}


def _peaks(slab: Loaded, case: Case) -> dict[Edge, float]:
    """The largest shear that a case's concentrated loads give each supported edge.

    A notch's side counts for the edge that faces the same way, or else for the other edge beside it.
    """
    layout = slab.layout
    axes = layout.panel._replace(lx=layout.size[0], ly=layout.size[1])
    patches = case.moved(layout.inset).loading(axes).patches
    pieces = np.concatenate([_pieces(patch) for patch in patches])
    sides = layout.outline.moved_to((0.0, 0.0)).sides
    supported = [side for side in sides if layout.plan.is_supported(layout.index, side)]
    peaks: dict[Edge, float] = {}
    for side in supported:
        checked_at = [side.edge, *(other.edge for other in sides if other.in_notch)]
        for edge in [edge for edge in checked_at if axes.supports.at(edge) != "free"][:1]:
            peaks[edge] = max(peaks.get(edge, 0.0), _peak_along(slab, side, pieces))
    return peaks


def _pieces(patch: Patch) -> Floats:
    """A patch as rows of x, y and force."""
    middles = []
    for axis in (0, 1):
        start, end = extent(Rect(*patch[:4]), axis)
        count = max(math.ceil((end - start) / _STEP), 1)
        middles.append(start + (end - start) * (np.arange(count) + 0.5) / count)
    x, y = (each.ravel() for each in np.meshgrid(*middles))
    return np.stack([x, y, np.full(len(x), patch.force / len(x))], axis=1)


def _peak_along(slab: Loaded, side: Side, pieces: Floats) -> float:
    """The largest mean shear over the averaging width of a side, by the exact solution for a long plate.

    A force P at a from a simple edge gives it a peak of about P/πa, and a clamped one twice that. Supports at
    the side's ends only relieve it. A free edge there turns back what would pass it.
    """
    layout, supports = slab.layout, slab.layout.panel.supports
    axis, end = SIDES[side.edge]
    distance = (side.line - pieces[:, axis]) * (1 if end else -1)
    span = side.line if end else layout.size[axis] - side.line
    if supports.at(OPPOSITE[side.edge]) == "free":
        span *= _ENDLESS
    is_clamped = supports.at(side.edge) == "fixed" or side.in_notch
    ahead = distance > 0
    slope = 1 / np.tan(np.pi * distance[ahead] / (2 if is_clamped else 1) / (2 * span))
    at, forces = pieces[ahead, 1 - axis], pieces[ahead, 2]
    images = [at]
    for beside, line in zip(ENDS[AXES[1 - axis]], (0.0, layout.size[1 - axis]), strict=True):
        if supports.at(beside) == "free":
            images.append(2 * line - at)
    start, stop = side.extent
    width = min(AVERAGING_WIDTH, stop - start)
    starts = np.linspace(start, stop - width, math.ceil((stop - start) / _STEP) + 1)[:, None]

    def share_before(position: Floats) -> Floats:
        angles = [np.arctan(slope * np.tanh(np.pi * (position - each) / (2 * span))) for each in images]
        return np.asarray(np.sum(angles, axis=0) / np.pi)

    return float(((share_before(starts + width) - share_before(starts)) @ forces).max() / width)
