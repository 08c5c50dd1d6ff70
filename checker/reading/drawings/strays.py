"""Finds the lines in a slab that nothing explains: they may be a wall, a void, a joint or a load."""

import re
from collections.abc import Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.reading.drawings import notation
from checker.reading.drawings.drawing import Drawing
from checker.reading.drawings.geometry import Lines, Segment, degrees, point, shapes, sine

_HARMLESS_LAYER = re.compile(r"COTA|DIM|EIXO|AXIS|(?<!RE)(?<!ARQ.)CORTE|SAPATA|FUNDAC|ESTACA|ARMA[CD]|FERRO")
_WEIGHTY_LAYER = re.compile(r"PAREDE|ALV|WALL|JUNTA|JOINT|DILAT|CARGA|LOAD|ESCADA|STAIR|RAMP")
# In m: the strip along a slab's sides that belongs to them, and the least line work that counts.
_RIM = 0.015
_LEAST = 0.5


def is_weighty_layer(layer: str) -> bool:
    """Whether a layer's name says that it holds walls, joints, loads or stairs."""
    return bool(_WEIGHTY_LAYER.search(layer.upper()))


def is_dimension_layer(layer: str) -> bool:
    """Whether a layer's name says that it holds dimensions."""
    return bool(re.search("COTA|DIM", layer.upper()))


def is_harmless_layer(layer: str) -> bool:
    """Whether a layer's name says that it holds dimensions, axes, sections, footings or bars."""
    return not is_weighty_layer(layer) and bool(_HARMLESS_LAYER.search(layer.upper()))


class Strays:
    """The lines of a plan that are not members, dimensions, axes or section marks."""

    def __init__(
        self,
        lines: Sequence[Segment],
        drawing: Drawing,
        floor: BaseGeometry,
        solid: BaseGeometry,
        marks: Sequence[BaseGeometry],
    ) -> None:
        self.floor = floor
        self.lines = Lines(line for line in lines if not is_harmless_layer(line.layer))
        self.measures = Lines(each.line for each in drawing.dimensions)
        letters = [each for each in drawing.labels if re.fullmatch(r"([A-Z])(-?\1)?'?", each.text)]
        self.letters = shapely.union_all([each.box.buffer(2 * each.height) for each in letters])
        # Rings, underlines and level marks keep close to their texts.
        readers = (notation.slab_id, notation.thickness, notation.level, notation.drop)
        framed = [each for each in drawing.labels if any(read(each) is not None for read in readers)]
        self.known_marks = shapely.union_all([*marks, *(each.box.buffer(2 * each.height) for each in framed)])
        self.known = self.known_marks.union(solid.buffer(0.01))

    def within(
        self, slab: Polygon, known: Sequence[BaseGeometry], joists: float | None
    ) -> BaseGeometry | None:
        """The stray lines in a slab, given what else is known in it and the angle of its joists."""
        inner = slab.buffer(-_RIM).difference(shapely.union_all([self.known, *known]))
        by_layer: dict[str, list[Segment]] = {}
        for line in self.lines.near(inner, 0.0):
            if is_weighty_layer(line.layer) or not self._is_harmless(line, slab):
                by_layer.setdefault(line.layer, []).append(line)
        for lines in by_layer.values():
            along = [each for each in lines if joists is not None and _runs_at(each, joists)]
            if len(along) >= 6:
                lines = [each for each in lines if each not in along]
            drawn = shapely.union_all(shapes(lines)).intersection(inner)
            if drawn.length > _LEAST:
                return drawn
        return None

    def is_annotation(self, line: Segment) -> bool:
        """Whether a line is an axis, the mark of a section, or the extension of a dimension."""
        ends = [point(line.start), point(line.end)]
        is_axis = not shapely.dwithin(self.floor, ends, 0.2).any()
        if is_axis or shapely.intersects(self.letters, ends).any():
            return True
        return self.is_extension(line)

    def is_extension(self, line: Segment) -> bool:
        """Whether a line is the extension of a dimension."""
        for measure in self.measures.near(line.shape, 0.02):
            is_across = sine(measure.direction, line.direction) > 0.99
            if is_across and min(line.distance(measure.start), line.distance(measure.end)) < 0.02:
                return line.length < 2
        return False

    def _is_harmless(self, line: Segment, slab: Polygon) -> bool:
        if self.is_annotation(line):
            return True
        ends = [point(line.start), point(line.end)]
        # Some offices draw a slab's diagonal, and write its label on it.
        corners = shapely.multipoints(slab.exterior.coords)
        is_through = line.shape.distance(slab.centroid) < 0.2
        return bool(is_through and shapely.dwithin(corners, ends, 0.2).all())


def _runs_at(line: Segment, angle: float) -> bool:
    return abs((degrees(line.direction) - angle + 90) % 180 - 90) < 1
