"""Meanings that only the whole table can settle: columns that belong together, or that say the same."""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import isclose

from checker.model.catalogue import CONCRETE_DENSITY
from checker.model.terms import ENDS
from checker.model.units import from_unit
from checker.reading.keys import SLAB
from checker.reading.numerals import fits, numeral, unit_name
from checker.reading.records import Record
from checker.reading.spelling import fold, shown
from checker.reading.spreadsheets.bar_schedules import find_counts_and_lengths
from checker.reading.spreadsheets.column_meanings import SheetColumn, decline
from checker.reading.spreadsheets.false_results import decline_among_loads, decline_among_slabs
from checker.reading.spreadsheets.sheet_words import (
    ADDING,
    HARMLESS,
    IGNORED,
    LIKE_AN_ID,
    LOADS,
    PAIR_OF_IDS,
    ROOM,
    SPANS,
    USUAL,
)

# cm
_LEAST_SPACING = 5
_LETTERS_OF_SPACING = frozenset(("c", "e", "s", "esp", "spacing"))
# A key, and the spreadsheet's own keys that say the same.
_SAME_AS = {
    "first_span": ("lx",),
    "second_span": ("ly",),
    "spans": ("lx", "ly"),
    "clear_spans": ("clear_x", "clear_y"),
}
_COVERED_BY = {"bottom": ("x", "y"), "top_x": ENDS["x"], "top_y": ENDS["y"], "top": (*ENDS["x"], *ENDS["y"])}


def settle(columns: Sequence[SheetColumn], record: Record) -> list[tuple[SheetColumn, SheetColumn]]:
    """Settles the columns' paths among them. Returns the pairs that both name one key outright."""
    if record is SLAB:
        _find_joints(columns)
        _find_names(columns)
        _keep_one_use(columns)
        _doubt_revisions(columns)
        _doubt_floors(columns)
        _number_loads(columns)
        _add_partitions(columns)
        _leave_out_strips(columns)
        _pair_spacings(columns)
        _complete_walls(columns)
        _place_bars(columns)
        find_counts_and_lengths(columns)
        decline_among_slabs(columns)
    elif "slab" in record.shapes:
        decline_among_loads(columns)
    return _keep_one_a_key(columns)


def _with_key(columns: Sequence[SheetColumn], key: str) -> list[SheetColumn]:
    return [column for column in columns if column.key == key]


def _find_joints(columns: Sequence[SheetColumn]) -> None:
    """A column over `L1/L2` names the supports between slabs, whose bars are top bars."""
    names = next((column for column in columns if column.texts and column.key not in HARMLESS), None)
    if names is None or not all(map(PAIR_OF_IDS.fullmatch, names.texts)):
        return
    if names.key != "id" and (names.is_mapped or _with_key(columns, "id")):
        return
    names.path = ("id",)
    is_at_supports = bool(names.ideas & {"support", "edge", "fixity"})
    for column in _with_key(columns, "bars"):
        assert column.path is not None
        is_bare = column.path[1:2] in ((), ("bottom",)) and not column.ideas & {"positive", "lower"}
        if is_at_supports and is_bare and not column.is_mapped:
            column.path = ("bars", "top", *column.path[2:])
    has_top_bars = any(column.path and column.path[:2] == ("bars", "top") for column in columns)
    for column in columns:
        if has_top_bars and not column.is_mapped and column.ideas - {"bars"} == {"length"}:
            column.path, column.is_guess = ("bars", "top", "length"), True


def _find_names(columns: Sequence[SheetColumn]) -> None:
    """One column names the slabs: `Laje` before `Código`, and `Nº` only if there is no other."""
    names = sorted(
        _with_key(columns, "id"), key=lambda c: (not c.is_mapped, not c.texts, "slab" not in c.ideas)
    )
    for column in names[1:]:
        if fold(column.heading.title) != fold(names[0].heading.title):
            column.path = ("remark",) if column.content == "uses" else ("record",)
    if names:
        return
    unknown = [c for c in columns if (c.path is None or c.key in HARMLESS) and c.content == "text"]
    # `Element` may head the slabs' names as well as their GlobalIds.
    unknown += (c for c in _with_key(columns, "element") if not c.is_mapped)
    by_cells = [
        c for c in unknown if c.texts and all(re.fullmatch(r"(?i)L[a-z]*[ -]?\d+[a-z]?", t) for t in c.texts)
    ]
    has_spans = any(column.key in ("lx", "clear_x", *_SAME_AS) for column in columns)
    for column in (by_cells or _with_key(columns, "number") * has_spans)[:1]:
        column.path, column.is_guess = ("id",), True


def _keep_one_use(columns: Sequence[SheetColumn]) -> None:
    """Beside `Uso`, a column `Ambiente` names rooms, or holds remarks."""
    uses = sorted(
        _with_key(columns, "use"), key=lambda c: (not c.is_mapped, not c.texts, "use" not in c.ideas)
    )
    for column in uses[1:]:
        if "use" not in column.ideas and not column.is_mapped:
            column.path = ROOM


def _doubt_revisions(columns: Sequence[SheetColumn]) -> None:
    """`Rev.` is also a drawing's revision, which would take the finishes away."""
    for column in _with_key(columns, "finishes"):
        if fold(column.heading.title) != "rev" or column.is_mapped or column.unit or column.heading.groups:
            continue
        has_loads = any(other.key in LOADS and other is not column for other in columns)
        if column.texts and all(re.fullmatch(r"(?i)[a-z]|r ?\d+|0\d", text) for text in column.texts):
            column.path = ("record",)
        elif set(column.texts) == {"0"} and not has_loads:
            decline(column, "may_be_revision")


def _doubt_floors(columns: Sequence[SheetColumn]) -> None:
    """`Pav.` over decimals is the flooring's load, or a level."""
    for column in _with_key(columns, "floor"):
        numbers = (numeral(text) for text in column.texts)
        is_short = fold(column.heading.title) == "pav" and not column.is_mapped
        if is_short and any(number and number.value % 1 for number in numbers):
            column.path = None


def _number_loads(columns: Sequence[SheetColumn]) -> None:
    """`g2` and `g3` are what lies on the slabs, where `g1` is absent or is what they weigh."""
    numbered = [c for c in columns if c.path is None and re.fullmatch("gk?[1-9]k?", fold(c.heading.own.name))]
    firsts = [column for column in numbered if "1" in column.heading.own.name]
    if not firsts or _with_key(columns, "self_weight"):
        firsts = []
        for column in numbered:
            column.path, column.is_guess = ("extra",), True
    for first, thickness in zip(firsts, _with_key(columns, "h"), strict=False):
        if first.texts and len(first.texts) == len(thickness.texts) and _weighs(thickness, first):
            for column in numbered:
                column.path = ("self_weight",) if column is first else ("finishes",)
                column.is_guess = True


def _leave_out_strips(columns: Sequence[SheetColumn]) -> None:
    """Beside both spans, a width of one metre is that of the strip that is designed."""
    for column in columns if {"lx", "ly"} <= {column.key for column in columns} else ():
        is_width = fold(column.heading.own.name) in ("b", "bw", "faixa", "largurafaixa")
        sizes = {number.value if (number := numeral(text)) else None for text in column.texts}
        if is_width and not column.is_mapped and sizes in ({100}, {1}):
            column.path = ("quantity",)


def _add_partitions(columns: Sequence[SheetColumn]) -> None:
    """Beside `Paredes`, the load of `Divisórias` is one more."""
    walls = _with_key(columns, "walls")
    for column in walls if len(walls) > 1 else ():
        if column.path == ("walls",) and "wall" not in column.ideas and not column.is_mapped:
            column.path = ("extra",)


def _weighs(thickness: SheetColumn, load: SheetColumn) -> bool:
    """Whether each load is the weight of a solid slab of that thickness."""
    for texts in zip(thickness.texts, load.texts, strict=True):
        sizes = []
        for text, column, bare in zip(texts, (thickness, load), ("cm", "kN/m2"), strict=True):
            number = numeral(text)
            name = number and unit_name(number.unit or column.unit or bare)
            if not (number and name and fits(name, bare)):
                return False
            sizes.append(from_unit(number.value, name))
        if not isclose(sizes[0] * from_unit(CONCRETE_DENSITY, "kgf/m3"), sizes[1], rel_tol=0.02):
            return False
    return True


def _pair_spacings(columns: Sequence[SheetColumn]) -> None:
    """A spacing that names no place goes with the diameter just before it. Neither is read alone."""
    for before, column in pairwise(columns):
        if before.path is None or before.key != "bars":
            continue
        place = before.path[1] if before.path[1:] else "bottom"
        is_bare = column.heading.own.ideas <= _LETTERS_OF_SPACING and column.content in ("", "numbers")
        is_spacing = (is_bare and bool(column.ideas)) or column.path == ("bars", place, "spacing")
        lacks_spacing = before.path[2:] == ("diameter",) or (not before.path[2:] and _holds_diameters(before))
        has_spans = any(other.key in SPANS for other in columns)
        is_thickness = column.key == "h" and len(_with_key(columns, "h")) == 1 and has_spans
        # No bars are as close as a cover is thin.
        is_spacing = is_spacing and not (column.key == "cover" and _holds_covers(column))
        if lacks_spacing and is_spacing and not is_thickness and not (is_bare and column.is_mapped):
            before.path = ("bars", place, "diameter")
            column.path, column.is_guess = ("bars", place, "spacing"), not column.is_mapped
    paths = {column.path for column in columns}
    for column in _with_key(columns, "bars"):
        assert column.path is not None
        other = {("diameter",): "spacing", ("spacing",): "diameter"}.get(column.path[2:])  # type: ignore[arg-type]
        places = (column.path[1], "x", "y") if column.path[1:2] == ("bottom",) else column.path[1:2]
        if other == "spacing" and any(("bars", place, "area") in paths for place in places):
            continue
        if other and ("bars", column.path[1], other) not in paths and column.content != "callouts":
            decline(column, f"needs_{other}")
    has_parts = any(column.path and column.path[2:] == ("diameter",) for column in columns)
    for column in _with_key(columns, "quantity"):
        # Beside a diameter, a quantity counts bars.
        if has_parts and "count" in column.ideas:
            column.path = None


def _holds_covers(column: SheetColumn) -> bool:
    return any((number := numeral(text)) and number.value < _LEAST_SPACING for text in column.texts)


def _holds_diameters(column: SheetColumn) -> bool:
    return bool(column.texts) and all(
        (number := numeral(text.lstrip("øØφΦ∅⌀ "))) and number.unit in ("", "mm") for text in column.texts
    )


def _complete_walls(columns: Sequence[SheetColumn]) -> None:
    """Beside a wall's length or place, `Parede (kN/m)` is its load."""
    walls = _with_key(columns, "walls")
    has_line_load = any(fits(unit_name(column.unit) or "", "kN/m") for column in walls)
    for column in columns:
        if column.path is None and column.ideas == {"wall"} and column.unit == "m" and has_line_load:
            column.path, column.is_guess = ("walls", "0", "length"), True
        elif column.path is None and column.ideas == {"storey_height"} and not walls:
            column.path = ("quantity",)
    parts = [column for column in columns if column.path and column.path[:2] == ("walls", "0")]
    is_alone = len(_with_key(columns, "walls")) == len(parts) == 1
    if is_alone and parts[0].path in (("walls", "0", "weight"), ("walls", "0", "load")):
        # With no wall to belong to, `Peso das paredes` is their load on the slab.
        parts[0].path, parts[0].is_guess = ("walls",), True
    elif parts:
        for column in columns:
            if column.path == ("walls",) and fits(unit_name(column.unit) or "", "kN/m"):
                column.path = ("walls", "0", "load")
        _weigh_walls(columns)


def _weigh_walls(columns: Sequence[SheetColumn]) -> None:
    """Beside a wall's length and height, a weight in kN/m² is that of its face. A load may be the slab's."""
    by_part = {column.path[1:]: column for column in columns if column.path and column.key == "walls"}
    if ("0", "length") not in by_part:
        return
    for column in columns:
        if column.path is None and column.ideas == {"storey_height"} and ("0", "height") not in by_part:
            column.path, column.is_guess = ("walls", "0", "height"), True
            by_part["0", "height"] = column
    load = by_part.get(()) or by_part.get(("0", "load"))
    if load is None or load.is_mapped or not fits(unit_name(load.unit) or "", "kN/m2"):
        return
    if "weight" in load.ideas and ("0", "height") in by_part:
        load.path = ("walls", "0", "weight")
        return
    load.path = ("walls",)
    for column in by_part.values():
        if column is not load and not column.is_mapped:
            decline(column, "wall_face_or_slab")


def _place_bars(columns: Sequence[SheetColumn]) -> None:
    """Bars for a whole face are not read where each of its places has a column of its own."""
    bars = [column for column in _with_key(columns, "bars") if column.texts]
    if len(bars) > 1:
        for column in bars:
            if column.path == ("bars",):
                column.path = ("bars", "bottom")
    paths = [(column, column.path) for column in bars if column.path and column.path[1:]]
    spaced = {path[1] for _, path in paths if path[2:] == ("spacing",)}
    paths = [(column, path) for column, path in paths if path[2:] != ("diameter",) or path[1] in spaced]
    fullest = {path[1]: column for column, path in paths if path[2:] != ("area",)}
    for column, path in paths:
        own = [fullest.get(place) for place in _COVERED_BY.get(path[1], ())]
        others = [other for other in own if other and len(other.texts) >= len(column.texts)]
        is_full = all(len(other.texts) == max(len(each.texts) for each in columns) for other in others)
        if own and len(others) == len(own) and is_full:
            decline(column, "same_key", other=shown(others[0].heading.title))
        elif path[2:] == ("area",) and path[1] in fullest and "steel_area" not in column.ideas:
            decline(column, "same_key", other=shown(fullest[path[1]].heading.title))


def _keep_one_a_key(columns: Sequence[SheetColumn]) -> list[tuple[SheetColumn, SheetColumn]]:
    """Declines each guess at a key that another column fills."""
    clashes = []
    kept: list[SheetColumn] = []
    for column in sorted(columns, key=lambda column: column.is_guess):
        if not column.texts or column.path in (None, IGNORED) or column.key in (*HARMLESS, *USUAL):
            continue
        other = next((other for other in kept if _clash(column, other)), None)
        if other is None:
            kept.append(column)
        elif column.is_guess:
            decline(column, "same_key", other=shown(other.heading.title))
        else:
            clashes.append((other, column))
    return clashes


def _clash(column: SheetColumn, other: SheetColumn) -> bool:
    if column.key in _SAME_AS or other.key in _SAME_AS:
        own, others = (set(_SAME_AS.get(each.key, (each.key,))) for each in (column, other))
        return bool(own & others)
    if column.path != other.path:
        return False
    if column.path not in ADDING or column.is_mapped or other.is_mapped:
        return column.path not in ADDING or column.heading.title == other.heading.title
    # `Piso` adds to `Forro`. `Revest.` beside `Revestimento`, or a total, may say the same again.
    is_repeated = (
        column.ideas == other.ideas and not column.ideas & {"layer", "indexed"} and column.path != ("extra",)
    )
    is_total = "total" in column.ideas | other.ideas
    return column.heading.title == other.heading.title or (column.is_guess and (is_repeated or is_total))


def is_like_an_id(text: str) -> bool:
    """Whether the text looks like a slab's name, such as `L12`."""
    return bool(LIKE_AN_ID.fullmatch(text)) and not text.isdecimal()
