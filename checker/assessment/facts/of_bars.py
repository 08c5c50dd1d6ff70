"""What rules know of the bars at one place."""

from functools import cache

from checker.assessment.facts.of_slab import FactValues, main_place
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strength import (
    as_bent,
    depth_at,
    grade_of,
    gross_section,
    materials_of,
    required_steel,
)
from checker.language import Facts
from checker.model.bars import Bars
from checker.model.errors import Missing
from checker.model.terms import AXES, BAR_AXIS, EDGES, ENDS, OPPOSITE, Axis, Edge, Place
from checker.model.words import Message, Words
from checker.solver.methods.isolated import uniform_reactions

Reasons = dict[str, Words]

_NEED_DEPTH = ("d", "d_bars", "MRd", "MRd_web", "x_u", "x_II", "I_II")
_NEED_BARS = ("As", "grade", "diameter", "spacing", "clear_spacing", "length", *_NEED_DEPTH)
_NEED_MOMENT = ("Mk", "Md", "M_service", "As_req")
_NO_AREA = Message("assessment.no_area_suffices")


@cache
def not_stated(spot: str) -> Message:
    return Message("assessment.bars_not_stated", key=spot)


def why_no_bars(reinforced: ReinforcedSlab, place: Place) -> Words:
    """Bars that are ours to design are absent only if the slab or its materials are out of scope."""
    if reinforced.analysis.refusal:
        return reinforced.analysis.refusal
    try:
        if place in reinforced.open:
            materials_of(reinforced, grade_of(reinforced, None))
    except Missing as missing:
        return missing.reason
    return not_stated(place)


def bar_facts(reinforced: ReinforcedSlab, place: Place, parent: Facts) -> Facts:
    bars, claim = reinforced.bars.get(place), reinforced.slab.claimed.get(place)
    values: FactValues = {
        "role": reinforced.roles[place],
        "face": "bottom" if place in AXES else "top",
        "in_rib": reinforced.in_rib(place),
        # Bars that were not stated are still expected, so their rules are unchecked and do not vanish.
        "has_bars": bars is None or bool(bars.sets),
        "alone_in_rib": False,
        "d_is_stated": place in reinforced.slab.d,
        "designed": place in reinforced.open,
    }
    if claim:
        values.update(Mk_claimed=claim.Mk, As_claimed=claim.As_req)
    reasons: Reasons = {}
    for edge in EDGES:
        if place == edge:
            values.update(_support_facts(reinforced, edge))
    if reinforced.analysis.moments:
        _add_demand(reinforced, place, values, reasons)
        if bars is None:
            reasons.update(dict.fromkeys(_NEED_BARS, why_no_bars(reinforced, place)))
        else:
            _add_bars(reinforced, place, bars, values)
        _add_strength(reinforced, place, values, reasons)
    return reinforced.book.facts("bars", values, parent, reasons)


def _support_facts(reinforced: ReinforcedSlab, edge: Edge) -> FactValues:
    sides = [(reinforced, edge), *((other, OPPOSITE[edge]) for other in reinforced.neighbours[edge])]
    axis = BAR_AXIS[edge]
    overhangs = [side.layout.panel.span(axis) for side, at in sides if at in side.layout.roots]
    spans = [_hogging_span(side, axis) for side, at in sides if at not in side.layout.roots]
    return {
        "edge_support": reinforced.layout.panel.supports.at(edge),
        "continues": len(sides) > 1,
        "overhang": max(overhangs, default=0.0),
        "support_span": max(spans, default=reinforced.layout.span),
    }


def _hogging_span(reinforced: ReinforcedSlab, axis: Axis) -> float:
    """The span that top bars are measured by: doubled if the slab hogs from end to end, so that they meet."""
    layout, moments, loads = reinforced.layout, reinforced.analysis.moments, reinforced.analysis.loads
    if moments and loads:
        length, ends = layout.panel.span(axis), [moments.characteristic["full"][end] for end in ENDS[axis]]
        if min(ends) > 0 and sum(ends) / 2 > (loads.g + loads.q) * length**2 / 8:
            return 2 * length
    return layout.span


def _add_demand(reinforced: ReinforcedSlab, place: Place, values: FactValues, reasons: Reasons) -> None:
    moments, section = reinforced.analysis.moments, gross_section(reinforced, place)
    assert moments is not None
    y_t = section.h - section.centroid if place in AXES else section.centroid
    values.update(
        A_c=section.area,
        W_0=section.inertia / y_t,
        b_web=section.b_w,
        As_opposite=0.0 if place in AXES else reinforced.area(BAR_AXIS[place]) or 0.0,
        As_main=reinforced.area(main_place(reinforced.layout)),
        Md_grillage=reinforced.grillage.get(place),
        is_root=place in reinforced.layout.roots,
    )
    if values["As_main"] is None:
        reasons["As_main"] = why_no_bars(reinforced, main_place(reinforced.layout))
    unknown = next((reason for edge, reason in moments.unknown.items() if edge == place), None)
    if unknown:
        reasons.update(dict.fromkeys(_NEED_MOMENT, unknown))
    else:
        values.update(
            Mk=moments.characteristic["full"][place],
            Md=moments.design[place],
            M_service=moments.characteristic["frequent"][place],
        )


def _add_bars(reinforced: ReinforcedSlab, place: Place, bars: Bars, values: FactValues) -> None:
    pitch, ribs = reinforced.rib_spacing(place), reinforced.slab.ribs
    values.update(As=bars.area(pitch), grade=grade_of(reinforced, bars))
    if not bars.sets:
        return
    lengths = [each.length for each in bars.sets if each.length is not None]
    values.update(diameter=bars.diameter, length=min(lengths) if len(lengths) == len(bars.sets) else None)
    if ribs and reinforced.in_rib(place):
        count = sum(each.count or 0 for each in bars.sets)
        room = ribs.width_along(BAR_AXIS[place]) - 2 * reinforced.slab.cover
        room -= sum((each.count or 0) * each.diameter for each in bars.sets)
        values.update(spacing=pitch, alone_in_rib=count == 1, clear_spacing=room / max(1, count - 1))
    else:
        mean_spacing = 1 / sum(each.per_metre(pitch) for each in bars.sets)
        values.update(spacing=bars.spacing or mean_spacing, clear_spacing=mean_spacing - bars.diameter)


def _add_strength(reinforced: ReinforcedSlab, place: Place, values: FactValues, reasons: Reasons) -> None:
    bars, depth, moments = (
        reinforced.bars.get(place),
        depth_at(reinforced, place),
        reinforced.analysis.moments,
    )
    assert moments is not None
    grade, d = grade_of(reinforced, bars), depth.used
    usable = depth.known or place in reinforced.slab.d
    if depth.known:
        values["d_bars"] = depth.of_bars
    elif bars is not None:
        reasons.update(dict.fromkeys(_NEED_DEPTH, why_no_bars(reinforced, reinforced.layout.main_axis)))
    if usable:
        values["d"] = d
    try:
        materials = materials_of(reinforced, grade)
        if "Md" in values:
            Mk = moments.characteristic["full"][place]
            values["As_req"] = required_steel(reinforced, place, Mk, moments.design[place], d, grade)
            reasons["As_req"] = _NO_AREA
        if bars is not None and usable:
            section, As = (
                as_bent(gross_section(reinforced, place), place),
                bars.area(reinforced.rib_spacing(place)),
            )
            values["MRd"], values["x_u"] = section.resistance(As, d, materials)
            values["x_II"], values["I_II"] = section.cracked(As, d, reinforced.bare["alpha_e"])
            _add_web(reinforced, place, As, d, values)
    except Missing as missing:
        reasons.update(dict.fromkeys(("As_req", "MRd", "x_u", "x_II", "I_II"), missing.reason))


def _add_web(reinforced: ReinforcedSlab, place: Place, As: float, d: float, values: FactValues) -> None:
    """Where a solid strip ends, the ribs alone resist what is left of the hogging moment."""
    ribs, loaded, moments = reinforced.slab.ribs, reinforced.analysis.loaded, reinforced.analysis.moments
    if not (ribs and ribs.solid_strip and loaded and moments) or place in AXES:
        return
    Mk, Md = moments.characteristic["full"][place], moments.design[place]
    if Mk > 0 and reinforced.analysis.solution:
        strip, case = ribs.solid_strip, loaded.cases["full"][0]
        # Only the uniform load's shear is counted on: a wall may stand on the strip itself.
        shear = reinforced.analysis.solution.reactions[EDGES.index(place)]
        shear = min(shear, uniform_reactions(loaded)[EDGES.index(place)])
        left = Mk - shear * strip + case.uniform * strip**2 / 2
        web = loaded.sections[BAR_AXIS[place]].web_alone()
        materials = materials_of(reinforced, grade_of(reinforced, reinforced.bars[place]))
        Md_web = Md * min(1.0, max(0.0, left / Mk))
        values.update(Md_web=Md_web, MRd_web=web.resistance(As, d, materials)[0])
        # The bars are sized for the support, so here the neutral axis is that of the steel needed.
        values["x_web"] = (
            web.resistance(web.required_steel(Md_web, d, materials) or As, d, materials)[1] if Md_web else 0.0
        )
