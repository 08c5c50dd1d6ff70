"""What differs between two books, sorted as an engineer would ask for it."""

from dataclasses import dataclass, field

from checker.language import Book, Definition, Rule
from checker.language.diff import Difference, diff_books
from checker.model.terms import Lang
from checker.output.wording import Wording
from checker.teaching.entries import named_value
from checker.teaching.lessons import lines_of
from checker.teaching.prose import rule_lines, value_lines


@dataclass(frozen=True, slots=True)
class PrintedDeclaration:
    clause: str
    unconfirmed: bool
    lines: list[str]


@dataclass(frozen=True, slots=True)
class BookChange:
    name: str
    title: str
    old: PrintedDeclaration | None
    new: PrintedDeclaration | None
    # For a rule, the lets and tables that it reaches and that differ.
    through: tuple[str, ...]
    # For a let or a table, the rules that reach it, and whether the analysis does.
    affects: list[str]
    affects_analysis: bool


@dataclass(slots=True)
class BookChanges:
    rules_added: list[BookChange] = field(default_factory=list)
    rules_dropped: list[BookChange] = field(default_factory=list)
    rules_changed: list[BookChange] = field(default_factory=list)
    # Written alike, but resting on values that differ.
    rules_affected: list[BookChange] = field(default_factory=list)
    values_changed: list[BookChange] = field(default_factory=list)
    values_added: list[BookChange] = field(default_factory=list)
    values_dropped: list[BookChange] = field(default_factory=list)
    renumbered: list[BookChange] = field(default_factory=list)


def changes_between(old: Book, new: Book, lang: Lang) -> BookChanges:
    changes, analysed = BookChanges(), reached_by_analysis(old) | reached_by_analysis(new)
    for difference in diff_books(old, new):
        name, is_value = difference.name, difference.kind != "rule"
        declared = difference.new or difference.old
        assert declared is not None
        before, after = _side(old, difference.old, lang), _side(new, difference.new, lang)
        if difference.logic_changed and before and after and before.lines == after.lines:
            # Two names may share a symbol, and then only the source tells them apart.
            for side, each in ((before, difference.old), (after, difference.new)):
                side.lines[:] = each.source.splitlines() if each else []
        reaching = (rule.id for rule in (*new.rules, *old.rules) if is_value and name in rule.reach)
        affects = list(dict.fromkeys(reaching))
        title = declared.title.text(lang)
        change = BookChange(
            name, title, before, after, difference.through, affects, is_value and name in analysed
        )
        if group := _group(difference):
            getattr(changes, group).append(change)
    return changes


def reached_by_analysis(book: Book) -> set[str]:
    needed = [book.definitions[need.name] for need in book.vocabulary.needs if need.name in book.definitions]
    return {name for let in needed for name in (let.name, *let.reach)}


def _group(difference: Difference) -> str | None:
    kind = "rules" if difference.kind == "rule" else "values"
    if difference.change != "changed":
        return f"{kind}_added" if difference.change == "added" else f"{kind}_dropped"
    if difference.logic_changed:
        return f"{kind}_changed"
    if kind == "rules" and difference.through:
        return "rules_affected"
    return "renumbered" if difference.clause_changed else None


def _side(book: Book, declared: Rule | Definition | None, lang: Lang) -> PrintedDeclaration | None:
    if declared is None:
        return None
    words = Wording(lang)
    if isinstance(declared, Rule):
        provisions = lines_of(declared, "text", lang)
        lines = rule_lines(declared.scope, declared.where("text", lang), provisions, words)
        lines += [words("teaching.optional")] * declared.optional
    else:
        lines = value_lines(named_value(book, declared, "text", lang), words)
    return PrintedDeclaration(declared.clause, declared.unconfirmed, lines)
