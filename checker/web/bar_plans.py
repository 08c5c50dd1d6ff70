"""The bar plans that the Check tab shows: those of the selected slab's sheet, with its floor's schedule."""

from checker.output.steel_section import SteelSection
from checker.output.wording import Wording
from checker.web.drafts import CheckRequest
from checker.web.exchange import Order, Reply, as_json


class PlansRequest(CheckRequest):
    """A draft, and the slab whose plans are wanted."""

    selected: int = 0


def bar_plans(order: Order) -> Reply:
    """The plans as SVG, with all that must be read beside them."""
    request = PlansRequest.model_validate_json(order.body)
    result, words = request.result(), Wording(order.lang)
    selected = min(max(request.selected, 0), len(result.slabs) - 1)
    steel = SteelSection(result, words)
    floor = next(floor for floor in steel.floors if floor.name == result.slabs[selected].slab.floor)
    sheet = next(sheet for sheet in floor.sheets if any(one.index == selected for one in sheet.floor.slabs))
    table = floor.schedule
    return as_json(
        {
            "verdict": result.verdict,
            "caution": steel.caution,
            "headline": ": ".join(filter(None, (floor.name, floor.headline))),
            "is_part": len(steel.floors) > 1 or len(floor.sheets) > 1,
            # Choosing another of these slabs changes nothing.
            "slabs": [placed.index for placed in sheet.floor.slabs],
            "plans": [plan._asdict() for plan in floor.steel_plans(sheet)],
            "key": words("steel.key"),
            "schedule": {
                "title": table.title,
                "head": [column.heading for column in table.columns],
                "alignment": table.alignment,
                "rows": table.rows,
            },
            "notes": [
                {"title": words(key), "lines": [f"{slabs}: {text}" for slabs, text in notes]}
                for key, notes in (("steel.left_out", floor.left_out), ("steel.remarks", floor.remarks))
                if notes
            ],
        }
    )
