"""A floor as sheets large enough to write on: one, or several where the floor is large."""

import math
from dataclasses import dataclass, replace

from checker.model.geometry import Rect
from checker.output.drawing import signs
from checker.output.drawing.canvas import QUIET, Canvas, Margin
from checker.output.drawing.labels import shared_area
from checker.output.drawing.placement import DrawnFloor, Placed

# Between slabs that have no position: room for the bars that run out of them.
GAP = 1.5
# In metres: the largest floor that is drawn whole, and the sheets that a larger one is cut into.
_WHOLE, _SHEET = (18.0, 22.0), (14.0, 17.0)
# In pixels.
_FRAME = (900, 1100)
_SCALES = (52, 105)
_MARGIN = 40
_SUPPORT = "#c3cad3"


@dataclass(frozen=True, slots=True)
class PlanSheet:
    layout: DrawnFloor
    # The slabs of other sheets that adjoin these.
    around: list[Placed]

    def canvas(self, drawn: list[Rect]) -> Canvas:
        """With the supports drawn, and room for the boxes that will be."""
        boxes = [*(placed.box for placed in self.layout.slabs), *drawn]
        box = Rect.around(point for each in boxes for point in each.corners)
        fitting = min(_FRAME[0] / box.width, _FRAME[1] / box.depth)
        scale = min(max(fitting, _SCALES[0]), _SCALES[1])
        side = max(_MARGIN, (260 - box.width * scale) / 2)
        canvas = Canvas(box, scale, Margin(side, _MARGIN + 30, side, _MARGIN))
        for placed in self.around:
            canvas.path([placed.outline.points], closed=True, stroke="#e6eaee", stroke_width=3)
        sides = [
            (placed.support(side) == "free", side.segment)
            for placed in self.layout.slabs
            for side in placed.outline.sides
        ]
        canvas.path((side for free, side in sides if free), stroke=QUIET, stroke_width=0.7)
        supported = (side for free, side in sides if not free)
        canvas.path(supported, stroke=_SUPPORT, stroke_width=5, stroke_linecap="square")
        for placed in self.layout.slabs:
            for opening in placed.outline.holes:
                signs.opening(canvas, opening)
        return canvas


def sheets_of(floor: DrawnFloor) -> list[PlanSheet]:
    """From north-west to south-east. A slab is on the sheet that holds its centre."""
    west, east, south, north = floor.box
    if east - west <= _WHOLE[0] and north - south <= _WHOLE[1]:
        return [PlanSheet(floor, [])]
    width, depth = (
        size / math.ceil(size / most) for size, most in zip((east - west, north - south), _SHEET, strict=True)
    )
    cells: dict[tuple[int, int], list[Placed]] = {}
    for placed in floor.slabs:
        x, y = placed.point(placed.slab.size[0] / 2, placed.slab.size[1] / 2)
        cells.setdefault((int((north - y) / depth), int((x - west) / width)), []).append(placed)
    sheets = []
    for (row, column), slabs in sorted(cells.items()):
        layout = replace(floor, slabs=sorted(slabs, key=lambda placed: placed.index), beams=(), columns=())
        reach = layout.box.grown(1)
        steps = [(i, j) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]
        near = (placed for i, j in steps for placed in cells.get((row + i, column + j), ()))
        sheets.append(PlanSheet(layout, [one for one in near if shared_area(one.box, reach)]))
    return sheets
