"""Reads the tables of slabs that Eberick and TQS put on a sheet."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

from checker.model.words import Message
from checker.reading.drawings import concrete, notation, notes
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import sine
from checker.reading.drawings.table_headings import is_only_a_heading, meaning_of
from checker.reading.importing.survey import SurveyedSlab

_UNIT = re.compile(r"\b(KN|KGF?|TF?) ?/ ?M ?2")
_FIGURE = re.compile(r"(?<![A-Z])\d")
_CARRIED = ("finishes", "permanent", "live", "surcharge")
_NIL = re.compile(r"[-–—_ ]*|NAO")
# In text heights: how far apart two rows, and two cells of a row, may be.
_ROW_GAP = 6
_CELL_GAP = 22
# In m: the units in which levels are printed, and their rounding in arithmetic.
_LEVEL_UNITS = (1.0, 0.01)
_SAME_LEVEL = 1e-6
IdReader = Callable[[Label], str | None]


@dataclass(frozen=True, slots=True)
class Row:
    """One slab's line of a table: each cell with its column's meaning and heading."""

    name: Label
    cells: list[tuple[str, str, Label]]
    # The headings of its table, less any note that stands among them.
    headings: list[Label]

    @property
    def labels(self) -> list[Label]:
        return [self.name, *(cell for _, _, cell in self.cells)]

    @property
    def text(self) -> str:
        return " | ".join(label.text for label in self.labels)


def rows_of(labels: Sequence[Label], title: str = "LAJES?", id_of: IdReader = notation.slab_id) -> list[Row]:
    """The rows of all the tables whose first column is headed `Nome` or by `title`."""
    rows: dict[Label, Row] = {}
    for corner in labels:
        if re.fullmatch(f"NOME|{title}", corner.plain):
            rows |= {row.name: row for row in _table(corner, labels, id_of) if row.name not in rows}
    return list(rows.values())


def _table(corner: Label, labels: Sequence[Label], id_of: IdReader) -> list[Row]:
    upright = [each for each in labels if sine(each.direction, corner.direction) < 0.02]
    places = {each: corner.local(each.centre) for each in upright}
    middle = places[corner]

    def run(low: float, high: float) -> list[Label]:
        """The texts between two heights, from the first column until a wide gap."""
        band = [each for each in upright if low < places[each].imag < high]
        found, last = [], middle.real
        for each in sorted(band, key=lambda each: places[each].real):
            if middle.real - 4 < places[each].real < last + _CELL_GAP:
                found.append(each)
                last = places[each].real
        return found

    under = [each for each in upright if abs(places[each].real - middle.real) < 4 and id_of(each)]
    names: list[Label] = []
    for each in sorted(under, key=lambda each: -places[each].imag):
        if 0 < places[names[-1] if names else corner].imag - places[each].imag < _ROW_GAP:
            names.append(each)
    if not names:
        return []
    bottom = places[names[0]].imag + 0.7
    headings = [each for each in run(bottom, middle.imag + 5) if is_only_a_heading(each.plain)]
    own = [each for each in run(bottom, middle.imag + 1.3) if each is not corner]
    if not any(meaning_of(each.plain) != "other" for each in own):
        return []
    rows = []
    for name in names:
        cells = []
        for cell in run(places[name].imag - 0.6, places[name].imag + 0.6):
            if cell is not name:
                nearest = min(own, key=lambda each: abs(places[each].real - places[cell].real))
                stack = [each for each in own if abs(places[each].real - places[nearest].real) < 3]
                heading = " ".join(each.plain for each in sorted(stack, key=lambda each: -places[each].imag))
                is_under = abs(places[nearest].real - places[cell].real) < 8
                cells.append((meaning_of(heading) if is_under else "other", heading, cell))
                if is_under and cells[-1][0] == "other":
                    # Its cells are quoted, unless they are nil.
                    headings += (
                        each for each in stack if each not in headings and not _FIGURE.search(each.plain)
                    )
        rows.append(Row(name, cells, headings))
    return rows


def read(
    row: Row, slab: SurveyedSlab, rows: Sequence[Row], floor_level: float | None
) -> list[notes.Statement]:
    """Gives a slab its row's section and drop, and returns its loads. Any other cell leaves a doubt."""
    meanings = [meaning for meaning, _, _ in row.cells]
    loads = []
    is_whole = notation.besides_slab(row.name).strip() == "" and not _lacks_a_cell(row, rows)
    for meaning, heading, cell in row.cells:
        value = _value_in(cell)
        if meaning == "derived" or _NIL.fullmatch(cell.plain):
            continue
        if meanings.count(meaning) > 1 or meaning in ("other", "section"):
            is_whole &= value == 0
        elif meaning == "kind":
            is_whole &= _read_kind(cell, slab)
        elif value is None:
            is_whole = False
        elif meaning == "h":
            h = notation.metres(value, None)
            slab.h = slab.h or (h if 0.03 <= h <= 1.5 else None)
            is_whole &= slab.h == h
        elif meaning in ("rise", "drop"):
            drop = _as_drop(meaning, value)
            is_whole &= slab.drop in (0, drop) and 0 <= drop <= 1
            slab.drop = slab.drop or drop
        elif meaning == "level":
            is_whole &= _is_at_the_floors_level(row, rows, floor_level)
        elif meaning == "total":
            is_whole &= _is_accounted_for(value, heading, row, slab)
        elif meaning == "own_weight":
            is_whole &= _read_own_weight(row, heading, value, slab)
        elif load := _load(row, meaning, heading, value):
            loads.append(load)
        else:
            is_whole = False
    if not is_whole:
        slab.doubts.append(Message("drawings.row_unread", text=row.text))
    return loads


def _value_in(cell: Label) -> float | None:
    found = re.fullmatch(rf"[+-]?{notation.NUMBER}", cell.plain)
    return notation.number(found[0]) if found else None


def _of_its_table(row: Row, rows: Sequence[Row]) -> list[Row]:
    return [other for other in rows if other.headings is row.headings]


def _drop_of(row: Row) -> float:
    """How far below the floor a row puts its slab, in m."""
    cells = [(meaning, cell) for meaning, _, cell in row.cells if meaning in ("rise", "drop")]
    return max((_as_drop(meaning, _value_in(cell) or 0.0) for meaning, cell in cells), key=abs, default=0.0)


def _as_drop(meaning: str, value: float) -> float:
    return notation.metres(-value if meaning == "rise" else abs(value), None) + 0.0


def _is_at_the_floors_level(row: Row, rows: Sequence[Row], floor_level: float | None) -> bool:
    """Whether its table's levels, as they are or with their drops, are all one, and any title's."""
    levels = [
        (_value_in(cell) or 0.0, _drop_of(other))
        for other in _of_its_table(row, rows)
        for meaning, _, cell in other.cells
        if meaning == "level"
    ]
    has_drops = any(meaning in ("rise", "drop") for meaning, _, _ in row.cells)
    for unit, with_drops in product(_LEVEL_UNITS, (False, True)):
        first, *others = (level * unit + drop * with_drops for level, drop in levels)
        if floor_level is None:
            # One row alone, or a level under the floor's, is not shown to be the usual one.
            is_usual = has_drops or (first > 0 and bool(others))
        else:
            is_usual = any(abs(first - floor_level * each) < _SAME_LEVEL for each in _LEVEL_UNITS)
        if (is_usual or first == 0) and all(abs(first - other) < _SAME_LEVEL for other in others):
            return True
    return False


def _read_kind(cell: Label, slab: SurveyedSlab) -> bool:
    """Whether the kind in a cell is that which the plan shows. It replaces a solid slab's."""
    kind = notation.kind(cell.plain)
    if kind is None:
        return False
    agrees = kind == slab.values["kind"] or (kind, slab.values["kind"]) == ("solid", "flat")
    if slab.values["kind"] == "solid":
        slab.values["kind"] = kind
    return agrees and re.sub(rf"{notation.KINDS[kind]}|\b1D\b|\W", "", cell.plain) == ""


def _is_accounted_for(total: float, heading: str, row: Row, slab: SurveyedSlab) -> bool:
    """Whether a total is the sum of its row's loads, with or without the own weight, as they are rounded."""
    parts = {meaning: notation.printed_number(cell.plain) or 0.0 for meaning, _, cell in row.cells}
    carried = sum(parts.get(meaning, 0.0) for meaning in _CARRIED)
    if not carried:
        return False
    if any(abs(carried + own - total) <= 0.01 * total for own in (0.0, parts.get("own_weight", 0.0))):
        return True
    unit = _unit_of(row, heading)
    is_plain = "own_weight" not in parts and slab.values["kind"] == "solid"
    return bool(is_plain and unit and slab.h and concrete.is_usual_weight((total - carried) * unit / slab.h))


def _lacks_a_cell(row: Row, rows: Sequence[Row]) -> bool:
    """Whether a load or a kind that its table gives other slabs is blank, as beside a merged cell."""
    others = _of_its_table(row, rows)
    given = {
        meaning for other in others for meaning, _, cell in other.cells if not _NIL.fullmatch(cell.plain)
    }
    lacking = given - {meaning for meaning, _, _ in row.cells}
    return not lacking.isdisjoint((*_CARRIED, "own_weight", "kind", "level"))


def _unit_of(row: Row, heading: str) -> float | None:
    """The kN/m² in a column's unit, or else in the only one that its table names."""
    units = set(_UNIT.findall(heading) or _UNIT.findall(" ".join(each.plain for each in row.headings)))
    return notes.KILONEWTONS[units.pop()] if len(units) == 1 else None


def _read_own_weight(row: Row, heading: str, value: float, slab: SurveyedSlab) -> bool:
    """Whether a tabled own weight is understood. It is kept, unless it is just the solid concrete's."""
    unit = _unit_of(row, heading)
    if unit is None or value <= 0:
        return False
    if not (slab.values["kind"] == "solid" and slab.h and concrete.is_usual_weight(value * unit / slab.h)):
        slab.values["self_weight"] = round(value * unit, 4)
    return True


def _load(row: Row, meaning: str, heading: str, value: float) -> notes.Statement | None:
    meanings = {each for each, _, _ in row.cells}
    unit = _unit_of(row, heading)
    if unit is None or value < 0 or {"finishes", "permanent"} <= meanings:
        return None
    # Offices also say `sobrecarga` of what lies on a slab for good.
    is_under_permanent = "permanent" not in meanings and any(
        "PERMANENTE" in each.plain for each in row.headings
    )
    if meaning == "surcharge" and ("live" in meanings or is_under_permanent):
        return None
    load = round(value * unit, 4)
    if meaning in ("live", "surcharge"):
        return notes.Statement(row.text, "live", load)
    has_own_weight = any(re.search(r"PROPRIO|\bP\.? ?P\b", each.plain) for each in row.headings)
    is_sure = meaning == "finishes" or has_own_weight
    return notes.Statement(row.text, "finishes", load, doubt=None if is_sure else "permanent_as_finishes")
