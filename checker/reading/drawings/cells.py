"""Cuts a plan into the cells between its beams, columns and free edges."""

from collections.abc import Sequence

import shapely
from shapely import Polygon, STRtree
from shapely.geometry.base import BaseGeometry

from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import (
    Lines,
    Segment,
    grown,
    point,
    polygons,
    shapes,
    sine,
    tidied,
)
from checker.reading.drawings.layers import is_named_for

# Lines are thickened by this, in m, to each side, which closes small gaps and swallows duplicates.
_PEN = 0.02
# A line that stops this short of another is run on to it.
_GAP = 0.15
# How far from a slab its label may stand, in m.
LABEL_REACH = 1.2


class Frame:
    """The beams and columns of a plan, as what parts its cells."""

    def __init__(self, faces: Sequence[Segment], solids: Sequence[Polygon]) -> None:
        self.faces = list(faces)
        self.solid = shapely.union_all(solids)
        self._ink = shapely.union_all([grown(self.solid, _PEN), _inked(self.faces, self.faces)])

    def cells(self, edges: Sequence[Segment] = ()) -> list[Polygon]:
        """The closed cells, when `edges` part them too."""
        ink = self._ink
        if edges:
            ink = shapely.union_all([ink, _inked(edges, [*edges, *self.faces])])
        if ink.is_empty:
            return []
        outside = grown(ink.envelope, 1.0)
        cells = []
        for space in polygons(outside.difference(ink)):
            if space.area < 0.01 or space.intersects(outside.boundary):
                continue
            # The extra millimetre closes the slit that a line which ends inside the cell has left.
            for cell in polygons(grown(grown(space, _PEN + 0.001), -0.001)):
                cells.append(tidied(cell, 0.015))
        return cells


def _inked(segments: Sequence[Segment], others: Sequence[Segment]) -> BaseGeometry:
    lines = Lines(line for line in others if line.length > 2 * _PEN)
    healed = [_healed(segment, lines) if segment.length > _GAP else segment for segment in segments]
    return shapely.union_all(shapely.buffer(shapes(healed), _PEN, cap_style="square"))


def _healed(segment: Segment, lines: Lines) -> Segment:
    """A line with each loose end run on to a line that it nearly meets."""
    for _ in range(2):
        near = [line for line in lines.near(segment.end, 1.5 * _GAP) if line.distance(segment.middle) > 1e-9]
        reaches = []
        if all(line.distance(segment.end) > _PEN for line in near):
            for line in near:
                along = segment.crossing(line)
                if along is None:
                    if abs(segment.local(line.middle).imag) < _PEN:
                        reaches.append(segment.extent_of(line)[0])
                elif line.distance(segment.at(along)) < _GAP:
                    reaches.append(along)
        length = min((each for each in reaches if 0 < each - segment.length < _GAP), default=segment.length)
        segment = Segment(segment.at(length), segment.start, segment.layer)
    return segment


def is_sliver(cell: Polygon, width: float = 0.25) -> bool:
    return bool(cell.buffer(-width / 2).is_empty)


def holding(cells: Sequence[Polygon], label: Label) -> int | None:
    """The index of the cell that holds most of a label."""
    touched = [index for index, touches in enumerate(shapely.intersects(label.box, cells)) if touches]
    return max(touched, key=lambda index: label.box.intersection(cells[index]).area, default=None)


def edge_layers(
    frame: Frame, closed: Sequence[Polygon], ids: Sequence[Label], lines: Lines, dashed: set[Segment]
) -> list[str]:
    """The layers whose lines close the slabs that the beams leave open, or part those that share a cell."""
    layers: list[str] = []
    edges: list[Segment] = []
    cells = list(closed)
    while unplaced := _unplaced(cells, ids):
        near = {line.layer for label in unplaced for line in lines.near(label.box, 4.0) if line.length > 0.3}
        options = []
        for layer in sorted(near - set(layers)):
            own = [line for line in lines.segments if line.layer == layer and line.length > 0.05]
            if len(own) > 4000:
                continue
            trial = [cell for cell in frame.cells(edges + own) if is_attached(cell, frame)]
            gain = len(unplaced) - len(_unplaced(trial, ids))
            if gain > 0:
                is_solid = not dashed.issuperset(own)
                rank = (gain, is_named_for("edges", layer), is_solid, -_stray(own, trial, cells, ids))
                options.append((rank, layer, own, trial))
        if not options:
            break
        _, layer, own, cells = max(options, key=lambda option: option[0])
        layers.append(layer)
        edges += own
    return layers


def is_attached(cell: Polygon, frame: Frame) -> bool:
    """Whether a cell could be a slab: it touches a support, and no corner of it is far from all."""
    if is_sliver(cell, 0.1) or frame.solid.is_empty or cell.distance(frame.solid) > 0.05:
        return False
    reach = max(4.0, 0.75 * cell.area**0.5) if not cell.interiors else 4.0
    return bool(shapely.dwithin(shapely.points(cell.exterior.coords), frame.solid, reach).all())


def _unplaced(cells: Sequence[Polygon], ids: Sequence[Label]) -> list[Label]:
    """The labels that have no cell to themselves, and no empty one beside them."""
    held: dict[int | None, list[Label]] = {}
    for label in ids:
        held.setdefault(holding(cells, label), []).append(label)
    empty = [cell for index, cell in enumerate(cells) if index not in held and not is_sliver(cell, 0.1)]
    unplaced = []
    for index, labels in held.items():
        left = list(labels)
        for label in labels:
            beside = [
                cell for cell in empty if cell.distance(label.box) < LABEL_REACH and is_sliver(cell, 1.2)
            ]
            if beside and (index is None or len(left) > 1):
                empty.remove(beside[0])
                left.remove(label)
        unplaced += left if index is None else left[1:]
    return unplaced


def _stray(
    own: Sequence[Segment], trial: Sequence[Polygon], before: Sequence[Polygon], ids: Sequence[Label]
) -> float:
    """The share of the lines round the new cells that runs on past them, as axes and section lines do."""
    old = {round(cell.area, 2) for cell in before}
    boxes = STRtree([label.box for label in ids])
    new = [cell for cell in trial if round(cell.area, 2) not in old]
    new = [cell for cell in new if len(boxes.query(cell, "dwithin", distance=LABEL_REACH / 2))]
    rim = shapely.union_all([cell.boundary.buffer(0.05) for cell in new])
    lengths = [(line.length, line.shape.intersection(rim).length) for line in own]
    bounding = [(whole, on_rim) for whole, on_rim in lengths if on_rim > 0.15]
    if not bounding:
        return 1.0
    return 1 - sum(on_rim for _, on_rim in bounding) / sum(whole for whole, _ in bounding)


def stand_in(label: Label, frame: Frame, taken: Sequence[Polygon]) -> Polygon | None:
    """A rectangle for a slab whose outline does not close: from its label to the nearest face each way."""
    faces = Lines(frame.faces)
    near = faces.near(label.centre, 12.0)
    if not near:
        return None
    along = min(near, key=lambda face: face.distance(label.centre)).direction
    reaches: list[float | None] = []
    for quarter in range(4):
        ray = Segment(label.centre, label.centre + 12 * along * 1j**quarter)
        hits = [
            ray.crossing(face)
            for face in faces.near(ray.shape, 0.3)
            if sine(face.direction, ray.direction) > 0.5
        ]
        reaches.append(min((hit for hit in hits if hit and hit > 0), default=None))
    east, north, west, south = (max(reaches[i] or reaches[i - 2] or 1.0, 0.01) for i in range(4))
    middle = label.centre + along * 0.5j * (north - south)
    rectangle = Segment(middle - west * along, middle + east * along).band(north + south)
    free = rectangle.difference(shapely.union_all([frame.solid, *taken]))
    parts = polygons(grown(grown(free, -0.1), 0.1))
    if not parts:
        return None
    return tidied(min(parts, key=lambda part: part.distance(point(label.centre))), 0.015)
