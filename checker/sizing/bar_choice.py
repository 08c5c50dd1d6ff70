"""Choosing bars: the lightest that the rules accept. The search knows no rule; it only asks them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from checker.assessment.facts.declared import REINFORCED_SLAB
from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Rule
from checker.model.bars import Bars
from checker.model.design import Detailing
from checker.model.errors import Missing
from checker.sizing.bar_groups import BarGroup, open_groups
from checker.sizing.like_bars import liken

_BAR_FACTS = frozenset(fact.name for fact in REINFORCED_SLAB).union(
    ("As", "d", "As_main", "As_distribution", "has_top_bars")
)
# The facts that know nothing of bars but their diameters.
DIAMETERS = frozenset(("bottom_diameter", "top_diameter", "side_cover"))
# Thinner than any bar.
_WIRE = 0.001
# Thicker bars lie further from a fire. Past this many times the steel, more cover is the answer.
_MOST_STEEL_FOR_COVER = 3.0


def asks_for_cover(rule: Rule) -> bool:
    """Whether a rule judges how far the bars' axis is from a face, which only absurd bars alter much."""
    return "axis_distance" in rule.reads


def is_beyond_bars(reinforced: ReinforcedSlab, rule: Rule) -> bool:
    """Whether a rule sees only the bars' diameters, and would fail however thin they were."""
    if not (rule.reads & _BAR_FACTS <= DIAMETERS and rule.scope == "slab"):
        return False
    wires = {
        spot: Bars(tuple(replace(each, diameter=_WIRE) for each in bars.sets))
        for spot, bars in reinforced.bars.items()
    }
    return bool(troubles(replace(reinforced, bars=wires), [rule], ("fail",)))


def choose_bars(
    reinforced_slabs: Sequence[ReinforcedSlab],
    detailing: Detailing,
    chooser_of: "Callable[[Sequence[BarGroup]], Chooser] | None" = None,
) -> None:
    """Gives every open spot its bars, floor by floor."""
    floors: dict[str, list[ReinforcedSlab]] = defaultdict(list)
    # By name, so that the order of the slabs in the file decides nothing.
    for reinforced in sorted(reinforced_slabs, key=lambda reinforced: reinforced.slab.id):
        floors[reinforced.slab.floor].append(reinforced)
    for floor in floors.values():
        if groups := open_groups(floor, detailing):
            chooser = (chooser_of or Chooser)(groups)
            chooser.design(groups)
            chooser.reduce_diameters(detailing.max_diameters)
            liken(chooser)


def design_columns(reinforced_slabs: Iterable[ReinforcedSlab], detailing: Detailing) -> None:
    """Gives the columns their open studs and bars against collapse, once the top bars over them are known."""
    if on_columns := [each for each in reinforced_slabs if each.layout.is_meshed]:
        # Imported here so that the usual check starts quickly.
        from checker.sizing.column_steel import choose_column_steel

        choose_column_steel(on_columns, detailing)


def _slabs_of(groups: Sequence[BarGroup]) -> list[ReinforcedSlab]:
    return list(dict.fromkeys(reinforced for group in groups for reinforced in group.reinforced_slabs))


def _is_on_wall(trouble: Trouble) -> bool:
    return (trouble.place or "").startswith("wall")


def collapse_warnings(found: set[Trouble], rules: Sequence[Rule]) -> set[Trouble]:
    """The troubles with the collapse load, as warnings. A failure is one too, so that easing it is a gain."""
    collapse = {rule.id for rule in rules if rule.subject == "collapse"}
    return {each._replace(status="warn") for each in found if each.rule in collapse}


class Chooser:
    """Chooses the bars of one floor's groups by trying their options against the rules."""

    def __init__(self, groups: Sequence[BarGroup]) -> None:
        self.groups = groups
        self.groups_of: dict[ReinforcedSlab, list[BarGroup]] = defaultdict(list)
        for group in groups:
            for reinforced in group.reinforced_slabs:
                self.groups_of[reinforced].append(group)
        self.rules = groups[0].spots[0][0].book.rules
        # The rules on more than one place's bars, such as deflection and shear.
        self.wider_rules = [
            rule for rule in self.rules if rule.scope not in ("bars", "column") and rule.reads & _BAR_FACTS
        ]
        self.banned: set[float] = set()

    def design(self, groups: Sequence[BarGroup]) -> None:
        """Chooses each group's bars by its own rules, then adds what each slab as a whole needs."""
        for group in groups:
            self.choose(group)
            if group.spots[0][1] == "stirrups" and group.bars and group.bars.sets:
                # Stirrups take depth and width from the bars inside them.
                self.follow(group)
        for reinforced in _slabs_of(groups):
            self.strengthen(reinforced)
            if reinforced.supposed:
                # What cannot be cured in a worst case may still be under the stated loads.
                _StatedLoadsChooser(self).strengthen(reinforced)

    def reduce_diameters(self, most: int) -> None:
        """Gives up the least used diameters, one by one, as long as that makes nothing fail."""
        tried: set[float] = set()
        while len(used := self._diameters_used()) > most and used.keys() - tried:
            diameter = min(used.keys() - tried, key=lambda diameter: (used[diameter], diameter))
            tried.add(diameter)
            users: set[ReinforcedSlab] = set()
            for group in self.groups:
                if group.bars and group.bars.diameter == diameter:
                    users.update(group.reinforced_slabs)
            groups = [group for group in self.groups if not users.isdisjoint(group.reinforced_slabs)]
            reinforced_slabs = _slabs_of(groups)
            judged = reinforced_slabs + [
                each.under_stated_loads() for each in reinforced_slabs if each.supposed
            ]
            before = [self.failures(reinforced, self.rules) for reinforced in judged]
            saved = [(reinforced, dict(reinforced.bars)) for reinforced in reinforced_slabs]
            banned = self.banned
            sizes = {bars.diameter for group in groups for bars in group.options}
            self.banned = sizes - used.keys() | {diameter}
            self.design(groups)
            if any(self.failures(each, self.rules) - old for each, old in zip(judged, before, strict=True)):
                self.banned = banned
                for reinforced, bars in saved:
                    reinforced.bars = bars

    def asking(
        self, question: Callable[[ReinforcedSlab], set[Trouble]], reinforced: ReinforcedSlab
    ) -> set[Trouble]:
        """What a function finds of a slab with the bars that it has now."""
        return question(reinforced)

    def keep_to_diameters_used(self) -> None:
        """Gives up every diameter that the floor does not have by now."""
        lists = {id(group.options): group.options for group in self.groups}
        sizes = {bars.diameter for options in lists.values() for bars in options}
        self.banned = sizes - self._diameters_used().keys()

    def _diameters_used(self) -> Counter[float]:
        sets = (each for group in self.groups if group.bars for each in group.bars.sets)
        return Counter(each.diameter for each in sets if not each.mesh)

    def options(self, group: BarGroup) -> Sequence[Bars]:
        """The group's options, without the diameters that were given up."""
        if not self.banned:
            return group.options
        allowed = [
            bars
            for bars in group.options
            if not bars.sets or bars.sets[0].mesh or bars.diameter not in self.banned
        ]
        return allowed or group.options

    def strong_options(self, group: BarGroup) -> Iterator[Bars]:
        """The group's options that have enough area to be worth judging."""
        try:
            least = group.least_area()
        except Missing:
            least = 0.0
        return (bars for bars in self.options(group) if group.area(bars) >= least)

    def choose(self, group: BarGroup) -> None:
        """Assigns the best option, which makes up for a lack of cover only if that takes little steel."""
        self._assign_best(group)
        chosen, others = group.bars, [rule for rule in group.rules if not asks_for_cover(rule)]
        if chosen and len(others) < len(group.rules) and any(each.slab.fire for each, _ in group.spots):
            self._assign_best(replace(group, rules=others))
            if group.bars and group.area(chosen) <= _MOST_STEEL_FOR_COVER * group.area(group.bars):
                group.assign(chosen)

    def _assign_best(self, group: BarGroup) -> None:
        """Assigns the first option with no fault; else the first that only warns; else the least bad."""
        with_warnings: tuple[int, Bars] | None = None
        for bars in self.strong_options(group):
            group.assign(bars)
            fails, warnings = group.faults(first_only=True)
            if not fails and not warnings:
                return
            if not fails and (with_warnings is None or warnings < with_warnings[0]):
                with_warnings = (warnings, bars)
        group.assign(with_warnings[1] if with_warnings else self.least_bad(group))

    def least_bad(self, group: BarGroup) -> Bars:
        """The fewest failures: the lightest such that is strong enough, or else the heaviest.

        Bars that pass under the stated loads come first, so that an unknown never turns into a failure.
        """

        def failures(bars: Bars) -> int:
            group.assign(bars)
            return group.faults().fails

        if stated := group.under_stated_loads():
            passing = []
            for bars in self.strong_options(stated):
                stated.assign(bars)
                if not stated.faults(first_only=True).fails:
                    passing.append(bars)
            if passing:
                return min(passing, key=failures)
        options = list(self.strong_options(group)) or list(reversed(self.options(group)))
        if group.spots[0][1] == "stirrups":
            # The failure of real stirrups names the cause, such as too few legs. That of none does not.
            options.sort(key=lambda bars: not bars.sets)
        return min(options, key=failures)

    def failures(self, reinforced: ReinforcedSlab, rules: Sequence[Rule]) -> set[Trouble]:
        """Failures, and the warnings that steel is designed for: those on walls, and on the collapse load."""
        found = troubles(reinforced, rules)
        kept = {each for each in found if each.status == "fail" or _is_on_wall(each)}
        return kept | collapse_warnings(found, rules)

    def strengthen(self, reinforced: ReinforcedSlab) -> None:
        """More steel, where that cures what a wider rule finds. Bottom bars are tried first."""
        found = self._curable(reinforced)
        for group in sorted(
            self.groups_of[reinforced], key=lambda group: group.spots[0][1] not in ("x", "y")
        ):
            if not found:
                return
            if self._cure(reinforced, group, found):
                found = self._curable(reinforced)

    def _curable(self, reinforced: ReinforcedSlab) -> set[Trouble]:
        found = self.failures(reinforced, self.wider_rules)
        return {
            trouble for trouble in found if not is_beyond_bars(reinforced, reinforced.book.rule(trouble.rule))
        }

    def _cure(self, reinforced: ReinforcedSlab, group: BarGroup, found: set[Trouble]) -> bool:
        """Gives a group the lightest bars that cure the most of these failures. Whether any did."""
        current = group.bars
        assert current is not None
        ids = {rule for rule, _, _ in found}
        rules = [rule for rule in self.wider_rules if rule.id in ids]
        tolerated = group.faults().fails
        options = [bars for bars in self.options(group) if group.area(bars) >= group.area(current)]
        stated = group.under_stated_loads() if tolerated else None
        tolerated_as_stated = stated.faults().fails if stated else 0

        def sound(bars: Bars) -> bool:
            group.assign(bars)
            if stated and stated.faults().fails > tolerated_as_stated:
                return False
            return group.faults(first_only=not tolerated).fails <= tolerated

        # The most that each diameter can do tells whether the search is worth making.
        fewest = len(found)
        probed = set()
        for bars in reversed(options):
            if bars.diameter not in probed and sound(bars):
                probed.add(bars.diameter)
                fewest = min(fewest, len(self.failures(reinforced, rules)))
        group.assign(current)
        if fewest == len(found):
            return False
        saved = [
            (other, dict(other.bars), self.failures(other, self.rules)) for other in group.reinforced_slabs
        ]
        for bars in options:
            if sound(bars) and len(self.failures(reinforced, rules)) <= fewest:
                self.follow(group)
                if all(
                    self.failures(other, self.rules) <= before | self._new_wall_needs(other, before)
                    for other, _, before in saved
                ):
                    return True
                for other, kept, _ in saved:
                    other.bars.update(kept)
        group.assign(current)
        return False

    def _new_wall_needs(self, reinforced: ReinforcedSlab, before: set[Trouble]) -> set[Trouble]:
        """The findings on walls that were not there before.

        More main steel asks for more under a wall, which the cross bars' own turn will supply.
        """
        return set(filter(_is_on_wall, self.failures(reinforced, self.wider_rules) - before))

    def follow(self, changed: BarGroup) -> None:
        """Chooses again for the slab's other bars, where the change has made them fall short."""
        for reinforced in changed.reinforced_slabs:
            for group in self.groups_of[reinforced]:
                if group is not changed and group.reinforced_slabs == [reinforced] and any(group.faults()):
                    self.choose(group)


class _StatedLoadsChooser(Chooser):
    """Another chooser's groups, with the slabs judged as a whole under the stated loads alone."""

    def __init__(self, chooser: Chooser) -> None:
        self.groups, self.groups_of, self.banned = chooser.groups, chooser.groups_of, chooser.banned
        self.rules, self.wider_rules = chooser.rules, chooser.wider_rules

    def failures(self, reinforced: ReinforcedSlab, rules: Sequence[Rule]) -> set[Trouble]:
        return super().failures(reinforced.under_stated_loads(), rules)
