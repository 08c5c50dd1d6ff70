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
from checker.teaching.entries import NamedValue, Term, mentioned, mentioned_lets, named_value, term
from checker.teaching.exercises import used_values
from checker.teaching.lessons import Given, Lesson, givens, lesson
from checker.teaching.problems import Exercise, on_slab
from checker.teaching.sample_slabs import judged
from checker.teaching.slab_exercises import slab_to_teach


class HandoutPart(NamedTuple):
    """A rule, and the lets and tables that are shown with it."""

    # None for the values that no rule reaches.
    rule: Rule | None
    lets: list[Definition]


class WorkedExample(NamedTuple):
    """One of a rule's examples: the values that it uses, and its finding."""

    givens: tuple[Given, ...]
    finding: Finding


@dataclass(frozen=True, slots=True)
class HandoutSection:
    """A part of the handout, ready to be shown."""

    lesson: Lesson | None
    values: list[NamedValue]
    # Values that it uses, and that another section shows.
    elsewhere: list[NamedValue]
    facts: list[Term]
    # The rule worked on a slab, or else on its own examples.
    on_slab: Exercise | None
    examples: list[WorkedExample]


def parts_of(book: Book, name: str | None = None, pack: str | None = None) -> list[HandoutPart]:
    """The parts of the whole book; or of one rule or let, by `name`; or of what one `pack` declares."""
    if name is not None:
        return [_part_named(book, name)]
    own = [let for let in book.definitions.values() if pack in (None, let.pack)]
    reached_by = {rule: mentioned_lets(book, rule) for rule in book.rules if pack in (None, rule.pack)}
    homes = {let: _home(let, reached_by) for let in own}
    parts = []
    for rule, lets in reached_by.items():
        parts.append(HandoutPart(rule, [let for let in lets if homes.get(let) is rule]))
    unreached = [let for let in own if homes[let] is None]
    if unreached:
        parts.append(HandoutPart(None, sorted(unreached, key=lambda let: clause_order(let.clause))))
    return parts


def _part_named(book: Book, name: str) -> HandoutPart:
    """The rule or let of this name, with all that it reaches."""
    rule = next((rule for rule in book.rules if rule.id == name), None)
    lets = [book.definitions[name]] if name in book.definitions else []
    lets += mentioned_lets(book, rule or book.definitions[name])
    return HandoutPart(rule, list(dict.fromkeys(lets)))


def _home(let: Definition, reached_by: dict[Rule, list[Definition]]) -> Rule | None:
    """The rule to show a let with: one of its own clause, and then the one that it is nearest to."""
    users = [rule for rule in reached_by if let.name in rule.reach]
    return min(users, key=lambda rule: (rule.clause != let.clause, reached_by[rule].index(let)), default=None)


def section(book: Book, part: HandoutPart, notation: Notation, lang: Lang) -> HandoutSection:
    """The part, with its formulas in `notation`."""
    rule = part.rule
    shown = {let.name for let in part.lets}
    owners: list[Rule | Definition] = [rule, *part.lets] if rule else list(part.lets)
    used: dict[str, None] = {}
    for owner in owners:
        used |= dict.fromkeys(mentioned(book, owner, closed=book.definitions))
    elsewhere = [book.definitions[name] for name in used if name in book.definitions and name not in shown]
    facts = [term(book, name, notation, lang) for name in used if name in book.names.facts]
    worked = worked_slab(book, rule, notation, lang) if rule else None
    return HandoutSection(
        lesson=lesson(book, rule.id, (), notation, lang) if rule else None,
        values=[named_value(book, let, notation, lang) for let in part.lets],
        elsewhere=[named_value(book, let, notation, lang) for let in elsewhere],
        facts=[fact for fact in facts if not fact.in_words],
        on_slab=worked,
        examples=list(worked_examples(book, rule, notation, lang)) if rule and not worked else [],
    )


def worked_slab(book: Book, rule: Rule, notation: Notation, lang: Lang) -> Exercise | None:
    """The rule worked from the spans, loads and bars of its sample slab, if it is taught on one."""
    sample = slab_to_teach(book, rule)
    if sample is None:
        return None
    return on_slab(book, rule, judged(book, rule, sample, sample.start), None, notation, lang)


def worked_examples(book: Book, rule: Rule, notation: Notation, lang: Lang) -> Iterator[WorkedExample]:
    """The first example of each status, those that pass first. A lack of data teaches nothing."""
    statuses = set()
    for example in sorted(rule.examples, key=lambda each: each.expected.text != "pass"):
        values, finding = used_values(book, rule, values_of(example, rule, book.names))
        if finding.status not in statuses and (finding.working or not rule.demand_lines):
            statuses.add(finding.status)
            yield WorkedExample(givens(book, values, notation, lang), finding)
