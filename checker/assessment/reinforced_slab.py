"""A solved slab together with its bars: which places need steel, and what the design gives them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import get_args

from checker.assessment.facts.declared import BARS, EDGE, REINFORCED_SLAB, SECTION, SOLVED_SLAB, WALL
from checker.assessment.facts.of_slab import DEFAULT_STEEL, FactValues, solved_facts
from checker.language import Book, Facts
from checker.model.bars import Bars
from checker.model.design import Auto, Slab
from checker.model.result import Finding
from checker.model.terms import (
    AXES,
    BAR_AXIS,
    EDGES,
    OPPOSITE,
    OTHER_AXIS,
    PLACES,
    Detail,
    Edge,
    Place,
    Role,
    Steel,
)
from checker.model.words import Words
from checker.solver.forces import Analysis
from checker.solver.layout import Layout
from checker.solver.sections import Materials

# Anywhere that a slab can have bars.
Spot = Place | Detail
DETAILS: tuple[Detail, ...] = get_args(Detail)

_NEED_ANALYSIS = [fact.name for fact in (*SOLVED_SLAB, *REINFORCED_SLAB, *SECTION, *BARS, *EDGE, *WALL)]


@dataclass(slots=True, eq=False)
class ReinforcedSlab:
    book: Book
    analysis: Analysis
    known: FactValues
    # The same as facts; they hold nothing that depends on the bars.
    bare: Facts
    roles: dict[Place, Role] = field(default_factory=dict)
    # A spot that is absent was not stated, and is not to be invented.
    bars: dict[Spot, Bars] = field(default_factory=dict)
    # The spots that are ours to design.
    open: set[Spot] = field(default_factory=set)
    neighbours: dict[Edge, list["ReinforcedSlab"]] = field(default_factory=dict)
    materials: dict[str, Materials] = field(default_factory=dict)
    # Design moments by grillage, for ribs that were solved as a plate.
    grillage: dict[Place, float] = field(default_factory=dict)
    notes: list[Words] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def layout(self) -> Layout:
        return self.analysis.layout

    @property
    def slab(self) -> Slab:
        return self.analysis.layout.slab

    def rib_spacing(self, place: Place) -> float | None:
        ribs = self.slab.ribs
        return ribs.spacing_along(BAR_AXIS[place]) if ribs else None

    def area(self, place: Place) -> float | None:
        bars = self.bars.get(place)
        return None if bars is None else bars.area(self.rib_spacing(place))

    def in_rib(self, place: Place) -> bool:
        ribs = self.slab.ribs
        return ribs is not None and place in AXES and ribs.run_along(BAR_AXIS[place])

    @property
    def flange_spot(self) -> Spot:
        """With ribs one way, the flange's bars are the distribution steel."""
        ribs = self.slab.ribs
        return "flange" if ribs is None or ribs.directions == "both" else OTHER_AXIS[ribs.directions]


def reinforced_slabs_of(book: Book, analyses: Sequence[Analysis]) -> list[ReinforcedSlab]:
    reinforced_slabs = []
    for analysis in analyses:
        known = solved_facts(analysis)
        reasons = dict.fromkeys(_NEED_ANALYSIS, analysis.refusal) if analysis.refusal else None
        reinforced_slabs.append(
            ReinforcedSlab(book, analysis, known, book.facts("slab", known, None, reasons))
        )
    for reinforced in reinforced_slabs:
        reinforced.neighbours = {
            edge: [reinforced_slabs[index] for index in indices]
            for edge, indices in reinforced.layout.neighbours.items()
        }
        reinforced.roles = _needed(reinforced.analysis)
    for reinforced in reinforced_slabs:
        _take_stated_bars(reinforced)
    return reinforced_slabs


def _needed(analysis: Analysis) -> dict[Place, Role]:
    layout, moments = analysis.layout, analysis.moments
    roles: dict[Place, Role] = {}
    for axis in AXES:
        if layout.spanning == "two-way" or (axis == layout.main_axis and layout.spanning == "one-way"):
            roles[axis] = "main"
        elif axis != layout.main_axis:
            roles[axis] = "distribution"
    for edge in EDGES:
        hogs = moments is not None and (moments.design[edge] > 0 or edge in moments.unknown)
        if hogs or layout.panel.supports.at(edge) == "fixed":
            roles[edge] = "main"
    return roles


def _stated(reinforced: ReinforcedSlab, spot: Spot) -> Bars | Auto | None:
    """What the slab's own `bars` say of a spot. `auto` for all, or for a face, covers what is needed."""
    stated, ribs = reinforced.slab.bars, reinforced.slab.ribs
    if stated == "auto":
        needed = spot in reinforced.roles or (
            ribs is not None and spot in ("stirrups", reinforced.flange_spot)
        )
        return "auto" if needed else None
    if spot in stated:
        return stated[spot]
    if spot == reinforced.flange_spot and "flange" in stated:
        return stated["flange"]
    if spot not in PLACES:
        return None
    general = stated.get("bottom" if spot in AXES else "top")
    if spot in reinforced.roles or general is None:
        counted = isinstance(general, Bars) and any(bars.spacing is None for bars in general.sets)
        return None if counted and spot == reinforced.flange_spot else general
    at_free_edge = any(spot == edge and reinforced.layout.panel.supports.at(edge) == "free" for edge in EDGES)
    return None if general == "auto" or at_free_edge else general


def _names(reinforced: ReinforcedSlab, edge: Edge) -> bool:
    return reinforced.slab.bars != "auto" and isinstance(reinforced.slab.bars.get(edge), Bars)


def _top_bars(reinforced: ReinforcedSlab, edge: Edge) -> Bars | Auto | None:
    """Top bars given on one side serve both, and those that name the edge come before a general `top`.

    An edge with several neighbours is as strong as the weakest stretch of it.
    """
    own = _stated(reinforced, edge)
    if _names(reinforced, edge) or edge in reinforced.layout.partly_joined:
        return own
    stretches = []
    for other in reinforced.neighbours[edge]:
        theirs = _stated(other, OPPOSITE[edge])
        if isinstance(theirs, Bars) and (_names(other, OPPOSITE[edge]) or not isinstance(own, Bars)):
            stretches.append(_lent(theirs, other, reinforced, edge))
        elif isinstance(own, Bars):
            stretches.append(_by_spacing(own, reinforced.rib_spacing(edge)))
        else:
            return own

    def strength(bars: Bars) -> tuple[float, ...]:
        # A steel's name is its yield stress.
        stress = min((int((each.steel or _steel(reinforced))[3:5]) for each in bars.sets), default=0)
        return bars.area() * stress, -(bars.spacing or 0), -bars.diameter

    return min(stretches, key=strength, default=own)


def _steel(reinforced: ReinforcedSlab) -> Steel:
    return reinforced.slab.steel or DEFAULT_STEEL


def _lent(bars: Bars, owner: ReinforcedSlab, borrower: ReinforcedSlab, edge: Edge) -> Bars:
    """They are still of their owner's steel."""
    bars = _by_spacing(bars, owner.rib_spacing(edge))
    return bars if _steel(owner) == _steel(borrower) else bars.of_steel(_steel(owner))


def _by_spacing(bars: Bars, rib_spacing: float | None) -> Bars:
    """Top bars that were counted by the rib, as they lie in any slab."""
    return Bars(
        tuple(
            replace(each, spacing=1 / each.per_metre(rib_spacing), count=None)
            if each.spacing is None
            else each
            for each in bars.sets
        )
    )


def _take_stated_bars(reinforced: ReinforcedSlab) -> None:
    given: dict[Spot, Bars | Auto | None] = {spot: _stated(reinforced, spot) for spot in (*AXES, *DETAILS)}
    given.update({edge: _top_bars(reinforced, edge) for edge in EDGES})
    for spot, bars in given.items():
        if bars == "auto":
            reinforced.open.add(spot)
        elif bars is not None:
            reinforced.bars[spot] = bars
    for place in PLACES:
        if place in reinforced.open or (place in reinforced.bars and reinforced.bars[place].sets):
            reinforced.roles.setdefault(place, "extra")
