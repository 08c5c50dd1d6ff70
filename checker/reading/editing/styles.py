"""A new value in the manner of the one that it replaces: its unit, its decimal mark, its kind of call-out."""

import math
import re
from collections.abc import Callable
from dataclasses import replace

from checker.model.number_format import with_decimal_commas
from checker.model.units import from_unit, in_unit
from checker.reading.bar_notation import ParsedCallout, callouts
from checker.reading.context import BadValue
from checker.reading.numerals import numeral, unit_name
from checker.reading.quantity_shapes import QuantityShape

_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_QUANTITY = re.compile(r"([^0-9]*?)([0-9.,]*[0-9](?: [0-9]{3})*)(.*)")
_UNITS = {"diameter": ("mm",), "spacing": ("cm", "m", "mm"), "length": ("cm", "m", "mm"), "count": ("",)}


def _figure(value: float, like: str, comma: bool) -> str:
    """With at least as many decimals as `like`, but never the three that could be taken for thousands."""
    whole, _, decimals = f"{value:.8f}".rstrip("0").partition(".")
    mark = re.search(r"([.,])([0-9]{1,2})$", like)
    decimals = decimals.ljust(len(mark[2]) if mark and mark[2].endswith("0") else 0, "0")
    if len(decimals) == 3 and whole != "0":
        decimals += "0"
    if not decimals:
        return whole
    if mark:
        comma = mark[1] == ","
    return plain(f"{whole}.{decimals}", comma)


def plain(new: str, comma: bool) -> str:
    """The new value with only its decimal mark adapted."""
    return with_decimal_commas(new) if comma else new


def quantity_like(old: str, new: str, shape: QuantityShape, comma: bool) -> str:
    """The new quantity in the old one's unit, with its prefix and its decimals."""
    before, after = _QUANTITY.fullmatch(old.strip()), _QUANTITY.fullmatch(new)
    number = after and numeral(after[2] + after[3])
    unit = before and (unit_name(before[3]) if before[3].strip() else shape.bare)
    if not (before and number and unit):
        return plain(new, comma)
    value = in_unit(from_unit(number.value, number.unit or shape.bare), unit)
    return before[1] + _figure(value, before[2], comma) + before[3]


def callout_like(old: str, new: str, comma: bool, own: bool) -> str:
    """The old call-out with the new figures. A bar mark that is not the place's `own` is not copied."""
    before, after = _single(old), _single(new)
    if before is None or after is None or (before.marked and not own):
        return plain(new, comma)
    text, bars = old, before.bars
    for name, units in _UNITS.items():
        value = getattr(after.bars, name)
        if value is not None and value != getattr(bars, name):
            bars = replace(bars, **{name: value})
            figures = [in_unit(value, unit) for unit in units]
            text = _swapped(text, figures, comma, lambda callout, bars=bars: callout.bars == bars)  # type: ignore[misc]
    if before.bars.spacing and bars.spacing and len(before.counts) == 1:
        # The same width, at the new spacing.
        total = math.ceil(before.counts[0] * before.bars.spacing / bars.spacing - 1e-9)
        text = _swapped(
            text, [total], comma, lambda callout: (callout.bars, callout.counts) == (bars, (total,))
        )
    found = _single(text)
    return text if found and found.bars == after.bars else plain(new, comma)


def _single(text: str) -> ParsedCallout | None:
    try:
        sets = callouts(text)
    except BadValue:
        return None
    return sets[0] if len(sets) == 1 else None


def _swapped(text: str, figures: list[float], comma: bool, is_right: Callable[[ParsedCallout], bool]) -> str:
    """The text with whichever number replaced makes it read rightly; the reader alone knows its grammar."""
    if (now := _single(text)) and is_right(now):
        return text
    for number in _NUMBER.finditer(text):
        for figure in figures:
            trial = text[: number.start()] + _figure(figure, number[0], comma) + text[number.end() :]
            if (found := _single(trial)) and is_right(found):
                return trial
    return text
