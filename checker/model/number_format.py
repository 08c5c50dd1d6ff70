"""Numbers as each language writes them. Nothing else in the program writes a decimal comma."""

import math
import re

from checker.model.terms import Lang

_POINT_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])\.(?=[0-9])")


def with_decimal_mark(text: str, lang: Lang) -> str:
    """`text`, in which every point is a decimal point, with the language's own mark in their place."""
    return text.replace(".", ",") if lang == "pt" else text


def with_decimal_commas(text: str) -> str:
    """`text` with a comma for each point between digits. Other points, as in "kN.m", stay."""
    return _POINT_BETWEEN_DIGITS.sub(",", text)


def number(value: float, lang: Lang, digits: int = 4) -> str:
    """The value to `digits` significant figures, with no exponent and no trailing zeros."""
    if math.isnan(value):
        return "?"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return with_decimal_mark(text, lang)


def fixed(value: float, lang: Lang, decimals: int = 2, *, signed: bool = False) -> str:
    """The value to so many decimal places, and never "-0". If `signed`, it always has a + or a -."""
    if not math.isfinite(value):
        return number(value, lang)
    sign = "+" if signed else ""
    return with_decimal_mark(f"{value:{sign}z.{decimals}f}", lang)
