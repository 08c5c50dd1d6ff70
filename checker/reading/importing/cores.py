"""Lift cores and other walls that a file gives as one column."""

from collections.abc import Iterator

import shapely

from checker.model.geometry import TOLERANCE
from checker.model.polygons import segments_of
from checker.reading.importing.structure import Structure, corners_of, directed, polygons_in
from checker.reading.importing.survey import Bearer

# A core's section fills less than this share of its hull.
_HOLLOW = 0.7
# m. The least length of a core's longest wall, the least of any other, and the greatest width.
_LONGEST = 1.2
_SHORTEST = 0.3
_WIDEST = 0.5


def with_cores_as_walls(structure: Structure) -> Structure:
    """The structure with walls in place of each core that carries no beam."""
    bearers, columns = list(structure.bearers), []
    for column, section in zip(structure.columns, structure.sections, strict=True):
        walls = []
        near = (structure.bearers[index] for index in structure.bearers_near(section, 3 * TOLERANCE))
        if section.area < _HOLLOW * section.convex_hull.area and all(each.kind == "wall" for each in near):
            walls = [wall for part in polygons_in(section) for wall in _walls(column.id, part)]
        if any(directed(wall.start, wall.end).length >= _LONGEST for wall in walls):
            bearers += walls
        else:
            columns.append(column)
    return Structure(bearers, columns)


def _walls(name: str, section: shapely.Polygon) -> Iterator[Bearer]:
    """A wall behind each face, the longest first, unless it is the other face of one already found."""
    faces = [directed(*segment) for segment in segments_of(corners_of(section))]
    covered: shapely.Geometry = shapely.Polygon()
    for face in sorted(faces, key=lambda each: -each.length):
        inwards = shapely.LineString([face.middle, face.point(face.length / 2, 2 * _WIDEST)])
        chords = shapely.get_parts(inwards.intersection(section))
        middle = shapely.Point(face.middle)
        width = max((each.length for each in chords if each.dwithin(middle, TOLERANCE)), default=0.0)
        if face.length < max(_SHORTEST, width) or not TOLERANCE < width <= _WIDEST:
            continue
        start, end = face.point(0.0, width / 2), face.point(face.length, width / 2)
        axis = shapely.LineString([start, end])
        if axis.difference(covered).length > face.length / 2:
            covered = shapely.union(covered, axis.buffer(width / 2, cap_style="flat"))
            yield Bearer(name, start, end, round(width, 4), kind="wall")
