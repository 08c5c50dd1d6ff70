"""The findings of a joist slab over the sections that it may have, and over its doubled joists."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from checker.assessment.origin import Origin
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.waivers import Waivers
from checker.assessment.worst_cases import Check, judged_under, with_best_case
from checker.model.result import Case, Finding
from checker.model.words import Message

# Findings that doubled joists may replace, mildest first.
_RANKS = {"n/a": 0, "pass": 1, "warn": 2, "unchecked": 3, "fail": 4}


def with_best_sections(
    reinforced: ReinforcedSlab, findings: list[Finding], waivers: Waivers
) -> list[Finding]:
    """The findings, with each failure that some possible section does not have made `unchecked`."""
    sections = [
        (reinforced.lending_bars_to(other), supposition)
        for other, supposition in reinforced.supposed
        if supposition.is_section and not supposition.joists
    ]
    if not sections or not _fails(findings):
        return findings
    eased = findings
    for other, supposition in sections:
        reason = Message("unknown.may_pass", supposed=supposition.supposed, wanted=supposition.wanted)
        eased = with_best_case(reinforced, eased, other, waivers, reason)
    # Sections that each fail a different check still leave none that passes.
    if not _fails(eased) and all(_fails(judged_under(other).values()) for other, _ in sections):
        return findings
    return eased


def _fails(findings: Iterable[Finding]) -> bool:
    return any(finding.status == "fail" for finding in findings)


def with_doubled_joists(
    reinforced: ReinforcedSlab, findings: list[Finding], judged: Callable[[ReinforcedSlab], list[Finding]]
) -> list[Finding]:
    """The findings, each as it is in the joists under a wall where it is worse there.

    A failure that only some of their cases have is left to the worst cases, which ask for what is missing.
    """
    by_count: dict[int, list[ReinforcedSlab]] = defaultdict(list)
    for other, supposition in reinforced.supposed:
        if supposition.joists:
            by_count[supposition.joists].append(reinforced.lending_bars_to(other))
    for count, (first, *others) in by_count.items():
        own = {(each.rule, each.place): each for each in judged(first)}
        doubtful = _doubtful(own, others)
        working = Origin(first, None).slab_working if first.solved else None
        case = Case(Message("unknown.in_doubled", count=count), working, count)
        findings = [
            _worse(each, own.get((each.rule, each.place)), case)
            if (each.rule, each.place) not in doubtful
            else each
            for each in findings
        ]
    return findings


def _doubtful(own: dict[Check, Finding], others: Sequence[ReinforcedSlab]) -> set[Check]:
    """The failures that one of the other cases does not have."""
    failures = {check for check, finding in own.items() if finding.status == "fail"}
    certain = set(failures)
    for other in others:
        if certain:
            certain &= {check for check, finding in judged_under(other).items() if finding.status == "fail"}
    return failures - certain


def _worse(finding: Finding, doubled: Finding | None, case: Case) -> Finding:
    if doubled is None or _rank(doubled) <= _rank(finding):
        return finding
    if doubled.reason is None:
        return replace(doubled, reason=case.words, case=case)
    reason = Message("unknown.in_doubled_because", count=case.joists, why=doubled.reason)
    return replace(doubled, reason=reason, case=case)


def _rank(finding: Finding) -> tuple[int, float]:
    return _RANKS.get(finding.status, 0), round(finding.utilisation or 0.0, 9)
