"""A rule's findings in words, whether they come from an example or from the slabs of a design."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.result import Finding, Result
from checker.model.terms import Status
from checker.model.working import Notation, Step
from checker.output.checks import STATUSES, severity, slab_name
from checker.output.wording import Wording


class WorkedFinding(NamedTuple):
    status: Status
    place: str
    # The values that were given, and then those that were worked out from them.
    data: list[Step]
    steps: list[Step]
    formula: str
    substituted: str
    # Empty where the condition is not a comparison.
    figures: str
    utilisation: str
    reason: str
    remedy: str


class SlabFindings(NamedTuple):
    slab: str
    # The one that governs comes first.
    findings: list[Finding]


def worked_finding(finding: Finding, words: Wording, notation: Notation = "text") -> WorkedFinding:
    working, lang = finding.working, words.lang
    steps = working.steps(notation, lang) if working else ()
    data = [step for step in steps if not (step.formula or step.substituted or step.clause)]
    # A let that merely passes a value on, under the same symbol, is no step.
    stated = {(step.symbol, step.value) for step in steps if step in data or step.formula}
    value, limit = words.value_and_limit(finding)
    return WorkedFinding(
        status=finding.status,
        place=words.place(finding.place),
        data=data,
        steps=[step for step in steps if step.formula or (step.symbol, step.value) not in stated],
        formula=working.formula(notation, lang) if working else "",
        substituted=working.substituted(notation, lang) if working else "",
        figures="" if finding.value is None else words("teaching.figures", value=value, limit=limit),
        utilisation="" if finding.status == "unchecked" else words.utilisation(finding),
        reason=words.say(finding.reason),
        remedy=words.say(finding.remedy.words) if finding.remedy else "",
    )


def findings_by_slab(result: Result, rule_id: str, numbers: Sequence[int]) -> list[SlabFindings]:
    """For the slabs at these indices, worst first."""
    with_floor = len({slab.slab.floor for slab in result.slabs}) > 1
    cases = []
    for slab in (result.slabs[number] for number in numbers):
        if findings := [finding for finding in slab.findings if finding.rule == rule_id]:
            cases.append(SlabFindings(slab_name(slab, with_floor), sorted(findings, key=_gravity)))
    return sorted(cases, key=lambda case: _gravity(case.findings[0]))


def _gravity(finding: Finding) -> tuple[int, float]:
    return STATUSES.index(finding.status), -severity(finding)
