"""What the solver knows of one slab at each stage, from its loads to its design moments."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from checker.model.design import Slab
from checker.model.result import MomentField
from checker.model.terms import Axis, Edge, Method, Place
from checker.model.words import Words
from checker.solver.combinations import Cases, Combination
from checker.solver.envelopes import Envelope
from checker.solver.layout import Layout
from checker.solver.loads import Loads
from checker.solver.norm import Provisions
from checker.solver.panel import Effects
from checker.solver.sections import Section

# Values at the west, east, south and north edges.
ByEdge = tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Loaded:
    """A slab that is ready for a method: laid out, with its loads combined and its sections known."""

    layout: Layout
    norm: Provisions
    loads: Loads
    cases: Cases
    sections: dict[Axis, Section]

    @property
    def mean_inertia(self) -> float:
        return (self.sections["x"].inertia + self.sections["y"].inertia) / 2


@dataclass(frozen=True, slots=True)
class Solution:
    """The characteristic effects that one method gives a slab."""

    # The method that was really used, which may stand in for the one that was asked for.
    method: Method
    panel: dict[Combination, Effects]
    # The inertia that the effects' deflections were multiplied by.
    inertia: float
    reactions: ByEdge
    permanent_reactions: ByEdge
    shears: ByEdge
    notes: tuple[Words, ...] = ()
    # The same effects in a continuous strip, where the slab is a span of one.
    in_row: dict[Combination, Effects] | None = None
    # Hogging away from the edges, which no place has bars for.
    inner_hogging: float = 0.0
    # The force on columns, and on beams other than those under its supported edges.
    inner_reaction: float = 0.0
    # The width that each wall along the span spreads over, by its place in the slab's list.
    b_w: Mapping[int, float] = field(default_factory=dict)
    diagram: Callable[[], MomentField] | None = None
    # The moments along each axis under the full load, from a method that has a model of its own.
    envelopes: Mapping[Axis, Envelope] | None = None

    @property
    def joined(self) -> dict[Combination, Effects]:
        """The effects in its row, if it has one, and else those of the panel."""
        return self.in_row or self.panel


@dataclass(frozen=True, slots=True)
class Unsolved:
    """Why a method gives a slab no solution."""

    reason: Words
    notes: tuple[Words, ...] = ()


@dataclass(frozen=True, slots=True)
class Moments:
    """A slab's moments by place, after its supports are reconciled with its neighbours'."""

    characteristic: dict[Combination, dict[Place, float]]
    design: dict[Place, float]
    # The effects whose deflections hold with those supports.
    deflected: dict[Combination, Effects]
    # Span moments under live load placed unfavourably, where the edition demands it.
    pattern: dict[Axis, float]
    gamma_n: float
    # All that turns the slab's own characteristic effects into design ones.
    factor: float
    # Edges whose moment rests on a neighbour that could not be solved.
    unknown: dict[Edge, Words]
    # In equilibrium with those moments; a negative reaction is uplift. `factor` gives the design shears.
    reactions: ByEdge
    permanent_reactions: ByEdge
    shears: ByEdge


@dataclass(frozen=True, slots=True)
class Solved:
    """The analysis of a slab whose forces were found."""

    loaded: Loaded
    solution: Solution
    moments: Moments

    @property
    def layout(self) -> Layout:
        return self.loaded.layout

    @property
    def norm(self) -> Provisions:
        return self.loaded.norm

    @property
    def loads(self) -> Loads:
        return self.loaded.loads

    @property
    def notes(self) -> tuple[Words, ...]:
        return *self.layout.notes, *self.loads.notes, *self.solution.notes

    def restated(self, slab: Slab) -> "Solved":
        """The same for a slab that differs only in what the solver does not read, such as its bars."""
        return replace(self, loaded=replace(self.loaded, layout=replace(self.layout, slab=slab)))


@dataclass(frozen=True, slots=True)
class Refused:
    """The analysis of a slab whose forces could not be found."""

    layout: Layout
    norm: Provisions
    # None if even they are unknown.
    loads: Loads | None
    reason: Words
    method_notes: tuple[Words, ...] = ()

    @property
    def notes(self) -> tuple[Words, ...]:
        return *self.layout.notes, *(self.loads.notes if self.loads else ()), *self.method_notes

    def restated(self, slab: Slab) -> "Refused":
        """The same for a slab that differs only in what the solver does not read, such as its bars."""
        return replace(self, layout=replace(self.layout, slab=slab))


Analysis = Solved | Refused
