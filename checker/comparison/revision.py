"""A resubmission: what changed in the data, and what became of each failure."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args

from checker.comparison.matching import FindingKey, SlabKey, doubts_data, findings_of, slabs_of
from checker.model.design import Design
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import AXES, Lang, as_place
from checker.output.checks import severity
from checker.output.data import Data, finding_data, identity_data

Fate = Literal["new", "still_failing", "not_resolved", "newly_unchecked", "resolved"]
FATES: tuple[Fate, ...] = get_args(Fate)
# Why a failure that is gone was not resolved: its new status, or one of the first three.
Cause = Literal["slab_removed", "not_run", "designed", "unchecked", "waived", "warn", "n/a"]


@dataclass(frozen=True, slots=True)
class DataChange:
    """A value that differs between two revisions.

    `key` is dotted, as in a spreadsheet; it is empty where the whole slab came or went.
    """

    slab: SlabKey | None
    key: str
    old: object
    new: object


@dataclass(frozen=True, slots=True)
class FindingChange:
    """One finding in the old revision and in the new. Either may lack it."""

    key: FindingKey
    old: Finding | None
    new: Finding | None
    cause: Cause | None = None

    @property
    def finding(self) -> Finding:
        """The new finding, or else the old."""
        latest = self.new or self.old
        assert latest is not None
        return latest


class Revision:
    """Two results of one design, compared.

    `stated` writes a design as its file would, so that changes are shown in the user's keys and units.
    """

    def __init__(self, old: Result, new: Result, stated: Callable[[Design], Mapping[str, Any]]) -> None:
        self.old, self.new = old, new
        self.verdict = new.verdict
        self.old_slabs, self.new_slabs = slabs_of(old), slabs_of(new)
        self.changes = list(self._changes(dict(stated(old.design)), dict(stated(new.design))))
        self.outcomes: dict[Fate, list[FindingChange]] = {fate: [] for fate in FATES}
        before, after = findings_of(old), findings_of(new)
        for key in before | after:
            self._classify(key, before.get(key), after.get(key))
        for outcomes in self.outcomes.values():
            outcomes.sort(key=lambda outcome: -severity(_ranked_finding(outcome)))
        self.outcomes["resolved"].sort(key=lambda outcome: -severity(outcome.old or outcome.finding))

    def data(self, lang: Lang) -> Data:
        """The comparison as JSON."""

        def outcome_data(outcome: FindingChange) -> Data:
            return outcome.key.data() | {
                "old": outcome.old and finding_data(outcome.old, self.old, lang),
                "new": outcome.new and finding_data(outcome.new, self.new, lang),
                "cause": outcome.cause,
            }

        return {
            "format": 1,
            "compare": "revisions",
            "verdict": self.verdict,
            "before": identity_data(self.old, lang),
            "after": identity_data(self.new, lang),
            "to_confirm": doubts_data(self.new, lang),
            "changes": [_change_data(change) for change in self.changes],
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
        self.outcomes[fate].append(FindingChange(key, old, new, cause))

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

    def _changes(self, old: Data, new: Data) -> Iterator[DataChange]:
        before = _by_key(old.pop("slabs"))
        after = _by_key(new.pop("slabs"))
        yield from _differences(None, old, new)
        for key in before | after:
            if key in before and key in after:
                yield from _differences(key, before[key], after[key])
            else:
                yield DataChange(key, "", before.get(key), after.get(key))


def _ranked_finding(outcome: FindingChange) -> Finding:
    """The finding to rank it by: the old failure, if that went away without being resolved."""
    return outcome.old if outcome.old and outcome.cause else outcome.finding


def _change_data(change: DataChange) -> Data:
    where = change.slab.data() if change.slab else {"slab": None, "floor": None}
    return {**where, "key": change.key, "old": change.old, "new": change.new}


def _by_key(slabs: list[Data]) -> dict[SlabKey, Data]:
    return {SlabKey(slab.get("floor", ""), slab["id"]): slab for slab in slabs}


def _designed(slab: SlabResult) -> set[str]:
    """The places whose bars the program chose, and "h" if it chose the thickness."""
    chosen: set[str] = {name for name, place in (slab.places | slab.details).items() if place.designed}
    return chosen | {"h"} if slab.h_designed else chosen


def _differences(slab: SlabKey | None, old: Data, new: Data) -> Iterator[DataChange]:
    before, after = dict(_flattened(old)), dict(_flattened(new))
    for key in before | after:
        if before.get(key) == after.get(key):
            continue
        face = _face_of(key)
        was = before.get(key, before.get(face))
        now = after.get(key, after.get(face))
        if was != now:
            yield DataChange(slab, key, was, now)


def _face_of(key: str) -> str:
    """The key whose bars a place takes when it is not named. Any other key is returned as it is."""
    owner, _, place = key.partition(".")
    if owner != "bars" or not as_place(place):
        return key
    return "bars.bottom" if place in AXES else "bars.top"


def _flattened(value: object, key: str = "") -> Iterator[tuple[str, object]]:
    """Each value inside nested data, with its dotted key."""
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        value = dict(enumerate(value, 1))
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _flattened(item, f"{key}.{name}" if key else name)
    else:
        yield key, value
