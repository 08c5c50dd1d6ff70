"""Tells suspended slabs from what only looks like them, and doubts what they carry besides their loads."""

from collections.abc import Sequence
from dataclasses import replace

from shapely.geometry.base import BaseGeometry

from checker.model.words import Message
from checker.reading.ifc.floors import FINISH, HEADROOM, TOUCH, Floor, Nearby, overlap
from checker.reading.ifc.members import Column, Piece
from checker.reading.ifc.plane import grown
from checker.reading.ifc.slab_section import centimetres
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.ifc.supports import Frame

# In m.
_THICKEST_COVERING = 0.12
_RISER = 0.3
_MOST_NAMED = 8


def coverings(slabs: Nearby[ModelledSlab], light: Sequence[ModelledSlab]) -> list[ModelledSlab]:
    """The floors that only lie on a slab, which gets a doubt. The `light` ones are not of concrete."""
    found = []
    for slab in slabs.all:
        depth = slab.section.top - slab.section.bottom
        if slab.plan.is_empty or slab.is_stair or (depth > _THICKEST_COVERING and slab not in light):
            continue
        under = [other for other in slabs.near(slab.plan, 0.0) if _lies_on(slab, other)]
        if sum(slab.plan.intersection(other.plan).area for other in under) > slab.plan.area / 2:
            found.append(slab)
            for other in under:
                other.doubts.append(Message("ifc.covering", name=slab.id, h=centimetres(depth)))
    return found


def _lies_on(upper: ModelledSlab, lower: ModelledSlab) -> bool:
    is_above = upper.section.top > lower.section.top + 0.002
    is_touching = abs(upper.section.bottom - lower.section.top) <= TOUCH
    return is_above and is_touching and overlap(upper.plan, lower.plan) > 0.1


class Ground:
    """Tells which slabs of a model lie on the ground."""

    def __init__(self, frame: Frame) -> None:
        self._slabs, self._pieces, self._columns = frame.slabs, frame.pieces, frame.columns
        tops = [each.top for each in frame.pieces.all] + [each.top for each in frame.columns.all]
        self._highest = max(tops, default=None)

    def is_raised(self, slab: ModelledSlab) -> bool:
        """Whether there is a storey's height of structure under the slab."""
        level = slab.section.top - HEADROOM
        return (
            any(piece.bottom < level for piece in self._pieces.near(slab.plan))
            or any(column.bottom < level for column in self._columns.near(slab.plan))
            or any(other.section.top < level for other in self._slabs.near(slab.plan))
        )

    def slabs_on_it(self, floor: Floor) -> list[ModelledSlab]:
        """The floor's slabs that are on the ground. Those that only may be get a doubt."""
        drawn = [slab for slab in floor.slabs if not slab.plan.is_empty]
        bearers = Nearby(floor.bearers)
        held = Nearby([slab for slab in drawn if slab.plan.dwithin(floor.supports, TOUCH)])
        found = [slab for slab in floor.slabs if slab.plan.is_empty and slab.is_said_grounded]
        for slab in drawn:
            if self.is_raised(slab):
                if slab.is_said_grounded:
                    slab.doubts.append(Message("ifc.raised_base"))
            elif slab.is_said_grounded:
                found.append(slab)
            elif slab.is_stair or bearers.near(slab.plan):
                continue
            elif slab in held.all:
                slab.doubts.append(Message("ifc.may_be_grounded"))
            elif not held.near(slab.plan) and self._is_at_the_foot(slab):
                found.append(slab)
        return found

    def _is_at_the_foot(self, slab: ModelledSlab) -> bool:
        """Whether the building rises above a slab, and has no storey below it."""
        if self._highest is None or self._highest < slab.section.top + HEADROOM:
            return False
        return all(other.section.top > slab.section.top - HEADROOM for other in self._slabs.all)


def doubt_what_is_carried(floor: Floor, columns: Nearby[Column], stairs: Sequence[ModelledSlab]) -> None:
    """Doubts the slabs that carry a column or a stair, or that rest on what may not hold them."""
    supports = grown(floor.supports, TOUCH)
    bearers = Nearby(floor.bearers)
    standing = _standing(floor, bearers)
    for slab in floor.slabs:
        if slab.plan.is_empty:
            continue
        top = slab.section.top
        for column in columns.near(slab.plan):
            meets = column.bottom <= top + 2 * FINISH and column.top >= slab.section.bottom - TOUCH
            if meets and column not in floor.columns and not supports.intersects(column.plan.centroid):
                slab.doubts.append(Message("ifc.carries_column", name=column.id))
        for stair in stairs:
            if slab.is_stair or abs(stair.section.top - top) > stair.section.rise / 2 + _RISER:
                continue
            if grown(stair.plan, TOUCH).intersection(slab.plan).difference(supports).area > 0.02:
                slab.doubts.append(Message("ifc.carries_stair", name=stair.id))
        touched = bearers.near(slab.plan)
        # A wall away from its sides is not taken as a support, and has a doubt that says so.
        rim = grown(slab.plan, TOUCH).difference(grown(slab.plan, -FINISH))
        taken = [each for each in touched if each.kind == "beam" or _is_along(each, rim)]
        for kind in ("wall", "beam"):
            unsure = dict.fromkeys(each.id for each in taken if each.bears is None and each.kind == kind)
            if unsure:
                slab.doubts.append(Message(f"ifc.{kind}_may_not_bear", names=list(unsure)[:_MOST_NAMED]))
        if beams := dict.fromkeys(piece.id for piece in touched if piece not in standing):
            slab.doubts.append(Message("ifc.beam_on_nothing", names=list(beams)[:_MOST_NAMED]))


def _is_along(wall: Piece, rim: BaseGeometry) -> bool:
    """Whether more of a wall than its two ends lies on a slab's rim."""
    middle = wall.box._replace(length=max(wall.box.length - 4 * FINISH, wall.box.length / 3))
    return replace(wall, box=middle).plan.intersects(rim)


def doubt_beside_left_out(floor: Floor, left_out: Sequence[ModelledSlab]) -> None:
    """Doubts the slabs that have one which is left out against a side with no support."""
    for other in left_out:
        rim = grown(other.plan, TOUCH).difference(grown(floor.supports, TOUCH))
        for slab in floor.slabs:
            if rim.intersection(slab.plan).area > 0.01:
                slab.doubts.append(Message("ifc.left_out_beside", name=other.id))


def _standing(floor: Floor, bearers: Nearby[Piece]) -> set[Piece]:
    """The bearers that lead to a column or a wall. They all do on a floor that is modelled with neither."""
    waiting = [piece for piece in floor.bearers if piece.kind == "wall"]
    waiting += (piece for column in floor.columns for piece in bearers.near(column.plan))
    found = set(waiting or floor.bearers)
    while waiting:
        reached = [piece for piece in bearers.near(waiting.pop().plan) if piece not in found]
        found.update(reached)
        waiting += reached
    return found
