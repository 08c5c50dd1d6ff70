"""What rules know of the point loads and wheels on a slab: a set of facts for each contour round them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.assessment.facts.absent import DOUBT, not_stated, tension_steel
from checker.assessment.facts.of_slab import main_place
from checker.assessment.punching.neighbours import Beside, slabs_beside
from checker.assessment.punching.shapes import moment_facts, shapes_of, without_section
from checker.assessment.punching.site import Rim, Site, boxed, dot, rims_of
from checker.assessment.punching.surroundings import joined_outlines, opening_rims, seen_from
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.language import Facts
from checker.model.design import PointLoad
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.terms import OTHER_AXIS
from checker.model.words import Message
from checker.solver.forces import Refused
from checker.solver.layout import Layout

# In m: the side of a true point, since a moment needs the ratio of two sides.
_POINT = 1e-9
_IN_WEAKER_SLAB = "punching.doubt_weaker"


class _Patch(NamedTuple):
    """Loads that punch together: their characteristic force, and its moment about their centre."""

    centre: Point
    size: Point
    force: float
    moment: Point = (0.0, 0.0)
    is_wheel: bool = False


def point_load_facts(reinforced: ReinforcedSlab, slab: Facts) -> list[Facts]:
    """The facts of the scope `load`."""
    book, parent = reinforced.book, without_section(slab)
    try:
        distinct = {tuple(values.items()): values for values in _contours(reinforced, slab, parent)}
    except Missing as missing:
        return [book.facts("load", {}, parent, default_reason=missing.reason)]
    return [
        book.facts(
            "load", values, without_section(slab, float(fck)) if (fck := values.get("fck")) else parent
        )
        for values in distinct.values()
    ]


def _section(reinforced: ReinforcedSlab, slab: Facts) -> tuple[float, float]:
    """The mean depth and the steel ratio under a load. Between ribs they are the flange's."""
    if ribs := reinforced.slab.ribs:
        if reinforced.flange_spot not in reinforced.bars:
            raise Missing(not_stated(reinforced.flange_spot))
        return ribs.flange / 2, slab["As_flange"] / (ribs.flange / 2)
    layout = reinforced.layout
    depths = [
        tension_steel(reinforced, place)[1] for place in (main_place(layout), OTHER_AXIS[layout.main_axis])
    ]
    return sum(depths) / 2, slab["rho_punching"]


def _contours(reinforced: ReinforcedSlab, slab: Facts, parent: Facts) -> Iterator[FactValues]:
    analysis = reinforced.analysis
    if isinstance(analysis, Refused):
        raise Missing(analysis.reason)
    if "r_contour" not in reinforced.book.definitions:
        raise Missing(Message("punching.not_in_edition"))
    d, ratio = _section(reinforced, slab)
    own: FactValues = {"d_punching": d, "rho_punching": ratio, "contour_base": 0.0, "d_base": d}
    factor, reach = analysis.moments.factor, slab["punching_depths"] * d
    ends, seams, supports = _rims(reinforced.layout)
    # A flange ends at a rib, and not at a free edge or in another slab.
    is_solid = not reinforced.slab.ribs
    others = list(slabs_beside(reinforced, d)) if is_solid else []
    for patch in _patches(reinforced, slab, ends, reach):
        loaded = own | {"F_Sd": factor * patch.force, DOUBT: _doubt(reinforced, patch, supports, reach)}
        moment = factor * patch.moment[0], factor * patch.moment[1]
        near = tuple(_around(patch.centre, ends)) if is_solid else ()
        contours = [(loaded | {"contour": contour}, near) for contour in ("perimeter", "critical")]
        if weaker := [
            each for other in others for each in _in_other(reinforced, slab, patch, other, d, ratio)
        ]:
            past_seams = tuple(_around(patch.centre, [rim for rim in ends if rim not in seams]))
            contours += [(loaded | each, past_seams) for each in weaker]
        for values, rims in contours:
            least = slab["contact_least"] if values["contour"] == "perimeter" else _POINT
            size = max(patch.size[0], least), max(patch.size[1], least)
            for shape in shapes_of(Site(size, rims=rims), reinforced.book.facts("load", values, parent)):
                yield values | shape.values | moment_facts(shape.position, moment)


def _in_other(
    reinforced: ReinforcedSlab, slab: Facts, patch: _Patch, other: Beside, d: float, ratio: float
) -> Iterator[FactValues]:
    """What a weaker slab changes in the contours that run into it. A step is taken as a capital's rim."""
    depths, distance = slab["punching_depths"], other.distance_from(Site(patch.size), patch.centre)
    depth, is_reached = max(other.d, TOLERANCE), distance < depths * d
    is_thinner = depth < d - _POINT
    # Beyond the contour a support takes the load, and no wheel is tried beside one.
    if not (other.is_seamed or (is_reached and not patch.is_wheel)):
        return
    if not (is_reached or (is_thinner and distance < reinforced.layout.span / 2)):
        return
    section: FactValues = {"contour": "critical", "d_punching": depth}
    if not is_reached or distance + depths * depth < depths * d:
        section.update(contour_base=distance, d_base=depth)
    if other.is_ribbed or not (other.is_seamed and is_reached):
        section[DOUBT] = _IN_WEAKER_SLAB
    if other.fck and other.fck < slab["fck"]:
        section["fck"] = other.fck
    if is_thinner or "fck" in section:
        yield section
        if distance < TOLERANCE:
            yield section | {"contour": "perimeter", "contour_base": 0.0}
    if other.is_seamed and other.bottom_area is not None and other.bottom_area / depth < ratio:
        yield section | {"rho_punching": other.bottom_area / depth, DOUBT: _IN_WEAKER_SLAB}


def _doubt(reinforced: ReinforcedSlab, patch: _Patch, supports: Sequence[Rim], reach: float) -> str | None:
    """Why a failure under some loads would be no proof."""
    if patch.is_wheel:
        return None
    if reinforced.slab.ribs:
        return "punching.doubt_ribs"
    if any(not any(load.size) for load in reinforced.slab.point_loads if load.at == patch.centre):
        return "punching.doubt_contact"
    if any(Site(patch.size).distance_to(rim) < reach for rim in _around(patch.centre, supports)):
        return "punching.doubt_support"
    return None


def _rims(layout: Layout) -> tuple[list[Rim], list[Rim], list[Rim]]:
    """In the slab's own axes: the openings and sides with no support, the seams among those, and the rest."""
    outline = layout.outline
    sides = outline.moved_to((0.0, 0.0)).sides
    ends, seams, supports = [], [], []
    for side, rim in zip(sides, rims_of([side.start for side in sides]), strict=True):
        if layout.plan.is_supported(layout.index, side):
            supports.append(rim)
        else:
            ends.append(rim)
        if side.edge in layout.seams:
            seams.append(rim)
    holes = [
        [outline.local(point) for point in hole]
        for each in joined_outlines(layout)
        for hole in each.hole_points
    ]
    return ends + opening_rims(holes), seams, supports


def _around(centre: Point, rims: Sequence[Rim]) -> Iterator[Rim]:
    for rim in rims:
        yield rim._replace(start=seen_from(centre, 0.0, rim.start), end=seen_from(centre, 0.0, rim.end))


def _patches(reinforced: ReinforcedSlab, slab: Facts, ends: Sequence[Rim], reach: float) -> Iterator[_Patch]:
    wheel = slab["wheel_load"]
    side = slab["wheel_contact"] if wheel else 0.0
    for patch in _groups(reinforced.slab.point_loads, reach):
        yield patch
        if wheel:
            # A wheel may stop beside any other load.
            size = patch.size[0] + side, max(patch.size[1], side)
            yield patch._replace(size=size, force=patch.force + wheel)
    if wheel:
        for centre in _wheel_stops(reinforced.layout, ends, side):
            yield _Patch(centre, (side, side), wheel, is_wheel=True)


def _groups(loads: Sequence[PointLoad], reach: float) -> Iterator[_Patch]:
    """Each load alone, and with its nearest ones in turn, as long as their contours overlap."""
    rects = [Rect.at(load.at, load.size).moved((-load.size[0] / 2, -load.size[1] / 2)) for load in loads]
    groups: set[tuple[int, ...]] = set()
    for first in range(len(loads)):
        group = [first]
        groups.add((first,))
        while others := [number for number in range(len(loads)) if number not in group]:
            gap, nearest = min((_gap(rects[own], rects[other]), other) for own in group for other in others)
            if gap > 2 * reach:
                break
            group.append(nearest)
            groups.add(tuple(sorted(group)))
    for numbers in sorted(groups):
        yield _together([loads[number] for number in numbers], [rects[number] for number in numbers])


def _gap(a: Rect, b: Rect) -> float:
    return math.hypot(max(0.0, a.x0 - b.x1, b.x0 - a.x1), max(0.0, a.y0 - b.y1, b.y0 - a.y1))


def _together(loads: Sequence[PointLoad], rects: Sequence[Rect]) -> _Patch:
    """Loads as one, on a rectangle with the perimeter of a string round them."""
    forces = [load.permanent + load.live for load in loads]
    if len(loads) == 1:
        return _Patch(loads[0].at, loads[0].size, forces[0])
    centre, size = boxed([corner for rect in rects for corner in rect.corners])
    x, y = (
        sum(force * (load.at[axis] - centre[axis]) for load, force in zip(loads, forces, strict=True))
        for axis in (0, 1)
    )
    return _Patch(centre, size, sum(forces), (round(x, 9), round(y, 9)))


def _wheel_stops(layout: Layout, ends: Sequence[Rim], side: float) -> Iterator[Point]:
    """Where a wheel punches most easily: against each free side or opening, and in each free corner."""
    wheel = Site((side, side))
    if layout.slab.ribs or not ends:
        yield layout.size[0] / 2, layout.size[1] / 2
        return
    for rim in ends:
        (x, y), back = rim.inward, wheel.half_width(rim.inward)
        yield (rim.start[0] + rim.end[0]) / 2 + back * x, (rim.start[1] + rim.end[1]) / 2 + back * y
        for following in ends:
            sine = dot(rim.inward, following.direction)
            if following.start == rim.end and sine > 1e-6:
                along, further = back / sine, wheel.half_width(following.inward) / sine
                yield (
                    rim.end[0] + along * following.direction[0] - further * rim.direction[0],
                    rim.end[1] + along * following.direction[1] - further * rim.direction[1],
                )
