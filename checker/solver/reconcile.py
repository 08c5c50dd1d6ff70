"""Support moments agreed between neighbours, and the span moments that follow."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from checker.model.terms import AXES, EDGES, ENDS, OPPOSITE, Edge, Place
from checker.model.words import Message, Words
from checker.solver.combinations import Combination, by_combination
from checker.solver.forces import Loaded, Moments, Refused, Solution
from checker.solver.layout import Layout
from checker.solver.methods.table import METHODS
from checker.solver.panel import Effects
from checker.solver.pattern import pattern_moments

# Hogging this far below the span moments is rounding in a numerical method, and needs no top bars.
_NOISE = 1e-6


class Unreconciled(NamedTuple):
    """A slab as its method left it."""

    loaded: Loaded
    solution: Solution

    @property
    def layout(self) -> Layout:
        return self.loaded.layout


class _Support(NamedTuple):
    """The moment that an edge's top bars carry, and the one that can be counted on to relieve the span."""

    moment: float
    restraint: float


Neighbours = dict[Edge, list[Unreconciled]]


def reconciled(own: Unreconciled, state_of: Callable[[int], Unreconciled | Refused]) -> Moments:
    """The moments of a slab beside its neighbours, which `state_of` gives by index."""
    slab, solution = own
    neighbours: Neighbours = {edge: [] for edge in EDGES}
    unknown: dict[Edge, Words] = {}
    for edge, indices in slab.layout.neighbours.items():
        for other in map(state_of, indices):
            if isinstance(other, Unreconciled):
                neighbours[edge].append(other)
            elif other.layout.panel.supports.at(OPPOSITE[edge]) == "fixed":
                unknown[edge] = Message("solver.neighbour_unsolved", other=other.layout.slab.id)
    characteristic = {name: _moments(own, neighbours, name) for name in solution.panel}
    full = characteristic["full"]
    pattern = pattern_moments(slab, solution)
    for axis, moment in pattern.items():
        full[axis] += moment - solution.panel["full"].at(axis)
    gamma_n = slab.norm.value("gamma_n")
    factor = slab.norm.value("gamma_f") * gamma_n
    design = {place: factor * moment for place, moment in full.items()}
    for edge in EDGES:
        for other in neighbours[edge]:
            if OPPOSITE[edge] in other.layout.roots:
                norm, root = other.loaded.norm, other.solution.joined["full"].at(OPPOSITE[edge])
                design[edge] = max(design[edge], norm.value("gamma_f") * norm.value("gamma_n") * root)
    return Moments(
        characteristic,
        design,
        _deflected(own, neighbours),
        pattern,
        gamma_n,
        factor,
        unknown,
        solution.reactions,
        solution.permanent_reactions,
        solution.shears,
    )


def _deflected(own: Unreconciled, neighbours: Neighbours) -> dict[Combination, Effects]:
    """The effects, with more sag where an edge that only a cantilever holds turns under its moment."""
    slab, solution = own
    sustained = solution.joined["quasi"]
    released: dict[Edge, float] = {}
    for edge in EDGES:
        if sustained.at(edge) > 0 and any(OPPOSITE[edge] in other.layout.roots for other in neighbours[edge]):
            support = _support(own, edge, neighbours[edge], "quasi")
            if support.restraint < min(support.moment, sustained.at(edge)):
                released[edge] = 1 - support.restraint / sustained.at(edge)
    panel = slab.layout.panel.hinged(released)
    if not released or not panel.supports.can_stand:
        return solution.joined
    share = max(released.values())
    hinged = by_combination(slab.cases, partial(METHODS[solution.method].panel_effects, slab, panel))

    def between(held: float, free: float) -> float:
        return held + share * max(0.0, free - held)

    return {
        name: effects._replace(
            deflection=between(effects.deflection, hinged[name].deflection),
            modal_deflection=between(effects.modal_deflection, hinged[name].modal_deflection),
        )
        for name, effects in solution.joined.items()
    }


def _moments(own: Unreconciled, neighbours: Neighbours, name: Combination) -> dict[Place, float]:
    """One combination's moments. A span takes half of what each of its ends was relieved of."""
    effects, layout = own.solution.joined[name], own.layout
    moments: dict[Place, float] = {}
    for axis in AXES:
        relief = 0.0
        for edge in ENDS[axis]:
            support = _support(own, edge, neighbours[edge], name)
            moments[edge] = support.moment if support.moment > _NOISE * max(effects.x, effects.y) else 0.0
            relief += max(0.0, effects.at(edge) - support.restraint)
        spans = layout.spanning == "two-way" or (layout.spanning == "one-way" and axis == layout.main_axis)
        moments[axis] = effects.at(axis) + (relief / 2 if spans else 0.0)
    return moments


def _support(
    own: Unreconciled, edge: Edge, neighbours: Sequence[Unreconciled], name: Combination
) -> _Support:
    layout, facing = own.layout, OPPOSITE[edge]
    ours = own.solution.joined[name].at(edge)
    shared = [ours] if edge in layout.partly_joined else []
    roots = []
    for other in neighbours:
        theirs = other.solution.joined[name].at(facing)
        both_fixed = layout.panel.supports.at(edge) == other.layout.panel.supports.at(facing) == "fixed"
        if facing in other.layout.roots:
            roots.append(theirs)
        elif edge in layout.roots or (_is_in_floor_plate(own) and _is_in_floor_plate(other)):
            shared.append(ours)
        elif both_fixed and "larger" not in (layout.slab.reconcile, other.layout.slab.reconcile):
            shared.append(own.loaded.norm.value("support_moment", ours, theirs))
        else:
            shared.append(max(ours, theirs))
    moment = max([*(shared or [ours]), *roots])
    if roots and not shared and not METHODS[own.solution.method].solves_whole_floor:
        # A cantilever holds the slab behind it with its own moment and no more.
        return _Support(moment, min(roots))
    return _Support(moment, moment)


def _is_in_floor_plate(slab: Unreconciled) -> bool:
    return METHODS[slab.solution.method].solves_whole_floor and slab.layout.outline.is_placed
