"""Lines and tables for a terminal of a given width, with or without colour."""

import textwrap
from collections.abc import Sequence
from itertools import zip_longest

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


class Terminal:
    def __init__(self, options: Options) -> None:
        self._colour = options.colour
        self._width = max(options.width, _NARROWEST)

    def line(self, text: str, style: str = "", lead: str = "", lead_style: str = "") -> Markup:
        """Wrapped, with the lines after the first set under the end of `lead`."""
        lead = plain(lead)
        room = max(self._width - len(lead), _NARROWEST // 2)
        lines = textwrap.wrap(plain(text), room, break_long_words=False, break_on_hyphens=False)
        body = ("\n" + " " * len(lead)).join(self._paint(line, style) for line in lines)
        return Markup(self._paint(lead, lead_style) + body)

    def table(self, rows: Sequence[Sequence[Cell]], align: str, spare: Sequence[int] = ()) -> Markup:
        """The first row is the head. To fit, the columns in `spare` are dropped in turn; then cells wrap."""
        cells = [[(plain(c), "") if isinstance(c, str) else (plain(c[0]), c[1]) for c in row] for row in rows]
        cells[0] = [(text, "quiet") for text, _ in cells[0]]
        widths = {column: max(len(row[column][0]) for row in cells) for column in range(len(align))}

        def excess() -> int:
            return sum(widths.values()) + len(_GAP) * (len(widths) - 1) - self._width

        for column in spare:
            if excess() > 0:
                del widths[column]
        while excess() > 0 and max(widths.values()) > _NARROWEST_CELL:
            widths[max(widths, key=widths.__getitem__)] -= 1
        lines = []
        for row in cells:
            wrapped = [_wrapped(row[column][0], width) for column, width in widths.items()]
            for texts in zip_longest(*wrapped, fillvalue=""):
                pieces = zip(texts, widths.items(), strict=True)
                padded = (self._pad(text, row[at][1], align[at], width) for text, (at, width) in pieces)
                lines.append(_GAP.join(padded).rstrip())
        return Markup("\n".join(lines))

    def _pad(self, text: str, style: str, align: str, width: int) -> str:
        painted, padding = self._paint(text, style), " " * (width - len(text))
        return painted + padding if align == "<" else padding + painted

    def _paint(self, text: str, style: str) -> str:
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self._colour and style and text.strip() else text


def _wrapped(text: str, width: int) -> list[str]:
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False)
