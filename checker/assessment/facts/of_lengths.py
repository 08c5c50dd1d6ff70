"""What rules know of stated lengths and counts: whether the bars lie where the moment is."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.assessment.bar_counts import Count, bars_needed, counts_of, totals_of
from checker.assessment.bar_positions import (
    Lying,
    bottom_bars,
    clear_run,
    entry_of,
    force_of,
    has_pieces,
    has_top_lengths,
    set_facts,
    stretches_of,
    top_bars,
)
from checker.assessment.bar_room import chord_range, longest_chord, support_widths, widest_support
from checker.assessment.facts.absent import Reasons
from checker.assessment.facts.of_strips import bottom_length_facts, top_length_facts
from checker.assessment.hanging import hanging_moments
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.model.bars import Bars, BarSet
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE
from checker.model.terms import AXES, BAR_AXIS, OPPOSITE, Axis, Edge, Place, as_edge, strip_axis
from checker.model.words import Message
from checker.solver.diagrams import envelope_along
from checker.solver.envelopes import Floats
from checker.solver.forces import Solved
from checker.solver.side_hogging import hogging_from, hogging_when_empty, needed_hogging

# The facts through which rules see where bars end.
LENGTH_FACTS = (
    "Md_cut",
    "MRd_cut",
    "Mk_bare",
    "Mk_past",
    "share_held",
    "run_past_axis",
    "holds_cantilever",
    "As_through",
    "As_at_root",
    "reach_least",
    "length_least",
    "end_entry",
    "lap",
)
# A moment under this share of the largest is within the error of the envelope.
_NEGLIGIBLE = 0.01
_WITHIN_SHIFT = np.linspace(-1.0, 1.0, 5)


class _Section(NamedTuple):
    """The design moment at one section, and what the bars that are anchored there resist."""

    Md: float
    MRd: float

    @property
    def badness(self) -> tuple[float, float]:
        return max(0.0, self.Md - self.MRd), self.Md / self.MRd if self.MRd else 0.0


def add_length_facts(
    reinforced: ReinforcedSlab, solved: Solved, place: Place, values: FactValues, reasons: Reasons
) -> None:
    """Adds the facts on length and count to those of a place that has bars."""
    values.update(_count_facts(reinforced, place, reinforced.bars[place]))
    if place in AXES and solved.layout.heads:
        values.update(bottom_length_facts(reinforced, place))
        return
    if not _has_lengths(reinforced, place) or (place not in AXES and values.get("Md") == 0):
        return
    values["has_length"] = True
    MRd, d = values.get("MRd"), values.get("d")
    try:
        if not isinstance(MRd, float) or not isinstance(d, float) or "Md" not in values:
            raise Missing(reasons.get("MRd") or reasons["Md"])
        if strip_axis(place):
            values.update(top_length_facts(reinforced, solved, place, MRd, d))
            return
        values.update(_length_facts(reinforced, solved, place, MRd, d))
    except Missing as missing:
        reasons.update(dict.fromkeys(LENGTH_FACTS, missing.reason))


def _has_lengths(reinforced: ReinforcedSlab, place: Place) -> bool:
    """Whether any bars of a place have a stated length."""
    if edge := as_edge(place):
        return has_top_lengths(reinforced, edge)
    return any(each.length for each in reinforced.bars[place].sets)


def _length_facts(
    reinforced: ReinforcedSlab, solved: Solved, place: Place, MRd: float, d: float
) -> FactValues:
    """How the bars of a place cover its envelope. Raises Missing if the packs lack their anchorage.

    Bars too weak for the peak are judged against as much of it as they resist, so that only length counts.
    """
    Md = solved.moments.design[place]
    shift = reinforced.bare.call("moment_shift", d)
    scale = min(1.0, MRd / Md) if Md > 0 else 0.0
    if edge := as_edge(place):
        return _top_facts(reinforced, solved, edge, MRd, scale, shift)
    return _bottom_facts(reinforced, solved, BAR_AXIS[place], MRd, scale, shift)


def _bottom_facts(
    reinforced: ReinforcedSlab, solved: Solved, axis: Axis, MRd: float, scale: float, shift: float
) -> FactValues:
    bars = spliced(reinforced, axis, reinforced.with_truss(axis, reinforced.bars[axis]))
    if has_pieces(reinforced, axis, bars):
        raise Missing(Message("assessment.bars_in_pieces"))
    lying = bottom_bars(reinforced, axis, bars)
    total = sum(each.force for each in lying)
    chord = longest_chord(reinforced, axis, bars.sets[0], entry_of(reinforced, bars.sets[0]))
    supported = [end for end in (0, 1) if not chord.ends[end].border.is_free]
    held = [sum(each.force for each in lying if each.is_held[end]) / total for end in supported]
    facts: FactValues = {"share_held": min(held, default=1.0), "Md_cut": 0.0, "MRd_cut": MRd}
    least = reinforced.bare["through_share"] * clear_run(reinforced, axis)
    through = (each for each in bars.sets if _laid_length(reinforced, axis, each) >= least - 1e-9)
    facts["As_through"] = Bars(tuple(through)).area(reinforced.rib_spacing(axis))
    whole = [each.extent[1] - each.extent[0] for each in lying if each.extent and all(each.is_held)]
    if whole and len(supported) == 2:
        facts["run_past_axis"] = (min(whole) - chord.between_sides) / 2
    if scale:
        envelope = envelope_along(solved, axis)
        points = _points(envelope.stations, lying)
        # Within a support's width the slab does not bend.
        first, last = (end.to_side if end.border.is_free else 0.0 for end in chord.ends)
        start, end = sorted((chord.along[0] - first, chord.along[1] + last))
        points = np.append(points[(points >= start) & (points <= end)], (start + end) / 2)
        demand = scale * shifted(envelope.stations, envelope.sagging, points, shift)
        section = _worst(demand, MRd * anchored_force(reinforced, axis, lying, points) / total)
        if section.Md > section.MRd and reinforced.slab.staggered and _is_tapered(reinforced, axis):
            # The envelope is that of every chord, and the longest may have less.
            raise Missing(Message("assessment.staggered_in_outline"))
        facts.update(Md_cut=section.Md, MRd_cut=section.MRd)
    return facts


def _is_tapered(reinforced: ReinforcedSlab, axis: Axis) -> bool:
    """Whether a polygon's chords are shorter than the slab, whose whole length the envelope runs over."""
    layout = reinforced.layout
    if layout.slab.outline is None:
        return False
    shortest, _ = chord_range(reinforced, axis, 0.0)
    return shortest + widest_support(reinforced) < layout.size[AXES.index(axis)] - TOLERANCE


def spliced(reinforced: ReinforcedSlab, axis: Axis, bars: Bars) -> Bars:
    """The bars of an axis, with no length on the sets that are lapped from end to end."""
    if reinforced.roles.get(axis) == "main" and (pieces := in_pieces(reinforced, axis, bars)):
        return Bars(tuple(replace(each, length=None) if each in pieces else each for each in bars.sets))
    if reinforced.roles.get(axis) != "distribution" or not any(each.length for each in bars.sets):
        return bars
    run = clear_run(reinforced, axis)
    return Bars(
        tuple(
            replace(each, length=None)
            if each.length and each.length < run <= _laid_length(reinforced, axis, each)
            else each
            for each in bars.sets
        )
    )


def in_pieces(reinforced: ReinforcedSlab, axis: Axis, bars: Bars) -> list[BarSet]:
    """The sets that cross a span longer than the stock in several pieces, whose laps a rule judges.

    Their count shows it, or else they are the only bars there and as long as bars are sold.
    """
    if not any(each.length for each in bars.sets) or "lap_length" not in reinforced.book.definitions:
        return []
    if reinforced.layout.is_meshed or reinforced.slab.staggered:
        return []
    found = []
    for each in bars.sets:
        if each.length is None or each.mesh:
            continue
        run = whole_run(reinforced, axis, each)
        if run <= max(each.length + 0.005, set_facts(reinforced, axis, each)["stock_length"]):
            continue
        is_alone = each.quantity is None and len(bars.sets) == 1 and is_stock_piece(reinforced, each)
        # One that is longer than the span is a whole bar, however little it enters the supports.
        is_alone = is_alone and each.length < reinforced.layout.size[AXES.index(axis)]
        if is_alone or pieces_in_line(reinforced, axis, each) * each.length >= run:
            found.append(each)
    return found


def whole_run(reinforced: ReinforcedSlab, axis: Axis, bars: BarSet) -> float:
    """The least length of a line of bottom bars that is held at both ends."""
    ends = reinforced.layout.panel.supports.ends(axis)
    entry: float = set_facts(reinforced, axis, bars)["support_entry"]
    return clear_run(reinforced, axis) + entry * sum(end != "free" for end in ends)


def pieces_in_line(reinforced: ReinforcedSlab, axis: Axis, bars: BarSet) -> int:
    """How many pieces their count gives each line of bars. Zero if they are not counted."""
    lines = max(1, bars_needed(reinforced, axis, bars) - (bars.count or 1))
    return (bars.quantity or 0) // lines


def _laid_length(reinforced: ReinforcedSlab, axis: Axis, bars: BarSet) -> float:
    """How far a line of bars runs: one bar, or as many lapped ones as their count gives each line."""
    if bars.length is None or (bars.quantity is None and is_stock_piece(reinforced, bars)):
        return math.inf
    pieces = pieces_in_line(reinforced, axis, bars)
    if pieces <= 1:
        return bars.length
    return bars.length + (pieces - 1) * max(0.0, bars.length - lap_of(reinforced, bars))


def is_stock_piece(reinforced: ReinforcedSlab, bars: BarSet) -> bool:
    """Whether they are as long as bars are sold, so that a longer run can only be lapped."""
    return bars.length is not None and bool(bars.length >= reinforced.bare["stock_piece"] - 1e-9)


def lap_of(reinforced: ReinforcedSlab, bars: BarSet) -> float:
    """The least that two bars overlap, which is their anchorage length."""
    lap: float = set_facts(reinforced, "x", bars)["bar_anchorage"]
    return lap


def _top_facts(
    reinforced: ReinforcedSlab, solved: Solved, edge: Edge, MRd: float, scale: float, shift: float
) -> FactValues:
    axis, moments = solved.layout.axis_of(edge), solved.moments
    (stations, hogging, end, remote), needed = hogging_from(solved, edge), needed_hogging(solved, edge)
    hanging = hanging_moments(reinforced, solved, edge, stations)
    if hanging is not None:
        needed = hanging if needed is None else np.maximum(needed, hanging)
    to_characteristic = moments.characteristic["full"][edge] / moments.design[edge]
    total = sum(force_of(reinforced, edge, each) for each in reinforced.bars[edge].sets)
    own_hogging = np.where(stations <= end, hogging, 0.0)
    sections, bare, past = [], 0.0, 0.0
    for stretch in stretches_of(reinforced, edge):
        lying = top_bars(reinforced, edge, stretch, min(1.0, moments.design[edge] / MRd) if MRd else 1.0)
        points = _points(stations, lying)
        # With no slab beyond, the bars are anchored from the support's face.
        is_in_support = stretch.beyond is None and solved.layout.support(edge) != "free"
        face = min(support_widths(reinforced)[edge] / 2, end / 2) if is_in_support else 0.0
        points = np.append(face, points[(points > face) & (points <= end)])
        anchored = anchored_force(reinforced, edge, lying, points)
        # Each stretch is scaled as the bars that were judged, but none is asked for more than it has.
        strength = sum(each.force for each in lying)
        weaker = min(1.0, strength / total) if total else 0.0
        from_far = _from_far_edge(reinforced, edge, stations[-1] - points)
        anchored = anchored + from_far
        capacity = MRd * anchored / total if total else anchored * 0.0
        here = np.interp(points, stations, hogging) * to_characteristic
        demand = scale * weaker * shifted(stations, own_hogging, points, shift)
        bare = max(bare, here[demand > capacity * (1 + 1e-6)].max(initial=0.0))
        # What the sets that still run there cannot take, which is all of it where none does.
        running = sum(each.force * _lies_at(each, points) for each in lying) + from_far
        taken = MRd * running / total * to_characteristic / scale if total and scale else 0.0
        here = np.where(here > remote * to_characteristic * (1 + 1e-6), here, 0.0)
        if stretch.meets_root:
            here = np.maximum(here, hogging_when_empty(solved, edge, points))
        past = max(past, (here - taken).max(initial=0.0))
        is_cantilevers = edge in solved.layout.roots or stretch.meets_root or hanging is not None
        if needed is not None and is_cantilevers:
            sections.append(_worst(scale * weaker * shifted(stations, needed, points, shift), capacity))
    section = solved.loaded.sections[axis]
    facts: FactValues = {
        "Mk_bare": float(bare),
        "Mk_past": float(past),
        "W_span": section.inertia / section.centroid,
        "holds_cantilever": bool(sections),
    }
    if sections:
        facts["Md_cut"], facts["MRd_cut"] = max(sections, key=lambda section: section.badness)
    return facts


def _lies_at(lying: Lying, points: Floats) -> Floats:
    """1 at the points before a top set's inner end, and 0 from there on."""
    if lying.extent is None or lying.is_held[1]:
        return np.ones(len(points))
    return np.where(points < lying.extent[1], 1.0, 0.0)


def _from_far_edge(reinforced: ReinforcedSlab, edge: Edge, points: Floats) -> Floats:
    """The anchored force of the far edge's top bars, at distances from that edge."""
    # A mesh has already left to the far side's bars what is nearer to them.
    if reinforced.layout.is_meshed:
        return np.zeros(len(points))
    far = OPPOSITE[edge]
    if far not in reinforced.bars or reinforced.layout.panel.supports.at(far) == "free":
        return np.zeros(len(points))
    forces = []
    for stretch in stretches_of(reinforced, far):
        lying = top_bars(reinforced, far, stretch)
        # Bars with no length are taken to run as far as their own support needs, and no further.
        forces.append(anchored_force(reinforced, far, [each for each in lying if each.extent], points))
    return np.asarray(np.min(forces, axis=0))


def _points(stations: Floats, lying: Sequence[Lying]) -> Floats:
    """The stations, and the ends of the bars that lie among them."""
    ends = [end for each in lying for end in each.extent or () if stations[0] <= end <= stations[-1]]
    return np.sort(np.concatenate([stations, ends]))


def shifted(stations: Floats, moments: Floats, points: Floats, shift: float) -> Floats:
    """The largest moment within the shift of each point, which is what the bars there must pull."""
    near = points[:, None] + shift * _WITHIN_SHIFT
    return np.asarray(np.interp(near, stations, moments).max(axis=1))


def anchored_force(
    reinforced: ReinforcedSlab, place: Place, lying: Sequence[Lying], points: Floats
) -> Floats:
    """The force that the bars can pull at each point. From a loose end it grows over the anchorage length."""
    force = np.zeros(len(points))
    for each in lying:
        share = np.ones(len(points))
        if each.extent:
            anchorage = set_facts(reinforced, place, each.bars)["bar_anchorage"]
            start, end = each.extent
            for is_held, inside in zip(each.is_held, (points - start, end - points), strict=True):
                if not is_held:
                    share = np.minimum(share, (inside / anchorage).clip(0.0, 1.0))
        force += each.force * share
    return force


def _worst(demand: Floats, capacity: Floats) -> _Section:
    """The section that falls short by most, or else the one that is most used."""
    demand = np.where(demand > _NEGLIGIBLE * demand.max(), demand, 0.0)
    shortfall = demand - capacity
    if (shortfall > 1e-6 * demand).any():
        worst = shortfall.argmax()
        return _Section(float(demand[worst]), float(capacity[worst]))
    worst = (demand / np.maximum(capacity, 1e-12)).argmax()
    return _Section(float(min(demand[worst], capacity[worst])), float(capacity[worst]))


def _count_facts(reinforced: ReinforcedSlab, place: Place, bars: Bars) -> FactValues:
    """The stated and the needed number of bars, for the set that lacks most. Empty if none is counted."""
    if not any(each.quantity for each in bars.marks or bars.sets) or _is_lent(reinforced, place):
        return {}
    facts: FactValues = {}
    if counts := counts_of(reinforced, place, bars):
        count = min(counts, key=_surplus)
        facts.update(count_stated=count.stated, count_needed=count.needed, count_together=count.together)
    if totals := totals_of(reinforced, place, bars):
        total = min(totals, key=_surplus)
        facts.update(total_stated=total.stated, total_least=total.needed - total.together)
    return facts


def _surplus(count: Count) -> int:
    return count.stated + count.together - count.needed


def _is_lent(reinforced: ReinforcedSlab, place: Place) -> bool:
    """Whether they are a neighbour's top bars, which were counted for its edge."""
    edge, slab = as_edge(place), reinforced.slab
    if edge is None or slab.bars_named(edge) is not None:
        return False
    named = any(other.slab.bars_named(facing) is not None for other, facing in reinforced.across(edge))
    return named or slab.bars_named("top") is None
