"""Sorts slabs into floors by their levels."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from checker.reading.ifc.members import Column, Piece, Thing
from checker.reading.ifc.model_file import Entity, Model
from checker.reading.ifc.placements import Placements
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.spelling import shown

Placed = TypeVar("Placed", Piece, Column, Thing, ModelledSlab)
# In m: the gap across which two elements still touch, and how far from its storey's level a slab may lie.
TOUCH = 0.05
_STEP = 0.6
# In m: the thickest finish that a wall may stand on, and the most by which finishes raise a storey's level.
FINISH = 0.15
_SCREED = 0.105
# In m: with this much structure under it, a slab is not on the ground.
HEADROOM = 1.9


class Nearby(Generic[Placed]):
    """Elements, found by where they are on the plan."""

    def __init__(self, elements: Sequence[Placed]) -> None:
        self.all: list[Placed] = list(elements)
        self._tree = shapely.STRtree([each.plan for each in self.all])

    def near(self, figure: BaseGeometry, distance: float = TOUCH) -> list[Placed]:
        """Those within a distance of a figure, in the file's order."""
        return [self.all[number] for number in sorted(self._tree.query(figure, "dwithin", distance))]


@dataclass(eq=False)
class Floor:
    """The slabs at about one level, with their members."""

    name: str
    level: float
    slabs: list[ModelledSlab] = field(default_factory=list)
    bearers: list[Piece] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    walls: list[Piece] = field(default_factory=list)
    # Walls that hang from its slabs or are fixed to their edges, each moved onto its slab.
    hung: list[Piece] = field(default_factory=list)

    @cached_property
    def supports(self) -> BaseGeometry:
        """The plan of all that it rests on."""
        plans = [piece.plan for piece in self.bearers] + [column.plan for column in self.columns]
        return shapely.union_all(plans)

    def takes(self, slab: ModelledSlab) -> bool:
        """Whether a slab is at its level, and over none of its slabs."""
        if abs(slab.section.top - self.level) > _STEP:
            return False
        others = (other for other in self.slabs if abs(other.section.top - slab.section.top) > TOUCH)
        return not any(overlap(slab.plan, other.plan) > 0.3 for other in others)


def overlap(first: BaseGeometry, second: BaseGeometry) -> float:
    """The share of the smaller figure that the other covers."""
    if not first.intersects(second):
        return 0.0
    return first.intersection(second).area / min(first.area, second.area)


def storey_levels(model: Model, placements: Placements, unit: float) -> dict[Entity, float]:
    """The level of each storey, in the model's coordinates."""
    storeys = model.by_type("IfcBuildingStorey")
    levels = {storey: float(placements.of(storey.ObjectPlacement)[2, 3]) * unit for storey in storeys}
    # Some exporters place every storey at the building's origin.
    if len(set(levels.values())) == 1 and (len(levels) > 1 or not any(levels.values())):
        return {storey: level + (storey.Elevation or 0.0) * unit for storey, level in levels.items()}
    return levels


def sort_into_floors(slabs: Sequence[ModelledSlab], levels: dict[Entity, float]) -> list[Floor]:
    """The floors, from the lowest. A slab far from its storey's level goes with those at its own."""
    by_storey: dict[Entity, Floor] = {}
    floors: list[Floor] = []
    strays = []
    for slab in sorted(slabs, key=lambda slab: -slab.plan.area):
        if slab.storey is None or slab.storey not in levels:
            strays.append(slab)
            continue
        floor = by_storey.get(slab.storey) or Floor(shown(slab.storey.Name or ""), levels[slab.storey])
        if slab.plan.is_empty or floor.takes(slab):
            floor.slabs.append(slab)
            by_storey[slab.storey] = floor
        else:
            strays.append(slab)
    for floor in by_storey.values():
        floor.name = _unused(floor.name, floor.level, floors)
        floors.append(floor)
    for slab in strays:
        level = slab.section.top
        nearest = sorted(floors, key=lambda floor: abs(floor.level - level))
        home = next((floor for floor in nearest if floor.takes(slab)), None)
        if home is None:
            home = Floor(_name_for(slab, levels, floors), level)
            floors.append(home)
        home.slabs.append(slab)
    order = {slab: number for number, slab in enumerate(slabs)}
    for floor in floors:
        floor.slabs.sort(key=order.__getitem__)
    return sorted(floors, key=lambda floor: floor.level)


def _name_for(slab: ModelledSlab, levels: dict[Entity, float], floors: list[Floor]) -> str:
    """The name of the slab's storey, or of a free one at its level, or else one that gives the level."""
    level = slab.section.top
    name = shown(slab.storey.Name or "") if slab.storey else ""
    taken = {"", *(floor.name for floor in floors)}
    if name in taken:
        for storey, own_level in levels.items():
            if abs(own_level - level) <= _STEP and shown(storey.Name or "") not in taken:
                return shown(storey.Name)
    if slab.is_stair:
        name = f"{name} ({level:+.2f} m)".strip()
    return _unused(name, level, floors)


def _unused(name: str, level: float, floors: list[Floor]) -> str:
    while any(floor.name == name for floor in floors):
        name = f"{name} ({level:+.2f} m)".strip()
    return name


def settle_level(floor: Floor) -> None:
    """Takes the level of most slabs if the storey's is only that of the finishes. A deeper gap is a drop."""
    areas = Counter[float]()
    for slab in floor.slabs:
        if not slab.plan.is_empty and slab.section.top > floor.level - _SCREED:
            areas[round(slab.section.top, 3)] += round(100 * slab.plan.area)
    beams = [piece for piece in floor.bearers if piece.kind == "beam"]
    flush = [beam for beam in beams if abs(beam.top - floor.level) <= 0.005]
    if areas and len(flush) <= len(beams) / 2 and all(abs(level - floor.level) > 0.005 for level in areas):
        floor.level = areas.most_common(1)[0][0]
