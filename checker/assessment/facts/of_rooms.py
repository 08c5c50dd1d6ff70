"""What rules know of the rooms that a balcony may serve."""

from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab


def served_room_facts(balcony: ReinforcedSlab) -> FactValues:
    """The live loads that the adjoining rooms ask of a balcony. Empty if the plan shows none."""
    rooms = [other for other in balcony.adjoining if other.slab.use not in ("balcony", "roof")]
    loads = [(live, room.slab.use) for room in rooms if (live := room.bare.optional("balcony_live"))]
    if not loads:
        return {}
    (least, _), (most, use) = min(loads), max(loads)
    return {
        "live_beside_least": least,
        "live_beside": most,
        "use_beside": use,
        "live_is_stated": balcony.slab.live is not None,
    }
