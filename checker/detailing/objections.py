"""What the rules on length say of bars that the schedule might cut."""

from collections.abc import Callable
from dataclasses import replace

from checker.assessment.facts.of_bars import bar_facts
from checker.assessment.facts.of_lengths import LENGTH_FACTS
from checker.assessment.judging import Trouble
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.detailing.cuts import steps_in
from checker.model.bars import Bars
from checker.model.terms import Place
from checker.sizing.parameters import first_that
from checker.sizing.rounding import CENTIMETRE


def with_cut_length(bars: Bars, length: float) -> Bars:
    """The bars with this length for each set that states none."""
    return Bars(
        tuple(each if each.mesh else replace(each, length=each.length or length) for each in bars.sets)
    )


def envelope_objections(reinforced: ReinforcedSlab, place: Place, bars: Bars) -> set[Trouble]:
    """The failures and warnings, in any case, for where these bars would end against the moments."""
    rules = [rule for rule in reinforced.book.rules if not rule.reads.isdisjoint(LENGTH_FACTS)]
    found = set()
    for case in replace(reinforced, bars={**reinforced.bars, place: bars}).in_every_case():
        facts = bar_facts(case, place, case.bare)
        for rule in rules:
            status = rule.status(facts)
            if status == "fail" or status == "warn":
                found.add(Trouble(rule.id, place, status))
    return found


def least_length(shortest: float, longest: float, objections: Callable[[float], set[Trouble]]) -> float:
    """The least length, by centimetres, with no objection but those that even the longest has."""
    if not objections(shortest):
        return shortest
    incurable = objections(longest)
    counts = range(steps_in(longest - shortest, CENTIMETRE))
    count = first_that(lambda count: objections(shortest + count * CENTIMETRE) <= incurable, counts)
    return longest if count is None else shortest + count * CENTIMETRE
