"""Running the book's rules over a slab."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.assessment.claims import with_claim_explained
from checker.assessment.facts.subjects import Subjects, subjects_of
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.second_opinions import with_shortfall
from checker.assessment.waivers import Waivers
from checker.language import Rule
from checker.model.result import Finding
from checker.model.terms import Status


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
        for place, facts in subjects[rule.scope]:
            if finding := rule.judge(facts, place):
                findings.append(finding)
        if len(findings) == count:
            findings.append(rule.not_applicable)
    return findings


def findings_of(reinforced: ReinforcedSlab, subjects: Subjects, waivers: Waivers) -> list[Finding]:
    """All of a slab's findings as they are reported: warnings explained, and accepted failures waived."""
    findings = []
    for finding in judge(reinforced.book.rules, subjects):
        if finding.status == "warn":
            finding = with_shortfall(with_claim_explained(reinforced, finding))
        elif finding.status == "fail":
            finding = waivers.applied_to(reinforced.slab, finding)
        findings.append(finding)
    return findings


def troubles(
    reinforced: ReinforcedSlab, rules: Iterable[Rule], statuses: tuple[Status, ...] = ("fail", "warn")
) -> set[Trouble]:
    """The checks that end in one of the statuses, found without building findings."""
    rules = list(rules)
    subjects = subjects_of(reinforced, frozenset(rule.scope for rule in rules) | {"slab"})
    found = set()
    for rule in rules:
        for place, facts in subjects[rule.scope]:
            status = rule.status(facts)
            if status is not None and status in statuses:
                found.add(Trouble(rule.id, place, status))
    return found
