"""One rule, with all that it takes to teach it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from checker.language import Book, Definition, Rule
from checker.language.book import clause_order
from checker.language.naming.sentences import flag_sentence
from checker.language.notation import writer_for, written_value
from checker.language.parsing.declarations import GUARDS
from checker.language.printing.logic import is_written_out
from checker.language.printing.printer import Formula
from checker.language.syntax import SyntaxNode
from checker.language.testing.examples import values_of
from checker.language.types import ANY
from checker.language.vocabulary import Value
from checker.model.terms import Lang
from checker.model.working import Notation
from checker.output.wording import Wording, quoted_keys
from checker.teaching.dependence import Stage, through_facts
from checker.teaching.editions import differences
from checker.teaching.entries import NamedValue, Term, mentioned, mentioned_lets, named_value, term


@dataclass(frozen=True, slots=True)
class PrintedProvision:
    """One line of a rule, ready to be shown.

    `kind` is require or advise; or exempt or unchecked, which have a `when` and no formula.
    """

    kind: str
    formula: str
    when: str
    reason: str


@dataclass(frozen=True, slots=True)
class Given:
    """A value that an example or a problem states. A flag has no symbol, and its value is a sentence."""

    name: str
    symbol: str
    meaning: str
    # With its unit.
    value: str
    # For a coefficient, the symbol and the formula of what it gives.
    used_in: tuple[str, str] | None = None


@dataclass(frozen=True, slots=True)
class Sample:
    """One of the rule's own examples."""

    status: str
    givens: tuple[Given, ...]


@dataclass(frozen=True, slots=True)
class Contrast:
    """A value that reaches a rule through the analysis, in the lesson's book and in another.

    One side is None if that book lacks it.
    """

    stage: Stage
    ours: NamedValue | None
    theirs: NamedValue | None


@dataclass(frozen=True, slots=True)
class Edition:
    """The rule as another book has it. `where` and `provisions` are filled in only if they differ."""

    id: str
    title: str
    change: Literal["same", "renumbered", "changed", "absent"]
    clause: str = ""
    optional: bool = False
    where: str = ""
    provisions: tuple[PrintedProvision, ...] = ()
    # Its lets and tables that differ, or that only it has.
    values: tuple[NamedValue, ...] = ()
    # Those that the rule does not name, and that alter its facts.
    contrasts: tuple[Contrast, ...] = ()


@dataclass(frozen=True, slots=True)
class Lesson:
    """A rule with its reason, formulas, values, examples and other editions, ready to be shown."""

    id: str
    clause: str
    title: str
    why: str
    pack: str
    scope: str
    optional: bool
    # Whether the rule, or anything that it reaches, is unconfirmed.
    unconfirmed: bool
    # What it applies to, as a phrase: "Main bars, where the slab has ribs".
    where: str
    provisions: tuple[PrintedProvision, ...]
    # Nearest first.
    values: tuple[NamedValue, ...]
    # The stress block, the moduli and the load factors that its facts are worked out with.
    behind: tuple[NamedValue, ...]
    facts: tuple[Term, ...]
    source: str
    examples: tuple[Sample, ...]
    editions: tuple[Edition, ...]


def lesson(
    book: Book, rule_id: str, others: Sequence[Book] = (), notation: Notation = "text", lang: Lang = "en"
) -> Lesson:
    """The lesson on a rule, compared with the books in `others`.

    Symbols and formulas are in `notation`; all else is plain text. Raises InputError for an unknown id.
    """
    rule = book.rule(rule_id)
    names = mentioned(book, rule)
    samples = (
        Sample(example.expected.text, givens(book, values_of(example, rule, book.names), notation, lang))
        for example in rule.examples
    )
    return Lesson(
        id=rule.id,
        clause=rule.clause,
        title=rule.title.text(lang),
        why=quoted_keys(rule.why.text(lang)),
        pack=rule.pack,
        scope=rule.scope,
        optional=rule.optional,
        unconfirmed=rule.rests_on_unconfirmed,
        where=rule.applies_to(notation, lang),
        provisions=lines_of(rule, notation, lang),
        values=tuple(
            named_value(book, let, notation, lang)
            for let in mentioned_lets(book, rule)
            if not is_written_out(let, lang)
        ),
        behind=tuple(named_value(book, let, notation, lang) for let in _behind(book, rule)),
        facts=tuple(term(book, name, notation, lang) for name in names if name in book.names.facts),
        source=rule.source,
        examples=tuple(samples),
        editions=tuple(
            _edition(book, rule, other, notation, lang) for other in others if other.pack != book.pack
        ),
    )


def _behind(book: Book, rule: Rule) -> list[Definition]:
    """The quantities of the section and the combinations that reach the rule through its facts alone."""
    found = []
    bounds: set[str] = set()
    for name, stage in through_facts(book, rule).items():
        let = book.definitions[name]
        # Tables, conditions and the bounds of the edition's scope would bury the formulas.
        is_formula = not let.parameters and let.type.kind != "flag"
        is_bound = is_formula and any(node.kind == "unknown" for node in let.body.walk())
        if is_bound:
            bounds |= {name, *let.reach}
        if stage in ("section", "factors") and is_formula and name not in rule.reach:
            found.append(let)
    found = [let for let in found if let.name not in bounds]
    return sorted(found, key=lambda let: clause_order(let.clause))


def lines_of(rule: Rule, notation: Notation, lang: Lang) -> tuple[PrintedProvision, ...]:
    """The rule's lines: its exemptions and screens, and then its demands."""

    def printed(node: SyntaxNode) -> str:
        return Formula(node, rule.names).symbolic(notation, lang)

    guards = [
        PrintedProvision(line.kind, "", printed(line.args[0]), _reason(line, lang))
        for line in rule.declaration.logic
        if line.kind in GUARDS
    ]
    demands = [
        PrintedProvision(each.kind, each.formula, each.when, _reason(line, lang))
        for each, line in zip(rule.formulas(notation, lang), rule.demand_lines, strict=True)
    ]
    return (*guards, *demands)


def _reason(line: SyntaxNode, lang: Lang) -> str:
    """The line's own words, or those of the `unknown` that it falls back on."""
    words = line.words or next((node.words for node in line.args[0].walk() if node.kind == "unknown"), None)
    return Wording(lang).prose(words)
    return quoted_keys(words.text(lang)) if words else ""


def givens(book: Book, values: dict[str, Value], notation: Notation, lang: Lang) -> tuple[Given, ...]:
    """The values, which are in kN, m and s, as a reader is given them."""
    found = []
    for name, value in values.items():
        if isinstance(value, bool):
            sentence = flag_sentence(name, value, book.names, lang, {})
            found.append(Given(name, "", "", writer_for(notation, lang).label(sentence)))
            continue
        about = term(book, name, notation, lang)
        shown = written_value(value, book.names.value_type(name) or ANY, writer_for(notation, lang), 6)
        found.append(Given(name, about.symbol, "" if about.in_words else about.meaning, shown))
    return tuple(found)


def _edition(book: Book, rule: Rule, other: Book, notation: Notation, lang: Lang) -> Edition:
    found = (each for each in differences(book, other) if (each.kind, each.name) == ("rule", rule.id))
    difference = next(found, None)
    pack = other.pack
    if difference is None:
        return Edition(pack.id, pack.title, "same", rule.clause, rule.optional)
    if difference.new is None:
        return Edition(pack.id, pack.title, "absent")
    theirs = other.rule(rule.id)
    rewritten = difference.logic_changed
    if not rewritten and not difference.through:
        return Edition(pack.id, pack.title, "renumbered", theirs.clause, theirs.optional)
    lets = [other.definitions[name] for name in mentioned(other, theirs) if name in difference.through]

    def shown(holder: Book, name: str) -> NamedValue | None:
        let = holder.definitions.get(name)
        return named_value(holder, let, notation, lang) if let else None

    contrasts = [
        Contrast(stage, shown(book, name), shown(other, name))
        for name, stage in (through_facts(book, rule) | through_facts(other, theirs)).items()
        if name in difference.through and name not in theirs.reach and name not in rule.reach
    ]
    return Edition(
        id=pack.id,
        title=pack.title,
        change="changed",
        clause=theirs.clause,
        optional=theirs.optional,
        where=theirs.applies_to(notation, lang) if rewritten else "",
        provisions=lines_of(theirs, notation, lang) if rewritten else (),
        values=tuple(named_value(other, let, notation, lang) for let in lets),
        contrasts=tuple(sorted(contrasts, key=lambda each: get_args(Stage).index(each.stage))),
    )
