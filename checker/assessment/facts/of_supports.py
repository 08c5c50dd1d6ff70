"""What rules know of whatever holds a slab up."""

from checker.assessment.reinforced_slab import FactValues
from checker.model.geometry import TOLERANCE
from checker.model.terms import EDGES
from checker.solver.layout import Layout


def free_edge_facts(layout: Layout) -> FactValues:
    """Whether a supported edge lies against a free one, with no stated beam there to carry it.

    The plan then shows a load on the free edge that no method puts there. Both slabs have the fact.
    """
    plan, floor = layout.plan, layout.plan.floors[layout.slab.floor]
    hangs = rests = False
    for edge in EDGES:
        for joint in plan.joints_at(layout.index, edge):
            if joint.kind != "open" or joint.length <= TOLERANCE or floor.beam_under(joint):
                continue
            hangs = hangs or joint.has_root is True
            rests = rests or joint.has_root is False
    return {"hangs_from_free_edge": hangs, "rests_on_free_edge": rests}
