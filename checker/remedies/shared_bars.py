"""One set of bars may fail several checks, in several slabs. They are mended together where that can be."""

from collections.abc import Collection
from dataclasses import replace
from functools import cache

from checker.assessment.reinforced_slab import Spot
from checker.model.terms import BAR_AXIS, PLACES
from checker.remedies.rebarring import rebarred
from checker.remedies.stated_bars import callout_at
from checker.sizing.edits import CENTIMETRE, H, SlabEdits
from checker.sizing.failures import Fault
from checker.sizing.parameters import first_that, parameters_of
from checker.sizing.relevance import OPINIONS
from checker.sizing.trials import Trial

Spots = tuple[tuple[int, Spot], ...]

# Where no depth is enough, the search is made again with concrete so many classes stronger.
_CLASSES_UP = (0, 2, 6)


def spots_of(trial: Trial, fault: Fault) -> Spots:
    """Everywhere that the bars at fault lie. Nowhere if the fault is not one of bars."""
    rule = trial.working.book.rule(fault.rule)
    spot = next((spot for spot in trial.reinforced(fault.slab).bars if spot == fault.place), None)
    if spot is None or rule.scope != "bars" or rule.reads & OPINIONS:
        return ()
    return callout_at(trial, fault.slab, spot).spots


def failures_at(trial: Trial, spots: Spots) -> set[Fault]:
    return {
        fault
        for index, spot in spots
        for fault in trial.faults(index)
        if (fault.place, fault.status) == (spot, "fail")
        and (rule := trial.working.book.rule(fault.rule)).scope == "bars"
        and not rule.reads & OPINIONS
    }


def mended_together(before: Trial, spots: Spots, may_grow: Collection[int]) -> Trial | None:
    """Other bars; or else thicker slabs, since bars strong enough for one may be too heavy for the next."""
    growing = {index: spot for index, spot in spots if index in may_grow}
    tried = None
    for classes in _CLASSES_UP:
        ladders = {index: _ladder(before, index, spot, classes) for index, spot in growing.items()}
        if ladders != tried and (trial := _least_grown(before, spots, ladders)):
            return trial
        tried = ladders
    return None


def _least_grown(before: Trial, spots: Spots, ladders: dict[int, list[SlabEdits]]) -> Trial | None:
    wanted = failures_at(before, spots)
    has_open_bars = any(before.reinforced(index).open for index in before.working.around(ladders))
    sketch = replace(before, is_sketch=True) if has_open_bars else before

    @cache
    def grown(start: Trial, counts: tuple[int, ...]) -> Trial | None:
        edits = {
            (index, key): value
            for (index, ladder), count in zip(ladders.items(), counts, strict=True)
            for key, value in ladder[min(count, len(ladder) - 1)].items()
        }
        trial = rebarred(start.edited(edits) if edits else start, before, wanted, for_stiffness=False)
        return None if failures_at(trial, spots) or not all(map(trial.is_rid_of, wanted)) else trial

    if trial := grown(before, (0,) * len(ladders)):
        return trial
    longest = max(map(len, ladders.values()), default=0)
    first = first_that(lambda count: bool(grown(sketch, (count,) * len(ladders))), range(1, longest))
    if first is None:
        return None
    counts = (first + 1,) * len(ladders)
    # All grew alike. Each now gives back what it can, the largest first.
    sizes = [width * depth for width, depth in (before.reinforced(index).layout.size for index in ladders)]
    for at in sorted(range(len(sizes)), key=lambda at: -sizes[at]) if len(sizes) > 1 else ():
        fewer = [(*counts[:at], count, *counts[at + 1 :]) for count in range(counts[at] + 1)]
        counts = fewer[first_that(lambda each: bool(grown(sketch, each)), fewer) or 0]
    return grown(before, counts)


def _ladder(trial: Trial, index: int, spot: Spot, classes_up: int) -> list[SlabEdits]:
    """Ever deeper sections, from the one that it has. Across ribs that run one way, that is the flange."""
    slab = trial.reinforced(index).slab
    across = slab.ribs and any(not slab.ribs.run_along(BAR_AXIS[place]) for place in PLACES if place == spot)
    key = ("ribs", "flange") if across else H
    parameters = {parameter.keys[0]: parameter for parameter in parameters_of(slab)}
    concrete = [{}, *parameters["fck",].settings(slab)][: classes_up + 1][-1]
    return [
        {**concrete, **setting} for setting in ({}, *parameters[key]._replace(step=CENTIMETRE).settings(slab))
    ]
