"""A slab's bottom bars as call-outs, which are never more favourable than the bars that are modelled."""

import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message, Words
from checker.reading.ifc.bar_runs import Hook, Run
from checker.reading.ifc.conventions import support_entry
from checker.reading.ifc.floors import Nearby
from checker.reading.ifc.members import Piece
from checker.reading.ifc.plane import HAIR, Array, box_along, chords, direction, normal, turn_between

# In m: bars further apart than this are no layer, and a bar that stops this near a free edge reaches it.
WIDEST_SPACING = 0.5
_END_COVER = 0.07
# In degrees.
PARALLEL = 2.0
# Spacings within this ratio of each other are even.
EVEN = 1.1
# A bar along less than this share of the span is a local one, such as a neighbour's end.
_LOCAL = 0.25
_STATIONS = 9


@dataclass(slots=True)
class Layer:
    """The bottom bars in one direction. There is no call-out if they make none."""

    callout: str | None = None
    # The level of the highest centre, of the bars that count.
    level: float | None = None
    is_staggered: bool = False
    is_short: bool = False
    doubts: list[Words] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class _Crossing:
    """A bar within one span. Distances are along the bar, from the middle of the span."""

    run: Run
    start: float
    end: float
    reaches_start: bool
    reaches_end: bool

    @property
    def is_whole(self) -> bool:
        return self.reaches_start and self.reaches_end

    @property
    def centred_length(self) -> float:
        """The length of the longest centred bar that lies within it."""
        return 2 * min(-self.start, self.end)


def callout(size: tuple[float, str], spacing: float, length: float | None = None) -> str:
    """Bars as a design file states them."""
    diameter, steel = size
    # A tie is rounded one way, whatever the noise in the model's coordinates.
    parts = [f"ø{diameter:g} c/{round(spacing * 100 - 1e-3, 1):g}"]
    if length is not None:
        parts.append(f"C={int(length * 100 + 0.01)}")
    return " ".join([*parts, steel]).strip()


def main_angle(runs: Sequence[Run]) -> float:
    """The direction of most of the steel, or the one square to it, whichever is nearer to the model's x."""
    lengths: dict[float, float] = defaultdict(float)
    for run in runs:
        lengths[run.angle] += run.length
    angle = max(lengths, key=lambda one: sum(lengths[a] for a in lengths if turn_between(one, a) < PARALLEL))
    return round(45 - (45 - angle) % 90, 2)


def layer_of(runs: Sequence[Run], angle: float, clear: BaseGeometry, bearers: Nearby[Piece]) -> Layer:
    """The layer that the runs at an angle make in `clear`, which is a slab between its supports' faces."""
    along = direction(angle)
    parallel = [run.facing(along) for run in runs if turn_between(run.angle, angle) < PARALLEL]
    crossings = [each for run in parallel for each in _crossings(run, along, clear, bearers)]
    layer = Layer()
    if not crossings:
        return layer
    sets: dict[tuple[bool, tuple[float, str]], list[_Crossing]] = defaultdict(list)
    for each in crossings:
        sets[not each.is_whole, each.run.size].append(each)
    name = Message("ifc.bars_at", angle=float(round(angle % 180)))
    texts = [_set_text(sets[key], along, clear, layer, name) for key in sorted(sets)]
    if not any(texts):
        # Sets that each cover a part of the slab may cover it together.
        texts = [_set_text(crossings, along, clear, layer, name)]
        layer.doubts.append(Message("ifc.bars_mixed" if texts[0] else "ifc.bars_unread", bars=name))
    elif not all(texts):
        layer.doubts.append(Message("ifc.bars_partly_counted", bars=name))
    layer.callout = " + ".join(filter(None, texts)) or None
    return layer


def _crossings(run: Run, along: Array, clear: BaseGeometry, bearers: Nearby[Piece]) -> list[_Crossing]:
    found = []
    for near, far in chords(clear, run.start, along):
        if min(far, run.length) - max(near, 0.0) < _LOCAL * (far - near):
            continue
        first = _reaches(run.start + near * along, -along, near, run.before, run, bearers)
        last = _reaches(run.start + far * along, along, run.length - far, run.after, run, bearers)
        middle = (near + far) / 2
        found.append(_Crossing(run, -middle, run.length - middle, first, last))
    return found


def _reaches(face: Array, outward: Array, past: float, hook: Hook, run: Run, bearers: Nearby[Piece]) -> bool:
    """Whether a bar that goes `past` a slab's edge is anchored, and as long as one to its support's axis."""
    widths = [piece.box.width for piece in bearers.near(shapely.Point(face + 0.02 * outward), 0.0)]
    if not widths:
        return past >= -_END_COVER
    whole, on_plan = support_entry(run.diameter)
    return past + hook.reach + HAIR >= on_plan and past + hook.length + HAIR >= max(whole, min(widths) / 2)


def _set_text(
    bars: list[_Crossing], along: Array, clear: BaseGeometry, layer: Layer, name: Message
) -> str | None:
    """The call-out of the thinnest of these bars at their widest spacing, if they cover the slab."""
    is_whole = all(bar.is_whole for bar in bars)
    runs = list(dict.fromkeys(bar.run for bar in bars))
    gaps = _gaps(runs, along, clear, is_whole)
    if len(runs) < 2 or not gaps or not 0.02 <= max(gaps) <= WIDEST_SPACING:
        return None
    length = None
    if not is_whole:
        length = _length(bars, along, layer, name)
        if length is None:
            return None
    if max(gaps) > EVEN * statistics.median(gaps):
        layer.doubts.append(Message("ifc.bars_uneven", bars=name, spacing=round(max(gaps) * 100, 1)))
    levels = [run.level for run in runs]
    layer.level = max(levels if layer.level is None else [*levels, layer.level])
    diameter, _ = min(run.size for run in runs)
    steels = {run.steel.grade for run in runs}
    steel = next(grade for grade in ("CA-25", "", "CA-60") if grade in steels)
    return callout((diameter, steel), max(gaps), length)


def _length(bars: list[_Crossing], along: Array, layer: Layer, name: Message) -> float | None:
    """The length to state for bars that stop short. A design's bars are centred, or staggered."""
    bars = sorted(bars, key=lambda bar: float(bar.run.start @ normal(along)))
    shortest = min(bar.run.length for bar in bars)
    # Two lapped pieces also reach one support each, but they do not both run well past the middle.
    is_one_ended = all(bar.reaches_start != bar.reaches_end for bar in bars)
    is_long = all(bar.centred_length > bar.run.length / 2 for bar in bars)
    if (
        is_one_ended
        and is_long
        and all(one.reaches_start != other.reaches_start for one, other in pairwise(bars))
    ):
        layer.is_staggered = True
        return shortest
    length = min(bar.centred_length for bar in bars if not bar.is_whole)
    if length < 0.25:
        return None
    layer.is_short = True
    if length < max(bar.run.length for bar in bars) - 0.1:
        layer.doubts.append(Message("ifc.bars_off_centre", bars=name, length=int(length * 100 + 0.01)))
    return length


def _gaps(runs: list[Run], along: Array, clear: BaseGeometry, is_whole: bool) -> list[float]:
    """The distances between bars, on cuts across the slab. A bare strip along an edge counts as one too."""
    across = normal(along)
    box = box_along(clear, along)
    offsets = np.array([(run.middle - box.centre) @ across for run in runs])
    starts = np.array([(run.start - box.centre) @ along for run in runs])
    ends = np.array([(run.end - box.centre) @ along for run in runs])
    gaps = []
    edges = []
    for station in ((np.arange(_STATIONS) + 0.5) / _STATIONS - 0.5) * box.length:
        # Short bars answer for their length elsewhere.
        present = (starts - _END_COVER <= station) & (station <= ends + _END_COVER) | (not is_whole)
        for near, far in chords(clear, box.centre + station * along, across):
            inside = np.sort(offsets[present & (offsets >= near) & (offsets <= far)])
            if len(inside):
                gaps += np.diff(inside).tolist()
                edges += [inside[0] - near, far - inside[-1]]
            else:
                edges.append((far - near) / 2)
    # A layer may be one bar short, so its last bar may be a spacing and a half from the edge.
    bare = float(max(edges, default=0.0)) / 1.5
    return [*gaps, bare] if gaps and bare > max(gaps) else gaps
