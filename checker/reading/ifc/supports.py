"""Gives a floor the members that positively hold it up, and the walls that stand on it."""

import statistics
from collections.abc import Callable, Sequence
from dataclasses import replace

import shapely

from checker.model.words import Message
from checker.reading.ifc.contact import in_contact
from checker.reading.ifc.floors import FINISH, HEADROOM, TOUCH, Floor, Nearby
from checker.reading.ifc.members import Column, Piece, Thing
from checker.reading.ifc.plane import HAIR, grown
from checker.reading.ifc.slabs import ModelledSlab

# In m: the least height of a wall or a column, and the widest gap that is only a modeller's rounding.
_LEAST_HEIGHT = 0.3
_PLAY = 0.011
# In m: how far from a column a slab may start, and yet rest on it through a beam.
_BEAM_WIDTH = 0.4
# The share of a wall's plan that must have something under it.
_SEAT = 0.3


class Frame:
    """All the slabs, beams, walls and columns of a model, and what they stand on."""

    def __init__(
        self,
        slabs: Sequence[ModelledSlab],
        pieces: Sequence[Piece],
        columns: Sequence[Column],
        foundations: Callable[[], Nearby[Thing]],
    ) -> None:
        self.slabs = Nearby([slab for slab in slabs if not slab.plan.is_empty])
        self.pieces = Nearby(pieces)
        self.columns = Nearby(columns)
        # Their solids are seldom needed, and are slow to build.
        self._foundations = foundations
        self._lowest = min((slab.section.top for slab in self.slabs.all), default=0.0)
        self._seated: dict[Piece, bool] = {}

    def is_seated(self, wall: Piece, under: ModelledSlab) -> bool:
        """Whether a wall stands on the ground or on something below a slab, and so does not hang from it."""
        if wall.bottom >= under.section.bottom - _LEAST_HEIGHT:
            return any(self._is_seated(other) for other in self._beneath(wall) if other.kind == "wall")
        return self._is_seated(wall)

    def _is_seated(self, wall: Piece) -> bool:
        if wall not in self._seated:
            is_on_ground = wall.depth >= HEADROOM and wall.bottom < self._lowest + _LEAST_HEIGHT
            seats = [
                each.plan for each in self._beneath(wall) if each.kind == "beam" or self._is_seated(each)
            ]
            for slab in self.slabs.near(wall.plan):
                if slab.section.bottom - TOUCH <= wall.bottom <= slab.section.top + FINISH < wall.top:
                    seats.append(slab.plan)
            seat = grown(shapely.union_all(seats), TOUCH).intersection(wall.plan)
            self._seated[wall] = is_on_ground or seat.area > _SEAT * wall.plan.area
        return self._seated[wall]

    def _beneath(self, wall: Piece) -> list[Piece]:
        near = self.pieces.near(wall.plan, 0.0)
        near = [each for each in near if each.bottom + TOUCH < wall.bottom <= each.top + FINISH]
        return [each for each in near if each.plan.intersection(wall.plan).area > each.box.width**2]

    def is_stub(self, column: Column, level: float) -> bool:
        """Whether a column ends in the air, just under a floor whose other columns go down a storey."""
        foot = column.bottom
        if foot < level - HEADROOM:
            return False
        # A beam of this floor is what it would have to carry.
        lower = [each for each in self.pieces.near(column.plan) if each.top < level - _LEAST_HEIGHT]
        below: list[Piece | Column] = [*self.columns.near(column.plan), *lower]
        if any(_reaches_up_to(each, foot) for each in below):
            return False
        if self._is_on_a_slab(column):
            return False
        deepest = min(foot - 2 * _LEAST_HEIGHT, level - HEADROOM - _LEAST_HEIGHT)
        return any(each.bottom < deepest < level - 1 < each.top for each in self.columns.all)

    def _is_on_a_slab(self, column: Column) -> bool:
        return any(abs(slab.section.top - column.bottom) <= FINISH for slab in self.slabs.near(column.plan))

    def stack_of(self, column: Column) -> list[Column]:
        """A column and those that it stands on, from the top."""
        foot = column.bottom
        below = [each for each in self.columns.near(column.plan, 0.0) if _reaches_up_to(each, foot)]
        return [column, *self.stack_of(max(below, key=lambda each: each.top))] if below else [column]

    def stands_on_something(self, column: Column) -> bool:
        """Whether a slab, a foundation, a wall, or a beam that something else touches is under its foot."""
        foot = column.bottom
        if self._is_on_a_slab(column):
            return True
        for piece in self.pieces.near(column.plan):
            others: list[Piece | Column] = [*self.pieces.near(piece.plan), *self.columns.near(piece.plan)]
            meeting = [
                each
                for each in others
                if each.bottom < piece.top - TOUCH and each.top >= piece.bottom - TOUCH
            ]
            is_held = piece.kind == "wall" or any(each not in (piece, column) for each in meeting)
            if is_held and piece.bottom - TOUCH <= foot <= piece.top + FINISH:
                return True
        return any(
            each.bottom < foot + TOUCH <= each.top + FINISH for each in self._foundations().near(column.plan)
        )


def _reaches_up_to(lower: Piece | Column, foot: float) -> bool:
    return lower.bottom < foot - TOUCH and lower.top >= foot - FINISH


def give_members(floor: Floor, frame: Frame) -> None:
    """Finds the floor's beams, walls and columns by their levels, whichever storey holds them."""
    slabs = Nearby([slab for slab in floor.slabs if not slab.plan.is_empty])
    if not slabs.all:
        return
    lowest = min(slab.section.bottom for slab in slabs.all) - FINISH
    highest = max(slab.section.top for slab in slabs.all) + FINISH
    pieces = [piece for piece in frame.pieces.all if piece.peak >= lowest and piece.bottom <= highest]
    parts = [part for piece in pieces if piece.kind == "beam" for part in _beam_parts(piece, slabs)]
    _give_beams(floor, parts, slabs, frame)
    beams = Nearby(floor.bearers)
    for wall in (piece for piece in pieces if piece.kind == "wall"):
        touched = slabs.near(wall.plan)
        held = [slab for slab in touched if _may_hold(wall, slab) and _is_under(wall, slab)]
        if wall.bears is not False and any(frame.is_seated(wall, slab) for slab in held):
            if not _lies_along(wall, beams):
                parts = [part for part in _parts(wall, held) if any(_holds(part, slab) for slab in held)]
                floor.bearers += (_unsure_if_apart(part, held) for part in parts)
        elif any(_stands_on(wall, slab) for slab in touched):
            floor.walls.append(wall)
    for column in frame.columns.all:
        if column.bottom < floor.level - _LEAST_HEIGHT and column.top > floor.level - 2:
            carried = [beam.bottom for beam in beams.near(column.plan)]
            if frame.is_stub(column, floor.level):
                continue
            soffits = carried + [slab.section.bottom for slab in slabs.near(column.plan)]
            if soffits and column.top >= min(soffits) - TOUCH and column.bottom < max(soffits):
                floor.columns.append(column)
    _doubt_columns(floor, slabs, frame)


def _doubt_columns(floor: Floor, slabs: Nearby[ModelledSlab], frame: Frame) -> None:
    """Doubts the slabs on a column that is odd, is only the head of a thinner one, or stops short."""
    stacks = [frame.stack_of(column) for column in floor.columns]
    usual_foot = statistics.median_low([stack[-1].bottom for stack in stacks] or [0.0])
    for stack in stacks:
        column, lowest = stack[0], stack[-1]
        shafts = [each for each in stack if each.top > floor.level - HEADROOM]
        doubts = {
            "unsure_column": not all(each.is_sure for each in shafts),
            "column_head": any(not grown(each.plan, _PLAY).covers(column.plan) for each in shafts),
            "column_on_nothing": lowest.bottom > usual_foot + _LEAST_HEIGHT
            and not frame.stands_on_something(lowest),
        }
        for key in (key for key, holds in doubts.items() if holds):
            for slab in slabs.near(column.plan, _BEAM_WIDTH):
                slab.doubts.append(Message(f"ifc.{key}", name=column.id or "?"))


def _parts(piece: Piece, slabs: Sequence[ModelledSlab]) -> list[Piece]:
    """What of a piece meets its slabs. Those under which it is missing or weakened get a doubt."""
    parts, doubted = in_contact(piece, slabs)
    for slab in doubted:
        slab.doubts.append(Message("ifc.support_cut", name=piece.id or "?"))
    return parts


def _beam_parts(beam: Piece, slabs: Nearby[ModelledSlab]) -> list[Piece]:
    if beam.solid is None or beam.bears is False:
        return [beam]
    held = [slab for slab in slabs.near(beam.plan) if _may_hold(beam, slab)]
    return _parts(beam, held) if held else [beam]


def _may_hold(piece: Piece, slab: ModelledSlab) -> bool:
    """Whether a piece meets a slab in height, if only at its highest point."""
    return piece.peak >= slab.section.bottom - TOUCH and piece.bottom <= slab.section.top + _PLAY


def _give_beams(floor: Floor, beams: Sequence[Piece], slabs: Nearby[ModelledSlab], frame: Frame) -> None:
    on_top = []
    for beam in beams:
        # One that touches no slab may still carry one that does.
        touched = slabs.near(beam.plan)
        held = [slab for slab in touched or slabs.all if _holds(beam, slab)]
        if beam.bears is False or not held:
            continue
        if touched and all(beam.bottom >= slab.section.top - _PLAY for slab in held):
            on_top.append((beam, held))
        else:
            floor.bearers.append(_with_its_slab(_unsure_if_apart(beam, held), held))
    # An upstand beam that its slab was cut out of looks like a kerb, but it runs to a column.
    sure = Nearby(floor.bearers)
    for beam, held in on_top:
        columns = frame.columns.near(beam.plan)
        is_propped = any(each.bottom + _LEAST_HEIGHT < beam.bottom <= each.top + TOUCH for each in columns)
        if is_propped and not _lies_along(beam, sure):
            floor.bearers.append(_with_its_slab(replace(beam, bears=None), held))


def _holds(piece: Piece, slab: ModelledSlab) -> bool:
    """Whether a piece meets a slab in height."""
    return piece.top >= slab.section.bottom - TOUCH and piece.bottom <= slab.section.top + _PLAY


def _unsure_if_apart(piece: Piece, slabs: Sequence[ModelledSlab]) -> Piece:
    """A piece that stops short of the soffit may have been meant to carry nothing."""
    if all(piece.top < slab.section.bottom - _PLAY for slab in slabs):
        return replace(piece, bears=None)
    return piece


def _with_its_slab(beam: Piece, slabs: Sequence[ModelledSlab]) -> Piece:
    """A beam with the depth that a slab over or under it was cut out of, as Revit does where they join."""
    for slab in slabs:
        section = slab.section
        if section.rise or not shapely.dwithin(slab.plan, shapely.Point(beam.box.centre), HAIR):
            continue
        if abs(beam.top - section.bottom) <= HAIR:
            return replace(beam, top=section.top, depth=beam.depth + section.top - section.bottom)
        if abs(beam.bottom - section.top) <= HAIR:
            return replace(beam, bottom=section.bottom, depth=beam.depth + section.top - section.bottom)
    return beam


def _is_under(wall: Piece, slab: ModelledSlab) -> bool:
    return wall.bottom < slab.section.bottom - _LEAST_HEIGHT


def _stands_on(wall: Piece, slab: ModelledSlab) -> bool:
    level = slab.section.top
    is_at_level = wall.bottom <= level + FINISH and wall.top > level + FINISH
    return is_at_level and wall.plan.intersection(slab.plan).area > 1e-3


def _lies_along(wall: Piece, beams: Nearby[Piece]) -> bool:
    covered = grown(shapely.union_all([beam.plan for beam in beams.near(wall.plan)]), TOUCH)
    return wall.plan.intersection(covered).area > 0.8 * wall.plan.area
