"""A slab's own values laid over the defaults, and those over `--set`."""

from checker.model.terms import AXES, EDGES
from checker.reading.records import Values
from checker.reading.supports import TableCase

# A key of the upper layer also displaces these, which say the same in another way.
_DISPLACES = {
    "lx": ("clear_x",),
    "ly": ("clear_y",),
    "clear_x": ("lx",),
    "clear_y": ("ly",),
    "permanent": ("finishes", "self_weight"),
    "finishes": ("permanent",),
    "bottom": AXES,
    "top": EDGES,
}
_BY_KEY = ("bars", "edges", "ribs", "d", "claimed")
# Where a book's case is kept while single edges are laid over it.
CASE = "case"


def overlay(under: Values, over: Values) -> Values:
    """The values of `over`, with those of `under` that it neither states nor displaces."""
    merged = dict(under)
    for key in over.keys() & _DISPLACES.keys():
        for displaced in _DISPLACES[key]:
            merged.pop(displaced, None)
    merged.update(over)
    for key in _BY_KEY:
        lower = under.get(key)
        upper = over.get(key)
        if isinstance(upper, dict):
            if isinstance(lower, dict):
                merged[key] = overlay(lower, upper)
            elif isinstance(lower, TableCase):
                merged[key] = {CASE: lower, **upper}
    return merged
