"""`lajecheck tables`"""

import json
import re
import textwrap
from collections.abc import Sequence
from typing import Annotated, NamedTuple, get_args

import typer

from checker.cli import console, flags, saving
from checker.cli.exit_status import refusal
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.model.terms import EDGES, Lang, Support
from checker.model.words import Message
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
from checker.solver.methods.plate import stands
from checker.solver.panel import Supports

_FORMATS = {"text": ".txt", "csv": ".csv", "json": ".json"}
_METHODS = {"marcus": "marcus", "plate": "plate", "placa": "plate", "placas": "plate"}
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


class _Table(NamedTuple):
    case: str
    supports: Supports
    rows: Sequence[MarcusRow | PlateRow]
    poisson: float | None = None
    position: Position | None = None


def tables(
    method: Annotated[str, typer.Argument(metavar="marcus|plate", help="tables.method", show_default=False)],
    case: Annotated[str | None, option("--case", metavar="CASE", help="tables.case")] = None,
    poisson: Annotated[str | None, option("--poisson", metavar="NU", help="tables.poisson")] = None,
    position: Annotated[str | None, option("--position", metavar="WHERE", help="tables.position")] = None,
    format: Annotated[str | None, option("--format", metavar="FORMAT", help="tables.format")] = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> None:
    chosen, kind = language(lang), saving.format_of(format, output, _FORMATS)
    name = _METHODS.get(fold(method))
    if name is None:
        raise refusal("cli.not_one_of", name="tables", value=repr(shown(method)), choices=("marcus", "plate"))
    if name == "marcus" and (poisson, position) != (None, None):
        raise refusal("tables.plate_only")
    cases = [case] if case is not None else list(BOOKS["marcus" if name == "marcus" else "pinheiro"])
    found = [_marcus(text) if name == "marcus" else _plate(text, poisson, position) for text in cases]
    write = {"text": _text, "csv": _csv, "json": _json}[kind]
    saving.deliver(write(name, found, chosen), kind, output)


def _case(text: str, usual_book: str) -> tuple[str, Supports]:
    """The case's name, and its supports when lx is the shorter span."""
    plain = fold(text)
    if len(plain) == len(EDGES) and set(plain) <= set(_LETTERS):
        supports = Supports._make(_LETTERS[letter] for letter in plain)
        if not stands(supports):
            raise refusal("tables.cannot_stand", value=shown(text))
        return "".join("SCF"[get_args(Support).index(support)] for support in supports), supports
    number = re.search("[0-9]+([ab])?", plain)
    if number is None:
        raise refusal("tables.unknown_case", value=shown(text))
    book = book_in(text) or ("pinheiro" if number[1] else usual_book)
    edges = parse_case(text if book_in(text) else f"{book} {text}", 1.0, 2.0)
    return f"{book.title()} {number[0].upper()}", Supports._make(edges[edge] for edge in EDGES)


def _marcus(text: str) -> _Table:
    _, supports = _case(text, "marcus")
    if "free" in supports:
        raise refusal("tables.marcus_free")
    fewer, more = sorted(ends.count("fixed") for ends in (supports.ends("x"), supports.ends("y")))
    number = next(int(number) for number, fixed in BOOKS["marcus"].items() if fixed == (more, fewer))
    return _Table(f"Marcus {number}", MARCUS_CASES[number], marcus_table(number, _RATIOS))


def _plate(text: str, poisson: str | None, position: str | None) -> _Table:
    name, supports = _case(text, "pinheiro")
    # A free edge takes the largest moment, so there the centre's would mislead.
    where = (
        _POSITIONS.get(fold(position))
        if position is not None
        else "largest"
        if "free" in supports
        else "centre"
    )
    if where is None:
        raise refusal("cli.not_one_of", name="--position", value=repr(position), choices=get_args(Position))
    short_lx = book_in(name) not in (None, "marcus")
    ratios = [ratio for ratio in _RATIOS if ratio >= 1 or not short_lx]
    nu = _poisson(poisson)
    return _Table(name, supports, plate_table(supports, nu, ratios, where), nu, where)


def _poisson(text: str | None) -> float:
    if text is None:
        return _PRINTED_POISSON
    found = numeral(text.strip())
    if found is None or found.unit or not 0 <= found.value < 0.5:
        raise refusal("tables.bad_poisson", value=shown(text))
    return found.value


def _text(method: str, found: Sequence[_Table], lang: Lang) -> str:
    words, first = Wording(lang), found[0]
    legend = [words(f"tables.legend_{method}")]
    if first.position:
        legend.append(words(f"tables.at_{first.position}", poisson=first.poisson))
    blocks = [
        "\n".join(textwrap.fill(line, min(console.width(), 80)) for line in "\n".join(legend).split("\n"))
    ]
    for table in found:
        edges = [f"{words.term(edge)} {words.term(table.supports.at(edge))}" for edge in EDGES]
        keys = [key for key, value in table.rows[0]._asdict().items() if value is not None]
        lines = [[_SYMBOLS.get(key, key) for key in keys]]
        lines += [
            [words.fixed(getattr(row, key), 3 if key == "kx" else 2) for key in keys] for row in table.rows
        ]
        title = Message("tables.title", case=table.case, edges=edges).text(lang)
        blocks.append("\n".join([title, *("".join(f" {cell:>8}" for cell in line) for line in lines)]))
    return "\n\n".join(blocks)


def _csv(method: str, found: Sequence[_Table], lang: Lang) -> str:
    words = Wording(lang)
    records = [
        {"method": method, **_heading(table), **row._asdict()} for table in found for row in table.rows
    ]
    lines = [list(records[0])]
    for record in records:
        lines.append([words.fixed(v, 4) if isinstance(v, float) else v or "" for v in record.values()])
    return "\n".join((";" if lang == "pt" else ",").join(line) for line in lines)


def _json(method: str, found: Sequence[_Table], _: Lang) -> str:
    listed = [{**_heading(table), "rows": [row._asdict() for row in table.rows]} for table in found]
    return json.dumps({"method": method, "tables": listed}, indent=2)


def _heading(table: _Table) -> dict[str, str | float | None]:
    settings = {"poisson": table.poisson, "position": table.position} if table.position else {}
    return {"case": table.case, **table.supports._asdict(), **settings}
