"""Neighbours that look continuous on a plan and are not: on twin beams, or with a gap over one beam."""

from collections.abc import Sequence

import shapely

from checker.model.geometry import TOLERANCE
from checker.model.plan.outline import Side
from checker.model.words import Message
from checker.reading.importing.axes import Supported
from checker.reading.importing.structure import Structure

# m. Slabs no further apart than this are neighbours.
_BESIDE = 0.7
# m. The least gap that is a joint, and the least length of it.
_GAP = 0.008
_LENGTH = 0.3
_STATIONS = (0.3, 0.5, 0.7)


def parted_by_twin_beams(slabs: Sequence[Supported]) -> list[str]:
    """The neighbours that face each other across a gap, each on a beam of its own."""
    shapes = [slab.shape for slab in slabs]
    tree = shapely.STRtree(shapes)
    pairs = []
    for number, slab in enumerate(slabs):
        outside = [_beside(side) for side in slab.borne_sides]
        for other in sorted(tree.query(shapes[number], "dwithin", _BESIDE)):
            if other <= number or shapes[number].dwithin(shapes[other], 2 * TOLERANCE):
                continue
            faces = any(line.intersection(shapes[other]).length > _BESIDE for line in outside)
            if faces and _nearest_side_is_borne(slabs[other], shapes[number]):
                pairs.append(f"{slab.panel.id}/{slabs[other].panel.id}")
    return pairs


def _beside(side: Side) -> shapely.LineString:
    return shapely.LineString([side.point(0, -_BESIDE), side.point(side.length, -_BESIDE)])


def _nearest_side_is_borne(slab: Supported, shape: shapely.Polygon) -> bool:
    distances = [shape.distance(shapely.Point(side.middle)) for side in slab.sides]
    return slab.corners[distances.index(min(distances))].is_borne


def mark_gaps_over_bearers(slabs: Sequence[Supported], structure: Structure) -> None:
    """Slabs that lie on top of one bearer, with air between them, are hinged there and in doubt."""
    tree = shapely.STRtree([slab.shape for slab in slabs])
    for slab in slabs:
        for side in slab.borne_sides:
            line = shapely.LineString(side.segment)
            for other in (slabs[number] for number in sorted(tree.query(line, "dwithin", TOLERANCE))):
                shared = line.intersection(other.shape.buffer(2 * TOLERANCE))
                if _are_one_slab(slab, other) or shared.length <= _LENGTH:
                    continue
                # A column may stand at any one of these.
                points = (
                    shapely.line_interpolate_point(shared, share, normalized=True) for share in _STATIONS
                )
                if any(_is_open(point, slab, other, structure) for point in points):
                    slab.hinged.add(side.edge)
                    slab.panel.doubts.append(Message("importing.gap_over_beam", other=other.panel.id))


def _are_one_slab(slab: Supported, other: Supported) -> bool:
    """Whether both are bays of what was modelled in one piece."""
    first, second = slab.panel.surveyed, other.panel.surveyed
    is_same = (first.element, first.cut_from) == (second.element, second.cut_from)
    return first is second or (is_same and bool(first.cut_from))


def _is_open(point: shapely.Point, slab: Supported, other: Supported, structure: Structure) -> bool:
    """Whether two slabs stop short of each other at a point, and no bearer fills the gap to their tops."""
    first, second = slab.panel, other.panel
    if structure.columns_near(point, _LENGTH):
        return False
    nearest = shapely.shortest_line(point, first.shape).coords[-1]
    if second.shape.distance(shapely.Point(nearest)) < _GAP:
        return False
    if first.surveyed.level is None or second.surveyed.level is None:
        return False
    top = min(first.surveyed.level, second.surveyed.level) - 3 * TOLERANCE
    bearers = [structure.bearers[index] for index in structure.bearers_near(point, TOLERANCE, first.surveyed)]
    return bool(bearers) and all(bearer.level is not None and bearer.level < top for bearer in bearers)
