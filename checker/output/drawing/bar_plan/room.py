"""What is taken on a plan, kept in a grid so that a test looks only at what is near."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Literal

from checker.model.geometry import Point, Rect, turned
from checker.output.drawing.bar_plan.figures import Label

# A `faint` line may be written over, though it is better not.
Kind = Literal["text", "line", "faint"]

# In pixels.
_CELL = 72
_LETTER_SPACE = 2.0
_LINE_SPACE = 0.9
_NOISE = 1e-7


@cache
def direction(angle: float) -> Point:
    """The unit vector at an angle."""
    return turned((1.0, 0.0), angle)


class Box:
    """A rectangle at any angle, by its centre and half its sides."""

    __slots__ = ("angle", "at", "half_depth", "half_length", "is_skew", "kind", "way", "x0", "x1", "y0", "y1")

    def __init__(self, kind: Kind, at: Point, half_length: float, half_depth: float, angle: float) -> None:
        self.kind, self.at, self.angle = kind, at, angle
        self.half_length, self.half_depth = half_length, half_depth
        self.way = cosine, sine = direction(angle)
        self.is_skew = bool(cosine and sine)
        # Boxes that only touch do not overlap.
        right = abs(abs(cosine) * half_length + abs(sine) * half_depth - _NOISE)
        up = abs(abs(sine) * half_length + abs(cosine) * half_depth - _NOISE)
        self.x0, self.x1, self.y0, self.y1 = at[0] - right, at[0] + right, at[1] - up, at[1] + up

    @classmethod
    def along(cls, kind: Kind, start: Point, end: Point, half_depth: float) -> "Box":
        """The box round a line."""
        (x0, y0), (x1, y1) = start, end
        angle = round(math.degrees(math.atan2(y1 - y0, x1 - x0)), 2) % 180
        return cls(kind, ((x0 + x1) / 2, (y0 + y1) / 2), math.dist(start, end) / 2, half_depth, angle)

    @classmethod
    def over(cls, kind: Kind, area: Rect) -> "Box":
        """The box that is an upright rectangle."""
        centre = (area.x0 + area.x1) / 2, (area.y0 + area.y1) / 2
        return cls(kind, centre, area.width / 2, area.depth / 2, 0.0)

    @classmethod
    def of(cls, label: Label, pixel: float) -> "Box":
        """The box round a label, with the space that keeps it apart from the next."""
        half_length, half_depth = (
            label.width / 2 + _LETTER_SPACE * pixel,
            label.size / 2 + _LINE_SPACE * pixel,
        )
        return cls("text", label.at, half_length, half_depth, label.angle)

    def local(self, point: Point) -> Point:
        """A point in its own axes, from its centre."""
        cosine, sine = self.way
        x, y = point[0] - self.at[0], point[1] - self.at[1]
        return x * cosine + y * sine, y * cosine - x * sine

    def is_parallel_to(self, other: "Box") -> bool:
        return abs(self.way[0] * other.way[1] - self.way[1] * other.way[0]) < 0.1

    def has_side_between(self, other: "Box") -> bool:
        """Whether the line of one of its sides parts it from another box."""
        along, across = self.local(other.at)
        cosine = abs(self.way[0] * other.way[0] + self.way[1] * other.way[1])
        sine = abs(self.way[0] * other.way[1] - self.way[1] * other.way[0])
        length = self.half_length + other.half_length * cosine + other.half_depth * sine
        depth = self.half_depth + other.half_length * sine + other.half_depth * cosine
        return abs(along) >= length - _NOISE or abs(across) >= depth - _NOISE

    def crossed_by(self, start: Point, end: Point) -> tuple[float, float] | None:
        """The shares of a line's length between which it is inside the box."""
        low, high = 0.0, 1.0
        halves = self.half_length, self.half_depth
        for first, last, half in zip(self.local(start), self.local(end), halves, strict=True):
            if abs(last - first) > _NOISE:
                enters, leaves = sorted(((-half - first) / (last - first), (half - first) / (last - first)))
                low, high = max(low, enters), min(high, leaves)
            elif abs(first) >= half:
                return None
        return (low, high) if low < high else None


class Room:
    """The boxes that are taken on a plan."""

    def __init__(self, pixel: float) -> None:
        self._cell = _CELL * pixel
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def take(self, *boxes: Box) -> None:
        for box in boxes:
            for cell in self._cells_under(box):
                cell.append(box)

    def free(self, *boxes: Box) -> None:
        for box in boxes:
            for cell in self._cells_under(box):
                cell.remove(box)

    def under(self, box: Box) -> list[Box]:
        """The boxes that one overlaps."""
        x0, x1, y0, y1 = box.x0, box.x1, box.y0, box.y1
        found = []
        for cell in self._cells_under(box):
            for other in cell:
                if other.x0 < x1 and x0 < other.x1 and other.y0 < y1 and y0 < other.y1 and other not in found:
                    is_skew = box.is_skew or other.is_skew
                    if not (is_skew and (box.has_side_between(other) or other.has_side_between(box))):
                        found.append(other)
        return found

    def _cells_under(self, box: Box) -> Iterator[list[Box]]:
        size = self._cell
        rows = range(int(box.y0 // size), int(box.y1 // size) + 1)
        for column in range(int(box.x0 // size), int(box.x1 // size) + 1):
            for row in rows:
                yield self._cells[column, row]
