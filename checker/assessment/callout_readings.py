"""Call-outs that do not say where their bars lie: ranges of length, and sets that may be side by side.

Each is judged by its safest reading, and keeps the others that it must pass, and the most favourable.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.assessment.bar_counts import width_filled, width_of_each
from checker.assessment.bar_positions import SLACK, Stretch, entry_of, force_of, has_pieces, top_bars
from checker.assessment.bar_room import ON_LINES, chord_range, clear_strips, longest_chord, most_cut_off
from checker.assessment.reinforced_slab import ReinforcedSlab, Spot
from checker.model.bars import Bars, BarSet
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE
from checker.model.terms import AXES, Axis, Edge, Place, as_edge

# Chords that differ by less than this share of the longest are not those of different wings.
_ONE_WING = 0.1


class _Readings(NamedTuple):
    """What a call-out may well mean, the safest first; and the best that it can."""

    likely: list[Bars]
    best: Bars


def as_judged(reinforced: ReinforcedSlab, spot: Spot, bars: Bars) -> Bars:
    """The safest reading of a slab's own call-out."""
    has_several = (
        len(bars.sets) > 1 and reinforced.layout.is_meshed and spot in (*AXES, *reinforced.layout.edges)
    )
    if reinforced.solved is None or not (has_several or any(each.shortest for each in bars.sets)):
        return bars
    if reinforced.slab.ribs is None and bars.by_rib:
        return bars
    try:
        safe = Bars(tuple(_within_taper(reinforced, spot, each) for each in bars.sets))
        readings = _Readings([safe], bars)
        if has_several and (edge := as_edge(spot)):
            readings = _along_a_side(reinforced, edge, safe) or readings
        elif has_several:
            readings = _in_wings(reinforced, reinforced.layout.axis_of(spot), safe) or readings
    except Missing:
        # The rules on length lack the same value, and say so.
        return bars
    if readings.likely == [bars]:
        return bars
    first, *others = (replace(each, marks=bars.sets) for each in dict.fromkeys(readings.likely))
    return replace(first, readings=tuple(others), at_best=replace(readings.best, marks=bars.sets))


def _within_taper(reinforced: ReinforcedSlab, spot: Spot, bars: BarSet) -> BarSet:
    """A range counts up to its shortest bar and as much more as the slab's shape accounts for."""
    if bars.shortest is None or bars.length is None:
        return bars
    length = bars.shortest + _taper(reinforced, spot, bars)
    # Lengths are rounded, and so are the corners that they were measured between.
    if length >= bars.length - 2 * TOLERANCE:
        return bars
    return replace(bars, length=length, shortest=bars.shortest if length > bars.shortest + SLACK else None)


def _taper(reinforced: ReinforcedSlab, spot: Spot, bars: BarSet) -> float:
    """By how much the shape of the slab makes the bars of a spot differ."""
    if edge := as_edge(spot):
        across = reinforced.across(edge)
        stretches = [Stretch(Bars((bars,)), *side) for side in across] or [Stretch(Bars((bars,)), None)]
        extents = (top_bars(reinforced, edge, stretch)[0].extent for stretch in stretches)
        return max(most_cut_off(reinforced, edge, extent) for extent in extents if extent)
    if spot in ("corner", "free_edge"):
        return math.inf if spot == "corner" else 0.0
    axes = [axis for axis in AXES if spot in (axis, "flange", "compression")]
    ranges = (chord_range(reinforced, axis, entry_of(reinforced, bars)) for axis in axes)
    taper = max((longest - shortest for shortest, longest in ranges), default=0.0)
    # The bars of a real taper also differ in their hooks, and in how obliquely they cross their supports.
    return taper * (1 + _ONE_WING)


def _along_a_side(reinforced: ReinforcedSlab, edge: Edge, bars: Bars) -> _Readings | None:
    """Top sets that are too few for their side may lie one after another. None if they add up."""
    fills = [_fills(reinforced, edge, each) for each in bars.sets]
    if all(fills) or not all(each.quantity for each in bars.sets):
        return None
    # Where only part of a side has a slab beyond, the longest marks are that part's.
    width = width_filled(reinforced, edge)
    for shortest in sorted(bars.sets, key=lambda each: -(each.length or math.inf)):
        width -= (shortest.quantity or 0) * width_of_each(reinforced, edge, shortest)
        if width <= width_of_each(reinforced, edge, shortest):
            break
    alone = [Bars((each,)) for each in _weakest_first(reinforced, edge, bars.sets, shortest)]
    return _Readings(alone, alone[-1])


def _in_wings(reinforced: ReinforcedSlab, axis: Axis, bars: Bars) -> _Readings | None:
    """The readings of bottom sets, some of which are too short or too few for the whole slab."""
    shortest, longest = chord_range(reinforced, axis, 0.0)
    is_even = longest - shortest <= TOLERANCE and len(clear_strips(reinforced.layout, axis, ON_LINES)) == 1
    if is_even:
        return None
    if has_pieces(reinforced, axis, bars):
        return _in_bays(reinforced, axis, bars)
    long = [each for each in bars.sets if _serves_longest(reinforced, axis, each)]
    whole = [each for each in long if _fills(reinforced, axis, each)]
    partial = [each for each in bars.sets if not any(each is other for other in whole)]
    if not partial:
        return None
    leader = max(bars.sets, key=lambda each: each.length or math.inf)
    readings = [Bars(tuple(whole))] if whole else []
    wings, too_short = [], []
    # A set that is counted across the whole slab leaves no wing to the others.
    if not any(each.quantity for each in whole):
        wings = [each for each in partial if (each.length or math.inf) >= shortest - SLACK]
        lengths = [each.shortest or each.length or math.inf for each in wings]
        if leader.length and min(lengths, default=math.inf) < (leader.shortest or leader.length):
            leader = replace(leader, shortest=min(lengths))
        readings += [Bars((each,)) for each in _weakest_first(reinforced, axis, wings, leader)]
        if shortest < (1 - _ONE_WING) * longest:
            least = reinforced.bare["stub_bottom_share"] * shortest
            too_short = [each for each in partial if least <= (each.length or math.inf) < shortest - SLACK]
    readings.sort(key=lambda each: sum(force_of(reinforced, axis, one) for one in each.sets))
    readings = readings or [Bars((leader,))]
    strongest = readings[-1]
    readings += [Bars((replace(each, quantity=None),)) for each in too_short]
    added = Bars(tuple(_as_long_as(each, leader) for each in bars.sets))
    if whole and not wings and not too_short:
        # The short sets can only be added steel, of which a section may have too much.
        readings.append(added)
    return _Readings(readings, added if _may_overlap(reinforced, axis, bars.sets) else strongest)


def _in_bays(reinforced: ReinforcedSlab, axis: Axis, bars: Bars) -> _Readings | None:
    """Where bars may end on inner supports, only their counts show that sets of two lengths add up."""
    bands = [
        band for strip in clear_strips(reinforced.layout, axis, ON_LINES, holes=False) for band in strip.bands
    ]
    has_wings = len(bands) > 1 or not all(band.is_even for band in bands)
    if not has_wings or all(each.quantity and _fills(reinforced, axis, each) for each in bars.sets):
        return None
    ordered = sorted(bars.uncounted().sets, key=lambda each: force_of(reinforced, axis, each))
    return _Readings([Bars((each,)) for each in ordered], bars.uncounted())


def _serves_longest(reinforced: ReinforcedSlab, axis: Axis, bars: BarSet) -> bool:
    entry = entry_of(reinforced, bars)
    needed = longest_chord(reinforced, axis, bars, entry).length_with(entry)
    return bars.length is None or bars.length >= needed - SLACK


def _fills(reinforced: ReinforcedSlab, place: Place, bars: BarSet) -> bool:
    """Whether a set has no count, or one that is at most a bar short of the whole place."""
    if bars.quantity is None:
        return True
    spare = 1 if bars.spacing else 2
    covered = (bars.quantity + spare * (bars.count or 1)) * width_of_each(reinforced, place, bars)
    return covered >= width_filled(reinforced, place) - SLACK


def _may_overlap(reinforced: ReinforcedSlab, axis: Axis, sets: Sequence[BarSet]) -> bool:
    """Whether there may be more bars than it takes to cover the slab once."""
    if not all(each.quantity for each in sets):
        return True
    # Each wing's count is rounded up, and a mark may serve two.
    covered = sum(((each.quantity or 0) - 2) * width_of_each(reinforced, axis, each) for each in sets)
    return covered > sum(strip.width for strip in clear_strips(reinforced.layout, axis, ON_LINES))


def _weakest_first(
    reinforced: ReinforcedSlab, place: Place, sets: Sequence[BarSet], like: BarSet
) -> list[BarSet]:
    """Each set as if it alone served the place."""
    ordered = sorted(sets, key=lambda each: force_of(reinforced, place, each))
    return [_as_long_as(each, like) for each in ordered]


def _as_long_as(bars: BarSet, other: BarSet) -> BarSet:
    return replace(bars, length=other.length, shortest=other.shortest, quantity=None, mark=None)


def at_best(reinforced: ReinforcedSlab) -> ReinforcedSlab | None:
    """The slab with the most favourable reading of its call-outs and its neighbours'. None if it has one."""
    if not any(bars.at_best for bars in reinforced.bars.values()):
        return None

    def favoured(slab: ReinforcedSlab) -> ReinforcedSlab:
        bars = {spot: each.at_best or each for spot, each in slab.bars.items()}
        return replace(slab, bars=bars)

    neighbours: dict[Edge, Sequence[ReinforcedSlab]] = {
        edge: list(map(favoured, others)) for edge, others in reinforced.neighbours.items()
    }
    return replace(favoured(reinforced), neighbours=neighbours)
