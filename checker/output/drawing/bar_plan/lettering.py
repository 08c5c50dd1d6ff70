"""Paragraphs and tables as a drawing, for a format that has no text of its own."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from checker.output.drawing.bar_plan.figures import CALLOUT_SIZE, Drawing, Label, Layer, Line, text_width
from checker.output.wording import plain

# In pixels.
TITLE_SIZE = 2 * CALLOUT_SIZE
HEADING_SIZE = 1.4 * CALLOUT_SIZE
_PADDING = 6
_WIDEST_CELL = 300
# Over the size of the type.
_LEADING = 1.55


class Lettering:
    """A column of text that grows downwards from the origin. `width` is in pixels."""

    def __init__(self, pixel: float, width: float) -> None:
        self.drawing = Drawing(pixel)
        self._pixel = pixel
        self._width = width
        self._depth = 0.0

    def paragraph(self, text: str, size: float = CALLOUT_SIZE, layer: Layer = "notes") -> None:
        """Writes a text in as many lines as it takes."""
        for line in _wrapped(text, self._width / size):
            self._write(layer, line, 0.0, self._depth + size * _LEADING / 2, size)
            self._depth += size * _LEADING

    def section(self, title: str, paragraphs: Sequence[str], layer: Layer = "notes") -> None:
        """Writes some paragraphs under a heading, or nothing if there are none."""
        if paragraphs:
            self._heading(title, layer)
        for text in paragraphs:
            self.paragraph(text, layer=layer)

    def table(self, title: str, rows: Sequence[Sequence[str]], alignment: str) -> None:
        """Draws a ruled table. `alignment` has a < or a > for each column."""
        self._heading(title, "schedule")
        cells = [[list(_wrapped(text, _WIDEST_CELL / CALLOUT_SIZE)) for text in row] for row in rows]
        widths = []
        for column in zip(*cells, strict=True):
            widest = max((text_width(line) for cell in column for line in cell), default=0.0)
            widths.append(widest * CALLOUT_SIZE + 2 * _PADDING)
        borders = [0.0, *accumulate(widths)]
        top, height = self._depth, CALLOUT_SIZE * _LEADING
        self._rule((0.0, top), (borders[-1], top))
        for row in cells:
            for cell, (left, right), side in zip(row, pairwise(borders), alignment, strict=True):
                for number, line in enumerate(cell):
                    at = right - _PADDING if side == ">" else left + _PADDING
                    self._write(
                        "schedule", line, at, self._depth + (number + 0.5) * height, to_left=side == ">"
                    )
            self._depth += height * max(1, *map(len, row))
            self._rule((0.0, self._depth), (borders[-1], self._depth))
        for at in borders:
            self._rule((at, top), (at, self._depth))

    def _heading(self, title: str, layer: Layer) -> None:
        self._depth += HEADING_SIZE
        self.paragraph(title, HEADING_SIZE, layer)

    def _write(
        self,
        layer: Layer,
        text: str,
        right: float,
        down: float,
        size: float = CALLOUT_SIZE,
        to_left: bool = False,
    ) -> None:
        half = text_width(text) * size / 2
        centre = (right - half if to_left else right + half) * self._pixel, -down * self._pixel
        self.drawing.labels.append(
            Label(layer, text, centre, size * self._pixel, anchor="right" if to_left else "left")
        )

    def _rule(self, *ends: tuple[float, float]) -> None:
        points = tuple((right * self._pixel, -down * self._pixel) for right, down in ends)
        self.drawing.lines.append(Line("schedule", points))


def _wrapped(text: str, width: float) -> Iterator[str]:
    """The lines of a text, broken at spaces. `width` is over the size of the type."""
    line = ""
    for word in filter(None, plain(text).split(" ")):
        if line and text_width(f"{line} {word}") > width:
            yield line
            line = word
        else:
            line = f"{line} {word}" if line else word
    if line:
        yield line
