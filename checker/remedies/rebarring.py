"""Mending faults with bars alone, by the same chooser that designs them."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import DETAILS, ReinforcedSlab, Spot
from checker.assessment.strength import depth_at, grade_of
from checker.language import Rule
from checker.model.bars import Bars, BarSet
from checker.model.errors import KeyPath
from checker.model.terms import AXES, EDGES, PLACES
from checker.remedies.stated_bars import Callout, callout_at, replacements, with_length
from checker.sizing.bar_choice import Chooser
from checker.sizing.bar_groups import FACTS_OF_DETAIL, BarGroup
from checker.sizing.edits import CENTIMETRE, Edits, has_one_depth, rounded_down, tidy
from checker.sizing.failures import Fault, in_order
from checker.sizing.parameters import first_that
from checker.sizing.relevance import LENGTHS, OPINIONS
from checker.sizing.trials import Trial

# Bars are chosen as long as they are sold, and then cut to what the rules ask.
_STOCK_LENGTH, _LENGTH_STEP = 12.0, 0.05
_LENGTHS = [tidy(_LENGTH_STEP * count) for count in range(1, round(_STOCK_LENGTH / _LENGTH_STEP) + 1)]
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
        faults.update(fault for fault in trial.harm(before) if fault.status == "fail")
        edits = _stated_figures(trial, faults) or _Refit(trial, faults, only).edits(for_stiffness)
        if not edits:
            break
        trial, only = trial.edited(edits), None
    return trial


def _stated_figures(trial: Trial, faults: Collection[Fault]) -> Edits:
    """A depth or a width that the designer assumed comes down to what the slab gives."""
    edits: dict[tuple[int, KeyPath], float] = {}
    for index, rule, place, _ in faults:
        reinforced, reads = trial.reinforced(index), trial.working.book.rule(rule).reads
        for at in (at for at in PLACES if at == place and "d_bars" in reads and at in reinforced.slab.d):
            key = index, ("d",) if has_one_depth(trial.working.stated[index].slab) else ("d", at)
            depth = rounded_down(depth_at(reinforced, at).of_bars, CENTIMETRE / 10)
            if CENTIMETRE <= depth < reinforced.slab.d[at]:
                loss = trial.changes(index).get(key[1], 0.0) + reinforced.slab.d[at] - depth
                edits[key] = max(edits.get(key, 0.0), tidy(loss))
        solution = reinforced.solved and reinforced.solved.solution
        for number, width in solution.b_w.items() if solution and "b_w_stated" in reads else ():
            if place == f"wall {number + 1}" and width < (reinforced.slab.walls[number].b_w or 0.0):
                edits[index, ("walls", number, "b_w")] = rounded_down(width, CENTIMETRE)
    return edits


class _Rechooser(Chooser):
    """Looks away from the failures that it was not asked to mend, and from warnings."""

    def __init__(
        self, groups: Sequence[BarGroup], spared: dict[ReinforcedSlab, set[tuple[str, str | None]]]
    ) -> None:
        super().__init__(groups)
        self.spared = spared

    def failures(self, reinforced: ReinforcedSlab, rules: Sequence[Rule]) -> set[Trouble]:
        found = troubles(reinforced, (rule for rule in rules if "d_bars" not in rule.reads), ("fail",))
        return {trouble for trouble in found if trouble[:2] not in self.spared[reinforced]}

    def strong_options(self, group: BarGroup) -> Iterator[Bars]:
        excused = any(
            place == spot for reinforced, spot in group.spots for _, place in self.spared[reinforced]
        )
        return iter(group.options) if excused else super().strong_options(group)

    def least_bad(self, group: BarGroup) -> Bars:
        return group.options[0]


class _Refit:
    """One choice of bars, made on copies of the slabs."""

    def __init__(self, trial: Trial, faults: Collection[Fault], only: int | None) -> None:
        self.trial, self.faults, self.book, self.only = trial, faults, trial.working.book, only
        self.copies: dict[int, ReinforcedSlab] = {}
        self.spared: dict[ReinforcedSlab, set[tuple[str, str | None]]] = {}
        self.groups: dict[Callout, tuple[BarGroup, Bars]] = {}
        taken: set[tuple[int, Spot]] = set()
        for fault in sorted(in_order(faults), key=lambda fault: self.book.rule(fault.rule).scope != "bars"):
            for spot in self._spots(fault):
                callout = callout_at(trial, fault.slab, spot)
                if taken.isdisjoint(callout.spots):
                    taken.update(callout.spots)
                    self.groups[callout] = self._slot(callout)

    def edits(self, for_stiffness: bool) -> Edits:
        if not self.groups:
            return {}
        chooser = _Rechooser([group for group, _ in self.groups.values()], self.spared)
        for group in chooser.groups:
            group.assign(group.options[0])
        for group in sorted(chooser.groups, key=_turn):
            if group.faults(first_only=True)[0]:
                chooser.choose(group)
        wider = {fault.slab for fault in self.faults if self.book.rule(fault.rule).scope != "bars"}
        for index in sorted(wider & self.copies.keys()) if for_stiffness else ():
            chooser.strengthen(self.copies[index])
        cut = {callout: self._cut(chooser, *self.groups[callout]) for callout in self.groups}
        return {key: bars for c, bars in cut.items() if bars != self.groups[c][1] for key in c.keys}

    def _spots(self, fault: Fault) -> list[Spot]:
        """The stated bars that may bear on a fault. Compression bars are the designer's own business."""
        reinforced, rule = self.trial.reinforced(fault.slab), self.book.rule(fault.rule)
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

    def _slot(self, callout: Callout) -> tuple[BarGroup, Bars]:
        spots = [(self._copy(index), spot) for index, spot in callout.spots]
        reinforced, spot = spots[0]
        bars = reinforced.bars[spot]
        counted = any(reinforced.in_rib(axis) for axis in AXES if axis == spot)
        if not counted and any(each.spacing is None for each in bars.sets):
            pitch = reinforced.rib_spacing(next((edge for edge in EDGES if edge == spot), "x"))
            bars = Bars(tuple(_spaced(each, pitch) for each in bars.sets))
        for other, at in spots:
            other.roles.update((place, "extra") for place in PLACES if place == at and at not in other.roles)
        has_length = bool(bars.sets) and all(each.length for each in bars.sets)
        step, length = self.trial.working.detailing.spacing_step, _STOCK_LENGTH if has_length else None
        options = replacements(bars, grade_of(reinforced, bars), counted, step, length)
        judged = [(self.copies[index], at) for index, at in callout.spots if index == self.only]
        return BarGroup(judged or spots, options, self._rules(spot), self.spared), bars

    def _rules(self, spot: Spot) -> list[Rule]:
        return [
            rule
            for rule in self.book.rules
            if (rule.reads & FACTS_OF_DETAIL[spot] if spot in DETAILS else rule.scope == "bars")
            and not rule.reads & (OPINIONS | {"d_bars"})
        ]

    def _cut(self, chooser: Chooser, group: BarGroup, stated: Bars) -> Bars:
        """The chosen bars at the stated length, or at the least beyond it that the rules accept."""
        long = group.bars
        assert long is not None
        if not long.sets or long.sets[0].length is None:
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
            return own.faults()[0] + sum(len(chooser.failures(reinforced, wider)) for reinforced in walled)

        if not failures(short):
            return short
        fewest, shortest = failures(long), min(each.length or 0.0 for each in short.sets)
        lengths = [None, *(length for length in _LENGTHS if length > shortest)]
        found = first_that(lambda length: failures(with_length(short, length)) <= fewest, lengths)
        bars = with_length(short, lengths[found or 0])
        group.assign(bars)
        return bars


def _spaced(bars: BarSet, rib_spacing: float | None) -> BarSet:
    return replace(bars, spacing=1 / bars.per_metre(rib_spacing), count=None)


def _turn(group: BarGroup) -> tuple[bool, bool]:
    """Main bars first: the others' depth and least area rest on them."""
    reinforced, spot = group.spots[0]
    return spot in DETAILS, spot in AXES and spot != reinforced.layout.main_axis
