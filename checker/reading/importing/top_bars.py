"""A slab's top bars as call-outs, where they lie as a design's bars are taken to."""

import math
from collections.abc import Iterator, Sequence

import shapely

from checker.model.geometry import Point, turned
from checker.model.plan.outline import Side
from checker.model.units import in_unit
from checker.model.words import Message
from checker.reading.importing.axes import Supported
from checker.reading.importing.structure import directed, sine_between
from checker.reading.importing.survey import Storey, TopBars
from checker.reading.importing.values import depth_from_face

# m. What a row of bars may lack at each end of a side, and by how much its bars may be off centre.
_ROW_MARGIN = 0.45
_OFF_CENTRE = 0.05
# m. How far past a side a slab is looked for.
_BEYOND = 0.6
# The sine of the widest angle by which bars may miss being square to a side.
_ASKEW = 0.09
# m. Less of a bar than this in a slab is only its end.
_STUB = 0.15


def top_bars_of(slab: Supported, storey: Storey, is_cantilever: bool) -> Iterator[tuple[Side, str]]:
    """The call-out over each supported side, where a design can say how those bars lie."""
    for side, corner in zip(slab.sides, slab.corners, strict=True):
        over = [bars for bars in storey.top_bars if corner.is_borne and _is_over(bars, side)]
        callouts = [_callout(bars, side, slab, storey, is_cantilever) for bars in over]
        if callouts and all(callouts):
            yield side, " + ".join(filter(None, callouts))
        elif over:
            found = " + ".join(f"{bars.callout} C={in_unit(bars.length, 'cm'):.0f}" for bars in over)
            x, y = side.middle
            slab.panel.doubts.append(Message("importing.top_bars_left_out", bars=found, x=x, y=y))


def doubt_inner_top_bars(slab: Supported, sets: Sequence[TopBars]) -> None:
    """Tells a flat slab how deep its top bars lie, since they make no call-outs."""
    top, shape = slab.panel.surveyed.level, slab.shape
    inside = [bars for bars in sets if shape.intersects(shapely.LineString([bars.start, bars.end]))]
    levels = [bars.level for bars in inside if bars.level is not None]
    if levels and top is not None:
        slab.panel.doubts.append(
            Message("importing.inner_top_bars", depth=depth_from_face(top - min(levels)))
        )


def depth_of_top_bars(slab: Supported, sets: Sequence[TopBars], side: Side) -> float | None:
    """How far the lowest of the bars over a side lie below the slab's top, where the file has levels."""
    top = slab.panel.surveyed.level
    levels = [bars.level for bars in sets if bars.level is not None and _is_over(bars, side)]
    return top - min(levels) if levels and top is not None else None


def _is_outer(side: Side, slab: Supported, storey: Storey) -> bool:
    """Whether no slab lies beyond any of a side."""
    margin = min(_ROW_MARGIN, side.length / 3)
    near, far = -_STUB, -_BEYOND
    corners = [(margin, near), (side.length - margin, near), (side.length - margin, far), (margin, far)]
    beyond = shapely.Polygon([side.point(*corner) for corner in corners])
    own = slab.panel.surveyed
    others = [each for each in storey.slabs if each is not own or slab.panel.is_part]
    return not any(beyond.intersects(shapely.Polygon(each.boundary)) for each in others)


def _ends_at_a_rim(side: Side, beyond: float, storey: Storey) -> bool:
    """Whether bars that run so far past a side cross the slab there, and end where the floor does."""
    shapes = [shapely.Polygon(each.boundary) for each in storey.slabs]
    shapes += [shapely.LineString([each.start, each.end]).buffer(each.width) for each in storey.bearers]
    before, past = (shapely.Point(side.point(side.length / 2, way * _STUB - beyond)) for way in (1, -1))
    is_crossed = beyond > _BEYOND and shapely.intersects(shapes, before).any()
    return bool(is_crossed and not shapely.intersects(shapes, past).any())


def _is_over(bars: TopBars, side: Side) -> bool:
    """Whether a row of bars crosses a side squarely, and runs on into the slab."""
    middle = directed(bars.start, _metre_from(bars.start, bars.angle))
    if abs(sine_between(middle, side)) < math.sqrt(1 - _ASKEW**2):
        return False
    first, last = sorted(map(side.along, (bars.start, bars.end)))
    if min(last, side.length) - max(first, 0.0) <= min(_ROW_MARGIN, side.length / 2):
        return False
    shift = side.offset(bars.start)
    return shift - bars.length / 2 <= _OFF_CENTRE and shift + bars.length / 2 > _STUB


def _metre_from(point: Point, angle: float) -> Point:
    """The point a metre from another, in a direction."""
    x, y = turned((1.0, 0.0), angle)
    return point[0] + x, point[1] + y


def _callout(bars: TopBars, side: Side, slab: Supported, storey: Storey, is_cantilever: bool) -> str | None:
    """A row's call-out with its length. None unless it lies as a design's bars are taken to.

    That is along the whole side; centred on it, or from a cantilever's tip. At an outer side, only what
    lies past the support's face is stated.
    """
    first, last = sorted(map(side.along, (bars.start, bars.end)))
    top = slab.panel.surveyed.level
    is_in_the_air = top is not None and bars.level is not None and bars.level > top
    if is_in_the_air or first > _ROW_MARGIN or last < side.length - _ROW_MARGIN:
        return None
    shifts = [side.offset(end) for end in (bars.start, bars.end)]
    inside, beyond = min(shifts) + bars.length / 2, bars.length / 2 - max(shifts)
    is_outer = _is_outer(side, slab, storey)
    if is_cantilever:
        lies_as_taken = not slab.shape.contains(
            shapely.Point(side.point(side.length / 2, inside + 2 * _OFF_CENTRE))
        )
        if is_outer:
            # With no slab behind, the leg in the support is its anchorage.
            points_inwards = side.offset(_metre_from(bars.start, bars.angle)) > shifts[0]
            beyond += bars.legs[0 if points_inwards else 1]
    elif is_outer:
        face = max(bearer.width for bearer in slab.bearers) / 2
        return f"{bars.callout} C={in_unit(inside - face, 'cm'):.0f}" if inside > 2 * face else None
    else:
        # A balcony's bars run from its tip to well behind its root.
        is_from_a_tip = inside > beyond and _ends_at_a_rim(side, beyond, storey)
        lies_as_taken = is_from_a_tip or abs(inside - beyond) <= 2 * _OFF_CENTRE
    return f"{bars.callout} C={in_unit(inside + beyond, 'cm'):.0f}" if lies_as_taken else None
