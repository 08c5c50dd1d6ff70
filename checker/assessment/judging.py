"""Running the book's rules over a slab."""

from collections.abc import Iterable, Sequence

from checker.assessment.facts.subjects import Subject, subjects_of
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Rule
from checker.model.result import Finding
from checker.model.terms import Status

Subjects = dict[str, list[Subject]]
# A rule's id, where it was judged, and how it ended.
Trouble = tuple[str, str | None, Status]


def judge(rules: Sequence[Rule], subjects: Subjects) -> list[Finding]:
    """Every rule leaves at least one finding, so that none goes missing from a report."""
    findings: list[Finding] = []
    for rule in rules:
        count = len(findings)
        for place, facts in subjects[rule.scope]:
            if finding := rule.judge(facts, place):
                findings.append(finding)
        if len(findings) == count:
            findings.append(rule.not_applicable)
    return findings


def troubles(
    reinforced: ReinforcedSlab, rules: Iterable[Rule], statuses: tuple[Status, ...] = ("fail", "warn")
) -> set[Trouble]:
    """The checks that end in one of the statuses, found without building findings."""
    rules = list(rules)
    subjects = subjects_of(reinforced, frozenset(rule.scope for rule in rules) | {"slab"})
    return {
        (rule.id, place, status)
        for rule in rules
        for place, facts in subjects[rule.scope]
        if (status := rule.status(facts)) in statuses and status
    }
