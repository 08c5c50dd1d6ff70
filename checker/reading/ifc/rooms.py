"""Tells each slab of the rooms over it, whose names and properties may tell its use."""

import re
from collections.abc import Iterator, Sequence

import ifcopenshell.util.element

from checker.reading.ifc.floors import Floor
from checker.reading.ifc.model_file import Entity, Model
from checker.reading.ifc.plane import opened
from checker.reading.ifc.properties import properties_of
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.ifc.solids import Shapes, Solid
from checker.reading.importing.places import Place, mentioned, room_named

# In m: how far from a slab a room's floor may be, and the widest strip that only laps over a support.
_REACH = 1.0
_LAP = 0.15
_STUDY = re.compile(r"\bescrit[oó]rio\b", re.I)
_BEDROOM = re.compile(r"\b(?:quarto|dorm|su[ií]te|bedroom)", re.I)
_OF_USE = re.compile(
    r"ocupa|occupan|\buso\b|\buse\b|usage|fun[cç]|activity|atividade|depart|categor|coment|comment", re.I
)


def give_rooms(model: Model, shapes: Shapes, floors: Sequence[Floor]) -> None:
    """Gives each slab the rooms over it. One with no shape may be over any slab of its storey."""
    rooms = model.by_type("IfcSpace")
    is_a_home = any(_BEDROOM.search(f"{room.LongName} {room.Name}") for room in rooms)
    slabs = [slab for floor in floors for slab in floor.slabs]
    for room in rooms:
        places = dict(_places(room, is_a_home))
        solid = shapes.solid(room)
        if solid is None or solid.plan.is_empty:
            storey = ifcopenshell.util.element.get_parent(room, ifc_class="IfcBuildingStorey")
            under = [slab for slab in slabs if storey in (None, slab.storey)]
        else:
            under = [slab for slab in slabs if _is_under(slab, solid)]
        for slab in under:
            slab.rooms = slab.rooms | places


def _places(room: Entity, is_a_home: bool) -> Iterator[tuple[str, Place]]:
    """All that names a room, with what it tells. Beside bedrooms, a study is a room of the home."""
    for name in filter(None, (room.LongName, room.Name, room.Description)):
        yield name, room_named(_STUDY.sub("home office", name) if is_a_home else name)
    kind = ifcopenshell.util.element.get_type(room)
    zones = [each.RelatingGroup for each in room.HasAssignments if each.is_a("IfcRelAssignsToGroup")]
    others = [room.ObjectType, getattr(room, "PredefinedType", None), kind and kind.Name]
    others += [zone.Name for zone in zones]
    others += [each.value for each in properties_of(room) if _OF_USE.search(each.name)]
    for text in others:
        if isinstance(text, str):
            yield text, mentioned(_STUDY.sub("home office", text) if is_a_home else text)


def _is_under(slab: ModelledSlab, room: Solid) -> bool:
    is_level = abs(room.bottom - slab.section.top) <= _REACH + slab.section.rise
    return is_level and not opened(room.plan.intersection(slab.plan), _LAP).is_empty
