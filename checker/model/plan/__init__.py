"""The floor plan: where each slab lies, whom it adjoins and what it stands on."""

from checker.model.plan.floor_plan import Floor, FloorPlan, floor_plan_of
from checker.model.plan.joints import EdgePart, Joint
from checker.model.plan.outline import Outline, Side

__all__ = ["EdgePart", "Floor", "FloorPlan", "Joint", "Outline", "Side", "floor_plan_of"]
