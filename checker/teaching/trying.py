"""Judges a rule on values that a person chose, in the units that they see."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from checker.language import Book, Rule
from checker.language.notation import unit_size
from checker.language.syntax import suggestion
from checker.language.vocabulary import Value
from checker.model.errors import refusal
from checker.model.result import Finding
from checker.model.terms import Status
from checker.teaching.ranges import tidy
from checker.teaching.sliders import Input, inputs, rule_of

_FINEST = 200


@dataclass(frozen=True, slots=True)
class Region:
    """A rule's status over a grid of one or two inputs.

    `statuses[j][i]` holds at (x[i], y[j]). With no second input, `y` is empty and there is one row.
    """

    x: tuple[float, ...]
    y: tuple[float, ...]
    statuses: tuple[tuple[Status, ...], ...]


def try_rule(book: Book, rule: Rule | str, values: Mapping[str, object]) -> Finding:
    """The rule's finding on these values, which are in their display units.

    A value that is left out makes the finding unchecked. One that does not fit raises InputError.
    """
    rule = rule_of(book, rule)
    return rule.judge(book.facts("", _in_internal_units(book, values))) or rule.not_applicable


def region(
    book: Book,
    rule: Rule | str,
    values: Mapping[str, object],
    x: str,
    y: str | None = None,
    resolution: int = 60,
    example: int | None = None,
) -> Region:
    """The statuses over the ranges that `inputs` gives x and y for that example, ends included."""
    rule = rule_of(book, rule)
    fixed = _in_internal_units(book, values)
    sliders = {each.name: each for each in inputs(book, rule, example) if each.kind == "quantity"}
    axes = [x] if y is None else [x, y]
    for name in axes:
        if name not in sliders or x == y:
            raise refusal("teaching.not_an_axis", name=name, choices=list(sliders))
    count = min(max(resolution, 2), _FINEST)
    xs = _stations(sliders[x], count)
    columns = [_in_internal_units(book, {x: at}) for at in xs]
    ys: tuple[float, ...] = ()
    rows: list[dict[str, Value]] = [{}]
    if y is not None:
        ys = _stations(sliders[y], count)
        rows = [_in_internal_units(book, {y: at}) for at in ys]
    statuses = []
    for row in rows:
        statuses.append(
            tuple(rule.status(book.facts("", fixed | row | column)) or "n/a" for column in columns)
        )
    return Region(xs, ys, tuple(statuses))


def _stations(slider: Input, count: int) -> tuple[float, ...]:
    step = (slider.high - slider.low) / (count - 1)
    return tuple(tidy(slider.low + step * index) for index in range(count))


def _in_internal_units(book: Book, values: Mapping[str, object]) -> dict[str, Value]:
    return {name: _converted(book, name, value) for name, value in values.items()}


def _converted(book: Book, name: str, value: object) -> Value:
    kind = book.names.value_type(name)
    if kind is None:
        hint = suggestion(name, [*book.names.facts, *book.definitions])
        raise refusal("teaching.unknown_input", name=name, hint=hint)
    if isinstance(value, bool):
        if kind.kind == "flag":
            return value
    elif isinstance(value, str):
        if kind.kind == "choice" and value in kind.members:
            return value
    elif isinstance(value, int | float) and not kind.members and (abs(value) < 1e100 or value == math.inf):
        return value * unit_size(kind)
    raise refusal("teaching.wrong_input", name=name, kind=kind.described())
