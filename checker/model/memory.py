"""What one check keeps for the next, so that an edit costs only what it reaches.

The next check runs every stage as usual. A step whose inputs are those of last time returns the very object
that it returned then, and so the steps after it can tell by identity that theirs are unchanged too.
Outside `Memory.in_use`, nothing is kept and every step is worked out.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import wraps
from typing import Any, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(slots=True)
class Entry:
    """The output of one step, with what it was worked out from."""

    inputs: Any
    output: Any
    last_used: int


class Memory:
    """The steps of the last check that ran to its end."""

    def __init__(self) -> None:
        self._entries: dict[Hashable, list[Entry]] = {}
        self._run = 0

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """One check. What it has not used is then forgotten, unless it stops at bad input."""
        self._run += 1
        token = _IN_USE.set(self)
        try:
            yield
        finally:
            _IN_USE.reset(token)
        for slot, entries in list(self._entries.items()):
            entries[:] = [entry for entry in entries if entry.last_used == self._run]
            if not entries:
                del self._entries[slot]

    def find(self, slot: Hashable, fits: Callable[[Any], bool]) -> Entry | None:
        """The entry under `slot` whose inputs still hold."""
        for entry in self._entries.get(slot, ()):
            if fits(entry.inputs):
                entry.last_used = self._run
                return entry
        return None

    def keep(self, slot: Hashable, inputs: object, output: object) -> None:
        self._entries.setdefault(slot, []).append(Entry(inputs, output, self._run))


_IN_USE: ContextVar[Memory | None] = ContextVar("memory", default=None)


def memory_in_use() -> Memory | None:
    return _IN_USE.get()


def itself(value: object) -> tuple[int, object]:
    """An input that equals only the very same object."""
    return id(value), value


def recalled(slot: Hashable, inputs: Callable[[], object], step: Callable[[], T]) -> T:
    """`step()`, or what it gave for equal inputs. They must hold all that the step reads."""
    memory = _IN_USE.get()
    if memory is None:
        return step()
    own = inputs()
    if entry := memory.find(slot, lambda earlier: earlier == own):
        known: T = entry.output
        return known
    output = step()
    memory.keep(slot, own, output)
    return output


def by_identity(step: Callable[P, T]) -> Callable[P, T]:
    """A pure function, recalled for the very same objects. Plain lists and mappings go by their items."""

    @wraps(step)
    def recalling(*arguments: P.args, **named: P.kwargs) -> T:
        memory = _IN_USE.get()
        if memory is None or named:
            return step(*arguments, **named)
        slot = step, _identity(arguments)
        if entry := memory.find(slot, lambda _: True):
            known: T = entry.output
            return known
        output = step(*arguments, **named)
        # The arguments are kept, so that no other object can come to have their ids.
        memory.keep(slot, arguments, output)
        return output

    return recalling


def _identity(value: Any) -> Hashable:
    kind = type(value)
    if kind is tuple or kind is list:
        return tuple(map(_identity, value))
    if kind is dict:
        return tuple(map(_identity, value.items()))
    return (kind, value) if kind is str or kind is int else id(value)
