"""The parts of a slab that are too small to change its section: recesses, chases, kerbs and drop panels."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.reading.ifc.plane import grown
from checker.reading.ifc.solids import Solid

# In m. A smaller difference of level or thickness is none.
SAME = 0.006
# In m: a drip or a chamfer is no deeper than this, and no further from a free edge than that.
_DRIP, _RIM = 0.03, 0.1
# In m².
_LEAST_AREA = 0.01


class Patch(NamedTuple):
    """A face over which a slab is thicker than elsewhere, by a length that is negative if it is thinner."""

    plan: Polygon
    extra: float


def patches_of(solid: Solid, top: float, depth: float, has_ribs: bool) -> list[Patch]:
    """Those of a level slab. Where it has ribs, only its top face can tell."""
    if solid.is_prism:
        return []
    faces = solid.lying_faces
    is_usual = [np.abs(faces[:, :, 2] - level).max(axis=1) <= SAME for level in (top, top - depth)]
    faces = faces[~(is_usual[0] | is_usual[1])]
    if not len(faces):
        return []
    middles = faces[:, :, :2].mean(axis=1)
    if has_ribs:
        extras = solid.levels_at(middles)[0] - top
    else:
        extras = np.array([_covered(runs) for runs in solid.material_at(middles)]) - depth
    odd = np.abs(extras) > SAME
    return [
        Patch(Polygon(face[:, :2]), float(extra)) for face, extra in zip(faces[odd], extras[odd], strict=True)
    ]


def _covered(runs: list[tuple[float, float]]) -> float:
    """The length of some runs, counting once what overlaps."""
    length, reached = 0.0, -np.inf
    for bottom, top in sorted(runs):
        length += max(top - max(bottom, reached), 0.0)
        reached = max(reached, top)
    return length


def worst_patch(patches: list[Patch], plan: Polygon, supports: BaseGeometry) -> Patch | None:
    """The one that differs most in a slab's span, unless all are drips or are too small to matter."""
    if not patches:
        return None
    span = plan.difference(supports)
    inner = span.intersection(grown(plan, -_RIM).union(grown(supports, _RIM)))
    parts = [each.plan.intersection(inner if abs(each.extra) <= _DRIP else span) for each in patches]
    if shapely.union_all(parts).area < _LEAST_AREA:
        return None
    inside = [each for each, part in zip(patches, parts, strict=True) if part.area > _LEAST_AREA / 1000]
    return max(inside, key=lambda each: (round(abs(each.extra), 3), each.plan.area), default=None)
