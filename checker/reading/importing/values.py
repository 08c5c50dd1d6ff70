"""Numbers as a design file has them, and the direction of a slab's bars."""

import math
from collections.abc import Sequence

from checker.model.geometry import Point
from checker.model.plan.outline import Side
from checker.model.units import in_unit

# Degrees. Over 20 m this is under a centimetre.
SAME_ANGLE = 0.025


def rounded(value: float, decimals: int = 3) -> float:
    """A value to so many decimals, and whole where it can be. Metres are kept to the millimetre."""
    result = round(value, decimals)
    return int(result) if result == int(result) else result


def depth_from_face(depth: float) -> float:
    """How far a bar's centre lies within a slab, in cm. Rounding never brings it nearer to the face."""
    return math.ceil(depth * 10_000 - 1e-3) / 100


def pair(point: Point) -> list[float]:
    """A point of the plan."""
    return [rounded(point[0]), rounded(point[1])]


def centimetres(length: float, plausible: tuple[float, float] = (0, math.inf)) -> float | str:
    """A length in cm. One that a bare number is not believed to be carries its unit."""
    value = rounded(in_unit(length, "cm"), 1)
    return value if plausible[0] <= value <= plausible[1] else f"{value} cm"


def bearing_of(side: Side) -> float:
    """A side's direction, in degrees anticlockwise from east."""
    x, y = side.direction
    return math.degrees(math.atan2(y, x))


def nearest_quarter(angle: float) -> float:
    """The angle over −45° and up to 45° that differs from this one by quarter turns."""
    return 45 - (45 - round(angle, 4)) % 90


def main_direction(sides: Sequence[Side]) -> float:
    """The direction that the most length of the sides runs along or across."""

    def length_along(angle: float) -> tuple[float, float]:
        square = (side for side in sides if abs(nearest_quarter(bearing_of(side) - angle)) <= 0.5)
        # Of equals, the longest side gives the direction most exactly.
        return round(sum(side.length for side in square), 2), -round(abs(angle))

    longest_first = sorted(sides, key=lambda side: -side.length)
    return max((nearest_quarter(bearing_of(side)) for side in longest_first), key=length_along)
