"""The reasons that facts about bars are absent."""

from functools import cache

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strength import depth_at, materials_of
from checker.assessment.strip_bars import crossing_place
from checker.model.errors import Missing
from checker.model.key_names import bars_key_name
from checker.model.terms import Place, as_column_place, strip_axis
from checker.model.words import Message, Words
from checker.solver.forces import Refused

# Why each of some facts has no value.
Reasons = dict[str, Words]
# Held among the facts of a subject that is only supposed: the message for a failure, which is then no proof.
DOUBT = "in doubt"


@cache
def not_stated(spot: str) -> Message:
    if column := as_column_place(spot):
        return Message("punching.no_top_bars", column=column[0], axis=column[1])
    return Message("assessment.bars_not_stated", key=bars_key_name(spot))


@cache
def only_an_area(spot: str) -> Message:
    if column := as_column_place(spot):
        return Message("flat.bars_as_area", column=column[0], axis=column[1])
    return Message("assessment.bars_as_area", key=bars_key_name(spot))


def why_no_bars(reinforced: ReinforcedSlab, place: Place) -> Words:
    """Why a place has no bars. Those that are ours to design lack only what is out of scope."""
    if isinstance(reinforced.analysis, Refused):
        return reinforced.analysis.reason
    try:
        if place in reinforced.open:
            materials_of(reinforced, reinforced.slab.grade)
    except Missing as missing:
        return missing.reason
    return not_stated(place)


def outer_layer(reinforced: ReinforcedSlab, place: Place) -> Place:
    """The place whose bars those of an inner layer lie against."""
    return crossing_place(reinforced, place) if strip_axis(place) else reinforced.layout.main_axis


def tension_steel(reinforced: ReinforcedSlab, place: Place) -> tuple[float, float]:
    """The area and the depth of the bars at a place. Raises Missing if either is unknown."""
    area, depth = reinforced.area(place), depth_at(reinforced, place)
    if area is None:
        raise Missing(why_no_bars(reinforced, place))
    if not depth.known and place not in reinforced.slab.d:
        raise Missing(why_no_bars(reinforced, outer_layer(reinforced, place)))
    return area, depth.used
