"""Rows of one-way slabs that run on over their supports, solved as a continuous strip."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.model.terms import ENDS, OPPOSITE, Place, Support
from checker.model.words import Message
from checker.solver.beam import support_moments
from checker.solver.combinations import Case, Combination, envelope
from checker.solver.forces import Loaded, RowPattern, Solution
from checker.solver.methods.strips import strip_of
from checker.solver.panel import Effects

# A load's effect falls almost fourfold at each support, so spans further off than this add nothing.
_REACH = 8
_START, _END = 0, 1

# The hogging moments at the start and the end of a span.
EndMoments = tuple[float, float]


def rows_of(spans: Mapping[int, Loaded]) -> Iterator[list[Loaded]]:
    """The one-way slabs in rows, from west or south. A slab that runs on into none is a row of one."""
    left = set(spans)
    for first in sorted(spans):
        if _next_span(spans[first], _START, spans) is None:
            row = [spans[first]]
            while following := _next_span(row[-1], _END, spans):
                row.append(following)
            left.difference_update(slab.layout.index for slab in row)
            yield row
    # Slabs that name each other in a ring have no first span, and stand alone.
    for index in sorted(left):
        yield [spans[index]]


def _next_span(slab: Loaded, end: int, spans: Mapping[int, Loaded]) -> Loaded | None:
    """The span beyond one end, if the two meet one to one and both are fixed there."""
    ours = slab.layout
    edge = ENDS[ours.main_axis][end]
    if len(ours.neighbours[edge]) != 1 or ours.neighbours[edge][0] not in spans:
        return None
    other = spans[ours.neighbours[edge][0]]
    theirs, facing = other.layout, OPPOSITE[edge]
    runs_on = (
        theirs.main_axis == ours.main_axis
        and theirs.neighbours[facing] == (ours.index,)
        and ours.panel.supports.at(edge) == theirs.panel.supports.at(facing) == "fixed"
        and edge not in ours.partly_joined
        and facing not in theirs.partly_joined
        and "larger" not in (ours.slab.reconcile, theirs.slab.reconcile)
    )
    return other if runs_on else None


def outer_ends(row: Sequence[Loaded]) -> tuple[Support, Support]:
    return strip_of(row[0]).ends[_START], strip_of(row[-1]).ends[_END]


def as_continuous_strip(row: Sequence[Loaded], alone: Sequence[Solution]) -> list[Solution]:
    """The spans' solutions with the strip's support moments. No span takes less than with fixed ends."""
    continuous = {name: _continuous_effects(row, name) for name in row[0].cases}
    is_alternated = any(slab.norm.holds("pattern_loading") for slab in row)
    solutions = []
    for position, (slab, solution) in enumerate(zip(row, alone, strict=True)):
        in_row = {}
        for name, fixed in solution.panel.items():
            joined = continuous[name][position]
            ends: dict[Place, float] = {edge: joined.at(edge) for edge in ENDS[slab.layout.main_axis]}
            in_row[name] = envelope([fixed, joined]).with_moments(ends)
        notes = (*solution.notes, Message("solver.continuous_strip"))
        pattern = _pattern(row, position, continuous["full"][position]) if is_alternated else None
        solutions.append(replace(solution, in_row=in_row, row_pattern=pattern, notes=notes))
    return solutions


def _pattern(row: Sequence[Loaded], position: int, full: Effects) -> RowPattern:
    """A span's moments with the uniform live load taken off whichever spans make them worse."""
    slab = row[position]
    low = max(0, position - _REACH)
    near, own = row[low : position + _REACH + 1], position - low
    # What the live load of each span adds to the hogging at this one's start and end.
    influences = []
    for number, other in enumerate(near):
        fixed_end = [(0.0, 0.0)] * len(near)
        fixed_end[number] = _fixed_end_moments(other, Case(other.loads.q))
        influences.append(_support_moments(near, fixed_end)[own : own + 2])
    start, end = (full.at(edge) for edge in ENDS[slab.layout.main_axis])
    relieving = [-sum(min(0.0, each[side]) for each in influences) for side in (_START, _END)]
    # Every other span, counted from this one or from the next.
    alike, unlike = influences[own % 2 :: 2], influences[1 - own % 2 :: 2]
    unloaded = start - sum(each[_START] for each in alike), end - sum(each[_END] for each in alike)
    uniform = [_fixed_end_moments(other, Case(other.cases["full"][0].uniform)) for other in near]
    sagging = 0.0
    for case in slab.cases["full"]:
        loads = [*uniform[:own], _fixed_end_moments(slab, case), *uniform[own + 1 :]]
        first, last = _support_moments(near, loads)[own : own + 2]
        couples = first - sum(each[_START] for each in unlike), last - sum(each[_END] for each in unlike)
        strip = replace(strip_of(slab), ends=("simple", "simple"), couples=couples)
        sagging = max(sagging, strip.effects(case).at(slab.layout.main_axis))
    return RowPattern(sagging, (relieving[_START], relieving[_END]), unloaded)


def _fixed_end_moments(slab: Loaded, case: Case) -> EndMoments:
    effects = replace(strip_of(slab), ends=("fixed", "fixed")).effects(case)
    start, end = ENDS[slab.layout.main_axis]
    return effects.at(start), effects.at(end)


def _support_moments(row: Sequence[Loaded], fixed_end: Sequence[EndMoments]) -> list[float]:
    spans = [slab.layout.span for slab in row]
    stiffness = [slab.sections[slab.layout.main_axis].inertia for slab in row]
    return support_moments(spans, stiffness, fixed_end, outer_ends(row))


def _continuous_effects(row: Sequence[Loaded], name: Combination) -> list[Effects]:
    fixed_end = [[_fixed_end_moments(slab, case) for case in slab.cases[name]] for slab in row]
    worst = [(max(start for start, _ in own), max(end for _, end in own)) for own in fixed_end]
    supports = _support_moments(row, worst)
    # A wall on the next span relieves only the strips in line with it, so it is left out here.
    uniform = [_fixed_end_moments(slab, Case(slab.cases[name][0].uniform)) for slab in row]
    results = []
    for position, slab in enumerate(row):
        low, high = max(0, position - _REACH), position + _REACH + 1
        by_case = []
        for case, own in zip(slab.cases[name], fixed_end[position], strict=True):
            loads = [*uniform[low:position], own, *uniform[position + 1 : high]]
            moments = _support_moments(row[low:high], loads)
            couples = moments[position - low], moments[position - low + 1]
            by_case.append(replace(strip_of(slab), ends=("simple", "simple"), couples=couples).effects(case))
        start, end = ENDS[slab.layout.main_axis]
        hogging: dict[Place, float] = {
            start: max(0.0, supports[position]),
            end: max(0.0, supports[position + 1]),
        }
        results.append(envelope(by_case).with_moments(hogging))
    return results
