"""A second opinion on two-way ribs that were solved as a plate."""

import math

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.errors import Missing
from checker.model.terms import AXES
from checker.model.words import Message
from checker.solver.combinations import envelope
from checker.solver.methods.framed import grillage_effects


def add_grillage_moments(reinforced: ReinforcedSlab) -> None:
    """Called once the bars are chosen: they are designed by the method asked for, and only then compared."""
    analysis = reinforced.analysis
    loaded, solution, moments = analysis.loaded, analysis.solution, analysis.moments
    if (
        not (reinforced.slab.ribs and loaded and solution and moments)
        or reinforced.layout.spanning != "two-way"
    ):
        return
    if solution.method in ("grid", "grillage"):
        return
    try:
        effects = envelope(result.effects for result in grillage_effects(loaded, None, loaded.cases["full"]))
    except Missing:
        return
    for axis in AXES:
        # What reconciling and unfavourable live load added to the plate's moment is added to this one too.
        added = moments.characteristic["full"][axis] - solution.panel["full"].at(axis)
        reinforced.grillage[axis] = moments.factor * (effects.at(axis) + added)


def explain_shortfall(reinforced: ReinforcedSlab) -> None:
    """Puts the size of the gap into the words of the warning."""
    for finding in reinforced.findings if reinforced.grillage else ():
        if finding.subject == "grillage" and finding.status == "warn" and finding.utilisation:
            excess = math.ceil(100 * (min(finding.utilisation, 100) - 1))
            finding.reason = Message("assessment.short_by_grillage", excess=excess)
