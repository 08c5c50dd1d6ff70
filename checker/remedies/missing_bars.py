"""Bars that a needed check lacks, because the design does not state them."""

from collections.abc import Collection, Iterator

from checker.assessment.reinforced_slab import Spot
from checker.model.terms import as_edge
from checker.sizing.bar_groups import FACTS_OF_DETAIL
from checker.sizing.trials import Trial


def missing_bars(trial: Trial, index: int) -> list[Spot]:
    """The spots of a slab whose bars a needed check lacks."""
    reinforced = trial.reinforced(index)
    if reinforced.slab.bars == "auto" or reinforced.solved is None:
        return []
    absent = (
        spot
        for spot in _asked_for(trial, index)
        if spot not in reinforced.bars and spot not in reinforced.open
    )
    return sorted(set(absent))


def with_designed(trial: Trial, index: int, spots: Collection[Spot]) -> Trial:
    """The trial with bars designed and stated at those spots."""
    if not spots:
        return trial
    chosen = trial.edited({(index, ("bars", spot)): "auto" for spot in spots}).reinforced(index).bars
    return trial.edited({(index, ("bars", spot)): chosen.get(spot) for spot in spots})


def _asked_for(trial: Trial, index: int) -> Iterator[Spot]:
    reinforced = trial.reinforced(index)
    for fault in trial.faults(index):
        if fault.status == "unchecked":
            reads = trial.working.book.rule(fault.rule).reads
            yield from reinforced.roles
            edge = as_edge(fault.place)
            if edge and "has_top_bars" in reads:
                yield edge
            if "has_bottom_bars" in reads:
                yield reinforced.layout.main_axis
            for detail, facts in FACTS_OF_DETAIL.items():
                if reads & facts and detail != "compression":
                    yield reinforced.flange_spot if detail == "flange" else detail
