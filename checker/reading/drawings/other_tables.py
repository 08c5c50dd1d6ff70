"""Reads a sheet's tables of beams, of columns and of materials."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from shapely import LineString, Polygon

from checker.model.words import Message
from checker.reading.drawings import notation, notes, remarks, slab_tables
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.slab_tables import Row
from checker.reading.importing.survey import Bearer, Storey

# In m: the least length of a slab's side that a beam bears.
_SHORT = 0.3
# In text heights: how far apart two cells of a row may be.
_CELL_GAP = 22


def member_rows(labels: Sequence[Label]) -> list[Row]:
    """The rows of the tables of beams and of columns."""
    beams = slab_tables.rows_of(labels, "VIGAS?", notation.beam_id)
    rows = beams + slab_tables.rows_of(labels, "PILAR(ES)?", notation.column_id)
    return [row for row in rows if any(meaning == "section" for meaning, _, _ in row.cells)]


def doubt_members(storey: Storey, rows: Sequence[Row], floor_level: float | None) -> None:
    """Doubts the slabs on a beam whose row differs from the plan. Other odd rows are quoted."""
    usual_level = _usual_level(rows, floor_level)
    for row in rows:
        key = notes.key_of(row.name.plain)
        beams = [each for each in storey.bearers if notes.key_of(each.id) == key]
        if not beams and not _agrees(row, None, usual_level):
            remarks.doubt(storey.slabs, "note_unread", row.text)
        for beam in beams:
            if _agrees(row, beam, usual_level):
                continue
            rim = LineString([beam.start, beam.end]).buffer(beam.width / 2 + 0.03, cap_style="flat")
            doubt = Message("drawings.beam_row", beam=beam.id, text=row.text)
            for slab in storey.slabs:
                is_borne = rim.intersection(Polygon(slab.boundary).boundary).length > _SHORT
                if is_borne and doubt not in slab.doubts:
                    slab.doubts.append(doubt)


def _usual_level(rows: Sequence[Row], floor_level: float | None) -> str:
    """How a table writes the floor's level: as the title's, or else as several rows and most of them do."""
    levels = Counter(cell.plain for row in rows for meaning, _, cell in row.cells if meaning == "level")
    for text, count in levels.most_common():
        found = re.fullmatch(rf"([+-]? ?{notation.NUMBER}) ?C?M?", text)
        if found is None:
            continue
        level = notation.number(found[1])
        if floor_level is None:
            is_usual = level > 0 and count > max(1, levels.total() / 2)
        else:
            is_usual = any(abs(level * unit - floor_level) < 0.005 for unit in (1, 0.01, 100))
        if is_usual or level == 0:
            return text
    return ""


def _agrees(row: Row, beam: Bearer | None, usual_level: str) -> bool:
    for meaning, _, cell in row.cells:
        if meaning == "section":
            size = notation.size(cell)
            if size is None or (beam and not _is_of_size(beam, size)):
                return False
        elif meaning == "level":
            if cell.plain != usual_level and re.search(r"\w", cell.plain):
                return False
        elif meaning not in ("derived", "total", "own_weight") and not re.fullmatch(r"[\W0]*", cell.plain):
            return False
    return not notation.besides_member(row.name).strip()


def _is_of_size(beam: Bearer, size: notation.Size) -> bool:
    return abs(size.first - beam.width) < 0.011 and abs(size.second - (beam.depth or 0)) < 0.011


def with_materials_as_lines(labels: Sequence[Label]) -> list[Label]:
    """The texts, with each column of a one-row table that starts with `fck` as one line."""
    found = list(labels)
    for corner in labels:
        if not re.fullmatch(r"FCK( ?\(.*\))?", corner.plain):
            continue
        first = _column(corner, labels)
        if not _is_one_value(first) or not all(_starts_a_row(each, labels) for each in first):
            continue
        row = notes.row_of(corner, labels)
        columns = [_column(each, labels) for each in row[row.index(corner) :]]
        for column in filter(_is_one_value, columns):
            name, _, unit = " ".join(each.text for each in column[:-1]).partition("(")
            line = replace(column[0], text=f"{name.strip()} = {column[-1].text} {unit.strip(') ')}")
            found = [*(each for each in found if each not in column), line]
    return found


def _starts_a_row(cell: Label, labels: Sequence[Label]) -> bool:
    row = notes.row_of(cell, labels)
    return all(cell.gap(each) > _CELL_GAP for each in row[: row.index(cell)])


def _column(heading: Label, labels: Sequence[Label]) -> list[Label]:
    """A heading, with the units and the figures that follow under it."""
    column = [heading]
    under = [each for each in labels if abs(heading.local(each.centre).real - 1) < 5]
    for each in sorted(under, key=lambda each: -heading.local(each.start).imag):
        is_next = -4 < column[-1].local(each.start).imag < -0.6
        if is_next and re.fullmatch(r"\(.*\)|[\d.,]+", each.plain):
            column.append(each)
    return column


def _is_one_value(column: Sequence[Label]) -> bool:
    return [each for each in column if re.fullmatch(r"[\d.,]+", each.plain)] == [column[-1]]
