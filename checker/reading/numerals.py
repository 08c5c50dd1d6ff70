"""Numbers and units as people type them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from checker.model.units import SIMPLE_UNITS, unit
from checker.reading.spelling import by_spelling

_QUANTITY = re.compile(
    r"([-+]?) ?([0-9][0-9.,]*(?: [0-9]{3}[0-9.,]*)*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})? ?(.*)"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_PLAIN = re.compile(r"[0-9]*[.,]?[0-9]*")
_SPELLINGS = {
    "m": "metro metros metre metres meter meters",
    "cm": "centimetro centimetros",
    "mm": "milimetro milimetros",
    "kgf": "dan",
    "tf": "ton tonf",
    "kN.m": "knm",
    "kgf.m": "kgfm kgm",
    "tf.m": "tfm tm",
    "kN.cm": "kncm",
    "day": "days dia dias d",
    "month": "months mes meses",
}
_SYMBOLS = {symbol.lower(): symbol for symbol in SIMPLE_UNITS} | by_spelling(_SPELLINGS)


class Numeral(NamedTuple):
    """A number, and the text after it."""

    value: float
    unit: str
    # For `1.500`: the mark, and the value if it parts thousands.
    mark: str = ""
    thousands: float = 0.0


@lru_cache(maxsize=8192)
def numeral(text: str) -> Numeral | None:
    """The number that a text starts with, and the rest of the text."""
    found = _QUANTITY.fullmatch(text.replace("−", "-"))
    if not found:
        return None
    sign, digits, exponent, rest = found.groups("")
    grouped = _GROUPED.fullmatch(digits)
    if _PLAIN.fullmatch(digits):
        value = float(sign + digits.replace(",", ".") + exponent)
        return Numeral(value, rest, grouped[1], value * 1000) if grouped else Numeral(value, rest)
    if not grouped:
        return None
    return Numeral(float(sign + digits.replace(grouped[1], "").replace(",", ".") + exponent), rest)


@lru_cache(maxsize=1024)
def unit_name(text: str) -> str | None:
    """The unit in the spelling of checker.model.units: `KGF / m²` is `kgf/m2`."""
    plain = unicodedata.normalize("NFKD", text).lower()
    plain = re.sub(r"[\u0300-\u036f^()\[\]]", "", plain).strip(" .")
    plain = re.sub(r" ?/ ?", "/", re.sub(r" ?[·⋅*×.] ?| (?=[a-z])(?<!/ )", ".", plain)).replace(" ", "")
    factors = re.findall(r"([./]?)([a-z%]+)([2-4]?)", plain)
    if not factors or "".join(map("".join, factors)) != plain or plain.startswith((".", "/")):
        return None
    if any(symbol not in _SYMBOLS for _, symbol, _ in factors) or len(factors) > 4:
        return None
    return "".join(operator + _SYMBOLS[symbol] + power for operator, symbol, power in factors)


def fits(name: str, other: str) -> bool:
    """Whether the two units measure the same kind of thing."""
    return unit(name).dimension == unit(other).dimension


@lru_cache(maxsize=8192)
def inner_value(value: float, name: str) -> float:
    """The value in kN, m and s: the very same float whichever unit it came in."""
    return float(f"{value * unit(name).factor:.12g}") + 0.0
