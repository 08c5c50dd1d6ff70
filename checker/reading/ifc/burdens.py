"""Doubts all that stands on a slab, hangs from it or is fixed to it, and is not known to be harmless."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely import LineString
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message
from checker.reading.ifc.floors import FINISH, TOUCH, Floor, Nearby
from checker.reading.ifc.members import Piece, Thing
from checker.reading.ifc.plane import grown, normal, opened
from checker.reading.ifc.slabs import SLIVER, ModelledSlab
from checker.reading.ifc.supports import Frame

# In m: the height of the legs, plinths and hangers that a model may leave out.
_REACH = 1.0
# In m: less of a wall than this is only its end; and how far inside an edge a wall on it is put.
_STUB = 0.15
_INSIDE = 0.02
# In m².
_LEAST_CONTACT = 1e-3
_MOST_NAMED = 8


def doubt_burdens(floor: Floor, frame: Frame, things: Nearby[Thing]) -> None:
    """Gives each slab a doubt that names what it carries, and the floor the walls that hang from it."""
    supports = grown(floor.supports, TOUCH)
    bearing = {piece.origin for piece in floor.bearers}
    moved: list[tuple[Piece, Piece]] = []
    for slab in floor.slabs:
        clear = opened(slab.plan.difference(supports), SLIVER)
        if clear.is_empty:
            continue
        names = [thing.id for thing in things.near(clear) if _is_on(thing, slab, clear)]
        names += _slabs_on(slab, clear, frame)
        hung = []
        for piece in frame.pieces.near(clear):
            if piece.origin in bearing or piece.top < slab.section.bottom - TOUCH:
                continue
            if piece.bottom > slab.section.top + FINISH:
                if _floats_over(piece, slab, clear, frame):
                    names.append(piece.id)
            elif piece.kind == "beam":
                if _touches(piece.plan, clear):
                    names.append(piece.id)
            elif wall := _hung(piece, slab, floor, supports, frame):
                hung.append(wall)
                moved.append((piece, wall))
        floor.hung += hung
        for key, found in (("ifc.carries", names), ("ifc.hung_walls", [wall.id for wall in hung])):
            if found:
                different = list(dict.fromkeys(name or "?" for name in found))
                more = ["…"] if len(different) > _MOST_NAMED else []
                slab.doubts.append(Message(key, names=different[:_MOST_NAMED] + more))
    standing = []
    for whole in floor.walls:
        standing += _without(whole, [part for piece, part in moved if piece is whole])
    floor.walls = standing


def _without(wall: Piece, hung: Sequence[Piece]) -> list[Piece]:
    """What is left of a standing wall beside its hung parts, so that no length of it weighs twice."""
    if not hung:
        return [wall]
    box = wall.box
    start = -box.length / 2
    gaps = []
    middles = [(float((part.box.centre - box.centre) @ box.along), part.box.length) for part in hung]
    for middle, length in sorted(middles):
        gaps.append((start, middle - length / 2))
        start = max(start, middle + length / 2)
    gaps.append((start, box.length / 2))
    return [
        replace(wall, box=box._replace(centre=box.centre + (low + high) / 2 * box.along, length=high - low))
        for low, high in gaps
        if high - low > _INSIDE
    ]


def doubt_bearing_walls(floors: Sequence[Floor]) -> None:
    """Doubts each slab under a wall that holds up another slab, and so brings more than its weight."""
    for floor in floors:
        others = (other for other in floors if other is not floor)
        bearing = {piece.origin for other in others for piece in other.bearers}
        walls = Nearby([wall for wall in floor.walls if wall.origin in bearing])
        if not walls.all:
            continue
        supports = grown(floor.supports, TOUCH)
        for slab in floor.slabs:
            clear = slab.plan.difference(supports)
            for wall in walls.near(clear, 0.0):
                if LineString(wall.ends).intersection(clear).length > _STUB:
                    slab.doubts.append(Message("ifc.carries_bearing_wall", name=wall.id))


def _touches(plan: BaseGeometry, clear: BaseGeometry) -> bool:
    return plan.buffer(TOUCH).intersection(clear).area > _LEAST_CONTACT


def _is_on(thing: Thing, slab: ModelledSlab, clear: BaseGeometry) -> bool:
    section = slab.section
    below = _REACH if thing.may_hang else TOUCH
    is_near = thing.bottom <= section.top + section.rise + _REACH
    return is_near and thing.top >= section.bottom - section.rise - below and _touches(thing.plan, clear)


def _slabs_on(slab: ModelledSlab, clear: BaseGeometry, frame: Frame) -> Iterator[str]:
    """The other slabs that lie on this one. Stairs have a doubt of their own."""
    top = slab.section.top
    for other in frame.slabs.near(clear, 0.0):
        if other.element == slab.element or other.is_stair or slab.is_stair:
            continue
        is_on = other.section.top > top + 0.002 and other.section.bottom <= top + FINISH
        if is_on and not opened(other.plan.intersection(clear), SLIVER).is_empty:
            yield other.id


def _floats_over(piece: Piece, slab: ModelledSlab, clear: BaseGeometry, frame: Frame) -> bool:
    """Whether a piece starts a little above a slab, as on a fill, with nothing else to hold it."""
    if piece.bottom > slab.section.top + _REACH or not clear.intersects(LineString(piece.ends)):
        return False
    if piece.kind == "wall":
        return not frame.is_seated(piece, slab)
    return not any(each.bottom < piece.bottom <= each.top for each in frame.columns.near(piece.plan))


def _hung(
    wall: Piece, slab: ModelledSlab, floor: Floor, supports: BaseGeometry, frame: Frame
) -> Piece | None:
    """The part of a wall that hangs from a slab or from its edge, moved onto the slab."""
    loose = LineString(wall.ends).difference(supports)
    if wall in floor.walls:
        standing = [each for each in floor.slabs if each.plan.intersects(loose)]
        loose = loose.difference(shapely.union_all([each.plan for each in standing]))
    elif frame.is_seated(wall, slab):
        return None
    loose = loose.intersection(grown(slab.plan, wall.box.width / 2 + TOUCH))
    if loose.length <= _STUB + wall.box.width:
        return None
    box = wall.box
    along = (shapely.get_coordinates(loose) - box.centre) @ box.along
    centre = box.centre + (along.min() + along.max()) / 2 * box.along
    nearest = shapely.shortest_line(grown(slab.plan, -_INSIDE), shapely.Point(centre))
    across = normal(box.along)
    centre = centre + (shapely.get_coordinates(nearest)[0] - centre) @ across * across
    return replace(wall, box=box._replace(centre=centre, length=float(np.ptp(along))))
