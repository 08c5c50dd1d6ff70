"""The commercial bars that a designer chooses among, lightest first."""

from collections.abc import Iterable
from functools import cache

from checker.model.bars import Bars, BarSet
from checker.model.catalogue import diameters, meshes
from checker.model.joist_catalogue import thickest_added
from checker.model.terms import Steel

# The search runs between what a site can place and wider than any norm allows; the rules do the judging.
_CLOSEST = 0.05
_WIDEST = 0.35
# A site marks out half centimetres only where bars lie close.
_USUAL_SPACINGS = (0.05, 0.075, 0.1, 0.125, 0.15, 0.175, 0.2, 0.25, 0.3)
_MOST_IN_A_RIB = 4
# Bars closer than this are slow to tie and hard to cast, so they must save a third of the steel.
_HANDY_SPACING = 0.075
_CLOSE_BARS_PENALTY = 1.5


def closeness_penalty(bars: Bars, accepted_spacing: float | None = None) -> float:
    """The factor on the area of bars that lie too close, unless no closer than a spacing already accepted."""
    limit = min(_HANDY_SPACING, accepted_spacing or _HANDY_SPACING)
    if bars.spacing and bars.spacing < limit:
        return _CLOSE_BARS_PENALTY
    return 1.0


def _lightest_first(options: list[Bars]) -> tuple[Bars, ...]:
    def weight(bars: Bars) -> float:
        return round(bars.area(1.0) * closeness_penalty(bars), 12)

    # Of equal areas, the thinner bars crack the concrete less.
    return tuple(sorted(options, key=lambda bars: (weight(bars), bars.diameter)))


@cache
def spaced_bars(steel: Steel, step: float | None) -> tuple[Bars, ...]:
    """Every diameter of a steel at every multiple of the spacing step, or with none at the usual spacings."""
    spacings = list(_USUAL_SPACINGS)
    if step is not None:
        multiples = (round(count * step, 6) for count in range(1, int(_WIDEST / step + 1e-9) + 1))
        spacings = [spacing for spacing in multiples if spacing >= _CLOSEST]
    return _lightest_first([Bars((BarSet(d, spacing),)) for d in diameters(steel) for spacing in spacings])


@cache
def rib_bars(steel: Steel) -> tuple[Bars, ...]:
    """Every diameter of a steel in every number that a rib may hold."""
    counts = range(1, _MOST_IN_A_RIB + 1)
    return _lightest_first([Bars((BarSet(d, count=count),)) for d in diameters(steel) for count in counts])


def fitting_a_joist(options: Iterable[Bars]) -> tuple[Bars, ...]:
    """The options that are thin enough for a joist's precast base."""
    return tuple(bars for bars in options if bars.diameter <= thickest_added())


@cache
def welded_meshes() -> tuple[Bars, ...]:
    """The meshes of the catalogue."""
    return tuple(Bars((mesh,)) for mesh in meshes())
