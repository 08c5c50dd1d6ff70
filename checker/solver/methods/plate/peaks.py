"""The largest value of a smooth function that is known at stations; those to ignore hold -inf."""

import math
from collections.abc import Sequence

from checker.solver.methods.plate.splines import Array


def line_peak(values: Array, stations: Sequence[float]) -> float:
    """The largest value along a line, or zero if all are negative."""
    index = int(values.argmax())
    return max(0.0, float(values[index]) + _rise(values, stations, index))


def surface_peak(values: Array, x: Sequence[float], y: Sequence[float]) -> float:
    """The largest value over a grid, or zero if all are negative."""
    i, j = divmod(int(values.argmax()), len(y))
    return max(0.0, float(values[i, j]) + _rise(values[:, j], x, i) + _rise(values[i], y, j))


def _rise(values: Array, stations: Sequence[float], index: int) -> float:
    """How far a parabola through three stations rises above the highest of them, which is at `index`."""
    first = min(max(index - 1, 0), len(stations) - 3)
    x0, x1, x2 = stations[first : first + 3]
    heights: list[float] = values[first : first + 3].tolist()
    f0, f1, f2 = heights
    if f0 + f1 + f2 == -math.inf:
        return 0.0
    slope = (f1 - f0) / (x1 - x0)
    bend = ((f2 - f1) / (x2 - x1) - slope) / (x2 - x0)
    if bend >= 0:
        return 0.0
    top = (x0 + x1 - slope / bend) / 2
    return -bend * (top - stations[index]) ** 2 if x0 < top < x2 else 0.0
