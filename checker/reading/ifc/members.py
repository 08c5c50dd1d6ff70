"""Beams and walls as straight pieces along their axes, and columns as sections."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from checker.reading.ifc.conventions import is_cast_concrete, is_concrete, other_words, speaks_of
from checker.reading.ifc.model_file import Entity, name_of, title_of
from checker.reading.ifc.placements import Placements, coordinates
from checker.reading.ifc.plane import Array, Box, box_along, chords, grown, least_box, normal, polygons
from checker.reading.ifc.properties import materials_of, properties_of
from checker.reading.ifc.solids import Solid, body_of

# In m.
_LEAST_PIECE = 0.02
# In m². A thinner post is more likely to stiffen a wall than to carry a floor.
_LEAST_COLUMN = 0.023
# Cuts at its ends leave a straight member filling at least this much of the rectangle round it.
_STRAIGHT = 0.9
_PROFILE = re.compile(r"\b(W|HP|IPE|HE[AB]|UB|CVS) ?\d{3}")


@dataclass(frozen=True, eq=False)
class Piece:
    """A straight piece of a beam or a wall. Of a sloping one, the lowest top and the highest bottom."""

    id: str
    kind: Literal["beam", "wall"]
    box: Box
    top: float
    bottom: float
    depth: float
    # The level of the whole member's highest point.
    peak: float
    # Whether it can carry a slab. None if the model leaves that open.
    bears: bool | None
    # Its member, less its openings, unless that is a plain prism.
    solid: Solid | None = None
    # Whether it is positively of cast concrete.
    is_cast: bool = True
    # Shared by its copies and by the parts that it is cut into.
    origin: object = field(default_factory=object)

    @property
    def ends(self) -> tuple[Array, Array]:
        half = self.box.along * self.box.length / 2
        return self.box.centre - half, self.box.centre + half

    @cached_property
    def plan(self) -> BaseGeometry:
        return LineString(self.ends).buffer(self.box.width / 2, cap_style="flat")


@dataclass(frozen=True, eq=False)
class Column:
    """A column by its section and its ends."""

    id: str
    plan: Polygon
    top: float
    bottom: float
    # Whether its material, its name and its size are those of a concrete column, and it is upright and uncut.
    is_sure: bool = True


@dataclass(frozen=True, eq=False)
class Thing:
    """Any other element, by the room that it takes."""

    id: str
    plan: BaseGeometry
    top: float
    bottom: float
    # A ceiling hangs from the slab above without touching it.
    may_hang: bool = False


def pieces_of(element: Entity, solid: Solid, cut: Solid | None, placements: Placements) -> list[Piece]:
    """The straight pieces of a beam or a wall. `cut` is its solid less its openings, if that can be built."""
    kind: Literal["beam", "wall"] = "wall" if element.is_a("IfcWall") else "beam"
    bears = _bears(element)
    title = title_of(element)
    is_cast = _is_cast(element, title)
    if bears and (cut is None or speaks_of("not_bearing", title) or _PROFILE.search(title)):
        bears = None
    uneven = None if cut is solid and solid.is_prism else cut
    pieces = []
    for stretch in _stretches(solid):
        for area in polygons(stretch.plan):
            for box in _boxes(area, element, placements):
                levels = _levels(stretch, box)
                pieces.append(
                    Piece(name_of(element), kind, box, *levels, stretch.top, bears, uneven, is_cast)
                )
    return pieces


def columns_of(element: Entity, solid: Solid) -> list[Column]:
    """A column, by the section of its shaft where it has a capital or a corbel."""
    section, is_upright = (solid.plan, True) if solid.is_prism else _shaft(solid)
    materials = [material.Name or "" for material in materials_of(element)]
    title = title_of(element)
    is_named_so = not (speaks_of("slight_column", title) or speaks_of("not_concrete", title))
    is_whole = is_upright and not element.HasOpenings
    is_sure = is_whole and is_named_so and (not materials or any(map(is_cast_concrete, materials)))
    return [
        Column(name_of(element), area, solid.top, solid.bottom, is_sure and area.area >= _LEAST_COLUMN)
        for area in polygons(section)
    ]


def _shaft(solid: Solid) -> tuple[BaseGeometry, bool]:
    """The lesser end of a column, and whether it stands upright. Of one that leans, the head."""
    head, foot = (solid.face_at(level) for level in (solid.top, solid.bottom))
    ends = [face for face in (head, foot) if not face.is_empty]
    least = min(ends, key=lambda face: face.area, default=solid.plan)
    if len(ends) == 2 and all(grown(face, _LEAST_PIECE).covers(least) for face in ends):
        return least, True
    if len(ends) == 1 and grown(least, _LEAST_PIECE).covers(solid.plan):
        return least, True
    return (solid.plan if head.is_empty else head), False


def said_to_bear(element: Entity) -> bool | None:
    """An element's `LoadBearing`, if it has one."""
    said = [each.value for each in properties_of(element) if each.name == "LoadBearing"]
    flags = [value for value in said if isinstance(value, bool)]
    return all(flags) if flags else None


def _is_cast(member: Entity, title: str) -> bool:
    names = [material.Name or "" for material in materials_of(member)]
    if member.is_a("IfcWall"):
        is_told = bool(names) or is_concrete(title)
        return is_told and all(map(is_cast_concrete, names)) and not other_words(title, "cast")
    return all(map(is_cast_concrete, names)) if names else not other_words(title, "cast", "plain_beam")


def _bears(member: Entity) -> bool | None:
    said = said_to_bear(member)
    names = [material.Name or "" for material in materials_of(member)]
    if said is False:
        return False
    if member.is_a("IfcWall"):
        is_cast = names and all(map(is_cast_concrete, names))
        title = title_of(member)
        if said and not any(speaks_of("not_concrete", name) for name in names):
            return True
        return True if is_cast and not other_words(title, "cast") else None
    if not names or any(map(is_concrete, names)):
        return True
    # A design's beams are of concrete, so no other is a sure support.
    return None if said or not any(speaks_of("not_concrete", name) for name in names) else False


def _swept_along(element: Entity, placements: Placements) -> Array | None:
    """The direction in which a beam's section is extruded, which tells the axis of a very short one."""
    body = body_of(element)
    if body is None or not body.Items or not element.is_a("IfcBeam"):
        return None
    item = body.Items[0]
    if not item.is_a("IfcExtrudedAreaSolid"):
        return None
    matrix = placements.of(element.ObjectPlacement) @ placements.of(item.Position)
    swept = matrix[:3, :3] @ coordinates(item.ExtrudedDirection)
    level = math.hypot(swept[0], swept[1])
    return swept[:2] / level if level > abs(swept[2]) else None


def _stretches(solid: Solid) -> list[Solid]:
    """The solid, or its parts if they follow each other with different sections."""
    if solid.is_prism:
        return [solid]
    parts = solid.parts
    if len(parts) > 1 and sum(part.plan.area for part in parts) < 1.1 * solid.plan.area:
        return parts
    return [solid]


def _boxes(area: Polygon, element: Entity, placements: Placements) -> list[Box]:
    """The rectangles that a member's plan is made of."""
    box = least_box(area)
    if box.length < 4 * box.width and (swept := _swept_along(element, placements)) is not None:
        short = box_along(area, swept)
        # A section is sometimes extruded sideways, across a beam that is plainly long.
        if short.width < 1.0 and short.length * short.width < 1.05 * box.length * box.width:
            box = short
    if area.area >= _STRAIGHT * box.length * box.width:
        return [box]
    return _between_faces(area) or [box]


def _between_faces(area: Polygon) -> list[Box]:
    """A rectangle on each side that faces another across the member, as in a curved or a bent one."""
    area = orient(area)
    usual_width = 2 * area.area / area.length
    sides: list[tuple[Array, Array]] = []
    for outline in (area.exterior, *area.interiors):
        sides += pairwise(shapely.get_coordinates(outline))
    boxes = []
    covered: BaseGeometry = Polygon()
    for start, end in sorted(sides, key=lambda side: -math.dist(*side)):
        length = math.dist(start, end)
        if length < _LEAST_PIECE:
            break
        along = (end - start) / length
        widths = [
            _width_from(area, start + share * (end - start), normal(along)) for share in (0.2, 0.5, 0.8)
        ]
        width = sorted(widths)[1]
        if not _LEAST_PIECE < width < 2.5 * usual_width:
            continue
        shift = normal(along) * width / 2
        axis = LineString([start + shift, end + shift])
        if axis.difference(covered).length > length / 2:
            boxes.append(Box((start + end) / 2 + shift, along, length, width))
            covered = covered.union(axis.buffer(width / 2, cap_style="flat"))
    return boxes


def _width_from(area: Polygon, on_face: Array, inward: Array) -> float:
    return next((far for _, far in chords(area, on_face, inward) if far > _LEAST_PIECE / 2), 0.0)


def _levels(solid: Solid, box: Box) -> tuple[float, float, float]:
    """A piece's top, bottom and depth."""
    whole = solid.top, solid.bottom, solid.top - solid.bottom
    if solid.is_prism:
        return whole
    # Slabs may have been cut out of its sides, so each station is probed across the width.
    across = np.outer([-0.45, 0.0, 0.45], normal(box.along) * box.width)
    stations = [box.centre + share * box.length * box.along + across for share in (-0.35, 0.0, 0.35)]
    tops, bottoms = solid.levels_at(np.concatenate(stations))
    tops = np.fmax.reduce(tops.reshape(3, 3), axis=1)
    bottoms = np.fmin.reduce(bottoms.reshape(3, 3), axis=1)
    if np.isnan(tops).all():
        return whole
    return float(np.nanmin(tops)), float(np.nanmax(bottoms)), float(np.nanmin(tops - bottoms))
