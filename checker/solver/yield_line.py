"""Johansen's yield lines for an orthotropic rectangle: an upper bound, with no corner levers or fans."""

from math import sqrt
from typing import NamedTuple

from checker.model.terms import Axis
from checker.solver.panel import Panel


class _Direction(NamedTuple):
    """One direction of a panel: how many of its ends are supported, and its capacities over span²."""

    supported_ends: int
    sagging: float
    hogging_start: float
    hogging_end: float


def collapse_load(
    panel: Panel, sagging: tuple[float, float], hogging: tuple[float, float, float, float]
) -> float | None:
    """The uniform load that forms a mechanism, or None where two adjacent edges alone carry the panel.

    Capacities are a metre: `sagging` of the bars along x and y, `hogging` west, east, south and north.
    Only a fixed edge has a hogging yield line.
    """
    west, east, south, north = hogging
    sagging_x, sagging_y = sagging
    along_x = _direction(panel, "x", sagging_x, west, east)
    along_y = _direction(panel, "y", sagging_y, south, north)
    main, across = sorted([along_x, along_y], reverse=True)
    match main.supported_ends, across.supported_ends:
        case 2, 2:
            one, other = _across_ridge(main), _across_ridge(across)
            return min(_least(one, 0.0, other), _least(other, 0.0, one))
        case 2, 1:
            sides = _across_ridge(main)
            root = across.hogging_start + across.hogging_end
            ridge_to_free_edge = _least(across.sagging + root, 0.0, sides)
            lines_reach_it_apart = _least(sides, across.sagging, root)
            return min(ridge_to_free_edge, lines_reach_it_apart)
        case 2, 0:
            return 2 * _across_ridge(main)
        case 1, 0 if "fixed" in panel.supports:
            return 2 * (main.hogging_start + main.hogging_end)
    return None


def _direction(panel: Panel, axis: Axis, sagging: float, start: float, end: float) -> _Direction:
    ends = panel.supports.ends(axis)
    start_support, end_support = ends
    span_squared = panel.span(axis) ** 2
    return _Direction(
        supported_ends=2 - ends.count("free"),
        sagging=sagging / span_squared,
        hogging_start=start / span_squared if start_support == "fixed" else 0.0,
        hogging_end=end / span_squared if end_support == "fixed" else 0.0,
    )


def _across_ridge(direction: _Direction) -> float:
    """The work of two parts that turn about opposite edges, with the ridge where it is least."""
    at_start = direction.sagging + direction.hogging_start
    at_end = direction.sagging + direction.hogging_end
    return (sqrt(at_start) + sqrt(at_end)) ** 2


def _least(a: float, b: float, c: float) -> float:
    """The least p = 6(a/s + b·s + c)/(3 − s), which is every pattern's work equation.

    s, up to 1, is the part of a span that the pattern's triangles take up.
    """
    if not a:
        return 2 * c
    s = min(1.0, 3 * sqrt(a) / (sqrt(a) + sqrt(a + 3 * (3 * b + c))))
    return 6 * (a / s + b * s + c) / (3 - s)
