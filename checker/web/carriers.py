"""The stated beams and columns that carry each slab, which the page compares across an edit."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from checker.model.members import Beam, Column
from checker.model.memory import itself, recalled
from checker.model.plan import Outline
from checker.model.plan.carriers import carriers_of
from checker.model.result import Result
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
    found = carriers_of(outline, beams, columns)
    carriers = {edge: list(map(_named, dict.fromkeys(members))) for edge, members in found.items()}
    return supports | {"carriers": carriers}


def _named(member: Beam | Column) -> tuple[str, tuple[float, ...]]:
    return member.id, member.at if isinstance(member, Column) else (*member.start, *member.end)
