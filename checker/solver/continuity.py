"""How each edge is supported, from what was stated and from the joints along it."""

import math
from typing import NamedTuple

from checker.model.design import Slab
from checker.model.plan import FloorPlan
from checker.model.plan.joints import bends_across
from checker.model.terms import Edge, Support
from checker.model.words import Message, Words, edge_name

_ROUNDING = 1e-9


class Continuity(NamedTuple):
    """The supports of one slab, and what was assumed to find them."""

    supports: dict[Edge, Support]
    # Edges stated as fixed, which other slabs adjoin too little to speak for.
    partly_joined: frozenset[Edge]
    notes: list[Words]


def continuity_of(plan: FloorPlan, index: int, slab: Slab, share: float, turns_freely: bool) -> Continuity:
    """An edge that is not stated is fixed where slabs run on from at least `share` of it.

    With `turns_freely`, the method lets a released joint turn, so that it fixes neither side.
    """
    supports: dict[Edge, Support] = {}
    notes: list[Words] = []
    partly_joined = set()
    for edge in slab.edge_names:
        stated, name = slab.edges.get(edge), edge_name(edge)
        if (index, edge) in plan.seams:
            supports[edge] = "free"
            continue
        joints = [] if stated == "free" else plan.joints_at(index, edge)
        adjoining = held = 0.0
        is_hung = False
        for joint in joints:
            other = joint.part_facing(index).slab
            if joint.kind == "open":
                notes.append(Message("solver.beside_free_edge", edge=name, other=plan.ids[other]))
            is_hung = is_hung or (joint.is_beside_joists and index in plan.cantilevers)
            if joint.shares_top_bars:
                adjoining += joint.length
            is_hinge = turns_freely and joint.is_released
            if joint.kind == "continuous" and other not in plan.cantilevers and not is_hinge:
                held += joint.length
                # A cantilever hangs from the slab that it names, however little room that has left for it.
                is_hung = is_hung or (joint.line is None and index in plan.cantilevers)
        enough = share * plan.outlines[index].length(edge) * (1 - _ROUNDING)
        if (stated == "fixed" or is_hung) and adjoining < enough:
            partly_joined.add(edge)
            if slab.is_placed:
                notes.append(Message("solver.fixed_by_nothing", edge=name))
        if stated == "fixed" and not bends_across(slab, edge):
            supports[edge] = "simple"
            notes.append(Message("solver.no_ribs_to_fix", edge=name))
        elif isinstance(stated, str):
            supports[edge] = stated
        elif held >= enough or is_hung:
            supports[edge] = "fixed"
        else:
            supports[edge] = "simple"
            if joints and slab.has_joists and bends_across(slab, edge):
                notes.append(Message("solver.joists_not_continuous", edge=name))
            elif joints:
                notes.append(_why_simple(plan, index, slab, edge, held, share))
    unstated = (edge for edge in slab.edge_names if edge not in slab.edges)
    if not slab.is_placed and any(not plan.joints_at(index, edge) for edge in unstated):
        notes.append(Message("solver.simple_edges"))
    return Continuity(supports, frozenset(partly_joined), notes)


def _why_simple(plan: FloorPlan, index: int, slab: Slab, edge: Edge, held: float, share: float) -> Message:
    """The one reason why an edge that has neighbours is not fixed. Its longest joint speaks for it."""
    name = edge_name(edge)
    joint = max(plan.joints_at(index, edge), key=lambda joint: joint.length)
    other = joint.part_facing(index).slab
    if held:
        found = math.floor(100 * held / plan.outlines[index].length(edge))
        return Message("solver.simple_for_short", edge=name, held=found, needed=round(100 * share))
    if joint.kind == "open":
        cause = "free"
    elif other in plan.cantilevers:
        cause = "cantilever"
    elif not bends_across(slab, edge):
        cause = "own_ribs"
    elif joint.is_beside_ribs:
        cause = "ribs"
    elif joint.is_stepped:
        cause = "step"
    elif joint.kind == "continuous":
        cause = "released"
    else:
        cause = "joists"
    return Message(f"solver.simple_for_{cause}", edge=name, other=plan.ids[other])
