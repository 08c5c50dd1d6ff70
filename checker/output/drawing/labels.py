"""Finding room for labels on a crowded plan."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from checker.model.geometry import Rect

T = TypeVar("T")


class InkedArea(NamedTuple):
    """Part of the plan that is drawn on, and how much it matters if something else is drawn there too."""

    box: Rect
    weight: float


class LabelOption(NamedTuple, Generic[T]):
    """One way to draw a label: what it covers, and the value that stands for it."""

    inks: Sequence[InkedArea]
    # What it costs even on an empty plan.
    cost: float
    value: T


class LabelRequest(NamedTuple, Generic[T]):
    """Something to draw. Its options come cheapest first, and lie within the box."""

    options: Callable[[], Iterable[LabelOption[T]]]
    within: Rect


def arrange(requests: Sequence[LabelRequest[T]], fixed: Sequence[InkedArea]) -> list[T]:
    """The value of the option chosen for each request.

    Each in turn takes the option that covers least; then each chooses again, knowing all the others.
    """
    chosen: dict[int, LabelOption[T]] = {}
    for _ in range(2):
        for number, request in enumerate(requests):
            chosen.pop(number, None)
            inks = list(fixed)
            for option in chosen.values():
                inks += option.inks
            near = [ink for ink in inks if shared_area(ink.box, request.within)]
            chosen[number] = _best(request.options(), near)
    return [chosen[number].value for number in range(len(requests))]


def _best(options: Iterable[LabelOption[T]], near: Sequence[InkedArea]) -> LabelOption[T]:
    best = None
    least = float("inf")
    for option in options:
        if least <= option.cost:
            break
        cost = option.cost
        for own, own_weight in option.inks:
            west, east, south, north = own
            for other, other_weight in near:
                # Most pairs lie apart, and this test costs less than a call.
                if other.x0 < east and west < other.x1 and other.y0 < north and south < other.y1:
                    cost += own_weight * other_weight * shared_area(other, own)
        if cost < least:
            best = option
            least = cost
    assert best is not None
    return best


def shared_area(a: Rect, b: Rect) -> float:
    """The area in which two rectangles overlap."""
    if a.x0 >= b.x1 or b.x0 >= a.x1 or a.y0 >= b.y1 or b.y0 >= a.y1:
        return 0.0
    return (min(a.x1, b.x1) - max(a.x0, b.x0)) * (min(a.y1, b.y1) - max(a.y0, b.y0))
