"""A sample slab as a textbook draws it: in plan and in section, with its supports, loads and bars."""

from collections.abc import Mapping
from typing import Any

from checker.model.geometry import Point, Rect
from checker.model.number_format import with_decimal_commas
from checker.model.terms import EDGES
from checker.output.drawing.canvas import INK, QUIET, Canvas, Margin
from checker.output.wording import Wording

# A design as `SampleSlab.data` gives it.
Data = Mapping[str, Any]

_CONCRETE = "#e9edf2"
_STEEL = "#b4451f"
_LOAD = "#1c62ad"
# All sizes are in pixels.
_FONT = 13
_PAGE = Rect(0, 600, 0, 236)
_PLAN_SIDE = 168
# A slab that is longer than this is drawn broken.
_LONGEST_RATIO = 1.5
_CUT = Rect(290, 530, 92, 118)
_HATCH = 7
# For the terminal: an edge along x, and one along y.
_STROKES = {"simple": "─│", "fixed": "═║", "free": "╌╎"}


def _supports(slab: Data) -> dict[str, str]:
    edges = slab["edges"]
    return dict.fromkeys(EDGES, edges) if isinstance(edges, str) else dict(edges)


def _span_label(slab: Data, key: str, words: Wording) -> str:
    return f"{key} = {words.fixed(slab[key])} m"


def sketch(data: Data, words: Wording) -> list[str]:
    """The slab's plan in characters, for a terminal."""
    (slab,) = data["slabs"]
    strokes = {edge: _STROKES[support] for edge, support in _supports(slab).items()}
    width = 20
    middle = " " * width
    if slab.get("walls"):
        middle = "▬" * width
    elif "columns" in data or "point_loads" in slab:
        middle = ("■" if "columns" in data else "●").center(width)
    west, east = strokes["west"][1], strokes["east"][1]
    thickness = f"h = {words.number(slab['h'])} cm"
    return [
        f"┌{strokes['north'][0] * width}┐",
        f"{west}{thickness.center(width)}{east}",
        f"{west}{middle}{east} {_span_label(slab, 'ly', words)}",
        f"{west}{' ' * width}{east}",
        f"└{strokes['south'][0] * width}┘ {words('lessons.sketch_legend')}",
        f" {_span_label(slab, 'lx', words).center(width)}".rstrip(),
    ]


def draw_slab(data: Data, words: Wording) -> str:
    """The slab's plan and its section along x, as SVG."""
    drawing = _Drawing(data, words)
    drawing.plan()
    drawing.cut()
    return drawing.canvas.svg(words("lessons.drawing"))


class _Drawing:
    """One slab on its canvas."""

    def __init__(self, data: Data, words: Wording) -> None:
        (self.slab,) = data["slabs"]
        self.column = next(iter(data.get("columns", ())), None)
        self.words = words
        self.supports = _supports(self.slab)
        self.canvas = Canvas(_PAGE, 1, Margin(0, 0, 0, 0))

    def callout(self, *places: str) -> str:
        """The bars at the first of these places that has any."""
        bars = self.slab["bars"]
        text: str = next((bars[place] for place in places if place in bars), "")
        return with_decimal_commas(text) if self.words.lang == "pt" else text

    def plan(self) -> None:
        canvas, slab = self.canvas, self.slab
        ratio = slab["ly"] / slab["lx"]
        width = _PLAN_SIDE / min(ratio, _LONGEST_RATIO)
        box = Rect(116 - width / 2, 116 + width / 2, 42, 42 + _PLAN_SIDE)
        canvas.text((116, 226), self.words("lessons.plan"), _FONT - 1, fill=QUIET)
        canvas.path([_corners(box)], closed=True, fill=_CONCRETE)
        south_west, south_east, north_east, north_west = _corners(box)
        self.edge(south_west, north_west, (-1, 0), self.supports["west"])
        self.edge(south_east, north_east, (1, 0), self.supports["east"])
        self.edge(south_west, south_east, (0, -1), self.supports["south"])
        self.edge(north_west, north_east, (0, 1), self.supports["north"])
        if ratio > _LONGEST_RATIO:
            y = box.y1 - 16
            zigzag = [(box.x0 - 9, y), (108, y), (112, y + 6), (120, y - 6), (124, y), (box.x1 + 9, y)]
            canvas.path([zigzag], stroke=QUIET, stroke_width=0.8)
        self.dimension((box.x0, 24), (box.x1, 24), _span_label(slab, "lx", self.words))
        self.dimension((box.x0 - 16, box.y0), (box.x0 - 16, box.y1), _span_label(slab, "ly", self.words))
        self.contents(box)

    def edge(self, start: Point, end: Point, outward: Point, support: str) -> None:
        """A line for a support, hatched outside if it is fixed, and a dashed one for a free edge."""
        if support == "free":
            self.canvas.path([[start, end]], stroke=INK, stroke_dasharray="5 4")
            return
        self.canvas.path([[start, end]], stroke=INK, stroke_width=2, stroke_linecap="square")
        if support == "fixed":
            (x0, y0), (x1, y1), (across, up) = start, end, outward
            count = round((x1 - x0 + y1 - y0) / _HATCH)
            roots = [(x0 + (x1 - x0) * n / count, y0 + (y1 - y0) * n / count) for n in range(count + 1)]
            slant = _HATCH * (across + up)
            self.canvas.path(
                [[(x, y), (x + slant, y + slant)] for x, y in roots], stroke=INK, stroke_width=0.8
            )

    def dimension(self, start: Point, end: Point, label: str) -> None:
        """A dimension line, with its label under it or to its left."""
        ticks = [[(x - 3, y - 3), (x + 3, y + 3)] for x, y in (start, end)]
        self.canvas.path([[start, end], *ticks], stroke=QUIET, stroke_width=0.8)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[1] == end[1]:
            self.canvas.text((x, y - 11), label, _FONT)
        else:
            self.canvas.turned_text((x - 9, y), label, _FONT)

    def contents(self, box: Rect) -> None:
        """The ribs, the bottom bars and whatever stands on or under the slab."""
        canvas, slab = self.canvas, self.slab
        x, y = (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
        if "ribs" in slab:
            ribs = [[(box.x0 + 1, box.y0 + 21 * n), (box.x1 - 1, box.y0 + 21 * n)] for n in range(1, 8)]
            canvas.path(ribs, stroke="#c3ccd6", stroke_width=4)
        if "walls" in slab:
            canvas.path([[(box.x0, y), (box.x1, y)]], stroke=_LOAD, stroke_width=5)
            canvas.text((x - 20, y + 12), self.words("lessons.wall"), _FONT - 1, fill=_LOAD)
        if self.column or "point_loads" in slab:
            square = _corners(Rect(x - 6, x + 6, y - 6, y + 6))
            canvas.path([square], closed=True, fill=INK if self.column else _LOAD)
        if along_x := self.callout("x", "bottom"):
            canvas.path(
                [[(box.x0 + 5, box.y0 + 21), (box.x1 - 5, box.y0 + 21)]], stroke=_STEEL, stroke_width=1.6
            )
            canvas.text((x - 7, box.y0 + 31), along_x.partition(" C=")[0], _FONT - 1, fill=_STEEL)
        if along_y := self.callout("y", "bottom", "flange"):
            canvas.path(
                [[(box.x1 - 13, box.y0 + 5), (box.x1 - 13, box.y1 - 5)]], stroke=_STEEL, stroke_width=1.6
            )
            canvas.turned_text((box.x1 - 23, y + 36), along_y.partition(" C=")[0], _FONT - 1, fill=_STEEL)

    def cut(self) -> None:
        canvas, slab, words = self.canvas, self.slab, self.words
        left, bottom, right, top = _CUT.x0, _CUT.y0, _CUT.x1, _CUT.y1
        middle = (left + right) / 2
        canvas.text((middle, 226), words("lessons.cut"), _FONT - 1, fill=QUIET)
        canvas.path([_corners(_CUT)], closed=True, fill=_CONCRETE, stroke=INK)
        if "ribs" in slab:
            canvas.path([[(left, top - 7), (right, top - 7)]], stroke=QUIET, stroke_dasharray="3 3")
        self.support(left, -1, self.supports["west"])
        self.support(right, 1, self.supports["east"])
        if self.column:
            column = _corners(Rect(middle - 8, middle + 8, bottom - 34, bottom))
            canvas.path([column], closed=True, fill=_CONCRETE, stroke=INK)
        self.loads()
        self.bars()
        self.dimension((left, 46), (right, 46), _span_label(slab, "lx", words))
        canvas.text((right + 13, (top + bottom) / 2 + 7), "h =", _FONT, text_anchor="start")
        canvas.text(
            (right + 13, (top + bottom) / 2 - 8), f"{words.number(slab['h'])} cm", _FONT, text_anchor="start"
        )

    def support(self, x: float, outward: int, support: str) -> None:
        if support == "fixed":
            self.edge((x, _CUT.y0 - 12), (x, _CUT.y1 + 12), (outward, 0), support)
        elif support == "simple":
            triangle = [(x, _CUT.y0), (x - 9, _CUT.y0 - 15), (x + 9, _CUT.y0 - 15)]
            self.canvas.path([triangle], closed=True, fill="#fff", stroke=INK, stroke_width=1.3)

    def loads(self) -> None:
        """The uniform load as a row of arrows, and a wall or a point load in words above it."""
        canvas, slab, words = self.canvas, self.slab, self.words
        middle, low, high = (_CUT.x0 + _CUT.x1) / 2, _CUT.y1 + 24, _CUT.y1 + 46
        lines = [[(_CUT.x0, high), (_CUT.x1, high)]]
        for n in range(11):
            x = _CUT.x0 + _CUT.width * n / 10
            lines += [[(x, high), (x, low)], [(x - 3, low + 6), (x, low), (x + 3, low + 6)]]
        canvas.path(lines, stroke=_LOAD)
        label = words("lessons.load_line", finishes=float(slab["finishes"]), live=float(slab["live"]))
        canvas.text((middle, high + 11), label, _FONT, fill=_LOAD)
        for wall in slab.get("walls", ()):
            label = f"+ {words('lessons.wall')}: {words.number(wall['load'])} kN/m"
            canvas.text((middle, high + 28), label, _FONT, fill=_LOAD)
        for load in slab.get("point_loads", ()):
            canvas.text((middle, high + 28), f"+ F = {words.number(load['live'])} kN", _FONT, fill=_LOAD)

    def bars(self) -> None:
        canvas = self.canvas
        left, right, middle, y = _CUT.x0 + 3, _CUT.x1 - 3, (_CUT.x0 + _CUT.x1) / 2, _CUT.y1 - 5
        lines = []
        if bottom := self.callout("x", "bottom"):
            lines.append([(left, _CUT.y0 + 5), (right, _CUT.y0 + 5)])
            label = self.words("lessons.per_rib", bars=bottom) if "ribs" in self.slab else bottom
            canvas.text((middle - 58 if self.column else middle, _CUT.y0 - 11), label, _FONT, fill=_STEEL)
        if self.column:
            lines.append([(middle - 50, y), (middle + 50, y)])
            label = self.column["bars"]["x"]
            label = with_decimal_commas(label) if self.words.lang == "pt" else label
            canvas.text((middle, _CUT.y1 + 10), label, _FONT, fill=_STEEL)
        elif top := self.callout("west", "top"):
            if self.supports["east"] == "free":
                lines.append([(left, y), (right, y)])
            else:
                lines += [[(left, y), (left + 62, y)], [(right - 62, y), (right, y)]]
            canvas.text((left + 4, _CUT.y1 + 10), top, _FONT, fill=_STEEL, text_anchor="start")
        canvas.path(lines, stroke=_STEEL, stroke_width=2)


def _corners(box: Rect) -> list[Point]:
    """Anticlockwise from the lower left."""
    return [(box.x0, box.y0), (box.x1, box.y0), (box.x1, box.y1), (box.x0, box.y1)]
