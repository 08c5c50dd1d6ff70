"""xlsx and xls through calamine, which shows a failed formula as an empty cell: those are marked first."""

import io
import re
import struct
import zipfile
from typing import Any

from checker.model.errors import InputError
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.nodes import Origin
from checker.reading.spelling import tidy
from checker.reading.spreadsheets.cells import UNSAVED, Cell, Grid, SheetOrigin, check_size, check_total

_TAG = rb"<(?:\w+:)?"
_FAR_CELL = re.compile(rb""" r=["']([A-Za-z]+)([0-9]+)["'][^<>/]*+>""")
_ERROR = re.compile(rb"""(?<=\s)t=["']e["']""")
_FORMULA = re.compile(
    rb"<((?:\w+:)?)c\b([^<>/]*+)>\s*<\1f\b[^<>]*?(?:/>|>[^<]*+</\1f>)\s*(?:<\1v\s*/>|<\1v>(0?)</\1v>)?\s*</\1c>"
)
_SHARED_CELL = re.compile(rb't="s"[^<>]*><(?:\w+:)?v>([0-9]+)')
# In xls: the record with a sheet's numbers of rows and columns.
_XLS_EXTENT = re.compile(
    rb"\x00\x02\x0e\x00..\x00\x00(..[\x00\x01]\x00).\x00(.[\x00\x01])\x00\x00", re.DOTALL
)
# In xls: the start of a sheet, and the two records that hold an error. Row and column follow the type.
_XLS_RECORDS = re.compile(
    rb"\x09\x08\x10\x00\x00\x06[\x10\x20\x40]\x00|\x05\x02\x08\x00(....)..[\x00-\x2a]\x01"
    rb"|\x06\x00..(....)..\x02\x00[\x00-\x2a]\x00..\xff\xff",
    re.DOTALL,
)


def workbook_grids(data: bytes, name: str) -> list[Grid]:
    """The sheets of an xlsx, xls or ods file. Raises InputError if it is damaged or too large."""
    origin = Origin(name)
    try:
        if not data.startswith(b"PK"):
            _check_xls_extent(data, origin)
            return _mark_xls_errors(data, _grids(data, origin))
        members = _unpacked(data, origin)
        if "content.xml" in members:
            from checker.reading.spreadsheets.opendocument import ods_grids

            return ods_grids(members["content.xml"], name)
        _check_shared_text(members, origin)
        return _grids(_repacked(members, origin), origin)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged file fails in many ways, and a panic in calamine is not an Exception.
    except BaseException:
        origin.refuse(Message("reading.bad_workbook"))


def _unpacked(data: bytes, origin: Origin) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        entries = archive.infolist()
        if sum(entry.file_size for entry in entries) > size_limits.FILE_BYTES:
            origin.refuse(Message("reading.too_large", limit=size_limits.FILE_BYTES // 10**6))
        members = {}
        for entry in entries:
            if entry.filename.lower().endswith((".xml", ".rels")):
                # No more than the declared size is unpacked, whatever the entry holds.
                with archive.open(entry) as file:
                    members[entry.filename] = file.read(entry.file_size)
        return members


def _repacked(members: dict[str, bytes], origin: Origin) -> bytes:
    # Programs that cannot compute formulas save a zero and ask Excel to do it on opening.
    uncomputed = re.search(rb'fullCalcOnLoad="(1|true)"', members.get("xl/workbook.xml", b""))

    def mark(cell: re.Match[bytes]) -> bytes:
        prefix, attributes, zero = cell.groups()
        if (zero and not uncomputed) or (b'"str"' in attributes and not zero and b"v" in cell[0][-12:]):
            return cell[0]
        attributes = re.sub(rb'\st="\w*"', b"", attributes)
        return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (
            prefix,
            attributes,
            prefix,
            UNSAVED.encode(),
            prefix,
            prefix,
        )

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in members.items():
            if b"sheetData" in xml:
                _check_extent(xml, origin)
                if re.search(_TAG + rb"f[ >/]", xml):
                    xml = _FORMULA.sub(mark, xml)
                if b'"e"' in xml or b"'e'" in xml:
                    xml = _ERROR.sub(b't="str"', xml)
            archive.writestr(name, xml)
    return packed.getvalue()


def _check_extent(xml: bytes, origin: Origin) -> None:
    """calamine holds a sheet as a rectangle, so one stray far cell could take all the memory."""
    rows, columns = 0, set()
    for cell in _FAR_CELL.finditer(xml):
        columns.add(cell[1])
        rows = max(rows, int(cell[2]))
    widest = max(columns, key=lambda name: (len(name), name.upper()), default=b"A").upper()
    check_size(origin, rows, sum((letter - 64) * 26**power for power, letter in enumerate(widest[:-5:-1])))


def _check_xls_extent(data: bytes, origin: Origin) -> None:
    for extent in _XLS_EXTENT.finditer(data):
        rows, columns = struct.unpack("<IH", extent[1] + extent[2])
        check_total(origin, rows * columns)


def _check_shared_text(members: dict[str, bytes], origin: Origin) -> None:
    """A text is stored once, and unpacked again for every cell that shows it."""
    texts = re.split(_TAG + rb"si\b", members.get("xl/sharedStrings.xml", b""))[1:]
    sheets = [xml for xml in members.values() if b"sheetData" in xml]
    if max(map(len, texts), default=0) * sum(xml.count(b'"s"') for xml in sheets) > size_limits.FILE_BYTES:
        used = (int(found[1]) for xml in sheets for found in _SHARED_CELL.finditer(xml))
        if sum(len(texts[number]) for number in used) > size_limits.FILE_BYTES:
            origin.refuse(Message("reading.too_large", limit=size_limits.FILE_BYTES // 10**6))


def _grids(data: bytes, origin: Origin) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    if len(book.sheets_metadata) > size_limits.SHEETS:
        origin.refuse(Message("reading.too_many_sheets", limit=size_limits.SHEETS))
    grids, cells = [], 0
    for number, about in enumerate(book.sheets_metadata):
        grid = Grid(
            SheetOrigin(origin.name, tidy(about.name)), [], hidden=about.visible != SheetVisibleEnum.Visible
        )
        grids.append(grid)
        if about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_index(number)).end:
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            check_size(origin, sheet.end[0] + 1, sheet.end[1] + 1)
            check_total(origin, cells)
            grid.rows = [list(map(_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
            grid.merged = [(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
    return grids


def _cell(value: Any) -> Cell:
    if isinstance(value, str | float | bool):
        return value
    return float(value) if isinstance(value, int) else str(value)


def _mark_xls_errors(data: bytes, grids: list[Grid]) -> list[Grid]:
    sheet = -1
    for record in _XLS_RECORDS.finditer(data):
        if not (place := record[1] or record[2]):
            sheet += 1
        elif 0 <= sheet < len(grids):
            row, column = struct.unpack("<HH", place)
            rows = grids[sheet].rows
            if row < len(rows) and column < len(rows[row]) and rows[row][column] == "":
                rows[row][column] = "#VALUE!"
    return grids
