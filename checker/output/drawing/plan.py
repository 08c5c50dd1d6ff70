"""A floor's plan, with each slab coloured and marked by its verdict."""

import math
import statistics
from itertools import product

from checker.model.geometry import Point, Rect
from checker.model.units import in_unit
from checker.output.checks import MARKS
from checker.output.drawing import signs
from checker.output.drawing.canvas import QUIET, Canvas, Margin
from checker.output.drawing.placement import DrawnFloor, Placed
from checker.output.wording import Wording

# In pixels. A large floor outgrows the frame rather than shrink its slabs below a label's size.
_FRAME = (600, 440)
_SMALLEST_SLAB = 56
_LARGEST_SCALE = 70
_LINE_HEIGHT = 1.25
# Of a letter, over the font's size.
_LETTER_WIDTH = 0.56


def plan_canvas(layout: DrawnFloor) -> Canvas:
    """An empty sheet at the plan's scale, with room below for `draw_scale`."""
    box = layout.box
    fitting = min(_FRAME[0] / box.width, _FRAME[1] / box.depth, _LARGEST_SCALE)
    legible = _SMALLEST_SLAB / statistics.median(max(placed.slab.size) for placed in layout.slabs)
    scale = max(fitting, legible)
    side = max(14, (220 - box.width * scale) / 2)
    return Canvas(box, scale, Margin(side, 50, side, 16))


def draw_plan(layout: DrawnFloor, words: Wording) -> str:
    canvas = plan_canvas(layout)
    for placed in layout.slabs:
        slab = placed.slab
        title = f"{slab.id}: {words.term(slab.verdict, 'verdict')}"
        with canvas.group("a", title, href=f"#slab-{placed.index + 1}", data_slab=placed.index):
            canvas.path([placed.outline.points], closed=True, fill=signs.FILLS[slab.verdict])
    with canvas.group(pointer_events="none"):
        draw_structure(canvas, layout)
        for placed in layout.slabs:
            signs.loads(canvas, placed)
            _draw_label(canvas, placed, words)
        draw_scale(canvas, words)
    return canvas.svg(f"{words('document.plan')} {layout.name}".strip())


def draw_structure(canvas: Canvas, layout: DrawnFloor) -> None:
    """Supports, drops, openings, beams and columns."""
    for beam in layout.beams:
        signs.beam(canvas, (beam.start, beam.end))
    for placed in layout.slabs:
        for side in placed.outline.sides:
            signs.support(canvas, side.segment, placed.support(side))
        if placed.slab.slab.drop:
            signs.drop(canvas, placed.outline.points)
        for box in placed.outline.holes:
            signs.opening(canvas, box)
    small = {"fill": QUIET, "stroke": "#fff", **signs.HALO}
    for beam in layout.beams:
        (x0, y0), (x1, y1) = beam.start, beam.end
        canvas.text(((2 * x0 + x1) / 3, (2 * y0 + y1) / 3), beam.id, 10, "", **small)
    for column in layout.columns:
        signs.column(canvas, column.at)
        canvas.text(canvas.shift(column.at, 0, 11), column.id, 10, "", **small)


def draw_scale(canvas: Canvas, words: Wording) -> None:
    """The axes and a scale bar, under the plan."""
    origin = canvas.shift(canvas.corner, 16, 8)

    def at(right: float, up: float) -> Point:
        return canvas.shift(origin, right, up)

    heads = [(at(-3, 15), at(0, 20), at(3, 15)), (at(15, 3), at(20, 0), at(15, -3))]
    canvas.path([(at(0, 20), origin, at(20, 0)), *heads], stroke=QUIET)
    canvas.text(at(27, 1), "x", 11, fill=QUIET)
    canvas.text(at(7, 23), words("document.north"), 11, fill=QUIET, text_anchor="start")
    metres = next(
        length for length in (20, 10, 5, 2, 1, 0.5, 0.1) if length * canvas.scale <= 110 or length < 0.5
    )
    end = canvas.width - 32
    start = end - metres * canvas.scale
    canvas.path([(at(start, 4), at(start, 0), at(end, 0), at(end, 4))], stroke=QUIET)
    canvas.text(at((start + end) / 2, 9), words.quantity(metres, "m"), 11, fill=QUIET)


def _draw_label(canvas: Canvas, placed: Placed, words: Wording) -> None:
    """The name and mark always; the verdict, thickness and drop as far as they fit."""
    slab = placed.slab
    width, depth = (length * canvas.scale - 10 for length in slab.size)
    size = max(7, min(15, depth * 0.8, width / (_LETTER_WIDTH * (len(slab.id) + 2))))
    letters = max(4, int(width / (_LETTER_WIDTH * size)))
    name = slab.id if len(slab.id) <= letters else slab.id[: letters - 1] + "…"
    lines = [(f"{MARKS[slab.verdict]} {name}", size, signs.INKS[slab.verdict], 700)]
    notes = [f"h {words.number(slab.values.get('h'))}"]
    if slab.slab.drop:
        notes.append(f"↓ {words.number(in_unit(slab.slab.drop, 'cm'))}")
    for text, ink in (
        (words.term(slab.verdict, "verdict"), signs.INKS[slab.verdict]),
        ("  ".join(notes), QUIET),
    ):
        used = sum(line[1] for line in lines) * _LINE_HEIGHT
        if len(text) * 11 * _LETTER_WIDTH <= width and used + 11 * _LINE_HEIGHT <= depth:
            lines.append((text, 11, ink, 400))
    height = sum(line[1] for line in lines) * _LINE_HEIGHT
    breadth = max(len(line[0]) * line[1] for line in lines) * _LETTER_WIDTH
    top = canvas.shift(
        _clear_spot(placed, (breadth + 10) / canvas.scale, (height + 4) / canvas.scale), 0, height / 2
    )
    for text, font, ink, weight in lines:
        middle = canvas.shift(top, 0, -font * _LINE_HEIGHT / 2)
        fill = signs.FILLS[slab.verdict]
        canvas.text(middle, text, font, "", fill=ink, font_weight=weight, stroke=fill, **signs.HALO)
        top = canvas.shift(top, 0, -font * _LINE_HEIGHT)


def _clear_spot(placed: Placed, width: float, height: float) -> Point:
    """The centre nearest to the slab's own at which a label covers no wall, load, opening or cut-out."""
    slab = placed.slab
    obstacles: list[Rect] = [*placed.outline.holes, *filter(None, [placed.outline.notch])]
    obstacles += [Rect.around(placed.wall_line(wall)) for wall in slab.walls if wall.along]
    obstacles += [Rect.at(placed.point(*load.at)) for load in slab.slab.point_loads]
    centre = placed.point(slab.size[0] / 2, slab.size[1] / 2)
    reach = max(0, slab.size[0] - 1.1 * width) / 2, max(0, slab.size[1] - 1.1 * height) / 2
    steps = [step / 4 for step in range(-4, 5)] if obstacles else [0]
    spots = [(centre[0] + i * reach[0], centre[1] + j * reach[1]) for i, j in product(steps, steps)]

    def covered(spot: Point) -> int:
        return sum(
            west - 0.6 * width < spot[0] < east + 0.6 * width
            and south - 0.6 * height < spot[1] < north + 0.6 * height
            for west, east, south, north in obstacles
        )

    return min(spots, key=lambda spot: (covered(spot), round(math.dist(spot, centre), 6)))
