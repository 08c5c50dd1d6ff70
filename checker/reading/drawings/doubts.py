"""The doubts that a plan's lines leave about a slab's supports, size and section."""

from collections.abc import Sequence

import shapely
from shapely import Polygon, STRtree

from checker.reading.drawings import dimensions, notation, remarks, symbols
from checker.reading.drawings.beams import Beam
from checker.reading.drawings.cells import Frame
from checker.reading.drawings.columns import STARTS, Column
from checker.reading.drawings.drawing import Drawing, Label
from checker.reading.drawings.geometry import Lines, Segment, grown, polygon, sides
from checker.reading.drawings.panels import Panel, place_of

# A stretch of a slab's side shorter than this, in m, raises no doubt.
_SHORT = 0.3


def doubt_beams(
    panels: Sequence[Panel], beams: Sequence[Beam], labels: Sequence[Label], is_told: bool
) -> None:
    """Doubts the slabs beside a beam that its label does not bear out, and beside a label with no beam.

    `is_told` is whether the user or their names vouch for the beams' layers.
    """
    tree = STRtree([panel.shape for panel in panels])
    needs_labels = not is_told or any(beam.labels for beam in beams)
    for beam in beams:
        sizes = [label for label in beam.labels if notation.size(label)]
        is_unlabelled = needs_labels and not beam.labels and not _continues(beam, beams)
        if not is_unlabelled and (not sizes or any(map(beam.is_as_wide_as, sizes))):
            continue
        rim = beam.axis.band(beam.width + 0.06)
        width = round(beam.width * 100, 1)
        for panel in (panels[index] for index in tree.query(rim)):
            if rim.intersection(panel.shape.boundary).length < _SHORT:
                continue
            if is_unlabelled:
                panel.doubt_once("beam_unlabelled", place=place_of(beam.shape), width=width)
            elif beam.name:
                panel.doubt("beam_width", beam=beam.name, text=sizes[0].text, width=width)
            else:
                panel.doubt(
                    "nameless_beam_width", place=place_of(beam.shape), text=sizes[0].text, width=width
                )
    placed = {label for beam in beams for label in beam.labels}
    for label in labels:
        if label not in placed and (name := notation.beam_id(label)):
            for index in tree.query(label.box, "dwithin", distance=2 * label.height):
                panels[index].doubt("beam_lost", beam=name)


def doubt_beam_remarks(panels: Sequence[Panel], beams: Sequence[Beam], labels: Sequence[Label]) -> set[Label]:
    """Doubts every slab on a beam of which more is said than is read. Returns the beams' labels that do."""
    of_slabs = [each for each in labels if notation.slab_id(each) or notation.thickness(each)]
    unread = [each for each in labels if each not in of_slabs and _may_qualify_a_beam(each)]
    placed = {label for beam in beams for label in beam.labels}
    loose = [
        each for each in unread if each not in placed and not any(own.gap(each) < 2.5 for own in of_slabs)
    ]
    doubted = set()
    for beam in beams:
        texts = [each for each in unread if each in beam.labels]
        texts += [each for each in loose if _is_about(each, beam)]
        if not texts:
            continue
        rim = beam.axis.band(beam.width + 0.06)
        for panel in panels:
            if rim.intersection(panel.shape.boundary).length < _SHORT:
                continue
            for label in texts:
                panel.doubt("beam_remark", beam=beam.name or "?", text=label.text)
            doubted |= placed.intersection(texts)
    return doubted


def _may_qualify_a_beam(label: Label) -> bool:
    # The name of a joint is doubted by where it stands, and those of regions belong to them.
    others = (remarks.JOINT, notation.VOID, notation.STAIR, notation.GROUND)
    is_other = notation.column_id(label) or any(each.search(label.plain) for each in others)
    if is_other and not notation.beam_id(label):
        return False
    return bool(notation.drop(label) or notation.level(label)) or not remarks.is_understood(label)


def _is_about(label: Label, beam: Beam) -> bool:
    """Whether a text names a beam, or is written along it or next to its label."""
    if name := notation.beam_id(label):
        return name in map(notation.beam_id, beam.labels)
    if not beam.runs_along(label):
        return False
    return beam.reach_to(label) < 1.5 or any(own.gap(label) < 1.5 for own in beam.labels)


def doubt_small_outlines(panels: Sequence[Panel], drawing: Drawing, edge_layers: set[str]) -> None:
    """Doubts the slabs that hold a small outline with no X on the edges' layers: it may be a hole."""
    for path in drawing.paths:
        if path.layer not in edge_layers or path.filled or not path.closed or not 0.05 < path.size < 0.3:
            continue
        centre = polygon(path.points).centroid
        for panel in panels:
            if panel.shape.contains(centre) and not any(hole.intersects(centre) for hole in panel.holes):
                panel.doubt_once("lines_unread", place=place_of(centre))


def doubt_shapes_among_dimensions(panels: Sequence[Panel], drawing: Drawing, layers: set[str]) -> None:
    """Doubts the slabs that hold an outline or an X on the dimensions' layers, which are passed over."""
    paths = [path for path in drawing.paths if path.layer in layers and not path.filled]
    places = [polygon(path.points).centroid for path in paths if path.closed and path.size > _SHORT]
    crosses = symbols.crosses(Lines(line for path in paths for line in path.segments()))
    places += [cross.strokes[0].shape.centroid for cross in crosses if cross.is_framed]
    for place in places:
        for panel in panels:
            if panel.shape.contains(place):
                panel.doubt_once("lines_unread", place=place_of(place))


def _continues(beam: Beam, beams: Sequence[Beam]) -> bool:
    """Whether a beam with no label runs straight on from one that has, with another width."""
    for other in beams:
        offsets = [abs(other.axis.local(end).imag) for end in (beam.axis.start, beam.axis.end)]
        if other.labels and max(offsets) < other.width / 2 and other.shape.distance(beam.shape) < 0.05:
            return True
    return False


def doubt_single_faces(panels: Sequence[Panel], faces: Lines, frame: Frame) -> None:
    """Doubts the slabs that have a side on the beams' layer with no beam behind it."""
    solid = grown(frame.solid, 0.03)
    for panel in panels:
        bare = panel.shape.exterior.difference(solid)
        if bare.length < _SHORT:
            continue
        for face in faces.near(bare, 0.02):
            stretch = bare.intersection(face.band(0.04))
            if stretch.length > _SHORT:
                panel.doubt("single_face", place=place_of(stretch.centroid))
                break


def doubt_marks(panels: Sequence[Panel], drawing: Drawing, lines: Lines) -> None:
    """Doubts the slabs that a printed dimension contradicts, that are hatched, or that have a curved side."""
    for index, message in dimensions.disagreements(drawing.dimensions, [each.shape for each in panels]):
        if message not in panels[index].doubts:
            panels[index].doubts.append(message)
    filled = [
        polygon(each.points) for each in drawing.paths if each.filled and each.closed and each.size > 0.5
    ]
    fills = [shape for shape in filled if shape.is_valid]
    curves = Lines(line for path in drawing.paths if path.curves for line in path.segments())
    for panel in panels:
        if symbols.is_hatched(panel.shape, lines, fills):
            panel.doubt("hatched")
        chords = [side for side in sides(panel.shape.exterior) if _is_chord(side, curves)]
        if len(chords) > 2 and sum(side.length for side in chords) > 0.6:
            panel.doubt("curved")


def doubt_starting_columns(
    panels: Sequence[Panel], columns: Sequence[Column], beams: Sequence[Beam], labels: Sequence[Label]
) -> None:
    """Doubts the slabs on which a column starts, by its shape or else by its label."""
    on_beams = shapely.union_all([beam.shape for beam in beams])
    names = {column.id for column in columns if column.starts_here}
    loads = [
        (column.id, column.shape)
        for column in columns
        if column.starts_here and not on_beams.intersects(column.shape.centroid)
    ]
    for label in labels:
        name = notation.column_id(label)
        if name and name not in names and STARTS.search(label.plain):
            loads.append((name, label.box))
    for name, shape in loads:
        for panel in panels:
            if panel.shape.distance(shape) < 0.03:
                panel.doubt("column_starts", column=name, place=place_of(shape))


def doubt_lone_columns(panels: Sequence[Panel], columns: Sequence[Column], beams: Sequence[Beam]) -> None:
    """Doubts the slabs on a column with no beam: one at an edge may start there, and punching needs sizes."""
    on_beams = shapely.union_all([beam.shape for beam in beams])
    for column in columns:
        if column.starts_here or on_beams.dwithin(column.shape, 0.03):
            continue
        for panel in panels:
            if column.other_size and panel.shape.distance(column.shape) < 0.03:
                panel.doubt("column_size", column=column.id, text=column.other_size)
            if column.above is None and panel.shape.exterior.distance(column.shape) < 0.03:
                panel.doubt_once("column_alone", place=place_of(column.shape))


def doubt_loose_sections(panels: Sequence[Panel], sections: Sequence[Polygon], frame: Frame) -> None:
    """Doubts the slabs in or against which, off the beams, lies what may be a column with no label."""
    for section in sections:
        if not frame.solid.intersects(section.centroid):
            for panel in panels:
                if panel.shape.distance(section) < 0.03:
                    panel.doubt_once("column_unlabelled", place=place_of(section))


def _is_chord(side: Segment, curves: Lines) -> bool:
    return all(curves.near(place, 0.01) for place in (side.start, side.middle, side.end))
