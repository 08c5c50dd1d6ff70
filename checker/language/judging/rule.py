"""A rule, and how it judges one set of facts."""

from functools import cached_property
from typing import NamedTuple

from checker.language.checking.names import Code, DeclaredRule, Names
from checker.language.evaluation.compiler import Compiler
from checker.language.evaluation.facts import Facts
from checker.language.judging.conditions import NO_UTILISATION, Measure, Measurement, Undecided, measure_of
from checker.language.notation import writer_for
from checker.language.parsing.declarations import GUARDS, Declaration
from checker.language.printing.printer import Formula
from checker.language.printing.rule_working import FindingWorking
from checker.language.printing.scopes import scope_words
from checker.language.syntax import SyntaxNode, say
from checker.model.errors import Missing
from checker.model.result import Finding
from checker.model.terms import Lang, Status
from checker.model.units import without_noise
from checker.model.words import Text, Words
from checker.model.working import Notation

# How a demand can end, from the least to the most grave. A `require` that is met outranks an `advise`.
_NOTHING, _ADVICE_MET, _MET, _WARN, _UNCHECKED, _FAIL = range(6)
_STATUS_OF_RANK: tuple[Status, ...] = ("n/a", "pass", "pass", "warn", "unchecked", "fail")


class Provision(NamedTuple):
    """One `require` or `advise` in symbols. `when` is empty if it always applies."""

    kind: str
    formula: str
    when: str
    reason: Text | None


class _Guard(NamedTuple):
    """A compiled `exempt when` or `unchecked when` line."""

    applies: Code
    status: Status
    reason: Text | None


class _Demand:
    """A compiled `require` or `advise` line."""

    def __init__(self, line: SyntaxNode, names: Names) -> None:
        self._condition = line.args[0]
        self._names = names
        when = _when(line)
        self.when = Compiler(names).compile(when) if when else None
        self.rank_if_met = _MET if line.kind == "require" else _ADVICE_MET
        self.rank_if_not = _FAIL if line.kind == "require" else _WARN
        self.reason = line.words

    @cached_property
    def holds(self) -> Code:
        """The code that says only whether it is met."""
        return Compiler(self._names).compile(self._condition)

    @cached_property
    def measure(self) -> Measure:
        """The code that also finds the value, the limit and the utilisation."""
        return measure_of(self._condition, self._names)


def _when(line: SyntaxNode) -> SyntaxNode | None:
    when = line.child("when")
    return when.args[0] if when else None


class Rule(DeclaredRule):
    """A rule of a book. Its formulas are compiled when it is first judged."""

    def __init__(self, declaration: Declaration, names: Names) -> None:
        super().__init__(declaration)
        self.names = names
        # By place.
        self._last_without_figures: dict[str | None, Finding] = {}

    @cached_property
    def _where(self) -> Code | None:
        return Compiler(self.names).compile(self.where_node) if self.where_node else None

    @cached_property
    def _guards(self) -> list[_Guard]:
        guards = []
        for line in self.declaration.logic:
            if line.kind in GUARDS:
                status: Status = "n/a" if line.kind == "exempt" else "unchecked"
                guards.append(_Guard(Compiler(self.names).compile(line.args[0]), status, line.words))
        return guards

    @cached_property
    def _demands(self) -> list[_Demand]:
        return [_Demand(line, self.names) for line in self.demand_lines]

    def status(self, facts: Facts) -> Status | None:
        """The status that `judge` would give, found without building a finding."""
        try:
            if self._where is not None and not self._where(facts, ()):
                return None
            for guard in self._guards:
                if guard.applies(facts, ()):
                    return guard.status
        except Missing:
            return "unchecked"
        worst = _NOTHING
        for demand in self._demands:
            try:
                if demand.when is not None and not demand.when(facts, ()):
                    continue
                rank = demand.rank_if_met if demand.holds(facts, ()) else demand.rank_if_not
            except Missing:
                rank = _UNCHECKED
            if rank > worst:
                worst = rank
        return _STATUS_OF_RANK[worst]

    def judge(self, facts: Facts, place: str | None = None) -> Finding | None:
        """The finding on these facts, or None where the rule's `where` is false."""
        try:
            if self._where is not None and not self._where(facts, ()):
                return None
            for guard in self._guards:
                if guard.applies(facts, ()):
                    return self._without_figures(place, guard.status, guard.reason)
        except Missing as missing:
            return self._without_figures(place, "unchecked", missing.reason)
        return self._judge_demands(facts, place)

    def _judge_demands(self, facts: Facts, place: str | None) -> Finding:
        """The finding of the gravest demand and, among equals, of the one with the highest utilisation."""
        worst = _NOTHING
        highest = NO_UTILISATION
        governing: Measurement | None = None
        reason: Words | None = None
        for demand in self._demands:
            try:
                if demand.when is not None and not demand.when(facts, ()):
                    continue
                measured = demand.measure(facts)
            except Missing as missing:
                if worst < _UNCHECKED:
                    worst = _UNCHECKED
                    reason = missing.reason
                    governing = missing.failure if isinstance(missing, Undecided) else None
                continue
            rank = demand.rank_if_met if measured.holds else demand.rank_if_not
            if rank > worst or (rank == worst and measured.utilisation > highest):
                worst = rank
                highest = measured.utilisation
                governing = measured
                reason = None if measured.holds else demand.reason
        if worst == _NOTHING:
            return self._without_figures(place, "n/a", self._none_applied)
        if governing is None:
            return self._without_figures(place, _STATUS_OF_RANK[worst], reason)
        working = FindingWorking(governing.shown, facts, governing.holds, governing.utilisation)
        return self._finding(place, _STATUS_OF_RANK[worst], reason, governing, working)

    def _without_figures(self, place: str | None, status: Status, reason: Words | None) -> Finding:
        """A finding that has only a reason. One slab after another gets the same, so they share it."""
        last = self._last_without_figures.get(place)
        if last is None or last.reason is not reason or last.status != status:
            last = self._last_without_figures[place] = self._finding(place, status, reason)
        return last

    def _finding(
        self,
        place: str | None,
        status: Status,
        reason: Words | None,
        governing: Measurement | None = None,
        working: FindingWorking | None = None,
    ) -> Finding:
        value = limit = utilisation = None
        unit = ""
        if governing is not None and governing.comparison is not None:
            unit, size = governing.comparison.display
            value = without_noise(governing.value / size)
            limit = without_noise(governing.limit / size)
            if governing.utilisation != NO_UTILISATION:
                utilisation = float(governing.utilisation)
        # By position, which takes half the time of keywords.
        return Finding(
            self.id,
            place,
            status,
            self.clause,
            self.title,
            value,
            limit,
            unit,
            utilisation,
            working,
            reason,
            self.optional,
            self.rests_on_unconfirmed,
            None,
            self.category,
            self.subject,
        )

    def _applies_only(self, condition: SyntaxNode) -> Words:
        return say("applies_only", condition=Formula(condition, self.names).in_words)

    @cached_property
    def _none_applied(self) -> Words:
        whens = [when for line in self.demand_lines if (when := _when(line))]
        if not whens:
            return say("nothing_required")
        return self._applies_only(SyntaxNode("or", args=tuple(whens)))

    @cached_property
    def not_applicable(self) -> Finding:
        """The finding that is given wherever nothing matched the rule's `for` line."""
        reason = self._applies_only(self.where_node) if self.where_node else say("nothing_in_scope")
        return self._finding(None, "n/a", reason)

    def where(self, notation: Notation, lang: Lang) -> str:
        """The `where` condition as a sentence; empty if there is none."""
        return self._symbolic(self.where_node, notation, lang)

    def applies_to(self, notation: Notation, lang: Lang) -> str:
        """What its `for` line selects, as in "Main top bars, where the slab has ribs"."""
        return scope_words(self.scope, self.where_node, self.names, notation, lang)

    def formulas(self, notation: Notation, lang: Lang) -> list[Provision]:
        """Each `require` and `advise` in symbols."""
        return [
            Provision(
                line.kind,
                self._symbolic(line.args[0], notation, lang),
                self._symbolic(_when(line), notation, lang),
                line.words,
            )
            for line in self.demand_lines
        ]

    def _symbolic(self, node: SyntaxNode | None, notation: Notation, lang: Lang) -> str:
        if node and node.kind == "unknown":
            return writer_for(notation, lang).label(say("word_unknown").text(lang))
        return Formula(node, self.names).symbolic(notation, lang) if node else ""
