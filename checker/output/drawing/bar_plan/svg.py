"""A bar plan as SVG."""

import math
from collections.abc import Iterator

from checker.model.geometry import Segment, turned
from checker.model.plan import Side
from checker.output.drawing import signs
from checker.output.drawing.bar_plan.figures import EXTENSION, NAME_SIZE, OVERRUN, Dimension, Drawing, Layer
from checker.output.drawing.canvas import INK, QUIET, Canvas, Margin
from checker.output.drawing.verdict_plan import draw_scale
from checker.output.wording import Wording

_BOTTOM = "#1d5a96"
_TOP = "#0b6670"
_BAR = {"stroke_width": 1.7, "stroke_linejoin": "round"}
# In the order of drawing.
_STROKES: dict[Layer, dict[str, object]] = {
    "around": {"stroke": "#e6eaee", "stroke_width": 3},
    "supports": {"stroke": "#dfe4ea", "stroke_linecap": "square"},
    "slabs": {"stroke": "#9aa5b1", "stroke_width": 0.7},
    "openings": {"stroke": QUIET, "stroke_width": 0.8},
    "capitals": {"stroke": QUIET, "stroke_dasharray": "3 2"},
    "columns": {"fill": "#7b8794"},
    "ranges": {"stroke": "#64809a", "stroke_width": 0.65},
    "bottom": {"stroke": _BOTTOM, **_BAR},
    "top": {"stroke": _TOP, "stroke_dasharray": "7 2", **_BAR},
    "failing": {"stroke": signs.INKS["fail"], **_BAR},
}
_FILLS: dict[Layer, str] = {
    "names": QUIET,
    "columns": QUIET,
    "legs": _BOTTOM,
    "dimensions": "#3e4c59",
    "failing": signs.INKS["fail"],
    "unchecked": signs.INKS["incomplete"],
}
# In pixels.
_MARGIN = 8
_UNDER = 40
_LEAST_WIDTH = 260
_THINNEST_SUPPORT = 5
_TICK = 3
# A narrow type may be larger than the room was laid out for, by this much.
_MOST_ENLARGED = 1.16


def as_svg(drawing: Drawing, title: str, words: Wording, enlarged: float = 1.0) -> str:
    """The drawing as SVG. Each text is held to its width, so that it fits in whatever type it is shown."""
    box, scale = drawing.bounds, 1 / drawing.pixel
    margin = max(_MARGIN, (_LEAST_WIDTH - box.width * scale) / 2)
    canvas = Canvas(box, scale, Margin(margin, _UNDER, margin, _MARGIN))
    texts = drawing.texts
    for layer, style in _STROKES.items():
        lines = [line for line in drawing.lines if line.layer == layer]
        for closed, width in dict.fromkeys((line.closed, line.width) for line in lines):
            alike = (line.points for line in lines if (line.closed, line.width) == (closed, width))
            if layer == "supports":
                style = style | {"stroke_width": f"{max(width * scale, _THINNEST_SUPPORT):.3g}"}
            canvas.path(alike, closed, **style)
        if layer == "slabs":
            # The supports fade under a text.
            canvas.path((label.corners for label in texts), True, fill="#fff", fill_opacity=0.8)
    strokes = (stroke for each in drawing.dimensions for stroke in _strokes(each, drawing.pixel))
    canvas.path(strokes, stroke=_FILLS["dimensions"], stroke_width=0.55)
    for layer in dict.fromkeys(label.layer for label in texts):
        with canvas.group(fill=_FILLS.get(layer, INK)):
            for label in (each for each in texts if each.layer == layer):
                style = {"textLength": f"{label.width * scale:.1f}", "lengthAdjust": "spacingAndGlyphs"}
                if math.isclose(label.size * scale, NAME_SIZE):
                    style["font_weight"] = 700
                size = label.size * scale * min(enlarged, _MOST_ENLARGED)
                canvas.turned_text(label.at, label.text, size, label.angle, **style)
    draw_scale(canvas, words)
    return canvas.svg(title)


def _strokes(dimension: Dimension, pixel: float) -> Iterator[Segment]:
    """A dimension's line, and at each end its extension line and its slanting tick."""
    yield dimension.line
    right, up = turned((_TICK * pixel, _TICK * pixel), dimension.label.angle)
    for point, (x, y) in zip(dimension.points, dimension.line, strict=True):
        towards = Side("", (x, y), point)
        yield towards.point(-OVERRUN * pixel), towards.point(min(towards.length, EXTENSION * pixel))
        yield (x - right, y - up), (x + right, y + up)
