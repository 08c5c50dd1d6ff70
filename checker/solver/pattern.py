"""Moments and shears under live load that is placed unfavourably."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.terms import AXES, BAR_AXIS, EDGES, ENDS, Axis, Edge
from checker.solver.combinations import WITH_ONE_CLAMP, combine, spread_live, with_half_spread_live
from checker.solver.forces import ByEdge, FloorPattern, Loaded, Solution
from checker.solver.methods.openings import past_openings
from checker.solver.methods.panel_alone import reactions_by_areas
from checker.solver.methods.table import METHODS


class Pattern(NamedTuple):
    """The largest moments of a slab, with live load only on the panels where it adds to them."""

    spans: dict[Axis, float]
    # What the moment at each fixed edge gains over that of the full load.
    added: dict[Edge, float]
    # The span moments under g + q/2 on the real supports, and under q/2 on hinges.
    halves: dict[Axis, tuple[float, float]]


def pattern_of(slab: Loaded, solution: Solution) -> Pattern | None:
    """None where the edition does not ask for it, or nothing comes of it."""
    layout = slab.layout
    if solution.floor_pattern:
        return _of_floor(slab, solution, solution.floor_pattern)
    # The coefficients of a row already allow for it.
    if layout.spanning == "cantilever" or METHODS[solution.method].solve_in_row:
        return None
    if "fixed" not in layout.panel.supports:
        return None
    pattern = _of_panel(slab, solution, EDGES) if slab.norm.holds("pattern_loading") else None
    if (row := solution.row_pattern) is None:
        return pattern
    spans, added, halves = pattern or Pattern({}, {}, {})
    axis = layout.main_axis
    spans[axis] = max(spans.get(axis, 0.0), row.sagging, solution.joined["full"].at(axis))
    added.update(zip(ENDS[axis], row.added, strict=True))
    return Pattern(spans, added, halves)


def shears_by_turning_clamps(slab: Loaded, solution: Solution) -> ByEdge | None:
    """What each edge of a floor plate gains, by areas, where live load finds its other clamps hinged.

    That stands for the unloaded slabs which may lie beyond them. A strip's ends take M/l instead.
    """
    layout, panel = slab.layout, slab.layout.panel
    if solution.method != "floor" or layout.spanning == "cantilever":
        return None
    fixed = [edge for edge in EDGES if panel.supports.at(edge) == "fixed" and edge not in layout.roots]
    clamps = solution.floor_pattern.clamped if solution.floor_pattern else fixed
    if not clamps or not slab.norm.holds("pattern_loading"):
        return None

    def gain(edge: Edge) -> float:
        if layout.spanning == "one-way" and BAR_AXIS[edge] == layout.main_axis:
            return 0.0
        live = spread_live(slab.loads, WITH_ONE_CLAMP if edge in fixed else 1.0)
        others = {*fixed} - {edge}
        # The plate has already let its joints turn.
        panels = panel.hinged(others - {*clamps}), panel.hinged(others)
        before, after = (reactions_by_areas(slab, each, live)[EDGES.index(edge)] for each in panels)
        return after - before

    return past_openings(slab, tuple(map(gain, EDGES)))


def _of_floor(slab: Loaded, solution: Solution, pattern: FloorPattern) -> Pattern:
    """What the plate gives, and what the panel adds for the slabs that may lie beyond its clamped edges."""
    layout, usual = slab.layout, solution.panel["full"]
    spans, added, halves = Pattern({}, {}, {})
    if pattern.clamped and layout.spanning != "cantilever" and slab.norm.holds("pattern_loading"):
        spans, added, halves = _of_panel(slab, solution, pattern.clamped)
    # Statics leaves a cantilever no sagging.
    sagging = [axis for axis in AXES if axis != layout.main_axis or not layout.root or layout.is_propped]
    return Pattern(
        {axis: spans.get(axis, usual.at(axis)) + pattern.gain.at(axis) for axis in sagging},
        {edge: added.get(edge, 0.0) + pattern.gain.at(edge) for edge in EDGES},
        halves,
    )


def _of_panel(slab: Loaded, solution: Solution, turning: Sequence[Edge]) -> Pattern:
    """g + q/2 on the real supports, plus q/2 with the edges that alternate loads leave free to turn."""
    layout, loads, panel = slab.layout, slab.loads, slab.layout.panel
    method = METHODS[solution.method]
    whole, half = combine(loads, 1.0), spread_live(loads, 0.5)
    everywhere, balanced = method.panel_effects(slab, panel, [whole, with_half_spread_live(loads)])
    # A slab that projects cannot lose its root.
    hinged = panel.hinged(turning) if panel.hinged(turning).supports.can_stand else panel
    (alternating,) = method.panel_effects(slab, hinged, [half])
    spans, halves = {}, {}
    for axis in AXES if layout.spanning == "two-way" else (layout.main_axis,):
        usual = solution.panel["full"].at(axis)
        halves[axis] = balanced.at(axis), alternating.at(axis)
        peak = sum(halves[axis])
        if method.rests_on_beams:
            # Such a method takes the increase that the panel shows as a plate.
            peak += usual - everywhere.at(axis)
        spans[axis] = max(usual, peak)
    added = {}
    for edge in EDGES:
        if panel.supports.at(edge) == "fixed" and edge not in layout.roots:
            # Both sides of this edge are loaded, and the panels beyond the slab's other joints are not.
            others = [other for other in turning if other != edge and layout.neighbours[other]]
            (one_edge,) = method.panel_effects(slab, panel.hinged(others), [half])
            added[edge] = max(0.0, balanced.at(edge) + one_edge.at(edge) - everywhere.at(edge))
    return Pattern(spans, added, halves)
