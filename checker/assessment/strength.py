"""The section at one place of a slab, with the bars that lie there."""

from typing import NamedTuple

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.bars import Bars
from checker.model.catalogue import yield_stress
from checker.model.terms import AXES, BAR_AXIS, Place, Steel
from checker.solver.sections import Materials, Section

# Stands in for bars that were not stated, so that the steel they need can still be reported.
_TRIAL_DIAMETER = 0.010


class Depth(NamedTuple):
    """The effective depth at a place."""

    # As stated, or else as the bars give it.
    used: float
    of_bars: float
    # False where it rests on a trial diameter.
    known: bool


def by_strength(grade: Steel) -> tuple[float, str]:
    """A key that sorts steels from the weakest."""
    return yield_stress(grade), grade


def grade_of(reinforced: ReinforcedSlab, bars: Bars | None) -> Steel:
    """The steel of some bars; of mixed steels, the weakest."""
    own = reinforced.slab.grade
    if bars is None:
        return own
    return min((each.steel or own for each in bars.sets), key=by_strength, default=own)


def materials_of(reinforced: ReinforcedSlab, grade: Steel) -> Materials:
    """The slab's concrete with a grade of steel. Raises Missing for those outside the edition's scope."""
    if grade not in reinforced.materials:
        facts = reinforced.book.facts("bars", {"grade": grade}, reinforced.bare)
        reinforced.materials[grade] = Materials(
            sigma_cd=facts["sigma_cd"],
            lambda_c=facts["lambda_c"],
            eps_cu=facts["eps_cu"],
            fyd=facts["f_yd"],
            eps_yd=facts["eps_yd"],
        )
    return reinforced.materials[grade]


def depth_at(reinforced: ReinforcedSlab, place: Place) -> Depth:
    """The effective depth. The main bottom bars lie outermost, and a flange's at its mid-depth."""
    slab, layout = reinforced.slab, reinforced.layout
    if slab.ribs and not slab.ribs.run_along(BAR_AXIS[place]):
        return Depth(slab.ribs.flange / 2, slab.ribs.flange / 2, True)
    layers = [reinforced.bars.get(place)]
    if place in AXES and place != layout.main_axis and layout.main_axis in reinforced.roles:
        layers.append(reinforced.bars.get(layout.main_axis))
    own, *outer = (_TRIAL_DIAMETER if bars is None else bars.diameter for bars in layers)
    cover = slab.cover if place in AXES else slab.top_cover
    of_bars = layout.h - cover - own / 2 - sum(outer)
    return Depth(slab.d.get(place, of_bars), of_bars, None not in layers)


def gross_section(reinforced: ReinforcedSlab, place: Place) -> Section:
    """All the concrete at a place of a solved slab: over a support, the ribs' solid strip if any."""
    ribs, solved = reinforced.slab.ribs, reinforced.solved
    assert solved is not None
    if ribs and ribs.solid_strip and place not in AXES and ribs.run_along(BAR_AXIS[place]):
        return Section(reinforced.layout.h, reinforced.layout.h)
    return solved.loaded.sections[BAR_AXIS[place]]


def as_bent(section: Section, place: Place) -> Section:
    """The concrete that the place's moment can compress."""
    return section if place in AXES else section.web_alone()


def required_steel(
    reinforced: ReinforcedSlab, place: Place, Mk: float, Md: float, d: float, grade: Steel
) -> float | None:
    """The area that a moment needs, or None if none suffices. Raises Missing for materials out of scope."""
    section, facts = as_bent(gross_section(reinforced, place), place), reinforced.bare
    area = section.required_steel(Md, d, materials_of(reinforced, grade))
    if area is None or not facts["works_in_stage_two"]:
        return area
    return max(area, section.steel_at_stress(Mk, d, facts["alpha_e"], facts["sigma_s_allowed"]) or 0.0)
