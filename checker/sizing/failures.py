"""What stands between a design and a pass."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.model.terms import Status


class Fault(NamedTuple):
    """A check that fails and is not waived, or a needed one that cannot be made."""

    slab: int
    rule: str
    place: str | None
    status: Status = "fail"


def in_order(faults: Iterable[Fault]) -> list[Fault]:
    """The faults by slab, rule and place."""
    return sorted(faults, key=lambda fault: (fault.slab, fault.rule, fault.place or ""))
