"""Finding room for labels on a crowded plan."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from checker.model.geometry import Rect

T = TypeVar("T")


class Ink(NamedTuple):
    """Part of the plan that is drawn on, and how much it matters if something else is drawn there too."""

    box: Rect
    weight: float


class Option(NamedTuple, Generic[T]):
    inks: Sequence[Ink]
    # What it costs even on an empty plan.
    cost: float
    value: T


class Wish(NamedTuple, Generic[T]):
    """Something to draw. Its options come cheapest first, and lie within the box."""

    options: Callable[[], Iterable[Option[T]]]
    within: Rect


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
        for own, weight in option.inks:
            west, east, south, north = own
            for box, theirs in near:
                if box.x0 < east and west < box.x1 and box.y0 < north and south < box.y1:
                    cost += weight * theirs * shared_area(box, own)
        if cost < least:
            best, least = option, cost
    assert best is not None
    return best


def shared_area(a: Rect, b: Rect) -> float:
    if a.x0 >= b.x1 or b.x0 >= a.x1 or a.y0 >= b.y1 or b.y0 >= a.y1:
        return 0.0
    return (min(a.x1, b.x1) - max(a.x0, b.x0)) * (min(a.y1, b.y1) - max(a.y0, b.y0))
