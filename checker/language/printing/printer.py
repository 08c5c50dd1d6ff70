"""Prints a formula in symbols or with its numbers, through a template that is built once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Literal

from checker.language.arithmetic import BUILT_IN
from checker.language.checking.names import Code, Names, Parameters, constant_type
from checker.language.checking.typecheck import TypeChecker
from checker.language.evaluation.compiler import Arguments, Compiler
from checker.language.naming.grammar import without_repeated_subjects
from checker.language.naming.sentences import flag_sentence
from checker.language.naming.symbols import symbols_of, written_name
from checker.language.notation import PlainWriter, figure, member_label, unit_size, writer_for, written_value
from checker.language.printing.logic import (
    CONDITIONS,
    OPPOSITE,
    operands,
    sentence_of,
    without_guards,
    written_out,
)
from checker.language.syntax import COMPARISONS, RuleFile, SyntaxNode, is_unit, say
from checker.language.types import ANY, Type
from checker.model.errors import Missing
from checker.model.number_format import with_decimal_mark
from checker.model.terms import Lang
from checker.model.units import typeset_unit, unit
from checker.model.working import Notation

# `taken` is in symbols, with each `if` decided.
Mode = Literal["symbols", "taken", "numbers"]
# Takes the facts, the arguments and the number of significant digits.
Template = Callable[[Any, Arguments, int], str]
DIGITS = 4

# How tightly each form binds. A form is bracketed where its place needs a tighter one.
_ANY, _OR, _AND, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(9)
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
        self._parts: dict[SyntaxNode, Formula] = {}

    @cached_property
    def checker(self) -> TypeChecker:
        """Gives the types of its parts. Loading has already reported any fault."""
        return TypeChecker(self.names, self.parameters, _NO_FILE, [])

    @cached_property
    def type(self) -> Type:
        """The type of its value."""
        node = self.node
        is_member = node.kind == "name" and not (self.is_variable(node) or constant_type(node.text))
        return ANY if is_member else self.checker.type_of(node)

    @cached_property
    def code(self) -> Code:
        """The code that gives its value."""
        return Compiler(self.names, self.parameters).compile(self.node)

    def part(self, node: SyntaxNode) -> "Formula":
        """A part of it as a formula of its own, which keeps its code and templates too."""
        if node not in self._parts:
            self._parts[node] = Formula(node, self.names, self.parameters)
        return self._parts[node]

    def template(self, mode: Mode, notation: Notation, lang: Lang) -> Template:
        """The function that prints it for a set of facts."""
        key = (mode, notation, lang)
        if key not in self._templates:
            node = written_out(self.node, self.names, self.parameters, lang)
            self._templates[key] = _Printer(self, mode, writer_for(notation, lang)).template(node, _ANY)
        return self._templates[key]

    def symbolic(self, notation: Notation, lang: Lang) -> str:
        """The formula in symbols, or the condition as a sentence, with the units that it takes values in."""
        text = self.template("symbols", notation, lang)(None, (), DIGITS)
        writer = writer_for(notation, lang)
        notes = dict.fromkeys(filter(None, (self.unit_note(part, writer) for part in self.node.walk())))
        return writer.annotated(text, writer.cases(list(notes))) if notes else text

    def in_words(self, lang: Lang) -> str:
        """The same as plain text."""
        return self.symbolic("text", lang)

    def unit_note(self, node: SyntaxNode, writer: PlainWriter) -> str:
        """The unit in which a `measured` value enters an empirical formula: "f_ck in MPa"."""
        value = self.measured(node)
        if value is None:
            return ""
        name = _Printer(self, "symbols", writer).template(value, _ANY)(None, (), DIGITS)
        label = writer.label(writer.unit(typeset_unit(_unit_of(node.args[1])), digits=""))
        return writer.row(name, writer.keyword("in_unit"), label)

    def measured(self, node: SyntaxNode) -> SyntaxNode | None:
        """The value that a division by its own unit makes a pure number, as in `0.05 * h / cm`."""
        if node.kind != "/" or self.is_variable(node.args[1]) or not (name := _unit_of(node.args[1])):
            return None
        above = node.args[0]
        value = above.args[1] if above.kind == "*" else above
        fits = self.is_variable(value) and self.part(value).type.dimension == unit(name).dimension
        return value if fits else None

    def is_variable(self, node: SyntaxNode) -> bool:
        """Whether a value stands in for this node when numbers are substituted."""
        if node.kind == "name":
            return node.text in self.parameters or node.text in self.names
        return node.kind == "call" and node.text not in BUILT_IN

    def is_condition(self, node: SyntaxNode) -> bool:
        """Whether the node is true or false, as opposed to a quantity or a member."""
        may_be = node.kind == "if" or self.is_variable(node)
        return node.kind in CONDITIONS or (may_be and self.part(node).type.kind == "flag")


def _unit_of(node: SyntaxNode) -> str:
    """The unit that the node names, with no number before it; empty if it is anything else."""
    if node.kind == "bare_unit":
        return node.unit
    return node.text if node.kind == "name" and is_unit(node.text) else ""


def _as_choice(node: SyntaxNode) -> SyntaxNode | None:
    """The node as an `if`, where it is one or has one as a factor or term that may be idle: × 1, or + 0."""
    if node.kind == "if":
        return node
    idle = {"*": "1", "+": "0"}.get(node.kind)
    for index, operand in enumerate(node.args if idle else ()):
        if operand.kind != "if":
            continue
        test, *values = operand.args
        is_idle = [value.kind == "number" and value.text == idle and not value.unit for value in values]
        if any(is_idle):
            other = node.args[1 - index]
            wholes = [node._replace(args=(other, value) if index else (value, other)) for value in values]
            branches = [other if skipped else whole for skipped, whole in zip(is_idle, wholes, strict=True)]
            return operand._replace(args=(test, *branches))
    return None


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
        if self.formula.is_condition(node):
            return self._condition(node, True, need)
        if self.mode == "numbers" and self.formula.is_variable(node):
            return self._slot(self._value(node, need))
        if self.mode != "symbols" and (choice := _as_choice(node)):
            return self._slot(self._branch(choice, need))
        if value := self.formula.measured(node):
            # The norm writes such a value bare, and says beside the formula what unit it is in.
            above = node.args[0]
            bare = SyntaxNode("measured", args=(value,), unit=_unit_of(node.args[1]))
            whole = above._replace(args=(above.args[0], bare)) if above.kind == "*" else bare
            return self._print(whole, need)
        if node.kind == "measured":
            if self.mode == "numbers":
                return self._slot(self._value(node.args[0], need, node.unit))
            return self._print(node.args[0], need)
        return self._bracketed(*self._form(node), need)

    def _bracketed(self, text: str, binding: int, need: int) -> str:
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

    def _value(self, node: SyntaxNode, need: int, bare_in: str = "") -> Template:
        """The template that puts a value in its place. With `bare_in`, it is a number of that unit."""
        writer = self.writer
        code = self.compiler.compile(node)
        value_type = self.formula.part(node).type
        label = "" if bare_in else value_type.unit_label
        size = unit(bare_in).factor if bare_in else unit_size(value_type)
        bracketed = _binding(label) < need
        is_quantity = value_type.kind != "choice"

        def value(facts: Any, arguments: Arguments, digits: int) -> str:
            try:
                found = code(facts, arguments)
            except Missing:
                return self._apart(node, need, "symbols")(facts, arguments, digits)
            if not is_quantity:
                return written_value(found, value_type, writer)
            text = writer.quantity(figure(found / size, writer.lang, digits), label)
            return writer.listed([text]) if bracketed or (found < 0 and need > _SUM) else text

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
            case "name" | "bare_unit" if _unit_of(node) and not self.formula.is_variable(node):
                return self._form(SyntaxNode("number", "1", unit=_unit_of(node)))
            case "name":
                return self._name(node), _ATOM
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
            case "call" if node.text in BUILT_IN:
                arguments = [self._print(arg, _ANY) for arg in args]
                return writer.built_in(node.text, arguments), _POWER if node.text == "sqrt" else _ATOM
            case "call":
                name = written_name(node.text, self.formula.names, writer)
                # A class or a grade has words and no symbol, and w_k,lim(words) is no way to write a limit.
                arguments = self._arguments(node, with_choices=False)
                return writer.applied(name, arguments) if arguments else name, _ATOM
            case "if":
                return self._cases(node, lambda value: self._print(value, _OR)), _ANY
        return self._words("word_no_value"), _ATOM

    def _words(self, key: str) -> str:
        return self.writer.label(say(key).text(self.writer.lang))

    def _name(self, node: SyntaxNode) -> str:
        formula = self.formula
        if node.text in formula.parameters:
            symbols = symbols_of(formula.names, self.writer.lang)
            return symbols.of_parameter(node.text, formula.parameters).by(self.writer)
        if node.text in formula.names:
            return written_name(node.text, formula.names, self.writer)
        return self.writer.symbol(node.text)

    def _arguments(self, call: SyntaxNode, with_choices: bool = True) -> list[str]:
        writer = self.writer
        types = self.formula.names.definitions[call.text].parameters.values()
        arguments = []
        for arg, kind in zip(call.args, types, strict=True):
            if kind.kind == "choice" and arg.kind == "name" and not self.formula.is_variable(arg):
                arguments.append(writer.label(member_label(arg.text, kind, writer.lang)))
            elif arg.kind in ("true", "false"):
                arguments.append(self._words(f"word_{arg.kind}"))
            elif with_choices or kind.kind != "choice" or arg.kind == "if":
                arguments.append(self._print(arg, _ANY))
        return arguments

    def _cases(self, node: SyntaxNode, printed: Callable[[SyntaxNode], str]) -> str:
        """A chain of `if`, as "a if p; b if q; c otherwise"."""
        writer = self.writer
        cases = []
        while node.kind == "if":
            test, value, node = node.args
            cases.append(writer.row(printed(value), writer.keyword("if"), self._condition(test, True, _OR)))
        return writer.cases([*cases, writer.row(printed(node), writer.keyword("otherwise"))])

    def _condition(self, node: SyntaxNode, holds: bool, need: int) -> str:
        """The sentence that says that the condition holds, or that it does not. No `not` is ever printed."""
        match node.kind:
            case "not":
                return self._condition(node.args[0], not holds, need)
            case "and" | "or":
                return self._joined(node, holds, need)
            case "if" if self.mode == "symbols":
                cases = self._cases(node, lambda value: self._condition(value, holds, _OR))
                return self._bracketed(cases, _ANY, need)
            case "if":
                test, *branches = node.args
                said = branches if holds else [SyntaxNode("not", args=(branch,)) for branch in branches]
                return self._slot(self._branch(node._replace(args=(test, *said)), need))
        return self._bracketed(self._statement(node, holds), _COMPARISON, need)

    def _joined(self, node: SyntaxNode, holds: bool, need: int) -> str:
        parts = operands(node, node.kind)
        if node.kind == "and":
            parts = without_guards(parts)
        if self.mode != "symbols":
            # A finding gives the reason of an `unknown` by itself.
            parts = [part for part in parts if part.kind != "unknown"] or parts
        if len(parts) == 1:
            return self._condition(parts[0], holds, need)
        is_and = (node.kind == "and") == holds
        row = []
        sentences = without_repeated_subjects(
            [self._sentence(part, holds) for part in parts], self.writer.lang
        )
        for part, sentence in zip(parts, sentences, strict=True):
            # Readers do not all know that `and` binds tighter than `or`, so a mix is always bracketed.
            said = self.writer.label(sentence) if sentence else self._condition(part, holds, _COMPARISON)
            row += [self.writer.keyword("and" if is_and else "or"), said]
        return self._bracketed(self.writer.row(*row[1:]), _AND if is_and else _OR, need)

    def _sentence(self, node: SyntaxNode, holds: bool) -> str:
        return sentence_of(node, holds, self.formula.names, self.formula.parameters, self.writer.lang)

    def _statement(self, node: SyntaxNode, holds: bool) -> str:
        writer, formula = self.writer, self.formula
        if sentence := self._sentence(node, holds):
            return writer.label(sentence)
        if node.kind in COMPARISONS:
            return self._infix(node, writer.sign(node.kind if holds else OPPOSITE[node.kind]), _SUM, _SUM)
        if node.kind == "given":
            return self._given(node.args[0], holds)
        sentence = flag_sentence(node.text, holds, formula.names, writer.lang, formula.parameters)
        return writer.annotated(writer.label(sentence), writer.cases(self._arguments(node)))

    def _given(self, node: SyntaxNode, holds: bool) -> str:
        writer = self.writer
        key = "given" if holds else "not_given"
        if self.formula.is_condition(node):
            key += "_whether"
        return writer.row(writer.keyword(key), self._apart(node, _ANY, "symbols")(None, (), DIGITS))
