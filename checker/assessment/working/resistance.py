"""A section at the ultimate limit state: what its bars resist, and the steel that its moment needs."""

from typing import NamedTuple

from checker.assessment.strength import (
    as_bent,
    grade_of,
    gross_section,
    materials_of,
    sizing_depth,
    steels_of,
)
from checker.assessment.working import moments
from checker.assessment.working.lines import Line, Term, found, say, sqrt, total, worked
from checker.assessment.working.loads import symbol_of
from checker.assessment.working.panels import MOMENT
from checker.assessment.working.sections import Shape, area_of, areas_of_sets, depth, shape_of
from checker.assessment.working.slab_lines import SlabLines, once
from checker.model.bars import Bars
from checker.model.terms import Axis, Place, Steel
from checker.solver.sections import Section


class Laid(NamedTuple):
    """Some bars, the spacing of their ribs, and the subscript that tells them from a place's own."""

    bars: Bars
    pitch: float | None
    which: str = ""


class Resistance(NamedTuple):
    """The neutral axis, the lever arm and the design moment that is resisted."""

    x: Line
    z: Line
    MRd: Line


class _Materials(NamedTuple):
    """The pack's values for the concrete and one steel."""

    stress: Line
    share: Line
    fyd: Line
    eps_cu: Line
    eps_yd: Line

    def elastic_stress(self, x: Term, d: Term) -> Term:
        """The stress in steel that does not yield."""
        return self.fyd * self.eps_cu * (d - x) / (self.eps_yd * x)


@once
def _materials(slab: SlabLines, grade: Steel) -> _Materials:
    facts = slab.reinforced.book.facts("bars", {"grade": grade}, slab.reinforced.bare)
    return _Materials(
        *(slab.named(name, facts) for name in ("sigma_cd", "lambda_c", "f_yd", "eps_cu", "eps_yd"))
    )


def _grade_at(slab: SlabLines, place: Place) -> Steel:
    return grade_of(slab.reinforced, slab.reinforced.bars.get(place))


def _in_overhangs(materials: _Materials, shape: Shape, x: float) -> Line | None:
    """The force in a T's overhangs, if the block reaches past them."""
    if shape.web is None or materials.share.value * x <= shape.web[1].value:
        return None
    web, flange = shape.web
    return worked("R_cf", "kN/m", materials.stress * (shape.b - web) * flange, say("flange_force"))


def _in_several_steels(slab: SlabLines, laid: Laid, x: float, d: float) -> Term:
    """The force in bars of several steels, each at the stress that its strain gives."""
    forces = []
    for number, (bars, area) in enumerate(zip(laid.bars.sets, areas_of_sets(slab, *laid), strict=True), 1):
        grade, symbol = bars.steel or slab.stated.grade, f"σ_sd,{number}"
        materials = materials_of(slab.reinforced, grade)
        used = materials.steel_stress(x, d)
        stress = found(symbol, "MPa", used, say("elastic", grade=grade))
        if used == materials.fyd:
            stress = _yield_stress(slab, grade, str(number), used)
        forces.append(worked(f"A_s,{number}", "cm2/m", area, say("steel", bars=bars.text)) * stress)
    return total(forces)


def _yield_stress(slab: SlabLines, grade: Steel, which: str, used: float) -> Line:
    symbol, meaning = f"σ_sd,{which}", say("yielding", grade=grade)
    # An edition of a user's own may come by its design strength another way.
    if {"f_yk", "gamma_s"} <= slab.names.definitions.keys():
        strength = slab.prescribed("f_yk", f"f_yk,{which}", "MPa", say("yield_stress", grade=grade), grade)
        if (formula := strength / slab.named("gamma_s")).gives(used):
            return worked(symbol, "MPa", formula, meaning, used)
    return found(symbol, "MPa", used, meaning).under(slab.clause("f_yd"))


@once
def resistance(
    slab: SlabLines, section: Section, axis: Axis, laid: Laid, d: Line, which: str = ""
) -> Resistance:
    """What some bars resist in a section. `which` tells it from the section of the place."""
    steels, shape = steels_of(slab.reinforced, laid.bars, laid.pitch), shape_of(slab, section, axis)
    (used, x_used), As = section.joint_resistance(steels, d.value), area_of(slab, *laid)

    def named(fact: str, line: Line) -> Line:
        return line if which else slab.as_fact(fact, line)

    x_symbol, force_symbol = symbol_of("x", which), symbol_of("R", "sd", which)
    if not used:
        nothing = found(x_symbol, "cm", 0.0, say("no_resistance")).following(As)
        return Resistance(named("x_u", nothing), nothing, slab.as_fact("MRd", nothing))
    grade = grade_of(slab.reinforced, laid.bars)
    materials = _materials(slab, grade)
    wings = _in_overhangs(materials, shape, x_used)
    block = materials.share * materials.stress * (shape.web[0] if wings and shape.web else shape.b)
    meaning = say("axis_in_web" if wings else "axis_in_flange" if shape.web else "axis")
    if len(steels) == 1 and (in_steel := steels[0][1].steel_stress(x_used, d.value)) < steels[0][1].fyd:
        formula = As * materials.fyd * materials.eps_cu / materials.eps_yd
        pull = worked(symbol_of("R", "e", which), "kN/m", formula, say("elastic_force"))
        linear = pull + wings if wings else pull
        formula = (sqrt(linear**2 + 4 * block * pull * d) - linear) / (2 * block)
        x = named("x_u", worked(x_symbol, "cm", formula, say("axis_elastic"), x_used))
        symbol, meaning = symbol_of("σ", "sd", which), say("elastic", grade=grade)
        stress = worked(symbol, "MPa", materials.elastic_stress(x, d), meaning, in_steel)
        force = worked(force_symbol, "kN/m", As * stress, say("steel_force"))
    else:
        formula = As * materials.fyd if len(steels) == 1 else _in_several_steels(slab, laid, x_used, d.value)
        force = worked(force_symbol, "kN/m", formula, say("steel_force"))
        x = named("x_u", worked(x_symbol, "cm", (force - wings if wings else force) / block, meaning, x_used))
    arm = d - materials.share * x / 2
    if wings and shape.web:
        arm = d - (wings * shape.web[1] + (force - wings) * materials.share * x) / (2 * force)
    z = worked(symbol_of("z", which), "cm", arm, say("lever_arm"))
    MRd = worked(symbol_of("M", "Rd", which), MOMENT, force * z, say("resistance"), used)
    first = (d, As, materials.stress, materials.share, *([materials.fyd] if len(steels) == 1 else []))
    return Resistance(x, z, named("MRd", MRd.under(slab.clause("sigma_cd")).following(*first)))


def bent_section(slab: SlabLines, place: Place) -> Section:
    """The concrete that the moment at a place can compress."""
    return as_bent(gross_section(slab.reinforced, place), place)


def resistance_at(slab: SlabLines, place: Place, ribs_alone: Section | None = None) -> Resistance:
    """That of the bars at a place: in their own section, or where a solid zone ends."""
    laid = Laid(slab.reinforced.steel(place) or Bars(), slab.reinforced.rib_spacing(place))
    section, which = (ribs_alone, "n") if ribs_alone else (bent_section(slab, place), "")
    return resistance(slab, section, slab.layout.axis_of(place), laid, depth(slab, place), which)


def axis_for(slab: SlabLines, place: Place, Md: Term, width: Line, d: Line) -> Term:
    """The neutral axis at which a rectangle resists a moment."""
    materials = _materials(slab, _grade_at(slab, place))
    return d / materials.share * (1 - sqrt(1 - 2 * Md / (materials.stress * width * d**2)))


@once
def needed_steel(slab: SlabLines, place: Place, used: float) -> Line:
    """The steel that a place's design moment needs."""
    section, grade, Md = bent_section(slab, place), _grade_at(slab, place), moments.design(slab, place)
    d, solver_materials = depth(slab, place), materials_of(slab.reinforced, grade)
    if not d.gives(stated := sizing_depth(slab.reinforced, place)):
        d = slab.fact("d_stated", stated)
    if not used:
        return slab.as_fact("As_req", found("", "", used, say("needed")))
    if used > (section.required_steel(Md.value, d.value, solver_materials) or 0.0) * (1 + 1e-9):
        return _needed_in_stage_two(slab, place, used)
    materials, shape = _materials(slab, grade), shape_of(slab, section, slab.layout.axis_of(place))
    _, x_used = section.resistance(used, d.value, solver_materials)
    width, moment, wings = shape.b, total([Md]), _in_overhangs(materials, shape, x_used)
    if wings and shape.web:
        width, moment = shape.web[0], Md - wings * (d - shape.web[1] / 2)
    x = worked("x_nec", "cm", axis_for(slab, place, moment, width, d), say("needed_axis"), x_used)
    stress = materials.fyd
    if grade != grade_of(slab.reinforced, slab.reinforced.steel(place)):
        # It is given in the steel of the bars that would be added to a truss, whose wires have another.
        stress = _yield_stress(slab, grade, "nec", stress.value)
    if not stress.gives(elastic := solver_materials.steel_stress(x_used, d.value)):
        stress = worked(
            "σ_sd,nec", "MPa", materials.elastic_stress(x, d), say("elastic", grade=grade), elastic
        )
    formula = Md / (stress * (d - materials.share * x / 2))
    if wings:
        formula = (wings + materials.stress * width * materials.share * x) / stress
    return slab.as_fact("As_req", worked("", "", formula, say("needed_in", grade=grade), used))


def _needed_in_stage_two(slab: SlabLines, place: Place, used: float) -> Line:
    Mk = slab.as_fact("Mk", moments.characteristic(slab, "full", place))
    stress = slab.named("sigma_s_allowed", slab.reinforced.bare)
    arm = found("z_II", "cm", Mk.value / (stress.value * used), say("arm_in_stage_two"))
    return slab.as_fact("As_req", worked("", "", Mk / (stress * arm), say("needed_in_stage_two"), used))
