"""Groups a pack's statements into declarations: a heading line and the lines that belong to it."""

import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from checker.language import limits
from checker.language.syntax import RuleFile, Statement, SyntaxNode, node_from_json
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
    """An `example` line. It stays packed as JSON until it is read."""

    def __init__(self, packed: str, file: RuleFile, pack: str) -> None:
        self._packed = packed
        self.file = file
        # The pack that wrote it, which is not the declaration's own after an `amend`.
        self.pack = pack

    @cached_property
    def node(self) -> SyntaxNode:
        """The line's syntax tree."""
        return node_from_json(json.loads(self._packed))

    @property
    def expected(self) -> SyntaxNode:
        """The value or status before the colon."""
        return self.node.args[0]

    @property
    def settings(self) -> tuple[SyntaxNode, ...]:
        """Each `name = value` after the colon."""
        return self.node.args[1:]

    @property
    def position(self) -> Position:
        """Where it is written."""
        return self.file.position(self.expected.at)


class Passage(NamedTuple):
    """A stretch of a file, between two offsets."""

    file: RuleFile
    start: int
    end: int


class Declaration(NamedTuple):
    """A heading line, such as `rule` or `let`, with the lines that belong to it."""

    head: SyntaxNode
    # The lines that decide a value or a finding, in written order.
    logic: tuple[SyntaxNode, ...]
    attributes: dict[str, SyntaxNode]
    examples: tuple[Example, ...]
    pack: str
    file: RuleFile
    # Where it is written, and then where it is amended.
    passages: tuple[Passage, ...]

    def problem(self, key: str, /, **arguments: object) -> Problem:
        """A problem at its heading, in the words of the message `key`."""
        return self.file.problem(self.head.at, key, **arguments)

    def replacing(self, earlier: "Declaration") -> "Declaration":
        """This declaration, with the symbol and title of the one that it replaces where it has none."""
        kept = {kind: line for kind, line in earlier.attributes.items() if kind in ("symbol", "title")}
        return self._replace(attributes=kept | self.attributes)

    def amended(self, amendment: "Declaration") -> "Declaration":
        """This declaration with the lines of an `amend` in place of its own."""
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
        """The words of its `why` line."""
        return self._words("why")

    @property
    def source(self) -> str:
        """Its text in the language, with its comments and any amendments."""
        return "\n\n".join(file.passage(start, end) for file, start, end in self.declaration.passages)

    @property
    def position(self) -> Position:
        """Where its heading is written."""
        return self.declaration.file.position(self.declaration.head.at)


def _groups(statements: Iterable[Statement]) -> list[list[Statement]]:
    groups: list[list[Statement]] = []
    for statement in statements:
        if statement.node.kind in _HEADINGS or not groups:
            groups.append([])
        groups[-1].append(statement)
    return groups


def _keyword(node: SyntaxNode) -> str:
    return {"scope": "for", "drop_omission": "drop"}.get(node.kind, node.kind)


def _declaration(group: list[Statement], file: RuleFile, pack: str, problems: list[Problem]) -> Declaration:
    head = group[0].node
    if head.kind not in _HEADINGS:
        problems.append(file.problem(group[0].start, "stray_line", word=_keyword(head)))
    allowed = _LINES_ALLOWED.get(head.kind, ())
    logic: list[SyntaxNode] = []
    examples: list[Example] = []
    attributes: dict[str, SyntaxNode] = {}
    seen: set[str] = set()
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
    passage = Passage(file, group[0].start, group[-1].end)
    return Declaration(head, tuple(logic), attributes, tuple(examples), pack, file, (passage,))


def _identity(head: SyntaxNode) -> tuple[str, str]:
    """The kind and the name that no two declarations of one pack may share."""
    if head.kind == "pack":
        return "pack", "pack"
    kind = "let" if head.kind == "table" else head.kind
    if head.text or not head.args:
        return kind, head.text
    # An omission goes by its clause.
    return kind, head.args[0].text


def declarations_of(
    name: str, files: Sequence[RuleFile], statements: Sequence[Sequence[Statement]]
) -> tuple[Declaration, list[Declaration]]:
    """A pack's one `pack` line, and everything else that it declares."""
    nodes = (statement.node for statement in chain.from_iterable(statements))
    pack_id = next((node.text for node in nodes if node.kind == "pack"), "")
    problems: list[Problem] = []
    if not pack_id:
        problems.append(RuleFile(name, "").problem(0, "no_pack_line"))
    found: dict[tuple[str, str], Declaration] = {}
    for file, written in zip(files, statements, strict=True):
        for group in _groups(written):
            declaration = _declaration(group, file, pack_id, problems)
            kind, label = _identity(declaration.head)
            first = found.setdefault((kind, label), declaration)
            if first is not declaration and len(problems) < limits.PROBLEMS:
                where = first.file.position(first.head.at)
                problems.append(declaration.problem("defined_twice", name=label, first=str(where)))
    if problems:
        raise InputError(problems)
    return found.pop(("pack", "pack")), list(found.values())
