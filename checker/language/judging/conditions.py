"""Evaluates a rule's condition so as to say which comparison governs, and by how much."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from checker.language.arithmetic import RELATIONS
from checker.language.checking.names import Names
from checker.language.evaluation.compiler import Compiler
from checker.language.evaluation.facts import Facts
from checker.language.printing.rule_working import Condition
from checker.language.syntax import COMPARISONS, SyntaxNode
from checker.model.errors import Missing
from checker.model.words import Words

# Ranks below every real utilisation.
NO_UTILISATION = -1.0


@dataclass(slots=True)
class Measurement:
    """How a condition came out on one set of facts."""

    holds: bool
    utilisation: float
    # The part of the condition that the finding prints.
    shown: Condition
    # The comparison that governs, if there is one, and its two sides in kN, m and s.
    comparison: Condition | None = None
    value: float = 0.0
    limit: float = 0.0


Measure = Callable[[Facts], Measurement]


class Undecided(Missing):
    """Raised for `A or B` when A fails and B has no value. The unchecked finding still shows how A failed."""

    def __init__(self, reason: Words, failure: Measurement) -> None:
        super().__init__(reason)
        self.failure = failure


def _utilisation(demand: float, capacity: float, holds: bool) -> float:
    if capacity <= 0:
        return 0.0 if holds or demand == capacity == 0 else math.inf
    ratio = demand / capacity
    if ratio > 0:
        return ratio
    # An infinite demand on an infinite capacity uses all of it.
    return 1.0 if math.isnan(ratio) else 0.0


def _comparison(shown: Condition, compiler: Compiler) -> Measure:
    left, right = map(compiler.compile, shown.node.args)
    sign = shown.node.kind
    relation = RELATIONS[sign]

    def measure(facts: Facts) -> Measurement:
        value = left(facts, ())
        limit = right(facts, ())
        holds = relation(value, limit)
        if sign in ("<=", "<"):
            utilisation = _utilisation(value, limit, holds)
        elif sign in (">=", ">"):
            utilisation = _utilisation(limit, value, holds)
        else:
            utilisation = NO_UTILISATION
        return Measurement(holds, utilisation, shown, shown, value, limit)

    return measure


def _both(left: Measure, right: Measure) -> Measure:
    """`A and B`: a side that fails governs, and among equals the one with the higher utilisation."""

    def measure(facts: Facts) -> Measurement:
        first = left(facts)
        try:
            second = right(facts)
        except Missing:
            if first.holds:
                raise
            return first
        if first.holds != second.holds:
            return second if first.holds else first
        return second if second.utilisation > first.utilisation else first

    return measure


def _either(shown: Condition, left: Measure, right: Measure) -> Measure:
    """`A or B`: the first side that holds governs."""

    def measure(facts: Facts) -> Measurement:
        first = left(facts)
        if first.holds:
            return first
        try:
            second = right(facts)
        except Missing as missing:
            raise Undecided(missing.reason, first) from None
        if second.holds:
            return second
        # Every way failed, so all are shown, and the figures are those of the nearest miss.
        nearest = min(first, second, key=lambda miss: (miss.utilisation == NO_UTILISATION, miss.utilisation))
        return replace(nearest, shown=shown)

    return measure


def measure_of(node: SyntaxNode, names: Names) -> Measure:
    """The function that measures this condition on a set of facts, or raises Missing."""
    shown = Condition(node, names)
    compiler = Compiler(names)
    if node.kind in COMPARISONS:
        return _comparison(shown, compiler)
    if node.kind in ("and", "or"):
        left, right = (measure_of(arg, names) for arg in node.args)
        return _both(left, right) if node.kind == "and" else _either(shown, left, right)
    if node.kind == "if":
        test = compiler.compile(node.args[0])
        then, otherwise = (measure_of(arg, names) for arg in node.args[1:])
        return lambda facts: then(facts) if test(facts, ()) else otherwise(facts)
    code = compiler.compile(node)
    return lambda facts: Measurement(bool(code(facts, ())), NO_UTILISATION, shown)
