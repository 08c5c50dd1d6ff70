"""A panel's boundary as stretches that are each free, or borne by one beam or wall."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import TOLERANCE, Point
from checker.model.plan.outline import Side
from checker.model.polygons import segments_of
from checker.reading.importing.panels import OVERHANG, Panel
from checker.reading.importing.structure import (
    Structure,
    axis_of,
    corners_of,
    cosine_between,
    crossing_of,
    directed,
    foot_on,
    is_within,
    polygons_in,
    sine_between,
)
from checker.reading.importing.survey import Bearer

# m. A wider gap between a slab and a bearer is a movement joint.
_GAP = 0.012
# The sine of the widest angle between a side and its bearer. Curves are cut into chords in different ways.
_ASKEW = 0.17
# The sine of the least turn that makes a corner.
_CORNER = 0.09
# m. Shorter stretches are steps in the drawing, or a beam's end that overlaps the side.
_STEP = 0.05
_BEAM_END = 0.15
# m. The longest gap between two supports that is not a free side.
_BRIDGED = 0.3
# m. How far from the drawn corner two axes may meet.
_CORNER_REACH = 1.0
# m. The least length of a column's face that is a wall's, and the most of its width that counts.
_WALL_FACE = 0.3
_WALL_WIDTH = 0.2
# m² of void that squaring a corner may cover up.
_SLIVER = 0.02
# The largest share of a panel that a notch may be, to be taken as an opening.
_OPENING_SHARE = 1 / 8


@dataclass(frozen=True, slots=True)
class Stretch:
    """Part of a boundary, with the slab on its left."""

    drawn: Side
    # A bite runs round a column, or across a beam's end.
    role: Literal["borne", "free", "bite"]
    # What the outline follows here, in the same direction: a bearer's axis, or the stretch itself.
    line: Side
    bearer: Bearer | None = None


class _Overlap(NamedTuple):
    """Where a bearer lies along a side, and how far its axis is towards the slab."""

    start: float
    end: float
    inwards: float
    bearer: Bearer


def stretches_of(panel: Panel, structure: Structure, others: BaseGeometry) -> list[Stretch]:
    """The borne and free stretches in turn. A small notch between bearers is added to the panel's holes.

    `others` is the area of the panels beside it.
    """
    stretches: list[Stretch] = []
    for segment in segments_of(panel.boundary):
        stretches += _along(directed(*segment), panel, structure)
    stretches = _without_notches(stretches, panel, structure, others)
    return _with_gaps_bridged(_without_bites(stretches, panel, structure))


def along_axis(axis: Side, drawn: Side) -> Side:
    """An axis, in the direction of the stretch that it bears."""
    return axis if cosine_between(axis, drawn) > 0 else directed(axis.end, axis.start)


def corners_between(before: Stretch, after: Stretch) -> list[Point]:
    """Where the outline passes from one stretch's line to the next: one corner, or the two of a step."""
    end, start = before.drawn.end, after.drawn.start
    junction = (end[0] + start[0]) / 2, (end[1] + start[1]) / 2
    sine = abs(sine_between(before.line, after.line))
    if sine > _CORNER:
        corner = crossing_of(before.line, after.line)
        if math.dist(corner, junction) <= _CORNER_REACH + math.dist(end, start):
            return [corner]
    first, second = foot_on(before.line, junction), foot_on(after.line, junction)
    # On a curve the two lines meet near here, wherever their crossing is computed to be.
    play = _GAP if sine < TOLERANCE else _STEP
    if math.dist(first, second) <= play:
        return [((first[0] + second[0]) / 2, (first[1] + second[1]) / 2)]
    return [first, second]


def _along(side: Side, panel: Panel, structure: Structure) -> Iterator[Stretch]:
    """The stretches of one side."""
    overlaps = list(_overlaps(side, panel, structure))
    cuts = sorted({0.0, side.length, *(end for each in overlaps for end in (each.start, each.end))})
    runs: list[tuple[float, float, Bearer | None]] = []
    for start, end in pairwise(cuts):
        over = [each for each in overlaps if each.start <= start and end <= each.end]
        # Of twin beams, the slab rests on the nearer.
        best = max(over, key=lambda each: (each.bearer.kind == "beam", each.inwards), default=None)
        bearer = best.bearer if best else None
        if runs and runs[-1][2] is bearer:
            start = runs.pop()[0]
        runs.append((start, end, bearer))
    for start, end, bearer in runs:
        if end - start < TOLERANCE / 10:
            continue
        drawn = directed(side.point(start), side.point(end))
        is_its_end = len(runs) > 1 and bearer is not None and drawn.length <= max(_BEAM_END, bearer.width)
        if bearer is not None and not is_its_end:
            yield Stretch(drawn, "borne", along_axis(axis_of(bearer), side), bearer)
            continue
        line = shapely.LineString(drawn.segment)
        least = _BEAM_END if overlaps else _STEP
        is_bite = drawn.length <= least or is_within(line, structure.concrete_near(line, panel.surveyed))
        yield Stretch(drawn, "bite" if is_bite else "free", side)


def _overlaps(side: Side, panel: Panel, structure: Structure) -> Iterator[_Overlap]:
    line = shapely.LineString(side.segment)
    for index in structure.bearers_near(line, OVERHANG + TOLERANCE, panel.surveyed):
        bearer = structure.bearers[index]
        axis = axis_of(bearer)
        first, last = sorted(map(side.along, axis.segment))
        start, end = max(first, 0.0), min(last, side.length)
        if abs(sine_between(side, axis)) > _ASKEW or end - start <= TOLERANCE:
            continue
        offsets = [side.offset(foot_on(axis, side.point(along))) for along in (start, end)]
        # A chord of a curve touches its bearer somewhere, and strays a little elsewhere.
        touches = max(offsets) >= -bearer.width / 2 - _GAP and min(offsets) >= -bearer.width / 2 - _STEP
        # Across a notch, a bearer may lie on the slab's side of a stretch and yet not under the slab.
        middle = shapely.Point(foot_on(axis, side.point((start + end) / 2)))
        is_under = min(offsets) <= bearer.width / 2 or panel.shape.dwithin(middle, TOLERANCE)
        if touches and is_under and max(offsets) <= bearer.width / 2 + OVERHANG:
            yield _Overlap(start, end, round(sum(offsets) / 2, 3), bearer)


def _runs(
    stretches: Sequence[Stretch], ends: Sequence[str]
) -> Iterator[tuple[Stretch, list[Stretch], Stretch]]:
    """Each stretch with one of these roles, those that follow it with another, and the next with one."""
    marks = [number for number, stretch in enumerate(stretches) if stretch.role in ends]
    twice = [*stretches, *stretches]
    for first, last in pairwise([*marks, marks[0] + len(stretches)]):
        yield twice[first], twice[first + 1 : last], twice[last]


def _void_gained(
    before: Stretch, run: Sequence[Stretch], after: Stretch, concrete: BaseGeometry
) -> BaseGeometry:
    """What the outline takes in besides beams and columns if it goes straight past a run of stretches."""
    path = _path_past(before, after)
    drawn = [before.drawn.end, *(stretch.drawn.end for stretch in run)]
    gained = shapely.make_valid(shapely.Polygon([*drawn, *reversed(path)]))
    return gained.difference(concrete)


def _path_past(before: Stretch, after: Stretch) -> list[Point]:
    corners = corners_between(before, after)
    return [foot_on(before.line, before.drawn.end), *corners, foot_on(after.line, after.drawn.start)]


def _turns_back(before: Stretch, after: Stretch) -> bool:
    return before is after or cosine_between(before.line, after.line) < -1 + _CORNER**2


def _without_notches(
    stretches: list[Stretch], panel: Panel, structure: Structure, others: BaseGeometry
) -> list[Stretch]:
    """A void against the beams is an opening in a slab that those beams bound."""
    if not any(stretch.role == "borne" for stretch in stretches):
        return stretches
    kept = []
    for before, run, after in _runs(stretches, ["borne"]):
        kept.append(before)
        if any(stretch.role == "free" for stretch in run) and not _turns_back(before, after):
            path = shapely.LineString(_path_past(before, after))
            concrete = structure.concrete_near(path, panel.surveyed)
            void = _void_gained(before, run, after, concrete)
            is_small = _SLIVER < void.area <= _OPENING_SHARE * panel.shape.area
            is_empty = void.intersection(others).area + void.intersection(panel.shape).area <= _SLIVER
            if is_small and is_empty and is_within(path, concrete):
                holes = (corners_of(part) for part in polygons_in(void) if part.area > _SLIVER)
                panel.holes = [*panel.holes, *holes]
                continue
        kept += run
    return kept


def _without_bites(stretches: list[Stretch], panel: Panel, structure: Structure) -> list[Stretch]:
    """Corners that columns bite off are squared. Where that would cover a shaft, its walls are supports."""
    if all(stretch.role == "bite" for stretch in stretches):
        return list(_as_walls(stretches, structure))
    kept = []
    for before, run, after in _runs(stretches, ["borne", "free"]):
        kept.append(before)
        if not run:
            continue
        drawn = shapely.MultiLineString([stretch.drawn.segment for stretch in run])
        concrete = structure.concrete_near(drawn, panel.surveyed).union(panel.shape)
        if (
            _turns_back(before, after)
            or _void_gained(before, run, after, concrete).area > _SLIVER
            or (before.role == after.role == "free" and _is_on_a_wall(run))
        ):
            kept += _as_walls(run, structure)
    return kept


def _with_gaps_bridged(stretches: list[Stretch]) -> list[Stretch]:
    """A slab does not notice so short a gap between two supports, and has no free edge there."""
    bridged = list(stretches)
    for number, stretch in enumerate(stretches):
        beside = stretches[number - 1], stretches[(number + 1) % len(stretches)]
        if stretch.drawn.length <= _BRIDGED and all(other.role == "borne" for other in beside):
            bridged[number] = replace(stretch, role="borne")
    return bridged


def _is_on_a_wall(run: Sequence[Stretch]) -> bool:
    """Whether a run is one straight face of a long column, which then lies outside the slab."""
    return len(run) == 1 and run[0].drawn.length > _CORNER_REACH


def _as_walls(run: Sequence[Stretch], structure: Structure) -> Iterator[Stretch]:
    """Bites as stretches of their own: borne along a column's long face, and else free."""
    for stretch in run:
        drawn = stretch.drawn
        if drawn.length <= _STEP:
            continue
        columns = structure.columns_near(shapely.Point(drawn.middle), 2 * TOLERANCE)
        if not columns or drawn.length < _WALL_FACE:
            yield replace(stretch, role="free")
            continue
        section = structure.sections[columns[0]]
        across = shapely.LineString([drawn.middle, drawn.point(drawn.length / 2, -_WALL_WIDTH)])
        width = max(across.intersection(section).length, _STEP)
        axis = directed(drawn.point(0.0, -width / 2), drawn.point(drawn.length, -width / 2))
        wall = Bearer(structure.columns[columns[0]].id, axis.start, axis.end, width, kind="wall")
        yield Stretch(drawn, "borne", axis, wall)
