"""The reactions on a meshed slab's sides, and the design shear beside them."""

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.plan import Side
from checker.model.terms import AXES, Axis
from checker.solver.fem.cubics import Floats, Mask
from checker.solver.fem.reductions import AVERAGING_WIDTH
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.inner_beams import beams_under, running_means, shears_beside
from checker.solver.methods.meshed.least_shear import least_shears, strip_shear
from checker.solver.methods.meshed.rims import Rim
from checker.solver.methods.meshed.short_sides import REACH, Boundary
from checker.solver.methods.openings import has_only_exempt_openings, shear_factor

# A spread load's shear is its mean over this many spans, which takes in a whole side of a two-way panel.
_SPANS = 2
_STEP = 0.1
_NOTABLE = 0.1
# Where each of a facet's four nodes stands for it, as shares of its length.
_TRIBUTARY = np.array([0, 1, 4, 7, 8]) / 8
_ROUNDING = 1e-6
# Bars cross a beam if the sine of their angle to it is more than this.
_CROSSING = 0.25


class Forces(NamedTuple):
    """What a slab passes to its supports."""

    # The total on each side, by loading, and the design shear a metre beside it.
    totals: dict[Rim, Floats]
    shears: dict[Rim, float]
    # The largest force on supports that no side's check covers.
    inner: float
    # The sides whose shear concentrated loads raise notably.
    near_loads: list[Rim]
    # The design shear beside its inner beams, and whether they take all of `inner`.
    inner_shears: dict[Axis, float]
    has_only_judged_props: bool


class _Shears(NamedTuple):
    """The mean shear round places along a side, as [place, loading]."""

    over_long_stretch: Floats
    over_one_width: Floats


def support_forces(fields: Fields) -> Forces:
    """A slab's reactions, which balance its load, and its shears under the worst arrangement."""
    response, arrangements = fields.response, fields.arrangements["full"]
    points, forces = response.reactions(fields.region)
    claims = response.side_claims(fields.region, points, fields.width / 2)
    boundary = Boundary(fields, points, forces, claims)
    totals = boundary.totals()
    judged = [rim for rim in fields.rims if rim.is_supported and rim.is_judged]
    is_pierced = bool(fields.layout.slab.openings) and not has_only_exempt_openings(fields.slab)
    shears, near_loads, least = dict.fromkeys(judged, 0.0), [], least_shears(fields)
    for rim in judged:
        wide, narrow = _means(boundary, rim)
        spread, local = _magnitude(fields, wide), _magnitude(fields, _with_local_loads(fields, wide, narrow))
        factor, strip = 1.0, 0.0
        if not boundary.is_short(rim):
            local, strip = max(local, least.get(rim, 0.0)), strip_shear(fields, rim)
            factor = _past_openings(fields, rim) if is_pierced else 1.0
        shears[rim] = factor * max(spread, local, strip)
        if local > (1 + _NOTABLE) * spread:
            near_loads.append(rim)
    for corner in fields.main_corners:
        held = [rim for rim in corner if rim in judged]
        is_kink = len(held) == 2 and (corner.is_on_curve or not corner.is_reentrant)
        if not corner.is_convex and not is_kink:
            for rim in held:
                shears[rim] = max(
                    shears[rim], _magnitude(fields, _round(fields, corner.point, points, forces))
                )
    rest = forces.sum(axis=0) + response.on_sections(fields.region) - sum(totals[rim] for rim in judged)
    inner = float(max(arrangements.largest(rest), arrangements.largest(-rest)))
    whole = np.abs(forces[:, fields.actions.plain["full"]]).sum()
    inner = inner if inner > _ROUNDING * whole else 0.0
    beams = list(beams_under(fields))
    on_beams = [_is_on(beam, points) for beam in beams]
    passing = [rim for rim in fields.rims if rim in judged or rim.side.edge in fields.layout.seams]
    is_claimed = np.any([*on_beams, *(claims[fields.rims.index(rim)] > 0 for rim in passing)], axis=0)
    # What a flat slab passes to its columns' sections is judged as punching.
    is_on_sections = not fields.layout.heads and response.on_sections(fields.region).any()
    is_judged = bool(beams) and is_claimed.all() and not is_on_sections
    return Forces(
        totals, shears, inner, near_loads, _at_inner_beams(fields, beams, points, forces), is_judged
    )


def _is_on(beam: Side, points: Floats) -> Mask:
    return np.asarray(shapely.distance(shapely.LineString(beam.segment), shapely.points(points)) <= TOLERANCE)


def _at_inner_beams(
    fields: Fields, beams: Sequence[Side], points: Floats, forces: Floats
) -> dict[Axis, float]:
    """The design shear beside some beams, as beside a side, by the bars that cross them."""
    shears: dict[Axis, float] = {}
    supported = [rim for rim in fields.rims if rim.is_supported]
    # Where a beam meets a supported side, the forces are that side's.
    is_inner = np.all(
        [np.ones(len(points)), *(rim.distances(points) > TOLERANCE for rim in supported)], axis=0
    )
    for beam in beams:
        is_own = _is_on(beam, points) & is_inner
        if not is_own.any():
            continue
        found = []
        for cells in shears_beside(fields, beam, points[is_own], forces[is_own]):
            wide, narrow = (
                running_means(cells, beam.length, each) for each in (_SPANS * fields.span, AVERAGING_WIDTH)
            )
            found += [wide, _with_local_loads(fields, wide, narrow)]
        columns = [each.at for each in fields.structure.model.columns if _is_on(beam, np.array([each.at]))[0]]
        for point in (*beam.segment, *columns):
            is_at_head = any(math.dist(point, head.column.at) <= fields.width for head in fields.layout.heads)
            if not is_at_head and all(rim.distances(np.array(point)) > fields.width for rim in supported):
                found.append(_round(fields, point, points, forces))
        across = complex(*beam.inward) * cmath.exp(-1j * fields.angle)
        for axis, share in zip(AXES, (across.real, across.imag), strict=True):
            if abs(share) > _CROSSING:
                shears[axis] = max(shears.get(axis, 0.0), _magnitude(fields, np.concatenate(found)))
    return shears


def _magnitude(fields: Fields, shears: Floats) -> float:
    arranged = fields.actions.for_shear("full", fields.region)
    return float(max(each.largest(sign * shears).max(initial=0.0) for each in arranged for sign in (1, -1)))


def _with_local_loads(fields: Fields, wide: Floats, narrow: Floats) -> Floats:
    """Walls, point loads, area loads and wheels count over one width, and the rest over a long stretch."""
    actions, local = fields.actions, wide.copy()
    wheels = actions.wheels[fields.region]
    local[:, wheels] = narrow[:, wheels]
    with_them = list({*actions.full, actions.plain["permanent"]})
    local[:, with_them] += (narrow - wide)[:, [actions.concentrated[fields.region]]]
    return local


def _means(boundary: Boundary, rim: Rim) -> _Shears:
    fields, claim = boundary.fields, boundary.claims[rim]
    if boundary.is_short(rim):
        return _Shears(*(boundary.mean(rim, reach)[None] for reach in (REACH * fields.span, fields.width)))
    is_own = claim > 0
    return _means_along(fields, rim, boundary.points[is_own], claim[is_own, None] * boundary.forces[is_own])


def _means_along(fields: Fields, rim: Rim, points: Floats, forces: Floats) -> _Shears:
    response = fields.response
    facets = response.mesh.facets_along(fields.region, *rim.side.segment)
    if not facets or not len(points):
        return _Shears(forces[:0], forces[:0])
    ends = np.sort(rim.coordinates(response.mesh.facet_ends[facets])[0], axis=1)
    bounds = ends[:, :1] + np.diff(ends) * _TRIBUTARY
    cells = np.stack([bounds[:, :-1].ravel(), bounds[:, 1:].ravel()], axis=1)
    nodes = (ends[:, :1] + np.diff(ends) * np.arange(4) / 3).ravel()
    # A force goes to the cells of the nearest node, of which two facets may have one each.
    gaps = np.abs(rim.coordinates(points)[0][:, None] - nodes)
    shares = (gaps <= gaps.min(axis=1, keepdims=True) + 1e-9) * np.diff(cells)[:, 0]
    on_cells = (shares / shares.sum(axis=1, keepdims=True)).T @ forces
    low, high = ends.min(), ends.max()
    centres = np.linspace(low, high, math.ceil((high - low) / _STEP) + 1)

    singular = np.array([each.point for each in fields.singular]).reshape(-1, 2)
    knots = [low, high, *rim.coordinates(singular[rim.distances(singular) <= 2 * TOLERANCE])[0]]
    lengths = np.diff(cells)[:, 0]

    def means(width: float, reach: float, first: float, last: float) -> Floats:
        # Forces beside a singular point are unbounded and opposite, so a window must not part them.
        shears = on_cells / lengths[:, None]
        for knot in knots:
            near = np.abs(cells.mean(axis=1) - knot) <= reach
            if near.any():
                shears[near] = np.average(shears[near], axis=0, weights=lengths[near])
        width = min(width, last - first)
        starts = (centres - width / 2).clip(first, max(last - width, first))
        inside = np.diff(cells.clip(starts[:, None, None], starts[:, None, None] + width))[..., 0]
        return np.asarray(inside @ shears / inside.sum(axis=1, keepdims=True).clip(min=TOLERANCE))

    # The forces at a corner between two supports are those of twisting.
    margin, number = min(fields.width / 2, (high - low) / 4), fields.rims.index(rim)
    before, after = fields.rims[number - 1], fields.rims[(number + 1) % len(fields.rims)]
    first, last = low + margin * before.is_supported, high - margin * after.is_supported
    narrow = means(AVERAGING_WIDTH, fields.width / 2, first, last)
    return _Shears(means(_SPANS * fields.span, fields.width, low, high), narrow)


def most_loaded_ribs(fields: Fields, rims: Iterable[Rim]) -> dict[Rim, float]:
    """The shear a metre of the most loaded rib at some sides, from the fields of a grillage."""
    points, forces = fields.response.reactions(fields.region)
    claims = fields.response.side_claims(fields.region, points, fields.width / 2)
    boundary = Boundary(fields, points, forces, claims)
    return {rim: _magnitude(fields, _means(boundary, rim).over_one_width) for rim in rims}


def _round(fields: Fields, point: Point, points: Floats, forces: Floats) -> Floats:
    """The mean shear on a circle round an inner corner or the end of a support, as [1, loading]."""
    radius = fields.width
    # The circle's rim is soft, so that it does not matter which nodes lie just inside it.
    weights = (1.5 - np.hypot(*(points - point).T) / radius).clip(0.0, 1.0)
    arc = shapely.Point(point).buffer(radius).exterior.intersection(fields.area).length
    return np.asarray(weights[None] @ forces / max(arc, radius))


def _past_openings(fields: Fields, rim: Rim) -> float:
    layout, edge = fields.layout, rim.side.edge
    holes = [
        Rect.around(zip(*rim.coordinates(np.array(hole)), strict=True)) for hole in layout.outline.hole_points
    ]
    gathers_over = layout.run(edge) / (1 if layout.faces_free_edge(edge) else 2)
    return float(shear_factor(holes, rim.side.length, gathers_over))
