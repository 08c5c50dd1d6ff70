"""Cuts a slab that is modelled right across its beams into the bays between them."""

from dataclasses import replace

import shapely
from shapely import LineString, Polygon
from shapely.ops import split

from checker.model.words import Message
from checker.reading.ifc.floors import TOUCH, Floor
from checker.reading.ifc.members import Piece
from checker.reading.ifc.plane import closed, opened, polygons
from checker.reading.ifc.slabs import SLIVER, ModelledSlab, reading_order

# In m: the narrowest bay. A narrower lip beyond a beam belongs to the beam.
_LEAST_BAY = 0.15


def bays_of(slab: ModelledSlab, floor: Floor) -> list[ModelledSlab]:
    """The slab itself, or its bays, each to the faces of its supports."""
    if slab.plan.is_empty or slab.is_stair:
        return [slab]
    parting = _parting(slab, floor)
    bearers = [piece.plan for piece in parting]
    if not bearers:
        return [slab]
    lines = shapely.union_all(bearers)
    # A column that stands alone is no edge of a bay.
    columns = [column.plan for column in floor.columns if column.plan.dwithin(lines, SLIVER)]
    supports = closed(shapely.union_all([lines, *columns]), SLIVER)
    areas = polygons(opened(slab.plan.difference(supports), SLIVER))
    areas = [area for area in areas if not opened(area, _LEAST_BAY).is_empty]
    if len(areas) < 2:
        return [slab]
    bays = []
    for area in sorted(areas, key=reading_order):
        if any(Polygon(area.exterior).contains(other) for other in areas if other is not area):
            doubts = [*slab.doubts, Message("ifc.ring_cut")]
            bays += [replace(slab, plan=half, doubts=doubts.copy()) for half in _halves(area)]
        else:
            bays.append(replace(slab, plan=area, doubts=slab.doubts.copy()))
    _doubt_cuts(bays, parting)
    for number, bay in enumerate(bays, 1):
        bay.id, bay.cut_from = f"{slab.id}.{number}", slab.id
    return bays


def _doubt_cuts(bays: list[ModelledSlab], parting: list[Piece]) -> None:
    """Doubts the bays on each side of masonry or the like. A member that may not bear has its own doubt."""
    for piece in parting:
        if piece.is_cast or not piece.bears:
            continue
        beside = [bay for bay in bays if bay.plan.dwithin(piece.plan, TOUCH)]
        between = shapely.union_all([bay.plan for bay in beside]).convex_hull
        if len(beside) > 1 and piece.plan.intersection(between).area > piece.box.width**2:
            for bay in beside:
                bay.doubts.append(Message("ifc.unsure_cut", names=[piece.id or "?"]))


def _parting(slab: ModelledSlab, floor: Floor) -> list[Piece]:
    """The bearers under a slab. A wall that may be a mere partition counts only if little else holds it."""
    under = [piece for piece in floor.bearers if piece.plan.intersects(slab.plan)]
    sure = [piece for piece in floor.bearers if piece.kind == "beam" or piece.bears]
    length = sum(piece.box.length for piece in sure if piece.plan.dwithin(slab.plan, TOUCH))
    if length < slab.plan.convex_hull.length / 2:
        return under
    return [piece for piece in under if piece in sure]


def _halves(ring: Polygon) -> list[Polygon]:
    """An overhang that goes right round other slabs, cut in two, as no outline can hold another."""
    middle = max((Polygon(hole) for hole in ring.interiors), key=lambda hole: hole.area).centroid.x
    _, south, _, north = ring.bounds
    return polygons(split(ring, LineString([(middle, south - 1), (middle, north + 1)])))
