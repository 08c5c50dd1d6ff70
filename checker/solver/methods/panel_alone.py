"""One panel on its own, on rigid supports: as strips if it spans one way, else by a two-way theory."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from checker.model.terms import EDGES, ENDS, OTHER_AXIS, Method, Place
from checker.solver.combinations import Case, by_combination
from checker.solver.forces import ByEdge, Loaded, Solution
from checker.solver.methods.plate import plate_centre, plate_field, solve_plate
from checker.solver.methods.strips import Strip, strip_of
from checker.solver.panel import Effects, Panel
from checker.solver.reactions import area_reactions

# The effects of some cases on a two-way slab, on the supports of the given panel.
TwoWayTheory = Callable[[Loaded, Panel, Sequence[Case]], list[Effects]]


def by_plate(slab: Loaded, panel: Panel, cases: Sequence[Case]) -> list[Effects]:
    """Plate theory, as a two-way theory."""
    loadings = [case.loading(panel) for case in cases]
    largest = solve_plate(panel, loadings)
    if not takes_centre_moments(slab):
        return largest
    centres = [plate_centre(panel, loading) for loading in loadings]
    return [
        effects._replace(x=max(0.0, centre.mx), y=max(0.0, centre.my))
        for effects, centre in zip(largest, centres, strict=True)
    ]


def takes_centre_moments(slab: Loaded) -> bool:
    """Whether it asks for the moments of printed tables, which are for uniform load on four supports."""
    layout = slab.layout
    if layout.slab.moments != "centre" or layout.spanning != "two-way" or "free" in layout.panel.supports:
        return False
    return not any(case.forces for case in slab.cases["full"])


def solve_as_plate(slab: Loaded, method: Method = "plate") -> Solution:
    """A slab solved as a plate, or as strips if it spans one way."""
    solution = solve_alone(slab, method, by_plate)
    if slab.layout.spanning != "two-way":
        return solution
    panel = slab.layout.panel
    return replace(solution, diagram=partial(plate_field, panel, slab.cases["full"][0].loading(panel)))


def solve_alone(slab: Loaded, method: Method, two_way: TwoWayTheory) -> Solution:
    """A slab solved on its own supports, with reactions by areas."""
    layout = slab.layout
    effects = by_combination(slab.cases, partial(panel_effects, two_way, slab, layout.panel))
    full, permanent = slab.cases["full"], slab.cases["permanent"][0]
    reactions = _reactions(slab, full[0])
    if layout.spanning == "two-way" and len(full) == 1:
        shears = reactions
    else:
        shears = tuple(map(max, zip(*(shears_alone(slab, case) for case in full), strict=True)))
    permanent_reactions = _reactions(slab, permanent)
    solution = Solution(method, effects, slab.mean_inertia, reactions, permanent_reactions, shears)
    if layout.spanning == "two-way":
        return solution
    strip = strip_of(slab)
    widths = {}
    for load in slab.loads.concentrated:
        if load.footprint.wall is not None and load.footprint.along == layout.main_axis:
            widths[load.footprint.wall] = strip.governing_width(load.footprint, effects["full"])
    inertia = slab.sections[layout.main_axis].inertia
    return replace(solution, inertia=inertia, diagram=partial(strip.field, full[0]), b_w=widths)


def panel_effects(two_way: TwoWayTheory, slab: Loaded, panel: Panel, cases: Sequence[Case]) -> list[Effects]:
    """The effects of each case on a panel, which is the slab's own or the same with other supports."""
    layout = slab.layout
    if layout.spanning == "two-way":
        return two_way(slab, panel, cases)
    strip = Strip(layout, slab.norm, panel.supports.ends(layout.main_axis))
    strips = [strip.effects(case) for case in cases]
    across, ribs = OTHER_AXIS[layout.main_axis], layout.slab.ribs
    fixed_sides: list[Place] = [edge for edge in ENDS[across] if panel.supports.at(edge) == "fixed"]
    # A point or area load spreads only as far as the cross bars carry it, so they take the plate's moment.
    has_cross_bars = ribs is None or ribs.run_along(across)
    spreads = [has_cross_bars and case.without(strip.areas_on_every_strip(case)).has_points for case in cases]
    from_plate = [[*fixed_sides, across] if is_spread else fixed_sides for is_spread in spreads]
    if not any(from_plate):
        return strips
    return [
        effects.with_moments({place: plate.at(place) for place in places})
        for effects, plate, places in zip(strips, by_plate(slab, panel, cases), from_plate, strict=True)
    ]


def uniform_reactions(slab: Loaded) -> ByEdge:
    """What the uniform load alone puts on each edge."""
    return _reactions(slab, Case(slab.cases["full"][0].uniform))


def reactions_by_areas(slab: Loaded, panel: Panel, case: Case) -> ByEdge:
    """The reactions of a two-way slab on the supports of the given panel."""
    return area_reactions(panel, case.loading(panel), math.radians(slab.norm.value("reaction_angle")))


def _reactions(slab: Loaded, case: Case) -> ByEdge:
    """Reactions by areas. A strip hands its ends the concentrated loads, and all if only they hold it."""
    layout, panel = slab.layout, slab.layout.panel
    if layout.spanning == "two-way":
        return reactions_by_areas(slab, panel, case)
    strip = strip_of(slab)
    ends = strip.reactions(case)
    areas: ByEdge = (0.0,) * len(EDGES)
    if _sides_bear(slab):
        areas = reactions_by_areas(slab, panel, Case(case.uniform))
        uniform = strip.reactions(Case(case.uniform))
        ends = (ends[0] - uniform[0], ends[1] - uniform[1])
    added = dict(zip(ENDS[layout.main_axis], ends, strict=True))
    return tuple(area + added.get(edge, 0.0) for edge, area in zip(EDGES, areas, strict=True))


def shears_alone(slab: Loaded, case: Case) -> ByEdge:
    """The shear at each edge. A strip's ends take its own, which is more than the mean of their areas."""
    layout = slab.layout
    if layout.spanning == "two-way":
        return reactions_by_areas(slab, layout.panel, case)
    areas: ByEdge = (0.0,) * len(EDGES)
    if _sides_bear(slab):
        areas = reactions_by_areas(slab, layout.panel, Case(case.uniform))
    strip = strip_of(slab)
    ends = strip.shears(case) if case.forces or case.lines else strip.reactions(case)
    at_ends = dict(zip(ENDS[layout.main_axis], ends, strict=True))
    return tuple(at_ends.get(edge, area) for edge, area in zip(EDGES, areas, strict=True))


def _sides_bear(slab: Loaded) -> bool:
    """Whether the supports along a strip's sides take a part of its load."""
    return "free" not in slab.layout.panel.supports and slab.layout.slab.bends_both_ways
