"""A finding a row, as Excel opens it: in Portuguese with semicolons and decimal commas."""

import csv
import io
from collections.abc import Sequence

from checker.model.result import Result
from checker.output import finding_rows
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.wording import Wording

# Without it, Excel takes UTF-8 for the system's code page.
_BYTE_ORDER_MARK = "\ufeff"


def write(results: Sequence[Result], options: Options) -> str:
    """The findings of all the results, under one row of headings."""
    words = Wording(options.lang)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if options.lang == "pt" else ",", lineterminator="\n")
    writer.writerow(finding_rows.head(words))
    for result in results:
        report = Report(result, options)
        for check in report.checks:
            digits = 12 if finding_rows.is_close_call(check) else 6
            cells = finding_rows.row(check, report, report.path, words)
            writer.writerow(_cell(cell, digits, words) for cell in cells)
        for rows in (finding_rows.edit_rows, finding_rows.needed_steel_rows, finding_rows.sheet_rows):
            for cells in rows(report, words):
                writer.writerow(_cell(cell, 6, words) for cell in cells)
    return _BYTE_ORDER_MARK + text.getvalue()


def _cell(cell: str | float | None, digits: int, words: Wording) -> str:
    if isinstance(cell, str):
        # A spreadsheet would run it as a formula.
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    return "" if cell is None else words.number(cell, digits)
