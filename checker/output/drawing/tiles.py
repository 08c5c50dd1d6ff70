"""A floor as tiles large enough to write on: one, or several where the floor is large."""

import math
from dataclasses import dataclass, replace
from itertools import product

from checker.model.geometry import Rect, Segment
from checker.output.drawing import signs
from checker.output.drawing.canvas import QUIET, Canvas, Margin
from checker.output.drawing.placement import DrawnFloor, Placed

# Between slabs that have no position: room for the bars that run out of them.
GAP = 1.5
# In metres: the largest floor that is drawn whole, and the largest tile that a larger one is cut into.
_WHOLE_WIDTH = 18.0
_WHOLE_DEPTH = 22.0
_TILE_WIDTH = 14.0
_TILE_DEPTH = 17.0
# Those sizes suit slabs of this mean side. Smaller slabs need a larger scale, and so smaller tiles.
_USUAL_SIDE = 3.2
_LEAST_SHARE = 0.55
# In pixels a metre.
_SMALLEST_SCALE = 52
_LARGEST_SCALE = 105
# In pixels.
_FRAME_WIDTH = 900
_FRAME_HEIGHT = 1100
_MARGIN = 40
_SUPPORT = "#c3cad3"


@dataclass(frozen=True, slots=True)
class PlanTile:
    """The part of a floor that one steel plan shows."""

    floor: DrawnFloor
    # The slabs of other tiles that adjoin these.
    around: list[Placed]

    @property
    def box(self) -> Rect:
        """The rectangle round its slabs."""
        return Rect.around(corner for placed in self.floor.slabs for corner in placed.box.corners)

    @property
    def scale(self) -> float:
        """In pixels a metre."""
        box = self.box
        fitting = min(_FRAME_WIDTH / box.width, _FRAME_HEIGHT / box.depth)
        return min(max(fitting, _SMALLEST_SCALE), _LARGEST_SCALE)

    def canvas(self) -> Canvas:
        """A canvas with the supports drawn."""
        box, scale = self.box, self.scale
        margin = max(_MARGIN, (260 - box.width * scale) / 2)
        canvas = Canvas(box, scale, Margin(margin, _MARGIN + 30, margin, _MARGIN))
        for placed in self.around:
            canvas.path([placed.outline.points], closed=True, stroke="#e6eaee", stroke_width=3)
        free: list[Segment] = []
        supported: list[Segment] = []
        for placed in self.floor.slabs:
            for side in placed.outline.sides:
                if placed.support(side) == "free":
                    free.append(side.segment)
                else:
                    supported.append(side.segment)
        canvas.path(free, stroke=QUIET, stroke_width=0.7)
        canvas.path(supported, stroke=_SUPPORT, stroke_width=5, stroke_linecap="square")
        for placed in self.floor.slabs:
            for opening in placed.outline.hole_points:
                signs.opening(canvas, opening)
        if self.floor.heads:
            signs.columns(canvas, self.floor)
        return canvas


def tiles_of(floor: DrawnFloor) -> list[PlanTile]:
    """The floor's tiles, from north-west to south-east. A slab is on the tile that holds its centre."""
    box = floor.box
    side = math.sqrt(sum(placed.box.width * placed.box.depth for placed in floor.slabs) / len(floor.slabs))
    share = min(max(side / _USUAL_SIDE, _LEAST_SHARE), 1.0)
    if box.width <= share * _WHOLE_WIDTH and box.depth <= share * _WHOLE_DEPTH:
        return [PlanTile(floor, [])]
    width = box.width / math.ceil(box.width / (share * _TILE_WIDTH))
    depth = box.depth / math.ceil(box.depth / (share * _TILE_DEPTH))
    cells: dict[tuple[int, int], list[Placed]] = {}
    for placed in floor.slabs:
        x, y = placed.centre
        row = int((box.y1 - y) / depth)
        column = int((x - box.x0) / width)
        cells.setdefault((row, column), []).append(placed)
    tiles = []
    for (row, column), slabs in sorted(cells.items()):
        flat = [placed.box for placed in slabs if placed.slab.slab.stands_on_columns]
        under = tuple(one for one in floor.columns if any(map(Rect.at(one.at).shared_with, flat)))
        part = replace(floor, slabs=sorted(slabs, key=lambda placed: placed.index), beams=(), columns=under)
        reach = part.box.grown(1)
        around = []
        for cell in product((row - 1, row, row + 1), (column - 1, column, column + 1)):
            if cell != (row, column):
                around += [placed for placed in cells.get(cell, ()) if placed.box.penetration(reach) > 0]
        tiles.append(PlanTile(part, around))
    return tiles
