"""The stated beams and columns that carry each slab, which the page compares across an edit."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from checker.model.geometry import TOLERANCE, Segment
from checker.model.members import Beam, Column
from checker.model.memory import itself, recalled
from checker.model.plan import Outline
from checker.model.plan.frame import bearing_under, lies_under
from checker.model.polygons import distance_to
from checker.model.result import Result
from checker.model.segments import Region
from checker.web.exchange import Data


def with_carriers(result: Result, supports: Iterable[Data]) -> Iterator[Data]:
    """Each slab's supports, with its `carriers` by edge, or `inside`: the id of each, and where it is."""
    for index, own in enumerate(supports):
        yield _recalled(result, index, own)


def _recalled(result: Result, index: int, supports: Data) -> Data:
    floor, outline = result.plan.floors[result.slabs[index].slab.floor], result.plan.outlines[index]
    if not outline.is_placed or not (floor.beams or floor.columns):
        return supports
    inputs = itself(supports), outline, floor.beams, floor.columns
    make = partial(_with_own, supports, outline, floor.beams, floor.columns)
    return recalled(("carriers", index), lambda: inputs, make)


def _with_own(supports: Data, outline: Outline, beams: Sequence[Beam], columns: Sequence[Column]) -> Data:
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
    carriers = {edge: list(map(_named, dict.fromkeys(members))) for edge, members in found.items()}
    return supports | {"carriers": carriers}


def _axes(beams: Iterable[Beam]) -> list[Segment]:
    return [(beam.start, beam.end) for beam in beams]


def _columns_on(lines: Sequence[Segment], columns: Iterable[Column]) -> Iterator[Column]:
    for column in columns:
        reach = max(column.size or (column.diameter or 0.0,)) / 2 + TOLERANCE
        if any(distance_to(line, column.at) <= reach for line in lines):
            yield column


def _named(member: Beam | Column) -> tuple[str, tuple[float, ...]]:
    return member.id, member.at if isinstance(member, Column) else (*member.start, *member.end)
