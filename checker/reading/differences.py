"""The values that differ between two designs, given as the plain data of their files."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker.model.errors import KeyPath
from checker.model.history import Difference
from checker.model.terms import AXES, as_place

Data = Mapping[str, Any]


def differences(old: Data, new: Data) -> list[Difference]:
    """The design's own differences, and then each slab's. Slabs are matched by floor and id."""
    before, after = _slabs(old), _slabs(new)
    found = list(_within("", "", {**old, "slabs": None}, {**new, "slabs": None}))
    for name in before | after:
        if name in before and name in after:
            found += _within(*name, before[name], after[name])
        else:
            found.append(Difference(*name, (), before.get(name), after.get(name)))
    return found


def in_sequence(first: list[Difference], second: list[Difference]) -> list[Difference]:
    """What two rounds of changes come to. A value that was put back is no difference."""
    merged = {each[:3]: each for each in first}
    for each in second:
        earlier = merged.get(each[:3], each)
        merged[each[:3]] = each._replace(old=earlier.old)
    return [each for each in merged.values() if each.old != each.new]


def items_by_name(items: list[Any]) -> dict[str | int, Any]:
    """A list's items by their ids, if each has its own, and otherwise by their numbers from 1."""
    ids = [item.get("id") if isinstance(item, dict) else None for item in items]
    if all(isinstance(name, str) for name in ids) and len(set(ids)) == len(ids):
        return dict(zip(map(str, ids), items, strict=True))
    return dict(enumerate(items, 1))


def _slabs(design: Data) -> dict[tuple[str, str], Data]:
    slabs: dict[tuple[str, str], Data] = {}
    for number, slab in enumerate(design.get("slabs") or (), 1):
        name = str(slab.get("floor") or ""), str(slab.get("id") or f"#{number}")
        # Only data that cannot be read names two slabs alike.
        slabs[(name[0], f"#{number}") if name in slabs else name] = slab
    return slabs


def _within(floor: str, slab: str, old: Data, new: Data) -> Iterator[Difference]:
    if old == new:
        return
    before, after = dict(_flattened(old, ())), dict(_flattened(new, ()))
    for key in before | after:
        if before.get(key) == after.get(key):
            continue
        face = _face_of(key)
        was = before.get(key, before.get(face))
        now = after.get(key, after.get(face))
        if was != now:
            yield Difference(floor, slab, key, was, now)


def _face_of(key: KeyPath) -> KeyPath:
    """The key whose bars a place takes when it is not named. Any other key is returned as it is."""
    if len(key) != 2 or key[0] != "bars" or not as_place(str(key[1])):
        return key
    return "bars", "bottom" if key[1] in AXES else "top"


def _flattened(value: object, key: KeyPath) -> Iterator[tuple[KeyPath, object]]:
    """Each value inside nested data, with its key."""
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        value = items_by_name(value)
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _flattened(item, (*key, name))
    else:
        yield key, value
