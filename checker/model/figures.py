"""What the drawings of a slab's bending show. In kN and m, and a metre of width."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.bars import Bars, BarSet
from checker.model.geometry import Interval
from checker.model.terms import Axis, Place, Support


class Rib(NamedTuple):
    """One rib with its share of the flange."""

    width: float
    spacing: float
    flange: float
    # The part of the spacing that counts in compression.
    flange_width: float


class StressBlock(NamedTuple):
    """The section at one place, at the ultimate limit state. Depths are from the compressed face."""

    place: Place
    is_hogging: bool
    h: float
    d: float
    x: float
    # The depth of the rectangular block, and its stress.
    block: float
    stress: float
    # The force in the concrete and in the steel, and the distance between the two.
    force: float
    z: float
    Md: float
    MRd: float
    # All the steel there, with a truss's wires.
    bars: Bars
    # None where the section is solid.
    rib: Rib | None = None


class LaidSet(NamedTuple):
    """A set of bars where the checks take it to lie."""

    bars: BarSet
    # None where it has no stated length, and is taken to run as far as it is needed.
    extent: Interval | None


class Cover(NamedTuple):
    """The design moment on one place's bars along the span, and what those that are anchored resist."""

    place: Place
    is_hogging: bool
    stations: Sequence[float]
    moments: Sequence[float]
    Md: float
    # None, with no sets and nothing resisted, where the bars are not known.
    MRd: float | None = None
    sets: Sequence[LaidSet] = ()
    resisted: Sequence[float] = ()
    # The moments once shifted, which is what the bars must pull. Empty where no length is judged.
    shifted: Sequence[float] = ()


class End(NamedTuple):
    """An edge or a column on the line of an envelope."""

    name: str
    at: float
    support: Support


class Coverage(NamedTuple):
    """The envelope along one direction, with the bars that cover it."""

    axis: Axis
    extent: Interval
    ends: Sequence[End]
    covers: Sequence[Cover]
