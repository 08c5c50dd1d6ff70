"""A flange on ribs that run one way or both, with voids or filler between them."""

from dataclasses import dataclass

from checker.model.design import Ribs
from checker.model.terms import AXES, ENDS, Axis, Edge
from checker.solver.layout import Layout
from checker.solver.norm import Provisions
from checker.solver.sections import Section


@dataclass(frozen=True, slots=True)
class Ribbed:
    """Ribs smeared into one T a metre, in each direction."""

    ribs: Ribs

    def void_depth(self, layout: Layout) -> float:
        ribs, share = self.ribs, 1.0
        for axis in AXES:
            if ribs.run_along(axis):
                share *= 1 - ribs.width_along(axis) / ribs.spacing_along(axis)
        return share * self.hollow_share(layout) * (layout.h - ribs.flange)

    def own_weight(self, layout: Layout, norm: Provisions) -> float:
        voids = self.void_depth(layout)
        return norm.value("concrete_weight") * (layout.h - voids) + self.ribs.filler_weight * voids

    def section(self, layout: Layout, axis: Axis, norm: Provisions) -> Section:
        ribs = self.ribs
        if not ribs.run_along(axis):
            return Section(ribs.flange, ribs.flange)
        spacing, width = ribs.spacing_along(axis), ribs.width_along(axis)
        ends = layout.panel.supports.ends(axis)
        span = layout.span if layout.is_meshed else layout.panel.span(axis)
        fixed = ends.count("fixed")
        if layout.heads:
            # Columns fix the ribs of every bay, whatever the rectangle that stands for the slab has.
            span, fixed, ends = layout.shortest_bay(axis), 2, ("fixed", "fixed")
        elif layout.slab.outline and "free" not in ends:
            # The rectangle that stands for a polygon has simple ends, which would widen the flange.
            sides = layout.outline.moved_to((0.0, 0.0)).sides
            facing = {side.facing for side in sides if layout.support(side.edge) == "fixed"}
            fixed = len(facing & set(ENDS[axis]))
        overhang = norm.value("flange_overhang", span, fixed, "free" in ends)
        return Section(layout.h, ribs.flange, min(1.0, (width + 2 * overhang) / spacing), width / spacing)

    def torsion_stiffness(self, layout: Layout, axis: Axis) -> float:
        ribs = self.ribs
        thin, deep = sorted((ribs.width_along(axis), layout.h - ribs.flange))
        # Saint-Venant's constant for a rectangle.
        web = deep * thin**3 * (1 / 3 - 0.21 * thin / deep * (1 - (thin / deep) ** 4 / 12))
        return ribs.flange**3 / 12 + web / ribs.spacing_along(axis) / (2 * (1 + layout.panel.poisson))

    def has_strip(self, layout: Layout, edge: Edge) -> bool:
        """Whether the solid strip lies along an edge."""
        return layout.support(edge) != "free"

    def cross_ribs_width(self, layout: Layout) -> float:
        """The width of all the cross ribs together. Each that is stated is as wide as a main one."""
        ribs = self.ribs
        return (
            0.0 if ribs.directions == "both" else (ribs.transverse or 0) * ribs.width_along(ribs.directions)
        )

    def hollow_share(self, layout: Layout) -> float:
        """The share of the slab that is neither a solid zone nor a cross rib."""
        return max(0.0, self.share_inside_strips(layout) - self.cross_ribs_width(layout) / layout.span)

    def share_inside_strips(self, layout: Layout) -> float:
        """The share of a slab that the solid strips along its supported edges leave."""
        strip = self.ribs.solid_strip
        if layout.slab.outline or layout.slab.stands_on_columns:
            supported = (edge for edge in layout.edges if self.has_strip(layout, edge))
            return max(0.0, 1 - strip * sum(map(layout.outline.length, supported)) / layout.area)
        share = 1.0
        for axis in AXES:
            strips = sum(self.has_strip(layout, edge) for edge in ENDS[axis])
            share *= max(0.0, 1 - strips * strip / layout.panel.span(axis))
        return share
