"""Sorts slabs into floors by their levels, and gives each floor the members that it rests on or carries."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Generic, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from checker.reading.ifc.members import Column, Piece
from checker.reading.ifc.model_file import Entity, Model
from checker.reading.ifc.placements import Placements
from checker.reading.ifc.plane import HAIR, grown
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.spelling import shown

Placed = TypeVar("Placed", Piece, Column, ModelledSlab)
# In m: the gap across which two elements still touch, and how far from its storey's level a slab may lie.
TOUCH = 0.05
_STEP = 0.6
# In m: the least height of a wall or a column, and the thickest finish that a wall may stand on.
_LEAST_HEIGHT = 0.3
_FINISH = 0.15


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
        _settle_level(floor)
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


def _settle_level(floor: Floor) -> None:
    """Takes the level of most slabs if none is at the storey's, which is then that of the finishes."""
    areas = Counter[float]()
    for slab in floor.slabs:
        if not slab.plan.is_empty:
            areas[round(slab.section.top, 3)] += round(100 * slab.plan.area)
    if areas and all(abs(level - floor.level) > 0.005 for level in areas):
        floor.level = areas.most_common(1)[0][0]


def give_members(floor: Floor, pieces: Sequence[Piece], columns: Sequence[Column]) -> None:
    """Finds the floor's beams, walls and columns by their levels, whichever storey holds them."""
    slabs = Nearby([slab for slab in floor.slabs if not slab.plan.is_empty])
    if not slabs.all:
        return
    lowest = min(slab.section.bottom for slab in slabs.all) - _FINISH
    highest = max(slab.section.top for slab in slabs.all) + _FINISH
    pieces = [piece for piece in pieces if piece.top >= lowest and piece.bottom <= highest]
    for beam in (piece for piece in pieces if piece.kind == "beam"):
        # One that touches no slab may still carry one that does.
        touched = slabs.near(beam.plan) or slabs.all
        if held := [slab for slab in touched if _holds(beam, slab)]:
            floor.bearers.append(_with_its_slab(beam, held))
    beams = Nearby(floor.bearers)
    for wall in (piece for piece in pieces if piece.kind == "wall"):
        touched = slabs.near(wall.plan)
        is_under = any(_holds(wall, slab) and _is_under(wall, slab) for slab in touched)
        if is_under and wall.bears is not False:
            if not _lies_along(wall, beams):
                floor.bearers.append(wall)
        elif any(_stands_on(wall, slab) for slab in touched):
            floor.walls.append(wall)
    for column in columns:
        if column.bottom < floor.level - _LEAST_HEIGHT and column.top > floor.level - 2:
            soffits = [slab.section.bottom for slab in slabs.near(column.plan)]
            soffits += (beam.bottom for beam in beams.near(column.plan))
            if soffits and column.top >= min(soffits) - TOUCH and column.bottom < max(soffits):
                floor.columns.append(column)


def _holds(piece: Piece, slab: ModelledSlab) -> bool:
    """Whether a piece meets a slab in height. An upstand beam may start at the slab's top."""
    return piece.top >= slab.section.bottom - TOUCH and piece.bottom <= slab.section.top + 0.01


def _with_its_slab(beam: Piece, slabs: Sequence[ModelledSlab]) -> Piece:
    """A beam with the depth that a slab over or under it was cut out of, as Revit does where they join."""
    for slab in slabs:
        section = slab.section
        if section.rise or not shapely.dwithin(slab.plan, shapely.Point(beam.box.centre), HAIR):
            continue
        if abs(beam.top - section.bottom) <= HAIR:
            return replace(beam, top=section.top, depth=beam.depth + section.top - section.bottom)
        if abs(beam.bottom - section.top) <= HAIR:
            return replace(beam, bottom=section.bottom, depth=beam.depth + section.top - section.bottom)
    return beam


def _is_under(wall: Piece, slab: ModelledSlab) -> bool:
    return wall.bottom < slab.section.bottom - _LEAST_HEIGHT


def _stands_on(wall: Piece, slab: ModelledSlab) -> bool:
    level = slab.section.top
    is_at_level = wall.bottom <= level + _FINISH and wall.top > level + _FINISH
    return is_at_level and wall.plan.intersection(slab.plan).area > 1e-3


def _lies_along(wall: Piece, beams: Nearby[Piece]) -> bool:
    covered = grown(shapely.union_all([beam.plan for beam in beams.near(wall.plan)]), TOUCH)
    return wall.plan.intersection(covered).area > 0.8 * wall.plan.area
