"""Sets a problem on a rule, near the limit but not on it.

A rule that reads forces or sections gets a slab. Any other gets one of its examples, with other numbers.
"""

import math
from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from checker.language import Book, Facts, Rule
from checker.language.notation import unit_size
from checker.language.types import ANY
from checker.language.vocabulary import Value
from checker.model.errors import InputError, Problem
from checker.model.result import Finding
from checker.model.terms import Lang
from checker.model.words import Message
from checker.model.working import Notation
from checker.teaching.lessons import givens
from checker.teaching.problems import Exercise, on_slab, on_values
from checker.teaching.ranges import held_among, round_step, tidy, usual_ranges
from checker.teaching.slab_exercises import drawn_case, slab_to_teach
from checker.teaching.sliders import rule_of, starting_values

_ATTEMPTS = 300
# How far a number may move from its example's, and how often a choice or a flag is drawn anew.
_SPREAD = 1.4
_REDRAWN = 0.25
# A utilisation this far from 1 is neither a matter of rounding nor plain at a glance.
_NEAREST = 0.02
_FARTHEST = 0.3


class _Flaws(NamedTuple):
    """What is wrong with a candidate problem, gravest first, so that the least of them is the best."""

    wrong_status: bool
    is_example: bool
    dullness: float


class _WatchedFacts(Facts):
    """Facts that note the names which judging asks for."""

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
    """A problem on the rule. The same book and seed give the same one.

    Raises InputError if the rule's examples allow none.
    """
    rule = rule_of(book, rule)
    if not rule.demand_lines:
        raise InputError([Problem(Message("teaching.demands_nothing", rule=rule.id))])
    if sample := slab_to_teach(book, rule):
        return on_slab(book, rule, drawn_case(book, rule, sample, seed), seed, notation, lang)
    if not rule.examples:
        raise InputError([Problem(Message("teaching.no_examples", rule=rule.id), rule.position)])
    best = _best_values(book, rule, Random(f"{rule.id} {seed}"))
    if best is None:
        raise InputError([Problem(Message("teaching.no_exercise", rule=rule.id), rule.position)])
    values, finding = used_values(book, rule, best)
    if not values:
        raise InputError([Problem(Message("teaching.nothing_to_vary", rule=rule.id), rule.position)])
    shown = dict(values)
    for name, value in values.items():
        if not isinstance(value, str | bool):
            shown[name] = tidy(value / _unit_size(book, name))
    return on_values(seed, givens(book, values, notation, lang), shown, finding, notation, lang)


def _best_values(book: Book, rule: Rule, random: Random) -> dict[str, Value] | None:
    """The first candidate without a flaw, or else the least flawed. None if no candidate has an answer."""
    should_pass = random.random() < 0.5
    best = None
    least_flaws = None
    for values, is_example in _candidates(book, rule, random):
        finding = rule.judge(book.facts("", values))
        if finding is None or not _is_answer(finding):
            continue
        passes = finding.status == "pass"
        flaws = _Flaws(passes != should_pass, is_example, _dullness(finding))
        if not any(flaws):
            return values
        if least_flaws is None or flaws < least_flaws:
            best = values
            least_flaws = flaws
    return best


def used_values(book: Book, rule: Rule, values: dict[str, Value]) -> tuple[dict[str, Value], Finding]:
    """Those of the values that judging the rule reads, and its finding."""
    facts = _WatchedFacts(book, values)
    finding = rule.judge(facts) or rule.not_applicable
    return {name: value for name, value in values.items() if name in facts.asked}, finding


def _is_answer(finding: Finding) -> bool:
    """Whether it can answer a problem. Lack of data cannot, but a screen that the pack words itself can."""
    if finding.status == "unchecked":
        return finding.working is not None and not isinstance(finding.reason, Message)
    return finding.status != "n/a"


def _dullness(finding: Finding) -> float:
    """Zero for a utilisation that makes a good problem; more for one too near 1, or too far."""
    if finding.utilisation is None:
        return 0
    distance = abs(finding.utilisation - 1)
    return _FARTHEST if distance < _NEAREST else max(0, distance - _FARTHEST)


def _candidates(book: Book, rule: Rule, random: Random) -> Iterator[tuple[dict[str, Value], bool]]:
    """Values for a problem, and whether they are an example's own.

    Varied examples come first and then, in case none of those will do, the examples themselves.
    """
    starts = [starting_values(book, rule, index) for index in range(len(rule.examples))]
    # An example that states a let outright leaves less to work out, so the others are tried first.
    stated = [len(start.keys() & book.definitions.keys()) for start in starts]
    fullest = [start for start, count in zip(starts, stated, strict=True) if count == min(stated)]
    for attempt in range(_ATTEMPTS):
        start = random.choice(fullest if attempt < _ATTEMPTS // 2 else starts)
        kept = held_among(start.keys())
        values = dict(start)
        for name, value in start.items():
            if name not in kept:
                values[name] = _varied(book, name, value, random)
        yield values, False
    for start in starts:
        yield start, True


def _unit_size(book: Book, name: str) -> float:
    return unit_size(book.names.value_type(name) or ANY)


def _varied(book: Book, name: str, value: Value, random: Random) -> Value:
    """Another round value near this one, in the same units. A choice or a flag is sometimes drawn anew."""
    if isinstance(value, str | bool):
        members = (book.names.value_type(name) or ANY).members
        if not members or random.random() > _REDRAWN:
            return value
        return random.choice(members) if isinstance(value, str) else not value
    size = _unit_size(book, name)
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
    # The usual range is widened to hold the example's own value.
    example_on_step = shown // usual.step * usual.step or shown
    lowest = min(usual.low, example_on_step)
    highest = max(usual.high, round(shown))
    return tidy(min(max(rounded, lowest), highest)) * size
