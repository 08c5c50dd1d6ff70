"""Says what would explain a designer's figure that falls short of ours."""

from collections.abc import Iterator

from checker.assessment.facts.of_bars import bar_facts
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strength import depth_at, grade_of, required_steel
from checker.model.errors import Missing
from checker.model.result import Finding
from checker.model.terms import AXES, PLACES, Place
from checker.model.words import Message
from checker.solver.combinations import Case
from checker.solver.methods.isolated import panel_effects
from checker.solver.methods.plate import plate_centre

# What the tables of Bares and Pinheiro were computed with.
_TABLE_POISSON = 0.15


def explain_claims(reinforced: ReinforcedSlab) -> None:
    for finding in reinforced.findings:
        if finding.status == "warn" and finding.subject == "claim":
            for place in PLACES:
                if place == finding.place:
                    finding.reason = _explanation(reinforced, place, finding) or finding.reason


def _explanation(reinforced: ReinforcedSlab, place: Place, finding: Finding) -> Message | None:
    """Of the other moments under which the rule would accept the claim, the nearest to it."""
    moments, rule = reinforced.analysis.moments, reinforced.book.rule(finding.rule)
    assert moments is not None
    factor = moments.design[place] / moments.characteristic["full"][place]
    d, grade = depth_at(reinforced, place).used, grade_of(reinforced, reinforced.bars.get(place))
    fitting: list[tuple[float, int, str, float]] = []
    for name, moment in _other_moments(reinforced, place):
        facts = bar_facts(reinforced, place, reinforced.bare)
        try:
            facts.update(
                {"Mk": moment, "As_req": required_steel(reinforced, place, moment, factor * moment, d, grade)}
            )
        except Missing:
            facts.update({"Mk": moment})
        other = rule.judge(facts)
        if other and other.status == "pass" and other.utilisation is not None:
            fitting.append(
                (
                    round(abs(other.utilisation - reinforced.bare["claim_share"]), 6),
                    len(fitting),
                    name,
                    moment,
                )
            )
    # A figure far above the other method's is no more explained by it than by ours.
    if not fitting or min(fitting)[0] > 1 - reinforced.bare["claim_share"]:
        return None
    *_, name, moment = min(fitting)
    return Message(f"assessment.explained_by_{name}", moment=moment, poisson=_TABLE_POISSON)


def _other_moments(reinforced: ReinforcedSlab, place: Place) -> Iterator[tuple[str, float]]:
    loaded, solution, panel = (
        reinforced.analysis.loaded,
        reinforced.analysis.solution,
        reinforced.layout.panel,
    )
    assert loaded is not None
    assert solution is not None
    yield "panel", solution.panel["full"].at(place)
    case = loaded.cases["full"][0]
    smeared = Case(case.smeared(panel))
    yield "plate", panel_effects(loaded, panel, "plate", [case])[0].at(place)
    if case.forces:
        yield "smearing", panel_effects(loaded, panel, "plate", [smeared])[0].at(place)
    if reinforced.layout.spanning == "two-way":
        for axis, moment in zip(
            AXES, plate_centre(panel._replace(poisson=_TABLE_POISSON), smeared.loading(panel)), strict=False
        ):
            if axis == place:
                yield "table", moment
        if "free" not in panel.supports:
            yield "marcus", panel_effects(loaded, panel, "marcus", [smeared])[0].at(place)
            yield "grid", panel_effects(loaded, panel, "grid", [smeared])[0].at(place)
