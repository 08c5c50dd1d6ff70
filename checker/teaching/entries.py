"""A book's facts, lets and tables, ready to be shown. Symbols and formulas are in the notation asked for."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache

from checker.language import Book, Definition, Rule
from checker.language.naming.symbols import symbols_of, written_name
from checker.language.notation import member_label, writer_for
from checker.language.printing.printer import Formula
from checker.language.syntax import SyntaxNode
from checker.language.types import ANY, Type
from checker.model.terms import Lang
from checker.model.words import Message
from checker.model.working import Notation
from checker.output.wording import quoted_keys


@dataclass(frozen=True, slots=True)
class Term:
    """A name that stands for one value: a fact, a parameter, or a let that an example sets."""

    name: str
    symbol: str
    meaning: str
    # Typeset; empty for a pure number, a flag or a choice.
    unit: str
    # A choice's members, each with its label.
    members: dict[str, str]
    # Whether formulas call it by its meaning, so that it needs no gloss.
    in_words: bool


@dataclass(frozen=True, slots=True)
class Branch:
    """One branch of a let's if and else: its formula, and when it holds."""

    formula: str
    # Empty for the last, which holds otherwise.
    when: str


@dataclass(frozen=True, slots=True)
class PrintedRow:
    """One row of a table: its keys, and its formula."""

    # In plain text.
    keys: tuple[str, ...]
    formula: str


@dataclass(frozen=True, slots=True)
class NamedValue:
    """A let or a table, ready to be shown.

    A let has a `formula`, which `cases` splits at each `else`. A table has `columns` and `rows`.
    """

    name: str
    kind: str
    # With its parameters, if it has any.
    symbol: str
    # Empty where the symbol already says it.
    title: str
    why: str
    unit: str
    clause: str
    pack: str
    unconfirmed: bool
    formula: str
    cases: tuple[Branch, ...]
    columns: tuple[Term, ...]
    rows: tuple[PrintedRow, ...]
    interpolated: bool
    source: str


def term(book: Book, name: str, notation: Notation, lang: Lang, kind: Type | None = None) -> Term:
    """How a name is shown: its symbol, meaning, unit and members.

    `kind` is a parameter's type. A fact of the same name but another type is unrelated to it.
    """
    names = book.names
    known = names.value_type(name)
    writer = writer_for(notation, lang)
    kind = kind or known or ANY
    members = {member: member_label(member, kind, lang) for member in kind.members if kind.fact}
    unit = writer.unit(kind.unit_label, "")
    if kind != known:
        symbols = symbols_of(names, lang)
        symbol = symbols.of_parameter(name, {name: kind}).by(writer)
        return Term(name, symbol, symbols.about_parameter(name, kind)[1], unit, members, False)
    meaning = names.meaning(name, lang)
    in_words = not symbols_of(names, lang).of(name).is_symbol
    return Term(name, written_name(name, names, writer), meaning, unit, members, in_words)


# Many rules rest on the same values, in each of the editions that they are compared in.
@lru_cache(maxsize=2048)
def named_value(book: Book, let: Definition, notation: Notation, lang: Lang) -> NamedValue:
    """The let or table, with its formulas in `notation`."""

    def printed(node: SyntaxNode | None) -> str:
        if node and node.kind in ("true", "false"):
            return writer.label(Message(f"language.word_{node.kind}").text(lang))
        return Formula(node, book.names, let.parameters).symbolic(notation, lang) if node else ""

    writer = writer_for(notation, lang)
    columns = tuple(term(book, name, notation, lang, kind) for name, kind in let.parameters.items())
    symbol = written_name(let.name, book.names, writer)
    if columns:
        symbol = writer.applied(symbol, [column.symbol for column in columns])
    rows = (PrintedRow(_keys(book, let, row, lang), printed(row.args[-1])) for row in let.declaration.logic)
    formula = ""
    cases = []
    if let.kind != "table":
        formula = printed(let.body)
        cases = [Branch(printed(value), printed(condition)) for value, condition in _branches(let)]
        # A let may hand on a value under the same symbol.
        handed_on = writer.label(Message("teaching.as_stated").text(lang))
        cases = [Branch(handed_on, case.when) if case.formula == symbol else case for case in cases]
        formula = cases[0].formula if len(cases) == 1 else formula
    symbol_says_it = not columns and term(book, let.name, notation, lang).in_words
    return NamedValue(
        name=let.name,
        kind=let.kind,
        symbol=symbol,
        title="" if symbol_says_it else let.title.text(lang),
        why=quoted_keys(let.why.text(lang)),
        unit=let.type.unit_label,
        clause=let.clause,
        pack=let.pack,
        unconfirmed=let.unconfirmed,
        formula=formula,
        cases=tuple(cases),
        columns=columns,
        rows=tuple(rows),
        interpolated=let.interpolated,
        source=let.source,
    )


def _branches(let: Definition) -> Iterator[tuple[SyntaxNode, SyntaxNode | None]]:
    """Each value of a chain of if and else, with its condition. The last has none. A flag is yes or no."""
    node = let.body
    if let.type.kind == "flag" and node.kind not in ("true", "false"):
        node = SyntaxNode("if", args=(node, SyntaxNode("true"), SyntaxNode("false")))
    while node.kind == "if":
        condition, value, node = node.args
        yield value, condition
    yield node, None


def _keys(book: Book, table: Definition, row: SyntaxNode, lang: Lang) -> tuple[str, ...]:
    if row.kind == "otherwise":
        return (Message("teaching.otherwise").text(lang), *[""] * (len(table.parameters) - 1))
    keys = zip(row.args[:-1], table.parameters.values(), strict=True)
    return tuple(_key(book, key, kind, lang) for key, kind in keys)


def _key(book: Book, key: SyntaxNode, kind: Type, lang: Lang) -> str:
    if key.kind == "any":
        return Message("teaching.any").text(lang)
    if key.kind == "members" and kind.kind == "flag":
        return ", ".join(Message(f"language.word_{member.text}").text(lang) for member in key.args)
    if key.kind == "members":
        return ", ".join(member_label(member.text, kind, lang) for member in key.args)
    if key.kind == "up_to":
        return "≤ " + Formula(key.args[0], book.names).symbolic("text", lang)
    return Formula(key, book.names).symbolic("text", lang)


def mentioned(book: Book, owner: Rule | Definition, closed: Collection[str] = ()) -> list[str]:
    """The facts, lets and tables that it reaches, nearest first, without looking inside those in `closed`."""
    found: dict[str, None] = {}
    queue = [owner]
    for declared in queue:
        for name in _names_used(declared):
            if name in found:
                continue
            found[name] = None
            if name in book.definitions and name not in closed:
                queue.append(book.definitions[name])
    return list(found)


def mentioned_lets(book: Book, owner: Rule | Definition) -> list[Definition]:
    """The lets and tables that it reaches, nearest first."""
    return [book.definitions[name] for name in mentioned(book, owner) if name in book.definitions]


@lru_cache(maxsize=256)
def _names_used(declared: Rule | Definition) -> tuple[str, ...]:
    """The facts, lets and tables that its own lines name, in the order written."""
    parameters = declared.parameters if isinstance(declared, Definition) else {}
    names = []
    for line in (*declared.declaration.logic, *declared.declaration.head.args):
        for node in line.walk():
            if node.kind in ("name", "call") and node.text in declared.reach and node.text not in parameters:
                names.append(node.text)
    return tuple(names)
