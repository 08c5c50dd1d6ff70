"""Lines as steps, each after those that it rests on, in one list with the steps of the rules."""

from collections.abc import Sequence
from functools import lru_cache
from typing import cast

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.stated_names import worded
from checker.assessment.working.facts import line_of
from checker.assessment.working.lines import Line
from checker.assessment.working.shortcuts import with_shortcuts
from checker.assessment.working.slab_lines import SlabLines, lines_of
from checker.language import Fact, Facts, Vocabulary
from checker.language.checking.names import Names
from checker.language.notation import writer_for, written_value
from checker.language.printing.printer import DIGITS, Formula
from checker.language.printing.working_steps import steps_of
from checker.language.syntax import SyntaxNode
from checker.language.types import quantity_in
from checker.model.terms import Lang
from checker.model.working import Notation, Step


# Most slabs have the same formulas, and building a formula's templates is most of the time of printing it.
@lru_cache(maxsize=2048)
def _formula(node: SyntaxNode, operands: tuple[tuple[str, str, str], ...]) -> Formula:
    facts = [Fact(name, ("",), unit, symbol=symbol) for name, symbol, unit in operands]
    return Formula(node, Names(Vocabulary({"": None}, facts), {}))


@lru_cache(maxsize=256)
def _named(name: str, names: Names) -> Formula:
    return Formula(SyntaxNode("name", name), names)


class Listing:
    """The steps of one working, each listed once."""

    def __init__(self, slab: SlabLines, notation: Notation, lang: Lang, digits: int = DIGITS) -> None:
        self.slab = slab
        self.notation: Notation = notation
        self.lang: Lang = lang
        self.digits = digits
        self.steps: list[Step] = []
        # Those that only restate the design or look a value up.
        self.data: set[Step] = set()
        self._lines: set[Line] = set()
        self._shown: set[tuple[str, str]] = set()

    def add(self, line: Line) -> None:
        """Lists a line, after all that it rests on."""
        if line in self._lines:
            return
        self._lines.add(line)
        if line.facts is not None:
            *before, own = self._of_pack(line, line.facts)
            self.add_rule_steps([*before, own], line.facts, None)
            self.data.update(step for step in (*before, own) if not _belongs_in_compact(step, line.facts))
            return
        step = self._step(line)
        if (step.symbol, step.value) in self._shown:
            return
        # A coefficient or a datum reads best just before the line that uses it.
        operands = sorted(line.formula.lines if line.formula else (), key=lambda each: each.kind != "worked")
        for earlier in (*line.after, *operands):
            self.add(earlier)
        self._show(step)
        if line.kind == "given":
            self.data.add(step)

    def add_rule_steps(self, steps: Sequence[Step], facts: Facts, place: str | None) -> None:
        """Lists the steps of a pack's formula, with the line of each fact that has one."""
        own = set()
        for step in steps:
            line = self.line_for(step.name, facts, place)
            if line and line.kind != "given":
                self.add(line)
            elif (step.symbol, step.value) in own and step not in self.steps:
                self.steps.append(step)
            elif self._show(step):
                own.add((step.symbol, step.value))

    def line_for(self, name: str, facts: Facts, place: str | None) -> Line | None:
        """The line of a fact, as it stands in some facts."""
        value = (
            facts.optional(name) if name in facts.names.facts and facts.supplier(name) is not None else None
        )
        if isinstance(value, bool) or not isinstance(value, int | float):
            return None
        return line_of(self.slab, facts.scope, place, name, value)

    def _show(self, step: Step) -> bool:
        is_new = (step.symbol, step.value) not in self._shown
        if is_new:
            self._shown.add((step.symbol, step.value))
            self.steps.append(step)
        return is_new

    def _of_pack(self, line: Line, facts: Facts) -> list[Step]:
        key = self.notation, self.lang, self.digits
        if key not in line.printed:
            line.printed[key] = steps_of(_named(line.name, facts.names), facts, *key)
        return cast(list[Step], line.printed[key])

    def _step(self, line: Line) -> Step:
        key = self.notation, self.lang, self.digits
        if key not in line.printed:
            writer = writer_for(self.notation, self.lang)
            value = written_value(line.value, quantity_in(line.unit), writer, self.digits)
            meaning = worded(line.meaning, self.slab.reinforced.side_names or {})
            formula, substituted = self._worked(line)
            line.printed[key] = Step(
                line.name,
                writer.symbol(line.symbol),
                value,
                meaning.text(self.lang) if meaning else "",
                formula,
                "" if substituted == value else substituted,
                line.clause,
            )
        return cast(Step, line.printed[key])

    def _worked(self, line: Line) -> tuple[str, str]:
        """A line's formula in symbols and in numbers, as the rule language prints its own."""
        if line.formula is None:
            return "", ""
        operands = {each.node.text: each for each in line.formula.lines}
        formula = _formula(
            line.formula.node, tuple((name, each.symbol, each.unit) for name, each in operands.items())
        )
        values = Facts(formula.names, "", {name: each.value for name, each in operands.items()})
        numbers = formula.template("numbers", self.notation, self.lang)
        return formula.symbolic(self.notation, self.lang), numbers(values, (), self.digits)


def _belongs_in_compact(step: Step, facts: Facts) -> bool:
    """Whether a pack's value is a step of a hand calculation. Its pure factors show in the next line."""
    definition = facts.names.definitions.get(step.name)
    return bool(step.substituted and definition and (definition.unit or step.name == "gamma_n"))


def traced_steps(
    reinforced: ReinforcedSlab,
    place: str | None,
    steps: Sequence[Step],
    facts: Facts,
    notation: Notation,
    lang: Lang,
    digits: int,
) -> list[Step]:
    """A rule's steps with the solver's. One that sets Md against MRd ends on the steel needed."""
    if reinforced.solved is None:
        return list(steps)
    listing = Listing(lines_of(reinforced), notation, lang, digits)
    listing.add_rule_steps(with_shortcuts(steps), facts, place)
    if {"Md", "MRd"} <= {step.name for step in steps} and (
        needed := listing.line_for("As_req", facts, place)
    ):
        listing.add(needed)
    return listing.steps
