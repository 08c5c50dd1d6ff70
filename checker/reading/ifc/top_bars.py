"""A floor's top bars, in sets of equal bars side by side."""

import statistics
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from checker.reading.ifc.bar_runs import Run
from checker.reading.ifc.bottom_bars import PARALLEL, WIDEST_SPACING, callout
from checker.reading.ifc.plane import Array, direction, normal, point, turn_between
from checker.reading.importing.survey import TopBars

_LEAST_BARS = 3
# A gap this many times the usual one parts two sets, as where a beam crosses them.
_BREAK = 1.3


def sets_of(runs: Sequence[Run]) -> list[list[Run]]:
    """The runs that make sets, each set in order across its bars."""
    alike: dict[tuple[float, tuple[float, str]], list[Run]] = defaultdict(list)
    angles: list[float] = []
    for run in runs:
        angle = next((known for known in angles if turn_between(known, run.angle) < PARALLEL), None)
        if angle is None:
            angle = run.angle
            angles.append(angle)
        alike[angle, run.size].append(run)
    sets = []
    for (angle, _), parallel in alike.items():
        along = direction(angle)
        for row in _rows(parallel, along):
            sets += _even_parts(row, normal(along))
    return [bars for bars in sets if len(bars) >= _LEAST_BARS]


def top_bars_of(bars: Sequence[Run]) -> TopBars:
    """A set at its widest spacing and its least length."""
    first, last = bars[0], bars[-1]
    spacing = max(_gaps(bars, normal(direction(first.angle))))
    length = round(min(bar.length for bar in bars), 4)
    level = round(float(min(bar.level for bar in bars)), 5)
    middles = point(first.middle), point(last.middle)
    facing = [bar.facing(direction(first.angle)) for bar in bars]
    legs = min(bar.before.length for bar in facing), min(bar.after.length for bar in facing)
    return TopBars(callout(first.size, spacing), *middles, first.angle, length, level, legs)


def _rows(runs: list[Run], along: Array) -> list[list[Run]]:
    """Parallel runs in rows, where each is as long as the last and lies beside it."""
    across = normal(along)
    rows: list[list[Run]] = []
    open_rows: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: float(run.middle @ across)):
        open_rows = [row for row in open_rows if (run.middle - row[-1].middle) @ across <= WIDEST_SPACING]
        row = next((row for row in open_rows if _follows(run, row, along)), None)
        if row is None:
            row = []
            rows.append(row)
            open_rows.append(row)
        row.append(run)
    return rows


def _follows(run: Run, row: list[Run], along: Array) -> bool:
    """Whether a run goes on with a row, whose middles lie on a line that may be skew."""
    step = run.middle - row[-1].middle
    gap, shift = float(step @ normal(along)), float(step @ along)
    if gap < 0.02 or abs(run.length - row[-1].length) > 0.05:
        return False
    if len(row) == 1:
        return abs(shift) <= max(gap, 0.03)
    so_far = row[-1].middle - row[0].middle
    return abs(shift - gap * float(so_far @ along) / float(so_far @ normal(along))) <= 0.03


def _gaps(bars: Sequence[Run], across: Array) -> list[float]:
    return [abs(float((second.middle - first.middle) @ across)) for first, second in pairwise(bars)]


def _even_parts(row: list[Run], across: Array) -> list[list[Run]]:
    """The row, cut at each gap that is much wider than those round it."""
    gaps = _gaps(row, across)
    parts = [row[:1]]
    for number, run in enumerate(row[1:]):
        sides = (gaps[max(number - 3, 0) : number], gaps[number + 1 : number + 4])
        usual = max((statistics.median(side) for side in sides if side), default=gaps[number])
        if gaps[number] > _BREAK * usual:
            parts.append([])
        parts[-1].append(run)
    return parts
