"""What a check found at the columns that a slab stands on. Shapes are on the plan, in m."""

from dataclasses import dataclass
from typing import Literal

from checker.model.bars import Bars
from checker.model.geometry import Point
from checker.model.members import ShearSteel
from checker.model.terms import Status

ShearKind = Literal["studs", "stirrups"]
Line = tuple[Point, ...]


@dataclass(frozen=True, slots=True)
class ContourResult:
    """One contour, in the position and under the loads that govern it."""

    # C, C′ or C″; C₁′ and C₂′ at a capital; empty for the rim of a solid head.
    name: str
    status: Status
    # In the units of result.UNITS: r, u, stress and resistance.
    values: dict[str, float | None]
    kept: tuple[Line, ...]
    # What openings and the slab's outline take away.
    lost: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class ColumnResult:
    """A column's joint with one slab."""

    id: str
    at: Point
    # None where it could not be told.
    position: Literal["inner", "edge", "corner"] | None
    values: dict[str, float | None]
    shear_kind: ShearKind
    shear_steel: ShearSteel | None
    shear_designed: bool
    # Each way. None where they were not stated.
    collapse: Bars | None
    collapse_designed: bool
    # In cm², of both ways together. None where the rules ask for none.
    collapse_needed: float | None
    contours: tuple[ContourResult, ...]
    section: Line
    capital: Line
    studs: tuple[Point, ...]
    # The nearest point of each edge that its position has.
    edge_points: tuple[Point, ...]
    # The slabs that it stands in, and the openings that are near enough to count.
    slabs: tuple[Line, ...]
    openings: tuple[Line, ...]
