"""The commercial bars that a designer chooses among, lightest first."""

from functools import cache

from checker.model.bars import Bars, BarSet
from checker.model.catalogue import diameters, meshes
from checker.model.terms import Steel

# The search runs between what a site can place and wider than any norm allows; the rules do the judging.
_CLOSEST, _WIDEST = 0.05, 0.35
_MOST_IN_A_RIB = 4
# Bars closer than this are slow to tie and hard to cast, so they must save a third of the steel.
_HANDY, _TOO_CLOSE = 0.075, 1.5


def _lightest_first(options: list[Bars]) -> tuple[Bars, ...]:
    def weight(bars: Bars) -> float:
        return round(bars.area(1.0) * (_TOO_CLOSE if (bars.spacing or _HANDY) < _HANDY else 1), 12)

    # Of equal areas, the thinner bars crack the concrete less.
    return tuple(sorted(options, key=lambda bars: (weight(bars), bars.diameter)))


@cache
def spaced_bars(steel: Steel, step: float) -> tuple[Bars, ...]:
    multiples = (round(count * step, 6) for count in range(1, int(_WIDEST / step + 1e-9) + 1))
    spacings = [spacing for spacing in multiples if spacing >= _CLOSEST]
    return _lightest_first([Bars((BarSet(d, spacing),)) for d in diameters(steel) for spacing in spacings])


@cache
def rib_bars(steel: Steel) -> tuple[Bars, ...]:
    counts = range(1, _MOST_IN_A_RIB + 1)
    return _lightest_first([Bars((BarSet(d, count=count),)) for d in diameters(steel) for count in counts])


@cache
def welded_meshes() -> tuple[Bars, ...]:
    return tuple(Bars((mesh,)) for mesh in meshes())
