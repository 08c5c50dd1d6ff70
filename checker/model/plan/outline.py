"""One slab's shape on the plan."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.model.design import Cutout, Opening, Slab
from checker.model.geometry import TOLERANCE, Interval, Point, Rect, Segment
from checker.model.terms import BAR_AXIS, ENDS, Axis, Edge

# Anticlockwise: each corner, and the edge that starts from it.
_CORNERS = ("south-west", "south-east", "north-east", "north-west")
_EDGES_IN_TURN: tuple[Edge, ...] = ("south", "east", "north", "west")


class Side(NamedTuple):
    """A straight part of an outline, with the slab on its left."""

    # The edge that it is, or in a notch the one that faces the same way.
    edge: Edge
    start: Point
    end: Point
    in_notch: bool = False

    @property
    def segment(self) -> Segment:
        return self.start, self.end

    @property
    def line(self) -> float:
        """Its x if it runs north, else its y."""
        return self.start[0] if BAR_AXIS[self.edge] == "x" else self.start[1]

    @property
    def extent(self) -> Interval:
        """Where it starts and ends along that line, from south or west."""
        along = 1 if BAR_AXIS[self.edge] == "x" else 0
        first, second = self.start[along], self.end[along]
        return min(first, second), max(first, second)


@dataclass(frozen=True, slots=True)
class Outline:
    """A slab between its support axes. One that has no position lies at the plan's origin."""

    origin: Point
    size: tuple[float, float]
    is_placed: bool
    cutout: Cutout | None = None
    openings: tuple[Opening, ...] = ()
    # The sides of the notch that nothing supports, each by the edge that faces the same way.
    free_in_notch: frozenset[Edge] = frozenset()

    @classmethod
    def of(cls, slab: Slab) -> "Outline":
        size = _between_axes(slab, "x"), _between_axes(slab, "y")
        return cls(slab.at or (0.0, 0.0), size, slab.at is not None, slab.cutout, slab.openings)

    def moved_to(self, origin: Point) -> "Outline":
        return replace(self, origin=origin)

    def point(self, x: float, y: float) -> Point:
        """Where a point that is measured from the slab's south-west corner lies on the plan."""
        return self.origin[0] + x, self.origin[1] + y

    def length(self, edge: Edge) -> float:
        return self.size[1] if BAR_AXIS[edge] == "x" else self.size[0]

    def start_of(self, edge: Edge) -> float:
        """The plan's coordinate, along an edge, of the slab's south-west corner."""
        return self.origin[1] if BAR_AXIS[edge] == "x" else self.origin[0]

    @property
    def bounds(self) -> Rect:
        return Rect.at(self.origin, self.size)

    @property
    def notch(self) -> Rect | None:
        """The corner that an L-shaped slab lacks."""
        cutout = self.cutout
        if cutout is None:
            return None
        x = 0.0 if cutout.corner.endswith("west") else self.size[0] - cutout.lx
        y = 0.0 if cutout.corner.startswith("south") else self.size[1] - cutout.ly
        return Rect.at(self.point(x, y), (cutout.lx, cutout.ly))

    @property
    def holes(self) -> list[Rect]:
        return [Rect.at(self.point(*opening.at), (opening.lx, opening.ly)) for opening in self.openings]

    @property
    def pieces(self) -> list[Rect]:
        """Rectangles that together cover it: the two arms of an L."""
        bounds, notch = self.bounds, self.notch
        if notch is None or self.cutout is None:
            return [bounds]
        corner = self.cutout.corner
        beside = bounds._replace(x0=notch.x1) if corner.endswith("west") else bounds._replace(x1=notch.x0)
        beyond = bounds._replace(y0=notch.y1) if corner.startswith("south") else bounds._replace(y1=notch.y0)
        return [beside, beyond]

    @property
    def sides(self) -> list[Side]:
        """Its sides, anticlockwise from the south-west."""
        starts = [
            (point, edge, False) for point, edge in zip(self.bounds.corners, _EDGES_IN_TURN, strict=True)
        ]
        if self.cutout and (notch := self.notch):
            at = _CORNERS.index(self.cutout.corner)
            leaving, arriving = _EDGES_IN_TURN[at], _EDGES_IN_TURN[at - 1]
            # The outline goes round a notch clockwise.
            first, inner, last = (notch.corners[at - step] for step in (1, 2, 3))
            starts[at : at + 1] = [(first, leaving, True), (inner, arriving, True), (last, leaving, False)]
        ends = [point for point, _, _ in (*starts[1:], starts[0])]
        return [
            Side(edge, start, end, in_notch)
            for (start, edge, in_notch), end in zip(starts, ends, strict=True)
        ]

    @property
    def points(self) -> list[Point]:
        return [side.start for side in self.sides]

    def overlaps(self, other: "Outline") -> bool:
        return any(ours.penetration(theirs) > TOLERANCE for ours in self.pieces for theirs in other.pieces)

    def has_inside(self, rect: Rect) -> bool:
        """Whether any of a point or line lies under the slab, away from its sides."""
        inner = (piece.grown(-TOLERANCE) for piece in self.pieces)
        return any(
            rect.x0 < piece.x1 and rect.x1 > piece.x0 and rect.y0 < piece.y1 and rect.y1 > piece.y0
            for piece in inner
        )


def _between_axes(slab: Slab, axis: Axis) -> float:
    """The distance between two support axes. A free edge has no support to add to a clear span."""
    span, clear = (slab.lx, slab.clear_x) if axis == "x" else (slab.ly, slab.clear_y)
    if span is not None:
        return span
    supported = sum(slab.edges.get(edge) != "free" for edge in ENDS[axis])
    return (clear or 0.0) + supported * (slab.support_width or 0.0) / 2
