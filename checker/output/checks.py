"""Findings as a reader meets them: worded, ranked, and said once where many slabs share them."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.model.result import Change, Finding, PlaceResult, SlabResult
from checker.model.terms import Status
from checker.model.working import Notation, Step
from checker.output.slab_tables import bars_text
from checker.output.wording import Wording, capitalised, quoted_keys

# Worst first.
STATUSES: tuple[Status, ...] = ("fail", "unchecked", "warn", "waived", "pass", "n/a")
# A shape for each status and verdict, so that colour is never the only signal.
MARKS = {
    "pass": "✓",
    "fail": "✗",
    "warn": "!",
    "unchecked": "?",
    "incomplete": "?",
    "waived": "§",
    "n/a": "–",
}
# A longer list of slabs ends in "and 12 more".
MOST_NAMED = 24


def slab_name(slab: SlabResult, with_floor: bool) -> str:
    return f"{slab.id} ({slab.slab.floor})" if with_floor and slab.slab.floor else slab.id


def severity(finding: Finding) -> float:
    """A finding without a ratio ranks as one that is just at its limit."""
    ratio = finding.utilisation
    return 1.0 if ratio is None or math.isnan(ratio) else ratio


class Check:
    """One finding of one slab, in words."""

    def __init__(
        self,
        finding: Finding,
        slab: str,
        slab_number: int,
        strict: bool,
        words: Wording,
        reinforcement: PlaceResult | None = None,
    ) -> None:
        self.reinforcement = reinforcement
        self.finding = finding
        self.slab = slab
        self.slab_number = slab_number
        self.rule = finding.rule
        self.status = finding.status
        self.clause = finding.clause
        self.optional = finding.optional
        self.unconfirmed = finding.unconfirmed
        # Unchecked, and the verdict is incomplete for it.
        self.needed = finding.status == "unchecked" and (strict or not finding.optional)
        # Of the non-conformity that it belongs to.
        self.number: int | None = None
        self._words = words

    @property
    def title(self) -> str:
        return self._words.say(self.finding.title) or self.rule

    @property
    def source(self) -> str:
        """Its clause and rule id, and whether the rule is unconfirmed."""
        unconfirmed = self._words("report.unconfirmed") if self.unconfirmed else ""
        return ", ".join(filter(None, (self.clause, self.rule, unconfirmed)))

    @property
    def place(self) -> str:
        return self._words.place(self.finding.place)

    @property
    def reason(self) -> str:
        # A waiver's reason is the user's own text.
        return (self._words.say if self.status == "waived" else self._words.prose)(self.finding.reason)

    @property
    def bars(self) -> str:
        place = self.reinforcement
        return bars_text(place, self._words) if place and place.bars else ""

    @property
    def remedy(self) -> str:
        return self._words.say(self.finding.remedy.words) if self.finding.remedy else ""

    @property
    def judged(self) -> bool:
        return self.status not in ("n/a", "unchecked")

    @cached_property
    def _pair(self) -> tuple[str, str]:
        return self._words.value_and_limit(self.finding)

    @property
    def value(self) -> str:
        return self._pair[0]

    @property
    def limit(self) -> str:
        return self._pair[1]

    @property
    def utilisation(self) -> str:
        return self._words.utilisation(self.finding) if self.judged else ""

    @property
    def bar(self) -> int:
        """The length of its utilisation bar, in percent."""
        return round(100 * min(max(severity(self.finding), 0), 1))

    def formula(self, notation: Notation = "text") -> str:
        working = self.finding.working
        return working.formula(notation, self._words.lang) if working else ""

    def substituted(self, notation: Notation = "text") -> str:
        working = self.finding.working
        return working.substituted(notation, self._words.lang) if working else ""

    def steps(self, notation: Notation = "text") -> Sequence[Step]:
        working = self.finding.working
        return working.steps(notation, self._words.lang) if working else ()

    def given_and_derived(self, notation: Notation = "text") -> tuple[list[Step], list[Step]]:
        """The values that were given or looked up, and then those worked out from them."""
        given: dict[tuple[str, str], Step] = {}
        derived = []
        for step in self.steps(notation):
            if step.formula or step.substituted:
                derived.append(step)
                continue
            # A value that a rule only passes on under the same symbol is said once.
            same = given.setdefault((step.symbol, step.value), step)
            if same is not step:
                unconfirmed = same.unconfirmed or step.unconfirmed
                given[step.symbol, step.value] = replace(
                    same, clause=same.clause or step.clause, unconfirmed=unconfirmed
                )
        return list(given.values()), derived


def origin(step: Step, words: Wording) -> str:
    """What a step's value is, and which clause gives it."""
    # A value that has no symbol is written as its meaning already.
    meaning = "" if len(step.meaning) > 2 and step.meaning in step.symbol else quoted_keys(step.meaning)
    notes = (meaning, words.clause(step.clause), words("report.unconfirmed") if step.unconfirmed else "")
    return capitalised(", ".join(filter(None, notes)))


@dataclass(frozen=True, slots=True)
class CheckGroup:
    """Checks that read alike. `check` stands for them all."""

    check: Check
    checks: list[Check]
    # The slabs, with and without their places.
    where: str
    slabs: str

    @property
    def places(self) -> str:
        return ", ".join(dict.fromkeys(check.place for check in self.checks if check.place))

    @property
    def reasons(self) -> str:
        return "; ".join(dict.fromkeys(check.reason for check in self.checks if check.reason))

    @property
    def remedies(self) -> list[str]:
        return list(self.changes_by_remedy)

    @property
    def changes_by_remedy(self) -> dict[str, list[Change]]:
        """Each different change once. They name their slab and place, unless one serves for all."""
        by_change: dict[tuple[Change, ...], Check] = {}
        for check in self.checks:
            if check.finding.remedy:
                by_change.setdefault(check.finding.remedy.changes, check)
        by_text: dict[str, list[str]] = {}
        changes: dict[str, list[Change]] = {}
        for change, check in by_change.items():
            changes.setdefault(check.remedy, []).extend(change)
            by_text.setdefault(check.remedy, []).append(
                f"{check.slab} ({check.place})" if check.place else check.slab
            )
        if len(by_text) == 1 and all(check.remedy for check in self.checks):
            return changes
        return {f"{', '.join(names)}: {text}": changes[text] for text, names in by_text.items()}

    @property
    def bars(self) -> str:
        """Where they are the same in all."""
        return self.check.bars if len({check.bars for check in self.checks}) == 1 else ""


def grouped(
    checks: Iterable[Check], key: Callable[[Check], Hashable], slab_count: int, words: Wording
) -> list[CheckGroup]:
    alike: dict[Hashable, list[Check]] = {}
    for check in checks:
        alike.setdefault(key(check), []).append(check)
    return [_group(members, slab_count, words) for members in alike.values()]


def _group(checks: list[Check], slab_count: int, words: Wording) -> CheckGroup:
    by_slab: dict[int, list[Check]] = {}
    for check in sorted(checks, key=lambda check: check.slab_number):
        by_slab.setdefault(check.slab_number, []).append(check)
    names = [own[0].slab for own in by_slab.values()]
    places = [", ".join(filter(None, (check.place for check in own))) for own in by_slab.values()]
    slabs = listed(names, slab_count, words)
    if len(set(places)) == 1:
        where = f"{slabs} ({places[0]})" if places[0] else slabs
    else:
        placed = [f"{name} ({at})" if at else name for name, at in zip(names, places, strict=True)]
        where = listed(placed, 0, words)
    return CheckGroup(checks[0], checks, where, slabs)


def listed(names: Sequence[str], slab_count: int, words: Wording) -> str:
    if len(names) == slab_count > 2:
        return words("report.all_slabs")
    if len(names) > MOST_NAMED:
        return words("report.and_more", names=names[:MOST_NAMED], count=len(names) - MOST_NAMED)
    return ", ".join(names)
