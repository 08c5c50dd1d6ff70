"""From an edge's reaction to its design shear."""

import math
from dataclasses import replace

from checker.assessment.facts.of_edges import load_off_ribs
from checker.assessment.strength import strip_in_span
from checker.assessment.working import loads, moments
from checker.assessment.working.lines import (
    PREFIX,
    Line,
    Term,
    agree,
    constant,
    found,
    given,
    largest,
    least,
    say,
    total,
    with_rest,
    worked,
)
from checker.assessment.working.panels import MOMENT, is_by_strips, is_pierced, source_of, tag_of
from checker.assessment.working.sections import web_share
from checker.assessment.working.slab_lines import SlabLines, load_factor, once, reference_span, span
from checker.assessment.working.strips import Wanted, in_strip
from checker.model.terms import BAR_AXIS, EDGES, ENDS, OPPOSITE, OTHER_AXIS, Edge
from checker.model.words import Message, edge_name
from checker.solver.combinations import wheel_cases
from checker.solver.methods.table import METHODS
from checker.solver.methods.uneven_weight import surplus_in_shear
from checker.solver.reactions import edge_weights, tributary_area

_SHEAR = "kN/m"


def _by_areas(slab: SlabLines, edge: Edge) -> Term:
    """What the uniform load on an edge's tributary area puts on a metre of it."""
    panel, axis = slab.layout.panel, BAR_AXIS[edge]
    angle = float(slab.norm.value("reaction_angle"))
    weights = edge_weights(panel, math.radians(angle))
    shape, length, clause = (
        tributary_area(panel, edge, weights),
        span(slab, OTHER_AXIS[axis]),
        slab.clause("reaction_angle"),
    )
    share = weights[edge] / (weights[edge] + weights[OPPOSITE[edge]])
    reach = found("k_R", "", share, say("reaction_share")) * span(slab, axis)
    if not shape.lean_start + shape.lean_end:
        return loads.uniform(slab, "full") * reach
    lean = found("c_R", "", shape.lean_start + shape.lean_end, say("reaction_lean", angle=angle)).under(
        clause
    )
    depth = worked("t_R", "m", least(length / lean, reach), say("reaction_depth"), shape.depth)
    area = worked(
        "A_R", "m2", depth * (length - lean * depth / 2), say("reaction_area", edge=edge_name(edge))
    )
    return loads.uniform(slab, "full") * area.under(clause) / length


def _by_coefficient(slab: SlabLines, load: Line, used: float) -> Term:
    length, source = reference_span(slab), source_of(slab, slab.layout.panel, "full")
    if Message("solver.local_shear") in slab.solved.solution.notes:
        source = say("with_local_shear", source=source)
    coefficient = found(
        "ν_V", "", 10 * used / (load.value * length.value), say("shear_coefficient", source=source)
    )
    return coefficient * load * length / 10


@once
def _of_method(slab: SlabLines, edge: Edge) -> Line:
    """The shear that the method gives an edge."""
    layout, solution = slab.layout, slab.solved.solution
    used, axis = solution.shears[layout.edges.index(edge)], layout.main_axis
    meaning = say("reaction", edge=edge_name(edge))
    if not used:
        return found("V_p", _SHEAR, 0.0, meaning)
    if solution.mesh or METHODS[solution.method].rests_on_beams:
        return worked("V_p", _SHEAR, _by_coefficient(slab, loads.smeared(slab, "full"), used), meaning, used)
    is_strip = is_by_strips(slab) and edge in ENDS[axis]
    if is_strip:
        meaning = say("strip_shear", edge=edge_name(edge))
        wanted = Wanted("shear", ENDS[axis].index(edge))
        formula = in_strip(slab, "full", layout.panel.supports.ends(axis), wanted, "V")
    else:
        formula = _by_areas(slab, edge)
    if slab.solved.loads.unbending:
        formula += loads.unbending(slab) * span(slab, axis) / 2
    if slab.solved.loads.surplus:
        formula -= surplus_in_shear(layout, edge) * loads.surplus(slab) * span(slab, axis)
    cases = slab.solved.loaded.cases["full"]
    if is_pierced(slab):
        formula = with_rest(formula, used, "ΔV_ab", _SHEAR, say("shear_by_openings"))
    elif any(case.forces or case.lines for case in cases) and not formula.gives(used):
        formula += _by_forces(slab, edge, used - formula.value)
    line = worked("V_p", _SHEAR, formula, meaning, used)
    # An exercise says which way it wants, and knows this one by its name.
    return replace(line, name=f"{PREFIX}V_strip") if is_strip else line


def _by_forces(slab: SlabLines, edge: Edge, used: float) -> Line:
    """What the loads that are not uniform add, as a share of their sum."""
    forces, meaning = loads.concentrated(slab, "full"), say("shear_by_forces")
    if wheel_cases(slab.layout, slab.norm):
        forces = [*forces, slab.prescribed("wheel_load", "F_roda", "kN", say("wheel"))]
    if not forces:
        return found("ΔV_F", _SHEAR, used, meaning)
    spread = total(forces) / span(slab, OTHER_AXIS[BAR_AXIS[edge]])
    share = found("η_F", "", used / spread.value, say("forces_at_edge"))
    return worked(
        "ΔV_F", _SHEAR, share * total(forces) / span(slab, OTHER_AXIS[BAR_AXIS[edge]]), meaning, used
    )


def _moment_change(slab: SlabLines, edge: Edge, is_largest: bool) -> Line:
    """What an edge's hogging gained after the reactions were found: at its largest, or at its least."""
    change, tag = slab.trace.changes[edge], tag_of(edge)
    where, now = edge_name(edge), change.largest if is_largest else change.least
    after = moments.characteristic(slab, "full", edge)
    if not after.gives(now) and (formula := moments.design(slab, edge) / load_factor(slab)).gives(now):
        after = worked(f"X_{tag},max", MOMENT, formula, say("largest_hogging", edge=where), now)
    elif not after.gives(now):
        key = "largest_hogging" if is_largest else "least_hogging"
        after = found(f"X_{tag},{'max' if is_largest else 'min'}", MOMENT, now, say(key, edge=where))
    before = moments.held(slab, "full", edge)
    if not before.gives(change.balanced):
        before = moments.of_panel(slab, "full", edge)
    if not before.gives(change.balanced):
        before = found(f"X_{tag},0", MOMENT, change.balanced, say("balanced_hogging", edge=where))
    if not before.value:
        return after
    return worked(f"ΔX_{tag}", MOMENT, after - before, say("moment_change", edge=where))


@once
def characteristic(slab: SlabLines, edge: Edge) -> Line:
    """The shear at an edge, in equilibrium with the reconciled moments."""
    layout, solved = slab.layout, slab.solved
    own, used = _of_method(slab, edge), solved.moments.shears[layout.edges.index(edge)]
    if own.gives(used):
        return own
    meaning = say("shear", edge=edge_name(edge))
    if solved.solution.mesh:
        return worked(
            "V_k", _SHEAR, with_rest(own, used, "ΔV_bal", _SHEAR, say("shear_by_gamma_n")), meaning, used
        )
    base = with_rest(own, slab.trace.shears[EDGES.index(edge)], "ΔV_r", _SHEAR, say("shear_by_release"))
    if edge in slab.trace.by_turning_clamps:
        return worked(
            "V_k", _SHEAR, with_rest(base, used, "ΔV_q", _SHEAR, say("shear_by_clamps")), meaning, used
        )
    pressing, lifting = _couple(slab, edge, True), _couple(slab, edge, False)
    if pressing and (formula := base + pressing).gives(used):
        return worked("V_k", _SHEAR, formula, meaning, used)
    if lifting and (formula := lifting - _permanent_reaction(slab, edge)).gives(used):
        return worked("V_k", _SHEAR, formula, say("lifting_shear", edge=edge_name(edge)), used)
    return worked(
        "V_k", _SHEAR, with_rest(base, used, "ΔV_X", _SHEAR, say("shear_by_moments")), meaning, used
    )


def _couple(slab: SlabLines, edge: Edge, presses: bool) -> Term | None:
    """The most that the changes of moment press an edge down with, or else lift it with."""
    changes, length = slab.trace.changes, span(slab, BAR_AXIS[edge])
    adding, taking = (edge, OPPOSITE[edge]) if presses else (OPPOSITE[edge], edge)
    if adding not in changes and taking not in changes:
        return None
    moment: Term = _moment_change(slab, adding, True) if adding in changes else constant(0)
    if taking in changes:
        moment -= _moment_change(slab, taking, False)
    # Opposite a free edge, the sides balance the moment at their middle.
    return moment / (length / 2) if slab.layout.support(OPPOSITE[edge]) == "free" else moment / length


def _permanent_reaction(slab: SlabLines, edge: Edge) -> Line:
    """What the permanent load alone puts on an edge, before the moments change."""
    used = slab.trace.permanent_reactions[EDGES.index(edge)]
    load, length = loads.smeared(slab, "permanent"), reference_span(slab)
    share = found("ν_g", "", 10 * used / (load.value * length.value), say("permanent_coefficient"))
    return worked(
        "V_g", _SHEAR, share * load * length / 10, say("permanent_reaction", edge=edge_name(edge)), used
    )


def uplift(slab: SlabLines, used: float) -> Line | None:
    """The largest pull on a support."""
    reactions = slab.solved.moments.permanent_reactions
    edge = slab.layout.edges[reactions.index(min(reactions))]
    if slab.solved.solution.mesh or not agree(-min(reactions), used):
        return None
    weight = _permanent_reaction(slab, edge)
    lifting = found("ΔV_X", _SHEAR, used + weight.value, say("lifted_by_moments", edge=edge_name(edge)))
    return slab.worked_fact("uplift", lifting - weight, used)


def design(slab: SlabLines, place: str, used: float) -> Line:
    """The design shear at an edge, or beside the inner beams under the top bars of a place."""
    factor, ribs = load_factor(slab), slab.stated.ribs
    if place not in slab.layout.edges:
        formula = _by_coefficient(slab, loads.smeared(slab, "full"), used / factor.value)
        shear = worked("V_k", _SHEAR, formula, say("inner_shear"))
    else:
        shear = characteristic(slab, place)
    if ribs and ribs.solid_strip and not (factor * shear).gives(used):
        strip = given("l_mac", "m", strip_in_span(slab.reinforced, place), say("solid_strip"))
        load = found("p_mac", "kN/m2", load_off_ribs(slab.solved, ribs, place), say("load_off_ribs"))
        formula = largest(shear - load * strip, shear * web_share(slab, slab.layout.shear_axis(place)))
        shear = worked("V_k,n", _SHEAR, formula, say("shear_in_ribs"))
    return slab.worked_fact("VSd", factor * shear, used)
