"""The section at one place of a slab, with the bars that lie there."""

from typing import NamedTuple

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strip_bars import crossing_place, lies_beneath, section_over_column
from checker.model.bars import Bars
from checker.model.catalogue import yield_stress
from checker.model.design import Ribs
from checker.model.errors import Missing
from checker.model.key_names import bars_key_name
from checker.model.terms import AXES, BAR_AXIS, ENDS, Axis, Edge, Place, Steel, strip_axis
from checker.model.words import Message
from checker.solver.sections import Materials, Section

# Stands in for bars that were not stated, so that the steel they need can still be reported.
_TRIAL_DIAMETER = 0.010
# In m: what a stated depth may have been rounded by.
_ROUNDING = 0.0005


class Depth(NamedTuple):
    """The effective depth at a place."""

    # As the bars give it, or as stated if that is less.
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


def layers_at(reinforced: ReinforcedSlab, place: Place) -> tuple[float, float, float, float, bool]:
    """From the face inwards: the cover, and the diameters of stirrups, of crossing bars and of a place's own.

    Last comes whether all those bars are known.
    """
    slab, layout = reinforced.slab, reinforced.layout
    layers = [reinforced.bars.get(place)]
    is_secondary = place in AXES and place != layout.main_axis and layout.main_axis in reinforced.roles
    if is_secondary and not _is_stated_outermost(reinforced, place):
        layers.append(reinforced.bars.get(layout.main_axis))
    if strip_axis(place) and lies_beneath(reinforced, place):
        layers.append(reinforced.bars.get(crossing_place(reinforced, place)))
    own, *outer = (_TRIAL_DIAMETER if bars is None else bars.diameter for bars in layers)
    if slab.has_joists and reinforced.in_rib(place) and (steel := reinforced.steel(place)):
        own = _mean_diameter(reinforced, steel)
    cover = slab.cover if place in AXES else slab.top_cover
    # The cover runs to the stirrups, and the ribs' bars lie inside them.
    in_stirrups = reinforced.in_rib(place) or (layers[0] is not None and layers[0].by_rib)
    return cover, stirrup_diameter(reinforced) if in_stirrups else 0.0, sum(outer), own, None not in layers


def _is_stated_outermost(reinforced: ReinforcedSlab, place: Place) -> bool:
    """Whether the stated depths put the secondary bottom bars under the main ones, with room for them."""
    slab, layout = reinforced.slab, reinforced.layout
    own, main = reinforced.bars.get(place), reinforced.bars.get(layout.main_axis)
    if slab.ribs or own is None or main is None or place not in slab.d or layout.main_axis not in slab.d:
        return False
    inner = layout.h - slab.cover - own.diameter - main.diameter / 2
    return slab.d[layout.main_axis] < min(inner + _ROUNDING, slab.d[place])


def depth_at(reinforced: ReinforcedSlab, place: Place) -> Depth:
    """The effective depth. Unless stated, main bottom bars lie outermost; a flange's, at mid-depth."""
    slab, layout = reinforced.slab, reinforced.layout
    if slab.ribs and not slab.ribs.run_along(layout.axis_of(place)):
        return Depth(slab.ribs.flange / 2, slab.ribs.flange / 2, True)
    cover, stirrups, outer, own, known = layers_at(reinforced, place)
    room = layout.h - cover - stirrups
    of_bars = room - own / 2 - outer
    if slab.one_depth and strip_axis(place):
        return Depth(min(slab.one_depth, of_bars), of_bars, known)
    if place not in slab.d:
        return Depth(of_bars, of_bars, known)
    bars = reinforced.bars.get(place)
    deepest = of_bars if known else room - (bars.diameter / 2 if bars else 0.0)
    return Depth(min(slab.d[place], deepest), of_bars, known)


def _mean_diameter(reinforced: ReinforcedSlab, bars: Bars) -> float:
    """Weighted by yield force. Sets that each lie on the cover act together at half of it."""
    forces = [
        (each.count or 0) * each.bar_area * yield_stress(each.steel or reinforced.slab.grade)
        for each in bars.sets
    ]
    moment = sum(force * each.diameter for force, each in zip(forces, bars.sets, strict=True))
    return moment / sum(forces) if forces else 0.0


def sizing_depth(reinforced: ReinforcedSlab, place: Place) -> float:
    """The depth that the required steel is reported for: the designer's own, so that the figures compare."""
    ribs, used = reinforced.slab.ribs, depth_at(reinforced, place).used
    return (
        used
        if ribs and not ribs.run_along(reinforced.layout.axis_of(place))
        else reinforced.slab.d.get(place, used)
    )


def stirrup_diameter(reinforced: ReinforcedSlab) -> float:
    """That of the ribs' stirrups; zero if there are none."""
    stirrups = reinforced.bars.get("stirrups")
    return stirrups.diameter if stirrups and reinforced.slab.ribs else 0.0


def stirrups_across(reinforced: ReinforcedSlab, ribs: Ribs) -> float:
    """The width that stirrups take from a rib: a leg on each side of the bars, or a single one."""
    return stirrup_diameter(reinforced) * (1 if ribs.stirrup_legs == 1 else 2)


def width_at_bars(reinforced: ReinforcedSlab, ribs: Ribs, axis: Axis) -> float:
    """A rib's width at the axis of its bottom bars. A tapered one widens evenly from soffit to flange."""
    mean = ribs.width_along(axis)
    least = mean * ribs.taper
    height = reinforced.slab.cover + stirrup_diameter(reinforced) + reinforced.bars[axis].diameter / 2
    return min(mean, least + 2 * (mean - least) * height / (reinforced.layout.h - ribs.flange))


def steels_of(
    reinforced: ReinforcedSlab, bars: Bars, rib_spacing: float | None
) -> list[tuple[float, Materials]]:
    """The area of each steel among some bars, with its materials."""
    areas: dict[Steel, float] = {}
    for each in bars.sets:
        grade = each.steel or reinforced.slab.grade
        areas[grade] = areas.get(grade, 0.0) + each.bar_area * each.per_metre(rib_spacing)
    return [(area, materials_of(reinforced, grade)) for grade, area in areas.items()]


def strip_in_span(reinforced: ReinforcedSlab, edge: Edge) -> float:
    """How far the ribs' solid strip reaches past the end of the effective span.

    The strip is stated from the support's axis, which lies outside that span if the support is wide.
    """
    layout = reinforced.layout
    if layout.slab.ribs is None:
        return 0.0
    if layout.is_meshed:
        return layout.slab.ribs.solid_strip
    axis = BAR_AXIS[edge]
    outside = layout.inset[AXES.index(axis)]
    if edge == ENDS[axis][1]:
        outside = layout.size[AXES.index(axis)] - layout.panel.span(axis) - outside
    return max(0.0, layout.slab.ribs.solid_strip - outside)


def gross_section(reinforced: ReinforcedSlab, place: Place) -> Section:
    """All the concrete at a place of a solved slab: over a support, the ribs' solid strip if any."""
    ribs, solved = reinforced.slab.ribs, reinforced.solved
    assert solved is not None
    if strip_axis(place):
        return section_over_column(
            reinforced, place, solved.loaded.sections[reinforced.layout.axis_of(place)]
        )
    if ribs and ribs.solid_strip and place not in AXES and ribs.run_along(reinforced.layout.axis_of(place)):
        return Section(reinforced.layout.h, reinforced.layout.h)
    return solved.loaded.sections[reinforced.layout.axis_of(place)]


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


def resistance_at(reinforced: ReinforcedSlab, place: Place) -> float:
    """The design moment that a place's bars resist. Raises Missing if they or their depth are unknown."""
    bars, depth = reinforced.steel(place), depth_at(reinforced, place)
    if bars is None or not (depth.known or place in reinforced.slab.d):
        raise Missing(Message("assessment.bars_not_stated", key=bars_key_name(place)))
    section = as_bent(gross_section(reinforced, place), place)
    MRd, _ = section.joint_resistance(steels_of(reinforced, bars, reinforced.rib_spacing(place)), depth.used)
    return MRd


def flange_resistance(reinforced: ReinforcedSlab, ribs: Ribs, bars: Bars) -> float:
    """The design moment that the flange resists with these bars at its mid-depth."""
    steels = steels_of(reinforced, bars, reinforced.rib_spacing(reinforced.layout.main_axis))
    MRd, _ = Section(ribs.flange, ribs.flange).joint_resistance(steels, ribs.flange / 2)
    return MRd
