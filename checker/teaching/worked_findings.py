"""A rule's findings in words, whether they come from an example or from the slabs of a design."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.result import Finding, Result
from checker.model.terms import Status
from checker.model.working import Notation, Step
from checker.output.checks import slab_name, worst_first
from checker.output.wording import Wording


class WorkedFinding(NamedTuple):
    """A finding as a worked solution: its data, its steps and its conclusion."""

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
    """One rule's findings in one slab."""

    slab: str
    # The one that governs comes first.
    findings: list[Finding]


def worked_finding(finding: Finding, words: Wording, notation: Notation = "text") -> WorkedFinding:
    """The finding as a worked solution, with its formulas in `notation`."""
    working = finding.working
    lang = words.lang
    steps = working.steps(notation, lang) if working else ()
    data = [step for step in steps if not (step.formula or step.substituted or step.clause)]
    # A let that merely passes a value on, under the same symbol, is no step.
    stated = {(step.symbol, step.value) for step in steps if step in data or step.formula}
    return WorkedFinding(
        status=finding.status,
        place=words.place(finding.spot),
        data=data,
        steps=[step for step in steps if step.formula or (step.symbol, step.value) not in stated],
        formula=working.formula(notation, lang) if working else "",
        substituted=working.substituted(notation, lang) if working else "",
        figures=words.against(finding),
        utilisation="" if finding.status == "unchecked" else words.utilisation(finding),
        reason=words.prose(finding.reason),
        remedy=words.say(finding.remedy.words) if finding.remedy else "",
    )


def findings_by_slab(result: Result, rule_id: str, indices: Sequence[int]) -> list[SlabFindings]:
    """The rule's findings in the slabs at these indices, worst first."""
    with_floor = len({slab.slab.floor for slab in result.slabs}) > 1
    cases = []
    for index in indices:
        slab = result.slabs[index]
        findings = [finding for finding in slab.findings if finding.rule == rule_id]
        if findings:
            cases.append(SlabFindings(slab_name(slab, with_floor), sorted(findings, key=worst_first)))
    return sorted(cases, key=lambda case: worst_first(case.findings[0]))
