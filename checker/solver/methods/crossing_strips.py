"""The methods `marcus` and `grid`: a slab's load, smeared, shared between two crossing strips."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.model.key_names import method_name
from checker.model.terms import Method
from checker.model.words import Message
from checker.solver.combinations import Case, envelope
from checker.solver.forces import Loaded, Solution
from checker.solver.methods.marcus import grid, marcus
from checker.solver.methods.panel_alone import TwoWayTheory, by_plate, solve_alone, solve_as_plate
from checker.solver.methods.plate import solve_plate
from checker.solver.panel import Effects, Loading, Panel


def solve_by_marcus(slab: Loaded) -> Solution:
    return _solve(slab, "marcus", by_marcus)


def solve_by_grid(slab: Loaded) -> Solution:
    solution = _solve(slab, "grid", by_grid)
    if solution.method == "grid" and slab.layout.spanning == "two-way":
        return replace(solution, inertia=slab.sections["x"].inertia)
    return solution


def by_marcus(slab: Loaded, panel: Panel, cases: Sequence[Case]) -> list[Effects]:
    """Marcus's moments. He gives no deflection, so that is the plate's."""

    def formula(uniform: float, plate: Effects) -> Effects:
        return marcus(panel, uniform)._replace(deflection=plate.deflection)

    return _by_formula(slab, panel, cases, formula)


def by_grid(slab: Loaded, panel: Panel, cases: Sequence[Case]) -> list[Effects]:
    """The effects of two strips with no twisting, each with its own stiffness."""
    stiffness = slab.sections["x"].inertia, slab.sections["y"].inertia
    return _by_formula(slab, panel, cases, lambda uniform, _: grid(panel, uniform, stiffness))


def _solve(slab: Loaded, method: Method, two_way: TwoWayTheory) -> Solution:
    if slab.layout.spanning != "two-way":
        return solve_alone(slab, method, two_way)
    if "free" in slab.layout.panel.supports:
        return replace(
            solve_as_plate(slab), notes=(Message("solver.free_edge_by_plate", method=method_name(method)),)
        )
    solution = solve_alone(slab, method, two_way)
    if any(load.footprint.wall is not None for load in slab.loads.concentrated):
        return replace(solution, notes=(Message("solver.walls_smeared", method=method_name(method)),))
    return solution


def _by_formula(
    slab: Loaded, panel: Panel, cases: Sequence[Case], formula: Callable[[float, Effects], Effects]
) -> list[Effects]:
    plates = by_plate(slab, panel, cases)
    if "free" in panel.supports:
        return plates
    results = []
    for case, plate in zip(cases, plates, strict=True):
        effects = formula(case.smeared(panel), plate)
        scale = effects.deflection / plate.deflection if plate.deflection else 0.0
        effects = effects._replace(modal_deflection=plate.modal_deflection * scale)
        if case.areas.forces:
            (smeared,) = solve_plate(panel, [Loading(case.smeared(panel))])
            effects = _raised_as(effects, smeared, plate)
        # Smearing is accepted for walls, and would hide the peak under a point or area load.
        results.append(envelope([effects, plate]) if case.has_points else effects)
    return results


def _raised_as(effects: Effects, smeared: Effects, placed: Effects) -> Effects:
    """A formula's effects, each raised as much as the plate's is by putting the loads in their places."""
    ratios = (after / before if before else 1.0 for before, after in zip(smeared, placed, strict=True))
    return Effects._make(own * max(1.0, ratio) for own, ratio in zip(effects, ratios, strict=True))
