"""A finding turned into a problem: what is given, what is asked, and the steps of the answer.

Whatever the working does not work out is given, so a problem has all the data that its answer uses.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache
from math import isclose, isfinite
from typing import Any, NamedTuple

import yaml

from checker.language import Book, Rule
from checker.model.resources import REPORTS
from checker.model.result import Finding
from checker.model.terms import AXES, EDGES, Lang
from checker.model.working import Notation, Step
from checker.output.wording import Wording
from checker.teaching.lessons import Given
from checker.teaching.marking import Question
from checker.teaching.sample_slabs import Case, Values
from checker.teaching.statements import statement

_AS_SPELT = str.maketrans("²³⁴·", "234.")


@dataclass(frozen=True, slots=True)
class Exercise:
    """A problem on one rule, with its answer. One that is set on a slab has a `statement` and a `case`."""

    # None for a worked example.
    seed: int | None
    task: str
    givens: tuple[Given, ...]
    questions: tuple[Question, ...]
    # The inputs of the slab, or else the givens, in the units shown.
    values: Values
    finding: Finding
    # Those of the answer, less the ones that repeat the statement.
    steps: tuple[Step, ...]
    statement: str = ""
    case: Case | None = field(default=None, compare=False)

    @property
    def is_met(self) -> bool:
        return self.finding.status == "pass"

    @property
    def slab_data(self) -> dict[str, Any]:
        """The slab as a design file would state it; empty if there is none."""
        return self.case.sample.data(self.values) if self.case else {}


class _Figure(NamedTuple):
    """A step whose value is a number."""

    step: Step
    value: float
    unit: str
    is_worked: bool


@cache
def _file() -> Any:
    return yaml.safe_load((REPORTS / "teaching" / "exercises.yaml").read_text(encoding="utf-8"))


def _share(text: str) -> float:
    return float(text.removesuffix("%")) / 100


@cache
def _tolerances() -> dict[str, float]:
    return {name: _share(share) for share, names in _file()["asked"].items() for name in names.split()}


@cache
def _is_stated(name: str) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in _file()["stated"].split())


def _steps(finding: Finding, notation: Notation = "text", lang: Lang = "en") -> list[Step]:
    """The steps of its working. The solver's go by their symbols."""
    steps = finding.working.steps(notation, lang) if finding.working else ()
    return [replace(step, name=step.name.removeprefix("solver.")) for step in steps]


def is_textbook(finding: Finding) -> bool:
    """Whether the working takes only steps that a student would."""
    unusual = _file()["unusual"].split()
    return not any(fnmatchcase(step.name, name) for step in _steps(finding) for name in unusual)


def _figures(finding: Finding, notation: Notation, lang: Lang) -> list[_Figure]:
    """The steps that have a number, with the number that a reader sees."""
    plain: dict[str, list[Step]] = {}
    for step in _steps(finding):
        plain.setdefault(step.name, []).append(step)
    figures = []
    for step in _steps(finding, notation, lang):
        alike = plain.get(step.name)
        digits, _, label = alike.pop(0).value.replace("−", "-").partition(" ") if alike else ("", "", "")
        try:
            value = float(digits)
        except ValueError:
            continue
        spelt = label.translate(_AS_SPELT)
        step = replace(step, meaning=_uncapitalised(step.meaning))
        figures.append(_Figure(step, value, spelt, bool(step.formula or step.substituted)))
    return figures


def _questions(
    finding: Finding, figures: Sequence[_Figure], known: Sequence[float], words: Wording
) -> tuple[Question, ...]:
    """The main steps, and then the value and the limit unless they are among those or among the `known`."""
    repeats = Counter(each.step.name for each in figures)
    questions = []
    for step, value, spelt, is_worked in figures:
        if is_worked and value and step.name in _tolerances() and repeats[step.name] == 1:
            # What follows a comma or a colon is for a report, and may give the answer away.
            meaning = step.meaning.partition(", ø")[0].partition(": ")[0]
            questions.append(
                Question(step.name, step.symbol, meaning, spelt, value, _tolerances()[step.name])
            )
    for name, figure in (("value", finding.value), ("limit", finding.limit)):
        others = (*known, *(each.answer for each in questions))
        if figure and isfinite(figure) and not any(isclose(figure, each, rel_tol=1e-3) for each in others):
            tolerance = max([_share(_file()["otherwise"]), *(each.tolerance for each in questions)])
            same = [
                each.step for each in figures if isclose(figure, each.value, rel_tol=1e-3) and each.is_worked
            ]
            symbol = same[-1].symbol if same else ""
            questions.append(
                Question(name, symbol, words(f"lessons.the_{name}"), finding.unit, figure, tolerance)
            )
    return tuple(questions[-_file()["most_asked"] :])


def on_values(
    seed: int, givens: tuple[Given, ...], values: Values, finding: Finding, notation: Notation, lang: Lang
) -> Exercise:
    """The problem of a rule whose values are given outright."""
    words = Wording(lang)
    figures = _figures(finding, notation, lang)
    known = [value for value in values.values() if not isinstance(value, str | bool)]
    task = words("teaching.plain_question" if finding.value is None else "teaching.question")
    steps = tuple(each.step for each in figures if each.step.name not in values)
    return Exercise(seed, task, givens, _questions(finding, figures, known, words), values, finding, steps)


def on_slab(book: Book, rule: Rule, case: Case, seed: int | None, notation: Notation, lang: Lang) -> Exercise:
    """The problem of a rule on a sample slab."""
    words = Wording(lang)
    finding = case.finding
    figures = _figures(finding, notation, lang)
    shown = [each for each in figures if each.is_worked or (each.value and not _is_stated(each.step.name))]
    steps = tuple(each.step for each in shown)
    givens = []
    for index, (step, _, _, is_worked) in enumerate(shown):
        if not is_worked:
            givens.append(_given(book, step, steps[index + 1 :], words))
    worked = {each.step.name for each in figures if each.is_worked}
    hints = [words(f"lessons.hint_{name}") for name in _file()["hinted"] if name in worked]
    known = [each.value for each in figures if not each.is_worked]
    return Exercise(
        seed=seed,
        task=" ".join([_task(rule, finding.place, words), *hints]),
        givens=tuple(dict.fromkeys(givens)),
        questions=_questions(finding, figures, known, words),
        values=case.values,
        finding=finding,
        steps=steps,
        statement=statement(book, case.sample, case.values, lang),
        case=case,
    )


def _given(book: Book, step: Step, later: Sequence[Step], words: Wording) -> Given:
    """A datum. Authors define their coefficients differently, so one of ours comes with its formula."""
    is_coefficient = step.name not in book.names and not step.clause
    user = next((each for each in later if step.symbol in each.formula), None) if is_coefficient else None
    meaning = "; ".join(filter(None, (step.meaning, words.clause(step.clause))))
    return Given(step.name, step.symbol, meaning, step.value, (user.symbol, user.formula) if user else None)


def _uncapitalised(text: str) -> str:
    """The text as it stands within a sentence. An abbreviation keeps its capitals."""
    return text[0].lower() + text[1:] if text[1:2].islower() else text


def _task(rule: Rule, place: str | None, words: Wording) -> str:
    title = _uncapitalised(rule.title.text(words.lang))
    if rule.scope == "bars" and place in (*AXES, *EDGES):
        bars = words("lessons.at_bars", name=words.term(str(place), "bars"))
        return words("lessons.task_at", title=title, place=bars)
    if rule.scope == "edge" and place:
        return words("lessons.task_at", title=title, place=words("lessons.at_edge", name=words.place(place)))
    return words("lessons.task", title=title)
