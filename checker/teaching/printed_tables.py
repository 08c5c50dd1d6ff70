"""Tables of moment coefficients as the books print them: by case, and by the ratio of the spans."""

import json
import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple, get_args

from checker.model.errors import refusal
from checker.model.terms import EDGES, Lang, Support
from checker.output.wording import Wording
from checker.reading import parse_case
from checker.reading.numerals import numeral
from checker.reading.spelling import fold, shown
from checker.reading.supports import BOOKS, book_in
from checker.solver.methods.coefficient_tables import (
    MARCUS_CASES,
    MarcusRow,
    PlateRow,
    Position,
    marcus_table,
    plate_table,
)
from checker.solver.panel import Supports

_METHODS = {"marcus": "marcus", "plate": "plate", "placa": "plate", "placas": "plate"}
_METHODS |= dict.fromkeys(("joist", "joists", "vigota", "vigotas", "trelicada"), "joist")
_POSITIONS: dict[str, Position] = {
    **dict.fromkeys(("centre", "center", "centro"), "centre"),
    **dict.fromkeys(("largest", "maximo", "maior"), "largest"),
}
# English initials, then Portuguese ones.
_LETTERS: dict[str, Support] = dict(zip("scfael", 2 * get_args(Support), strict=True))
_SYMBOLS = {"ratio": "λ", "mu_x": "μx", "mu_y": "μy", "mu_x_neg": "μ'x", "mu_y_neg": "μ'y", "alpha": "α"}
# Pinheiro's tables are for this ratio. It is no norm's.
_PRINTED_POISSON = 0.15
_RATIOS = [step / 20 for step in range(10, 41)]


class PrintedTable(NamedTuple):
    """The coefficients of one case of supports. Only a plate's table has Poisson's ratio and a position."""

    case: str
    supports: Supports
    rows: Sequence[MarcusRow | PlateRow]
    poisson: float | None = None
    position: Position | None = None


def printed_tables(
    method: str, case: str | None, poisson: str | None, position: str | None
) -> list[PrintedTable]:
    """The table of the case, or of all the book's cases. Each argument is as the user wrote it."""
    if method == "marcus":
        if poisson is not None or position is not None:
            raise refusal("tables.plate_only")
        cases = list(BOOKS["marcus"]) if case is None else [case]
        return [_marcus(text) for text in cases]
    cases = list(BOOKS["pinheiro"]) if case is None else [case]
    return [_plate(text, poisson, position) for text in cases]


def method_named(text: str) -> str:
    """`marcus`, `plate` or `joist`, from its name in either language."""
    if method := _METHODS.get(fold(text)):
        return method
    raise refusal(
        "cli.not_one_of", name="tables", value=repr(shown(text)), choices=("marcus", "plate", "joist")
    )


def _case(text: str, usual_book: str) -> tuple[str, Supports]:
    """The case's name, and its supports when lx is the shorter span."""
    plain = fold(text)
    if len(plain) == len(EDGES) and set(plain) <= set(_LETTERS):
        supports = Supports._make(_LETTERS[letter] for letter in plain)
        if not supports.can_stand:
            raise refusal("tables.cannot_stand", value=shown(text))
        return "".join("SCF"[get_args(Support).index(support)] for support in supports), supports
    number = re.search("[0-9]+([ab])?", plain)
    if number is None:
        raise refusal("tables.unknown_case", value=shown(text))
    book = book_in(text) or ("pinheiro" if number[1] else usual_book)
    edges = parse_case(text if book_in(text) else f"{book} {text}", 1.0, 2.0)
    return f"{book.title()} {number[0].upper()}", Supports._make(edges[edge] for edge in EDGES)


def _marcus(text: str) -> PrintedTable:
    _, supports = _case(text, "marcus")
    if "free" in supports:
        raise refusal("tables.marcus_free")
    fewer, more = sorted(ends.count("fixed") for ends in (supports.ends("x"), supports.ends("y")))
    number = next(int(number) for number, fixed in BOOKS["marcus"].items() if fixed == (more, fewer))
    return PrintedTable(f"Marcus {number}", MARCUS_CASES[number], marcus_table(number, _RATIOS))


def _plate(text: str, poisson: str | None, position: str | None) -> PrintedTable:
    name, supports = _case(text, "pinheiro")
    where: Position | None
    if position is None:
        # A free edge takes the largest moment, so there the centre's would mislead.
        where = "largest" if "free" in supports else "centre"
    else:
        where = _POSITIONS.get(fold(position))
    if where is None:
        raise refusal("cli.not_one_of", name="--position", value=repr(position), choices=get_args(Position))
    short_lx = book_in(name) not in (None, "marcus")
    ratios = [ratio for ratio in _RATIOS if ratio >= 1 or not short_lx]
    nu = _poisson(poisson)
    return PrintedTable(name, supports, plate_table(supports, nu, ratios, where), nu, where)


def _poisson(text: str | None) -> float:
    if text is None:
        return _PRINTED_POISSON
    found = numeral(text.strip())
    if found is None or found.unit or not 0 <= found.value < 0.5:
        raise refusal("tables.bad_poisson", value=shown(text))
    return found.value


def as_text(method: str, tables: Sequence[PrintedTable], lang: Lang, width: int) -> str:
    """The tables in columns, under a legend that is wrapped to the width."""
    words = Wording(lang)
    first = tables[0]
    legend = words(f"tables.legend_{method}")
    if first.position:
        legend += "\n" + words(f"tables.at_{first.position}", poisson=first.poisson)
    wrapped = "\n".join(textwrap.fill(line, width) for line in legend.split("\n"))
    return "\n\n".join([wrapped, *(_table_text(table, words) for table in tables)])


def _table_text(table: PrintedTable, words: Wording) -> str:
    edges = [f"{words.term(edge)} {words.term(table.supports.at(edge))}" for edge in EDGES]
    keys = [key for key, value in table.rows[0]._asdict().items() if value is not None]
    rows = [[_SYMBOLS.get(key, key) for key in keys]]
    for row in table.rows:
        rows.append([words.fixed(getattr(row, key), 3 if key == "kx" else 2) for key in keys])
    lines = [words("tables.title", case=table.case, edges=edges)]
    for cells in rows:
        lines.append("".join(f" {cell:>8}" for cell in cells))
    return "\n".join(lines)


def as_csv(method: str, found: Sequence[PrintedTable], lang: Lang) -> str:
    """The tables as one list, a row for each case and ratio."""
    words = Wording(lang)
    records = [
        {"method": method, **_heading(table), **row._asdict()} for table in found for row in table.rows
    ]
    lines = [list(records[0])]
    for record in records:
        lines.append([words.fixed(v, 4) if isinstance(v, float) else v or "" for v in record.values()])
    return "\n".join((";" if lang == "pt" else ",").join(line) for line in lines)


def as_json(method: str, found: Sequence[PrintedTable]) -> str:
    """The tables as JSON, each with its supports and rows."""
    listed = [{**_heading(table), "rows": [row._asdict() for row in table.rows]} for table in found]
    return json.dumps({"method": method, "tables": listed}, indent=2)


def _heading(table: PrintedTable) -> dict[str, str | float | None]:
    settings = {"poisson": table.poisson, "position": table.position} if table.position else {}
    return {"case": table.case, **table.supports._asdict(), **settings}
