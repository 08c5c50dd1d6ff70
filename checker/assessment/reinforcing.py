"""Which places of a slab need steel, and which of the design's bars lie at each."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from checker.assessment.callout_readings import as_judged
from checker.assessment.cross_ribs import add_unshared_forces
from checker.assessment.dependencies import Dependencies
from checker.assessment.facts.declared import NEED_ANALYSIS
from checker.assessment.facts.of_slab import analysed_facts
from checker.assessment.reinforced_slab import DETAILS, ReinforcedSlab, Spot
from checker.assessment.strip_bars import written_for_strip
from checker.language import Book, Facts
from checker.model.bars import Bars
from checker.model.catalogue import in_ribs, yield_stress
from checker.model.geometry import TOLERANCE
from checker.model.joists import with_usual_steel
from checker.model.memory import by_identity, memory_in_use
from checker.model.part import Auto, Unknown
from checker.model.terms import AXES, Edge, Place, Role, as_column_place, strip_axis
from checker.solver.forces import Analysis, Refused, Solved

_CHANGEABLE = (dict, set, list)


def with_stated_bars(book: Book, analyses: Mapping[int, Analysis]) -> dict[int, ReinforcedSlab]:
    """The slabs with the bars that the design gives them, and the rest marked as open or left unstated.

    A slab's top bars are right only if its neighbours are among the analyses.
    """
    slabs = {index: _to_reinforce(book, analysis) for index, analysis in analyses.items()}
    for reinforced in slabs.values():
        for edge, others in reinforced.layout.neighbours.items():
            reinforced.neighbours[edge] = [slabs[other] for other in others if other in slabs]
        if reinforced.slab.opens_from_a_room:
            reinforced.adjoining = [slabs[other] for other in _touching(reinforced) if other in slabs]
    # A trial has only some of the slabs, and those at its rim lack neighbours.
    is_whole = all(len(slabs) == len(each.layout.plan.outlines) for each in slabs.values())
    dependencies = Dependencies(slabs.values() if is_whole else ())
    for reinforced in slabs.values():
        taken = dependencies.recalled("stated bars", [reinforced], None, partial(_stated_bars, reinforced))
        reinforced.bars.update(taken.bars)
        reinforced.open.update(taken.open)
        for place in reinforced.layout.places:
            if place in taken.open or (place in taken.bars and taken.bars[place].sets):
                reinforced.roles.setdefault(place, "extra")
    return slabs


def _to_reinforce(book: Book, analysis: Analysis) -> ReinforcedSlab:
    """`without_bars`, as a copy where it is recalled. Choosing a precamber changes its worst cases too."""
    if memory_in_use() is None or analysis.layout.slab.precamber == "auto":
        return without_bars(book, analysis)
    kept = _recalled_without_bars(book, analysis)
    parts = {name: getattr(kept, name) for name in kept.__dataclass_fields__}
    return replace(kept, **{name: part.copy() for name, part in parts.items() if type(part) in _CHANGEABLE})


@by_identity
def _recalled_without_bars(book: Book, analysis: Analysis) -> ReinforcedSlab:
    return without_bars(book, analysis)


def _touching(reinforced: ReinforcedSlab) -> set[int]:
    plan, index = reinforced.layout.plan, reinforced.layout.index
    joints = (joint for edge in reinforced.layout.edges for joint in plan.joints_at(index, edge))
    return {joint.part_facing(index).slab for joint in joints if joint.length > TOLERANCE}


def without_bars(book: Book, analysis: Analysis) -> ReinforcedSlab:
    """A slab with the facts of its analysis, and the roles of the places that need bars."""
    known = analysed_facts(analysis)
    reasons = dict.fromkeys(NEED_ANALYSIS, analysis.reason) if isinstance(analysis, Refused) else None
    bare = book.facts("slab", known, None, reasons)
    if analysis.layout.slab.precamber == "auto":
        # Sizes and bars are chosen with the most, which is then cut down to what they need.
        known["precamber"] = largest_precamber(bare)
        bare = book.facts("slab", known, None, reasons)
    reinforced = ReinforcedSlab(book, analysis, known, bare, _needed_roles(book, analysis))
    add_unshared_forces(reinforced)
    if isinstance(analysis, Solved):
        reinforced.supposed = [
            (without_bars(book, case.analysis), case.supposition) for case in analysis.worst_cases
        ]
        for case, _ in reinforced.supposed:
            case.is_supposed = True
            # A mesh asks for these bars only where it would crack, which a worst case may.
            for place in _against_cracking(case):
                reinforced.roles.setdefault(place, "main")
    return reinforced


def _against_cracking(reinforced: ReinforcedSlab) -> list[Place]:
    mesh = reinforced.solved.solution.mesh if reinforced.solved else None
    places = (*mesh.past_corners, *(mesh.strips if mesh.top_zones else ())) if mesh else ()
    return [place for place in places if place in reinforced.roles]


def largest_precamber(facts: Facts) -> float:
    """In whole millimetres. Nought where the edition counts none."""
    return math.floor(1000 * (facts.optional("precamber_most") or 0.0) + 1e-9) / 1000


def _needed_roles(book: Book, analysis: Analysis) -> dict[Place, Role]:
    layout, ribs = analysis.layout, analysis.layout.slab.ribs
    roles: dict[Place, Role] = {}
    for axis in AXES:
        if layout.spanning == "two-way" or (axis == layout.main_axis and layout.spanning == "one-way"):
            roles[axis] = "main"
        elif axis != layout.main_axis:
            # Ribs are main steel both ways, whatever the ratio of the spans.
            roles[axis] = "main" if ribs and ribs.run_along(axis) else "distribution"
    if layout.root and any("under_root" in rule.reads for rule in book.rules):
        roles[layout.main_axis] = "extra"
    if layout.root and isinstance(analysis, Solved) and analysis.moments.design[layout.main_axis] > 0:
        roles[layout.main_axis] = "main"
    for edge in layout.edges:
        if layout.support(edge) == "fixed" or _hogs(analysis, edge):
            roles[edge] = "main"
    if not isinstance(analysis, Solved):
        return roles
    for place in layout.strip_places:
        # Punching counts on the bars over a column, even where the slab does not hog.
        if as_column_place(place) or analysis.moments.design[place] > 0:
            roles[place] = "main"
    return roles


def _hogs(analysis: Analysis, edge: Edge) -> bool:
    """Whether an edge needs top bars. The push on an assumed railing asks for none that the design omits."""
    if not isinstance(analysis, Solved):
        return False
    slab, moments = analysis.layout.slab, analysis.moments
    railings = [each for each in analysis.loads.railings if each.edge == edge]
    assumed = [each for each in railings if not each.is_stated]
    if railings and analysis.layout.lies_along_ribs(edge) and slab.bars != "auto":
        # Without bars of its own there, the flange's steel is judged for the push.
        general = Bars() if assumed else slab.bars.get("top", Bars())
        if slab.bars.get(edge, general) == Bars():
            return False
    if assumed and slab.bars != "auto" and edge not in slab.bars:
        return moments.characteristic["full"][edge] > assumed[0].moment * (1 + 1e-6)
    return moments.design[edge] > 0 or edge in moments.unknown


class _StatedBars(NamedTuple):
    """The bars that a design gives a slab, and the spots that it leaves open."""

    bars: dict[Spot, Bars]
    open: set[Spot]


def _stated_bars(reinforced: ReinforcedSlab) -> _StatedBars:
    given: dict[Spot, Bars | Auto | None] = {
        spot: _stated(reinforced, spot) for spot in (*AXES, *DETAILS, *reinforced.layout.strip_places)
    }
    for edge in reinforced.layout.edges:
        given[edge] = _top_bars(reinforced, edge)
    stated = {spot: bars for spot, bars in given.items() if isinstance(bars, Bars)}
    return _StatedBars(stated, {spot for spot, bars in given.items() if bars == "auto"})


def _stated(reinforced: ReinforcedSlab, spot: Spot) -> Bars | Auto | None:
    """The slab's own bars at a spot. None if they are not stated, or are `unknown`."""
    bars, ribs = _as_written(reinforced, spot), reinforced.slab.ribs
    if not isinstance(bars, Bars):
        return "auto" if bars == "auto" else None
    if reinforced.slab.ribs_unknown and bars.by_rib:
        return None
    if ribs and bars.is_area and spot in AXES and ribs.run_along(spot):
        return in_ribs(bars, ribs.spacing_along(spot) / ribs.joists, per_joist=reinforced.joists_at(spot) > 0)
    if reinforced.slab.has_joists and reinforced.in_rib(spot):
        bars = with_usual_steel(reinforced.slab, bars)
    return as_judged(reinforced, spot, bars)


def _as_written(reinforced: ReinforcedSlab, spot: Spot) -> Bars | Auto | Unknown | None:
    """What the slab's own `bars` say of a spot. `auto` for all, or for a face, covers what is needed."""
    if strip_axis(spot):
        return written_for_strip(reinforced, spot)
    stated = reinforced.slab.bars
    if stated == "auto":
        # A precast joist has no room for stirrups.
        spots = (reinforced.flange_spot, *(() if reinforced.slab.has_joists else ("stirrups",)))
        of_ribs = reinforced.slab.ribs is not None and spot in spots
        return "auto" if spot in reinforced.roles or of_ribs else None
    if spot in stated:
        return stated[spot]
    if spot == reinforced.flange_spot and "flange" in stated:
        return stated["flange"]
    if spot not in reinforced.layout.places:
        return None
    general = stated.get("bottom" if spot in AXES else "top")
    if spot in reinforced.roles or general is None:
        is_counted = isinstance(general, Bars) and (
            general.by_rib or general.is_area or reinforced.slab.has_joists
        )
        # Bars that are counted by the rib, or given as the ribs' area, do not lie in the flange.
        return None if is_counted and spot == reinforced.flange_spot else general
    at_free_edge = reinforced.layout.supports.get(spot) == "free"
    return None if general == "auto" or at_free_edge else general


def _top_bars(reinforced: ReinforcedSlab, edge: Edge) -> Bars | Auto | None:
    """The bars over an edge. Those given on one side serve both, and named ones come before a general `top`.

    An edge with several neighbours is as strong as the weakest stretch of it.
    """
    own = _stated(reinforced, edge)
    if reinforced.slab.bars_named(edge) is not None or edge in reinforced.layout.partly_joined:
        return own
    stretches = []
    for other, facing in reinforced.across(edge):
        theirs = _stated(other, facing)
        they_name_it = other.slab.bars_named(facing) is not None
        if isinstance(theirs, Bars) and (they_name_it or not isinstance(own, Bars)):
            stretches.append(_lent(theirs, other, reinforced, facing))
        elif isinstance(own, Bars):
            stretches.append(own.by_spacing(reinforced.rib_spacing(edge)))
        else:
            return own

    def strength(bars: Bars) -> tuple[float, ...]:
        grade = reinforced.slab.grade
        force = sum(
            each.bar_area * each.per_metre(None) * yield_stress(each.steel or grade) for each in bars.sets
        )
        return force, -(bars.spacing or 0), -bars.diameter

    return min(stretches, key=strength, default=own)


def _lent(bars: Bars, owner: ReinforcedSlab, borrower: ReinforcedSlab, edge: Edge) -> Bars:
    """One slab's top bars as they lie in the next, where they are still of their owner's steel."""
    bars = bars.by_spacing(owner.rib_spacing(edge))
    return bars if owner.slab.grade == borrower.slab.grade else bars.of_steel(owner.slab.grade)
