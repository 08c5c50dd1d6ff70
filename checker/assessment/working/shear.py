"""From an edge's reaction to its design shear."""

import math

from checker.assessment.facts.of_edges import load_off_ribs
from checker.assessment.strength import strip_in_span
from checker.assessment.working import loads, moments
from checker.assessment.working.lines import Line, Term, found, given, largest, least, say, with_rest, worked
from checker.assessment.working.panels import MOMENT, is_by_strips, is_pierced, source_of, tag_of
from checker.assessment.working.sections import web_share
from checker.assessment.working.slab_lines import SlabLines, load_factor, once, reference_span, span
from checker.assessment.working.strips import Wanted, in_strip
from checker.model.terms import BAR_AXIS, EDGES, ENDS, OPPOSITE, OTHER_AXIS, Edge
from checker.model.words import edge_name
from checker.solver.methods.table import METHODS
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
    if is_by_strips(slab) and ("free" in layout.panel.supports or not layout.slab.bends_both_ways):
        wanted = Wanted("shear", ENDS[axis].index(edge))
        formula = in_strip(slab, "full", layout.panel.supports.ends(axis), wanted, "V")
    else:
        formula = _by_areas(slab, edge)
    if slab.solved.loads.unbending:
        formula += loads.unbending(slab) * span(slab, axis) / 2
    cases = slab.solved.loaded.cases["full"]
    if is_pierced(slab):
        formula = with_rest(formula, used, "ΔV_ab", _SHEAR, say("shear_by_openings"))
    elif any(case.forces or case.lines for case in cases) and not formula.gives(used):
        formula = with_rest(formula, used, "ΔV_F", _SHEAR, say("shear_by_forces"))
        return worked("V_p", _SHEAR, formula, meaning, used).following(loads.smeared(slab, "full"))
    return worked("V_p", _SHEAR, formula, meaning, used)


def _moment_change(slab: SlabLines, edge: Edge, is_near: bool) -> Line:
    """What an edge's hogging gained after the reactions were found: at its largest, or at its least."""
    change, tag = slab.trace.changes[edge], tag_of(edge)
    where, now = edge_name(edge), change.largest if is_near else change.least
    after = moments.characteristic(slab, "full", edge)
    if not after.gives(now):
        key = "largest_hogging" if is_near else "least_hogging"
        after = found(f"X_{tag},{'max' if is_near else 'min'}", MOMENT, now, say(key, edge=where))
    before = moments.held(slab, "full", edge)
    if not before.gives(change.balanced):
        before = moments.of_panel(slab, "full", edge)
    if not before.gives(change.balanced):
        before = found(f"X_{tag},0", MOMENT, change.balanced, say("balanced_hogging", edge=where))
    return worked(
        f"ΔX_{tag}", MOMENT, after - before if before.value else after, say("moment_change", edge=where)
    )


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
    changes, far, length = slab.trace.changes, OPPOSITE[edge], span(slab, BAR_AXIS[edge])
    formula = base
    if edge in changes and far in changes:
        formula = base + (_moment_change(slab, edge, True) - _moment_change(slab, far, False)) / length
    elif edge in changes:
        formula = base + _moment_change(slab, edge, True) / length
    elif far in changes:
        formula = base - _moment_change(slab, far, False) / length
    if base.gives(used) or not formula.gives(used):
        formula = with_rest(base, used, "ΔV_X", _SHEAR, say("shear_by_moments"))
    return worked("V_k", _SHEAR, formula, meaning, used)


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
