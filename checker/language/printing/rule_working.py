"""A finding's working: its governing condition, with numbers that show the outcome."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from checker.language.arithmetic import equal
from checker.language.checking.names import Code
from checker.language.evaluation.compiler import Arguments, Compiler, choosing
from checker.language.evaluation.facts import Facts
from checker.language.notation import unit_size
from checker.language.printing.printer import DIGITS, Formula
from checker.language.printing.working_steps import steps_of
from checker.language.syntax import COMPARISONS, SyntaxNode
from checker.model.errors import Missing
from checker.model.number_format import number
from checker.model.terms import Lang
from checker.model.working import Notation, Step

_MOST_DIGITS = 12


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
        sides = self.checker.common(self.node, *map(self.checker.type_of, self.node.args))
        unit = sides.unit_label if sides.shown_in is None else sides.shown_in
        return unit, unit_size(sides)

    @cached_property
    def _as_read(self) -> Code:
        return _AsRead(self).compile(self.node)

    @cached_property
    def _sides(self) -> list[Code]:
        return [Compiler(self.names).compile(side) for side in self.node.args]

    def digits(self, facts: Facts, holds: bool) -> int:
        """The fewest digits with which the printed statement is as true, or as false, as the exact one."""
        for digits in range(DIGITS, _MOST_DIGITS):
            try:
                if bool(self._as_read(facts, (digits,))) == holds and self._sides_differ(facts, digits):
                    return digits
            except Missing:
                continue
        return _MOST_DIGITS

    def _sides_differ(self, facts: Facts, digits: int) -> bool:
        if self.node.kind not in COMPARISONS:
            return True
        _, size = self.display
        left, right = (side(facts, ()) / size for side in self._sides)
        return equal(left, right) or number(left, "en", digits) != number(right, "en", digits)


class FindingWorking:
    """The `Working` of one finding. It holds the facts, and prints only when asked."""

    __slots__ = ("_condition", "_facts", "_holds")

    def __init__(self, condition: Condition, facts: Facts, holds: bool) -> None:
        self._condition = condition
        self._facts = facts
        self._holds = holds

    def _digits(self) -> int:
        # Most findings pass a ≤ or ≥, and JSON prints them all: those skip the search.
        if self._holds and self._condition.node.kind in ("<=", ">="):
            return DIGITS
        return self._condition.digits(self._facts, self._holds)

    def formula(self, notation: Notation, lang: Lang) -> str:
        """The condition in symbols, with each `if` decided."""
        return self._condition.template("taken", notation, lang)(self._facts, (), DIGITS)

    def substituted(self, notation: Notation, lang: Lang) -> str:
        """The condition with its numbers."""
        return self._condition.template("numbers", notation, lang)(self._facts, (), self._digits())

    def steps(self, notation: Notation, lang: Lang) -> Sequence[Step]:
        """The values that the condition used, each after those that it rests on."""
        facts, digits = self._facts, self._digits()
        steps = steps_of(self._condition, facts, notation, lang, digits)
        return facts.origin.traced(steps, facts, notation, lang, digits) if facts.origin else steps
