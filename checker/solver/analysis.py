"""The solver's entry point: slabs are laid out, loaded, solved by their methods and reconciled."""

from collections.abc import Callable, Mapping

from checker.model.design import Slab
from checker.model.errors import InputError, Missing, Problem
from checker.model.plan import FloorPlan
from checker.model.terms import AXES
from checker.model.words import Message
from checker.solver.combinations import cases_of
from checker.solver.continuity import continuity_of
from checker.solver.forces import Analysis, Loaded, Refused, Solution, Solved, Unsolved
from checker.solver.impossible import impossibilities
from checker.solver.layout import Layout, lay_out
from checker.solver.loads import loads_on
from checker.solver.methods.table import method_of, solve_by_methods
from checker.solver.norm import Norm, Provisions
from checker.solver.reach import reach_of
from checker.solver.reconcile import Unreconciled, reconciled
from checker.solver.systems import system_of


def analyse(
    plan: FloorPlan, slabs: Mapping[int, Slab], norm: Norm, earlier: Callable[[int], Analysis] | None = None
) -> dict[int, Analysis]:
    """The analyses of the given slabs of a plan, by index. They must make up whole floors.

    Or else `earlier` gives the analyses from before these slabs were changed. Only what the change affects
    is then solved again, and returned. Raises InputError for a slab that cannot be built.
    """
    if not slabs:
        return {}
    to_solve = dict(slabs)
    trusted = set(slabs)
    if earlier:
        reach = reach_of(slabs, lambda index: earlier(index).layout)
        to_solve = {index: slabs.get(index) or earlier(index).layout.slab for index in sorted(reach.solved)}
        trusted = reach.trusted
    loaded = {layout.index: _loaded(layout, own) for layout, own in _layouts(plan, to_solve, norm)}
    solutions = solve_by_methods({index: slab for index, slab in loaded.items() if isinstance(slab, Loaded)})
    fresh = {index: _unreconciled(loaded[index], solutions.get(index)) for index in sorted(trusted)}

    def state_of(index: int) -> Unreconciled | Refused:
        if index in fresh:
            return fresh[index]
        assert earlier is not None
        before = earlier(index)
        return before if isinstance(before, Refused) else Unreconciled(before.loaded, before.solution)

    affected = set(fresh)
    for state in fresh.values():
        affected.update(*state.layout.neighbours.values())
    return {index: _reconciled(state_of(index), state_of) for index in sorted(affected)}


def _layouts(plan: FloorPlan, slabs: Mapping[int, Slab], norm: Norm) -> list[tuple[Layout, Provisions]]:
    """Each slab's layout, with the norm as it stands for that slab."""
    problems: list[Problem] = []
    supported = []
    for index, slab in slabs.items():
        own = norm(slab)
        share, whole_floor = own.value("continuous_share"), method_of(slab).solves_whole_floor
        continuity = continuity_of(plan, index, slab, share, turns_freely=whole_floor)
        for message, key in impossibilities(slab, plan.outlines[index], continuity.supports):
            problems.append(plan.source.problem(message, "slabs", index, *key))
        supported.append((index, continuity, own))
    if problems:
        raise InputError(problems)
    return [
        (lay_out(plan, index, slabs[index], continuity, own), own) for index, continuity, own in supported
    ]


def _loaded(layout: Layout, norm: Provisions) -> Loaded | Refused:
    panel, slab = layout.panel, layout.slab
    norm = norm.knowing(
        lx=panel.lx,
        ly=panel.ly,
        span=layout.span,
        spanning=layout.spanning,
        free_edges=panel.supports.count("free"),
    )
    if layout.projection:
        norm = norm.knowing(projection=layout.projection)
    loads = None
    try:
        loads = loads_on(layout, norm)
        norm = norm.knowing(g=loads.g, q=loads.q, live=loads.live)
        if slab.kind in ("flat", "mushroom"):
            raise Missing(Message("solver.on_columns"))
        if slab.cutout and not method_of(slab).solves_whole_floor:
            raise Missing(Message("solver.cutout_needs_floor"))
        sections = {axis: system_of(slab).section(layout, axis, norm) for axis in AXES}
        return Loaded(layout, norm, loads, cases_of(layout, loads, norm), sections)
    except Missing as missing:
        return Refused(layout, norm, loads, missing.reason)


def _unreconciled(slab: Loaded | Refused, solution: Solution | Unsolved | None) -> Unreconciled | Refused:
    if isinstance(slab, Refused):
        return slab
    assert solution is not None
    if isinstance(solution, Unsolved):
        return Refused(slab.layout, slab.norm, slab.loads, solution.reason, solution.notes)
    return Unreconciled(slab, solution)


def _reconciled(state: Unreconciled | Refused, state_of: Callable[[int], Unreconciled | Refused]) -> Analysis:
    if isinstance(state, Refused):
        return state
    slab, solution = state
    try:
        return Solved(slab, solution, reconciled(state, state_of))
    except Missing as missing:
        return Refused(slab.layout, slab.norm, slab.loads, missing.reason, solution.notes)
