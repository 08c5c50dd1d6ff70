"""One panel on its own, on rigid supports: as strips, as a plate, or by Marcus's or the grid's formulas."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from checker.model.terms import BAR_AXIS, EDGES, ENDS, OTHER_AXIS, Method
from checker.model.words import Message, Words
from checker.solver.combinations import Case, Cases, Combination, envelope
from checker.solver.forces import ByEdge, Loaded, Solution
from checker.solver.methods.marcus import grid, marcus
from checker.solver.methods.plate import plate_field, solve_plate
from checker.solver.methods.strips import Strip
from checker.solver.panel import Effects, Loading, Panel
from checker.solver.reactions import area_reactions


def solve_isolated(slab: Loaded, notes: list[Words]) -> Solution:
    layout, method = slab.layout, slab.method
    if layout.spanning == "two-way" and method in ("marcus", "grid"):
        if "free" in layout.panel.supports:
            notes.append(Message("solver.free_edge_by_plate", method=method))
            method = "plate"
        elif any(load.footprint.wall is not None for load in slab.loads.concentrated):
            notes.append(Message("solver.walls_smeared", method=method))
    effects = by_combination(slab.cases, partial(panel_effects, slab, layout.panel, method))
    full, permanent = slab.cases["full"], slab.cases["permanent"][0]
    reactions = _reactions(slab, full[0], Strip.reactions)
    if len(full) == 1 and not full[0].forces and not full[0].lines:
        shears = reactions
    else:
        shears = tuple(map(max, zip(*(_reactions(slab, case, Strip.shears) for case in full), strict=True)))
    solution = Solution(
        method, effects, slab.mean_inertia, reactions, _reactions(slab, permanent, Strip.reactions), shears
    )
    if layout.spanning != "two-way":
        strip = strip_of(slab)
        solution.inertia = slab.sections[layout.main_axis].inertia
        solution.diagram = partial(strip.field, full[0])
        for footprint, *_ in slab.loads.concentrated:
            if footprint.wall is not None and footprint.along == layout.main_axis:
                solution.b_w[footprint.wall] = strip.governing_width(footprint, effects["full"])
    elif method == "grid":
        solution.inertia = slab.sections["x"].inertia
    elif method == "plate":
        solution.diagram = partial(plate_field, layout.panel, full[0].loading(layout.panel))
    return solution


def by_combination(cases: Cases, solve: Callable[[list[Case]], list[Effects]]) -> dict[Combination, Effects]:
    """Solves every case in one go, and takes each combination's envelope."""
    solved = iter(solve([case for group in cases.values() for case in group]))
    return {name: envelope([next(solved) for _ in group]) for name, group in cases.items()}


def strip_of(slab: Loaded) -> Strip:
    return Strip(slab.layout, slab.norm, slab.layout.panel.supports.ends(slab.layout.main_axis))


def panel_effects(slab: Loaded, panel: Panel, method: Method, cases: Sequence[Case]) -> list[Effects]:
    """`panel` is the slab's own, or the same with other supports."""
    layout = slab.layout
    if layout.spanning == "two-way":
        plates = solve_plate(panel, [case.loading(panel) for case in cases])
        if method not in ("marcus", "grid") or "free" in panel.supports:
            return plates
        return [_by_formulas(slab, panel, method, *pair) for pair in zip(cases, plates, strict=True)]
    strip = Strip(layout, slab.norm, panel.supports.ends(layout.main_axis))
    strips = [strip.effects(case) for case in cases]
    sides = [edge for edge in ENDS[OTHER_AXIS[layout.main_axis]] if panel.supports.at(edge) == "fixed"]
    across, ribs = OTHER_AXIS[layout.main_axis], layout.slab.ribs
    # A point load spreads only as far as the cross bars carry it, so they take the plate's moment.
    pointed = [_has_points(case) and (ribs is None or ribs.run_along(across)) for case in cases]
    if not sides and not any(pointed):
        return strips
    plates = solve_plate(panel, [case.loading(panel) for case in cases])
    return [
        effects._replace(**{place: plate.at(place) for place in [*sides, *([across] if points else [])]})
        for effects, plate, points in zip(strips, plates, pointed, strict=True)
    ]


def _has_points(case: Case) -> bool:
    return any(footprint.wall is None for footprint, _ in case.forces)


def _by_formulas(slab: Loaded, panel: Panel, method: Method, case: Case, plate: Effects) -> Effects:
    uniform = case.smeared(panel)
    if method == "marcus":
        # Marcus gives moments alone, so the deflection is the plate's.
        effects = marcus(panel, uniform)._replace(deflection=plate.deflection)
    else:
        effects = grid(panel, uniform, (slab.sections["x"].inertia, slab.sections["y"].inertia))
    scale = effects.deflection / plate.deflection if plate.deflection else 0.0
    effects = effects._replace(modal_deflection=plate.modal_deflection * scale)
    # Smearing is accepted for walls, and would hide the peak under a point load.
    return envelope([effects, plate]) if _has_points(case) else effects


def uniform_reactions(slab: Loaded) -> ByEdge:
    """What the uniform load alone puts on each edge."""
    return _reactions(slab, Case(slab.cases["full"][0].uniform), Strip.reactions)


def _reactions(slab: Loaded, case: Case, at_ends: Callable[[Strip, Case], tuple[float, float]]) -> ByEdge:
    """By areas. A strip hands its ends the concentrated loads, and all its load if only they hold it."""
    layout, panel = slab.layout, slab.layout.panel
    angle = math.radians(slab.norm.value("reaction_angle"))
    if layout.spanning == "two-way":
        return area_reactions(panel, case.loading(panel), angle)
    strip, ribs = strip_of(slab), layout.slab.ribs
    ends = at_ends(strip, case)
    areas: ByEdge = (0.0,) * len(EDGES)
    if "free" not in panel.supports and (ribs is None or ribs.directions == "both"):
        areas = area_reactions(panel, Loading(case.uniform), angle)
        uniform = strip.reactions(Case(case.uniform))
        ends = (ends[0] - uniform[0], ends[1] - uniform[1])
    return tuple(
        area + (ends[index % 2] if BAR_AXIS[edge] == layout.main_axis else 0.0)
        for index, (edge, area) in enumerate(zip(EDGES, areas, strict=True))
    )
