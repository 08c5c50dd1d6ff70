"""Lines and tables for a terminal of a given width, with or without colour."""

import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from markupsafe import Markup

from checker.output.report_options import Options
from checker.output.wording import plain

_STYLES = {
    "pass": "32",
    "fail": "1;31",
    "warn": "33",
    "unchecked": "36",
    "incomplete": "1;36",
    "waived": "35",
    "n/a": "2",
    "quiet": "2",
    "strong": "1",
}
_NARROWEST = 40
_NARROWEST_CELL = 14
_GAP = "  "

# Text, or text and its style.
Cell = str | tuple[str, str]


class _StyledText(NamedTuple):
    """A cell's text, and the name of its style."""

    text: str
    style: str


class Terminal:
    """Wraps, aligns and colours text for the text templates."""

    def __init__(self, options: Options) -> None:
        self._colour = options.colour
        self._width = max(options.width, _NARROWEST)

    def line(self, text: str, style: str = "", lead: str = "", lead_style: str = "") -> Markup:
        """A wrapped paragraph, with the lines after the first set under the end of `lead`."""
        lead = plain(lead)
        room = max(self._width - len(lead), _NARROWEST // 2)
        lines = textwrap.wrap(plain(text), room, break_long_words=False, break_on_hyphens=False)
        body = ("\n" + " " * len(lead)).join(self._paint(line, style) for line in lines)
        return Markup(self._paint(lead, lead_style) + body)

    def table(self, rows: Sequence[Sequence[Cell]], align: str, spare: Sequence[int] = ()) -> Markup:
        """A table whose first row is its head. `align` has a < or a > for each column.

        To fit the width, the columns in `spare` are dropped in turn; then cells wrap.
        """
        head, *body = (list(map(_styled, row)) for row in rows)
        head = [_StyledText(cell.text, "quiet") for cell in head]
        cells = [head, *body]
        widths = self._fitted_widths(cells, len(align), spare)
        lines = []
        for row in cells:
            wrapped = [_wrapped(row[column].text, width) for column, width in widths.items()]
            for texts in zip_longest(*wrapped, fillvalue=""):
                padded = [
                    self._pad(text, row[column].style, align[column], widths[column])
                    for text, column in zip(texts, widths, strict=True)
                ]
                lines.append(_GAP.join(padded).rstrip())
        return Markup("\n".join(lines))

    def _fitted_widths(
        self, cells: list[list[_StyledText]], columns: int, spare: Sequence[int]
    ) -> dict[int, int]:
        """The width of each column that is kept, by its position."""
        widths = {}
        for column in range(columns):
            widths[column] = max(len(row[column].text) for row in cells)

        def too_wide() -> bool:
            return sum(widths.values()) + len(_GAP) * (len(widths) - 1) > self._width

        for column in spare:
            if too_wide():
                del widths[column]
        while too_wide() and max(widths.values()) > _NARROWEST_CELL:
            widest = max(widths, key=lambda column: widths[column])
            widths[widest] -= 1
        return widths

    def _pad(self, text: str, style: str, align: str, width: int) -> str:
        painted = self._paint(text, style)
        padding = " " * (width - len(text))
        return painted + padding if align == "<" else padding + painted

    def _paint(self, text: str, style: str) -> str:
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self._colour and style and text.strip() else text


def _styled(cell: Cell) -> _StyledText:
    if isinstance(cell, str):
        return _StyledText(plain(cell), "")
    text, style = cell
    return _StyledText(plain(text), style)


def _wrapped(text: str, width: int) -> list[str]:
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False)
