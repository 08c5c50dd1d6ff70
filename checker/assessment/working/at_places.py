"""The lines of the facts of one place's bars, and of one edge."""

from checker.assessment.facts.of_bars import bar_facts
from checker.assessment.facts.of_strips import strip_of
from checker.assessment.strength import as_bent, gross_section
from checker.assessment.working import loads, moments, resistance, sections, shear
from checker.assessment.working.lines import Line, Term, found, given, say, with_rest, worked
from checker.assessment.working.panels import MOMENT, by_coefficient
from checker.assessment.working.slab_lines import SlabLines, load_factor
from checker.model.terms import AXES, OTHER_AXIS, Edge, Place
from checker.solver.sections import Section

# The facts that are a share of the place's moment: the share's symbol, and what it is.
_SHARES = {
    "Md_web": ("k_n", "share_web"),
    "Mk_web": ("k_n", "share_web"),
    "Md_holed": ("k_ab", "share_holed"),
    "Md_cut": ("k_s", "share_cut"),
    "Mk_bare": ("k_desc", "share_bare"),
    "Mk_past": ("k_fim", "share_past"),
}


def bars_fact(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
    """A fact of the bars at a place."""
    for source in (_of_demand, _of_geometry, _of_strength):
        if line := source(slab, place, name, used):
            return line
    return None


def _share_of_moment(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
    whole = moments.design(slab, place)
    if name.startswith("Mk"):
        whole = slab.as_fact("Mk", moments.characteristic(slab, "full", place))
    if not whole.value:
        return None
    symbol, key = _SHARES[name]
    return slab.worked_fact(name, found(symbol, "", used / whole.value, say(key)) * whole, used)


def _of_demand(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
    if name in _SHARES and used:
        return _share_of_moment(slab, place, name, used)
    match name:
        case "Mk" | "M_service":
            line = moments.characteristic(slab, "full" if name == "Mk" else "frequent", place)
            if place not in slab.reinforced.moment_shares:
                return line
            share = found("k_M", "", slab.reinforced.moment_shares[place], say("past_short_set"))
            return slab.worked_fact(name, share * line, used)
        case "Md":
            return moments.design(slab, place)
        case "As_req":
            return resistance.needed_steel(slab, place, used)
        case "Md_unshared":
            formula = with_rest(moments.design(slab, place), used, "ΔM_d", MOMENT, say("unshared"))
            return slab.worked_fact(name, formula, used)
        case "Md_grillage" if used:
            factor, load = load_factor(slab), loads.smeared(slab, "full")
            formula = by_coefficient(slab, place, load, used / factor.value, "gr", say("by_grillage"))
            return slab.worked_fact(
                name, factor * worked("M_k,gr", MOMENT, formula, say("in_grillage")), used
            )
        case "Md_edge" | "Md_bay" if transfer := strip_of(slab.solved, place).transfer:
            at_face = found("M_k,face", "kN.m", transfer.moment, say("at_column_face"))
            other = found("M_k,vão", "kN.m", transfer.span_moment, say("in_bay"))
            if name == "Md_edge":
                other = found("ΔM_k,inf", "kN.m", transfer.excess, say("stated_excess"))
            return slab.worked_fact(
                name, load_factor(slab) * (at_face + other if other.value else at_face), used
            )
    return None


def _of_geometry(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
    axis, gross = slab.layout.axis_of(place), gross_section(slab.reinforced, place)
    match name:
        case "d":
            return sections.depth(slab, place)
        case "d_bars":
            return sections.depth_of_bars(slab, place)
        case "axis_distance":
            return _if_it_gives(slab, name, slab.h - sections.depth_of_bars(slab, place), used)
        case "As":
            return sections.steel(slab, place)
        case "As_opposite" if place not in AXES and axis in slab.reinforced.bars:
            return sections.steel(slab, axis, "op")
        case "clear_spacing" if (bars := slab.reinforced.bars[place]).spacing:
            formula = slab.fact("spacing", bars.spacing) - slab.fact("diameter", bars.diameter)
            return _if_it_gives(slab, name, formula, used)
        case "b_web":
            return sections.web_share(slab, axis)
        case "A_c":
            return sections.gross_area(slab, gross, axis)
        case "W_0" | "W_span":
            section = gross if name == "W_0" else slab.solved.loaded.sections[axis]
            formula = sections.gross_inertia(slab, section, axis) / sections.tension_fibre(
                slab, section, place
            )
            return slab.worked_fact(name, formula, used)
    return None


def _if_it_gives(slab: SlabLines, name: str, formula: Term, used: float) -> Line | None:
    """A fact by its usual formula. In ribs and with several sets it is measured another way."""
    return slab.worked_fact(name, formula, used) if formula.gives(used) else None


def _of_strength(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
    web = slab.solved.loaded.sections[slab.layout.axis_of(place)].web_alone()
    match name:
        case "x_u":
            return resistance.resistance_at(slab, place).x
        case "MRd":
            line = resistance.resistance_at(slab, place).MRd
            return line if line.gives(used) else flange_resistance(slab)
        case "MRd_cut" if (line := resistance.resistance_at(slab, place).MRd).value:
            return slab.worked_fact(
                name, found("k_anc", "", used / line.value, say("share_anchored")) * line, used
            )
        case "MRd_web":
            return resistance.resistance_at(slab, place, web).MRd
        case "x_web" if used:
            line = resistance.resistance_at(slab, place, web).x
            return line if line.gives(used) else _axis_in_ribs(slab, place, web, used)
        case "x_II" | "I_II":
            section = as_bent(gross_section(slab.reinforced, place), place)
            return sections.cracked(slab, section, place, ("x_II", "I_II"))[name == "I_II"]
        case "x_II_web" | "I_II_web":
            return sections.cracked(slab, web, place, ("x_II_web", "I_II_web"))[name == "I_II_web"]
    return None


def _axis_in_ribs(slab: SlabLines, place: Place, web: Section, used: float) -> Line | None:
    """The neutral axis of the steel that the ribs need where a solid zone ends."""
    moment = bar_facts(slab.reinforced, place, slab.reinforced.bare)["Md_web"]
    Md = _share_of_moment(slab, place, "Md_web", moment)
    width = sections.shape_of(slab, web, slab.layout.axis_of(place)).b
    return Md and _if_it_gives(
        slab, "x_web", resistance.axis_for(slab, place, Md, width, sections.depth(slab, place)), used
    )


def flange_resistance(slab: SlabLines) -> Line | None:
    """What the flange resists with its own bars."""
    reinforced, ribs, axis = slab.reinforced, slab.stated.ribs, slab.layout.main_axis
    bars = reinforced.bars.get(reinforced.flange_spot)
    if ribs is None or bars is None:
        return None
    d = worked("d_f", "cm", slab.fact("flange", ribs.flange) / 2, say("depth_in_flange"))
    section, pitch = Section(ribs.flange, ribs.flange), reinforced.rib_spacing(axis)
    steel = resistance.Laid(bars, pitch, "f")
    return resistance.resistance(slab, section, axis, steel, d, "f").MRd


def edge_fact(slab: SlabLines, edge: Edge, name: str, used: float) -> Line | None:
    """A fact of an edge, or of the inner beams under the top bars of a place."""
    reinforced, layout = slab.reinforced, slab.layout
    axis = layout.shear_axis(edge) if edge in layout.edges else layout.axis_of(edge)
    hogs = reinforced.roles.get(edge) == "main" and axis == layout.axis_of(edge)
    in_tension = edge if hogs else axis
    # At a skew side, or round the end of a support, other bars count if they are fewer or higher.
    others = {OTHER_AXIS[axis]: "tr"} | {
        place: f"sup,{layout.axis_of(place)}" for place in layout.strip_places[:2]
    }
    places = {
        place: which for place, which in ({in_tension: ""} | others).items() if place in reinforced.bars
    }
    match name:
        case "VSd" if used:
            return shear.design(slab, edge, used)
        case "VSd_unshared":
            added = found("ΔV_k", "kN/m", reinforced.unshared_shears[edge], say("unshared"))
            shared = shear.design(slab, edge, used - slab.solved.moments.factor * added.value)
            return slab.worked_fact(name, shared + load_factor(slab) * added, used)
        case "b_web":
            return sections.web_share(slab, axis)
        case "d":
            depths = (sections.depth(slab, place, which) for place, which in places.items())
            return next((line for line in depths if line.gives(used)), None)
        case "As" if in_tension in places:
            areas = (sections.steel(slab, place, which) for place, which in places.items())
            whole, laid = (
                next((line for line in areas if line.gives(used)), None),
                sections.steel(slab, in_tension, "tot"),
            )
            if whole or not laid.value:
                return whole
            return slab.worked_fact(
                name, found("k_anc", "", used / laid.value, say("share_at_support")) * laid, used
            )
        case "Asw" if used and not (stirrups := reinforced.bars["stirrups"]).is_area:
            legs = given("n_r", "", round(used / stirrups.area()), say("legs"))
            return slab.worked_fact(name, legs * sections.area_of(slab, stirrups, None, "e"), used)
    return None
