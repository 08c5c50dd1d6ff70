"""Reactions and shears in equilibrium with the moments that a slab's edges really have."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.model.terms import BAR_AXIS, EDGES, ENDS, OPPOSITE, OTHER_AXIS, Edge
from checker.solver.combinations import Combination
from checker.solver.fixity import Held
from checker.solver.forces import Backing, ByEdge
from checker.solver.layout import Layout
from checker.solver.methods.panel_alone import reactions_by_areas
from checker.solver.methods.table import METHODS
from checker.solver.pattern import shears_by_turning_clamps
from checker.solver.trace import MomentChange, Trace

# A smaller change of moment, in kN·m/m, is rounding.
_NOISE = 1e-9


class EdgeMoments(NamedTuple):
    """The characteristic hogging along one edge, once it is reconciled."""

    # Its mean under the full load and under the permanent load.
    full: float
    permanent: float
    # The least that can be counted on while the slab is loaded, and the largest anywhere along it.
    least: float
    largest: float


class SupportForces(NamedTuple):
    """Characteristic forces a metre of each edge."""

    reactions: ByEdge
    permanent_reactions: ByEdge
    shears: ByEdge


def support_forces(
    own: Held,
    moments: Mapping[Edge, EdgeMoments],
    behind: Mapping[Edge, Sequence[Backing]],
    trace: Trace | None = None,
) -> SupportForces:
    """The method's forces, plus M/l of each moment that it did not know of."""
    layout = own.layout
    base = _forces_as_held(own)
    full: dict[Edge, float] = {}
    permanent: dict[Edge, float] = {}
    least: dict[Edge, float] = {}
    largest: dict[Edge, float] = {}
    for edge in EDGES:
        if edge in layout.roots or layout.panel.supports.at(edge) == "free":
            continue
        at_edge, balanced = moments[edge], _balanced_moment(own, edge, "full")
        if abs(at_edge.largest - balanced) + abs(at_edge.least - balanced) <= _NOISE:
            continue
        full[edge] = _imposed(own, edge, "full", at_edge.full, behind[edge])
        permanent[edge] = _imposed(own, edge, "permanent", at_edge.permanent, behind[edge])
        least[edge], largest[edge] = at_edge.least - balanced, at_edge.largest - balanced
        if trace:
            trace.changes[edge] = MomentChange(balanced, at_edge.least, at_edge.largest)
    if trace:
        trace.shears, trace.permanent_reactions = base.shears, base.permanent_reactions
    forces = base
    if full:
        forces = SupportForces(
            _added(base.reactions, _couples(layout, full)),
            _added(base.permanent_reactions, _couples(layout, permanent)),
            tuple(_shear(own, base, edge, least, largest) for edge in EDGES),
        )
    if (gains := shears_by_turning_clamps(*own.slab)) is None:
        return forces
    # The moments at their worst stand for the same arrangements of live load, so the two do not add up.
    turned = _added(_added(base.shears, _couples(layout, full)), gains)
    if trace:
        by_edge = zip(EDGES, turned, forces.shears, strict=True)
        trace.by_turning_clamps = {edge for edge, new, old in by_edge if new > old + _NOISE}
    return forces._replace(shears=tuple(map(max, forces.shears, turned)))


def _is_by_areas(own: Held, edge: Edge) -> bool:
    """Whether an edge's reaction comes from the norm's areas, and not from statics or a model."""
    layout = own.layout
    if METHODS[own.slab.solution.method].rests_on_beams:
        return False
    return layout.spanning == "two-way" or BAR_AXIS[edge] != layout.main_axis


def _forces_as_held(own: Held) -> SupportForces:
    """The method's forces. Those by areas move with the moments, towards the areas of a hinged panel."""
    slab, solution = own.slab
    forces = SupportForces(solution.reactions, solution.permanent_reactions, solution.shears)
    if not own.released or slab.layout.spanning != "two-way" or not _is_by_areas(own, own.released[0]):
        return forces
    hinged = slab.layout.panel.hinged(own.released)

    def change(name: Combination, fixed: ByEdge) -> ByEdge:
        free = reactions_by_areas(slab, hinged, slab.cases[name][0])
        return tuple(own.release * (after - before) for before, after in zip(fixed, free, strict=True))

    full = change("full", forces.reactions)
    return SupportForces(
        _added(forces.reactions, full),
        _added(forces.permanent_reactions, change("permanent", forces.permanent_reactions)),
        _added(forces.shears, full),
    )


def _balanced_moment(own: Held, edge: Edge, name: Combination) -> float:
    """The moment at an edge that the slab's own reactions already balance."""
    solution = own.slab.solution
    if _is_by_areas(own, edge):
        return own.effects[name].at(edge)
    return (solution.alone or solution.panel)[name].at(edge)


def _imposed(own: Held, edge: Edge, name: Combination, moment: float, behind: Sequence[Backing]) -> float:
    """The part of an edge's mean moment that the reactions do not yet balance."""
    layout, balanced = own.layout, _balanced_moment(own, edge, name)
    is_averaged = layout.panel.supports.at(edge) == "fixed" and not any(other.is_root for other in behind)
    if not is_averaged or not _is_by_areas(own, edge):
        return moment - balanced
    # The areas of a fixed edge stand for any moment that the slab's own load could cause: up to p l²/8.
    load = own.slab.loaded.cases[name][0].smeared(layout.panel)
    return max(0.0, moment - max(balanced, load * layout.panel.span(BAR_AXIS[edge]) ** 2 / 8))


def _couples(layout: Layout, moments: Mapping[Edge, float]) -> ByEdge:
    """The forces that balance a hogging moment at each of some edges: down on it, up on what is beyond."""
    panel = layout.panel
    forces = dict.fromkeys(EDGES, 0.0)
    for edge, moment in moments.items():
        axis, beyond = BAR_AXIS[edge], [OPPOSITE[edge]]
        lever = panel.span(axis)
        if panel.supports.at(OPPOSITE[edge]) == "free":
            # The sides hold it instead, with their resultant at their middle.
            beyond = [side for side in ENDS[OTHER_AXIS[axis]] if panel.supports.at(side) != "free"]
            lever /= 2
        if beyond:
            forces[edge] += moment / lever
        for other in beyond:
            forces[other] -= moment / lever * panel.length(edge) / (len(beyond) * panel.length(other))
    return tuple(forces.values())


def _shear(
    own: Held, base: SupportForces, edge: Edge, least: Mapping[Edge, float], largest: Mapping[Edge, float]
) -> float:
    """The largest shear at an edge, downwards or upwards, with each moment at its worst for it."""
    layout, number = own.layout, EDGES.index(edge)
    pressing = {other: (largest if other == edge else least)[other] for other in least}
    lifting = {other: (least if other == edge else largest)[other] for other in least}
    down = base.shears[number] + _couples(layout, pressing)[number]
    up = -base.permanent_reactions[number] - _couples(layout, lifting)[number]
    return max(down, up, base.shears[number] if _is_by_areas(own, edge) else 0.0)


def _added(first: ByEdge, second: ByEdge) -> ByEdge:
    return tuple(a + b for a, b in zip(first, second, strict=True))
