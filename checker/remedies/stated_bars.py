"""Where the bars of a place are stated, and what may replace them."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from checker.assessment.bar_counts import bars_in_all
from checker.assessment.reinforced_slab import ReinforcedSlab, Spot
from checker.assessment.two_callouts import rivals_of, with_lengths_of
from checker.model.bars import Bars
from checker.model.errors import KeyPath
from checker.model.terms import AXES, Edge, Steel, as_edge, as_place
from checker.sizing.candidates import closeness_penalty, rib_bars, spaced_bars, welded_meshes
from checker.sizing.rounding import tidy
from checker.sizing.trials import Trial

# Another diameter is preferred only if it saves a fifth of the steel.
_OTHER_DIAMETER = 1.25


class StatedBars(NamedTuple):
    """One set of bars on the drawing: the keys that state it, and the spots that it serves."""

    keys: tuple[tuple[int, KeyPath], ...]
    spots: tuple[tuple[int, Spot], ...]


def stated_bars_at(trial: Trial, index: int, spot: Spot) -> StatedBars:
    """The stated set of bars that serves a spot."""
    if edge := as_edge(spot):
        return _over_support(trial, _holder(trial, index, edge))
    reinforced = trial.reinforced(index)
    slab = reinforced.slab
    sets = reinforced.bars[spot].sets
    if spot in AXES and sets and sets[0].mesh and reinforced.bars.get("x") == reinforced.bars.get("y"):
        names = AXES if any(slab.bars_named(axis) for axis in AXES) else ("bottom",)
        return StatedBars(tuple((index, ("bars", name)) for name in names), ((index, "x"), (index, "y")))
    if spot == reinforced.flange_spot and not slab.bars_named(spot) and slab.bars_named("flange"):
        return StatedBars(((index, ("bars", "flange")),), ((index, spot),))
    return StatedBars(((index, ("bars", spot)),), ((index, spot),))


def _holder(trial: Trial, index: int, edge: Edge) -> tuple[int, Edge]:
    """The side of a support whose bars count at this edge: its own, unless a neighbour gave them."""
    reinforced = trial.reinforced(index)
    if edge in reinforced.open:
        cut = []
        for other, facing in trial.across(index, edge):
            if named := trial.reinforced(other).slab.bars_named(facing):
                cut += [(each.length, (other, facing)) for each in named.sets if each.length]
        if cut:
            return min(cut)[1]
    if reinforced.slab.bars_named(edge) or edge in reinforced.layout.partly_joined:
        return index, edge
    own = reinforced.slab.bars_named("top")
    area = reinforced.area(edge) or 0.0
    for other, facing in trial.across(index, edge):
        theirs = trial.reinforced(other)
        bars = theirs.slab.bars_named(facing) or (None if own else theirs.slab.bars_named("top"))
        if bars and abs(bars.area(theirs.rib_spacing(facing)) - area) <= 1e-9 * area:
            return other, facing
    return index, edge


def _over_support(trial: Trial, holder: tuple[int, Edge]) -> StatedBars:
    """The set of bars over a support.

    Two call-outs for it are mended alike. Those who name none take what is named beside them.
    """
    holders = [holder]
    served = set()
    named = trial.reinforced(holder[0]).slab.bars_named(holder[1])
    for index, edge in holders:
        rivals = {each.owner.layout.index for each in rivals_of(trial.reinforced(index)) if each.edge == edge}
        for side in trial.across(index, edge):
            other, facing = side
            theirs = trial.reinforced(other).slab.bars_named(facing)
            if side in holders:
                continue
            if other in rivals or (theirs and named):
                holders.append(side)
            elif theirs is None and facing not in trial.reinforced(other).layout.partly_joined:
                served.add(side)
    keys = tuple((index, ("bars", edge)) for index, edge in sorted(holders))
    return StatedBars(keys, (*sorted(holders), *sorted(served.difference(holders))))


def leading_bars(trial: Trial, callout: StatedBars) -> tuple[int, Spot, Bars]:
    """Where mending starts from, and its bars: of several call-outs the heaviest, then the longest."""
    stated = [
        (index, spot, trial.reinforced(index).bars[spot])
        for index, spot in callout.spots[: len(callout.keys)]
    ]

    def rank(each: tuple[int, Spot, Bars]) -> tuple[float, float]:
        index, spot, bars = each
        area = bars.area(trial.reinforced(index).rib_spacing(as_place(spot) or "x"))
        return round(area, 9), max((one.length or 0.0 for one in bars.sets), default=0.0)

    (index, spot, bars), *others = sorted(stated, key=rank, reverse=True)
    for _, _, other in others:
        bars = with_lengths_of(bars, other)
    return index, spot, bars


def with_length(bars: Bars, length: float | None) -> Bars:
    """The bars with every set at least this long."""
    if length is None:
        return bars
    return Bars(tuple(replace(each, length=max(length, each.length or 0.0)) for each in bars.sets))


def lengthened(bars: Bars, length: float | None, only: int | None = None) -> Bars:
    """The bars with each stated length, or that of one set, at least this long."""
    sets = list(bars.sets)
    for number, each in enumerate(sets):
        if length and each.length and only in (None, number):
            sets[number] = replace(each, length=max(length, each.length))
    return Bars(tuple(sets))


def recounted(reinforced: ReinforcedSlab, spot: Spot, old: Bars, new: Bars) -> Bars:
    """New bars under the old ones' marks, and counted if those were: over the same width, or the slab's."""
    olds = old.sets if len(old.sets) == len(new.sets) else old.sets[:1]
    if len(olds) != len(new.sets):
        return new
    place = as_place(spot)
    sets = []
    for before, after in zip(olds, new.sets, strict=True):
        quantity = None
        if before.quantity and not after.mesh:
            pitch = reinforced.rib_spacing(place or "x")
            quantity = math.ceil(before.quantity * after.per_metre(pitch) / before.per_metre(pitch) - 1e-9)
            if place and quantity < (needed := bars_in_all(reinforced, place, after)):
                # A count that is a bar short is still the designer's own, while the spacing is.
                is_kept = quantity == before.quantity and quantity >= needed - (after.count or 1)
                quantity = quantity if is_kept else needed
        elif place and not after.mesh and old.marks and all(each.quantity for each in old.marks):
            quantity = bars_in_all(reinforced, place, after)
        shortest = None
        if before.shortest and before.length and after.length:
            # Bars that follow the outline all grow alike.
            shortest = tidy(before.shortest + after.length - before.length)
        sets.append(replace(after, mark=before.mark, quantity=quantity, shortest=shortest))
    return Bars(tuple(sets))


@lru_cache(maxsize=1024)
def replacements(
    bars: Bars, grade: Steel, counted: bool, step: float | None, length: float | None
) -> tuple[Bars, ...]:
    """The bars themselves, then more steel, least first. Less steel is the last resort.

    Bars that state a length are given this one.
    """
    new_length = length if all(each.length for each in bars.sets) else None
    named = grade if any(each.steel for each in bars.sets) else None
    plain = rib_bars(grade) if counted else spaced_bars(grade, step)
    if len(bars.sets) == 1 and not bars.sets[0].mesh and not bars.is_area:
        # The designer's own diameter may be one that the catalogue leaves out.
        own = (Bars((replace(each.sets[0], diameter=bars.diameter),)) for each in plain)
        plain = tuple(dict.fromkeys((*plain, *own)))
    options = [with_length(each.of_steel(named) if named else each, new_length) for each in plain]
    meshes = welded_meshes() if any(each.mesh for each in bars.sets) else ()
    area = bars.area(1.0)

    def rank(option: Bars) -> tuple[bool, bool, float]:
        weight = option.area(1.0)
        lighter = weight < area * (1 - 1e-9)
        if bars.sets and not meshes and not bars.is_area and option.diameter != bars.diameter:
            weight *= _OTHER_DIAMETER
        weight *= closeness_penalty(option, bars.spacing)
        return lighter, option not in meshes, -option.area(1.0) if lighter else weight

    return (lengthened(bars, length), *sorted((*meshes, *options), key=rank))
