"""The other slabs that the contours of a column or a load may run into, and how they are weaker."""

import math
from collections.abc import Container, Iterator
from typing import NamedTuple

from checker.assessment.punching.site import Site, rims_of
from checker.assessment.punching.surroundings import angle_of, section_of, seen_from, touches
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.geometry import Point
from checker.model.members import Column
from checker.model.terms import AXES, MIDDLE_STRIPS


class Neighbour(NamedTuple):
    """A slab near a column."""

    # From the column's faces.
    distance: float
    # The depth from the lower of the two slabs' top bars to the higher of their soffits.
    d: float
    fck: float | None
    is_ribbed: bool
    # The geometric mean of its own top bars' areas, where it has them both ways.
    top_area: float | None


class Beside(NamedTuple):
    """A slab beside a loaded one."""

    # In the loaded slab's own axes.
    corners: list[Point]
    # The depth from the lower of the two slabs' tops to the higher of their bottom bars.
    d: float
    fck: float | None
    is_ribbed: bool
    # Whether the two run on into each other, with no support between them.
    is_seamed: bool
    # The geometric mean of its own bottom bars' areas, where it has them both ways.
    bottom_area: float | None

    def distance_from(self, load: Site, centre: Point) -> float:
        """From the faces of a load on the other slab."""
        return min(map(load.distance_to, rims_of([seen_from(centre, 0.0, each) for each in self.corners])))


def neighbours_of(reinforced: ReinforcedSlab, column: Column, d: float) -> list[Neighbour]:
    """The slabs that the column's own runs on into. `d` is the depth in its own."""
    layout, own = reinforced.layout, reinforced.slab
    angle, section, found = angle_of(layout, column), section_of(column), []
    for other in _plate(reinforced)[1:]:
        outline, slab = other.layout.outline, other.slab
        is_on_column = touches(outline, column, angle)
        # A level slab that stands on the column is judged there itself.
        if is_on_column and other.layout.is_meshed and slab.drop == own.drop:
            continue
        rims = rims_of([seen_from(column.at, angle, point) for point in outline.points])
        distance = 0.0 if is_on_column else min(map(section.distance_to, rims))
        lower_top = max(0.0, slab.drop + slab.top_cover - own.drop - own.top_cover)
        higher_soffit = max(0.0, own.drop + layout.h - slab.drop - other.layout.h)
        depth = min(d - lower_top - higher_soffit, slab.one_depth or math.inf)
        found.append(Neighbour(distance, depth, slab.fck, bool(slab.ribs), _top_area(other)))
    return found


def slabs_beside(reinforced: ReinforcedSlab, d: float) -> Iterator[Beside]:
    """The slabs that a loaded one runs on into, past at most one support. `d` is the depth in its own."""
    layout, own = reinforced.layout, reinforced.slab
    seamed = layout.plan.seamed(layout.index)
    for other in _plate(reinforced, through=seamed)[1:]:
        outline, slab = other.layout.outline, other.slab
        if not (outline.is_placed and layout.outline.is_placed):
            continue
        lower_top = max(0.0, slab.drop - own.drop)
        higher_bars = max(0.0, own.drop + layout.h - own.cover - slab.drop - other.layout.h + slab.cover)
        depth = min(d - lower_top - higher_bars, slab.one_depth or math.inf)
        areas = [area for area in map(other.area, AXES) if area is not None]
        yield Beside(
            corners=list(map(layout.outline.local, outline.points)),
            d=min(depth, slab.ribs.flange / 2) if slab.ribs else depth,
            fck=slab.fck,
            is_ribbed=bool(slab.ribs),
            is_seamed=other.layout.index in seamed,
            bottom_area=math.sqrt(math.prod(areas)) if len(areas) == len(AXES) else None,
        )


def _plate(reinforced: ReinforcedSlab, through: Container[int] | None = None) -> list[ReinforcedSlab]:
    """A slab, and those that it leads to: through any slabs, or only through some."""
    found, seen = [reinforced], {reinforced.layout.index}
    for slab in found:
        if through is not None and slab.layout.index not in through:
            continue
        for other in (each for near in slab.neighbours.values() for each in near):
            if other.layout.index not in seen:
                seen.add(other.layout.index)
                found.append(other)
    return found


def _top_area(reinforced: ReinforcedSlab) -> float | None:
    """Designed bars are left out, since the schedule runs the column's own on among them."""
    places = [MIDDLE_STRIPS[axis] for axis in AXES]
    if any(place in reinforced.open or place not in reinforced.bars for place in places):
        return None
    return math.sqrt(math.prod(reinforced.area(place) or 0.0 for place in places))
