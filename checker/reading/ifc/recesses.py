"""The parts of a slab that are too small to change its section: recesses, chases, kerbs and drop panels."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.reading.ifc.plane import Array, grown, opened, polygons
from checker.reading.ifc.ribs import MeasuredRibs
from checker.reading.ifc.solids import Solid

# In m. A smaller difference of level or thickness is none.
SAME = 0.006
# In m: a drip or a chamfer is no deeper than this, and no further from a free edge than that.
_DRIP, _RIM = 0.03, 0.1
# In m²: the least patch that matters, and the least cut in a joist.
_LEAST_AREA, _LEAST_CUT = 0.03, 0.00018


class Patch(NamedTuple):
    """A face over which a slab is thicker than elsewhere, by a length that is negative if it is thinner."""

    plan: BaseGeometry
    extra: float
    # The level of its top.
    top: float
    cuts_a_joist: bool = False

    def within(self, area: BaseGeometry) -> "Patch":
        return self._replace(plan=self.plan.intersection(area))


def patches_of(solid: Solid, top: float, depth: float) -> list[Patch]:
    """Those of a level, solid slab."""
    faces, tops, _ = _odd_faces(solid, top, depth)
    if not len(faces):
        return []
    depths = np.array([_covered(runs) for runs in solid.material_at(faces.mean(axis=1))])
    return _patches(faces, depths - depth, tops)


def patches_of_top(solid: Solid, top: float) -> list[Patch]:
    """Where the top of a member is off its level."""
    faces, tops, _ = _odd_faces(solid, top, 0.0)
    return _patches(faces, tops - top, tops)


def patches_of_ribs(solid: Solid, top: float, depth: float, ribs: MeasuredRibs | None) -> list[Patch]:
    """Those of a level slab with ribs, other than the voids between them."""
    faces, tops, bottoms = _odd_faces(solid, top, depth, are_level=True)
    is_void = np.abs(top - bottoms - ((ribs and ribs.flange) or depth)) <= SAME
    found = patches_of_top(solid, top) + _patches(faces, np.where(is_void, 0.0, top - bottoms - depth), tops)
    if ribs and ribs.courses:
        # A joist that is cut up to the topping leaves no face of its own.
        gaps = ribs.courses.intersection(solid.plan).difference(solid.face_at(solid.bottom))
        for gap in polygons(opened(gaps, SAME)):
            (level,), (bottom,) = solid.levels_at(shapely.get_coordinates(gap.representative_point()))
            if abs(top - bottom - depth) > SAME:
                found.append(Patch(gap, float(top - bottom - depth), float(level), cuts_a_joist=True))
    return found


def _odd_faces(solid: Solid, top: float, depth: float, are_level: bool = False) -> tuple[Array, Array, Array]:
    """The plans of the faces that lie at neither usual level, with the solid's top and bottom at each."""
    if solid.is_prism:
        return np.empty((0, 3, 2)), np.empty(0), np.empty(0)
    faces = solid.lying_faces
    is_usual = [np.abs(faces[:, :, 2] - level).max(axis=1) <= SAME for level in (top, top - depth)]
    is_skipped = are_level & (np.ptp(faces[:, :, 2], axis=1) > SAME)
    plans = faces[~(is_usual[0] | is_usual[1] | is_skipped)][:, :, :2]
    return plans, *(solid.levels_at(plans.mean(axis=1)) if len(plans) else (np.empty(0), np.empty(0)))


def _patches(faces: Array, extras: Array, tops: Array) -> list[Patch]:
    return [
        Patch(Polygon(face), float(extra), float(level))
        for face, extra, level in zip(faces, extras, tops, strict=True)
        if abs(extra) > SAME
    ]


def _covered(runs: list[tuple[float, float]]) -> float:
    """The length of some runs, counting once what overlaps."""
    length, reached = 0.0, -np.inf
    for bottom, top in sorted(runs):
        length += max(top - max(bottom, reached), 0.0)
        reached = max(reached, top)
    return length


def in_span(patches: list[Patch], plan: Polygon, supports: BaseGeometry) -> list[Patch]:
    """What of them lies in a slab's span, less its drips."""
    if not patches:
        return []
    span = plan.difference(supports)
    inner = span.intersection(grown(plan, -_RIM).union(grown(supports, _RIM)))
    return [each.within(inner if abs(each.extra) <= _DRIP else span) for each in patches]


def worst_of(patches: list[Patch]) -> Patch | None:
    """The one that differs most, unless they are too small to matter."""
    if cuts := [each for each in patches if each.cuts_a_joist and each.plan.area > _LEAST_CUT]:
        return cuts[0]
    if shapely.union_all([each.plan for each in patches]).area < _LEAST_AREA:
        return None
    return max(patches, key=lambda each: (each.plan.area > 0, round(abs(each.extra), 3), each.plan.area))
