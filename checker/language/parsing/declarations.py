"""Groups a pack's statements into declarations: a heading line and the lines that belong to it."""

import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from checker.language import limits
from checker.language.syntax import Node, Source, Statement, revived
from checker.model.errors import InputError, Position, Problem
from checker.model.words import Text

_DESCRIPTIVE = {"clause", "title", "why", "unconfirmed", "example"}
GUARDS = ("exempt", "unchecked")
DEMANDS = ("require", "advise")
_LOGIC = {"scope", "row", "otherwise", *GUARDS, *DEMANDS}
_LINES_ALLOWED = {
    "let": {*_DESCRIPTIVE, "symbol"},
    "table": {*_DESCRIPTIVE, "symbol", "row", "otherwise"},
    "rule": {*_DESCRIPTIVE, "category", "optional", "scope", *GUARDS, *DEMANDS},
    "amend": {*_DESCRIPTIVE, "category", "symbol", "optional", "confirmed"},
}
_HEADINGS = {*_LINES_ALLOWED, "pack", "drop", "drop_omission", "omits"}
_REPEATABLE = {"example", "row", *GUARDS, *DEMANDS}


class Example:
    def __init__(self, packed: str, file: Source, pack: str) -> None:
        self._packed = packed
        self.file = file
        # The pack that wrote it, which is not the declaration's own after an `amend`.
        self.pack = pack

    @cached_property
    def node(self) -> Node:
        return revived(json.loads(self._packed))

    @property
    def expected(self) -> Node:
        return self.node.args[0]

    @property
    def settings(self) -> tuple[Node, ...]:
        return self.node.args[1:]

    @property
    def position(self) -> Position:
        return self.file.position(self.expected.at)


class Declaration(NamedTuple):
    head: Node
    # The lines that decide a value or a finding, in written order.
    logic: tuple[Node, ...]
    attributes: dict[str, Node]
    examples: tuple[Example, ...]
    pack: str
    file: Source
    # Where it is written, and then where it is amended.
    passages: tuple[tuple[Source, int, int], ...]

    def problem(self, key: str, /, **arguments: object) -> Problem:
        return self.file.problem(self.head.at, key, **arguments)

    def amended(self, amendment: "Declaration") -> "Declaration":
        attributes = self.attributes | amendment.attributes
        if attributes.pop("confirmed", None):
            attributes.pop("unconfirmed", None)
        return self._replace(
            attributes=attributes,
            examples=amendment.examples or self.examples,
            passages=self.passages + amendment.passages,
        )


class Declared:
    """What rules, lets and tables have in common."""

    # Every fact, let and table that evaluating it can reach, and the facts among them.
    reach: frozenset[str] = frozenset()
    reads: frozenset[str] = frozenset()

    def __init__(self, declaration: Declaration) -> None:
        self.declaration = declaration
        self.name = declaration.head.text
        self.kind = declaration.head.kind
        self.pack = declaration.pack
        self.examples = declaration.examples
        self.clause = self._string("clause")
        self.unconfirmed = "unconfirmed" in declaration.attributes

    def _string(self, attribute: str) -> str:
        node = self.declaration.attributes.get(attribute)
        return node.args[0].text if node else ""

    def _words(self, attribute: str) -> Text:
        node = self.declaration.attributes.get(attribute)
        return (node and node.words) or Text()

    @property
    def why(self) -> Text:
        return self._words("why")

    @property
    def source(self) -> str:
        """Its text in the language, with its comments and any amendments."""
        return "\n\n".join(file.passage(start, end) for file, start, end in self.declaration.passages)

    @property
    def position(self) -> Position:
        return self.declaration.file.position(self.declaration.head.at)


def _groups(statements: Iterable[Statement]) -> list[list[Statement]]:
    groups: list[list[Statement]] = []
    for statement in statements:
        if statement.node.kind in _HEADINGS or not groups:
            groups.append([])
        groups[-1].append(statement)
    return groups


def _keyword(node: Node) -> str:
    return {"scope": "for", "drop_omission": "drop"}.get(node.kind, node.kind)


def _declaration(group: list[Statement], file: Source, pack: str, problems: list[Problem]) -> Declaration:
    head = group[0].node
    if head.kind not in _HEADINGS:
        problems.append(file.problem(group[0].start, "stray_line", word=_keyword(head)))
    allowed = _LINES_ALLOWED.get(head.kind, ())
    logic, examples, attributes, seen = [], [], {}, set()
    for node, start, _ in group[1:]:
        kind = node.kind
        if len(problems) >= limits.PROBLEMS:
            break
        if kind not in allowed:
            problems.append(file.problem(start, "misplaced_line", word=_keyword(node), owner=_keyword(head)))
        elif kind in seen and kind not in _REPEATABLE:
            problems.append(file.problem(start, "repeated_line", word=_keyword(node)))
        elif kind == "example":
            examples.append(Example(node.text, file, pack))
        elif kind == "row" and "otherwise" in seen:
            problems.append(file.problem(start, "row_after_otherwise"))
        elif kind in _LOGIC:
            logic.append(node)
        else:
            attributes[kind] = node
        seen.add(kind)
    passage = (file, group[0].start, group[-1].end)
    return Declaration(head, tuple(logic), attributes, tuple(examples), pack, file, (passage,))


def declarations_of(
    name: str, files: Sequence[Source], statements: Sequence[Sequence[Statement]]
) -> tuple[Declaration, list[Declaration]]:
    """A pack's one `pack` line, and everything else that it declares."""
    headers = [s.node.text for file in statements for s in file if s.node.kind == "pack"]
    problems: list[Problem] = []
    if not headers:
        problems.append(Source(name, "").problem(0, "no_pack_line"))
    found: dict[tuple[str, str], Declaration] = {}
    for file, written in zip(files, statements, strict=True):
        for group in _groups(written):
            declaration = _declaration(group, file, "".join(headers[:1]), problems)
            head = declaration.head
            label = "pack" if head.kind == "pack" else head.text or "".join(a.text for a in head.args[:1])
            first = found.setdefault(("let" if head.kind == "table" else head.kind, label), declaration)
            if first is not declaration and len(problems) < limits.PROBLEMS:
                where = first.file.position(first.head.at)
                problems.append(declaration.problem("defined_twice", name=label, first=str(where)))
    if problems:
        raise InputError(problems)
    return found.pop(("pack", "pack")), list(found.values())
