"""A surveyed slab as sound polygons: one, or one for each bay where it runs over beams."""

from dataclasses import dataclass, field, replace

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message, Words
from checker.reading.importing.structure import Structure, axis_of, corners_of, polygons_in
from checker.reading.importing.survey import Ring, SurveyedSlab

# m. A slab that ends no further than this past a bearer's far face ends on that bearer.
OVERHANG = 0.10
# m. A beam is modelled up to the face of what it ends on, so its axis is produced by this much.
_REACH = 0.45
# m. Less of a bearer than this under a slab is only its end.
_STUB = 0.3
# m² of a polygon that may be lost in making it sound.
_SLIVER = 0.01


@dataclass(slots=True)
class Panel:
    """One slab of the design, as it is drawn."""

    id: str
    surveyed: SurveyedSlab
    # Anticlockwise.
    boundary: Ring
    holes: list[Ring]
    doubts: list[Words] = field(default_factory=list)
    # It is one bay of a slab that was modelled in one piece.
    is_part: bool = False

    @property
    def shape(self) -> shapely.Polygon:
        return shapely.Polygon(self.boundary)


def panels_of(slab: SurveyedSlab, name: str, structure: Structure) -> list[Panel]:
    """A slab's panels. There is none if its boundary encloses nothing."""
    if len(slab.boundary) < 3:
        return []
    drawn = shapely.Polygon(slab.boundary)
    parts = polygons_in(shapely.make_valid(drawn))
    if not parts or parts[0].area < _SLIVER:
        return []
    doubts = list(slab.doubts)
    shape = parts[0]
    if sum(part.area for part in parts[1:]) > _SLIVER:
        doubts.append(Message("importing.crossed_boundary"))
        shape = polygons_in(shapely.MultiPoint(slab.boundary).convex_hull)[0]
    holes = [*slab.holes, *(corners_of(shapely.Polygon(ring)) for ring in shape.interiors)]
    whole = Panel(name, slab, corners_of(shape), holes, doubts)
    bays = _bays(whole, structure)
    if len(bays) < 2:
        return [whole]
    return [
        replace(whole, id=f"{name}.{number}", boundary=corners_of(bay), doubts=list(doubts), is_part=True)
        for number, bay in enumerate(bays, 1)
    ]


def bearers_inside(shape: BaseGeometry, slab: SurveyedSlab, structure: Structure) -> list[int]:
    """The bearers that run under a shape, away from its sides."""
    inside = []
    for index in structure.bearers_near(shape, 0.0, slab):
        bearer = structure.bearers[index]
        core = shape.buffer(-(bearer.width / 2 + OVERHANG + 0.005), join_style="mitre")
        if shapely.LineString([bearer.start, bearer.end]).intersection(core).length > _STUB:
            inside.append(index)
    return inside


def _bays(panel: Panel, structure: Structure) -> list[shapely.Polygon]:
    """The parts into which beams cut a panel, in reading order. A wall may be a mere partition."""
    shape, slab = panel.shape, panel.surveyed
    beams = [structure.bearers[index] for index in bearers_inside(shape, slab, structure)]
    axes = [axis_of(beam) for beam in beams if beam.kind == "beam"]
    if not axes:
        return [shape]
    lines: list[BaseGeometry] = [shape.exterior]
    for axis in axes:
        lines.append(shapely.LineString([axis.point(-_REACH), axis.point(axis.length + _REACH)]))
    net = shapely.union_all(lines, grid_size=1e-4)
    concrete = structure.concrete_near(shape, slab).buffer(OVERHANG + 0.005, join_style="mitre")
    holes = [shapely.make_valid(shapely.Polygon(hole)) for hole in panel.holes if len(hole) > 2]
    taken = shapely.union_all([concrete, *holes])
    bays = []
    for cell in polygons_in(shapely.polygonize(list(shapely.get_parts(net)))):
        # What lies between twin beams, or is all void, is no slab.
        if shape.contains(cell.representative_point()) and cell.difference(taken).area > _SLIVER:
            bays.append(cell)
    # A bay round an island of beams has no outline of its own.
    if any(bay.interiors for bay in bays):
        return [shape]
    return sorted(bays, key=lambda bay: (-round(bay.bounds[3], 1), bay.bounds[0]))
