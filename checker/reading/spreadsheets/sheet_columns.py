"""A table's columns, from one, two or three rows of headers."""

from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from checker.reading import synonyms
from checker.reading.keys import NAME, SLAB
from checker.reading.numerals import fits, numeral, unit_name
from checker.reading.quantity_shapes import QuantityShape
from checker.reading.records import ListOf, Record
from checker.reading.shapes import Choice, Shape
from checker.reading.spelling import fold
from checker.reading.spreadsheets import sheet_words
from checker.reading.spreadsheets.cells import Grid
from checker.reading.spreadsheets.headers import (
    TOTAL,
    HeaderMap,
    Label,
    Path,
    known_headers,
    label,
    meaning,
    meaning_by_cells,
)
from checker.reading.supports import book_in


@dataclass(frozen=True, slots=True)
class SheetColumn:
    """A column: its title, the key path that it fills (None if unknown) and its unit."""

    number: int
    # The row of its lowest header.
    row: int
    title: str
    path: Path | None
    unit: str


@dataclass(frozen=True, slots=True)
class Header:
    """A table's rows of headers, and the columns that they name."""

    first_row: int
    last_row: int
    columns: list[SheetColumn]


@cache
def owned_record(item: Record) -> Record:
    """The columns of a sheet of walls, openings or loads: each row also names its slab."""
    spellings = synonyms.PARTS | {"slab": "laje|nome da laje|slab id"}
    return Record({"slab": NAME, "floor": NAME, **item.shapes}, spellings)


def shape_at(record: Record, path: Path) -> Shape | None:
    """The shape that reads the key path, if there is one."""
    shape: Shape | None = record
    for step in path:
        if isinstance(shape, ListOf):
            shape = shape.item
        else:
            shape = shape.shapes.get(step) if isinstance(shape, Record) else None
    return shape


def read_header(grid: Grid, row: int, record: Record, header_map: HeaderMap, top: int = 0) -> Header:
    """The header that includes this row and nothing above `top`."""
    first = last = row
    while last - row < 2 and last + 1 < len(grid.rows) and _continues(grid, last + 1, record, header_map):
        last += 1
    if row > top and _is_groups(grid, row - 1):
        first -= 1
    rows = range(first, last + 1)
    width = max(len(grid.rows[each]) for each in rows)
    lines = [_labels(grid, each, width, rows) for each in rows]
    columns = [_column(grid, c, last, [line[c] for line in lines], record, header_map) for c in range(width)]
    if record is SLAB and any(column.path and column.path[:2] == ("walls", "0") for column in columns):
        columns = [_as_wall_load(column) for column in columns]
    return Header(first, last, columns)


def _continues(grid: Grid, row: int, record: Record, header_map: HeaderMap) -> bool:
    """Whether the row holds more headers or their units, and not yet a slab."""
    texts = [grid.text(row, column) for column in grid.filled(row)]
    if not texts or any(numeral(text) for text in texts):
        return False
    parts = ("x", "y", *sheet_words.BAR_PARTS)
    plain = sum(not label(text).name or fold(label(text).name) in parts for text in texts)
    headers = plain + len(known_headers(texts, header_map, record))
    # The first header, which is the slab's name, has nothing under it.
    if grid.filled(row)[0] > grid.filled(row - 1)[0]:
        return headers > 0 and not states_a_value(grid, row)
    return headers > max(len(texts) / 2, 1)


def states_a_value(grid: Grid, row: int) -> bool:
    """Whether a key in the row has its value beside it, as in `Uso | loja`. No header does."""
    for column, beside in pairwise(grid.filled(row)):
        path = meaning(label(grid.text(row, column)), Label())
        shape, value = path and shape_at(SLAB, path), grid.text(row, beside)
        if isinstance(shape, QuantityShape) and numeral(value.lstrip("Cc")):
            return True
        if isinstance(shape, Choice) and fold(value) in shape.names and not meaning(label(value), Label()):
            return len(value) > 1 or shape.spellings is synonyms.EXPOSURES
    return False


def _is_groups(grid: Grid, row: int) -> bool:
    """Whether the row heads groups of columns. A title or a line such as `fck | 25` does not."""
    filled = grid.filled(row)
    texts = [grid.text(row, column) for column in filled]
    if not filled or any(
        numeral(text) or text.endswith(":") or "=" in text or ": " in text for text in texts
    ):
        return False
    start = grid.filled(row + 1)[0]
    if states_a_value(grid, row):
        return False
    return filled not in ([start], [start, start + 1]) or (len(filled) == 2 and bool(label(texts[1]).unit))


def _labels(grid: Grid, row: int, width: int, rows: range) -> list[tuple[Label, bool]]:
    """Each column's label in the row, and whether it is only guessed to reach that far."""
    labels = [(label(grid.text(row, column)), False) for column in range(width)]
    spans = [(left, right) for top, left, _, right in grid.merged if top == row and left < width]
    for left, right in spans:
        for column in range(left + 1, min(right + 1, width)):
            labels[column] = labels[left]
    if not spans and row < rows[-1]:
        # A CSV keeps a merged header in its first cell only.
        for column in range(1, width):
            below = [[grid.text(under, c) for under in rows if under > row] for c in (column - 1, column)]
            named = all(any(label(text).name for text in texts) for texts in below)
            if not labels[column][0].text and named:
                labels[column] = labels[column - 1][0], True
    return labels


def _column(
    grid: Grid, number: int, row: int, labels: list[tuple[Label, bool]], record: Record, header_map: HeaderMap
) -> SheetColumn:
    named = [each for each, _ in labels if each.name or each.remark]
    own = named[-1] if named else Label()
    group = Label(name=" ".join(f"{each.name} {each.remark}" for each in named[:-1]).strip())
    title = " ".join(dict.fromkeys(each.text for each, guessed in labels if each.text and not guessed))
    lowest = max((at for at, (each, _) in enumerate(labels) if each is own), default=0)
    unit = next((each.unit for each, _ in reversed(labels[lowest:]) if each.unit), "")
    inherited, guessed = next(
        ((each, g) for each, g in reversed(labels[:lowest]) if each.unit), (Label(), False)
    )

    names = (title, f"{group.name} {own.name}", own.text, own.name)
    renamed = header_map.find(filter(str.strip, names), record)
    path = renamed[0] if renamed else meaning(own, group, record)
    if path is None and len(named) > 2:
        path = meaning(own, named[-2], record)
    if path is None and record is SLAB:
        path = meaning_by_cells(own, (grid.text(below, number) for below in range(row + 1, len(grid.rows))))
    unit = (renamed and renamed[1]) or unit
    if not unit and inherited.unit and _takes(record, path, inherited, guessed):
        unit = inherited.unit
    if record is SLAB and not renamed:
        path = _by_unit(path, own, unit or _unit_in_cells(grid, row, number))
    if path is None and not any(each.unit for each, _ in labels[lowest:]):
        # Whether the column is a load, only the header above it can tell.
        if sheet_words.NOT_LOAD.search(fold(group.name)):
            unit = ""
        elif sheet_words.LOAD.search(fold(group.name)):
            unit = unit or "kN/m2"
    if path == ("edges",):
        unit = book_in(f"{group.name} {title}") or ""
    return SheetColumn(number, row, title, path, unit)


def _takes(record: Record, path: Path | None, group: Label, guessed: bool) -> bool:
    """Whether a column under a group such as `Cargas (kgf/m²)` is in the group's unit."""
    if path is None or path == TOTAL or (path[0] == "edges" and not guessed):
        return True
    shape = shape_at(record, path)
    if guessed and fold(group.name).startswith(("vao", "span")) and path[0][-1] not in "xy":
        return False
    if path[0] in ("walls", "fill", "d") and len(path) == 1:
        return fits(unit_name(group.unit) or "", "m") == (path[0] == "d")
    return isinstance(shape, QuantityShape) and fits(unit_name(group.unit) or "", shape.bare)


def _unit_in_cells(grid: Grid, row: int, column: int) -> str:
    for below in range(row + 1, min(row + 50, len(grid.rows))):
        if (number := numeral(grid.text(below, column))) and unit_name(number.unit):
            return number.unit
    return ""


def _by_unit(path: Path | None, own: Label, unit: str) -> Path | None:
    """Some headers mean different things in different units."""
    name = unit_name(unit) or ""
    area_load = fits(name, "kN/m2")
    if area_load and (layer := sheet_words.LAYERS.get(fold(f"{own.name} {own.remark}"))):
        return (layer,)
    if path == ("fill",) and fold(own.name) == "enchimento" and not fits(name, "kN/m3"):
        return None
    if path and path[0] == "edges" and name:
        return None
    if (path == ("walls",) and fits(name, "m")) or (path == ("fck",) and fits(name, "m3")):
        return None
    if path == TOTAL and name and not area_load:
        return None
    # A steel area or weight is not a call-out or a grade.
    if path and path[0] in ("bars", "steel") and len(path) < 3 and (name.startswith(("cm2", "mm2", "kg"))):
        return None
    return path


def _as_wall_load(column: SheetColumn) -> SheetColumn:
    """Beside a wall's length or place, `Parede (kN/m)` is its load."""
    if column.path == ("walls",) and fits(unit_name(column.unit) or "", "kN/m"):
        return replace(column, path=("walls", "0", "load"))
    return column
