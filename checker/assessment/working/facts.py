"""The line of each fact that the program works out."""

from checker.assessment.facts.of_slab import critical_place, main_place
from checker.assessment.strength import as_bent, gross_section
from checker.assessment.working import loads, moments, sections, shear
from checker.assessment.working.lines import Line, Term, agree, found, given, largest, say, with_rest, worked
from checker.assessment.working.loads import SUFFIXES, symbol_of
from checker.assessment.working.panels import MOMENT, by_coefficient, source_of
from checker.assessment.working.punching import contour_fact
from checker.assessment.working.slab_lines import SlabLines, load_factor, once, span
from checker.model.terms import AXES, OTHER_AXIS, Edge, Place
from checker.solver.combinations import Combination
from checker.solver.sections import Section

_COMBINATIONS: dict[str, Combination] = {name: name for name in SUFFIXES}


@once
def line_of(slab: SlabLines, scope: str, place: str | None, name: str, used: float) -> Line | None:
    """How a fact of a subject came to its value. None for one that is stated, counted or measured."""
    line = None
    if scope == "bars" and place:
        line = _of_demand(slab, place, name, used) or _of_section(slab, place, name, used)
    elif scope == "edge" and place:
        line = _of_edge(slab, place, name, used)
    elif scope in ("column", "load") or name in ("d_punching", "rho_punching"):
        line = contour_fact(slab, place if scope == "column" else None, name, used)
    elif scope == "wall" and name == "wall_load" and place:
        line = loads.wall_load(slab, int(place.split()[-1]) - 1)
    elif scope == "wall" and place:
        line = _under_wall(slab, int(place.split()[-1]) - 1, name)
    line = line or _of_slab(slab, name, used) or _of_stiffness(slab, name, used)
    if line is None or not line.gives(used):
        return None
    return line if line.name == name else slab.as_fact(name, line)


def _under_wall(slab: SlabLines, index: int, name: str) -> Line | None:
    """The widths that a wall bears on and spreads over, if it runs from end to end, and the bars under it."""
    axis = slab.layout.main_axis
    if name == "As_distribution":
        return sections.steel(slab, OTHER_AXIS[axis], "dist")
    if name not in ("b", "b_w"):
        return None
    thickness = slab.fact("thickness", slab.stated.walls[index].thickness or 0.0)
    contact = slab.applied("footprint", "b", say("load_width"), thickness)
    if name == "b":
        return contact
    length = span(slab, axis)
    distance = worked("a_1", "m", length / 2, say("load_distance"))
    return slab.applied("b_w_positive", "b_w", say("spread"), contact, distance, length)


def _of_slab(slab: SlabLines, name: str, used: float) -> Line | None:
    reinforced, layout = slab.reinforced, slab.layout
    match name:
        case "g":
            return loads.permanent(slab)
        case "q":
            return loads.live(slab)
        case "own_weight":
            return loads.own_weight(slab)
        case "lx" | "ly":
            return span(slab, "x" if name == "lx" else "y")
        case "heaviest_wall" if used:
            walls = [loads.wall_load(slab, index) for index in range(len(slab.stated.walls))]
            return slab.worked_fact(name, largest(*walls), used)
        case "p_design":
            return slab.worked_fact(name, load_factor(slab) * loads.smeared(slab, "full"), used)
        case "p_collapse":
            return slab.as_fact(name, found("", "", used, say("collapse_load")))
        case "M_twist" if used:
            source = source_of(slab, layout.panel, "full")
            return slab.worked_fact(
                name, by_coefficient(slab, "xy", loads.smeared(slab, "full"), used, "", source), used
            )
        case "d_main":
            return sections.depth(slab, main_place(layout))
        case "As_main":
            return sections.steel(slab, main_place(layout), "p")
        case "As_span":
            both = (
                sections.steel(slab, place, layout.axis_of(place))
                for place in (main_place(layout), OTHER_AXIS[layout.main_axis])
            )
            return slab.worked_fact(name, largest(*both), used)
        case "As_corner" | "As_flange":
            bars = reinforced.bars["corner" if name == "As_corner" else reinforced.flange_spot]
            return sections.area_of(slab, bars, reinforced.rib_spacing(layout.main_axis), name[3])
        case "MRd_flange":
            return _flange_resistance(slab)
    return None


def _flange_resistance(slab: SlabLines) -> Line | None:
    reinforced, ribs, axis = slab.reinforced, slab.stated.ribs, slab.layout.main_axis
    bars = reinforced.bars.get(reinforced.flange_spot)
    if ribs is None or bars is None:
        return None
    d = worked("d_f", "cm", slab.fact("flange", ribs.flange) / 2, say("depth_in_flange"))
    return sections.resistance(
        slab, Section(ribs.flange, ribs.flange), axis, bars, reinforced.rib_spacing(axis), d
    ).MRd


def _of_stiffness(slab: SlabLines, name: str, used: float) -> Line | None:
    """The facts that a deflection rests on, which are those of the most bent place."""
    place, (kind, _, ending) = critical_place(slab.solved), name.rpartition("_")
    axis = slab.layout.axis_of(place)
    section = slab.solved.loaded.sections[axis]
    if kind == "M" and ending in _COMBINATIONS:
        return moments.characteristic(slab, _COMBINATIONS[ending], place)
    if kind == "aEI":
        return _deflection(slab, name, section, used)
    if kind == "a_root" and slab.layout.projection:
        turn = found(
            symbol_of("θ", SUFFIXES[_COMBINATIONS[ending]]),
            "",
            used / slab.layout.projection,
            say("root_turn"),
        )
        return slab.worked_fact(name, turn * slab.fact("projection", slab.layout.projection), used)
    match name:
        case "I_c":
            return sections.gross_inertia(slab, section, axis)
        case "y_t":
            return sections.tension_fibre(slab, section, place)
        case "x_cracked" | "I_cracked":
            x, inertia = sections.cracked(slab, as_bent(section, place), place, ("x_cracked", "I_cracked"))
            if name == "x_cracked" or inertia.gives(used) or inertia.formula is None:
                return x if name == "x_cracked" else inertia
            share = found("k_II", "", used / inertia.value, say("curtailed"))
            return slab.worked_fact(name, share * inertia.formula, used)
    return None


def _deflection(slab: SlabLines, fact: str, section: Section, used: float) -> Line:
    ending = fact.rpartition("_")[2]
    name = _COMBINATIONS.get(ending, "frequent")
    line = moments.held(slab, name, "modal_deflection" if ending == "modal" else "deflection")
    if line.gives(used):
        return line
    formula: Term = line
    if not agree(section.inertia, slab.solved.solution.inertia):
        axis = slab.layout.axis_of(critical_place(slab.solved))
        modelled = found("I_mod", "cm4/m", slab.solved.solution.inertia, say("modelled_inertia"))
        formula = line * sections.gross_inertia(slab, section, axis) / modelled
    if slab.layout.heads and not formula.gives(used):
        formula *= found(
            symbol_of("k", "fis", SUFFIXES[name]), "", used / formula.value, say("column_cracking")
        )
    return slab.worked_fact(fact, formula, used)


def _of_demand(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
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
            return sections.needed_steel(slab, place, moments.design(slab, place), used)
        case "Md_web" | "Mk_web" | "Md_holed" | "Md_cut" if used:
            whole = moments.design(slab, place)
            if name == "Mk_web":
                whole = slab.as_fact("Mk", moments.characteristic(slab, "full", place))
            key = name.rpartition("_")[2]
            symbol = {"web": "k_n", "holed": "k_ab", "cut": "k_s"}[key]
            return (
                slab.worked_fact(
                    name, found(symbol, "", used / whole.value, say(f"share_{key}")) * whole, used
                )
                if whole.value
                else None
            )
        case "Md_unshared":
            formula = with_rest(moments.design(slab, place), used, "ΔM_d", MOMENT, say("unshared"))
            return slab.worked_fact(name, formula, used)
    return None


def _of_section(slab: SlabLines, place: Place, name: str, used: float) -> Line | None:
    axis, gross = slab.layout.axis_of(place), gross_section(slab.reinforced, place)
    web = slab.solved.loaded.sections[axis].web_alone()
    match name:
        case "d":
            return sections.depth(slab, place)
        case "d_bars":
            return sections.depth_of_bars(slab, place)
        case "As":
            return sections.steel(slab, place)
        case "As_opposite" if place not in AXES and axis in slab.reinforced.bars:
            return sections.steel(slab, axis, "op")
        case "b_web":
            return sections.web_share(slab, axis)
        case "A_c":
            return sections.gross_area(slab, gross, axis)
        case "W_0":
            formula = sections.gross_inertia(slab, gross, axis) / sections.tension_fibre(slab, gross, place)
            return slab.worked_fact(name, formula, used)
        case "x_u":
            return sections.resistance_at(slab, place).x
        case "MRd":
            line = sections.resistance_at(slab, place).MRd
            return line if line.gives(used) else _flange_resistance(slab)
        case "MRd_cut" if whole := sections.resistance_at(slab, place).MRd.value:
            share = found("k_anc", "", used / whole, say("share_anchored"))
            return slab.worked_fact(name, share * sections.resistance_at(slab, place).MRd, used)
        case "MRd_web":
            return sections.resistance_at(slab, place, web).MRd
        case "x_web":
            return sections.resistance_at(slab, place, web).x
        case "x_II" | "I_II":
            return sections.cracked(slab, as_bent(gross, place), place, ("x_II", "I_II"))[name == "I_II"]
        case "x_II_web" | "I_II_web":
            return sections.cracked(slab, web, place, ("x_II_web", "I_II_web"))[name == "I_II_web"]
    return None


def _of_edge(slab: SlabLines, edge: Edge, name: str, used: float) -> Line | None:
    reinforced, layout = slab.reinforced, slab.layout
    axis = layout.shear_axis(edge) if edge in layout.edges else layout.axis_of(edge)
    # The bars in tension there, and then those that may stand for them.
    places = [edge, axis] if reinforced.roles.get(edge) == "main" else [axis]
    places = [
        place for place in (*places, OTHER_AXIS[axis], *layout.strip_places[:2]) if place in reinforced.bars
    ]
    match name:
        case "VSd" if used:
            return shear.design(slab, edge, used)
        case "b_web":
            return sections.web_share(slab, axis)
        case "d":
            return next((line for place in places if (line := sections.depth(slab, place)).gives(used)), None)
        case "As" if places:
            whole = next(
                (line for place in places if (line := sections.steel(slab, place)).gives(used)), None
            )
            if whole or not (laid := sections.steel(slab, places[0], "tot")).value:
                return whole
            return slab.worked_fact(
                name, found("k_anc", "", used / laid.value, say("share_at_support")) * laid, used
            )
        case "Asw" if used and not (stirrups := reinforced.bars["stirrups"]).is_area:
            legs = given("n_r", "", round(used / stirrups.area()), say("legs"))
            return slab.worked_fact(name, legs * sections.area_of(slab, stirrups, None, "e"), used)
    return None
