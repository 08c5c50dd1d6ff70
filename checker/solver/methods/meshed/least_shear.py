"""The least design shear of a side at any angle: what a rectangle takes as a strip, and beside its loads."""

import cmath
import math
from statistics import median

import numpy as np
import shapely

from checker.model.geometry import TOLERANCE, Point
from checker.model.plan.projecting import first_hit
from checker.model.terms import Support
from checker.solver.beam import BeamLoad, solve_beam
from checker.solver.fem.cubics import Floats
from checker.solver.methods.local_shear import LongPlate, pieces_of
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.kernel.model import Load, Patch
from checker.solver.methods.meshed.rims import Corner, Rim
from checker.solver.panel import Patch as UprightPatch

# The areas are summed over this many cells each way. They differ, so that no diagonal runs through many.
_CELLS = 101, 97
# Each is read a little off its middle, which could lie on a side.
_IN_CELL = 0.5013
# Where strips leave a side, as shares of its length.
_STRIPS = 0.1, 0.3, 0.5, 0.7, 0.9


def least_shears(fields: Fields) -> dict[Rim, float]:
    """The uniform load's reaction by areas, plus the concentrated loads' peak in a long plate."""
    case = fields.slab.cases["full"][0]
    rims = [rim for rim in fields.rims if rim.is_supported]
    if not case.forces or not rims or fields.layout.heads:
        return {}
    points, areas = (
        np.concatenate([np.zeros((0, 3)), *map(_pieces, fields.actions.loads(fields.region, each))])
        for each in (case.without(case.areas)._replace(uniform=0.0, lines=()), case.areas)
    )
    shears = {}
    for rim, area in zip(rims, _tributary_areas(fields, rims), strict=True):
        plate = _long_plate(fields, rim)
        peak = plate.peak(_before(fields, rim, points), _before(fields, rim, areas))
        shears[rim] = case.uniform * float(area) / rim.side.length + peak
    return shears


def strip_shear(fields: Fields, rim: Rim) -> float:
    """The uniform load's shear in strips across from a side, if the slab spans one way from most of it."""
    if not fields.layout.slab.bends_both_ways or not fields.props.is_empty:
        return 0.0
    return median(_in_strip(fields, rim, rim.side.point(share * rim.side.length)) for share in _STRIPS)


def _in_strip(fields: Fields, rim: Rim, start: Point) -> float:
    """Nought unless the slab is long across the strip, and supported all round."""
    rims, (dx, dy) = {each.side: each for each in fields.rims}, rim.side.direction
    hit = first_hit(list(rims), start, rim.side.inward)
    x, y = np.add(start, np.multiply(rim.side.inward, hit.distance / 2))
    across = [first_hit(list(rims), (x, y), way) for way in ((dx, dy), (-dx, -dy))]
    least = fields.slab.norm.value("one_way_ratio") * hit.distance + TOLERANCE
    is_long = sum(each.distance for each in across) > least
    if not is_long or not all(rims[each.side].is_supported for each in (hit, *across)):
        return 0.0
    near, far = (_support(fields, each) for each in (rim, rims[hit.side]))
    return solve_beam(hit.distance, (near, far), BeamLoad(fields.slab.cases["full"][0].uniform)).reactions[0]


def _pieces(patch: Load) -> Floats:
    """A patch as rows of x, y and force, on the plan."""
    assert isinstance(patch, Patch)
    x, y = (size / 2 for size in patch.size)
    own = pieces_of(UprightPatch(-x, x, -y, y, patch.force))
    placed = complex(*patch.centre) + own[:, :2] @ [1, 1j] * cmath.exp(1j * patch.angle)
    return np.stack([placed.real, placed.imag, own[:, 2]], axis=1)


def _before(fields: Fields, rim: Rim, pieces: Floats) -> Floats:
    """The pieces that stand before a side, as rows of their distance from it, their place and their force."""
    along, inwards = rim.coordinates(pieces[:, :2])
    is_before = (along >= -TOLERANCE) & (along <= rim.side.length + TOLERANCE)
    is_before &= inwards <= fields.layout.run(rim.side.edge)
    return np.asarray(np.stack([inwards, along, pieces[:, 2]], axis=1)[is_before])


def _long_plate(fields: Fields, rim: Rim) -> LongPlate:
    layout, edge, number = fields.layout, rim.side.edge, fields.rims.index(rim)
    first, last = fields.corners[number], fields.corners[(number + 1) % len(fields.rims)]
    return LongPlate(
        span=layout.run(edge),
        length=rim.side.length,
        is_clamped=_is_fixed(fields, rim),
        faces_free_edge=layout.faces_free_edge(edge),
        ends=(_end(first), _end(last)),
    )


def _end(corner: Corner) -> Support:
    return "free" if corner.is_convex and not all(rim.is_supported for rim in corner) else "simple"


def _support(fields: Fields, rim: Rim) -> Support:
    return "fixed" if _is_fixed(fields, rim) else "simple"


def _is_fixed(fields: Fields, rim: Rim) -> bool:
    """As a rectangle's edge is under `floor`."""
    return fields.layout.support(rim.side.edge) == "fixed" and not rim.side.in_notch


def _tributary_areas(fields: Fields, rims: list[Rim]) -> Floats:
    """Each point goes to the nearest support, and a fixed side reaches further by the norm's angle."""
    layout = fields.layout
    xs, ys = (
        (np.arange(count) + _IN_CELL) * size / count for count, size in zip(_CELLS, layout.size, strict=True)
    )
    cells = complex(*layout.outline.origin) + (xs[:, None] + 1j * ys).ravel() * cmath.exp(1j * fields.angle)
    points = np.stack([cells.real, cells.imag], axis=1)
    shape = shapely.Polygon(layout.outline.points)
    points = points[shapely.contains_xy(shape, *points.T)]
    further = math.tan(math.radians(fields.slab.norm.value("reaction_angle")))
    distances = [rim.distances(points) / (further if _is_fixed(fields, rim) else 1.0) for rim in rims]
    if not fields.props.is_empty:
        distances.append(np.asarray(shapely.distance(fields.props, shapely.points(points))))
    counts = np.bincount(np.round(distances, 6).argmin(axis=0), minlength=len(distances))
    return np.asarray(counts[: len(rims)] * shape.area / max(len(points), 1))
