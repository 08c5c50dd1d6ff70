"""What rules know of one edge: its support, its shear and the steel that resists it."""

from checker.assessment.bar_positions import bottom_bars
from checker.assessment.facts.absent import Reasons, not_stated, tension_steel
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.assessment.strength import grade_of, strip_in_span
from checker.language import Facts
from checker.model.bars import Bars
from checker.model.design import Ribs
from checker.model.errors import Missing
from checker.model.terms import BAR_AXIS, EDGES, ENDS, Edge
from checker.solver.forces import Solved

DEFAULT_STIRRUP_LEGS = 2


def edge_facts(reinforced: ReinforcedSlab, edge: Edge, parent: Facts) -> Facts:
    """The facts of the scope `edge`, under the slab's."""
    support, top = reinforced.layout.panel.supports.at(edge), reinforced.bars.get(edge)
    values: FactValues = {"edge_support": support}
    reasons: Reasons = {}
    if solved := reinforced.solved:
        values["has_top_bars"] = None if top is None else bool(top.sets)
        reasons["has_top_bars"] = not_stated(edge)
        if support == "free":
            values["VSd"] = 0.0
        else:
            _add_shear(reinforced, solved, edge, values, reasons)
    return reinforced.book.facts("edge", values, parent, reasons)


def _add_shear(
    reinforced: ReinforcedSlab, solved: Solved, edge: Edge, values: FactValues, reasons: Reasons
) -> None:
    axis, ribs = BAR_AXIS[edge], reinforced.slab.ribs
    shear, b_web = solved.moments.shears[EDGES.index(edge)], solved.loaded.sections[axis].b_w
    if ribs:
        # The ribs begin where the solid strip ends; by areas, the shear there is less by at least this.
        # The solid strip itself is covered by never taking less than the webs' share of the whole.
        relief = (solved.loads.g + solved.loads.q) * strip_in_span(reinforced, edge) / 2
        shear = max(shear * b_web, shear - relief)
        values["rib_pitch"] = ribs.spacing_along(axis)
        if ribs.width_least and ribs.run_along(axis):
            values["b_web_least"] = b_web * ribs.taper
        if added := reinforced.unshared_shears.get(edge):
            values["VSd_unshared"] = solved.moments.factor * (shear + added)
        _add_stirrups(reinforced, ribs, values, reasons)
    values.update(VSd=solved.moments.factor * shear, b_web=b_web)
    in_tension = edge if reinforced.roles.get(edge) == "main" else axis
    try:
        values["As"], values["d"] = tension_steel(reinforced, in_tension)
        if in_tension == axis:
            values["As"] = _bottom_steel_at(reinforced, edge, reinforced.bars[axis])
    except Missing as missing:
        reasons.update(dict.fromkeys(("As", "d"), missing.reason))


def _bottom_steel_at(reinforced: ReinforcedSlab, edge: Edge, bars: Bars) -> float:
    """The area of the bottom bars that reach the support at an edge.

    A set of a stated length may stop short.
    Of staggered bars, half do. In a rib those are whole bars, and may be the thinner ones.
    """
    pitch = reinforced.rib_spacing(edge)
    if any(each.length for each in bars.sets):
        end = ENDS[BAR_AXIS[edge]].index(edge)
        held = [each for each in bottom_bars(reinforced, BAR_AXIS[edge], bars) if each.is_held[end]]
        if not reinforced.slab.staggered or len(held) < len(bars.sets):
            return sum(each.bars.bar_area * each.bars.per_metre(pitch) for each in held)
    if not reinforced.slab.staggered:
        return bars.area(pitch)
    if pitch is None or any(each.spacing for each in bars.sets):
        return bars.area(pitch) / 2
    areas = sorted(each.bar_area for each in bars.sets for _ in range(each.count or 0))
    return sum(areas[: (len(areas) + 1) // 2]) / pitch


def _add_stirrups(reinforced: ReinforcedSlab, ribs: Ribs, values: FactValues, reasons: Reasons) -> None:
    stirrups = reinforced.bars.get("stirrups")
    values["stirrup_steel"] = grade_of(reinforced, stirrups)
    if stirrups is None:
        reasons.update(dict.fromkeys(("Asw", "stirrup_spacing"), not_stated("stirrups")))
    else:
        legs = ribs.stirrup_legs or DEFAULT_STIRRUP_LEGS
        values.update(Asw=legs * stirrups.area(), stirrup_spacing=stirrups.spacing)
