"""A floor's beams and columns as a design states them: axes that meet, on columns that are points."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import shapely

from checker.model.geometry import TOLERANCE, Point
from checker.model.plan.outline import Side
from checker.model.words import Message
from checker.reading.importing.axes import Supported
from checker.reading.importing.structure import (
    Structure,
    axis_of,
    corners_of,
    crossing_of,
    directed,
    foot_on,
    is_level_with,
    sine_between,
)
from checker.reading.importing.survey import Bearer, SurveyedColumn
from checker.reading.importing.values import (
    SAME_ANGLE,
    bearing_of,
    centimetres,
    nearest_quarter,
    pair,
    rounded,
)
from checker.reading.nodes import PlainData

# m. Members that were drawn this far apart still meet.
_PLAY = 0.03
# m. A beam this near a slab is taken by the checks to be meant for it.
_NEAR = 0.5
# m. A beam that goes no further than this past an axis ends there.
_PAST_AXIS = 0.16
# The sine of the least angle at which two axes have a clear crossing.
_CROSSES = 0.2
# m. A column that reaches further than this into a slab from its beam props the slab too.
_PROP = 0.5
# A section is a rectangle or a circle if its area is that one's to this share.
_SAME_AREA = 0.03
# In cm and m: what a design file takes with no unit.
_BEAM_SIZES, _COLUMN_SIZES, _HEIGHTS = (5, 300), (10, 400), (1, 15)


@dataclass(slots=True)
class _Beam:
    bearer: Bearer
    axis: Side
    # How far it runs, along that axis.
    start: float
    end: float
    # Where it rests on a column or meets another beam, along that axis.
    nodes: list[float] = field(default_factory=list)

    def reach(self, point: Point) -> None:
        along = self.axis.along(point)
        self.start, self.end = min(self.start, along), max(self.end, along)
        self.nodes.append(along)

    def take_in(self, piece: "_Beam") -> None:
        def along(position: float) -> float:
            return self.axis.along(piece.axis.point(position))

        ends = self.start, self.end, along(piece.start), along(piece.end)
        self.start, self.end = min(ends), max(ends)
        self.nodes += map(along, piece.nodes)

    def trim(self) -> None:
        """Ends it at its first and last node, where it only runs on to a support's far face."""
        if len(self.nodes) > 1 and max(self.nodes) - min(self.nodes) > _NEAR:
            if min(self.nodes) - self.start <= _PAST_AXIS:
                self.start = min(self.nodes)
            if self.end - max(self.nodes) <= _PAST_AXIS:
                self.end = max(self.nodes)

    def enters(self, section: shapely.Geometry) -> bool:
        """Whether it runs into a column, and does not merely pass beside it."""
        ends = self.axis.point(self.start - _PLAY), self.axis.point(self.end + _PLAY)
        reach = max(self.bearer.width / 2 - TOLERANCE, TOLERANCE)
        return shapely.LineString(ends).buffer(reach, cap_style="flat").intersects(section)


class Members:
    """The beams and columns of one floor."""

    def __init__(self, slabs: Sequence[Supported], structure: Structure, axes: Mapping[Bearer, Side]) -> None:
        self._slabs, self._structure = slabs, structure
        self._shapes = shapely.STRtree([slab.shape for slab in slabs])
        self._beams: dict[int, _Beam] = {}
        for index, bearer in enumerate(structure.bearers):
            if bearer.kind == "beam" and bearer.depth and self._is_at_this_level(index):
                axis = axes.get(bearer) or axis_of(bearer)
                self._beams[index] = _Beam(bearer, axis, 0.0, axis.length)
        # The slabs that rest directly on a column, by their place in `slabs`.
        self.on_columns: set[int] = set()
        self._is_turned = any(
            abs(nearest_quarter(bearing_of(side))) > 1 for slab in slabs for side in slab.sides
        )
        self.columns = [data for index in range(len(structure.columns)) for data in self._column(index)]
        for index, beam in self._beams.items():
            self._meet_other_beams(index, beam)
        self.beams = list(self._joined_beams())

    def _is_at_this_level(self, index: int) -> bool:
        """A design has no levels, so a beam that passes under or over a slab would be taken to carry it."""
        near = self._shapes.query(self._structure.footprints[index], "dwithin", _NEAR)
        slabs = [self._slabs[number].panel.surveyed for number in near]
        return not slabs or any(is_level_with(self._structure.bearers[index], slab) for slab in slabs)

    def _column(self, index: int) -> Iterator[PlainData]:
        """A column, and a further point of it for each beam that misses the first."""
        column, section = self._structure.columns[index], self._structure.sections[index]
        name = column.id or f"P?{index + 1}"
        centre = section.centroid.x, section.centroid.y
        reaching = self._structure.bearers_near(section, _PLAY)
        beams = [self._beams[number] for number in reaching if number in self._beams]
        beams = [beam for beam in beams if beam.enters(section)]
        sizes = self._section(column)
        under = [int(number) for number in self._shapes.query(section, "intersects")]
        if not beams:
            propped = [number for number in under if self._props(centre, section, self._slabs[number])]
            self.on_columns.update(propped)
            if propped:
                sizes["bars"] = "unknown"
            yield {"id": name, "at": pair(centre), **sizes}
            return
        for slab in (self._slabs[number] for number in under):
            if slab.shape.buffer(-_PROP).intersects(section):
                slab.panel.doubts.append(Message("importing.column_inside", column=name))
        for number, point in enumerate(_bearing_points(beams, section, centre)):
            yield (
                {"id": f"{name}.{number + 1}", "at": pair(point)}
                if number
                else {"id": name, "at": pair(point), **sizes}
            )

    def _props(self, centre: Point, section: shapely.Geometry, slab: Supported) -> bool:
        """Whether a column is under a slab, and not in a wall or beam that carries it."""
        surveyed = slab.panel.surveyed
        is_under = slab.shape.dwithin(shapely.Point(centre), TOLERANCE / 2)
        is_wall = any(
            shapely.dwithin(shapely.LineString([b.start, b.end]), section, _PLAY) for b in slab.bearers
        )
        return (
            is_under
            and not is_wall
            and not self._structure.bearers_near(shapely.Point(centre), 0.0, surveyed)
        )

    def _section(self, column: SurveyedColumn) -> PlainData:
        """The keys of a column's section and storey. Only a rectangle or a circle has a size."""
        shape = shapely.Polygon(column.section)
        keys: PlainData = {}
        box = shape.minimum_rotated_rectangle
        radius = float(shapely.minimum_bounding_radius(shape))
        if isinstance(box, shapely.Polygon) and shape.area >= (1 - _SAME_AREA) * box.area:
            first, second, third = corners_of(box)[:3]
            sides = [directed(first, second), directed(second, third)]
            angle = nearest_quarter(bearing_of(sides[0]))
            if round((bearing_of(sides[0]) - angle) / 90) % 2:
                sides.reverse()
            keys["size"] = [centimetres(side.length, _COLUMN_SIZES) for side in sides]
            if self._is_turned or abs(angle) > 20 * SAME_ANGLE:
                keys["angle"] = rounded(angle, 2)
        elif len(column.section) >= 8 and shape.area >= 0.89 * math.pi * radius**2:
            keys["diameter"] = centimetres(2 * radius, _COLUMN_SIZES)
        if column.height and _HEIGHTS[0] <= column.height <= _HEIGHTS[1]:
            keys["height"] = rounded(column.height, 2)
        if column.above is False:
            keys["above"] = False
        return keys

    def _meet_other_beams(self, index: int, beam: _Beam) -> None:
        """Produces each end that stops at another beam's face to that beam's axis, or to its next piece."""
        for end in (beam.bearer.start, beam.bearer.end):
            for other in self._structure.bearers_near(shapely.Point(end), _PLAY):
                if other == index:
                    continue
                bearer = self._structure.bearers[other]
                axis = self._beams[other].axis if other in self._beams else axis_of(bearer)
                if abs(sine_between(beam.axis, axis)) > _CROSSES:
                    crossing = crossing_of(beam.axis, axis)
                    beam.reach(crossing)
                    if other in self._beams:
                        self._beams[other].reach(crossing)

    def _joined_beams(self) -> Iterator[PlainData]:
        """The beams, with the pieces of one that are alike and in line as a single entry."""
        by_kind: dict[tuple[object, ...], list[_Beam]] = {}
        for index, beam in self._beams.items():
            bearer = beam.bearer
            kind = (
                bearer.id or f"V?{index + 1}",
                centimetres(bearer.width, _BEAM_SIZES),
                centimetres(bearer.depth or 0, _BEAM_SIZES),
            )
            pieces = by_kind.setdefault(kind, [])
            for piece in [piece for piece in pieces if _runs_on(piece, beam)]:
                pieces.remove(piece)
                beam.take_in(piece)
            pieces.append(beam)
        for (name, width, depth), pieces in by_kind.items():
            for beam in pieces:
                beam.trim()
                start, end = sorted(pair(beam.axis.point(along)) for along in (beam.start, beam.end))
                if math.dist(start, end) > 2 * TOLERANCE:
                    yield {"id": name, "from": start, "to": end, "width": width, "depth": depth}


def _runs_on(first: _Beam, second: _Beam) -> bool:
    ends = [second.axis.point(along) for along in (second.start, second.end)]
    low, high = sorted(map(first.axis.along, ends))
    is_in_line = all(abs(first.axis.offset(end)) <= TOLERANCE / 2 for end in ends)
    return is_in_line and low <= first.end + _PLAY and high >= first.start - _PLAY


def _bearing_points(beams: Sequence[_Beam], section: shapely.Geometry, centre: Point) -> list[Point]:
    """The fewest points at which a column carries its beams. Each beam is produced to its point."""
    crossings = []
    for first, second in combinations(beams, 2):
        if abs(sine_between(first.axis, second.axis)) > _CROSSES:
            crossing = crossing_of(first.axis, second.axis)
            if shapely.dwithin(
                section, shapely.Point(crossing), max(first.bearer.width, second.bearer.width) / 2
            ):
                crossings.append(crossing)
    points = []
    waiting = list(beams)
    for point in [
        *sorted(crossings, key=lambda each: math.dist(each, centre)),
        *(foot_on(b.axis, centre) for b in beams),
    ]:
        served = [beam for beam in waiting if abs(beam.axis.offset(point)) <= TOLERANCE / 2]
        if not served:
            continue
        points.append(point)
        for beam in served:
            beam.reach(point)
            waiting.remove(beam)
    return points
