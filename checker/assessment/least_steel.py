"""The minimum steel at a place whose bars were not stated."""

from collections.abc import Mapping

from checker.assessment.facts.of_slab import main_place
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Facts
from checker.model.terms import Place


def least_steel(
    reinforced: ReinforcedSlab, place: Place, bars: Mapping[str | None, Facts], main_need: float | None = None
) -> float | None:
    """`As_min` in the slab's own steel. Main bars that are not stated either are taken to be just enough.

    `main_need` is what bending asks of those, in place of their `As_req`.
    """
    facts = bars[place]
    main = main_place(reinforced.layout)
    As_main = facts.optional("As_main")
    if As_main is None and main != place and main in bars:
        needed = main_need or bars[main].optional("As_req")
        As_main = None if needed is None else max(needed, least_steel(reinforced, main, bars) or 0.0)
    supposed = reinforced.book.facts("bars", {"grade": reinforced.slab.grade, "As_main": As_main}, facts)
    least: float | None = supposed.optional("As_min")
    return least
