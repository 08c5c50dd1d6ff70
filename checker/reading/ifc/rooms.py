"""Doubts the slabs under rooms whose names tell of more load than a dwelling's."""

from collections.abc import Sequence

import ifcopenshell.util.element

from checker.model.words import Message
from checker.reading.ifc.floors import Floor
from checker.reading.ifc.model_file import Model
from checker.reading.ifc.plane import opened
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.ifc.solids import Shapes, Solid
from checker.reading.importing.heavy_uses import heavy_rooms
from checker.reading.spelling import shown

# In m: how far from a slab a room's floor may be, and the widest strip that only laps over a support.
_REACH = 1.0
_LAP = 0.15


def doubt_heavy_rooms(model: Model, shapes: Shapes, floors: Sequence[Floor]) -> None:
    """Doubts the slabs under each heavy room. One with no shape may be over any slab of its storey."""
    rooms = {
        room: [name for name in (room.LongName, room.Name, room.ObjectType, room.Description) if name]
        for room in model.by_type("IfcSpace")
    }
    heavy = heavy_rooms([name for names in rooms.values() for name in names])
    slabs = [slab for floor in floors for slab in floor.slabs]
    for room, names in rooms.items():
        name = next((name for name in names if name in heavy), None)
        if name is None:
            continue
        solid = shapes.solid(room)
        if solid is None or solid.plan.is_empty:
            storey = ifcopenshell.util.element.get_parent(room, ifc_class="IfcBuildingStorey")
            under = [slab for slab in slabs if storey in (None, slab.storey)]
        else:
            under = [slab for slab in slabs if _is_under(slab, solid)]
        for slab in under:
            slab.doubts.append(Message("ifc.heavy_room", name=shown(name)))


def _is_under(slab: ModelledSlab, room: Solid) -> bool:
    is_level = abs(room.bottom - slab.section.top) <= _REACH + slab.section.rise
    return is_level and not opened(room.plan.intersection(slab.plan), _LAP).is_empty
