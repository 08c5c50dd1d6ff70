"""What a slab's other analyses say of the checks that it passes."""

import math
from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.reinforcing import without_bars
from checker.assessment.worst_cases import judged_under
from checker.model.bounds import against
from checker.model.result import Finding
from checker.model.units import typeset_unit
from checker.model.words import Message, Words
from checker.solver.forces import Refused, WorstCase

# Stands for the utilisation of a failure that has none, or has no capacity at all.
_BEYOND_MEASURE = 9.99
# A shortfall this large says more than a check that could not be made.
_PLAINLY_SHORT = 1.1


class Opinion(NamedTuple):
    """The greatest utilisation of the checks that fail only in another analysis, and what it comes from."""

    utilisation: float
    reason: Words | None = None
    # The ids of the rules of all those checks.
    failed: frozenset[str] = frozenset()


def opinion_of(
    reinforced: ReinforcedSlab, cases: Sequence[WorstCase], findings: Sequence[Finding]
) -> Opinion:
    """The worst that the cases find beyond the slab's own findings."""
    known = {(each.rule, each.place, each.status) for each in findings}
    failing = {(each.rule, each.place) for each in findings if each.status == "fail"}
    worst, doubt = Opinion(0.0), Opinion(0.0)
    failed = set()
    for analysis, supposition in cases:
        supposed = supposition.supposed
        if isinstance(analysis, Refused):
            reason = Message("unknown.not_solved", supposed=supposed, reason=analysis.reason)
            doubt = Opinion(_BEYOND_MEASURE, reason)
            continue
        lent = reinforced.lending_bars_to(without_bars(reinforced.book, analysis))
        for check, finding in judged_under(lent).items():
            if check in failing or (*check, finding.status) in known:
                continue
            if finding.status == "unchecked":
                reason = Message("unknown.not_cleared", supposed=supposed, title=finding.title)
                doubt = Opinion(_BEYOND_MEASURE, reason)
                continue
            failed.add(finding.rule)
            is_measured = finding.utilisation is not None and 1 < finding.utilisation < math.inf
            utilisation = finding.utilisation if is_measured and finding.utilisation else _BEYOND_MEASURE
            if utilisation > worst.utilisation:
                worst = Opinion(utilisation, _in_words(finding, supposed))
    telling = doubt if doubt.reason and worst.utilisation < _PLAINLY_SHORT else worst
    return telling._replace(failed=frozenset(failed))


def _in_words(finding: Finding, supposed: Sequence[Words]) -> Words:
    if finding.value is None or finding.limit is None:
        return Message("unknown.failure", supposed=supposed, title=finding.title)
    unit = typeset_unit(finding.unit)
    value, limit = (
        Message("unknown.amount", value=each, unit=unit) if unit else each
        for each in (finding.value, finding.limit)
    )
    figures = against(finding, value, limit)
    return Message("unknown.shortfall", supposed=supposed, title=finding.title, figures=figures)


def with_opinion(finding: Finding, reads: Container[str], opinions: Mapping[str, Opinion]) -> Finding:
    """A warning that rests on an opinion, with that opinion's figure as its reason."""
    for fact, opinion in opinions.items():
        if fact in reads:
            finding = replace(finding, would_fail=finding.would_fail | opinion.failed)
        if fact in reads and opinion.utilisation == _BEYOND_MEASURE:
            return replace(
                finding, reason=opinion.reason, value=None, limit=None, utilisation=None, working=None
            )
        if fact in reads and opinion.reason:
            return replace(finding, reason=opinion.reason)
    return finding
