"""Finds rules by a term, a clause or a title, with the terms of reports/teaching/search.yaml."""

import re
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, NamedTuple

import yaml

from checker.language import Book, Rule
from checker.model.resources import REPORTS
from checker.model.terms import LANGS
from checker.reading.spelling import words

_CLAUSE = re.compile(r"(?:item|se[cç][aã]o|clause|§)?\s*(\d+(?:[.,]\d+)*)\.?", re.IGNORECASE)
# A word this long finds those that start with it, so that the list narrows as it is typed.
_SHORTEST_START = 4


class _Topic(NamedTuple):
    """Terms that mean the same, each as its words, and the rules that they mean."""

    terms: list[tuple[str, ...]]
    patterns: list[str]
    categories: list[str]

    def among(self, rules: Sequence[Rule]) -> list[Rule]:
        """Its rules, the main one first."""
        return [
            *matching(self.patterns, rules),
            *(rule for rule in rules if rule.category in self.categories),
        ]


@cache
def _file() -> Any:
    return yaml.safe_load((REPORTS / "teaching" / "search.yaml").read_text(encoding="utf-8"))


@cache
def _topics() -> list[_Topic]:
    return [
        _Topic([_stems(term) for term in each["terms"].split("|")], each["rules"], each.get("categories", []))
        for each in _file()["topics"]
    ]


def terms() -> list[str]:
    """All the terms that are known, as they are written."""
    return [term.strip() for topic in _file()["topics"] for term in topic["terms"].split("|")]


def matching(patterns: Iterable[str], rules: Sequence[Rule]) -> list[Rule]:
    """The rules whose ids fit the patterns, in the order of the patterns."""
    return [rule for pattern in patterns for rule in rules if fnmatchcase(rule.id, pattern)]


def course(book: Book) -> list[Rule]:
    """The book's rules that a course starts with, in the order in which it takes them."""
    return matching(_file()["course"], book.rules)


def search(rules: Sequence[Rule], query: str) -> list[Rule]:
    """The rules that the query may mean, the likeliest first."""
    query = query.strip()
    asked = _stems(query)
    if not asked:
        return [] if query else list(rules)
    if clause := _CLAUSE.fullmatch(query):
        return _under_clause(rules, clause[1].replace(",", "."))
    found = [rule for rule in rules if rule.id == query.lower()]
    for topic in _topics():
        if asked in topic.terms:
            found += topic.among(rules)
    is_term = bool(found)
    found = [*(rule for rule in rules if asked in _titles(rule)), *found]
    if not is_term:
        for topic in _topics():
            if any(_holds(term, asked) for term in topic.terms):
                found += topic.among(rules)
    found += [rule for rule in rules if _holds(_heading(rule), asked)]
    if not found:
        found = [rule for rule in rules if _holds(_all_words(rule), asked)]
    return list(dict.fromkeys(found))


def _under_clause(rules: Sequence[Rule], number: str) -> list[Rule]:
    """The rules under a clause; failing those, under the nearest clause that holds it."""
    cited = {rule: f"{rule.clause}." for rule in rules}
    found = [rule for rule in rules if cited[rule].startswith(f"{number}.")]
    found = found or [rule for rule in rules if f" {number}." in cited[rule]]
    if not found:
        above = [rule for rule in rules if rule.clause and f"{number}.".startswith(cited[rule])]
        found = [rule for rule in above if len(rule.clause) == max(len(each.clause) for each in above)]
    main = [*_file()["course"], *(topic.patterns[0] for topic in _topics())]
    return list(dict.fromkeys([*matching(main, found), *found]))


@cache
def _stems(text: str) -> tuple[str, ...]:
    """The words with no capitals, accents or plural endings."""
    stems = []
    for word in words(text):
        if len(word) > 3:
            for plural, singular in (("oes", "ao"), ("ais", "al"), ("ns", "m"), ("res", "r"), ("s", "")):
                if word.endswith(plural):
                    word = word.removesuffix(plural) + singular
                    break
        stems.append(word)
    return tuple(stems)


def _holds(known: Sequence[str], asked: Sequence[str]) -> bool:
    """Whether each word asked for is among the known ones, or is the start of one."""
    return all(
        word in known or (len(word) >= _SHORTEST_START and any(each.startswith(word) for each in known))
        for word in asked
    )


def _titles(rule: Rule) -> list[tuple[str, ...]]:
    return [_stems(rule.title.text(lang)) for lang in LANGS]


def _heading(rule: Rule) -> tuple[str, ...]:
    """The words of its clause, id and titles."""
    return _stems(" ".join([rule.clause, rule.id, *(rule.title.text(lang) for lang in LANGS)]))


def _all_words(rule: Rule) -> list[str]:
    """The words of its heading, of its reason and of the terms that lead to it."""
    known = [*_heading(rule), *_stems(" ".join(rule.why.text(lang) for lang in LANGS))]
    for topic in _topics():
        if topic.among([rule]):
            known += [word for term in topic.terms for word in term]
    return known
