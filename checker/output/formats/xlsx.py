"""A workbook: the findings with real numbers, each slab's values, and what they rest on."""

import datetime
import io
from collections.abc import Iterator, Sequence
from typing import Any

import xlsxwriter

from checker.model.result import Result, Values
from checker.output import finding_rows
from checker.output.data import finite
from checker.output.finding_rows import Row
from checker.output.report import Report
from checker.output.report_options import Options, calendar_day
from checker.output.value_labels import value_label
from checker.output.wording import Wording, plain

_TONES = {
    "pass": ("#17693A", "#E2F3E7"),
    "fail": ("#FFFFFF", "#B42318"),
    "warn": ("#8A5300", "#FDF0D2"),
    "waived": ("#7A3A9A", "#F2E6F9"),
    "unchecked": ("#3745A5", "#E6EBFB"),
    "n/a": ("#5B6673", "#FFFFFF"),
}
_FINDING_WIDTHS = (12, 11, 10, 10, 15, 44, 22, 12, 11, 11, 10, 12, 50, 50, 30, 24)
_STATUS = 4
# Excel's own limit, less the head.
_MOST_ROWS = 1_048_575
# Stands in for a date that is not written as one, since the clock must not show in the file.
_NO_DAY = datetime.datetime(2000, 1, 1)


def write(results: Sequence[Result], options: Options) -> bytes:
    (result,) = results
    report, words, content = Report(result, options), Wording(options.lang), io.BytesIO()
    as_text = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(content, as_text) as book:
        day = calendar_day(options.date_of(result)) or _NO_DAY
        book.set_properties({"title": plain(report.project), "created": day})
        _findings(book, report, words)
        _values(book, report, words)
        _basis(book, report, words)
        _steel(book, report, words)
    return content.getvalue()


def _sheet(book: Any, name: str, head: Sequence[str], widths: Sequence[int], length: int) -> Any:
    sheet = book.add_worksheet(name)
    sheet.write_row(0, 0, head, book.add_format({"bold": True, "bg_color": "#E9EDF1", "text_wrap": True}))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, length, len(head) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    return sheet


def _put(sheet: Any, line: int, column: int, cell: str | float | None, style: Any = None) -> None:
    """By type, since `write` would take "{=1+1}" for a formula."""
    if isinstance(cell, str) and cell:
        # XlsxWriter passes a string in <r> tags on as XML.
        sheet.write_string(line, column, plain(cell) + (" " if cell.endswith("</r>") else ""), style)
    elif isinstance(cell, int | float):
        sheet.write_number(line, column, cell, style)


def _findings(book: Any, report: Report, words: Wording) -> None:
    tones = {
        key: book.add_format({"font_color": ink, "bg_color": fill}) for key, (ink, fill) in _TONES.items()
    }
    plain_number, fine_number, percent, fine_percent = (
        book.add_format({"num_format": code}) for code in ("0.00", "General", "0%", "0.0#######%")
    )
    for part, start in enumerate(range(0, len(report.checks) or 1, _MOST_ROWS), 1):
        checks = report.checks[start : start + _MOST_ROWS]
        name = words("document.checks") + (f" {part}" if part > 1 else "")
        sheet = _sheet(book, name, finding_rows.head(words), _FINDING_WIDTHS, len(checks))
        for line, check in enumerate(checks, 1):
            number, ratio = (
                (fine_number, fine_percent) if finding_rows.is_close_call(check) else (plain_number, percent)
            )
            styles = {
                _STATUS: tones[check.status],
                finding_rows.VALUE: number,
                finding_rows.LIMIT: number,
                finding_rows.UTILISATION: ratio,
            }
            for column, cell in enumerate(finding_rows.row(check, report, report.file, words)):
                _put(sheet, line, column, cell, styles.get(column))


def _values(book: Any, report: Report, words: Wording) -> None:
    slab_head = [
        words("report.slab"),
        words("report.verdict"),
        words("report.spanning"),
        words("report.method"),
    ]
    slabs: list[tuple[Row, Values]] = [
        ([one.name, words.term(one.verdict, "verdict"), one.spanning, one.method], one.result.values)
        for one in report.slabs
    ]
    place_head = [words("report.slab"), words("report.place"), words("document.bars"), words("document.note")]
    places: list[tuple[Row, Values]] = [
        (
            [
                one.name,
                words.term(name),
                place.bars.text(words.lang) if place.bars else None,
                words("report.designed") if place.designed else "",
            ],
            place.values,
        )
        for one in report.slabs
        for name, place in (one.result.places | one.result.details).items()
    ]
    number = book.add_format({"num_format": "0.00"})
    for name, head, lines in (
        (words("document.slabs"), slab_head, slabs),
        (words("document.bending"), place_head, places),
    ):
        keys = list(dict.fromkeys(key for _, values in lines for key in values))
        headings = [*head, *(value_label(key, words).heading for key in keys)]
        sheet = _sheet(book, name, headings, [16] * len(head) + [12] * len(keys), len(lines))
        for line, (labels, values) in enumerate(lines, 1):
            for column, cell in enumerate([*labels, *(finite(values.get(key)) for key in keys)]):
                _put(sheet, line, column, cell, number)


def _steel(book: Any, report: Report, words: Wording) -> None:
    """A sheet for each kind of table, with every floor in it."""
    floors, named = report.steel.floors, any(floor.name for floor in report.steel.floors)
    styles: dict[int | None, Any] = {n: book.add_format({"num_format": f"{0:.{n}f}"}) for n in range(4)}
    for kind in ("schedule", "summary", "placing", "reactions", "notes") if floors else ():
        tables = [(floor.name, getattr(floor, kind)) for floor in floors]
        columns = max((table.columns for _, table in tables), key=lambda each: sum(len(c.unit) for c in each))
        lines = [[name] * named + cells for name, table in tables for cells in table.cells]
        head = [words("steel.floor")] * named + [column.heading for column in columns]
        decimals = [None] * named + [column.decimals for column in columns]
        widths = [
            min(100, max(len(title), *(len(row[n]) for row in lines if isinstance(row[n], str)), 6) + 4)
            for n, title in enumerate(head)
        ]
        sheet = _sheet(book, tables[0][1].title, head, widths, len(lines))
        for line, cells in enumerate(lines, 1):
            for column, cell in enumerate(cells):
                _put(sheet, line, column, cell, styles.get(decimals[column]))


def _basis(book: Any, report: Report, words: Wording) -> None:
    sheet = book.add_worksheet(words("document.basis"))
    sheet.set_column(0, 0, 32, book.add_format({"bold": True, "valign": "top", "text_wrap": True}))
    sheet.set_column(1, 1, 110, book.add_format({"valign": "top", "text_wrap": True}))
    for line, pair in enumerate(_basis_lines(report, words)):
        for column, cell in enumerate(pair):
            _put(sheet, line, column, cell)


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
        yield from ((title if index == 0 else "", text) for index, text in enumerate(lines))
