"""A design as the engineer stated it, in kN, m and s. None means "not stated"."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from pydantic import Field

from checker.model.bars import Bars
from checker.model.errors import KeyPath, Position, Problem
from checker.model.geometry import Interval, Point, Rect, Segment
from checker.model.history import Edit, Numbering, Original
from checker.model.joist_catalogue import Truss, filler_weight
from checker.model.members import Beam, Column, ShearSteel
from checker.model.part import Auto, Part, Unknown
from checker.model.provenance import Doubt, SheetEntry
from checker.model.terms import (
    AXES,
    DEFAULT_METHOD,
    DEFAULT_STEEL,
    EDGES,
    Aggregate,
    Axis,
    Detail,
    Edge,
    Exposure,
    Filler,
    Joist,
    Kind,
    Material,
    Method,
    Place,
    Room,
    Steel,
    Support,
    Use,
    as_column_place,
    as_place,
    numbered_sides,
)
from checker.model.uses import TERRACES, Occupancy
from checker.model.words import Words


class Wall(Part):
    """Placed by `along` and `at` or by `line`, or smeared by `length` alone."""

    along: Axis | None = None
    at: float | None = None
    start: float | None = None
    end: float | None = None
    # Its two ends, on the plan.
    line: Segment | None = None
    length: float | None = None
    thickness: float | None = None
    load: float | None = None
    height: float | None = None
    material: Material | None = None
    weight: float | None = None
    b_w: float | None = None
    # How many precast joists lie side by side under it.
    joists: int | None = None

    @property
    def is_placed(self) -> bool:
        return self.at is not None or self.line is not None

    def extent(self, side: float) -> Interval:
        """Where it starts and ends along a side of the slab. A length alone is centred, which bends most."""
        start, end = self.start, self.end
        if self.length is not None:
            if start is None:
                start = (side - self.length) / 2 if end is None else end - self.length
            if end is None:
                end = start + self.length
        return start or 0.0, side if end is None else end


class EdgeLoad(Part):
    """A railing or parapet along a free edge, a metre of its length."""

    edge: Edge
    permanent: float = 0.0
    live: float | None = None
    horizontal: float | None = None


class PointLoad(Part):
    """Total forces on a rectangle of contact `size`, centred `at` a point of the slab."""

    at: Point
    size: Point = (0.0, 0.0)
    permanent: float = 0.0
    live: float = 0.0


class AreaLoad(Part):
    """Pressures on a rectangle, on top of the slab's own. `at` is its south-west corner, from the slab's."""

    at: Point
    lx: float
    ly: float
    permanent: float = 0.0
    live: float = 0.0

    @property
    def rect(self) -> Rect:
        return Rect.at(self.at, (self.lx, self.ly))


class Opening(Part):
    """A rectangle whose south-west corner is `at`, from the slab's; or an `outline` on the plan."""

    at: Point | None = None
    lx: float = 0.0
    ly: float = 0.0
    outline: tuple[Point, ...] | None = None


class Cutout(Part):
    """The corner that an L-shaped slab lacks. Its sides are free or supported like the edges beside them."""

    corner: Literal["south-west", "south-east", "north-west", "north-east"]
    lx: float
    ly: float


class Ribs(Part):
    """`spacing` and `width` hold for both directions, unless the ribs along y have their own."""

    spacing: float
    width: float
    flange: float
    directions: Literal["both", "x", "y"] = "both"
    spacing_y: float | None = None
    width_y: float | None = None
    # Of a tapered rib, whose `width` is the mean.
    width_least: float | None = None
    # What fills the voids, or its unit weight.
    filler: float | Filler = 0.0
    conduit: float = 0.0
    conduits_cross: bool = False
    # Width of solid concrete along each supported edge, from its axis.
    solid_strip: float = 0.0
    # Cross ribs in a one-way slab.
    transverse: int | None = None
    stirrup_legs: int | None = None

    # The rest is for precast joists.
    joist: Joist | None = None
    truss: Truss | None = None
    truss_unknown: bool = False
    # How many lie side by side in each rib.
    joists: int = 1
    # These are the joists under a wall, laid all across the slab so that they can be judged.
    is_under_wall: bool = False
    # How far they enter their supports.
    bearing: float | None = None
    # The keys above whose values only stand in for what the design leaves open. Also `wires`, if only the
    # truss's height is known; `h`, if that may be the filler's; and `topping`, if it must be.
    unstated: frozenset[str] = frozenset()
    # The keys whose values are ours to choose.
    designed: frozenset[str] = frozenset()

    @property
    def filler_weight(self) -> float:
        return filler_weight(self.filler) if isinstance(self.filler, str) else self.filler

    def spacing_along(self, axis: Axis) -> float:
        return (self.spacing_y if axis == "y" else None) or self.spacing

    def width_along(self, axis: Axis) -> float:
        return (self.width_y if axis == "y" else None) or self.width

    @property
    def taper(self) -> float:
        """A rib's least width over its mean, taken as the same in both directions."""
        return (self.width_least or self.width) / self.width

    def run_along(self, axis: Axis) -> bool:
        return self.directions in ("both", axis)


class Claim(Part):
    """The designer's own figures, a metre of width."""

    Mk: float | None = None
    As_req: float | None = None


class SupposedColumns(NamedTuple):
    """What a worst or a best case takes for what columns do not state. Nought leaves the usual assumption."""

    height: float = 0.0
    side: float = 0.0
    level_capitals: bool = False


class Slab(Part):
    """One slab, with every value that was stated for it."""

    id: str
    # Slabs of different floors never adjoin.
    floor: str = ""
    # The GlobalId of the IFC element that it was imported from. It plays no part in a check.
    element: str = ""
    lx: float | None = None
    ly: float | None = None
    clear_x: float | None = None
    clear_y: float | None = None
    support_width: float | None = None
    at: Point | None = None
    # Its corners on the plan, in place of `at`, `lx` and `ly`.
    outline: tuple[Point, ...] | None = None
    # The direction of its x bars, in degrees anticlockwise from east. A rectangle turns with it about `at`.
    angle: float = 0.0
    drop: float = 0.0
    # Unit weight of the fill over a dropped slab.
    fill: float | None = None
    h: float | Auto
    kind: Kind = "solid"
    # Only the stated edges: a support, or the ids of the neighbours.
    edges: dict[Edge, Support | tuple[str, ...]] = Field(default_factory=dict)
    cutout: Cutout | None = None
    openings: tuple[Opening, ...] = ()

    fck: float
    aggregate: Aggregate | None = None
    aggregate_size: float | None = None
    steel: Steel | None = None
    exposure: Exposure | None = None
    outdoors: bool | None = None
    rendered: bool | None = None
    cover: float
    cover_top: float | None = None
    strict_control: bool = False
    finished_top: bool = False
    higher_class: bool = False
    water_cement: float | None = None
    prestressed: bool = False
    # The required resistance to fire, in minutes. Zero is none.
    fire: float | None = None
    # A single stated depth stands at every place.
    d: dict[Place, float] = Field(default_factory=dict)

    use: Use
    # A name that fits several rows of the loads table. `use` is then the heaviest of them.
    room: Room | None = None
    # A row of that table which is finer than `use`.
    occupancy: Occupancy | None = None
    # The English names of several uses that share the slab. A check takes the heaviest.
    shared_uses: tuple[str, ...] = ()
    live: float | None = None
    finishes: float | None = None
    extra: float = 0.0
    self_weight: float | None = None
    permanent: float | None = None
    # Weight of a metre of movable partition.
    partitions: float | None = None
    walls: tuple[Wall, ...] = ()
    # Walls that were given as a load over the whole slab.
    smeared_walls: float = 0.0
    edge_loads: tuple[EdgeLoad, ...] = ()
    # Whether the free edges that `edge_loads` leaves out have railings.
    railing: bool | None = None
    point_loads: tuple[PointLoad, ...] = ()
    area_loads: tuple[AreaLoad, ...] = ()
    loading_age: float | None = None
    precamber: float | Auto = 0.0

    bars: dict[Place | Detail | Literal["bottom", "top"], Bars | Auto | Unknown] | Auto = "auto"
    # Half of the bottom bars stop short of the supports.
    staggered: bool = False
    ribs: Ribs | None = None
    # It has ribs, whose sizes were not entered.
    ribs_unknown: bool = False

    method: Method | None = None
    reconcile: Literal["mean", "larger"] = "mean"
    moments: Literal["largest", "centre"] = "largest"
    poisson: float | None = None
    torsion: float | None = None
    claimed: dict[Place, Claim] = Field(default_factory=dict)
    # While it has any, the slab is at best incomplete.
    confirm: tuple[Doubt, ...] = ()

    # No file states these three. A check finds whether a sized column stands directly under a slab of any
    # kind, and its trials change the steel of the columns, each by a name such as `P5 x`.
    propped_by_columns: bool = False
    column_edits: dict[str, "Bars | ShearSteel | Auto"] = Field(default_factory=dict)
    supposed_columns: SupposedColumns = SupposedColumns()

    @property
    def top_cover(self) -> float:
        """The cover of the top bars, whether or not it is stated apart."""
        return self.cover if self.cover_top is None else self.cover_top

    @property
    def stated_precamber(self) -> float:
        """Nought where it is ours to choose."""
        return 0.0 if self.precamber == "auto" else self.precamber

    @property
    def grade(self) -> Steel:
        """The steel of the bars that name none."""
        return self.steel or DEFAULT_STEEL

    @property
    def one_depth(self) -> float | None:
        """The stated effective depth, if a single one stands at every place."""
        return (
            self.d["x"]
            if len(self.d) > len(AXES) and len(set(self.d.values())) == 1 and "x" in self.d
            else None
        )

    @property
    def edge_names(self) -> tuple[Edge, ...]:
        if self.outline is None:
            return EDGES
        return numbered_sides(len(self.outline))

    @property
    def is_placed(self) -> bool:
        return self.at is not None or self.outline is not None

    @property
    def is_on_the_plan(self) -> bool:
        """Whether its outline, a wall or an opening is given by points of the plan."""
        if self.outline is not None or any(wall.line for wall in self.walls):
            return True
        return any(opening.outline for opening in self.openings)

    @property
    def is_prestressed(self) -> bool:
        """Whether it has tendons, or prestressed joists."""
        return self.prestressed or (self.ribs is not None and self.ribs.joist == "prestressed")

    @property
    def has_joists(self) -> bool:
        return self.kind == "joist"

    @property
    def stands_on_columns(self) -> bool:
        return self.kind in ("flat", "mushroom") or self.propped_by_columns

    @property
    def is_irregular(self) -> bool:
        """Whether it needs a mesh of triangles, once it has been restated as far as it can be."""
        return self.stands_on_columns or self.is_on_the_plan

    @property
    def is_plain_rectangle(self) -> bool:
        """Whether the methods for panels can take it: it is neither irregular nor an L."""
        return not self.is_irregular and self.cutout is None

    @property
    def method_needed(self) -> Method:
        """Its own method, unless only `floor` can solve a slab of its shape."""
        if self.method == "frame" and self.stands_on_columns:
            return "frame"
        return (self.method or DEFAULT_METHOD) if self.is_plain_rectangle else "floor"

    @property
    def bends_both_ways(self) -> bool:
        return self.ribs is None or self.ribs.directions == "both"

    @property
    def use_names(self) -> tuple[str, ...]:
        """Its uses, by the English names that a design gives them."""
        return self.shared_uses or (self.occupancy or self.room or self.use,)

    @property
    def opens_from_a_room(self) -> bool:
        """Whether it is a balcony, whose live load may follow that of a room beside it."""
        return self.use == "balcony" and self.occupancy not in TERRACES

    @property
    def has_unknown_parts(self) -> bool:
        """Whether its ribs, or any of its bars, were submitted but not entered."""
        if self.ribs and self.ribs.truss_unknown:
            return True
        return self.ribs_unknown or (self.bars != "auto" and "unknown" in self.bars.values())

    def has_own_joists(self, wall: Wall) -> bool:
        """Whether a wall stands along the joists, on more of them than the other ribs have."""
        if self.ribs is None or not self.has_joists or wall.at is None:
            return False
        return wall.along == self.ribs.directions and (wall.joists or 0) > self.ribs.joists

    def bars_are_unknown(self, spot: Place | Detail) -> bool:
        """Whether the bars of a spot are `unknown`: by name, by their face, or with all the others."""
        if self.bars == "auto":
            return False
        if spot in self.bars:
            return self.bars[spot] == "unknown"
        bottom, top = self.bars.get("bottom") == "unknown", self.bars.get("top") == "unknown"
        if as_place(spot):
            return bottom if spot in AXES else top
        return bottom and top

    def bars_named(self, key: str) -> Bars | None:
        """The bars that are stated under this very key, unless they are `auto` or `unknown`."""
        if isinstance(self.bars, str):
            return None
        bars = self.bars.get(key)
        return bars if isinstance(bars, Bars) else None


class Waiver(Part):
    """A failure that is accepted, or a check that was made by other means, with the reason."""

    rule: str
    slab: str
    reason: str
    place: str | None = None
    # Needed where slabs of several floors have that id.
    floor: str | None = None
    # It accepts an `unchecked` finding, and no failure.
    verified: bool = False
    # The greatest utilisation that it accepts.
    up_to: float | None = None

    def reaches(self, utilisation: float | None) -> bool:
        """Whether a failure is within its bound. One that has no utilisation is within none."""
        if self.up_to is None:
            return True
        return utilisation is not None and round(utilisation - self.up_to, 9) <= 0

    def names(self, slab: Slab) -> bool:
        return self.slab == slab.id and self.floor in (None, slab.floor)

    def covers(self, place: str | None) -> bool:
        """Whether it holds at a place. A column's id stands for its bars both ways."""
        column = as_column_place(place)
        return self.place in (None, place, column and column[0])


class Review(Part):
    """Who answers for the design and for its review."""

    designer: str | None = None
    designer_crea: str | None = None
    designer_art: str | None = None
    reviewer: str | None = None
    reviewer_crea: str | None = None
    reviewer_art: str | None = None
    date: str | None = None


class Detailing(Part):
    """What the site accepts where bars or thicknesses are chosen."""

    # None takes the spacings that are usual on site.
    spacing_step: float | None = None
    max_diameters: int = 3
    mesh: bool = False
    one_thickness: bool = False


@dataclass(frozen=True)
class Source:
    """The file that a design came from. It plays no part in whether two designs are equal."""

    name: str = field(default="", compare=False)
    sha256: str = field(default="", compare=False)
    # The position of a value, or of the nearest thing around it that the file has.
    locate: Callable[[KeyPath], Position] = field(default=lambda path: Position(), compare=False)
    # What reading left out or took for granted, for the report.
    notes: tuple[Words, ...] = field(default=(), compare=False)
    # Of a spreadsheet: what became of each column and outside value, and the doubts that it gave the slabs.
    entries: tuple[SheetEntry, ...] = field(default=(), compare=False)
    unread: tuple[Doubt, ...] = field(default=(), compare=False)
    # The file that this one was edited from, and the values that `--set` gave it.
    original: Original | None = field(default=None, compare=False)
    supplied: tuple[Edit, ...] = field(default=(), compare=False)
    # The numbers that the non-conformities of its earlier revisions have.
    numbering: Numbering = field(default=Numbering(), compare=False)

    def problem(self, message: Words, *path: str | int) -> Problem:
        return Problem(message, self.locate(path), path)


class Design(Part):
    """The slabs of one or more floors, what they stand on, and the norm that they are judged by."""

    project: str = ""
    norm: str | None = None
    loads_norm: str | None = None
    slabs: tuple[Slab, ...]
    beams: tuple[Beam, ...] = ()
    columns: tuple[Column, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    review: Review = Field(default_factory=Review.model_construct)
    detailing: Detailing = Field(default_factory=Detailing.model_construct)
    source: Source = Field(default=Source(), exclude=True, repr=False)
