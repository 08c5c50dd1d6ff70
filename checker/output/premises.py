"""A revision with its physical mends kept, and all else put back as an earlier revision stated it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from checker.model.bars import Bars, BarSet
from checker.model.design import Design, Slab, Wall
from checker.model.members import Beam, Column
from checker.model.part import Part
from checker.model.result import Result, SlabResult
from checker.model.terms import AXES, Edge, as_place
from checker.output.carried_along import carried_along
from checker.output.new_fixity import NewFixity

P = TypeVar("P", bound=Part)
# A floor and an id.
Name = tuple[str, str]

# What is built. Each is a mend where the new revision states it. Every key that is not named is a premise.
SECTION_MENDS = frozenset(
    "h kind ribs bars staggered steel fck aggregate aggregate_size water_cement cover cover_top "  # noqa: SIM905
    "precamber support_width".split()
)
_SLAB_MENDS = SECTION_MENDS | {"lx", "ly", "clear_x", "clear_y", "at", "outline", "angle", "cutout", "edges"}
_COLUMN_MENDS = frozenset(("at", "size", "diameter", "angle", "capital", "bars", "studs", "stirrups"))
# Nothing is worked out from these.
_LABELS = ("id", "floor", "element", "claimed", "confirm")
# Each group says one thing in several ways.
_SPANS = (("lx", "clear_x", "outline"), ("ly", "clear_y", "outline"), ("at", "outline"))
# Stating more of a load eases nothing, and is how a load under the norm's least is mended.
LOADS = frozenset(
    "live finishes extra self_weight permanent partitions smeared_walls horizontal load weight "  # noqa: SIM905
    "walls edge_loads point_loads area_loads".split()
)
# The keys under which a file states these.
_WRITTEN_AS = {"room": "use", "occupancy": "use", "shared_uses": "use", "smeared_walls": "walls"}
# Stands for the key of a stated weight that did not grow with the slab.
ADDED_WEIGHT = "added_weight"
# What a stated weight may lack by rounding, in kN/m².
_WEIGHT_ROUNDING = 0.005


class Premise(NamedTuple):
    """A datum that was put back."""

    floor: str
    # The id of its slab, beam or column.
    owner: str
    # Empty where the whole of it had gone.
    key: str


def with_old_premises(
    old: Design, result: Result, renamed: Mapping[Name, str]
) -> tuple[Design, list[Premise]]:
    """The result's design on the premises of `old`, and those of them that had changed.

    `renamed` has the present ids of the old slabs whose own have gone to others.
    """
    new = result.design
    gone = _gone(old, new, renamed)
    slabs = []
    earlier = earlier_slabs(old, new, renamed)
    outgrown = set()
    fixity = NewFixity(old, result, earlier)
    for index, (checked, before) in enumerate(zip(result.slabs, earlier, strict=True)):
        slab = fixity.undone(index)
        if before:
            key = "self_weight" if before.permanent is None else "permanent"
            if _is_no_lighter(getattr(before, key), getattr(slab, key)):
                outgrown.add(Premise(slab.floor, slab.id, key))
            before = _with_added_weight(before, checked, key)
        if before and before.use_names == slab.use_names and slab.live is None:
            # The use's own live load may be the heavier.
            is_raised = _is_no_lighter(before.live, checked.values.get("q"))
            before = before.model_copy(update={"live": None}) if is_raised else before
        slabs.append(_slab(carried_along(before, slab), slab, fixity.held(index)) if before else slab)
    named = {
        name for slab in slabs for edge in slab.edges.values() if isinstance(edge, tuple) for name in edge
    }
    slabs += [slab for slab in gone if slab.id in named or _leaves_a_gap(slab, result)]
    beams, columns = _members(old.beams, new.beams), _members(old.columns, new.columns)
    changed = [*_changed(slabs, new.slabs), *_changed(beams, new.beams), *_changed(columns, new.columns)]
    changed = [each._replace(key=ADDED_WEIGHT) if each in outgrown else each for each in changed]
    return new.model_copy(update={"slabs": tuple(slabs), "beams": beams, "columns": columns}), changed


def earlier_slabs(old: Design, new: Design, renamed: Mapping[Name, str]) -> list[Slab | None]:
    """What each slab of `new` was in `old`."""
    earlier = {(slab.floor, slab.id): slab for slab in old.slabs}
    heirs = {(name[0], now): earlier[name] for name, now in renamed.items()}
    # One that took the id of a renamed slab is the slab that stood in its place.
    for slab in (each for each in new.slabs if (each.floor, each.id) in renamed):
        name = slab.floor, slab.id
        earlier[name] = next((each for each in old.slabs if _stands_as(each, slab)), earlier[name])
    earlier |= heirs
    gone = _gone(old, new, renamed)
    return [
        earlier.get((slab.floor, slab.id)) or next((each for each in gone if _stands_as(each, slab)), None)
        for slab in new.slabs
    ]


def _gone(old: Design, new: Design, renamed: Mapping[Name, str]) -> list[Slab]:
    present = {(slab.floor, slab.id) for slab in new.slabs} | set(renamed)
    return [slab for slab in old.slabs if (slab.floor, slab.id) not in present]


def _with_added_weight(old: Slab, new: SlabResult, key: str) -> Slab:
    """The old slab, with its stated weight raised by what the new section adds."""
    stated, now = getattr(old, key), getattr(new.slab, key)
    if stated is None or new.weight_over is None:
        return old
    added = round(new.weight_over(old), 9)
    if added <= 0 or (now is not None and now >= stated + added - _WEIGHT_ROUNDING):
        return old
    return old.model_copy(update={key: stated + added})


def _with_new_joists(wall: Wall, walls: Iterable[Wall]) -> Wall:
    """An old wall, on the joists that are now stated where it stood."""
    for now in walls:
        if now.joists and (now.along, now.at, now.line) == (wall.along, wall.at, wall.line):
            return wall.model_copy(update={"joists": now.joists})
    return wall


def _slab(old: Slab, new: Slab, held: list[Edge]) -> Slab:
    # Walls in one line are told apart by their order.
    walls = tuple(_with_new_joists(wall, new.walls[at:] + new.walls) for at, wall in enumerate(old.walls))
    old = old.model_copy(update={"walls": walls})
    kept: dict[str, Any] = {key: getattr(new, key) for key in (*_LABELS, "h", "ribs_unknown")}
    for keys in _SPANS:
        if any(getattr(new, key) is not None for key in keys):
            kept |= {key: getattr(new, key) for key in keys}
    if old.outline and not new.is_placed:
        kept |= {key: getattr(old, key) for keys in _SPANS for key in keys}
    restored = [edge for edge in old.edges if edge in new.edge_names and edge not in held]
    kept["edges"] = {edge: old.edges[edge] for edge in restored} | new.edges
    # A solid slab need not say that it is one: its new bars or supports do.
    if new.kind == "solid" and (new.bars, new.edges) != (old.bars, old.edges):
        kept |= {"kind": new.kind, "ribs": new.ribs}
    if old.ribs and new.ribs and new.ribs.unstated - old.ribs.unstated:
        kept["ribs"] = old.ribs
    if old.h != "auto" and new.h != "auto":
        # A stated depth goes with the thickness.
        kept["d"] = {place: round(depth + new.h - old.h, 9) for place, depth in old.d.items()}
        if old.h == new.h:
            kept["d"] = old.d
    slab = _part(old, new, _SLAB_MENDS).model_copy(update=kept)
    # What stood on a free edge goes straight into the support that the edge has been given.
    propped = {edge for edge, was in old.edges.items() if was == "free" and slab.edges.get(edge, was) != was}
    propped |= {edge for edge in held if old.edges.get(edge) == "free"}
    loads = tuple(load for load in slab.edge_loads if load.edge not in propped or load in new.edge_loads)
    return slab.model_copy(update={"edge_loads": loads})


def _part(old: P, new: P, mends: Iterable[str]) -> P:
    """The old part, with the mends that the new one states and the loads that it raises."""
    kept = {}
    for key, field in type(new).model_fields.items():
        was, now = getattr(old, key), getattr(new, key)
        is_stated = key in new.model_fields_set or now != field.get_default(call_default_factory=True)
        if key == "bars":
            kept[key] = _bars_by_place(was, now)
        elif key in mends and is_stated and now not in (None, "auto"):
            is_nested = isinstance(now, Part) and type(was) is type(now)
            kept[key] = _part(was, now, type(now).model_fields) if is_nested else now
        elif key in LOADS and _is_no_lighter(was, now):
            kept[key] = now
    if "unstated" in type(new).model_fields:
        kept |= {key: getattr(new, key) for key in ("unstated", "designed", "truss_unknown")}
    return old.model_copy(update=kept)


def _is_no_lighter(was: Any, now: Any) -> bool:
    if isinstance(was, tuple):
        return len(now) >= len(was) and all(_part(a, b, ()) == b for a, b in zip(was, now, strict=False))
    return was is not None and now is not None and bool(now >= was)


def _bars_by_place(old: Any, new: Any) -> Any:
    if not isinstance(old, dict) or old == new:
        return new
    if not isinstance(new, dict):
        return old
    found = dict(new)
    for key in old | new:
        face = key
        if as_place(key):
            face = "bottom" if key in AXES else "top"
        was, now = old.get(key, old.get(face)), new.get(key, new.get(face))
        if not isinstance(was, Bars):
            continue
        is_given_by_place = key in ("bottom", "top") and key not in new and any(
            as_place(each) and each not in old and (each in AXES) == (key == "bottom") for each in new
        )  # fmt: skip
        if isinstance(now, Bars):
            if (bars := _bars(was, now)) != now:
                found[key] = bars
        elif not is_given_by_place:
            found[key] = was
    return found


def _bars(old: Bars, new: Bars) -> Bars:
    """The new bars, with what the old call-out said and theirs does not."""
    if new.is_area and not old.is_area:
        return old
    before, after = old.marks or old.sets, new.marks or new.sets
    if not before:
        return new
    if len(before) == len(after):
        sets = tuple(map(_bar_set, before, after))
    else:
        sets = tuple(each if each in before else _bar_set(before[0], each) for each in after)
    return new if sets == after else Bars(sets)


def _bar_set(old: BarSet, new: BarSet) -> BarSet:
    if new.mesh or old.mesh or new.stand_in_area:
        return new
    if new.length is None:
        new = replace(new, length=old.length, shortest=old.shortest)
    if new.quantity is None and old.quantity and old.spacing and new.spacing:
        # As many as cover the same width.
        new = replace(new, quantity=round(old.quantity * old.spacing / new.spacing), mark=old.mark)
    return replace(new, steel=new.steel or old.steel)


M = TypeVar("M", Beam, Column)


def _members(old: tuple[M, ...], new: tuple[M, ...]) -> tuple[M, ...]:
    """The new members on their old premises, and then those that were removed."""
    found = list(new)
    for before in old:
        on_floor = [(at, each) for at, each in enumerate(new) if each.floor == before.floor]
        same = [at for at, each in on_floor if position_of(each) == position_of(before)]
        same += [at for at, each in on_floor if each.id == before.id]
        if not same:
            found.append(before)
        elif isinstance(before, Column):
            now: Any = new[same[0]]
            kept: dict[str, Any] = {"id": now.id}
            if now.size or now.diameter:
                kept |= {"size": now.size, "diameter": now.diameter}
            found[same[0]] = _part(before, now, _COLUMN_MENDS).model_copy(update=kept)
    return tuple(found)


def position_of(member: Beam | Column) -> object:
    """Where it is on the plan, whichever way it was drawn."""
    return member.at if isinstance(member, Column) else {member.start, member.end}


def _stands_as(old: Slab, new: Slab) -> bool:
    return old.is_placed and (old.floor, old.at, old.outline) == (new.floor, new.at, new.outline)


def _leaves_a_gap(slab: Slab, result: Result) -> bool:
    """Whether a removed slab was on the plan, and no other has taken its place."""
    if slab.outline:
        x, y = (sum(values) / len(values) for values in zip(*slab.outline, strict=True))
    elif slab.at:
        x, y = (
            slab.at[0] + (slab.lx or slab.clear_x or 0) / 2,
            slab.at[1] + (slab.ly or slab.clear_y or 0) / 2,
        )
    else:
        return False
    for other, outline in zip(result.design.slabs, result.plan.outlines, strict=True):
        box = outline.bounds
        if other.is_placed and other.floor == slab.floor and box.x0 <= x <= box.x1 and box.y0 <= y <= box.y1:
            return False
    return True


def _changed(restored: Iterable[Slab | Beam | Column], new: Iterable[Slab | Beam | Column]) -> list[Premise]:
    present = {(each.floor, each.id): each for each in new}
    found = []
    for part in restored:
        now = present.get((part.floor, part.id))
        keys = _keys_that_differ(part, now) if now else [""]
        found += [Premise(part.floor, part.id, key) for key in keys]
    return found


def _keys_that_differ(one: Part, other: Part) -> list[str]:
    keys = []
    for key in type(one).model_fields:
        was, now = getattr(one, key), getattr(other, key)
        if was == now:
            continue
        if key == "bars" and isinstance(was, dict) and isinstance(now, dict):
            keys += [f"{key}.{place}" for place in was if was[place] != now.get(place)]
        elif isinstance(was, Part) and isinstance(now, Part):
            keys += [f"{key}.{inner}" for inner in _keys_that_differ(was, now)]
        else:
            keys.append(_WRITTEN_AS.get(key, key))
    return list(dict.fromkeys(keys))
