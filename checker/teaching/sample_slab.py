"""A plain slab for the sliders to act on. A rule's examples state a deflection; here span and h cause it."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from checker.assessment.facts.subjects import subjects_of
from checker.assessment.judging import judge
from checker.language import Book, Rule
from checker.model.errors import InputError, Problem
from checker.model.plan import floor_plan_of
from checker.model.result import Finding
from checker.model.terms import Lang, Status
from checker.model.words import Message
from checker.output.checks import worst_first
from checker.reading import from_data
from checker.sizing.relevance import needs_solving
from checker.sizing.sized_slabs import sized_slabs
from checker.teaching.entries import term
from checker.teaching.sliders import Input

Values = Mapping[str, Any]


class _Slider(NamedTuple):
    """A slider's starting value, its two ends and its step, in its fact's display unit."""

    start: float
    low: float
    high: float
    step: float


# By the fact that each sets.
_SLIDERS = {
    "span": _Slider(4, 2, 8, 0.1),
    "h": _Slider(12, 7, 22, 0.5),
    "live": _Slider(2.5, 0.5, 10, 0.25),
    "fck": _Slider(25, 20, 50, 5),
    "spacing": _Slider(15, 5, 30, 0.5),
}
# The start comes first. Where it is alone, all the fact's members are offered.
_CHOICES = {
    "spanning": ("one-way", "two-way"),
    "edge_support": ("simple", "fixed"),
    "use": ("office",),
}
START: Values = {
    **{name: slider.start for name, slider in _SLIDERS.items()},
    **{name: members[0] for name, members in _CHOICES.items()},
}
_DIAMETER = 10
_COVER = 2.5
# Long enough to span one way in any edition.
_LENGTH_RATIO = 3
# A row of the plot is first tried at so many even steps, and then only between those that differ.
_FIRST_STEPS = 4


def description(lang: Lang) -> str:
    """A sentence that says what the sample slab is."""
    return Message("web.specimen", ratio=_LENGTH_RATIO, diameter=_DIAMETER, cover=_COVER).text(lang)


def suits(book: Book, rule: Rule) -> bool:
    """Whether the rule needs a slab to be solved, and gives a verdict on the sample slab."""
    try:
        return needs_solving(rule) and finding(book, rule, START).status in ("pass", "warn", "fail")
    except InputError:
        # A pack that cannot lay out a slab still has its lessons.
        return False


def inputs(book: Book, lang: Lang) -> list[Input]:
    """The sample slab's sliders and choices, at their starting values."""
    found = []
    for name in START:
        about = term(book, name, "mathml", lang)
        value = START[name]
        if name in _SLIDERS:
            _, low, high, step = _SLIDERS[name]
            found.append(
                Input(name, "quantity", about.symbol, about.meaning, about.unit, value, {}, low, high, step)
            )
        else:
            offered = _CHOICES[name] if len(_CHOICES[name]) > 1 else about.members
            members = {member: about.members[member] for member in offered}
            found.append(Input(name, "choice", about.symbol, about.meaning, "", value, members))
    return found


def finding(book: Book, rule: Rule, values: Values) -> Finding:
    """The rule's finding on the sample slab with these values, at the place that governs."""
    if values.keys() != START.keys() or not all(isinstance(values[name], int | float) for name in _SLIDERS):
        raise InputError([Problem(Message("web.bad_request"))])
    slab = {
        "id": "L1",
        "lx": values["span"],
        "ly": values["span"] * (_LENGTH_RATIO if values["spanning"] == "one-way" else 1),
        "edges": values["edge_support"],
        "exposure": "II",
        "cover": _COVER,
        "bars": dict.fromkeys(("bottom", "top"), f"ø{_DIAMETER} c/{values['spacing']:.2f}"),
        **{key: values[key] for key in ("h", "live", "fck", "use")},
    }
    design = from_data({"slabs": [slab]})
    (member,) = sized_slabs(design, floor_plan_of(design), book).values()
    findings = judge([rule], subjects_of(member, frozenset((rule.scope,))))
    return min(findings, key=worst_first)


def region(book: Book, rule: Rule, values: Values, x: str, y: str | None, columns: int) -> list[list[Status]]:
    """The rows of the plot, from the lowest. Each point is a solve, so there are fewer rows than columns."""
    if x not in _SLIDERS or y not in _SLIDERS:
        raise InputError([Problem(Message("web.bad_request"))])
    xs = _stations(x, columns)

    def row(at: float) -> list[Status]:
        return _sampled(lambda n: finding(book, rule, {**values, x: xs[n], y: at}).status, columns)

    return [row(at) for at in _stations(y, max(2, columns // 2))]


def _stations(name: str, count: int) -> list[float]:
    _, low, high, _ = _SLIDERS[name]
    return [round(low + (high - low) * n / (count - 1), 3) for n in range(count)]


def _sampled(status_at: Callable[[int], Status], count: int) -> list[Status]:
    """The status at each of `count` points, asking only about those between points that differ."""

    def between(low: int, first: Status, high: int, last: Status) -> list[Status]:
        if high - low == 1 or (first == last and high - low <= count / _FIRST_STEPS):
            return [first] * (high - low)
        middle = (low + high) // 2
        status = status_at(middle)
        return between(low, first, middle, status) + between(middle, status, high, last)

    last = status_at(count - 1)
    return [*between(0, status_at(0), count - 1, last), last]
