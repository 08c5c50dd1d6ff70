"""Where each slab lies on its floor's plan, in metres, with y to the north."""

import math
from dataclasses import dataclass

from checker.model.design import Beam, Column, Point
from checker.model.result import Result, SlabResult, WallResult
from checker.model.terms import Edge

# West, south, east and north.
Box = tuple[float, float, float, float]
Segment = tuple[Point, Point]

# Between slabs that have no position, so that they never seem to adjoin.
_GAP = 0.8


@dataclass(frozen=True, slots=True)
class Placed:
    """A slab with its south-west corner at `origin`. `index` is its place in Result.slabs."""

    index: int
    slab: SlabResult
    origin: Point

    @property
    def box(self) -> Box:
        return self.local_box((0, 0), self.slab.size)

    @property
    def cutout(self) -> Box | None:
        cutout = self.slab.slab.cutout
        if cutout is None:
            return None
        width, depth = self.slab.size
        x = 0 if cutout.corner.endswith("west") else width - cutout.lx
        y = 0 if cutout.corner.startswith("south") else depth - cutout.ly
        return self.local_box((x, y), (cutout.lx, cutout.ly))

    @property
    def openings(self) -> list[Box]:
        return [self.local_box(opening.at, (opening.lx, opening.ly)) for opening in self.slab.slab.openings]

    @property
    def outline(self) -> list[Point]:
        """Anticlockwise."""
        points = corners(self.box)
        if self.cutout and self.slab.slab.cutout:
            at = ("south-west", "south-east", "north-east", "north-west").index(self.slab.slab.cutout.corner)
            notch = corners(self.cutout)
            points[at : at + 1] = [notch[(at - step) % 4] for step in (1, 2, 3)]
        return points

    @property
    def sides(self) -> list[tuple[Edge | None, Segment]]:
        """The outline's sides, with the slab on their left. Those of a cut-out belong to no edge."""
        west, south, east, north = self.box
        lines: dict[Edge, tuple[int, float]] = {
            "west": (0, west),
            "east": (0, east),
            "south": (1, south),
            "north": (1, north),
        }

        def edge_of(side: Segment) -> Edge | None:
            for edge, (axis, at) in lines.items():
                if all(abs(point[axis] - at) < 1e-6 for point in side):
                    return edge
            return None

        points = self.outline
        return [(edge_of(side), side) for side in zip(points, points[1:] + points[:1], strict=True)]

    def wall_line(self, wall: WallResult) -> Segment:
        if wall.along == "x":
            return self.point(wall.start, wall.at), self.point(wall.end, wall.at)
        return self.point(wall.at, wall.start), self.point(wall.at, wall.end)

    def point(self, x: float, y: float) -> Point:
        return self.origin[0] + x, self.origin[1] + y

    def local_box(self, at: Point, size: Point) -> Box:
        return *self.point(*at), *self.point(at[0] + size[0], at[1] + size[1])


@dataclass(frozen=True, slots=True)
class Layout:
    name: str
    slabs: list[Placed]
    beams: list[Beam]
    columns: list[Column]

    @property
    def box(self) -> Box:
        points = [point for placed in self.slabs for point in corners(placed.box)]
        points += [point for beam in self.beams for point in (beam.start, beam.end)]
        return bounds(points + [column.at for column in self.columns])


def corners(box: Box) -> list[Point]:
    """Anticlockwise from the south-west."""
    west, south, east, north = box
    return [(west, south), (east, south), (east, north), (west, north)]


def bounds(points: list[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def floors(result: Result, gap: float = _GAP) -> list[Layout]:
    by_floor: dict[str, list[tuple[int, SlabResult]]] = {}
    for index, slab in enumerate(result.slabs):
        by_floor.setdefault(slab.slab.floor, []).append((index, slab))
    design = result.design
    return [
        Layout(
            name,
            _place(slabs, gap),
            [beam for beam in design.beams if beam.floor == name],
            [column for column in design.columns if column.floor == name],
        )
        for name, slabs in by_floor.items()
    ]


def _place(slabs: list[tuple[int, SlabResult]], gap: float) -> list[Placed]:
    """Slabs without a position go in rows, to the south of the others."""
    placed = [Placed(index, slab, slab.slab.at) for index, slab in slabs if slab.slab.at]
    loose = [(index, slab) for index, slab in slabs if not slab.slab.at]
    left, top, right, _ = bounds([point for one in placed for point in corners(one.box)] or [(0, 0)])
    area = sum((slab.size[0] + gap) * (slab.size[1] + gap) for _, slab in loose)
    row_width = max(right - left, 1.5 * math.sqrt(area))
    x, top, row_depth = left, top - gap, 0.0
    for index, slab in loose:
        width, depth = slab.size
        if x > left and x + width > left + row_width:
            x, top, row_depth = left, top - row_depth - gap, 0.0
        placed.append(Placed(index, slab, (x, top - depth)))
        x, row_depth = x + width + gap, max(row_depth, depth)
    return placed
