"""What all the lines of one slab's calculation draw on: its analysis, its facts and its packs."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from checker.assessment.provisions import BookProvisions
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.working.lines import Expression, Line, Term, combined, found, given, say, worked
from checker.language import Facts
from checker.language.arithmetic import EXTREMES, FUNCTIONS, OPERATIONS
from checker.language.evaluation.compiler import Compiler
from checker.language.syntax import SyntaxNode
from checker.model.terms import AXES, Axis
from checker.model.words import Words
from checker.solver.forces import Solved
from checker.solver.trace import Trace

P = ParamSpec("P")
T = TypeVar("T")


class _NotArithmetic(Exception):
    """A pack's formula has a part that a line cannot show."""


class SlabLines:
    """A solved slab, with the lines that have been built for it so far."""

    def __init__(self, reinforced: ReinforcedSlab, solved: Solved) -> None:
        assert isinstance(solved.norm, BookProvisions)
        self.reinforced, self.solved, self.norm = reinforced, solved, solved.norm
        self.layout, self.stated = solved.layout, solved.layout.slab
        self.names = reinforced.book.names
        self.built: dict[Hashable, Any] = {}

    @cached_property
    def trace(self) -> Trace:
        return self.solved.moments.trace()

    def as_fact(self, name: str, line: Line) -> Line:
        """A line under the name, the symbol and the unit that rules know it by."""
        return replace(
            line, name=name, symbol=self.names.symbol(name), unit=self.names.facts[name].unit or ""
        )

    def fact(self, name: str, value: float) -> Line:
        """A fact that the design states."""
        return self.as_fact(name, given(name, "", value, self.names.facts[name].meaning or say("value")))

    def worked_fact(self, name: str, formula: Term, used: float) -> Line:
        """A fact with its formula."""
        return self.as_fact(
            name, worked(name, "", formula, self.names.facts[name].meaning or say("value"), used)
        )

    def named(self, name: str, facts: Facts | None = None) -> Line:
        """A pack's value, which has the steps that a rule would show for it."""
        facts = self.norm.facts if facts is None else facts
        key = name, id(facts)
        if key not in self.built:
            unit = self.names.definitions[name].unit or ""
            self.built[key] = Line(
                name, self.names.symbol(name), unit, facts[name], None, "named", facts=facts
            )
        line: Line = self.built[key]
        return line

    def prescribed(
        self, name: str, symbol: str, unit: str, meaning: Words, *arguments: float | bool | str
    ) -> Line:
        """A pack's value that is looked up, with its clause."""
        value = self.norm.facts.call(name, *arguments)
        return given(symbol, unit, value, meaning).under(self.clause(name))

    def clause(self, name: str) -> str:
        return self.names.definitions[name].clause

    def applied(self, name: str, symbol: str, meaning: Words, *arguments: Term | bool) -> Line:
        """A pack's function of some lines, written out in their symbols."""
        definition = self.names.definitions[name]
        values = tuple(each.value if isinstance(each, Term) else each for each in arguments)
        used, unit = self.norm.facts.call(name, *values), definition.unit or ""
        try:
            if definition.kind == "table":
                raise _NotArithmetic
            formula = self._written_out(
                definition.body, dict(zip(definition.parameters, arguments, strict=True))
            )
        except _NotArithmetic:
            before = (line for each in arguments if isinstance(each, Term) for line in each.lines)
            return found(symbol, unit, used, meaning).following(*before).under(definition.clause)
        return worked(symbol, unit, formula, meaning, used).under(definition.clause)

    def _written_out(self, node: SyntaxNode, arguments: Mapping[str, Term | bool]) -> Term:
        if node.kind == "if":
            values = tuple(each.value if isinstance(each, Term) else each for each in arguments.values())
            holds = Compiler(self.names, arguments).compile(node.args[0])(self.norm.facts, values)
            return self._written_out(node.args[1 if holds else 2], arguments)
        if node.kind == "number":
            return Expression(node._replace(at=0), node.quantity)
        if node.kind == "name":
            return self._by_name(node.text, arguments)
        operands = [self._written_out(arg, arguments) for arg in node.args]
        if node.kind in OPERATIONS:
            return combined(node.kind, node.text, OPERATIONS[node.kind], *operands)
        if node.kind == "call" and node.text in EXTREMES:
            return combined("call", node.text, max if node.text == "max" else min, *operands)
        if node.kind == "call" and node.text in FUNCTIONS:
            return combined("call", node.text, FUNCTIONS[node.text], *operands)
        raise _NotArithmetic

    def _by_name(self, name: str, arguments: Mapping[str, Term | bool]) -> Term:
        if isinstance(argument := arguments.get(name), Term):
            return argument
        value_type = self.names.value_type(name)
        if name in arguments or value_type is None or value_type.kind != "quantity":
            raise _NotArithmetic
        return self.named(name) if name in self.names.definitions else self.fact(name, self.norm.facts[name])

    @cached_property
    def h(self) -> Line:
        return self.fact("h", self.layout.h)


# A report asks for the findings of one slab after another, and they share most of their lines.
@lru_cache(maxsize=16)
def lines_of(reinforced: ReinforcedSlab) -> SlabLines:
    """The lines of a slab that was solved."""
    assert reinforced.solved is not None
    return SlabLines(reinforced, reinforced.solved)


def once(build: Callable[Concatenate[SlabLines, P], T]) -> Callable[Concatenate[SlabLines, P], T]:
    """Makes a function build its line once for each slab and arguments."""

    @wraps(build)
    def built(slab: SlabLines, /, *arguments: P.args, **named: P.kwargs) -> T:
        key = build, arguments, tuple(named.items())
        if key not in slab.built:
            slab.built[key] = build(slab, *arguments, **named)
        result: T = slab.built[key]
        return result

    return built


@once
def span(slab: SlabLines, axis: Axis) -> Line:
    """The effective span along an axis."""
    stated, panel = slab.stated, slab.layout.panel
    clear = (stated.clear_x, stated.clear_y)[AXES.index(axis)]
    if clear is None or (stated.lx, stated.ly)[AXES.index(axis)] is not None or slab.layout.is_meshed:
        return slab.fact(f"l{axis}", panel.span(axis))
    ends = panel.supports.ends(axis)
    formula: Term = given(f"l_0{axis}", "m", clear, say("clear_span", axis=axis))
    width = given("t_ap", "cm", stated.support_width or 0.0, say("support_width"))
    for number, end in enumerate(ends, 1):
        if end != "free":
            symbol = f"a_{axis}{number}"
            formula += slab.applied(
                "span_end", symbol, say("span_end"), width, end == "fixed", "free" in ends
            )
    return slab.worked_fact(f"l{axis}", formula, panel.span(axis))


@once
def reference_span(slab: SlabLines) -> Line:
    """The span that coefficients are stated for: that of a strip, or the shorter of a panel."""
    layout = slab.layout
    if layout.is_meshed:
        return found("l_ref", "m", layout.span, say("reference_span"))
    return span(slab, layout.main_axis)


@once
def load_factor(slab: SlabLines) -> Term:
    """What turns the slab's characteristic effects into design ones."""
    gamma_f = slab.named("gamma_f")
    if slab.solved.moments.gamma_n == 1 and not slab.layout.roots:
        return gamma_f
    return gamma_f * slab.named("gamma_n")
