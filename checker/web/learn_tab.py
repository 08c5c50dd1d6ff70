"""The Learn tab: a book's rules, one of them taught, and that one tried on the sliders' values."""

import math
from dataclasses import asdict
from itertools import groupby
from typing import Literal

from pydantic import Field, StrictBool

from checker import teaching
from checker.assessment.books import editions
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
    rule: str | None = None
    # One of the rule's own, or the specimen slab.
    example: int | Literal["slab"] | None = None


class SliderRequest(LessonRequest):
    # In the units shown. None is infinity, which JSON lacks.
    values: dict[str, StrictBool | float | str | None]
    x: str = ""
    y: str | None = None
    resolution: int = Field(50, ge=2, le=200)

    @property
    def numbers(self) -> dict[str, object]:
        return {name: math.inf if value is None else value for name, value in self.values.items()}


def lesson(order: Order) -> Reply:
    topic, lang = LessonRequest.model_validate_json(order.body), order.lang
    book = topic.book()
    ids = [rule.id for rule in book.rules]
    first = [rule.id for rule in book.rules if rule.subject == _FIRST_SUBJECT]
    chosen = next((name for name in (topic.rule, *first, *ids) if name in ids), "")
    rule = book.rule(chosen)
    on_slab = sample_slab.suits(book, rule)
    example = topic.example
    if chosen != topic.rule or not (example in range(len(rule.examples)) or (on_slab and example == "slab")):
        example = "slab" if on_slab and (rule.scope == "slab" or not rule.examples) else first_passing(rule)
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


def trial(order: Order) -> Reply:
    setting = SliderRequest.model_validate_json(order.body)
    book = setting.book()
    attempt = sample_slab.finding if setting.example == "slab" else teaching.try_rule
    finding = attempt(book, book.rule(setting.rule or ""), setting.numbers)
    check = Check(finding, "", 1, False, Wording(order.lang))
    return as_json(check_data(check, (), "") | {"working": working_data(check)})


def region(order: Order) -> Reply:
    """Each row of the plot, from the lowest, as runs of [status, cells]."""
    asked = SliderRequest.model_validate_json(order.body)
    book = asked.book()
    question = book, book.rule(asked.rule or ""), asked.numbers, asked.x, asked.y, asked.resolution
    found = (
        sample_slab.region(*question)
        if asked.example == "slab"
        else teaching.region(*question, asked.example).statuses
    )
    rows = [[(status, len(list(run))) for status, run in groupby(row)] for row in found]
    return as_json({"columns": asked.resolution, "rows": rows})


def handout(order: Order) -> Reply:
    page = teaching.handout(PackChoice.model_validate_json(order.body).book(), "html", Options(order.lang))
    return Reply(page.encode("utf-8"), FILE)
