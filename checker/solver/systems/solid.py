"""A solid slab."""

from checker.model.terms import Axis
from checker.solver.layout import Layout
from checker.solver.norm import Provisions
from checker.solver.sections import Section


class Solid:
    """Concrete throughout, the same both ways."""

    def void_depth(self, layout: Layout) -> float:
        return 0.0

    def own_weight(self, layout: Layout, norm: Provisions) -> float:
        return norm.value("concrete_weight") * layout.h

    def section(self, layout: Layout, axis: Axis, norm: Provisions) -> Section:
        return Section(layout.h, layout.h)

    def torsion_stiffness(self, layout: Layout, axis: Axis) -> float:
        # Equal to the strip's I, which makes a grillage the plate with ν = 0.
        return layout.h**3 / 12
