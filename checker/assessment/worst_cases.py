"""A slab judged under what its design leaves unsaid: it passes only if it passes the worst case."""

from collections.abc import Sequence
from dataclasses import replace

from checker.assessment.facts.subjects import subjects_of, with_origins
from checker.assessment.origin import Origin
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.stubs import lesser_sections
from checker.assessment.waivers import Waivers
from checker.model.result import Case, Finding
from checker.model.words import Message
from checker.solver.forces import Supposition

# A rule's id, and where it was judged.
Check = tuple[str, str | None]


def judged_under(supposed: ReinforcedSlab) -> dict[Check, Finding]:
    """The findings that stand in the way of a pass: failures, and needed checks that cannot be made."""
    subjects = with_origins(supposed, subjects_of(supposed))
    found: dict[Check, Finding] = {}
    lesser = []
    for section, rules, _ in lesser_sections(supposed, supposed.book.rules):
        of_section = subjects_of(section, frozenset(rule.scope for rule in rules))
        lesser.append(({rule.id for rule in rules}, with_origins(section, of_section)))
    for rule in supposed.book.rules:
        # The grid is a second opinion, and is solved only for the slab as stated.
        if rule.subject == "grillage":
            continue
        again = [subject for ids, others in lesser if rule.id in ids for subject in others[rule.scope]]
        for place, facts in (*subjects[rule.scope], *again):
            status = rule.status(facts)
            stands_in_way = status == "fail" or (status == "unchecked" and not rule.optional)
            if stands_in_way and (finding := rule.judge(facts, place)):
                found[rule.id, place] = max(finding, found.get((rule.id, place), finding), key=severity)
    return found


def with_worst_cases(
    reinforced: ReinforcedSlab, findings: Sequence[Finding], waivers: Waivers
) -> list[Finding]:
    """The findings, with each that would not pass in a worst case made `unchecked`, asking for the datum."""
    worst: dict[Check, tuple[Finding, Supposition]] = {}
    for supposed, supposition in reinforced.worst_cases():
        for check, finding in judged_under(supposed).items():
            if check not in worst or severity(finding) > severity(worst[check][0]):
                working = Origin(supposed, None).slab_working if supposed.solved else None
                case = Case(Message("opinion.with_supposed", supposed=supposition.supposed), working)
                worst[check] = replace(finding, case=case), supposition
    if not worst:
        return list(findings)
    as_stated = {(finding.rule, finding.place): finding for finding in findings}
    for check, (finding, supposition) in worst.items():
        own = as_stated.get(check)
        if own and (own.status == "fail" or (own.status == "unchecked" and not own.optional)):
            continue
        if waivers.accept(reinforced.slab, finding):
            as_stated[check] = finding
            continue
        key = "unknown.fails" if finding.status == "fail" else "unknown.not_checked"
        reason = Message(key, supposed=supposition.supposed, wanted=supposition.wanted)
        as_stated[check] = replace(finding, status="unchecked", reason=reason, optional=False)
        # A rule that applies only in the worst case no longer stands as not applicable.
        if check[1] is not None and (none := as_stated.get((check[0], None))) and none.status == "n/a":
            del as_stated[check[0], None]
    order = {rule.id: number for number, rule in enumerate(reinforced.book.rules)}
    return sorted(as_stated.values(), key=lambda finding: order[finding.rule])


def severity(finding: Finding) -> tuple[bool, float]:
    """Orders findings: failures last, and then by utilisation."""
    return finding.status == "fail", finding.utilisation or 0.0


def with_best_case(
    reinforced: ReinforcedSlab,
    findings: Sequence[Finding],
    best: ReinforcedSlab,
    waivers: Waivers,
    reason: Message,
) -> list[Finding]:
    """The findings, with each failure that the best case does not have made `unchecked`."""
    failures = {check for check, finding in judged_under(best).items() if finding.status == "fail"}
    return [
        replace(finding, status="unchecked", reason=reason, optional=False)
        if finding.status == "fail"
        and (finding.rule, finding.place) not in failures
        and not waivers.accept(reinforced.slab, finding)
        else finding
        for finding in findings
    ]
