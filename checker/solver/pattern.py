"""Span moments under live load that is placed unfavourably."""

from checker.model.terms import AXES, Axis
from checker.solver.combinations import Case, combine
from checker.solver.forces import Loaded, Solution
from checker.solver.methods.table import METHODS


def pattern_moments(slab: Loaded, solution: Solution) -> dict[Axis, float]:
    """The moments of g + q/2 on the real supports plus q/2 on simple ones: live load on alternate panels."""
    layout, loads, panel = slab.layout, slab.loads, slab.layout.panel
    method = METHODS[solution.method]
    # The coefficients of a row already allow for it.
    if "fixed" not in panel.supports or layout.spanning == "cantilever" or method.solve_in_row:
        return {}
    if not slab.norm.holds("pattern_loading"):
        return {}
    whole = combine(loads, 1.0)
    half_live = whole._replace(uniform=loads.g + loads.q / 2)
    everywhere, balanced = method.panel_effects(slab, panel, [whole, half_live])
    # A slab that projects cannot lose its root.
    hinged = panel.hinged() if panel.hinged().supports.can_stand else panel
    (alternating,) = method.panel_effects(slab, hinged, [Case(loads.q / 2)])
    pattern = {}
    for axis in AXES if layout.spanning == "two-way" else (layout.main_axis,):
        usual = solution.panel["full"].at(axis)
        peak = balanced.at(axis) + alternating.at(axis)
        if method.rests_on_beams:
            # Such a method takes the increase that the panel shows as a plate.
            peak += usual - everywhere.at(axis)
        pattern[axis] = max(usual, peak)
    return pattern
