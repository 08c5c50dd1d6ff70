"""Support moments agreed between neighbours, and the span moments that follow."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from checker.model.terms import AXES, BAR_AXIS, EDGES, ENDS, OPPOSITE, Edge, Place
from checker.model.words import Words
from checker.solver.combinations import Combination
from checker.solver.equilibrium import EdgeMoments, support_forces
from checker.solver.fixity import Held
from checker.solver.forces import Backing, Moments
from checker.solver.trace import Agreement, EdgeTrace, Joint, Trace

# Hogging this far below the span moments is rounding in a numerical method, and needs no top bars.
_NOISE = 1e-6

Neighbours = Mapping[Edge, Sequence[Held]]
# Each slab beyond an edge, with its own edge there.
Across = Sequence[tuple[Held, Edge]]


class _Support(NamedTuple):
    """The hogging along one edge."""

    # What its top bars carry: the largest along it.
    moment: float
    # What can be counted on to relieve the span.
    restraint: float
    # Its mean along the edge, which the reactions balance.
    mean: float


def reconciled(
    own: Held, beside: Neighbours, unknown: dict[Edge, Words], trace: Trace | None = None
) -> Moments:
    """The moments of a slab beside its solved neighbours. `unknown` has the edges of the others."""
    slab, solution = own.slab
    plan, index = own.layout.plan, own.layout.index
    neighbours = {
        edge: [
            (other, facing)
            for other in others
            for facing in plan.facing_edges(index, edge, other.layout.index)
        ]
        for edge, others in beside.items()
    }
    if solution.mesh:
        return _of_meshed(own, neighbours, unknown)
    supports = {
        name: {edge: _support(own, edge, neighbours[edge], name, trace) for edge in EDGES}
        for name in own.effects
    }
    characteristic = {name: _moments(own, name, by_edge) for name, by_edge in supports.items()}
    full = characteristic["full"]
    spans = own.pattern.spans if own.pattern else {}
    for axis, moment in spans.items():
        before = solution.joined if solution.row_pattern and axis == slab.layout.main_axis else solution.panel
        gain = moment - before["full"].at(axis)
        full[axis] += gain
        if trace:
            trace.pattern_gains[axis] = gain
    unloaded = {}
    for edge in EDGES:
        if own.pattern or any(other.pattern for other, _ in neighbours[edge]):
            full[edge] = max(
                full[edge], _support(own, edge, neighbours[edge], "full", trace, alternated=True).moment
            )
    is_alternated = solution.floor_pattern.is_demanded if solution.floor_pattern else bool(own.pattern)
    if slab.layout.spanning != "cantilever" and (is_alternated or slab.norm.holds("pattern_loading")):
        unloaded = {edge: min(full[edge], _beside_loaded(own, edge, neighbours[edge])) for edge in EDGES}
    gamma_n = slab.norm.value("gamma_n")
    factor = slab.norm.value("gamma_f") * gamma_n
    design = {place: factor * moment for place, moment in full.items()}
    behind = {edge: tuple(_backing(own, edge, *other) for other in neighbours[edge]) for edge in EDGES}
    for edge in EDGES:
        design[edge] = max([design[edge], *(other.design_moment for other in behind[edge] if other.is_root)])
    at_edges = {}
    for edge in EDGES:
        usual, permanent = supports["full"][edge], supports["permanent"][edge]
        least = permanent.restraint if unloaded else usual.restraint
        largest = design[edge] / factor
        if in_floor := solution.floor_pattern:
            # The plate's shears already balance what its own patterns do to the moments.
            largest -= in_floor.gain.at(edge)
            least = least if edge in in_floor.clamped else usual.restraint
        at_edges[edge] = EdgeMoments(usual.mean, permanent.mean, least, largest)
    forces = support_forces(own, at_edges, behind, trace)
    return Moments(
        characteristic=characteristic,
        design=design,
        held=own.effects,
        pattern=spans,
        unloaded=unloaded,
        gamma_n=gamma_n,
        factor=factor,
        unknown=unknown,
        behind={edge: backings for edge, backings in behind.items() if backings},
        released=own.released,
        reactions=forces.reactions,
        permanent_reactions=forces.permanent_reactions,
        shears=forces.shears,
        trace=partial(_traced, own, beside, unknown),
    )


def _traced(own: Held, beside: Neighbours, unknown: dict[Edge, Words]) -> Trace:
    trace = Trace(own.released_to, pattern_halves=own.pattern.halves if own.pattern else {})
    reconciled(own, beside, unknown, trace)
    return trace


def _of_meshed(own: Held, neighbours: Mapping[Edge, Across], unknown: dict[Edge, Words]) -> Moments:
    """A mesh is in balance with the slabs round it, so its edges only take what a neighbour needs more."""
    (slab, solution), layout = own.slab, own.layout
    strips = solution.mesh.strips if solution.mesh else {}
    characteristic = {}
    for name, effects in own.effects.items():
        by_place: dict[Place, float] = {"x": effects.x, "y": effects.y}
        if layout.root and not layout.is_propped:
            by_place[layout.main_axis] = 0.0
        for edge in layout.edges:
            moment = own.hogging(name, edge)
            for other, facing in neighbours[edge]:
                if facing in other.layout.roots and edge not in layout.roots:
                    moment = max(moment, other.hogging(name, facing))
            by_place[edge] = moment if moment > _NOISE * max(effects.x, effects.y) else 0.0
        by_place.update({place: strip.moments[name] for place, strip in strips.items()})
        characteristic[name] = by_place
    gamma_n = slab.norm.value("gamma_n")
    factor = slab.norm.value("gamma_f") * gamma_n
    design = {place: factor * moment for place, moment in characteristic["full"].items()}
    design.update({place: strip.design for place, strip in strips.items()})
    behind, shears = {}, dict(zip(layout.edges, solution.shears, strict=True))
    for edge, across in neighbours.items():
        if across:
            behind[edge] = tuple(_backing(own, edge, *other) for other in across)
            for root in (other for other in behind[edge] if other.is_root and other.moment > 0):
                # The joint may gather the cantilever's moment, and that keeps the cantilever's factor.
                gathered = characteristic["full"][edge] * root.design_moment / root.moment
                design[edge] = max(design[edge], root.design_moment, gathered)
            if edge not in layout.roots:
                # A thin cantilever has a larger factor than this slab, whose shear must balance that too.
                more = max(other.design_moment / factor - other.moment for other in behind[edge])
                shears[edge] += max(more, 0.0) / layout.depth(edge)
    return Moments(
        characteristic=characteristic,
        design=design,
        held=own.effects,
        pattern={},
        unloaded={},
        gamma_n=gamma_n,
        factor=factor,
        unknown=unknown,
        behind=behind,
        released=(),
        reactions=solution.reactions,
        permanent_reactions=solution.permanent_reactions,
        shears=tuple(shears.values()),
    )


def _backing(own: Held, edge: Edge, other: Held, facing: Edge) -> Backing:
    loaded = other.slab.loaded
    is_root = facing in other.layout.roots
    design_moment = 0.0
    if is_root:
        factor = loaded.norm.value("gamma_f") * loaded.norm.value("gamma_n")
        design_moment = factor * other.hogging("full", facing)
    return Backing(
        index=other.layout.index,
        edge=facing,
        share=own.layout.share_beside(edge, other.layout.index, facing),
        is_root=is_root,
        in_one_plate=own.slab.shares_plate_with(other.slab),
        moment=other.hogging("full", facing),
        design_moment=design_moment,
        permanent_moment=other.mean_hogging("permanent", facing),
        load=loaded.smeared_load,
        inertia=loaded.sections[other.layout.axis_of(facing)].inertia,
        slab=loaded,
        root_turns=other.slab.solution.mesh.root_turns if other.slab.solution.mesh else None,
    )


def _moments(own: Held, name: Combination, supports: Mapping[Edge, _Support]) -> dict[Place, float]:
    """One combination's moments. A span takes half of what each of its ends was relieved of."""
    effects, layout = own.effects[name], own.layout
    noise = _NOISE * max(effects.x, effects.y)
    moments: dict[Place, float] = {}
    for axis in AXES:
        relief = 0.0
        for edge in ENDS[axis]:
            moments[edge] = supports[edge].moment if supports[edge].moment > noise else 0.0
            relief += max(0.0, effects.at(edge) - supports[edge].restraint)
        spans = layout.spanning == "two-way" or (layout.spanning == "one-way" and axis == layout.main_axis)
        moments[axis] = effects.at(axis) + (relief / 2 if spans else 0.0)
    # Statics leaves a cantilever no sagging: what a plate shows at its corners is shed by cracking.
    if layout.root and moments[layout.main_axis] and not layout.is_propped:
        moments[layout.main_axis] = 0.0
    return moments


def _support(
    own: Held,
    edge: Edge,
    neighbours: Across,
    name: Combination,
    trace: Trace | None,
    alternated: bool = False,
) -> _Support:
    layout = own.layout
    ours = _hogging(own, edge, name, alternated)
    if not neighbours:
        if trace:
            trace.edges[name, edge, alternated] = EdgeTrace(ours, (), ours, ours)
        return _Support(ours, ours, ours)
    shared = [ours] if edge in layout.partly_joined else []
    roots: list[float] = []
    # A mesh's hogging is already that of the joint, and may be a local peak, so only its mean is averaged.
    peaks = [other.hogging(name, facing) for other, facing in neighbours if other.layout.is_meshed]
    mean = ours
    is_fixed = layout.panel.supports.at(edge) == "fixed"
    joints = []
    agreement: Agreement
    for other, facing in neighbours:
        theirs = _hogging(other, facing, name, alternated)
        in_one_plate = own.slab.shares_plate_with(other.slab)
        if facing in other.layout.roots:
            moment, agreement = theirs, "root"
        elif edge in layout.roots or in_one_plate:
            # Each side read its own worst pattern, and one set of bars serves both.
            is_backed = alternated and other.layout.share_beside(facing, layout.index) > 1 - _NOISE
            agreement = "larger" if is_backed and edge not in layout.roots else "own"
            moment = max(ours, theirs) if agreement == "larger" else ours
        elif is_fixed and _is_averaged_with(own, other, facing):
            moment, agreement = own.slab.loaded.norm.value("support_moment", ours, theirs), "averaged"
        else:
            moment, agreement = max(ours, theirs), "larger"
        if trace:
            joints.append(Joint(other.layout.slab.id, other.layout.index, facing, theirs, moment, agreement))
        (roots if facing in other.layout.roots else shared).append(moment)
        if not in_one_plate:
            mean += (moment - ours) * layout.share_beside(edge, other.layout.index, facing)
    moment = max([*(shared or [ours]), *roots, *(() if edge in layout.roots else peaks)])
    # `held` has already cut a fixed edge's moment down to what its cantilevers give.
    restraint = max(shared) if shared and is_fixed else ours
    if trace:
        trace.edges[name, edge, alternated] = EdgeTrace(ours, tuple(joints), moment, restraint)
    return _Support(moment, restraint, mean)


def _hogging(slab: Held, edge: Edge, name: Combination, alternated: bool) -> float:
    moment = slab.mean_hogging(name, edge)
    if alternated and slab.pattern and edge not in slab.released:
        return moment + slab.pattern.added.get(edge, 0.0)
    return moment


def _is_averaged_with(own: Held, other: Held, facing: Edge) -> bool:
    takes_larger = "larger" in (own.layout.slab.reconcile, other.layout.slab.reconcile)
    return other.layout.support(facing) == "fixed" and not takes_larger


def _beside_loaded(own: Held, edge: Edge, neighbours: Across) -> float:
    """The hogging at an edge when the slab has no live load and its neighbours have theirs."""
    layout, row = own.layout, own.slab.solution.row_pattern
    ours = own.effects["permanent"].at(edge)
    moments = [ours]
    for other, facing in neighbours:
        theirs = other.hogging("full", facing)
        both_fixed = layout.panel.supports.at(edge) == other.layout.support(facing) == "fixed"
        if facing in other.layout.roots or not both_fixed:
            moments.append(theirs)
        elif (
            row
            and other.slab.solution.row_pattern
            and facing == OPPOSITE[edge]
            and BAR_AXIS[edge] == layout.main_axis
        ):
            moments.append(row.unloaded[ENDS[layout.main_axis].index(edge)])
        else:
            moments.append((ours + theirs) / 2)
    return max(moments)
