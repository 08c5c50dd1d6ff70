"""The joists or ribs of a slab, measured on its solid."""

import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.reading.ifc.plane import (
    HAIR,
    Array,
    Box,
    angle_of,
    box_along,
    closed,
    direction,
    least_box,
    normal,
    opened,
    polygons,
    turn_between,
)
from checker.reading.ifc.solids import Solid

# In m: the least and the greatest distance between ribs, and the widest joist and block.
_SPACINGS = (0.2, 1.6)
_WIDEST_JOIST = 0.19
_WIDEST_BLOCK = 0.7
# In m: a narrower solid is a bar of a truss.
_WIRE = 0.02
# In m: by how much a gap may exceed the usual one in ribs that are evenly spaced.
_UNEVEN = 0.01
# The gap at a side is what the setting out leaves over, and counts only beyond this many spacings.
_LAST_GAP = 1.25


@dataclass(frozen=True, slots=True)
class RibRow:
    """Parallel ribs. Their mean width is known only if the voids between them are modelled."""

    # The widest, and that of most of them.
    spacing: float
    usual_spacing: float
    width: float | None = None
    least_width: float | None = None


@dataclass(frozen=True, slots=True)
class MeasuredRibs:
    """The ribs that run at `angle`, and those across them."""

    angle: float
    along: RibRow
    across: RibRow | None
    flange: float | None
    # Where joists that are solids of their own would lie, if they ran right across.
    courses: BaseGeometry | None = None


def measure_ribs(solid: Solid, area: Polygon) -> MeasuredRibs | None:
    """The ribs within an area of the solid's plan, if it shows any."""
    if solid.is_prism and len(solid.parts) == 1:
        return None
    return _by_voids(solid, area) or _by_joists(solid, area)


def _by_voids(solid: Solid, area: Polygon) -> MeasuredRibs | None:
    """Ribs with nothing between them."""
    voids = polygons(opened(area.difference(solid.face_at(solid.bottom)), 0.05))
    if len(voids) < 3:
        return None
    usual = sorted(voids, key=lambda void: void.area)[len(voids) // 2]
    box = least_box(usual)
    tops, bottoms = solid.levels_at(box.centre[np.newaxis])
    flange = float(tops[0] - bottoms[0])
    if not 0.01 < flange < solid.top - solid.bottom - 0.02:
        return None
    is_one_way = box.length > _SPACINGS[1] or box.length > 3 * box.width
    along = box.along if is_one_way else direction((angle_of(box.along) + 45) % 90 - 45)
    first = _row(solid, usual, voids, along, flange)
    second = None if is_one_way else _row(solid, usual, voids, normal(along), flange)
    if first is None:
        return MeasuredRibs(angle_of(normal(along)), second, None, flange) if second else None
    return MeasuredRibs(angle_of(along), first, second, flange)


def _row(solid: Solid, void: Polygon, figures: list[Polygon], along: Array, flange: float) -> RibRow | None:
    """The ribs that run along a direction, by a cut across one void and the ribs beside it."""
    across = normal(along)
    box = box_along(void, along)
    voids = [box_along(figure, along) for figure in figures]
    offsets = [float(each.centre @ across) for each in voids]
    # A void that is cut short, or that lacks a rib, is out of step with the others.
    alike = [each for each in voids if abs(each.width - box.width) < _UNEVEN]
    spacing = _spacing([float(each.centre @ across) for each in alike], min)
    spacing = spacing or _spacing(offsets)
    if spacing is None or spacing <= box.width:
        return None
    steps = (np.arange(1000) + 0.5) / 1000 - 0.5
    tops, bottoms = solid.levels_at(box.centre + np.outer(steps * box.width, across))
    hollow = np.nanmean(solid.top - solid.bottom - (tops - bottoms)) * box.width
    mean_width = spacing - float(hollow) / (solid.top - solid.bottom - flange)
    least_width = spacing - box.width
    widest = spacing
    for each, offset in zip(voids, offsets, strict=True):
        is_inner = min(offsets) + _SPACINGS[0] < offset < max(offsets) - _SPACINGS[0]
        if is_inner or each.width + least_width > _LAST_GAP * spacing:
            widest = max(widest, each.width + least_width)
    return RibRow(_widest(spacing, widest), spacing, mean_width, least_width)


def _widest(usual: float, widest: float) -> float:
    return widest if widest > usual + _UNEVEN else usual


def _by_joists(solid: Solid, area: Polygon) -> MeasuredRibs | None:
    """Joists that are solids of their own, with or without blocks between them."""
    pieces = []
    flange = None
    for part in solid.parts:
        if part.plan.is_empty or not part.plan.intersects(area):
            continue
        if part.plan.area > 0.8 * area.area:
            if part.top > solid.top - HAIR and part.bottom > solid.bottom + 0.02 and part.is_prism:
                flange = part.top - part.bottom
        else:
            pieces.append(part.plan)
    strips = _strips(pieces, _WIDEST_JOIST) or _strips(pieces, _WIDEST_BLOCK)
    # Blocks that are laid end to end make strips too.
    strips = strips or _strips(polygons(closed(shapely.union_all(pieces))), _WIDEST_BLOCK)
    if not strips:
        return None
    angles = [angle_of(box.along) for box in strips]
    # Cross ribs are the fewer.
    angle = max(angles, key=lambda one: sum(turn_between(one, other) < 2 for other in angles))
    across = normal(direction(angle))
    joists = [box for box, own in zip(strips, angles, strict=True) if turn_between(own, angle) < 2]
    narrowest = statistics.median_low(box.width for box in joists)
    spacing = _spacing([float(box.centre @ across) for box in joists if box.width < narrowest + 0.01])
    if spacing is None:
        return None
    # Short joists count too, and the slab's sides close the first and the last gap.
    broadest = max(box.width for box in joists) + _UNEVEN
    boxes = [box_along(piece, direction(angle)) for piece in pieces]
    offsets = [float(box.centre @ across) for box in (*joists, *boxes) if box.width < broadest]
    corners = shapely.get_coordinates(area) @ across
    ends = (min(offsets) - corners.min(), corners.max() - max(offsets))
    widest = float(max([*np.diff(sorted(offsets)), *(end for end in ends if end > _LAST_GAP * spacing)]))
    # A joist or a block at a side may be clipped by it.
    inner = [
        box.width
        for box in boxes
        if _WIRE < box.width < box.length / 4
        and corners.min() + _WIDEST_JOIST < box.centre @ across < corners.max() - _WIDEST_JOIST
    ]
    row = RibRow(_widest(spacing, widest), spacing, None, min([narrowest, *inner]))
    lines = [
        shapely.LineString([box.centre + way * area.length * box.along for way in (-1, 1)]) for box in joists
    ]
    courses = shapely.union_all(shapely.buffer(lines, narrowest / 2, cap_style="flat"))
    return MeasuredRibs(angle, row, None, flange, courses)


def _strips(plans: Sequence[BaseGeometry], widest: float) -> list[Box]:
    """The long, narrow ones among some figures, if there are several."""
    boxes = [
        box for box in map(least_box, plans) if 0.04 < box.width <= widest and box.length > 4 * box.width
    ]
    return boxes if len(boxes) > 1 else []


def _spacing(
    offsets: list[float], pick: Callable[[list[float]], float] = statistics.median_high
) -> float | None:
    """The usual distance between rows, of which the first and the last may be cut."""
    gaps = [float(gap) for gap in np.diff(sorted(offsets)) if gap > _SPACINGS[0]]
    if gaps and (usual := pick(gaps)) <= _SPACINGS[1]:
        return usual
    return None
