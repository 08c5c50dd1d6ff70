"""Which free edges may have a railing."""

from checker.model.design import Slab
from checker.model.geometry import TOLERANCE
from checker.model.terms import BAR_AXIS, EDGES, Edge
from checker.solver.layout import Layout
from checker.solver.norm import Provisions


def has_railing(slab: Slab, norm: Provisions) -> bool:
    """Whether the norm's railing loads are prescribed, by the slab's use or because it says it has one."""
    return bool(slab.railing) or norm.holds("has_railing")


def may_have_railing(slab: Slab, norm: Provisions) -> bool:
    """Whether railings are taken to be possible where none is stated."""
    if slab.railing is None:
        return norm.holds("may_have_railing")
    return has_railing(slab, norm)


def railed_edges(layout: Layout) -> list[Edge]:
    """The edges that railings are assumed on: a cantilever's tip, and any free edge of another slab."""
    if layout.spanning == "cantilever":
        return [edge for edge in _free_edges(layout) if BAR_AXIS[edge] == layout.main_axis]
    return [edge for edge in _free_edges(layout) if _is_exposed(layout, edge)]


def cantilever_sides(layout: Layout) -> list[Edge]:
    """The sides of a cantilever that could have a railing."""
    if layout.spanning != "cantilever":
        return []
    sides = (edge for edge in _free_edges(layout) if BAR_AXIS[edge] != layout.main_axis)
    return [edge for edge in sides if _is_exposed(layout, edge)]


def _free_edges(layout: Layout) -> list[Edge]:
    return [edge for edge in EDGES if layout.panel.supports.at(edge) == "free"]


def _is_exposed(layout: Layout, edge: Edge) -> bool:
    """Whether any of a free edge has no slab beyond it."""
    adjoined = sum(joint.length for joint in layout.plan.joints_at(layout.index, edge))
    return adjoined < layout.outline.length(edge) - 2 * TOLERANCE
