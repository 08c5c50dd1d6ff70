"""The shear where a wall, point load or area load reaches a support, which an edge's mean reaction hides."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.model.errors import Missing
from checker.model.geometry import Rect
from checker.model.terms import AXES, EDGES, ENDS, OPPOSITE, Edge, Support
from checker.model.words import Message
from checker.solver.combinations import Case
from checker.solver.envelopes import Floats
from checker.solver.fem.grid import SIDES, extent
from checker.solver.fem.reductions import AVERAGING_WIDTH
from checker.solver.forces import Loaded, Solution
from checker.solver.methods.by_grillage import grillage_effects
from checker.solver.methods.panel_alone import shears_alone
from checker.solver.methods.strips import strip_of
from checker.solver.panel import Loading, Patch
from checker.solver.reactions import area_reactions

# A load is cut into pieces of about this size, and a support is read at this spacing.
_STEP = 0.1
# Concentrated loads are near a support when they raise its shear somewhere by this share.
_NOTABLE = 0.1
# A load before a free edge has no far support to share it with, as if the span were this many times longer.
_ENDLESS = 100
# An area load is wide enough for the side supports to matter. Its mirror images are summed this far.
_PERIODS = 2
_ROUNDING = 1e-6


def with_local_shear(slab: Loaded, solution: Solution) -> Solution:
    """The solution, with no edge's shear below that of its most loaded rib or stretch.

    Strips and grillages give that by themselves.
    """
    layout = slab.layout
    if solution.method == "floor" and layout.spanning == "one-way" and "free" not in layout.panel.supports:
        # Away from its ends a long panel works as a strip, whose shear is more than the long edge's mean.
        alone = shears_alone(slab, Case(slab.cases["full"][0].uniform))
        by_edge = zip(EDGES, solution.shears, alone, strict=True)
        ends = ENDS[layout.main_axis]
        solution = replace(
            solution, shears=tuple(max(own, strip) if edge in ends else own for edge, own, strip in by_edge)
        )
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


class LongPlate(NamedTuple):
    """A long elastic plate beside one supported side, for which the shear has an exact solution.

    Loads are rows of their distance from the side, their place along it, and their force.
    """

    span: float
    length: float
    is_clamped: bool
    faces_free_edge: bool
    # How the slab is held where the side starts, and where it ends.
    ends: tuple[Support, Support]

    def peak(self, pieces: Floats, area_pieces: Floats) -> float:
        """The largest mean shear over one averaging width."""
        shears = self._shears(pieces, periods=0)
        if len(area_pieces):
            shears += self._shears(area_pieces, periods=_PERIODS)
        return max(0.0, float(shears.max()))

    def _shears(self, pieces: Floats, periods: int) -> Floats:
        """The mean shear over each averaging width of the side.

        A force P at a from a simple edge gives it a peak of about P/πa, and a clamped one twice that.
        Supports at the side's ends relieve it, which counts if there are `periods`. A free edge there turns
        back what would pass it.
        """
        span = self.span * (_ENDLESS if self.faces_free_edge else 1)
        distance, at, forces = pieces[pieces[:, 0] > 0].T
        slope = 1 / np.tan(np.pi * distance / (2 if self.is_clamped else 1) / (2 * span))
        images = _images(at, self.ends, self.length, periods)
        width = min(AVERAGING_WIDTH, self.length)
        starts = np.linspace(0.0, self.length - width, math.ceil(self.length / _STEP - _ROUNDING) + 1)[
            :, None
        ]

        def share_before(position: Floats) -> Floats:
            angles = [
                sign * np.arctan(slope * np.tanh(np.pi * (position - each) / (2 * span)))
                for each, sign in images
            ]
            return np.asarray(np.sum(angles, axis=0) / np.pi)

        return np.asarray((share_before(starts + width) - share_before(starts)) @ forces / width)


def _peaks(slab: Loaded, case: Case) -> dict[Edge, float]:
    """The largest shear that a case's concentrated loads give each supported edge."""
    layout, supports = slab.layout, slab.layout.panel.supports
    axes = layout.panel._replace(lx=layout.size[0], ly=layout.size[1])
    placed = case.moved(layout.inset)
    on_slab = [
        np.concatenate([np.zeros((0, 3)), *map(pieces_of, each.loading(axes).patches)])
        for each in (placed.without(placed.areas), placed.areas)
    ]
    peaks: dict[Edge, float] = {}
    for edge in EDGES:
        if supports.at(edge) == "free":
            continue
        axis, end = SIDES[edge]
        plate = LongPlate(
            span=layout.size[axis],
            length=layout.size[1 - axis],
            is_clamped=supports.at(edge) == "fixed",
            faces_free_edge=supports.at(OPPOSITE[edge]) == "free",
            ends=supports.ends(AXES[1 - axis]),
        )
        seen = [pieces[:, [axis, 1 - axis, 2]] for pieces in on_slab]
        if end:
            for pieces in seen:
                pieces[:, 0] = plate.span - pieces[:, 0]
        peaks[edge] = plate.peak(*seen)
    return peaks


def pieces_of(patch: Patch) -> Floats:
    """A patch as rows of x, y and force."""
    middles = []
    for axis in (0, 1):
        start, end = extent(Rect(*patch[:4]), axis)
        count = max(math.ceil((end - start) / _STEP - _ROUNDING), 1)
        middles.append(start + (end - start) * (np.arange(count) + 0.5) / count)
    x, y = (each.ravel() for each in np.meshgrid(*middles))
    return np.stack([x, y, np.full(len(x), patch.force / len(x))], axis=1)


def _images(
    at: Floats, ends: tuple[Support, Support], length: float, periods: int
) -> list[tuple[Floats, int]]:
    """Loads and their mirror images, each with its sign: a free edge repeats a load, a support cancels it."""
    first, last = (1 if end == "free" else -1 for end in ends)
    if not periods:
        mirrored = [(-at, first), (2 * length - at, last)]
        return [(at, 1), *(image for image in mirrored if image[1] > 0)]
    images = []
    for period in range(-periods, periods + 1):
        sign = (first * last) ** abs(period)
        images.append((2 * period * length + at, sign))
        # The series ends on whole loads at both ends, so what it leaves out is relief.
        if period > -periods:
            images.append((2 * period * length - at, sign * first))
    return images
