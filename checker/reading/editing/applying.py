"""Changes applied to a design."""

from collections.abc import Iterable
from typing import Any

from checker.model.design import Design
from checker.model.errors import InputError, Problem
from checker.model.result import Change
from checker.model.terms import PLACES
from checker.model.words import Message
from checker.reading.files import from_data, to_data


def apply_changes(design: Design, changes: Iterable[Change]) -> Design:
    """The design with each new value, read as a file's would be. Raises InputError if one does not fit."""
    data = to_data(design)
    for change in changes:
        try:
            _put(data["slabs"], (change.slab, *change.key), change.new)
        except (IndexError, KeyError, TypeError, AttributeError):
            key = ".".join(map(str, change.key))
            raise InputError([Problem(Message("rewriting.no_such_key", key=key, slab=change.slab))]) from None
    return from_data(data, design.source.name).model_copy(update={"source": design.source})


def _put(holder: Any, path: tuple[str | int, ...], value: str) -> None:
    *way, last = path
    for step in way:
        if step == "d" and not isinstance(holder.get(step, {}), dict):
            holder[step] = dict.fromkeys(PLACES, holder[step])
        elif step in ("bars", "d"):
            holder.setdefault(step, {})
        elif isinstance(step, int) and step < 0:
            raise IndexError(step)
        holder = holder[step]
    holder[last] = value
