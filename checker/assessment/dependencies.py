"""Steps on reinforced slabs that are recalled while all that they read of other slabs is unchanged.

What a step reads is observed as it runs. A list kept by hand would go stale, and a verdict with it.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextvars import ContextVar
from copy import copy
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, overload

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.design import Slab
from checker.model.memory import itself, memory_in_use
from checker.solver.forces import Solved
from checker.solver.layout import Layout

T = TypeVar("T")

# What reinforcing and sizing add to an analysis.
_STEEL = ("bars", "open", "roles", "designed_rings", "designed_collapse", "notes", "side_names")
_steel_of = attrgetter(*_STEEL)
# Any other field may rest on the forces, which change further from an edit than the layouts do.
_OF_FORCES = frozenset(each.name for each in fields(ReinforcedSlab)) - {*_STEEL, "book", "neighbours"}


@dataclass(slots=True)
class _Reads:
    """The slabs that a running step has reached, and those of them whose forces it has read."""

    reached: set[ReinforcedSlab]
    with_forces: set[ReinforcedSlab] = field(default_factory=set)


_READS: ContextVar[_Reads | None] = ContextVar("reads", default=None)


class _Watched(ReinforcedSlab):
    """The class that a neighbour has while a step is looking at it."""

    __slots__ = ()

    def __getattribute__(self, name: str) -> Any:
        if name in _OF_FORCES and (reads := _READS.get()):
            reads.with_forces.add(self)
        return object.__getattribute__(self, name)

    @property
    def layout(self) -> Layout:
        layout: Layout = object.__getattribute__(self, "analysis").layout
        return layout

    @property
    def slab(self) -> Slab:
        return self.layout.slab


class _Neighbours(Sequence[ReinforcedSlab]):
    """The slabs across an edge. A step that takes one of them has reached them all."""

    def __init__(self, slabs: Iterable[ReinforcedSlab]) -> None:
        self._slabs = list(slabs)

    def _reached(self) -> list[ReinforcedSlab]:
        if reads := _READS.get():
            for slab in self._slabs:
                if slab not in reads.reached:
                    reads.reached.add(slab)
                    slab.__class__ = _Watched
        return self._slabs

    def __len__(self) -> int:
        return len(self._slabs)

    def __iter__(self) -> Iterator[ReinforcedSlab]:
        return iter(self._reached())

    @overload
    def __getitem__(self, at: int) -> ReinforcedSlab: ...

    @overload
    def __getitem__(self, at: slice) -> Sequence[ReinforcedSlab]: ...

    def __getitem__(self, at: int | slice) -> ReinforcedSlab | Sequence[ReinforcedSlab]:
        return self._reached()[at]


class Dependencies:
    """The slabs of one analysis, made ready for steps that can be recalled."""

    def __init__(self, slabs: Iterable[ReinforcedSlab]) -> None:
        self._memory = memory_in_use()
        self._slabs: dict[int, ReinforcedSlab] = {}
        if self._memory is None:
            return
        self._slabs = {slab.layout.index: slab for slab in slabs}
        for slab in self._slabs.values():
            if {type(slab.adjoining), *map(type, slab.neighbours.values())} != {_Neighbours}:
                slab.neighbours = {edge: _Neighbours(near) for edge, near in slab.neighbours.items()}
                slab.adjoining = _Neighbours(slab.adjoining)

    def _is_known(self, slab: ReinforcedSlab) -> bool:
        """A trial's slab may still point to an earlier state of its neighbour."""
        return self._slabs.get(slab.layout.index) is slab

    def recalled(
        self,
        name: Hashable,
        own: Sequence[ReinforcedSlab],
        inputs: object,
        step: Callable[[], T],
        may_keep: Callable[[T], bool] = lambda _: True,
    ) -> T:
        """`step()`, or what it gave before. It may change only the `own` slabs.

        `inputs` holds all that it reads, apart from them and what it reaches through their neighbours.
        """
        if self._memory is None or not all(map(self._is_known, own)):
            return step()
        slot = name, *(slab.layout.index for slab in own)
        if entry := self._memory.find(slot, lambda then: then[0] == inputs and self._are_as(then[1])):
            known: T = entry.output
            return known
        states = [_snapshot(slab, True) for slab in own]
        reads = _Reads(set(own))
        token = _READS.set(reads)
        try:
            # A finding's working is put into words later, and may show the slabs next to its own.
            for slab in own:
                for near in slab.neighbours.values():
                    iter(near)
            output = step()
        finally:
            _READS.reset(token)
            for slab in reads.reached:
                slab.__class__ = ReinforcedSlab
        if may_keep(output) and all(map(self._is_known, reads.reached)):
            states += [_snapshot(slab, slab in reads.with_forces) for slab in reads.reached.difference(own)]
            self._memory.keep(slot, (inputs, states), output)
        return output

    def _are_as(self, states: Iterable[tuple[int, bool, list[Any]]]) -> bool:
        return all(
            index in self._slabs and _state(self._slabs[index], with_forces) == state
            for index, with_forces, state in states
        )


def _state(slab: ReinforcedSlab, with_forces: bool) -> list[Any]:
    analysis = slab.analysis
    source = analysis.loaded if isinstance(analysis, Solved) and not with_forces else analysis
    return [itself(source), slab.known.get("precamber"), *_steel_of(slab)]


def _snapshot(slab: ReinforcedSlab, with_forces: bool) -> tuple[int, bool, list[Any]]:
    return slab.layout.index, with_forces, list(map(copy, _state(slab, with_forces)))
