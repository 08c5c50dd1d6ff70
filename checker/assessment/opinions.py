"""What a slab's other analyses say of the checks that it passes."""

import math
from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.reinforcing import without_bars
from checker.assessment.worst_cases import Check, judged_under
from checker.model.result import Finding
from checker.model.units import typeset_unit
from checker.model.words import Message, Words
from checker.solver.forces import WorstCase

# Stands for the utilisation of a failure that has none, or has no capacity at all.
_BEYOND_MEASURE = 9.99


class Opinion(NamedTuple):
    """The greatest utilisation of the checks that fail only in another analysis, and what it comes from."""

    utilisation: float
    reason: Words | None = None


def opinion_of(reinforced: ReinforcedSlab, cases: Sequence[WorstCase], failing: Container[Check]) -> Opinion:
    """The worst that the cases find among the checks that are not `failing` already."""
    worst = Opinion(0.0)
    for analysis, supposition in cases:
        for check, finding in judged_under(
            reinforced.lending_bars_to(without_bars(reinforced.book, analysis))
        ).items():
            if finding.status != "fail" or check in failing:
                continue
            is_measured = finding.utilisation is not None and 1 < finding.utilisation < math.inf
            utilisation = finding.utilisation if is_measured and finding.utilisation else _BEYOND_MEASURE
            if utilisation > worst.utilisation:
                worst = Opinion(utilisation, _in_words(finding, supposition.supposed))
    return worst


def _in_words(finding: Finding, supposed: Sequence[Words]) -> Words:
    if finding.value is None or finding.limit is None:
        return Message("unknown.failure", supposed=supposed, title=finding.title)
    figures = {"value": finding.value, "limit": finding.limit, "unit": typeset_unit(finding.unit)}
    return Message("unknown.shortfall", supposed=supposed, title=finding.title, **figures)


def with_opinion(finding: Finding, reads: Container[str], opinions: Mapping[str, Opinion]) -> Finding:
    """A warning that rests on an opinion, with that opinion's figure as its reason."""
    reasons = [opinion.reason for fact, opinion in opinions.items() if fact in reads and opinion.reason]
    return replace(finding, reason=reasons[0]) if reasons else finding
