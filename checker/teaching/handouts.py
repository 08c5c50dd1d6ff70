"""A whole book in reading order: each rule with the values that belong with it, then the rest."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from checker.language import Book, Definition, Rule
from checker.language.book import clause_order
from checker.language.testing.examples import values_of
from checker.model.result import Finding
from checker.model.terms import Lang
from checker.model.working import Notation
from checker.teaching.entries import NamedValue, Term, mentioned, named_value, term
from checker.teaching.exercises import used_values
from checker.teaching.lessons import Given, Lesson, givens, lesson


class HandoutPart(NamedTuple):
    # None for the values that no rule reaches.
    rule: Rule | None
    lets: list[Definition]


class WorkedExample(NamedTuple):
    givens: tuple[Given, ...]
    finding: Finding


@dataclass(frozen=True, slots=True)
class HandoutSection:
    lesson: Lesson | None
    values: list[NamedValue]
    # Values that it uses, and that another section shows.
    elsewhere: list[NamedValue]
    facts: list[Term]
    examples: list[WorkedExample]


def parts_of(book: Book, name: str | None = None, pack: str | None = None) -> list[HandoutPart]:
    """The whole book; or one rule or let with all that it reaches; or only what one pack declares."""
    if name is not None:
        rule = next((rule for rule in book.rules if rule.id == name), None)
        let = [book.definitions[name]] if name in book.definitions else []
        reached = _lets(book, rule) if rule else _lets(book, let[0])
        return [HandoutPart(rule, list(dict.fromkeys([*let, *reached])))]
    own = [let for let in book.definitions.values() if pack in (None, let.pack)]
    reached_by = {rule: _lets(book, rule) for rule in book.rules if pack in (None, rule.pack)}
    homes = {let: _home(let, reached_by) for let in own}
    parts = [
        HandoutPart(rule, [let for let in lets if homes.get(let) is rule])
        for rule, lets in reached_by.items()
    ]
    rest = sorted((let for let in own if homes[let] is None), key=lambda let: clause_order(let.clause))
    return [*parts, HandoutPart(None, rest)] if rest else parts


def _home(let: Definition, reached_by: dict[Rule, list[Definition]]) -> Rule | None:
    """Of the rules that reach it, one of its own clause, and then the one that it is nearest to."""
    users = [rule for rule in reached_by if let.name in rule.reach]
    return min(users, key=lambda rule: (rule.clause != let.clause, reached_by[rule].index(let)), default=None)


def _lets(book: Book, owner: Rule | Definition) -> list[Definition]:
    return [book.definitions[name] for name in mentioned(book, owner) if name in book.definitions]


def section(book: Book, part: HandoutPart, notation: Notation, lang: Lang) -> HandoutSection:
    rule, shown = part.rule, {let.name for let in part.lets}
    owners: list[Rule | Definition] = [rule, *part.lets] if rule else list(part.lets)
    used = dict.fromkeys(n for owner in owners for n in mentioned(book, owner, closed=book.definitions))
    elsewhere = [book.definitions[name] for name in used if name in book.definitions and name not in shown]
    facts = [term(book, name, notation, lang) for name in used if name in book.names.facts]
    return HandoutSection(
        lesson=lesson(book, rule.id, (), notation, lang) if rule else None,
        values=[named_value(book, let, notation, lang) for let in part.lets],
        elsewhere=[named_value(book, let, notation, lang) for let in elsewhere],
        facts=[fact for fact in facts if not fact.in_words],
        examples=list(worked_examples(book, rule, notation, lang)) if rule else [],
    )


def worked_examples(book: Book, rule: Rule, notation: Notation, lang: Lang) -> Iterator[WorkedExample]:
    """The first example of each status, those that pass first. A lack of data teaches nothing."""
    statuses = set()
    for example in sorted(rule.examples, key=lambda each: each.expected.text != "pass"):
        values, finding = used_values(book, rule, values_of(example, rule, book.names))
        if finding.status not in statuses and (finding.working or not rule.demand_lines):
            statuses.add(finding.status)
            yield WorkedExample(givens(book, values, notation, lang), finding)
