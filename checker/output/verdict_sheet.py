"""A workbook's first sheet: the verdict, the non-conformities and the reservations."""

from collections.abc import Iterable, Sequence
from math import ceil
from typing import Any

from checker.output.checks import CheckGroup
from checker.output.report import Report
from checker.output.wording import Wording
from checker.output.workbook_cells import TONES, write_cell

# In characters.
_WIDTHS = (14, 34, 24, 14, 42, 11, 48)
# In points. Excel refuses a taller row.
_LINE_HEIGHT = 15
_TALLEST = 409


def write_verdict(workbook: Any, report: Report, words: Wording) -> None:
    """Adds the sheet."""
    sheet = _Sheet(workbook, words("opinion.tab"))
    ink, fill = TONES["unchecked" if report.verdict == "incomplete" else report.verdict]
    sheet.paragraph(report.project, bold=True, font_size=15)
    sheet.paragraph(
        words.term(report.verdict, "verdict"), bold=True, font_size=15, font_color=ink, bg_color=fill
    )
    sheet.paragraph(report.headline)
    sheet.paragraph(" · ".join(f"{label}: {value}" for label, value in report.record), font_color="#5B6673")
    for table in report.notices:
        sheet.section(table.title, [table.lead, *table.lines])
    sheet.findings(words("report.nonconformities"), report.failures, words)
    sheet.findings(words("report.needed"), report.other_needed, words)
    sheet.section(words("opinion.needed_steel_tab"), [report.needed_steel.waiting])
    sheet.findings(words("report.waivers"), report.waived, words)
    sheet.findings(words("report.warnings"), report.warnings, words)
    sheet.section(words("opinion.designed"), report.designed)
    sheet.findings(words("report.optional"), report.other_optional, words)
    sheet.section(
        words("report.unconfirmed_rules"), ["; ".join(one.check.title for one in report.unconfirmed)]
    )
    sheet.section(words("document.not_checked"), [words("document.scope"), "; ".join(report.omissions)])
    sheet.paragraph(words("report.disclaimer"), font_color="#5B6673")


class _Sheet:
    """A sheet that is filled from the top down, like a page."""

    def __init__(self, workbook: Any, name: str) -> None:
        self._workbook = workbook
        self._sheet = workbook.add_worksheet(name)
        self._sheet.hide_gridlines(2)
        self._sheet.set_landscape()
        self._sheet.set_paper(9)  # A4
        self._sheet.fit_to_pages(1, 0)
        for column, width in enumerate(_WIDTHS):
            self._sheet.set_column(column, column, width)
        self._line = 0

    def paragraph(self, text: str, **look: Any) -> None:
        """A text across all the columns. Excel does not fit the height of merged cells, so it is set here."""
        style = self._style(**look)
        self._sheet.merge_range(self._line, 0, self._line, len(_WIDTHS) - 1, "", style)
        write_cell(self._sheet, self._line, 0, text, style)
        height = _LINE_HEIGHT * look.get("font_size", 11) / 11 * ceil(len(text) / sum(_WIDTHS))
        self._sheet.set_row(self._line, min(height + 2, _TALLEST))
        self._line += 1

    def section(self, title: str, texts: Sequence[str]) -> None:
        """A title and its paragraphs, unless they are all empty."""
        if any(texts):
            self._heading(title)
            for text in filter(None, texts):
                self.paragraph(text)

    def findings(self, title: str, groups: Sequence[CheckGroup], words: Wording) -> None:
        """A title and a row for each group, unless there are none."""
        if not groups:
            return
        self._heading(title)
        head = ("document.status", "document.check", "document.slabs", "document.clause", "opinion.found")
        head_style = self._style(bold=True, bg_color="#E9EDF1")
        self._row(map(words, (*head, "document.utilisation", "report.remedy")), head_style, head_style)
        ink, fill = TONES[groups[0].check.status]
        toned, style = self._style(bottom=4, font_color=ink, bg_color=fill), self._style(bottom=4)
        for group in groups:
            check = group.check
            status = words("document.nc", number=check.number) if check.number else words.term(check.status)
            found = "; ".join(filter(None, (check.substituted() if check.judged else "", group.reasons)))
            cells = (status, check.title, group.where, check.clause, found, check.utilisation)
            self._row((*cells, "; ".join(group.remedies)), toned, style)

    def _heading(self, title: str) -> None:
        self._line += 1
        self.paragraph(title, bold=True, font_size=12, bottom=1)

    def _row(self, cells: Iterable[str], first_style: Any, style: Any) -> None:
        for column, cell in enumerate(cells):
            self._sheet.write_blank(self._line, column, None, style)
            write_cell(self._sheet, self._line, column, cell, style if column else first_style)
        self._line += 1

    def _style(self, **look: Any) -> Any:
        return self._workbook.add_format({"valign": "top", "text_wrap": True, **look})
