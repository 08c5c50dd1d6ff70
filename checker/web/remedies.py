"""Remedies, written into the draft as a person would type them."""

from collections.abc import Sequence
from copy import deepcopy
from functools import partial
from typing import Any

from pydantic import BaseModel

from checker.model.result import Change
from checker.output.wording import Wording
from checker.pipeline import corrections
from checker.reading.editing import apply_changes
from checker.remedies.steps import total_of
from checker.web.drafts import Draft, Question, without_comments
from checker.web.exchange import Data, Order, Reply, as_json
from checker.web.transcribing import means, rewritten


class Application(BaseModel):
    draft: Draft
    changes: list[Change]


def apply(order: Order) -> Reply:
    asked = Application.model_validate_json(order.body)
    return as_json({"design": changed(asked.draft, asked.changes)})


def fix(order: Order) -> Reply:
    """What `lajecheck fix` would change, for the page to show before anything is applied."""
    asked, words = Question.model_validate_json(order.body), Wording(order.lang)
    design = asked.draft.read()
    steps = asked.with_packs(partial(corrections, design))
    data = changed(asked.draft, [change for step in steps for change in step.changes])
    rows = [
        (design.slabs[each.slab].id, words.say(each.label()), each.arrow(order.lang))
        for step in steps
        for each in (step.main, *step.followers)
    ]
    return as_json(
        {
            "design": data,
            "rows": rows,
            "total": words.say(total_of(steps)),
            "verdict": asked.checked(Draft(design=data).read(), remedies=False).verdict,
        }
    )


def changed(draft: Draft, changes: Sequence[Change]) -> Data:
    """In place, with its defaults and comments, provided that this gives the very design that was proved."""
    meant, data = apply_changes(draft.read(), changes), deepcopy(draft.design)
    for change in changes:
        _write(data["slabs"][change.slab], data.get("defaults") or {}, change)
    return data if means(without_comments(data), meant) else rewritten(meant)


def _write(slab: Data, defaults: Data, change: Change) -> None:
    first = str(change.key[0])
    if not slab.get(first) and isinstance(defaults.get(first), list):
        slab[first] = deepcopy(defaults[first])
    holder: Any = slab
    for step in change.key[:-1]:
        if isinstance(holder, dict) and not isinstance(holder.get(step), dict | list):
            holder[step] = {}
        holder = holder[step]
    holder[change.key[-1]] = change.new
