"""The lines of a calculation, and the formulas that join them.

A line holds the value that the program used. It keeps a formula only if that formula gives the same value.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.language import Facts
from checker.language.syntax import SyntaxNode
from checker.model.words import Message, Words

# Stated in the design; found by a means that its meaning names; worked out by its formula; or a pack's value.
Kind = Literal["given", "found", "worked", "named"]

# Starts the name of each line that is not a fact or a value of a pack.
PREFIX = "solver."
_TOLERANCE = 1e-6


class Term:
    """A formula over lines, with its value. Arithmetic on terms builds both."""

    node: SyntaxNode
    value: float
    lines: tuple["Line", ...]

    def __add__(self, other: "Operand") -> "Term":
        return combined("+", "", lambda a, b: a + b, self, other)

    def __radd__(self, other: float) -> "Term":
        return constant(other) + self

    def __sub__(self, other: "Operand") -> "Term":
        return combined("-", "", lambda a, b: a - b, self, other)

    def __rsub__(self, other: float) -> "Term":
        return constant(other) - self

    def __mul__(self, other: "Operand") -> "Term":
        return combined("*", "", lambda a, b: a * b, self, other)

    def __rmul__(self, other: float) -> "Term":
        return constant(other) * self

    def __truediv__(self, other: "Operand") -> "Term":
        return combined("/", "", lambda a, b: a / b if b else math.nan, self, other)

    def __rtruediv__(self, other: float) -> "Term":
        return constant(other) / self

    def __pow__(self, other: int) -> "Term":
        return combined("^", "", math.pow, self, other)

    def gives(self, value: float) -> bool:
        """Whether it comes to this value, but for rounding."""
        return agree(self.value, value)


Operand = Term | float


@dataclass(eq=False)
class Expression(Term):
    """A term that has no name of its own."""

    node: SyntaxNode
    value: float
    lines: tuple["Line", ...] = ()


@dataclass(eq=False)
class Line(Term):
    """One named value of a calculation, in kN, m and s."""

    name: str
    symbol: str
    unit: str
    value: float
    meaning: Words | None
    kind: Kind
    formula: Term | None = None
    clause: str = ""
    # Lines that it rests on, though no formula names them.
    after: tuple["Line", ...] = ()
    # Those that give a pack's value.
    facts: Facts | None = None
    printed: dict[object, object] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        # No name of a pack or a unit starts so.
        self.node = SyntaxNode("name", f"${self.symbol}")

    @property
    def lines(self) -> tuple["Line", ...]:  # type: ignore[override]
        return (self,)

    def following(self, *lines: "Line") -> "Line":
        """The same line, listed after some others."""
        return replace(self, after=(*self.after, *lines))

    def under(self, clause: str) -> "Line":
        """The same line, with the clause that it follows."""
        return replace(self, clause=clause)


PI = Expression(SyntaxNode("name", "pi"), math.pi)


def agree(first: float, second: float) -> bool:
    """Whether two values are the same, but for rounding."""
    return math.isclose(first, second, rel_tol=_TOLERANCE, abs_tol=1e-12)


def say(key: str, /, **arguments: object) -> Message:
    """The message of this key in reports/messages/working.yaml."""
    return Message(f"working.{key}", **arguments)


def constant(value: Operand) -> Term:
    """A pure number as a term."""
    if isinstance(value, Term):
        return value
    return Expression(SyntaxNode("number", f"{value:.4g}"), value)


def combined(kind: str, text: str, operation: Callable[..., float], *operands: Operand) -> Term:
    """The term that applies an operator or a function of the rule language."""
    terms = list(map(constant, operands))
    node = SyntaxNode(kind, text, tuple(term.node for term in terms))
    lines = dict.fromkeys(line for term in terms for line in term.lines)
    return Expression(node, operation(*(term.value for term in terms)), tuple(lines))


def sqrt(term: Term) -> Term:
    return combined("call", "sqrt", lambda value: math.sqrt(value) if value >= 0 else math.nan, term)


def largest(*terms: Operand) -> Term:
    distinct = list(dict.fromkeys(terms))
    return combined("call", "max", max, *distinct) if len(distinct) > 1 else constant(terms[0])


def least(*terms: Operand) -> Term:
    distinct = list(dict.fromkeys(terms))
    return combined("call", "min", min, *distinct) if len(distinct) > 1 else constant(terms[0])


def total(terms: Iterable[Term]) -> Term:
    first, *others = list(terms) or [constant(0)]
    return sum(others, first)


def given(symbol: str, unit: str, value: float, meaning: Words) -> Line:
    """A value that the design states."""
    return Line(PREFIX + symbol, symbol, unit, value, meaning, "given")


def found(symbol: str, unit: str, value: float, meaning: Words) -> Line:
    """A value that no short formula gives. Its meaning says where it comes from."""
    return Line(PREFIX + symbol, symbol, unit, value, meaning, "found")


def worked(symbol: str, unit: str, formula: Term, meaning: Words, used: float | None = None) -> Line:
    """A value with its formula. `used` is the program's own figure, wherever it keeps one."""
    if used is not None and not formula.gives(used):
        return found(symbol, unit, used, say("no_formula", what=meaning))
    value = formula.value if used is None else used
    if not formula.lines:
        return found(symbol, unit, value, meaning)
    return Line(PREFIX + symbol, symbol, unit, value, meaning, "worked", formula)


def with_rest(formula: Term, used: float, symbol: str, unit: str, meaning: Words) -> Term:
    """A formula, and then whatever else the program's figure holds, for the reason that `meaning` gives."""
    if formula.gives(used):
        return formula
    rest = found(symbol, unit, abs(used - formula.value), meaning)
    return formula + rest if used > formula.value else formula - rest
