"""A judged slab as a result: its values in the units that reports use."""

from collections.abc import Mapping
from dataclasses import replace

from checker.assessment.judging import Subjects
from checker.assessment.reinforced_slab import DETAILS, ReinforcedSlab
from checker.language import Facts
from checker.model.result import UNITS, PlaceResult, SlabResult, Values, verdict_of
from checker.model.terms import AXES, BAR_AXIS, EDGES, PLACES, Place
from checker.model.units import in_unit
from checker.model.words import Words
from checker.solver.methods.plate import plate_centre
from checker.solver.yield_line import collapse_load

# The key of each value in a result, and the fact or named value that gives it.
_OF_SLAB = {
    "lx": "lx",
    "ly": "ly",
    "h": "h",
    "cover": "cover",
    "fck": "fck",
    "g": "g",
    "q": "q",
    "deflection_immediate": "a_immediate",
    "deflection_total": "a_total",
    "deflection_live": "a_live",
    "Mr": "M_r",
    "Ma": "M_quasi",
    "I_II": "I_cracked",
    "frequency": "f_n",
    "d_slenderness": "d_slenderness",
    "d_estimate": "d_estimate",
}
_OF_BARS = {"d": "d", "As": "As", "As_min": "As_min", "MRd": "MRd"}
_OF_EDGE = {"VSd": "VSd", "VRd1": "VRd1"}
_OF_RIB_EDGE = {"Asw_req": "Asw_req", "Asw_min": "Asw_min"}


def slab_result(
    reinforced: ReinforcedSlab, subjects: Subjects, assumptions: list[Words], strict: bool
) -> SlabResult:
    analysis, layout = reinforced.analysis, reinforced.layout
    solution, loads = analysis.solution, analysis.loads
    bars = dict(subjects["bars"])
    edges = dict(subjects["edge"])
    values = _read(subjects["slab"][0].facts, _OF_SLAB)
    if analysis.moments and loads:
        values.update(
            gamma_n=analysis.moments.gamma_n,
            pd=analysis.moments.factor * (loads.g + loads.q),
            collapse_load=_collapse_load(reinforced, bars),
        )
    places = {place: _place(reinforced, place, bars.get(place), edges.get(place)) for place in PLACES}
    widths = solution.b_w if solution else {}
    return SlabResult(
        reinforced.slab.id,
        reinforced.slab,
        verdict_of(reinforced.findings, strict),
        layout.spanning,
        layout.main_axis,
        solution.method if solution else reinforced.slab.method or "plate",
        {edge: layout.panel.supports.at(edge) for edge in EDGES},
        layout.neighbours,
        layout.size,
        _in_units(values),
        places,
        {
            detail: PlaceResult("extra", reinforced.bars[detail], detail in reinforced.open, {})
            for detail in DETAILS
            if detail in reinforced.bars
        },
        [replace(wall, b_w=widths.get(index)) for index, wall in enumerate(loads.walls if loads else ())],
        loads.items if loads else [],
        assumptions,
        reinforced.findings,
        solution.diagram if solution else None,
    )


def _read(facts: Facts, names: Mapping[str, str]) -> Values:
    return {key: facts.optional(name) for key, name in names.items()}


def _in_units(values: Values) -> Values:
    return {key: None if value is None else in_unit(value, UNITS[key]) for key, value in values.items()}


def _place(reinforced: ReinforcedSlab, place: Place, bars: Facts | None, edge: Facts | None) -> PlaceResult:
    analysis, role = reinforced.analysis, reinforced.roles.get(place)
    solution, moments, values = analysis.solution, analysis.moments, Values()
    if solution and moments:
        values.update(
            Mk_panel=solution.panel["full"].at(place),
            Mk=moments.characteristic["full"][place],
            Md=moments.design[place],
        )
        if place in AXES:
            values.update(_span_moments(reinforced, place))
        if bars is not None:
            values.update(_read(bars, _OF_BARS), As_req=bars.optional("As_req"))
            if role == "main" and "w_k" in reinforced.book.definitions:
                values["crack_width"] = bars.optional("w_k")
        if edge is not None and edge["edge_support"] != "free":
            index = EDGES.index(place)
            total, permanent = solution.reactions[index], solution.permanent_reactions[index]
            values.update(
                _read(edge, _OF_EDGE), reaction=total, reaction_g=permanent, reaction_q=total - permanent
            )
        values.update(_by_rib(reinforced, place, values, edge))
    stated = reinforced.bars.get(place)
    return PlaceResult(role, stated, stated is not None and place in reinforced.open, _in_units(values))


def _span_moments(reinforced: ReinforcedSlab, place: Place) -> Values:
    analysis, panel, values = reinforced.analysis, reinforced.layout.panel, Values()
    assert analysis.loaded is not None
    assert analysis.moments is not None
    case = analysis.loaded.cases["full"][0]
    by_plate = reinforced.known["method"] == "plate" and reinforced.layout.spanning == "two-way"
    if by_plate and not case.forces and not case.lines:
        values["Mk_centre"] = max(0.0, plate_centre(panel, case.loading(panel))[AXES.index(place)])
    if pattern := analysis.moments.pattern.get(BAR_AXIS[place]):
        values["Mk_pattern"] = pattern
    return values


def _by_rib(reinforced: ReinforcedSlab, place: Place, values: Values, edge: Facts | None) -> Values:
    ribs, solution = reinforced.slab.ribs, reinforced.analysis.solution
    if ribs is None or solution is None or not ribs.run_along(BAR_AXIS[place]):
        return {}
    pitch, by_rib = ribs.spacing_along(BAR_AXIS[place]), Values()
    for key in values.keys() & {"Mk", "As", "As_req", "As_min"}:
        value = values[key]
        by_rib[f"{key}_rib"] = None if value is None else value * pitch
    shears = [
        shear for end, shear in zip(EDGES, solution.shears, strict=True) if place in (end, BAR_AXIS[end])
    ]
    by_rib["Vk_rib"] = max(shears) * pitch
    if edge is not None and edge["edge_support"] != "free":
        by_rib.update(_read(edge, _OF_RIB_EDGE))
    return dict(sorted(by_rib.items()))


def _collapse_load(reinforced: ReinforcedSlab, bars: Mapping[str | None, Facts]) -> float | None:
    """By yield lines, from the design resistances. Only a plain solid rectangle has such a pattern."""
    slab, panel = reinforced.slab, reinforced.layout.panel
    if slab.ribs or slab.cutout or slab.openings:
        return None
    capacities = []
    for place in PLACES:
        resists = place in bars and (place in AXES or panel.supports[EDGES.index(place)] == "fixed")
        capacity = bars[place].optional("MRd") if resists else 0.0
        if capacity is None and reinforced.roles[place] == "main":
            return None
        capacities.append(capacity or 0.0)
    x, y, west, east, south, north = capacities
    return collapse_load(panel, (x, y), (west, east, south, north))
