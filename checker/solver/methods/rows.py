"""Rows of one-way slabs that run on over their supports: as a continuous strip, or by ql²/k."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.model.errors import Missing
from checker.model.terms import ENDS, OPPOSITE, Edge, Support
from checker.model.words import Message
from checker.solver.beam import support_moments
from checker.solver.combinations import Case, Combination, envelope
from checker.solver.forces import Analysis, Loaded
from checker.solver.methods.isolated import strip_of
from checker.solver.panel import Effects

# A load's effect falls almost fourfold at each support, so spans further off than this add nothing.
_REACH = 8


def join_rows(analyses: Sequence[Analysis]) -> None:
    for row in _rows(analyses):
        slabs = [analysis.loaded for analysis in row if analysis.loaded]
        continuous = _continuous(slabs) if len(row) > 1 else None
        for index, (analysis, slab) in enumerate(zip(row, slabs, strict=True)):
            solution = analysis.solution
            assert solution is not None
            if slab.method == "coefficients":
                try:
                    solution.panel = _by_coefficients(slabs, index, solution.panel)
                    solution.diagram = None
                except Missing as refusal:
                    analysis.solution, analysis.refusal = None, refusal.reason
            elif continuous:
                solution.in_row = {
                    name: _merged(slab, alone, continuous[name][index])
                    for name, alone in solution.panel.items()
                }
                analysis.notes.append(Message("solver.continuous_strip"))


def _in_row(analysis: Analysis) -> bool:
    solution = analysis.solution
    by_strips = solution is not None and solution.method not in ("grillage", "floor")
    return by_strips and analysis.layout.spanning == "one-way"


def _rows(analyses: Sequence[Analysis]) -> Iterator[list[Analysis]]:
    members = {index for index, analysis in enumerate(analyses) if _in_row(analysis)}

    def beyond(index: int, end: int) -> int | None:
        """The next span, if the two meet one to one and both are fixed there."""
        layout = analyses[index].layout
        edge: Edge = ENDS[layout.main_axis][end]
        if len(layout.neighbours[edge]) != 1 or (other := layout.neighbours[edge][0]) not in members:
            return None
        theirs = analyses[other].layout
        fixed = layout.panel.supports.at(edge) == theirs.panel.supports.at(OPPOSITE[edge]) == "fixed"
        alone = theirs.neighbours[OPPOSITE[edge]] == (index,)
        whole = edge not in layout.partly_joined and OPPOSITE[edge] not in theirs.partly_joined
        if "larger" in (layout.slab.reconcile, theirs.slab.reconcile):
            return None
        return other if fixed and alone and whole and theirs.main_axis == layout.main_axis else None

    left = set(members)
    # Slabs that name each other in a ring have no first span, and stand alone.
    for first in sorted(members):
        if beyond(first, 0) is None:
            row = [first]
            while (following := beyond(row[-1], 1)) is not None:
                row.append(following)
            left.difference_update(row)
            yield [analyses[index] for index in row]
    yield from ([analyses[index]] for index in sorted(left))


def _outer_ends(slabs: Sequence[Loaded]) -> tuple[Support, Support]:
    return strip_of(slabs[0]).ends[0], strip_of(slabs[-1]).ends[1]


def _fixed_end_moments(slab: Loaded, case: Case) -> tuple[float, float]:
    effects = replace(strip_of(slab), ends=("fixed", "fixed")).effects(case)
    start, end = ENDS[slab.layout.main_axis]
    return effects.at(start), effects.at(end)


def _solve(slabs: Sequence[Loaded], fixed_end: Sequence[tuple[float, float]]) -> list[float]:
    spans = [slab.layout.span for slab in slabs]
    stiffness = [slab.sections[slab.layout.main_axis].inertia for slab in slabs]
    return support_moments(spans, stiffness, fixed_end, _outer_ends(slabs))


def _continuous(slabs: Sequence[Loaded]) -> dict[Combination, list[Effects]]:
    return {name: _continuous_under(slabs, name) for name in slabs[0].cases}


def _continuous_under(slabs: Sequence[Loaded], name: Combination) -> list[Effects]:
    cases = [slab.cases[name] for slab in slabs]
    fixed_end = [
        [_fixed_end_moments(slab, case) for case in own] for slab, own in zip(slabs, cases, strict=True)
    ]
    supports = _solve(slabs, [(max(m[0] for m in own), max(m[1] for m in own)) for own in fixed_end])
    uniform = [_fixed_end_moments(slab, Case(own[0].uniform)) for slab, own in zip(slabs, cases, strict=True)]
    results = []
    for index, slab in enumerate(slabs):
        # A wall on the next span relieves only the strips in line with it, so it is left out here.
        low, high = max(0, index - _REACH), index + _REACH + 1
        spans = []
        for case, own in zip(cases[index], fixed_end[index], strict=True):
            moments = _solve(slabs[low:high], [*uniform[low:index], own, *uniform[index + 1 : high]])
            couples = (moments[index - low], moments[index - low + 1])
            spans.append(replace(strip_of(slab), ends=("simple", "simple"), couples=couples).effects(case))
        start, end = ENDS[slab.layout.main_axis]
        hogging: dict[str, float] = {start: max(0.0, supports[index]), end: max(0.0, supports[index + 1])}
        results.append(envelope(spans)._replace(**hogging))
    return results


def _merged(slab: Loaded, alone: Effects, in_row: Effects) -> Effects:
    """Span effects are never less than with fixed ends; the supports take the strip's moments."""
    ends: dict[str, float] = {edge: in_row.at(edge) for edge in ENDS[slab.layout.main_axis]}
    return envelope([alone, in_row])._replace(**ends)


def _by_coefficients(
    slabs: Sequence[Loaded], index: int, alone: dict[Combination, Effects]
) -> dict[Combination, Effects]:
    slab, last = slabs[index], len(slabs) - 1
    norm, spans = slab.norm, [other.layout.span for other in slabs]
    share = norm.value("coefficients_span_ratio")
    if not last or _outer_ends(slabs) != ("simple", "simple"):
        raise Missing(Message("solver.coefficients_row"))
    if min(spans) < share * max(spans) * (1 - 1e-9):
        raise Missing(
            Message("solver.coefficients_spans", least=min(spans), most=max(spans), share=100 * share)
        )
    if any(case.forces or case.lines for other in slabs for case in other.cases["full"]):
        raise Missing(Message("solver.coefficients_loads"))
    axis, results = slab.layout.main_axis, {}
    for name, effects in alone.items():
        p = slab.cases[name][0].uniform
        moments: dict[str, float] = {axis: p * spans[index] ** 2 / norm.value("k_span", index in (0, last))}
        for edge, other in zip(ENDS[axis], (index - 1, index + 1), strict=True):
            if 0 <= other <= last:
                k = norm.value("k_support", last == 1, not {index, other}.isdisjoint((0, last)))
                mean_span = (spans[index] + spans[other]) / 2
                moments[edge] = max(p, slabs[other].cases[name][0].uniform) * mean_span**2 / k
        results[name] = effects._replace(**moments)
    return results
