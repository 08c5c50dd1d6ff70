"""The table of methods, and the order in which they are run over a design's slabs."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.model.design import Slab
from checker.model.errors import InputError, Missing, Problem
from checker.model.key_names import method_name
from checker.model.members import Beam
from checker.model.memory import by_identity
from checker.model.terms import Method
from checker.model.words import Message, Words
from checker.solver.combinations import Case
from checker.solver.forces import Loaded, Solution, Unsolved
from checker.solver.methods.by_floor import added_by_beams, has_beams, solve_by_floor
from checker.solver.methods.by_grillage import solve_by_grillage
from checker.solver.methods.by_mesh import solve_by_frames, solve_meshed
from checker.solver.methods.coefficients import by_coefficients, solve_span, two_way_refusal
from checker.solver.methods.crossing_strips import by_grid, by_marcus, solve_by_grid, solve_by_marcus
from checker.solver.methods.local_shear import with_local_shear
from checker.solver.methods.openings import with_openings
from checker.solver.methods.own_joists import with_own_joists
from checker.solver.methods.panel_alone import TwoWayTheory, by_plate, panel_effects, solve_as_plate
from checker.solver.methods.rows import as_continuous_strip, rows_of
from checker.solver.methods.uneven_weight import with_true_weight
from checker.solver.panel import Effects, Panel


@dataclass(frozen=True, slots=True)
class AnalysisMethod:
    """One way to find a slab's forces. Its functions raise Missing for what they refuse."""

    # One of these two: a slab on its own, or all the slabs of a floor together.
    solve_slab: Callable[[Loaded], Solution] | None = None
    solve_floor: Callable[[Sequence[Loaded]], dict[int, Solution]] | None = None
    # One span of a row, from the row, its position and its own solution. Else the row is a continuous strip.
    solve_in_row: Callable[[Sequence[Loaded], int, Solution], Solution] | None = None
    # Why it cannot solve a slab, where that is known beforehand.
    refusal: Callable[[Loaded], Words | None] | None = None
    # What stands for it on a two-way panel with other supports or loads.
    two_way: TwoWayTheory = by_plate
    # It models the plan's beams and columns, and spreads walls by itself even on a one-way slab.
    rests_on_beams: bool = False
    # It models ribs as bars, and does not count on a plate's twisting.
    is_grid: bool = False
    # On a two-way slab it is a formula for uniform load, which plate theory improves on.
    smears_walls: bool = False

    @property
    def solves_whole_floor(self) -> bool:
        return self.solve_floor is not None

    def panel_effects(self, slab: Loaded, panel: Panel, cases: Sequence[Case]) -> list[Effects]:
        """The effects of each case on a lone panel, which is the slab's or the same with other supports."""
        return panel_effects(self.two_way, slab, panel, cases)


METHODS: Mapping[Method, AnalysisMethod] = {
    "plate": AnalysisMethod(solve_as_plate),
    "marcus": AnalysisMethod(solve_by_marcus, two_way=by_marcus, smears_walls=True),
    "grid": AnalysisMethod(solve_by_grid, two_way=by_grid, is_grid=True, smears_walls=True),
    "coefficients": AnalysisMethod(solve_span, solve_in_row=by_coefficients, refusal=two_way_refusal),
    "grillage": AnalysisMethod(solve_by_grillage, rests_on_beams=True, is_grid=True),
    "floor": AnalysisMethod(solve_floor=solve_by_floor, rests_on_beams=True),
    "frame": AnalysisMethod(solve_floor=solve_by_frames, rests_on_beams=True),
}


def method_named(name: Method) -> AnalysisMethod:
    """The table's entry. Raises InputError for a name that it lacks."""
    if name not in METHODS:
        raise InputError([Problem(Message("assessment.unknown_method", name=name, known=list(METHODS)))])
    return METHODS[name]


def method_of(slab: Slab) -> AnalysisMethod:
    """The method that a slab asks for."""
    return method_named(slab.method_needed)


def solve_by_methods(slabs: Mapping[int, Loaded]) -> dict[int, Solution | Unsolved]:
    """Each slab by its own method, and then each row of one-way slabs together."""
    in_floors = _solve_whole_floors(slabs)
    results = {index: _solve_slab(slab, in_floors.get(index)) for index, slab in slabs.items()}
    spans = {}
    for index, result in results.items():
        by_strips = isinstance(result, Solution) and not METHODS[result.method].rests_on_beams
        if by_strips and slabs[index].layout.spanning == "one-way":
            spans[index] = slabs[index]
    for row in rows_of(spans):
        alone = [own for slab in row if isinstance(own := results[slab.layout.index], Solution)]
        results.update(_solve_row(row, alone))
    results.update(_ribs_on_beams(slabs, results))
    return {index: _with_local_effects(slabs[index], result) for index, result in results.items()}


def _ribs_on_beams(
    slabs: Mapping[int, Loaded], results: Mapping[int, Solution | Unsolved]
) -> dict[int, Solution | Unsolved]:
    """The strips of ribs in one direction, with what the bending of the beams adds to them."""
    models: dict[tuple[int, ...], dict[int, Solution]] = defaultdict(dict)
    plates = {slab.layout.index: plate for plate in _plates(slabs) for slab in plate}
    for index, slab in slabs.items():
        stated, result = slab.layout.slab, results[index]
        method = method_of(stated)
        if stated.bends_both_ways or isinstance(result, Unsolved) or slab.layout.is_meshed:
            continue
        if method.rests_on_beams and has_beams(slab):
            members = plates[index] if method.solves_whole_floor else [slab]
            models[tuple(member.layout.index for member in members)][index] = result
    changed: dict[int, Solution | Unsolved] = {}
    for indices, strips in models.items():
        try:
            added = dict(zip(indices, added_by_beams([slabs[index] for index in indices]), strict=True))
            changed.update({index: replace(own, by_beams=added[index]) for index, own in strips.items()})
        except Missing as missing:
            changed.update({index: Unsolved(missing.reason, own.notes) for index, own in strips.items()})
    return changed


@by_identity
def _with_local_effects(slab: Loaded, result: Solution | Unsolved) -> Solution | Unsolved:
    """Adds what a method misses near concentrated loads and openings."""
    if isinstance(result, Unsolved):
        return result
    result = with_own_joists(slab, result)
    if slab.layout.is_meshed:
        return result
    try:
        return with_openings(slab, with_true_weight(slab, with_local_shear(slab, result)))
    except Missing as missing:
        return Unsolved(missing.reason, result.notes)


def _floors(slabs: Mapping[int, Loaded]) -> dict[str | int, list[Loaded]]:
    """The placed slabs by the name of their floor. Each of the others is alone, under its index."""
    floors: dict[str | int, list[Loaded]] = defaultdict(list)
    for index, slab in slabs.items():
        stated = slab.layout.slab
        floors[stated.floor if stated.is_placed else index].append(slab)
    return floors


def _plates(slabs: Mapping[int, Loaded]) -> list[list[Loaded]]:
    """The slabs of each rectangular plate of the plan, and each that has no position on its own."""
    plates: dict[int, list[Loaded]] = defaultdict(list)
    for index, slab in slabs.items():
        layout = slab.layout
        plate = layout.plan.floors[layout.slab.floor].plates.get(index)
        if not layout.is_meshed and (plate is None or plate.is_rectangular):
            plates[plate.slabs[0] if plate else index].append(slab)
    return list(plates.values())


def _solve_whole_floors(slabs: Mapping[int, Loaded]) -> dict[int, Solution | Unsolved]:
    """Every slab of a plate takes part; those that ask for the method take its results."""
    results: dict[int, Solution | Unsolved] = {}
    for floor in _floors(slabs).values():
        if any(slab.layout.is_meshed for slab in floor):
            results.update(by_identity(solve_meshed)(floor))
    for plate in _plates(slabs):
        asked = {
            slab.layout.index: method_of(slab.layout.slab).solve_floor
            for slab in plate
            if slab.layout.slab.bends_both_ways
        }
        for solve in filter(None, dict.fromkeys(asked.values())):
            solutions: Mapping[int, Solution | Unsolved]
            try:
                solutions = by_identity(solve)(plate)
            except Missing as missing:
                solutions = dict.fromkeys(asked, Unsolved(missing.reason))
            results.update({index: solutions[index] for index, own in asked.items() if own is solve})
    return results


@by_identity
def _solve_slab(slab: Loaded, in_floor: Solution | Unsolved | None) -> Solution | Unsolved:
    stated = slab.layout.slab
    method = method_of(stated)
    if method.refusal and (reason := method.refusal(slab)):
        return Unsolved(reason)
    notes = _notes_on_idle_members(slab)
    result: Solution | Unsolved
    try:
        notes += _notes_on_beams(slab, method)
        if in_floor is not None:
            result = in_floor
        elif method.rests_on_beams and not stated.bends_both_ways:
            result = replace(
                solve_as_plate(slab),
                notes=(Message("solver.one_way_ribs", method=method_name(stated.method or "plate")),),
            )
        else:
            assert method.solve_slab is not None
            result = method.solve_slab(slab)
    except Missing as missing:
        result = Unsolved(missing.reason)
    return replace(result, notes=notes + result.notes) if notes else result


def _notes_on_idle_members(slab: Loaded) -> tuple[Words, ...]:
    floor = slab.layout.plan.floors[slab.layout.slab.floor]
    by_message = {"solver.idle_members": floor.idle, "solver.stray_members": floor.stray}
    return tuple(
        Message(key, names=[member.id for member in members])
        for key, members in by_message.items()
        if members
    )


def _notes_on_beams(slab: Loaded, method: AnalysisMethod) -> tuple[Words, ...]:
    """What becomes of the floor's beams and columns. Raises Missing if one that is left out is needed."""
    layout = slab.layout
    floor = layout.plan.floors[layout.slab.floor]
    if not floor.beams and not floor.columns and not floor.stray:
        return ()
    missed = layout.plan.near_misses(layout.index, floor.name)
    if names := [member.id for member in missed if method.rests_on_beams or isinstance(member, Beam)]:
        raise Missing(Message("solver.near_miss", names=names))
    if not floor.beams and not floor.columns:
        return ()
    has_inner_support = layout.plan.has_inner_support(layout.index, floor.name)
    is_modelled = (
        layout.is_meshed or layout.slab.bends_both_ways or (has_beams(slab) and not has_inner_support)
    )
    if method.rests_on_beams and layout.outline.is_placed and is_modelled:
        if method.solves_whole_floor or layout.is_meshed:
            return (Message("solver.beams"),) if floor.beams or not layout.heads else ()
        return Message("solver.beams"), Message("solver.beams_of_one_slab")
    if has_inner_support:
        raise Missing(Message("solver.inner_support"))
    return (Message("solver.rigid_supports"),)


@by_identity
def _solve_row(row: Sequence[Loaded], alone: Sequence[Solution]) -> dict[int, Solution | Unsolved]:
    continuous = as_continuous_strip(row, alone) if len(row) > 1 else alone
    solved: dict[int, Solution | Unsolved] = {}
    for position, (slab, own) in enumerate(zip(row, alone, strict=True)):
        solve = METHODS[own.method].solve_in_row
        try:
            solved[slab.layout.index] = solve(row, position, own) if solve else continuous[position]
        except Missing as missing:
            solved[slab.layout.index] = Unsolved(missing.reason, own.notes)
    return solved
