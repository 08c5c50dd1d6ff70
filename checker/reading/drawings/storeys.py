"""Reads one plan, already in metres, into a storey."""

from collections.abc import Sequence

import shapely
from shapely import Polygon

from checker.model.words import Message, Words
from checker.reading.drawings import dimensions, doubts, left_out, leftovers, notation, slab_labels, symbols
from checker.reading.drawings.beams import Beam, beams_of, bearers_of
from checker.reading.drawings.cells import Frame, edge_layers, is_sliver
from checker.reading.drawings.columns import STARTS, Column, columns_of, loose_sections
from checker.reading.drawings.drawing import Drawing, Label
from checker.reading.drawings.footings import hiding, sure_footings, whole_footings, without_footings
from checker.reading.drawings.geometry import Lines, Segment, grown, joined, polygon, ring_of, xy
from checker.reading.drawings.layers import Roles, is_annotation, is_named_for
from checker.reading.drawings.outer_lines import OuterLines
from checker.reading.drawings.panels import Cutter, Panel, place_of
from checker.reading.drawings.side_lines import SideLines
from checker.reading.drawings.strays import Strays, is_dimension_layer
from checker.reading.importing.survey import Storey, Stroke, SurveyedColumn, SurveyedSlab


class PlanReader:
    """The steps from a plan's lines to its slabs."""

    def __init__(self, drawing: Drawing, beam_layers: set[str], asked: Roles) -> None:
        self.drawing = drawing
        self.asked = asked
        self.labels = drawing.labels
        self.roles: Roles = {"beams": beam_layers}
        self.notes: list[Words] = []
        # The texts that stand in each slab, in the order of the storey's slabs.
        self.texts: list[list[Label]] = []
        # Those of them that name an opening or a column, or already have a doubt.
        self.settled: set[Label] = set()
        # The texts that a member, a dimension or an axis owns, or that a slab took its values from.
        self.claimed: set[Label] = set()
        self.clouds = symbols.clouds(drawing.paths)
        if self.clouds:
            places = [place_of(symbols.hull_of(cloud)) for cloud in self.clouds]
            self.notes.append(Message("drawings.clouds", places=places))
        clouded = {id(path) for cloud in self.clouds for path in cloud}
        paths = [path for path in drawing.paths if not path.filled and id(path) not in clouded]
        self.dashed = {line for path in paths if path.dashed for line in path.segments()}
        self.lines = Lines(self._without_dimensions([line for path in paths for line in path.segments()]))

    def _without_dimensions(self, lines: Sequence[Segment]) -> list[Segment]:
        found = self.drawing.dimensions
        kept = self.roles["beams"] | {layer for layers in self.asked.values() for layer in layers}
        layers = dimensions.layers_of(found, lines) - kept
        self._of_dimensions = layers | set(filter(is_dimension_layer, self.drawing.layers())) - kept
        measures = Lines(each.line for each in found if each.line.layer not in layers)
        lines = [line for line in dict.fromkeys(lines) if line.layer not in layers]
        if not measures.segments:
            return lines
        return [line for line in lines if not _is_measure(line, measures)]

    def storey(self, name: str, floor_level: float | None) -> Storey:
        beam_layers = self.roles["beams"]
        crosses = symbols.crosses(self.lines)
        strokes = {stroke for cross in crosses for stroke in cross.strokes}
        plain = [line for line in self.lines.segments if line not in strokes]
        drawn = [line for line in plain if line.layer in beam_layers]
        columns = columns_of(self.drawing, Lines(plain), Lines(drawn), self.asked.get("columns"))
        self.roles["columns"] = {column.layer for column in columns}
        footings = whole_footings([path for path in self.drawing.paths if path.layer in beam_layers], columns)
        of_footings = {frozenset((line.start, line.end)) for path in footings for line in path.segments()}
        drawn = [line for line in drawn if frozenset((line.start, line.end)) not in of_footings]
        faces = joined(drawn, 0.03, 0.004)
        beams = beams_of(faces, self.labels, columns + hiding(footings.values(), faces))
        if footings:
            self.notes.append(Message("drawings.footings", count=len(footings)))

        paired = dict.fromkeys(face for beam in beams for face in beam.faces)
        solids = [beam.shape for beam in beams] + [column.shape for column in columns]
        frame = Frame(list(paired), solids + self._plugs(beams))
        closed = [cell for cell in frame.cells() if not is_sliver(cell, 0.08)]
        cutter = Cutter(frame, self.labels, crosses)
        others = [line for line in plain if line.layer not in beam_layers]
        unpaired = without_footings([face for face in faces if face not in paired], columns, cutter.ids)
        panels = cutter.panels(closed, self._edges(cutter, closed, others, unpaired))
        self.notes += left_out.account_for(cutter, panels)
        panels.sort(key=_reading_order)

        is_told = "beams" in self.asked or all(is_named_for("beams", layer) for layer in beam_layers)
        doubts.doubt_beams(panels, beams, self.labels, is_told)
        self.settled |= doubts.doubt_beam_remarks(panels, beams, self.labels)
        doubts.doubt_small_outlines(panels, self.drawing, self.roles["edges"])
        if not beam_layers & self.asked.get("edges", set()):
            doubts.doubt_single_faces(panels, Lines(faces), frame)
        doubts.doubt_shapes_among_dimensions(panels, self.drawing, self._of_dimensions)
        doubts.doubt_marks(panels, self.drawing, self.lines)
        doubts.doubt_starting_columns(panels, columns, beams, self.labels)
        doubts.doubt_lone_columns(panels, columns, beams)
        of_columns = {layer for layer in self.drawing.layers() if is_named_for("columns", layer)}
        of_columns = (of_columns | self.roles["columns"]) - beam_layers - self.roles["edges"]
        doubts.doubt_loose_sections(panels, loose_sections(self.drawing, columns, of_columns), frame)
        standing = [column for column in columns if not column.starts_here]
        strays = self._strays(panels, frame, columns, [*others, *unpaired])
        slabs = self._slabs(panels, columns, floor_level, strays)
        outlining = beam_layers | self.roles["columns"] | self.roles["edges"]
        side_lines = SideLines(strays, beams, columns, outlining, self.dashed, self._hatches(panels))
        every_line = [line for path in self.drawing.paths for line in path.segments() if line not in strokes]
        outer_lines = OuterLines(every_line, strays, frame.solid)
        for panel in panels:
            side_lines.doubt(panel)
            outer_lines.doubt(panel)
        claims = leftovers.Claims(self.drawing, strays.floor, beams, columns, floor_level)
        self.claimed = set(filter(claims.has_owner, filter(leftovers.needs_an_owner, self.labels)))
        self.claimed |= {label for texts in self.texts for label in texts if leftovers.tells_a_value(label)}
        return Storey(
            name,
            slabs,
            bearers_of(beams, self.labels, columns),
            [SurveyedColumn(each.id, ring_of(each.shape.exterior), above=each.above) for each in standing],
            strokes=[Stroke(path.layer, tuple(map(xy, path.points))) for path in self.drawing.paths],
        )

    def _hatches(self, panels: Sequence[Panel]) -> set[Segment]:
        """The boundaries of the fills that lie within a slab which is doubted as hatched."""
        # A fill may run on over the corners of columns, and to the beams' axes.
        hatched = [grown(panel.shape, 0.12) for panel in panels if panel.has_doubt("hatched")]
        found: set[Segment] = set()
        for path in self.drawing.paths:
            if path.filled and path.closed and any(each.contains(polygon(path.points)) for each in hatched):
                found.update(path.segments())
        return found

    def _strays(
        self, panels: Sequence[Panel], frame: Frame, columns: Sequence[Column], lines: Sequence[Segment]
    ) -> Strays:
        paths = self.drawing.paths
        ticks = {line for path in paths if path.size < 0.2 for line in path.segments()}
        fills = [line for path in paths if path.filled and path.size > 0.3 for line in path.segments()]
        standing = [column for column in columns if not column.starts_here]
        footings = [
            each.exterior.buffer(0.02) for each in sure_footings(paths, standing, self.roles["beams"])
        ]
        floor = shapely.union_all([frame.solid, *(panel.shape for panel in panels)])
        lines = [line for line in (*lines, *fills) if line not in ticks]
        ids = [label.box.centroid for panel in panels for label in panel.ids]
        loops = [polygon(path.points) for path in paths if path.closed and 0.2 < path.size < 1.6]
        rings = [each.exterior.buffer(0.02) for each in loops if _holds(each, ids)]
        return Strays(lines, self.drawing, floor, frame.solid, [*footings, *rings])

    def _plugs(self, beams: Sequence[Beam]) -> list[Polygon]:
        """Small closed shapes of any layer in a beam's line, such as a column with no label."""
        inside = shapely.union_all([_longer(beam) for beam in beams])
        shapely.prepare(inside)
        small = [path for path in self.drawing.paths if path.closed and not path.filled and path.size < 1.5]
        shapes = [polygon(path.points[:-1]) for path in small]
        return [shape for shape in shapes if shape.is_valid and inside.contains(shape)]

    def _edges(
        self,
        cutter: Cutter,
        closed: Sequence[Polygon],
        others: Sequence[Segment],
        unpaired: Sequence[Segment],
    ) -> list[Segment]:
        """The lines that may be free edges: those of the edges' layers, and the beams' that have no pair."""
        if "edges" in self.asked:
            layers = self.asked["edges"]
        else:
            others = [line for line in others if not is_annotation(line.layer)]
            lines = Lines([*others, *unpaired])
            layers = set(edge_layers(cutter.frame, closed, cutter.ids, lines, self.dashed))
            layers |= {line.layer for line in others if is_named_for("edges", line.layer)}
            layers = layers or {cross.strokes[0].layer for cross in cutter.crosses if cross.is_framed}
        self.roles["edges"] = layers
        return [*unpaired, *(line for line in others if line.layer in layers)]

    def _slabs(
        self, panels: Sequence[Panel], columns: Sequence[Column], floor_level: float | None, strays: Strays
    ) -> list[SurveyedSlab]:
        thicknesses = slab_labels.thicknesses(panels, self.labels)
        texts = slab_labels.texts_by_panel(panels, self.labels)
        closed = [polygon(path.points) for path in self.drawing.paths if path.closed and 0.25 < path.size < 2]
        boxes = [shape for shape in closed if shape.is_valid]
        slabs = []
        for panel in panels:
            islands = [Polygon(ring) for ring in panel.shape.interiors]
            solid = [each for each in islands if any(_is_about(each, column.shape) for column in columns)]
            standing = [column.shape for column in columns if not column.starts_here]
            heads = [each for each in solid if any(_is_about(each, shape) for shape in standing)]
            holes = panel.holes + [each for each in islands if each not in solid and each.area > 0.02]
            slab = SurveyedSlab(
                panel.id,
                ring_of(panel.shape.exterior),
                [ring_of(hole.exterior) for hole in holes],
                thicknesses.get(panel),
                doubts=panel.doubts,
            )
            arrows = symbols.arrows(self.lines, panel.shape)
            has_moulds = symbols.has_moulds(panel.shape, boxes)
            slab_labels.read_kind(slab, texts[panel], arrows, has_moulds)
            slab_labels.read_level(slab, texts[panel], floor_level)
            strokes = [line.band(0.02) for arrow in arrows for line in (arrow.shaft, *arrow.barbs)]
            known = [each.buffer(0.05) for each in (*holes, *(boxes if has_moulds else ()))]
            if not panel.has_doubt("line_inside", "hatched", "not_closed"):
                stray = strays.within(panel.shape, known + strokes, slab.angle)
                if stray is not None:
                    panel.doubt("lines_unread", place=place_of(stray))
            if heads:
                if slab.values["kind"] == "solid" and len(heads) > 1:
                    slab.values["kind"] = "flat"
                slab.doubts.append(Message("drawings.column_inside", place=place_of(heads[0])))
            slabs.append(slab)
            own = dict.fromkeys([*texts[panel], *slab_labels.remarks_by(panel, panels, self.labels)])
            self.texts.append(list(own))
            self.settled |= {label for label in own if _is_settled(label, panel, holes, columns)}
        self.roles["labels"] = {label.layer for panel in panels for label in panel.ids}
        return slabs


def _is_settled(label: Label, panel: Panel, holes: Sequence[Polygon], columns: Sequence[Column]) -> bool:
    if Message("drawings.word_in_slab", text=label.text) in panel.doubts:
        return True
    if STARTS.fullmatch(label.plain.strip("()")):
        return any(each.starts_here and each.shape.distance(label.box) < 1 for each in columns)
    return bool(notation.VOID.search(label.plain)) and any(hole.distance(label.box) < 0.3 for hole in holes)


def _holds(shape: Polygon, places: Sequence[shapely.Point]) -> bool:
    return shape.is_valid and any(map(shape.contains, places))


def _is_measure(line: Segment, measures: Lines) -> bool:
    """Whether a line is a dimension's own."""
    near = [each for each in measures.near(line.middle, 0.001) if each.layer == line.layer]
    return any(abs(line.local(each.start).imag) + abs(line.local(each.end).imag) < 0.001 for each in near)


def _longer(beam: Beam) -> Polygon:
    return beam.axis.part(-0.7, beam.axis.length + 0.7).band(beam.width + 0.01)


def _is_about(island: Polygon, column: Polygon) -> bool:
    return island.intersection(column).area > 0.5 * island.area


def _reading_order(panel: Panel) -> tuple[bool, str, int, str, float]:
    digits = "".join(filter(str.isdecimal, panel.id))
    return not panel.id, panel.id.rstrip("0123456789")[:1], int(digits or 0), panel.id, -panel.shape.area
