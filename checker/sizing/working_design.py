"""A solved design, with the edits that a search has adopted so far."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence

from checker.assessment.facts.subjects import subjects_of
from checker.assessment.judging import Trouble, judge, troubles
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.second_opinions import add_grillage_moments
from checker.language import Book, Rule
from checker.model.design import Design, Slab, Waiver
from checker.model.plan import FloorPlan
from checker.sizing.edits import SlabEdits, edited
from checker.sizing.failures import Fault
from checker.sizing.relevance import can_fail, solver_reads
from checker.sizing.trials import Trial
from checker.solver.layout import Layout
from checker.solver.methods.by_grillage import rib_crossings
from checker.solver.reach import is_solved_whole, reach_of

# A solve of a floor as one plate counts once for every so many slabs.
_SLABS_IN_A_SOLVE = 12
# A mesh of a few slabs on rigid supports is quicker, and counts for this share of one.
_MESH_SHARE = 0.25
# A grillage counts once for every so many crossings of its ribs, and a usual one not at all.
_CROSSINGS_IN_A_SOLVE = 20_000
_FEW_CROSSINGS = 4_000


class OutOfEffort(Exception):
    """The search has used up its trials, or its solves of a floor as one plate."""


class WorkingDesign:
    """The design with the edits that have been adopted so far."""

    def __init__(
        self,
        design: Design,
        plan: FloorPlan,
        book: Book,
        reinforced_slabs: Mapping[int, ReinforcedSlab],
        plate_solves: int | None = None,
    ) -> None:
        self.design = design
        self.plan = plan
        self.book = book
        self.stated = dict(reinforced_slabs)
        self.reinforced_slabs = dict(reinforced_slabs)
        self.changes_by_slab: dict[int, SlabEdits] = {}
        self.faults: dict[int, frozenset[Fault]] = {}
        self.read_by_solver = solver_reads(book)
        self.rules = [
            rule
            for rule in book.rules
            if can_fail(rule) or not (rule.optional or "Md_grillage" in rule.reads)
        ]
        self.needs_grillage = any("Md_grillage" in rule.reads for rule in self.rules)
        self.needed = {rule.id for rule in self.rules if not rule.optional}
        # Giving up diameters never makes a check fail, so trials skip it.
        self.detailing = design.detailing.model_copy(update={"max_diameters": 99})
        self._waivers: dict[str, list[Waiver]] = defaultdict(list)
        for waiver in design.waivers:
            self._waivers[waiver.slab].append(waiver)
        self._plate_solves = plate_solves
        self._solved = defaultdict[str, float](float)
        self.trials_left = math.inf
        # Searches for different faults come upon the same trials.
        self.cached_trials: dict[Hashable, Trial] = {}

    def trial(self, focus: int | None = None) -> Trial:
        """A trial with no edits yet."""
        return Trial(self, focus)

    def around(self, indices: Iterable[int]) -> set[int]:
        """The slabs and their neighbours."""
        found = set(indices)
        for index in list(found):
            found.update(*self.stated[index].layout.neighbours.values())
        return found

    def h_is_open(self, index: int) -> bool:
        """Whether the design leaves the slab's thickness to the program."""
        return self.design.slabs[index].h == "auto"

    def slab_under(self, index: int, changes: SlabEdits) -> Slab:
        """The stated slab with these edits."""
        return edited(self.stated[index], changes, self.h_is_open(index))

    def adopt(self, trial: Trial) -> None:
        """Makes a trial's edits part of the working design."""
        self.cached_trials.clear()
        self.changes_by_slab.update(trial.changes_by_slab)
        for index, reinforced in trial.reinforced_slabs.items():
            self.reinforced_slabs[index] = reinforced
            self.faults.pop(index, None)
        self.faults.update(trial.known_faults)

    def _waivers_of(self, index: int, verified: bool = False) -> list[Waiver]:
        slab = self.stated[index].slab
        named = self._waivers.get(slab.id, ())
        return [each for each in named if each.verified == verified and each.names(slab)]

    def _is_verified(self, index: int, rule: str, place: str | None) -> bool:
        """Whether this rule was checked by other means at this place."""
        return any(each.rule == rule and each.covers(place) for each in self._waivers_of(index, True))

    def _is_accepted(self, index: int, reinforced: ReinforcedSlab, rule: str, place: str | None) -> bool:
        """Whether a waiver covers the failure of this rule at this place, as bad as it is in this slab."""
        waivers = [each for each in self._waivers_of(index) if each.rule == rule and each.covers(place)]
        if not waivers or any(each.up_to is None for each in waivers):
            return bool(waivers)
        for case in reinforced.in_every_case():
            for finding in judge([case.book.rule(rule)], subjects_of(case)):
                is_failure = finding.status == "fail" and finding.place == place
                if is_failure and not any(each.reaches(finding.utilisation) for each in waivers):
                    return False
        return True

    def waived_failures(self, index: int, reinforced: ReinforcedSlab) -> set[tuple[str, str | None]]:
        """The rules and places at which the slab fails under a waiver."""
        ids = {waiver.rule for waiver in self._waivers_of(index)}
        if not ids:
            return set()
        found = troubles(reinforced, (rule for rule in self.rules if rule.id in ids), ("fail",))
        return {
            (rule, place) for rule, place, _ in found if self._is_accepted(index, reinforced, rule, place)
        }

    def faults_of(
        self, index: int, reinforced: ReinforcedSlab, rules: Sequence[Rule] | None = None
    ) -> frozenset[Fault]:
        """A slab's faults under these rules, or under all that matter to the verdict."""
        # Findings show a failure that rests on a supposition as unchecked, and trials show it as it is.
        may_suppose = reinforced.slab.point_loads or reinforced.layout.is_meshed
        may_suppose = may_suppose or any(bars.at_best for bars in reinforced.bars.values())
        if rules is None and reinforced.findings and not (may_suppose or any(reinforced.worst_cases())):
            found = {Trouble(each.rule, each.place, each.status) for each in reinforced.findings}
        else:
            if self.needs_grillage and not reinforced.grillage:
                add_grillage_moments(reinforced)
            found = troubles(reinforced, self.rules if rules is None else rules, ("fail", "unchecked"))
        return frozenset(
            Fault(index, rule, place, status)
            for rule, place, status in found
            if (status == "unchecked" and rule in self.needed and not self._is_verified(index, rule, place))
            or (status == "fail" and not self._is_accepted(index, reinforced, rule, place))
        )

    def count_trial(self, solved: Iterable[int]) -> None:
        """Counts a trial that solves these slabs, and raises OutOfEffort past the limits."""
        self.trials_left -= 1
        if self.trials_left < 0:
            raise OutOfEffort
        if self._plate_solves is None:
            return
        by_floor: dict[str, list[Layout]] = defaultdict(list)
        for index in reach_of(solved, self._layout).solved:
            by_floor[self._layout(index).slab.floor].append(self._layout(index))
        for name, layouts in by_floor.items():
            cost = self._cost_of(name, layouts) + sum(self._cost_of_grillage(each.index) for each in layouts)
            self._solved[name] += cost
            if cost and self._solved[name] > self._plate_solves:
                raise OutOfEffort

    def _layout(self, index: int) -> Layout:
        return self.stated[index].layout

    def _cost_of(self, floor: str, layouts: Sequence[Layout]) -> float:
        """What solving these slabs of a floor counts for, in solves of a small floor as one plate."""
        size = math.ceil(len(layouts) / _SLABS_IN_A_SOLVE)
        if is_solved_whole(self.plan.floors[floor], self._layout) or any(each.heads for each in layouts):
            return size
        return _MESH_SHARE * size if any(each.is_meshed for each in layouts) else 0.0

    def _cost_of_grillage(self, index: int) -> float:
        """The same for a slab whose ribs are solved as a grid, in each of its worst cases too."""
        solved = self.stated[index].solved
        if solved is None or (crossings := rib_crossings(solved)) <= _FEW_CROSSINGS:
            return 0.0
        solves = 1 + len(solved.worst_cases)
        slab = solved.layout.slab
        # Another thickness then changes the grid's proportions, and it must be factorised again.
        if slab.torsion or self.plan.floors[slab.floor].beams:
            solves += 1
        return solves * crossings / _CROSSINGS_IN_A_SOLVE
