"""One floor's geometry, in metres. The page draws it, so that it stays editable while there is no result."""

from checker.model.result import Result
from checker.output.drawing.placement import Placed, floors
from checker.web.exchange import Data


def plan_data(result: Result, selected: int) -> Data:
    name = result.slabs[selected].slab.floor
    layout = next(layout for layout in floors(result) if layout.name == name)
    return {
        "name": name,
        "count": len(result.slabs),
        "box": layout.box,
        "slabs": list(map(_slab, layout.slabs)),
        "beams": [(beam.start, beam.end) for beam in layout.beams],
        "columns": [column.at for column in layout.columns],
    }


def _slab(placed: Placed) -> Data:
    slab = placed.slab
    return {
        "index": placed.index,
        "id": slab.id,
        "verdict": slab.verdict,
        "h": slab.values.get("h"),
        "placed": slab.slab.at is not None,
        "dropped": bool(slab.slab.drop),
        "box": placed.box,
        "outline": placed.outline,
        "edges": slab.edges,
        "sides": placed.sides,
        "walls": [placed.wall_line(wall) for wall in slab.walls if wall.along],
        "openings": placed.openings,
        "loads": [placed.point(*load.at) for load in slab.slab.point_loads],
    }
