"""Finding room for labels on a crowded plan."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from checker.output.drawing.placement import Box

T = TypeVar("T")


class Ink(NamedTuple):
    """Part of the plan that is drawn on, and how much it matters if something else is drawn there too."""

    box: Box
    weight: float


class Option(NamedTuple, Generic[T]):
    inks: Sequence[Ink]
    # What it costs even on an empty plan.
    cost: float
    value: T


class Wish(NamedTuple, Generic[T]):
    """Something to draw. Its options come cheapest first, and lie within the box."""

    options: Callable[[], Iterable[Option[T]]]
    within: Box


def arrange(wishes: Sequence[Wish[T]], fixed: Sequence[Ink]) -> list[T]:
    """Each in turn takes the option that covers least; then each chooses again, knowing all the others."""
    chosen: dict[int, Option[T]] = {}
    for _ in range(2):
        for number, wish in enumerate(wishes):
            chosen.pop(number, None)
            inks = [*fixed, *(ink for option in chosen.values() for ink in option.inks)]
            chosen[number] = _best(wish.options(), [ink for ink in inks if shared_area(ink.box, wish.within)])
    return [chosen[number].value for number in range(len(wishes))]


def _best(options: Iterable[Option[T]], near: Sequence[Ink]) -> Option[T]:
    best, least = None, float("inf")
    for option in options:
        if least <= option.cost:
            break
        cost = option.cost
        for (west, south, east, north), weight in option.inks:
            for box, theirs in near:
                if box[0] < east and west < box[2] and box[1] < north and south < box[3]:
                    cost += weight * theirs * shared_area(box, (west, south, east, north))
        if cost < least:
            best, least = option, cost
    assert best is not None
    return best


def shared_area(a: Box, b: Box) -> float:
    if a[0] >= b[2] or b[0] >= a[2] or a[1] >= b[3] or b[1] >= a[3]:
        return 0.0
    return (min(a[2], b[2]) - max(a[0], b[0])) * (min(a[3], b[3]) - max(a[1], b[1]))
