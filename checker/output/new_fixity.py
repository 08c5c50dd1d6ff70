"""Edges that a revision declares fixed or continuous, with nothing new to hold them."""

from collections.abc import Sequence

from checker.model.design import Design, Slab
from checker.model.plan.carriers import carriers_of
from checker.model.plan.floor_plan import FloorPlan, floor_plan_of
from checker.model.result import Result
from checker.model.terms import Edge


def without_new_fixity(old: Design, result: Result, earlier: Sequence[Slab | None]) -> list[Slab]:
    """The result's slabs, with such edges as they were. `earlier` has what each slab was in `old`."""
    slabs = list(result.design.slabs)
    old_plan = None
    for index, (slab, before) in enumerate(zip(result.design.slabs, earlier, strict=True)):
        if before is None:
            continue
        edges = dict(slab.edges)
        for edge in _newly_fixed(before, slab):
            old_plan = old_plan or floor_plan_of(old)
            met = _met(old_plan, old.slabs.index(before), before.edge_names)
            known = [old.slabs[at] for at in met]
            # Without positions, to name a slab that was already there is only to declare continuity.
            known = known if before.is_placed else list(old.slabs)
            has_new_neighbour = any(earlier[at] not in known for at in _met(result.plan, index, [edge]))
            if has_new_neighbour or _has_new_member(old, result, index, edge):
                continue
            if edge in before.edges:
                # A free edge keeps the support that it was given.
                edges[edge] = "simple"
            else:
                del edges[edge]
        slabs[index] = slab.model_copy(update={"edges": edges})
    return slabs


def _fixed(slab: Slab) -> list[Edge]:
    return [edge for edge, support in slab.edges.items() if support not in ("simple", "free")]


def _newly_fixed(old: Slab, new: Slab) -> list[Edge]:
    was, now = _fixed(old), _fixed(new)
    if set(old.edge_names) != set(new.edge_names) and len(now) <= len(was):
        # The same edges, under other names.
        return []
    return [edge for edge in now if edge not in was]


def _met(plan: FloorPlan, index: int, edges: Sequence[Edge]) -> set[int]:
    joints = (joint for edge in edges for joint in plan.joints_at(index, edge))
    return {part.slab for joint in joints for part in joint.parts} - {index}


def _has_new_member(old: Design, result: Result, index: int, edge: Edge) -> bool:
    outline, floor = result.plan.outlines[index], result.plan.floors[result.design.slabs[index].floor]
    # One that was only renamed or moved is not new.
    has_more = len(result.design.beams) > len(old.beams) or len(result.design.columns) > len(old.columns)
    if not (outline.is_placed and has_more):
        return False
    known = {member.id for member in old.beams} | {member.id for member in old.columns}
    under = carriers_of(outline, floor.beams, floor.columns).get(edge, [])
    return any(member.id not in known for member in under)
