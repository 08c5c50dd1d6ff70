"""A design's data as a workbook that reads back as the same design."""

import io
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

import xlsxwriter

from checker.model.terms import AXES, Lang
from checker.model.units import typeset_unit
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.editing.translating import in_portuguese, key_in_portuguese
from checker.reading.keys import DESIGN, SLAB
from checker.reading.nodes import PlainData
from checker.reading.outlines import Points
from checker.reading.quantity_shapes import Pair, QuantityShape
from checker.reading.records import ListOf, Record
from checker.reading.shapes import Shape
from checker.reading.spreadsheets.sheet_columns import owned_record

# The lists of a slab that have sheets of their own.
_OWNED = ("openings", "walls")
_WIDEST = 60
_NO_DATE = datetime(2000, 1, 1, tzinfo=UTC)


def design_workbook(data: PlainData, lang: Lang, remarks: str) -> bytes:
    """The bytes of an xlsx file. The remarks go in its properties, since any cell would be read as data."""
    content = io.BytesIO()
    defaults = dict(data.get("defaults", {}))
    shared_doubts = defaults.pop("confirm", [])
    # A column for all the bottom bars is not read beside one for each direction.
    named = {place for slab in data["slabs"] if isinstance(slab.get("bars"), dict) for place in slab["bars"]}
    by_axis = named.issuperset(AXES)
    slabs = []
    for slab in data["slabs"]:
        own = {key: value for key, value in slab.items() if key not in _OWNED}
        if isinstance(own.get("bars"), str):
            own["bars"] = dict.fromkeys(("bottom", "top"), own["bars"])
        if by_axis and "bottom" in own.get("bars", ()):
            bars = dict(own["bars"])
            own["bars"] = dict.fromkeys(AXES, bars.pop("bottom")) | bars
        if doubts := [*shared_doubts, *slab.get("confirm", [])]:
            own["confirm"] = _in_one_cell(doubts, lang)
        slabs.append(own)
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"comments": remarks[:2000], "created": _NO_DATE})
        writer = _Writer(book, lang)
        writer.table(DESIGN, "slabs", SLAB, slabs)
        for key in _OWNED:
            rows = [_owned(slab, item) for slab in data["slabs"] for item in slab.get(key, ())]
            writer.table(SLAB, key, owned_record(_item_of(SLAB, key)), rows)
        for key in ("beams", "columns"):
            writer.table(DESIGN, key, _item_of(DESIGN, key), data.get(key, ()))
        top: PlainData = {
            key: data[key] for key in ("project", "norm", "loads_norm", "review", "detailing") if key in data
        }
        writer.defaults([*writer.cells(top, DESIGN), *writer.cells(defaults, SLAB)])
    return content.getvalue()


def _in_one_cell(doubts: Sequence[str], lang: Lang) -> str:
    """The doubts as one text. If they do not all fit, it ends by saying so."""
    text = " ".join(doubts)
    if len(text) <= size_limits.TEXT:
        return text
    ending = Message("importing.more_doubts").text(lang)
    return text[: size_limits.TEXT - len(ending)] + ending


def _item_of(record: Record, key: str) -> Record:
    shape = record.shapes[key]
    assert isinstance(shape, ListOf)
    return shape.item


def _owned(slab: PlainData, item: PlainData) -> PlainData:
    floor = {"floor": slab["floor"]} if "floor" in slab else {}
    return {"slab": slab["id"], **floor, **item}


class _Writer:
    """Writes a design's sheets in one language."""

    def __init__(self, book: Any, lang: Lang) -> None:
        self.book, self.lang = book, lang
        self.head = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
        # Excel would turn an edited 3/8 into a date.
        self.text = book.add_format({"num_format": "@"})

    def table(self, owner: Record, key: str, record: Record, items: Sequence[PlainData]) -> None:
        """A sheet with an item a row, unless there are none."""
        if not items:
            return
        sheet = self._sheet(owner, key)
        rank = list(record.shapes)
        found = [
            (rank.index(name), number, title, value)
            for number, item in enumerate(items, 1)
            for name in item
            for title, value in self.cells({name: item[name]}, record)
        ]
        titles = list(dict.fromkeys(cell[2] for cell in sorted(found, key=lambda cell: cell[0])))
        widths = {title: len(title) for title in titles}
        for _, row, title, value in found:
            self._write(sheet, row, titles.index(title), value)
            widths[title] = max(widths[title], len(str(value)))
        for column, title in enumerate(titles):
            sheet.write_string(0, column, title, self.head)
            sheet.set_column(column, column, min(widths[title], _WIDEST) + 2)
        sheet.freeze_panes(1, 1)

    def defaults(self, cells: Sequence[tuple[str, Any]]) -> None:
        """The sheet of values for the whole design, unless there are none."""
        if not cells:
            return
        sheet = self._sheet(DESIGN, "defaults")
        sheet.set_column(0, 1, 32)
        for row, (title, value) in enumerate(cells):
            sheet.write_string(row, 0, title, self.head)
            self._write(sheet, row, 1, value)

    def cells(self, values: PlainData, record: Record, above: str = "") -> Iterator[tuple[str, Any]]:
        """Each single value with its header."""
        for key, value in values.items():
            shape = record.shapes[key]
            title = above + (key_in_portuguese(key, record) if self.lang == "pt" else key)
            if isinstance(shape, Record) and isinstance(value, dict):
                yield from self.cells(value, shape, f"{title}.")
            elif isinstance(shape, Points):
                yield title, " ".join(f"({x}; {y})" for x, y in value)
            elif isinstance(shape, Pair):
                yield title, "; ".join(map(str, value))
            else:
                yield (
                    self._with_unit(title, shape),
                    in_portuguese(value, shape) if self.lang == "pt" else value,
                )

    def _with_unit(self, title: str, shape: Shape) -> str:
        if isinstance(shape, QuantityShape) and shape.bare:
            return f"{title} ({typeset_unit(shape.bare)})"
        return title

    def _sheet(self, owner: Record, key: str) -> Any:
        return self.book.add_worksheet((owner.portuguese(key) if self.lang == "pt" else key).title())

    def _write(self, sheet: Any, row: int, column: int, value: Any) -> None:
        if isinstance(value, bool):
            value = "yes" if value else "no"
        if isinstance(value, str):
            # Never `write`, which would make a formula of a name that starts with =.
            sheet.write_string(row, column, value, self.text)
        else:
            sheet.write_number(row, column, value)
