"""A rule, and how it judges one set of facts."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from checker.language.checking.names import Code, Names
from checker.language.evaluation.compiler import Compiler
from checker.language.evaluation.conditions import NO_UTILISATION, Gauge, Reading, Undecided, gauge_of
from checker.language.evaluation.facts import Facts
from checker.language.parsing.declarations import DEMANDS, GUARDS, Declaration, Declared
from checker.language.printing.printer import Formula
from checker.language.printing.rule_working import Worked
from checker.language.syntax import Node, say
from checker.model.errors import Missing
from checker.model.result import Finding
from checker.model.terms import Lang, Status
from checker.model.words import Text, Words
from checker.model.working import Notation

# From the least to the most grave. A `require` that passes says more than an `advise` that does.
_NOTHING, _ADVICE_MET, _MET, _WARN, _UNCHECKED, _FAIL = range(6)
_STATUSES: tuple[Status, ...] = ("n/a", "pass", "pass", "warn", "unchecked", "fail")


class Provision(NamedTuple):
    """One `require` or `advise` in symbols. `when` is empty if it always applies."""

    kind: str
    formula: str
    when: str
    reason: Text | None


class _Demand(NamedTuple):
    when: Code | None
    condition: Node
    if_met: int
    if_not: int
    reason: Text | None


def _when(line: Node) -> Node | None:
    when = line.child("when")
    return when.args[0] if when else None


def _single_status(where: Code | None, holds: Code, if_not: Status) -> Callable[[Facts], Status | None]:
    """Most rules are one unconditional line, and need none of the loops."""

    def status(facts: Facts) -> Status | None:
        try:
            if where is None or where(facts, ()):
                return "pass" if holds(facts, ()) else if_not
        except Missing:
            return "unchecked"
        return None

    return status


class Rule(Declared):
    # Whether it, or any let or table that it reaches, is unconfirmed.
    rests_on_unconfirmed = False

    def __init__(self, declaration: Declaration, names: Names) -> None:
        super().__init__(declaration)
        self.names = names
        self.id = self.name
        self.optional = "optional" in declaration.attributes
        category_line = declaration.attributes.get("category", Node("category"))
        words = [word.text for word in category_line.args]
        self.category = words[0] if words else None
        self.subject = words[1] if len(words) > 1 else None
        scope = next((line for line in declaration.logic if line.kind == "scope"), Node("scope"))
        self.scope = scope.text
        self._where_node = scope.args[0] if scope.args else None
        self.demand_lines = [line for line in declaration.logic if line.kind in DEMANDS]

    @cached_property
    def title(self) -> Text:
        title = self._words("title")
        return title if title.text("en") else Text(self.id)

    def _compiled(self, node: Node | None) -> Code | None:
        return Compiler(self.names).compile(node) if node else None

    @cached_property
    def _where(self) -> Code | None:
        return self._compiled(self._where_node)

    @cached_property
    def _guards(self) -> list[tuple[Code, Status, Text | None]]:
        compiler = Compiler(self.names)
        return [
            (compiler.compile(line.args[0]), "n/a" if line.kind == "exempt" else "unchecked", line.words)
            for line in self.declaration.logic
            if line.kind in GUARDS
        ]

    @cached_property
    def _demands(self) -> list[_Demand]:
        grades = {"require": (_MET, _FAIL), "advise": (_ADVICE_MET, _WARN)}
        return [
            _Demand(self._compiled(_when(line)), line.args[0], *grades[line.kind], line.words)
            for line in self.demand_lines
        ]

    @cached_property
    def _gauges(self) -> list[tuple[Code | None, Gauge, int, int, Text | None]]:
        return [
            (d.when, gauge_of(d.condition, self.names), d.if_met, d.if_not, d.reason) for d in self._demands
        ]

    @cached_property
    def status(self) -> Callable[[Facts], Status | None]:
        """`status(facts)` is the status that `judge` would give, found without building a finding."""
        where, guards, compiler = self._where, self._guards, Compiler(self.names)
        demands = [(d.when, compiler.compile(d.condition), d.if_met, d.if_not) for d in self._demands]

        if not guards and len(demands) == 1 and demands[0][0] is None:
            return _single_status(where, demands[0][1], _STATUSES[demands[0][3]])

        def status(facts: Facts) -> Status | None:
            try:
                if where is not None and not where(facts, ()):
                    return None
                for applies, outcome, _ in guards:
                    if applies(facts, ()):
                        return outcome
            except Missing:
                return "unchecked"
            worst = _NOTHING
            for when, holds, if_met, if_not in demands:
                try:
                    if when is not None and not when(facts, ()):
                        continue
                    grade = if_met if holds(facts, ()) else if_not
                except Missing:
                    grade = _UNCHECKED
                if grade > worst:
                    worst = grade
            return _STATUSES[worst]

        return status

    def judge(self, facts: Facts, place: str | None = None) -> Finding | None:
        """None where the rule's `where` is false."""
        try:
            if self._where is not None and not self._where(facts, ()):
                return None
            for applies, outcome, words in self._guards:
                if applies(facts, ()):
                    return self._finding(place, outcome, words)
        except Missing as missing:
            return self._finding(place, "unchecked", missing.reason)
        worst, highest = _NOTHING, NO_UTILISATION
        governing: Reading | None = None
        reason: Words | None = None
        for when, gauge, if_met, if_not, words in self._gauges:
            try:
                if when is not None and not when(facts, ()):
                    continue
                reading = gauge(facts)
            except Missing as missing:
                if worst < _UNCHECKED:
                    worst, reason = _UNCHECKED, missing.reason
                    governing = missing.reading if isinstance(missing, Undecided) else None
                continue
            grade = if_met if reading[0] else if_not
            if grade > worst or (grade == worst and reading[1] > highest):
                worst, highest, governing, reason = grade, reading[1], reading, None if reading[0] else words
        finding = self._finding(place, _STATUSES[worst], reason if worst else self._none_applied)
        if governing is not None:
            holds, utilisation, shown, comparison, value, limit = governing
            finding.working = Worked(shown, facts, holds)
            if comparison is not None:
                finding.unit, size = comparison.display
                # As units.in_unit, with the unit looked up once.
                finding.value, finding.limit = float(f"{value / size:.12g}"), float(f"{limit / size:.12g}")
                finding.utilisation = None if utilisation == NO_UTILISATION else float(utilisation)
        return finding

    def _finding(self, place: str | None, status: Status, reason: Words | None) -> Finding:
        finding = Finding(self.id, place, status, self.clause, self.title)
        finding.reason = reason
        finding.category = self.category
        finding.subject = self.subject
        finding.optional = self.optional
        finding.unconfirmed = self.rests_on_unconfirmed
        return finding

    def _applies_only(self, condition: Node) -> Words:
        return say("applies_only", condition=Formula(condition, self.names).in_words)

    @cached_property
    def _none_applied(self) -> Words:
        whens = [when for line in self.demand_lines if (when := _when(line))]
        if not whens:
            return say("nothing_required")
        return self._applies_only(Node("or", args=tuple(whens)))

    @cached_property
    def not_applicable(self) -> Finding:
        """The finding that is shared by every slab in which nothing matched the rule's `for` line."""
        where = self._where_node
        return self._finding(None, "n/a", self._applies_only(where) if where else say("nothing_in_scope"))

    def where(self, notation: Notation, lang: Lang) -> str:
        """The `where` condition in symbols; empty if there is none."""
        return self._symbolic(self._where_node, notation, lang)

    def formulas(self, notation: Notation, lang: Lang) -> list[Provision]:
        return [
            Provision(
                line.kind,
                self._symbolic(line.args[0], notation, lang),
                self._symbolic(_when(line), notation, lang),
                line.words,
            )
            for line in self.demand_lines
        ]

    def _symbolic(self, node: Node | None, notation: Notation, lang: Lang) -> str:
        return Formula(node, self.names).symbolic(notation, lang) if node else ""
