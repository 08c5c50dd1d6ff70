"""The things that rules are judged on: a slab, and its bars, edges, walls and openings."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.assessment.facts.of_bars import Reasons, bar_facts, not_stated, why_no_bars
from checker.assessment.facts.of_slab import FactValues, critical_place, main_place
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strength import as_bent, depth_at, grade_of, materials_of
from checker.language import Facts
from checker.model.design import Opening
from checker.model.errors import Missing
from checker.model.terms import AXES, BAR_AXIS, EDGES, OTHER_AXIS, PLACES, Edge, Place
from checker.model.words import Message
from checker.solver.sections import Section

DEFAULT_STIRRUP_LEGS = 2


class Subject(NamedTuple):
    place: str | None
    facts: Facts


def subjects_of(reinforced: ReinforcedSlab, scopes: frozenset[str] | None = None) -> dict[str, list[Subject]]:
    """By scope. Only the given scopes are built, if any are given."""
    slab = slab_facts(reinforced)
    builders = {"bars": _bars, "edge": _edges, "wall": _walls, "opening": _openings}
    subjects = {
        scope: list(build(reinforced, slab))
        for scope, build in builders.items()
        if not scopes or scope in scopes
    }
    subjects["slab"] = [Subject(None, slab)]
    return subjects


def slab_facts(reinforced: ReinforcedSlab) -> Facts:
    values, reasons = dict(reinforced.known), dict(reinforced.bare.reasons or {})
    bars = reinforced.bars
    bottom = next(
        (bars[axis] for axis in (reinforced.layout.main_axis, *AXES) if axis in bars and bars[axis].sets),
        None,
    )
    values.update(
        main_steel=grade_of(reinforced, bars.get(critical_place(reinforced.analysis))),
        bottom_diameter=bottom.diameter if bottom else None,
        top_diameter=max((bars[edge].diameter for edge in EDGES if edge in bars), default=0.0) or None,
        has_compression_bars="compression" in bars and bool(bars["compression"].sets),
    )
    if (ribs := reinforced.slab.ribs) and ribs.filler == 0 and reinforced.slab.kind == "ribbed":
        rooms = (ribs.width_along(a) - bars[a].diameter for a in AXES if reinforced.in_rib(a) and a in bars)
        values["side_cover"] = min((room / 2 for room in rooms), default=None)
    if reinforced.analysis.moments:
        _add_main_bars(reinforced, values, reasons)
        _add_details(reinforced, values, reasons)
    return reinforced.book.facts("slab", values, None, reasons)


def _tension_steel(reinforced: ReinforcedSlab, place: Place) -> tuple[float, float]:
    """The area and the depth of the bars at a place. Raises Missing if either is unknown."""
    area, depth = reinforced.area(place), depth_at(reinforced, place)
    if area is None:
        raise Missing(why_no_bars(reinforced, place))
    if not depth.known and place not in reinforced.slab.d:
        raise Missing(why_no_bars(reinforced, reinforced.layout.main_axis))
    return area, depth.used


def _add_main_bars(reinforced: ReinforcedSlab, values: FactValues, reasons: Reasons) -> None:
    loaded, main, critical = (
        reinforced.analysis.loaded,
        main_place(reinforced.layout),
        critical_place(reinforced.analysis),
    )
    assert loaded is not None
    try:
        values["d_main"] = _tension_steel(reinforced, main)[1]
        As, d = _tension_steel(reinforced, critical)
        section = as_bent(loaded.sections[BAR_AXIS[critical]], critical)
        values["x_cracked"], values["I_cracked"] = section.cracked(As, d, reinforced.bare["alpha_e"])
    except Missing as missing:
        reasons.update(dict.fromkeys(("d_main", "x_cracked", "I_cracked"), missing.reason))
    try:
        As, d = _tension_steel(reinforced, main)
        As_cross, d_cross = _tension_steel(reinforced, OTHER_AXIS[reinforced.layout.main_axis])
        values["As_span"] = max(As, As_cross)
        if min(d, d_cross) > 0:
            values.update(d_punching=min(d, d_cross), rho_punching=math.sqrt(As / d * As_cross / d_cross))
    except Missing as missing:
        reasons.update(dict.fromkeys(("As_span", "d_punching", "rho_punching"), missing.reason))


def _add_details(reinforced: ReinforcedSlab, values: FactValues, reasons: Reasons) -> None:
    bars, ribs, axis = reinforced.bars, reinforced.slab.ribs, reinforced.layout.main_axis
    values.update(
        has_bottom_bars=bool(bars[axis].sets) if axis in bars else None,
        has_edge_bars=bool(bars["free_edge"].sets) if "free_edge" in bars else None,
        As_corner=bars["corner"].area(reinforced.rib_spacing(axis)) if "corner" in bars else None,
    )
    reasons.update(
        has_bottom_bars=not_stated(axis),
        has_edge_bars=not_stated("free_edge"),
        As_corner=not_stated("corner"),
    )
    if ribs is None:
        return
    flange = bars.get(reinforced.flange_spot)
    try:
        if flange is None:
            raise Missing(not_stated(reinforced.flange_spot))
        area = flange.area(reinforced.rib_spacing(axis))
        values.update(As_flange=area, flange_spacing=flange.spacing)
        materials = materials_of(reinforced, grade_of(reinforced, flange))
        values["MRd_flange"] = Section(ribs.flange, ribs.flange).resistance(area, ribs.flange / 2, materials)[
            0
        ]
    except Missing as missing:
        reasons.update(dict.fromkeys(("As_flange", "flange_spacing", "MRd_flange"), missing.reason))


def _bars(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    return (
        Subject(place, bar_facts(reinforced, place, slab)) for place in PLACES if place in reinforced.roles
    )


def _edges(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    for edge in EDGES:
        support, top = reinforced.layout.panel.supports.at(edge), reinforced.bars.get(edge)
        values: FactValues = {"edge_support": support}
        reasons: Reasons = {}
        if reinforced.analysis.moments:
            values["has_top_bars"] = None if top is None else bool(top.sets)
            reasons["has_top_bars"] = not_stated(edge)
            if support == "free":
                values["VSd"] = 0.0
            else:
                _add_shear(reinforced, edge, values, reasons)
        yield Subject(edge, reinforced.book.facts("edge", values, slab, reasons))


def _add_shear(reinforced: ReinforcedSlab, edge: Edge, values: FactValues, reasons: Reasons) -> None:
    analysis, axis, ribs = reinforced.analysis, BAR_AXIS[edge], reinforced.slab.ribs
    assert analysis.loaded is not None
    assert analysis.solution is not None
    assert analysis.moments is not None
    shear = analysis.solution.shears[EDGES.index(edge)]
    if ribs:
        # The ribs begin where the solid strip ends; by areas, the shear there is less by at least this.
        # The solid strip itself is covered by never taking less than the webs' share of the whole.
        relief = (analysis.loaded.loads.g + analysis.loaded.loads.q) * ribs.solid_strip / 2
        shear = max(shear * analysis.loaded.sections[axis].b_w, shear - relief)
        stirrups = reinforced.bars.get("stirrups")
        values.update(rib_pitch=ribs.spacing_along(axis), stirrup_steel=grade_of(reinforced, stirrups))
        if stirrups is None:
            reasons.update(dict.fromkeys(("Asw", "stirrup_spacing"), not_stated("stirrups")))
        else:
            legs = ribs.stirrup_legs or DEFAULT_STIRRUP_LEGS
            values.update(Asw=legs * stirrups.area(), stirrup_spacing=stirrups.spacing)
    values.update(VSd=analysis.moments.factor * shear, b_web=analysis.loaded.sections[axis].b_w)
    try:
        values["As"], values["d"] = _tension_steel(
            reinforced, edge if reinforced.roles.get(edge) == "main" else axis
        )
    except Missing as missing:
        reasons.update(dict.fromkeys(("As", "d"), missing.reason))


def _walls(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    layout, loads, solution = reinforced.layout, reinforced.analysis.loads, reinforced.analysis.solution
    across, main = OTHER_AXIS[layout.main_axis], main_place(layout)
    for index, wall in enumerate(reinforced.slab.walls):
        placed_along = wall.along == layout.main_axis and wall.at is not None
        # Grillage and floor analysis spread a wall by themselves.
        by_strips = layout.spanning != "two-way" and reinforced.known["method"] not in ("grillage", "floor")
        values: FactValues = {
            "material": wall.material,
            "thickness": wall.thickness,
            "wall_load": loads.walls[index].load if loads else None,
            "along_span": placed_along and by_strips,
            "b_w_stated": wall.b_w,
            "slab_width": layout.panel.span(across),
        }
        reasons: Reasons = {}
        if by_strips and wall.along is not None and wall.at is None:
            values["along_span"], reasons["along_span"] = None, Message("assessment.wall_not_placed")
        if solution and reinforced.analysis.moments and index in solution.b_w:
            bars = reinforced.bars.get(across)
            lengths = [each.length or 0.0 for each in bars.sets] if bars else []
            values.update(
                b=reinforced.analysis.norm.value("footprint", wall.thickness or 0.0),
                b_w=solution.b_w[index],
                As_main=reinforced.area(main),
                As_distribution=reinforced.area(across),
                distribution_diameter=bars.diameter if bars else None,
                distribution_length=min(lengths, default=0.0) or None,
            )
            reasons = {
                "As_main": why_no_bars(reinforced, main),
                "As_distribution": why_no_bars(reinforced, across),
            }
        yield Subject(f"wall {index + 1}", reinforced.book.facts("wall", values, slab, reasons))


def _openings(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    openings, (width, depth) = reinforced.slab.openings, reinforced.layout.size
    for index, opening in enumerate(openings):
        x, y = opening.at
        gaps = (_gap(opening, other) for number, other in enumerate(openings) if number != index)
        values: FactValues = {
            "opening_side": max(opening.lx, opening.ly),
            "margin_x": min(x, width - x - opening.lx),
            "margin_y": min(y, depth - y - opening.ly),
            "opening_gap": min(gaps, default=None),
        }
        yield Subject(f"opening {index + 1}", reinforced.book.facts("opening", values, slab))


def _gap(a: Opening, b: Opening) -> float:
    dx = max(0.0, a.at[0] - b.at[0] - b.lx, b.at[0] - a.at[0] - a.lx)
    dy = max(0.0, a.at[1] - b.at[1] - b.ly, b.at[1] - a.at[1] - a.ly)
    return math.hypot(dx, dy)
