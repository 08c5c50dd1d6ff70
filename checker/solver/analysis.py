"""The solver's entry point: slabs are laid out, loaded, solved by their methods and reconciled."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache, partial

from checker.model.design import Slab
from checker.model.errors import InputError, Missing, Problem
from checker.model.memory import by_identity, itself, recalled
from checker.model.plan import FloorPlan
from checker.model.plan.surroundings import surroundings_of
from checker.model.terms import AXES, Edge
from checker.model.words import Message, Words
from checker.solver.combinations import cases_of
from checker.solver.continuity import Continuity, continuity_of
from checker.solver.fixity import Held, Unreconciled, held
from checker.solver.forces import (
    Analysis,
    Loaded,
    Refused,
    Solution,
    Solved,
    Supposition,
    Unsolved,
    WorstCase,
)
from checker.solver.impossible import impossibilities
from checker.solver.joist_cases import with_joist_cases
from checker.solver.layout import Layout, lay_out, needs_mesh
from checker.solver.loads import loads_on
from checker.solver.methods.table import method_of, solve_by_methods
from checker.solver.norm import Norm, Provisions
from checker.solver.reach import reach_of
from checker.solver.reconcile import reconciled
from checker.solver.systems import system_of
from checker.solver.unknowns import worst_cases


def analyse(
    plan: FloorPlan, slabs: Mapping[int, Slab], norm: Norm, earlier: Callable[[int], Analysis] | None = None
) -> dict[int, Analysis]:
    """The analyses of the given slabs of a plan, by index. They must make up whole floors.

    Or else `earlier` gives the analyses from before these slabs were changed. Only what the change affects
    is then solved again, and returned. Raises InputError for a slab that cannot be built.
    """
    analyses = analyse_as_stated(plan, slabs, norm, earlier)

    def current(index: int) -> Analysis:
        if index in analyses:
            return analyses[index]
        assert earlier is not None
        return earlier(index)

    near = set(analyses)
    for analysis in analyses.values():
        near.update(*analysis.layout.neighbours.values())
    doubts = {}
    for index in sorted(near):
        if isinstance(analysis := current(index), Solved) and (cases := _worst_cases(analysis.loaded)):
            doubts[index] = cases
    found: dict[int, list[WorstCase]] = defaultdict(list)
    for number in range(max(map(len, doubts.values()), default=0)):
        # Each slab tries its cases in turn. One that has no more goes on only beside one that has.
        trying = {index for index, cases in doubts.items() if number < len(cases)}
        trying.update(
            *(others for index in list(trying) for others in current(index).layout.neighbours.values())
        )
        supposed = {index: cases[number % len(cases)] for index, cases in doubts.items() if index in trying}
        for index, case in analyse_supposing(plan, supposed, norm, current).items():
            found[index].append(case)
    for index, analysis in analyses.items():
        if index in found and isinstance(analysis, Solved):
            analyses[index] = _with_worst_cases(analysis, found[index])
    return analyses


def _with_worst_cases(analysis: Solved, cases: list[WorstCase]) -> Solved:
    return recalled(
        ("worst cases", analysis.layout.index),
        lambda: (itself(analysis), cases_as_inputs(cases)),
        lambda: replace(analysis, worst_cases=tuple(cases)),
    )


def cases_as_inputs(cases: Iterable[WorstCase]) -> list[object]:
    """The cases, as a recalled step compares them."""
    return [(itself(case.analysis), case.supposition) for case in cases]


@by_identity
def _worst_cases(slab: Loaded) -> list[Supposition]:
    try:
        cases = worst_cases(slab)
        return with_joist_cases(slab, cases) if slab.layout.slab.has_joists else cases
    except Missing:
        # The pack gives no load to suppose.
        return []


def analyse_supposing(
    plan: FloorPlan, supposed: Mapping[int, Supposition], norm: Norm, current: Callable[[int], Analysis]
) -> dict[int, WorstCase]:
    """The slabs that some suppositions affect, each with those about itself and its neighbours."""
    slabs = {
        index: current(index).layout.slab.model_copy(update=each.changes) for index, each in supposed.items()
    }
    cases = {}
    for index, analysis in analyse_as_stated(plan, slabs, norm, current).items():
        beside = [other for others in analysis.layout.neighbours.values() for other in others]
        causes = [supposed[other] for other in (index, *beside) if other in supposed]
        # Further off, such as along a row, any of them may be the cause.
        causes = causes or list(supposed.values())[:1]
        words = tuple(dict.fromkeys(each for cause in causes for each in cause.supposed))
        wanted = tuple(dict.fromkeys(each for cause in causes for each in cause.wanted))
        changes = supposed[index].changes if index in supposed else {}
        is_section = any(cause.is_section for cause in causes)
        joists = max(cause.joists for cause in causes)
        cases[index] = WorstCase(analysis, Supposition(changes, words, wanted, is_section, joists))
    return cases


def analyse_as_stated(
    plan: FloorPlan, slabs: Mapping[int, Slab], norm: Norm, earlier: Callable[[int], Analysis] | None
) -> dict[int, Analysis]:
    """`analyse`, without the worst cases."""
    if not slabs:
        return {}
    to_solve = dict(slabs)
    trusted = set(slabs)
    if earlier:
        reach = reach_of(slabs, lambda index: earlier(index).layout)
        to_solve = {index: slabs.get(index) or earlier(index).layout.slab for index in sorted(reach.solved)}
        trusted = reach.trusted
    loaded = _all_loaded(plan, to_solve, norm)
    solutions = solve_by_methods({index: slab for index, slab in loaded.items() if isinstance(slab, Loaded)})
    fresh = {index: _unreconciled(loaded[index], solutions.get(index)) for index in sorted(trusted)}

    def state_of(index: int) -> Unreconciled | Refused:
        if index in fresh:
            return fresh[index]
        assert earlier is not None
        before = earlier(index)
        return before if isinstance(before, Refused) else _unreconciled(before.loaded, before.solution)

    @cache
    def held_at(index: int) -> Held | Refused:
        return _held(state_of(index), state_of)

    affected = set(fresh)
    for state in fresh.values():
        affected.update(*state.layout.neighbours.values())
        # A cantilever sets the fixity of the slab behind it, and so that slab's other supports.
        for root in state.layout.roots:
            for behind in state.layout.neighbours[root]:
                affected.update(*state_of(behind).layout.neighbours.values())
    analyses: dict[int, Analysis] = {}
    for index in sorted(affected):
        own = held_at(index)
        if isinstance(own, Refused):
            analyses[index] = own
            continue
        beside = {edge: list(map(held_at, others)) for edge, others in own.layout.neighbours.items()}
        analyses[index] = _reconciled(own, beside)
    held_at.cache_clear()
    return analyses


def _all_loaded(plan: FloorPlan, slabs: Mapping[int, Slab], norm: Norm) -> dict[int, Loaded | Refused]:
    """Each slab laid out and loaded. Raises InputError with the problems of all that cannot be built."""
    problems: list[Problem] = []
    loaded = {}
    for index, slab in slabs.items():
        arguments = plan, index, slab, norm(slab)
        try:
            own = recalled(("loaded", index), partial(_inputs, *arguments), partial(_laid_out, *arguments))
        except InputError as error:
            problems += error.problems
            continue
        # One that is recalled has the same surroundings in this plan, but later stages look further.
        object.__setattr__(own.layout, "plan", plan)
        loaded[index] = own
    if problems:
        raise InputError(problems)
    return loaded


def _inputs(plan: FloorPlan, index: int, slab: Slab, norm: Provisions) -> object:
    # Equality leaves out the bars' marks.
    return slab, slab.model_fields_set, repr(slab.bars), norm.basis, surroundings_of(plan, index, slab)


def _laid_out(plan: FloorPlan, index: int, slab: Slab, norm: Provisions) -> Loaded | Refused:
    whole_floor = method_of(slab).solves_whole_floor or needs_mesh(plan, index, slab)
    continuity = continuity_of(plan, index, slab, norm.value("continuous_share"), turns_freely=whole_floor)
    if impossible := list(impossibilities(slab, plan, index, continuity.supports)):
        raise InputError([plan.source.problem(message, "slabs", index, *key) for message, key in impossible])
    return _loaded(_layout(plan, index, slab, continuity, norm), norm)


def _layout(plan: FloorPlan, index: int, slab: Slab, continuity: Continuity, norm: Provisions) -> Layout:
    layout = lay_out(plan, index, slab, continuity, norm)
    if not needs_mesh(plan, index, slab):
        return layout
    # Shapely is slow to import.
    from checker.solver.meshed_layout import meshed

    return meshed(layout, norm)


def _loaded(layout: Layout, norm: Provisions) -> Loaded | Refused:
    panel, slab = layout.panel, layout.slab
    # Some editions load a smaller panel more.
    lx, ly = map(layout.shortest_bay if layout.heads else panel.span, AXES)
    norm = norm.knowing(
        lx=lx,
        ly=ly,
        span=layout.span,
        spanning=layout.spanning,
        free_edges=len(layout.free_edges),
    )
    if layout.projection:
        norm = norm.knowing(projection=layout.projection)
    loads = None
    try:
        if slab.ribs_unknown:
            raise Missing(Message("solver.ribs_unknown"))
        if slab.has_joists and slab.is_prestressed:
            raise Missing(Message("solver.prestressed_joists"))
        if slab.has_joists and not norm.holds("covers_joists"):
            raise Missing(Message("solver.joists_not_covered"))
        loads = loads_on(layout, norm)
        if slab.prestressed:
            raise Missing(Message("solver.prestressed"))
        # Whether live load is placed unfavourably goes by the part of the slab that has most.
        norm = norm.knowing(g=loads.g, q=loads.q + loads.heaviest_area(permanent=0.0), live=loads.live)
        sections = {axis: system_of(slab).section(layout, axis, norm) for axis in AXES}
        return Loaded(layout, norm, loads, cases_of(layout, loads, norm), sections)
    except Missing as missing:
        return Refused(layout, norm, loads, missing.reason)


@by_identity
def _unreconciled(slab: Loaded | Refused, solution: Solution | Unsolved | None) -> Unreconciled | Refused:
    if isinstance(slab, Refused):
        return slab
    assert solution is not None
    if isinstance(solution, Unsolved):
        return Refused(slab.layout, slab.norm, slab.loads, solution.reason, solution.notes)
    return Unreconciled(slab, solution)


def _held(state: Unreconciled | Refused, state_of: Callable[[int], Unreconciled | Refused]) -> Held | Refused:
    if isinstance(state, Refused):
        return state
    cantilevers = {}
    for edge, indices in state.layout.neighbours.items():
        solved = (other for other in map(state_of, indices) if isinstance(other, Unreconciled))
        cantilevers[edge] = [other for other in solved if other.layout.roots]
    return _held_beside(state, cantilevers)


@by_identity
def _held_beside(state: Unreconciled, cantilevers: dict[Edge, list[Unreconciled]]) -> Held | Refused:
    """No other neighbour takes fixity from a slab."""
    try:
        return held(state, cantilevers)
    except Missing as missing:
        return _refused(state, missing)


@by_identity
def _reconciled(own: Held, beside: dict[Edge, list[Held | Refused]]) -> Analysis:
    neighbours: dict[Edge, list[Held]] = {edge: [] for edge in own.layout.edges}
    unknown: dict[Edge, Words] = {}
    for edge, others in beside.items():
        for other in others:
            if isinstance(other, Held):
                neighbours[edge].append(other)
            elif other.layout.support(own.layout.facing(edge, other.layout.index)) == "fixed":
                unknown[edge] = Message("solver.neighbour_unsolved", other=other.layout.slab.id)
    try:
        return Solved(own.slab.loaded, own.slab.solution, reconciled(own, neighbours, unknown))
    except Missing as missing:
        return _refused(own.slab, missing)


def _refused(state: Unreconciled, missing: Missing) -> Refused:
    slab, solution = state
    return Refused(slab.layout, slab.norm, slab.loads, missing.reason, solution.notes)
