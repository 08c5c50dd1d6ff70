"""The stated beams and columns that carry a slab."""

from collections.abc import Iterable, Iterator, Sequence

from checker.model.geometry import TOLERANCE, Segment
from checker.model.members import Beam, Column
from checker.model.plan.frame import bearing_under, lies_under
from checker.model.plan.outline import Outline
from checker.model.polygons import distance_to
from checker.model.segments import Region


def carriers_of(
    outline: Outline, beams: Sequence[Beam], columns: Sequence[Column]
) -> dict[str, list[Beam | Column]]:
    """Those under each edge of a placed slab, and those `inside` it."""
    beams = [beam for beam in beams if lies_under(beam, [outline])]
    found: dict[str, list[Beam | Column]] = {}
    for side in outline.sides:
        under = [beam for beam in beams if bearing_under([side], [beam])]
        edge = f"notch_{side.edge}" if side.in_notch else side.edge
        found.setdefault(edge, []).extend([*under, *_columns_on([side.segment, *_axes(under)], columns)])
    at_sides = {member for members in found.values() for member in members}
    inner = [beam for beam in beams if beam not in at_sides]
    region = Region(outline.points)
    props = [*_columns_on(_axes(inner), columns), *(each for each in columns if region.covers(each.at))]
    found["inside"] = [*inner, *(column for column in props if column not in at_sides)]
    return found


def _axes(beams: Iterable[Beam]) -> list[Segment]:
    return [(beam.start, beam.end) for beam in beams]


def _columns_on(lines: Sequence[Segment], columns: Iterable[Column]) -> Iterator[Column]:
    for column in columns:
        reach = max(column.size or (column.diameter or 0.0,)) / 2 + TOLERANCE
        if any(distance_to(line, column.at) <= reach for line in lines):
            yield column
