"""Failures of earlier revisions that no longer show, and yet were not resolved."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.model.history import FindingPlace, OpenFailure
from checker.model.key_names import key_name
from checker.model.result import Finding, Result, SlabResult
from checker.model.words import Message, Text, Words
from checker.output.checks import worst_first
from checker.output.edited_data import EditTable
from checker.output.mends import Mends
from checker.output.namesakes import box_of, claimants
from checker.output.premises import ADDED_WEIGHT, Premise, with_old_premises
from checker.output.rechecking import lost_carriers, lost_neighbours, rechecked
from checker.output.wording import Wording

# Why a failure that is gone was not resolved: its new status, or one of the first seven.
Cause = Literal[
    "slab_removed",
    "renamed",
    "norm_changed",
    "not_run",
    "designed",
    "less_stated",
    "may_fail",
    "unchecked",
    "waived",
    "warn",
    "n/a",
]


class Pending(NamedTuple):
    """An earlier failure that is gone without being resolved."""

    place: FindingPlace
    failure: OpenFailure
    # It has none if it was never more than waived.
    numbers: tuple[int, ...]
    cause: Cause
    reason: Words


def pending_of(result: Result) -> list[Pending]:
    """The open failures of the revisions before this result that it neither repeats nor resolves."""
    numbering = result.design.source.numbering
    if not numbering.open:
        return []
    indices = _indices(result)
    found = []
    passing: dict[int, dict[FindingPlace, SlabResult]] = {}
    for place, failure in numbering.open.items():
        index = indices.get(place[:2])
        if why := _why_open(place, failure, result, index):
            found.append(Pending(place, failure, numbering.numbers.get(place, ()), *why))
        if index is None or why:
            continue
        own = _finding_at(place, result.slabs[index])
        if own is None or own.status != "fail":
            slab = result.slabs[claimants(failure, result, index)[0]]
            passing.setdefault(failure.revision, {})[place] = slab
    for place, cause, reason in _resting_on_changed_data(passing, result):
        found.append(Pending(place, numbering.open[place], numbering.numbers.get(place, ()), cause, reason))
    return sorted(found, key=lambda each: each.numbers)


def open_after(result: Result) -> dict[FindingPlace, OpenFailure]:
    """What the next revision has to resolve: this one's failures, and those that it leaves pending."""
    earlier = result.design.source.numbering.open
    found = {each.place: each.failure for each in pending_of(result) if each.numbers}
    for slab in result.slabs:
        # What was checked by other means never failed.
        failed = [one for one in slab.findings if one.status in ("fail", "waived") and not one.verified]
        for finding in failed:
            place = FindingPlace(slab.slab.floor, slab.id, finding.rule, finding.spot)
            revision, designed = len(result.design.source.numbering.files), _designed(slab)
            # Data that went while it still failed are still owed.
            if before := earlier.get(place):
                revision = before.revision
                designed &= set(before.designed)
            title = Text(finding.title.text("en"), finding.title.text("pt"))
            found[place] = OpenFailure(
                title,
                finding.category,
                revision,
                tuple(sorted(designed)),
                norms_of(result),
                box_of(slab),
                finding.subject,
                tuple(one.rule for one in _kindred(slab, finding.spot, finding.category, finding.subject)),
            )
    return found


def pending_sentence(pending: list[Pending], words: Wording) -> str:
    """What a banner says of them; empty if none has a number."""
    numbers = sorted({number for each in pending for number in each.numbers})
    return words("compare.pending_banner", numbers=words("document.nc", number=numbers)) if numbers else ""


def pending_table(pending: list[Pending], words: Wording) -> EditTable | None:
    """Those that have numbers, each with its reason."""
    rows = []
    for (floor, slab, rule, spot), failure, numbers, _, reason in pending:
        if numbers:
            check = (words.say(failure.title) or rule) + (f" ({words.place(spot)})" if spot else "")
            name = f"{slab} ({floor})" if floor else slab
            rows.append([name, f"{words('document.nc', number=numbers)}. {check}", words.prose(reason)])
    head = [words("report.slab"), words("document.check"), words("document.why")]
    return EditTable(words("opinion.pending"), words("compare.pending_lead"), head, rows) if rows else None


def _why_open(
    place: FindingPlace, failure: OpenFailure, result: Result, index: int | None
) -> tuple[Cause, Words] | None:
    """None if it still fails, or passes. Whether a pass rests on changed data is told apart."""
    if index is None:
        return "slab_removed", Message("compare.cause_slab_removed")
    finding = _finding_at(place, result.slabs[index])
    if finding and finding.status == "fail":
        return None
    if failure.norms and failure.norms != norms_of(result):
        return "norm_changed", Message("compare.cause_norm_changed", norms=list(failure.norms))
    index, *rivals = claimants(failure, result, index)
    if rivals:
        return "renamed", Message("compare.cause_unmatched", slabs=[result.slabs[at].id for at in rivals])
    finding = _finding_at(place, result.slabs[index])
    slab = result.slabs[index]
    left_open = _designed(slab) - set(failure.designed)
    if _gave_way(place, failure, slab):
        return ("designed", Message("compare.cause_designed")) if left_open else None
    if finding is None:
        return "not_run", Message("compare.cause_not_run")
    if finding.status == "fail":
        return "renamed", Message("compare.cause_renamed", slab=slab.id)
    if finding.status != "pass":
        return finding.status, _with_reason(finding)
    # A finding on the slab or on a wall may rest on any of its bars.
    if left_open & {place.place, "h"} if place.place in slab.places else left_open:
        return "designed", Message("compare.cause_designed")
    return None


def _kindred(slab: SlabResult, spot: str | None, category: str | None, subject: str | None) -> list[Finding]:
    """The findings at a place by the rules of one category and subject that apply there."""
    same = (
        one for one in slab.findings if (one.spot, one.category, one.subject) == (spot, category, subject)
    )
    return [one for one in same if subject and one.status != "n/a"]


def _gave_way(place: FindingPlace, failure: OpenFailure, slab: SlabResult) -> bool:
    """Whether its rule no longer applies, others of its kind have come to, and all of those are met."""
    finding = _finding_at(place, slab)
    if finding and finding.status != "n/a":
        return False
    kindred = _kindred(slab, place.place, failure.category, failure.subject)
    has_heir = any(one.status == "pass" and one.rule not in failure.kindred for one in kindred)
    return has_heir and all(one.status in ("pass", "warn") for one in kindred)


def _resting_on_changed_data(
    passing: dict[int, dict[FindingPlace, SlabResult]], result: Result
) -> Iterator[tuple[FindingPlace, Cause, Words]]:
    """Of the old failures that now pass, by revision, those not shown to pass on their old premises.

    Only one design is checked: that of the latest revision whose premises changed.
    """
    checked = None
    for revision, slabs in sorted(passing.items(), reverse=True):
        renamed = {place[:2]: slab.id for place, slab in slabs.items() if slab.id != place.slab}
        old = result.design.source.numbering.designs[revision]
        design, changed = with_old_premises(old, result, renamed)
        again: Result | None = result
        unanswered: set[tuple[str, str]] = set()
        if changed:
            checked = checked or design
            again, unanswered = rechecked(design, result) if design == checked else (None, set())
        lost = lost_carriers(old, again, renamed) if again else {}
        parted = lost_neighbours(old, again, renamed) if again else {}
        mends = Mends(old, again, renamed) if again else None
        by_name = {(slab.slab.floor, slab.id): slab for slab in again.slabs} if again else {}
        for place, slab in slabs.items():
            name = place.floor, slab.id
            there = by_name.get(name)
            failure = result.design.source.numbering.open[place]
            reason = None
            if name in lost:
                reason = Message("compare.cause_carriers_lost", members=lost[name])
            elif name in parted:
                reason = Message("compare.cause_neighbours_lost", slabs=parted[name])
            elif there is None or name in unanswered:
                reason = Message("compare.cause_not_rechecked", data=_names(changed, slab, result))
            elif changed and (not _passes(place, failure, there) or _fails_elsewhere(place, slab, there)):
                reason = Message("compare.cause_less_stated", data=_names(changed, slab, result))
            elif mends and not mends.reach(name, failure.category):
                reason = Message("compare.cause_no_mend")
            warning = _for_lost_data(place, slab, there) if there else None
            if reason and warning:
                reason = Message("compare.two_causes", first=reason, second=_may_fail(warning))
            if reason:
                yield place, "less_stated", reason
            elif warning:
                yield place, "may_fail", _may_fail(warning)


def _passes(place: FindingPlace, failure: OpenFailure, slab: SlabResult) -> bool:
    finding = _finding_at(place, slab)
    return bool(finding and finding.status == "pass") or _gave_way(place, failure, slab)


def _fails_elsewhere(place: FindingPlace, present: SlabResult, again: SlabResult) -> bool:
    """Whether the old premises break the same rule at a place where the present data do not."""

    def broken(slab: SlabResult) -> set[str | None]:
        failed = (one for one in slab.findings if one.status in ("fail", "waived") and not one.verified)
        return {one.spot for one in failed if one.rule == place.rule}

    return bool(broken(again) - broken(present))


def _for_lost_data(place: FindingPlace, present: SlabResult, again: SlabResult) -> Finding | None:
    """A warning that the check could fail, which the slab does not have with the data once stated."""
    finding = _finding_at(place, present)
    if finding is None:
        return None
    anyway = {(one.rule, one.spot) for one in again.findings if one.status == "warn"}
    return next(
        (one for one in _warnings_against(finding, present) if (one.rule, one.spot) not in anyway), None
    )


def _names(changed: list[Premise], slab: SlabResult, result: Result) -> list[Words]:
    """The changed data of a slab, of its neighbours and of the members; failing those, all of them."""
    slabs = result.design.slabs
    near = {slab.id} | {slabs[other].id for others in slab.neighbours.values() for other in others}
    far = {each.id for each in slabs} - near
    nearby = [each for each in changed if each.floor == slab.slab.floor and each.owner not in far]
    names: list[Words] = []
    for _, owner, key in nearby or changed:
        if not key:
            names.append(Text(owner, owner))
        elif key == ADDED_WEIGHT:
            names.append(Message("compare.added_weight", owner=owner))
        elif owner == slab.id:
            names.append(key_name(key))
        else:
            names.append(Message("compare.datum_of", datum=key_name(key), owner=owner))
    return names


def _indices(result: Result) -> dict[tuple[str, str], int]:
    return {(slab.slab.floor, slab.id): index for index, slab in enumerate(result.slabs)}


def norms_of(result: Result) -> tuple[str, ...]:
    """The titles of its norm and of its loads norm."""
    return tuple(pack.title for pack in (result.norm, result.loads_norm) if pack)


def _finding_at(place: FindingPlace, slab: SlabResult) -> Finding | None:
    same = [one for one in slab.findings if (one.rule, one.spot) == (place.rule, place.place)]
    return min(same, key=worst_first, default=None)


def _with_reason(finding: Finding) -> Words:
    status = Message(f"compare.now_{finding.status.replace('/', '')}")
    return Message("compare.cause_status", status=status, why=finding.reason) if finding.reason else status


def _may_fail(warning: Finding) -> Words:
    return Message("compare.cause_may_fail", warning=warning.title)


def _warnings_against(finding: Finding, slab: SlabResult) -> Iterator[Finding]:
    """The second opinions by which a check that passes would fail."""
    for other in slab.findings:
        by_grillage = other.subject == "grillage" and finding.subject == "bending"
        is_of_it = finding.rule in other.would_fail or (by_grillage and other.spot == finding.spot)
        if other.status == "warn" and is_of_it:
            yield other


def _designed(slab: SlabResult) -> set[str]:
    """The places whose bars the program chose, and "h" if it chose the thickness."""
    chosen: set[str] = {name for name, place in (slab.places | slab.details).items() if place.designed}
    return chosen | {"h"} if slab.h_designed else chosen
