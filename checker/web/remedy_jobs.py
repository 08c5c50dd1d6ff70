"""The page's jobs that change a draft: applying one remedy, and fixing everything."""

from functools import partial

from pydantic import BaseModel

from checker.model.result import Change
from checker.output.wording import Wording
from checker.pipeline import corrections
from checker.reading.editing import apply_to_data
from checker.remedies.steps import total_of
from checker.web.drafts import CheckRequest, Draft
from checker.web.exchange import Order, Reply, as_json


class ChangeRequest(BaseModel):
    """A draft, and the changes of a remedy."""

    draft: Draft
    changes: list[Change]


def apply(order: Order) -> Reply:
    """The draft's design with the changes."""
    asked = ChangeRequest.model_validate_json(order.body)
    return as_json({"design": apply_to_data(asked.draft.design, asked.changes)})


def fix(order: Order) -> Reply:
    """What `lajecheck fix` would change, for the page to show before anything is applied."""
    asked = CheckRequest.model_validate_json(order.body)
    words = Wording(order.lang)
    design = asked.draft.read()
    steps = asked.with_packs(partial(corrections, design))
    data = apply_to_data(asked.draft.design, [change for step in steps for change in step.changes])
    rows = []
    for step in steps:
        for each in (step.main, *step.followers):
            rows.append((design.slabs[each.slab].id, words.say(each.label()), each.arrow(order.lang)))
    return as_json(
        {
            "design": data,
            "rows": rows,
            "total": words.say(total_of(steps)),
            "verdict": asked.checked(Draft(design=data).read(), remedies=False).verdict,
        }
    )
