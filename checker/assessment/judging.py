"""Running the book's rules over a slab."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from checker.assessment.alternatives import Alternatives, on_turning_supports
from checker.assessment.callout_readings import at_best
from checker.assessment.claims import with_claim_explained
from checker.assessment.facts.subjects import Subjects, subjects_of, with_origins
from checker.assessment.governing import MANY_SIDED, governing_findings
from checker.assessment.joist_findings import with_best_sections, with_doubled_joists
from checker.assessment.opinions import opinion_of, with_opinion
from checker.assessment.origin import Origin
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.reinforcing import without_bars
from checker.assessment.second_opinions import with_shortfall
from checker.assessment.stubs import lesser_sections
from checker.assessment.waivers import Waivers
from checker.assessment.worst_cases import severity, with_best_case, with_worst_cases
from checker.language import Rule
from checker.model.catalogue import thinnest
from checker.model.result import Case, Finding
from checker.model.terms import Status
from checker.model.words import Message


class Trouble(NamedTuple):
    """A rule's id, where it was judged, and how it ended."""

    rule: str
    place: str | None
    status: Status


def judge(rules: Sequence[Rule], subjects: Subjects) -> list[Finding]:
    """The findings of the rules. Each leaves at least one, so that none goes missing from a report."""
    findings: list[Finding] = []
    for rule in rules:
        count = len(findings)
        if rule.scope in MANY_SIDED:
            findings += governing_findings(rule, subjects[rule.scope])
        else:
            for place, facts in subjects[rule.scope]:
                if finding := rule.judge(facts, place):
                    findings.append(finding)
        if len(findings) == count:
            findings.append(rule.not_applicable)
    return findings


def findings_of(
    reinforced: ReinforcedSlab, subjects: Subjects, waivers: Waivers, alternatives: Alternatives | None
) -> list[Finding]:
    """All of a slab's findings as they are reported: with its worst cases, second opinions and waivers."""
    book = reinforced.book
    findings = judge(book.rules, subjects)
    cases = dict(alternatives.opinions) if alternatives else {}
    if turned := on_turning_supports(reinforced, findings):
        cases["u_model"] = [*cases.get("u_model", ()), turned]
    opinions = {}
    if cases and reinforced.solved:
        opinions = {name: opinion_of(reinforced, each, findings) for name, each in cases.items()}
        subjects["slab"][0].facts.update({name: each.utilisation for name, each in opinions.items()})
        findings = _judged_again(book.rules, subjects, findings, opinions.keys())
    findings = with_stubs_left_out(reinforced, findings)
    findings = with_best_sections(reinforced, findings, waivers)
    findings = with_doubled_joists(reinforced, findings, _findings_as_built)
    findings = with_worst_cases(reinforced, findings, waivers)
    if alternatives and alternatives.best_case and any(each.status == "fail" for each in findings):
        best = reinforced.lending_bars_to(without_bars(book, alternatives.best_case.analysis))
        reason = Message("unknown.fails_smeared", wanted=Message("unknown.state_wall"))
        findings = with_best_case(reinforced, findings, best, waivers, reason)
    for case in alternatives.other_columns if alternatives else ():
        if any(each.status == "fail" for each in findings):
            best = reinforced.lending_bars_to(without_bars(book, case.analysis))
            reason = Message("flat.fails_as_assumed", wanted=case.supposition.wanted)
            findings = with_best_case(reinforced, findings, best, waivers, reason)
    if any(each.status == "fail" for each in findings) and (favoured := at_best(reinforced)):
        reason = Message("unknown.fails_as_read", wanted=Message("unknown.state_one_callout"))
        findings = with_best_case(reinforced, findings, favoured, waivers, reason)
    findings = _with_thinnest_bars(reinforced, findings, waivers)
    reported = []
    for finding in findings:
        if finding.status == "warn":
            finding = with_shortfall(with_claim_explained(reinforced, finding))
            if finding.subject == "opinion":
                finding = with_opinion(finding, book.rule(finding.rule).reads, opinions)
        elif finding.status == "fail":
            finding = waivers.applied_to(reinforced.slab, finding)
        reported.append(finding)
    return reported


def _findings_as_built(reinforced: ReinforcedSlab) -> list[Finding]:
    return with_stubs_left_out(
        reinforced, judge(reinforced.book.rules, with_origins(reinforced, subjects_of(reinforced)))
    )


def _judged_again(
    rules: Sequence[Rule], subjects: Subjects, findings: Sequence[Finding], changed: Collection[str]
) -> list[Finding]:
    """The findings that `judge` gave, with new ones from the rules that read a changed fact."""
    renewed: list[Finding] = []
    for rule, (_, earlier) in zip(rules, groupby(findings, lambda finding: finding.rule), strict=True):
        renewed += earlier if rule.reads.isdisjoint(changed) else judge([rule], subjects)
    return renewed


def _with_thinnest_bars(
    reinforced: ReinforcedSlab, findings: list[Finding], waivers: Waivers
) -> list[Finding]:
    """The findings, with those that fail only for the diameter taken for an area made `unchecked`."""
    has_area = any(bars.is_area for bars in reinforced.bars.values())
    if not has_area or all(each.status != "fail" for each in findings):
        return findings
    best = replace(reinforced, bars={spot: thinnest(bars) for spot, bars in reinforced.bars.items()})
    return with_best_case(reinforced, findings, best, waivers, Message("assessment.fails_with_thick_bars"))


def with_stubs_left_out(reinforced: ReinforcedSlab, findings: list[Finding]) -> list[Finding]:
    """The findings, each as it is without the sets that stop short, if it fails or is worse in service."""
    for lesser, rules, reason in lesser_sections(reinforced, reinforced.book.rules):
        in_service = {rule.id for rule in rules if rule.category == "service"}
        subjects = with_origins(lesser, subjects_of(lesser, frozenset(rule.scope for rule in rules)))
        working = Origin(lesser, None).slab_working if lesser.solved else None
        case = Case(Message("opinion.without_short_bars"), working)
        again = {
            (each.rule, each.place): replace(each, reason=reason, case=case)
            for each in judge(rules, subjects)
            if each.status == "fail" or (each.status == "pass" and each.rule in in_service)
        }
        findings = [_worse(each, again.get((each.rule, each.place))) for each in findings]
    return findings


def _worse(finding: Finding, other: Finding | None) -> Finding:
    if other is None or (other.status == "pass" and finding.status != "pass"):
        return finding
    return max(finding, other, key=severity)


def troubles(
    reinforced: ReinforcedSlab, rules: Iterable[Rule], statuses: tuple[Status, ...] = ("fail", "warn")
) -> set[Trouble]:
    """The checks that end in one of the statuses, in any case that the design leaves possible."""
    rules = list(rules)
    scopes = frozenset(rule.scope for rule in rules) | {"slab"}
    found = set()
    cases = [(case, rules) for case in reinforced.in_every_case()]
    for case, _ in list(cases):
        cases += [(lesser, again) for lesser, again, _ in lesser_sections(case, rules) if again]
    for case, own_rules in cases:
        subjects = subjects_of(case, scopes)
        for rule in own_rules:
            for place, facts in subjects[rule.scope]:
                status = rule.status(facts)
                if status is not None and status in statuses:
                    found.add(Trouble(rule.id, place, status))
    return found
