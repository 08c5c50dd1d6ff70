"""The syntax tree. Values, printed formulas and the rule book all come from it."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from checker.model.errors import Position, Problem, Replacement
from checker.model.units import SIMPLE_UNITS, unit
from checker.model.words import Message, Text

_SYMBOL = "|".join(sorted(SIMPLE_UNITS, key=len, reverse=True))
UNIT_FACTOR = rf"(?:{_SYMBOL})[234²³⁴]?(?!\w)"
UNIT_PATTERN = rf"{UNIT_FACTOR}(?:[./·]{UNIT_FACTOR}){{0,5}}"
_UNIT = re.compile(UNIT_PATTERN)

COMPARISONS = frozenset(("<", "<=", ">", ">=", "==", "!="))
MEMBERSHIPS = frozenset(("is", "is not", "in", "not in"))
_EXCERPT_WIDTH = 160
_MOST_COMPARED = 20
_LONGEST_COMPARED = 30


class SyntaxNode(NamedTuple):
    """A statement or a part of one. `kind` is its keyword or operator, `at` its offset in the file."""

    kind: str
    text: str = ""
    args: tuple["SyntaxNode", ...] = ()
    at: int = 0
    unit: str = ""

    def child(self, kind: str) -> "SyntaxNode | None":
        """The first argument of this kind, if there is one."""
        for arg in self.args:
            if arg.kind == kind:
                return arg
        return None

    def walk(self) -> Iterator["SyntaxNode"]:
        """This node and all those under it, in written order."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.args))

    @property
    def quantity(self) -> float:
        """A number's value in kN, m and s."""
        return float(self.text) * unit(self.unit).factor

    @property
    def words(self) -> Text | None:
        """The `en ".." pt ".."` that this node carries."""
        words = self.child("words")
        if words is None:
            return None
        english = [phrase.text for phrase in words.args if phrase.kind == "en"]
        portuguese = [phrase.text for phrase in words.args if phrase.kind == "pt"]
        return Text(" ".join(english), " ".join(portuguese))


def node_from_json(data: list[Any]) -> SyntaxNode:
    """A node from the lists that JSON makes of it."""
    kind, text, args, at, unit_name = data
    children = tuple(map(node_from_json, args)) if args else ()
    # Every start revives thousands of nodes, and this is quicker than the named tuple's own constructor.
    return tuple.__new__(SyntaxNode, (kind, text, children, at, unit_name))


class Statement(NamedTuple):
    """A parsed statement, with the offsets in its file at which it starts and ends."""

    node: SyntaxNode
    start: int
    end: int


class Suggestion(Message):
    """The sentence that offers `new` for `old`. `at` is where `old` stands, if not at the problem."""

    __slots__ = ("at", "new", "old")

    def __init__(self, old: str, new: str, at: int | None = None) -> None:
        super().__init__("language.did_you_mean", name=" ".join(new.split()))
        self.old = old
        self.new = new
        self.at = at


class RuleFile:
    """One file's text, with plain newlines."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def position(self, at: int) -> Position:
        """The line and column of an offset, with an excerpt of that line."""
        line = bisect_right(self._line_starts, at)
        start = self._line_starts[line - 1]
        excerpt = self.text[start : start + _EXCERPT_WIDTH].partition("\n")[0]
        shown = "".join(letter if letter.isprintable() else " " for letter in excerpt)
        column = at - start + 1
        return Position(self.name, line, column, excerpt=shown if column <= _EXCERPT_WIDTH else None)

    def problem(self, at: int, key: str, /, **arguments: object) -> Problem:
        """A problem at this offset, in the words of the message `key`."""
        replacement = None
        if isinstance(hint := arguments.get("hint"), Suggestion):
            start = at if hint.at is None else hint.at
            found = self.text.find(hint.old, start, start + len(hint.old) + _EXCERPT_WIDTH)
            replacement = Replacement(self.position(found), hint.old, hint.new) if found >= 0 else None
        return Problem(say(key, **arguments), self.position(at), replacement=replacement)

    def passage(self, start: int, end: int) -> str:
        """The lines from `start` to `end`, with the comment lines directly above them."""
        above = self.text[:start].split("\n")
        lines = [above.pop() + self.text[start:end]]
        while above and above[-1].lstrip().startswith("#"):
            lines.append(above.pop())
        return "\n".join(reversed(lines)).rstrip()


def say(key: str, /, **arguments: object) -> Message:
    """The message of this key in reports/messages/language.yaml."""
    return Message(f"language.{key}", **arguments)


def unescaped(text: str) -> str:
    """What the text between a string's quotes stands for."""
    return re.sub(r'\\(["\\])', r"\1", text)


def is_unit(name: str) -> bool:
    """Whether the name is a unit, simple or compound."""
    return _UNIT.fullmatch(name) is not None


def suggestion(word: str, choices: Iterable[str]) -> Message | str:
    """A sentence that offers the nearest choice, or nothing."""
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in sorted(choices) if choice != word}
    # difflib is slow on thousands of long names, so it sees only those with much the same letters.
    letters = set(word.lower())

    def unlikeness(choice: str) -> int:
        return len(letters.symmetric_difference(choice)) + abs(len(choice) - len(word))

    likely = sorted(by_lower, key=unlikeness)
    nearest = get_close_matches(word.lower()[:_LONGEST_COMPARED], likely[:_MOST_COMPARED], n=1)
    return Suggestion(word, by_lower[nearest[0]]) if nearest else ""


def unit_suggestion(word: str) -> Message | str:
    """A sentence that offers the nearest usual unit, or nothing."""
    return suggestion(word, (*SIMPLE_UNITS, "cm2", "m2", "cm2/m", "kN/m", "kN/m2", "kN/m3", "kN.m", "kN.m/m"))
