"""Evaluates a rule's condition so as to say which comparison governs, and by how much."""

import math
from collections.abc import Callable

from checker.language.checking.names import Names
from checker.language.evaluation.arithmetic import RELATIONS
from checker.language.evaluation.compiler import Compiler
from checker.language.evaluation.facts import Facts
from checker.language.printing.rule_working import Condition
from checker.language.syntax import COMPARISONS, Node
from checker.model.errors import Missing
from checker.model.words import Words

# Whether it holds, its utilisation (-1 if it has none), what to show, and the comparison with its two sides.
Reading = tuple[bool, float, Condition, Condition | None, float, float]
Gauge = Callable[[Facts], Reading]
NO_UTILISATION = -1.0


class Undecided(Missing):
    """In `A or B`, A failed and B has no value. The finding is unchecked, and still shows how A failed."""

    def __init__(self, reason: Words, reading: Reading) -> None:
        super().__init__(reason)
        self.reading = reading


def _utilisation(demand: float, capacity: float, holds: bool) -> float:
    if capacity > 0:
        ratio = demand / capacity
        return ratio if ratio > 0 else 0.0 if ratio == ratio else 1.0
    return 0.0 if holds or demand == capacity == 0 else math.inf


def _comparison(shown: Condition, compiler: Compiler) -> Gauge:
    node = shown.node
    left, right = map(compiler.compile, node.args)
    relation, direction = RELATIONS[node.kind], node.kind[0]

    def gauge(facts: Facts) -> Reading:
        x, y = left(facts, ()), right(facts, ())
        holds = relation(x, y)
        if direction == "<":
            return holds, _utilisation(x, y, holds), shown, shown, x, y
        return holds, _utilisation(y, x, holds) if direction == ">" else NO_UTILISATION, shown, shown, x, y

    return gauge


def _both(first: Gauge, second: Gauge) -> Gauge:
    def gauge(facts: Facts) -> Reading:
        one = first(facts)
        try:
            other = second(facts)
        except Missing:
            if one[0]:
                raise
            return one
        return other if (not other[0], other[1]) > (not one[0], one[1]) else one

    return gauge


def _either(shown: Condition, first: Gauge, second: Gauge) -> Gauge:
    def gauge(facts: Facts) -> Reading:
        one = first(facts)
        if one[0]:
            return one
        try:
            other = second(facts)
        except Missing as missing:
            raise Undecided(missing.reason, one) from None
        if other[0]:
            return other
        # Every way failed, so all are shown, and the figures are those of the nearest miss.
        nearest = min(one, other, key=lambda reading: (reading[1] == NO_UTILISATION, reading[1]))
        return False, nearest[1], shown, nearest[3], nearest[4], nearest[5]

    return gauge


def gauge_of(node: Node, names: Names) -> Gauge:
    shown, compiler = Condition(node, names), Compiler(names)
    if node.kind in COMPARISONS:
        return _comparison(shown, compiler)
    if node.kind in ("and", "or"):
        first, second = (gauge_of(arg, names) for arg in node.args)
        return _both(first, second) if node.kind == "and" else _either(shown, first, second)
    if node.kind == "if":
        test = compiler.compile(node.args[0])
        then, otherwise = (gauge_of(arg, names) for arg in node.args[1:])
        return lambda facts: then(facts) if test(facts, ()) else otherwise(facts)
    code = compiler.compile(node)
    return lambda facts: (bool(code(facts, ())), NO_UTILISATION, shown, None, 0.0, 0.0)
