"""All that solving one slab can read of the plan. Where it is equal in two plans, so is the solution."""

from checker.model.design import Slab
from checker.model.memory import by_identity, recalled
from checker.model.plan.floor_plan import FloorPlan


def surroundings_of(plan: FloorPlan, index: int, slab: Slab) -> object:
    """The slab's outline and joints. With beams, columns or a model of several slabs, its whole floor."""
    floor, outline = plan.floors[slab.floor], plan.outlines[index]
    is_modelled = slab.method_needed == "floor" or floor.needs_mesh(index, slab, outline)
    if is_modelled or floor.beams or floor.columns or floor.stray or not outline.is_upright:
        return _whole_floor(plan, slab.floor)
    joints = []
    for edge in outline.edges:
        for joint in plan.joints_at(index, edge):
            other = joint.part_facing(index).slab
            theirs = plan.outlines[other]
            # A plain rectangle shows no more of itself than the joint.
            shape = None if theirs.is_upright and not theirs.openings else theirs
            joints.append((joint, plan.ids[other], plan.uses[other], other in plan.cantilevers, shape))
    return outline, joints, index in plan.cantilevers, floor.methods


@by_identity
def _whole_floor(plan: FloorPlan, name: str) -> object:
    """An object that stays the same for as long as the floor's plan does."""

    def contents() -> object:
        floor = plan.floors[name]
        slabs = [
            (plan.ids[index], plan.uses[index], plan.outlines[index], index in plan.cantilevers)
            for index in floor.slabs
        ]
        # Columns' bars have marks, which equality leaves out.
        return floor, repr(floor.columns), slabs, plan.bare_edges, plan.seams, plan.free_edges

    return recalled(("floor", name), contents, object)
