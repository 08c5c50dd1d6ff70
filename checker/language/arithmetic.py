"""Arithmetic that raises Missing where floats would carry on with a wrong answer."""

import math
from collections.abc import Callable
from math import isfinite, isnan

from checker.language.syntax import say
from checker.model.errors import Missing

# Two values that differ by less than this share of the larger are equal.
TOLERANCE = 1e-9


def undefined() -> Missing:
    """The error for a value that is not a number."""
    return Missing(say("not_a_number"))


def _infinite(result: float, x: float, y: float) -> float:
    """A result that is not finite, which stands only if an operand was infinite already."""
    if isnan(result):
        raise undefined()
    if isfinite(x) and isfinite(y):
        raise Missing(say("overflow"))
    return result


def _add(x: float, y: float) -> float:
    result = x + y
    return result if isfinite(result) else _infinite(result, x, y)


def _subtract(x: float, y: float) -> float:
    result = x - y
    return result if isfinite(result) else _infinite(result, x, y)


def _multiply(x: float, y: float) -> float:
    result = x * y
    return result if isfinite(result) else _infinite(result, x, y)


def _divide(x: float, y: float) -> float:
    if y == 0:
        raise Missing(say("division_by_zero"))
    result = x / y
    return result if isfinite(result) else _infinite(result, x, y)


def _power(x: float, y: float) -> float:
    if isnan(x) or isnan(y):
        raise undefined()
    try:
        return math.pow(x, y)
    except OverflowError:
        raise Missing(say("overflow")) from None
    except ValueError:
        raise Missing(say("negative_root" if x else "division_by_zero")) from None


def _logarithm(x: float) -> float:
    if not x > 0:
        raise Missing(say("bad_logarithm"))
    return math.log(x)


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    def rounded(x: float) -> float:
        if not isfinite(x):
            raise undefined()
        # 30 cm / 10 cm is 2.9999999999999996, and its floor must be 3.
        return float(round(x) if equal(x, round(x)) else rounding(x))

    return rounded


# Python's own min and max can drop a NaN, depending on where it stands.
def _lesser(x: float, y: float) -> float:
    if x <= y:
        return x
    if y < x:
        return y
    raise undefined()


def _greater(x: float, y: float) -> float:
    if x >= y:
        return x
    if y > x:
        return y
    raise undefined()


def equal(x: float, y: float) -> bool:
    """Whether the two are the same within the tolerance."""
    if isnan(x) or isnan(y):
        raise undefined()
    return math.isclose(x, y, rel_tol=TOLERANCE)


def at_most(x: float, y: float) -> bool:
    """Whether x ≤ y within the tolerance."""
    return True if x <= y else equal(x, y)


def at_least(x: float, y: float) -> bool:
    """Whether x ≥ y within the tolerance."""
    return True if x >= y else equal(x, y)


OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": _subtract,
    "*": _multiply,
    "/": _divide,
    "^": _power,
}
RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<=": at_most,
    ">=": at_least,
    "<": lambda x, y: not at_least(x, y),
    ">": lambda x, y: not at_most(x, y),
    "==": equal,
    "!=": lambda x, y: not equal(x, y),
}
FUNCTIONS: dict[str, Callable[[float], float]] = {
    "abs": abs,
    "sqrt": lambda x: _power(x, 0.5),
    "ln": _logarithm,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
}
EXTREMES = {"min": _lesser, "max": _greater}
BUILT_IN = frozenset((*FUNCTIONS, *EXTREMES))
