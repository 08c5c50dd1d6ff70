"""Precast joists side by side, with filler between them and a topping cast over both."""

from dataclasses import dataclass

from checker.model import joist_catalogue
from checker.model.design import Ribs
from checker.model.terms import Edge
from checker.solver.layout import Layout
from checker.solver.norm import Provisions
from checker.solver.systems.ribbed import Ribbed


@dataclass(frozen=True, slots=True)
class Joists(Ribbed):
    """Once the topping has hardened they are ribs one way. A solid zone lies only where they end."""

    def has_strip(self, layout: Layout, edge: Edge) -> bool:
        return layout.support(edge) != "free" and self.ribs.run_along(layout.shear_axis(edge))

    def void_depth(self, layout: Layout) -> float:
        between_webs = (1 - self.ribs.width / self.ribs.spacing) * (layout.h - self.ribs.flange)
        return max(0.0, between_webs - self.ledges(layout)) * self.hollow_share(layout)

    def ledges(self, layout: Layout) -> float:
        """The volume of the bases' ledges, which the filler rests on."""
        depth = min(joist_catalogue.size("base_depth"), layout.h - self.ribs.flange)
        return 2 * joist_catalogue.size("ledge") * depth / self.ribs.spacing

    def cross_ribs_width(self, layout: Layout) -> float:
        return cross_ribs_weighed(layout, self.ribs) * joist_catalogue.size("cross_rib")


def cross_ribs_weighed(layout: Layout, ribs: Ribs) -> int:
    """Those stated, or else those that suppliers cast in such a span, and under a wall or a point load."""
    if ribs.transverse is not None:
        return ribs.transverse
    is_loaded = bool(layout.slab.walls or layout.slab.point_loads)
    return max(joist_catalogue.usual_cross_ribs(layout.span), int(is_loaded))


def unbending_weight(layout: Layout, norm: Provisions) -> float:
    """How much the solid zones' mean weight exceeds the uniform load that bends the joists as they do.

    Nought where the loads reach beams through the model itself, or the joists are not all alike.
    """
    slab, ribs = layout.slab, layout.slab.ribs
    if ribs is None or not slab.has_joists or not ribs.solid_strip:
        return 0.0
    ends = layout.panel.supports.ends(layout.main_axis)
    if layout.is_meshed or slab.openings or slab.method_needed in ("floor", "grillage") or "free" in ends:
        return 0.0
    hollow = Joists(ribs.model_copy(update={"solid_strip": 0.0}))
    mean = Joists(ribs).own_weight(layout, norm) - hollow.own_weight(layout, norm)
    reach = min(0.5, ribs.solid_strip / layout.panel.span(layout.main_axis))
    # The share that gives the same hogging, or else the same deflection. Both cover the mid-span moment.
    share = reach * (3 - 2 * reach) if "fixed" in ends else 0.8 * reach * (3 - 2 * reach**2)
    return mean * (1 - share)
