"""What rules know of one edge: its support, its shear and the steel that resists it."""

import math
from collections.abc import Iterator

from checker.assessment.bar_positions import bottom_bars, has_pieces, set_facts, stretches_of, top_bars
from checker.assessment.facts.absent import Reasons, not_stated, only_an_area, tension_steel
from checker.assessment.facts.of_joists import anchored_beside_truss
from checker.assessment.facts.of_lengths import spliced
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.assessment.strength import grade_of, resistance_at, strip_in_span
from checker.language import Facts
from checker.model.bars import Bars
from checker.model.design import Ribs
from checker.model.errors import Missing
from checker.model.terms import MIDDLE_STRIPS, OTHER_AXIS, Axis, Edge, Place
from checker.solver.forces import Solved
from checker.solver.layout import Layout

DEFAULT_STIRRUP_LEGS = 2
# The sine of the angle within which an edge is square to the bars.
_SQUARE = 0.25


def edge_facts(reinforced: ReinforcedSlab, edge: Edge, parent: Facts) -> Facts:
    """The facts of the scope `edge`, under the slab's."""
    support, top = reinforced.layout.support(edge), reinforced.bars.get(edge)
    if edge in edges_on_beams(reinforced):
        support = "simple"
    values: FactValues = {"edge_support": support}
    reasons: Reasons = {}
    if solved := reinforced.solved:
        values["has_top_bars"] = None if top is None else bool(top.sets)
        reasons["has_top_bars"] = not_stated(edge)
        if support == "free":
            values["VSd"] = 0.0
        else:
            _add_shear(reinforced, solved, edge, values, reasons)
    return reinforced.book.facts("edge", values, parent, reasons)


def edges_on_beams(reinforced: ReinforcedSlab) -> list[Edge]:
    """The edges of a meshed slab that are stated as free, and rest on a beam for some of their length."""
    layout, solved = reinforced.layout, reinforced.solved
    if solved is None or not layout.has_loose_support:
        return []
    return [edge for edge in layout.free_edges if solved.moments.shears[layout.edges.index(edge)]]


def inner_beam_facts(reinforced: ReinforcedSlab, parent: Facts) -> Iterator[tuple[Place, Facts]]:
    """The same facts beside the beams that cross under a solid slab, by the top bars over them."""
    solved = reinforced.solved
    if solved is None or solved.solution.mesh is None:
        return
    for axis, shear in solved.solution.mesh.inner_shears.items():
        place, reasons = MIDDLE_STRIPS[axis], Reasons()
        values: FactValues = {"edge_support": "fixed", "VSd": solved.moments.factor * shear, "b_web": 1.0}
        try:
            if place in reinforced.roles:
                values["As"], values["d"] = tension_steel(reinforced, place)
            else:
                # The top is in tension, and has no bars.
                values["As"], values["d"] = 0.0, tension_steel(reinforced, axis)[1]
        except Missing as missing:
            reasons.update(dict.fromkeys(("As", "d"), missing.reason))
        yield place, reinforced.book.facts("edge", values, parent, reasons)


def _add_shear(
    reinforced: ReinforcedSlab, solved: Solved, edge: Edge, values: FactValues, reasons: Reasons
) -> None:
    axis, ribs = solved.layout.shear_axis(edge), reinforced.slab.ribs
    shear, b_web = solved.moments.shears[solved.layout.edges.index(edge)], solved.loaded.sections[axis].b_w
    if ribs:
        # The solid strip itself is covered by never taking less than the webs' share of the whole.
        relief = load_off_ribs(solved, ribs, edge) * strip_in_span(reinforced, edge)
        shear = max(shear * b_web, shear - relief)
        values["rib_pitch"] = ribs.spacing_along(axis)
        if ribs.width_least and ribs.run_along(axis):
            values["b_web_least"] = b_web * ribs.taper
        if added := reinforced.unshared_shears.get(edge):
            values["VSd_unshared"] = solved.moments.factor * (shear + added)
        _add_stirrups(reinforced, ribs, axis, values, reasons)
    values.update(VSd=solved.moments.factor * shear, b_web=b_web)
    bottom = reinforced.steel(axis)
    if bottom and any(each.length for each in bottom.sets) and not solved.layout.root:
        whole = bottom.area(reinforced.rib_spacing(axis))
        values["share_reaching"] = bottom_steel_at(reinforced, edge, bottom) / whole
    hogs = reinforced.roles.get(edge) == "main" and axis == solved.layout.axis_of(edge)
    in_tension = edge if hogs else axis
    try:
        As, d = tension_steel(reinforced, in_tension)
        if in_tension == axis:
            anchored = anchored_beside_truss(reinforced, edge, reinforced.bars[axis])
            As = bottom_steel_at(reinforced, edge, reinforced.with_truss(axis, anchored))
            if _is_askew(solved.layout, edge) and reinforced.slab.bends_both_ways:
                As_across, d_across = tension_steel(reinforced, OTHER_AXIS[axis])
                As, d = min(As, As_across), min(d, d_across)
        else:
            As = min(As, _top_steel_at(reinforced, solved, edge, d))
        if solved.solution.mesh and edge in solved.solution.mesh.loose_ends:
            # Shear gathers round the end of a support, where the top is in tension both ways.
            for place in MIDDLE_STRIPS.values():
                if reinforced.roles.get(place) == "main":
                    As_top, d_top = tension_steel(reinforced, place)
                    As, d = min(As, As_top), min(d, d_top)
        values.update(As=As, d=d)
    except Missing as missing:
        reasons.update(dict.fromkeys(("As", "d"), missing.reason))


def load_off_ribs(solved: Solved, ribs: Ribs, edge: Edge) -> float:
    """The load on a solid strip that the ribs are sure to be spared: all of it one way, and half by areas."""
    layout, load = solved.layout, solved.loads.g + solved.loads.q
    if ribs.directions == layout.axis_of(edge) and not _is_askew(layout, edge):
        # Walls and patches may stand beyond the strip.
        return max(load / 2, min(load, *(case.uniform for case in solved.loaded.cases["full"])))
    return load / 2


def _is_askew(layout: Layout, edge: Edge) -> bool:
    """Whether the bottom bars of both directions cross an edge."""
    if layout.slab.outline is None:
        return False
    return min(map(abs, layout.outline.moved_to((0.0, 0.0)).side(edge).inward)) > _SQUARE


def _top_steel_at(reinforced: ReinforcedSlab, solved: Solved, edge: Edge, d: float) -> float:
    """The least area, along an edge, of top bars that cross it and are anchored a depth inside it.

    A set that has only part of the anchorage it needs counts in that proportion. Infinite with no lengths.
    """
    stretches = stretches_of(reinforced, edge)
    if not any(each.length for stretch in stretches for each in stretch.bars.sets):
        return math.inf
    # An edition that was saved before lengths were judged has no anchorage to judge them by.
    if "bar_anchorage" not in reinforced.book.definitions:
        return math.inf
    MRd = resistance_at(reinforced, edge)
    used = min(1.0, solved.moments.design[edge] / MRd) if MRd else 1.0
    areas = []
    for stretch in stretches:
        area = 0.0
        for each in top_bars(reinforced, edge, stretch, used):
            start, end = each.extent or (-math.inf, math.inf)
            anchorage = used * set_facts(reinforced, edge, each.bars)["bar_anchorage"]
            if start > 0 or end <= d:
                continue
            share = 1.0 if each.is_held[1] or end - d >= anchorage else (end - d) / anchorage
            area += share * each.bars.bar_area * each.bars.per_metre(reinforced.rib_spacing(edge))
        areas.append(area)
    return min(areas)


def bottom_steel_at(reinforced: ReinforcedSlab, edge: Edge, bars: Bars) -> float:
    """The area of the bottom bars that reach the support at an edge.

    A set of a stated length may stop short.
    Of staggered bars, half do. In a rib those are whole bars, and may be the thinner ones.
    """
    axis = reinforced.layout.shear_axis(edge)
    pitch, bars = reinforced.rib_spacing(axis), spliced(reinforced, axis, bars)
    if any(each.length for each in bars.sets) and not has_pieces(reinforced, axis, bars):
        # As much is held at one end as at the other.
        held = [each for each in bottom_bars(reinforced, axis, bars) if each.is_held[0]]
        if not reinforced.slab.staggered or len(held) < len(bars.sets):
            return sum(each.bars.bar_area * each.bars.per_metre(pitch) for each in held)
    if not reinforced.slab.staggered:
        return bars.area(pitch)
    if pitch is None or any(each.spacing for each in bars.sets):
        return bars.area(pitch) / 2
    areas = sorted(each.bar_area for each in bars.sets for _ in range(each.count or 0))
    return sum(areas[: (len(areas) + 1) // 2]) / pitch


def _add_stirrups(
    reinforced: ReinforcedSlab, ribs: Ribs, axis: Axis, values: FactValues, reasons: Reasons
) -> None:
    stirrups = reinforced.bars.get("stirrups")
    values["stirrup_steel"] = grade_of(reinforced, stirrups)
    if stirrups is None and ribs.truss:
        values["stirrup_steel"] = ribs.truss.wires.steel
    if stirrups is None:
        reasons.update(dict.fromkeys(("Asw", "stirrup_spacing"), not_stated("stirrups")))
    elif stirrups.is_area:
        # The area is that of all the legs.
        values["Asw"] = stirrups.area()
        reasons["stirrup_spacing"] = only_an_area("stirrups")
    else:
        legs = ribs.stirrup_legs or DEFAULT_STIRRUP_LEGS
        values.update(Asw=legs * stirrups.area(), stirrup_spacing=stirrups.spacing)
        if stirrups.sets and ribs.run_along(axis):
            values["stirrup_diameter"] = stirrups.diameter
            values["stirrup_thinnest"] = min(each.diameter for each in stirrups.sets)
            values["corner_diameter"] = _corner_diameter(reinforced.bars.get(axis))
            across = ribs.width_along(axis) - 2 * reinforced.slab.cover - stirrups.diameter
            # One leg in the middle leaves concrete as far from a leg as two at the sides do.
            values["stirrup_leg_gap"] = across / max(1, legs - 1)


def _corner_diameter(bars: Bars | None) -> float | None:
    """The thinner of the bars in a stirrup's two bottom corners, where a rib's thickest are put."""
    if bars is None or bars.is_area:
        return None
    diameters = sorted(each.diameter for each in bars.sets for _ in range(each.count or 1))
    return min(diameters[-2:], default=None)
