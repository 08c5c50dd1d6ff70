"""Outlines on the support axes, from the panels' stretches."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import TOLERANCE, Point
from checker.model.plan.outline import Side
from checker.model.plan.projecting import only_projects
from checker.model.polygons import is_simple, overlap, segments_of, signed_area
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.importing.panels import Panel
from checker.reading.importing.stretches import Stretch, along_axis, corners_between, stretches_of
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

# The sine of the widest angle between beams that are in line.
_IN_LINE = 0.01
# m. The furthest that an axis or a free side is moved, to be in line with the next.
_MOST_SHIFT = 0.15
# m. A free side shorter than this may touch another slab at a corner, with no doubt.
_TOUCH = 0.25
# m. The longest side that is only a step between two others.
_STEP = 0.5


class Corner(NamedTuple):
    """A corner of an outline, and whether the side that starts from it is supported."""

    point: Point
    is_borne: bool


@dataclass(slots=True)
class Supported:
    """A panel with its outline on the support axes, anticlockwise."""

    panel: Panel
    corners: list[Corner]
    bearers: list[Bearer]
    # The sides that do not run on into the slab beyond them.
    hinged: set[str] = field(default_factory=set)

    @property
    def points(self) -> list[Point]:
        return [corner.point for corner in self.corners]

    @property
    def sides(self) -> list[Side]:
        """Its sides, named s1, s2 and so on."""
        return [Side(f"s{number}", *ends) for number, ends in enumerate(segments_of(self.points), 1)]

    @property
    def borne_sides(self) -> list[Side]:
        return [side for side, corner in zip(self.sides, self.corners, strict=True) if corner.is_borne]

    @property
    def shape(self) -> shapely.Polygon:
        return shapely.Polygon(self.points)


def on_their_supports(
    panels: Sequence[Panel], structure: Structure
) -> tuple[list[Supported], dict[Bearer, Side]]:
    """The outlines of one floor, which do not overlap; and the axes that were moved into line."""
    shapes = [panel.shape for panel in panels]
    tree = shapely.STRtree(shapes)
    beside = []
    for number, shape in enumerate(shapes):
        found = tree.query(shape.envelope, "dwithin", _MOST_SHIFT)
        beside.append([int(other) for other in sorted(found) if other != number])
    others = [shapely.union_all([shapes[other] for other in near]) for near in beside]
    rims = [stretches_of(panel, structure, area) for panel, area in zip(panels, others, strict=True)]
    axes = _common_axes(rims)
    slabs = []
    for panel, rim, area, near in zip(panels, rims, others, beside, strict=True):
        _doubt_bare_joints(panel, rim, [panels[other] for other in near])
        slabs.append(_supported(panel, _in_line(rim, axes, area), structure))
    _trim_overlaps(slabs, structure)
    points = [point for slab in slabs for point in slab.points]
    for slab in slabs:
        _end_roots_on_axes(slab, points)
    return slabs, axes


def _common_axes(rims: Sequence[Sequence[Stretch]]) -> dict[Bearer, Side]:
    """One axis for bearers that follow each other along a side, though their widths differ.

    It is the narrowest one's, which lies within all of them.
    """
    group_of: dict[Bearer, list[Bearer]] = {}
    for rim in rims:
        for before, after in pairwise([*rim, *rim[:1]]):
            if before.bearer is None or after.bearer is None:
                continue
            narrow, wide = sorted((before.bearer, after.bearer), key=lambda bearer: bearer.width)
            ours, theirs = group_of.setdefault(narrow, [narrow]), group_of.setdefault(wide, [wide])
            if ours is not theirs and _can_follow(wide, narrow):
                ours += theirs
                group_of.update(dict.fromkeys(theirs, ours))
    axes = {}
    for bearer, group in group_of.items():
        leader = min(group, key=lambda each: (round(each.width, 2), -axis_of(each).length))
        if _can_follow(bearer, leader):
            axes[bearer] = directed(*(foot_on(axis_of(leader), end) for end in (bearer.start, bearer.end)))
    return axes


def _can_follow(bearer: Bearer, leader: Bearer) -> bool:
    axis = axis_of(leader)
    room = max((bearer.width - leader.width) / 2 + TOLERANCE, bearer.width / 4)
    shift = max(abs(axis.offset(bearer.start)), abs(axis.offset(bearer.end)))
    return abs(sine_between(axis, axis_of(bearer))) <= _IN_LINE and shift <= min(room, _MOST_SHIFT)


def _in_line(rim: Sequence[Stretch], axes: Mapping[Bearer, Side], others: BaseGeometry) -> list[Stretch]:
    """The stretches on the common axes. A free one that goes on from a beam's face goes on from its axis."""
    moved = []
    for stretch in rim:
        if stretch.bearer is not None and stretch.bearer in axes:
            stretch = replace(stretch, line=along_axis(axes[stretch.bearer], stretch.drawn))
        moved.append(stretch)
    for number, stretch in enumerate(moved):
        if stretch.role != "free" or others.dwithin(shapely.Point(stretch.drawn.middle), _MOST_SHIFT):
            continue
        for other in (moved[number - 1], moved[(number + 1) % len(moved)]):
            shifts = [other.line.offset(end) for end in stretch.drawn.segment]
            is_outside = min(shifts) >= -TOLERANCE and max(shifts) <= _MOST_SHIFT
            if other.role == "borne" and is_outside and cosine_between(other.line, stretch.line) > 0.999:
                moved[number] = replace(stretch, line=other.line)
    return moved


def _doubt_bare_joints(panel: Panel, rim: Sequence[Stretch], beside: Sequence[Panel]) -> None:
    """Two slabs that meet with no beam may be one plate or two, and the file does not tell."""
    free = shapely.MultiLineString([stretch.drawn.segment for stretch in rim if stretch.role == "free"])
    for other in beside:
        if free.intersection(other.shape.buffer(2 * TOLERANCE)).length > _TOUCH:
            panel.doubts.append(Message("importing.bare_joint", other=other.id))


def _supported(panel: Panel, rim: list[Stretch], structure: Structure) -> Supported:
    bearers = list(dict.fromkeys(stretch.bearer for stretch in rim if stretch.bearer))
    corners = _with_steps_on_beams(_corners(rim), panel, structure)
    if not _is_sound(corners) or not overlap([corner.point for corner in corners], panel.boundary):
        panel.doubts.append(Message("importing.not_on_axes"))
        corners = _as_drawn(panel.shape, panel, structure)
    return Supported(panel, corners, bearers)


def _corners(rim: list[Stretch]) -> list[Corner]:
    """The corners, leaving out each stretch that vanishes as its neighbours move."""
    while len(rim) > 2:
        turns = [corners_between(before, after) for before, after in pairwise([rim[-1], *rim])]
        ends = [(turn[-1], following[0]) for turn, following in pairwise([*turns, turns[0]])]
        lengths = [
            each.line.along(end) - each.line.along(start)
            for each, (start, end) in zip(rim, ends, strict=True)
        ]
        if min(lengths) > 2 * TOLERANCE:
            corners = []
            for before, after, turn in zip([rim[-1], *rim], rim, turns, strict=False):
                if len(turn) > 1:
                    corners.append(Corner(turn[0], before.role == after.role == "borne"))
                corners.append(Corner(turn[-1], after.role == "borne"))
            return _without_needless(corners)
        shortest = lengths.index(min(lengths))
        rim = rim[:shortest] + rim[shortest + 1 :]
    return []


def _with_steps_on_beams(corners: list[Corner], panel: Panel, structure: Structure) -> list[Corner]:
    """A short supported side, where a column hides its beam, is moved onto that beam's axis."""
    count = len(corners)
    if count <= 4:
        return corners
    for number in range(count):
        before, start, end, after = (corners[(number + step) % count].point for step in (-1, 0, 1, 2))
        if not corners[number].is_borne or not 0 < math.dist(start, end) <= _STEP:
            continue
        side, middle = directed(start, end), shapely.Point(directed(start, end).middle)
        beside = directed(before, start), directed(end, after)
        if min(abs(sine_between(side, other)) for other in beside) < 0.5:
            continue
        axes = [
            axis_of(structure.bearers[index])
            for index in structure.bearers_near(middle, _STEP / 2, panel.surveyed)
        ]
        parallel = [axis for axis in axes if abs(sine_between(axis, side)) <= _IN_LINE]
        if axis := min(parallel, key=lambda each: abs(each.offset(side.middle)), default=None):
            moved = list(corners)
            for step, other in enumerate(beside):
                at = (number + step) % count
                moved[at] = moved[at]._replace(point=crossing_of(other, axis))
            if _is_sound(moved):
                corners = moved
    return corners


def _without_needless(corners: list[Corner]) -> list[Corner]:
    """Leaves out the corners where neither the direction nor the support changes."""
    number = 0
    while number < len(corners) and len(corners) > 3:
        before, corner, after = corners[number - 1], corners[number], corners[(number + 1) % len(corners)]
        chord = shapely.LineString([before.point, after.point])
        is_straight = chord.distance(shapely.Point(corner.point)) <= 0.6 * TOLERANCE
        if is_straight and before.is_borne == corner.is_borne:
            del corners[number]
        else:
            number += 1
    return corners


def _is_sound(corners: Sequence[Corner]) -> bool:
    """Whether a design file may have this outline."""
    points = [corner.point for corner in corners]
    if not 3 <= len(points) <= size_limits.CORNERS or signed_area(points) <= 0:
        return False
    return is_simple(points) and all(math.dist(*ends) > 1.2 * TOLERANCE for ends in segments_of(points))


def _as_drawn(shape: shapely.Polygon, panel: Panel, structure: Structure) -> list[Corner]:
    """A shape's corners, as few as a design file may have. A side is borne if it is all on concrete."""
    concrete = structure.concrete_near(shape, panel.surveyed)
    simpler = [shape.simplify(play) for play in (TOLERANCE / 2, 2 * TOLERANCE, _MOST_SHIFT)]
    for candidate in (*simpler, shape.convex_hull, shape.envelope.buffer(TOLERANCE).envelope):
        points = corners_of(polygons_in(candidate)[0])
        corners = [
            Corner(ends[0], is_within(shapely.LineString(ends), concrete)) for ends in segments_of(points)
        ]
        if _is_sound(corners):
            break
    return corners


def _trim_overlaps(slabs: list[Supported], structure: Structure) -> None:
    """Where two outlines run into each other, as cantilevers do at a corner, the later one gives way."""
    tree = shapely.STRtree([slab.shape for slab in slabs])
    for number, slab in enumerate(slabs):
        for earlier in (slabs[other] for other in sorted(tree.query(slab.shape)) if other < number):
            if not overlap(slab.points, earlier.points):
                continue
            shared, panel = slab.shape.intersection(earlier.shape), slab.panel
            concrete = structure.concrete_near(shared, panel.surveyed)
            if not shared.difference(concrete).buffer(-TOLERANCE).is_empty:
                panel.doubts.append(Message("importing.trimmed", other=earlier.panel.id))
            if rest := polygons_in(slab.shape.difference(earlier.shape)):
                free = [
                    side.segment
                    for side, corner in zip(slab.sides, slab.corners, strict=True)
                    if not corner.is_borne
                ]
                slab.corners = _as_drawn(rest[0], panel, structure)
                _keep_free(slab, shapely.MultiLineString(free))


def _keep_free(slab: Supported, free: BaseGeometry) -> None:
    """Trimming never gives a support to a side that had none."""
    for number, side in enumerate(slab.sides):
        if free.dwithin(shapely.Point(side.middle), TOLERANCE):
            slab.corners[number] = Corner(side.start, False)


def _end_roots_on_axes(slab: Supported, corners: Sequence[Point]) -> None:
    """A balcony drawn to a cross beam's far face ends on its axis, and so not against the next slab."""
    free = [side.edge for side in slab.sides if side not in slab.borne_sides]
    if slab.panel.holes or not only_projects(slab.sides, free):
        return
    count = len(slab.corners)
    for number in range(count):
        flank = slab.sides[number]
        # Each root beside this side, looked along from where the two meet.
        before, after = slab.sides[number - 1], slab.sides[(number + 1) % count]
        beside = {before.edge: directed(before.end, before.start), after.edge: after}
        roots = [line for edge, line in beside.items() if edge not in free]
        if flank.edge not in free or len(roots) != 1 or abs(cosine_between(flank, roots[0])) > _IN_LINE:
            continue
        (root,) = roots
        on_root = (root.along(point) for point in corners if abs(root.offset(point)) <= TOLERANCE)
        shift = max((along for along in on_root if 0 <= along <= _MOST_SHIFT), default=0.0)
        moved = list(slab.corners)
        for at in (number, (number + 1) % count):
            point = moved[at].point
            moved[at] = moved[at]._replace(point=root.point(root.along(point) + shift, root.offset(point)))
        if _is_sound(moved):
            slab.corners = moved
