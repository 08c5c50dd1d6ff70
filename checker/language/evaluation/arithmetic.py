"""Arithmetic that raises where floats would carry on with a wrong answer."""

import math
from collections.abc import Callable

from checker.language.syntax import say
from checker.model.errors import Missing

TOLERANCE = 1e-9


def undefined() -> Missing:
    return Missing(say("not_a_number"))


def infinite(result: float, x: float, y: float) -> float:
    """Vets a result that is not finite. It stands only if an operand was infinite already."""
    if result != result:
        raise undefined()
    if math.isfinite(x) and math.isfinite(y):
        raise Missing(say("overflow"))
    return result


def divide(x: float, y: float) -> float:
    if not y:
        raise Missing(say("division_by_zero"))
    result = x / y
    return result if result - result == 0 else infinite(result, x, y)


def power(x: float, y: float) -> float:
    if x != x or y != y:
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
        if not math.isfinite(x):
            raise undefined()
        # 30 cm / 10 cm is 2.9999999999999996, and its floor must be 3.
        return float(round(x) if equal(x, round(x)) else rounding(x))

    return rounded


def equal(x: float, y: float) -> bool:
    if x != x or y != y:
        raise undefined()
    return math.isclose(x, y, rel_tol=TOLERANCE)


def at_most(x: float, y: float) -> bool:
    return True if x <= y else equal(x, y)


def at_least(x: float, y: float) -> bool:
    return True if x >= y else equal(x, y)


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
    "sqrt": lambda x: power(x, 0.5),
    "ln": _logarithm,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
}
BUILT_IN = frozenset((*FUNCTIONS, "min", "max"))
