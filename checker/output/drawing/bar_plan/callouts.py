"""Choosing which bar of each run to draw, so that it and its call-out cross as little as can be."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.model.geometry import Interval
from checker.model.terms import AXES
from checker.output.drawing.bar_plan.draughting import Block, Draughtsman
from checker.output.drawing.bar_plan.drawn_run import DrawnRun
from checker.output.drawing.bar_plan.figures import CALLOUT_SIZE, EXTENSION, Label, Layer, text_width
from checker.output.drawing.bar_plan.room import Box, Room
from checker.output.run_callouts import callout_parts, centimetres
from checker.output.wording import Wording

# In pixels.
_LINE_HEIGHT = 13.0
_CLEAR_OF_BAR = 1.5
_SECOND_STROKE = 4.0
_BESIDE_A_HOOK = 17.0
_SLIDE = 9.0
# Across the band, best first. The middle of a span is left for the slab's name.
_IN_SPAN = (0.3, 0.7, 0.2, 0.8, 0.4, 0.6, 0.5, 0.12, 0.88)
_ELSEWHERE = (0.5, 0.38, 0.62, 0.27, 0.73, 0.16, 0.84, 0.07, 0.93)
# What it costs to cover a text, to run along another line, to cross one, and to write over a faint one.
_COVERING = 6.0
_RUNNING_ALONG = 8.0
_CROSSING = 0.25
_OVER_FAINT = 0.15


class _Spot(NamedTuple):
    """A place for a call-out: its middle along the bar, and the height of its first line over the bar."""

    cost: float
    along: float
    lift: float
    lines: tuple[str, ...]


class Callout:
    """The call-out of one run, and the bar that it is written on."""

    def __init__(self, bar: DrawnRun, pixel: float, words: Wording) -> None:
        self.bar = bar
        self._pixel = pixel
        run = bar.run
        parts = callout_parts(run, words)
        halves = parts.bars, f"{parts.spacing} {parts.length}".strip()
        notes = []
        # A plan cannot show the shape of a hairpin or a stirrup.
        if len(run.legs) > 1 and not any(run.hooks):
            notes.append(f"({'+'.join(centimetres(leg, words) for leg in run.legs)})")
        if bar.fails:
            notes.append(words("bar_plan.fails"))
        self._forms = (" ".join(halves), *notes), (*halves, *notes)
        self._spots: dict[Interval, list[_Spot]] = {}
        self._taken: tuple[Box, ...] = ()
        self.across = bar.across_at(0.5)
        self._spot = _Spot(0.0, 0.0, 0.0, ())
        self._depth = self._depth_below()

    def choose(self, room: Room) -> None:
        """Takes the best place that the room has."""
        room.free(*self._taken)
        least = math.inf
        for rank, across in enumerate(self._positions()):
            cost = 0.03 * rank
            if cost >= least:
                break
            strip = self._strip(across)
            cost += sum(_cost_of(box, room) for box in strip)
            for spot in self._spots_at(across):
                if cost + spot.cost >= least:
                    break
                box = self._box(across, spot)
                if (total := cost + spot.cost + _cost_of(box, room)) < least:
                    least, self.across, self._spot, self._taken = total, across, spot, (*strip, box)
        room.take(*self._taken)

    def is_in_the_way(self, room: Room) -> bool:
        """Whether it or its bar covers another text, or runs along another line."""
        return any(_cost_of(box, room, self._taken) >= _COVERING for box in self._taken)

    def write(self, draughtsman: Draughtsman) -> None:
        """Asks for the text at its chosen place, or else wherever along its bar there is room."""
        start, end = self.bar.along_at(self.across)
        middle = (start + end) / 2
        compact = self._block(self._above(0.0, middle, self._forms[1]))
        ends = self.bar.point(start, self.across), self.bar.point(end, self.across)
        draughtsman.call_out(self._block(self._spot), self._others, compact, ends)

    def _others(self) -> Iterator[Block]:
        yield from map(self._block, self._spots_at(self.across))
        start, end = self.bar.along_at(self.across)
        step = _SLIDE * self._pixel
        for lines in self._forms:
            # Some of it must stay beside the bar.
            most = int(((end - start) / 2 + self._half_length(lines)) / step) - 2
            for number in sorted(range(-most, most + 1), key=abs):
                along = (start + end) / 2 + number * step
                yield self._block(self._above(0.0, along, lines))
                yield self._block(self._below(0.0, along, lines))

    def _positions(self) -> list[float]:
        shares = _IN_SPAN if self.bar.run.spot in (*AXES, "flange", "stirrups") else _ELSEWHERE
        return list(dict.fromkeys(map(self.bar.across_at, shares)))

    def _depth_below(self) -> float:
        """The room under the bar that its dimensions, its length or its second stroke take, in pixels."""
        run = self.bar.run
        second = _SECOND_STROKE if run.shift or self.bar.is_hairpin else 0.0
        if self.bar.reaches(self.across) or any(run.hooks):
            return second + EXTENSION + 1
        return second

    def _strip(self, across: float) -> tuple[Box, ...]:
        """What the bar and its figures cover. It is a little longer, so that two bars never seem one."""
        bar, pixel = self.bar, self._pixel
        start, end = bar.along_at(across)
        end += bar.run.shift
        middle, half = (start + end) / 2, (end - start) / 2
        spare = (_BESIDE_A_HOOK if any(bar.run.hooks) else 6) * pixel
        line = Box("line", bar.point(middle, across), half + spare, _CLEAR_OF_BAR * pixel, bar.angle)
        if self._depth < EXTENSION:
            return (line,)
        under = bar.point(middle, across, -(_CLEAR_OF_BAR + self._depth / 2) * pixel)
        width = half if bar.run.face == "top" and bar.run.spot not in AXES else 12 * pixel
        return line, Box("text", under, width, self._depth / 2 * pixel, bar.angle)

    def _spots_at(self, across: float) -> list[_Spot]:
        along = self.bar.along_at(across)
        if along not in self._spots:
            self._spots[along] = sorted(self._spots_along(*along))
        return self._spots[along]

    def _spots_along(self, start: float, end: float) -> Iterator[_Spot]:
        middle = (start + end) / 2
        for form_cost, lines in zip((0.0, 0.3), self._forms, strict=True):
            half = self._half_length(lines)
            slack = (end - start) / 2 - half
            # A call-out that outgrows its bar may lean to either end of it.
            cost = form_cost + max(0.0, -slack) / self._pixel / 40
            for lean in (0, 0.5, -0.5, 1, -1):
                yield self._above(cost + 0.1 * abs(lean), middle + lean * slack, lines)
            for lean in (0, 1, -1):
                yield self._below(cost + 0.7 + 0.1 * abs(lean), middle + lean * slack, lines)
            gap = half + (_BESIDE_A_HOOK if any(self.bar.run.hooks) else 10) * self._pixel
            lift = (len(lines) - 1) * _LINE_HEIGHT / 2
            cost = 0.2 if self.bar.is_hairpin else 1.6
            yield from (_Spot(cost + 0.3 - form_cost, at, lift, lines) for at in (start - gap, end + gap))

    def _above(self, cost: float, along: float, lines: tuple[str, ...]) -> _Spot:
        return _Spot(cost, along, _CLEAR_OF_BAR + (len(lines) - 0.5) * _LINE_HEIGHT, lines)

    def _below(self, cost: float, along: float, lines: tuple[str, ...]) -> _Spot:
        return _Spot(cost, along, -_CLEAR_OF_BAR - self._depth - _LINE_HEIGHT / 2, lines)

    def _half_length(self, lines: Sequence[str]) -> float:
        return (max(map(text_width, lines)) * CALLOUT_SIZE / 2 + 2) * self._pixel

    def _box(self, across: float, spot: _Spot) -> Box:
        depth = len(spot.lines) * _LINE_HEIGHT
        centre = self.bar.point(spot.along, across, (spot.lift + (_LINE_HEIGHT - depth) / 2) * self._pixel)
        return Box("text", centre, self._half_length(spot.lines), depth / 2 * self._pixel, self.bar.angle)

    def _block(self, spot: _Spot) -> Block:
        layer: Layer = "failing" if self.bar.fails else "callouts"
        block = []
        for number, text in enumerate(spot.lines):
            at = self.bar.point(spot.along, self.across, (spot.lift - number * _LINE_HEIGHT) * self._pixel)
            block.append(Label(layer, text, at, CALLOUT_SIZE * self._pixel, self.bar.angle))
        return block


def _cost_of(box: Box, room: Room, own: Sequence[Box] = ()) -> float:
    cost = 0.0
    for other in room.under(box):
        if other in own:
            continue
        if other.kind == "faint":
            if box.kind == "text":
                cost += _OVER_FAINT * (4 if box.is_parallel_to(other) else 1)
        elif box.kind == other.kind == "line":
            cost += _RUNNING_ALONG if box.is_parallel_to(other) else _CROSSING
        else:
            cost += _COVERING
    return cost


def arranged(bars: Sequence[DrawnRun], draughtsman: Draughtsman) -> list[Callout]:
    """The call-outs with their places chosen. Those with the least choice go first.

    Any that is in another's way then chooses again, knowing all the others.
    """
    in_order = sorted(bars, key=lambda bar: bar.band_width)
    callouts = [Callout(bar, draughtsman.pixel, draughtsman.words) for bar in in_order]
    for callout in callouts:
        callout.choose(draughtsman.planned)
    for callout in callouts:
        if callout.is_in_the_way(draughtsman.planned):
            callout.choose(draughtsman.planned)
    return callouts
