"""Units. Inside the program every quantity is in kN, m and s; conversion happens at the borders."""

import re
from functools import cache, lru_cache
from typing import NamedTuple


class Dimension(NamedTuple):
    """Exponents of the base quantities."""

    force: float = 0
    length: float = 0
    time: float = 0


class Unit(NamedTuple):
    """A unit's size in kN, m and s, and what it measures."""

    factor: float
    dimension: Dimension


_FORCE = Dimension(force=1)
_LENGTH = Dimension(length=1)
_TIME = Dimension(time=1)
_STRESS = Dimension(force=1, length=-2)
_DAY = 86_400.0

# Brazilian practice takes 1 kgf as 10 N, and writes kg and t for kgf and tf.
SIMPLE_UNITS: dict[str, Unit] = {
    "m": Unit(1.0, _LENGTH),
    "cm": Unit(1e-2, _LENGTH),
    "mm": Unit(1e-3, _LENGTH),
    "N": Unit(1e-3, _FORCE),
    "kN": Unit(1.0, _FORCE),
    "kgf": Unit(1e-2, _FORCE),
    "kg": Unit(1e-2, _FORCE),
    "tf": Unit(10.0, _FORCE),
    "t": Unit(10.0, _FORCE),
    "kPa": Unit(1.0, _STRESS),
    "MPa": Unit(1e3, _STRESS),
    "GPa": Unit(1e6, _STRESS),
    "s": Unit(1.0, _TIME),
    "day": Unit(_DAY, _TIME),
    "month": Unit(30 * _DAY, _TIME),
    "Hz": Unit(1.0, Dimension(time=-1)),
    "%": Unit(1e-2, Dimension()),
}

_FACTOR = re.compile(r"([./]?)([A-Za-z%]+)([2-4]?)")


@cache
def unit(name: str) -> Unit:
    """The unit written as `kN.m/m` or `cm2/m`; "" is a pure number. Raises KeyError if unknown."""
    factors = _FACTOR.findall(name)
    if "".join(map("".join, factors)) != name:
        raise KeyError(name)
    size = 1.0
    dimension = Dimension()
    for operator, symbol, exponent in factors:
        power = int(exponent or 1) * (-1 if operator == "/" else 1)
        simple = SIMPLE_UNITS[symbol]
        size *= simple.factor**power
        dimension = Dimension(*(a + power * b for a, b in zip(dimension, simple.dimension, strict=True)))
    return Unit(size, dimension)


def from_unit(value: float, name: str) -> float:
    """A value given in the named unit, in kN, m and s."""
    return value * unit(name).factor


def in_unit(value: float, name: str) -> float:
    """The value in the named unit, without the last-digit noise that converting leaves."""
    return without_noise(value / unit(name).factor)


# The same few figures come again and again, and a large floor then holds each of them once.
@lru_cache(maxsize=4096)
def without_noise(value: float) -> float:
    """The value to twelve significant digits. Zero has no sign."""
    return float(f"{value:.12g}") + 0.0


_TYPESET = str.maketrans("234.", "²³⁴·")


def typeset_unit(name: str) -> str:
    """A unit's name as it is printed: `cm2/m` becomes `cm²/m`."""
    return name.translate(_TYPESET)
