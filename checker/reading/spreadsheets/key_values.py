"""Values stated beside their names: a sheet of defaults, or lines such as `fck: 25` around a table."""

import re
from collections.abc import Iterable, Iterator

from checker.model.words import Message
from checker.reading.context import Reading
from checker.reading.keys import SLAB
from checker.reading.nodes import Node
from checker.reading.numerals import unit_name
from checker.reading.settings import put
from checker.reading.spelling import shown
from checker.reading.spreadsheets.cells import Cell, Grid
from checker.reading.spreadsheets.headers import (
    IGNORED,
    TOTAL,
    HeaderMap,
    Label,
    Path,
    label,
    meaning,
    meaning_by_cells,
)
from checker.reading.spreadsheets.row_nodes import cell_node
from checker.reading.spreadsheets.unknown_columns import looks_like_load, set_aside

_IN_ONE_CELL = re.compile(r"([^:=]+?) ?[:=] ?(.+)")


def _path(name: Label, value: Cell, header_map: HeaderMap) -> Path | None:
    renamed = header_map.find((name.text, name.name))
    path = renamed[0] if renamed else meaning(name, Label())
    if path is None and value != "":
        path = meaning_by_cells(name, [str(value)])
    return None if path in (("id",), TOTAL) else path


def _pairs(grid: Grid, row: int, header_map: HeaderMap) -> Iterator[tuple[Label, int, Cell, str]]:
    """Each name in the row, with its value's column, its value and its unit. A lone text has no value."""
    filled = grid.filled(row)
    while filled:
        column = filled.pop(0)
        text = grid.text(row, column)
        if (found := _IN_ONE_CELL.fullmatch(text)) and _path(label(found[1]), found[2], header_map):
            yield label(found[1]), column, found[2], label(found[1]).unit
            continue
        name = label(text.rstrip(":= "))
        if not filled or filled[0] > column + 3:
            yield name, column, "", ""
            continue
        column, unit = filled.pop(0), name.unit
        if filled and unit_name(grid.text(row, filled[0])):
            unit = grid.text(row, filled.pop(0))
        elif filled and unit_name(grid.text(row, column)) and _path(name, "", header_map):
            column, unit = filled.pop(0), grid.text(row, column)
        value = grid.cell(row, column)
        yield name, column, "" if unit_name(str(value)) else value, unit


def count_pairs(grid: Grid, rows: Iterable[int], header_map: HeaderMap) -> int:
    """How many known keys the rows state a value for."""
    found = (pair for row in rows for pair in _pairs(grid, row, header_map))
    return sum(value != "" and _path(name, value, header_map) is not None for name, _, value, _ in found)


def read_pairs(
    grid: Grid, rows: Iterable[int], header_map: HeaderMap, reading: Reading, listed: bool
) -> Node:
    """The values that the rows state. `listed` says that the rows are nothing but such values."""
    values = grid.node({}, 0, 0)
    for row in rows:
        for order, (name, column, value, unit) in enumerate(_pairs(grid, row, header_map)):
            path = _path(name, value, header_map)
            if path == IGNORED or (listed and order and path is None):
                continue
            if value == "":
                if path is None and looks_like_load(name.text, "", [name.name]):
                    reading.note("text_skipped", text=shown(name.text), cell=grid.position(row, column).cell)
            elif path is None:
                texts = [grid.text(row, column)]
                if (listed and row > 0) or looks_like_load(name.text, unit, texts):
                    set_aside(grid, (row, column), name.text, unit, texts, SLAB, reading)
            elif not put(values, path, leaf := cell_node(grid, row, column, value, unit, reading)):
                reading.report(Message("reading.repeated_key", key=shown(name.text)), leaf.position)
    return values
