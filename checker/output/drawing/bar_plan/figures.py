"""What a bar plan is made of, whatever it is written to: lines, labels and dimensions, in metres."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from checker.model.geometry import Point, Rect, Segment, turned

Layer = Literal[
    "slabs",
    "supports",
    "around",
    "columns",
    "capitals",
    "openings",
    "names",
    "bottom",
    "top",
    "ranges",
    "callouts",
    "legs",
    "dimensions",
    "failing",
    "unchecked",
    "schedule",
    "notes",
]

# Sizes of type, in pixels.
CALLOUT_SIZE = 11.0
NUMBER_SIZE = 9.5
NAME_SIZE = 13.0
# In pixels: from a dimension's line to what it measures, at most, and past the line.
EXTENSION = 14.0
OVERRUN = 3.0
# In metres.
DIMENSION_STEP = 0.005

# Of Arial's letters, as shares of its size. Those that are not listed are near enough to a mean.
_WIDTHS = {
    " ,./:;ftI!": 0.278,
    "ijl'": 0.222,
    "()r-": 0.333,
    "*": 0.389,
    "cksvxyz": 0.5,
    "mM%": 0.85,
    "W@": 0.95,
}
_WIDTH_OF = {letter: width for letters, width in _WIDTHS.items() for letter in letters}
_FIRST_IDEOGRAPH = "\u2e80"


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """The width of a text, over its size."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if letter >= _FIRST_IDEOGRAPH:
        return 1.0
    return _WIDTH_OF.get(letter, 0.71 if letter.isupper() else 0.57)


class Line(NamedTuple):
    """Straight lines through points. A support has its real `width`, if that is known."""

    layer: Layer
    points: tuple[Point, ...]
    closed: bool = False
    width: float = 0.0


class Label(NamedTuple):
    """A line of text, centred on a point and turned anticlockwise."""

    layer: Layer
    text: str
    at: Point
    size: float
    angle: float = 0.0
    # Which part of it keeps its place in a type of another width.
    anchor: Literal["left", "middle", "right"] = "middle"

    @property
    def width(self) -> float:
        return text_width(self.text) * self.size

    @property
    def corners(self) -> list[Point]:
        x, y = self.at
        box = Rect(-self.width / 2, self.width / 2, -self.size / 2, self.size / 2)
        return [(x + right, y + up) for right, up in (turned(corner, self.angle) for corner in box.corners)]

    def moved(self, by: Point) -> "Label":
        return self._replace(at=(self.at[0] + by[0], self.at[1] + by[1]))


class Dimension(NamedTuple):
    """The distance between two points, written on a line that is parallel to them."""

    points: Segment
    line: Segment
    label: Label
    # False where the drawing is cut short, so that only the label has the distance.
    is_to_scale: bool = True


@dataclass(slots=True)
class Drawing:
    """A plan whose labels were laid out for pixels of one size."""

    pixel: float
    lines: list[Line] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)

    @property
    def texts(self) -> list[Label]:
        """Its labels, with those of its dimensions."""
        return [*self.labels, *(dimension.label for dimension in self.dimensions)]

    @property
    def bounds(self) -> Rect:
        """The rectangle round all of it but the slabs of other sheets."""
        points = [point for line in self.lines if line.layer != "around" for point in line.points]
        points += (point for dimension in self.dimensions for point in dimension.line)
        points += (corner for label in self.texts for corner in label.corners)
        return Rect.around(points)
