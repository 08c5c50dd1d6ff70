"""Plans of bottom and top steel. One bar stands for each set, with its call-out; top bars are dashed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import NamedTuple

from checker.model.geometry import Interval, Point, Rect, Segment
from checker.model.schedule import Run
from checker.model.terms import EDGES
from checker.output.drawing import signs
from checker.output.drawing.canvas import QUIET, Canvas
from checker.output.drawing.labels import Ink, Option, Wish, arrange
from checker.output.drawing.placement import Placed
from checker.output.drawing.plan import draw_scale
from checker.output.drawing.sheets import PlanSheet
from checker.output.run_callouts import callout_parts
from checker.output.wording import Wording

_INKS = {"bottom": "#1d5a96", "top": "#a23a12"}
# In pixels.
_LETTER, _LINE, _HOOK = 6.3, 14, 6
# Across the band, best first: off the middle, which is left for the slab's name.
_SHARES = (0.3, 0.7, 0.5, 0.4, 0.6, 0.2, 0.8, 0.12, 0.88)
_OVER_SUPPORT = (0.5, 0.38, 0.62, 0.27, 0.73, 0.15, 0.85)
_NAME_STEPS = sorted(
    product([n / 10 for n in range(-4, 5)], repeat=2), key=lambda at: abs(at[0]) + abs(at[1])
)
# How far a bar is drawn past a slab that has no position, in metres.
_STUB = 0.55
# Covering a label is worst; lines may cross.
_LABEL, _BAR, _BEAM = 30.0, 3.0, 0.15


class _Spot(NamedTuple):
    """Where a bar lies across its band, and the middle of its label along it."""

    across: float
    along: float
    lines: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Bar:
    run: Run
    placed: Placed

    def point(self, along: float, across: float) -> Point:
        return self.placed.point(*((along, across) if self.run.axis == "x" else (across, along)))

    def box(self, along: Interval, across: Interval) -> Rect:
        (x0, y0), (x1, y1) = self.point(along[0], across[0]), self.point(along[1], across[1])
        return Rect(x0, x1, y0, y1)

    @property
    def extent(self) -> Rect:
        return self.box(self.run.along, self.run.band)

    @property
    def inwards(self) -> float:
        """Along the axis, from the bar's middle to the slab's."""
        return (self.placed.slab.size[self.run.axis == "y"] - sum(self.run.along)) / 2

    def above(self, across: float, distance: float) -> float:
        """Text along y is read from the east, so its top is to the west."""
        return across + (distance if self.run.axis == "x" else -distance)


def draw_steel(sheet: PlanSheet, runs: Sequence[Run], title: str, words: Wording, font: float) -> str:
    """Corner steel has only its mark, for want of room."""
    slabs = {placed.index: placed for placed in sheet.layout.slabs}
    hosts = {placed.index: placed for placed in sheet.around} | slabs
    every = [_Bar(_shown(run, hosts[run.slab]), hosts[run.slab]) for run in runs if run.slab in hosts]
    canvas = sheet.canvas([bar.extent for bar in every])
    pixel = 1 / canvas.scale
    squares = [bar for bar in every if bar.run.spot == "corner"]
    # Those with the least choice go first.
    bars = sorted(
        (bar for bar in every if bar.run.spot != "corner"), key=lambda bar: bar.run.band[1] - bar.run.band[0]
    )
    fixed = [Ink(bar.extent, 2 * _BAR) for bar in squares]
    for placed in slabs.values():
        fixed += (Ink(Rect.around(side.segment).grown(3 * pixel), _BEAM) for side in placed.outline.sides)
        fixed += (Ink(box, _BAR) for box in (*placed.outline.holes, placed.outline.notch) if box)
    wishes = [Wish(partial(_options, bar, pixel, words), bar.extent.grown(80 * pixel)) for bar in bars]
    wishes += (Wish(partial(_name_options, placed, pixel), placed.box) for placed in slabs.values())
    spots = arrange(wishes, fixed)
    for bar in squares:
        _draw_sheet(canvas, bar)
    for bar, spot in zip(bars, spots, strict=False):
        _draw_bar(canvas, bar, spot.across)
    with canvas.group("g", "", stroke="#fff", **signs.HALO):
        for bar in squares:
            centre = bar.point(sum(bar.run.along) / 2, sum(bar.run.band) / 2)
            canvas.text(centre, bar.run.mark, font - 1.5, fill=_INKS[bar.run.face])
        for placed, spot in zip(slabs.values(), spots[len(bars) :], strict=True):
            canvas.text(
                placed.point(spot.along, spot.across), spot.lines[0], font + 2.5, fill=QUIET, font_weight=700
            )
        for bar, spot in zip(bars, spots, strict=False):
            for line, side in zip(spot.lines, (1, -1), strict=False):
                away = _LINE / 2 + (4 if side < 0 and (bar.run.shift or _is_hairpin(bar.run)) else 1)
                at = bar.point(spot.along, bar.above(spot.across, side * away * pixel))
                (canvas.turned_text if bar.run.axis == "y" else canvas.text)(at, line, font)
    draw_scale(canvas, words)
    return canvas.svg(title)


def _is_hairpin(run: Run) -> bool:
    return run.spot == "free_edge" and run.bars.spacing is not None


def _shown(run: Run, placed: Placed) -> Run:
    """A slab with no position is drawn apart, so only a stub of a bar runs out of it."""
    if run.other is None or placed.slab.slab.at is not None:
        return run
    size = placed.slab.size[run.axis == "y"]
    return replace(run, along=(max(run.along[0], -_STUB), min(run.along[1], size + _STUB)))


def _options(bar: _Bar, pixel: float, words: Wording) -> Iterator[Option[_Spot]]:
    run = bar.run
    (start, end), (low, high) = run.along, run.band
    mark, what, spacing, length = callout_parts(run, words)
    first, second = f"{mark} {what}", f"{spacing} {length}".strip()
    whole, halves = (f"{first} {second}",), (first, second)
    # The schedule has what the shortest form leaves out.
    brief = (f"{mark} {what.partition(' ')[0]}", spacing)
    shares = (0.5,) if low == high else _OVER_SUPPORT if run.spot in EDGES else _SHARES
    choices = []
    for lines, cost in ((whole, 0.0), (halves, 0.3), (brief, 4.0)):
        half = max(map(len, lines)) * _LETTER * pixel / 2
        slack = (end - start) / 2 - half
        # A label that outgrows its bar may lean to either end of it.
        leans = [(0.0, 0.0)] + [(side * slack * step, 0.1 * step) for side in (1, -1) for step in (0.5, 1)]
        if _is_hairpin(run):
            leans = [(math.copysign(half + (end - start) / 2 + 4 * pixel, bar.inwards), 0.0)]
        for rank, share in enumerate(shares):
            for lean, extra in leans:
                spot = _Spot(low + share * (high - low), (start + end) / 2 + lean, lines)
                choices.append((cost + extra + 0.03 * rank + max(0.0, -slack) / pixel / 25, half, spot))
    for cost, half, spot in sorted(choices):
        depth = (_LINE + 1) * pixel
        top, bottom = bar.above(spot.across, depth), bar.above(spot.across, -depth * (len(spot.lines) - 1))
        label = bar.box((spot.along - half, spot.along + half), (min(top, bottom), max(top, bottom)))
        # Longer than it is drawn, so that two bars never seem to be one.
        along = (start - 10 * pixel, end + run.shift + 10 * pixel)
        line = bar.box(along, (spot.across - 4 * pixel, spot.across + 4 * pixel))
        yield Option((Ink(label, _LABEL), Ink(line, _BAR)), cost, spot)


def _name_options(placed: Placed, pixel: float) -> Iterator[Option[_Spot]]:
    name, (width, depth) = placed.slab.id[:24], placed.slab.size
    right, up = (len(name) * 4.6 + 3) * pixel, 10 * pixel
    for i, j in _NAME_STEPS:
        x, y = width * (0.5 + i), depth * (0.5 + j)
        box = Rect.at(placed.point(x - right, y - up), (2 * right, 2 * up))
        yield Option([Ink(box, _LABEL)], 0.2 * (abs(i) + abs(j)), _Spot(y, x, (name,)))


def _dashes(run: Run) -> str:
    return "7 2.5" if run.face == "top" else "none"


def _draw_sheet(canvas: Canvas, bar: _Bar) -> None:
    """The area that a mesh or corner steel covers."""
    ink, points = _INKS[bar.run.face], bar.extent.corners
    canvas.path([points], True, stroke=ink, stroke_dasharray=_dashes(bar.run), fill=ink, fill_opacity=0.05)
    if bar.run.spot == "corner":
        canvas.path(
            [points[::2], points[1::2]] if bar.run.bars.mesh else _cross(bar), stroke=ink, stroke_width=0.7
        )


def _cross(bar: _Bar) -> list[Segment]:
    (start, end), (low, high) = bar.run.along, bar.run.band
    along, across = (start + end) / 2, (low + high) / 2
    return [
        (bar.point(start, across), bar.point(end, across)),
        (bar.point(along, low), bar.point(along, high)),
    ]


def _draw_bar(canvas: Canvas, bar: _Bar, across: float) -> None:
    run, pixel = bar.run, 1 / canvas.scale
    (start, end), ink = run.along, _INKS[run.face]
    line = (bar.point(start, across), bar.point(end, across))
    if run.bars.mesh:
        _draw_sheet(canvas, bar)
    if run.spot == "stirrups":
        places = (start + (end - start) * step / 24 for step in range(25))
        ticks = [(bar.point(at, across - 2 * pixel), bar.point(at, across + 2 * pixel)) for at in places]
        canvas.path([line, *ticks], stroke=ink, stroke_width=0.7)
        return
    bent = bar.above(across, (-_HOOK if run.face == "top" else _HOOK) * pixel)
    ends = [at for at, leg in zip(run.along, run.hooks, strict=True) if leg]
    others: list[Sequence[Point]] = [(bar.point(at, across), bar.point(at, bent)) for at in ends]
    below = bar.above(across, -4 * pixel)
    if run.shift:
        others.append((bar.point(start + run.shift, below), bar.point(end + run.shift, below)))
    if _is_hairpin(run):
        outer, inner = (start, end) if bar.inwards > 0 else (end, start)
        others.append((bar.point(outer, across), bar.point(outer, below), bar.point(inner, below)))
    canvas.path([line], stroke=ink, stroke_width=1.6, stroke_dasharray=_dashes(run))
    canvas.path(others, stroke=ink, stroke_width=1.6, stroke_linecap="square")
