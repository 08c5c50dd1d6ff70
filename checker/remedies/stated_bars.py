"""Where the bars of a place are stated, and what may replace them."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from checker.assessment.reinforced_slab import Spot
from checker.model.bars import Bars
from checker.model.design import Slab
from checker.model.errors import KeyPath
from checker.model.terms import AXES, EDGES, OPPOSITE, Edge, Steel
from checker.sizing.candidates import rib_bars, spaced_bars, welded_meshes
from checker.sizing.trials import Trial

# Another diameter is preferred if it saves a fifth of the steel; bars too close to be handy, if a third.
_OTHER_DIAMETER, _TOO_CLOSE = 1.25, 1.5
_HANDY_SPACING = 0.075


class Callout(NamedTuple):
    """One set of bars on the drawing: the keys that state it, and the spots that it serves."""

    keys: tuple[tuple[int, KeyPath], ...]
    spots: tuple[tuple[int, Spot], ...]


def _given(slab: Slab, name: str) -> Bars | None:
    bars = None if slab.bars == "auto" else dict[str, object](slab.bars.items()).get(name)
    return bars if isinstance(bars, Bars) else None


def callout_at(trial: Trial, index: int, spot: Spot) -> Callout:
    for edge in EDGES:
        if spot == edge:
            return _over_support(trial, _holder(trial, index, edge))
    reinforced = trial.reinforced(index)
    slab, sets = reinforced.slab, reinforced.bars[spot].sets
    if spot in AXES and sets and sets[0].mesh and reinforced.bars.get("x") == reinforced.bars.get("y"):
        names = AXES if any(_given(slab, axis) for axis in AXES) else ("bottom",)
        return Callout(tuple((index, ("bars", name)) for name in names), ((index, "x"), (index, "y")))
    if spot == reinforced.flange_spot and not _given(slab, spot) and _given(slab, "flange"):
        return Callout(((index, ("bars", "flange")),), ((index, spot),))
    return Callout(((index, ("bars", spot)),), ((index, spot),))


def _holder(trial: Trial, index: int, edge: Edge) -> tuple[int, Edge]:
    """The side of a support whose bars count at this edge: its own, unless a neighbour gave them."""
    reinforced, facing = trial.reinforced(index), OPPOSITE[edge]
    if _given(reinforced.slab, edge) or edge in reinforced.layout.partly_joined:
        return index, edge
    own, area = _given(reinforced.slab, "top"), reinforced.area(edge) or 0.0
    for other in trial.neighbours(index, edge):
        theirs = trial.reinforced(other)
        bars = _given(theirs.slab, facing) or (None if own else _given(theirs.slab, "top"))
        if bars and abs(bars.area(theirs.rib_spacing(facing)) - area) <= 1e-9 * area:
            return other, facing
    return index, edge


def _over_support(trial: Trial, holder: tuple[int, Edge]) -> Callout:
    """Bars named alike on both sides are one set. Those who name none take what is named beside them."""
    holders, served = [holder], set()
    named = _given(trial.reinforced(holder[0]).slab, holder[1])
    for index, edge in holders:
        for other in trial.neighbours(index, edge):
            side, theirs = (other, OPPOSITE[edge]), _given(trial.reinforced(other).slab, OPPOSITE[edge])
            if theirs is None and side[1] not in trial.reinforced(other).layout.partly_joined:
                served.add(side)
            elif theirs and theirs == named and side not in holders:
                holders.append(side)
    keys = tuple((index, ("bars", edge)) for index, edge in sorted(holders))
    return Callout(keys, (*sorted(holders), *sorted(served)))


def with_length(bars: Bars, length: float | None) -> Bars:
    """No set is made shorter than it is."""
    if length is None:
        return bars
    return Bars(tuple(replace(each, length=max(length, each.length or 0.0)) for each in bars.sets))


@lru_cache(maxsize=1024)
def replacements(
    bars: Bars, grade: Steel, counted: bool, step: float, length: float | None
) -> tuple[Bars, ...]:
    """The bars themselves, then more steel, least first. Less steel is the last resort."""
    named = grade if any(each.steel for each in bars.sets) else None
    plain = rib_bars(grade) if counted else spaced_bars(grade, step)
    if len(bars.sets) == 1 and not bars.sets[0].mesh:
        # The designer's own diameter may be one that the catalogue leaves out.
        own = (Bars((replace(each.sets[0], diameter=bars.diameter),)) for each in plain)
        plain = tuple(dict.fromkeys((*plain, *own)))
    options = [with_length(each.of_steel(named) if named else each, length) for each in plain]
    meshes = welded_meshes() if any(each.mesh for each in bars.sets) else ()
    area = bars.area(1.0)

    def rank(option: Bars) -> tuple[bool, bool, float]:
        weight = option.area(1.0)
        lighter = weight < area * (1 - 1e-9)
        if bars.sets and not meshes and option.diameter != bars.diameter:
            weight *= _OTHER_DIAMETER
        if (option.spacing or 1.0) < min(_HANDY_SPACING, bars.spacing or 1.0):
            weight *= _TOO_CLOSE
        return lighter, option not in meshes, -option.area(1.0) if lighter else weight

    return (with_length(bars, length), *sorted((*meshes, *options), key=rank))
