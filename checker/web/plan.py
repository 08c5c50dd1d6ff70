"""One floor's geometry, in metres. The page draws it, so that it stays editable while there is no result."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from checker.model.geometry import Rect
from checker.model.members import Column
from checker.model.memory import itself, recalled
from checker.model.rectangles import compass_names
from checker.model.result import Result, SlabResult
from checker.model.terms import Edge
from checker.model.words import Message, edge_name
from checker.output.drawing.label_room import is_plain, label_room
from checker.output.drawing.placement import DrawnFloor, Placed, floors
from checker.output.drawing.signs import diagonals
from checker.web.exchange import Data


def plan_data(result: Result, selected: int) -> Data:
    """The floor of the selected slab."""
    name = result.slabs[selected].slab.floor
    floor = next(floor for floor in floors(result) if floor.name == name)
    if len(floor.slabs) == 1:
        # A lone slab with no position lies at the origin, where it will be once it has a neighbour.
        (lone,) = floor.slabs
        floor = replace(floor, slabs=[replace(lone, outline=result.plan.outlines[lone.index])])
    heads = floor.heads

    def slab_data(placed: Placed) -> Data:
        inputs = itself(placed.slab), placed.outline, heads
        return recalled(("drawn", placed.index), lambda: inputs, partial(_slab, placed, heads))

    return {
        "name": name,
        "count": len(result.slabs),
        "box": _box(floor.box),
        "slabs": list(map(slab_data, floor.slabs)),
        "beams": [(beam.start, beam.end) for beam in floor.beams],
        "columns": [_column(column, floor, result.design.columns) for column in floor.columns],
    }


def _box(rect: Rect) -> tuple[float, ...]:
    """Its south-west corner, then its north-east one."""
    return rect.x0, rect.y0, rect.x1, rect.y1


def _column(column: Column, floor: DrawnFloor, stated: Sequence[Column]) -> Data:
    # The plan's own column may have been moved onto an edge.
    index = next(at for at, one in enumerate(stated) if (one.id, one.floor) == (column.id, column.floor))
    shapes = {"section": floor.section(column), "capital": floor.capital(column)}
    return {"index": index, "id": column.id, "at": column.at, **shapes}


def _slab(placed: Placed, heads: Sequence[Rect]) -> Data:
    slab, outline = placed.slab, placed.outline
    compass = compass_names(slab.slab)
    walls = [placed.wall_line(wall) if wall.along or wall.line else None for wall in slab.walls]
    return {
        "index": placed.index,
        "id": slab.id,
        "verdict": slab.verdict,
        "h": slab.values.get("h"),
        "placed": outline.is_placed,
        "dropped": bool(slab.slab.drop),
        "box": _box(placed.box),
        "outline": outline.points,
        "origin": outline.origin,
        "size": outline.size,
        "angle": outline.angle,
        "joists": slab.main_axis if slab.slab.has_joists else None,
        "polygon": outline.corners is not None,
        # The edge that each side is, if its outline is a rectangle.
        "compass": compass,
        # None where the page can place the label itself.
        "label": None if is_plain(placed) else label_room(placed, heads)._asdict(),
        "edges": slab.edges,
        "sides": [(None if side.in_notch else side.edge, side.segment) for side in outline.sides],
        "faces": [side.edge for side in outline.sides],
        "supports": list(map(placed.support, outline.sides)),
        "cantilever": slab.spanning == "cantilever",
        "railings": _loaded_edges(slab),
        "walls": walls,
        "openings": [{"corners": hole, "cross": diagonals(hole)} for hole in outline.hole_points],
        "loads": placed.load_points,
        "areas": placed.loaded_areas,
    }


def _loaded_edges(slab: SlabResult) -> list[Edge]:
    """The edges that have a railing or another load, stated or prescribed."""
    named = [item.label.arguments.get("edge") for item in slab.loads if isinstance(item.label, Message)]
    stated = {load.edge for load in slab.slab.edge_loads}
    return [edge for edge in slab.edges if edge in stated or edge_name(edge) in named]
