"""What rules know of one opening."""

from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.language import Facts
from checker.solver.methods.openings import opening_geometry


def opening_facts(reinforced: ReinforcedSlab, number: int, parent: Facts) -> Facts:
    """The facts of the scope `opening`, under the slab's."""
    values: FactValues = {**opening_geometry(reinforced.layout, number)}
    hogging = reinforced.solved.solution.opening_hogging if reinforced.solved else ()
    values["M_opening"] = hogging[number] if hogging else None
    return reinforced.book.facts("opening", values, parent)
