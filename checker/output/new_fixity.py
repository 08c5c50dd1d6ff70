"""Edges that became fixed in a revision, and whether anything holds them."""

from collections.abc import Sequence
from functools import cached_property

from checker.model.design import Design, Slab
from checker.model.plan.floor_plan import FloorPlan, floor_plan_of
from checker.model.result import Result
from checker.model.terms import Edge

_ROUNDING = 1e-9


class NewFixity:
    """The edges that are fixed in `result` and were not in `old`. `earlier` has what each slab was there."""

    def __init__(self, old: Design, result: Result, earlier: Sequence[Slab | None]) -> None:
        self.old, self.result, self.earlier = old, result, earlier

    @cached_property
    def _old_plan(self) -> FloorPlan:
        return floor_plan_of(self.old)

    def held(self, index: int) -> list[Edge]:
        """Those of a slab that other slabs run on from, under top bars that are stated."""
        found = []
        for edge in self._newly_fixed(index):
            place = self.result.slabs[index].places.get(edge)
            if place and place.bars and not place.designed and self._runs_on_now(index, edge):
                found.append(edge)
        return [edge for edge in found if not self._faces_simple(index, edge)]

    def _faces_simple(self, index: int, edge: Edge) -> bool:
        parts = (joint.part_facing(index) for joint in self.result.plan.joints_at(index, edge))
        return any(self.result.design.slabs[part.slab].edges.get(part.edge) == "simple" for part in parts)

    def undone(self, index: int) -> Slab:
        """A slab of the result, without the new fixity that nothing holds."""
        slab, before = self.result.design.slabs[index], self.earlier[index]
        if before is None:
            return slab
        edges, held = dict(slab.edges), self.held(index)
        for edge in self._newly_fixed(index):
            # Where only the old revision states a support, that one is put back with its other premises.
            if edge in held or (edge in before.edges and edge not in edges):
                continue
            if edge in before.edges or self._runs_on_now(index, edge):
                # A free edge keeps the support that it was given.
                edges[edge] = "simple"
            else:
                edges.pop(edge, None)
        return slab.model_copy(update={"edges": edges})

    def _newly_fixed(self, index: int) -> list[Edge]:
        slab, before = self.result.design.slabs[index], self.earlier[index]
        if before is None:
            return []
        supports = self.result.slabs[index].edges
        now = [edge for edge in slab.edge_names if supports.get(edge) == "fixed" or _is_declared(slab, edge)]
        if not now:
            return []
        was, share = self.old.slabs.index(before), self.result.slabs[index].continuous_share
        fixed = [edge for edge in before.edge_names if self._was_fixed(was, edge, share)]
        if set(before.edge_names) != set(slab.edge_names) and len(now) <= len(fixed):
            # The same edges, under other names.
            return []
        return [edge for edge in now if edge not in fixed]

    def _was_fixed(self, index: int, edge: Edge, share: float | None) -> bool:
        slab = self.old.slabs[index]
        if edge in slab.edges:
            return _is_declared(slab, edge)
        return index in self._old_plan.cantilevers or _runs_on(self._old_plan, index, edge, share)

    def _runs_on_now(self, index: int, edge: Edge) -> bool:
        return _runs_on(self.result.plan, index, edge, self.result.slabs[index].continuous_share)


def _is_declared(slab: Slab, edge: Edge) -> bool:
    return slab.edges.get(edge, "simple") not in ("simple", "free")


def _runs_on(plan: FloorPlan, index: int, edge: Edge, share: float | None) -> bool:
    """Whether slabs are continuous along enough of an edge to fix it, were it not stated."""
    if share is None:
        return False
    joints = (joint for joint in plan.joints_at(index, edge) if joint.kind == "continuous")
    length = sum(joint.length for joint in joints if joint.part_facing(index).slab not in plan.cantilevers)
    return length >= share * plan.outlines[index].length(edge) * (1 - _ROUNDING)
