"""What a slab's method gives it on its own supports: by a closed form, or by a coefficient."""

from checker.assessment.working import loads
from checker.assessment.working.lines import Line, Term, found, largest, say, total, with_rest, worked
from checker.assessment.working.loads import SUFFIXES, symbol_of
from checker.assessment.working.slab_lines import SlabLines, once, reference_span, span
from checker.assessment.working.strips import Wanted, in_strip, under_uniform
from checker.model.terms import AXES, BAR_AXIS, EDGES, ENDS, OTHER_AXIS, Axis, Place, strip_axis
from checker.model.words import Message, Words, bars_name, edge_name
from checker.solver.combinations import Combination, wheel_cases
from checker.solver.methods.marcus import MIDSPAN_DEFLECTION, share_along_x
from checker.solver.methods.openings import has_only_exempt_openings
from checker.solver.methods.panel_alone import takes_centre_moments
from checker.solver.methods.table import METHODS
from checker.solver.panel import Panel

MOMENT = "kN.m/m"
# An effect is the moment at a place, or one of these: a deflection times EI.
DEFLECTIONS = {"deflection": "", "modal_deflection": "mod"}


def tag_of(effect: str) -> str:
    """The subscript that tells a place from the others: x1 is the first end of the bars along x."""
    if effect in EDGES:
        return f"{BAR_AXIS[effect]}{ENDS[BAR_AXIS[effect]].index(effect) + 1}"
    return DEFLECTIONS.get(effect, strip_axis(effect) or effect)


def effect_symbol(effect: str, name: Combination, stage: str) -> str:
    """The symbol of an effect at one stage of the calculation."""
    base = "(a·EI)" if effect in DEFLECTIONS else "M" if effect in AXES else "X"
    return symbol_of(base, tag_of(effect), stage, SUFFIXES[name])


def unit_of(effect: str) -> str:
    return "kN.m2" if effect in DEFLECTIONS else MOMENT


def effect_name(effect: str) -> Message:
    """What an effect is, in words."""
    if effect in DEFLECTIONS:
        return say(effect)
    if effect in AXES:
        return say("sagging", axis=effect)
    if strip_axis(effect):
        return say("strip_hogging", bars=bars_name(effect))
    return say("hogging", edge=edge_name(effect))


def is_by_strips(slab: SlabLines) -> bool:
    """Whether it was solved as strips a metre wide."""
    solution = slab.solved.solution
    is_modelled = solution.mesh is not None or METHODS[solution.method].rests_on_beams
    return slab.layout.spanning != "two-way" and not is_modelled


def is_pierced(slab: SlabLines) -> bool:
    """Whether its openings change its forces."""
    return not slab.layout.is_meshed and not has_only_exempt_openings(slab.solved.loaded)


def model_of(slab: SlabLines, effect: str) -> str:
    """The message that names the model behind an effect. Frames give only the spans' and strips' moments."""
    solution, stated = slab.solved.solution, slab.stated
    if solution.method == "frame" and (effect in AXES or strip_axis(effect)):
        return "by_frame_and_elements" if Message("flat.frames_and_mesh") in solution.notes else "by_frame"
    if solution.method == "grillage":
        return "by_grillage"
    return "by_elements_and_ribs" if slab.layout.is_meshed and not stated.bends_both_ways else "by_elements"


def source_of(slab: SlabLines, panel: Panel, name: Combination, effect: str = "") -> Words:
    """The theory or the model that a coefficient comes from, and what it allows for."""
    solved, layout = slab.solved, slab.layout
    method, case = solved.solution.method, solved.loaded.cases[name][0]
    if layout.is_meshed or (METHODS[method].rests_on_beams and panel == layout.panel):
        source = say(model_of(slab, effect))
    else:
        ratio = max(panel.lx, panel.ly) / min(panel.lx, panel.ly)
        fixed = [edge_name(edge) for edge in EDGES if panel.supports.at(edge) == "fixed"]
        edges = say("fixed_edges", edges=fixed) if fixed else say("no_fixed_edge")
        key = "by_plate_centre" if takes_centre_moments(solved.loaded) else "by_plate"
        source = say(key, ratio=round(ratio, 3), poisson=float(panel.poisson), edges=edges)
        if method in ("marcus", "grid") and layout.spanning == "two-way":
            source = say("by_formula_and_plate", method=Message(f"terms.method_{method}"), plate=source)
    if case.forces or any(line.force or line.moment for line in case.lines):
        source = say("with_placed_loads", source=source)
    if (
        name == "full"
        and slab.norm.facts.optional("wheel_load")
        and (layout.is_meshed or wheel_cases(layout, slab.norm))
    ):
        source = say("with_wheel", source=source, load=float(slab.norm.facts["wheel_load"]))
    return say("with_openings", source=source) if is_pierced(slab) else source


def by_coefficient(slab: SlabLines, effect: str, load: Term, used: float, which: str, source: Words) -> Term:
    """An effect in the form of the printed tables, with the coefficient that gives the program's figure."""
    length = reference_span(slab)
    letter, power, divisor = ("α", 4, 1200) if effect in DEFLECTIONS else ("μ", 2, 100)
    unit_effect = load.value * length.value**power / divisor
    meaning = say("deflection_coefficient" if effect in DEFLECTIONS else "coefficient", source=source)
    if not unit_effect:
        return found(symbol_of("Δ", tag_of(effect), which), unit_of(effect), used, source)
    coefficient = found(symbol_of(letter, tag_of(effect), which), "", used / unit_effect, meaning)
    return coefficient * load * length**power / divisor


def on_panel(slab: SlabLines, name: Combination, effect: str, panel: Panel, used: float, stage: str) -> Line:
    """An effect on a lone panel, which is the slab's own or the same with hinges."""
    symbol, unit = effect_symbol(effect, name, stage), unit_of(effect)
    is_own = panel == slab.layout.panel
    meaning = say("of_panel" if is_own else "of_hinged", what=effect_name(effect))
    if slab.layout.is_meshed or METHODS[slab.solved.solution.method].solves_whole_floor:
        meaning = effect_name(effect) if is_own else meaning
    elif is_own and effect not in DEFLECTIONS and (key := _by_named_method(slab, panel)):
        meaning = say(key, what=effect_name(effect))
    if not used:
        support = slab.layout.supports.get(effect, "fixed")
        return found(
            symbol,
            unit,
            0.0,
            say("none_fixed" if support == "fixed" else f"none_{support}", what=effect_name(effect)),
        )
    formula = _closed_form(slab, name, effect, panel, "" if is_own else stage)
    if formula and is_pierced(slab):
        # These formulas take walls and other placed loads as smeared, or leave them out.
        is_exact = is_by_strips(slab) and slab.solved.solution.method != "coefficients"
        is_placed = slab.solved.loaded.cases[name][0].forces and not is_exact
        cause = say("added_by_openings_and_loads" if is_placed else "added_by_openings")
        formula = with_rest(formula, used, f"Δ{symbol}", unit, cause)
    elif formula and slab.solved.solution.method == "coefficients":
        formula = with_rest(formula, used, f"Δ{symbol}", unit, say("added_by_areas"))
    if formula and formula.gives(used):
        return worked(symbol, unit, formula, meaning, used)
    which = ",".join(filter(None, ("" if is_own else stage, SUFFIXES[name])))
    source = source_of(slab, panel, name, effect)
    if formula and is_by_strips(slab):
        source = say("by_beam")
    formula = by_coefficient(slab, effect, loads.smeared(slab, name), used, which, source)
    return worked(symbol, unit, formula, meaning, used)


def _by_named_method(slab: SlabLines, panel: Panel) -> str | None:
    """The message that names the formulas which gave its moments, where no coefficient's meaning does."""
    method = slab.solved.solution.method
    if method == "coefficients":
        return "of_row"
    if slab.layout.spanning != "two-way" or "free" in panel.supports:
        return None
    return {"marcus": "of_marcus", "grid": "of_grid"}.get(method)


def _closed_form(slab: SlabLines, name: Combination, effect: str, panel: Panel, stage: str) -> Term | None:
    method, axis = slab.solved.solution.method, slab.layout.main_axis
    if is_by_strips(slab):
        if effect == "modal_deflection":
            load = loads.smeared(slab, name)
            return under_uniform(load, span(slab, axis), panel.supports.ends(axis), Wanted("deflection"))
        if effect == "deflection" or BAR_AXIS[effect] == axis:
            if method == "coefficients" and effect != "deflection" and not stage:
                return _by_row_coefficients(slab, name, effect)
            which = ",".join(filter(None, (tag_of(effect) or "a", stage)))
            return in_strip(slab, name, panel.supports.ends(axis), _wanted(effect), which)
        return _under_side_railing(slab, name, effect)
    if method in ("marcus", "grid") and "free" not in panel.supports and effect not in DEFLECTIONS:
        return _by_crossing_strips(slab, name, effect, panel, stage)
    return None


def _wanted(effect: str) -> Wanted:
    if effect in EDGES:
        return Wanted("hogging", ENDS[BAR_AXIS[effect]].index(effect))
    return Wanted("sagging" if effect in AXES else "deflection")


def _under_side_railing(slab: SlabLines, name: Combination, place: Place) -> Term | None:
    lines = [
        line for line in slab.solved.loaded.cases[name][0].lines if line.edge == place and line.moment > 0
    ]
    return total(loads.edge_moment(slab, name, place, line.moment) for line in lines) if lines else None


def _by_row_coefficients(slab: SlabLines, name: Combination, place: Place) -> Term | None:
    axis = slab.layout.main_axis
    load, length = loads.uniform(slab, name), span(slab, axis)
    is_end_span = "simple" in slab.layout.panel.supports.ends(axis)
    if place == axis:
        meaning = say("k_end_span" if is_end_span else "k_inner_span")
        return load * length**2 / slab.prescribed("k_span", "k_vão", "", meaning, is_end_span)
    if place not in slab.solved.moments.behind:
        return None
    other, tag = slab.solved.moments.behind[place][0].slab, tag_of(place)
    its_id, its_end = other.layout.slab.id, "simple" in other.layout.panel.supports.ends(axis)
    its_load = found(
        symbol_of("p", tag, "adj", SUFFIXES[name]),
        "kN/m2",
        other.cases[name][0].uniform,
        say("their_load", other=its_id),
    )
    its_span = found(f"l_{tag},adj", "m", other.layout.span, say("their_span", other=its_id))
    k = slab.prescribed(
        "k_support", f"k_{tag}", "", say("k_support"), is_end_span and its_end, is_end_span or its_end
    )
    return largest(load, its_load) * ((length + its_span) / 2) ** 2 / k


@once
def _load_share(slab: SlabLines, axis: Axis, panel: Panel, stage: str) -> Line:
    """The part of the load that the strips along an axis carry."""
    symbol, meaning = symbol_of("k", axis, stage), say("load_share", axis=axis)
    if axis == "y":
        return worked(symbol, "", 1 - _load_share(slab, "x", panel, stage), meaning)
    inertias = [slab.solved.loaded.sections[each].inertia for each in AXES]
    if slab.solved.solution.method == "marcus" or inertias[0] == inertias[1]:
        inertias = [1.0, 1.0]
    sags = []
    for each, inertia in zip(AXES, inertias, strict=True):
        sag = MIDSPAN_DEFLECTION[panel.supports.ends(each).count("fixed")] * span(slab, each) ** 4
        sags.append(
            sag
            if inertia == 1
            else sag / found(f"I_{each}", "cm4/m", inertia, say("inertia_along", axis=each))
        )
    used = share_along_x(panel, (inertias[0], inertias[1]))
    return worked(symbol, "", sags[1] / (sags[0] + sags[1]), meaning, used)


def _by_crossing_strips(
    slab: SlabLines, name: Combination, place: Place, panel: Panel, stage: str
) -> Term | None:
    axis = BAR_AXIS[place]
    share, length, ends = _load_share(slab, axis, panel, stage), span(slab, axis), panel.supports.ends(axis)
    load = share * loads.smeared(slab, name)
    if slab.solved.solution.method == "marcus" and place in AXES:
        of_unit_load = under_uniform(share, length, ends, Wanted("sagging"))
        assert of_unit_load is not None
        formula = 1 - 20 / (3 * span(slab, OTHER_AXIS[axis]) ** 2) * of_unit_load
        relief = worked(symbol_of("ν", axis, stage), "", formula, say("marcus_relief"))
        load = relief * share * loads.smeared(slab, name)
    return under_uniform(load, length, ends, _wanted(place))
