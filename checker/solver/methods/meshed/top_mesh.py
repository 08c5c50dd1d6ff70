"""Top bars both ways, for the hogging that the bars of the sides leave."""

import cmath
from typing import NamedTuple

import numpy as np
import shapely

from checker.model.geometry import Rect
from checker.model.terms import AXES, MIDDLE_STRIPS, Place
from checker.solver.fem.cubics import Floats, Mask
from checker.solver.fem.reductions import NOISE
from checker.solver.methods.meshed.bottom import design_moments
from checker.solver.methods.meshed.cone import largest_sagging
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.kernel.element import turning
from checker.solver.methods.meshed.overhangs import holding_overhangs
from checker.solver.methods.meshed.top import USUAL_RUN, Hogging
from checker.solver.strip_forces import Strip, TopZone

# Without hogging of this share of the largest sagging, a span's moment would grow by half as much.
_SLIGHT_RELIEF = 0.05


class TopMesh(NamedTuple):
    """What the bars `top_x` and `top_y` resist, and where they lie."""

    strips: dict[Place, Strip]
    zones: tuple[TopZone, ...]
    # The stations under them.
    covers: Mask


def top_mesh_of(top: Hogging, uncovered: Floats) -> TopMesh:
    """They are needed where what the sides' bars leave cracks the slab, holds a part up or eases a span.

    There they take all the hogging, since one call-out may stand for them and for a side's bars.
    """
    fields = top.fields
    if not fields.layout.has_top_mesh:
        return TopMesh({}, (), np.zeros(len(fields.points), dtype=bool))
    is_holding = holding_overhangs(top)
    is_cracked = (uncovered > top.bearable) | is_holding | _relieving_spans(top, uncovered)
    own = _in_own_axes(fields, fields.points)
    zones = _zones(fields, is_cracked, own) if is_cracked.any() else ()
    covers = np.zeros(len(own), dtype=bool)
    for zone in zones:
        covers |= shapely.intersects_xy(_box(zone.laid), *own.T)
    return TopMesh(_strips(top, is_cracked, is_holding, zones), zones, covers)


def _relieving_spans(top: Hogging, uncovered: Floats) -> Mask:
    """The hogging over inner supports, which the spans count on and plain concrete may not take."""
    fields = top.fields
    largest = largest_sagging(fields)
    return np.asarray(
        fields.near([fields.props], fields.width) & (uncovered > _SLIGHT_RELIEF * largest.max())
    )


def _strips(
    top: Hogging, is_cracked: Mask, is_holding: Mask, zones: tuple[TopZone, ...]
) -> dict[Place, Strip]:
    fields, slab = top.fields, top.fields.slab
    ribs = fields.layout.slab.ribs
    # Nothing is left aside of the hogging that statics requires.
    whole = (np.where(is_holding[:, None, None], -fields.moments, each) for each in top.untwisted)
    tensors = [turning(fields.angle) @ each[is_cracked] for each in whole]
    if not fields.layout.slab.bends_both_ways:
        for tensor in tensors:
            tensor[:, 2] = 0.0
    needed = {}
    for name, arrangements in fields.arrangements.items():
        needed[name] = np.zeros(2)
        if is_cracked.any():
            needed[name] = np.minimum(*(design_moments(each, arrangements) for each in tensors)).max(axis=0)
    factor, strips = slab.norm.value("gamma_f") * slab.norm.value("gamma_n"), {}
    for number, axis in enumerate(AXES):
        is_needed = needed["full"][number] > NOISE * needed["full"].max() and (
            not ribs or ribs.run_along(axis)
        )
        moments = {name: float(both[number]) if is_needed else 0.0 for name, both in needed.items()}
        width = sum(zone.cracked.depth if axis == "x" else zone.cracked.width for zone in zones)
        strips[MIDDLE_STRIPS[axis]] = Strip(
            moments, factor * moments["full"], width, np.zeros(0), np.zeros(0), ()
        )
    return strips


def _zones(fields: Fields, is_cracked: Mask, own: Floats) -> tuple[TopZone, ...]:
    """The rectangles round the cracked stations, which reach a quarter of the span from their supports."""
    cracked, layout = own[is_cracked], fields.layout
    half, reach = fields.stations.spacing / 2, USUAL_RUN * layout.span
    boxes = _squares(cracked, half)
    causes = shapely.union_all([fields.props, shapely.MultiPoint(fields.loose_ends)])
    if not causes.is_empty:
        paths = np.asarray(
            shapely.shortest_line(causes, np.asarray(shapely.points(fields.points[is_cracked])))
        )
        nearest = _in_own_axes(fields, shapely.get_coordinates(paths[shapely.length(paths) < reach])[::2])
        boxes += _squares(nearest, reach)
    while len(joined := shapely.envelope(shapely.get_parts(shapely.union_all(boxes)))) < len(boxes):
        boxes = list(joined)
    zones = []
    for box in boxes:
        inside = cracked[shapely.intersects_xy(box, *cracked.T)]
        core = Rect.around(inside.tolist()).grown(half)
        laid = Rect.around(shapely.get_coordinates(box).tolist())
        zones.append(TopZone(*(_within(each, layout.size) for each in (core, laid))))
    return tuple(sorted(zones))


def _squares(centres: Floats, half: float) -> list[shapely.Polygon]:
    return [shapely.box(x - half, y - half, x + half, y + half) for x, y in centres.tolist()]


def _within(rect: Rect, size: tuple[float, float]) -> Rect:
    bounds = max(rect.x0, 0.0), min(rect.x1, size[0]), max(rect.y0, 0.0), min(rect.y1, size[1])
    return Rect(*(round(each, 6) for each in bounds))


def _box(rect: Rect) -> shapely.Polygon:
    x0, x1, y0, y1 = rect.grown(1e-5)
    return shapely.box(x0, y0, x1, y1)


def _in_own_axes(fields: Fields, points: Floats) -> Floats:
    own = ((points - fields.layout.outline.origin) @ [1, 1j]) * cmath.exp(-1j * fields.angle)
    return np.stack([own.real, own.imag], axis=1)
