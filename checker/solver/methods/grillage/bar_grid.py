"""Where a panel's bars lie, and which of the floor's girders and columns hold it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.terms import EDGES
from checker.solver.fem.cubics import Floats, Ints, Mask
from checker.solver.fem.girders import GirderStiffness, lay_girders
from checker.solver.fem.grid import Lines, extent, merged, node, side, size, trace
from checker.solver.fem.parts import Family, Girder, TooLarge, TooManyCrossings
from checker.solver.panel import Panel

# A solid slab is cut into this many strips across its shorter span, and no more than that across the longer.
STRIPS = 32
MOST_STRIPS = 96
MOST_NODES = 25_000
# A bar gives way to a support's line that is nearer than this share of the spacing.
_CROWDED = 0.25


class BarGrid(NamedTuple):
    """The lines of a grillage, with the girders and columns on them."""

    # The lines of the panel's bars, its edges included.
    bars: Lines
    # Those and the lines of girders and columns beyond the panel.
    lines: Lines
    # The index of each bar line among `lines`.
    bar_indices: tuple[Ints, Ints]
    runs: tuple[GirderStiffness, GirderStiffness]
    columns: Mask


def bar_grid(
    panel: Panel, families: tuple[Family, Family], girders: Sequence[Girder], columns: Sequence[Point]
) -> BarGrid:
    """The grid of a panel's bars and of what holds it. Raises TooLarge beyond MOST_NODES."""
    outline = Rect(0.0, panel.lx, 0.0, panel.ly)
    edges = [side(outline, edge) for edge in EDGES if panel.supports.at(edge) != "free"]
    girders = _working_girders(outline, girders, edges + [Rect.at(column) for column in columns])
    traces = [trace(girder) for girder in girders]
    columns = [
        column
        for column in columns
        if _meets(Rect.at(column), traces)
        or (Rect.at(column).shared_with(outline) and not _meets(Rect.at(column), edges))
    ]
    supports = traces + [Rect.at(column) for column in columns]
    inside = [part for rect in supports if (part := rect.shared_with(outline))]
    bars, lines = [], []
    for axis in (0, 1):
        span = size(outline, axis)
        spacing = families[1 - axis].spacing
        regular = _ribs(span, spacing) if spacing else _strips(span, min(panel.lx, panel.ly))
        needed = _apart(_coordinates(inside, axis), regular[[0, -1]], TOLERANCE)
        kept = _apart(regular[1:-1], needed, _CROWDED * np.diff(regular).max())
        bars.append(np.sort(np.concatenate([regular[[0, -1]], needed, kept])))
        lines.append(np.union1d(bars[axis], _apart(_coordinates(supports, axis), bars[axis], TOLERANCE)))
    if (count := len(lines[0]) * len(lines[1])) > MOST_NODES:
        raise TooManyCrossings(count, MOST_NODES)
    grid = lines[0], lines[1]
    on_column = np.zeros((len(grid[0]), len(grid[1])), dtype=bool)
    for column in columns:
        on_column[node(grid, column)] = True
    bar_indices = np.searchsorted(grid[0], bars[0]), np.searchsorted(grid[1], bars[1])
    return BarGrid((bars[0], bars[1]), grid, bar_indices, lay_girders(girders, grid), on_column)


def _ribs(span: float, spacing: float) -> Floats:
    """The lines of the ribs across a span, its ends included.

    At their true spacing, with one at midspan, where it works hardest. The end bays take what is left.
    """
    if span / spacing > MOST_NODES:
        raise TooLarge(f"the grillage has more than {MOST_NODES} nodes")
    each_side = max(math.floor(span / 2 / spacing - _CROWDED - 1e-9), 0)
    return np.concatenate([[0.0], span / 2 + spacing * np.arange(-each_side, each_side + 1), [span]])


def _strips(span: float, shorter: float) -> Floats:
    return np.linspace(0.0, span, min(2 * round(STRIPS / 2 * span / shorter), MOST_STRIPS) + 1)


def _coordinates(rects: Sequence[Rect], axis: int) -> Floats:
    return merged(at for rect in rects for at in extent(rect, axis))


def _apart(candidates: Floats, others: Floats, distance: float) -> Floats:
    """The candidates that are further than `distance` from all the others."""
    return candidates[(np.abs(candidates[:, None] - others) > distance).all(axis=1)]


def _meets(rect: Rect, others: Sequence[Rect]) -> bool:
    return any(rect.shared_with(other) for other in others)


def _working_girders(outline: Rect, girders: Sequence[Girder], footings: list[Rect]) -> list[Girder]:
    """The girders under the panel, and those that they lead to which are themselves held at two points."""
    traces = [trace(girder) for girder in girders]
    under = {k for k, rect in enumerate(traces) if (part := rect.shared_with(outline)) and not part.is_point}
    if not under:
        return []
    standing, reached = set(under), set(under)
    while True:
        holds = footings + [traces[k] for k in standing]
        more = {k for k, rect in enumerate(traces) if k not in standing and _held_twice(rect, holds)}
        if not more:
            break
        standing |= more
    while more := {k for k in standing - reached if _meets(traces[k], [traces[j] for j in reached])}:
        reached |= more
    return [girders[k] for k in sorted(reached)]


def _held_twice(rect: Rect, holds: Sequence[Rect]) -> bool:
    contacts = [part for hold in holds if (part := rect.shared_with(hold))]
    return any(len(_coordinates(contacts, axis)) > 1 for axis in (0, 1))
