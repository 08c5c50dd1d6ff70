"""A floor's supports, cut wherever the slab on either side changes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.schedule import Interval, Side
from checker.model.terms import BAR_AXIS, EDGES, OPPOSITE, Edge
from checker.solver.plan import TOLERANCE, Stretch, outline_of, survey

_Lines = dict[Edge, tuple[Stretch, ...]]


class Bearing(NamedTuple):
    """A stretch of support with the one or two slabs on it. `line` is None off the plan."""

    sides: tuple[Side, ...]
    line: float | None
    along: Interval


def stretches_of(reinforced_slabs: Sequence[ReinforcedSlab], indices: Sequence[int]) -> list[Bearing]:
    """Every supported part of every edge is in exactly one."""
    lines = {index: _supported(reinforced_slabs[index]) for index in indices}
    shared = [*_on_the_plan(reinforced_slabs, indices, lines), *_by_name(reinforced_slabs, indices, lines)]
    taken: dict[tuple[int, Edge], list[Bearing]] = {}
    for bearing in shared:
        for side in bearing.sides:
            taken.setdefault((side.slab, side.edge), []).append(bearing)
    lone = (
        bearing
        for index in indices
        for edge, parts in lines[index].items()
        for part in parts
        for bearing in _left_over(reinforced_slabs[index], index, edge, part, taken.get((index, edge), []))
    )
    return [*shared, *lone]


def _supported(reinforced: ReinforcedSlab) -> _Lines:
    """On the plan, or from the slab's own corner if it has no position."""
    edges = outline_of(reinforced.slab, *(reinforced.slab.at or (0.0, 0.0))).edges
    supports = reinforced.layout.panel.supports
    # The sides of a cut-out come last, and are always supported.
    return {edge: edges[edge][1:] if supports.at(edge) == "free" else edges[edge] for edge in EDGES}


def _offset(reinforced: ReinforcedSlab, edge: Edge) -> float:
    x, y = reinforced.slab.at or (0.0, 0.0)
    return y if BAR_AXIS[edge] == "x" else x


def _side(reinforced: ReinforcedSlab, index: int, edge: Edge, start: float, end: float) -> Side:
    offset = _offset(reinforced, edge)
    return Side(index, edge, start - offset, end - offset)


def _on_the_plan(
    reinforced_slabs: Sequence[ReinforcedSlab], indices: Sequence[int], lines: dict[int, _Lines]
) -> Iterator[Bearing]:
    contacts, _ = survey([reinforced_slabs[index].slab for index in indices])
    for index, touching in zip(indices, contacts, strict=True):
        for edge in (EDGES[1], EDGES[3]):
            for other in (indices[contact.other] for contact in touching[edge]):
                for ours in lines[index][edge]:
                    for theirs in lines[other][OPPOSITE[edge]]:
                        start, end = max(ours.start, theirs.start), min(ours.end, theirs.end)
                        if abs(ours.at - theirs.at) <= TOLERANCE and end - start > TOLERANCE:
                            near = _side(reinforced_slabs[index], index, edge, start, end)
                            far = _side(reinforced_slabs[other], other, OPPOSITE[edge], start, end)
                            yield Bearing((near, far), ours.at, (start, end))


def _by_name(
    reinforced_slabs: Sequence[ReinforcedSlab], indices: Sequence[int], lines: dict[int, _Lines]
) -> Iterator[Bearing]:
    """Off the plan, named neighbours follow one another along the edge, from its south or west end."""
    numbers = {reinforced_slabs[index].slab.id: index for index in indices}
    pairs: dict[tuple[tuple[int, Edge], ...], None] = {}
    for index in indices:
        for edge, names in reinforced_slabs[index].slab.edges.items():
            for other in (numbers[name] for name in names) if isinstance(names, tuple) else ():
                if reinforced_slabs[index].slab.at is None or reinforced_slabs[other].slab.at is None:
                    pairs[tuple(sorted(((index, edge), (other, OPPOSITE[edge]))))] = None
    used: dict[tuple[int, Edge], float] = {}
    for pair in pairs:
        parts = [lines[index][edge][0] for index, edge in pair if lines[index][edge]]
        starts = [used.get(key, part.start) for key, part in zip(pair, parts, strict=False)]
        length = min((part.end - start for part, start in zip(parts, starts, strict=True)), default=0.0)
        if len(parts) == len(pair) and length > TOLERANCE:
            sides = []
            for (index, edge), start in zip(pair, starts, strict=True):
                used[index, edge] = start + length
                sides.append(_side(reinforced_slabs[index], index, edge, start, start + length))
            yield Bearing(tuple(sides), None, (sides[0].start, sides[0].end))


def _left_over(
    reinforced: ReinforcedSlab, index: int, edge: Edge, part: Stretch, shared: Sequence[Bearing]
) -> Iterator[Bearing]:
    offset, start = _offset(reinforced, edge), part.start
    taken = sorted(
        (side.start + offset, side.end + offset)
        for bearing in shared
        for side in bearing.sides
        if side.slab == index and (bearing.line is None or abs(bearing.line - part.at) <= TOLERANCE)
    )
    for low, high in (*taken, (part.end, part.end)):
        end = min(low, part.end)
        if end - start > TOLERANCE:
            line = None if reinforced.slab.at is None else part.at
            yield Bearing((_side(reinforced, index, edge, start, end),), line, (start, end))
        start = max(start, high)
