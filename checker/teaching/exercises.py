"""Sets a problem on a rule: one of its examples, with other round numbers, near the limit but not on it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from checker.language import Book, Facts, Rule
from checker.language.printing.notation import unit_size
from checker.language.types import ANY
from checker.language.vocabulary import Value
from checker.model.errors import InputError, Problem
from checker.model.result import Finding
from checker.model.terms import Lang
from checker.model.words import Message
from checker.model.working import Notation
from checker.teaching.lessons import Given, givens
from checker.teaching.ranges import held_among, round_step, tidy, usual_ranges
from checker.teaching.sliders import rule_of, starting_values

_ATTEMPTS = 300
# How far a number may move from its example's, and how often a choice or a flag is drawn anew.
_SPREAD = 1.4
_REDRAWN = 0.25
# A utilisation this far from 1 is neither a matter of rounding nor plain at a glance.
_NEAREST, _FARTHEST = 0.02, 0.3


@dataclass(frozen=True, slots=True)
class Exercise:
    seed: int
    givens: tuple[Given, ...]
    # The same, in the units that try_rule takes.
    values: dict[str, Value]
    finding: Finding


class _Watched(Facts):
    """Notes the names that judging asks for."""

    __slots__ = ("asked",)

    def __init__(self, book: Book, values: dict[str, Value]) -> None:
        super().__init__(book.names, "", values)
        self.asked: set[str] = set()

    def __getitem__(self, name: str) -> Any:
        self.asked.add(name)
        return super().__getitem__(name)


def exercise(
    book: Book, rule: Rule | str, seed: int, notation: Notation = "text", lang: Lang = "en"
) -> Exercise:
    """The same book and seed give the same problem. Raises InputError if the rule's examples allow none."""
    judged = rule_of(book, rule)
    if not judged.demand_lines:
        raise InputError([Problem(Message("teaching.demands_nothing", rule=judged.id))])
    if not judged.examples:
        raise InputError([Problem(Message("teaching.no_examples", rule=judged.id), judged.position)])
    random = Random(f"{judged.id} {seed}")
    should_meet = random.random() < 0.5
    best: tuple[tuple[bool, bool, float], dict[str, Value]] | None = None
    for values, is_example in _drafts(book, judged, random):
        finding = judged.judge(book.facts("", values))
        if finding is None or not _is_answer(finding):
            continue
        flaws = ((finding.status == "pass") != should_meet, is_example, _dullness(finding))
        if best is None or flaws < best[0]:
            best = flaws, values
        if not any(flaws):
            break
    if best is None:
        raise InputError([Problem(Message("teaching.no_exercise", rule=judged.id), judged.position)])
    values, finding = used_values(book, judged, best[1])
    if not values:
        raise InputError([Problem(Message("teaching.nothing_to_vary", rule=judged.id), judged.position)])
    shown = {
        name: v if isinstance(v, str | bool) else tidy(v / _size(book, name)) for name, v in values.items()
    }
    return Exercise(seed, givens(book, values, notation, lang), shown, finding)


def used_values(book: Book, rule: Rule, values: dict[str, Value]) -> tuple[dict[str, Value], Finding]:
    """The finding, with only those of the values that it took."""
    facts = _Watched(book, values)
    finding = rule.judge(facts) or rule.not_applicable
    return {name: value for name, value in values.items() if name in facts.asked}, finding


def _is_answer(finding: Finding) -> bool:
    """Lack of data is no answer, but a screen that the pack words itself is."""
    if finding.status == "unchecked":
        return finding.working is not None and not isinstance(finding.reason, Message)
    return finding.status != "n/a"


def _dullness(finding: Finding) -> float:
    if finding.utilisation is None:
        return 0
    distance = abs(finding.utilisation - 1)
    return _FARTHEST if distance < _NEAREST else max(0, distance - _FARTHEST)


def _drafts(book: Book, rule: Rule, random: Random) -> Iterator[tuple[dict[str, Value], bool]]:
    """Varied examples and, in case none of those will do, the examples themselves."""
    starts = [starting_values(book, rule, index) for index in range(len(rule.examples))]
    # An example that states a let outright leaves less to work out, so the others are tried first.
    stated = [len(start.keys() & book.definitions.keys()) for start in starts]
    fullest = [start for start, count in zip(starts, stated, strict=True) if count == min(stated)]
    for attempt in range(_ATTEMPTS):
        start = random.choice(fullest if attempt < _ATTEMPTS // 2 else starts)
        kept = held_among(start.keys())
        yield {n: v if n in kept else _varied(book, n, v, random) for n, v in start.items()}, False
    yield from ((start, True) for start in starts)


def _size(book: Book, name: str) -> float:
    return unit_size(book.names.value_type(name) or ANY)


def _varied(book: Book, name: str, value: Value, random: Random) -> Value:
    if isinstance(value, str | bool):
        members = (book.names.value_type(name) or ANY).members
        if not members or random.random() > _REDRAWN:
            return value
        return random.choice(members) if isinstance(value, str) else not value
    size = _size(book, name)
    shown = tidy(value / size)
    if shown == 0 or not math.isfinite(shown):
        return value
    drawn = shown * _SPREAD ** random.uniform(-1, 1)
    usual = usual_ranges().get(name)
    if usual is None:
        step = round_step(abs(drawn) / 20)
        return tidy(round(drawn / step) * step) * size
    if usual.sizes:
        return min(usual.sizes, key=lambda each: abs(each - drawn)) * size
    rounded = max(round(drawn / usual.step), 1) * usual.step
    return (
        tidy(
            min(
                max(rounded, min(usual.low, shown // usual.step * usual.step or shown)),
                max(usual.high, round(shown)),
            )
        )
        * size
    )
