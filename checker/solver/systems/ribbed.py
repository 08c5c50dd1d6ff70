"""What follows from a slab's cross-section: its concrete, and its section and stiffness in each direction."""

from checker.model.terms import AXES, Axis
from checker.solver.layout import Layout
from checker.solver.norm import Provisions
from checker.solver.sections import Section


def void_depth(layout: Layout) -> float:
    """The volume left empty between ribs, a square metre of slab."""
    ribs = layout.slab.ribs
    if ribs is None:
        return 0.0
    share = 1.0
    for axis in AXES:
        if ribs.run_along(axis):
            share *= 1 - ribs.width_along(axis) / ribs.spacing_along(axis)
        strips = sum(end != "free" for end in layout.panel.supports.ends(axis))
        share *= max(0.0, 1 - strips * ribs.solid_strip / layout.panel.span(axis))
    return share * (layout.h - ribs.flange)


def section_along(layout: Layout, axis: Axis, norm: Provisions) -> Section:
    ribs = layout.slab.ribs
    if ribs is None:
        return Section(layout.h, layout.h)
    if not ribs.run_along(axis):
        return Section(ribs.flange, ribs.flange)
    spacing, width = ribs.spacing_along(axis), ribs.width_along(axis)
    ends = layout.panel.supports.ends(axis)
    overhang = norm.value("flange_overhang", layout.panel.span(axis), ends.count("fixed"), "free" in ends)
    return Section(layout.h, ribs.flange, min(1.0, (width + 2 * overhang) / spacing), width / spacing)


def torsion_stiffness(layout: Layout, axis: Axis) -> float:
    """GJ / E a metre. A solid strip's equals its I, which makes a grillage the plate with ν = 0."""
    ribs = layout.slab.ribs
    if ribs is None:
        return layout.h**3 / 12
    thin, deep = sorted((ribs.width_along(axis), layout.h - ribs.flange))
    # Saint-Venant's constant for a rectangle.
    web = deep * thin**3 * (1 / 3 - 0.21 * thin / deep * (1 - (thin / deep) ** 4 / 12))
    return ribs.flange**3 / 12 + web / ribs.spacing_along(axis) / (2 * (1 + layout.panel.poisson))
