"""Mending faults with bars alone, by the same chooser that designs them."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import DETAILS, ReinforcedSlab, Spot
from checker.assessment.strength import grade_of
from checker.language import Rule
from checker.model.bars import Bars
from checker.model.errors import KeyPath, Missing
from checker.model.terms import AXES, BAR_AXIS, as_edge, as_place
from checker.remedies.stated_bars import StatedBars, replacements, stated_bars_at, with_length
from checker.sizing.bar_choice import Chooser
from checker.sizing.bar_groups import FACTS_OF_DETAIL, BarGroup
from checker.sizing.edits import Edits
from checker.sizing.failures import Fault, in_order
from checker.sizing.parameters import first_that
from checker.sizing.relevance import LENGTHS, OPINIONS
from checker.sizing.rounding import CENTIMETRE, rounded_down, tidy
from checker.sizing.trials import Trial

# A bar that is too short grows in steps of this.
_LENGTH_STEP = 0.05
# Larger bars lower the depth, which may ask for larger bars again.
_ROUNDS = 5


def rebarred(
    trial: Trial,
    before: Trial,
    wanted: Collection[Fault],
    for_stiffness: bool = True,
    only: int | None = None,
) -> Trial:
    """Mends what it can of the wanted faults, and of those that came since `before`.

    Without `for_stiffness`, each place gets what its own rules ask, and no more for the slab's sake.
    With `only`, shared bars are first chosen for that slab alone, whatever they mean for its neighbour.
    """
    for _ in range(_ROUNDS):
        faults = {fault for fault in wanted if fault in trial.faults(fault.slab)}
        faults.update(fault for fault in trial.new_faults(before) if fault.status == "fail")
        edits = _stated_figures(trial, faults) or _BarReplacement(trial, faults, only).edits(for_stiffness)
        if not edits:
            break
        trial = trial.edited(edits)
        only = None
    return trial


def _stated_figures(trial: Trial, faults: Collection[Fault]) -> Edits:
    """Edits that bring an assumed width down to what the slab gives."""
    edits: dict[tuple[int, KeyPath], float] = {}
    for index, rule, place, _ in faults:
        reinforced = trial.reinforced(index)
        reads = trial.working.book.rule(rule).reads
        if reinforced.solved and "b_w_stated" in reads:
            for number, width in reinforced.solved.solution.b_w.items():
                if place == f"wall {number + 1}" and width < (reinforced.slab.walls[number].b_w or 0.0):
                    edits[index, ("walls", number, "b_w")] = rounded_down(width, CENTIMETRE)
    return edits


def _stock_length(reinforced: ReinforcedSlab, bars: Bars) -> float:
    """The length in which the packs say that these bars are sold. Zero, so none is lengthened, if unknown."""
    values = {"diameter": bars.diameter, "grade": grade_of(reinforced, bars)}
    try:
        return float(reinforced.book.facts("bars", values, reinforced.bare)["stock_length"])
    except Missing:
        return 0.0


class _Choice(NamedTuple):
    """Stated bars that are to be chosen again."""

    group: BarGroup
    stated: Bars
    # Bars are chosen as long as they are sold, and then cut. None if they state no length.
    stock_length: float | None


class _Rechooser(Chooser):
    """A chooser that ignores warnings, and the failures that it was not asked to mend."""

    def __init__(
        self, groups: Sequence[BarGroup], spared: dict[ReinforcedSlab, set[tuple[str, str | None]]]
    ) -> None:
        super().__init__(groups)
        self.spared = spared

    def failures(self, reinforced: ReinforcedSlab, rules: Sequence[Rule]) -> set[Trouble]:
        found = troubles(reinforced, (rule for rule in rules if "d_bars" not in rule.reads), ("fail",))
        return {trouble for trouble in found if (trouble.rule, trouble.place) not in self.spared[reinforced]}

    def strong_options(self, group: BarGroup) -> Iterator[Bars]:
        excused = any(
            place == spot for reinforced, spot in group.spots for _, place in self.spared[reinforced]
        )
        return iter(group.options) if excused else super().strong_options(group)

    def least_bad(self, group: BarGroup) -> Bars:
        return group.options[0]


class _BarReplacement:
    """One choice of bars, made on copies of the slabs."""

    def __init__(self, trial: Trial, faults: Collection[Fault], only: int | None) -> None:
        self.trial = trial
        self.faults = faults
        self.book = trial.working.book
        self.only = only
        self.copies: dict[int, ReinforcedSlab] = {}
        self.spared: dict[ReinforcedSlab, set[tuple[str, str | None]]] = {}
        self.choices: dict[StatedBars, _Choice] = {}
        taken: set[tuple[int, Spot]] = set()
        for fault in sorted(in_order(faults), key=lambda fault: self.book.rule(fault.rule).scope != "bars"):
            for spot in self._spots(fault):
                callout = stated_bars_at(trial, fault.slab, spot)
                if taken.isdisjoint(callout.spots):
                    taken.update(callout.spots)
                    self.choices[callout] = self._choice(callout)

    def edits(self, for_stiffness: bool) -> Edits:
        """The edits that state the new bars, where they differ from the old."""
        if not self.choices:
            return {}
        chooser = _Rechooser([choice.group for choice in self.choices.values()], self.spared)
        for group in chooser.groups:
            group.assign(group.options[0])
        for group in sorted(chooser.groups, key=_choosing_order):
            if group.faults(first_only=True).fails:
                chooser.choose(group)
        if for_stiffness:
            wider = {fault.slab for fault in self.faults if self.book.rule(fault.rule).scope != "bars"}
            for index in sorted(wider & self.copies.keys()):
                chooser.strengthen(self.copies[index])
        edits: dict[tuple[int, KeyPath], Bars] = {}
        for callout, choice in self.choices.items():
            bars = self._cut(chooser, choice)
            if bars != choice.stated:
                edits.update(dict.fromkeys(callout.keys, bars))
        return edits

    def _spots(self, fault: Fault) -> list[Spot]:
        """The stated bars that may bear on a fault. Compression bars are the designer's own business."""
        reinforced = self.trial.reinforced(fault.slab)
        rule = self.book.rule(fault.rule)
        stated = [spot for spot in reinforced.bars if spot not in reinforced.open and spot != "compression"]
        if rule.scope == "bars":
            return [spot for spot in stated if spot == fault.place]
        return [
            spot
            for spot in stated
            if (rule.reads & FACTS_OF_DETAIL[spot] if spot in DETAILS else spot in reinforced.roles)
            or spot in (fault.place, *AXES)
        ]

    def _copy(self, index: int) -> ReinforcedSlab:
        if index not in self.copies:
            reinforced = self.trial.reinforced(index)
            copy = self.copies[index] = replace(
                reinforced, bars=dict(reinforced.bars), roles=dict(reinforced.roles)
            )
            found = self.trial.faults(index)
            spared = {(f.rule, f.place) for f in found if f.status == "fail" and f not in self.faults}
            self.spared[copy] = spared | self.trial.working.waived_failures(index, reinforced)
        return self.copies[index]

    def _choice(self, callout: StatedBars) -> _Choice:
        spots = [(self._copy(index), spot) for index, spot in callout.spots]
        reinforced, spot = spots[0]
        bars = reinforced.bars[spot]
        place = as_place(spot)
        counted = place is not None and place in AXES and reinforced.in_rib(BAR_AXIS[place])
        if not counted:
            bars = bars.by_spacing(reinforced.rib_spacing(as_edge(spot) or "x"))
        for other, other_spot in spots:
            if other_place := as_place(other_spot):
                other.roles.setdefault(other_place, "extra")
        has_length = bool(bars.sets) and all(each.length for each in bars.sets)
        stock_length = _stock_length(reinforced, bars) if has_length else None
        step = self.trial.working.detailing.spacing_step
        options = replacements(bars, grade_of(reinforced, bars), counted, step, stock_length)
        judged = [(self.copies[index], at) for index, at in callout.spots if index == self.only]
        return _Choice(BarGroup(judged or spots, options, self._rules(spot), self.spared), bars, stock_length)

    def _rules(self, spot: Spot) -> list[Rule]:
        return [
            rule
            for rule in self.book.rules
            if (rule.reads & FACTS_OF_DETAIL[spot] if spot in DETAILS else rule.scope == "bars")
            and not rule.reads & (OPINIONS | {"d_bars"})
        ]

    def _cut(self, chooser: Chooser, choice: _Choice) -> Bars:
        """The chosen bars at the stated length, or at the least beyond it that the rules accept."""
        group, stated, stock_length = choice
        long = group.bars
        assert long is not None
        if not long.sets or long.sets[0].length is None or stock_length is None:
            return long
        longest = max(each.length or 0.0 for each in stated.sets)
        plain = Bars(tuple(replace(each, length=longest) for each in long.sets))
        short = stated if long == group.options[0] else plain
        if short is stated and not any(self.book.rule(fault.rule).reads & LENGTHS for fault in self.faults):
            return stated
        own = BarGroup(group.spots, (), [rule for rule in group.rules if rule.reads & LENGTHS], self.spared)
        wider = [rule for rule in self.trial.working.rules if rule.reads & LENGTHS and rule.scope != "bars"]
        walled = [reinforced for reinforced in group.reinforced_slabs if reinforced.slab.walls]

        def failures(bars: Bars) -> int:
            group.assign(bars)
            return own.faults().fails + sum(len(chooser.failures(reinforced, wider)) for reinforced in walled)

        if not failures(short):
            return short
        fewest = failures(long)
        shortest = min(each.length or 0.0 for each in short.sets)
        steps = round(rounded_down(stock_length, _LENGTH_STEP) / _LENGTH_STEP)
        multiples = (tidy(_LENGTH_STEP * count) for count in range(1, steps + 1))
        lengths = [None, *(length for length in multiples if length > shortest)]
        found = first_that(lambda length: failures(with_length(short, length)) <= fewest, lengths)
        bars = with_length(short, lengths[found or 0])
        group.assign(bars)
        return bars


def _choosing_order(group: BarGroup) -> tuple[bool, bool]:
    """Main bars first: the others' depth and least area rest on them."""
    reinforced, spot = group.spots[0]
    return spot in DETAILS, spot in AXES and spot != reinforced.layout.main_axis
