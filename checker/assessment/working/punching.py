"""The forces and the section on a contour round a column or a point load."""

from collections.abc import Sequence

from checker.assessment.facts.of_slab import main_place
from checker.assessment.punching.columns import steel_at
from checker.assessment.working import loads, sections
from checker.assessment.working.lines import PI, Line, Term, agree, found, given, say, sqrt, with_rest, worked
from checker.assessment.working.panels import model_of
from checker.assessment.working.slab_lines import SlabLines, load_factor
from checker.model.members import Column
from checker.model.terms import AXES, OTHER_AXIS, Place, column_place
from checker.solver.strip_forces import ColumnLoad, ColumnLoads


def contour_fact(slab: SlabLines, column: str | None, name: str, used: float) -> Line | None:
    """A fact of a contour. With no column, it lies round a load."""
    match name:
        case "F_Sd":
            return _force(slab, column, used)
        case "M_Sd1" | "M_Sd2" if used:
            return _moment(slab, column, name, used)
        case "p_inside" if used:
            whole = slab.named("gamma_f") * (loads.permanent(slab) + loads.live(slab))
            lasting = slab.named("gamma_f") * loads.permanent(slab)
            return slab.worked_fact(name, whole if whole.gives(used) else lasting, used)
        case "As_collapse_each_way":
            return _collapse_steel(slab, column, used)
        case "d_punching" | "d_slab" | "d_capital" | "rho_punching":
            return _section(slab, column, name, used)
    return None


def _column(slab: SlabLines, name: str | None) -> Column | None:
    return next(
        (each for each in slab.layout.plan.floors[slab.stated.floor].columns if each.id == name), None
    )


def _column_loads(slab: SlabLines, name: str) -> ColumnLoads | None:
    mesh = slab.solved.solution.mesh
    return mesh.columns.get(name) if mesh else None


def _moment(slab: SlabLines, name: str | None, fact: str, used: float) -> Line:
    factor, column, key = load_factor(slab), _column(slab, name), "load_moment"
    if column:
        stated, ours = column.forces, _column_loads(slab, column.id)
        if stated and any(agree(abs(each), abs(used)) for each in (stated.M_x, stated.M_y)):
            return slab.as_fact(fact, found("", "", used, say("stated_moment")))
        modelled = [each for load in (ours.for_punching if ours else ()) for each in (load.M_x, load.M_y)]
        if not any(agree(factor.value * abs(each), abs(used)) for each in modelled):
            return slab.as_fact(fact, found("", "", used, say("contour_moment")))
        key = "column_moment"
    moment = found(f"M_Sk{fact[-1]}", "kN.m", used / factor.value, say(key))
    return slab.worked_fact(fact, factor * moment, used)


def _collapse_steel(slab: SlabLines, name: str | None, used: float) -> Line | None:
    column = _column(slab, name)
    bars = steel_at(slab.reinforced, column).collapse if column else None
    if bars is None or bars.is_area or len(bars.sets) != 1:
        return None
    count, diameter = (
        slab.fact("collapse_count", bars.sets[0].count or 0),
        slab.fact("collapse_diameter", bars.diameter),
    )
    return slab.worked_fact("As_collapse_each_way", count * PI * diameter**2 / 4, used)


def _force(slab: SlabLines, name: str | None, used: float) -> Line:
    factor, column = load_factor(slab), _column(slab, name)
    if column is None:
        force = given("F_Sk", "kN", used / factor.value, say("punching_load"))
        return slab.worked_fact("F_Sd", factor * force, used)
    if column.forces and agree(column.forces.F, used):
        return slab.as_fact("F_Sd", found("", "", used, say("stated_force")))
    ours = _column_loads(slab, column.id)

    def is_among(arrangements: Sequence[ColumnLoad]) -> bool:
        return any(agree(factor.value * abs(each.F), used) for each in arrangements)

    if ours is None or not is_among(ours.for_punching):
        return slab.as_fact("F_Sd", found("", "", used, say("group_force")))
    is_by_frames = slab.solved.solution.method == "frame" and not is_among(ours.heavier_by_mesh)
    source = say(model_of(slab, "x") if is_by_frames else "by_elements")
    if is_among(ours.with_gamma_n) and not is_among(ours.arrangements):
        source = say("with_overhang_gamma_n", source=source)
    load = loads.smeared(slab, "full")
    area = found("A_inf", "m2", used / factor.value / load.value, say("column_area", source=source))
    force = worked("F_Sk", "kN", load * area, say("column_force", column=column.id))
    return slab.worked_fact("F_Sd", factor * force, used)


def _layers(slab: SlabLines, column: str | None) -> dict[str, Place]:
    """The two places whose bars cross a contour, by their direction."""
    layout = slab.layout
    if column:
        return {axis: column_place(column, axis) for axis in AXES}
    return {layout.main_axis: main_place(layout), OTHER_AXIS[layout.main_axis]: OTHER_AXIS[layout.main_axis]}


def _section(slab: SlabLines, column: str | None, name: str, used: float) -> Line | None:
    places, ribs = _layers(slab, column), slab.stated.ribs
    formula: Term
    if ribs and column is None:
        formula = slab.fact("flange", ribs.flange) / 2
        if name == "rho_punching":
            bars = slab.reinforced.bars[slab.reinforced.flange_spot]
            formula = (
                sections.area_of(slab, bars, slab.reinforced.rib_spacing(slab.layout.main_axis), "f")
                / formula
            )
        return slab.worked_fact(name, formula, used)
    if any(place not in slab.reinforced.bars for place in places.values()):
        return None
    depth = sections.depth_of_bars if column else sections.depth
    first, second = (depth(slab, place, axis) for axis, place in places.items())
    mean = formula = (first + second) / 2
    if capital := _capital_depth(slab, column):
        formula = mean + capital - slab.h
    if name != "rho_punching":
        formula = formula if formula.gives(used) else with_rest(mean, used, "Δd", "cm", say("depth_change"))
        return slab.worked_fact(name, formula, used)
    one, other = (sections.steel(slab, place, axis) for axis, place in places.items())
    ratio = sqrt(one / first * (other / second))
    if ratio.value and not ratio.gives(used):
        in_capital = ratio * mean / formula
        ratio = (
            in_capital
            if in_capital.gives(used)
            else ratio * found("k_ρ", "", used / ratio.value, say("ratio_change"))
        )
    return slab.worked_fact(name, ratio, used)


def _capital_depth(slab: SlabLines, name: str | None) -> Line | None:
    column = _column(slab, name)
    return (
        given("h_cap", "cm", column.capital.depth, say("capital_depth"))
        if column and column.capital
        else None
    )
