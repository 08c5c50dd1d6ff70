"""Girders laid on the lines of a grid."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.solver.fem.cubics import Floats, Ints, Mask
from checker.solver.fem.grid import Lines, along, cells, size, trace
from checker.solver.fem.linear_system import components
from checker.solver.fem.parts import Girder, Unstable


class GirderStiffness(NamedTuple):
    """The stiffness of the girders that run along one axis, by segment and by line; zero where none does."""

    EI: Floats
    GJ: Floats


def lay_girders(girders: Sequence[Girder], lines: Lines) -> tuple[GirderStiffness, GirderStiffness]:
    """The girders' stiffness on the grid, along x and along y."""
    shapes = [(len(lines[axis]) - 1, len(lines[1 - axis])) for axis in (0, 1)]
    runs = [GirderStiffness(np.zeros(shape), np.zeros(shape)) for shape in shapes]
    for girder in girders:
        rect = trace(girder)
        axis = int(size(rect, 1) > size(rect, 0))
        window = cells(lines, rect)
        segments = window[axis], window[1 - axis].start
        if girder.EI <= 0:
            raise Unstable("a girder has no stiffness")
        runs[axis].EI[segments] += girder.EI
        runs[axis].GJ[segments] += girder.GJ
    return runs[0], runs[1]


def ends(values: Ints, segments: Mask) -> Ints:
    """The values at the start and at the end of the chosen segments, a row a segment."""
    return np.stack([values[:-1][segments], values[1:][segments]], axis=1)


def nodes_of(segments: Mask) -> Mask:
    """The nodes at either end of the chosen segments."""
    nodes = np.zeros((len(segments) + 1, *segments.shape[1:]), dtype=bool)
    nodes[:-1] |= segments
    nodes[1:] |= segments
    return nodes


def require_footing(runs: tuple[GirderStiffness, GirderStiffness], held: Mask) -> None:
    """Raises Unstable unless every girder reaches a held node, by itself or through other girders."""
    # A girder may not hang from the slab.
    numbers = np.arange(held.size).reshape(held.shape)
    pairs = np.concatenate([ends(along(axis, numbers), runs[axis].EI > 0) for axis in (0, 1)])
    if len(pairs):
        labels = components(pairs, held.size)
        if not np.isin(labels[pairs], labels[held.ravel()]).all():
            raise Unstable("a girder has nothing to stand on")
