"""Bad input, and values that cannot be had."""

from collections.abc import Iterable
from dataclasses import dataclass

from checker.model.terms import Lang
from checker.model.words import Message, Words

# The way to a value in a design, such as ("slabs", 3, "walls", 0, "at").
KeyPath = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Position:
    """A place in a file: a line and column counted from 1, or a cell such as `Lajes!C7`."""

    file: str = ""
    line: int | None = None
    column: int | None = None
    cell: str | None = None
    # The line's text, shown with a caret under the column.
    excerpt: str | None = None

    def __str__(self) -> str:
        parts = (self.file, self.cell) if self.cell else (self.file, self.line, self.column)
        return ":".join(str(part) for part in parts if part)


@dataclass(frozen=True, slots=True)
class Replacement:
    """A change of a file's text that would mend a problem. `old` starts at the position."""

    position: Position
    old: str
    new: str


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong with the input, and where it is."""

    message: Words
    position: Position = Position()
    path: KeyPath = ()
    replacement: Replacement | None = None

    def text(self, lang: Lang) -> str:
        """The place and the message, then the offending line if it is known."""
        text = ": ".join(filter(None, (str(self.position), self.message.text(lang))))
        excerpt, column = self.position.excerpt, self.position.column
        if excerpt is not None and column:
            text += f"\n  {excerpt}\n  {' ' * (column - 1)}^"
        return text


class InputError(Exception):
    """A design, a rule pack or an option cannot be used. Holds every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def text(self, lang: Lang = "en") -> str:
        """All the problems, one after another."""
        return "\n".join(problem.text(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.text()


def refusal(key: str, file: object = "", /, **arguments: object) -> InputError:
    """The error to raise for one bad option or file, such as refusal("cli.no_designs", folder)."""
    return InputError([Problem(Message(key, **arguments), Position(str(file)))])


class Missing(Exception):
    """A value is absent, out of scope or cannot be computed. Whatever needs it is `unchecked`."""

    def __init__(self, reason: Words) -> None:
        self.reason = reason
