"""A judged slab as a result: its values in the units that reports use."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from checker.assessment.assumptions import assumptions_of
from checker.assessment.doubts import doubt_findings, unknown_part_finding
from checker.assessment.facts.of_slab import method_used
from checker.assessment.facts.of_strips import strip_of
from checker.assessment.facts.subjects import Subjects
from checker.assessment.fire_rating import fire_rating
from checker.assessment.least_steel import least_steel
from checker.assessment.origin import Origin
from checker.assessment.reinforced_slab import DETAILS, ReinforcedSlab
from checker.assessment.steel_needs import SteelNeeds
from checker.assessment.strength import grade_of, materials_of
from checker.language import Facts
from checker.model.bars import Bars
from checker.model.design import Slab
from checker.model.errors import Missing
from checker.model.result import UNITS, PlaceResult, SlabResult, Values, verdict_of
from checker.model.terms import AXES, BAR_AXIS, EDGES, PLACES, Axis, Place, strip_axis
from checker.model.units import in_unit
from checker.solver.forces import Solved
from checker.solver.methods.plate import plate_centre
from checker.solver.systems import system_of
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
    reinforced: ReinforcedSlab, subjects: Subjects, read: frozenset[str], strict: bool, h_designed: bool
) -> SlabResult:
    """The result of a judged slab. `read` holds the facts that the book's rules use."""
    assumptions = assumptions_of(reinforced, read)
    layout, loads, solved = reinforced.layout, reinforced.analysis.loads, reinforced.solved
    bars, edges = dict(subjects["bars"]), dict(subjects["edge"])
    slab_facts = subjects["slab"][0].facts
    values = _read(slab_facts, _OF_SLAB)
    if layout.is_meshed:
        values["lx"], values["ly"] = layout.size
    if solved:
        values.update(
            gamma_n=solved.moments.gamma_n,
            pd=solved.moments.factor * (solved.loads.g + solved.loads.q),
            collapse_load=_collapse_load(reinforced, slab_facts, bars),
        )
    details: dict[str, PlaceResult] = {
        detail: PlaceResult("extra", reinforced.bars[detail], detail in reinforced.open, {})
        for detail in DETAILS
        if detail in reinforced.bars
    }
    findings = [*doubt_findings(reinforced.slab), *reinforced.findings]
    if reinforced.slab.has_unknown_parts and verdict_of(findings, strict) == "pass":
        findings.insert(0, unknown_part_finding(reinforced.slab))
    verdict = verdict_of(findings, strict)
    fire = reinforced.slab.fire
    if verdict == "pass" and fire and "fire" not in read:
        verdict = "incomplete"
    walls = loads.walls if loads else []
    widths = solved.solution.b_w if solved else {}
    needs = SteelNeeds(reinforced) if solved else None
    result = SlabResult(
        id=reinforced.slab.id,
        slab=_as_built(reinforced),
        h_designed=h_designed,
        verdict=verdict,
        spanning=layout.spanning,
        main_axis=layout.main_axis,
        method=method_used(reinforced.analysis),
        edges=dict(layout.supports),
        neighbours=layout.neighbours,
        outline=layout.outline,
        values=_in_units(values),
        places={place: _place(reinforced, place, bars, edges.get(place), needs) for place in layout.places},
        details=details,
        walls=[replace(wall, b_w=widths.get(number)) for number, wall in enumerate(walls)],
        loads=loads.items if loads else [],
        assumptions=assumptions,
        findings=findings,
        moments=solved.solution.diagram if solved else None,
        working=Origin(reinforced, None).slab_working if solved else None,
        weight_over=partial(_weight_over, reinforced) if solved else None,
        continuous_share=solved.loaded.norm.value("continuous_share") if solved else None,
    )
    if fire:
        result.values.update(fire=fire, fire_rating=fire_rating(reinforced.book, subjects))
    if layout.is_meshed or layout.slab.stands_on_columns:
        # Imported here so that the usual check starts quickly.
        from checker.assessment.column_results import column_results

        result.columns, notes = column_results(reinforced, slab_facts)
        result.assumptions += notes
    return result


def _weight_over(reinforced: ReinforcedSlab, other: Slab) -> float:
    layout, norm, ribs = reinforced.layout, reinforced.analysis.norm, other.ribs
    if isinstance(other.h, str):
        return 0.0
    if ribs and layout.slab.ribs and (not ribs.filler or "filler" in ribs.unstated):
        # A filler that is only now named was there before.
        ribs = ribs.model_copy(update={"filler": layout.slab.ribs.filler})
    slab = layout.slab.model_copy(update={"h": other.h, "kind": other.kind, "ribs": ribs})
    try:
        before = system_of(slab).own_weight(replace(layout, slab=slab, h=other.h), norm)
        return system_of(layout.slab).own_weight(layout, norm) - before
    except Missing:
        return 0.0


def _as_built(reinforced: ReinforcedSlab) -> Slab:
    """The slab with the precamber that was chosen for it."""
    if reinforced.slab.precamber != "auto":
        return reinforced.slab
    return reinforced.slab.model_copy(update={"precamber": reinforced.known["precamber"]})


def _read(facts: Facts, names: Mapping[str, str]) -> Values:
    return {key: facts.optional(name) for key, name in names.items()}


def _in_units(values: Values) -> Values:
    return {key: None if value is None else in_unit(value, UNITS[key]) for key, value in values.items()}


def _place(
    reinforced: ReinforcedSlab,
    place: Place,
    all_bars: Mapping[str | None, Facts],
    edge: Facts | None,
    needs: SteelNeeds | None,
) -> PlaceResult:
    role, bars, values = reinforced.roles.get(place), all_bars.get(place), Values()
    if edge is not None and edge["edge_support"] == "free":
        edge = None
    if solved := reinforced.solved:
        values.update(
            Mk_panel=solved.solution.moment("full", place),
            Mk=solved.moments.characteristic["full"][place],
            Md=solved.moments.design[place],
        )
        if place in AXES:
            values.update(_span_moments(solved, BAR_AXIS[place]))
        if strip_axis(place):
            values["strip_width"] = strip_of(solved, place).width
        if bars is not None:
            values.update(_read(bars, _OF_BARS), As_req=bars.optional("As_req"))
            if place not in reinforced.bars and values["As_min"] is None:
                values["As_min"] = least_steel(reinforced, place, all_bars)
            if role == "main" and "w_k" in reinforced.book.definitions:
                values["crack_width"] = _crack_width(bars)
        if edge is not None:
            values.update(_read(edge, _OF_EDGE))
        if edge is not None and place in solved.layout.edges:
            number = solved.layout.edges.index(place)
            total, permanent = solved.moments.reactions[number], solved.moments.permanent_reactions[number]
            values.update(reaction=total, reaction_g=permanent, reaction_q=total - permanent)
        values.update(_by_rib(solved, place, values, edge))
        if reinforced.slab.has_joists and reinforced.in_rib(place):
            values["As_added_rib"] = _added_steel(reinforced, place, values.get("As_req_rib"))
    stated = reinforced.bars.get(place)
    ribs, truss = reinforced.slab.ribs, ""
    if ribs and ribs.truss and reinforced.in_rib(place) and "truss" not in ribs.unstated:
        truss = ribs.truss.name
    designed = stated is not None and place in reinforced.open
    return PlaceResult(
        role,
        stated,
        designed,
        _in_units(values),
        truss,
        joists=reinforced.joists_at(place),
        needs=partial(needs.at, place) if needs else None,
    )


def _crack_width(bars: Facts) -> float | None:
    """The wider of the cracks at the bars and at a truss's wires."""
    width: float | None = bars.optional("w_k")
    return width and max(width, bars.optional("w_k_wires") or 0.0)


def _added_steel(reinforced: ReinforcedSlab, place: Place, needed: float | None) -> float | None:
    """What each joist needs in bending besides its truss, in the steel of its added bars."""
    ribs = reinforced.slab.ribs
    if ribs is None or needed is None:
        return None
    if ribs.truss is None:
        return needed / ribs.joists
    wires, grade = Bars((ribs.truss.wires,)), grade_of(reinforced, reinforced.bars.get(place))
    stronger = materials_of(reinforced, grade_of(reinforced, wires)).fyd / materials_of(reinforced, grade).fyd
    return max(0.0, needed / ribs.joists - wires.area(1.0) * stronger)


def _span_moments(solved: Solved, axis: Axis) -> Values:
    panel, case = solved.layout.panel, solved.loaded.cases["full"][0]
    values = Values()
    by_plate = solved.solution.method == "plate" and solved.layout.spanning == "two-way"
    if by_plate and not case.forces and not case.lines:
        values["Mk_centre"] = max(0.0, plate_centre(panel, case.loading(panel))[AXES.index(axis)])
    if pattern := solved.moments.pattern.get(axis):
        values["Mk_pattern"] = pattern
    return values


def _by_rib(solved: Solved, place: Place, values: Values, edge: Facts | None) -> Values:
    layout = solved.layout
    ribs, axis = layout.slab.ribs, layout.axis_of(place)
    if ribs is None or not ribs.run_along(axis):
        return {}
    pitch, by_rib = ribs.spacing_along(axis), Values()
    for key in values.keys() & {"Mk", "As", "As_req", "As_min"}:
        value = values[key]
        by_rib[f"{key}_rib"] = None if value is None else value * pitch
    if strip_axis(place):
        return dict(sorted(by_rib.items()))
    shears = dict(zip(layout.edges, solved.moments.shears, strict=True))
    by_rib["Vk_rib"] = pitch * max(
        (shears[end] for end in shears if place in (end, layout.shear_axis(end))), default=0.0
    )
    if edge is not None:
        by_rib.update(_read(edge, _OF_RIB_EDGE))
    return dict(sorted(by_rib.items()))


def _collapse_load(
    reinforced: ReinforcedSlab, facts: Facts, bars: Mapping[str | None, Facts]
) -> float | None:
    """The uniform load that forms a mechanism, from the design resistances."""
    slab, panel, loads = reinforced.slab, reinforced.layout.panel, reinforced.analysis.loads
    if (
        loads
        and not loads.concentrated
        and not loads.railings
        and (load := facts.optional("p_collapse")) is not None
    ):
        return float(load)
    if slab.ribs or slab.cutout or slab.openings or reinforced.layout.is_meshed:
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
