"""An SVG drawn in metres. Styles are attributes, so that it looks the same on a page, in a PDF and alone."""

import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import NamedTuple

from checker.model.geometry import Point, Rect
from checker.output.wording import plain

INK = "#1f2933"
QUIET = "#5b6673"
# The PDF has only the last of these, which comes with typst.
_FONTS = "'Segoe UI', Inter, system-ui, Arial, sans-serif, 'Libertinus Serif'"


class Margin(NamedTuple):
    """The room round a drawing, in pixels."""

    left: float
    bottom: float
    right: float
    top: float


class Canvas:
    """A drawing of part of the plan. `scale` is in pixels a metre."""

    def __init__(self, box: Rect, scale: float, margin: Margin) -> None:
        self.scale = scale
        self.width = box.width * scale + margin.left + margin.right
        self.height = box.depth * scale + margin.bottom + margin.top
        self._left = box.x0 - margin.left / scale
        self._top = box.y1 + margin.top / scale
        # The drawing's lower left corner.
        self.corner = (self._left, box.y0 - margin.bottom / scale)
        self._parts: list[str] = []

    def shift(self, point: Point, right: float, up: float) -> Point:
        """The point moved by some pixels."""
        x, y = point
        return x + right / self.scale, y + up / self.scale

    def path(self, lines: Iterable[Sequence[Point]], closed: bool = False, **style: object) -> None:
        """Draws each sequence of points as a line or, if `closed`, as a polygon."""
        data = ""
        for line in lines:
            data += "M" + " ".join(" ".join(self._pixels(point)) for point in line)
            if closed:
                data += "Z"
        if data:
            self._parts.append(f'<path d="{data}"{_attributes({"fill": "none"} | style)}/>')

    def text(self, at: Point, text: str, size: float, subscript: str = "", **style: object) -> None:
        """Writes text centred on the point, unless `text_anchor` says otherwise."""
        x, y = self._pixels(self.shift(at, 0, -0.35 * size))
        lowered = ""
        if subscript:
            lowered = f'<tspan dy="3" font-size="{size * 0.75:g}">{escape(subscript)}</tspan>'
        attributes = _attributes({"font_size": f"{size:.3g}"} | style)
        self._parts.append(f'<text x="{x}" y="{y}"{attributes}>{escape(plain(text))}{lowered}</text>')

    def symbols(self, at: Point, text: str, size: float, **style: object) -> None:
        """Writes text in which `_` starts a subscript, which runs to the next space."""
        x, y = self._pixels(self.shift(at, 0, -0.35 * size))
        lowered = rf'<tspan dy="2.5" font-size="{size * 0.75:g}">\1</tspan><tspan dy="-2.5">\2</tspan>'
        content = re.sub(r"_(\S+)( [^_]*)", lowered, escape(plain(text)))
        attributes = _attributes({"font_size": f"{size:.3g}"} | style)
        self._parts.append(f'<text x="{x}" y="{y}"{attributes}>{content}</text>')

    def turned_text(self, at: Point, text: str, size: float, angle: float = 90, **style: object) -> None:
        """Writes text centred on the point and turned anticlockwise: by default, to be read upwards."""
        if angle:
            style["transform"] = f"rotate({-angle:g} {' '.join(self._pixels(at))})"
        self.text(at, text, size, "", **style)

    @contextmanager
    def group(self, tag: str = "g", title: str = "", **attributes: object) -> Iterator[None]:
        """Puts all that is drawn within it into one SVG element, with `title` as its tooltip."""
        self._parts.append(f"<{tag}{_attributes(attributes)}>")
        if title:
            self._parts.append(f"<title>{escape(plain(title))}</title>")
        yield
        self._parts.append(f"</{tag}>")

    @contextmanager
    def clipped(self, polygon: Sequence[Point]) -> Iterator[None]:
        """Shows only what lies within a polygon of all that is drawn within it."""
        points = " ".join(",".join(self._pixels(point)) for point in polygon)
        # A page holds many drawings, and those that share an id must mean the same by it.
        name = f"clip-{zlib.crc32(points.encode()):08x}"
        self._parts.append(f'<clipPath id="{name}"><polygon points="{points}"/></clipPath>')
        with self.group(clip_path=f"url(#{name})"):
            yield

    def svg(self, label: str) -> str:
        """The finished drawing. `label` is what a screen reader says of it."""
        width, height = f"{self.width:.0f}", f"{self.height:.0f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
            f'height="{height}" aria-label="{escape(plain(label))}" font-family="{_FONTS}" '
            f'text-anchor="middle" fill="{INK}">{"".join(self._parts)}</svg>'
        )

    def _pixels(self, point: Point) -> tuple[str, str]:
        east, north = point
        x = (east - self._left) * self.scale
        y = (self._top - north) * self.scale
        return f"{x:z.1f}".removesuffix(".0"), f"{y:z.1f}".removesuffix(".0")


def _attributes(attributes: dict[str, object]) -> str:
    return "".join(f' {name.replace("_", "-")}="{escape(str(value))}"' for name, value in attributes.items())
