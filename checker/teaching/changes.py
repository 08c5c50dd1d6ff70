"""What differs between two books, sorted as an engineer would ask for it."""

from dataclasses import dataclass, field, replace

from checker.language import Book, Definition, Rule
from checker.language.diff import BookDifference
from checker.model.terms import Lang
from checker.output.wording import Wording
from checker.teaching.dependence import through_facts
from checker.teaching.editions import differences
from checker.teaching.entries import mentioned, named_value, term
from checker.teaching.lessons import lines_of
from checker.teaching.prose import rule_lines, value_lines


@dataclass(frozen=True, slots=True)
class PrintedDeclaration:
    """A rule, let or table as one book has it, in lines of text."""

    clause: str
    unconfirmed: bool
    lines: list[str]


@dataclass(frozen=True, slots=True)
class BookChange:
    """A rule, let or table that differs between two books. One side is None if it was added or dropped."""

    name: str
    title: str
    old: PrintedDeclaration | None
    new: PrintedDeclaration | None
    # For a rule, the lets and tables that differ and that it reaches, itself or through its facts.
    through: tuple[str, ...]
    # For a let or a table, the rules that reach it, and whether the analysis does.
    affects: list[str]
    affects_analysis: bool


@dataclass(slots=True)
class BookChanges:
    """The differences between two books, by kind."""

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
    """What differs from the old book to the new, in words."""
    changes = BookChanges()
    analysed = reached_by_analysis(old) | reached_by_analysis(new)
    for difference in differences(old, new):
        group = _group(difference)
        if group:
            getattr(changes, group).append(_change(difference, old, new, analysed, lang))
    return changes


def titles_of(old: Book, new: Book, lang: Lang) -> dict[str, str]:
    """What to call each rule and value of two books where its name in the source would mean nothing."""
    titles: dict[str, str] = {}
    for book in (old, new):
        for name, let in book.definitions.items():
            # A table or a function is known by its title, and a plain value by its symbol.
            title = let.title.text(lang) if let.parameters else ""
            titles[name] = title or term(book, name, "text", lang).symbol
        titles |= {rule.id: rule.title.text(lang) for rule in book.rules}
    return titles


def reached_by_analysis(book: Book) -> set[str]:
    """The names of the values that the analysis reads from the book, and of all that they rest on."""
    names: set[str] = set()
    for need in book.vocabulary.needs:
        let = book.definitions.get(need.name)
        if let is not None:
            names.add(let.name)
            names.update(let.reach)
    return names


def _change(difference: BookDifference, old: Book, new: Book, analysed: set[str], lang: Lang) -> BookChange:
    name = difference.name
    declared = difference.new or difference.old
    assert declared is not None
    before = _printed(old, difference.old, lang)
    after = _printed(new, difference.new, lang)
    if difference.logic_changed and before and after and before.lines == after.lines:
        # Two names may share a symbol, and then the formulas read alike.
        assert difference.old is not None
        assert difference.new is not None
        before = replace(before, lines=_told_apart(old, difference.old, difference.new, before.lines, lang))
        after = replace(after, lines=_told_apart(new, difference.new, difference.old, after.lines, lang))
    is_value = difference.kind != "rule"
    reaching = []
    for book in (new, old) if is_value else ():
        reaching += [
            rule.id for rule in book.rules if name in rule.reach or name in through_facts(book, rule)
        ]
    return BookChange(
        name=name,
        title=declared.title.text(lang),
        old=before,
        new=after,
        through=difference.through,
        affects=list(dict.fromkeys(reaching)),
        affects_analysis=is_value and name in analysed,
    )


def _told_apart(
    book: Book, declared: Rule | Definition, other: Rule | Definition, lines: list[str], lang: Lang
) -> list[str]:
    """Its source; or, since the source is English, its lines and what it uses that the other does not."""
    if lang == "en":
        return declared.source.splitlines()
    named = mentioned(book, declared, closed=book.definitions)
    own = [term(book, name, "text", lang) for name in named if name not in other.reach]
    return [*lines, *(f"  {each.symbol}: {each.meaning}" for each in own if each.meaning)]


def _group(difference: BookDifference) -> str | None:
    """The field of BookChanges that the difference belongs in; None if it is not worth telling."""
    kind = "rules" if difference.kind == "rule" else "values"
    if difference.change != "changed":
        return f"{kind}_added" if difference.change == "added" else f"{kind}_dropped"
    if difference.logic_changed:
        return f"{kind}_changed"
    if kind == "rules" and difference.through:
        return "rules_affected"
    return "renumbered" if difference.clause_changed else None


def _printed(book: Book, declared: Rule | Definition | None, lang: Lang) -> PrintedDeclaration | None:
    if declared is None:
        return None
    words = Wording(lang)
    if isinstance(declared, Rule):
        provisions = lines_of(declared, "text", lang)
        lines = rule_lines(declared.applies_to("text", lang), provisions, words)
        if declared.optional:
            lines.append(words("teaching.optional"))
    else:
        lines = value_lines(named_value(book, declared, "text", lang), words)
    return PrintedDeclaration(declared.clause, declared.unconfirmed, lines)
