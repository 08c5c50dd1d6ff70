"""The method `grillage`: one slab as a grid of ribs or strips."""

from collections.abc import Sequence
from dataclasses import replace

from checker.model.geometry import Point
from checker.model.terms import AXES, Axis
from checker.model.words import Message
from checker.solver.combinations import Case
from checker.solver.fem.parts import Family, Girder, PanelEffects
from checker.solver.forces import Loaded, Solution, Solved
from checker.solver.methods.on_beams import between_axes, frame_of, refusing_bad_models, solution_of
from checker.solver.systems import system_of


def solve_by_grillage(slab: Loaded) -> Solution:
    cases = [case for group in slab.cases.values() for case in group]
    solved = iter(grillage_effects(slab, cases, on_beams=True))
    results = {name: [next(solved) for _ in group] for name, group in slab.cases.items()}
    solution = solution_of(slab, "grillage", results, slab.sections["x"].inertia)
    if slab.layout.slab.torsion is None:
        return replace(solution, notes=(Message("solver.no_torsion"),))
    return solution


def grillage_effects(slab: Loaded, cases: Sequence[Case], on_beams: bool) -> list[PanelEffects]:
    """The effects of each case, on the plan's beams and columns or else on rigid supports."""
    # SciPy is slow to import.
    from checker.solver.methods.grillage import solve_grillage

    layout = slab.layout
    girders: list[Girder] = []
    columns: list[Point] = []
    if on_beams and layout.outline.is_placed:
        girders, columns = frame_of(layout, layout.outline.origin, 1.0)
    if girders or columns:
        panel, loadings = between_axes(slab, cases)
    else:
        panel, loadings = layout.panel, [case.loading(layout.panel) for case in cases]
    x, y = (_family(slab, axis) for axis in AXES)
    with refusing_bad_models("grillage"):
        return solve_grillage(panel, loadings, (x, y), girders, columns)


def rib_crossings(solved: Solved) -> int:
    """About how many nodes are in the grid that gives ribs their moments or shear; nought if none does."""
    layout, ribs = solved.layout, solved.layout.slab.ribs
    if ribs is None or layout.is_meshed or not layout.slab.bends_both_ways:
        return 0
    if solved.solution.method != "grillage" and not any(case.forces for case in solved.loaded.cases["full"]):
        return 0
    return round(layout.size[0] / ribs.spacing_along("y") * layout.size[1] / ribs.spacing_along("x"))


def _family(slab: Loaded, axis: Axis) -> Family:
    stated = slab.layout.slab
    spacing = stated.ribs.spacing_along(axis) if stated.ribs else None
    torsion = (stated.torsion or 0.0) * system_of(stated).torsion_stiffness(slab.layout, axis)
    return Family(spacing, slab.sections[axis].inertia, torsion)
