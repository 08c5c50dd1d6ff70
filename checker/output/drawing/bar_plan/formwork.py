"""What the bars are drawn on: the slabs with their names and verdicts, their supports and the columns."""

from collections.abc import Iterator
from functools import partial
from itertools import product

from checker.model.geometry import Point, Rect
from checker.model.plan import Side
from checker.model.schedule import Face
from checker.model.segments import Region
from checker.model.terms import AXES
from checker.output.drawing import signs
from checker.output.drawing.bar_plan.draughting import Block, Draughtsman
from checker.output.drawing.bar_plan.figures import NAME_SIZE, NUMBER_SIZE, Label, Layer, Line
from checker.output.drawing.bar_plan.room import Box
from checker.output.drawing.label_room import LabelRoom, is_plain, label_room
from checker.output.drawing.placement import DrawnFloor, Placed
from checker.output.drawing.side_marks import reading_angle
from checker.output.drawing.tiles import PlanTile
from checker.output.wording import Wording, plain

# Where a slab's name may go, as shares of its size from its centre, nearest first.
_NAME_STEPS = sorted(product([n / 14 for n in range(-6, 7)], repeat=2), key=lambda step: sum(map(abs, step)))
_LONGEST_NAME = 24
_MOST_PLACES = 2
# In pixels.
_LEAST_COLUMN = 6
_LEADING = 2
_INSIDE_A_SIDE = 12


def draw_formwork(draughtsman: Draughtsman, tile: PlanTile) -> None:
    """Draws the slabs' outlines, supports and openings, and the beams and columns."""
    for placed in tile.around:
        draughtsman.line(Line("around", tuple(placed.outline.points), closed=True), None)
    for placed in tile.floor.slabs:
        width = placed.slab.slab.support_width or 0.0
        for side in placed.outline.sides:
            if placed.support(side) != "free":
                draughtsman.line(Line("supports", side.segment, width=width), None)
        draughtsman.line(Line("slabs", tuple(placed.outline.points), closed=True), "faint")
        for corners in placed.outline.hole_points:
            draughtsman.line(Line("openings", tuple(corners), closed=True), "faint")
            for diagonal in signs.diagonals(corners):
                draughtsman.thin("openings", diagonal)
    for beam in tile.floor.beams:
        draughtsman.line(Line("supports", (beam.start, beam.end), width=beam.width), None)
    _draw_columns(draughtsman, tile.floor)


def _draw_columns(draughtsman: Draughtsman, floor: DrawnFloor) -> None:
    pixel = draughtsman.pixel
    for column in floor.columns:
        section = floor.section(column) or Rect.at(column.at).grown(_LEAST_COLUMN / 2 * pixel).corners
        if capital := floor.capital(column):
            draughtsman.thin("capitals", capital, closed=True)
        draughtsman.line(Line("columns", tuple(section), closed=True), None)
        box = Rect.around(section)
        draughtsman.inked.take(Box.over("line", box))
        draughtsman.planned.take(Box.over("text", box))
        name = Label("columns", plain(column.id)[:_LONGEST_NAME], column.at, NUMBER_SIZE * pixel)
        places = partial(_round_column, name, box, pixel)
        draughtsman.planned.take(Box.of(next(places())[0], pixel))
        draughtsman.write(next(places()), places, column.at)


def _round_column(name: Label, section: Rect, pixel: float) -> Iterator[Block]:
    right = (section.width + name.width) / 2 + 3 * pixel
    up = (section.depth + name.size) / 2 + 2 * pixel
    for i, j in (0, 1), (1, 1), (-1, 1), (0, -1), (1, -1), (-1, -1), (1, 0), (-1, 0):
        yield [name.moved((i * right, j * up))]


def name_sides(draughtsman: Draughtsman, placed: Placed) -> None:
    """Asks for the names of an outline's sides, by which its top bars are stated and judged."""
    pixel = draughtsman.pixel

    def places(side: Side) -> Iterator[Block]:
        angle = reading_angle(side.direction)
        for share in (0.5, 0.35, 0.65, 0.2, 0.8):
            at = side.point(share * side.length, _INSIDE_A_SIDE * pixel)
            yield [Label("names", side.edge, at, NUMBER_SIZE * pixel, angle)]

    for side in placed.outline.sides if placed.outline.corners else ():
        if side.length > 3 * _INSIDE_A_SIDE * pixel:
            draughtsman.write(next(places(side)), partial(places, side), None)


class SlabName:
    """A slab's name and thickness, with its verdict and its missing bars unless it passes."""

    def __init__(self, draughtsman: Draughtsman, placed: Placed, face: Face, columns: list[Rect]) -> None:
        self._draughtsman, self._placed = draughtsman, placed
        self._room: LabelRoom = label_room(placed, columns)
        self._lines = list(_name_lines(placed, face, draughtsman.words))

    def keep_place(self) -> None:
        """Asks the bars to keep off the middle of the slab, if they can."""
        block = self._block(self._room.centre)
        self._draughtsman.planned.take(Box.over("text", Rect.around(p for one in block for p in one.corners)))

    def write(self) -> None:
        self._draughtsman.write(self._block(self._room.centre), self._others, self._room.centre)

    def _others(self) -> Iterator[Block]:
        (x, y), width, depth = self._room
        box = self._placed.box
        region = None if is_plain(self._placed) else Region(self._placed.outline.points)
        centred = self._block((x, y))
        around = Rect.around(corner for label in centred for corner in label.corners)
        for i, j in _NAME_STEPS:
            step = i * width, j * depth
            moved = around.moved(step)
            is_within = box.x0 < moved.x0 and moved.x1 < box.x1 and box.y0 < moved.y0 and moved.y1 < box.y1
            if is_within and (region is None or all(map(region.covers, moved.corners))):
                yield [label.moved(step) for label in centred]

    def _block(self, centre: Point) -> Block:
        pixel = self._draughtsman.pixel
        x, top = centre[0], centre[1] + sum(size + _LEADING for _, _, size in self._lines) * pixel / 2
        block = []
        for layer, text, size in self._lines:
            height = (size + _LEADING) * pixel
            block.append(Label(layer, text, (x, top - height / 2), size * pixel))
            top -= height
        return block


def _name_lines(placed: Placed, face: Face, words: Wording) -> Iterator[tuple[Layer, str, float]]:
    slab = placed.slab
    yield "names", plain(slab.id)[:_LONGEST_NAME], NAME_SIZE
    if h := slab.values.get("h"):
        yield "names", f"h={words.number(h)}", NUMBER_SIZE
    for axis in AXES if face == "bottom" else ():
        if axis in slab.places and slab.places[axis].truss:
            yield "names", f"{slab.places[axis].truss} ({axis})", NUMBER_SIZE
    if slab.verdict != "pass":
        yield (
            "failing" if slab.verdict == "fail" else "unchecked",
            words(f"bar_plan.{slab.verdict}"),
            NUMBER_SIZE,
        )
    if missing := _unstated_places(placed, face):
        yield "unchecked", words("bar_plan.not_stated"), NUMBER_SIZE
        names = [words.place(place) for place in missing[:_MOST_PLACES]]
        yield "unchecked", ", ".join(names + ["…"] * (len(missing) > _MOST_PLACES)), NUMBER_SIZE


def _unstated_places(placed: Placed, face: Face) -> list[str]:
    """The places of a face that need bars, and for which the design gives none."""
    slab = placed.slab
    spreads_on_top = slab.spanning == "cantilever" or slab.slab.ribs is not None
    missing = []
    for name, place in slab.places.items():
        is_on_top = name not in AXES or (place.role == "distribution" and spreads_on_top)
        if place.role and place.bars is None and is_on_top == (face == "top"):
            missing.append(name)
    return missing
