"""What the grillage and the whole-floor analysis share: beams, results and refusals. Units are kN and m."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.geometry import Point, Rect
from checker.model.terms import Edge
from checker.solver.envelopes import Floats
from checker.solver.panel import Effects, Loading, Panel


class Girder(NamedTuple):
    """A flexible beam parallel to an axis."""

    start: Point
    end: Point
    EI: float
    GJ: float


class Family(NamedTuple):
    """The bars of a grillage that run one way. Stiffnesses are a metre of width."""

    # Between ribs; None for a solid slab.
    spacing: float | None
    EI: float
    GJ: float


class FloorSlab(NamedTuple):
    """One slab of a floor. Its loadings and openings are in the panel's own coordinates."""

    origin: Point
    panel: Panel
    # A metre of width; the plate's D is EI / (1 - ν²).
    EI: float
    # The k-th loadings of all slabs act together.
    loadings: Sequence[Loading]
    # The edges that a beam under them does not twist with.
    hinged: frozenset[Edge] = frozenset()
    openings: tuple[Rect, ...] = ()
    # The edges that the slab projects from, whose moment is averaged.
    roots: tuple[Edge, ...] = ()
    # The shares of EI that bend along x and along y. The lesser one twists.
    orthotropy: tuple[float, float] = (1.0, 1.0)


class SlabSide(NamedTuple):
    """An edge of a slab. `slab` is its place in the list of slabs."""

    slab: int
    edge: Edge


class Diagram(NamedTuple):
    """The largest sagging and hogging across a panel's width, at positions along one axis."""

    positions: Floats
    sagging: Floats
    hogging: Floats


class PanelEffects(NamedTuple):
    """The effects of one loading on one slab, with the forces on its supports."""

    effects: Effects
    # West, east, south, north: this panel's total on the edge, over the edge's length.
    reactions: tuple[float, ...]
    # Design shear a metre, in the same order.
    shears: tuple[float, ...]
    # The largest hogging in the bars along x and y that the edges' values do not cover.
    inner_hogging: tuple[float, float] = (0.0, 0.0)
    # The force on supports other than the four edges.
    inner_reaction: float = 0.0
    # Along x, then along y.
    diagrams: tuple[Diagram, ...] = ()
    # The largest hogging beside each opening that the edges' values do not cover.
    opening_hogging: tuple[float, ...] = ()


class Unstable(Exception):
    """The model is a mechanism, or a beam has nothing to stand on."""


class Unsound(Exception):
    """A support is not attached to the plate over it, or the reactions do not balance the load."""


class TooLarge(Exception):
    """The model has more unknowns than its method accepts."""


class TooManyCrossings(TooLarge):
    """A grillage has more nodes than it accepts."""

    def __init__(self, count: int, most: int) -> None:
        super().__init__(f"the grillage has {count} nodes, of at most {most}")
        self.count, self.most = count, most
