"""What a model or a drawing shows, before it is a design. Lengths are in m, in the file's own coordinates."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from checker.model.geometry import Point
from checker.model.words import Words

# The corners of a polygon, either way round, without the first one repeated.
Ring = tuple[Point, ...]
LayerRole = Literal["beams", "columns", "edges", "labels", "bars"]


@dataclass(frozen=True, slots=True)
class ImportOptions:
    """What the user says of a file, in place of what would be worked out."""

    # The 50 of 1:50.
    scale: float | None = None
    layers: Mapping[LayerRole, tuple[str, ...]] = field(default_factory=dict)
    floor: str | None = None


@dataclass(slots=True)
class SurveyedSlab:
    """A slab as it is modelled or drawn: to the faces of its supports, to their axes, or over them."""

    # Empty if the file gives none. It may repeat.
    id: str
    boundary: Ring
    holes: list[Ring] = field(default_factory=list)
    # None if the file does not tell; a doubt is then added for it.
    h: float | None = None
    # Of its top face, where the file has levels.
    level: float | None = None
    # How far it lies below its storey; negative above it.
    drop: float = 0.0
    # Whether the file says so in words. A model's slabs may also lie low to leave room for their finishes.
    is_drop_stated: bool = True
    # Of its joists, or else of its bars, in degrees anticlockwise from the file's x.
    angle: float | None = None
    # Its joists or ribs run along `angle` only.
    spans_along_angle: bool = False
    # Bottom bars as call-outs, along `angle` and across it.
    bars_along: str | None = None
    bars_across: str | None = None
    # Any other keys of a slab, in English and bare units: `kind`, `fck`, `live` and so on.
    values: dict[str, object] = field(default_factory=dict)
    doubts: list[Words] = field(default_factory=list)
    # The names of where it is, such as its floor's and its rooms', each with the uses that it tells.
    places: dict[str, list[str]] = field(default_factory=dict)
    # The GlobalId of its IFC element.
    element: str = ""
    # The id of the slab, modelled in one piece, that it is a bay of.
    cut_from: str = ""


@dataclass(frozen=True, slots=True)
class Bearer:
    """A straight piece of a beam, or of a wall under the floor, along its axis."""

    id: str
    start: Point
    end: Point
    width: float
    depth: float | None = None
    kind: Literal["beam", "wall"] = "beam"
    # Of its top face, where the file has levels.
    level: float | None = None


@dataclass(frozen=True, slots=True)
class SurveyedColumn:
    """A column under the floor, by its cross-section."""

    id: str
    section: Ring
    height: float | None = None
    # Whether it goes on above the floor, if the file tells.
    above: bool | None = None


@dataclass(frozen=True, slots=True)
class TopBars:
    """A set of top bars, with the line along which the middles of its bars lie."""

    callout: str
    start: Point
    end: Point
    # Of the bars, in degrees anticlockwise from the file's x.
    angle: float
    length: float
    # Of the lowest bar's centre, where the file has levels.
    level: float | None = None
    # What is bent down at the end that `angle` points from, and at the other.
    legs: tuple[float, float] = (0.0, 0.0)


@dataclass(frozen=True, slots=True)
class StandingWall:
    """A wall that stands on the floor, along its axis."""

    id: str
    start: Point
    end: Point
    thickness: float
    height: float | None = None


@dataclass(frozen=True, slots=True)
class Stroke:
    """One of the file's own lines, to show under our slabs."""

    layer: str
    points: tuple[Point, ...]


@dataclass(slots=True)
class Storey:
    """One floor: a storey of a model, or one plan of a drawing. Its name is empty if it has none."""

    name: str
    slabs: list[SurveyedSlab] = field(default_factory=list)
    bearers: list[Bearer] = field(default_factory=list)
    columns: list[SurveyedColumn] = field(default_factory=list)
    top_bars: list[TopBars] = field(default_factory=list)
    walls: list[StandingWall] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)


@dataclass(slots=True)
class Survey:
    """All that was found in one file."""

    storeys: list[Storey]
    project: str = ""
    # What was left out, such as footings, and how the file was understood. None of it can change a verdict.
    notes: list[Words] = field(default_factory=list)
    # Of a drawing: the scale used, and every layer with the roles that it was given.
    scale: float | None = None
    layers: dict[str, tuple[LayerRole, ...]] = field(default_factory=dict)
