"""The elements that may be slabs, each with its plan and section."""

import re
from dataclasses import dataclass, field

import ifcopenshell.util.element
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message, Words
from checker.reading.ifc.conventions import is_concrete, kind_in, other_words, speaks_of
from checker.reading.ifc.model_file import Entity, Model, name_of, title_of
from checker.reading.ifc.placements import Placements
from checker.reading.ifc.plane import angle_of, closed, opened, polygons
from checker.reading.ifc.properties import Stated, layers_of, materials_of, stated_of
from checker.reading.ifc.slab_section import Section, section_of
from checker.reading.ifc.solids import Shapes, Solid, body_of, parts_of
from checker.reading.importing.places import Place
from checker.reading.spelling import shown

_STAIRS = ("IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight")
_ON_THE_GROUND = ("BASESLAB", "PAVING", "SIDEWALK", "APPROACH_SLAB", "TRACKSLAB", "WEARING")
_SLAB_ID = re.compile(r"L[A-Z]{0,2} ?\d+[a-z]?")
_JOIST_MARK = re.compile(r"\b(LT|TR|LP|[Bβ]) ?\d\d\b|\d ?\+ ?\d")
# In m: the widest strip that is only left over from cutting.
SLIVER = 0.04
_WIDEST_VOID = 0.7


@dataclass(eq=False, slots=True)
class ModelledSlab:
    """One connected area of an element. It has no plan if the element has no usable geometry."""

    element: Entity
    id: str
    plan: Polygon
    section: Section
    stated: Stated
    storey: Entity | None
    is_stair: bool = False
    is_said_grounded: bool = False
    doubts: list[Words] = field(default_factory=list)
    # The id of the slab that it is a bay of.
    cut_from: str = ""
    # What names the rooms over it.
    rooms: dict[str, Place] = field(default_factory=dict)


def slab_elements(model: Model) -> list[Entity]:
    """Every element that may be a slab, and is not just a part of another."""
    found = [slab for slab in model.by_type("IfcSlab") if body_of(slab) or not _has_slabs(slab)]
    for kind in (*_STAIRS, "IfcRoof"):
        found += (each for each in model.by_type(kind) if body_of(each))
    for kind in ("IfcBuildingElementProxy", "IfcPlate"):
        found += (each for each in model.by_type(kind) if _is_named_a_slab(each))
    parts = {part for element in found for part in own_parts(element)}
    return [element for element in found if element not in parts]


def own_parts(element: Entity) -> list[Entity]:
    """The parts whose solids make up a slab, such as its joists and blocks."""
    return [part for part in parts_of(element) if not part.is_a("IfcSlab")]


def other_material(element: Entity) -> str | None:
    """What an element is made of, if that is plainly not concrete."""
    names = [material.Name or "" for material in materials_of(element)]
    if any(map(is_concrete, names)) or kind_in(title_of(element)) or "other" in map(kind_in, names):
        return None
    return next((shown(name) for name in names if speaks_of("not_concrete", name)), None)


def slabs_of(element: Entity, shapes: Shapes, placements: Placements) -> list[ModelledSlab]:
    """The slabs of one element. There are none if its openings take the whole of it."""
    stated = stated_of(element, shapes.unit)
    description = title_of(element)
    _take_named_kind(element, description, stated)
    _doubt_other_names(element, description, stated)
    description += f" {stated.values.get('role', '')}"
    storey = ifcopenshell.util.element.get_container(element, ifc_class="IfcBuildingStorey")
    name = stated.values.get("id") or name_of(element)
    solid, plan = _solid_and_plan(element, shapes, stated.values.get("kind") in ("joist", "ribbed"))
    slabs = []
    if solid is None:
        level = float(placements.of(element.ObjectPlacement)[2, 3]) * shapes.unit
        section = Section(level, level, stated.values.get("h"), doubts=[Message("ifc.no_geometry")])
        slabs.append(ModelledSlab(element, name, Polygon(), section, stated, storey))
    else:
        turn = angle_of(placements.of(storey.ObjectPlacement if storey else None)[:2, 0])
        areas = sorted(polygons(plan), key=reading_order)
        for number, area in enumerate(areas, 1):
            section = section_of(solid, area, stated, layers_of(element, shapes.unit), turn)
            own_name = f"{name}.{number}" if len(areas) > 1 else name
            slabs.append(ModelledSlab(element, own_name, area, section, stated, storey))
    predefined = ifcopenshell.util.element.get_predefined_type(element)
    for slab in slabs:
        slab.is_stair = (
            element.is_a() in _STAIRS or predefined == "LANDING" or speaks_of("stair", description)
        )
        slab.is_said_grounded = predefined in _ON_THE_GROUND or speaks_of("ground", description)
        if slab.is_stair:
            slab.doubts.append(Message("ifc.stair"))
        elif not element.is_a("IfcSlab"):
            slab.doubts.append(Message("ifc.not_a_slab", kind=element.is_a()))
    return slabs


def reading_order(area: Polygon) -> tuple[float, float]:
    """A sort key that goes from north to south, and then from west to east, as slabs are numbered."""
    west, _, _, north = area.bounds
    return -round(north, 1), west


def _take_named_kind(element: Entity, description: str, stated: Stated) -> None:
    """Takes the kind from the names of a slab and its materials. One that is not solid prevails."""
    for name in (description, *(material.Name or "" for material in materials_of(element))):
        kind = kind_in(name)
        if kind is None or (kind == "solid" and "kind" in stated.values and name != description):
            continue
        earlier = stated.values.setdefault("kind", kind)
        if earlier != kind and {earlier, kind} & {"joist", "ribbed", "other"}:
            stated.doubts.append(Message("ifc.kinds_differ", name=shown(name)))
            if earlier == "solid":
                stated.values["kind"] = kind


def _doubt_other_names(element: Entity, description: str, stated: Stated) -> None:
    """Doubts a slab whose names may tell of prestress, of a load, or of another kind than it is taken for."""
    kind = stated.values.get("kind")
    for text in dict.fromkeys((description, element.Description or "", *stated.remarks)):
        is_prestressed = speaks_of("prestressed", text) and not stated.values.get("prestressed")
        differs = kind_in(text) not in (None, kind or "solid") and text != description
        # Only a name makes a slab a stair or puts it on the ground, which has its own doubt or note.
        is_placed = text == description and (speaks_of("stair", text) or speaks_of("ground", text))
        is_unknown = other_words(text, "cast", "plain_slab") or _JOIST_MARK.search(text)
        if kind is not None:
            is_unknown = kind != "other" and other_words(
                text, "cast", "plain_slab", "of_kinds", "prestressed"
            )
        if is_prestressed or differs or speaks_of("burden", text) or (is_unknown and not is_placed):
            stated.doubts.append(Message("ifc.name_unread", name=shown(text)))


def _has_slabs(element: Entity) -> bool:
    return any(part.is_a("IfcSlab") for part in parts_of(element))


def _is_named_a_slab(element: Entity) -> bool:
    return bool(_SLAB_ID.fullmatch(element.Name or "")) or speaks_of("slab", element.Name or "")


def _solid_and_plan(element: Entity, shapes: Shapes, has_ribs: bool) -> tuple[Solid | None, BaseGeometry]:
    """The element's solid, and its plan less its openings."""
    parts = own_parts(element)
    solid = shapes.whole(element, parts)
    if solid is None or opened(solid.plan, SLIVER).is_empty:
        return None, Polygon()
    holes = []
    has_recess = False
    for relation in element.HasOpenings:
        opening = shapes.solid(relation.RelatedOpeningElement)
        if (
            opening
            and opening.is_prism
            and opening.top > solid.top - 0.01 > solid.bottom > opening.bottom - 0.01
        ):
            holes.append(opening.plan)
        else:
            has_recess = True
    # A hole right through is cut on the plan, which is quick and cannot fail.
    if has_recess:
        solid = shapes.whole(element, parts, cut=True) or solid
    plan = _plan_over_ribs(solid) if has_ribs else solid.plan
    return solid, opened(plan.difference(shapely.union_all(holes)), SLIVER)


def _plan_over_ribs(solid: Solid) -> BaseGeometry:
    """The plan of the topping, as joists may run on into the beams. Without one, their gaps are closed."""
    top = solid.face_at(solid.top)
    if top.area > 0.9 * solid.plan.area and len(polygons(top)) == 1:
        return top
    return closed(solid.plan, _WIDEST_VOID) if len(polygons(solid.plan)) > 1 else solid.plan
