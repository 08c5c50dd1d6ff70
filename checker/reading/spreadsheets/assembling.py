"""A design from all the sheets of a workbook."""

from collections import defaultdict
from collections.abc import Iterable

from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.context import Reading
from checker.reading.keys import DESIGN, SLAB, WALL
from checker.reading.nodes import Node, Origin
from checker.reading.records import ListOf, PartRecord
from checker.reading.spelling import fold, shown, words
from checker.reading.spreadsheets import sheet_words
from checker.reading.spreadsheets.cells import Grid
from checker.reading.spreadsheets.headers import TOP, HeaderMap, known_headers
from checker.reading.spreadsheets.key_values import read_pairs
from checker.reading.spreadsheets.sheet_columns import owned_record
from checker.reading.spreadsheets.sheet_tables import SheetTable, find_tables, read_rows, read_slabs
from checker.reading.spreadsheets.totals import settle_totals

_SPANS = {"lx", "ly", "clear_x", "clear_y"}
_WALL_ONLY = {"along", "length"}


def design_nodes(grids: list[Grid], reading: Reading, header_map: HeaderMap) -> Node:
    """The root node of the design that the sheets state together."""
    assembler = _Assembler(reading, header_map)
    for grid in grids:
        if any(map(grid.filled, range(len(grid.rows)))):
            assembler.sort(grid)
    return assembler.design()


def _sheet_role(name: str) -> str:
    """What a sheet's name says that it holds: `Paredes - Térreo` holds walls."""
    names = words(name)
    starts = ("".join(names[:count]) for count in (3, 2, 1))
    return next((sheet_words.SHEETS[start] for start in starts if start in sheet_words.SHEETS), "")


def _list_item(key: str) -> PartRecord:
    shape = SLAB.shapes.get(key) or DESIGN.shapes[key]
    assert isinstance(shape, ListOf)
    assert isinstance(shape.item, PartRecord)
    return shape.item


def _text(item: Node, key: str) -> str:
    node = item.value.get(key)
    return "" if node is None or node.value is None else shown(node.value)


class _Assembler:
    """Sorts sheets by what they hold, and then joins them into one design."""

    def __init__(self, reading: Reading, header_map: HeaderMap) -> None:
        self.reading, self.header_map = reading, header_map
        self.root = Node({}, Origin(reading.name))
        self.floors: list[list[SheetTable]] = []
        # Sheets with more columns for slabs that another sheet lists.
        self.additions: list[list[SheetTable]] = []
        self.owned: list[tuple[str, list[SheetTable]]] = []
        self.by_id: dict[str, list[Node]] = defaultdict(list)

    def sort(self, grid: Grid) -> None:
        """Takes the sheet for slabs, defaults or a list, by its name or its content."""
        role = _sheet_role(grid.name)
        if grid.hidden:
            self.reading.note("sheet_hidden", sheet=grid.name)
        elif role in SLAB.shapes:
            self._sort_owned(grid, role)
        elif role in DESIGN.shapes and role != "defaults":
            self._read_list(grid, role)
        else:
            self._sort_by_content(grid, role == "defaults")

    def _sort_owned(self, grid: Grid, key: str) -> None:
        tables = find_tables(grid, owned_record(_list_item(key)), self.header_map)
        if tables and "slab" in tables[0].keys:
            self.owned.append((key, tables))
        else:
            self.reading.report(Message("reading.no_slab_column", sheet=grid.name), grid.position(0, 0))

    def _read_list(self, grid: Grid, key: str) -> None:
        item = _list_item(key)
        tables = find_tables(grid, item, self.header_map)
        # An office's own sheet of beams or columns is about their design, not their place.
        if not tables or item.missing(dict.fromkeys(tables[0].keys)):
            self.reading.note("sheet_skipped", sheet=grid.name)
            return
        items = self.root.value.setdefault(key, grid.node([], 0, 0))
        items.value += [row for table in tables for row in read_rows(table, self.header_map, self.reading)[0]]

    def _sort_by_content(self, grid: Grid, named_defaults: bool) -> None:
        tables = find_tables(grid, SLAB, self.header_map)
        keys = tables[0].keys if tables else set()
        if keys & _SPANS and ("id" in keys or not named_defaults):
            self.floors.append(tables)
        elif "id" not in keys:
            self._read_defaults(grid, tables, named_defaults)
        elif (walls := find_tables(grid, owned_record(WALL), self.header_map)) and walls[0].keys & _WALL_ONLY:
            self.owned.append(("walls", walls))
        else:
            self.additions.append(tables)

    def _read_defaults(self, grid: Grid, tables: list[SheetTable], named: bool) -> None:
        """Names down a column with their values beside them, or a header with one row under it."""
        rows = [row for row in range(len(grid.rows)) if grid.filled(row)]
        down = known_headers((grid.text(row, grid.filled(row)[0]) for row in rows), self.header_map)
        across = bool(tables) and sum(row in tables[0].body for row in rows) == 1
        if across and len(down) < 2:
            for values in read_slabs(tables, self.header_map, self.reading):
                self._add_defaults(values)
        elif grid.name and ("id",) not in down and len(down) > (0 if named else 1):
            self._add_defaults(read_pairs(grid, rows, self.header_map, self.reading, listed=True))
        else:
            self.reading.note("sheet_skipped", sheet=grid.name)

    def _add_defaults(self, values: Node) -> None:
        self._lift(values)
        self._join(self.root.value.setdefault("defaults", values.part({})), values.value.items())

    def _lift(self, item: Node) -> None:
        """Moves `norm` and the like from a row to the design."""
        if top := item.value.pop(TOP, None):
            self._join(self.root, top.value.items())

    def _join(self, item: Node, values: Iterable[tuple[str, Node]]) -> None:
        """Adds values that were stated elsewhere. Two places may not disagree."""
        for key, node in values:
            own = item.value.get(key)
            if own is None or own.value is None:
                item.value[key] = node
            elif isinstance(own.value, dict) and isinstance(node.value, dict):
                self._join(own, node.value.items())
            elif node.value is not None and (own.value, own.unit) != (node.value, node.unit):
                self.reading.report(
                    Message("reading.two_values", key=key, other=own.position.cell), node.position
                )

    def design(self) -> Node:
        """The root node, once every sheet is sorted."""
        if not self.floors:
            self.floors, self.additions = self.additions, []
        if not self.floors:
            self.root.origin.refuse(Message("reading.no_header"))
        slabs = [slab for tables in self.floors for slab in self._slabs(tables)]
        if len(slabs) > size_limits.SLABS:
            self.root.origin.refuse(Message("reading.too_many_slabs", limit=size_limits.SLABS))
        for tables in self.additions:
            for row in read_slabs(tables, self.header_map, self.reading):
                self._lift(row)
                if slab := self._owner(row, "id", tables[0].grid):
                    self._join(slab, row.value.items())
        for slab in slabs:
            settle_totals(slab, self.reading)
        for key, tables in self.owned:
            for table in tables:
                for row in read_rows(table, self.header_map, self.reading)[0]:
                    self._attach(row, key, table.grid)
        self.header_map.finish()
        first = self.floors[0][0]
        self.root.value["slabs"] = first.grid.node(slabs, first.header.last_row, 0)
        return self.root

    def _slabs(self, tables: list[SheetTable]) -> Iterable[Node]:
        grid = tables[0].grid
        for slab in read_slabs(tables, self.header_map, self.reading):
            self._lift(slab)
            if len(self.floors) > 1 and not _text(slab, "floor"):
                slab.value["floor"] = slab.part(grid.name)
            self.by_id[_text(slab, "id").casefold()].append(slab)
            yield slab

    def _owner(self, row: Node, key: str, grid: Grid) -> Node | None:
        """The slab that a row of another sheet names. The row loses its name and floor."""
        name, floor = _text(row, key), fold(_text(row, "floor"))
        place = (row.value.pop(key, None) or row).position
        row.value.pop("floor", None)
        found = self.by_id.get(name.casefold(), []) if name else []
        floors = [fold(_text(slab, "floor")) for slab in found]
        if floor and any(floors):
            found = [slab for slab, own in zip(found, floors, strict=True) if own == floor]
        elif len(found) > 1:
            named = [
                slab for slab, own in zip(found, floors, strict=True) if own and fold(grid.name).endswith(own)
            ]
            found = named or found
        if len(found) == 1:
            return found[0]
        self.reading.report(
            Message("reading.which_floor" if found else "reading.no_such_slab", slab=name), place
        )
        return None

    def _attach(self, row: Node, key: str, grid: Grid) -> None:
        if (slab := self._owner(row, "slab", grid)) is None:
            return
        own = slab.value.get(key)
        if own is None or own.value in (None, 0, "0"):
            slab.value[key] = row.part([row])
        elif isinstance(own.value, list):
            own.value.append(row)
        else:
            self.reading.report(Message("reading.walls_twice", other=own.position.cell), row.position)
