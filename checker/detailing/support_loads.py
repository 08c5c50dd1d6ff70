"""What the slabs put on each stretch of support."""

from collections.abc import Sequence

from checker.detailing.schedule_builder import ScheduleBuilder
from checker.detailing.stretches import Bearing
from checker.model.design import Beam
from checker.model.schedule import Reaction
from checker.model.terms import BAR_AXIS, EDGES
from checker.solver.plan import TOLERANCE


def reactions_on(
    builder: ScheduleBuilder, bearings: Sequence[Bearing], beams: Sequence[Beam]
) -> list[Reaction]:
    """Supports along x from north to south, then those along y from west to east, as drawings number them."""

    def order(bearing: Bearing) -> tuple[float, ...]:
        side = bearing.sides[0]
        if bearing.line is None:
            return 2, side.slab, EDGES.index(side.edge), side.start
        line = round(bearing.line, 2)
        return (1, line, bearing.along[0]) if BAR_AXIS[side.edge] == "x" else (0, -line, bearing.along[0])

    return [_reaction(builder, bearing, beams) for bearing in sorted(bearings, key=order)]


def _reaction(builder: ScheduleBuilder, bearing: Bearing, beams: Sequence[Beam]) -> Reaction:
    beam = next((beam.id for beam in beams if _lies_on(bearing, beam)), None)
    permanent = total = 0.0
    for side in bearing.sides:
        solution = builder.reinforced_slabs[side.slab].analysis.solution
        if solution is None or not builder.can_detail(side.slab):
            return Reaction(bearing.sides, None, None, bearing.line, bearing.along, beam)
        permanent += solution.permanent_reactions[EDGES.index(side.edge)]
        total += solution.reactions[EDGES.index(side.edge)]
    return Reaction(bearing.sides, permanent, total - permanent, bearing.line, bearing.along, beam)


def _lies_on(bearing: Bearing, beam: Beam) -> bool:
    across = 0 if BAR_AXIS[bearing.sides[0].edge] == "x" else 1
    low, high = sorted(point[1 - across] for point in (beam.start, beam.end))
    return (
        bearing.line is not None
        and all(abs(point[across] - bearing.line) <= TOLERANCE for point in (beam.start, beam.end))
        and low - TOLERANCE <= bearing.along[0]
        and bearing.along[1] <= high + TOLERANCE
    )
