"""A second opinion on two-way ribs that were solved as a plate."""

import math
from collections.abc import Mapping
from dataclasses import replace

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.errors import Missing
from checker.model.result import Finding
from checker.model.terms import AXES, Axis
from checker.model.words import Message
from checker.solver.combinations import envelope
from checker.solver.forces import Solved
from checker.solver.methods.by_grillage import grillage_effects
from checker.solver.methods.table import METHODS


def add_grillage_moments(reinforced: ReinforcedSlab) -> None:
    """Gives two-way ribs their span moments as a grillage. Bars are designed first, then compared."""
    solved = reinforced.solved
    if solved is None or reinforced.slab.ribs is None or solved.layout.spanning != "two-way":
        return
    if METHODS[solved.solution.method].is_grid:
        return
    try:
        moments = _span_moments(solved)
    except Missing as missing:
        reinforced.why_no_grillage = missing.reason
        return
    for axis, moment in moments.items():
        # What reconciling and unfavourable live load added to the plate's moment is added to this one too.
        added = solved.moments.characteristic["full"][axis] - solved.solution.panel["full"].at(axis)
        reinforced.grillage[axis] = solved.moments.factor * (moment + added)


def _span_moments(solved: Solved) -> Mapping[Axis, float]:
    if mesh := solved.solution.mesh:
        return mesh.as_grillage() if mesh.as_grillage else {}
    results = grillage_effects(solved.loaded, solved.loaded.cases["full"], on_beams=False)
    effects = envelope(result.effects for result in results)
    return {axis: effects.at(axis) for axis in AXES}


def with_shortfall(finding: Finding) -> Finding:
    """A warning of the second opinion, with the size of the gap in its words."""
    if finding.subject != "grillage" or finding.status != "warn" or not finding.utilisation:
        return finding
    excess = math.ceil(100 * (min(finding.utilisation, 100) - 1))
    return replace(finding, reason=Message("assessment.short_by_grillage", excess=excess))
