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
from checker.language.notation import member_label, symbol_parts, writer_for, written_value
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


@lru_cache(maxsize=256)
def _called_with(definition: Definition, names: Names, symbols: tuple[str, ...]) -> Formula:
    """A function's body, with the names that it is called with in place of its parameters."""
    instead = dict(zip(definition.parameters, symbols, strict=True))

    def renamed(node: SyntaxNode) -> SyntaxNode:
        if node.kind == "name":
            return node._replace(text=instead.get(node.text, node.text))
        return node._replace(args=tuple(map(renamed, node.args)))

    return Formula(renamed(definition.body), names)


def _is_zero(node: SyntaxNode) -> bool:
    return node.kind == "number" and not node.quantity


def _explains(statement: Statement, is_taken: bool) -> bool:
    """Whether a reader needs this part of an `if` to see why a formula was chosen.

    A special case that does not arise is passed over in silence, but a limit between two formulas is not.
    """
    node, holds = statement
    if node.kind not in COMPARISONS:
        return is_taken and node.kind != "given"
    is_with_zero = any(map(_is_zero, node.args))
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
                is_plain = [arg.kind == "name" and arg.text in formula.names for arg in node.args]
                is_plain += [arg.text not in formula.parameters for arg in node.args]
                self._add(use, tuple(arg.text for arg in node.args) if all(is_plain) else ())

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
        # A value that comes to nothing says why, though a term that does is only left out.
        is_nil = node is formula.node and _is_zero(then if is_taken else otherwise)
        for statement in statements_of(formula, test, facts, arguments):
            if _explains(statement, is_taken or is_nil):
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

    def _add(self, use: _Use, called_with: tuple[str, ...]) -> None:
        """Adds a value's step. `called_with` has its arguments' names, if each is only a name."""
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
            self._add_worked(use, step, definition, called_with)
        else:
            self.steps[use] = step

    def _add_worked(
        self, use: _Use, step: Step, definition: Definition, called_with: tuple[str, ...]
    ) -> None:
        facts, arguments = self.facts, use[1]
        formula = _formula_used(definition, facts.names, arguments)
        kinds = {kind.kind for kind in definition.parameters.values()}
        if called_with and definition.kind != "table" and kinds == {"quantity"}:
            formula = _called_with(definition, facts.names, called_with)
            written = [self.symbols.of(name).by(self.writer) for name in called_with]
            step = replace(step, symbol=self.writer.applied(step.symbol, written))
        elif arguments:
            step = self._with_arguments(step, definition, arguments)
        notes = _Notes()
        self.follow(formula, formula.node, arguments, notes)
        if self._is_passed_on(use, formula, definition):
            return
        taken = formula.template("taken", self.notation, self.lang)(facts, arguments, self.digits)
        numbers = formula.template("numbers", self.notation, self.lang)(facts, arguments, self.digits)
        # A step does not say the same thing twice.
        is_constant = formula.node.kind == "number" or _is_zero(self._taken(formula, arguments))
        self.steps[use] = replace(
            step,
            meaning=self._with_notes(step.meaning, notes),
            formula="" if is_constant or taken in (step.value, step.symbol) else taken,
            substituted="" if is_constant or numbers in (step.value, taken) else numbers,
            clause=definition.clause,
            unconfirmed=definition.unconfirmed,
        )

    def _with_arguments(self, step: Step, definition: Definition, arguments: Arguments) -> Step:
        """A call's step. A class or a grade is said in its meaning, unless it tells two steps apart."""
        parameters = definition.parameters
        is_first = all(each.name != step.name for each in self.steps.values())
        written, members = [], []
        for (name, kind), value in zip(parameters.items(), arguments, strict=True):
            if kind.kind == "flag":
                sentence = flag_sentence(name, value, self.facts.names, self.lang, parameters)
                written.append(self.writer.label(sentence))
            elif kind.kind == "choice" and is_first:
                members.append(member_label(value, kind, self.lang))
            else:
                written.append(written_value(value, kind, self.writer, self.digits))
        symbol = self.writer.applied(step.symbol, written) if written else step.symbol
        meaning = ": ".join(filter(None, (step.meaning, ", ".join(members))))
        return replace(step, symbol=symbol, meaning=meaning)

    def _taken(self, formula: Formula, arguments: Arguments) -> SyntaxNode:
        """The branch of a formula that gives its value."""
        node = formula.node
        while node.kind == "if":
            node = node.args[1 if formula.part(node.args[0]).code(self.facts, arguments) else 2]
        return node

    def _is_passed_on(self, use: _Use, formula: Formula, definition: Definition) -> bool:
        """Whether the let only hands on a value of its own symbol, whose step then stands for both."""
        source = self._use(formula, self._taken(formula, use[1]), use[1])
        if source is None:
            return False
        theirs, ours = (symbol_parts(self.symbols.of(name).text) for name in (source[0], use[0]))
        if theirs != ours:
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
