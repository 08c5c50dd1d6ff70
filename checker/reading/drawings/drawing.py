"""A drawing as plain lines, texts and dimensions, whatever entities it was made of."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from shapely import Polygon

from checker.reading.drawings.geometry import Segment, polygon

# A letter's usual width over its height. The fonts themselves are not at hand.
LETTER_WIDTH = 0.8


@dataclass(frozen=True, slots=True)
class Placement:
    """An affine map, by where it takes the origin and the two unit vectors."""

    origin: complex = 0j
    x: complex = 1 + 0j
    y: complex = 1j

    def vector(self, vector: complex) -> complex:
        return vector.real * self.x + vector.imag * self.y

    def point(self, point: complex) -> complex:
        return self.origin + self.vector(point)


@dataclass(frozen=True, slots=True)
class Path:
    """A line or polyline, with its curves as chords. A closed one repeats its first point."""

    layer: str
    points: tuple[complex, ...]
    dashed: bool = False
    # How many of its pieces were curves.
    curves: int = 0
    # It is the boundary of a hatch or of a solid fill.
    filled: bool = False

    @property
    def closed(self) -> bool:
        return len(self.points) > 3 and abs(self.points[0] - self.points[-1]) < 1e-3 * self.size

    @property
    def size(self) -> float:
        return max(abs(point - self.points[0]) for point in self.points)

    def segments(self) -> Iterator[Segment]:
        for start, end in pairwise(self.points):
            if abs(end - start) > 1e-7:
                yield Segment(start, end, self.layer)

    def placed(self, placement: Placement, layer: str) -> "Path":
        points = tuple(placement.point(point) for point in self.points)
        return Path(layer, points, self.dashed, self.curves, self.filled)


@dataclass(frozen=True, eq=False)
class Label:
    """One line of text. `run` is its baseline from `start`, and `up` its height, as vectors."""

    layer: str
    text: str
    start: complex
    run: complex
    up: complex

    @cached_property
    def plain(self) -> str:
        """Its text in capitals, without accents, and with single spaces."""
        letters = unicodedata.normalize("NFKD", self.text.replace("×", "x").replace("−", "-"))
        return " ".join("".join(c for c in letters if not unicodedata.combining(c)).upper().split())

    @property
    def height(self) -> float:
        return abs(self.up)

    @property
    def direction(self) -> complex:
        return self.run / abs(self.run)

    @property
    def centre(self) -> complex:
        return self.start + (self.run + self.up) / 2

    @cached_property
    def box(self) -> Polygon:
        end = self.start + self.run
        return polygon([self.start, end, end + self.up, self.start + self.up])

    def local(self, point: complex) -> complex:
        """A point's distance along the text from its start, and above its baseline, in text heights."""
        local = (point - self.start) / self.direction / self.height
        is_mirrored = (self.up / self.run).imag < 0
        return local.conjugate() if is_mirrored else local

    def gap(self, other: "Label") -> float:
        """How far another text is, in text heights. Between texts that touch, their starts decide."""
        return (self.box.distance(other.box) + 0.1 * abs(self.start - other.start)) / self.height

    def placed(self, placement: Placement, layer: str) -> "Label":
        run, up = placement.vector(self.run), placement.vector(self.up)
        return Label(layer, self.text, placement.point(self.start), run, up)


@dataclass(frozen=True, slots=True)
class Dimension:
    """A dimension line, with the number printed on it, in a unit that it does not tell."""

    line: Segment
    value: float
    text: str
    # The number is what the CAD program measured, so it can neither confirm nor contradict the lines.
    automatic: bool = False
    # It is made of loose lines and a text, which are among the drawing's own.
    is_exploded: bool = False

    def placed(self, placement: Placement, layer: str) -> "Dimension":
        line = Segment(placement.point(self.line.start), placement.point(self.line.end), layer)
        return replace(self, line=line)


@dataclass(frozen=True, slots=True)
class Foreign:
    """Something that is not read and may show text, with its opposite corners if they are known."""

    layer: str
    name: str
    corners: tuple[complex, ...] = ()

    def placed(self, placement: Placement, layer: str) -> "Foreign":
        return Foreign(layer, self.name, tuple(map(placement.point, self.corners)))


@dataclass(slots=True)
class Drawing:
    """What a model space, a block or one plan shows."""

    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    foreign: list[Foreign] = field(default_factory=list)

    def add(self, other: "Drawing", placement: Placement, layer: str = "0") -> None:
        """Adds a copy of another drawing. As in a block, what is on layer 0 goes to `layer`."""

        def layer_for(own: str) -> str:
            return layer if own == "0" else own

        self.paths += [path.placed(placement, layer_for(path.layer)) for path in other.paths]
        self.labels += [label.placed(placement, layer_for(label.layer)) for label in other.labels]
        self.dimensions += [each.placed(placement, layer_for(each.line.layer)) for each in other.dimensions]
        self.foreign += [each.placed(placement, layer_for(each.layer)) for each in other.foreign]

    def layers(self) -> set[str]:
        drawn = {path.layer for path in self.paths} | {label.layer for label in self.labels}
        drawn |= {each.layer for each in self.foreign}
        return drawn | {dimension.line.layer for dimension in self.dimensions}

    def without(self, layers: set[str]) -> "Drawing":
        return Drawing(
            [path for path in self.paths if path.layer not in layers],
            [label for label in self.labels if label.layer not in layers],
            [dimension for dimension in self.dimensions if dimension.line.layer not in layers],
            [each for each in self.foreign if each.layer not in layers],
        )
