"""The facts of a contour's shape, in each position that a column or a load may punch in."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.assessment.punching.contours import Contour, contour_of
from checker.assessment.punching.positions import Position, positions_of
from checker.assessment.punching.site import Site, dot
from checker.assessment.reinforced_slab import FactValues
from checker.language import Facts
from checker.model.geometry import Point, turned

# The slab has facts of these names too, from its bottom bars. A contour never falls back on them.
_OF_SECTION = ("d_punching", "rho_punching")
_CORNERS = {"inner": 4, "edge": 2, "corner": 1}


class Shape(NamedTuple):
    """A contour in one position."""

    position: Position
    contour: Contour
    values: FactValues


def shapes_of(site: Site, facts: Facts) -> Iterator[Shape]:
    """The shapes of the contour that the facts name. The book says how far out it lies."""
    distance, reach = facts["r_contour"], facts["opening_reach"]
    opening_near = bool(site.openings_within(reach))
    if facts["contour"] == "perimeter":
        # Only an opening against the face takes anything from the struts.
        reach = 0.0
    is_square = facts["contour"] == "head" and not site.is_round
    for rounded in positions_of(site, distance, facts.call("leg_counted", math.inf), facts["edge_reach"]):
        position = rounded._replace(is_square=is_square)
        first, second = (facts.call("leg_counted", side) for side in position.sides)
        contour = contour_of(site, position, distance, (first, second), reach)
        values: FactValues = {
            "position": position.kind,
            "is_round": position.is_round,
            "C_1": position.sides[0],
            "C_2": position.sides[1],
            "setback_1": position.setbacks[0],
            "setback_2": position.setbacks[1],
            "u_lost": contour.lost_length,
            "W_lost_1": contour.lost_moduli[0],
            "W_lost_2": contour.lost_moduli[1],
            "area_inside": contour.area,
            "opening_near": opening_near,
        }
        if is_square:
            values["square_corners"] = _CORNERS[position.kind]
        yield Shape(position, contour, values)


def moment_facts(position: Position, moment: Point) -> FactValues:
    """A moment on a position's axes."""
    first, second = (dot(moment, axis) for axis in position.axes)
    is_outwards = position.kind != "inner" and first < -1e-6
    return {"M_Sd1": first if is_outwards else abs(first), "M_Sd2": abs(second)}


def with_stated_moments(
    position: Position, moment: Point, stated: Point, turn: float
) -> Iterator[FactValues]:
    """Our moment or the designer's, whichever is larger, and then any of theirs that acts outwards.

    Theirs are along the slab's axes, from which the column's are `turn` degrees. Across an edge a positive
    one loads the same side of the column as ours, and a negative one the side of that edge.
    """
    ours = [dot(moment, axis) for axis in position.axes]
    across, along = (
        [each * abs(share) for each, share in zip(stated, turned(axis, turn), strict=True)]
        for axis in position.axes
    )
    outwards = 0.0 if position.kind == "inner" else -sum(min(0.0, each) for each in across)
    first = max(abs(ours[0]), sum(map(abs, across)) - outwards)
    second = max(abs(ours[1]), sum(map(abs, along)))
    yield {"M_Sd1": -first if position.kind != "inner" and ours[0] < -1e-6 else first, "M_Sd2": second}
    if outwards > 1e-6:
        yield {"M_Sd1": -outwards, "M_Sd2": second}


def without_section(slab: Facts, fck: float | None = None) -> Facts:
    """A slab's facts, as the parent of its contours. `fck` is that of a neighbour which they run into."""
    names = slab.names
    values = {name: value for name, value in slab.items() if name in names.facts and name not in _OF_SECTION}
    if fck:
        values["fck"] = fck
    return Facts(names, slab.scope, values, None, slab.reasons, slab.default_reason)
