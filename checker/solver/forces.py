"""What the solver knows of one slab at each stage, from its loads to its design moments."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

from checker.model.design import Slab
from checker.model.result import MomentField
from checker.model.terms import AXES, Axis, Edge, Method, Place
from checker.model.words import Words
from checker.solver.column_forces import Props
from checker.solver.combinations import Cases, Combination
from checker.solver.envelopes import Envelope
from checker.solver.layout import Layout
from checker.solver.loads import Loads
from checker.solver.norm import Provisions
from checker.solver.panel import Effects
from checker.solver.sections import Section
from checker.solver.strip_forces import ColumnLoads, Strip, TopZone
from checker.solver.trace import Trace

T = TypeVar("T")
# Values at a layout's edges, in turn: for a rectangle west, east, south and north.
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

    @property
    def smeared_load(self) -> float:
        """The uniform load with the total of all its loads."""
        case, layout = self.cases["full"][0], self.layout
        if not layout.is_meshed:
            return case.smeared(layout.panel)
        total = sum(force for _, force in case.forces)
        total += sum(line.force * layout.outline.length(line.edge) for line in case.lines)
        return case.uniform + total / layout.area


class RowPattern(NamedTuple):
    """A span of a row under unfavourable live load. Pairs are at its start and its end."""

    sagging: float
    # What the hogging gains over that of the full load.
    added: tuple[float, float]
    # The hogging when this span has no live load and the next ones have.
    unloaded: tuple[float, float]


class FloorPattern(NamedTuple):
    """A slab of a floor plate under unfavourable live load."""

    # What each moment gains over that of the full load.
    gain: Effects
    # The fixed edges that the plate clamps, since what lies beyond them is no part of it.
    clamped: tuple[Edge, ...]
    # False where the edition asks for no pattern, and only the cantilevers were emptied.
    is_demanded: bool


class WallMovement(NamedTuple):
    """How one wall moves, for a largest deflection of the slab of 1."""

    # The difference between its highest and its lowest point.
    sag: float
    # Its mean tilt across its own line, in 1/m. Positive where it leans east or north.
    tilt: float


class Root(NamedTuple):
    """A cantilever's root, where one slab lies behind it."""

    slab: int
    edge: Edge
    behind: int


@dataclass(frozen=True, slots=True)
class MeshResults:
    """What a mesh gives beyond `Effects`, whose edges it leaves at nought.

    The full load's values here, and in the solution, are the worst of every arrangement of live load.
    """

    # The design hogging of each edge's top bars, and the mean along the edge that a neighbour can count on.
    hogging: Mapping[Combination, Mapping[Edge, float]]
    mean_hogging: Mapping[Combination, Mapping[Edge, float]]
    # The span that the largest deflection is limited by.
    bending_span: float
    # The full load's hogging in each edge's top bars, at stations that run inwards from it.
    hogging_from: Mapping[Edge, Envelope] = field(default_factory=dict)
    # How far an edge's top bars go on past an inner corner: at its start and at its end, anticlockwise.
    past_corners: Mapping[Edge, tuple[float, float]] = field(default_factory=dict)
    # Of a slab on columns: its strips, which `hogging` has too, and the columns' loads by their ids.
    strips: Mapping[Place, Strip] = field(default_factory=dict)
    columns: Mapping[str, ColumnLoads] = field(default_factory=dict)
    props: Props | None = field(default=None, compare=False)
    # Of another slab: where the bars of its `strips` lie, and the edges whose support ends loose in it.
    top_zones: tuple[TopZone, ...] = ()
    loose_ends: frozenset[Edge] = frozenset()
    # The design shear beside its inner beams, by the bars that cross them.
    inner_shears: Mapping[Axis, float] = field(default_factory=dict)
    # Whether those beams are all that it rests on away from its sides.
    has_only_judged_props: bool = False
    # How near its overhangs come to their limit of deflection, if the worst point is taken as 1.
    overhang_sag: float = 0.0
    # The permanent and the whole load on a metre of each side, by its edge and whether it is in a notch.
    on_sides: Mapping[tuple[Edge, bool], tuple[float, float]] = field(default_factory=dict)
    # One for each of the slab's walls.
    wall_movements: tuple[WallMovement, ...] = ()
    # How far each root that it has or backs turns, tip downwards, times the EI of the slab behind.
    root_turns: Mapping[Root, Mapping[Combination, float]] = field(default_factory=dict)
    # Solves it again as a grillage, for the bottom moments under the full load. May raise Missing.
    as_grillage: Callable[[], Mapping[Axis, float]] | None = field(default=None, compare=False)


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
    row_pattern: RowPattern | None = None
    # Where there is one, the shears, the envelopes and the inner hogging allow for it already.
    floor_pattern: FloorPattern | None = None
    # What the bending of the beams adds to the effects of strips, which rest on rigid supports.
    by_beams: dict[Combination, Effects] | None = None
    # The effects that the reactions balance, where they are not those of `panel`.
    alone: dict[Combination, Effects] | None = None
    # Hogging away from the edges, which no place has bars for.
    inner_hogging: float = 0.0
    # The force on columns, and on beams other than those under its supported edges.
    inner_reaction: float = 0.0
    # The hogging beside each opening that no edge's top bars cover. Empty unless they were solved with it.
    opening_hogging: tuple[float, ...] = ()
    # The width that each wall along the span spreads over, by its place in the slab's list.
    b_w: Mapping[int, float] = field(default_factory=dict)
    diagram: Callable[[], MomentField] | None = None
    # The moments along each axis under the full load, from a method that has a model of its own.
    envelopes: Mapping[Axis, Envelope] | None = None
    mesh: MeshResults | None = None

    def moment(self, name: Combination, place: Place) -> float:
        """The moment at a place, before supports are reconciled."""
        if self.mesh and place not in AXES:
            return self.mesh.hogging[name][place]
        return self.panel[name].at(place)

    def mean_hogging(self, name: Combination, edge: Edge) -> float:
        """The hogging along an edge that the slab beyond it can count on."""
        return self.mesh.mean_hogging[name][edge] if self.mesh else self.joined[name].at(edge)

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
class Backing:
    """A solved slab that the top bars of an edge run into."""

    index: int
    # Its own edge there.
    edge: Edge
    # How much of the edge it adjoins.
    share: float
    # Whether it is a cantilever from that edge, and whether the two were solved as one plate.
    is_root: bool
    in_one_plate: bool
    # Its own hogging there; the design moment is only a root's.
    moment: float
    design_moment: float
    permanent_moment: float
    # Its full load, smeared, and its inertia along the bars.
    load: float
    inertia: float
    slab: Loaded = field(compare=False)
    # Those of its mesh, if it is meshed.
    root_turns: Mapping[Root, Mapping[Combination, float]] | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Moments:
    """A slab's moments by place, after its supports are reconciled with its neighbours'."""

    characteristic: dict[Combination, dict[Place, float]]
    design: dict[Place, float]
    # The slab's own effects, with the fixity that it can count on.
    held: dict[Combination, Effects]
    # Span moments under live load placed unfavourably, where the edition demands it.
    pattern: dict[Axis, float]
    # There, the hogging at each edge when the slab has no live load and its neighbours have.
    unloaded: dict[Edge, float]
    gamma_n: float
    # All that turns the slab's own characteristic effects into design ones.
    factor: float
    # Edges whose moment rests on a neighbour that could not be solved.
    unknown: dict[Edge, Words]
    behind: dict[Edge, tuple[Backing, ...]]
    # Fixed edges that only cantilevers hold, and not fully.
    released: tuple[Edge, ...]
    # In equilibrium with those moments; a negative reaction is uplift. `factor` gives the design shears.
    reactions: ByEdge
    permanent_reactions: ByEdge
    shears: ByEdge
    # Reconciles the slab again, and notes the figures on the way.
    trace: Callable[[], Trace] = field(default=Trace, compare=False, repr=False)


class Supposition(NamedTuple):
    """Something that a design leaves possible."""

    # New values for the keys of one slab.
    changes: Mapping[str, object]
    # What is supposed, and what the designer could state to settle it.
    supposed: tuple[Words, ...]
    wanted: tuple[Words, ...] = ()
    # It is only another reading of a section, which may be better than the one that was analysed.
    is_section: bool = False
    # It is of the rib under a wall, which has so many joists.
    joists: int = 0


class WorstCase(NamedTuple):
    """A slab's analysis under a supposition about it, about its neighbours, or both."""

    analysis: "Analysis"
    supposition: Supposition


@dataclass(frozen=True, slots=True)
class Solved:
    """The analysis of a slab whose forces were found."""

    loaded: Loaded
    solution: Solution
    moments: Moments
    worst_cases: tuple[WorstCase, ...] = ()
    _remembered: dict[Hashable, Any] = field(default_factory=dict, compare=False)

    def remember(self, compute: Callable[..., T], *arguments: Hashable) -> T:
        """`compute(self, *arguments)`, worked out once. It is for what few slabs need, such as envelopes."""
        key = compute, arguments
        if key not in self._remembered:
            self._remembered[key] = compute(self, *arguments)
        result: T = self._remembered[key]
        return result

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
        worst_cases = tuple(
            WorstCase(analysis.restated(slab.model_copy(update=supposition.changes)), supposition)
            for analysis, supposition in self.worst_cases
        )
        loaded = replace(self.loaded, layout=self.layout.restated(slab))
        return replace(self, loaded=loaded, worst_cases=worst_cases)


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
        return replace(self, layout=self.layout.restated(slab))


Analysis = Solved | Refused
