"""A finding a row, for the spreadsheet formats."""

import math

from checker.model.result import SlabResult
from checker.output.checks import Check
from checker.output.data import finite
from checker.output.report import Report
from checker.output.wording import BROKEN, Wording, plain

Row = list[str | float | None]

# The positions of the columns that have a style of their own.
STATUS = 4
VALUE = 8
LIMIT = 9
UTILISATION = 11
# Those that the rows which are no findings fill.
_SLAB = 2
_PLACE = 3
_TITLE = 5
_UNIT = 10


def head(words: Wording) -> list[str]:
    """The headings of the columns."""
    return [
        words("report.file"),
        words("document.floor"),
        words("report.slab"),
        words("report.place"),
        words("document.status"),
        words("document.check"),
        words("document.rule"),
        words("document.clause"),
        words("document.value"),
        words("document.limit"),
        words("document.unit"),
        words("document.utilisation"),
        words("document.with_numbers"),
        words("document.why"),
        words("report.remedy"),
        words("document.note"),
    ]


def row(check: Check, report: Report, file: str, words: Wording) -> Row:
    """The cells of one check, with its numbers still numbers."""
    finding = check.finding
    slab = report.result.slabs[check.slab_number - 1]
    cells: Row = [
        file,
        slab.slab.floor,
        slab.id,
        check.place,
        words.term(check.status),
        check.title,
        check.rule,
        check.clause,
        finite(finding.value),
        finite(finding.limit),
        finding.unit,
        finite(finding.utilisation),
        check.substituted() if check.judged else "",
        check.reason,
        check.remedy,
        _notes(check, slab, report.result.design.source.original is not None, words),
    ]
    return [plain(cell) if isinstance(cell, str) else cell for cell in cells]


def sheet_rows(report: Report, words: Wording) -> list[Row]:
    """What was read from a spreadsheet, in the findings' columns. The cell stands as the place."""
    rows = []
    for cell, label, key, unit in report.sheet_entries:
        cells: Row = [""] * len(head(words))
        cells[0], cells[_PLACE], cells[_UNIT], cells[-1] = report.path, cell, unit, key
        cells[STATUS], cells[_TITLE] = words("sheets.reading"), label
        rows.append(cells)
    return rows


def edit_rows(report: Report, words: Wording) -> list[Row]:
    """What is pending or was edited, in the findings' columns: a row that says so, and one an item."""
    rows = []
    for table in report.notices:
        for slabs, label, *values in [["", table.lead], *table.rows]:
            cells: Row = [""] * len(head(words))
            cells[0], cells[_SLAB], cells[STATUS], cells[_TITLE] = report.path, slabs, table.title, label
            cells[-1] = " → ".join(values)
            rows.append([plain(cell) if isinstance(cell, str) else cell for cell in cells])
    return rows


def needed_steel_rows(report: Report, words: Wording) -> list[Row]:
    """The steel needed where bars were not stated, in the findings' columns."""
    rows = []
    for need in report.needed_steel.needs:
        cells: Row = [""] * len(head(words))
        cells[0], cells[_SLAB], cells[_PLACE] = report.path, plain(need.slab), words.place(need.place)
        cells[STATUS], cells[_TITLE] = words("opinion.needed_steel_tab"), words("opinion.needed_steel")
        cells[VALUE], cells[_UNIT] = need.area, need.unit
        rows.append(cells)
    return rows


def is_close_call(check: Check) -> bool:
    """Whether ordinary rounding could hide that its limit is broken."""
    if check.status not in BROKEN:
        return False
    value, limit = check.finding.value, check.finding.limit
    if value is not None and limit is not None and math.isclose(value, limit, rel_tol=0.01, abs_tol=0.01):
        return True
    ratio = check.finding.utilisation
    return ratio is not None and abs(ratio - 1) < 0.01


def _notes(check: Check, slab: SlabResult, is_edited: bool, words: Wording) -> str:
    notes = []
    if check.number:
        notes.append(words("document.nc", number=check.number))
    if check.reinforcement and check.reinforcement.designed:
        notes.append(words("document.designed_bars"))
    if slab.h_designed:
        notes.append(words("document.designed_thickness"))
    if check.optional:
        notes.append(words("document.optional"))
    if is_edited:
        notes.append(words("opinion.edited_mark"))
    if check.unconfirmed:
        notes.append(words("report.unconfirmed"))
    return ", ".join(notes)
