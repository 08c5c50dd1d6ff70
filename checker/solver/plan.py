"""Where slabs lie on the plan: which ones touch, and which overlap."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.model.design import Design, Slab
from checker.model.terms import EDGES, OPPOSITE, Edge
from checker.solver.fem.parts import Rect

# Plans are drawn to the centimetre; the excess absorbs rounding.
TOLERANCE = 0.01 + 1e-9
# Side of the squares in which neighbours are looked for, so that not every pair is compared.
_CELL = 6.0


class Contact(NamedTuple):
    other: int
    length: float


class Stretch(NamedTuple):
    """A straight part of a slab's outline, on the line `at`."""

    at: float
    start: float
    end: float


class Outline(NamedTuple):
    bounds: Rect
    pieces: tuple[Rect, ...]
    # A cut-out's sides count with the edges that face the same way.
    edges: dict[Edge, tuple[Stretch, ...]]


Contacts = dict[Edge, list[Contact]]


def plan_size(slab: Slab) -> tuple[float, float]:
    """The distances between support axes; a free edge has no support to add."""

    def between(span: float | None, clear: float | None, ends: Sequence[Edge]) -> float:
        if span is not None:
            return span
        supported = sum(slab.edges.get(edge) != "free" for edge in ends)
        return (clear or 0.0) + supported * (slab.support_width or 0.0) / 2

    return between(slab.lx, slab.clear_x, EDGES[:2]), between(slab.ly, slab.clear_y, EDGES[2:])


def cutout_rect(slab: Slab, bounds: Rect) -> Rect | None:
    cutout = slab.cutout
    if cutout is None:
        return None
    x0 = bounds.x0 if cutout.corner.endswith("west") else bounds.x1 - cutout.lx
    y0 = bounds.y0 if cutout.corner.startswith("south") else bounds.y1 - cutout.ly
    return Rect(x0, x0 + cutout.lx, y0, y0 + cutout.ly)


def survey(slabs: Sequence[Slab]) -> tuple[list[Contacts], list[tuple[int, int]]]:
    """Each slab's contacts, and the pairs (later, earlier) that overlap."""
    contacts: list[Contacts] = [{edge: [] for edge in EDGES} for _ in slabs]
    overlaps = []
    outlines: dict[int, Outline] = {}
    cells: dict[tuple[str, int, int], list[int]] = defaultdict(list)
    for index, slab in enumerate(slabs):
        if slab.at is None:
            continue
        outline = outline_of(slab, *slab.at)
        covered = [(slab.floor, *cell) for cell in _cells(outline.bounds)]
        near = sorted(
            other
            for other in {other for cell in covered for other in cells[cell]}
            if overlap(outline.bounds, outlines[other].bounds) >= -TOLERANCE
        )
        clash = next((other for other in near if _overlaps(outline, outlines[other])), None)
        if clash is not None:
            overlaps.append((index, clash))
            continue
        for other in near:
            for edge in EDGES:
                if length := _shared(outline.edges[edge], outlines[other].edges[OPPOSITE[edge]]):
                    contacts[index][edge].append(Contact(other, length))
                    contacts[other][OPPOSITE[edge]].append(Contact(index, length))
        outlines[index] = outline
        for cell in covered:
            cells[cell].append(index)
    return contacts, overlaps


def has_inner_support(design: Design, slab: Slab) -> bool:
    """Whether a stated column or beam lies under the slab, away from its edges."""
    if slab.at is None:
        return False
    lines = [(column.at, column.at) for column in design.columns if column.floor in ("", slab.floor)]
    lines += [(beam.start, beam.end) for beam in design.beams if beam.floor in ("", slab.floor)]
    return any(
        min(a[0], b[0]) < piece.x1 - TOLERANCE
        and max(a[0], b[0]) > piece.x0 + TOLERANCE
        and min(a[1], b[1]) < piece.y1 - TOLERANCE
        and max(a[1], b[1]) > piece.y0 + TOLERANCE
        for piece in outline_of(slab, *slab.at).pieces
        for a, b in lines
    )


def overlap(a: Rect, b: Rect) -> float:
    """How deep two rectangles run into each other; negative if they are apart."""
    return min(min(a.x1, b.x1) - max(a.x0, b.x0), min(a.y1, b.y1) - max(a.y0, b.y0))


def outline_of(slab: Slab, x0: float, y0: float) -> Outline:
    width, depth = plan_size(slab)
    bounds = Rect(x0, x0 + width, y0, y0 + depth)
    edges: dict[Edge, tuple[Stretch, ...]] = {
        "west": (Stretch(bounds.x0, bounds.y0, bounds.y1),),
        "east": (Stretch(bounds.x1, bounds.y0, bounds.y1),),
        "south": (Stretch(bounds.y0, bounds.x0, bounds.x1),),
        "north": (Stretch(bounds.y1, bounds.x0, bounds.x1),),
    }
    cut = cutout_rect(slab, bounds)
    if cut is None or slab.cutout is None:
        return Outline(bounds, (bounds,), edges)
    west, south = slab.cutout.corner.endswith("west"), slab.cutout.corner.startswith("south")
    kept_x = (cut.x1, bounds.x1) if west else (bounds.x0, cut.x0)
    kept_y = (cut.y1, bounds.y1) if south else (bounds.y0, cut.y0)
    side: Edge = "west" if west else "east"
    end: Edge = "south" if south else "north"
    edges[side] = (Stretch(edges[side][0].at, *kept_y), Stretch(cut.x1 if west else cut.x0, cut.y0, cut.y1))
    edges[end] = (Stretch(edges[end][0].at, *kept_x), Stretch(cut.y1 if south else cut.y0, cut.x0, cut.x1))
    return Outline(bounds, (Rect(*kept_x, bounds.y0, bounds.y1), Rect(bounds.x0, bounds.x1, *kept_y)), edges)


def _cells(bounds: Rect) -> Iterator[tuple[int, int]]:
    def spanned(low: float, high: float) -> range:
        return range(math.floor((low - TOLERANCE) / _CELL), math.floor((high + TOLERANCE) / _CELL) + 1)

    return ((i, j) for i in spanned(bounds.x0, bounds.x1) for j in spanned(bounds.y0, bounds.y1))


def _overlaps(a: Outline, b: Outline) -> bool:
    return any(overlap(one, other) > TOLERANCE for one in a.pieces for other in b.pieces)


def _shared(ours: Sequence[Stretch], theirs: Sequence[Stretch]) -> float:
    lengths = (
        min(a.end, b.end) - max(a.start, b.start)
        for a in ours
        for b in theirs
        if abs(a.at - b.at) <= TOLERANCE
    )
    return sum(length for length in lengths if length > TOLERANCE)
