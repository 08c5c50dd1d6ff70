"""The envelope of design moment, on the side in tension, with the bars that cover it."""

from collections.abc import Sequence
from itertools import pairwise

from checker.model.figures import Cover, Coverage, End
from checker.model.geometry import Interval, Point, Rect
from checker.output.drawing import signs
from checker.output.drawing.canvas import INK, QUIET, Canvas, Margin
from checker.output.drawing.stress_block import STEEL, write_moments
from checker.output.wording import Wording

_SAGGING = "#d3e5f4"
_HOGGING = "#fbe0b8"
# In pixels: the diagram, a row of text, a bar with its call-out, and how far a bar is shown past a support.
_WIDTH = 362
_HEIGHT = 92
_TEXT_ROW = 15
_BAR_ROW = 20
_PAST = 14
_SIZE = 11.5
# The dashes of bars that are taken to run as far as they are needed.
_ASSUMED = "6 3"


class _Frame:
    """Where distances along the span and moments lie on the drawing."""

    def __init__(self, coverage: Coverage) -> None:
        self.start, end = coverage.extent
        self.along = _WIDTH / (end - self.start)
        top, bottom = (
            max((_peak(cover) for cover in coverage.covers if cover.is_hogging == side), default=0.0)
            for side in (True, False)
        )
        self.scale = _HEIGHT / (top + bottom)
        self.top, self.bottom = max(10.0, top * self.scale), min(-14.0, -bottom * self.scale)

    def x(self, at: float) -> float:
        return min(max((at - self.start) * self.along, -_PAST), _WIDTH + _PAST)

    def curve(self, cover: Cover, moments: Sequence[float]) -> list[Point]:
        """A diagram from the axis and back to it, without the points that lie on a straight line."""
        scale = self.scale if cover.is_hogging else -self.scale
        points = [(self.x(at), scale * moment) for at, moment in zip(cover.stations, moments, strict=True)]
        used = [number for number, (_, y) in enumerate(points) if abs(y) > 0.05] or [0]
        points = points[max(0, used[0] - 1) : used[-1] + 2]
        kept = [(points[0][0], 0.0), points[0]]
        for point, following in pairwise(points[1:]):
            (x0, y0), (x1, y1) = kept[-1], following
            if x1 == x0 or abs(y0 + (y1 - y0) * (point[0] - x0) / (x1 - x0) - point[1]) > 0.06:
                kept.append(point)
        return [*kept, points[-1], (points[-1][0], 0.0)]


def _peak(cover: Cover) -> float:
    return max(cover.Md, *cover.moments, *cover.resisted)


def _rows(covers: Sequence[Cover]) -> float:
    """The height of the figures and the bars on one side of the diagram."""
    return max((_TEXT_ROW + _BAR_ROW * len(cover.sets) for cover in covers), default=0.0)


def draw_coverage(coverage: Coverage, words: Wording) -> str:
    """The SVG of one envelope."""
    frame = _Frame(coverage)
    above, below = (
        [cover for cover in coverage.covers if cover.is_hogging == side] for side in (True, False)
    )
    top = frame.top + _rows(above)
    canvas = Canvas(Rect(0, _WIDTH, frame.bottom - _rows(below), top), 1, Margin(26, 8, 26, 26))
    for cover in coverage.covers:
        fill = _HOGGING if cover.is_hogging else _SAGGING
        canvas.path([frame.curve(cover, cover.moments)], fill=fill, stroke=QUIET, stroke_width=0.7)
    for cover in coverage.covers:
        _resisted(canvas, frame, cover)
        _labels(canvas, frame, cover, words)
    canvas.path([((0, 0), (_WIDTH, 0))], stroke=INK, stroke_width=1.6)
    for end in coverage.ends:
        _end(canvas, frame, end, words)
    length = words.quantity(coverage.extent[1] - coverage.extent[0], "m", 3)
    title = words("figures.envelope", axis=coverage.axis, length=length)
    if len(coverage.ends) == 1:
        title = words("figures.envelope_of", bars=words.term(coverage.covers[0].place, "bars"), length=length)
    canvas.text((_WIDTH / 2, top + 17), title, 12, font_weight=700)
    return canvas.svg(title)


def _resisted(canvas: Canvas, frame: _Frame, cover: Cover) -> None:
    if cover.shifted:
        canvas.path(
            [frame.curve(cover, cover.shifted)[1:-1]],
            stroke=QUIET,
            stroke_width=0.9,
            stroke_dasharray="1.5 2",
        )
    if cover.resisted:
        dashes = "none" if cover.shifted else _ASSUMED
        canvas.path(
            [frame.curve(cover, cover.resisted)], stroke=STEEL, stroke_width=1.5, stroke_dasharray=dashes
        )


def _labels(canvas: Canvas, frame: _Frame, cover: Cover, words: Wording) -> None:
    """Writes a place's moments beside the diagram, and draws its bars further out."""
    way, y = (1, frame.top) if cover.is_hogging else (-1, frame.bottom)
    x, anchor = _WIDTH / 2, "middle"
    peak = frame.x(cover.stations[cover.moments.index(max(cover.moments))])
    if cover.is_hogging and abs(peak - x) > _WIDTH / 4:
        x, anchor = (-_PAST, "start") if peak < x else (_WIDTH + _PAST, "end")
    write_moments(canvas, (x, y + 10 * way), cover.Md, cover.MRd, words, text_anchor=anchor)
    for number, laid in enumerate(cover.sets):
        row = y + way * (_TEXT_ROW + _BAR_ROW * number) + (6 if cover.is_hogging else -18)
        start, end = map(frame.x, laid.extent or _where_resisted(cover))
        dashes = "none" if laid.extent else _ASSUMED
        canvas.path([((start, row), (end, row))], stroke=STEEL, stroke_width=2, stroke_dasharray=dashes)
        canvas.text((x, row + 8), laid.bars.text(words.lang), _SIZE, fill=STEEL, text_anchor=anchor)


def _where_resisted(cover: Cover) -> Interval:
    stations = [at for at, moment in zip(cover.stations, cover.resisted, strict=True) if moment > 0]
    return (stations[0], stations[-1]) if stations else (cover.stations[0], cover.stations[0])


def _end(canvas: Canvas, frame: _Frame, end: End, words: Wording) -> None:
    x = frame.x(end.at)
    way = 1 if x < _WIDTH / 2 else -1
    if end.support == "fixed":
        signs.support(canvas, ((x, -10 * way), (x, 10 * way)), "fixed")
    elif end.support == "simple":
        canvas.path([((x, 0), (x - 5, -9), (x + 5, -9))], closed=True, fill="#fff", stroke=INK)
    if end.name and min(x, _WIDTH - x) < 1:
        canvas.turned_text((x - 17 * way, 0), words.term(end.name)[:12], 11, fill=QUIET)
