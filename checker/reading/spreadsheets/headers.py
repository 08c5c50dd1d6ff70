"""What a column's header means: the key that it fills, and its unit."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from checker.model.errors import Position
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.context import Reading
from checker.reading.keys import DESIGN, SLAB
from checker.reading.numerals import unit_name
from checker.reading.records import ListOf, Record
from checker.reading.shapes import Choice, Shape
from checker.reading.spelling import fold, shown, words
from checker.reading.spreadsheets import sheet_words
from checker.reading.supports import BOOKS

Path = tuple[str, ...]

IGNORED: Path = ("ignored",)
# A load that only sums others up.
TOTAL: Path = ("total",)
# The first step of a path to a key of the design and not of the slab.
TOP = "design"
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LAST_WORD = re.compile(r"(.*?)(?:(?:^|[ ,_-]+)(?:em|in) |[ ,_:-]+|^)([^ ,_]+)")
# As in live_kN_m2.
_SNAKE_UNIT = re.compile(r"(?i)(_(?:kn|kgf?|tf))_(?=c?m[23]?$)")
_LONGEST_HEADER = 120
# The slab's keys that a header alone stands for.
BY_HEADER = Record(
    {key: shape for key, shape in SLAB.shapes.items() if key not in sheet_words.KEYS_BY_CELLS}, SLAB.spellings
)


@dataclass(frozen=True, slots=True)
class Label:
    """A header's text in its parts: `Espessura (h) [cm]` has a name, a remark and a unit."""

    text: str = ""
    name: str = ""
    remark: str = ""
    unit: str = ""


@lru_cache(maxsize=4096)
def label(text: str) -> Label:
    """A header's text split into its name, remark and unit."""
    if len(text) > _LONGEST_HEADER:
        return Label(text, text[:_LONGEST_HEADER])
    inside = [part.strip() for part in _BRACKETS.findall(text)]
    unit = next((part for part in inside if _is_unit(part.removeprefix("em "))), "")
    name = _SNAKE_UNIT.sub(r"\1/", _BRACKETS.sub(" ", text).strip())
    if not unit and (last := _LAST_WORD.fullmatch(name)) and _is_unit(last[2]):
        name, unit = last[1], last[2]
    return Label(text, name, " ".join(part for part in inside if part != unit), unit.removeprefix("em "))


def _is_unit(text: str) -> bool:
    # These letters are symbols of the slab far more often than units.
    return text.lower() not in ("d", "s", "t", "n") and unit_name(text) is not None


def path_in(record: Record, name: str) -> Path | None:
    """The keys that a name such as `edges.west` or `Armadura X` stands for."""
    return _path(record, words(name)[:8])


def _path(shape: Shape, names: list[str]) -> Path | None:
    if isinstance(shape, ListOf):
        number, rest = (names[0], names[1:]) if names[0].isdecimal() else ("0", names)
        inner = _path(shape.item, rest) if rest else None
        return inner and (number[:4], *inner)
    if not isinstance(shape, Record) or not names:
        return None
    if key := shape.key("".join(names)):
        return (key,)
    for cut in range(len(names) - 1, 0, -1):
        for outer, rest in ((names[:cut], names[cut:]), (names[cut:], names[:cut])):
            if key := shape.key("".join(outer)):
                # `Espessura h` says one thing twice.
                if shape.key("".join(rest)) == key:
                    return (key,)
                if inner := _path(shape.shapes[key], rest):
                    return (key, *inner)
    return None


@lru_cache(maxsize=4096)
def slab_path(name: str) -> Path | None:
    """As `path_in` for a slab, with the headers that only spreadsheets have."""
    folded, names = fold(name), words(name)
    if not names:
        return None
    if folded in sheet_words.HEADERS:
        return tuple(sheet_words.HEADERS[folded].split("."))
    if path := path_in(BY_HEADER, name):
        return path
    if (top := path_in(DESIGN, name)) and (
        top[0] in sheet_words.TOP_KEYS or (top[0] in sheet_words.TOP_RECORDS and top[1:])
    ):
        return (TOP, *top)
    # `Oeste` is an edge, and `Negativa oeste` its bars.
    for key in ("edges", "bars")[: len(names)]:
        if (inner := path_in(SLAB, f"{key} {name}")) and inner[1:]:
            return inner
    if sheet_words.OWN_WEIGHT.search(folded):
        rest = sheet_words.OWN_WEIGHT.sub("", folded, 1)
        if sheet_words.WITHOUT.fullmatch(rest):
            return ("finishes",)
        return ("permanent",) if sheet_words.WITH.fullmatch(rest) else None
    if others := [word for word in names if word not in BOOKS]:
        if len(others) < len(names):
            return (
                ("edges",) if SLAB.key("".join(others)) in ("edges", "kind") or others == ["tabela"] else None
            )
        return _bar_part(names)
    return ("edges",)


def _bar_part(names: list[str]) -> Path | None:
    """`Bitola X` and `Espaçamento X`, which together make a call-out."""
    for word in names:
        if part := sheet_words.BAR_PARTS.get(word):
            rest = " ".join(other for other in names if other != word)
            path = path_in(SLAB, rest) or path_in(SLAB, f"bars {rest}")
            if path and path[0] == "bars" and len(path) == 2:
                return (*path, part)
    return None


def meaning(own: Label, group: Label, record: Record = SLAB) -> Path | None:
    """The path of a column, given the header above its own."""

    def find(name: str) -> Path | None:
        return slab_path(name) if record is SLAB else path_in(record, name)

    if group.name and (path := find(f"{group.name} {own.name} {own.remark}")):
        return path
    path = find(f"{own.name} {own.remark}")
    if path and path[:2] in (("bars", "x"), ("bars", "y")) and sheet_words.TOP_FACE.search(fold(group.name)):
        return None
    if path is None and own.remark and fold(own.remark) in sheet_words.IDLE_REMARKS:
        return meaning(Label(own.text, own.name), group, record)
    return path


def meaning_by_cells(own: Label, texts: Iterable[str]) -> Path | None:
    """The path of a header such as `Moments`, if its cells hold that key's choices, in words, and no more."""
    key = SLAB.key(own.name)
    if key not in sheet_words.KEYS_BY_CELLS or own.unit:
        return None
    shape = SLAB.shapes[key]
    assert isinstance(shape, Choice)
    # A later table of the sheet repeats the header.
    stated = [fold(text) for text in texts if text and text != own.text]
    return (key,) if all(text in shape.names and not text.isdecimal() for text in stated) else None


def _mapped_to(target: Label, record: Record = SLAB) -> Path | None:
    return meaning(target, Label(), record) or (meaning_by_cells(target, ()) if record is SLAB else None)


class HeaderMap:
    """The headers that `--map HEADER=KEY` gives a key. The key may bring a unit, as in `lx (cm)`."""

    def __init__(self, mapping: Mapping[str, str], reading: Reading) -> None:
        self._reading = reading
        self._targets = {fold(header) or header: (header, target) for header, target in mapping.items()}
        self._used: set[str] = set()

    def find(self, names: Iterable[str], record: Record = SLAB) -> tuple[Path, str] | None:
        """The path and unit given to the first of a column's names that is mapped."""
        for name in names:
            if entry := self._targets.get(fold(name) or name):
                header, target = entry[0], label(entry[1])
                path = IGNORED if fold(target.name) in sheet_words.IGNORE else _mapped_to(target, record)
                if path:
                    self._used.add(header)
                    return path, target.unit
        return None

    def finish(self) -> None:
        """Notes each mapping that no column used, and reports those with an unknown key."""
        for header, target in self._targets.values():
            if header in self._used:
                continue
            if fold(target) in sheet_words.IGNORE or _mapped_to(label(target)):
                self._reading.note("map_unused", header=shown(header))
            else:
                message = Message("reading.unknown_key", key=shown(target), hint=SLAB.suggest(target))
                self._reading.report(message, Position("--map"))


def known_headers(cells: Iterable[object], header_map: HeaderMap, record: Record = SLAB) -> set[Path]:
    """The paths that a row's cells would stand for if it were a header."""
    paths = set()
    for cell in list(cells)[: size_limits.COLUMNS]:
        if isinstance(cell, str) and 0 < len(cell) <= _LONGEST_HEADER and not cell[0].isdigit():
            own = label(" ".join(cell.split()))
            renamed = header_map.find((own.text, own.name), record)
            paths.add(renamed[0] if renamed else meaning(own, Label(), record))
    return {path for path in paths if path}
