"""What values a quantity takes in practice, from reports/teaching/ranges.yaml."""

import math
from collections.abc import Set
from functools import cache
from typing import Any, NamedTuple

import yaml

from checker.model.resources import REPORTS


class UsualRange(NamedTuple):
    """The values that a fact takes in practice, in its display unit."""

    low: float
    high: float
    step: float
    # The only sizes made, if there is such a list.
    sizes: tuple[float, ...] = ()


@cache
def _file() -> Any:
    return yaml.safe_load((REPORTS / "teaching" / "ranges.yaml").read_text(encoding="utf-8"))


@cache
def usual_ranges() -> dict[str, UsualRange]:
    """The usual range of each fact that has one, by the fact's name."""
    found: dict[str, UsualRange] = {}
    for names, entry in _file()["ranges"].items():
        found |= dict.fromkeys(names.split(), UsualRange(*entry))
    for name, most in _file()["counts"].items():
        found[name] = UsualRange(0, most, 1)
    for names, sizes in _file()["sizes"].items():
        found |= dict.fromkeys(names.split(), UsualRange(sizes[0], sizes[-1], 0.1, tuple(sizes)))
    return found


def counts() -> frozenset[str]:
    """The names of the facts that are whole numbers."""
    return frozenset(_file()["counts"])


def held_among(names: Set[str]) -> set[str]:
    """Those of the names that cannot be varied on their own without contradicting the rest."""
    held = set(names & set(_file()["kept"].split()))
    for followers, leaders in _file()["follows"].items():
        following = names & set(followers.split())
        leading = names & set(leaders.split())
        if following and leading:
            held |= following | leading
    return held


def tidy(value: float) -> float:
    """The value to 12 significant figures, which drops the noise of floating-point arithmetic."""
    return float(f"{value:.12g}")


def round_step(size: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is no more than `size`."""
    power = 10.0 ** math.floor(math.log10(size))
    return tidy(max(step for step in (power, 2 * power, 5 * power) if step <= size * (1 + 1e-9)))
