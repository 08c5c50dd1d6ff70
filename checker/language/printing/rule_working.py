"""A finding's working: its governing condition, with numbers that show the outcome."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from checker.language.arithmetic import equal
from checker.language.checking.names import Code, Names
from checker.language.evaluation.compiler import Arguments, Compiler, choosing
from checker.language.evaluation.facts import Facts
from checker.language.notation import PlainWriter, figure, unit_size, writer_for
from checker.language.printing.logic import OPPOSITE, Statement, sentence_of, written_out
from checker.language.printing.printer import DIGITS, Formula
from checker.language.printing.statements import statement_words, statements_of
from checker.language.printing.working_steps import steps_of
from checker.language.syntax import COMPARISONS, SyntaxNode, say
from checker.model.errors import Missing
from checker.model.number_format import number
from checker.model.terms import Lang
from checker.model.units import typeset_unit
from checker.model.working import Notation, Step

_MOST_DIGITS = 12
# Under this utilisation, rounding the operands does not make a met limit read as broken.
_CLOSE = 0.95


class _AsRead(Compiler):
    """Evaluates what a reader sees: each value rounded to as many digits as the argument says."""

    def __init__(self, formula: Formula) -> None:
        super().__init__(formula.names)
        self.formula = formula
        self.exact = Compiler(formula.names)

    def compile(self, node: SyntaxNode) -> Code:
        if node.kind == "if":
            test = self.exact.compile(node.args[0])
            then, otherwise = map(self.compile, node.args[1:])
            return choosing(test, then, otherwise)
        if not self.formula.is_variable(node):
            return super().compile(node)
        code = self.exact.compile(node)
        value_type = self.formula.checker.type_of(node)
        size = unit_size(value_type)

        def rounded(facts: Any, arguments: Arguments) -> float:
            (digits,) = arguments
            value: float = code(facts, ()) / size
            if math.isfinite(value):
                value = float(number(value, "en", digits))
            return value * size

        return rounded if value_type.kind == "quantity" else code


class Condition(Formula):
    """The part of a `require` or `advise` that a finding shows."""

    @cached_property
    def display(self) -> tuple[str, float]:
        """The unit of a comparison's value and limit, and its size."""
        left, right = map(self.checker.type_of, self.node.args)
        sides = self.checker.common(self.node, left, right)
        unit = sides.unit_label if sides.shown_in is None else sides.shown_in
        return unit, unit_size(sides)

    @cached_property
    def _as_read(self) -> Code:
        return _AsRead(self).compile(self.node)

    @cached_property
    def is_plain(self) -> bool:
        """Whether it compares two single values, whose order no rounding can reverse."""
        return all(side.kind == "number" or self.is_variable(side) for side in self.node.args)

    def digits(self, facts: Facts, holds: bool) -> int:
        """The fewest digits with which the printed comparison is as true, or as false, as the exact one."""
        # Equal sides meet a ≤ or a ≥, so they need not be told apart.
        may_tie = holds and self.node.kind in ("<=", ">=")
        for digits in range(DIGITS, _MOST_DIGITS):
            try:
                reads_true = bool(self._as_read(facts, (digits,))) == holds
                if reads_true and (may_tie or self._sides_differ(facts, digits)):
                    return digits
            except Missing:
                continue
        return _MOST_DIGITS

    def _sides_differ(self, facts: Facts, digits: int) -> bool:
        _, size = self.display
        left, right = (self.part(side).code(facts, ()) / size for side in self.node.args)
        return equal(left, right) or number(left, "en", digits) != number(right, "en", digits)

    def relation(self, facts: Facts, holds: bool, notation: Notation, lang: Lang) -> str:
        """A comparison as it truly stands. Where it is broken, each side is worked through to its value."""
        digits = self.digits(facts, holds)
        if holds:
            return self.template("numbers", notation, lang)(facts, (), digits)
        writer = writer_for(notation, lang)
        left, right = (self._worked(side, facts, notation, lang, digits) for side in self.node.args)
        if len(left) > 1:
            in_symbols = self.part(self.node.args[0]).template("taken", notation, lang)(facts, (), digits)
            left = list(dict.fromkeys((in_symbols, *left)))
        sign = writer.sign(OPPOSITE[self.node.kind])
        return writer.row(*_equated(left, writer), sign, *_equated(right, writer))

    def _worked(
        self, side: SyntaxNode, facts: Facts, notation: Notation, lang: Lang, digits: int
    ) -> list[str]:
        """The side in numbers and then, unless it is a single value, its result."""
        while side.kind == "if":
            side = side.args[1 if self.part(side.args[0]).code(facts, ()) else 2]
        part = self.part(side)
        numbers = part.template("numbers", notation, lang)(facts, (), digits)
        if side.kind == "number" or self.is_variable(side):
            return [numbers]
        unit, size = self.display
        amount = figure(part.code(facts, ()) / size, lang, digits)
        result = writer_for(notation, lang).quantity(amount, typeset_unit(unit))
        return list(dict.fromkeys((numbers, result)))


def _equated(forms: list[str], writer: PlainWriter) -> list[str]:
    return [part for form in forms for part in (writer.sign("=="), form)][1:]


@lru_cache(maxsize=1024)
def _comparison(node: SyntaxNode, names: Names) -> Condition:
    return Condition(node, names)


class FindingWorking:
    """The `Working` of one finding. It holds the facts, and prints only when asked."""

    __slots__ = ("_condition", "_facts", "_holds", "_is_close")

    def __init__(self, condition: Condition, facts: Facts, holds: bool, utilisation: float) -> None:
        self._condition = condition
        self._facts = facts
        self._holds = holds
        self._is_close = utilisation > _CLOSE

    def _is_plainly_met(self) -> bool:
        """Most findings pass a ≤ or ≥ with room to spare, and JSON prints them all: those skip the search."""
        condition = self._condition
        return (
            self._holds and condition.node.kind in ("<=", ">=") and (not self._is_close or condition.is_plain)
        )

    def formula(self, notation: Notation, lang: Lang) -> str:
        """What the rule asks, in symbols or as a sentence, with each `if` decided."""
        return self._condition.template("taken", notation, lang)(self._facts, (), DIGITS)

    def substituted(self, notation: Notation, lang: Lang) -> str:
        """What is true of these facts: each comparison with its numbers, and each flag as a sentence."""
        condition = self._condition
        if self._is_plainly_met():
            return condition.template("numbers", notation, lang)(self._facts, (), DIGITS)
        writer = writer_for(notation, lang)
        node = written_out(condition.node, condition.names, {}, lang)
        said = [self._said(each, notation, lang) for each in statements_of(condition, node, self._facts, ())]
        return writer.joined(said) if said else writer.label(say("word_always").text(lang))

    def _said(self, statement: Statement, notation: Notation, lang: Lang) -> str:
        facts, condition = self._facts, self._condition
        if relation := self._relation(statement, notation, lang):
            return relation
        sentence = statement_words(statement, condition, facts, (), notation, lang)
        flag = condition.names.definitions.get(statement.node.text) if statement.node.kind == "name" else None
        if flag is None or facts.supplier(flag.name) is not None:
            return sentence
        inner = statements_of(condition, flag.body, facts, ())
        figures = list(filter(None, (self._relation(each, notation, lang) for each in inner)))
        writer = writer_for(notation, lang)
        return writer.annotated(sentence, writer.joined(figures)) if figures else sentence

    def _relation(self, statement: Statement, notation: Notation, lang: Lang) -> str:
        """A comparison with its numbers; empty for a statement that reads as a sentence."""
        node, holds = statement
        if node.kind not in COMPARISONS or sentence_of(node, holds, self._condition.names, {}, lang):
            return ""
        return _comparison(node, self._condition.names).relation(self._facts, holds, notation, lang)

    def steps(self, notation: Notation, lang: Lang) -> Sequence[Step]:
        """The values that the condition used, each after those that it rests on."""
        condition, facts = self._condition, self._facts
        digits = DIGITS
        if condition.node.kind in COMPARISONS and not self._is_plainly_met():
            digits = condition.digits(facts, self._holds)
        steps = steps_of(condition, facts, notation, lang, digits)
        return facts.origin.traced(steps, facts, notation, lang, digits) if facts.origin else steps
