"""A resubmission: what changed in the data, and what became of each failure."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args

from checker.comparison.matching import FindingKey, SlabKey, doubts_data, findings_of, slabs_of
from checker.model.design import Design
from checker.model.history import Difference, FindingPlace
from checker.model.result import Finding, Result
from checker.model.terms import Lang
from checker.output.checks import rank_of, severity
from checker.output.data import Data, finding_data, identity_data
from checker.output.nonconformities import continued, numbers_after
from checker.output.pending import Cause, Pending, pending_of
from checker.reading.differences import differences, items_by_name

Fate = Literal["new", "still_failing", "not_resolved", "newly_unchecked", "resolved"]
FATES: tuple[Fate, ...] = get_args(Fate)


@dataclass(frozen=True, slots=True)
class FindingChange:
    """One finding in the old revision and in the new. Either may lack it, or both."""

    key: FindingKey
    old: Finding | None
    new: Finding | None
    pending: Pending | None = None
    # Of its non-conformities. It has none if it was never more than waived or unchecked.
    numbers: tuple[int, ...] = ()

    @property
    def cause(self) -> Cause | None:
        """Why it is gone without being resolved, if it is."""
        return self.pending.cause if self.pending else None

    @property
    def finding(self) -> Finding:
        """The new finding, or else the old. One that neither revision has is known from an earlier one."""
        if latest := self.new or self.old:
            return latest
        assert self.pending is not None
        title, category, *_ = self.pending.failure
        return Finding(self.key.rule, self.key.place, "unchecked", "", title, category=category)


class Revision:
    """Two results of one design, compared.

    `stated` writes a design as its file would, so that changes are shown in the user's keys and units.
    The new result's non-conformities are numbered on from the old one's.
    """

    def __init__(self, old: Result, new: Result, stated: Callable[[Design], Mapping[str, Any]]) -> None:
        self.old, self.new = old, continued(new, [old])
        self.verdict = new.verdict
        self.old_slabs, self.new_slabs = slabs_of(old), slabs_of(new)
        self._stated = stated(old.design), stated(new.design)
        self.changes = differences(*self._stated)
        self._numbers = numbers_after(self.new)
        self.pending = {each.place: each for each in pending_of(self.new)}
        self.outcomes: dict[Fate, list[FindingChange]] = {fate: [] for fate in FATES}
        before, after = findings_of(old), findings_of(new)
        carried = [FindingKey(SlabKey(*place[:2]), place.rule, place.place) for place in self.pending]
        for key in dict.fromkeys((*before, *after, *carried)):
            self._classify(key, before.get(key), after.get(key))
        for outcomes in self.outcomes.values():
            outcomes.sort(key=_in_order)

    @property
    def numbers(self) -> dict[str, list[int]]:
        """The non-conformities that are `closed` at all their places, those still `open`, and the `new`."""
        by_fate = {
            fate: {number for outcome in outcomes for number in outcome.numbers}
            for fate, outcomes in self.outcomes.items()
        }
        last = self.new.design.source.numbering.last
        unresolved = by_fate["new"] | by_fate["still_failing"] | by_fate["not_resolved"]
        return {
            "closed": sorted(by_fate["resolved"] - unresolved),
            "open": sorted(number for number in unresolved if number <= last),
            "new": sorted(number for number in unresolved if number > last),
        }

    def data(self, lang: Lang) -> Data:
        """The comparison as JSON."""

        def outcome_data(outcome: FindingChange) -> Data:
            return outcome.key.data() | {
                "old": outcome.old and finding_data(outcome.old, self.old, lang),
                "new": outcome.new and finding_data(outcome.new, self.new, lang),
                "cause": outcome.cause,
                "reason": outcome.pending.reason.text(lang) if outcome.pending else None,
                "numbers": list(outcome.numbers),
            }

        return {
            "format": 1,
            "compare": "revisions",
            "verdict": self.verdict,
            "before": identity_data(self.old, lang),
            "after": identity_data(self.new, lang),
            "to_confirm": doubts_data(self.new, lang),
            "changes": [self._change_data(change) for change in self.changes],
            **{fate: list(map(outcome_data, outcomes)) for fate, outcomes in self.outcomes.items()},
        }

    def _classify(self, key: FindingKey, old: Finding | None, new: Finding | None) -> None:
        """Files a finding under its fate, unless nothing worth telling became of it."""
        place = FindingPlace(*key.slab, key.rule, key.place)
        failure, pending = self.new.design.source.numbering.open.get(place), self.pending.get(place)
        was = old.status if old else None
        now = new.status if new else None
        fate: Fate
        if pending:
            fate = "not_resolved"
        elif failure:
            fate = "still_failing" if now == "fail" else "resolved"
        elif new and now in ("fail", "waived") and not new.verified:
            fate = "new"
        elif new and now == "unchecked" and was != "unchecked" and (self.new.strict or not new.optional):
            fate = "newly_unchecked"
        else:
            return
        self.outcomes[fate].append(FindingChange(key, old, new, pending, self._numbers.get(place, ())))

    def _change_data(self, change: Difference) -> Data:
        """A change as JSON. Its key is dotted, as in a spreadsheet, with columns and beams by number."""
        key = list(change.key)
        if not change.slab and len(key) > 1 and key[0] in ("beams", "columns"):
            lists = [list(items_by_name(stated.get(str(key[0]), []))) for stated in reversed(self._stated)]
            key[1] = next(names.index(key[1]) + 1 for names in lists if key[1] in names)
        where = {"slab": change.slab, "floor": change.floor} if change.slab else {"slab": None, "floor": None}
        return {**where, "key": ".".join(map(str, key)), "old": change.old, "new": change.new}


def _in_order(outcome: FindingChange) -> tuple[int, float, float]:
    """A sort key: the gravest category first, and within it by number."""
    return rank_of(outcome.finding), min(outcome.numbers, default=math.inf), -severity(outcome.finding)
