"""An analysed slab together with its bars."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import get_args

from checker.assessment.two_callouts import with_rival_bars
from checker.language import Book, Facts
from checker.model.bars import Bars
from checker.model.catalogue import in_joists
from checker.model.design import Slab
from checker.model.members import ShearSteel
from checker.model.result import Finding, bare_objections
from checker.model.terms import AXES, OTHER_AXIS, Detail, Edge, Place, Role
from checker.model.words import Message, Words
from checker.solver.forces import Analysis, Solved, Supposition
from checker.solver.layout import Layout
from checker.solver.sections import Materials

# Anywhere that a slab can have bars.
Spot = str
DETAILS: tuple[Detail, ...] = get_args(Detail)
FactValues = dict[str, float | str | bool | None]


@dataclass(slots=True, eq=False)
class ReinforcedSlab:
    """A slab under judgement. Its bars change while they are being chosen; its analysis never does."""

    book: Book
    analysis: Analysis
    # The values of the facts that do not depend on the bars, and the same as facts.
    known: FactValues
    bare: Facts
    # The places that have or need bars.
    roles: dict[Place, Role] = field(default_factory=dict)
    # A spot that is absent was not stated, and is not to be invented.
    bars: dict[Spot, Bars] = field(default_factory=dict)
    # The spots that are ours to design.
    open: set[Spot] = field(default_factory=set)
    # By column, the shear steel and the bars against collapse that were ours to design.
    designed_rings: dict[str, ShearSteel | None] = field(default_factory=dict)
    designed_collapse: dict[str, Bars | None] = field(default_factory=dict)
    neighbours: dict[Edge, Sequence["ReinforcedSlab"]] = field(default_factory=dict)
    # For a balcony, every slab that it touches.
    adjoining: Sequence["ReinforcedSlab"] = ()
    # By grade of steel, as far as they have been asked for.
    materials: dict[str, Materials] = field(default_factory=dict)
    # The facts of sets of bars, likewise, by their values.
    facts_of_sets: dict[tuple[float | str, ...], Facts] = field(default_factory=dict)
    # Design moments by grillage, for ribs that were solved as a plate.
    grillage: dict[Place, float] = field(default_factory=dict)
    why_no_grillage: Words | None = None
    # Where cross ribs spread a load: the design moments without them, and what the shears would gain.
    unshared_moments: dict[Place, float] = field(default_factory=dict)
    unshared_shears: dict[Edge, float] = field(default_factory=dict)
    # Where it stands for a section past the end of a set: the service moment there, as a share of the peak.
    moment_shares: dict[Place, float] = field(default_factory=dict)
    notes: list[Words] = field(default_factory=list)
    # Empty until it has been judged.
    findings: Sequence[Finding] = ()
    # The same slab under each of its worst cases, with no bars of its own.
    supposed: Sequence[tuple["ReinforcedSlab", Supposition]] = ()
    is_supposed: bool = False
    # The names that the design gives its edges, where an outline is checked as a rectangle.
    side_names: Mapping[Edge, Edge] | None = None

    @property
    def layout(self) -> Layout:
        return self.analysis.layout

    @property
    def slab(self) -> Slab:
        return self.analysis.layout.slab

    @property
    def solved(self) -> Solved | None:
        """Its analysis, unless that was refused."""
        return self.analysis if isinstance(self.analysis, Solved) else None

    def shrink(self) -> None:
        """Frees what a judged slab with no failure needs no more, or can work out again."""
        # Remedies read only its faults, and take a slab with no findings for one not yet judged.
        self.findings = bare_objections(self.findings) or self.findings[:1]
        self.bare.shrink()
        self.materials, self.facts_of_sets = {}, {}

    def worst_cases(self) -> Iterator[tuple["ReinforcedSlab", Supposition]]:
        """The slab in each case that the design leaves possible: other loads, a neighbour's bars, both."""
        for other, supposition in self.supposed:
            yield self.lending_bars_to(other), supposition
        for rival, bars in (*with_rival_bars(self), *self._other_readings()):
            yield rival, bars
            for other, loads in self.supposed:
                both = Supposition(loads.changes, bars.supposed + loads.supposed, bars.wanted + loads.wanted)
                yield rival.lending_bars_to(other), both

    def _other_readings(self) -> Iterator[tuple["ReinforcedSlab", Supposition]]:
        for spot, bars in self.bars.items():
            for reading in bars.readings:
                supposed = Message("unknown.other_reading", bars=Bars(reading.sets).text)
                case = replace(self, bars=self.bars | {spot: reading})
                yield case, Supposition({}, (supposed,), (Message("unknown.state_one_callout"),))

    def under_stated_loads(self) -> "ReinforcedSlab":
        """The slab with these very bars, and without the loads that are only supposed."""
        return replace(self, supposed=())

    def in_every_case(self) -> list["ReinforcedSlab"]:
        """Itself, and then its worst cases."""
        return [self, *(other for other, _ in self.worst_cases())]

    def lending_bars_to(self, other: "ReinforcedSlab") -> "ReinforcedSlab":
        """Another analysis of the same slab, with these very bars."""
        return replace(
            other,
            roles=self.roles,
            bars=self.bars,
            open=self.open,
            designed_rings=self.designed_rings,
            designed_collapse=self.designed_collapse,
            neighbours=self.neighbours,
            side_names=self.side_names,
        )

    def across(self, edge: Edge) -> list[tuple["ReinforcedSlab", Edge]]:
        """The slabs that an edge's top bars run into, each with its own edge there."""
        plan, index = self.layout.plan, self.layout.index
        return [
            (other, facing)
            for other in self.neighbours[edge]
            for facing in plan.facing_edges(index, edge, other.layout.index)
        ]

    def rib_spacing(self, place: Place) -> float | None:
        ribs = self.slab.ribs
        return ribs.spacing_along(self.layout.axis_of(place)) if ribs else None

    def steel(self, place: Place) -> Bars | None:
        """All the steel at a place, or None if its bars were not stated."""
        bars = self.bars.get(place)
        return None if bars is None else self.with_truss(place, bars)

    def with_truss(self, place: Place, bars: Bars) -> Bars:
        """The steel that some bars make at a place. In a rib of joists, each joist has them and its wires."""
        ribs = self.slab.ribs
        if ribs is None or not (ribs.truss or ribs.joists > 1) or not self.in_rib(place):
            return bars
        sets = (*bars.sets, *([ribs.truss.wires] if ribs.truss else []))
        return Bars(tuple(in_joists(each, ribs.joists) for each in sets))

    def joists_at(self, place: Place) -> int:
        """How many joists share a rib's steel at a place. Nought where it does not lie in joists."""
        ribs = self.slab.ribs
        if ribs is None or not self.in_rib(place):
            return 0
        return ribs.joists if self.slab.has_joists or ribs.joists > 1 else 0

    def area(self, place: Place) -> float | None:
        """The steel in a metre of width, or None if the bars were not stated."""
        bars = self.steel(place)
        return None if bars is None else bars.area(self.rib_spacing(place))

    def in_rib(self, place: Place) -> bool:
        ribs = self.slab.ribs
        return ribs is not None and place in AXES and ribs.run_along(self.layout.axis_of(place))

    @property
    def flange_spot(self) -> Spot:
        """Where the flange's bars are kept. With ribs one way, they are the distribution steel."""
        ribs = self.slab.ribs
        return "flange" if ribs is None or ribs.directions == "both" else OTHER_AXIS[ribs.directions]
