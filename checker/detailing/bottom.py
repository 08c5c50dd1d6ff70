"""Bars that cross a slab from edge to edge: whole, or staggered."""

from dataclasses import replace

from checker.assessment.bar_positions import bottom_bars
from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import ReinforcedSlab, Spot
from checker.assessment.strength import gross_section, steels_of
from checker.detailing.cuts import End, cut_between
from checker.detailing.joists import count_in_joists, note_trusses
from checker.detailing.objections import envelope_objections, least_length
from checker.detailing.schedule_builder import (
    ScheduleBuilder,
    bottom_end,
    clear_band,
    facts_of,
    is_free,
    ribs_along,
    size_of,
    spot_name,
    support_width,
)
from checker.detailing.shaped_bottom import runs_across
from checker.detailing.strip_steel import bottom_runs
from checker.language import Facts
from checker.model.bars import Bars, BarSet
from checker.model.schedule import Face, Run
from checker.model.terms import AXES, ENDS, OTHER_AXIS, Axis, Edge
from checker.model.words import Message


def lay(builder: ScheduleBuilder, index: int) -> None:
    """Adds a slab's span bars, both ways, to the schedule."""
    reinforced = builder.reinforced_slabs[index]
    sets = {axis: reinforced.bars[axis].sets if axis in reinforced.bars else () for axis in AXES}
    for axis in AXES:
        for bars in sets[axis]:
            # A mesh that is named both ways is one piece.
            if bars.mesh and axis == "y" and bars in sets["x"]:
                continue
            with builder.noting_missing_lengths(index, axis):
                runs = _runs(builder, index, axis, _face(builder, index, axis), bars)
                if runs and reinforced.slab.has_joists and reinforced.in_rib(axis):
                    count_in_joists(builder, index, runs)
                builder.add(index, axis, runs)
    if reinforced.slab.has_joists:
        note_trusses(builder, index)


def _face(builder: ScheduleBuilder, index: int, axis: Axis) -> Face:
    """Where the bars along an axis lie. A flange's are on top, as are a cantilever's distribution bars."""
    reinforced = builder.reinforced_slabs[index]
    slab = reinforced.slab
    if slab.ribs:
        return "bottom" if reinforced.in_rib(axis) else "top"
    if reinforced.layout.spanning != "cantilever" or reinforced.roles.get(axis) != "distribution":
        return "bottom"
    is_stated_below = slab.bars_named(axis) is None and axis not in reinforced.open
    if is_stated_below or any(bars.mesh for bars in reinforced.bars[axis].sets):
        return "bottom"
    if _needed_below(reinforced, axis):
        builder.remark(index, Message("steel.distribution_below"))
        return "bottom"
    return "top"


def _needed_below(reinforced: ReinforcedSlab, axis: Axis) -> bool:
    """Whether distribution bars spread a load, or meet more sagging than they would resist from the top."""
    slab, bars = reinforced.slab, reinforced.bars[axis]
    if slab.point_loads or any(wall.along != axis for wall in slab.walls):
        return True
    sagging = max(case.solved.moments.design[axis] for case in reinforced.in_every_case() if case.solved)
    if sagging <= 0:
        return False
    depth = slab.top_cover + bars.diameter / 2
    MRd, _ = gross_section(reinforced, axis).joint_resistance(steels_of(reinforced, bars, None), depth)
    return sagging > MRd


def _runs(builder: ScheduleBuilder, index: int, axis: Axis, face: Face, bars: BarSet) -> list[Run]:
    reinforced = builder.reinforced_slabs[index]
    if reinforced.layout.heads and not bars.mesh:
        return bottom_runs(builder, index, axis, bars)
    if reinforced.layout.is_meshed:
        return runs_across(builder, index, axis, face, axis, bars, reinforced.bars[axis].marks)
    whole = across(builder, index, axis, face, axis, bars)
    if bars.length:
        _place_as_judged(reinforced, axis, bars, whole)
    runs = _staggered(builder, whole, bars) if _is_staggered(reinforced, axis, bars) else []
    if runs or whole.shift:
        builder.staggered.add(index)
    return runs or [whole]


def _place_as_judged(reinforced: ReinforcedSlab, axis: Axis, bars: BarSet, run: Run) -> None:
    """Moves submitted bars that stop short of a support to where the checks take them to lie."""
    lying = [each for each in bottom_bars(reinforced, axis, reinforced.bars[axis]) if each.bars is bars]
    first, last = lying[0].extent, lying[-1].extent
    if first and last and not all(lying[0].is_held):
        run.along = first
        run.shift = last[0] - first[0]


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
    # The lengths of span bars are judged by the rules.
    if spot not in AXES and bars.length and bars.length < high - low - 1e-9:
        builder.remark(index, Message("steel.too_short", place=spot_name(spot)))
    return run


def _end(reinforced: ReinforcedSlab, edge: Edge, bars: BarSet, facts: Facts) -> End:
    """How a bar ends at an edge: straight if the support has room, else in a hook."""
    return bottom_end(reinforced, None if is_free(reinforced, edge) else edge, bars, facts)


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
    return not troubles(_stated_as_staggered(reinforced), rules, ("fail", "warn", "unchecked"))


def _stated_as_staggered(reinforced: ReinforcedSlab) -> ReinforcedSlab:
    """The slab as it would be judged with `staggered: true`, in its worst cases too."""
    known = reinforced.known | {"staggered": True}
    return replace(
        reinforced,
        analysis=reinforced.analysis.restated(reinforced.slab.model_copy(update={"staggered": True})),
        known=known,
        bare=reinforced.book.facts("slab", known, None, reinforced.bare.reasons),
        supposed=[(_stated_as_staggered(case), supposition) for case, supposition in reinforced.supposed],
    )


def _staggered(builder: ScheduleBuilder, whole: Run, bars: BarSet) -> list[Run]:
    """The runs that staggered bars have in place of whole ones. Empty if the moments let none stop short.

    Like ends take equal bars, from each support in turn. An end span takes a long bar and a short one.
    """
    reinforced = _stated_as_staggered(builder.reinforced_slabs[whole.slab])
    first, last = reinforced.layout.panel.supports.ends(whole.axis)
    others = tuple(each for each in reinforced.bars[whole.axis].sets if each is not bars)
    # Beside other bars that run whole, a stated length is judged as centred.
    if first == last and not others:
        return _alternating(builder, reinforced, whole, bars)
    return _long_and_short(builder, reinforced, whole, bars, others)


def _alternating(builder: ScheduleBuilder, reinforced: ReinforcedSlab, whole: Run, bars: BarSet) -> list[Run]:
    axis = whole.axis
    facts = facts_of(reinforced, bars)
    size = size_of(reinforced, axis)
    # Turned end for end, a bar must suit either support.
    ends = (_end(reinforced, edge, bars, facts) for edge in ENDS[axis])
    end = max(ends, key=lambda end: (end.hook, -end.room))
    # The checks start a bar where it is first held. What it has beyond that point reaches no further.
    held, _ = bottom_bars(reinforced, axis, Bars((replace(bars, length=size / 2),)))[0].extent or (0.0, 0.0)

    def objections(reach: float) -> set[Trouble]:
        return envelope_objections(reinforced, axis, Bars((replace(bars, length=reach - held),)))

    reach = least_length(size - facts["stop_alternate"], size, objections)
    cut = cut_between((0.0, reach), end, End(0.0), facts["length_step"])
    if cut.along[1] >= size - max(held, *(support_width(reinforced, edge) / 2 for edge in ENDS[axis])):
        return []
    run = builder.run(whole.slab, axis, "bottom", axis, bars, cut, whole.band)
    run.shift = size - sum(cut.along)
    return [run]


def _long_and_short(
    builder: ScheduleBuilder, reinforced: ReinforcedSlab, whole: Run, bars: BarSet, others: tuple[BarSet, ...]
) -> list[Run]:
    """The short bar is centred, since that is where a call-out of its length puts it."""
    axis = whole.axis
    facts = facts_of(reinforced, bars)
    size = size_of(reinforced, axis)
    half = replace(bars, spacing=2 * (bars.spacing or 0.0))
    stops = (facts.call("stop_short", end == "fixed") for end in reinforced.layout.panel.supports.ends(axis))

    def objections(length: float) -> set[Trouble]:
        return envelope_objections(reinforced, axis, Bars((*others, half, replace(half, length=length))))

    length = least_length(size - sum(stops), size, objections)
    cut = cut_between((size / 2, size / 2), End(length / 2), End(length / 2), facts["length_step"])
    if cut.straight >= size - sum(support_width(reinforced, edge) / 2 for edge in ENDS[axis]):
        return []
    long = across(builder, whole.slab, axis, "bottom", axis, half)
    short = builder.run(whole.slab, axis, "bottom", axis, half, cut, whole.band)
    short.count = whole.count - long.count
    return [long, short]
