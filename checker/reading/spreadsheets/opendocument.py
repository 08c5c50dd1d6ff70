"""ods. Read here because calamine hides its merged cells and errors, and expands any repeat."""

from xml.parsers import expat

from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.nodes import Origin
from checker.reading.spelling import tidy
from checker.reading.spreadsheets.cells import UNSAVED, Cell, Grid, SheetOrigin, check_size, check_total

_CELLS = ("table:table-cell", "table:covered-table-cell")


def ods_grids(content: bytes, name: str) -> list[Grid]:
    """The sheets in the content.xml of an ods file."""
    reader = _OdsReader(Origin(name))
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = reader.start
    parser.EndElementHandler = reader.end
    parser.CharacterDataHandler = reader.characters
    parser.StartDoctypeDeclHandler = lambda *_: reader.origin.refuse(Message("reading.bad_workbook"))
    parser.Parse(content, True)
    return reader.grids


class _OdsReader:
    """Gathers cells from the XML parser's events."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.grids: list[Grid] = []
        self.hidden_styles: set[str] = set()
        self.style = ""
        self.cells = self.row_number = self.row_repeat = self.column = self.in_comment = 0
        self.row: list[Cell] = []
        self.attributes: dict[str, str] = {}
        self.text: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self.attributes, self.text = attributes, []
        elif tag in ("text:p", "text:s", "text:tab", "text:line-break"):
            self.characters(" ")
        elif tag == "office:annotation":
            self.in_comment += 1
        elif tag == "table:table-row":
            self.row, self.column = [], 0
            self.row_repeat = int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table:table":
            if len(self.grids) == size_limits.SHEETS:
                self.origin.refuse(Message("reading.too_many_sheets", limit=size_limits.SHEETS))
            origin = SheetOrigin(self.origin.name, tidy(attributes.get("table:name", "")))
            self.grids.append(
                Grid(origin, [], hidden=attributes.get("table:style-name") in self.hidden_styles)
            )
            self.row_number = 0
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
        elif attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)

    def characters(self, text: str) -> None:
        if not self.in_comment:
            self.text.append(text)

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            self._end_cell()
        elif tag == "office:annotation":
            self.in_comment -= 1
        elif tag == "table:table-row":
            if self.row:
                rows = self.grids[-1].rows
                self.cells += self.row_repeat * len(self.row) + self.row_number - len(rows)
                check_size(self.origin, self.row_number + self.row_repeat, len(self.row))
                check_total(self.origin, self.cells)
                rows.extend([] for _ in range(self.row_number - len(rows)))
                rows.extend(list(self.row) for _ in range(self.row_repeat))
            self.row_number += self.row_repeat

    def _end_cell(self) -> None:
        attributes = self.attributes
        repeat = int(attributes.get("table:number-columns-repeated", 1))
        if (value := self._value()) != "":
            check_size(self.origin, 1, self.column + repeat)
            self.row += [""] * (self.column - len(self.row))
            self.row += [value] * repeat
            down, across = (
                int(attributes.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns")
            )
            if down * across > 1:
                row, column = self.row_number, self.column
                self.grids[-1].merged.append((row, column, row + down - 1, column + across - 1))
        self.column += repeat

    def _value(self) -> Cell:
        attributes, text = self.attributes, "".join(self.text).strip()
        kind = attributes.get("office:value-type")
        if attributes.get("calcext:value-type") == "error" or text.startswith(("#", "Err:")):
            return text if text.startswith("#") else "#VALUE!"
        if "office:value" in attributes:
            return float(attributes["office:value"])
        if kind == "boolean":
            return attributes.get("office:boolean-value") == "true"
        if kind is None and not self.text and "table:formula" in attributes:
            return UNSAVED
        return attributes.get("office:date-value") or attributes.get("office:string-value") or text
