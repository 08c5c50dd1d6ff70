"""The moments on a slab's sections, gathered into what each set of top bars must resist."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from checker.model.geometry import Interval, turned
from checker.model.terms import AXES, MIDDLE_STRIPS, Place, column_place
from checker.solver.column_heads import ColumnHead, next_column, turn_of
from checker.solver.fem.cubics import Floats
from checker.solver.fem.reductions import NOISE
from checker.solver.forces import Loaded
from checker.solver.methods.flat.cuts import Cut, CutMoments, width_of_whole_bars
from checker.solver.methods.flat.members import is_level
from checker.solver.strip_forces import TAIL, ColumnLoad, ColumnLoads, EdgeTransfer, Strip, StripOrigin

# Past so many times a column's depth, more slab behind its inner face no longer helps it to take a moment.
_DEEPEST_FAN = 2
# An end span sags most about 0.4 of the way from its end, where this share of a moment shed there is felt.
_CARRY_OVER = 0.6
# In m: stands for no width where openings cut every bar, so that a moment a metre stays finite.
_LEAST_WIDTH = 0.01


def strips_of(
    slab: Loaded, moments: CutMoments, columns: Mapping[str, ColumnLoads], by_frames: bool
) -> dict[Place, Strip]:
    """The middle strips each way, and each column's."""
    strips = {}
    for axis, name in enumerate(AXES):
        strips[MIDDLE_STRIPS[name]] = _middle_strip(slab, moments, axis)
        for number, head in enumerate(slab.layout.heads):
            loads = _along_bars(slab, head, columns[head.column.id].arrangements)
            growth = _growth_by_stated_force(slab, head, columns[head.column.id])
            strip = _column_strip(slab, moments, number, axis, loads, growth)
            transfer = _edge_transfer(slab, moments, number, axis, loads, growth, by_frames)
            strips[column_place(head.column.id, name)] = strip._replace(transfer=transfer)
    return strips


def _growth_by_stated_force(slab: Loaded, head: ColumnHead, loads: ColumnLoads) -> float:
    """The designer's force over ours, where it is the larger. The hogging there grows with it."""
    behind_strips = loads.arrangements + loads.with_gamma_n
    ours: float = slab.norm.value("gamma_f") * max(abs(load.F) for load in behind_strips)
    if head.column.forces is None or not ours:
        return 1.0
    return max(1.0, head.column.forces.F / ours)


def _rows(cuts: Sequence[Cut], axis: int, head: int | None) -> list[int]:
    return [row for row, cut in enumerate(cuts) if cut.axis == axis and cut.head == head]


def _along_bars(slab: Loaded, head: ColumnHead, loads: Sequence[ColumnLoad]) -> list[ColumnLoad]:
    """A column's loads in the slab's axes."""
    turn = math.degrees(turn_of(head.column, slab.layout.outline))
    return [ColumnLoad(load.F, *turned((load.M_x, load.M_y), turn)) for load in loads]


def _load_factors(slab: Loaded, head: ColumnHead, axis: int) -> list[float]:
    """The factor on the moments behind a column and ahead of it, which is more on a thin cantilever."""
    factors = []
    for bay in head.bays[axis]:
        norm = slab.norm
        if head.has_cantilever(axis, bay, slab.layout.span):
            norm = norm.knowing(projection=bay.length)
        factors.append(norm.value("gamma_f") * norm.value("gamma_n"))
    return factors


def _hogging(cuts: Sequence[Cut], design: Floats) -> tuple[tuple[float, Interval], ...]:
    least = TAIL * design.max(initial=0.0)
    return tuple((cut.station, cut.band) for cut, moment in zip(cuts, design, strict=True) if moment > least)


def _middle_strip(slab: Loaded, moments: CutMoments, axis: int) -> Strip:
    """Distances are from the nearest column."""
    heads, rows = slab.layout.heads, _rows(moments.cuts, axis, None)
    cuts = [moments.cuts[row] for row in rows]
    middles = np.array([(cut.station, sum(cut.band) / 2) for cut in cuts]).reshape(-1, 1, 2)
    offsets = middles - np.array([(head.at[axis], head.at[1 - axis]) for head in heads])
    nearest = (offsets**2).sum(axis=2).argmin(axis=1)
    along = offsets[np.arange(len(rows)), nearest, 0]
    factors = np.array([_load_factors(slab, head, axis) for head in heads])[nearest, (along > 0).astype(int)]
    noise = NOISE * max(moments.sagging["full"].max(), moments.hogging["full"].max())
    is_real = float(moments.hogging["full"][rows].max(initial=0.0) > noise)
    design = is_real * factors * moments.hogging["full"][rows]
    peaks = {name: is_real * float(each[rows].max(initial=0.0)) for name, each in moments.hogging.items()}
    width = max((cut.band[1] - cut.band[0] for cut in cuts), default=0.0)
    return Strip(
        peaks,
        float(design.max(initial=0.0)),
        width,
        along,
        design,
        _hogging(cuts, design),
        nearest=tuple(nearest.tolist()),
    )


def _column_strip(
    slab: Loaded, moments: CutMoments, number: int, axis: int, loads: Sequence[ColumnLoad], growth: float
) -> Strip:
    head = slab.layout.heads[number]
    rows = sorted(_rows(moments.cuts, axis, number), key=lambda row: moments.cuts[row].station)
    offsets = np.array([moments.cuts[row].station for row in rows]) - head.at[axis]
    past_face = np.abs(offsets) - head.size[axis] / 2
    relief = _relief_by_capital(slab, head, axis, past_face)
    factors = np.array(_load_factors(slab, head, axis))[(offsets > 0).astype(int)]
    ours = growth * max(abs(load[1 + axis]) for load in loads)
    by_loads = factors * moments.hogging["full"][rows] * growth
    design = relief * (by_loads + _from_stated_moment(slab, head, axis, offsets, ours))
    modelled = {name: float(each[rows].max(initial=0.0)) for name, each in moments.hogging.items()}
    added = float(design.max(initial=0.0) - (relief * by_loads).max(initial=0.0))
    peaks = {
        name: growth * float((relief * each[rows]).max(initial=0.0)) for name, each in moments.hogging.items()
    }
    strip = Strip(
        peaks,
        float(design.max(initial=0.0)),
        head.strip_width(axis),
        offsets,
        design,
        _hogging([moments.cuts[row] for row in rows], design),
        origin=StripOrigin(modelled, growth, added),
    )
    if slab.layout.slab.ribs and head.column.capital and strip.design:
        among_ribs = past_face >= head.column.capital.projection - 1e-6
        strip = strip._replace(past_head=float(design[among_ribs].max(initial=0.0)) / strip.design)
    return strip


def _relief_by_capital(slab: Loaded, head: ColumnHead, axis: int, past_face: Floats) -> Floats:
    """The slab's thickness over the strip's mean depth at each section. The moments are scaled by it."""
    capital, h = head.column.capital, slab.layout.h
    if capital is None or capital.depth <= h:
        return np.ones(len(past_face))
    if is_level(slab, capital):
        shares = head.share_of_strip(axis, capital.projection) * (past_face < capital.projection - 1e-6)
    else:
        shares = head.share_of_strip(axis, capital.projection / 2) * (
            1 - past_face / capital.projection
        ).clip(0, 1)
    return np.asarray(h / (h + shares * (capital.depth - h)))


def _from_stated_moment(slab: Loaded, head: ColumnHead, axis: int, offsets: Floats, ours: float) -> Floats:
    """What the designer's moment has over ours, shared by the bays along the bars. It may act either way."""
    stated, added = head.column.forces, np.zeros(len(offsets))
    spans = head.spans(axis)
    if stated is None or not spans:
        return added
    theirs = abs((stated.M_x, stated.M_y)[axis])
    excess = theirs - slab.norm.value("gamma_f") * ours
    for way, bay in zip((-1, 1), head.bays[axis], strict=True):
        if excess > 0 and not bay.is_overhang:
            share = excess / len(spans) / head.strip_width(axis)
            added += np.where(way * offsets > 0, share * (1 - np.abs(offsets) / bay.own), 0.0)
    return added


def sagging_from_stated(slab: Loaded, columns: Mapping[str, ColumnLoads], axis: int) -> float:
    """The characteristic sagging beside a column at an edge whose stated moment acts outwards."""
    largest = 0.0
    for head in slab.layout.heads:
        stated, (behind, ahead) = head.column.forces, head.bays[axis]
        if stated and behind.is_overhang != ahead.is_overhang:
            outwards = -1 if behind.is_overhang else 1
            (permanent,) = _along_bars(slab, head, [columns[head.column.id].permanent])
            # What an overhang puts on the column bends no bottom bars.
            balanced = max(0.0, outwards * permanent[1 + axis])
            gamma_f = slab.norm.value("gamma_f")
            if (theirs := -(stated.M_x, stated.M_y)[axis] / gamma_f - balanced) > 0:
                # The column's force bends the section at its inner face the same way.
                at_face = theirs + (stated.F / gamma_f or permanent.F) * head.size[axis] / 2
                largest = max(largest, at_face / _transfer_width(slab, head, axis))
    return largest


def _transfer_width(slab: Loaded, head: ColumnHead, axis: int) -> float:
    """The width of the uncut bars across yield lines at 45° from the inner corners of a column at an edge."""
    depth, outer = head.size[axis], next(bay for bay in head.bays[axis] if bay.is_overhang)
    fan = min(depth / 2 + outer.length, _DEEPEST_FAN * depth)
    if not head.share_of_strip(axis, fan):
        # A column with no size has no such lines, and is unchecked.
        return head.strip_width(axis)
    inwards = 1 if head.bays[axis][0].is_overhang else -1
    face = head.at[axis] + inwards * depth / 2
    (low, high), centre, half = head.bands[axis], head.at[1 - axis], head.size[1 - axis] / 2 + fan
    band = max(low, centre - half), min(high, centre + half)
    return max(
        _LEAST_WIDTH, width_of_whole_bars(slab.layout.outline, axis, (face, face - inwards * fan), band)
    )


def _edge_transfer(
    slab: Loaded,
    moments: CutMoments,
    number: int,
    axis: int,
    loads: Sequence[ColumnLoad],
    growth: float,
    by_frames: bool,
) -> EdgeTransfer | None:
    """The moment that a column at an edge takes through yield lines at 45° from its inner corners."""
    head = slab.layout.heads[number]
    behind, ahead = head.bays[axis]
    if behind.is_overhang == ahead.is_overhang or not min(head.size):
        return None
    way, outer, inner = (1, behind, ahead) if behind.is_overhang else (-1, ahead, behind)
    depth = head.size[axis]
    moment = max(0.0, *(way * load[1 + axis] - load.F * depth / 2 for load in loads))
    stated = _stated_at_face(slab, head, axis, way, loads)
    excess = max(growth * moment, stated) - moment
    if moment + excess <= 0:
        return None
    (low, high), strip_width = head.zone(1 - axis), head.strip_width(axis)
    # At the point of a slab, the bay is wider than the concrete beside the column.
    low, high = min(low, head.bands[axis][0]), max(high, head.bands[axis][1])
    in_middle = [
        row
        for row, cut in enumerate(moments.cuts)
        if cut.axis == axis and cut.head is None and cut.band[0] < high and cut.band[1] > low
        if 0 <= way * (cut.station - head.at[axis]) <= inner.length
    ]
    sagging = moments.sagging["full"]
    whole = sagging[_rows(moments.cuts, axis, number)].max(initial=0.0) * strip_width
    whole += sagging[in_middle].max(initial=0.0) * (high - low - strip_width)
    far = next_column(slab.layout.heads, head, axis, way * inner.length)
    is_continuous = far is not None and len(far.spans(axis)) > 1
    carry_over, slack = _CARRY_OVER if is_continuous else 1.0, 0.0
    if by_frames and far and is_continuous:
        # The shear at that end is no less than at this one.
        shear = max(load.F for load in loads) * inner.own / (inner.own + outer.own)
        slack = (1 - _CARRY_OVER) * shear * far.size[axis] / 2
    width = _transfer_width(slab, head, axis)
    return EdgeTransfer(moment, width, float(whole), high - low, carry_over, slack, excess, stated)


def _stated_at_face(
    slab: Loaded, head: ColumnHead, axis: int, way: int, loads: Sequence[ColumnLoad]
) -> float:
    """The characteristic hogging at an edge column's inner face, under the designer's moment."""
    stated, gamma_f = head.column.forces, slab.norm.value("gamma_f")
    # A positive moment acts as ours does.
    forces = [load.F for load in loads if way * load[1 + axis] >= -1e-6]
    if stated is None or not forces:
        return 0.0
    # The force relieves that face, so here the lesser is taken.
    force = min(max(forces), stated.F / gamma_f or math.inf)
    return float(max(0.0, (stated.M_x, stated.M_y)[axis]) / gamma_f - max(0.0, force) * head.size[axis] / 2)
