"""Doubts what a sheet shows in ways that are not read: sections, details, symbols and hidden layers."""

import re
from collections.abc import Collection, Iterator, Sequence

from checker.model.words import Message
from checker.reading.drawings import layers
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.plans import Plan

_VIEW = re.compile(
    r"(CORTES?|VISTA|DET(ALHES?)?)\b|(SECAO|ELEVACAO) (TIPICA|TRANSVERSAL|D[AEO]\b|[A-Z1-9]\b)"
)
_STARTING_SYMBOL = re.compile(r"\W*(PILAR(ES)? )?(QUE )?NASCEM?\W*")
_MOST_NAMED = 6
# In text heights: how far outside its plan a column's own label may stand.
_LABEL_REACH = 6


def doubts_of_sheet(
    in_model: Sequence[Label],
    on_paper: Sequence[Label],
    plans: Sequence[Plan],
    left_out: Sequence[Plan],
    hidden: Collection[str],
) -> Iterator[Message]:
    """The doubts that hold for every slab of the `plans` that were read."""
    titles = {plan.title for plan in plans}
    views = [each.text for each in (*in_model, *on_paper) if each not in titles and _VIEW.match(each.plain)]
    views += [plan.name or "?" for plan in left_out if not (plan.title and plan.title.text in views)]
    if views:
        names = [f"“{name}”" for name in dict.fromkeys(views)]
        yield Message("drawings.views_unread", names=names[:_MOST_NAMED])
    legend = [each for each in in_model if _STARTING_SYMBOL.fullmatch(each.plain) and _is_apart(each, plans)]
    if legend or any(_STARTING_SYMBOL.fullmatch(each.plain) for each in on_paper):
        yield Message("drawings.starting_symbol")
    if hidden:
        yield Message("drawings.hidden", layers=layers.in_order(hidden))


def _is_apart(label: Label, plans: Sequence[Plan]) -> bool:
    return all(plan.hull.distance(label.box) > _LABEL_REACH * label.height for plan in plans)
