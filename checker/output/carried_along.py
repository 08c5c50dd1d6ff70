"""What a slab states in plan coordinates, taken along to where a later revision has the slab."""

import math
from collections.abc import Callable

from checker.model.design import Slab
from checker.model.geometry import TOLERANCE, Point, Rect, turned
from checker.model.plan.outline import Outline


def carried_along(old: Slab, new: Slab) -> Slab:
    """The old slab, with its walls and openings at their old places on the new one."""
    if not old.is_on_the_plan or (old.outline and not new.is_placed):
        return old
    move = _movement(old, new)

    def moved(points: tuple[Point, ...] | None, stated: list[tuple[Point, ...] | None]) -> object:
        if points is None:
            return None
        found = tuple(map(move, points))
        # A file rounds what it states.
        return next((each for each in stated if each and _coincide(each, found)), found)

    lines: list[tuple[Point, ...] | None] = [wall.line for wall in new.walls]
    holes = [opening.outline for opening in new.openings]
    walls = tuple(wall.model_copy(update={"line": moved(wall.line, lines)}) for wall in old.walls)
    openings = tuple(one.model_copy(update={"outline": moved(one.outline, holes)}) for one in old.openings)
    return old.model_copy(update={"walls": walls, "openings": openings})


def _coincide(some: tuple[Point, ...], others: tuple[Point, ...]) -> bool:
    return len(some) == len(others) and max(map(math.dist, some, others)) < TOLERANCE


def _movement(old: Slab, new: Slab) -> Callable[[Point], Point]:
    before, after = Outline.of(old), Outline.of(new)
    if old.outline and new.outline and set(old.outline) != set(new.outline):
        turn = _bearing(new.outline) - _bearing(old.outline)
        rigid = _turning(old.outline[0], new.outline[0], turn)
        if _coincide(tuple(map(rigid, old.outline)), new.outline):
            return rigid
    # A polygon's angle is only that of its bars.
    if before.angle != after.angle and not (old.outline or new.outline):
        return _turning(before.origin, after.origin, after.angle - before.angle)
    was, now = (Rect.around(map(before.local, outline.points)) for outline in (before, after))
    shift = _shift(now.x0 - was.x0, now.x1 - was.x1), _shift(now.y0 - was.y0, now.y1 - was.y1)
    return _turning((0.0, 0.0), turned(shift, before.angle), 0.0)


def _shift(one: float, other: float) -> float:
    """How far a slab has moved, from how far two opposite sides have. The rest is a change of its size."""
    return min(one, other, key=abs) if one * other > 0 else 0.0


def _bearing(corners: tuple[Point, ...]) -> float:
    (x0, y0), (x1, y1) = corners[:2]
    return math.degrees(math.atan2(y1 - y0, x1 - x0))


def _turning(start: Point, end: Point, angle: float) -> Callable[[Point], Point]:
    """The movement that takes `start` to `end`, and turns about it."""

    def move(point: Point) -> Point:
        x, y = turned((point[0] - start[0], point[1] - start[1]), angle)
        return round(end[0] + x, 9), round(end[1] + y, 9)

    return move
