"""What rules know of one opening."""

import math

from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.language import Facts
from checker.model.design import Opening


def opening_facts(reinforced: ReinforcedSlab, number: int, parent: Facts) -> Facts:
    """The facts of the scope `opening`, under the slab's."""
    openings = reinforced.slab.openings
    opening = openings[number]
    x, y = opening.at
    width, depth = reinforced.layout.size
    others = [*openings[:number], *openings[number + 1 :]]
    values: FactValues = {
        "opening_side": max(opening.lx, opening.ly),
        "margin_x": min(x, width - x - opening.lx),
        "margin_y": min(y, depth - y - opening.ly),
        "opening_gap": min((_gap(opening, other) for other in others), default=None),
    }
    return reinforced.book.facts("opening", values, parent)


def _gap(a: Opening, b: Opening) -> float:
    dx = max(0.0, a.at[0] - b.at[0] - b.lx, b.at[0] - a.at[0] - a.lx)
    dy = max(0.0, a.at[1] - b.at[1] - b.ly, b.at[1] - a.at[1] - a.ly)
    return math.hypot(dx, dy)
