"""What a model holds besides its structure: other elements, and loads stated of rooms and storeys."""

from collections.abc import Collection, Iterator

import ifcopenshell.util.element
import shapely

from checker.model.words import Words
from checker.reading.ifc import conventions
from checker.reading.ifc.members import Thing
from checker.reading.ifc.model_file import Entity, Model, name_of, titles_of
from checker.reading.ifc.properties import properties_of
from checker.reading.ifc.solids import Solid, body_of
from checker.reading.spelling import shown


def other_elements(model: Model, known: Collection[Entity]) -> list[Entity]:
    """Every element that is not among those read, nor of a class that weighs nothing on a slab."""
    elements = model.by_type("IfcElement")
    classes = {each.is_a(): each for each in elements}
    harmless = {name for name, each in classes.items() if any(map(each.is_a, conventions.harmless()))}
    others = [each for each in elements if each.is_a() not in harmless and each not in known]
    # An opening that is tied to no element may yet be meant to cut a slab.
    others += [each for each in model.by_type("IfcOpeningElement") if not each.VoidsElements]
    return [each for each in others if body_of(each) or not is_light(each, None)]


def is_light(element: Entity, solid: Solid | None) -> bool:
    """Whether an element is furniture or a fitting that is neither named as heavy nor seen to be bulky."""
    limits = [bulk for kind, bulk in conventions.light_up_to().items() if element.is_a(kind)]
    if not limits:
        return False
    names = (*titles_of(element), element.Description)
    if any(map(conventions.is_named_heavy, filter(None, names))):
        return False
    return solid is None or solid.plan.area * (solid.top - solid.bottom) <= min(limits)


def thing_of(element: Entity, solid: Solid) -> Thing:
    """An element by the room that it takes. A sheet with no thickness is a line on the plan."""
    plan = solid.plan
    if plan.is_empty:
        plan = shapely.MultiPoint(solid.triangles[:, :, :2].reshape(-1, 2)).convex_hull
    may_hang = element.is_a("IfcCovering") and element.PredefinedType != "FLOORING"
    return Thing(name_of(element) or element.is_a(), plan, solid.top, solid.bottom, may_hang)


def loads_elsewhere(model: Model, others: Collection[Entity]) -> Iterator[tuple[Entity | None, Words]]:
    """A doubt for each load stated of a room, a storey or a shapeless element, with its storey if any."""
    owners = (
        model.by_type("IfcSpatialStructureElement") + model.by_type("IfcZone") + model.by_type("IfcProject")
    )
    for owner in (*owners, *(each for each in others if body_of(each) is None)):
        for each in properties_of(owner):
            if each.is_load:
                name = shown(owner.Name or owner.is_a())
                yield _storey_of(owner), each.doubt("ifc.load_elsewhere", owner=name)


def _storey_of(owner: Entity) -> Entity | None:
    if owner.is_a("IfcBuildingStorey"):
        return owner
    if owner.is_a("IfcZone") or owner.is_a("IfcProject"):
        return None
    return ifcopenshell.util.element.get_parent(owner, ifc_class="IfcBuildingStorey")
