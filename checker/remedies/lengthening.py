"""The least lengths at which the rules accept some bars."""

from collections.abc import Callable

from checker.model.bars import Bars
from checker.remedies.stated_bars import lengthened
from checker.sizing.parameters import first_that
from checker.sizing.rounding import rounded_down, tidy

# A bar that is too short grows in steps of this.
LENGTH_STEP = 0.05


def least_lengths(bars: Bars, longest: float, objections: Callable[[Bars], tuple[int, int]]) -> Bars:
    """The bars lengthened until they have no more failures and warnings than the longest would.

    Sets that are long enough as they are keep their length.
    """
    fewest = objections(lengthened(bars, longest))
    steps = round(rounded_down(longest, LENGTH_STEP) / LENGTH_STEP)
    lengths = [tidy(LENGTH_STEP * count) for count in range(1, steps + 1)]

    def least(start: Bars, only: int | None) -> Bars:
        options = list(dict.fromkeys((start, *(lengthened(start, length, only) for length in lengths))))
        found = first_that(lambda option: objections(option) <= fewest, options)
        return options[-1 if found is None else found]

    long = least(bars, None)
    if len(bars.sets) > 1:
        # The shortest set is the likeliest to have been cut short on purpose, so it gives back first.
        for number, stated in sorted(enumerate(bars.sets), key=lambda each: each[1].length or 0.0):
            long = least(Bars((*long.sets[:number], stated, *long.sets[number + 1 :])), number)
    return long
