"""The figures that reconciling passes through and does not keep. They are noted only for a working."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.model.terms import Axis, Edge
from checker.solver.combinations import Combination
from checker.solver.panel import Effects

# How a joint's moment was agreed: a cantilever's, the slab's own, by the pack's formula, or the larger.
Agreement = Literal["root", "own", "averaged", "larger"]


class Joint(NamedTuple):
    """An edge beside one neighbour: that slab, its own edge and hogging, and the moment that was agreed."""

    other: str
    slab: int
    facing: Edge
    theirs: float
    moment: float
    agreement: Agreement


class EdgeTrace(NamedTuple):
    """How the hogging of one edge was reconciled."""

    ours: float
    joints: tuple[Joint, ...]
    # What its top bars carry, and what can be counted on to relieve the span.
    moment: float
    restraint: float


class Release(NamedTuple):
    """Where only cantilevers hold fixed edges: the slab's effects with hinges, and its share of those."""

    hinged: Mapping[Combination, Effects]
    shares: Mapping[Combination, float]


class MomentChange(NamedTuple):
    """The hogging that an edge's reaction already balanced, and the least and the largest that it has."""

    balanced: float
    least: float
    largest: float


@dataclass(slots=True)
class Trace:
    """What happened to one slab between its method and its design forces."""

    release: Release | None = None
    # By combination and edge, and whether the live load is placed unfavourably.
    edges: dict[tuple[Combination, Edge, bool], EdgeTrace] = field(default_factory=dict)
    # What unfavourable live load adds to each span, and the two panels whose sum gave it, if any did.
    pattern_gains: dict[Axis, float] = field(default_factory=dict)
    pattern_halves: Mapping[Axis, tuple[float, float]] = field(default_factory=dict)
    # The forces before the moments that the method did not know of, and those moments.
    shears: tuple[float, ...] = ()
    permanent_reactions: tuple[float, ...] = ()
    changes: dict[Edge, MomentChange] = field(default_factory=dict)
    # The edges whose shear is largest where live load finds the other clamps hinged.
    by_turning_clamps: set[Edge] = field(default_factory=set)
