"""A solved design, and drafts of it with some edits made. A draft costs what its edits can reach."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from checker.assessment.facts.of_slab import stated_facts
from checker.assessment.facts.subjects import subjects_of
from checker.assessment.judging import Trouble, judge, troubles
from checker.assessment.provisions import BookProvisions
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.reinforcing import with_stated_bars
from checker.assessment.second_opinions import add_grillage_moments
from checker.language import Book, Rule
from checker.model.design import Design, Slab, Waiver
from checker.model.plan import FloorPlan
from checker.model.terms import EDGES, OPPOSITE
from checker.sizing.bar_choice import choose_bars
from checker.sizing.edits import Edits, SlabEdits, edited
from checker.sizing.failures import Fault
from checker.sizing.quick_choice import sketch_bars
from checker.sizing.relevance import alters_analysis, can_fail, solver_reads
from checker.solver.analysis import analyse
from checker.solver.forces import Analysis
from checker.solver.reach import is_solved_whole, reach_of

_REMEMBERED = 200


class OutOfEffort(Exception):
    """The search has made as many drafts, or solved a floor as one plate as often, as was allowed."""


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
        self.design, self.plan, self.book = design, plan, book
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
        # Giving up diameters never makes a check fail, so drafts skip it.
        self.detailing = design.detailing.model_copy(update={"max_diameters": 99})
        self._waivers: dict[str, list[Waiver]] = defaultdict(list)
        for waiver in design.waivers:
            self._waivers[waiver.slab].append(waiver)
        self._plate_solves, self._solved = plate_solves, Counter[str]()
        self.trials_left = math.inf
        # Searches for different faults come upon the same drafts.
        self.made: dict[Hashable, Trial] = {}

    def trial(self, focus: int | None = None) -> "Trial":
        return Trial(self, focus)

    def around(self, indices: Iterable[int]) -> set[int]:
        """The slabs and their neighbours."""
        found = set(indices)
        for index in list(found):
            found.update(*self.stated[index].layout.neighbours.values())
        return found

    def h_is_open(self, index: int) -> bool:
        return self.design.slabs[index].h == "auto"

    def slab_under(self, index: int, changes: SlabEdits) -> Slab:
        return edited(self.stated[index], changes, self.h_is_open(index))

    def adopt(self, trial: "Trial") -> None:
        self.made.clear()
        self.changes_by_slab.update(trial.changes_by_slab)
        for index, reinforced in trial.reinforced_slabs.items():
            self.reinforced_slabs[index] = reinforced
            self.faults.pop(index, None)
        self.faults.update(trial.known_faults)

    def _waived(self, index: int) -> set[tuple[str, str | None]]:
        slab = self.stated[index].slab
        return {(each.rule, each.place) for each in self._waivers.get(slab.id, ()) if each.names(slab)}

    def is_waived(self, index: int, rule: str, place: str | None) -> bool:
        waived = self._waived(index)
        return (rule, None) in waived or (rule, place) in waived

    def waived_failures(self, index: int, reinforced: ReinforcedSlab) -> set[tuple[str, str | None]]:
        ids = {rule for rule, _ in self._waived(index)}
        found = (
            troubles(reinforced, (rule for rule in self.rules if rule.id in ids), ("fail",)) if ids else ()
        )
        return {(rule, place) for rule, place, _ in found if self.is_waived(index, rule, place)}

    def faults_of(
        self, index: int, reinforced: ReinforcedSlab, rules: Sequence[Rule] | None = None
    ) -> frozenset[Fault]:
        if rules is None and reinforced.findings:
            found = {Trouble(each.rule, each.place, each.status) for each in reinforced.findings}
        else:
            if self.needs_grillage and not reinforced.grillage:
                add_grillage_moments(reinforced)
            found = troubles(reinforced, self.rules if rules is None else rules, ("fail", "unchecked"))
        return frozenset(
            Fault(index, rule, place, status)
            for rule, place, status in found
            if (status == "unchecked" and rule in self.needed)
            or (status == "fail" and not self.is_waived(index, rule, place))
        )

    def count_trial(self, solved: Iterable[int]) -> None:
        self.trials_left -= 1
        if self.trials_left < 0:
            raise OutOfEffort
        layouts = (self.stated[index].layout for index in solved)
        for floor in {layout.slab.floor for layout in layouts if is_solved_whole(layout)}:
            self._solved[floor] += 1
            if self._plate_solves is not None and self._solved[floor] > self._plate_solves:
                raise OutOfEffort


@dataclass(slots=True, eq=False)
class Trial:
    working: WorkingDesign
    # The only slab that is kept up to date, in a draft that is a mere probe.
    focus: int | None = None
    changes_by_slab: dict[int, SlabEdits] = field(default_factory=dict)
    reinforced_slabs: dict[int, ReinforcedSlab] = field(default_factory=dict)
    known_faults: dict[int, frozenset[Fault]] = field(default_factory=dict)
    # Failures of one set of bars that could not all be mended. Drafts made from this one do not try again.
    not_together: set[Fault] = field(default_factory=set)
    # Its open bars are only sketched, so it may guide a search but proves nothing.
    is_sketch: bool = False

    def reinforced(self, index: int) -> ReinforcedSlab:
        return self.reinforced_slabs.get(index) or self.working.reinforced_slabs[index]

    def changes(self, index: int) -> SlabEdits:
        return (
            self.changes_by_slab[index]
            if index in self.changes_by_slab
            else self.working.changes_by_slab.get(index, {})
        )

    def probe(self, focus: int) -> "Trial":
        return replace(self, focus=focus)

    def _faults_found(self, index: int) -> dict[int, frozenset[Fault]]:
        """Where the slab's faults are kept: with the site, if this draft leaves the slab alone."""
        return self.known_faults if index in self.reinforced_slabs else self.working.faults

    def faults(self, index: int) -> frozenset[Fault]:
        known = self._faults_found(index)
        if index not in known:
            known[index] = self.working.faults_of(index, self.reinforced(index))
        return known[index]

    def is_rid_of(self, fault: Fault, reinforced: ReinforcedSlab | None = None) -> bool:
        """A check that can no longer be made is not mended."""
        known = self._faults_found(fault.slab).get(fault.slab)
        if reinforced is None and known is not None and fault.rule in self.working.needed:
            return all((other.rule, other.place) != (fault.rule, fault.place) for other in known)
        rule, reinforced = self.working.book.rule(fault.rule), reinforced or self.reinforced(fault.slab)
        if "Md_grillage" in rule.reads and not reinforced.grillage:
            add_grillage_moments(reinforced)
        return all(
            place != fault.place for _, place, _ in troubles(reinforced, [rule], ("fail", "unchecked"))
        )

    def utilisation(self, fault: Fault, reinforced: ReinforcedSlab | None = None) -> float:
        """How badly the check fails: nought if it does not, infinite if that cannot be measured."""
        rule = self.working.book.rule(fault.rule)
        findings = judge(
            [rule], subjects_of(reinforced or self.reinforced(fault.slab), frozenset((rule.scope,)))
        )
        for finding in findings:
            if finding.place == fault.place and finding.status in ("fail", "unchecked"):
                return (finding.status == "fail" and finding.utilisation) or math.inf
        return 0.0

    def harm(self, before: "Trial") -> set[Fault]:
        """The faults that an earlier draft did not have. A failure that turns unchecked is no new one."""
        changed = (
            index
            for index, reinforced in self.reinforced_slabs.items()
            if reinforced is not before.reinforced(index)
        )
        new = (fault for index in changed for fault in self.faults(index) - before.faults(index))
        return {fault for fault in new if fault._replace(status="fail") not in before.faults(fault.slab)}

    def edits_since(self, before: "Trial") -> Edits:
        return {
            (index, key): value
            for index, changes in sorted(self.changes_by_slab.items())
            for key, value in changes.items()
            if before.changes(index).get(key) != value
        }

    def glance(self, index: int, changes: SlabEdits) -> ReinforcedSlab:
        """The slab with more edits and not solved again: enough for rules that read only what is stated."""
        reinforced = self.reinforced(index)
        slab = self.working.slab_under(index, {**self.changes(index), **changes})
        known = {**reinforced.known, **stated_facts(slab), "method": reinforced.known["method"]}
        loads = {
            "live": [slab.live],
            "edge_live": [load.live for load in slab.edge_loads],
            "edge_push": [load.horizontal for load in slab.edge_loads],
        }
        for name in loads.keys() & known.keys():
            known[name] = max(float(value or 0.0) for value in (known[name], *loads[name]))
        analysis = reinforced.analysis.restated(slab)
        return replace(reinforced, analysis=analysis, known=known, findings=[])

    def edited(self, edits: Edits) -> "Trial":
        working, changes_by_slab = self.working, dict(self.changes_by_slab)
        for (index, key), value in edits.items():
            changes = {**changes_by_slab.get(index, self.changes(index)), key: value}
            changes_by_slab[index] = {key: value for key, value in changes.items() if value is not None}
        name = (
            self.focus,
            self.is_sketch,
            frozenset((i, frozenset(changes.items())) for i, changes in changes_by_slab.items()),
        )
        if name not in working.made:
            if len(working.made) >= _REMEMBERED:
                working.made.clear()
            working.made[name] = self._under(changes_by_slab, edits)
        return replace(working.made[name], not_together=self.not_together)

    def _under(self, changes_by_slab: dict[int, SlabEdits], edits: Edits) -> "Trial":
        working = self.working
        slabs = {index: working.slab_under(index, changes_by_slab[index]) for index, _ in edits}

        def analysis_at(index: int) -> Analysis:
            analysis = self.reinforced(index).analysis
            return analysis.restated(slabs[index]) if index in slabs else analysis

        to_solve = {
            index: slabs[index] for index, key in edits if alters_analysis(key, working.read_by_solver)
        }
        working.count_trial(to_solve)
        analyses = analyse(working.plan, to_solve, partial(BookProvisions.of, working.book), analysis_at)
        # The others were only reconciled with these again.
        fresh = {
            index: analyses[index]
            for index in reach_of(to_solve, lambda i: self.reinforced(i).layout).trusted
        }
        wanted = analyses.keys() | slabs.keys()
        for index, key in edits:
            # Cover and depth bear on the open bars that a slab shares.
            edges = [
                e
                for e in EDGES
                if key == ("bars", e) or (key[0] != "bars" and e in self.reinforced(index).open)
            ]
            wanted.update(*(self.neighbours(index, edge) for edge in edges))
        if self.focus is not None:
            wanted = {self.focus, *slabs}
        near = {index: analyses.get(index) or analysis_at(index) for index in sorted(working.around(wanted))}
        with_bars = with_stated_bars(working.book, near)
        reinforced_slabs = {index: with_bars[index] for index in wanted}
        if all(
            analysis.layout.panel == self.reinforced(index).layout.panel for index, analysis in fresh.items()
        ):
            touched = slabs.keys() | fresh.keys()
            reinforced_slabs = {
                i: m for i, m in reinforced_slabs.items() if i in touched or self._differs(i, m)
            }
        self._finish(reinforced_slabs, fresh)
        faults = {index: known for index, known in self.known_faults.items() if index not in reinforced_slabs}
        return replace(
            self,
            changes_by_slab=changes_by_slab,
            reinforced_slabs=self.reinforced_slabs | reinforced_slabs,
            known_faults=faults,
        )

    def neighbours(self, index: int, edge: str) -> tuple[int, ...]:
        by_edge = self.working.stated[index].layout.neighbours
        return next((others for name, others in by_edge.items() if name == edge), ())

    def _differs(self, index: int, reinforced: ReinforcedSlab) -> bool:
        """Open bars may be shared with a slab that did change, and so are always chosen again."""
        old = self.reinforced(index)
        if reinforced.open or old.open or reinforced.bars != old.bars:
            return True
        return (reinforced.solved and reinforced.solved.moments) != (old.solved and old.solved.moments)

    def _finish(self, reinforced_slabs: dict[int, ReinforcedSlab], fresh: Iterable[int]) -> None:
        """Designs the open bars again, but for those over a support whose moment has not changed."""
        solved, kept = set(fresh), []
        for index, reinforced in reinforced_slabs.items():
            old = self.reinforced(index).bars
            for edge in EDGES if index not in solved else ():
                left_out = (
                    self.reinforced(i) for i in self.neighbours(index, edge) if i not in reinforced_slabs
                )
                if (
                    edge in reinforced.open
                    and edge in old
                    and any(OPPOSITE[edge] in m.open for m in left_out)
                ):
                    reinforced.open.remove(edge)
                    reinforced.bars[edge] = old[edge]
                    kept.append((reinforced, edge))
        if any(reinforced.open for reinforced in reinforced_slabs.values()):
            (sketch_bars if self.is_sketch else choose_bars)(
                list(reinforced_slabs.values()), self.working.detailing
            )
        for reinforced, edge in kept:
            reinforced.open.add(edge)
