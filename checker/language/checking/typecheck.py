"""Checks the names, members and dimensions in a formula, and finds its type."""

import math
from collections.abc import Sequence

from checker.language import limits
from checker.language.arithmetic import BUILT_IN, OPERATIONS
from checker.language.checking.names import Names, Parameters, constant_type
from checker.language.suggestions import by_symbol, suggested, with_unit
from checker.language.syntax import COMPARISONS, MEMBERSHIPS, RuleFile, Suggestion, SyntaxNode
from checker.language.types import ANY, FLAG, NUMBER, PURE, ZERO, Type, combined_dimension, quantity_in
from checker.model.errors import InputError, Missing, Problem
from checker.model.units import SIMPLE_UNITS
from checker.model.words import Message


def _constant(node: SyntaxNode) -> float:
    """The value of a formula made of numbers alone; NaN for any other."""
    if node.kind == "number":
        return node.quantity
    if node.kind == "negate":
        return -_constant(node.args[0])
    if node.kind not in OPERATIONS:
        return math.nan
    try:
        return OPERATIONS[node.kind](*map(_constant, node.args))
    except Missing:
        return math.nan


class TypeChecker:
    """Finds the types of one declaration's formulas, and adds what is wrong to `problems`."""

    def __init__(self, names: Names, parameters: Parameters, file: RuleFile, problems: list[Problem]) -> None:
        self.names = names
        self.parameters = parameters
        self.file = file
        self.problems = problems

    def report(self, node: SyntaxNode, key: str, /, **arguments: object) -> Type:
        """Notes a problem at the node, and returns ANY so that it causes no further ones."""
        self.problems.append(self.file.problem(node.at, key, **arguments))
        if len(self.problems) >= limits.PROBLEMS:
            raise InputError(self.problems)
        return ANY

    def expect(self, node: SyntaxNode, wanted: Type, name: str = "") -> None:
        """Reports the formula unless it has the wanted type. `name` is what it gives a value to."""
        found = self.type_of(node)
        if found is not wanted and not wanted.accepts(found):
            hint = with_unit(node, wanted.unit, self.names.facts.get(name))
            self.report(node, "wrong_type", wanted=wanted.described(), found=found.described(), hint=hint)

    def expect_member(self, node: SyntaxNode, choice: Type) -> None:
        """Reports the word unless it is a member of the choice."""
        if choice.kind not in ("choice", "flag", "any"):
            self.report(node, "not_a_quantity", name=node.text, wanted=choice.described())
        elif choice.kind != "any" and node.text not in choice.members:
            hint = suggested(node.text, choice.members, "member")
            self.report(node, "unknown_member", name=node.text, hint=hint, members=choice.members)

    def common(self, node: SyntaxNode, left: Type, right: Type, sides: Sequence[SyntaxNode] = ()) -> Type:
        """The type of two values that are added, compared or chosen between. `sides` are their formulas."""
        if left is right:
            return left
        if not (left.accepts(right) or right.accepts(left)):
            hint = self._mend(sides, left, right) if sides else ""
            return self.report(node, "mismatch", left=left.described(), right=right.described(), hint=hint)
        if left.kind == "choice":
            return left if left.accepts(right) else right
        vague = left.kind in ("any", "zero") or (left.unit is None and right.kind == "quantity")
        return right if vague and right.kind != "any" else left

    def _mend(self, sides: Sequence[SyntaxNode], left: Type, right: Type) -> Message | str:
        """The unit that one side lacks, or the fact whose symbol it is and that was read as a unit."""
        facts = self.names.facts
        for side, other, wanted in ((sides[1], sides[0], left), (sides[0], sides[1], right)):
            if hint := with_unit(side, wanted.shown_in, facts.get(other.text)):
                return hint
            if side.kind == "name" and (meant := by_symbol(facts.values()).get(side.text)):
                return Suggestion(side.text, meant, at=side.at) if side.text not in self.names else ""
        return ""

    def type_of(self, node: SyntaxNode) -> Type:
        """The type of a formula, with every fault in it reported."""
        kind, args = node.kind, node.args
        if kind == "name":
            return self._name(node)
        if kind == "number":
            if not math.isfinite(value := node.quantity):
                return self.report(node, "huge_number")
            if node.unit:
                return quantity_in(node.unit)
            return NUMBER if value else ZERO
        if kind in ("*", "/"):
            return self._product(kind, self._quantity(args[0]), self._quantity(args[1]))
        if kind in ("+", "-"):
            return self.common(node, self._quantity(args[0]), self._quantity(args[1]), args)
        if kind in COMPARISONS:
            if not self._compares_choice(node):
                self.common(node, self._quantity(args[0]), self._quantity(args[1]), args)
        elif kind in MEMBERSHIPS:
            self._membership(node)
        elif kind in ("and", "or", "not"):
            for arg in args:
                self.expect(arg, FLAG)
        elif kind == "given":
            if len(args) > 1 or args[0].kind not in ("name", "call"):
                self.report(node, "given_needs_name")
            self.type_of(args[0])
        elif kind not in ("true", "false"):
            return self._other_value(node)
        return FLAG

    def _compares_choice(self, node: SyntaxNode) -> bool:
        """Reports `kind == solid`, with the `is` that it needs, and says whether it did."""
        subject, member = node.args
        choice = self.names.value_type(subject.text) if subject.kind == "name" else None
        if (
            node.kind not in ("==", "!=")
            or choice is None
            or choice.kind != "choice"
            or member.kind != "name"
        ):
            return False
        hint = Suggestion(node.kind, "is" if node.kind == "==" else "is not")
        self.report(node, "choice_needs_is", name=subject.text, hint=hint)
        return True

    def _other_value(self, node: SyntaxNode) -> Type:
        match node.kind:
            case "call":
                return self._built_in(node) if node.text in BUILT_IN else self._call(node)
            case "if":
                self.expect(node.args[0], FLAG)
                return self.common(
                    node, self.type_of(node.args[1]), self.type_of(node.args[2]), node.args[1:]
                )
            case "^":
                return self._power(node)
            case "negate":
                return self._quantity(node.args[0])
            case "bare_unit":
                return quantity_in(node.unit)
        return ANY

    def _quantity(self, node: SyntaxNode) -> Type:
        found = self.type_of(node)
        if found.kind in ("flag", "choice"):
            return self.report(node, "needs_quantity", found=found.described())
        return found

    def _name(self, node: SyntaxNode) -> Type:
        name = node.text
        if found := self.parameters.get(name) or self.names.value_type(name):
            return found
        if name in self.names.definitions:
            wanted = list(self.names.definitions[name].parameters)
            return self.report(node, "argument_count", name=name, parameters=wanted, count=0)
        return constant_type(name) or self.unknown(node)

    def unknown(self, node: SyntaxNode) -> Type:
        """Reports a name that stands for nothing, with the nearest that does."""
        known = (*self.parameters, *self.names.facts, *self.names.definitions, *BUILT_IN, *SIMPLE_UNITS)
        titles = {each.title.pt: name for name, each in self.names.definitions.items() if each.title.pt}
        others = titles | by_symbol(self.names.facts.values())
        hint = suggested(node.text, {*known, "given", "true", "false"}, "fact", "word", "unit", others=others)
        return self.report(node, "unknown_name", name=node.text, hint=hint)

    def _membership(self, node: SyntaxNode) -> None:
        subject, *members = node.args
        choice = self.type_of(subject)
        if choice.kind in ("choice", "any"):
            for member in members:
                self.expect_member(member, choice)
        else:
            self.report(subject, "has_no_members", name=subject.text, found=choice.described())

    def _product(self, operator: str, left: Type, right: Type) -> Type:
        if "any" in (left.kind, right.kind):
            return ANY
        if left.kind == "zero" or (right.kind == "zero" and operator == "*"):
            return ZERO
        if right.dimension == PURE:
            return right if left == NUMBER and operator == "*" and right.unit else left
        if left.dimension == PURE and operator == "*":
            return right
        return Type(
            "quantity", combined_dimension(left.dimension, right.dimension, 1 if operator == "*" else -1)
        )

    def _power(self, node: SyntaxNode) -> Type:
        base = self._quantity(node.args[0])
        self.expect(node.args[1], NUMBER)
        if base.dimension == PURE:
            return ANY if base.kind == "any" else NUMBER
        exponent = _constant(node.args[1])
        dimension = combined_dimension(PURE, base.dimension, exponent)
        if not all(map(math.isfinite, dimension)):
            return self.report(node, "variable_exponent", found=base.described())
        return Type("quantity", dimension)

    def _built_in(self, node: SyntaxNode) -> Type:
        name, args = node.text, node.args
        if name in ("min", "max"):
            if len(args) < 2:
                return self.report(node, "needs_two", name=name)
            result = self._quantity(args[0])
            for arg in args[1:]:
                result = self.common(arg, result, self._quantity(arg), (args[0], arg))
            return result
        if len(args) != 1:
            return self.report(node, "argument_count", name=name, parameters=["x"], count=len(args))
        if name not in ("abs", "sqrt"):
            self.expect(args[0], NUMBER)
            return NUMBER
        found = self._quantity(args[0])
        if name == "abs" or found.kind != "quantity":
            return found
        return Type("quantity", combined_dimension(PURE, found.dimension, 0.5))

    def _call(self, node: SyntaxNode) -> Type:
        callee = self.names.definitions.get(node.text)
        if node.text not in self.names and node.text not in self.parameters:
            return self.unknown(node)
        if callee is None or not callee.parameters or node.text in self.parameters:
            return self.report(node, "not_a_function", name=node.text)
        if len(node.args) != len(callee.parameters):
            wanted = list(callee.parameters)
            self.report(node, "argument_count", name=node.text, parameters=wanted, count=len(node.args))
            return callee.type
        for arg, parameter in zip(node.args, callee.parameters.values(), strict=True):
            free = arg.kind == "name" and arg.text not in self.names and arg.text not in self.parameters
            if free and parameter.kind == "choice" and not constant_type(arg.text):
                self.expect_member(arg._replace(kind="member"), parameter)
            else:
                self.expect(arg, parameter)
        return callee.type
