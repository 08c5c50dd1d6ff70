"""Looks values up in a table: the first row that matches, or a line between two rows."""

import math
from bisect import bisect_left
from collections.abc import Callable
from typing import Any, NamedTuple

from checker.language.arithmetic import at_most, equal, undefined
from checker.language.checking.names import Code, Definition, Names
from checker.language.checking.validation import curve_of
from checker.language.evaluation.compiler import Arguments, Compiler
from checker.language.naming.symbols import own_title, symbols_of, written_name
from checker.language.notation import writer_for, written_value
from checker.language.syntax import SyntaxNode, say
from checker.language.types import Type
from checker.model.errors import Missing
from checker.model.terms import LANGS, Lang
from checker.model.words import Text

_Test = Callable[[Any], bool]


class CompiledRow(NamedTuple):
    """A row of a table, with the code of its value."""

    node: SyntaxNode
    value: Code


class _Entry(NamedTuple):
    """One row, or all the rows of a curve with the last key of each."""

    # Each with the position of the argument that it tests.
    tests: list[tuple[int, _Test]]
    rows: list[CompiledRow]
    points: list[float]


def _test(key: SyntaxNode, key_type: Type) -> _Test:
    if key.kind == "members":
        members = {member.text == "true" if key_type.kind == "flag" else member.text for member in key.args}
        return members.__contains__
    if key.kind == "up_to":
        bound = key.args[0].quantity
        return lambda value: at_most(value, bound)
    point = key.quantity
    return lambda value: equal(value, point)


class TableLookup:
    """A compiled table, which is called like the code of a function."""

    def __init__(self, definition: Definition, names: Names) -> None:
        self._definition = definition
        self._names = names
        compiler = Compiler(names, definition.parameters)
        types = list(definition.parameters.values())
        entries: dict[object, _Entry] = {}
        for node in definition.declaration.logic:
            *keys, value = node.args
            on_curve = definition.interpolated and bool(keys) and keys[-1].kind == "number"
            points = [keys.pop().quantity] if on_curve else []
            tests = [(index, _test(key, types[index])) for index, key in enumerate(keys) if key.kind != "any"]
            entry = entries.setdefault(curve_of(node) if on_curve else node.at, _Entry(tests, [], []))
            entry.rows.append(CompiledRow(node, compiler.compile(value)))
            entry.points.extend(points)
        self._entries = list(entries.values())

    def rows_for(self, arguments: Arguments) -> tuple[list[CompiledRow], float]:
        """The row that answers, or two rows and how far the key lies from the first to the second."""
        for tests, rows, points in self._entries:
            for index, test in tests:
                if not test(arguments[index]):
                    break
            else:
                return _on_curve(rows, points, arguments[-1]) if points else (rows, 0.0)
        raise Missing(Text(*(self._no_row(arguments, lang) for lang in LANGS)))

    def _no_row(self, arguments: Arguments, lang: Lang) -> str:
        table, writer = self._definition, writer_for("text", lang)
        parameters = table.parameters
        title = own_title(table, lang) or written_name(table.name, self._names, writer)
        keys = []
        for (name, kind), value in zip(parameters.items(), arguments, strict=True):
            key = symbols_of(self._names, lang).of_parameter(name, parameters).by(writer)
            keys.append(f"{key} = {written_value(value, kind, writer)}")
        return say("no_row", table=title, keys="; ".join(keys)).text(lang)

    def __call__(self, facts: Any, arguments: Arguments) -> Any:
        rows, share = self.rows_for(arguments)
        first = rows[0].value(facts, arguments)
        if len(rows) == 1:
            return first
        value = first * (1 - share) + rows[1].value(facts, arguments) * share
        if math.isnan(value):
            raise undefined()
        return value


def _on_curve(rows: list[CompiledRow], points: list[float], key: float) -> tuple[list[CompiledRow], float]:
    above = min(bisect_left(points, key), len(points) - 1)
    if equal(key, points[above]) or above == 0 or key > points[above]:
        return [rows[above]], 0.0
    if equal(key, points[above - 1]):
        return [rows[above - 1]], 0.0
    return rows[above - 1 : above + 1], (key - points[above - 1]) / (points[above] - points[above - 1])


def code_of(definition: Definition, names: Names) -> Code:
    """The code of a let, a function or a table, compiled on first use."""
    if definition.code is None:
        if definition.kind == "table":
            definition.code = TableLookup(definition, names)
        else:
            definition.code = Compiler(names, definition.parameters).compile(definition.body)
    return definition.code
