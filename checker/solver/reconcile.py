"""Support moments agreed between neighbours, and the span moments that follow."""

from collections.abc import Sequence
from functools import partial

from checker.model.terms import AXES, EDGES, ENDS, OPPOSITE, Axis, Edge, Place
from checker.model.words import Message, Words
from checker.solver.combinations import Case, Combination, combine
from checker.solver.forces import Analysis, Loaded, Moments, Solution
from checker.solver.methods.isolated import by_combination, panel_effects
from checker.solver.methods.plate import stands
from checker.solver.panel import Effects, Supports

# Hogging this far below the span moments is rounding in a numerical method, and needs no top bars.
_NOISE = 1e-6


def reconciled(analysis: Analysis, analyses: Sequence[Analysis]) -> Moments:
    slab, solution = analysis.loaded, analysis.solution
    assert slab is not None
    assert solution is not None
    norm, layout = slab.norm, slab.layout
    neighbours: dict[Edge, list[Analysis]] = {}
    unknown: dict[Edge, Words] = {}
    for edge in EDGES:
        others = [analyses[index] for index in layout.neighbours[edge]]
        neighbours[edge] = [other for other in others if other.solution]
        for other in others:
            if not other.solution and other.layout.panel.supports.at(OPPOSITE[edge]) == "fixed":
                unknown[edge] = Message("solver.neighbour_unsolved", other=other.layout.slab.id)
    characteristic = {name: _moments(slab, solution, neighbours, name) for name in solution.panel}
    full = characteristic["full"]
    pattern = _pattern(slab, solution)
    for axis, moment in pattern.items():
        full[axis] += moment - solution.panel["full"].at(axis)
    gamma_n = norm.value("gamma_n")
    factor = norm.value("gamma_f") * gamma_n
    design = {place: factor * moment for place, moment in full.items()}
    for edge in EDGES:
        for other in neighbours[edge]:
            if other.solution and OPPOSITE[edge] in other.layout.roots:
                root = other.solution.joined["full"].at(OPPOSITE[edge])
                design[edge] = max(
                    design[edge], other.norm.value("gamma_f") * other.norm.value("gamma_n") * root
                )
    deflected = _deflected(slab, solution, neighbours)
    return Moments(characteristic, design, deflected, pattern, gamma_n, factor, unknown)


def _deflected(
    slab: Loaded, solution: Solution, neighbours: dict[Edge, list[Analysis]]
) -> dict[Combination, Effects]:
    """An edge that only a cantilever holds turns under the rest of its moment, and the span sags more."""
    own, released = solution.joined["quasi"], {}
    for edge in EDGES:
        if any(OPPOSITE[edge] in other.layout.roots for other in neighbours[edge]) and own.at(edge) > 0:
            moment, restraint = _support(slab, solution, edge, neighbours[edge], "quasi")
            if restraint < min(moment, own.at(edge)):
                released[edge] = 1 - restraint / own.at(edge)
    panel = slab.layout.panel
    supports = Supports(*("simple" if edge in released else panel.supports.at(edge) for edge in EDGES))
    panel = panel._replace(supports=supports)
    if not released or not stands(panel.supports):
        return solution.joined
    share = max(released.values())
    hinged = by_combination(slab.cases, partial(panel_effects, slab, panel, solution.method))
    return {
        name: effects._replace(
            deflection=effects.deflection + share * max(0.0, hinged[name].deflection - effects.deflection),
            modal_deflection=effects.modal_deflection
            + share * max(0.0, hinged[name].modal_deflection - effects.modal_deflection),
        )
        for name, effects in solution.joined.items()
    }


def _moments(
    slab: Loaded, solution: Solution, neighbours: dict[Edge, list[Analysis]], name: Combination
) -> dict[Place, float]:
    own, layout = solution.joined[name], slab.layout
    moments: dict[Place, float] = {}
    for axis in AXES:
        relief = 0.0
        for edge in ENDS[axis]:
            moment, restraint = _support(slab, solution, edge, neighbours[edge], name)
            moments[edge] = moment if moment > _NOISE * max(own.x, own.y) else 0.0
            relief += max(0.0, own.at(edge) - restraint)
        spans = layout.spanning == "two-way" or (layout.spanning == "one-way" and axis == layout.main_axis)
        moments[axis] = own.at(axis) + (relief / 2 if spans else 0.0)
    return moments


def _support(
    slab: Loaded, solution: Solution, edge: Edge, neighbours: Sequence[Analysis], name: Combination
) -> tuple[float, float]:
    """The moment that the edge's top bars carry, and the one that can be counted on to relieve the span."""
    layout, own = slab.layout, solution.joined[name].at(edge)
    fixed = layout.panel.supports.at(edge) == "fixed"
    shared, roots = [own] if edge in layout.partly_joined else [], []
    for other in neighbours:
        assert other.solution is not None
        theirs = other.solution.joined[name].at(OPPOSITE[edge])
        placed = layout.slab.at is not None and other.layout.slab.at is not None
        if OPPOSITE[edge] in other.layout.roots:
            roots.append(theirs)
        elif edge in layout.roots or (placed and solution.method == other.solution.method == "floor"):
            shared.append(own)
        elif (
            fixed
            and other.layout.panel.supports.at(OPPOSITE[edge]) == "fixed"
            and "larger" not in (layout.slab.reconcile, other.layout.slab.reconcile)
        ):
            shared.append(slab.norm.value("support_moment", own, theirs))
        else:
            shared.append(max(own, theirs))
    moment = max([*(shared or [own]), *roots])
    # A cantilever holds the slab behind it with its own moment and no more.
    only_cantilevers = roots and not shared and solution.method != "floor"
    return moment, min(roots) if only_cantilevers else moment


def _pattern(slab: Loaded, solution: Solution) -> dict[Axis, float]:
    """g + q/2 on the real supports, plus q/2 on simple ones: live load on alternate panels."""
    layout, loads, panel = slab.layout, slab.loads, slab.layout.panel
    if "fixed" not in panel.supports or layout.spanning == "cantilever" or solution.method == "coefficients":
        return {}
    if not slab.norm.holds("pattern_loading"):
        return {}
    whole = combine(loads, 1.0)
    everywhere, balanced = panel_effects(
        slab, panel, solution.method, [whole, whole._replace(uniform=loads.g + loads.q / 2)]
    )
    # A slab that projects cannot lose its root.
    hinged = panel.hinged() if stands(panel.hinged().supports) else panel
    (alternating,) = panel_effects(slab, hinged, solution.method, [Case(loads.q / 2)])
    pattern = {}
    for axis in AXES if layout.spanning == "two-way" else (layout.main_axis,):
        peak, usual = balanced.at(axis) + alternating.at(axis), solution.panel["full"].at(axis)
        if solution.method in ("grillage", "floor"):
            # These methods take the increase that the panel shows as a plate.
            peak += usual - everywhere.at(axis)
        pattern[axis] = max(usual, peak)
    return pattern
