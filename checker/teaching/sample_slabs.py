"""The slabs of reports/teaching/slabs.yaml, on which a rule is judged from spans, loads and bars."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import Any, NamedTuple

import yaml

from checker.assessment.facts.subjects import subjects_of, with_origins
from checker.assessment.governing import gravity
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Book, Facts, Rule
from checker.model.design import Design
from checker.model.errors import InputError, Problem
from checker.model.plan import floor_plan_of
from checker.model.resources import REPORTS
from checker.model.result import Finding
from checker.model.terms import Status
from checker.model.words import Message
from checker.reading import from_data
from checker.sizing.relevance import needs_solving
from checker.sizing.sized_slabs import sized_slabs

# By input, in the units shown.
Values = Mapping[str, Any]

VERDICTS = ("pass", "warn", "fail")
# Long enough to span one way in any edition.
_ONE_WAY_RATIO = 3
# A row of the plot is first tried at so many even steps, and then only between those that differ.
_FIRST_STEPS = 4


class Variable(NamedTuple):
    """An input of a sample slab: a quantity with a range, or a choice among members."""

    name: str
    symbol: str = ""
    unit: str = ""
    # The start, the lowest, the highest and the step.
    range: tuple[float, ...] = ()
    members: tuple[str, ...] = ()
    # What an exercise draws from: the lowest and the highest, or some of the members.
    drawn: tuple[Any, ...] = ()
    drawn_step: float = 0

    @property
    def start(self) -> float | str:
        return self.members[0] if self.members else self.range[0]

    def allows(self, value: object) -> bool:
        """Whether the value is one of its members, or a number within its range."""
        if self.members:
            return value in self.members
        return isinstance(value, int | float) and self.range[1] <= value <= self.range[2]


@dataclass(frozen=True, eq=False)
class SampleSlab:
    """A design with some of its values left to be varied."""

    name: str
    variables: dict[str, Variable]
    fixed: Values
    template: Mapping[str, Any]
    # Patterns of the ids of the rules that are taught on it.
    rules: tuple[str, ...]
    # The sentences that describe it.
    says: tuple[str, ...]
    is_slow: bool

    @property
    def start(self) -> dict[str, Any]:
        """Each input's starting value."""
        return {name: variable.start for name, variable in self.variables.items()}

    def filled(self, values: Values) -> dict[str, Any]:
        """The inputs' values, with those that are fixed and those that follow from them."""
        fits = values.keys() == self.variables.keys()
        if not fits or not all(self.variables[name].allows(value) for name, value in values.items()):
            raise InputError([Problem(Message("web.bad_request"))])
        known = {"spanning": "two-way", "edge_support": "simple", **self.fixed, **values}
        ratio = _ONE_WAY_RATIO if known["spanning"] == "one-way" else known.get("ratio", 1)
        length = round(known["span"] * ratio, 2)
        return known | {"length": length, "middle_x": known["span"] / 2, "middle_y": length / 2}

    def data(self, values: Values) -> dict[str, Any]:
        """The design with these values of the inputs, as a file would state it."""
        data: dict[str, Any] = _with_values(self.template, self.filled(values))
        (slab,) = data["slabs"]
        if values.get("edge_support") == "simple":
            del slab["bars"]["top"]
        return data


class Case(NamedTuple):
    """A rule judged on a sample slab, at the place that governs."""

    sample: SampleSlab
    values: Values
    design: Design
    reinforced: ReinforcedSlab
    facts: Facts
    finding: Finding


def _with_values(template: Any, values: Values) -> Any:
    if isinstance(template, dict):
        return {key: _with_values(each, values) for key, each in template.items()}
    if isinstance(template, list):
        return [_with_values(each, values) for each in template]
    if not isinstance(template, str):
        return template
    if template[1:-1] in values:
        return values[template[1:-1]]
    # Three decimals would read as thousands.
    texts = {name: each if isinstance(each, str) else f"{round(each, 2):g}" for name, each in values.items()}
    return template.format_map(texts)


@cache
def sample_slabs() -> dict[str, SampleSlab]:
    """The sample slabs by name."""
    text = (REPORTS / "teaching" / "slabs.yaml").read_text(encoding="utf-8")
    file = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    samples = {}
    for name, entry in file["slabs"].items():
        variables = {}
        for key in entry["inputs"]:
            stated = file["inputs"][key] | entry.get("change", {}).get(key, {})
            variables[key] = Variable(key, **stated)
        template = {"slabs": [file["common"] | entry["slab"]]}
        if "column" in entry:
            template["columns"] = [entry["column"]]
        samples[name] = SampleSlab(
            name=name,
            variables=variables,
            fixed=entry.get("values", {}),
            template=template,
            rules=tuple(entry.get("rules", ())),
            says=tuple(entry["says"]),
            is_slow=entry.get("slow", False),
        )
    return samples


@lru_cache(maxsize=1024)
def sample_for(book: Book, rule: Rule) -> SampleSlab | None:
    """The slab to teach a rule on; None if it needs no slab, or if none gives it a verdict."""
    if not (needs_solving(rule) and rule.demand_lines):
        return None
    samples = sample_slabs().values()
    candidates = [each for each in samples if any(fnmatchcase(rule.id, name) for name in each.rules)]
    candidates.append(sample_slabs()["solid"])
    if rule.pack in (pack.id for pack in book.overlays):
        # An office's rule may be meant for any kind of slab.
        candidates += [each for each in samples if not each.is_slow or rule.scope == "column"]
    for sample in candidates:
        try:
            if judged(book, rule, sample, sample.start).finding.status in VERDICTS:
                return sample
        except InputError:
            # A pack that cannot lay out a slab still has its lessons.
            continue
    return None


@lru_cache(maxsize=64)
def _solved(
    book: Book, sample: SampleSlab, values: tuple[tuple[str, Any], ...]
) -> tuple[Design, ReinforcedSlab]:
    design = from_data(sample.data(dict(values)))
    (reinforced,) = sized_slabs(design, floor_plan_of(design), book).values()
    return design, reinforced


def judged(book: Book, rule: Rule, sample: SampleSlab, values: Values) -> Case:
    """The rule on the sample slab with these values. Raises InputError for values that it does not take."""
    design, reinforced = _solved(book, sample, tuple(values.items()))
    subjects = with_origins(reinforced, subjects_of(reinforced, frozenset((rule.scope,))))
    cases = []
    for place, facts in subjects[rule.scope]:
        if finding := rule.judge(facts, place):
            cases.append(Case(sample, values, design, reinforced, facts, finding))
    nowhere = Case(sample, values, design, reinforced, subjects["slab"][0].facts, rule.not_applicable)
    return max(cases, key=_weight, default=nowhere)


def _weight(case: Case) -> tuple[bool, int, float]:
    """A place with a verdict teaches more than one without. Of places that are alike, the first is taken."""
    rank, utilisation = gravity(case.finding)
    return case.finding.status in VERDICTS, rank, round(utilisation, 6)


def region(
    book: Book, rule: Rule, sample: SampleSlab, values: Values, axes: tuple[str, str | None], columns: int
) -> list[list[Status]]:
    """The rows of the plot, from the lowest. Each point is a solve, so there are fewer rows than columns."""
    x, y = (sample.variables.get(name or "") for name in axes)
    if sample.is_slow or not (x and y and x.range and y.range):
        raise InputError([Problem(Message("web.bad_request"))])
    sample.filled(values)
    xs = _stations(x, columns)

    def status(across: float, up: float) -> Status:
        try:
            return judged(book, rule, sample, {**values, x.name: across, y.name: up}).finding.status
        except InputError:
            # Some corners of a plot are no slab, such as one with an opening wider than itself.
            return "n/a"

    def row(up: float) -> list[Status]:
        return _sampled(lambda n: status(xs[n], up), columns)

    return [row(up) for up in _stations(y, max(2, columns // 2))]


def _stations(variable: Variable, count: int) -> list[float]:
    _, low, high, _ = variable.range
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
