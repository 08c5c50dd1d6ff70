"""Bars that cross a slab from edge to edge: whole, or staggered."""

import math
from dataclasses import replace

from checker.assessment.judging import troubles
from checker.assessment.reinforced_slab import ReinforcedSlab, Spot
from checker.detailing.cuts import End, cut_between
from checker.detailing.schedule_builder import (
    ScheduleBuilder,
    between_covers,
    clear_band,
    facts_of,
    is_free,
    ribs_along,
    size_of,
    spot_name,
    support_width,
)
from checker.language import Facts
from checker.model.bars import BarSet
from checker.model.schedule import Face, Run
from checker.model.terms import AXES, ENDS, OTHER_AXIS, Axis, Edge
from checker.model.words import Message


def lay(builder: ScheduleBuilder, index: int) -> None:
    """Adds a slab's span bars, both ways, to the schedule."""
    reinforced = builder.reinforced_slabs[index]
    sets = {axis: reinforced.bars[axis].sets if axis in reinforced.bars else () for axis in AXES}
    for axis in AXES:
        face: Face = "top" if reinforced.slab.ribs and not reinforced.in_rib(axis) else "bottom"
        for bars in sets[axis]:
            # A mesh that is named both ways is one piece.
            if bars.mesh and axis == "y" and bars in sets["x"]:
                continue
            with builder.noting_missing_lengths(index, axis):
                if _is_staggered(reinforced, axis, bars):
                    builder.add(index, axis, _staggered(builder, index, axis, bars))
                    builder.staggered.add(index)
                else:
                    builder.add(index, axis, [across(builder, index, axis, face, axis, bars)])


def across(builder: ScheduleBuilder, index: int, spot: Spot, face: Face, axis: Axis, bars: BarSet) -> Run:
    """The run of bars that cross the slab along an axis, anchored at both edges."""
    reinforced = builder.reinforced_slabs[index]
    facts = facts_of(reinforced, bars)
    size = size_of(reinforced, axis)
    first, last = (_end(reinforced, edge, bars, facts) for edge in ENDS[axis])
    cut = cut_between((0.0, size), first, last, facts["length_step"])
    band = clear_band(reinforced, axis)
    if bars.mesh:
        other = OTHER_AXIS[axis]
        first, last = (_end(reinforced, edge, bars, facts) for edge in ENDS[other])
        band = cut_between((0.0, size_of(reinforced, other)), first, last, facts["length_step"]).along
    run = builder.run(index, spot, face, axis, bars, cut, band)
    if bars.spacing is None:
        run.count = (bars.count or 0) * ribs_along(reinforced, axis)
    low, high = clear_band(reinforced, OTHER_AXIS[axis])
    if bars.length and bars.length < high - low - 1e-9 and not reinforced.slab.staggered:
        builder.remark(index, Message("steel.too_short", place=spot_name(spot)))
    return run


def _end(reinforced: ReinforcedSlab, edge: Edge, bars: BarSet, facts: Facts) -> End:
    """How a bar ends at an edge: straight if the support has room, else in a hook."""
    cover = reinforced.slab.cover
    width = support_width(reinforced)
    if is_free(reinforced, edge):
        return End(-cover, -cover, 0.0 if bars.mesh or reinforced.slab.ribs else between_covers(reinforced))
    reach = facts.call("mesh_end" if bars.mesh else "bottom_end", width)
    room = width / 2 - cover if width and not reinforced.neighbours[edge] else math.inf
    if reach <= room + 1e-9:
        return End(reach, room)
    return End(room, room, max(reach - room, facts["hook_least"]))


def _is_staggered(reinforced: ReinforcedSlab, axis: Axis, bars: BarSet) -> bool:
    """Whether the bars stop short in turn: as stated, or where the rules allow it for chosen bars."""
    if bars.length or bars.mesh or bars.spacing is None or reinforced.slab.ribs:
        return False
    if reinforced.slab.staggered:
        return reinforced.roles.get(axis) == "main" and not any(
            is_free(reinforced, edge) for edge in ENDS[axis]
        )
    values = {"role": reinforced.roles.get(axis), "spacing": bars.spacing}
    if axis not in reinforced.open:
        return False
    if not reinforced.book.facts("bars", values, reinforced.bare).optional("may_stagger"):
        return False
    rules = [rule for rule in reinforced.book.rules if "staggered" in rule.reads]
    known = reinforced.known | {"staggered": True}
    trial = replace(reinforced, known=known, bare=reinforced.book.facts("slab", known))
    return not troubles(trial, rules, ("fail", "warn", "unchecked"))


def _staggered(builder: ScheduleBuilder, index: int, axis: Axis, bars: BarSet) -> list[Run]:
    """The runs of staggered bars.

    Like ends take equal bars, from each support in turn. An end span takes a long bar and a short one.
    """
    reinforced = builder.reinforced_slabs[index]
    facts = facts_of(reinforced, bars)
    size = size_of(reinforced, axis)
    band = clear_band(reinforced, axis)
    fixed = [end == "fixed" for end in reinforced.layout.panel.supports.ends(axis)]
    first, last = (_end(reinforced, edge, bars, facts) for edge in ENDS[axis])
    if fixed[0] == fixed[1]:
        # Turned end for end, a bar must suit either support.
        end = max(first, last, key=lambda end: (end.hook, -end.room))
        cut = cut_between((0.0, size), end, End(-facts["stop_alternate"]), facts["length_step"])
        run = builder.run(index, axis, "bottom", axis, bars, cut, band)
        run.shift = size - sum(cut.along)
        return [run]
    half = replace(bars, spacing=2 * (bars.spacing or 0.0))
    stops = [End(-facts.call("stop_short", is_fixed)) for is_fixed in fixed]
    long_cut = cut_between((0.0, size), first, last, facts["length_step"])
    short_cut = cut_between((0.0, size), stops[0], stops[1], facts["length_step"])
    long = builder.run(index, axis, "bottom", axis, half, long_cut, band)
    short = builder.run(index, axis, "bottom", axis, half, short_cut, band)
    short.count = across(builder, index, axis, "bottom", axis, bars).count - long.count
    return [long, short]
