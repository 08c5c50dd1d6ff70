"""The line of each fact that the program works out."""

from checker.assessment.facts.of_slab import main_place
from checker.assessment.working import loads, moments, sections, shear
from checker.assessment.working.at_places import bars_fact, edge_fact, flange_resistance
from checker.assessment.working.lines import Line, Term, found, largest, say, total
from checker.assessment.working.panels import by_coefficient, source_of
from checker.assessment.working.punching import contour_fact
from checker.assessment.working.slab_lines import SlabLines, load_factor, once, span
from checker.assessment.working.stiffness import stiffness_fact
from checker.assessment.working.strips import wall_contact, wall_width
from checker.model.terms import AXES, OTHER_AXIS


@once
def line_of(slab: SlabLines, scope: str, place: str | None, name: str, used: float) -> Line | None:
    """How a fact of a subject came to its value. None for one that is stated, counted or measured."""
    line = None
    if scope == "bars" and place:
        line = bars_fact(slab, place, name, used)
    elif scope == "edge" and place:
        line = edge_fact(slab, place, name, used)
    elif scope == "wall" and place:
        line = _of_wall(slab, int(place.split()[-1]) - 1, name, used)
    elif scope in ("column", "load") or name in ("d_punching", "rho_punching"):
        line = contour_fact(slab, place if scope == "column" else None, name, used)
    for source in (_of_spans, _of_loads, _of_forces, _of_steel, stiffness_fact):
        line = line or source(slab, name, used)
    if line is None or not line.gives(used):
        return None
    return line if line.name == name else slab.as_fact(name, line)


def _of_wall(slab: SlabLines, index: int, name: str, used: float) -> Line | None:
    match name:
        case "wall_load":
            return loads.wall_load(slab, index)
        case "b":
            return wall_contact(slab, index, "b")
        case "b_w":
            return wall_width(slab, index, used)
        case "As_distribution":
            return sections.steel(slab, OTHER_AXIS[slab.layout.main_axis], "dist")
    return None


def _of_spans(slab: SlabLines, name: str, used: float) -> Line | None:
    layout, ribs = slab.layout, slab.stated.ribs
    match name:
        case "lx" | "ly":
            return span(slab, "x" if name == "lx" else "y")
        case "span" if not layout.is_meshed and (own := span(slab, layout.main_axis)).formula:
            return slab.worked_fact(name, own, used)
        case "rib_clear" if ribs:
            sizes = (loads.rib_sizes(slab, axis) for axis in AXES if ribs.run_along(axis))
            width, spacing = max(sizes, key=lambda size: size[1].value - size[0].value)
            return slab.worked_fact(name, spacing - width, used)
    return None


def _of_loads(slab: SlabLines, name: str, used: float) -> Line | None:
    match name:
        case "g":
            return loads.permanent(slab)
        case "q":
            return loads.live(slab)
        case "own_weight":
            return loads.own_weight(slab)
        case "heaviest_wall" if used:
            walls = [loads.wall_load(slab, index) for index in range(len(slab.stated.walls))]
            return slab.worked_fact(name, largest(*walls), used)
        case "p_design":
            load: Term = loads.smeared(slab, "full")
            if slab.layout.is_meshed and (forces := loads.concentrated(slab, "full")):
                # Mechanisms are worked out on the whole rectangle, without its notch.
                load = loads.uniform(slab, "full") + total(forces) / (span(slab, "x") * span(slab, "y"))
            return slab.worked_fact(name, load_factor(slab) * load, used)
        case "p_collapse":
            return slab.as_fact(name, found("", "", used, say("collapse_load")))
    return None


def _of_forces(slab: SlabLines, name: str, used: float) -> Line | None:
    layout, found_moments = slab.layout, slab.solved.moments
    match name:
        case "M_twist" | "M_inner" if used:
            load, source = loads.smeared(slab, "full"), source_of(slab, layout.panel, "full")
            formula = by_coefficient(slab, "xy" if name == "M_twist" else "int", load, used, "", source)
            return slab.worked_fact(name, formula, used)
        case "M_largest":
            by_place = found_moments.characteristic["full"]
            return moments.characteristic(slab, "full", max(by_place, key=by_place.__getitem__))
        case "Md_flange_edge":
            for railing in slab.solved.loads.railings:
                formula = load_factor(slab) * loads.edge_moment(slab, "full", railing.edge, railing.moment)
                if formula.gives(used):
                    return slab.worked_fact(name, formula, used)
                if moments.design(slab, railing.edge).gives(used):
                    return moments.design(slab, railing.edge)
        case "uplift":
            return shear.uplift(slab, used)
    return None


def _of_steel(slab: SlabLines, name: str, used: float) -> Line | None:
    reinforced, layout = slab.reinforced, slab.layout
    match name:
        case "d_main":
            return sections.depth(slab, main_place(layout))
        case "As_main":
            return sections.steel(slab, main_place(layout), "p")
        case "As_span":
            places = main_place(layout), OTHER_AXIS[layout.main_axis]
            both = (sections.steel(slab, place, layout.axis_of(place)) for place in places)
            return slab.worked_fact(name, largest(*both), used)
        case "As_corner" | "As_flange":
            spot, which = ("corner", "c") if name == "As_corner" else (reinforced.flange_spot, "f")
            return sections.area_of(
                slab, reinforced.bars[spot], reinforced.rib_spacing(layout.main_axis), which
            )
        case "MRd_flange":
            return flange_resistance(slab)
    return None
