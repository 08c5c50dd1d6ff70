"""The drawings that go with a worked answer."""

from checker.assessment.origin import Origin
from checker.output.drawing.coverage import draw_coverage
from checker.output.drawing.stress_block import draw_stress_block
from checker.output.wording import Wording
from checker.teaching.problems import Exercise


def figures_of(problem: Exercise, words: Wording) -> list[str]:
    """The stress block and the envelope, as SVG, where the answer is about them."""
    place = problem.finding.place
    if problem.case is None or place is None or problem.case.facts.scope != "bars":
        return []
    working = Origin(problem.case.reinforced, None).slab_working()
    names = {step.name for step in problem.steps}
    drawings = []
    is_on_moments = {"Md", "MRd"} <= names
    if (is_on_moments or ("x_u" in names and "MRd" not in names)) and (block := working.stress_block(place)):
        drawings.append(draw_stress_block(block, words))
    if is_on_moments and (coverage := working.coverage(place)):
        drawings.append(draw_coverage(coverage, words))
    return drawings
