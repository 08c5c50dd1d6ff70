"""`h: auto`: the thinnest whole centimetre at which a slab has no failure."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Book, Rule
from checker.model.design import Design, Slab
from checker.model.errors import InputError, Missing
from checker.model.joists import fitted, standard_heights
from checker.model.plan import FloorPlan
from checker.model.units import in_unit
from checker.model.words import Message
from checker.sizing.bar_choice import asks_for_cover
from checker.sizing.edits import H, concrete_depth
from checker.sizing.parameters import first_that, thickest, thinnest
from checker.sizing.relevance import can_fail, needs_solving, slabs_behind
from checker.sizing.rounding import CENTIMETRE, tidy
from checker.sizing.trials import Trial
from checker.sizing.working_design import WorkingDesign
from checker.solver.methods.by_grillage import rib_crossings

Slabs = Mapping[int, Slab]
Solve = Callable[[Slabs], dict[int, ReinforcedSlab]]
# Slabs that take one thickness.
ThicknessGroup = tuple[int, ...]

# Bars chosen for the whole floor may differ from those chosen slab by slab; the search then goes on.
_ATTEMPTS = 3
# The search solves a slab some twenty times, which a larger grillage would make too slow.
_MOST_CROSSINGS = 8_000


def with_thicknesses(
    design: Design, plan: FloorPlan, book: Book, slabs: Slabs, solve: Solve
) -> dict[int, ReinforcedSlab]:
    """The design solved, with a thickness chosen for each slab that leaves it open."""
    groups = _groups(slabs, design.detailing.one_thickness)
    thicknesses = {group: max(thinnest(slabs[index]) for index in group) for group in groups}
    # No bars yet: so thin a slab would only make the chooser try them all.
    bare = _with_h(slabs, thicknesses, bars={})
    working = WorkingDesign(design, plan, book, solve(bare))
    _refuse_large_grillages(working)
    candidates = {}
    rules = {}
    for group in groups:
        candidates[group], counted = _worth_trying(working, group, thicknesses[group])
        rules.update(counted)
    thicknesses = {group: options[0] for group, options in candidates.items()}
    settled = set[ThicknessGroup]()
    reinforced_slabs = solve(_with_h(slabs, thicknesses))
    for attempt in range(_ATTEMPTS):
        search = _ThicknessSearch(
            WorkingDesign(design, plan, book, reinforced_slabs), rules, candidates, thicknesses, settled
        )
        found = search.thicknesses(trim=not attempt)
        if found == thicknesses:
            break
        thicknesses = found
        reinforced_slabs = solve(_with_h(slabs, found))
    working = WorkingDesign(design, plan, book, reinforced_slabs)
    for group, h in thicknesses.items():
        fails = group in settled and any(_failed(working.trial(), index, rules[index]) for index in group)
        if fails:
            name = "no_h_passes"
        elif len(group) > 1:
            name = "one_h_chosen"
        else:
            name = "h_chosen"
        for index in group:
            reinforced = reinforced_slabs[index]
            reinforced.notes.append(Message(f"fixing.{name}", h=in_unit(h, "cm")))
            is_capped = _is_within_weight(reinforced, h) and not _is_within_weight(
                reinforced, thickest(reinforced.slab)
            )
            if fails and is_capped:
                reinforced.notes.append(Message("fixing.h_within_weight"))
    return reinforced_slabs


def _refuse_large_grillages(working: WorkingDesign) -> None:
    problems = []
    for index, reinforced in working.stated.items():
        count = rib_crossings(reinforced.solved) if reinforced.solved else 0
        if working.h_is_open(index) and count > _MOST_CROSSINGS:
            message = Message("fixing.h_of_large_grillage", count=count, most=_MOST_CROSSINGS)
            problems.append(working.design.source.problem(message, "slabs", index, "h"))
    if problems:
        raise InputError(problems)


def _groups(slabs: Slabs, one_thickness: bool) -> list[ThicknessGroup]:
    """The slabs of open thickness, grouped. Sorted by name, so that their order in the file decides
    nothing.
    """
    groups = defaultdict(list)
    chosen = (index for index, slab in slabs.items() if slab.h == "auto")
    for index in sorted(chosen, key=lambda index: (slabs[index].floor, slabs[index].id)):
        groups[slabs[index].floor if one_thickness else index].append(index)
    return [tuple(group) for group in groups.values()]


def _with_h(slabs: Slabs, thicknesses: dict[ThicknessGroup, float], **others: object) -> Slabs:
    by_slab = {index: {"h": h} for group, h in thicknesses.items() for index in group}
    return {
        index: fitted(slab.model_copy(update=by_slab.get(index, {}) | others))
        for index, slab in slabs.items()
    }


def _failed(
    trial: Trial, index: int, rules: Sequence[Rule], reinforced: ReinforcedSlab | None = None
) -> list[str]:
    faults = trial.working.faults_of(index, reinforced or trial.reinforced(index), rules)
    return [fault.rule for fault in faults if fault.status == "fail"]


def _worth_trying(
    working: WorkingDesign, group: ThicknessGroup, start: float
) -> tuple[list[float], dict[int, list[Rule]]]:
    """The thicknesses worth trying, and for each slab the rules that one of them might satisfy.

    The design has no bars yet. A rule on what is stated, such as cover, is left out if it fails at them all.
    """
    trial = working.trial()
    # A slab is not thickened to make room for bars whose only merit is their girth.
    failable = [rule for rule in working.rules if can_fail(rule) and not asks_for_cover(rule)]
    stated = [rule for rule in failable if not needs_solving(rule)]
    end = max(thickest(working.stated[index].slab) for index in group)
    options = [tidy(start + CENTIMETRE * n) for n in range(max(0, round((end - start) / CENTIMETRE)) + 1)]
    for slab in (working.stated[index].slab for index in group):
        if slab.ribs and slab.has_joists:
            options = [h for h in options if h in standard_heights(slab.ribs)] or options
    first = 0
    counted = {}
    for index in group:
        failing = stated
        for number, h in enumerate(options):
            ids = _failed(trial, index, failing, trial.unsolved_with(index, {H: h}))
            if len(set(ids)) < len(failing):
                first = max(first, number)
            failing = [rule for rule in failing if rule.id in ids]
            if not any(rule.reads & {"h", "flange"} for rule in failing):
                break
        counted[index] = [rule for rule in failable if rule not in failing]
    light = [
        h for h in options[first:] if all(_is_within_weight(working.stated[index], h) for index in group)
    ]
    # A weight that covers no thickness is simply wrong, and the slab's own weight is then a worst case.
    return light or options[first:], counted


def _is_within_weight(reinforced: ReinforcedSlab, h: float) -> bool:
    """Whether the slab's stated weight covers this thickness.

    A slab that weighs more than the design says would pass under a load that it does not have.
    """
    slab = reinforced.slab
    stated = slab.permanent if slab.permanent is not None else slab.self_weight
    if stated is None:
        return True
    try:
        unit_weight = reinforced.analysis.norm.value("concrete_weight")
    except Missing:
        return True
    return unit_weight * concrete_depth(reinforced, slab.model_copy(update={"h": h})) <= stated * (1 + 1e-9)


class _ThicknessSearch:
    """The search for every group's thickness.

    All failing slabs grow together, a centimetre at a time, since each one's weight bears on the next.
    """

    def __init__(
        self,
        working: WorkingDesign,
        rules: dict[int, list[Rule]],
        candidates: dict[ThicknessGroup, list[float]],
        start: dict[ThicknessGroup, float],
        settled: set[ThicknessGroup],
    ) -> None:
        self.working = working
        self.rules = rules
        # What counts for a neighbour of stated thickness.
        self.failable = [rule for rule in working.rules if can_fail(rule)]
        self.candidates = candidates
        self.start = start
        self.now = dict(start)
        # The groups that no thickness passes.
        self.settled = settled
        self.group_of = {index: group for group in candidates for index in group}

    def thicknesses(self, trim: bool) -> dict[ThicknessGroup, float]:
        """The thickness found for each group."""
        pending = set(self.candidates)
        while hopeless := self._grow(pending):
            # On their way up they loaded their neighbours, which start again.
            self.settled.update(hopeless)
            near = self._groups_of(self.working.around(i for group in hopeless for i in group))
            pending = self._move({group: self.start[group] for group in near - self.settled} | hopeless)
        if trim:
            for group in self.candidates:
                self._trim(group)
        return self.now

    def _failure_count(self, trial: Trial, indices: Sequence[int]) -> int:
        return sum(len(_failed(trial, index, self.rules.get(index, self.failable))) for index in indices)

    def _count_beside_stated_bars(self, index: int) -> int:
        """How many checks fail, other than those of stated bars.

        Wrong bars are for the designer to change, and no reason for a slab half a metre thick.
        """
        working = self.working
        reinforced = self.working.reinforced_slabs[index]
        stated = reinforced.bars.keys() - reinforced.open
        return sum(
            fault.status == "fail"
            and (working.book.rule(fault.rule).scope != "bars" or fault.place not in stated)
            for fault in working.faults_of(index, reinforced, self.rules[index])
        )

    def _groups_of(self, indices: set[int]) -> set[ThicknessGroup]:
        return {self.group_of[index] for index in indices if index in self.group_of}

    def _trial_at(self, thicknesses: dict[ThicknessGroup, float]) -> Trial:
        return self.working.trial().edited({(i, H): h for group, h in thicknesses.items() for i in group})

    def _move(self, thicknesses: dict[ThicknessGroup, float]) -> set[ThicknessGroup]:
        """Adopts these thicknesses, and returns the groups that they affect."""
        trial = self._trial_at(thicknesses)
        self.working.adopt(trial)
        self.now.update(thicknesses)
        return self._groups_of(set(trial.reinforced_slabs))

    def _grow(self, pending: set[ThicknessGroup]) -> dict[ThicknessGroup, float]:
        """Thickens failing groups. Returns those that never pass, each at its thinnest least bad h."""
        best: dict[ThicknessGroup, tuple[int, float]] = {}
        hopeless: set[ThicknessGroup] = set()
        while pending:
            thicker = {}
            for group in pending - self.settled - hopeless:
                h = self.now[group]
                options = self.candidates[group]
                if self._failure_count(self.working.trial(), group):
                    count = sum(map(self._count_beside_stated_bars, group))
                    best[group] = min(best.get(group, (count, h)), (count, h))
                    if behind := self._better_behind(group, hopeless):
                        thicker.update(behind)
                    elif h < options[-1]:
                        thicker[group] = options[options.index(h) + 1]
                    else:
                        hopeless.add(group)
                elif needed := self._for_cantilevers(group):
                    thicker[group] = needed
            pending = self._move(thicker) if thicker else set()
        return {group: best[group][1] for group in hopeless}

    def _thicker(self, groups: Iterable[ThicknessGroup]) -> dict[ThicknessGroup, float]:
        """The next thickness of each group that has one."""
        return {
            group: self.candidates[group][self.candidates[group].index(self.now[group]) + 1]
            for group in groups
            if self.now[group] < self.candidates[group][-1]
        }

    def _better_behind(
        self, group: ThicknessGroup, hopeless: set[ThicknessGroup]
    ) -> dict[ThicknessGroup, float]:
        """The next thickness of the slabs behind a cantilever, if that lifts its tip more than its own."""
        working = self.working
        (index, *others), reinforced = group, working.reinforced_slabs[group[0]]
        if others or not reinforced.layout.roots:
            return {}
        faults = [f for f in working.faults_of(index, reinforced, self.rules[index]) if f.status == "fail"]
        turning = [slabs_behind(reinforced, working.book.rule(fault.rule)) for fault in faults]
        if not all(turning):
            return {}
        behind = self._thicker(self._groups_of(set(turning[0])) - self.settled - hopeless)
        own = self._thicker([group])
        if not behind or not own:
            return behind

        def worst(thicknesses: dict[ThicknessGroup, float]) -> float:
            return max(map(self._trial_at(thicknesses).utilisation, faults))

        return behind if worst(behind) < worst(own) else {}

    def _for_cantilevers(self, group: ThicknessGroup) -> float | None:
        """The least thickness that lifts the cantilevers of stated thickness that turn too far with it."""
        working = self.working
        faults = []
        for index in sorted(working.around(group) - self.group_of.keys()):
            reinforced = working.reinforced_slabs[index]
            rules = [rule for rule in self.failable if set(slabs_behind(reinforced, rule)) & set(group)]
            if rules:
                faults += [f for f in working.faults_of(index, reinforced, rules) if f.status == "fail"]
        if not faults:
            return None
        options = [h for h in self.candidates[group] if h > self.now[group]]
        first = first_that(lambda h: all(map(self._trial_at({group: h}).is_rid_of, faults)), options)
        return None if first is None else options[first]

    def _trim(self, group: ThicknessGroup) -> None:
        """Thins a group again as far as it can be.

        A slab may have grown for a neighbour that was still too thin for the bars that they share.
        """
        options = self.candidates[group]
        near = sorted(self.working.around(group))
        others = self._groups_of(set(near)) - {group}
        while group not in self.settled and self.now[group] > options[0] and others:
            thinner = {group: options[options.index(self.now[group]) - 1]}
            if len(group) == 1 and self._failure_count(self._probed(thinner), group):
                return
            trial = self._trial_at(thinner)
            if self._failure_count(trial, group) or self._failure_count(trial, near) > self._failure_count(
                self.working.trial(), near
            ):
                return
            self._move(thinner)

    def _probed(self, thicknesses: dict[ThicknessGroup, float]) -> Trial:
        (((index,), h),) = thicknesses.items()
        return self.working.trial(index).edited({(index, H): h})
