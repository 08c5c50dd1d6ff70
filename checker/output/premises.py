"""The data that a failure rests on, which a later revision cannot mend it by leaving out."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel

from checker.model.bars import Bars
from checker.model.design import Slab
from checker.model.history import Premise
from checker.model.key_names import key_name
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import AXES, Exposure
from checker.model.words import Message, Words

# Sizes are mended by changing them, and one may be restated by another key. The last ones are read apart.
_NO_PREMISES = frozenset(
    "id floor element lx ly clear_x clear_y outline at h kind fck cover claimed confirm ribs_unknown "  # noqa: SIM905
    "propped_by_columns column_edits supposed_columns use room occupancy shared_uses "
    "bars walls edges ribs live exposure".split()
)
_OF_DURABILITY = frozenset(
    ("exposure", "outdoors", "rendered", "cover_top", "water_cement", "aggregate_size", "prestressed", "fire")
)
_OF_LOADS = frozenset(
    "live finishes extra self_weight permanent partitions smeared_walls walls edge_loads railing "  # noqa: SIM905
    "point_loads area_loads fill drop loading_age".split()
)
# A lesser figure asks less of the slab. It may only be the file's default, showing through a deleted key.
_DEMANDS = frozenset(("finishes", "extra", "permanent", "partitions", "smeared_walls", "fire"))
_LISTS = frozenset(("edge_loads", "point_loads", "area_loads", "openings"))
_NOISE = 1e-6

# By slab or column, and key.
Stated = dict[tuple[str, str], float]


def stated_for(result: Result, index: int, with_defaults: bool = False) -> Stated:
    """What the design says of a slab, of its columns, and of the loads on the slabs that share its bars.

    A default that is written out counts only `with_defaults`: it is no loss when it goes.
    """
    slab, stated = result.slabs[index], result.design.slabs[index]
    found = {("", key): amount for key, amount in _of_slab(slab, stated, with_defaults)}
    for other in {other for others in slab.neighbours.values() for other in others}:
        neighbour = result.slabs[other]
        for key, amount in _of_slab(neighbour, result.design.slabs[other], with_defaults):
            if key.partition(".")[0] in _OF_LOADS:
                found[neighbour.id, key] = amount
    ids = {column.id for column in slab.columns}
    for column in result.design.columns:
        if column.id in ids and column.floor == stated.floor:
            for key, _ in _keys_of(column, with_defaults):
                if key in ("height", "forces", "above"):
                    found[column.id, key] = 1
    return found


def premises_of(finding: Finding, slab: SlabResult, stated: Stated) -> list[Premise]:
    """Those of a slab's stated data that bear on one of its findings."""
    reads_forces = finding.category not in ("durability", "detailing") or _reads_forces(finding)
    premises = []
    for (owner, key), amount in stated.items():
        first, *rest = key.split(".")
        if finding.category == "durability":
            bears = not owner and first in _OF_DURABILITY
        elif first == "bars":
            is_elsewhere = finding.spot in slab.places and finding.spot != rest[0]
            bears = finding.category != "loads" and not is_elsewhere
        elif first in _OF_DURABILITY - {"fire", "cover_top", "prestressed"}:
            bears = finding.category != "strength" and finding.subject != "deflection"
        else:
            bears = reads_forces or not (owner or first in _OF_LOADS)
        if bears:
            premises.append(Premise(owner, key, amount))
    return premises


def withdrawn(premises: tuple[Premise, ...], result: Result, index: int) -> list[Words]:
    """The names of the premises that a slab of this revision no longer states, or states as less."""
    stated, slab = stated_for(result, index, with_defaults=True), result.design.slabs[index]
    is_made_solid = slab.ribs is None and not slab.ribs_unknown
    lost = {
        (owner, key)
        for owner, key, amount in premises
        if stated.get((owner, key), 0) < amount - _NOISE and not (is_made_solid and key.startswith("ribs."))
    }
    # What is gone whole is not named again for its parts.
    return [_name(owner, key) for owner, key in sorted(lost) if (owner, key.rpartition(".")[0]) not in lost]


def _name(owner: str, key: str) -> Words:
    whole, _, part = key.rpartition(".")
    name: Words = key_name(key)
    if key == "walls.at":
        name = Message("compare.wall_position")
    elif whole.startswith("bars."):
        name = Message(f"compare.bar_{part}", bars=key_name(whole))
    return Message("compare.datum_of", datum=name, owner=owner) if owner else name


def _of_slab(slab: SlabResult, stated: Slab, with_defaults: bool) -> Iterator[tuple[str, float]]:
    for key, value in _keys_of(stated, with_defaults):
        if key in _DEMANDS:
            yield key, value
        elif key in _LISTS:
            yield key, len(value)
        elif key not in _NO_PREMISES:
            yield key, 1
    # Whether it was stated or comes from the use.
    yield "live", slab.values.get("q") or 0.0
    if stated.exposure:
        yield "exposure", get_args(Exposure).index(stated.exposure) + 1
    for edge, support in slab.edges.items():
        # An edge that says nothing, and has no neighbour, is simply supported.
        if support != "simple" or (edge in stated.edges and with_defaults):
            yield f"edges.{edge}", 1
    if ribs := stated.ribs:
        for key, _ in _keys_of(ribs, with_defaults):
            if key not in (*ribs.unstated, "unstated", "truss_unknown"):
                yield f"ribs.{key}", 1
    yield "walls", len(stated.walls)
    yield "walls.at", sum(wall.at is not None or wall.line is not None for wall in stated.walls)
    for spot, place in (*slab.places.items(), *slab.details.items()):
        if place.bars is not None and (with_defaults or not place.designed):
            yield from _of_bars(spot, place.bars, with_defaults)
        elif with_defaults and place.role is None and spot not in AXES:
            # It needs none now.
            yield from _of_bars(spot, Bars(), with_defaults)


def _of_bars(spot: str, bars: Bars, with_defaults: bool) -> Iterator[tuple[str, float]]:
    if bars.sets or with_defaults:
        yield f"bars.{spot}", 1
        if all(each.length for each in bars.sets):
            yield f"bars.{spot}.length", 1
        elif any(each.length for each in bars.sets):
            yield f"bars.{spot}.length", 0.5
        if not bars.is_area:
            yield f"bars.{spot}.diameter", 1


def _keys_of(part: BaseModel, with_defaults: bool) -> Iterator[tuple[str, Any]]:
    for key, field in type(part).model_fields.items():
        value = getattr(part, key)
        if value is None or value == "auto":
            continue
        is_written = with_defaults and key in part.model_fields_set
        if is_written or value != field.get_default(call_default_factory=True):
            yield key, value


def _reads_forces(finding: Finding) -> bool:
    """Whether a moment or a shear is among the steps of its working."""
    steps = finding.working.steps("text", "en") if finding.working else ()
    return any(step.name.startswith(("M", "V", "As_req")) for step in steps)
