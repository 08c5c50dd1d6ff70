"""Openings that the norm does not exempt: what they add to a slab's moments, deflection and shear."""

import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.model.geometry import TOLERANCE, Rect, uncovered
from checker.model.polygons import distance_to
from checker.model.terms import AXES, EDGES, ENDS, OPPOSITE, PLACES, Edge, Place
from checker.model.words import Message
from checker.solver.combinations import Case, Cases, Combination, wheel_cases
from checker.solver.fem.grid import SIDES, extent
from checker.solver.fem.reductions import AVERAGING_WIDTH, NOISE
from checker.solver.forces import ByEdge, Loaded, Solution
from checker.solver.layout import Layout
from checker.solver.methods.floor_model import floor_slab
from checker.solver.methods.on_beams import refusing_bad_models, solution_of
from checker.solver.panel import Effects


def opening_geometry(layout: Layout, number: int) -> dict[str, float | None]:
    """The size and position of one opening, under the names that the rules know."""
    holes = _holes(layout)
    hole = holes.pop(number)
    stated = layout.slab.openings[number]
    width, depth = layout.size
    margins = min(hole.x0, width - hole.x1), min(hole.y0, depth - hole.y1)
    if layout.slab.outline:
        sides = layout.outline.moved_to((0.0, 0.0)).sides
        margins = (min(distance_to(side.segment, corner) for side in sides for corner in hole.corners),) * 2
    return {
        "opening_side": max(stated.lx, stated.ly) or max(hole.width, hole.depth),
        "opening_extent": _cluster_extent(hole, holes),
        "margin_x": margins[0],
        "margin_y": margins[1],
        "opening_gap": min((_gap(hole, other) for other in holes), default=None),
    }


def has_only_exempt_openings(slab: Loaded) -> bool:
    """Whether the norm exempts every opening of a slab, if it has any."""
    layout = slab.layout
    openings = (opening_geometry(layout, number) for number in range(len(layout.slab.openings)))
    return all(slab.norm.of_opening(**facts).holds("opening_is_exempt") for facts in openings)


def with_openings(slab: Loaded, solution: Solution) -> Solution:
    """A method's solution, with what the openings add. Unchanged if the norm exempts them all.

    The slab keeps its method, so its neighbours and its row are joined to it as if it were whole.
    """
    layout = slab.layout
    if has_only_exempt_openings(slab):
        return solution
    solution = replace(solution, shears=past_openings(slab, solution.shears))
    if solution.method == "floor" or not layout.slab.bends_both_ways:
        return solution
    whole = _by_finite_elements(slab, slab.cases, has_openings=False)
    cases = slab.cases | {"full": [*slab.cases["full"], *_wheels_beside_openings(slab)]}
    pierced = _by_finite_elements(slab, cases, has_openings=True)

    added = {
        name: _added(layout, own, whole.panel[name], pierced.panel[name])
        for name, own in solution.panel.items()
    }

    def raised(effects: Mapping[Combination, Effects]) -> dict[Combination, Effects]:
        return {name: Effects(*map(operator.add, own, added[name])) for name, own in effects.items()}

    envelopes = pierced.envelopes
    if envelopes and solution.envelopes:
        envelopes = {axis: envelopes[axis].joined_with(solution.envelopes[axis]) for axis in AXES}
    return replace(
        solution,
        panel=raised(solution.panel),
        in_row=raised(solution.in_row) if solution.in_row else None,
        envelopes=envelopes,
        opening_hogging=pierced.opening_hogging,
        notes=(*solution.notes, Message("solver.openings_added")),
    )


def past_openings(slab: Loaded, shears: ByEdge) -> ByEdge:
    """The shears in the concrete that the openings leave, unless the norm exempts them all."""
    if has_only_exempt_openings(slab):
        return shears
    return tuple(shear * _shear_factor(slab.layout, edge) for edge, shear in zip(EDGES, shears, strict=True))


def _by_finite_elements(slab: Loaded, cases: Cases, *, has_openings: bool) -> Solution:
    """The slab on its own rigid supports."""
    # SciPy is slow to import.
    from checker.solver.methods.floor import solve_floor

    part = floor_slab(slab, [case for group in cases.values() for case in group])
    with refusing_bad_models("floor"):
        solved = iter(solve_floor([part if has_openings else part._replace(openings=())])[0])
    results = {name: [next(solved) for _ in group] for name, group in cases.items()}
    return solution_of(slab, "floor", results, slab.mean_inertia)


def _wheels_beside_openings(slab: Loaded) -> Iterator[Case]:
    """A vehicle's wheel at the middle of each side of each opening, with the permanent loads."""
    layout, permanent = slab.layout, slab.cases["permanent"][0]
    for wheel in wheel_cases(layout, slab.norm)[:1]:
        ((footprint, force),) = wheel.forces
        for hole in _holes(layout):
            around = hole.grown(footprint.size[0] / 2)
            x, y = (hole.x0 + hole.x1) / 2, (hole.y0 + hole.y1) / 2
            for at in ((around.x0, y), (around.x1, y), (x, around.y0), (x, around.y1)):
                moved = footprint._replace(centre=(layout.on_panel("x", at[0]), layout.on_panel("y", at[1])))
                yield permanent._replace(forces=(*permanent.forces, (moved, force)))


def _added(layout: Layout, own: Effects, whole: Effects, pierced: Effects) -> Effects:
    """What the openings add to each of a method's `own` effects. They never lower one."""
    added = Effects(*(max(after - before, 0.0) for before, after in zip(whole, pierced, strict=True)))
    noise = NOISE * max(map(own.at, PLACES))
    moments: dict[Place, float] = {place: 0.0 for place in PLACES if own.at(place) + added.at(place) < noise}
    if layout.spanning != "two-way":
        # A plate peaks above a strip, and that margin must not hide what statics puts beside an opening.
        for place in (layout.main_axis, *ENDS[layout.main_axis]):
            if added.at(place) > noise:
                moments[place] = max(added.at(place), pierced.at(place) - own.at(place))
    return added.with_moments(moments)


def _shear_factor(layout: Layout, edge: Edge) -> float:
    axis, end = SIDES[edge]
    span, length = layout.size[axis], layout.size[1 - axis]
    gathers_over = span if layout.panel.supports.at(OPPOSITE[edge]) == "free" else span / 2
    holes = []
    for hole in _holes(layout):
        near, far = extent(hole, axis)
        holes.append(Rect(*extent(hole, 1 - axis), *((span - far, span - near) if end else (near, far))))
    return shear_factor(holes, length, gathers_over)


def shear_factor(holes: Sequence[Rect], length: float, gathers_over: float) -> float:
    """How much more shear the concrete beside openings takes, on its way to an edge along x, from x = 0.

    What an opening interrupts goes to one averaging width on each side of it. Only the part of the edge's
    shear that has gathered by then is interrupted: none at mid-span, or at a free end.
    """
    factor = 1.0
    for hole in holes:
        around = hole.grown(AVERAGING_WIDTH)
        window = max(around.x0, 0.0), min(around.x1, length)
        if hole.y1 <= 0 or window[0] >= window[1]:
            continue
        cut = [(other.x0, other.x1) for other in holes if around.penetration(other) > 0]
        left = max(sum(high - low for low, high in uncovered(window, cut)), TOLERANCE)
        gathered = 1 - max(hole.y0, 0.0) / gathers_over
        factor = max(factor, 1 + gathered * max((window[1] - window[0]) / left - 1, 0.0))
    return factor


def _holes(layout: Layout) -> list[Rect]:
    return layout.outline.moved_to((0.0, 0.0)).holes


def _gap(a: Rect, b: Rect) -> float:
    return math.hypot(max(0.0, a.x0 - b.x1, b.x0 - a.x1), max(0.0, a.y0 - b.y1, b.y0 - a.y1))


def _cluster_extent(hole: Rect, others: list[Rect]) -> float:
    """The longer side of an opening, taken with all those that are nearer to each other than their size."""
    cluster = [hole]
    for member in cluster:
        for other in others:
            sides = member.width, member.depth, other.width, other.depth
            if other not in cluster and _gap(member, other) < max(sides):
                cluster.append(other)
    bounds = Rect.around(corner for member in cluster for corner in member.corners)
    return round(max(bounds.width, bounds.depth), 9)
