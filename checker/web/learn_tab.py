"""The Learn tab: a book's rules, one of them taught, and that one tried on the sliders' values."""

import math
from collections.abc import Sequence
from dataclasses import asdict
from itertools import groupby
from typing import Literal

from pydantic import Field, StrictBool

from checker import teaching
from checker.assessment.books import editions
from checker.language import Rule
from checker.model.terms import Status
from checker.output.checks import Check
from checker.output.report_options import Options
from checker.output.wording import Wording
from checker.teaching import sample_slab
from checker.teaching.sliders import first_passing
from checker.web.exchange import FILE, Order, Reply, as_json
from checker.web.finding_data import check_data, working_data, wrapped
from checker.web.pack_choice import PackChoice

# The subject of the rule that is taught when none is asked for.
_FIRST_SUBJECT = "spacing"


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


def lesson(order: Order) -> Reply:
    """The book's rules, and one of them with its lesson and its sliders."""
    request = LessonRequest.model_validate_json(order.body)
    lang = order.lang
    book = request.book()
    ids = [rule.id for rule in book.rules]
    first = [rule.id for rule in book.rules if rule.subject == _FIRST_SUBJECT]
    chosen = next((name for name in (request.rule, *first, *ids) if name in ids), "")
    rule = book.rule(chosen)
    on_slab = sample_slab.suits(book, rule)
    example = _example(request, rule, on_slab)
    # An office's own rule is in no edition, and there is nothing to compare it with.
    is_shipped = rule.pack not in (pack.id for pack in book.overlays)
    others = [PackChoice(norm=pack.id).book() for pack in reversed(editions())] if is_shipped else []
    if example == "slab":
        inputs = sample_slab.inputs(book, lang)
    else:
        inputs = teaching.inputs(book, rule, example, "mathml", lang) if rule.examples else []
    return as_json(
        {
            "norm": book.pack.title,
            "rules": [
                {"id": one.id, "clause": one.clause, "title": one.title.text(lang)} for one in book.rules
            ],
            "lesson": wrapped(asdict(teaching.lesson(book, chosen, others, "mathml", lang))),
            "example": example,
            "specimen": sample_slab.description(lang) if on_slab else None,
            "inputs": [asdict(one) | ({"value": None} if one.value == math.inf else {}) for one in inputs],
        }
    )


def _example(request: LessonRequest, rule: Rule, on_slab: bool) -> int | Literal["slab"] | None:
    """The example that was asked for if the rule has it, or else the one that shows the rule best."""
    asked = request.example
    is_offered = asked in range(len(rule.examples)) or (on_slab and asked == "slab")
    if rule.id == request.rule and is_offered:
        return asked
    if on_slab and (rule.scope == "slab" or not rule.examples):
        return "slab"
    return first_passing(rule)


def trial(order: Order) -> Reply:
    """The rule's check on the sliders' values."""
    request = SliderRequest.model_validate_json(order.body)
    book = request.book()
    attempt = sample_slab.finding if request.example == "slab" else teaching.try_rule
    finding = attempt(book, book.rule(request.rule or ""), request.numbers)
    check = Check(finding, "", 1, False, Wording(order.lang))
    return as_json(check_data(check, (), "") | {"working": working_data(check)})


def region(order: Order) -> Reply:
    """Each row of the plot, from the lowest, as runs of [status, cells]."""
    asked = SliderRequest.model_validate_json(order.body)
    book = asked.book()
    rule = book.rule(asked.rule or "")
    found: Sequence[Sequence[Status]]
    if asked.example == "slab":
        found = sample_slab.region(book, rule, asked.numbers, asked.x, asked.y, asked.resolution)
    else:
        found = teaching.region(
            book, rule, asked.numbers, asked.x, asked.y, asked.resolution, asked.example
        ).statuses
    rows = []
    for row in found:
        rows.append([(status, len(list(run))) for status, run in groupby(row)])
    return as_json({"columns": asked.resolution, "rows": rows})


def handout(order: Order) -> Reply:
    """The whole book as a page to print."""
    page = teaching.handout(PackChoice.model_validate_json(order.body).book(), "html", Options(order.lang))
    return Reply(page.encode("utf-8"), FILE)
