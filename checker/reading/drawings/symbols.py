"""The marks of a plan that are drawn with lines: crosses over voids, joist arrows, clouds and hatching."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely import Polygon

from checker.reading.drawings.drawing import Path
from checker.reading.drawings.geometry import (
    Lines,
    Segment,
    degrees,
    groups,
    neighbours,
    point,
    polygon,
    shapes,
    sides,
    sine,
    xy,
)

# Ends this near to each other, in m, are meant to meet.
_MEET = 0.04


@dataclass(frozen=True, slots=True)
class Cross:
    """An X, and the quadrilateral between its ends."""

    strokes: tuple[Segment, Segment]
    shape: Polygon
    # Its four sides are drawn.
    is_framed: bool


@dataclass(frozen=True, slots=True)
class Arrow:
    """A line with heads."""

    shaft: Segment
    barbs: tuple[Segment, ...]
    # It has half a head at each end, which is the mark of joists.
    is_double_half: bool


def crosses(lines: Lines) -> list[Cross]:
    """The pairs of lines that cross near their middles and end in corners."""
    long = [line for line in lines.segments if line.length > 0.06]

    def is_cross(i: int, j: int) -> bool:
        first, second = long[i], long[j]
        if first.layer != second.layer or not 0.5 < first.length / second.length < 2:
            return False
        if sine(first.direction, second.direction) < 0.05:
            return False
        return all(_is_in_corner(end, stroke, lines) for stroke in (first, second) for end in stroke[:2])

    found = []
    for i, j in neighbours([line.part(0.3 * line.length, 0.7 * line.length) for line in long], 0.0, is_cross):
        first, second = long[i], long[j]
        shape = polygon([first.start, second.start, first.end, second.end])
        frame = shapely.union_all(shapely.buffer(shapes(lines.near(shape.exterior, _MEET)), 2 * _MEET))
        drawn = shape.exterior.intersection(frame).length / shape.exterior.length
        found.append(Cross((first, second), shape, drawn > 0.85))
    return found


def _is_in_corner(end: complex, stroke: Segment, lines: Lines) -> bool:
    """Whether a line ends on others that are oblique to it, as a diagonal does."""
    near = lines.near(end, min(0.15, stroke.length / 8))
    near = [each for each in near if each.length > min(0.09, stroke.length / 3)]
    return any(0.05 < sine(each.direction, stroke.direction) < 0.998 for each in near)


def arrows(lines: Lines, slab: Polygon) -> list[Arrow]:
    """The arrows whose middles lie in a slab."""
    found = []
    for shaft in lines.near(slab, 0.0):
        if shaft.length < 0.15 or not slab.contains(point(shaft.middle)):
            continue
        heads = [_barbs(shaft, lines), _barbs(Segment(shaft.end, shaft.start, shaft.layer), lines)]
        counts = [len({shaft.local(barb.middle).imag > 0 for barb in head}) for head in heads]
        barbs = (*heads[0], *heads[1])
        if min(counts) > 0 or max(counts) == 2:
            found.append(Arrow(shaft, barbs, counts == [1, 1]))
    return found


def _barbs(shaft: Segment, lines: Lines) -> list[Segment]:
    """The short lines that slant back from the start of a shaft."""
    reach = 0.02 * min(shaft.length, 1.0)
    barbs = []
    for line in lines.near(shaft.start, reach):
        tip, tail = sorted((line.start, line.end), key=lambda end: abs(end - shaft.start))
        slant = (tail - tip) / line.length / shaft.direction
        is_short = 0.03 < line.length < min(0.55 * shaft.length, 0.6)
        is_barb = is_short and abs(tip - shaft.start) < reach and slant.real > 0.6 and abs(slant.imag) > 0.1
        if is_barb and line.layer == shaft.layer:
            barbs.append(line)
    return barbs


def clouds(paths: Sequence[Path]) -> list[list[Path]]:
    """The revision clouds: polylines of many arcs, or chains of loose ones."""
    found = [[path] for path in paths if path.curves >= 6 or _is_scalloped(path)]
    arcs = [path for path in paths if path.curves == 1 and not path.closed and 0.02 < path.size < 2]
    arcs = [arc for arc in arcs if arc.points[0] != arc.points[-1]]
    chords = [Segment(arc.points[0], arc.points[-1]) for arc in arcs]
    links = neighbours(chords, 0.01, lambda i, j: arcs[i].layer == arcs[j].layer)
    return found + [chain for chain in groups(arcs, links) if len(chain) >= 8]


def _is_scalloped(path: Path) -> bool:
    """Whether a polyline of chords bends gently one way and sharply back, again and again."""
    if len(path.points) < 25 or path.filled:
        return False
    pieces = list(path.segments())
    turns = [after.direction / before.direction for before, after in pairwise(pieces)]
    gentle = sum(0.7 < turn.real < 0.9999 for turn in turns)
    return gentle > 0.55 * len(turns) and sum(turn.real < 0.6 for turn in turns) >= 6


def hull_of(paths: Sequence[Path]) -> shapely.Geometry:
    return shapely.MultiPoint([xy(place) for path in paths for place in path.points]).convex_hull


def is_hatched(slab: Polygon, lines: Lines, fills: Sequence[Polygon]) -> bool:
    """Whether a fill covers much of a slab, or many parallel lines cross it aslant."""
    if any(fill.intersection(slab).area > 0.2 * slab.area for fill in fills if fill.intersects(slab)):
        return True
    along = max(sides(slab.exterior), key=lambda side: side.length).direction
    slanted: Counter[tuple[str, int]] = Counter()
    for line in lines.near(slab.buffer(-0.1), 0.0):
        if line.length > 0.4 and 0.2 < sine(line.direction, along) < 0.98:
            slanted[line.layer, round(degrees(line.direction))] += 1
    return max(slanted.values(), default=0) >= 6


def has_moulds(slab: Polygon, boxes: Sequence[Polygon]) -> bool:
    """Whether a slab is filled with equal boxes, as the moulds or blocks between ribs are drawn."""
    inside = [box for box, is_in in zip(boxes, shapely.intersects(slab, boxes), strict=True) if is_in]
    areas = Counter(round(box.area, 2) for box in inside if slab.contains(box.centroid))
    return any(count >= 6 and count * area > 0.15 * slab.area for area, count in areas.items())
