"""Reactions by areas: a point's load goes to the edge at the least distance divided by that edge's weight."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from checker.model.terms import BAR_AXIS, EDGES, ENDS, OPPOSITE, OTHER_AXIS, Edge
from checker.solver.panel import Loading, Panel, Patch


class TributaryArea(NamedTuple):
    """The trapezoid whose load one edge carries.

    At u inwards it runs from `lean_start`·u to length − `lean_end`·u.
    """

    length: float
    depth: float
    lean_start: float
    lean_end: float

    def width(self, u: float) -> float:
        """The width along the edge, at `u` inwards."""
        return self.length - (self.lean_start + self.lean_end) * u

    def overlap(self, u0: float, u1: float, v0: float, v1: float) -> float:
        """The area shared with a rectangle: u runs inwards and v along the edge."""
        u1 = min(u1, self.depth)
        if u1 <= u0:
            return 0.0
        # The shared width is linear between the places where a sloping side crosses v0 or v1.
        kinks = []
        if self.lean_start:
            kinks += [v0 / self.lean_start, v1 / self.lean_start]
        if self.lean_end:
            kinks += [(self.length - v0) / self.lean_end, (self.length - v1) / self.lean_end]
        area = 0.0
        for near, far in pairwise([u0, *sorted(u for u in kinks if u0 < u < u1), u1]):
            u = (near + far) / 2
            shared = min(v1, self.length - self.lean_end * u) - max(v0, self.lean_start * u)
            area += (far - near) * max(0.0, shared)
        return area


def area_reactions(panel: Panel, loading: Loading, fixed_angle: float) -> tuple[float, float, float, float]:
    """The reactions west, east, south and north, in kN/m, each spread evenly along its edge.

    `fixed_angle` is the dividing line's angle from a fixed edge beside a simple one, in radians.
    """
    weights = edge_weights(panel, fixed_angle)
    return (
        _reaction(panel, loading, "west", weights),
        _reaction(panel, loading, "east", weights),
        _reaction(panel, loading, "south", weights),
        _reaction(panel, loading, "north", weights),
    )


def edge_weights(panel: Panel, fixed_angle: float) -> dict[Edge, float]:
    """How strongly each edge draws the load."""
    by_support = {"free": 0.0, "simple": 1.0, "fixed": math.tan(fixed_angle)}
    return {edge: by_support[support] for edge, support in zip(EDGES, panel.supports, strict=True)}


def tributary_area(panel: Panel, edge: Edge, weights: Mapping[Edge, float]) -> TributaryArea:
    """That of a supported edge."""
    own = weights[edge]
    axis = BAR_AXIS[edge]
    length = panel.length(edge)
    span = panel.span(axis)
    # The weights of the edge that faces this one, and of those at its two ends.
    facing = weights[OPPOSITE[edge]]
    start_edge, end_edge = ENDS[OTHER_AXIS[axis]]
    start, end = weights[start_edge], weights[end_edge]
    apex = length * own / (start + end) if start + end else math.inf
    return TributaryArea(length, min(apex, span * own / (own + facing)), start / own, end / own)


def _reaction(panel: Panel, loading: Loading, edge: Edge, weights: Mapping[Edge, float]) -> float:
    """The load on an edge's tributary area, a metre of that edge."""
    if not weights[edge]:
        return 0.0
    area, span = tributary_area(panel, edge, weights), panel.span(BAR_AXIS[edge])
    force = loading.uniform * area.depth * area.width(area.depth / 2)
    for patch in loading.patches:
        size = (patch.x1 - patch.x0) * (patch.y1 - patch.y0)
        force += patch.force * area.overlap(*_seen_from(edge, patch, span)) / size
    for line in loading.lines:
        if line.edge == OPPOSITE[edge]:
            force += line.force * max(0.0, area.width(span))
        else:
            force += line.force * area.depth
    return force / area.length


def _seen_from(edge: Edge, patch: Patch, span: float) -> tuple[float, float, float, float]:
    """A patch's bounds in an edge's coordinates: u0 and u1 inwards, v0 and v1 along it."""
    x0, x1, y0, y1, _ = patch
    u0, u1, v0, v1 = (x0, x1, y0, y1) if BAR_AXIS[edge] == "x" else (y0, y1, x0, x1)
    return (u0, u1, v0, v1) if edge in ("west", "south") else (span - u1, span - u0, v0, v1)
