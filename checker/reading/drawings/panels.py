"""Tells which cells of a plan are slabs, and gives them their ids and their voids."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message, Words
from checker.reading.drawings import notation, rims
from checker.reading.drawings.cells import LABEL_REACH, Frame, holding, is_attached, is_sliver, stand_in
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import Segment, grown, point, polygons, sides, tidied
from checker.reading.drawings.symbols import Cross

# In m: a slab's id that is repeated further than this from the plan is no label.
_NOTE_CLEARANCE = 1.0


@dataclass(slots=True, eq=False)
class Panel:
    """A cell of the plan that is, or may be, a slab."""

    shape: Polygon
    ids: list[Label] = field(default_factory=list)
    holes: list[Polygon] = field(default_factory=list)
    doubts: list[Words] = field(default_factory=list)

    @property
    def id(self) -> str:
        return (notation.slab_id(self.ids[0]) or "") if self.ids else ""

    def doubt(self, key: str, **arguments: object) -> None:
        message = Message(f"drawings.{key}", **arguments)
        if message not in self.doubts:
            self.doubts.append(message)

    def doubt_once(self, key: str, **arguments: object) -> None:
        """Adds a doubt, unless the panel has one of its kind."""
        if not self.has_doubt(key):
            self.doubt(key, **arguments)

    def has_doubt(self, *keys: str) -> bool:
        names = {f"drawings.{key}" for key in keys}
        return any(isinstance(each, Message) and each.key in names for each in self.doubts)


def place_of(shape: shapely.Geometry) -> Message:
    """Where a shape is, for a message."""
    inside = shapely.point_on_surface(shape)
    return Message("drawings.place", x=round(inside.x, 2), y=round(inside.y, 2))


class Cutter:
    """Makes the panels of one plan, and keeps what it leaves out."""

    def __init__(self, frame: Frame, labels: Sequence[Label], crosses: Sequence[Cross]) -> None:
        self.frame = frame
        self.ids = [label for label in labels if notation.slab_id(label)]
        # A cross over a column is its symbol, or the ridges of its footing.
        solid = grown(frame.solid, 0.01)
        self.crosses = [cross for cross in crosses if not solid.contains(cross.shape.centroid)]
        self.left_out: list[Polygon] = []
        self._marks = self.ids + [label for label in labels if notation.thickness(label)]
        patterns = (notation.GROUND, notation.VOID, notation.STAIR)
        self.words = [label for label in labels if any(each.search(label.plain) for each in patterns)]

    def panels(self, closed: Sequence[Polygon], edges: Sequence[Segment]) -> list[Panel]:
        """The slabs, given the cells that the beams close and the lines that may be free edges."""
        cells = self.frame.cells(edges) if edges else closed
        pieces = [cell for cell in cells if not is_sliver(cell, 0.08)]
        places = [piece.point_on_surface() for piece in pieces]
        left = set(range(len(pieces)))
        panels = []
        for cell in closed:
            inside = [index for index in sorted(left) if cell.contains(places[index])]
            left -= set(inside)
            panels += self._parted(cell, [pieces[index] for index in inside])
        panels += self._outside([pieces[index] for index in sorted(left)])
        lost = self._give_ids(panels)
        panels = [panel for panel in panels if self._is_slab(panel)]
        if edges:
            panels = self._with_rims(panels, [*cells, *rims.hairlines(edges, self.frame.solid)], closed)
        for label in lost:
            self._stand_in(label, panels)
        for nameless in (panel for panel in panels if not panel.ids):
            for panel in panels:
                if panel.ids and grown(nameless.shape, 0.01).intersection(panel.shape).area > 0.002:
                    panel.doubt("no_beam_between")
        for panel in panels:
            self._cut_voids(panel)
        return panels

    def _with_rims(
        self, panels: Sequence[Panel], cells: Sequence[Polygon], closed: Sequence[Polygon]
    ) -> list[Panel]:
        """The panels, once each has taken the unlabelled cells against its free edges."""
        # A bay between beams is a slab of its own, even with no label.
        bays = shapely.union_all(closed)
        slabs = [
            each
            for each in panels
            if each.ids or self._is_marked(each.shape) or bays.contains(each.shape.point_on_surface())
        ]
        spare = self._spare(cells, slabs)
        # A cantilever with no label takes its own rim, unless it is another's.
        others = sorted((each for each in panels if each not in slabs), key=lambda each: -each.shape.area)
        self._join(slabs, spare)
        for panel in others:
            if own := [cell for cell in spare if cell.contains(panel.shape.point_on_surface())]:
                spare.remove(own[0])
            elif any(_covers(slab.shape, panel.shape) for slab in slabs):
                continue
            slabs.append(panel)
            self._join([panel], spare)
        return [panel for panel in panels if panel in slabs]

    def _spare(self, cells: Sequence[Polygon], slabs: Sequence[Panel]) -> list[Polygon]:
        """The cells that are no slab, void or stair, nor the space round the plan."""
        spare: list[Polygon] = []
        treads = []
        for cell in cells:
            if any(_covers(each, cell) for each in (*spare, *(slab.shape for slab in slabs))):
                continue
            word = self._word_in(cell)
            is_strip = is_sliver(cell, rims.STRIP)
            is_round = any(Polygon(ring).area > 4 for ring in cell.interiors) and not is_strip
            if word and is_strip and notation.STAIR.search(word.plain):
                treads.append(cell)
            elif not (word or is_round or self.is_crossed(cell) or self._is_marked(cell)):
                spare.append(cell)
        for flight in treads:
            while steps := [cell for cell in spare if _is_next_tread(cell, flight)]:
                spare.remove(steps[0])
                flight = rims.widened(flight, steps[0])
            self.left_out = [flight, *(each for each in self.left_out if not _covers(flight, each))]
        return spare

    def _join(self, slabs: Sequence[Panel], spare: list[Polygon]) -> None:
        """Moves into the slabs the spare cells against them, and then those against these."""
        solid = grown(self.frame.solid, 0.03)
        count = None
        while count != len(spare):
            count = len(spare)
            for cell in list(spare):
                contacts = {slab: rims.contact(slab.shape, cell, solid) for slab in slabs}
                beside = sorted((slab for slab in slabs if contacts[slab]), key=contacts.__getitem__)
                if not beside:
                    continue
                spare.remove(cell)
                self.left_out = [each for each in self.left_out if not _covers(cell, each)]
                rest: BaseGeometry = cell
                for slab in beside:
                    slab.doubt_once("rim_joined", place=place_of(cell))
                    if slab is beside[-1]:
                        slab.shape = rims.widened(slab.shape, rest)
                    elif is_sliver(cell, rims.STRIP):
                        slab.shape = rims.widened(slab.shape, rims.in_front(slab.shape, cell) & rest)
                        rest = rest.difference(slab.shape)

    def _is_marked(self, shape: Polygon) -> bool:
        return bool(_inside(self._marks, shape))

    def _parted(self, cell: Polygon, pieces: Sequence[Polygon]) -> list[Panel]:
        """The slabs in a cell between beams, which other lines may cut into pieces."""
        if len(pieces) <= 1:
            return [Panel(cell)]
        if sum(bool(_inside(self.ids, piece)) for piece in pieces) > 1:
            panels = [Panel(piece) for piece in pieces]
            for panel in panels:
                panel.doubt("no_beam_between")
            return panels
        whole = Panel(cell)
        pieces = [piece for piece in pieces if not self._is_ornament(piece, cell)] or [cell]
        main = max(pieces, key=lambda piece: (self._is_marked(piece), piece.area))
        for piece in pieces:
            if piece is main or self.is_crossed(piece):
                continue
            if self._word_in(piece):
                whole.holes.append(piece)
            elif piece.area > 0.09:
                whole.doubt_once("line_inside", place=place_of(piece))
        return [whole]

    def _is_ornament(self, piece: Polygon, cell: Polygon) -> bool:
        """Whether a piece is the ring round a label, or lies to one side of a slab's diagonal."""
        if piece.area < 2 and self._is_marked(piece) and piece.distance(cell.exterior) > 0.03:
            return True
        corners = shapely.get_coordinates(piece.simplify(0.25))
        return len(corners) == 4 and abs(piece.area / cell.area - 0.5) < 0.03 and not self._word_in(piece)

    def _outside(self, pieces: Sequence[Polygon]) -> list[Panel]:
        """The cells beyond the beams that may be cantilevers."""
        panels = []
        for piece in pieces:
            is_ring = any(Polygon(ring).area > 4 for ring in piece.interiors)
            if is_ring and self._is_marked(piece) and is_attached(piece, self.frame):
                panels.append(Panel(_opened(piece)))
                panels[-1].doubt("ring")
            elif not is_ring and (self._is_marked(piece) or is_attached(piece, self.frame)):
                panels.append(Panel(piece))
            elif not is_ring and not is_sliver(piece):
                self.left_out.append(piece)
        return panels

    def is_crossed(self, shape: Polygon) -> bool:
        covered = shapely.union_all([cross.shape for cross in self.crosses if cross.shape.intersects(shape)])
        return bool(covered.intersection(shape).area > 0.7 * shape.area)

    def _word_in(self, shape: Polygon) -> Label | None:
        """The text in a shape which says that it is no slab."""
        return next(iter(_inside(self.words, shape)), None)

    def _give_ids(self, panels: Sequence[Panel]) -> list[Label]:
        """Gives each id to the panel that it is in or beside. Returns those that have none."""
        shapes = [panel.shape for panel in panels]
        homes: dict[Label, Panel | None] = {}
        for label in self.ids:
            index = holding(shapes, label)
            homes[label] = None if index is None else panels[index]
            twins = [] if index is None else [each.plain for each in panels[index].ids]
            if label.plain in twins:
                del homes[label]
            elif index is not None:
                panels[index].ids.append(label)
        empty = [each for each in panels if not each.ids and not self._is_void(each.shape)]
        moves = []
        for label, home in homes.items():
            if home is None or len(home.ids) > 1:
                moves += [(label.box.distance(panel.shape), label, panel) for panel in empty]
        for distance, label, panel in sorted(moves, key=lambda move: move[0]):
            home = homes[label]
            if distance > LABEL_REACH or panel.ids or (home and len(home.ids) == 1):
                continue
            if home:
                home.ids.remove(label)
            homes[label] = panel
            panel.ids.append(label)
            panel.doubt("id_outside", id=panel.id)
        for panel in panels:
            if len(panel.ids) > 1:
                panel.doubt("several_ids", ids=[notation.slab_id(label) for label in panel.ids])
        return [label for label, home in homes.items() if home is None]

    def _is_void(self, shape: Polygon) -> bool:
        return is_sliver(shape, 0.1) or self.is_crossed(shape) or self._word_in(shape) is not None

    def _is_slab(self, panel: Panel) -> bool:
        word = self._word_in(panel.shape)
        is_ground = word is not None and notation.GROUND.search(word.plain)
        if panel.ids or (self._is_marked(panel.shape) and not is_ground):
            if word and not any(hole.intersects(word.box) for hole in self._voids(panel)):
                panel.doubt("word_in_slab", text=word.text)
            return True
        if not word and is_sliver(panel.shape):
            return False
        if word or self.is_crossed(panel.shape):
            self.left_out.append(panel.shape)
            return False
        panel.doubt("unlabelled", place=place_of(panel.shape))
        return True

    def _stand_in(self, label: Label, panels: list[Panel]) -> None:
        name = notation.slab_id(label)
        is_thick = any(notation.thickness(each) and label.gap(each) < 3 for each in self._marks)
        shapes = [panel.shape for panel in panels]
        is_repeated = any(panel.id == name for panel in panels)
        beyond = shapely.union_all([self.frame.solid, *shapes]).convex_hull.distance(label.box)
        if is_repeated and (not is_thick or beyond > _NOTE_CLEARANCE):
            # It is a note on the slab of that name.
            return
        shape = None if is_repeated and beyond > 0 else stand_in(label, self.frame, shapes)
        if shape is not None:
            panels.append(Panel(shape, [label]))
            panels[-1].doubt("not_closed", id=name)
        elif panels:
            min(panels, key=lambda panel: panel.shape.distance(label.box)).doubt("id_lost", id=name)

    def _voids(self, panel: Panel) -> list[Polygon]:
        crossed = [cross.shape for cross in self.crosses if cross.is_framed]
        inside = [each for each in crossed if each.intersection(panel.shape).area > min(0.01, each.area / 2)]
        return panel.holes + inside

    def _cut_voids(self, panel: Panel) -> None:
        """Settles a panel's holes. One that takes a whole side away shortens the slab instead."""
        for cross in self.crosses:
            if not cross.is_framed and panel.shape.contains(cross.shape.centroid):
                panel.doubt("cross_unframed", place=place_of(cross.shape))
        voids, panel.holes = self._voids(panel), []
        for void in voids:
            rest = polygons(grown(grown(panel.shape.difference(void), -0.03), 0.03))
            if sum(part.area for part in rest) < 0.1 * panel.shape.area:
                panel.doubt("crossed_out")
            elif len(rest) == 1 and rest[0].convex_hull.intersection(void).area < 0.1 * void.area:
                panel.shape = tidied(rest[0], 0.015)
                self.left_out.append(void)
            elif not any(hole.intersection(void).area > 0.5 * void.area for hole in panel.holes):
                panel.holes.append(tidied(void, 0.015))


def _covers(shape: Polygon, cell: Polygon) -> bool:
    return bool(shape.intersection(cell).area > cell.area / 2)


def _is_next_tread(cell: Polygon, flight: Polygon) -> bool:
    """Whether a cell is a strip with one of its long sides against a flight."""
    shared = cell.exterior.intersection(grown(flight, 0.02)).length
    return is_sliver(cell, rims.STRIP) and shared > cell.length / 4


def _inside(labels: Sequence[Label], shape: Polygon) -> list[Label]:
    xs, ys = [label.centre.real for label in labels], [label.centre.imag for label in labels]
    return list(compress(labels, shapely.contains_xy(shape, xs, ys)))


def _opened(ring: Polygon) -> Polygon:
    """A cantilever that runs all round a floor, slit across the middle of its longest root."""
    floor = max(ring.interiors, key=lambda inner: inner.length)
    root = max(sides(floor), key=lambda side: side.length)
    outwards = 1 if ring.contains(point(root.at(root.length / 2, 0.05))) else -1
    slit = Segment(root.at(root.length / 2, -0.05 * outwards), root.at(root.length / 2, 5 * outwards))
    return max(polygons(ring.difference(slit.band(0.1))), key=lambda part: part.area)
