"""The joints of slabs that have a position."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.geometry import TOLERANCE, Interval, Rect
from checker.model.plan.joints import EdgePart, Joint, joint_between
from checker.model.plan.outline import Outline, Side
from checker.model.terms import EDGES, OPPOSITE
from checker.model.words import Message

# Side of the squares in which neighbours are looked for, so that not every pair is compared.
_CELL = 6.0


def placed_joints(design: Design, outlines: Sequence[Outline]) -> list[Joint]:
    """Every stretch where two outlines touch, with the west or south slab first.

    Raises InputError where slabs overlap.
    """
    joints = []
    pairs = _touching_pairs(design, outlines)
    sides = {index: outlines[index].sides for pair in pairs for index in pair}
    for later, earlier in pairs:
        for first, second in ((earlier, later), (later, earlier)):
            for ours, theirs, extent in _shared_stretches(sides[first], sides[second]):
                parts = _part(first, outlines, ours, extent), _part(second, outlines, theirs, extent)
                slabs = design.slabs[first], design.slabs[second]
                joints.append(joint_between(slabs, parts, ours.line, extent))
    return sorted(joints, key=_order)


def _order(joint: Joint) -> tuple[int, int, int, bool, bool]:
    first, second = joint.parts
    return first.slab, EDGES.index(first.edge), second.slab, first.in_notch, second.in_notch


def _touching_pairs(design: Design, outlines: Sequence[Outline]) -> list[tuple[int, int]]:
    """The slabs of one floor whose bounds touch, as (later, earlier)."""
    pairs: list[tuple[int, int]] = []
    problems = []
    in_cell: dict[tuple[str, int, int], list[int]] = defaultdict(list)
    bounds = [outline.bounds for outline in outlines]
    for index, (slab, outline) in enumerate(zip(design.slabs, outlines, strict=True)):
        if not outline.is_placed:
            continue
        cells = [(slab.floor, *cell) for cell in _cells(bounds[index])]
        candidates = {other for cell in cells for other in in_cell[cell]}
        near = sorted(other for other in candidates if bounds[index].penetration(bounds[other]) >= -TOLERANCE)
        clash = next((other for other in near if outline.overlaps(outlines[other])), None)
        if clash is not None:
            message = Message("layout.overlap", slab=slab.id, other=design.slabs[clash].id)
            problems.append(design.source.problem(message, "slabs", index, "at"))
            continue
        pairs += ((index, other) for other in near)
        for cell in cells:
            in_cell[cell].append(index)
    if problems:
        raise InputError(problems)
    return pairs


def _cells(bounds: Rect) -> Iterator[tuple[int, int]]:
    def spanned(low: float, high: float) -> range:
        return range(math.floor((low - TOLERANCE) / _CELL), math.floor((high + TOLERANCE) / _CELL) + 1)

    for column in spanned(bounds.x0, bounds.x1):
        for row in spanned(bounds.y0, bounds.y1):
            yield column, row


def _shared_stretches(first: Sequence[Side], second: Sequence[Side]) -> Iterator[tuple[Side, Side, Interval]]:
    """Where the east and north sides of the first outline lie against the second."""
    for ours in first:
        if ours.edge not in ("east", "north"):
            continue
        for theirs in second:
            if theirs.edge != OPPOSITE[ours.edge] or abs(ours.line - theirs.line) > TOLERANCE:
                continue
            starts, ends = zip(ours.extent, theirs.extent, strict=True)
            if min(ends) - max(starts) > TOLERANCE:
                yield ours, theirs, (max(starts), min(ends))


def _part(index: int, outlines: Sequence[Outline], side: Side, extent: Interval) -> EdgePart:
    offset = outlines[index].start_of(side.edge)
    return EdgePart(index, side.edge, extent[0] - offset, extent[1] - offset, side.in_notch)
