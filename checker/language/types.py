"""The types of values: quantities with a dimension, flags, and choices among members."""

from functools import cache, lru_cache
from typing import Literal, NamedTuple

from checker.language.syntax import say
from checker.language.vocabulary import Fact
from checker.model.units import Dimension, typeset_unit, unit
from checker.model.words import Message

PURE = Dimension()
_USUAL_UNITS = {
    unit(name).dimension: name
    for name in ("", "cm", "cm2", "cm3", "cm4", "kN", "kN/m", "MPa", "kN/m3", "kN.m", "kN.m2", "s", "Hz")
}
_NAMED_DIMENSIONS = {
    unit(name).dimension: key
    for name, key in {"m": "length", "m2": "area", "kN": "force", "MPa": "stress", "s": "time"}.items()
}


class Type(NamedTuple):
    """The type of a value.

    `zero` is the literal 0, which fits any dimension; `any` is `unknown`, or a fault already reported.
    """

    kind: Literal["quantity", "zero", "flag", "choice", "any"]
    dimension: Dimension = PURE
    # The display unit, where something suggests one.
    unit: str | None = None
    # The fact whose members a choice has.
    fact: Fact | None = None

    @property
    def members(self) -> tuple[str, ...]:
        """The values that a choice or a flag can take."""
        if self.fact:
            return self.fact.members
        return ("true", "false") if self.kind == "flag" else ()

    @property
    def shown_in(self) -> str | None:
        """The unit to show it in. None for a dimension with no usual unit, which is shown in kN, m and s."""
        return self.unit if self.unit is not None else _USUAL_UNITS.get(self.dimension)

    @property
    def unit_label(self) -> str:
        """The unit that it is shown in, typeset."""
        if (name := self.shown_in) is not None:
            return typeset_unit(name)
        powers = zip(("kN", "m", "s"), self.dimension, strict=True)
        return "·".join(base if power == 1 else f"{base}^{power:.3g}" for base, power in powers if power)

    def accepts(self, other: "Type") -> bool:
        """Whether a value of the other type may stand where this one is wanted."""
        if self.kind == other.kind:
            has_its_members = self.fact is other.fact or set(other.members) <= set(self.members)
            return self.dimension == other.dimension and has_its_members
        kinds = (self.kind, other.kind)
        return "any" in kinds or ("zero" in kinds and "quantity" in kinds)

    def described(self) -> Message:
        """The type in words, for an error."""
        if self.kind == "choice":
            return say("a_choice", members=self.members)
        if self.kind == "flag":
            return say("a_flag")
        if self.dimension == PURE:
            return say("a_number")
        # cm2/m has the dimension of a length, but nobody would call it one.
        named = None if "/m" in (self.unit or "") else _NAMED_DIMENSIONS.get(self.dimension)
        return say(f"a_{named or 'quantity'}", unit=self.unit_label)


FLAG = Type("flag")
ZERO = Type("zero")
ANY = Type("any")
NUMBER = Type("quantity")


@cache
def quantity_in(name: str) -> Type:
    """The type of a quantity in this unit."""
    return Type("quantity", unit(name).dimension, name)


def type_of_unit(name: str | None) -> Type:
    """The type of a quantity in this unit, or of a flag for None."""
    return FLAG if name is None else quantity_in(name)


def type_of_fact(fact: Fact) -> Type:
    """The type of a fact's values."""
    return Type("choice", fact=fact) if fact.members else type_of_unit(fact.unit)


@lru_cache(maxsize=256)
def combined_dimension(base: Dimension, other: Dimension, power: float) -> Dimension:
    """The dimension of base × other^power."""
    return Dimension(*(_rounded(a + power * b) for a, b in zip(base, other, strict=True)))


def _rounded(exponent: float) -> float:
    """Rounding lets a cube root, cubed, be whole again."""
    whole = round(exponent, 0)
    return whole if abs(exponent - whole) < 1e-6 else round(exponent, 9)
