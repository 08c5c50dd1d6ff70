"""A floor of the model as the survey's records."""

from collections.abc import Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message
from checker.reading.ifc.floors import TOUCH, Floor, Nearby
from checker.reading.ifc.members import Column, Piece
from checker.reading.ifc.plane import point, polygons, ring
from checker.reading.ifc.slab_section import centimetres
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.importing.places import floor_named, put_in_place
from checker.reading.importing.survey import (
    Bearer,
    StandingWall,
    Storey,
    Stroke,
    SurveyedColumn,
    SurveyedSlab,
)
from checker.reading.spelling import shown

_AS_STATED = ("fck", "exposure", "finishes", "extra", "live", "fire", "prestressed")
# In m: the side of the square that stands for a slab with no geometry.
_STAND_IN = 1.0
_SAME_DROP = 0.006


def storey_of(floor: Floor, floors: Sequence[Floor], columns: Nearby[Column]) -> Storey:
    """One of the model's floors, without its bars."""
    storey = Storey(floor.name)
    drawn = shapely.union_all([floor.supports, *(slab.plan for slab in floor.slabs)])
    _, south, east, _ = (0.0, 0.0, 0.0, 0.0) if drawn.is_empty else drawn.bounds
    for slab in floor.slabs:
        plan = slab.plan
        if plan.is_empty:
            east += 2 * _STAND_IN
            plan = shapely.box(east, south, east + _STAND_IN, south + _STAND_IN)
        storey.slabs.append(_slab(slab, plan, floor))
        for name, place in slab.rooms.items():
            put_in_place(storey.slabs[-1:], name, place)
    for name in _names(floor):
        put_in_place(storey.slabs, name, floor_named(name, len(floors) > 1 and name == floor.name))
    for piece in floor.bearers:
        storey.bearers.append(_bearer(piece))
        storey.strokes += _strokes("IfcWall" if piece.kind == "wall" else "IfcBeam", piece.plan)
    for column in floor.columns:
        storey.columns.append(_column(column, floor, floors, columns))
        storey.strokes += _strokes("IfcColumn", column.plan)
    storey.walls = [_wall(piece, floor, floors) for piece in floor.walls]
    storey.walls += map(_hung_wall, floor.hung)
    return storey


def _names(floor: Floor) -> list[str]:
    """A floor's name, and what else its storey is called."""
    names = [floor.name]
    for storey in dict.fromkeys(slab.storey for slab in floor.slabs):
        if storey is not None and shown(storey.Name or "") == floor.name:
            names += filter(None, (storey.LongName, storey.Description))
    return names


def _slab(slab: ModelledSlab, plan: Polygon, floor: Floor) -> SurveyedSlab:
    section, stated = slab.section, slab.stated.values
    values = section.values | {key: stated[key] for key in _AS_STATED if stated.get(key, False) is not False}
    if "cover" in stated:
        values["cover"] = centimetres(stated["cover"])
    level = floor.level if slab.plan.is_empty else section.top
    drop = 0.0 if section.rise else round(floor.level - level, 3) + 0.0
    doubts = [*slab.doubts, *section.doubts, *slab.stated.doubts]
    if abs(stated.get("drop", drop) - drop) > _SAME_DROP:
        sizes = {"stated": centimetres(stated["drop"]), "measured": centimetres(drop)}
        doubts.append(Message("ifc.drop_differs", **sizes))
        drop = max(drop, stated["drop"])
    return SurveyedSlab(
        slab.id,
        ring(plan.exterior),
        [ring(hole) for hole in plan.interiors],
        h=section.h,
        level=round(level, 4),
        drop=drop,
        is_drop_stated="drop" in stated,
        angle=section.angle,
        spans_along_angle=section.is_one_way and section.angle is not None,
        values=values,
        doubts=doubts,
        element=slab.element.GlobalId or "",
        cut_from=slab.cut_from,
    )


def _bearer(piece: Piece) -> Bearer:
    start, end = map(point, piece.ends)
    width, depth, level = (round(size, 4) for size in (piece.box.width, piece.depth, piece.top))
    return Bearer(piece.id, start, end, width, depth, piece.kind, level)


def _column(column: Column, floor: Floor, floors: Sequence[Floor], columns: Nearby[Column]) -> SurveyedColumn:
    """A column, as high as from its foot or from the floor below."""
    feet = [other.level for other in floors if other.level < floor.level - 1 and column in other.columns]
    height = floor.level - max([column.bottom, *feet])
    stacked = columns.near(column.plan, 0.0)
    above = any(other.bottom < floor.level + 4 * TOUCH and other.top > floor.level + 0.5 for other in stacked)
    return SurveyedColumn(column.id, ring(column.plan.exterior), round(height, 3), above)


def _wall(piece: Piece, floor: Floor, floors: Sequence[Floor]) -> StandingWall:
    """A wall, as high as to its top or to the next floor that it stands on."""
    heads = [other.level for other in floors if other.level > floor.level + 1 and piece in other.walls]
    foot = piece.bottom if piece.bottom > floor.level - 1 else floor.level
    height = min([piece.peak, *heads]) - foot
    start, end = map(point, piece.ends)
    return StandingWall(piece.id, start, end, round(piece.box.width, 4), round(height, 3))


def _hung_wall(piece: Piece) -> StandingWall:
    start, end = map(point, piece.ends)
    return StandingWall(piece.id, start, end, round(piece.box.width, 4), round(piece.peak - piece.bottom, 3))


def _strokes(layer: str, plan: BaseGeometry) -> list[Stroke]:
    return [Stroke(layer, tuple(map(point, area.exterior.coords))) for area in polygons(plan)]
