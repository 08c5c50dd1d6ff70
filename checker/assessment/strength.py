"""The section at one place of a slab, with the bars that lie there."""

from typing import NamedTuple

from checker.assessment.facts.of_slab import DEFAULT_STEEL
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.bars import Bars
from checker.model.terms import AXES, BAR_AXIS, Place, Steel
from checker.solver.sections import Materials, Section

# Stands in for bars that were not stated, so that the steel they need can still be reported.
_TRIAL_DIAMETER = 0.010


class Depth(NamedTuple):
    # As stated, or else as the bars give it.
    used: float
    of_bars: float
    # False where it rests on a trial diameter.
    known: bool


def grade_of(reinforced: ReinforcedSlab, bars: Bars | None) -> Steel:
    """Of mixed steels, the weakest; their names sort by strength."""
    own = reinforced.slab.steel or DEFAULT_STEEL
    return min((each.steel or own for each in bars.sets), default=own) if bars else own


def materials_of(reinforced: ReinforcedSlab, grade: Steel) -> Materials:
    """Raises Missing for materials outside the edition's scope."""
    if grade not in reinforced.materials:
        facts = reinforced.book.facts("bars", {"grade": grade}, reinforced.bare)
        names = ("sigma_cd", "lambda_c", "eps_cu", "f_yd", "eps_yd")
        reinforced.materials[grade] = Materials(*(facts[name] for name in names))
    return reinforced.materials[grade]


def depth_at(reinforced: ReinforcedSlab, place: Place) -> Depth:
    slab, layout = reinforced.slab, reinforced.layout
    layers = [reinforced.bars.get(place)]
    if place not in AXES:
        top = layout.h - (slab.cover if slab.cover_top is None else slab.cover_top)
    else:
        top = layout.h - slab.cover
        if place != layout.main_axis and layout.main_axis in reinforced.roles:
            layers.append(reinforced.bars.get(layout.main_axis))
    own, *outer = (_TRIAL_DIAMETER if bars is None else bars.diameter for bars in layers)
    of_bars = top - own / 2 - sum(outer)
    if slab.ribs and not slab.ribs.run_along(BAR_AXIS[place]):
        return Depth(slab.ribs.flange / 2, slab.ribs.flange / 2, True)
    stated = slab.d.get(place)
    return Depth(of_bars if stated is None else stated, of_bars, None not in layers)


def gross_section(reinforced: ReinforcedSlab, place: Place) -> Section:
    """All the concrete at the place: over a support, the solid strip if the ribs have one."""
    loaded, ribs = reinforced.analysis.loaded, reinforced.slab.ribs
    assert loaded is not None
    if ribs and ribs.solid_strip and place not in AXES and ribs.run_along(BAR_AXIS[place]):
        return Section(reinforced.layout.h, reinforced.layout.h)
    return loaded.sections[BAR_AXIS[place]]


def as_bent(section: Section, place: Place) -> Section:
    return section if place in AXES else section.web_alone()


def required_steel(
    reinforced: ReinforcedSlab, place: Place, Mk: float, Md: float, d: float, grade: Steel
) -> float | None:
    """None if no area suffices. Raises Missing for materials outside the edition's scope."""
    section, facts = as_bent(gross_section(reinforced, place), place), reinforced.bare
    area = section.required_steel(Md, d, materials_of(reinforced, grade))
    if area is None or not facts["works_in_stage_two"]:
        return area
    return max(area, section.steel_at_stress(Mk, d, facts["alpha_e"], facts["sigma_s_allowed"]) or 0.0)
