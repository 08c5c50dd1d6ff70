"""Top bars: one set over each stretch of support, however many slabs it serves."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.assessment.facts.of_bars import bar_facts
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.detailing.cuts import Cut, End, cut_between
from checker.detailing.schedule_builder import (
    ScheduleBuilder,
    between_covers,
    clear_band,
    is_free,
    size_of,
    spot_name,
    support_width,
)
from checker.language import Facts
from checker.model.bars import Bars, BarSet
from checker.model.geometry import TOLERANCE
from checker.model.plan import EdgePart, Joint
from checker.model.schedule import Run
from checker.model.terms import BAR_AXIS, EDGES, ENDS, OPPOSITE, Edge, Place, Role, Status
from checker.model.words import Message
from checker.sizing.rounding import CENTIMETRE

# A rule that objects even to bars this long is not objecting to their length.
_LONGEST = 40.0


class _TopBars(NamedTuple):
    """Bars over a stretch, on the side whose call-out they are."""

    own: EdgePart
    far: EdgePart | None
    bars: Bars


def lay(builder: ScheduleBuilder, supports: Sequence[Joint]) -> None:
    """Adds a floor's top bars to the schedule."""
    by_edge: dict[tuple[int, Edge], list[_TopBars]] = {}
    for joint in supports:
        for piece in _bars_over(builder, joint.parts):
            if not _is_within_beam(builder.reinforced_slabs[piece.own.slab], piece.own):
                by_edge.setdefault((piece.own.slab, piece.own.edge), []).append(piece)
    for index in builder.indices:
        reinforced = builder.reinforced_slabs[index]
        for edge in EDGES:
            pieces = sorted(by_edge.get((index, edge), ()), key=lambda piece: piece.own.start)
            if (
                is_free(reinforced, edge)
                and builder.can_detail(index)
                and (bars := reinforced.bars.get(edge))
            ):
                low, high = clear_band(reinforced, BAR_AXIS[edge])
                pieces = [_TopBars(EdgePart(index, edge, low, high), None, bars)]
            for bars in dict.fromkeys(piece.bars for piece in pieces):
                for each in bars.sets:
                    with builder.noting_missing_lengths(index, edge):
                        runs = [_run(builder, piece, each) for piece in pieces if piece.bars == bars]
                        builder.add(index, edge, runs)


def _is_within_beam(reinforced: ReinforcedSlab, part: EdgePart) -> bool:
    """Whether it is a sliver at the end of an edge, wholly within the beam that crosses it."""
    low, high = clear_band(reinforced, BAR_AXIS[part.edge], (part.start, part.end))
    return high <= low and part.end - part.start < reinforced.layout.panel.length(part.edge) / 2


def _names_bars(reinforced: ReinforcedSlab, edge: Edge) -> bool:
    """Whether the slab states bars for this very edge, and not just for `top`."""
    return reinforced.slab.bars_named(edge) is not None


def _own_bars(reinforced: ReinforcedSlab, edge: Edge) -> Bars | None:
    """The bars that the slab itself states or was given, and not those borrowed from a neighbour."""
    if edge in reinforced.open:
        return reinforced.bars.get(edge)
    stated = {} if reinforced.slab.bars == "auto" else reinforced.slab.bars
    bars = stated.get(edge, stated.get("top"))
    return bars if isinstance(bars, Bars) else None


def _bars_over(builder: ScheduleBuilder, sides: Sequence[EdgePart]) -> Iterator[_TopBars]:
    """The bars over one support: one set if the slabs are continuous, else each side's own."""
    reinforced_slabs = builder.reinforced_slabs
    a = sides[0]
    b = sides[-1]
    if b.slab not in reinforced_slabs[a.slab].layout.neighbours[a.edge]:
        for side in sides:
            if builder.can_detail(side.slab) and (
                bars := _unshared_bars(reinforced_slabs[side.slab], side.edge)
            ):
                yield _TopBars(side, None, bars)
        return
    offers = []
    for own, far in ((a, b), (b, a)):
        reinforced = reinforced_slabs[own.slab]
        bars = _own_bars(reinforced_slabs[own.slab], own.edge)
        general = (
            not _names_bars(reinforced, own.edge)
            and own.edge not in reinforced.open | reinforced.layout.partly_joined
        )
        if bars is not None and not (general and _names_bars(reinforced_slabs[far.slab], far.edge)):
            offers.append(_TopBars(own, far, bars))
    if not offers:
        return
    piece = max(offers, key=lambda piece: _precedence(reinforced_slabs[piece.own.slab], piece))
    assert piece.far is not None
    reinforced = reinforced_slabs[piece.own.slab]
    beyond = reinforced_slabs[piece.far.slab]
    if not builder.can_detail(piece.own.slab):
        builder.leave_out(piece.far.slab, Message("steel.with_undetailed", other=reinforced.slab.id))
        return
    submitted = [offer for offer in offers if offer.own.edge not in reinforced_slabs[offer.own.slab].open]
    if any(offer.bars != piece.bars for offer in submitted):
        place = spot_name(piece.own.edge)
        builder.remark(piece.own.slab, Message("steel.two_sets", place=place, other=beyond.slab.id))
    if piece.bars.sets and abs(reinforced.slab.drop - beyond.slab.drop) > 1e-9:
        builder.leave_out(piece.own.slab, Message("steel.step", other=beyond.slab.id))
    yield piece


def _unshared_bars(reinforced: ReinforcedSlab, edge: Edge) -> Bars | None:
    """Past its neighbour, an edge that was judged with that neighbour's bars still needs them."""
    own = _own_bars(reinforced, edge)
    judged = reinforced.bars.get(edge)
    if reinforced.roles.get(edge) != "main" or judged is None or own == judged:
        return own
    return Bars(tuple(replace(each, quantity=None) for each in judged.sets))


def _precedence(reinforced: ReinforcedSlab, piece: _TopBars) -> tuple[float, ...]:
    """The heavier set; of equal ones, the submitted, the longer, the counted and that of the longer edge."""
    edge = piece.own.edge
    sets = piece.bars.sets
    return (
        round(piece.bars.area(reinforced.rib_spacing(edge)), 9),
        edge not in reinforced.open,
        max((each.length or 0.0 for each in sets), default=0.0),
        any(each.quantity or each.mark for each in sets),
        reinforced.slab.cutout is None,
        reinforced.layout.panel.length(edge),
    )


def _run(builder: ScheduleBuilder, piece: _TopBars, bars: BarSet) -> Run:
    own = piece.own
    far = piece.far
    reinforced = builder.reinforced_slabs[own.slab]
    axis = BAR_AXIS[own.edge]
    cut = _as_submitted(builder, piece, bars.length) if bars.length else _cut(builder, piece, bars)
    if own.edge == ENDS[axis][1]:
        size = size_of(reinforced, axis)
        cut = Cut((size - cut.along[1], size - cut.along[0]), (cut.hooks[1], cut.hooks[0]))
    run = builder.run(
        own.slab, own.edge, "top", axis, bars, cut, clear_band(reinforced, axis, (own.start, own.end))
    )
    run.other = far.slab if far else None
    return run


def _room(reinforced: ReinforcedSlab, edge: Edge) -> float:
    """How far a straight bar can run into the slab from this edge."""
    size = size_of(reinforced, BAR_AXIS[edge])
    facing = OPPOSITE[edge]
    if is_free(reinforced, facing):
        return size - reinforced.slab.cover
    return math.inf if reinforced.neighbours[facing] else size + _outer_room(reinforced, facing)


def _outer_room(reinforced: ReinforcedSlab, edge: Edge) -> float:
    """How far a bar can run outwards past an edge. Negative at a free one."""
    if is_free(reinforced, edge):
        return -reinforced.slab.cover
    return max(0.0, support_width(reinforced) / 2 - reinforced.slab.cover)


def _as_submitted(builder: ScheduleBuilder, piece: _TopBars, length: float) -> Cut:
    """Where the bars are drawn, from the support into their own slab; the call-out gives no shape."""
    reinforced = builder.reinforced_slabs[piece.own.slab]
    edge = piece.own.edge
    room = _room(reinforced, edge)
    if piece.far is None:
        back = _outer_room(reinforced, edge)
        return Cut((-back, min(length - back, room)))
    beyond = builder.reinforced_slabs[piece.far.slab]
    back_room = _room(beyond, piece.far.edge)
    back = min(length / 2, back_room)
    if edge in reinforced.layout.roots and room < length:
        back = min(length - room, back_room)
    elif piece.far.edge in beyond.layout.roots and back_room < length:
        back = back_room
    return Cut((-back, min(length - back, room)))


def _cut(builder: ScheduleBuilder, piece: _TopBars, bars: BarSet) -> Cut:
    """The bars' shape, from the support into their own slab, as long as every rule on length asks."""
    sides = [(builder.reinforced_slabs[side.slab], side.edge) for side in (piece.own, piece.far) if side]
    judged = [_facts(reinforced, edge, piece, builder) for reinforced, edge in sides]
    solved = [facts for facts in judged if facts is not None]
    anchorage = max(facts["top_anchorage"] for facts in solved)
    run = max((facts["top_run"] for facts in solved if facts["role"] == "main"), default=anchorage)
    reaches = []
    rooms = [_room(reinforced, edge) for reinforced, edge in sides]
    for (reinforced, edge), facts, room in zip(sides, judged, rooms, strict=True):
        if edge in reinforced.layout.roots:
            reaches.append(max(room, anchorage))
        elif facts is not None and facts["role"] != "main":
            reaches.append(max(run, facts.call("edge_run", support_width(reinforced))))
        else:
            reaches.append(run)
    if piece.far is None:
        reaches.append(anchorage)
        rooms.append(_outer_room(*sides[0]))
        for facts in solved:
            facts["continues"] = False
    reinforced = sides[0][0]
    feet = [0.0 if bars.mesh else between_covers(side) for side, _ in (sides[0], sides[-1])]
    rules = [
        (rule, facts)
        for facts in solved
        for rule in reinforced.book.rules
        if rule.scope == "bars" and "length" in rule.reads and _accepts(rule.status, facts, _LONGEST)
    ]
    while True:
        # What has no room to lie straight is bent down. Shorter legs only hold the bar up, and do not count.
        bent = [max(0.0, reach - room) for reach, room in zip(reaches, rooms, strict=True)]
        inner, outer = (
            End(min(reach, room), room, max(foot, leg, solved[0]["hook_least"] if leg > TOLERANCE else 0.0))
            for reach, room, foot, leg in zip(reaches, rooms, feet, bent, strict=True)
        )
        cut = cut_between((0.0, 0.0), outer, inner, solved[0]["length_step"])
        length = cut.straight + sum(bent)
        if length >= _LONGEST or all(_accepts(rule.status, facts, length) for rule, facts in rules):
            return cut
        growing = [n for n, room in enumerate(rooms) if reaches[n] < room] or [1]
        for n in growing:
            reaches[n] += CENTIMETRE


def _facts(reinforced: ReinforcedSlab, edge: Edge, piece: _TopBars, builder: ScheduleBuilder) -> Facts | None:
    """The slab's facts at this edge, with the bars that really lie there."""
    if reinforced.solved is None:
        return None
    owner = builder.reinforced_slabs[piece.own.slab]
    pitch = owner.rib_spacing(edge)
    bars = piece.bars.by_spacing(pitch).of_steel(owner.slab.grade)
    roles: dict[Place, Role] = {edge: "extra", **reinforced.roles}
    return bar_facts(
        replace(reinforced, bars={**reinforced.bars, edge: bars}, roles=roles), edge, reinforced.bare
    )


def _accepts(status: Callable[[Facts], Status | None], facts: Facts, length: float) -> bool:
    """Whether a rule accepts bars of this length."""
    facts["length"] = length
    return status(facts) not in ("fail", "warn")
