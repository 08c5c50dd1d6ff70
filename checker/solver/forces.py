"""What the solver knows of one slab, as it grows from loads to design moments."""

from collections.abc import Callable
from dataclasses import dataclass, field

from checker.model.result import MomentField
from checker.model.terms import Axis, Edge, Method, Place
from checker.model.words import Words
from checker.solver.combinations import Cases, Combination
from checker.solver.layout import Layout
from checker.solver.loads import Loads
from checker.solver.norm import Provisions
from checker.solver.panel import Effects
from checker.solver.sections import Section

ByEdge = tuple[float, ...]


@dataclass(slots=True)
class Loaded:
    layout: Layout
    norm: Provisions
    loads: Loads
    cases: Cases
    sections: dict[Axis, Section]

    @property
    def method(self) -> Method:
        return self.layout.slab.method or "plate"

    @property
    def mean_inertia(self) -> float:
        return (self.sections["x"].inertia + self.sections["y"].inertia) / 2


@dataclass(slots=True)
class Solution:
    """Characteristic effects by one method. Values by edge run west, east, south, north."""

    method: Method
    panel: dict[Combination, Effects]
    # The inertia that the effects' deflections were multiplied by.
    inertia: float
    reactions: ByEdge
    permanent_reactions: ByEdge
    shears: ByEdge
    # The same effects in a continuous strip, where the slab is a span of one.
    in_row: dict[Combination, Effects] | None = None
    # Hogging away from the edges, which no place has bars for.
    inner_hogging: float = 0.0
    # The force on columns, and on beams other than those under its supported edges.
    inner_reaction: float = 0.0
    b_w: dict[int, float] = field(default_factory=dict)
    diagram: Callable[[], MomentField] | None = None

    @property
    def joined(self) -> dict[Combination, Effects]:
        return self.in_row or self.panel


@dataclass(slots=True)
class Moments:
    """By place, after the supports are reconciled."""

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


@dataclass(slots=True)
class Analysis:
    layout: Layout
    norm: Provisions
    notes: list[Words]
    loads: Loads | None = None
    loaded: Loaded | None = None
    solution: Solution | None = None
    moments: Moments | None = None
    # Why the stages above that are None could not be reached.
    refusal: Words | None = None
