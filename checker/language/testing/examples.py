"""Runs the examples written in a book, and finds the rules that lack them."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from checker.language.arithmetic import at_most
from checker.language.book import Book
from checker.language.checking.names import Definition, Names
from checker.language.checking.validation import stands_for_value
from checker.language.evaluation.facts import Facts
from checker.language.judging.rule import Rule
from checker.language.notation import unit_size, value_words
from checker.language.parsing.declarations import Example
from checker.language.syntax import SyntaxNode, say
from checker.language.types import ANY, Type, quantity_in
from checker.language.vocabulary import Value
from checker.model.errors import Missing, Position, Problem
from checker.model.number_format import with_decimal_mark
from checker.model.units import typeset_unit
from checker.model.words import Text, Words

_DIGITS_SHOWN = 6


class ExampleOutcome(NamedTuple):
    """What one example expected, and what it gave."""

    # The rule, let or table that the example belongs to, and which of those it is.
    name: str
    kind: str
    position: Position
    expected: Words
    got: Words
    passed: bool

    @property
    def problem(self) -> Problem:
        """The error to show if it did not pass."""
        message = say("example_differs", name=self.name, expected=self.expected, got=self.got)
        return Problem(message, self.position)


class MissingExample(NamedTuple):
    """A rule that has no example with this status."""

    rule: str
    status: str
    position: Position

    @property
    def problem(self) -> Problem:
        """The error that asks for the example."""
        return Problem(say("lacks_example", name=self.rule, status=self.status), self.position)


def _literal(node: SyntaxNode, wanted: Type) -> Value:
    if node.kind == "number":
        return node.quantity
    if wanted.kind == "flag":
        return node.text == "true"
    return math.inf if node.text == "infinity" and wanted.kind != "choice" else node.text


def values_of(example: Example, owner: Rule | Definition, names: Names) -> dict[str, Value]:
    """What an example sets, by name, in kN, m and s."""
    parameters = owner.parameters if isinstance(owner, Definition) else {}
    values = {}
    for setting in example.settings:
        wanted = parameters.get(setting.text) or names.value_type(setting.text) or ANY
        values[setting.text] = _literal(setting.args[0], wanted)
    return values


class ExampleRun:
    """An example, ready to be run on its declaration or on a changed copy of it."""

    def __init__(self, example: Example, owner: Rule | Definition, names: Names) -> None:
        self.example = example
        self.owner = owner
        self.values = values_of(example, owner, names)
        parameters = owner.parameters if isinstance(owner, Definition) else {}
        own = {name for name, kind in parameters.items() if not stands_for_value(name, kind, names)}
        self._facts = {name: value for name, value in self.values.items() if name not in own}

    def result(self, owner: Rule | Definition, names: Names) -> Value | Missing:
        """The status or the value that `owner` gives on the example, or why it has none."""
        facts = Facts(names, "", self._facts)
        if isinstance(owner, Rule):
            finding = owner.judge(facts)
            if finding and finding.status == "unchecked":
                return Missing(finding.reason or Text())
            return finding.status if finding else "n/a"
        try:
            arguments = [
                self.values[name] if name in self.values else facts[name] for name in owner.parameters
            ]
            value: Value = facts.call(owner.name, *arguments)
        except Missing as missing:
            return missing
        return value

    def accepts(self, result: Value | Missing) -> bool:
        """Whether the result is the expected one. A number matches to half a unit of its last digit."""
        expected = self.example.expected
        if isinstance(result, Missing) or expected.text == "unchecked":
            return isinstance(result, Missing) and expected.text == "unchecked"
        if isinstance(self.owner, Rule):
            return result == expected.text
        if expected.kind != "number":
            return result == _literal(expected, self.owner.type)
        last_digit = float(Decimal(1).scaleb(int(Decimal(expected.text).as_tuple().exponent)))
        tolerance = last_digit / 2 * unit_size(self._written_type(self.owner))
        return at_most(abs(float(result) - expected.quantity), tolerance)

    def _written_type(self, owner: Definition) -> Type:
        """A bare 0 takes its unit from the let."""
        expected = self.example.expected
        has_unit = expected.kind == "number" and (expected.unit or expected.quantity)
        return quantity_in(expected.unit) if has_unit else owner.type

    def outcome(self, names: Names) -> ExampleOutcome:
        """Runs the example on its own declaration."""
        owner = self.owner
        expected = self.example.expected
        result = self.result(owner, names)
        got: Words
        if isinstance(result, Missing):
            got = say("with_reason", outcome="unchecked", reason=result.reason)
        elif isinstance(owner, Rule):
            got = Text(str(result))
        elif isinstance(result, bool):
            got = Text(str(result).lower())
        else:
            got = value_words(result, self._written_type(owner), _DIGITS_SHOWN)
        written = f"{expected.text} {typeset_unit(expected.unit)}".strip()
        wanted = Text(written, with_decimal_mark(written, "pt"))
        return ExampleOutcome(
            owner.name, owner.kind, self.example.position, wanted, got, self.accepts(result)
        )


def example_runs(book: Book) -> Iterator[ExampleRun]:
    """Every example of the book, ready to run."""
    owners: list[Rule | Definition] = [*book.definitions.values(), *book.rules]
    for owner in owners:
        for example in owner.examples:
            yield ExampleRun(example, owner, book.names)


def run_examples(book: Book, pack: str | None = None) -> list[ExampleOutcome]:
    """Every example of the book, inherited ones included, or only those that the pack of that id wrote."""
    return [run.outcome(book.names) for run in example_runs(book) if pack in (None, run.example.pack)]


def _statuses_lacking(rule: Rule) -> list[str]:
    kinds = {line.kind for line in rule.declaration.logic}
    shown = {example.expected.text for example in rule.examples}
    wanted = ["pass", "fail" if "require" in kinds else "warn"]
    if not rule.demand_lines:
        wanted = ["unchecked" if "unchecked" in kinds else "n/a"]
    # `require COND or unknown ".."` screens for what is out of scope: it goes unchecked instead of failing.
    screens = any(node.kind == "unknown" for line in rule.demand_lines for node in line.args[0].walk())
    if screens and "unchecked" in shown:
        wanted = ["pass"]
    return [status for status in wanted if status not in shown]


def missing_examples(book: Book, pack: str | None = None) -> list[MissingExample]:
    """The passing and failing examples that rules lack; with `pack`, only the rules that it answers for."""
    gaps = []
    for rule in book.rules:
        authors = {rule.pack, *(example.pack for example in rule.examples)}
        if pack is None or pack in authors:
            gaps += [MissingExample(rule.id, status, rule.position) for status in _statuses_lacking(rule)]
    return gaps
