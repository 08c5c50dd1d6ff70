"""The joints of slabs that have a position."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, product
from typing import NamedTuple

from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.geometry import TOLERANCE, Interval, Rect, Segment
from checker.model.plan.joints import EdgePart, Joint, joint_between
from checker.model.plan.outline import Outline, Side, line_and_extent
from checker.model.terms import BAR_AXIS, EDGES, OPPOSITE
from checker.model.words import Message

# Side of the squares in which neighbours are looked for, so that not every pair is compared.
_CELL = 6.0


class _LinedSide(NamedTuple):
    """A side with its line and extent, which each of its neighbours asks for."""

    side: Side
    line: float
    extent: Interval


def _lined(outline: Outline) -> list[_LinedSide]:
    return [_LinedSide(side, *line_and_extent(side.segment)) for side in outline.sides]


def placed_joints(design: Design, outlines: Sequence[Outline]) -> list[Joint]:
    """Every stretch where two outlines touch, with the west or south slab first.

    Raises InputError where slabs overlap.
    """
    joints: list[Joint] = []
    pairs = _touching_pairs(design, outlines)
    sides = {index: _lined(outlines[index]) for index in set(chain(*pairs)) if outlines[index].is_upright}
    for later, earlier in pairs:
        if not (outlines[earlier].is_upright and outlines[later].is_upright):
            joints += _joints_at_any_angle(design, outlines, earlier, later)
            continue
        for first, second in ((earlier, later), (later, earlier)):
            for ours, theirs, extent in _shared_stretches(sides[first], sides[second]):
                parts = _part(first, outlines, ours, extent), _part(second, outlines, theirs, extent)
                slabs = design.slabs[first], design.slabs[second]
                joint = joint_between(slabs, parts, ours.line, extent)
                joints.append(joint._replace(segment=_upright_segment(ours, extent)))
    return sorted(joints, key=_order)


def _upright_segment(side: Side, extent: Interval) -> Segment:
    (start, end), line = extent, side.line
    return ((line, start), (line, end)) if BAR_AXIS[side.edge] == "x" else ((start, line), (end, line))


def _joints_at_any_angle(
    design: Design, outlines: Sequence[Outline], first: int, second: int
) -> Iterator[Joint]:
    for ours, theirs in product(outlines[first].sides, outlines[second].sides):
        if (segment := _shared_segment(ours, theirs)) is None:
            continue
        meeting = [(first, ours), (second, theirs)]
        if ours.facing in ("west", "south"):
            meeting.reverse()
        parts = []
        for index, side in meeting:
            start, end = sorted(outlines[index].along(side, point) for point in segment)
            parts.append(EdgePart(index, side.edge, start, end, side.in_notch))
        slabs = design.slabs[parts[0].slab], design.slabs[parts[1].slab]
        yield joint_between(slabs, (parts[0], parts[1]), *line_and_extent(segment))._replace(segment=segment)


def _shared_segment(ours: Side, theirs: Side) -> Segment | None:
    """The stretch of a side that another lies against, back to back."""
    start, end = max(0.0, ours.along(theirs.end)), min(ours.length, ours.along(theirs.start))
    if end - start <= TOLERANCE:
        return None
    segment = ours.point(start), ours.point(end)
    # Both sides' ends are rounded, along x and along y.
    is_against = all(abs(theirs.offset(point)) <= math.sqrt(2) * TOLERANCE for point in segment)
    return segment if is_against else None


def _order(joint: Joint) -> tuple[int, int, int, bool, bool]:
    first, second = joint.parts
    number = EDGES.index(first.edge) if first.edge in EDGES else int(first.edge[1:])
    return first.slab, number, second.slab, first.in_notch, second.in_notch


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
        entering = (other for other in near if bounds[index].penetration(bounds[other]) > TOLERANCE / 2)
        clash = next((other for other in entering if outline.overlaps(outlines[other])), None)
        if clash is not None:
            message = Message("layout.overlap", slab=slab.id, other=design.slabs[clash].id)
            problems.append(
                design.source.problem(message, "slabs", index, "outline" if slab.outline else "at")
            )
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


def _shared_stretches(
    first: Sequence[_LinedSide], second: Sequence[_LinedSide]
) -> Iterator[tuple[Side, Side, Interval]]:
    """Where the east and north sides of the first outline lie against the second."""
    for ours, line, extent in first:
        if ours.edge not in ("east", "north"):
            continue
        for theirs, their_line, their_extent in second:
            if theirs.edge != OPPOSITE[ours.edge] or abs(line - their_line) > TOLERANCE:
                continue
            start, end = max(extent[0], their_extent[0]), min(extent[1], their_extent[1])
            if end - start > TOLERANCE:
                yield ours, theirs, (start, end)


def _part(index: int, outlines: Sequence[Outline], side: Side, extent: Interval) -> EdgePart:
    offset = outlines[index].start_of(side.edge)
    return EdgePart(index, side.edge, extent[0] - offset, extent[1] - offset, side.in_notch)
