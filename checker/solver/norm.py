"""What the solver asks of a rule pack. Any answer may raise Missing."""

from collections.abc import Callable
from typing import Protocol

from checker.model.design import Slab


class Provisions(Protocol):
    """The pack's named values, as they stand for one slab."""

    # The names of the values that have been asked for.
    asked: set[str]

    @property
    def basis(self) -> object:
        """What its answers rest on. Provisions with an equal basis answer alike."""

    def value(self, name: str, *arguments: float | bool) -> float:
        """The number that the pack gives this name, for these arguments."""

    def holds(self, name: str) -> bool:
        """Whether the pack's condition of this name is true."""

    def depends_on(self, name: str, fact: str) -> bool:
        """Whether a named value reads a fact, itself or through others."""

    def knowing(self, **facts: float | str | bool | None) -> "Provisions":
        """The same, once more is known of the slab."""

    def of_wall(self, **facts: float | str | bool) -> "Provisions":
        """The same provisions, for one wall on the slab."""

    def of_opening(self, **facts: float | None) -> "Provisions":
        """The same provisions, for one opening in the slab."""


Norm = Callable[[Slab], Provisions]
