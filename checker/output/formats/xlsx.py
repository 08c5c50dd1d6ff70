"""A workbook: the verdict, the findings with real numbers, each slab's values, and what they rest on."""

import datetime
import io
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import xlsxwriter

from checker.model.result import Result, Values
from checker.output import finding_rows
from checker.output.data import finite
from checker.output.finding_rows import Row
from checker.output.report import Report
from checker.output.report_options import Options, calendar_day
from checker.output.steel_section import Listing
from checker.output.value_labels import value_label
from checker.output.verdict_sheet import write_verdict
from checker.output.wording import Wording, plain
from checker.output.workbook_cells import TONES, add_sheet, write_cell

_FINDING_WIDTHS = (12, 11, 10, 10, 15, 44, 22, 12, 11, 11, 10, 12, 50, 50, 30, 24)
# Excel's number formats, by their decimal places.
_DECIMAL_FORMATS = ("0", "0.0", "0.00", "0.000")
# Excel's own limit, less the head.
_MOST_ROWS = 1_048_575
# Stands in for a date that is not written as one, since the clock must not show in the file.
_NO_DAY = datetime.datetime(2000, 1, 1)


class _ValuesLine(NamedTuple):
    """A row of a sheet of values: the words that start it, and its values by key."""

    labels: Row
    values: Values


def write(results: Sequence[Result], options: Options) -> bytes:
    """The workbook of the one result."""
    (result,) = results
    report = Report(result, options)
    words = Wording(options.lang)
    content = io.BytesIO()
    as_text = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(content, as_text) as workbook:
        day = calendar_day(options.date_of(result)) or _NO_DAY
        workbook.set_properties({"title": plain(report.project), "created": day})
        if options.detail == "brief":
            sheets = [write_verdict, _write_needed_steel, _write_basis, _write_entries]
        else:
            sheets = [write_verdict, _write_needed_steel, _write_findings, _write_slabs, _write_places]
            sheets += [_write_basis, _write_entries, _write_steel]
        for write_sheet in sheets:
            write_sheet(workbook, report, words)
    return content.getvalue()


def _write_findings(workbook: Any, report: Report, words: Wording) -> None:
    tones = {
        key: workbook.add_format({"font_color": ink, "bg_color": fill}) for key, (ink, fill) in TONES.items()
    }
    plain_number = workbook.add_format({"num_format": "0.00"})
    fine_number = workbook.add_format({"num_format": "General"})
    plain_percent = workbook.add_format({"num_format": "0%"})
    fine_percent = workbook.add_format({"num_format": "0.0#######%"})
    # A result with no checks still gets its sheet.
    starts = range(0, max(len(report.checks), 1), _MOST_ROWS)
    for part, start in enumerate(starts, 1):
        checks = report.checks[start : start + _MOST_ROWS]
        name = words("document.checks") + (f" {part}" if part > 1 else "")
        sheet = add_sheet(workbook, name, finding_rows.head(words), _FINDING_WIDTHS, len(checks))
        for line, check in enumerate(checks, 1):
            is_close = finding_rows.is_close_call(check)
            number = fine_number if is_close else plain_number
            styles = {
                finding_rows.STATUS: tones[check.status],
                finding_rows.VALUE: number,
                finding_rows.LIMIT: number,
                finding_rows.UTILISATION: fine_percent if is_close else plain_percent,
            }
            for column, cell in enumerate(finding_rows.row(check, report, report.file, words)):
                write_cell(sheet, line, column, cell, styles.get(column))


def _write_needed_steel(workbook: Any, report: Report, words: Wording) -> None:
    """A sheet of the steel needed at each place, if some bars were not stated."""
    needs = report.needed_steel.needs
    if not needs:
        return
    head = [words("report.slab"), words("report.place"), value_label("Md", words).heading]
    head += map(words, ("opinion.for_bending", "opinion.least", "opinion.area_needed", "document.unit"))
    sheet = add_sheet(workbook, words("opinion.needed_steel_tab"), head, (14, 32, *[14] * 5), len(needs))
    number = workbook.add_format({"num_format": "0.00"})
    for line, need in enumerate(needs, 1):
        areas = ["∞" if area == math.inf else area for area in (need.for_bending, need.least, need.area)]
        cells: Row = [need.slab, words.term(need.place, "bars"), finite(need.Md), *areas, need.unit]
        for column, cell in enumerate(cells):
            write_cell(sheet, line, column, cell, number)
    write_cell(sheet, len(needs) + 2, 0, report.needed_steel.note)


def _write_slabs(workbook: Any, report: Report, words: Wording) -> None:
    head = [words("report.slab"), words("report.verdict"), words("report.spanning"), words("report.method")]
    lines = []
    for slab in report.slabs:
        labels: Row = [slab.name, words.term(slab.verdict, "verdict"), slab.spanning, slab.method]
        lines.append(_ValuesLine(labels, slab.result.values))
    _write_values(workbook, words("document.slabs"), head, lines, words)


def _write_places(workbook: Any, report: Report, words: Wording) -> None:
    head = [words("report.slab"), words("report.place"), words("document.bars"), words("document.note")]
    lines = []
    for slab in report.slabs:
        for name, place in (slab.result.places | slab.result.details).items():
            bars = place.bars.text(words.lang) if place.bars else None
            note = words("report.designed") if place.designed else ""
            lines.append(_ValuesLine([slab.name, words.term(name), bars, note], place.values))
    _write_values(workbook, words("document.bending"), head, lines, words)


def _write_values(
    workbook: Any, name: str, head: list[str], lines: list[_ValuesLine], words: Wording
) -> None:
    """A sheet with the columns of `head`, and then one for each value that any line has."""
    keys: list[str] = []
    for _, values in lines:
        keys += [key for key in values if key not in keys]
    headings = head + [value_label(key, words).heading for key in keys]
    sheet = add_sheet(workbook, name, headings, [16] * len(head) + [12] * len(keys), len(lines))
    number = workbook.add_format({"num_format": "0.00"})
    for line, (labels, values) in enumerate(lines, 1):
        numbers = [finite(values.get(key)) for key in keys]
        for column, cell in enumerate([*labels, *numbers]):
            write_cell(sheet, line, column, cell, number)


def _write_entries(workbook: Any, report: Report, words: Wording) -> None:
    """A sheet that says what was read, if the design came from a spreadsheet."""
    if rows := report.sheet_entries:
        sheet = add_sheet(workbook, words("sheets.tab"), report.sheet_head, (18, 50, 36, 12), len(rows))
        for line, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells):
                write_cell(sheet, line, column, cell)


def _write_steel(workbook: Any, report: Report, words: Wording) -> None:
    """A sheet for each kind of steel table, with every floor in it."""
    floors = report.steel.floors
    if not floors:
        return
    for kind in ("schedule", "summary", "placing", "reactions", "notes"):
        _write_listings(workbook, {floor.name: getattr(floor, kind) for floor in floors}, words)
    if any(floor.varying.cells for floor in floors):
        _write_listings(workbook, {floor.name: floor.varying for floor in floors}, words)


def _write_listings(workbook: Any, by_floor: dict[str, Listing], words: Wording) -> None:
    """One sheet of like tables, with a column for the floor if the floors have names."""
    # The table of a floor with meshes has the units of both bars and meshes.
    fullest = max(by_floor.values(), key=_length_of_units)
    head = [column.heading for column in fullest.columns]
    decimals = [column.decimals for column in fullest.columns]
    has_names = any(by_floor)
    if has_names:
        head.insert(0, words("steel.floor"))
        decimals.insert(0, None)
    lines: list[Row] = []
    for floor, listing in by_floor.items():
        for cells in listing.cells:
            lines.append([floor, *cells] if has_names else cells)
    widths = [_column_width(title, lines, column) for column, title in enumerate(head)]
    sheet = add_sheet(workbook, fullest.title, head, widths, len(lines))
    styles: dict[int | None, Any] = {
        places: workbook.add_format({"num_format": code}) for places, code in enumerate(_DECIMAL_FORMATS)
    }
    for line, cells in enumerate(lines, 1):
        for column, cell in enumerate(cells):
            write_cell(sheet, line, column, cell, styles.get(decimals[column]))


def _length_of_units(listing: Listing) -> int:
    return sum(len(column.unit) for column in listing.columns)


def _column_width(title: str, lines: list[Row], column: int) -> int:
    """Room for the longest text in the column, within bounds, in characters."""
    cells = (line[column] for line in lines)
    longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
    return min(100, max(len(title), longest, 6) + 4)


def _write_basis(workbook: Any, report: Report, words: Wording) -> None:
    sheet = workbook.add_worksheet(words("document.basis"))
    sheet.set_column(0, 0, 32, workbook.add_format({"bold": True, "valign": "top", "text_wrap": True}))
    sheet.set_column(1, 1, 110, workbook.add_format({"valign": "top", "text_wrap": True}))
    for line, pair in enumerate(_basis_lines(report, words)):
        for column, cell in enumerate(pair):
            write_cell(sheet, line, column, cell)


def _basis_lines(report: Report, words: Wording) -> Iterator[tuple[str, str]]:
    yield words("document.project"), report.project
    yield words("report.verdict"), f"{words.term(report.verdict, 'verdict')}. {report.headline}"
    yield from report.record
    yield words("document.program"), f"LajeCheck {report.version}"
    yield from ((f"SHA-256 {name}", digest) for name, digest in report.hashes)
    yield words("document.note"), words("report.disclaimer")
    sections = (
        (words("report.waivers"), report.unused_waivers),
        (words("report.assumptions"), report.assumption_lines),
        (words("report.omissions"), report.omissions),
        (words("document.symbols"), [f"{one.heading}: {one.meaning}" for one in report.symbols]),
    )
    for title, lines in sections:
        for index, text in enumerate(lines):
            yield (title if index == 0 else ""), text
