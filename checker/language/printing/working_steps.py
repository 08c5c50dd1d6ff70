"""Lists the values that an evaluation really used, each with its own working."""

from functools import lru_cache

from checker.language.checking.names import Code, Definition, Names
from checker.language.evaluation.compiler import Arguments, Compiler
from checker.language.evaluation.facts import Facts
from checker.language.evaluation.table_lookup import TableLookup, code_of
from checker.language.notation import writer_for, written_value
from checker.language.printing.printer import Formula, written_name
from checker.language.syntax import SyntaxNode
from checker.language.types import ANY
from checker.language.vocabulary import Value
from checker.model.terms import Lang
from checker.model.working import Notation, Step

# A name, with the arguments if it is called.
_Use = tuple[str, Arguments]


class _Recorder(Compiler):
    """Compiles code that notes each value as it is obtained."""

    def __init__(self, formula: Formula) -> None:
        super().__init__(formula.names, formula.parameters)
        self.used: dict[_Use, Value] = {}

    def name(self, node: SyntaxNode) -> Code:
        name = node.text
        if name in self.positions or name not in self.names:
            return super().name(node)
        return lambda facts, arguments: self.used.setdefault((name, ()), facts[name])

    def call(self, node: SyntaxNode, operands: list[Code]) -> Code:
        def recorded(facts: Facts, outer: Arguments) -> Value:
            arguments = tuple(operand(facts, outer) for operand in operands)
            return self.used.setdefault((node.text, arguments), facts.call(node.text, *arguments))

        return recorded


def _formula_used(definition: Definition, names: Names, arguments: Arguments) -> Formula:
    if definition.kind != "table":
        return _formula(definition, names, ())
    table = code_of(definition, names)
    assert isinstance(table, TableLookup)
    rows, _ = table.rows_for(arguments)
    return _formula(definition, names, tuple(row.node for row in rows))


# A formula keeps its templates, and building them is most of the time of a large report.
@lru_cache(maxsize=1024)
def _formula(definition: Definition, names: Names, rows: tuple[SyntaxNode, ...]) -> Formula:
    """A let's body, the row of a table that answered, or the straight line between two rows."""
    if len(rows) < 2:
        return Formula(rows[0].args[-1] if rows else definition.body, names, definition.parameters)
    (x0, y0), (x1, y1) = (row.args[-2:] for row in rows)
    x = SyntaxNode("name", definition.parameter_nodes[-1].text)
    share = SyntaxNode("/", args=(SyntaxNode("-", args=(x, x0)), SyntaxNode("-", args=(x1, x0))))
    line = SyntaxNode("+", args=(y0, SyntaxNode("*", args=(SyntaxNode("-", args=(y1, y0)), share))))
    return Formula(line, names, definition.parameters)


class _Steps:
    """Collects the steps of one working."""

    def __init__(self, facts: Facts, notation: Notation, lang: Lang, digits: int) -> None:
        self.facts = facts
        self.notation: Notation = notation
        self.lang: Lang = lang
        self.digits = digits
        self.steps: dict[_Use, Step] = {}

    def follow(self, formula: Formula, arguments: Arguments) -> None:
        """Adds a step for each value that the formula uses and that has none yet."""
        recorder = _Recorder(formula)
        recorder.compile(formula.node)(self.facts, arguments)
        for use, value in recorder.used.items():
            if use not in self.steps:
                self.steps[use] = self._step(*use, value)

    def _step(self, name: str, arguments: Arguments, value: Value) -> Step:
        names = self.facts.names
        writer = writer_for(self.notation, self.lang)
        definition = names.definitions.get(name)
        value_type = definition.type if definition else names.value_type(name) or ANY
        symbol = written_name(name, names, writer)
        shown = written_value(value, value_type, writer, self.digits)
        meaning = names.meaning(name, self.lang)
        if definition is None or self.facts.supplier(name) is not None:
            return Step(name, symbol, shown, meaning)
        if arguments:
            typed = zip(arguments, definition.parameters.values(), strict=True)
            symbol = writer.applied(symbol, [written_value(*pair, writer, self.digits) for pair in typed])
        formula, substituted = self._worked(definition, arguments)
        # A step does not say the same thing twice.
        substituted = "" if substituted in (shown, formula) else substituted
        formula = "" if formula in (shown, symbol) else formula
        if value_type.kind == "flag":
            # `symbol = formula = substituted = value` is unreadable if the middle ones are bare comparisons.
            formula, substituted = (text and writer.listed([text]) for text in (formula, substituted))
        return Step(
            name, symbol, shown, meaning, formula, substituted, definition.clause, definition.unconfirmed
        )

    def _worked(self, definition: Definition, arguments: Arguments) -> tuple[str, str]:
        """The definition's formula in symbols and in numbers, after noting the steps that it rests on."""
        facts = self.facts
        formula = _formula_used(definition, facts.names, arguments)
        if formula.node.kind == "number":
            return "", ""
        self.follow(formula, arguments)
        taken = formula.template("taken", self.notation, self.lang)
        numbers = formula.template("numbers", self.notation, self.lang)
        return taken(facts, arguments, self.digits), numbers(facts, arguments, self.digits)


def steps_of(formula: Formula, facts: Facts, notation: Notation, lang: Lang, digits: int) -> list[Step]:
    """Each value once, after those that it rests on."""
    steps = _Steps(facts, notation, lang, digits)
    steps.follow(formula, ())
    return list(steps.steps.values())
