"""What rules know of a cantilever's turning root, and of how a slab moves its walls."""

from checker.assessment.facts.absent import Reasons, tension_steel
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.assessment.strength import grade_of
from checker.model.errors import Missing
from checker.model.terms import BAR_AXIS, Edge
from checker.solver.combinations import Combination
from checker.solver.deflected import root_rotations, turning_wall_movement, wall_movements
from checker.solver.forces import Backing, Solved

_COMBINATIONS: tuple[Combination, ...] = ("full", "quasi", "permanent", "own")


def turning_roots(solved: Solved) -> list[tuple[Edge, Backing]]:
    """The roots that turn with a slab behind them, where the method has not already let them."""
    return [
        (root, other)
        for root in solved.layout.roots
        for other in solved.moments.behind.get(root, ())
        if not other.in_one_plate and solved.remember(root_rotations, root, other)
    ]


def wall_movement_facts(solved: Solved) -> FactValues:
    """How the walls that move most sag and tilt, as shares of the slab's largest deflection."""
    walls, span = solved.loads.walls, solved.layout.span
    if not walls:
        return {}
    bending = solved.remember(wall_movements)
    turning = [turning_wall_movement(solved, root, wall) for root in solved.layout.roots for wall in walls]
    return {
        "wall_sag": max(each.sag for each in bending),
        "wall_tilt": span * max(abs(each.tilt) for each in bending),
        "wall_sag_root": max((each.sag for each in turning), default=0.0),
        "wall_tilt_root": span * max((abs(each.tilt) for each in turning), default=0.0),
    }


def add_root_facts(reinforced: ReinforcedSlab, solved: Solved, values: FactValues, reasons: Reasons) -> None:
    """What the turning of the root adds to the tip's deflection, under each combination."""
    roots = turning_roots(solved)
    if not roots or "EI_service" not in reinforced.book.definitions:
        return
    values["root_turns"] = True
    try:
        drops = [_tip_drops(reinforced, solved, root, behind) for root, behind in roots]
    except Missing as missing:
        reasons.update({f"a_root_{name}": missing.reason for name in _COMBINATIONS})
        return
    worst = max(drops, key=lambda each: each["quasi"])
    values.update({f"a_root_{name}": drop for name, drop in worst.items()})


def _tip_drops(
    reinforced: ReinforcedSlab, solved: Solved, root: Edge, behind: Backing
) -> dict[Combination, float]:
    """The slab behind is taken as cracked all along as it is at the root, where the same bars lie in it."""
    axis = BAR_AXIS[root]
    other = next(
        (each for each in reinforced.neighbours[root] if each.layout.index == behind.index), reinforced
    )
    section = behind.slab.sections[axis]
    As, d = tension_steel(reinforced, root)
    d += section.h - solved.layout.h + reinforced.slab.top_cover - other.slab.top_cover
    x_cracked, I_cracked = section.web_alone().cracked(As, d, other.bare["alpha_e"])
    at_root: FactValues = {
        "I_c": section.inertia,
        "y_t": section.centroid,
        "x_cracked": x_cracked,
        "I_cracked": I_cracked,
        "main_face": "top",
        "main_steel": grade_of(reinforced, reinforced.bars[root]),
    }
    facts = reinforced.book.facts("slab", other.known | at_root)
    rotations, projection = solved.remember(root_rotations, root, behind), solved.layout.panel.span(axis)
    drops = {}
    for name in _COMBINATIONS:
        moment = solved.moments.characteristic[name][root]
        drops[name] = rotations[name] * projection / facts.call("EI_service", moment)
    return drops
