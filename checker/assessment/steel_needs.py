"""The steel that each place needs if its bars are to pass bending in every case that they are judged in."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from math import ceil, inf

from checker.assessment.facts.of_slab import main_place
from checker.assessment.facts.subjects import subjects_of
from checker.assessment.least_steel import least_steel
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.stated_names import worded
from checker.assessment.strength import depth_at, grade_of, required_steel, sizing_depth
from checker.model.bars import Bars, BarSet
from checker.model.catalogue import stand_in
from checker.model.errors import Missing
from checker.model.result import SteelNeed
from checker.model.terms import Place
from checker.model.units import in_unit
from checker.model.words import Words

# Bars that were not stated are taken as the thickest of these that could be just enough when widely
# spaced, or one to a rib. Thicker ones have more area to spare than they lose in depth.
_DIAMETERS = (0.010, 0.0125, 0.016, 0.020, 0.025)
_WIDE_SPACING = 0.20
_TO_SPARE = 1.1
# A hundredth of a cm².
_PRINTED_STEP = 1e-6


class SteelNeeds:
    """The needs of a solved slab's places, worked out when one is first asked for."""

    def __init__(self, reinforced: ReinforcedSlab) -> None:
        self._slab = reinforced

    def at(self, place: Place) -> Sequence[SteelNeed]:
        """That of the worst case, and then those of the joists under walls. Empty if it cannot be found."""
        return self._needs.get(place, ())

    @cached_property
    def _needs(self) -> dict[Place, list[SteelNeed]]:
        slab = self._slab
        places = [place for place, role in slab.roles.items() if role in ("main", "distribution")]
        # The thicker bars lie less deep, and so may ask for thicker ones still.
        trial, needs = slab, dict[Place, list[SteelNeed]]()
        for _ in _DIAMETERS:
            needs = {place: _needs_at(slab, trial, place) for place in places}
            bars = {
                place: _trial_bars(slab, place, max(need.area for need in own))
                for place, own in needs.items()
                if own and place not in slab.bars and not slab.with_truss(place, Bars()).sets
            }
            if trial.bars == slab.bars | bars:
                break
            trial = replace(slab, bars=slab.bars | bars)
        return {place: [self._in_units(place, need, needs) for need in own] for place, own in needs.items()}

    def _in_units(self, place: Place, need: SteelNeed, needs: dict[Place, list[SteelNeed]]) -> SteelNeed:
        slab, main, least = self._slab, main_place(self._slab.layout), None
        if place != main and place not in slab.bars and main not in slab.bars and needs.get(main):
            As_main = needs[main][0].area / _width(slab, main)
            bars = dict(subjects_of(slab, frozenset(("bars",)))["bars"])
            least = least_steel(slab, place, bars, As_main) if As_main < inf else None
        return need._replace(
            Md=in_unit(need.Md, "kN.m/m"),
            area=in_unit(need.area, "cm2"),
            least=least and in_unit(least * _width(slab, place), "cm2"),
            supposed=worded(need.supposed, slab.side_names or {}),
        )


def _needs_at(slab: ReinforcedSlab, trial: ReinforcedSlab, place: Place) -> list[SteelNeed]:
    own = _need(trial, place, (), 0, place in slab.bars)
    if own is None:
        return []
    worst = {0: own}
    for other, supposition in slab.supposed:
        joists = supposition.joists
        need = _need(trial.lending_bars_to(other), place, supposition.supposed, joists, place in slab.bars)
        if need and need.area > worst.get(joists, own).area * (1 + 1e-6):
            worst[joists] = need
    return list(worst.values())


def _need(
    case: ReinforcedSlab, place: Place, supposed: Sequence[Words], joists: int, is_stated: bool
) -> SteelNeed | None:
    solved = case.solved
    if solved is None or place not in solved.moments.design or place in solved.moments.unknown:
        return None
    Mk, Md = solved.moments.characteristic["full"][place], solved.moments.design[place]
    d = sizing_depth(case, place) if is_stated else depth_at(case, place).used
    try:
        area = required_steel(case, place, Mk, Md, d, grade_of(case, case.bars.get(place)))
    except Missing:
        return None
    return SteelNeed(Md, inf if area is None else area * _width(case, place), None, supposed, joists)


def _width(slab: ReinforcedSlab, place: Place) -> float:
    """The width that an area is given for: a metre, a rib's, or the share of one joist in it."""
    ribs, axis = slab.slab.ribs, slab.layout.axis_of(place)
    if ribs is None or not ribs.run_along(axis):
        return 1.0
    return ribs.spacing_along(axis) / (ribs.joists if slab.in_rib(place) else 1)


def _trial_bars(slab: ReinforcedSlab, place: Place, area: float) -> Bars:
    ribs = slab.slab.ribs
    by_rib = ribs is not None and ribs.run_along(slab.layout.axis_of(place))
    sets = [BarSet(each, count=1) if by_rib else BarSet(each, _WIDE_SPACING) for each in _DIAMETERS]
    tight = [each for each in sets if each.bar_area / (each.spacing or 1) < _TO_SPARE * area < inf]
    trial = tight[-1] if tight else sets[0]
    if area < inf:
        # The figure must also pass when it is stated as an area, rounded up as it is printed.
        printed = ceil(round(area / _PRINTED_STEP, 6)) * _PRINTED_STEP
        trial = replace(trial, diameter=max(trial.diameter, stand_in(printed, per_rib=by_rib).diameter))
    return Bars((trial,))
