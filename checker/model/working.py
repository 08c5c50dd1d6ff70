"""How a finding was worked out. Nothing is printed until it is asked for."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, Protocol

from checker.model.terms import Edge, Lang, Place

if TYPE_CHECKING:
    from checker.model.figures import Coverage, StressBlock

# "mathml" is the escaped content of a <math> element, and "typst" the content of $...$.
Notation = Literal["text", "mathml", "typst"]


@dataclass(frozen=True, slots=True)
class Step:
    """Where one number came from: a fact has a meaning, and a named value a formula and a clause."""

    name: str
    symbol: str
    value: str
    meaning: str = ""
    formula: str = ""
    substituted: str = ""
    clause: str = ""
    unconfirmed: bool = False


class Working(Protocol):
    def formula(self, notation: Notation, lang: Lang) -> str:
        """The governing condition in symbols."""

    def substituted(self, notation: Notation, lang: Lang) -> str:
        """The same with its numbers, and with enough digits to show why a failure fails."""

    def steps(self, notation: Notation, lang: Lang) -> Sequence[Step]:
        """Every value used, each once and after those that it rests on."""


class SlabWorking(Protocol):
    """The calculation of one slab, apart from any rule.

    Each list is compact: it has what was worked out, and neither the data nor the steps of `loads`.
    With `whole`, it has every value that it rests on. It is empty where there is nothing to work out.
    """

    def loads(self, notation: Notation, lang: Lang) -> Sequence[Step]:
        """Each load, and then g, q and their sum."""

    def moment(self, place: Place, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        """From the panel's moment and its coefficient, through reconciling, to Md."""

    def resistance(self, place: Place, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        """From d and the materials to x, z, MRd and the steel needed."""

    def bending(self, place: Place, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        """`moment`, and then `resistance`."""

    def shear(self, edge: Edge, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        """From an edge's reaction to VSd."""

    def stress_block(self, place: Place) -> "StressBlock | None":
        """The section at a place, to be drawn. None unless it has bars that resist."""

    def coverage(self, place: Place) -> "Coverage | None":
        """The envelope that a place's bars lie under, to be drawn. A rectangle has one for each direction."""
