"""Prints a formula in symbols or with its numbers, through a template that is built once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Literal

from checker.language.arithmetic import BUILT_IN
from checker.language.checking.names import Names, Parameters
from checker.language.checking.typecheck import TypeChecker
from checker.language.evaluation.compiler import Arguments, Compiler
from checker.language.notation import (
    PlainWriter,
    figure,
    member_label,
    unit_size,
    writer_for,
    written_value,
)
from checker.language.syntax import COMPARISONS, MEMBERSHIPS, RuleFile, SyntaxNode, is_unit, say
from checker.model.errors import Missing
from checker.model.number_format import with_decimal_mark
from checker.model.terms import Lang
from checker.model.units import typeset_unit
from checker.model.working import Notation

# `words` gives the meaning of whatever has no symbol; `taken` is in symbols, with each `if` decided.
Mode = Literal["symbols", "words", "taken", "numbers"]
# Takes the facts, the arguments and the number of significant digits.
Template = Callable[[Any, Arguments, int], str]
DIGITS = 4

# How tightly each form binds. A form is bracketed where its place needs a tighter one.
_ANY, _OR, _AND, _COMPARISON, _NOT, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(10)
# Marks a slot in a template. The parser lets no control character into a pack.
_SLOT = "\0"
_NO_FILE = RuleFile("", "")


class Formula:
    """A formula that can be printed, with the templates built for it so far."""

    def __init__(self, node: SyntaxNode, names: Names, parameters: Parameters | None = None) -> None:
        self.node = node
        self.names = names
        self.parameters = parameters or {}
        self._templates: dict[tuple[Mode, Notation, Lang], Template] = {}

    @cached_property
    def checker(self) -> TypeChecker:
        """Gives the types of its parts. Loading has already reported any fault."""
        return TypeChecker(self.names, self.parameters, _NO_FILE, [])

    def template(self, mode: Mode, notation: Notation, lang: Lang) -> Template:
        """The function that prints it for a set of facts."""
        key = (mode, notation, lang)
        if key not in self._templates:
            self._templates[key] = _Printer(self, mode, writer_for(notation, lang)).template(self.node, _ANY)
        return self._templates[key]

    def symbolic(self, notation: Notation, lang: Lang) -> str:
        """The formula in symbols."""
        return self.template("symbols", notation, lang)(None, (), DIGITS)

    def in_words(self, lang: Lang) -> str:
        """The formula as plain text, with its meaning in place of any name that has no symbol."""
        return self.template("words", "text", lang)(None, (), DIGITS)

    def is_variable(self, node: SyntaxNode) -> bool:
        """Whether a value stands in for this node when numbers are substituted."""
        if node.kind == "name":
            return node.text in self.parameters or node.text in self.names
        return node.kind == "call" and node.text not in BUILT_IN


def written_name(name: str, names: Names, writer: PlainWriter, in_words: bool = False) -> str:
    """A fact or a definition by its symbol. With none, flags and choices go by their meaning."""
    symbol = names.symbol(name)
    value_type = names.value_type(name)
    if symbol != name:
        return writer.symbol(symbol)
    kind = value_type.kind if value_type else ""
    if (in_words or kind in ("flag", "choice")) and (meaning := names.meaning(name, writer.lang)):
        return writer.label(f"“{meaning}”" if kind == "flag" else meaning)
    return writer.name(name)


def _binding(unit_label: str) -> int:
    """How tightly a number with this unit binds."""
    if "/" in unit_label or "·" in unit_label:
        return _PRODUCT
    return _QUANTITY if unit_label else _ATOM


class _Printer:
    """Builds one template: fixed text, with slots for whatever depends on the facts."""

    def __init__(self, formula: Formula, mode: Mode, writer: PlainWriter) -> None:
        self.formula = formula
        self.mode = mode
        self.writer = writer
        self.compiler = Compiler(formula.names, formula.parameters)
        self.slots: list[Template] = []

    def template(self, node: SyntaxNode, need: int) -> Template:
        """The node's template, in brackets if it binds less tightly than `need`."""
        first, *rest = self._print(node, need).split(_SLOT)
        pairs = list(zip(self.slots, rest, strict=True))

        def filled(facts: Any, arguments: Arguments, digits: int) -> str:
            text = first
            for slot, following in pairs:
                text += slot(facts, arguments, digits) + following
            return text

        return filled

    def _apart(self, node: SyntaxNode, need: int, mode: Mode | None = None) -> Template:
        return _Printer(self.formula, mode or self.mode, self.writer).template(node, need)

    def _slot(self, slot: Template) -> str:
        self.slots.append(slot)
        return _SLOT

    def _print(self, node: SyntaxNode, need: int) -> str:
        if self.mode == "numbers" and self.formula.is_variable(node):
            return self._slot(self._value(node, need))
        if self.mode in ("numbers", "taken") and node.kind == "if":
            return self._slot(self._branch(node, need))
        text, binding = self._form(node)
        return self.writer.listed([text]) if binding < need else text

    def _branch(self, node: SyntaxNode, need: int) -> Template:
        test = self.compiler.compile(node.args[0])
        then, otherwise = (self._apart(branch, need) for branch in node.args[1:])

        def taken(facts: Any, arguments: Arguments, digits: int) -> str:
            try:
                chosen = then if test(facts, arguments) else otherwise
            except Missing:
                chosen = self._apart(node, need, "symbols")
            return chosen(facts, arguments, digits)

        return taken

    def _value(self, node: SyntaxNode, need: int) -> Template:
        """The template that puts a name's or a call's value in its place."""
        writer = self.writer
        code = self.compiler.compile(node)
        value_type = self.formula.checker.type_of(node)
        label = value_type.unit_label
        size = unit_size(value_type)
        bracketed = _binding(label) < need
        is_quantity = value_type.kind not in ("flag", "choice")

        def value(facts: Any, arguments: Arguments, digits: int) -> str:
            try:
                found = code(facts, arguments)
            except Missing:
                # The far side of an `and` or `or` that was never reached.
                return self._apart(node, need, "symbols")(facts, arguments, digits)
            if is_quantity:
                text = writer.quantity(figure(found / size, writer.lang, digits), label)
                return writer.listed([text]) if bracketed or (found < 0 and need > _SUM) else text
            text = written_value(found, value_type, writer)
            if value_type.kind == "flag":
                name = self._apart(node, _ATOM, "symbols")(facts, arguments, digits)
                # Not `name = false`, which would make a failure read as a true statement.
                return writer.annotated(text, name)
            return text

        return value

    def _infix(self, node: SyntaxNode, operator: str, left: int, right: int) -> str:
        return self.writer.row(self._print(node.args[0], left), operator, self._print(node.args[1], right))

    def _form(self, node: SyntaxNode) -> tuple[str, int]:
        """The node in print, and how tightly it binds."""
        writer = self.writer
        kind, args = node.kind, node.args
        match kind:
            case "number":
                label = typeset_unit(node.unit)
                digits = with_decimal_mark(node.text, writer.lang)
                binding = _SUM if digits[0] == "-" else _binding(label)
                return writer.quantity(digits.replace("-", "−"), label), binding
            case "name":
                return self._name(node), _ATOM
            case "bare_unit":
                return writer.label(typeset_unit(node.unit)), _binding(typeset_unit(node.unit))
            case "+" | "-":
                return self._infix(node, writer.sign(kind), _SUM, _PRODUCT), _SUM
            case "*":
                return self._infix(node, writer.sign(kind), _PRODUCT, _PRODUCT), _PRODUCT
            case "/" if writer.stacks:
                return writer.fraction(self._print(args[0], _ANY), self._print(args[1], _ANY)), _QUANTITY
            case "/":
                above = self._print(args[0], _PRODUCT)
                return writer.fraction(above, self._print(args[1], _QUANTITY)), _PRODUCT
            case "^":
                base = self._print(args[0], _ATOM)
                return writer.power(base, self._print(args[1], _ANY if writer.stacks else _ATOM)), _POWER
            case "negate":
                return writer.negated(self._print(args[0], _PRODUCT)), _SUM
            case "call":
                arguments = [self._print(arg, _ANY) for arg in args]
                if node.text in BUILT_IN:
                    return writer.built_in(node.text, arguments), _POWER if node.text == "sqrt" else _ATOM
                return writer.applied(written_name(node.text, self.formula.names, writer), arguments), _ATOM
        return self._logic(node)

    def _logic(self, node: SyntaxNode) -> tuple[str, int]:
        writer = self.writer
        kind, args = node.kind, node.args
        if kind in COMPARISONS:
            return self._infix(node, writer.sign(kind), _SUM, _SUM), _COMPARISON
        if kind in MEMBERSHIPS:
            choice = self.formula.checker.type_of(args[0])
            members = [writer.label(member_label(member.text, choice, writer.lang)) for member in args[1:]]
            listed = members[0] if kind.startswith("is") else writer.listed(members)
            return writer.row(self._print(args[0], _ATOM), writer.keyword(kind), listed), _COMPARISON
        match kind:
            case "and" | "or":
                parts = [self._operand(args[0], kind)]
                for arg in args[1:]:
                    parts += [writer.keyword(kind), self._operand(arg, kind)]
                return writer.row(*parts), _AND if kind == "and" else _OR
            case "not":
                return writer.row(writer.keyword(kind), self._print(args[0], _ATOM)), _NOT
            case "if":
                condition, then, otherwise = args
                parts = [writer.keyword("if"), self._print(condition, _OR)]
                parts += [writer.keyword("then"), self._print(then, _OR)]
                parts += [writer.keyword("else"), self._print(otherwise, _ANY)]
                return writer.row(*parts), _ANY
            case "given":
                name = self._apart(args[0], _ATOM, "symbols")(None, (), DIGITS)
                return writer.row(name, writer.keyword(kind)), _COMPARISON
        return writer.label(say(f"word_{kind}").text(writer.lang)), _ATOM

    def _operand(self, node: SyntaxNode, operator: str) -> str:
        """Readers do not all know that `and` binds tighter than `or`, so a mix is always bracketed."""
        return self._print(node, _OR if node.kind == operator else _COMPARISON)

    def _name(self, node: SyntaxNode) -> str:
        formula = self.formula
        writer = self.writer
        name = node.text
        if not formula.is_variable(node):
            plain = writer.unit(typeset_unit(name)) if is_unit(name) else name
            return writer.symbol(name) if name == "pi" else writer.label(plain)
        if name in formula.parameters and formula.names.value_type(name) != formula.parameters[name]:
            return writer.name(name)
        return written_name(name, formula.names, writer, self.mode == "words")
