"""What rules know of a cantilever's turning root, and of how a slab moves its walls."""

from typing import NamedTuple

from checker.assessment.facts.absent import Reasons, tension_steel
from checker.assessment.facts.hogging_section import hogging_facts
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.language import Facts
from checker.model.errors import Missing
from checker.model.terms import Edge
from checker.solver.combinations import Combination
from checker.solver.deflected import pulls_on, root_rotations, turning_wall_movement, wall_movements
from checker.solver.forces import Backing, Solved
from checker.solver.sections import Section

_COMBINATIONS: tuple[Combination, ...] = ("full", "quasi", "permanent", "own")
# A moment that cracks no slab, in kN·m/m.
_UNCRACKED = 1e-3


class Turn(NamedTuple):
    """How a root turns: its rotation times the stiffness of the slab behind, and one over that stiffness."""

    rotation: float
    flexibility: float


def turning_roots(solved: Solved) -> list[tuple[Edge, Backing]]:
    """The roots that turn with a slab behind them."""
    return [
        (root, other)
        for root in solved.layout.roots
        for other in solved.moments.behind.get(root, ())
        if not other.is_root and solved.remember(root_rotations, root, other, ())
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
    projection, turns = solved.layout.depth(root), root_turns(reinforced, solved, root, behind)
    return {name: turn.rotation * projection * turn.flexibility for name, turn in turns.items()}


def root_turns(
    reinforced: ReinforcedSlab, solved: Solved, root: Edge, behind: Backing
) -> dict[Combination, Turn]:
    """The slab behind is taken as cracked all along as it is at the root, where the same bars lie in it."""
    axis = solved.layout.axis_of(root)
    other = next(
        (each for each in reinforced.neighbours[root] if each.layout.index == behind.index), reinforced
    )
    beyond = _at_root(reinforced, root, other, behind.slab.sections[behind.slab.layout.axis_of(behind.edge)])
    cases = [other] if other is not reinforced else []
    # What is unknown beyond the slab behind is taken at its worst, along with the rest.
    cases += [case for case, _ in other.supposed] if cases and reinforced.is_supposed else []
    by_case = [pulls_on(case.solved) for case in cases if case.solved]
    pulls = max(by_case, key=lambda pulls: sum(pull for _, _, pull in pulls), default=())
    rotations = solved.remember(root_rotations, root, behind, pulls)
    turns = {}
    for name in _COMBINATIONS:
        moment = solved.moments.characteristic[name][root]
        flexibility = 1 / beyond.call("EI_service", moment)
        if behind.in_one_plate:
            # The floor's plate has already turned the root, as if the slab behind cracked as this one does.
            own = _at_root(reinforced, root, reinforced, solved.loaded.sections[axis])
            softening = own.call("EI_service", _UNCRACKED) / own.call("EI_service", moment)
            flexibility = max(0.0, flexibility - softening / beyond.call("EI_service", _UNCRACKED))
        turns[name] = Turn(rotations[name], flexibility)
    return turns


def _at_root(reinforced: ReinforcedSlab, root: Edge, side: ReinforcedSlab, section: Section) -> Facts:
    """The facts of the slab on one side of a root, as it bends with the root's bars."""
    As, d = tension_steel(reinforced, root)
    d += section.h - reinforced.layout.h + reinforced.slab.top_cover - side.slab.top_cover
    return hogging_facts(reinforced, root, side, section, As, d)
