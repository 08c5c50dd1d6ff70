"""The Learn tab: a book's rules, one of them taught, that one tried on the sliders' values, and exercises."""

import math
from collections.abc import Sequence
from dataclasses import asdict
from itertools import groupby
from typing import Annotated, Any, Literal

from pydantic import Field, StrictBool

from checker import teaching
from checker.assessment.books import editions
from checker.language import Book, Rule
from checker.model.errors import InputError, Problem
from checker.model.result import Finding
from checker.model.terms import Status
from checker.model.words import Message
from checker.output.checks import Check
from checker.output.report_options import Options
from checker.output.wording import Wording
from checker.teaching import pages, sample_slabs
from checker.teaching.figures import figures_of
from checker.teaching.problems import on_slab
from checker.teaching.sample_slabs import VERDICTS, SampleSlab, judged, sample_for
from checker.teaching.search import course, search
from checker.teaching.slab_drawing import draw_slab
from checker.teaching.slab_exercises import slab_to_teach
from checker.teaching.sliders import first_passing
from checker.teaching.statements import inputs_of
from checker.web.exchange import FILE, Data, Order, Reply, as_json
from checker.web.finding_data import check_data, working_data, wrapped
from checker.web.pack_choice import PackChoice

_Typed = Annotated[str, Field(max_length=200)]


class SearchRequest(PackChoice):
    """What was typed in the search box."""

    query: _Typed


class LessonRequest(PackChoice):
    """The rule to teach, and the example to start from."""

    rule: str | None = None
    # One of the rule's own, or the sample slab.
    example: int | Literal["slab"] | None = None


class SliderRequest(LessonRequest):
    """The sliders' values, and the two facts that a plot varies."""

    # In the units shown. None is infinity, which JSON lacks.
    values: dict[str, StrictBool | float | str | None]
    x: str = ""
    y: str | None = None
    resolution: int = Field(50, ge=2, le=200)

    @property
    def numbers(self) -> dict[str, object]:
        """The values with infinity restored."""
        return {name: math.inf if value is None else value for name, value in self.values.items()}


class ExerciseRequest(PackChoice):
    """An exercise, and the student's answers once there are any."""

    rule: str
    seed: int
    # As typed, by question.
    answers: dict[str, _Typed] | None = None
    met: bool | None = None


def find(order: Order) -> Reply:
    """The ids of the rules that a search finds, the likeliest first."""
    request = SearchRequest.model_validate_json(order.body)
    return as_json({"found": [rule.id for rule in search(request.book().rules, request.query)]})


def lesson(order: Order) -> Reply:
    """The book's rules, and one of them with its lesson and its sliders."""
    request = LessonRequest.model_validate_json(order.body)
    lang = order.lang
    book = request.book()
    first = course(book)
    rule = next((each for each in book.rules if each.id == request.rule), None) or [*first, *book.rules][0]
    sample = sample_for(book, rule)
    example = _example(request, book, rule)
    if sample and example == "slab":
        inputs = inputs_of(book, sample, "mathml", lang)
    else:
        index = example if isinstance(example, int) else None
        inputs = teaching.inputs(book, rule, index, "mathml", lang) if rule.examples else []
    taught = teaching.lesson(book, rule.id, _editions_with(book, rule), "mathml", lang)
    return as_json(
        {
            "norm": book.pack.title,
            "rules": [
                {"id": one.id, "clause": one.clause, "title": one.title.text(lang), "first": one in first}
                for one in dict.fromkeys([*first, *book.rules])
            ],
            "lesson": wrapped(asdict(taught)),
            "example": example,
            "slab": sample and {"slow": sample.is_slow, "only": slab_to_teach(book, rule) is not None},
            "has_exercises": bool(rule.demand_lines and (rule.examples or slab_to_teach(book, rule))),
            "inputs": [asdict(one) | ({"value": None} if one.value == math.inf else {}) for one in inputs],
        }
    )


def _editions_with(book: Book, rule: Rule) -> list[Book]:
    """The editions to compare a rule in, newest first. An office's own rule is in none."""
    if rule.pack in (pack.id for pack in book.overlays):
        return []
    return [PackChoice(norm=pack.id).book() for pack in reversed(editions())]


def _example(request: LessonRequest, book: Book, rule: Rule) -> int | Literal["slab"] | None:
    """The example that was asked for if the rule has it, or else the one that shows the rule best."""
    asked = request.example
    has_slab = sample_for(book, rule) is not None
    is_offered = asked in range(len(rule.examples)) or (has_slab and asked == "slab")
    if rule.id == request.rule and is_offered:
        return asked
    if has_slab and (slab_to_teach(book, rule) or rule.scope == "slab" or not rule.examples):
        return "slab"
    return first_passing(rule)


def _sample(book: Book, rule: Rule) -> SampleSlab:
    sample = sample_for(book, rule)
    if sample is None:
        raise InputError([Problem(Message("web.bad_request"))])
    return sample


def _check_data(finding: Finding, words: Wording) -> Data:
    check = Check(finding, "", 1, False, words)
    return check_data(check, (), "") | {"working": working_data(check)}


def trial(order: Order) -> Reply:
    """The rule's check on the sliders' values. On a sample slab, it comes with the slab's drawing."""
    request = SliderRequest.model_validate_json(order.body)
    book = request.book()
    rule = book.rule(request.rule or "")
    words = Wording(order.lang)
    if request.example != "slab":
        return as_json(_check_data(teaching.try_rule(book, rule, request.numbers), words))
    case = judged(book, rule, _sample(book, rule), request.numbers)
    worked = on_slab(book, rule, case, None, "mathml", order.lang)
    return as_json(_check_data(case.finding, words) | _posed(worked, words) | _solved(worked, words))


def region(order: Order) -> Reply:
    """Each row of the plot, from the lowest, as runs of [status, cells]."""
    asked = SliderRequest.model_validate_json(order.body)
    book = asked.book()
    rule = book.rule(asked.rule or "")
    found: Sequence[Sequence[Status]]
    if asked.example == "slab":
        axes = asked.x, asked.y
        found = sample_slabs.region(book, rule, _sample(book, rule), asked.numbers, axes, asked.resolution)
    else:
        found = teaching.region(
            book, rule, asked.numbers, asked.x, asked.y, asked.resolution, asked.example
        ).statuses
    rows = []
    for row in found:
        rows.append([(status, len(list(run))) for status, run in groupby(row)])
    return as_json({"columns": asked.resolution, "rows": rows})


def across_editions(order: Order) -> Reply:
    """The rule's check on the sliders' slab in each edition that has the rule, newest first."""
    request = SliderRequest.model_validate_json(order.body)
    book = request.book()
    rule = book.rule(request.rule or "")
    sample = _sample(book, rule)
    words = Wording(order.lang)
    rows = []
    for other in _editions_with(book, rule):
        for theirs in (each for each in other.rules if each.id == rule.id):
            finding = judged(other, theirs, sample, request.numbers).finding
            row = check_data(Check(finding, "", 1, False, words), (), "")
            if finding.status in VERDICTS and finding.value is not None:
                # Editions often differ in the fourth digit alone.
                row["value"] = words.quantity(finding.value, finding.unit)
                row["limit"] = words.quantity(finding.limit, finding.unit)
            rows.append(row | {"edition": other.pack.title, "current": other.pack.id == book.pack.id})
    return as_json({"editions": rows})


def exercise(order: Order) -> Reply:
    """A problem; or, once there are answers, their marks and the worked answer."""
    request = ExerciseRequest.model_validate_json(order.body)
    words = Wording(order.lang)
    problem = teaching.exercise(request.book(), request.rule, request.seed, "mathml", order.lang)
    if request.answers is None:
        questions = [
            {"name": each.name, "symbol": each.symbol, "meaning": each.meaning, "unit": each.unit_label}
            for each in problem.questions
        ]
        return as_json(_posed(problem, words) | {"questions": questions})
    marks = {each.name: each.mark(request.answers.get(each.name, "")) for each in problem.questions}
    marks["met"] = "right" if request.met == problem.is_met else "wrong"
    if request.met is None:
        marks["met"] = "blank"
    return as_json({"marks": marks} | _solved(problem, words))


def _posed(problem: teaching.Exercise, words: Wording) -> Data:
    return {
        "drawing": draw_slab(problem.slab_data, words) if problem.case else None,
        "statement": problem.statement,
        "task": problem.task,
        "givens": [asdict(given) for given in problem.givens],
    }


def _solved(problem: teaching.Exercise, words: Wording) -> Data:
    check = _check_data(problem.finding, words)
    solution: dict[str, Any] = check["working"] | {
        "status": check["status"],
        "reason": check["reason"],
        "steps": wrapped([asdict(step) for step in problem.steps]),
        "figures": figures_of(problem, words),
        "answers": [
            {"symbol": each.symbol, "meaning": each.meaning, "value": words.quantity(each.answer, each.unit)}
            for each in problem.questions
        ],
    }
    return {"solution": solution}


def worksheet(order: Order) -> Reply:
    """An exercise as a page to print."""
    request = ExerciseRequest.model_validate_json(order.body)
    page = pages.exercise_page(request.book(), request.rule, request.seed, False, "html", Options(order.lang))
    return Reply(page.encode("utf-8"), FILE)


def handout(order: Order) -> Reply:
    """The whole book as a page to print."""
    page = teaching.handout(PackChoice.model_validate_json(order.body).book(), "html", Options(order.lang))
    return Reply(page.encode("utf-8"), FILE)
