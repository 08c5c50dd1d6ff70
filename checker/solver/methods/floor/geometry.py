"""The floor on the plan: which parts of it work together, and where its moments are singular."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.terms import EDGES
from checker.solver.fem.grid import side, size, trace
from checker.solver.fem.linear_system import components
from checker.solver.fem.parts import FloorSlab, Girder


class SlabGroup(NamedTuple):
    """Slabs that touch or share a girder, with what holds them."""

    numbers: list[int]
    slabs: list[FloorSlab]
    girders: list[Girder]
    columns: list[Point]


def placed(slab: FloorSlab, rect: Rect) -> Rect:
    """A rectangle in the slab's own coordinates, moved onto the plan."""
    return rect.moved(slab.origin)


def outline(slab: FloorSlab) -> Rect:
    """The rectangle between the slab's support axes, on the plan."""
    return placed(slab, Rect(0.0, slab.panel.lx, 0.0, slab.panel.ly))


def voids(slab: FloorSlab) -> list[Rect]:
    """The openings and the cut-out, on the plan."""
    rects = list(slab.openings)
    if slab.cutout:
        rects.append(slab.cutout)
    return [part for rect in rects if (part := placed(slab, rect).shared_with(outline(slab)))]


def slab_groups(
    slabs: Sequence[FloorSlab], girders: Sequence[Girder], columns: Sequence[Point]
) -> list[SlabGroup]:
    """The floor, split into groups that can be solved apart."""
    rects = [outline(slab) for slab in slabs] + [trace(girder) for girder in girders]
    pairs = []
    for i, rect in enumerate(rects):
        pairs += [(i, j) for j in range(i + 1) if rect.shared_with(rects[j])]
    labels = components(np.array(pairs), len(rects))
    found = []
    for label in np.unique(labels[: len(slabs)]):
        parts = np.flatnonzero(labels == label).tolist()
        numbers = [k for k in parts if k < len(slabs)]
        own_girders = [girders[k - len(slabs)] for k in parts[len(numbers) :]]
        own_columns = [
            column for column in columns if any(Rect.at(column).shared_with(rects[k]) for k in parts)
        ]
        found.append(SlabGroup(numbers, [slabs[k] for k in numbers], own_girders, own_columns))
    return found


def singular_points(group: SlabGroup) -> list[Point]:
    """Where plate theory gives moments with no bound."""
    traces = [trace(girder) for girder in group.girders]
    bearings = [rect for slab in group.slabs for rect in _sides(slab, free=False)]
    points = {column for column in group.columns if not _rects_at(column, traces + bearings)}
    ends = [end for girder in group.girders for end in (girder.start, girder.end)]
    points |= {end for end in ends if _rects_at(end, traces + bearings) == 1}
    for slab in group.slabs:
        points |= {corner for rect in voids(slab) for corner in rect.corners if _is_inside(corner, slab)}
        # An opening at an edge ends the slab's bearing there.
        notches = [corner for rect in slab.openings for corner in placed(slab, rect).corners]
        points |= {corner for corner in notches if _rects_at(corner, _sides(slab, free=False))}
    return sorted(points.union(junctions(group)))


def junctions(group: SlabGroup) -> list[Point]:
    """Where a slab's corner is partway along another's edge, or its support stops and another's runs on."""
    corners = {corner for slab in group.slabs for corner in outline(slab).corners}
    return sorted(corner for corner in corners if _is_irregular(corner, group.slabs))


def free_corners(slab: FloorSlab) -> list[Point]:
    """The corners where a supported edge meets a free one."""
    # If the edge is clamped, its moment there is bounded but swings quickly.
    return [corner for corner in outline(slab).corners if _rects_at(corner, _sides(slab, free=True)) == 1]


def unsupported_corners(slab: FloorSlab) -> list[Point]:
    """The inner corner of a cut-out that has a free side, if there is one."""
    if slab.cutout is None or not slab.free_in_cutout:
        return []
    return [corner for corner in placed(slab, slab.cutout).corners if _is_inside(corner, slab)]


def clamped_corners(slab: FloorSlab) -> list[Point]:
    """The corners where a fixed edge meets a free one."""
    fixed = [side(outline(slab), edge) for edge in EDGES if slab.panel.supports.at(edge) == "fixed"]
    return [corner for corner in free_corners(slab) if _rects_at(corner, fixed)]


def net_area(slab: FloorSlab) -> float:
    """The slab's area, less its openings and cut-out."""
    rects = [outline(slab), *voids(slab)]
    xs = np.unique([x for rect in rects for x in (rect.x0, rect.x1)])
    ys = np.unique([y for rect in rects for y in (rect.y0, rect.y1)])
    areas = np.outer(np.diff(xs), np.diff(ys))
    for rect in rects[1:]:
        i0, i1 = np.searchsorted(xs, (rect.x0, rect.x1))
        j0, j1 = np.searchsorted(ys, (rect.y0, rect.y1))
        areas[i0:i1, j0:j1] = 0.0
    return float(areas.sum())


def shorter_span(slab: FloorSlab) -> float:
    """The shorter side of the slab's outline."""
    return min(size(outline(slab), 0), size(outline(slab), 1))


def _sides(slab: FloorSlab, *, free: bool) -> list[Rect]:
    return [side(outline(slab), edge) for edge in EDGES if (slab.panel.supports.at(edge) == "free") == free]


def _rects_at(point: Point, rects: Sequence[Rect]) -> int:
    """How many of the rectangles touch the point."""
    return sum(Rect.at(point).shared_with(rect) is not None for rect in rects)


def _is_inside(point: Point, slab: FloorSlab) -> bool:
    rect = outline(slab)
    x, y = point
    return min(x - rect.x0, rect.x1 - x, y - rect.y0, rect.y1 - y) > TOLERANCE


def _is_irregular(corner: Point, slabs: Sequence[FloorSlab]) -> bool:
    meeting = [slab for slab in slabs if _rects_at(corner, [outline(slab)])]
    counts = {
        (_rects_at(corner, _sides(s, free=True)), _rects_at(corner, _sides(s, free=False))) for s in meeting
    }
    return len(counts) > 1
