"""What every sheet of a workbook is written with."""

from collections.abc import Sequence
from typing import Any

from checker.output.wording import plain

# The colours of each status: ink, then fill.
TONES = {
    "pass": ("#17693A", "#E2F3E7"),
    "fail": ("#FFFFFF", "#B42318"),
    "warn": ("#8A5300", "#FDF0D2"),
    "waived": ("#7A3A9A", "#F2E6F9"),
    "unchecked": ("#3745A5", "#E6EBFB"),
    "n/a": ("#5B6673", "#FFFFFF"),
}


def add_sheet(workbook: Any, name: str, head: Sequence[str], widths: Sequence[int], length: int) -> Any:
    """A new sheet with a frozen row of headings and a filter over `length` rows."""
    sheet = workbook.add_worksheet(name)
    sheet.write_row(0, 0, head, workbook.add_format({"bold": True, "bg_color": "#E9EDF1", "text_wrap": True}))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, length, len(head) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    return sheet


def write_cell(sheet: Any, line: int, column: int, cell: str | float | None, style: Any = None) -> None:
    """Writes a cell by its type, since XlsxWriter's `write` would take "{=1+1}" for a formula."""
    if isinstance(cell, str) and cell:
        # XlsxWriter passes a string in <r> tags on as XML.
        sheet.write_string(line, column, plain(cell) + (" " if cell.endswith("</r>") else ""), style)
    elif isinstance(cell, int | float):
        sheet.write_number(line, column, cell, style)
