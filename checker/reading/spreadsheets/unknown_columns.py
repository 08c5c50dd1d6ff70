"""Columns that are not understood. Leaving one out is harmless, unless it holds loads, bars or supports."""

from collections.abc import Sequence
from difflib import get_close_matches

from checker.model.units import unit
from checker.model.words import Message
from checker.reading import synonyms
from checker.reading.bar_notation import callouts
from checker.reading.context import BadValue, Reading
from checker.reading.keys import SLAB
from checker.reading.numerals import numeral, unit_name
from checker.reading.records import Record
from checker.reading.spelling import fold, index, shown
from checker.reading.spreadsheets import sheet_words
from checker.reading.spreadsheets.cells import Grid
from checker.reading.spreadsheets.headers import BY_HEADER, label

_LOAD_KEYS = ("live", "finishes", "extra", "self_weight", "permanent", "walls", "partitions")
_SAMPLE = 50


def looks_like_load(title: str, stated_unit: str, texts: Sequence[str]) -> bool:
    """Whether a column seems to hold a load, by its title, its unit or its cells."""
    name = fold(label(title).name)
    numbers = [number for number in map(numeral, texts) if number]
    if sheet_words.NOT_LOAD.search(name) or not (
        numbers or any(char.isdigit() for text in texts for char in text)
    ):
        return False
    if any(map(_is_load_unit, [stated_unit, *(number.unit for number in numbers)])):
        return True
    spellings = index({key: synonyms.SLAB[key] for key in _LOAD_KEYS})
    misspelt = len(name) > 3 and get_close_matches(name, spellings, n=1, cutoff=0.8)
    return bool(sheet_words.LOAD.search(name) or misspelt or (name in sheet_words.LAYERS and numbers))


def _is_load_unit(text: str) -> bool:
    name = unit_name(text)
    if name is None or "." in name or name in ("MPa", "GPa") or name.endswith("cm2"):
        return False
    return unit(name).dimension.force == 1


def _is_callout(text: str) -> bool:
    try:
        return bool(callouts(text))
    except BadValue:
        return False


def set_aside(
    grid: Grid,
    at: tuple[int, int],
    title: str,
    unit: str,
    texts: Sequence[str],
    record: Record,
    reading: Reading,
) -> None:
    """Lists a column or a line that is not read, or refuses it if the verdict may depend on it."""
    texts = texts[:_SAMPLE]
    supports = index(synonyms.SUPPORTS)
    position = grid.position(*at)
    header = shown(title)
    # A column with a unit holds results, such as a moment at a fixed edge or an area of steel.
    name = "" if unit not in ("", "mm") or sheet_words.NOT_LOAD.search(fold(title)) else fold(title)
    if looks_like_load(title, unit, texts):
        kind = "stranger_load"
    elif sheet_words.BARS.search(name) or sum(map(_is_callout, texts)) > len(texts) / 2:
        kind = "stranger_bars"
    elif sheet_words.SUPPORT.search(name) or sum(fold(text) in supports for text in texts) > len(texts) / 2:
        kind = "stranger_supports"
    else:
        reading.skipped += [header] if title else []
        hint = (BY_HEADER if record is SLAB else record).suggest(label(title).name, cutoff=0.8)
        reading.note(
            "column_skipped" if title else "unnamed_column", header=header, cell=position.cell, hint=hint
        )
        return
    reading.report(
        Message(f"reading.{kind}" if title else "reading.stranger_unnamed", header=header), position
    )
