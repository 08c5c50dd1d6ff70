"""Reads an IFC model into a survey."""

import statistics
from collections.abc import Iterator, Sequence
from functools import cache

from shapely.errors import GEOSException

from checker.children import Progress
from checker.model.words import Message, Words
from checker.reading import size_limits
from checker.reading.ifc.bar_runs import Run, runs_of
from checker.reading.ifc.bays import bays_of
from checker.reading.ifc.burdens import doubt_bearing_walls, doubt_burdens
from checker.reading.ifc.conventions import speaks_of
from checker.reading.ifc.floors import Floor, Nearby, settle_level, sort_into_floors, storey_levels
from checker.reading.ifc.members import Column, Piece, Thing, columns_of, pieces_of, said_to_bear
from checker.reading.ifc.model_file import Entity, Model, name_of, open_model, title_of
from checker.reading.ifc.others import is_light, loads_elsewhere, other_elements, thing_of
from checker.reading.ifc.placements import Placements
from checker.reading.ifc.properties import settle_loads
from checker.reading.ifc.reinforcing import reinforce
from checker.reading.ifc.rooms import give_rooms
from checker.reading.ifc.sifting import (
    Ground,
    coverings,
    doubt_beside_left_out,
    doubt_what_is_carried,
)
from checker.reading.ifc.slabs import ModelledSlab, other_material, own_parts, slab_elements, slabs_of
from checker.reading.ifc.solids import Shapes, Solid, body_of, parts_of
from checker.reading.ifc.storeys import storey_of
from checker.reading.ifc.supports import Frame, give_members
from checker.reading.ifc.unread import Unread
from checker.reading.ifc.weak_sections import doubt_partial_contact, doubt_patches
from checker.reading.importing.survey import ImportOptions, Survey
from checker.reading.nodes import Origin
from checker.reading.spelling import shown

_MOST_NAMED = 12
_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001}
# In m: what the usual slab of a model can measure across.
_SLAB_SIZES = (0.5, 45.0)
# What an attribute of the wrong type, or a loop of references, raises as it is followed.
_MALFORMED = (
    AttributeError,
    TypeError,
    LookupError,
    ArithmeticError,
    ValueError,
    RuntimeError,
    GEOSException,
)


def survey_of(data: bytes, name: str, options: ImportOptions, progress: Progress) -> Survey:
    """The slabs of an IFC or ifcZIP file, by floor, with what they rest on. Raises InputError."""
    origin = Origin(name)
    try:
        return _Reader(open_model(data, origin), origin, progress).survey()
    except _MALFORMED:
        origin.refuse(Message("ifc.damaged"))


class _Reader:
    """One reading of a model."""

    def __init__(self, model: Model, origin: Origin, progress: Progress) -> None:
        self.model = model
        self.origin = origin
        self.progress = progress
        self.shapes = Shapes(model)
        self.placements = Placements()
        self.notes: list[Words] = []
        # They hold for every slab.
        self.doubts: list[Words] = []
        self.slab_elements = slab_elements(model)
        self.member_elements = self._member_elements()
        self.bar_elements = model.by_type("IfcReinforcingBar") + model.by_type("IfcReinforcingMesh")
        self.foundation_elements = model.by_type("IfcFooting") + model.by_type("IfcPile")
        self.other_elements = self._other_elements()
        self.things: list[Thing] = []
        read = (self.slab_elements, self.member_elements, self.bar_elements, self.other_elements)
        self.steps = sum(map(len, read))
        self.done = 0

    def survey(self) -> Survey:
        if len(self.slab_elements) > size_limits.SLABS:
            self.origin.refuse(Message("ifc.too_many_slabs", limit=size_limits.SLABS))
        self._settle_unit()
        slabs = self._slabs()
        frame = Frame(slabs, *self._members(), cache(self._foundations))
        floors = self._floors(frame, slabs)
        if not floors:
            self.origin.refuse(Message("ifc.no_slabs", notes=_sentences(self.notes)))
        self._doubt_the_rest()
        runs = self._runs()
        things = self._things()
        loads = list(loads_elsewhere(self.model, self.other_elements))
        stairs = [slab for floor in floors for slab in floor.slabs if slab.is_stair]
        doubt_bearing_walls(floors)
        give_rooms(self.model, self.shapes, floors)
        unread = Unread(self.model)
        storeys = []
        for floor in floors:
            doubt_what_is_carried(floor, frame.columns, stairs)
            doubt_patches(floor, frame)
            doubt_partial_contact(floor, frame)
            doubt_burdens(floor, frame, things)
            self._doubt_loads(floor, loads)
            storey = storey_of(floor, floors, frame.columns)
            unread.doubt(floor.slabs, storey.slabs)
            reinforce(storey, floor, runs)
            for slab in storey.slabs:
                slab.doubts = list(dict.fromkeys([*slab.doubts, *self.doubts]))
            storeys.append(storey)
        projects = self.model.by_type("IfcProject")
        title = shown(projects[0].LongName or projects[0].Name or "") if projects else ""
        return Survey(storeys, title, self.notes)

    def _counted(self, elements: Sequence[Entity]) -> Iterator[Entity]:
        for element in elements:
            yield element
            self.done += 1
            if self.done % 25 == 0 or self.done == self.steps:
                self.progress(self.done, self.steps)

    def _note(self, key: str, names: Sequence[str]) -> None:
        if names:
            self.notes.append(Message(key, count=len(names), names=_some(names)))

    def _member_elements(self) -> list[Entity]:
        found = [each for kind in ("IfcBeam", "IfcWall", "IfcColumn") for each in self.model.by_type(kind)]
        parts = {part for slab in self.slab_elements for part in own_parts(slab)}
        parts.update(part for each in found for part in parts_of(each))
        return [each for each in found if each not in parts]

    def _other_elements(self) -> list[Entity]:
        known = {*self.slab_elements, *self.member_elements}
        known.update(part for slab in self.slab_elements for part in own_parts(slab))
        known.update(part for each in self.member_elements for part in parts_of(each))
        return other_elements(self.model, known)

    def _things(self) -> Nearby[Thing]:
        """All that is not structure, with what was left out of it."""
        shapeless = []
        for element in self._counted(self.other_elements):
            solid = self.shapes.solid(element)
            if is_light(element, solid):
                continue
            if solid:
                self.things.append(thing_of(element, solid))
            elif body_of(element):
                shapeless.append(name_of(element) or element.is_a())
        if shapeless:
            self.doubts.append(Message("ifc.shapeless_things", names=_some(shapeless)))
        return Nearby(self.things)

    def _doubt_loads(self, floor: Floor, loads: Sequence[tuple[Entity | None, Words]]) -> None:
        """Doubts the loads of the storeys that hold the floor's slabs, or that start at its level."""
        levels = storey_levels(self.model, self.placements, self.shapes.unit)
        own = {slab.storey for slab in floor.slabs}
        for storey, doubt in loads:
            if storey is None or storey in own or abs(levels[storey] - floor.level) < 1:
                for slab in floor.slabs:
                    slab.doubts.append(doubt)

    def _settle_unit(self) -> None:
        """Infers the unit of length, with a doubt, if the file has none or one that no slab could have."""
        solids = filter(None, map(self.shapes.solid, self.slab_elements[:: len(self.slab_elements) // 5 + 1]))
        sizes = [float(solid.triangles[:, :, :2].reshape(-1, 2).std(axis=0).max()) * 2 for solid in solids]
        assigned = [unit for each in self.model.by_type("IfcUnitAssignment") for unit in each.Units]
        is_declared = any(getattr(unit, "UnitType", "") == "LENGTHUNIT" for unit in assigned)
        if not sizes or (is_declared and _SLAB_SIZES[0] / 3 < statistics.median(sizes) < _SLAB_SIZES[1] * 5):
            return
        in_file = statistics.median(sizes) / self.shapes.unit
        fitting = (name for name, unit in _UNITS.items() if in_file * unit < _SLAB_SIZES[1])
        name = next(fitting, "mm")
        self.shapes.unit = _UNITS[name]
        self.doubts.append(Message("ifc.length_unit", unit=name))

    def _slabs(self) -> list[ModelledSlab]:
        """The model's slabs, less finishes and floors of other materials."""
        slabs, voids, light = [], [], []
        for element in self._counted(self.slab_elements):
            found = slabs_of(element, self.shapes, self.placements)
            slabs += found
            if not found:
                voids.append(name_of(element))
            if other_material(element):
                light += found
        finishes = coverings(Nearby(slabs), light)
        self._note("ifc.left_voids", voids)
        self._note("ifc.left_coverings", [slab.id for slab in finishes])
        self._note("ifc.left_materials", [slab.id for slab in light if slab not in finishes])
        for slab in light:
            if slab not in finishes and not slab.plan.is_empty:
                section = slab.section
                self.things.append(
                    Thing(slab.id, slab.plan, section.top + section.rise, section.bottom - section.rise)
                )
        left_out = {*finishes, *light}
        slabs = [slab for slab in slabs if slab not in left_out]
        settle_loads(list({slab.element: slab.stated for slab in slabs}.values()))
        return slabs

    def _members(self) -> tuple[list[Piece], list[Column]]:
        pieces, columns, empty, shapeless, joists = [], [], [], [], []
        for element in self._counted(self.member_elements):
            if element.is_a("IfcBeam") and speaks_of("joist", title_of(element)):
                joists.append(name_of(element))
                continue
            parts = [] if body_of(element) else parts_of(element)
            solid = self.shapes.whole(element, parts)
            # Without a beam or a column the slabs are only worse off, but a wall may be a load.
            if solid is None and body_of(element) is None and not element.is_a("IfcWall"):
                empty.append(name_of(element))
            elif solid is None or solid.plan.is_empty:
                shapeless.append(name_of(element) or element.GlobalId)
            elif element.is_a("IfcColumn") and said_to_bear(element) is False:
                self.things.append(thing_of(element, solid))
            elif element.is_a("IfcColumn"):
                columns += columns_of(element, solid)
            else:
                is_cut = any(each.HasOpenings for each in (element, *parts))
                cut: Solid | None = solid
                if is_cut and said_to_bear(element) is not False:
                    cut = self.shapes.whole(element, parts, cut=True)
                pieces += pieces_of(element, solid, cut, self.placements)
        for key, names in (("ifc.shapeless_members", shapeless), ("ifc.loose_joists", joists)):
            if names:
                self.doubts.append(Message(key, names=_some(names)))
        self._note("ifc.left_members", empty)
        partitions = {piece.id for piece in pieces if piece.bears is False and piece.kind == "wall"}
        self._note("ifc.partitions", sorted(partitions))
        return pieces, columns

    def _foundations(self) -> Nearby[Thing]:
        solids = ((each, self.shapes.whole(each, parts_of(each))) for each in self.foundation_elements)
        return Nearby([thing_of(element, solid) for element, solid in solids if solid])

    def _floors(self, frame: Frame, slabs: list[ModelledSlab]) -> list[Floor]:
        """The floors that have suspended slabs, each cut into its bays."""
        floors = sort_into_floors(slabs, storey_levels(self.model, self.placements, self.shapes.unit))
        ground = Ground(frame)
        grounded = []
        for floor in floors:
            give_members(floor, frame)
            settle_level(floor)
            left_out = ground.slabs_on_it(floor)
            grounded += [slab.id for slab in left_out]
            floor.slabs = [
                bay for slab in floor.slabs if slab not in left_out for bay in self._bays(slab, floor)
            ]
            doubt_beside_left_out(floor, left_out)
        self._note("ifc.left_grounded", grounded)
        self._note("ifc.left_foundations", [name_of(each) for each in self.foundation_elements])
        generic = [
            each for each in self.model.by_type("IfcBuildingElementProxy") if each not in self.slab_elements
        ]
        self._note("ifc.left_generic", [name_of(each) for each in generic])
        return [floor for floor in floors if floor.slabs]

    def _bays(self, slab: ModelledSlab, floor: Floor) -> list[ModelledSlab]:
        bays = bays_of(slab, floor)
        if len(bays) > 1:
            self.notes.append(Message("importing.cut_into_bays", id=slab.id, count=len(bays)))
        return bays

    def _doubt_the_rest(self) -> None:
        """Doubts what else in the model may bear on a verdict: tendons, and the loads of an analysis."""
        if self.model.by_type("IfcStructuralAction"):
            self.doubts.append(Message("ifc.analysis_loads"))
        if self.model.by_type("IfcTendon"):
            self.doubts.append(Message("ifc.tendons"))

    def _runs(self) -> list[Run]:
        runs, shapeless = [], []
        for bar in self._counted(self.bar_elements):
            found = runs_of(bar, self.shapes, self.placements)
            if found is None:
                shapeless.append(name_of(bar))
            else:
                runs += found
        self._note("ifc.left_bars", shapeless)
        return runs


def _some(names: Sequence[str]) -> list[str]:
    """The first few different names."""
    different = [name or "?" for name in dict.fromkeys(names)]
    return different if len(different) <= _MOST_NAMED else [*different[:_MOST_NAMED], "…"]


def _sentences(notes: Sequence[Words]) -> object:
    return lambda lang: "".join(f" {note.text(lang)}" for note in notes)
