"""Drawing a plan in order: first its lines, then each text where there is room, and last the thin lines.

So no text lies on another, on a bar or on a dimension's line. One with no room near goes off on a leader.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import count, pairwise, product
from typing import NamedTuple

from checker.model.geometry import Point, Segment, uncovered
from checker.model.plan import Side
from checker.model.units import in_unit
from checker.output.drawing.bar_plan.figures import (
    DIMENSION_STEP,
    NUMBER_SIZE,
    Dimension,
    Drawing,
    Label,
    Layer,
    Line,
)
from checker.output.drawing.bar_plan.room import Box, Kind, Room, direction
from checker.output.drawing.side_marks import reading_angle
from checker.output.wording import Wording

# The lines of one text.
Block = Sequence[Label]

# In pixels.
_HALF_STROKE = 1.0
_SEARCH_STEP = 7
_SHORTEST_LEADER = 6
_ABOVE_A_DIMENSION = 7.0
# In steps of the search.
_NEAR = 18


class _Request(NamedTuple):
    """A text to write: its best place, the others, and the point that a leader would start from."""

    best: Block
    others: Callable[[], Iterable[Block]]
    # None where the text is left out if it has no room.
    anchor: Point | None
    # The dimension whose text it is.
    dimension: Dimension | None = None
    # The form that goes on a leader, if it is not the best one.
    compact: Block = ()
    # The bar that it names. A text beyond either end is joined to that end.
    bar: Segment | None = None


class Draughtsman:
    """Makes one drawing."""

    def __init__(self, pixel: float, words: Wording) -> None:
        self.pixel = pixel
        self.words = words
        self.drawing = Drawing(pixel)
        # What is drawn, and what is drawn or has its place kept.
        self.inked = Room(pixel)
        self.planned = Room(pixel)
        self._requests: list[_Request] = []
        self._thin: list[Line] = []

    def line(self, line: Line, kind: Kind | None = "line") -> None:
        """Draws a line. Text keeps off it, unless it is `faint`."""
        self.drawing.lines.append(line)
        if kind:
            for start, end in _segments(line):
                self.block(Box.along(kind, start, end, max(_HALF_STROKE * self.pixel, line.width / 2)))

    def block(self, box: Box) -> None:
        """Marks a part of the plan as drawn on."""
        self.planned.take(box)
        if box.kind != "faint":
            self.inked.take(box)

    def thin(self, layer: Layer, points: Sequence[Point], closed: bool = False) -> None:
        """Draws a line that is broken wherever a text comes to lie on it."""
        self._thin.append(Line(layer, tuple(points), closed))

    def write(self, best: Block, others: Callable[[], Iterable[Block]], anchor: Point | None) -> None:
        """Asks for a text. With no anchor, it is left out if none of its places is free."""
        self._requests.append(_Request(best, others, anchor))

    def call_out(
        self, best: Block, others: Callable[[], Iterable[Block]], compact: Block, bar: Segment
    ) -> None:
        """Asks for the text of a bar."""
        self._requests.append(_Request(best, others, _between(*bar, 0.5), None, compact, bar))

    def dimension(self, points: Segment, line: Segment, distance: float | None = None) -> None:
        """Draws a dimension's line, and asks for its figure. `distance` is for one that is not to scale."""
        (x0, y0), (x1, y1) = line
        length = math.dist(*line)
        angle = reading_angle((x1 - x0, y1 - y0))
        cosine, sine = direction(angle)
        middle = (x0 + x1) / 2, (y0 + y1) / 2
        figure = round((distance or length) / DIMENSION_STEP) * DIMENSION_STEP
        text = self.words.number(in_unit(figure, "cm"), 6)
        on_line = Label("dimensions", text, middle, NUMBER_SIZE * self.pixel, angle)
        lift = _ABOVE_A_DIMENSION * self.pixel

        def at(along: float, up: float) -> Block:
            return [on_line.moved((along * cosine - up * sine, along * sine + up * cosine))]

        def others() -> Iterator[Block]:
            slack = max(0.0, length - on_line.width) / 2
            beyond = (length + on_line.width) / 2 + 5 * self.pixel
            slides = [slack * share for share in (0, 0.2, -0.2, 0.45, -0.45, 0.7, -0.7, 0.95, -0.95)]
            yield from (at(along, up) for up in (lift, -lift) for along in slides)
            yield from (at(along, up) for up in (0, lift, -lift) for along in (beyond, -beyond))

        self.block(Box.along("line", *line, self.pixel / 2))
        dimension = Dimension(points, line, on_line, distance is None)
        self._requests.append(_Request(at(0, lift), others, middle, dimension))

    def write_texts(self) -> None:
        """Writes all that was asked for. Those whose best place is free go first, so that none takes it."""
        requests, self._requests = self._requests, []
        waiting = [request for request in requests if not self._written(request, request.best)]
        far = [each for each in waiting if not any(self._written(each, block) for block in each.others())]
        for request in far:
            if request.anchor:
                self._write_on_leader(request, request.anchor)

    def finish(self) -> Drawing:
        """The drawing, with its last texts and its thin lines."""
        self.write_texts()
        for line in self._thin:
            pieces = [list(self._between_texts(*segment)) for segment in _segments(line)]
            if pieces == [[segment] for segment in _segments(line)]:
                self.drawing.lines.append(line)
            else:
                self.drawing.lines += (Line(line.layer, piece) for each in pieces for piece in each)
        return self.drawing

    def _is_free(self, block: Block) -> bool:
        return not any(self.inked.under(Box.of(label, self.pixel)) for label in block)

    def _written(self, request: _Request, block: Block) -> bool:
        """Writes a block if its place is free, and says whether it was."""
        if not self._is_free(block):
            return False
        self.inked.take(*(Box.of(label, self.pixel) for label in block))
        if request.dimension:
            self.drawing.dimensions.append(request.dimension._replace(label=block[0]))
        else:
            self.drawing.labels += block
        if request.bar:
            self._join_to_bar(block, request.bar)
        return True

    def _join_to_bar(self, block: Block, bar: Segment) -> None:
        side = Side("", *bar)
        along = [side.along(corner) for label in block for corner in label.corners]
        if max(along) < 0:
            self.thin("ranges", (side.start, side.point(max(along))))
        elif min(along) > side.length:
            self.thin("ranges", (side.end, side.point(min(along))))

    def _write_on_leader(self, request: _Request, anchor: Point) -> None:
        """Writes a text at the nearest free place, and nearly always with a leader that crosses no other."""
        block = request.compact or request.best
        step = _SEARCH_STEP * self.pixel
        crossing: Block = ()
        for number, (right, up) in enumerate(_outwards()):
            moved = [label.moved((right * step, up * step)) for label in block]
            if self._is_free(moved):
                crossed = self.inked.under(Box.along("line", *self._leader(anchor, moved), 0.0))
                if not any(box.kind == "text" for box in crossed):
                    break
                crossing = crossing or moved
            if crossing and number >= len(_near_steps()):
                moved = list(crossing)
                break
        self._written(request._replace(bar=None), moved)
        leader = self._leader(anchor, moved)
        if math.dist(*leader) > _SHORTEST_LEADER * self.pixel:
            self.thin("ranges", leader)
            self.inked.take(Box.along("line", *leader, 0.0))

    def _leader(self, anchor: Point, block: Block) -> Segment:
        """The line from a point to the rim of the nearest line of a text."""
        ends = []
        for label in block:
            box = Box.of(label, self.pixel)
            (along, across), (cosine, sine) = box.local(anchor), box.way
            along = min(max(along, -box.half_length), box.half_length)
            across = min(max(across, -box.half_depth), box.half_depth)
            ends.append(
                (box.at[0] + along * cosine - across * sine, box.at[1] + along * sine + across * cosine)
            )
        return anchor, min(ends, key=lambda end: math.dist(anchor, end))

    def _between_texts(self, start: Point, end: Point) -> Iterator[Segment]:
        texts = [box for box in self.inked.under(Box.along("line", start, end, 0.0)) if box.kind == "text"]
        if not texts:
            yield start, end
            return
        length = math.dist(start, end)
        crossings = filter(None, (box.crossed_by(start, end) for box in texts))
        for part in uncovered((0.0, length), ((low * length, high * length) for low, high in crossings)):
            first, last = (_between(start, end, at / length) for at in part)
            yield first, last


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _segments(line: Line) -> list[Segment]:
    return list(pairwise((*line.points, line.points[0]) if line.closed else line.points))


@cache
def _near_steps() -> list[tuple[int, int]]:
    along = range(-_NEAR, _NEAR + 1)
    steps = product(along, along)
    return sorted((step for step in steps if math.hypot(*step) <= _NEAR), key=lambda step: math.hypot(*step))


def _outwards() -> Iterator[Point]:
    """Steps from a place, nearest first and without end. Far off, they keep to a few directions."""
    yield from _near_steps()
    for distance in count(_NEAR + 2, 2):
        for angle in range(0, 360, 15):
            cosine, sine = direction(angle)
            yield distance * cosine, distance * sine
