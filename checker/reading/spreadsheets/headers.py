"""What a header means by itself: the key that it fills, and its unit."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from checker.model.errors import Position
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.context import Reading
from checker.reading.keys import DESIGN, SLAB
from checker.reading.numerals import unit_name
from checker.reading.records import ListOf, Record
from checker.reading.saved_mappings import SavedKey
from checker.reading.shapes import Choice, Shape
from checker.reading.spelling import fold, fold_signed, has_minus, has_prime, shown, words
from checker.reading.spreadsheets import sheet_words
from checker.reading.spreadsheets.header_grammar import compose
from checker.reading.spreadsheets.header_words import Ideas, edge_order, has_loose_dash, ideas_in
from checker.reading.spreadsheets.sheet_words import HARMLESS, IGNORED, TOP, Path
from checker.reading.supports import BOOKS

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_LAST_WORD = re.compile(r"(.*?)(?:(?:^|[ ,_-]+)(?:em|in) |[ ,_:-]+|^)([^ ,_]+)")
# As in live_kN_m2.
_SNAKE_UNIT = re.compile(r"(?i)(_(?:kn|kgf?|tf|cm2))_(?=c?m[23]?$)")
_SPACED_UNIT = re.compile(r"(?i)\b(kn|kgf?|tf|cm[2²]) ?/ ?(?=c?m)")
_USUAL_AGE = re.compile(r"(?i)(?<=[^\W\d])[ ,(]+(?:aos )?28 ?dias\)?")
_PER_AREA = re.compile(r"(?i)(kn|kgf|tf)(?: por m[2²]|[ .·]?m(?:\^?-2|⁻²)|m[2²])")
# Those that a call-out has anyway.
_CALLOUT_UNITS = re.compile(r"(?i)[(\[]mm ?(?:/|c/) ?cm[)\]]")
# These are units only beside a time of fire: elsewhere `min` is a minimum, and `h` a thickness.
_FIRE_TIME = re.compile(
    r"(?i)(.*\b(?:trrf|fogo|inc[eê]ndio|fire(?:[ _]rating|[ _]resistance)?)(?:\b|(?=_))\)?)"
    r"[ ,_(\[-]+(?:em |in )?(min|minutos|minutes|h|horas|hours)\.?[)\]]?"
)
LONGEST_HEADER = 120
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

    @property
    def ideas(self) -> Ideas:
        """The ideas in its name and remark."""
        return ideas_in(f"{self.name} ({self.remark})", self.text)


@lru_cache(maxsize=4096)
def label(text: str) -> Label:
    """A header's text split into its name, remark and unit."""
    if len(text) > LONGEST_HEADER:
        return Label(text, text[:LONGEST_HEADER])
    if timed := _FIRE_TIME.fullmatch(text):
        return replace(label(timed[1]), text=text, unit="h" if timed[2][0] in "hH" else "")
    # Without its slash, this would be the live load's `AC`.
    if text.replace(" ", "").lower() in ("a/c", "w/c"):
        return Label(text, "water cement")
    remarks, unit = [], ""
    said = _PER_AREA.sub(r"\1/m2", _USUAL_AGE.sub("", text))
    said = _CALLOUT_UNITS.sub("", said)
    for part in _BRACKETS.findall(said):
        remark, own_unit = (part, "") if unit else _less_unit(part.strip())
        remarks.append(remark)
        unit = unit or own_unit
    name = _SNAKE_UNIT.sub(r"\1/", _BRACKETS.sub(" ", said).strip())
    # `M (kN.m)` is a moment, and `Apoio S` an edge.
    if not unit:
        name, unit = _less_unit(name)
    remark = " ".join(filter(None, remarks))
    is_idle = fold(remark) in sheet_words.IDLE_REMARKS or edge_order(text)
    return Label(text, name, "" if is_idle else remark, unit)


def _less_unit(text: str) -> tuple[str, str]:
    """The text without the unit that it ends in, and that unit."""
    if _is_unit(text.removeprefix("em ")):
        return "", text.removeprefix("em ")
    last = _LAST_WORD.fullmatch(_SPACED_UNIT.sub(r"\1/", text))
    return (last[1], last[2]) if last and _is_unit(last[2]) else (text, "")


def _is_unit(text: str) -> bool:
    # These letters are symbols of the slab far more often than units.
    letters = set(re.findall(r"[^\W\d]+", text.lower()))
    return not (letters and letters <= {"d", "s", "t", "n", "dia"}) and unit_name(text) is not None


def path_in(record: Record, name: str) -> Path | None:
    """The keys that a name such as `edges.west` or `Armadura X` stands for."""
    names = words(name)
    return _path(record, names) if 0 < len(names) <= 8 else None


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
def _slab_path(name: str) -> Path | None:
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
    others = [word for word in names if word not in BOOKS]
    if len(others) < len(names):
        is_case = others in ([], ["tabela"]) or SLAB.key("".join(others)) in ("edges", "kind")
        return ("edges",) if is_case else None
    return None


def named_path(labels: Iterable[Label], record: Record = SLAB) -> Path | None:
    """The path of a header, over one or more rows, that is one of a key's own names."""
    labels = list(labels)
    name = " ".join(f"{each.name} {each.remark}" for each in labels)
    path = _slab_path(name) if record is SLAB else path_in(record, name)
    # Run together, `x/d` would be a depth and `Borda S` all the edges.
    is_ratio = "ratio" in labels[-1].ideas and path != ("water_cement",)
    if path is None or is_ratio or words(labels[-1].name)[-1:] == ["s"]:
        return None
    if any(has_prime(each.text) for each in labels):
        return ("d_prime", *path[1:]) if path[0] == "d" else None
    is_signed = any(has_minus(each.text) or has_loose_dash(each.text) for each in labels)
    is_bottom = path[0] in ("bars", "d", "claimed") and path[1:2] in ((), ("x",), ("y",), ("bottom",))
    return None if is_bottom and is_signed else path


def meaning(own: Label, record: Record = SLAB) -> Path | None:
    """The path of a header that has no group above it and no cells to go by."""
    path = named_path([own], record)
    return path or (compose(own.ideas, own.unit) if record is SLAB else None)


def meaning_by_cells(own: Label, texts: Iterable[str]) -> Path | None:
    """The path of a header such as `Moments`, if its cells hold that key's choices, in words, and no more."""
    key = SLAB.key(own.name)
    if key not in sheet_words.KEYS_BY_CELLS or own.unit:
        return None
    shape = SLAB.shapes[key]
    assert isinstance(shape, Choice)
    stated = [fold(text) for text in texts if text]
    return (key,) if all(text in shape.names and not text.isdecimal() for text in stated) else None


def _mapped_to(target: Label, record: Record = SLAB) -> Path | None:
    if fold(target.name) in sheet_words.IGNORE:
        return IGNORED
    own_key = meaning_by_cells(target, ()) if record is SLAB else None
    path = own_key or meaning(target, record)
    return None if path and path[0] in HARMLESS else path


def _spelling(name: str) -> str:
    return fold_signed(name) + "+" * ("positive" in ideas_in("", name)) if fold(name) else name


class Mapped(NamedTuple):
    """What a mapping gives a column or a label."""

    path: Path
    unit: str
    # The header that it was given under; "" if it was given by cell.
    header: str
    is_saved: bool

    def contradicts(self, unit: str) -> bool:
        """Whether the sheet states another unit, which the mapping was written without sight of."""
        own, stated = unit_name(self.unit), unit_name(unit)
        is_seen = (
            not self.header or fold(unit) in words(self.header) or fold(label(self.header).unit) == fold(unit)
        )
        return bool(own and stated and own != stated and not is_seen)


class HeaderMap:
    """The headers that `--map HEADER=KEY` gives a key. The key may bring a unit, as in `lx (cm)`."""

    def __init__(self, mapping: Mapping[str, str], reading: Reading) -> None:
        self._reading = reading
        self._targets = {_spelling(header): (header, target) for header, target in mapping.items()}
        self._used: set[str] = set()

    def find(self, names: Iterable[str], record: Record = SLAB, cell: str = "") -> Mapped | None:
        """What is given to a column's cell, or else to the first of its names that is mapped."""
        for name in filter(None, (cell, *names)) if self._targets else ():
            header, key = self._targets.get(_spelling(name), ("", ""))
            is_saved, is_by_cell = isinstance(key, SavedKey), name is cell
            if is_saved and is_by_cell:
                # In another file, that cell may hold anything.
                self._reading.note("saved_by_cell", header=shown(header))
            elif key and (path := _mapped_to(label(key), record)):
                self._used.add(header)
                return Mapped(path, label(key).unit, "" if is_by_cell else header, is_saved)
        return None

    def ignores(self, name: str, cell: str = "") -> bool:
        """Whether the user has asked for this text, or this cell, to be left out."""
        mapped = self.find([name], cell=cell)
        return mapped is not None and mapped.path == IGNORED

    def sheet_role(self, sheet: str) -> str:
        """What `--map "sheet NAME=…"` makes of a sheet: "ignore", "defaults", or else ""."""
        for word in ("sheet", "aba"):
            header, target = self._targets.get(_spelling(f"{word} {sheet}"), ("", ""))
            role = "ignore" if fold(target) in sheet_words.IGNORE else DESIGN.key(target)
            if role in ("ignore", "defaults"):
                self._used.add(header)
                return role
        return ""

    def finish(self) -> None:
        """Notes each mapping that no column used, and reports those with an unknown key."""
        for header, target in self._targets.values():
            if header in self._used:
                continue
            if not (_mapped_to(label(target)) or DESIGN.key(target) == "defaults" or _is_part(target)):
                message = Message("reading.unknown_key", key=shown(target), hint=SLAB.suggest(target))
                self._reading.report(message, Position("--map"))
            elif not isinstance(target, SavedKey):
                self._reading.note("map_unused", header=shown(header))


def _is_part(target: str) -> bool:
    """Whether the target is a column of a sheet of walls, openings or loads."""
    lists = (shape for shape in SLAB.shapes.values() if isinstance(shape, ListOf))
    return any(path_in(shape.item, label(target).name) for shape in lists)


def label_names(own: Label) -> tuple[str, ...]:
    """The names by which `--map` may call a header. Without its unit it keeps its sign and its remark."""
    return own.text, own.text.replace(own.unit, "") if own.unit else own.text, *_bare_name(own)


def _bare_name(own: Label) -> tuple[str, ...]:
    return () if has_minus(own.text) or has_prime(own.text) else (own.name,)


def known_headers(cells: Iterable[object], header_map: HeaderMap, record: Record = SLAB) -> set[Path]:
    """The paths that a row's cells would stand for if it were a header."""
    paths = set()
    for cell in list(cells)[: size_limits.COLUMNS]:
        if isinstance(cell, str) and 0 < len(cell) <= LONGEST_HEADER and not cell[0].isdigit():
            own = label(" ".join(cell.split()))
            renamed = header_map.find(label_names(own), record)
            paths.add(renamed[0] if renamed else meaning(own, record))
    return {path for path in paths if path}
