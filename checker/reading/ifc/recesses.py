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
_LEAST_AREA = 0.03


class Patch(NamedTuple):
    """A face over which a slab is thicker than elsewhere, by a length that is negative if it is thinner."""

    plan: BaseGeometry
    extra: float
    # The level of its top.
    top: float

    def within(self, area: BaseGeometry) -> "Patch":
        return self._replace(plan=self.plan.intersection(area))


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
    tops = solid.levels_at(middles)[0]
    if has_ribs:
        extras = tops - top
    else:
        extras = np.array([_covered(runs) for runs in solid.material_at(middles)]) - depth
    odd = np.abs(extras) > SAME
    return [
        Patch(Polygon(face[:, :2]), float(extra), float(level))
        for face, extra, level in zip(faces[odd], extras[odd], tops[odd], strict=True)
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
    if shapely.union_all([each.plan for each in patches]).area < _LEAST_AREA:
        return None
    return max(patches, key=lambda each: (each.plan.area > 0, round(abs(each.extra), 3), each.plan.area))
