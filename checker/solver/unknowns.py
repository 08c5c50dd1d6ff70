"""The worst that a slab may meet where its design does not say: railings, walls, weight and fixity."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil
from typing import NamedTuple

from checker.model.design import EdgeLoad, Slab, Wall
from checker.model.errors import Missing
from checker.model.key_names import key_name
from checker.model.terms import AXES, ENDS, OTHER_AXIS, Axis, Edge, Support
from checker.model.uses import named_use
from checker.model.words import Message, Words, edge_name
from checker.solver.forces import Loaded, Supposition
from checker.solver.impossible import impossibilities
from checker.solver.layout import Layout
from checker.solver.meshed_unknowns import wall_positions_on_mesh
from checker.solver.railings import has_railing, may_have_railing, railed_edges
from checker.solver.systems import system_of
from checker.solver.systems.joists import cross_ribs_surplus, cross_ribs_weighed, takes_usual_cross_ribs
from checker.solver.unknown_columns import other_heights

# Where a wall that runs across a span hogs its fixed ends most, as fractions of it.
_FOR_HOGGING = (0.38, 0.62)
# Walls that were given as a load over the slab are taken to be this thick.
_USUAL_THICKNESS = 0.15
# And one at an edge stands this far inside it, or half its thickness inside a free one.
_BESIDE_SUPPORT = 0.25
# Parallel walls leave at least a passage between them.
_PASSAGE = 0.8


class _Position(NamedTuple):
    """Where a slab's walls might stand."""

    along: Axis
    # From the west or south axis.
    at: float
    # 0 for walls that start at the west or south axis, 1 for those that end at the other, 0.5 if centred.
    lean: float = 0.5
    is_at_rim: bool = False


def worst_cases(slab: Loaded) -> list[Supposition]:
    """The cases that a slab must pass, since its design does not rule them out."""
    cases, uses = _unstated_cases(slab), _other_uses(slab)
    cases = [*cases, *(_together([case, use]) for use in uses for case in cases)] or uses
    if hinged := _hinged_beside_ribs(slab.layout):
        cases += [_together([hinged, case]) for case in cases] or [hinged]
    return cases


def fixed_beside_ribs(layout: Layout) -> list[Edge]:
    """The edges that are stated as fixed against the side of a neighbour's ribs, roots apart."""
    return [
        edge
        for edge in sorted(layout.partly_joined - set(layout.roots))
        if layout.support(edge) == "fixed"
        and any(joint.is_beside_ribs for joint in layout.plan.joints_at(layout.index, edge))
    ]


def stands_hinged(layout: Layout, edges: Sequence[Edge]) -> bool:
    """Whether a slab would still stand with hinges at these edges."""
    supports: dict[Edge, Support] = {**layout.supports, **dict.fromkeys(edges, "simple")}
    return not any(impossibilities(layout.slab, layout.plan, layout.index, supports))


def with_hinges(layout: Layout, edges: Sequence[Edge]) -> dict[str, object]:
    """The change that makes some edges simple. Empty if there are none, or the slab would not stand."""
    if not edges or not stands_hinged(layout, edges):
        return {}
    return {"edges": {**layout.slab.edges, **dict.fromkeys(edges, "simple")}}


def _hinged_beside_ribs(layout: Layout) -> Supposition | None:
    """A flange cannot hold the moment, and nothing shows that the beam does."""
    edges = fixed_beside_ribs(layout)
    if not (changes := with_hinges(layout, edges)):
        return None
    names = [edge_name(edge) for edge in edges]
    supposed = Message("unknown.hinged_beside_ribs", slab=layout.slab.id, edges=names)
    return Supposition(changes, (supposed,), (Message("unknown.state_hinge"),))


def _other_uses(slab: Loaded) -> list[Supposition]:
    """A slab of several rooms has the load of the heaviest, and meets what each asks besides its load."""
    stated = slab.layout.slab
    by_use = {part.use: part for part in map(named_use, stated.shared_uses) if part.use != stated.use}
    cases = []
    for use, part in by_use.items():
        supposed = Message("unknown.use", slab=stated.id, use=Message(f"vocabulary.is_{use}"))
        changes = {**part._asdict(), "live": slab.loads.live}
        cases.append(Supposition(changes, (supposed,), (Message("unknown.state_use"),)))
    return cases


def _unstated_cases(slab: Loaded) -> list[Supposition]:
    unknown = _with_railings, _with_true_weight, _with_cross_ribs, _with_its_rooms_load
    parts = [each for suppose in unknown if (each := suppose(slab))]
    walls = [] if not has_loose_walls(slab.layout.slab) or smears_loose_walls(slab) else wall_positions(slab)
    heights = [_together([each, *walls[:1], *parts]) for each in other_heights(slab)]
    if walls:
        return [*(_together([each, *parts]) for each in walls), *heights]
    # The two heights enclose the usual one.
    return heights or ([_together(parts)] if parts else [])


def _together(parts: Sequence[Supposition]) -> Supposition:
    changes = {key: value for part in parts for key, value in part.changes.items()}
    supposed = tuple(words for part in parts for words in part.supposed)
    return Supposition(changes, supposed, tuple(words for part in parts for words in part.wanted))


def with_railings_on(slab: Loaded, edges: Sequence[Edge]) -> dict[str, object]:
    """The change that gives some free edges the norm's railing loads, where they state none."""
    stated = slab.layout.slab.edge_loads
    live, push = slab.norm.value("railing_vertical"), slab.norm.value("railing_horizontal")
    added = []
    for edge in edges:
        own = [load for load in stated if load.edge == edge]
        lacks_live = all(load.live is None for load in own)
        lacks_push = all(load.horizontal is None for load in own)
        if lacks_live or lacks_push:
            added.append(
                EdgeLoad.model_construct(edge=edge, live=live * lacks_live, horizontal=push * lacks_push)
            )
    return {"edge_loads": (*stated, *added)} if added else {}


def _with_railings(slab: Loaded) -> Supposition | None:
    if not slab.layout.free_edges or has_railing(slab.layout.slab, slab.norm):
        return None
    edges = railed_edges(slab.layout) if may_have_railing(slab.layout.slab, slab.norm) else []
    changes = with_railings_on(slab, edges)
    if not changes:
        return None
    name = slab.layout.slab.id
    supposed = Message("unknown.railing", slab=name, edges=[edge_name(edge) for edge in edges])
    return Supposition(changes, (supposed,), (Message("unknown.state_railing"),))


def _with_true_weight(slab: Loaded) -> Supposition | None:
    stated, weight = slab.layout.slab, slab.loads.weight
    key = "self_weight" if stated.permanent is None else "permanent"
    value = getattr(stated, key)
    if value is None or value >= weight * (1 - 1e-9):
        return None
    supposed = Message("unknown.weight", slab=stated.id, weight=weight)
    return Supposition({key: weight}, (supposed,), (Message("unknown.state_weight", key=key_name(key)),))


def _with_cross_ribs(slab: Loaded) -> Supposition | None:
    """Ribs one way may have the usual cross ribs, which are weighed and share nothing."""
    layout, stated, ribs = slab.layout, slab.layout.slab, slab.layout.slab.ribs
    if ribs is None or ribs.directions == "both" or ribs.transverse is not None:
        return None
    if takes_usual_cross_ribs(stated):
        return None
    count = cross_ribs_weighed(layout, ribs)
    usual = ribs.model_copy(update={"transverse": count})
    key = "self_weight" if stated.permanent is None else "permanent"
    known = max(slab.loads.weight, getattr(stated, key) or 0.0)
    weight = max(known, system_of(stated.model_copy(update={"ribs": usual})).own_weight(layout, slab.norm))
    weight += cross_ribs_surplus(layout, usual, slab.norm)
    if weight <= known * (1 + 1e-9):
        return None
    supposed = Message("unknown.cross_ribs", slab=stated.id, count=count)
    return Supposition({key: weight}, (supposed,), (Message("unknown.state_cross_ribs"),))


def _with_its_rooms_load(slab: Loaded) -> Supposition | None:
    """A balcony that states no live load opens from one of the rooms beside it, and at best the lightest."""
    layout, stated = slab.layout, slab.layout.slab
    if not stated.opens_from_a_room or stated.live is not None:
        return None
    joints = [joint for edge in layout.edges for joint in layout.plan.joints_at(layout.index, edge)]
    beside = {layout.plan.uses[joint.part_facing(layout.index).slab] for joint in joints}
    rooms = [
        slab.norm.knowing(use=use, occupancy=row) for use, row in beside if use not in ("balcony", "roof")
    ]
    try:
        live = min((room.value("balcony_live") for room in rooms), default=0.0)
    except Missing:
        return None
    if live <= slab.loads.live:
        return None
    supposed = Message("unknown.room_load", slab=stated.id, live=live)
    return Supposition({"live": live}, (supposed,), (Message("unknown.state_live"),))


def has_loose_walls(slab: Slab) -> bool:
    """Whether it carries walls whose position is not stated."""
    return bool(slab.smeared_walls) or not all(wall.is_placed for wall in slab.walls)


def smears_loose_walls(slab: Loaded) -> bool:
    """Whether it carries load both ways: not one that projects, nor a long one that has a free end."""
    layout, panel = slab.layout, slab.layout.panel
    if layout.spanning != "two-way" or layout.roots:
        return False
    if layout.spans and (layout.slab.outline or layout.slab.stands_on_columns):
        return not layout.spans.strip_axes and not layout.spans.overhang
    shorter: Axis = "x" if panel.lx < panel.ly else "y"
    is_long = panel.span(OTHER_AXIS[shorter]) > slab.norm.value("one_way_ratio") * panel.span(shorter)
    return not is_long or "free" in panel.supports.ends(shorter)


def without_loose_walls(slab: Slab) -> Mapping[str, object]:
    """The change that puts those walls on the supports, which is the best case."""
    return {"smeared_walls": 0.0, "walls": tuple(wall for wall in slab.walls if wall.is_placed)}


def wall_positions(slab: Loaded) -> list[Supposition]:
    """The slab with its loose walls at each place that may be worst: the middle first, then free edges."""
    stated = slab.layout.slab
    if not has_loose_walls(stated):
        return []
    if slab.layout.is_meshed:
        return wall_positions_on_mesh(slab, _USUAL_THICKNESS, _BESIDE_SUPPORT)
    directions = {wall.along for wall in stated.walls if wall.at is None}
    if stated.smeared_walls or None in directions:
        directions = set(AXES)
    positions = [each for axis in AXES if axis in directions for each in _positions(slab, axis)]
    width, depth = slab.layout.size
    middle = {"x": depth / 2, "y": width / 2}
    positions.sort(key=lambda each: (each.lean != 0.5, each.at != middle[each.along], not each.is_at_rim))
    cases: dict[tuple[Wall, ...], Supposition] = {}
    for position in positions:
        walls = _placed(slab, position)
        where: Words = Message("unknown.wall", slab=stated.id, along=position.along, at=position.at)
        changes = {"walls": walls, "smeared_walls": 0.0}
        cases.setdefault(walls, Supposition(changes, (where,), (Message("unknown.state_wall"),)))
    return list(cases.values())


def _positions(slab: Loaded, along: Axis) -> Iterator[_Position]:
    layout, across = slab.layout, OTHER_AXIS[along]
    size, supports = layout.size[AXES.index(across)], layout.panel.supports
    spans_across = layout.spanning == "two-way" or across == layout.main_axis
    places, at_rim = [size / 2], []
    if spans_across and layout.spanning != "cantilever" and "fixed" in supports.ends(across):
        places += [size * share for share in _FOR_HOGGING]
    for end, edge in enumerate(ENDS[across]):
        is_free = supports.at(edge) == "free"
        if is_free or spans_across:
            inside = min(size / 2, _USUAL_THICKNESS / 2 if is_free else _BESIDE_SUPPORT)
            places.append(size - inside if end else inside)
            at_rim += places[-1:] if is_free else []
    spans_along = layout.spanning == "two-way" or along == layout.main_axis
    has_rim = "free" in supports.ends(along)
    leans = (0.0, 0.25, 0.75, 1.0) if has_rim else (0.0, 1.0)
    for at in places:
        yield _Position(along, at, is_at_rim=at in at_rim)
        # A short wall may stand anywhere on its line.
        if has_rim or (spans_along and (at == size / 2 or at in at_rim)):
            yield from (_Position(along, at, lean) for lean in leans)


def _placed(slab: Loaded, position: _Position) -> tuple[Wall, ...]:
    stated, (width, depth) = slab.layout.slab, slab.layout.size
    walls = []
    for wall, loaded in zip(stated.walls, slab.loads.walls, strict=True):
        if wall.at is not None:
            walls.append(wall)
            continue
        own = position
        if wall.along not in (None, position.along):
            own = _Position(OTHER_AXIS[position.along], (width if position.along == "x" else depth) / 2)
        walls.extend(_standing_at(slab, wall, own, wall.length or 0.0, loaded.load))
    if stated.smeared_walls:
        length = width if position.along == "x" else depth
        load = stated.smeared_walls * slab.layout.panel.lx * slab.layout.panel.ly / length
        walls.extend(
            _standing_at(slab, Wall.model_construct(thickness=_USUAL_THICKNESS), position, length, load)
        )
    return tuple(walls)


def _standing_at(slab: Loaded, wall: Wall, position: _Position, length: float, load: float) -> Iterator[Wall]:
    """A wall that is longer than the slab stands in several lines, as near to the position as they fit."""
    side, width = (
        slab.layout.size[AXES.index(axis)] for axis in (position.along, OTHER_AXIS[position.along])
    )
    count = max(1, ceil(length / side - 1e-9))
    step = min(_PASSAGE, width / (count + 1))
    lines = (position.at + step * number for number in range(-count, count + 1))
    inside = [at for at in lines if 0 < at < width]
    # Of two lines equally near, that nearer the middle comes first.
    inside.sort(key=lambda at: (round(abs(at - position.at), 6), abs(at - width / 2)))
    for number, at in enumerate(inside[:count]):
        run = min(side, length - number * side)
        start = position.lean * (side - run)
        place = {"along": position.along, "at": at, "start": start, "end": start + run, "length": None}
        yield wall.model_copy(update={**place, "load": load})
