"""The tables in one sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.context import Reading
from checker.reading.keys import SLAB
from checker.reading.nodes import Node
from checker.reading.numerals import numeral
from checker.reading.records import Record
from checker.reading.spelling import fold, shown
from checker.reading.spreadsheets import sheet_words
from checker.reading.spreadsheets.cells import Grid
from checker.reading.spreadsheets.headers import IGNORED, TOP, HeaderMap, known_headers
from checker.reading.spreadsheets.key_values import count_pairs, read_pairs
from checker.reading.spreadsheets.row_nodes import FORMULA_ERROR, row_node, spread_merged, usable_columns
from checker.reading.spreadsheets.sheet_columns import Header, read_header, states_a_value

_LIKE_AN_ID = re.compile(r"(?i)(?:laje ?)?[a-z]{0,3}[ -]?[0-9]+ ?[a-z]?")


@dataclass
class SheetTable:
    """A header and the rows under it."""

    grid: Grid
    record: Record
    header: Header
    # The rows from the header to the next one, or to the sheet's end.
    body: range

    @property
    def keys(self) -> set[str]:
        """The keys of an item that its columns fill."""
        return {column.path[0] for column in self.header.columns if column.path} - {IGNORED[0], TOP}


def find_tables(grid: Grid, record: Record, header_map: HeaderMap) -> list[SheetTable]:
    """The sheet's tables: one under the first header near the top, and one under each later header."""
    candidates = range(min(len(grid.rows), size_limits.TITLE_ROWS))
    headers = (_header_at(grid, row, record, header_map, 0) for row in candidates)
    first = next(filter(None, headers), None)
    if first is None:
        return []
    found = [first]
    lead = next(column.number for column in first.columns if column.path)
    for row in range(first.last_row + 1, len(grid.rows)):
        text = grid.cell(row, lead)
        # Nearly every row is a slab, whose id has a digit: keep those quick.
        if row > found[-1].last_row and not (isinstance(text, float) or re.search("[0-9]", str(text))):
            header = _header_at(grid, row, record, header_map, found[-1].last_row + 2)
            found += [header] if header else []
    ends = [header.first_row for header in found[1:]] + [len(grid.rows)]
    return [
        SheetTable(grid, record, h, range(h.last_row + 1, end)) for h, end in zip(found, ends, strict=True)
    ]


def _header_at(grid: Grid, row: int, record: Record, header_map: HeaderMap, top: int) -> Header | None:
    filled = grid.filled(row)
    if len(filled) < 2 or any(numeral(grid.text(row, column)) for column in filled[:3]):
        return None
    texts = [grid.text(row, column) for column in filled]
    paths = known_headers(texts, header_map, record)
    if (len(paths) < 2 and not paths & {("id",), ("slab",)}) or states_a_value(grid, row):
        return None
    header = read_header(grid, row, record, header_map, top)
    keys = {column.path for column in header.columns if column.path and column.path[0] != TOP}
    named = keys & {("id",), ("slab",), ("lx",), ("ly",)}
    listed = not any(text.endswith(":") or numeral(text) for text in texts)
    return header if len(keys) > 1 and (named or (listed and len(keys) > len(filled) / 2)) else None


def read_rows(table: SheetTable, header_map: HeaderMap, reading: Reading) -> tuple[list[Node], list[int]]:
    """The table's items, and the rows among them that are only text."""
    grid = table.grid
    ids = next((c.number for c in table.header.columns if c.path in (("id",), ("slab",))), None)
    rows, remarks = [], []
    for row in table.body:
        filled = grid.filled(row)
        name = "" if ids is None else grid.text(row, ids)
        if not filled or (not name and all(_is_residue(grid, row, column) for column in filled)):
            continue
        if fold(grid.text(row, filled[0])) in sheet_words.SUMMARY_ROWS:
            reading.note(
                "row_skipped", text=grid.text(row, filled[0]), cell=grid.position(row, filled[0]).cell
            )
        elif len(filled) <= 3 and _is_remark(table, row, filled, name, header_map):
            remarks.append(row)
        elif grid.commas and len(grid.rows[row]) > len(table.header.columns):
            reading.report(Message("reading.row_too_long"), grid.position(row, len(table.header.columns)))
        else:
            rows.append(row)
        if len(rows) > size_limits.SLABS and table.record is SLAB:
            grid.origin.refuse(Message("reading.too_many_slabs", limit=size_limits.SLABS))
    spread_merged(grid, rows)
    columns = usable_columns(grid, table.header, rows, table.record, reading)
    return [row_node(grid, row, columns, reading) for row in rows], remarks


def _is_residue(grid: Grid, row: int, column: int) -> bool:
    """What formulas give in a template's unused rows."""
    text = grid.text(row, column)
    number = numeral(text)
    return bool(FORMULA_ERROR.fullmatch(text)) or (number is not None and number.value == 0)


def _is_remark(table: SheetTable, row: int, filled: list[int], name: str, header_map: HeaderMap) -> bool:
    first = table.grid.text(row, filled[0])
    if _LIKE_AN_ID.fullmatch(name) or (numeral(first) and not sheet_words.FLOOR.search(fold(first))):
        return False
    if len(filled) == 1:
        return len(table.keys) > 1
    return first.endswith(":") or (
        table.record is SLAB and count_pairs(table.grid, [row], header_map) > 0 and len(table.keys) > 3
    )


def read_slabs(tables: list[SheetTable], header_map: HeaderMap, reading: Reading) -> Iterator[Node]:
    """The slabs of a sheet, each with what the lines around its table state."""
    grid = tables[0].grid
    read = [read_rows(table, header_map, reading) for table in tables]
    remarks = [*range(tables[0].header.first_row), *(row for _, rows in read for row in rows)]
    floors = [row for row in remarks if _names_a_floor(grid, row)]
    # One such line is only the sheet's title.
    floors = floors if len(floors) > 1 else []
    around = read_pairs(
        grid, [row for row in remarks if row not in floors], header_map, reading, listed=False
    )
    for row in remarks:
        if row > tables[0].header.last_row and row not in floors and not count_pairs(grid, [row], header_map):
            column = grid.filled(row)[0]
            reading.note(
                "text_skipped", text=shown(grid.text(row, column)), cell=grid.position(row, column).cell
            )
    if stated := [key for key in around.value if key != TOP]:
        reading.note("around_table", keys=stated)
    for items, _ in read:
        for slab in items:
            stated_here = dict(around.value)
            if above := [row for row in floors if row < (slab.position.line or 0)]:
                column = grid.filled(above[-1])[0]
                stated_here["floor"] = grid.node(grid.text(above[-1], column), above[-1], column)
            supply(slab, stated_here)
            yield slab


def _names_a_floor(grid: Grid, row: int) -> bool:
    filled = grid.filled(row)
    text = grid.text(row, filled[0]) if len(filled) == 1 else ""
    return (
        len(text) < 60
        and bool(sheet_words.FLOOR.search(fold(text)))
        and not fold(text).startswith(("obs", "not"))
    )


def supply(item: Node, values: dict[str, Node]) -> None:
    """Gives the item the values that it lacks."""
    for key, node in values.items():
        own = item.value.get(key)
        if own is None or own.value is None:
            item.value[key] = node.part(dict(node.value)) if isinstance(node.value, dict) else node
        elif isinstance(own.value, dict) and isinstance(node.value, dict):
            supply(own, node.value)
