"""A resubmission: what changed in the data, and what became of each failure."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args

from checker.comparison.matching import FindingKey, doubts_data, findings_of, slabs_of
from checker.model.design import Design
from checker.model.history import Difference, FindingPlace
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import Lang
from checker.output.checks import rank_of, severity
from checker.output.data import Data, finding_data, identity_data
from checker.output.nonconformities import continued, numbering_after
from checker.reading.differences import differences, items_by_name

Fate = Literal["new", "still_failing", "not_resolved", "newly_unchecked", "resolved"]
FATES: tuple[Fate, ...] = get_args(Fate)
# Why a failure that is gone was not resolved: its new status, or one of the first three.
Cause = Literal["slab_removed", "not_run", "designed", "unchecked", "waived", "warn", "n/a"]


@dataclass(frozen=True, slots=True)
class FindingChange:
    """One finding in the old revision and in the new. Either may lack it."""

    key: FindingKey
    old: Finding | None
    new: Finding | None
    cause: Cause | None = None
    # Of its non-conformities. It has none if it was never more than waived or unchecked.
    numbers: tuple[int, ...] = ()

    @property
    def finding(self) -> Finding:
        """The new finding, or else the old."""
        latest = self.new or self.old
        assert latest is not None
        return latest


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
        self._numbers = numbering_after(self.new).numbers
        self.outcomes: dict[Fate, list[FindingChange]] = {fate: [] for fate in FATES}
        before, after = findings_of(old), findings_of(new)
        for key in before | after:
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
        was = old.status if old else None
        now = new.status if new else None
        fate: Fate
        cause = None
        # What was checked by other means never failed.
        if old and was in ("fail", "waived") and not old.verified:
            cause = self._cause(key, new)
            if now == "fail":
                fate = "still_failing"
            elif cause:
                fate = "not_resolved"
            else:
                fate = "resolved"
        elif new and now in ("fail", "waived") and not new.verified:
            fate = "new"
        elif new and now == "unchecked" and was != "unchecked" and (self.new.strict or not new.optional):
            fate = "newly_unchecked"
        else:
            return
        numbers = self._numbers.get(FindingPlace(*key.slab, key.rule, key.place), ())
        self.outcomes[fate].append(FindingChange(key, old, new, cause, numbers))

    def _cause(self, key: FindingKey, new: Finding | None) -> Cause | None:
        """Why an old failure is gone without being resolved; None if it still fails, or is resolved.

        Only a pass on what the designer submitted resolves a failure.
        """
        if key.slab not in self.new_slabs:
            return "slab_removed"
        if new is None:
            return "not_run"
        if new.status == "fail":
            return None
        if new.status != "pass":
            return new.status
        withdrawn = _designed(self.new_slabs[key.slab]) - _designed(self.old_slabs[key.slab])
        places = self.new_slabs[key.slab].places
        # A finding on the slab or on a wall may rest on any of its bars.
        rests_on_them = withdrawn & {key.place, "h"} if key.place in places else withdrawn
        return "designed" if rests_on_them else None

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


def _designed(slab: SlabResult) -> set[str]:
    """The places whose bars the program chose, and "h" if it chose the thickness."""
    chosen: set[str] = {name for name, place in (slab.places | slab.details).items() if place.designed}
    return chosen | {"h"} if slab.h_designed else chosen
