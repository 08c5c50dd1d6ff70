"""Joins to a slab the unlabelled cells against its free edges, as a kerb, a parapet or a drip draws them."""

from collections.abc import Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.reading.drawings.cells import is_sliver
from checker.reading.drawings.geometry import Segment, grown, polygons, shapes, sides, tidied

# In m: how near a cell is to an edge that it lies against, and the least length of that contact.
_TOUCH = 0.012
_CONTACT = 0.05
# In m: a cell narrower than this is a strip, such as a kerb or a tread.
STRIP = 0.6


def hairlines(edges: Sequence[Segment], solid: BaseGeometry) -> list[Polygon]:
    """The cells between lines so close that cutting the plan takes them for one."""
    near = grown(solid, 0.035)
    lines = [*shapes(edges), *(part.boundary for part in polygons(near))]
    faces = polygons(shapely.polygonize(shapely.get_parts(shapely.union_all(lines, grid_size=0.0001))))
    thin = [face for face in faces if is_sliver(face, 0.08) and not is_sliver(face, 0.015)]
    return [face for face in thin if not near.contains(face.point_on_surface())]


def contact(slab: Polygon, cell: Polygon, solid: BaseGeometry) -> float:
    """The length of a slab's free edge against which a cell lies, or 0 if they only meet at a corner."""
    if slab.distance(cell) > _TOUCH:
        return 0.0
    length = slab.exterior.intersection(grown(cell, _TOUCH)).difference(solid).length
    return float(length) if length > _CONTACT else 0.0


def in_front(slab: Polygon, strip: Polygon) -> BaseGeometry:
    """The part of a strip that faces a slab's sides."""
    return strip.intersection(shapely.union_all([side.band(2 * STRIP) for side in sides(slab.exterior)]))


def widened(slab: Polygon, part: BaseGeometry) -> Polygon:
    """A slab with a part that lies against it."""
    whole = grown(grown(slab, _TOUCH).union(grown(part, _TOUCH)), -_TOUCH)
    return tidied(max(polygons(whole), key=lambda each: each.intersection(slab).area), 0.015)
