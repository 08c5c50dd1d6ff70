"""Lists the values that an evaluation really used, each with its own working."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from checker.language.checking.names import Definition, Names
from checker.language.evaluation.compiler import Arguments
from checker.language.evaluation.facts import Facts
from checker.language.evaluation.table_lookup import TableLookup, code_of
from checker.language.naming.grammar import without_repeated_subjects
from checker.language.naming.sentences import either, flag_sentence
from checker.language.naming.symbols import symbols_of
from checker.language.notation import writer_for, written_value
from checker.language.printing.logic import Statement, written_out
from checker.language.printing.printer import Formula
from checker.language.printing.statements import statement_words, statements_of
from checker.language.syntax import COMPARISONS, SyntaxNode, say
from checker.language.types import ANY
from checker.model.terms import Lang
from checker.model.working import Notation, Step

# A name, with the arguments if it is called.
_Use = tuple[str, Arguments]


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


def _explains(statement: Statement, is_taken: bool) -> bool:
    """Whether a reader needs this part of an `if` to see why a formula was chosen.

    A special case that does not arise is passed over in silence, but a limit between two formulas is not.
    """
    node, holds = statement
    if node.kind not in COMPARISONS:
        return is_taken and node.kind != "given"
    is_with_zero = any(side.kind == "number" and not side.quantity for side in node.args)
    return is_taken or not (holds or is_with_zero or node.kind in ("==", "!="))


@dataclass
class _Notes:
    """What a step's formula does not show: why it was chosen, and the units of an empirical one."""

    reasons: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)


class _Steps:
    """Collects the steps of one working. A flag is never a step, and nor is a branch that was not taken."""

    def __init__(self, facts: Facts, notation: Notation, lang: Lang, digits: int) -> None:
        self.facts = facts
        self.notation: Notation = notation
        self.lang: Lang = lang
        self.digits = digits
        self.writer = writer_for(notation, lang)
        self.symbols = symbols_of(facts.names, lang)
        self.steps: dict[_Use, Step] = {}
        # Each use that was met, with the one whose step stands for it.
        self._met: dict[_Use, _Use] = {}

    def follow(self, formula: Formula, node: SyntaxNode, arguments: Arguments, notes: _Notes) -> None:
        """Adds a step for each value that this part of the formula uses and that has none yet."""
        if node.kind == "if":
            self.follow(formula, self._branch(formula, node, arguments, notes), arguments, notes)
        elif formula.is_condition(node):
            for statement in statements_of(formula, node, self.facts, arguments):
                self._follow_statement(formula, statement.node, arguments, notes)
        else:
            if note := formula.unit_note(node, writer_for("text", self.lang)):
                notes.units.append(note)
            for arg in node.args:
                self.follow(formula, arg, arguments, notes)
            if (use := self._use(formula, node, arguments)) and use not in self._met:
                self._add(use)

    def _use(self, formula: Formula, node: SyntaxNode, arguments: Arguments) -> _Use | None:
        if not formula.is_variable(node) or (node.kind == "name" and node.text in formula.parameters):
            return None
        return node.text, tuple(formula.part(arg).code(self.facts, arguments) for arg in node.args)

    def _branch(self, formula: Formula, node: SyntaxNode, arguments: Arguments, notes: _Notes) -> SyntaxNode:
        """The branch that is taken, after noting why."""
        facts = self.facts
        test, then, otherwise = node.args
        is_taken = bool(formula.part(test).code(facts, arguments))
        test = written_out(test, formula.names, formula.parameters, self.lang)
        for statement in statements_of(formula, test, facts, arguments):
            if _explains(statement, is_taken):
                self._follow_statement(formula, statement.node, arguments, notes)
                notes.reasons.append(statement_words(statement, formula, facts, arguments, "text", self.lang))
        return then if is_taken else otherwise

    def _follow_statement(
        self, formula: Formula, node: SyntaxNode, arguments: Arguments, notes: _Notes
    ) -> None:
        if node.kind in COMPARISONS or node.kind == "call":
            for arg in node.args:
                self.follow(formula, arg, arguments, notes)
        use = self._use(formula, node, arguments)
        if use and use not in self._met and (flag := self._computed(use[0])):
            self._met[use] = use
            body = _formula_used(flag, formula.names, use[1])
            self.follow(body, body.node, use[1], _Notes())

    def _computed(self, name: str) -> Definition | None:
        """The definition that gave the name its value; None if the value was supplied."""
        return None if self.facts.supplier(name) is not None else self.facts.names.definitions.get(name)

    def _add(self, use: _Use) -> None:
        name, arguments = use
        facts, names = self.facts, self.facts.names
        self._met[use] = use
        known = names.definitions.get(name)
        value_type = known.type if known else names.value_type(name) or ANY
        value = facts.call(name, *arguments) if arguments else facts[name]
        written = self.symbols.of(name)
        shown = written_value(value, value_type, self.writer, self.digits)
        step = Step(name, written.by(self.writer), shown, self.symbols.meaning(name))
        if definition := self._computed(name):
            self._add_worked(use, step, definition)
        else:
            self.steps[use] = step

    def _add_worked(self, use: _Use, step: Step, definition: Definition) -> None:
        facts, arguments = self.facts, use[1]
        symbol = step.symbol
        if arguments:
            symbol = self.writer.applied(symbol, self._arguments(definition, arguments))
        formula = _formula_used(definition, facts.names, arguments)
        notes = _Notes()
        self.follow(formula, formula.node, arguments, notes)
        if self._is_passed_on(use, formula, definition):
            return
        taken = formula.template("taken", self.notation, self.lang)(facts, arguments, self.digits)
        numbers = formula.template("numbers", self.notation, self.lang)(facts, arguments, self.digits)
        # A step does not say the same thing twice.
        is_constant = formula.node.kind == "number"
        self.steps[use] = replace(
            step,
            symbol=symbol,
            meaning=self._with_notes(step.meaning, notes),
            formula="" if is_constant or taken in (step.value, symbol) else taken,
            substituted="" if is_constant or numbers in (step.value, taken) else numbers,
            clause=definition.clause,
            unconfirmed=definition.unconfirmed,
        )

    def _arguments(self, definition: Definition, arguments: Arguments) -> list[str]:
        parameters = definition.parameters
        written = []
        for (name, kind), value in zip(parameters.items(), arguments, strict=True):
            if kind.kind == "flag":
                sentence = flag_sentence(name, value, self.facts.names, self.lang, parameters)
                written.append(self.writer.label(sentence))
            else:
                written.append(written_value(value, kind, self.writer, self.digits))
        return written

    def _is_passed_on(self, use: _Use, formula: Formula, definition: Definition) -> bool:
        """Whether the let only hands on a value of its own symbol, whose step then stands for both."""
        node = formula.node
        while node.kind == "if":
            node = node.args[1 if formula.part(node.args[0]).code(self.facts, use[1]) else 2]
        source = self._use(formula, node, use[1])
        if source is None or self.symbols.of(source[0]) != self.symbols.of(use[0]):
            return False
        source = self._met[use] = self._met[source]
        step = self.steps[source]
        self.steps[source] = replace(
            step,
            meaning=step.meaning or definition.title.text(self.lang),
            clause=step.clause or definition.clause,
            unconfirmed=step.unconfirmed or definition.unconfirmed,
        )
        return True

    def _with_notes(self, meaning: str, notes: _Notes) -> str:
        remarks = list(dict.fromkeys(notes.units))
        if notes.reasons:
            sentences = without_repeated_subjects(list(dict.fromkeys(notes.reasons)), self.lang)
            reasons = either(sentences, self.lang, "and")
            remarks.append(say("since", condition=reasons).text(self.lang))
        if self.notation != "text":
            # A meaning is plain text, which beside typeset formulas has no way to lower a subscript.
            remarks = [remark.replace("_", "") for remark in remarks]
        return "; ".join(filter(None, (meaning, *remarks)))


def steps_of(formula: Formula, facts: Facts, notation: Notation, lang: Lang, digits: int) -> list[Step]:
    """Each value once, after those that it rests on."""
    steps = _Steps(facts, notation, lang, digits)
    steps.follow(formula, formula.node, (), _Notes())
    return list(steps.steps.values())
