"""Turns a checked formula into closures over plain floats. No text of a pack ever becomes Python source."""

from collections.abc import Callable, Iterable
from typing import Any

from checker.language.checking.names import Code, Names, constant_value
from checker.language.evaluation.arithmetic import (
    FUNCTIONS,
    RELATIONS,
    divide,
    equal,
    infinite,
    power,
    undefined,
)
from checker.language.syntax import MEMBERSHIPS, Node
from checker.model.errors import Missing
from checker.model.units import unit
from checker.model.words import Text

Arguments = tuple[Any, ...]


def _constant(value: object) -> Code:
    return lambda f, a: value


# Calls are most of a rule's time, so the commonest operations and operands are spelt out.
# `r - r == 0` holds exactly when r is finite.
def _add(left: Code, right: Code) -> Code:
    return lambda f, a: r if (r := (x := left(f, a)) + (y := right(f, a))) - r == 0 else infinite(r, x, y)


def _subtract(left: Code, right: Code) -> Code:
    return lambda f, a: r if (r := (x := left(f, a)) - (y := right(f, a))) - r == 0 else infinite(r, x, y)


def _multiply(left: Code, right: Code) -> Code:
    return lambda f, a: r if (r := (x := left(f, a)) * (y := right(f, a))) - r == 0 else infinite(r, x, y)


def _scale(x: float, right: Code) -> Code:
    return lambda f, a: r if (r := x * (y := right(f, a))) - r == 0 else infinite(r, x, y)


def _scale_name(x: float, name: str) -> Code:
    return lambda f, a: r if (r := x * (y := f[name])) - r == 0 else infinite(r, x, y)


def _name_against(name: str, sign: str, limit: Code) -> Code:
    if sign == "<=":
        return lambda f, a: True if (x := f[name]) <= (y := limit(f, a)) else equal(x, y)
    return lambda f, a: True if (x := f[name]) >= (y := limit(f, a)) else equal(x, y)


def _bounded(bound: float, other: Code, least: bool) -> Code:
    """min or max with a constant. A NaN fails the test and so stays, to be caught further on."""
    if least:
        return lambda f, a: bound if (x := other(f, a)) > bound else x
    return lambda f, a: bound if (x := other(f, a)) < bound else x


def _applying(operation: Callable[[float, float], object]) -> Callable[[Code, Code], Code]:
    return lambda left, right: lambda f, a: operation(left(f, a), right(f, a))


_BINARY: dict[str, Callable[[Code, Code], Code]] = {
    **{sign: _applying(operation) for sign, operation in {**RELATIONS, "/": divide, "^": power}.items()},
    "+": _add,
    "-": _subtract,
    "*": _multiply,
    "and": lambda left, right: lambda f, a: left(f, a) and right(f, a),
    "or": lambda left, right: lambda f, a: left(f, a) or right(f, a),
}


def _extreme(operands: list[Code], least: bool) -> Code:
    """Python's own min and max can drop a NaN, depending on where it stands."""
    if len(operands) == 1:
        return operands[0]
    half = len(operands) // 2
    left, right = _extreme(operands[:half], least), _extreme(operands[half:], least)

    def extreme(f: Any, a: Arguments) -> Any:
        x, y = left(f, a), right(f, a)
        if x <= y:
            return x if least else y
        if x > y:
            return y if least else x
        raise undefined()

    return extreme


def _given(operand: Code) -> Code:
    def given(f: Any, a: Arguments) -> bool:
        try:
            operand(f, a)
        except Missing:
            return False
        return True

    return given


def _unknown(reason: Text) -> Code:
    def unknown(f: Any, a: Arguments) -> None:
        raise Missing(reason)

    return unknown


class Compiler:
    """Other definitions are found through the facts at run time, so replacing one recompiles no other."""

    # False in a subclass that must see every name that is read.
    inlines = True

    def __init__(self, names: Names, parameters: Iterable[str] = ()) -> None:
        self.names = names
        self.positions = {name: index for index, name in enumerate(parameters)}

    def compile(self, node: Node) -> Code:
        kind, args = node.kind, node.args
        if kind == "name":
            return self.name(node)
        if kind == "number":
            return _constant(node.quantity)
        if kind == "*" and args[0].kind == "number":
            factor, name = args[0].quantity, self.plain_name(args[1])
            return _scale_name(factor, name) if name else _scale(factor, self.compile(args[1]))
        if kind in ("<=", ">=") and (name := self.plain_name(args[0])):
            return _name_against(name, kind, self.compile(args[1]))
        if kind in _BINARY:
            return _BINARY[kind](self.compile(args[0]), self.compile(args[1]))
        if kind in MEMBERSHIPS:
            return self._membership(node)
        if kind == "unknown":
            return _unknown(node.words or Text())
        return self._operation(node, [self.compile(arg) for arg in args])

    def plain_name(self, node: Node) -> str | None:
        """The node's name, if its value is simply `facts[name]`."""
        is_plain = self.inlines and node.kind == "name" and node.text not in self.positions
        return node.text if is_plain and node.text in self.names else None

    def name(self, node: Node) -> Code:
        name = node.text
        if name in self.positions:
            index = self.positions[name]
            return lambda f, a: a[index]
        if name in self.names:
            return lambda f, a: f[name]
        return _constant(constant_value(name))

    def call(self, node: Node, operands: list[Code]) -> Code:
        name = node.text
        if len(operands) == 1:
            only = operands[0]
            return lambda f, a: f.call(name, only(f, a))
        return lambda f, a: f.call(name, *[operand(f, a) for operand in operands])

    def _membership(self, node: Node) -> Code:
        subject = self.name(node.args[0])
        members = frozenset(member.text for member in node.args[1:])
        if "not" in node.kind:
            return lambda f, a: subject(f, a) not in members
        if name := self.plain_name(node.args[0]):
            return lambda f, a: f[name] in members
        return lambda f, a: subject(f, a) in members

    def _operation(self, node: Node, operands: list[Code]) -> Code:
        match node.kind, operands:
            case "if", [condition, then, otherwise]:
                return lambda f, a: then(f, a) if condition(f, a) else otherwise(f, a)
            case "not", [operand]:
                return lambda f, a: not operand(f, a)
            case "negate", [operand]:
                return lambda f, a: -operand(f, a)
            case "given", [operand]:
                return _given(operand)
            case "call", [operand] if node.text in FUNCTIONS:
                function = FUNCTIONS[node.text]
                return lambda f, a: function(operand(f, a))
            case "call", [_, other] if node.text in ("min", "max") and node.args[0].kind == "number":
                return _bounded(node.args[0].quantity, other, node.text == "min")
            case "call", _ if node.text in ("min", "max"):
                return _extreme(operands, node.text == "min")
            case "call", _:
                return self.call(node, operands)
            case "bare_unit", _:
                return _constant(unit(node.unit).factor)
        return _constant(node.kind == "true")
