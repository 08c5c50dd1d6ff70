"""What rules know of the bars at one place."""

from checker.assessment.bar_room import support_widths
from checker.assessment.facts.absent import Reasons, only_an_area, outer_layer, why_no_bars
from checker.assessment.facts.of_anchorage import add_lap_facts, end_facts
from checker.assessment.facts.of_edges import bottom_steel_at
from checker.assessment.facts.of_fire import add_fire_facts
from checker.assessment.facts.of_joists import base_facts
from checker.assessment.facts.of_lengths import add_length_facts
from checker.assessment.facts.of_slab import main_place
from checker.assessment.facts.of_strips import sagging_once_shed, strip_facts, strip_of
from checker.assessment.facts.of_supports import moment_past_holes
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.assessment.strength import (
    as_bent,
    depth_at,
    flange_resistance,
    grade_of,
    gross_section,
    materials_of,
    required_steel,
    resistance_at,
    sizing_depth,
    steels_of,
    stirrups_across,
    strip_in_span,
    width_at_bars,
)
from checker.language import Facts
from checker.model.bars import Bars
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE
from checker.model.terms import AXES, ENDS, Axis, Edge, Place, as_edge, strip_axis
from checker.model.words import Message
from checker.solver.forces import Solved
from checker.solver.methods.panel_alone import uniform_reactions

_NEED_DEPTH = ("d", "d_bars", "MRd", "MRd_web", "x_u", "x_II", "I_II")
_NEED_BARS = ("As", "grade", "diameter", "spacing", "clear_spacing", "length", *_NEED_DEPTH)
_NEED_CALLOUT = ("diameter", "spacing", "clear_spacing")
_NEED_MOMENT = ("Mk", "Md", "M_service", "As_req")
_NO_AREA = Message("assessment.no_area_suffices")


def bar_facts(reinforced: ReinforcedSlab, place: Place, parent: Facts) -> Facts:
    """The facts of the scope `bars`, under the slab's."""
    bars, slab, layout = reinforced.steel(place), reinforced.slab, reinforced.layout
    axis = layout.axis_of(place)
    # The wings of an irregular slab may span different ways.
    main_axes = (layout.spans and layout.spans.strip_axes) or (layout.main_axis,)
    values: FactValues = {
        "role": reinforced.roles[place],
        "face": "bottom" if place in AXES else "top",
        "in_rib": reinforced.in_rib(place),
        # Bars that were not stated are still expected, so their rules are unchecked and do not vanish.
        "has_bars": bars is None or bool(bars.sets),
        "alone_in_rib": False,
        "by_rib": slab.ribs is not None and bars is not None and bars.by_rib,
        "under_root": any(layout.axis_of(root) == place for root in layout.roots),
        "along_main_span": axis in main_axes,
        "has_length": False,
        "d_is_stated": place in slab.d,
        "d_stated": slab.d.get(place) if slab.ribs is None or slab.ribs.run_along(axis) else None,
        "designed": place in reinforced.open,
    }
    reasons: Reasons = {}
    if claim := slab.claimed.get(place):
        values.update(Mk_claimed=claim.Mk, As_claimed=claim.As_req)
    if edge := as_edge(place):
        values.update(_support_facts(reinforced, edge))
    elif strip_axis(place):
        values.update(strip_facts(reinforced, place))
    if solved := reinforced.solved:
        _add_demand(reinforced, solved, place, values, reasons)
        if layout.heads and place in AXES and place in reinforced.open:
            values["Md_shed"] = sagging_once_shed(reinforced, solved, place)
        if bars is None:
            reasons.update(dict.fromkeys(_NEED_BARS, why_no_bars(reinforced, place)))
        else:
            _add_bars(reinforced, place, bars, values)
            if bars.is_area:
                values.update(dict.fromkeys(_NEED_CALLOUT), alone_in_rib=False)
                reasons.update(dict.fromkeys(_NEED_CALLOUT, only_an_area(place)))
        _add_strength(reinforced, solved, place, values, reasons)
        if bars is not None and bars.sets:
            add_length_facts(reinforced, solved, place, values, reasons)
            add_lap_facts(reinforced, place, bars, values, reasons)
            if values["role"] == "main" and place in AXES:
                values.update(end_facts(reinforced, solved, axis, bars))
            if values["under_root"]:
                _add_steel_at_root(reinforced, place, bars, values, reasons)
    if slab.fire:
        add_fire_facts(reinforced, place, values, reasons)
    return reinforced.book.facts("bars", values, parent, reasons)


def _add_steel_at_root(
    reinforced: ReinforcedSlab, place: Place, bars: Bars, values: FactValues, reasons: Reasons
) -> None:
    roots = [root for root in reinforced.layout.roots if reinforced.layout.axis_of(root) == place]
    try:
        values["As_at_root"] = min(bottom_steel_at(reinforced, root, bars) for root in roots)
    except Missing as missing:
        reasons["As_at_root"] = missing.reason


def _opposite_steel(reinforced: ReinforcedSlab, place: Place) -> float:
    """The bottom bars under top ones, or the compression bars of a main section if those are more."""
    bottom = None if place in AXES else reinforced.area(reinforced.layout.axis_of(place))
    compression = reinforced.bars.get("compression")
    if compression is None or reinforced.roles[place] != "main":
        return bottom or 0.0
    return max(bottom or 0.0, compression.area(reinforced.rib_spacing(place)))


def _support_facts(reinforced: ReinforcedSlab, edge: Edge) -> FactValues:
    sides = [(reinforced, edge), *reinforced.across(edge)]
    overhangs, spans = [], []
    for side, its_edge in sides:
        if its_edge in side.layout.roots:
            overhangs.append(side.layout.depth(its_edge))
        else:
            spans.append(_hogging_span(side, side.layout.axis_of(its_edge)))
    return {
        "edge_support": reinforced.layout.support(edge),
        "continues": len(sides) > 1,
        "overhang": max(overhangs, default=0.0),
        "support_span": max(spans, default=reinforced.layout.span),
    }


def _hogging_span(reinforced: ReinforcedSlab, axis: Axis) -> float:
    """The span that top bars are measured by: doubled if the slab hogs from end to end, so that they meet."""
    if (solved := reinforced.solved) and not solved.layout.is_meshed:
        length = solved.layout.panel.span(axis)
        ends = [solved.moments.characteristic["full"][end] for end in ENDS[axis]]
        if min(ends) > 0 and sum(ends) / 2 > (solved.loads.g + solved.loads.q) * length**2 / 8:
            return 2 * length
    return reinforced.layout.span


def _add_demand(
    reinforced: ReinforcedSlab, solved: Solved, place: Place, values: FactValues, reasons: Reasons
) -> None:
    moments, section = solved.moments, gross_section(reinforced, place)
    main = main_place(solved.layout)
    y_t = section.h - section.centroid if place in AXES else section.centroid
    values.update(
        A_c=section.area,
        W_0=section.inertia / y_t,
        b_web=section.b_w,
        As_opposite=_opposite_steel(reinforced, place),
        As_main=reinforced.area(main),
        Md_grillage=reinforced.grillage.get(place),
        Md_unshared=reinforced.unshared_moments.get(place),
        is_root=place in solved.layout.roots,
    )
    if reinforced.why_no_grillage:
        reasons["Md_grillage"] = reinforced.why_no_grillage
    if reinforced.slab.ribs and reinforced.slab.ribs.is_under_wall:
        # One rib's steel says nothing of what the whole topping needs.
        values["As_main"] = 0.0
    if values["As_main"] is None:
        reasons["As_main"] = why_no_bars(reinforced, main)
    edge = as_edge(place)
    if edge and edge in solved.layout.roots:
        values["Md_holed"] = moment_past_holes(solved, edge)
    if edge and edge in moments.unknown:
        reasons.update(dict.fromkeys(_NEED_MOMENT, moments.unknown[edge]))
    else:
        share = reinforced.moment_shares.get(place, 1.0)
        values.update(
            Mk=share * moments.characteristic["full"][place],
            Md=moments.design[place],
            M_service=share * moments.characteristic["frequent"][place],
        )


def _add_bars(reinforced: ReinforcedSlab, place: Place, bars: Bars, values: FactValues) -> None:
    pitch, ribs = reinforced.rib_spacing(place), reinforced.slab.ribs
    values.update(As=bars.area(pitch), grade=grade_of(reinforced, bars))
    if not bars.sets:
        return
    cut = Bars(tuple(each for each in bars.sets if each.length is not None))
    # A light set with no length says nothing of how far the steel runs.
    is_known = cut.area(pitch) > bars.area(pitch) / 2
    length = min(each.length or 0.0 for each in cut.sets) if is_known else None
    values.update(diameter=bars.diameter, length=length)
    if ribs and reinforced.in_rib(place) and reinforced.slab.has_joists:
        values.update(base_facts(reinforced, ribs, bars))
    elif ribs and reinforced.in_rib(place):
        count = sum(each.count or 0 for each in bars.sets)
        width = width_at_bars(reinforced, ribs, reinforced.layout.axis_of(place))
        room = width - 2 * reinforced.slab.cover - stirrups_across(reinforced, ribs)
        room -= sum((each.count or 0) * each.diameter for each in bars.sets)
        values.update(spacing=pitch, alone_in_rib=count == 1, clear_spacing=room / max(1, count - 1))
    else:
        mean_spacing = 1 / sum(each.per_metre(pitch) for each in bars.sets)
        values.update(spacing=bars.spacing or mean_spacing, clear_spacing=mean_spacing - bars.diameter)


def _add_strength(
    reinforced: ReinforcedSlab, solved: Solved, place: Place, values: FactValues, reasons: Reasons
) -> None:
    bars, depth = reinforced.steel(place), depth_at(reinforced, place)
    grade, d = grade_of(reinforced, reinforced.bars.get(place)), depth.used
    has_depth = depth.known or place in reinforced.slab.d
    if depth.known:
        values["d_bars"] = depth.of_bars
    elif bars is not None:
        reasons.update(dict.fromkeys(_NEED_DEPTH, why_no_bars(reinforced, outer_layer(reinforced, place))))
    if has_depth:
        values["d"] = d
    try:
        # Raises Missing for materials out of scope, even where there are no bars.
        materials_of(reinforced, grade)
        if "Md" in values:
            Mk, Md = solved.moments.characteristic["full"][place], solved.moments.design[place]
            values["As_req"] = required_steel(
                reinforced, place, Mk, Md, sizing_depth(reinforced, place), grade
            )
            reasons["As_req"] = _NO_AREA
        if bars is not None and has_depth:
            section = as_bent(gross_section(reinforced, place), place)
            As = bars.area(reinforced.rib_spacing(place))
            steels = steels_of(reinforced, bars, reinforced.rib_spacing(place))
            MRd, values["x_u"] = section.joint_resistance(steels, d)
            values["MRd"] = MRd
            values["x_II"], values["I_II"] = section.cracked(As, d, reinforced.bare["alpha_e"])
            if edge := as_edge(place):
                values.update(_web_facts(reinforced, solved, edge, As, d))
                values["MRd"] = max(MRd, _flange_under_railing(reinforced, edge))
            elif strip_axis(place) and (share := strip_of(solved, place).past_head) is not None:
                values.update(_ribs_alone(reinforced, solved, place, share, As, d))
    except Missing as missing:
        reasons.update(dict.fromkeys(("As_req", "MRd", "x_u", "x_II", "I_II"), missing.reason))


def _flange_under_railing(reinforced: ReinforcedSlab, edge: Edge) -> float:
    """What the flange's own steel resists at a free edge along the ribs, whatever top bars lie there."""
    ribs, bars = reinforced.slab.ribs, reinforced.bars.get(reinforced.flange_spot)
    if (
        ribs
        and bars
        and reinforced.layout.support(edge) == "free"
        and reinforced.layout.lies_along_ribs(edge)
    ):
        return flange_resistance(reinforced, ribs, bars)
    return 0.0


def _web_facts(reinforced: ReinforcedSlab, solved: Solved, edge: Edge, As: float, d: float) -> FactValues:
    """Where a solid strip ends, the ribs alone resist what is left of the hogging moment."""
    ribs, Mk = reinforced.slab.ribs, solved.moments.characteristic["full"][edge]
    if ribs is None or not ribs.solid_strip or Mk <= 0:
        return {}
    strip, number = strip_in_span(reinforced, edge), solved.layout.edges.index(edge)
    # Only the uniform load's shear is counted on: a wall may stand on the strip itself.
    if solved.layout.is_meshed:
        # That of a square on four supports, which has the least for its span.
        uniform = solved.loaded.cases["full"][0].uniform * solved.layout.depth(edge) / 4
    else:
        uniform = uniform_reactions(solved.loaded)[number]
    shear = min(solved.moments.reactions[number], uniform)
    left = Mk - shear * strip + solved.loaded.cases["full"][0].uniform * strip**2 / 2
    share = min(1.0, max(0.0, left / Mk))
    facts = _ribs_alone(reinforced, solved, edge, share, As, d)
    web = solved.loaded.sections[solved.layout.axis_of(edge)].web_alone()
    steels = steels_of(reinforced, reinforced.bars[edge], reinforced.rib_spacing(edge))
    MRd_web, x_u = web.joint_resistance(steels, d)
    past_face = ribs.solid_strip - support_widths(reinforced)[edge] / 2
    ribs_give_first = MRd_web < share * resistance_at(reinforced, edge)
    if past_face <= TOLERANCE or (past_face < d and ribs_give_first):
        # The strip has no room for a plastic hinge, which forms in the ribs, with all their bars.
        facts["x_web"] = x_u
    return facts


def _ribs_alone(
    reinforced: ReinforcedSlab, solved: Solved, place: Place, share: float, As: float, d: float
) -> FactValues:
    """The facts of the ribs under a share of a place's hogging."""
    Mk = solved.moments.characteristic["full"][place]
    Md_web = solved.moments.design[place] * share
    web = solved.loaded.sections[solved.layout.axis_of(place)].web_alone()
    bars = reinforced.bars[place]
    materials = materials_of(reinforced, grade_of(reinforced, bars))
    MRd_web, _ = web.joint_resistance(steels_of(reinforced, bars, reinforced.rib_spacing(place)), d)
    x_web = 0.0
    if Md_web:
        # The bars are sized for the support, so here the neutral axis is that of the steel needed.
        _, x_web = web.resistance(web.required_steel(Md_web, d, materials) or As, d, materials)
    x_II, I_II = web.cracked(As, d, reinforced.bare["alpha_e"])
    return {
        "Md_web": Md_web,
        "MRd_web": MRd_web,
        "x_web": x_web,
        "Mk_web": Mk * share,
        "x_II_web": x_II,
        "I_II_web": I_II,
    }
