"""Finds a plan's columns: the small closed shapes that the labels `P1`, `P2` stand by."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import shapely
from shapely import Polygon, STRtree

from checker.reading.drawings import notation
from checker.reading.drawings.drawing import Drawing, Label
from checker.reading.drawings.geometry import Lines, Segment, extents, polygon, polygons, shapes, tidied
from checker.reading.drawings.layers import column_sizes, is_named_for

# In m: the least side of a column, and its greatest thickness where no label gives its size.
_THINNEST = 0.09
_THICKEST = 0.65
_LONGEST = 4.0
_LABEL_REACH = 1.5
STARTS = re.compile(r"\bNASC\w*|\(N\)")


@dataclass(frozen=True, slots=True)
class Column:
    """A column's cross-section."""

    id: str
    shape: Polygon
    layer: str
    # It starts on this floor, so it carries nothing of it.
    starts_here: bool = False
    above: bool | None = None
    # The size in its label, if its shape has another.
    other_size: str = ""


def columns_of(drawing: Drawing, lines: Lines, faces: Lines, asked: set[str] | None) -> list[Column]:
    """The labelled columns, and the shapes like them on their layers at which beams end."""
    labels = [label for label in drawing.labels if notation.column_id(label)]
    sizes = column_sizes(drawing.labels)
    found = _sections(drawing, lines, labels, asked)
    found += _in_two_parts(found, {size for size in map(notation.size, sizes.values()) if size})
    tree = STRtree([section.shape for section in found])
    options = []
    for label in labels:
        size = notation.size(sizes[label]) if label in sizes else None
        for index in tree.query(label.box, predicate="dwithin", distance=_LABEL_REACH).tolist():
            fits = size is not None and _fits(found[index].shape, size)
            if fits or _is_stocky(found[index].shape):
                options.append((not fits, label.box.distance(found[index].shape), index, label))
    options.sort(key=lambda option: option[:3])
    layers = asked or _layers([(misfit, found[index].layer, label) for misfit, _, index, label in options])
    layers = layers | {each.layer for each in found if is_named_for("columns", each.layer)}

    columns: list[Column] = []
    named = set()
    for misfit, _, index, label in options:
        section = found[index]
        if label not in named and (section.layer in layers or not misfit) and _is_free(section, columns):
            named.add(label)
            other_size = sizes[label].text if misfit and label in sizes else ""
            columns.append(replace(_named(section, label, drawing.labels), other_size=other_size))
    face_layers = {face.layer for face in faces.segments}
    for section in sorted(found, key=lambda each: -each.shape.area):
        if section.layer in layers - face_layers and _is_stocky(section.shape) and _is_free(section, columns):
            is_told = not named and (bool(asked) or is_named_for("columns", section.layer))
            if is_told or (section.shape.area > 0.03 and faces.near(section.shape, 0.02)):
                columns.append(section)
    return columns


def loose_sections(drawing: Drawing, columns: Sequence[Column], layers: set[str]) -> list[Polygon]:
    """The shapes of a column's size on these layers that were not taken for columns."""
    lines = [line for path in drawing.paths if path.layer in layers for line in path.segments()]
    noded = shapely.union_all(shapes(lines), grid_size=0.0001)
    faces = polygons(shapely.union_all(polygons(shapely.polygonize(shapely.get_parts(noded)))))
    return [face for face in faces if _is_stocky(face) and _is_free(Column("", face, ""), columns)]


def _fits(shape: Polygon, size: notation.Size) -> bool:
    short, long = extents(shape)
    return abs(short - min(size)) < 0.015 and abs(long - max(size)) < 0.015


def _in_two_parts(sections: Sequence[Column], sizes: set[notation.Size]) -> list[Column]:
    """The columns that narrow above the floor, and so are drawn as the part that goes on and the rest."""
    parts = [section for section in sections if section.shape.area < 0.5]
    outlines = [part.shape for part in parts]
    whole = []
    if parts:
        for i, j in STRtree(outlines).query(outlines, predicate="dwithin", distance=0.002).T.tolist():
            if i < j and parts[i].layer != parts[j].layer:
                hull = outlines[i].union(outlines[j]).convex_hull
                is_rectangle = abs(hull.area - outlines[i].area - outlines[j].area) < 0.02 * hull.area
                if is_rectangle and isinstance(hull, Polygon) and any(_fits(hull, size) for size in sizes):
                    whole.append(Column("", tidied(hull, 0.015), parts[i].layer))
    return whole


def _layers(options: Sequence[tuple[bool, str, Label]]) -> set[str]:
    """The layers on which the labels' likeliest shapes lie."""
    likeliest: dict[Label, tuple[bool, str]] = {}
    for misfit, layer, label in options:
        likeliest.setdefault(label, (misfit, layer))
    votes = Counter(layer for misfit, layer in likeliest.values() if not misfit)
    votes = votes or Counter(layer for _, layer in likeliest.values())
    return {layer for layer, count in votes.items() if count >= max(votes.values()) / 4}


def _sections(
    drawing: Drawing, lines: Lines, labels: Sequence[Label], asked: set[str] | None
) -> list[Column]:
    """The closed shapes of a column's size: polylines, then loose lines by a label, then fills."""
    closed = [path for path in drawing.paths if path.closed and _THINNEST < path.size < 1.5 * _LONGEST]
    found = [Column("", polygon(path.points[:-1]), path.layer) for path in closed if not path.filled]
    loose: dict[str, set[Segment]] = {}
    for label in labels:
        for line in lines.near(label.box, 2 * _LABEL_REACH):
            if _THINNEST < line.length < _LONGEST:
                loose.setdefault(line.layer, set()).add(line)
    for layer, segments in sorted(loose.items()):
        snapped = shapely.set_precision(shapes(list(segments)), 0.0001)
        # Lines that are not cut where they cross, so that a hatch or a cross does not split the shape.
        faces = polygons(
            shapely.polygonize(shapely.get_parts(shapely.line_merge(shapely.multilinestrings(snapped))))
        )
        found += [Column("", face, layer) for face in faces]
    found += [Column("", polygon(path.points[:-1]), path.layer) for path in closed if path.filled]
    sections = []
    for each in found:
        is_allowed = asked is None or each.layer in asked
        if (
            is_allowed
            and each.shape.is_valid
            and 0.012 < each.shape.area < 3
            and len(each.shape.exterior.coords) > 4
        ):
            sections.append(each)
    return sections


def _is_stocky(shape: Polygon) -> bool:
    """Whether a shape is as thick as a column is."""
    return shape.buffer(-_THICKEST / 2).is_empty and not shape.buffer(-_THINNEST / 2).is_empty


def _is_free(section: Column, columns: Sequence[Column]) -> bool:
    inner = section.shape.buffer(-0.02)
    return not shapely.intersects(inner, [column.shape for column in columns]).any()


def _is_beside(remark: Label, label: Label) -> bool:
    """Whether a text is in a column's label: on its line, or on one of the two next to it."""
    place = label.local(remark.start)
    is_after = abs(place.imag) < 0.6 and 0 < place.real < abs(label.run) / label.height + 2
    return is_after or abs(place) < 2.5 or (abs(place.real) < 1.5 and -3.6 < place.imag < 0)


def _named(section: Column, label: Label, labels: Sequence[Label]) -> Column:
    remarks = [label, *(each for each in labels if _is_beside(each, label))]
    words = " ".join(each.plain for each in remarks if each is label or not notation.column_id(each))
    above = None
    if re.search(r"MORRE|\(M\)", words):
        above = False
    elif re.search(r"CONTINUA|SEGUE|PASSA|\(SUP\)", words):
        above = True
    starts_here = bool(STARTS.search(words))
    return Column(notation.column_id(label) or "", section.shape, section.layer, starts_here, above)
