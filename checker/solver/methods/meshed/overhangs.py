"""The parts of a slab that a straight cut parts from all its supports, so that only hogging holds them."""

import cmath
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import TOLERANCE, Point
from checker.solver.fem.cubics import Floats, Mask
from checker.solver.methods.meshed.bays import supports_of
from checker.solver.methods.meshed.fields import Fields, along_direction
from checker.solver.methods.meshed.top import Hogging

_DIRECTIONS = np.array([cmath.exp(2j * np.pi * step / 24) for step in range(24)])
_ALONG_CUT = (np.arange(16) + 0.5) / 16
# A moment under this share of the cracking moment is none, and one may pass the roots' bars by this factor.
_NEGLIGIBLE = 0.02
_ROUGHLY = 1.1
# The bars cover what hogs by this share of the cut's moment, up to so many projections from the cut.
_TAIL = 0.1
_PROJECTIONS = 2


class _Overhang(NamedTuple):
    """One such part, on the plan."""

    area: BaseGeometry
    cut: shapely.MultiLineString
    # A point of the cut's line, and its normal into the part.
    origin: Point
    outwards: Point
    projection: float


def holding_overhangs(top: Hogging) -> Mask:
    """The stations whose hogging holds up a part of the slab, where the roots' bars do not."""
    fields = top.fields
    is_needed = np.zeros(len(fields.points), dtype=bool)
    if all(rim.is_supported for rim in fields.rims):
        return is_needed
    supports = supports_of(fields.layout, fields.rims)
    arrangements, stations = fields.arrangements["full"], KDTree(fields.points)
    dofs = fields.response.deflection_dofs(fields.region)
    nodes, forces = fields.response.mesh.elements.points[dofs], fields.response.forces[dofs]
    least = _NEGLIGIBLE * top.cracking_moment
    resisting = top.over_roots()
    for part in _overhangs(fields.area, supports, _pivots(fields), fields.angle):
        # What stands out by less than the thickness bears straight on what is behind it.
        if part.projection <= fields.layout.h:
            continue
        arms = (nodes - part.origin) @ part.outwards * shapely.intersects_xy(part.area, *nodes.T)
        moment = float(arrangements.largest(arms @ forces)) / part.cut.length
        on_cut = shapely.line_interpolate_point(part.cut, _ALONG_CUT, normalized=True)
        nearest = stations.query(shapely.get_coordinates(on_cut))[1]
        resisted = sum(each[nearest].mean() * (normal @ part.outwards) ** 2 for normal, each in resisting)
        if moment > _ROUGHLY * resisted + least:
            hogging = -along_direction(fields.moments, part.outwards)
            is_new = ~is_needed & (arrangements.largest(hogging) > _TAIL * moment)
            is_needed[is_new] = _are_near(part, fields.points[is_new])
    return is_needed


def _are_near(part: _Overhang, points: Floats) -> Mask:
    shapes = shapely.points(points)
    is_behind = shapely.dwithin(part.cut, shapes, _PROJECTIONS * part.projection)
    return np.asarray(is_behind | shapely.intersects(part.area, shapes))


def _pivots(fields: Fields) -> tuple[Point, ...]:
    """What the worst cuts pass through: the ends of supports, and the inner corners of free sides."""
    points = [
        corner.point
        for corner in fields.corners
        if corner.before.is_supported != corner.after.is_supported
        or (corner.is_reentrant and not corner.is_on_curve and not corner.after.is_supported)
    ]
    return *points, *((x, y) for x, y in shapely.get_coordinates(fields.props).tolist())


@lru_cache(maxsize=64)
def _overhangs(
    area: BaseGeometry, supports: BaseGeometry, pivots: tuple[Point, ...], angle: float
) -> tuple[_Overhang, ...]:
    found, far = [], area.length
    for pivot, normal in _lines(pivots, angle):
        # The cut clears the supports that lie on its line.
        start = pivot + TOLERANCE * normal
        ring = start + far * normal * np.array([-1j, 1 - 1j, 1 + 1j, 1j])
        beyond = area.intersection(shapely.Polygon(np.stack([ring.real, ring.imag], axis=1)))
        origin, outwards = (start.real, start.imag), (normal.real, normal.imag)
        for part in shapely.get_parts(beyond):
            if not part.area or part.intersects(supports):
                continue
            corners = shapely.get_coordinates(part.exterior)
            offsets = (corners - origin) @ outwards
            sides = np.stack([corners[:-1], corners[1:]], axis=1)
            on_line = sides[np.maximum(offsets[:-1], offsets[1:]) < 1e-6]
            if len(on_line):
                cut = shapely.MultiLineString(on_line.tolist())
                # Loads on its free sides must not be lost to rounding.
                whole = part.buffer(1e-6, join_style="mitre")
                shapely.prepare(whole)
                found.append(_Overhang(whole, cut, origin, outwards, float(offsets.max())))
    return tuple(found)


def _lines(pivots: Sequence[Point], angle: float) -> Iterator[tuple[complex, complex]]:
    """A point and a unit normal of each line through two pivots, and of a fan of lines through each."""
    points = [complex(*pivot) for pivot in pivots]
    for first, second in permutations(points, 2):
        if abs(second - first) > TOLERANCE:
            yield first, 1j * (second - first) / abs(second - first)
    for point in points:
        for direction in _DIRECTIONS * cmath.exp(1j * angle):
            yield point, complex(direction)
