"""The questions of an exercise, and the marking of what a student types."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from checker.model.units import typeset_unit, unit

Mark = Literal["right", "near", "unit", "wrong", "blank", "unreadable"]

_ANSWER = re.compile(r"[-−+]?\s*(?P<digits>\d[\d.,]*|[.,]\d+)\s*(?P<unit>[^\d.,].*)?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?")
_AS_TYPED = str.maketrans("²³⁴·*", "234..", " ^")
# An answer within so many tolerances was probably rounded too early.
_NEAR = 2


@dataclass(frozen=True, slots=True)
class Question:
    """A value that the student is to find."""

    name: str
    # In the exercise's notation; empty where `meaning` says it all.
    symbol: str
    meaning: str
    # As the rule language spells it, such as cm2/m. The answer is in this unit.
    unit: str
    answer: float
    # As a share of the answer.
    tolerance: float

    @property
    def unit_label(self) -> str:
        return typeset_unit(self.unit)

    def mark(self, typed: str) -> Mark:
        """How a typed answer fares. Its sign does not count, since books differ on that of hogging."""
        if not typed.strip():
            return "blank"
        values = self._readings(typed.strip())
        if not values:
            return "unreadable"
        if any(self._is_within(value, 1) for value in values):
            return "right"
        if any(self._is_within(value, _NEAR) for value in values):
            return "near"
        powers = [10.0**power for power in range(-6, 7)]
        return "unit" if any(self._is_within(values[0] * power, 1) for power in powers) else "wrong"

    def _is_within(self, value: float, tolerances: float) -> bool:
        return abs(value - abs(self.answer)) <= tolerances * self.tolerance * abs(self.answer) + 1e-9

    def _readings(self, typed: str) -> list[float]:
        """The values that the text may mean, in the question's unit: 14.400 may have a thousands mark."""
        found = _ANSWER.fullmatch(typed)
        size = found and self._size_of(found["unit"] or "")
        if not found or not size:
            return []
        digits = found["digits"]
        values = []
        if len(re.findall("[.,]", digits)) <= 1:
            values.append(float(digits.replace(",", ".")))
        if grouped := _THOUSANDS.fullmatch(digits):
            values.append(float(digits.replace(grouped[1], "").replace(",", ".")))
        return [value * size for value in values if math.isfinite(value)]

    def _size_of(self, written: str) -> float | None:
        """A typed unit in the question's own; None if it measures something else. `/m` may be left out."""
        name = re.sub(r"(?<=[Nf])(?=c?m)", ".", written.translate(_AS_TYPED))
        if not name or name.lower() == self.unit.lower():
            return 1.0
        asked = unit(self.unit)
        for spelt in (name, f"{name}/m"):
            try:
                if unit(spelt).dimension == asked.dimension:
                    return unit(spelt).factor / asked.factor
            except KeyError:
                return None
        return None
