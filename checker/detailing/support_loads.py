"""What the slabs put on each stretch of support."""

from collections.abc import Sequence

from checker.detailing.schedule_builder import ScheduleBuilder
from checker.model.plan import Floor, Joint
from checker.model.schedule import Reaction
from checker.model.terms import BAR_AXIS, EDGES


def reactions_on(builder: ScheduleBuilder, supports: Sequence[Joint], floor: Floor) -> list[Reaction]:
    """The load on each support, in the order that drawings number them."""
    return [_reaction(builder, joint, floor) for joint in sorted(supports, key=_drawing_order)]


def _drawing_order(joint: Joint) -> tuple[float, ...]:
    """Supports along x from north to south, those along y from west to east, then those off the plan."""
    part = joint.parts[0]
    if joint.line is None:
        return 2, part.slab, EDGES.index(part.edge), part.start
    line = round(joint.line, 2)
    (start, _) = joint.extent
    return (1, line, start) if BAR_AXIS[part.edge] == "x" else (0, -line, start)


def _reaction(builder: ScheduleBuilder, joint: Joint, floor: Floor) -> Reaction:
    beam = floor.beam_under(joint)
    name = beam.id if beam else None
    permanent = total = 0.0
    for part in joint.parts:
        solved = builder.reinforced_slabs[part.slab].solved
        if solved is None or not builder.can_detail(part.slab):
            return Reaction(joint.parts, None, None, joint.line, joint.extent, name)
        permanent += solved.moments.permanent_reactions[EDGES.index(part.edge)]
        total += solved.moments.reactions[EDGES.index(part.edge)]
    return Reaction(joint.parts, permanent, total - permanent, joint.line, joint.extent, name)
