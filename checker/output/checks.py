"""Findings as a reader meets them: worded, ranked, and said once where many slabs share them."""

import math
import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.model.result import DOUBT_RULE, Change, Finding, PlaceResult, SlabResult
from checker.model.terms import Status
from checker.model.working import Notation, Step
from checker.output.slab_tables import bars_text
from checker.output.wording import ValueAndLimit, Wording, capitalised, quoted_keys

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
# The rules' categories, gravest first. Loads are with strength, which rests on them.
CATEGORIES = ("strength", "loads", "service", "durability", "detailing")
_RANKS: dict[str | None, int] = {category: rank for rank, category in enumerate(CATEGORIES)}
_SENTENCE = re.compile(r"[^\W\d_]{2,} [^\W\d_]+ [^\W\d_]{2,}")
# A longer list of slabs ends in "and 12 more".
MOST_NAMED = 24


def slab_name(slab: SlabResult, with_floor: bool) -> str:
    """The slab's id, followed by its floor if it has one and `with_floor` is set."""
    return f"{slab.id} ({slab.slab.floor})" if with_floor and slab.slab.floor else slab.id


def severity(finding: Finding) -> float:
    """The finding's utilisation, for ranking. One without a ratio ranks as just at its limit."""
    ratio = finding.utilisation
    return 1.0 if ratio is None or math.isnan(ratio) else ratio


def rank_of(finding: Finding) -> int:
    """The place of the finding's category, from 0 for the gravest. A rule without one comes last."""
    return _RANKS.get(finding.category, len(CATEGORIES))


def gravest_first(finding: Finding) -> tuple[int, float]:
    """A sort key that puts the gravest category first, and within a category the highest utilisation."""
    return rank_of(finding), -severity(finding)


def worst_first(finding: Finding) -> tuple[int, float]:
    """A sort key that puts the worst status first, and within a status the highest utilisation."""
    return STATUSES.index(finding.status), -severity(finding)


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
        result: SlabResult | None = None,
    ) -> None:
        self._result = result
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
        # The number of the non-conformity that it belongs to.
        self.number: int | None = None
        self.lang = words.lang
        self._words = words

    @property
    def title(self) -> str:
        """The rule's title, or else its id."""
        return self._words.say(self.finding.title) or self.rule

    @property
    def rank(self) -> int:
        """The place of its category, from 0 for the gravest."""
        return rank_of(self.finding)

    @property
    def category(self) -> str:
        """The name of its category."""
        return self._words(f"opinion.category_{self.finding.category or 'other'}")

    @property
    def citation(self) -> str:
        """Its clause, and whether the rule is unconfirmed. Only a waiver needs the id."""
        unconfirmed = self._words("report.unconfirmed") if self.unconfirmed else ""
        return ", ".join(filter(None, (self.clause, unconfirmed)))

    @property
    def source(self) -> str:
        """Its clause and rule id, and whether the rule is unconfirmed."""
        unconfirmed = self._words("report.unconfirmed") if self.unconfirmed else ""
        return ", ".join(filter(None, (self.clause, self.rule, unconfirmed)))

    @property
    def slab_and_place(self) -> str:
        """Where it is, as in "L1 (west)"."""
        return _with_places(self.slab, self.place)

    @property
    def place(self) -> str:
        """The name of its place; empty for the slab as a whole."""
        return self._words.place(self.finding.spot)

    @property
    def reason(self) -> str:
        """Why it has its status, where the finding says."""
        # A waiver's reason is the user's own text, and a doubt quotes some.
        if self.status == "waived" or self.rule == DOUBT_RULE:
            return self._words.say(self.finding.reason)
        return self._words.prose(self.finding.reason)

    @property
    def case(self) -> str:
        """The case that its figures are of, unless it is the one in the slab's tables."""
        case = self.finding.case
        return self._words.prose(case.words) if case and self.status != "n/a" else ""

    @property
    def bars(self) -> str:
        """The call-out of the bars at its place, if there are any."""
        place = self.reinforcement
        return bars_text(place, self._words) if place and place.bars else ""

    @property
    def remedy(self) -> str:
        """The change that would make it pass, in words, if one was found."""
        return self._words.say(self.finding.remedy.words) if self.finding.remedy else ""

    @property
    def judged(self) -> bool:
        """Whether the rule applied and had the data to decide."""
        return self.status not in ("n/a", "unchecked") and not self.finding.verified

    @cached_property
    def _figures(self) -> ValueAndLimit:
        return self._words.value_and_limit(self.finding)

    @property
    def value(self) -> str:
        """The value found, with its unit."""
        return self._figures.value

    @property
    def limit(self) -> str:
        """The limit, with its unit."""
        return self._figures.limit

    @property
    def value_and_limit(self) -> str:
        """Both, as "15 / 25 mm"; empty if it has no figures."""
        return f"{self.value.partition(' ')[0]} / {self.limit}" if self.finding.value is not None else ""

    @property
    def against(self) -> str:
        """Both in words, as "15 mm, under the minimum of 25 mm"; empty if it has no figures."""
        return self._words.against(self.finding)

    @property
    def utilisation(self) -> str:
        """The utilisation as a percentage; empty if it was not judged."""
        return self._words.utilisation(self.finding) if self.judged else ""

    @property
    def bar(self) -> int:
        """The length of its utilisation bar, in percent."""
        return round(100 * min(max(severity(self.finding), 0), 1))

    @property
    def is_in_words(self) -> bool:
        """Whether its condition has a sentence, which typeset mathematics could not break across lines."""
        return _SENTENCE.search(self.substituted()) is not None

    def formula(self, notation: Notation = "text") -> str:
        """The rule's condition, in symbols."""
        working = self.finding.working
        return working.formula(notation, self._words.lang) if working else ""

    def substituted(self, notation: Notation = "text") -> str:
        """The rule's condition, with this slab's numbers."""
        working = self.finding.working
        return working.substituted(notation, self._words.lang) if working else ""

    def steps(self, notation: Notation = "text") -> Sequence[Step]:
        """The values that the condition rests on, each with its own working."""
        working = self.finding.working
        return working.steps(notation, self._words.lang) if working else ()

    @property
    def figures(self) -> list[str]:
        """The section and the envelope that it is about, as SVG, if it is on bending or on a length."""
        if self._result is None or not self.judged:
            return []
        from checker.output.bending_figures import figures_of

        return figures_of(self._result, self.finding, [step.name for step in self.steps()], self._words)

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
        """The places of its checks, each once."""
        return ", ".join(dict.fromkeys(check.place for check in self.checks if check.place))

    @property
    def reasons(self) -> str:
        """The reasons of its checks, each once."""
        return "; ".join(dict.fromkeys(check.reason for check in self.checks if check.reason))

    @property
    def remedies(self) -> list[str]:
        """Its different remedies, in words."""
        return list(self.changes_by_remedy)

    @property
    def changes_by_remedy(self) -> dict[str, list[Change]]:
        """The changes of each different remedy, by its words.

        The words name the slab and place, unless one remedy serves for all.
        """
        by_change: dict[tuple[Change, ...], Check] = {}
        for check in self.checks:
            if check.finding.remedy:
                by_change.setdefault(check.finding.remedy.changes, check)
        names_by_text: dict[str, list[str]] = {}
        changes_by_text: dict[str, list[Change]] = {}
        for changes, check in by_change.items():
            changes_by_text.setdefault(check.remedy, []).extend(changes)
            names_by_text.setdefault(check.remedy, []).append(check.slab_and_place)
        if len(names_by_text) == 1 and all(check.remedy for check in self.checks):
            return changes_by_text
        return {f"{', '.join(names)}: {text}": changes_by_text[text] for text, names in names_by_text.items()}

    @property
    def bars(self) -> str:
        """The call-out of the bars, if it is the same for all its checks."""
        return self.check.bars if len({check.bars for check in self.checks}) == 1 else ""


def grouped(
    checks: Iterable[Check],
    key: Callable[[Check], Hashable],
    slab_count: int,
    words: Wording,
    most: int = MOST_NAMED,
) -> list[CheckGroup]:
    """The checks, grouped by `key`. A group in all `slab_count` slabs says so and does not name them."""
    alike: dict[Hashable, list[Check]] = {}
    for check in checks:
        alike.setdefault(key(check), []).append(check)
    return [_group(members, slab_count, words, most) for members in alike.values()]


def _group(checks: list[Check], slab_count: int, words: Wording, most: int) -> CheckGroup:
    if len(checks) == 1:
        return CheckGroup(checks[0], checks, checks[0].slab_and_place, checks[0].slab)
    by_slab: dict[int, list[Check]] = {}
    for check in sorted(checks, key=lambda check: check.slab_number):
        by_slab.setdefault(check.slab_number, []).append(check)
    names = []
    places = []
    for slab_checks in by_slab.values():
        names.append(slab_checks[0].slab)
        places.append(", ".join(filter(None, (check.place for check in slab_checks))))
    slabs = listed(names, slab_count, words, most)
    if len(set(places)) == 1:
        where = _with_places(slabs, places[0])
    else:
        placed = [_with_places(name, at) for name, at in zip(names, places, strict=True)]
        where = listed(placed, 0, words, most)
    return CheckGroup(checks[0], checks, where, slabs)


def _with_places(slabs: str, places: str) -> str:
    return f"{slabs} ({places})" if places else slabs


def listed(names: Sequence[str], slab_count: int, words: Wording, most: int = MOST_NAMED) -> str:
    """The names of some slabs, shortened where they are all the slabs, or more than `most`."""
    if len(names) == slab_count > 2:
        return words("report.all_slabs")
    if len(names) > most:
        return words("report.and_more", names=names[:most], count=len(names) - most)
    return ", ".join(names)
