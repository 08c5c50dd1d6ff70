"""Precast joists side by side, with filler between them and a topping cast over both."""

from dataclasses import dataclass

from checker.model import joist_catalogue
from checker.model.design import Ribs, Slab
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


def takes_usual_cross_ribs(slab: Slab) -> bool:
    """Whether unstated ones are among its loads. In a cast slab or a stated weight they are a worst case."""
    return slab.has_joists and slab.permanent is None and slab.self_weight is None


def cross_ribs_surplus(layout: Layout, ribs: Ribs, norm: Provisions) -> float:
    """How much the uniform load that bends the span as its cross ribs do exceeds their mean weight.

    Evenly spaced ones bend it no more than their weight and that of one more, spread evenly. A cantilever's
    bend it no more than their own weight does.
    """
    count = cross_ribs_weighed(layout, ribs) if takes_usual_cross_ribs(layout.slab) else ribs.transverse
    ends = layout.panel.supports.ends(layout.main_axis)
    projects = layout.spanning == "cantilever" if layout.is_meshed else "free" in ends
    if not count or ribs.directions == "both" or projects:
        return 0.0
    system = Joists if layout.slab.has_joists else Ribbed
    weight, without = (
        system(ribs.model_copy(update={"transverse": each})).own_weight(layout, norm) for each in (count, 0)
    )
    # Between two fixed ends, one at mid-span sags more than that.
    is_at_middle = ends == ("fixed", "fixed") and count % 2 and not layout.is_meshed
    return (weight - without) / count * (1 + 2 / (count + 1) if is_at_middle else 1)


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
