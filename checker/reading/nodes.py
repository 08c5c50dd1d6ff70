"""The tree that every format is turned into. Each value remembers where it was written."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NoReturn

from checker.model.errors import InputError, Position, Problem
from checker.model.words import Message
from checker.reading import size_limits

# A design, or a part of one, as the mappings and lists of its file.
PlainData = dict[str, Any]

_EXCERPT = 100


@dataclass(frozen=True, slots=True)
class Origin:
    """Where values come from: a file, a sheet or an option."""

    name: str

    def position(self, start: int) -> Position:
        """The position of the value that starts there."""
        return Position(self.name)

    def refuse(self, message: Message, start: int | None = None) -> NoReturn:
        """Raises InputError about one place, or about the whole."""
        position = Position(self.name) if start is None else self.position(start)
        raise InputError([Problem(message, position)])


@dataclass(frozen=True, slots=True)
class TextOrigin(Origin):
    """A text file, where a place is an offset in characters."""

    text: str

    def position(self, start: int) -> Position:
        line_start = self.text.rfind("\n", 0, start) + 1
        line_end = self.text.find("\n", start)
        excerpt = None
        line_end = len(self.text) if line_end < 0 else line_end
        if line_end - line_start <= _EXCERPT:
            excerpt = self.text[line_start:line_end].rstrip().replace("\t", " ") or None
        line = self.text.count("\n", 0, start) + 1
        return Position(self.name, line, start - line_start + 1, excerpt=excerpt)


@dataclass(slots=True, eq=False)
class Node:
    """A value as written: text, a number, None, a list of nodes, or nodes by their keys as spelt."""

    value: Any
    origin: Origin
    # In a text file, text[start:end] is the value, quotes included, and its key begins at key_start.
    start: int = 0
    end: int = 0
    key_start: int | None = None
    # The unit in a column's header.
    unit: str = ""
    # Behind a YAML anchor or alias: rewriting it would change other places too.
    shared: bool = False

    @property
    def position(self) -> Position:
        """Where the value was written."""
        return self.origin.position(self.start)

    @property
    def key_position(self) -> Position:
        """Where its key was written, or else the value."""
        return self.origin.position(self.start if self.key_start is None else self.key_start)

    def part(self, value: object) -> "Node":
        """A piece of this value, at the same place."""
        return Node(value, self.origin, self.start, self.end, self.key_start, self.unit, self.shared)

    def children(self) -> list["Node"]:
        """The items of a list or the values of a mapping; none for a single value."""
        if isinstance(self.value, dict):
            return list(self.value.values())
        return self.value if isinstance(self.value, list) else []

    def walk(self) -> Iterator["Node"]:
        """This node and all those inside it, in the order of the file."""
        yield self
        for child in self.children():
            yield from child.walk()


class Sum(tuple[Node, ...]):
    """The value of a load that several columns add up to."""

    __slots__ = ()


def from_plain(data: object, origin: Origin) -> Node:
    """The nodes of JSON-like data."""
    count = 0

    def convert(value: object, depth: int) -> Node:
        nonlocal count
        count += 1
        if value is None or isinstance(value, str | int | float):
            return Node(value, origin)
        if depth > size_limits.NESTING:
            origin.refuse(Message("reading.too_deep", limit=size_limits.NESTING))
        if count > size_limits.VALUES:
            origin.refuse(Message("reading.too_many_values", limit=size_limits.VALUES))
        if isinstance(value, Mapping):
            return Node({str(key): convert(item, depth + 1) for key, item in value.items()}, origin)
        if isinstance(value, list | tuple):
            if len(value) > size_limits.SLABS:
                origin.refuse(Message("reading.too_many_slabs", limit=size_limits.SLABS))
            return Node([convert(item, depth + 1) for item in value], origin)
        return Node(str(value), origin)

    return convert(data, 0)
