"""The section at a place: its shape, its depth and its steel, and stage II."""

from typing import NamedTuple

from checker.assessment.strength import (
    depth_at,
    layers_at,
)
from checker.assessment.working.lines import PI, Line, Term, found, given, least, say, sqrt, total, worked
from checker.assessment.working.loads import rib_sizes, symbol_of
from checker.assessment.working.slab_lines import SlabLines, once
from checker.model.bars import Bars
from checker.model.terms import AXES, Axis, Place
from checker.solver.sections import Section

_WIDTH = "cm/m"


class Shape(NamedTuple):
    """The compressed side of a section: its width, and of a T also the web's width and the flange's depth."""

    b: Line
    web: tuple[Line, Line] | None = None


@once
def web_share(slab: SlabLines, axis: Axis) -> Line:
    """The share of a metre that the ribs along an axis fill."""
    used, ribs = slab.solved.loaded.sections[axis].b_w, slab.stated.ribs
    if ribs is None or not ribs.run_along(axis):
        return slab.fact("b_web", used)
    width, spacing = rib_sizes(slab, axis)
    return slab.worked_fact("b_web", width / spacing, used)


@once
def shape_of(slab: SlabLines, section: Section, axis: Axis) -> Shape:
    ribs = slab.stated.ribs
    whole = given("b", _WIDTH, 1.0, say("width"))
    if ribs is None or section.b_w == 1:
        return Shape(whole)
    width, spacing = rib_sizes(slab, axis)
    web = worked("b_alma", _WIDTH, width / spacing, say("web_width"))
    if not web.gives(section.b_w):
        web = found("b_alma", _WIDTH, section.b_w, say("web_with_head"))
    if section.b_f == section.b_w:
        return Shape(web)
    if section.b_f < 1:
        whole = found("b_f", _WIDTH, section.b_f, say("flange_width")).under(slab.clause("flange_overhang"))
    return Shape(whole, (web, slab.fact("flange", section.h_f)))


def _height(slab: SlabLines, section: Section) -> Line:
    return slab.h if section.h == slab.layout.h else slab.fact("flange", section.h)


@once
def gross_area(slab: SlabLines, section: Section, axis: Axis) -> Line:
    (b, web), h = shape_of(slab, section, axis), _height(slab, section)
    formula = web[0] * h + (b - web[0]) * web[1] if web else b * h
    return slab.worked_fact("A_c", formula, section.area)


@once
def _centroid(slab: SlabLines, section: Section, axis: Axis) -> Term:
    (b, web), h = shape_of(slab, section, axis), _height(slab, section)
    if web is None:
        return h / 2
    formula = (web[0] * h**2 + (b - web[0]) * web[1] ** 2) / (2 * gross_area(slab, section, axis))
    return worked("y_cg", "cm", formula, say("centroid"), section.centroid)


@once
def gross_inertia(slab: SlabLines, section: Section, axis: Axis) -> Line:
    (b, web), h = shape_of(slab, section, axis), _height(slab, section)
    formula = b * h**3 / 12
    if web:
        about_face = (web[0] * h**3 + (b - web[0]) * web[1] ** 3) / 3
        formula = about_face - gross_area(slab, section, axis) * _centroid(slab, section, axis) ** 2
    return slab.worked_fact("I_c", formula, section.inertia)


@once
def tension_fibre(slab: SlabLines, section: Section, place: Place) -> Line:
    """From the centroid to the face in tension."""
    axis = slab.layout.axis_of(place)
    formula = _centroid(slab, section, axis)
    if place in AXES and shape_of(slab, section, axis).web:
        formula = _height(slab, section) - formula
    return slab.worked_fact(
        "y_t", formula, section.h - section.centroid if place in AXES else section.centroid
    )


def _diameter(slab: SlabLines, value: float, which: str) -> Line:
    return (
        given(symbol_of("ø", which), "mm", value, say("diameter")) if which else slab.fact("diameter", value)
    )


@once
def depth_of_bars(slab: SlabLines, place: Place, which: str = "") -> Line:
    """The depth that the cover and the bars give."""
    reinforced, ribs = slab.reinforced, slab.stated.ribs
    used, symbol = depth_at(reinforced, place).of_bars, symbol_of("d", which)
    if ribs and not ribs.run_along(slab.layout.axis_of(place)):
        return worked(symbol, "cm", slab.fact("flange", ribs.flange) / 2, say("depth_in_flange"), used)
    cover, stirrups, outer, own, _ = layers_at(reinforced, place)
    formula = slab.h - slab.fact("cover" if place in AXES else "cover_top", cover)
    if stirrups:
        formula -= slab.fact("stirrup_diameter", stirrups)
    if outer:
        formula -= given("ø_ext", "mm", outer, say("outer_diameter"))
    bars = reinforced.steel(place)
    if bars is None:
        diameter = found("ø_adot", "mm", own, say("trial_diameter"))
    elif bars.is_area or own != bars.diameter:
        key = "assumed_diameter" if bars.is_area else "mean_diameter"
        diameter = found(symbol_of("ø", "m", which), "mm", own, say(key))
    else:
        diameter = _diameter(slab, own, which)
    return worked(symbol, "cm", formula - diameter / 2, say("depth"), used)


@once
def depth(slab: SlabLines, place: Place, which: str = "") -> Line:
    """The effective depth that the checks use."""
    used, of_bars = depth_at(slab.reinforced, place).used, depth_of_bars(slab, place, which)
    stated = slab.stated.d.get(place) or slab.stated.one_depth
    if of_bars.gives(used) or stated is None:
        return of_bars if which else slab.as_fact("d", of_bars)
    formula = least(slab.fact("d_stated", stated), slab.as_fact("d_bars", of_bars))
    if not formula.gives(used):
        return given(symbol_of("d", which), "cm", used, say("stated_depth"))
    line = worked(symbol_of("d", which), "cm", formula, say("stated_depth"), used)
    return line if which else slab.as_fact("d", line)


@once
def areas_of_sets(slab: SlabLines, bars: Bars, pitch: float | None, which: str) -> list[Term]:
    """The area of each set in a metre of width."""
    areas: list[Term] = []
    for number, each in enumerate(bars.sets, 1):
        own = which + (str(number) if len(bars.sets) > 1 else "")
        if each.stand_in_area:
            used = each.bar_area * each.per_metre(pitch)
            areas.append(given(symbol_of("A", "s", "inf", own), "cm2/m", used, say("stated_area")))
            continue
        bar = PI * _diameter(slab, each.diameter, own) ** 2
        if each.spacing is not None:
            spacing = given(symbol_of("s", own), "cm", each.spacing, say("spacing"))
            areas.append(bar / (4 * (spacing if own else slab.fact("spacing", each.spacing))))
        else:
            count = given(symbol_of("n", "b", own), "", each.count or 0, say("count"))
            areas.append(count * bar / (4 * given("s_nerv", "cm", pitch or 0.0, say("rib_spacing"))))
    return areas


def area_of(slab: SlabLines, bars: Bars, pitch: float | None, which: str = "") -> Line:
    """The steel of some bars in a metre of width."""
    meaning = say("steel", bars=bars.text) if bars.sets else say("no_steel")
    formula = total(areas_of_sets(slab, bars, pitch, which))
    line = worked(symbol_of("A", "s", which), "cm2/m", formula, meaning, bars.area(pitch))
    return line if which else slab.as_fact("As", line)


@once
def steel(slab: SlabLines, place: Place, which: str = "") -> Line:
    """The steel at a place."""
    return area_of(slab, slab.reinforced.steel(place) or Bars(), slab.reinforced.rib_spacing(place), which)


@once
def cracked(slab: SlabLines, section: Section, place: Place, names: tuple[str, str]) -> tuple[Line, Line]:
    """The neutral axis and the inertia in stage II, under the names of two facts."""
    As, d, ratio = steel(slab, place), depth(slab, place), slab.named("alpha_e", slab.reinforced.bare)
    x_used, inertia_used = section.cracked(As.value, d.value, ratio.value)
    if not x_used:
        return slab.fact(names[0], 0.0), slab.fact(names[1], 0.0)
    b, web = shape_of(slab, section, slab.layout.axis_of(place))
    if web and x_used > section.h_f:
        width, flange = web
        area = worked("A_II", "cm2/m", ratio * As + (b - width) * flange, say("cracked_area"))
        moment = worked("S_II", "cm3/m", ratio * As * d + (b - width) * flange**2 / 2, say("cracked_moment"))
        x = slab.worked_fact(names[0], (sqrt(area**2 + 2 * width * moment) - area) / width, x_used)
        concrete = (b * x**3 - (b - width) * (x - flange) ** 3) / 3
    else:
        x = slab.worked_fact(names[0], ratio * As / b * (sqrt(1 + 2 * b * d / (ratio * As)) - 1), x_used)
        concrete = b * x**3 / 3
    return x, slab.worked_fact(names[1], concrete + ratio * As * (d - x) ** 2, inertia_used)
