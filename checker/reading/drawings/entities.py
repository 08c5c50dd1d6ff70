"""Turns a document's entities into a `Drawing`, with its blocks expanded."""

import cmath
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from ezdxf import path as curves
from ezdxf.document import Drawing as Document
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Vec3

from checker.children import Progress
from checker.model.errors import InputError
from checker.reading import size_limits
from checker.reading.drawings import foreign, leaders
from checker.reading.drawings.drawing import LETTER_WIDTH, Dimension, Drawing, Foreign, Label, Path, Placement
from checker.reading.drawings.geometry import Segment
from checker.reading.drawings.notation import NUMBER, printed_number
from checker.reading.drawings.opening import refusal

# Arcs are cut at multiples of this angle, so that the two faces of a curved beam have parallel chords.
_CHORD_DEGREES = 10
# Metres in the unit that $INSUNITS declares.
_UNITS = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1.0, 14: 0.1}
_FARTHEST = 1e12


@dataclass(frozen=True, slots=True)
class Contents:
    """All that a file shows."""

    model: Drawing
    # The texts of its paper layouts, which may hold the notes.
    paper: list[Label]
    # Metres in the declared unit.
    unit: float | None
    # The layers that are frozen or off.
    hidden: set[str]
    # The external references, whose lines are in other files.
    references: list[str]
    # What its paper layouts show that is not read.
    foreign_on_paper: list[Foreign]


def contents_of(document: Document, name: str, progress: Progress) -> Contents:
    """What a document shows. `progress` is told of its entities."""
    try:
        reader = _Reader(document, name)
        model = reader.drawing(document.modelspace(), progress)
        paper = Drawing()
        for layout in document.layouts:
            if layout.name != "Model":
                paper.add(reader.drawing(layout), Placement())
        if not model.paths:
            model, paper = paper, model
        hidden = {
            reader.layer(each.dxf.name) for each in document.layers if each.is_off() or each.is_frozen()
        }
        unit = _UNITS.get(document.header.get("$INSUNITS", 0))
    except InputError:
        raise
    except Exception as error:
        # ezdxf finds that an entity is damaged only when it is used.
        raise refusal(name, "damaged") from error
    return Contents(model, paper.labels, unit, hidden, sorted(reader.references), paper.foreign)


class _Reader:
    """Reads each block once, and stops when the copies of blocks pass the limit."""

    def __init__(self, document: Document, name: str) -> None:
        self.document = document
        self.name = name
        self.references: set[str] = set()
        self._blocks: dict[str, Drawing] = {}
        self._depth = 0
        self._drawn = 0
        self._layers = {layer.dxf.name.upper(): layer for layer in document.layers}
        self._dashed = {kind.dxf.name.upper() for kind in document.linetypes if _has_gaps(kind)}
        self._dashed.discard("CONTINUOUS")

    def layer(self, name: str) -> str:
        """A layer's name as its table spells it."""
        layer = self._layers.get(name.upper())
        return _readable(name if layer is None else layer.dxf.name)

    def drawing(self, layout: Any, progress: Progress | None = None) -> Drawing:
        drawing = Drawing()
        pointing = []
        for index, entity in enumerate(layout):
            if progress and index % 2000 == 0:
                progress(index, len(layout))
            if not entity.dxf.is_supported("invisible"):
                # ezdxf does not know its type.
                if foreign.is_foreign(entity):
                    self._add_foreign(entity, entity.graphic_properties().get("layer", "0"), drawing)
            elif not entity.dxf.invisible:
                drawn = len(drawing.paths)
                self._add(entity, drawing)
                if entity.dxftype().endswith("LEADER"):
                    pointing.append([point for path in drawing.paths[drawn:] for point in path.points])
        drawing.labels = leaders.at_tips(drawing.labels, pointing)
        return drawing

    def _count(self, drawn: int) -> None:
        self._drawn += drawn
        if self._drawn > size_limits.DRAWN:
            raise refusal(self.name, "too_much", limit=size_limits.DRAWN)

    def _add_foreign(self, entity: Any, layer: str, drawing: Drawing) -> None:
        self._count(1)
        name = _readable(foreign.name_of(entity))
        drawing.foreign.append(Foreign(self.layer(layer), name, _points(foreign.corners_of(entity))))

    def _add(self, entity: Any, drawing: Drawing) -> None:
        kind, layer = entity.dxftype(), self.layer(entity.dxf.layer)
        if kind == "INSERT":
            self._insert(entity, layer, drawing)
        elif kind in ("TEXT", "ATTRIB", "MTEXT") or (kind == "ATTDEF" and _is_shown_as_it_is(entity)):
            labels = _paragraph(entity, layer) if kind == "MTEXT" else _text(entity, layer)
            self._count(len(labels))
            drawing.labels += labels
        elif kind == "DIMENSION":
            drawing.dimensions += _dimension(entity, layer)
            drawing.labels += _words_of_dimension(entity, layer)
        elif kind in ("MLINE", "MULTILEADER", "MLEADER", "ACAD_TABLE"):
            texts = len(drawing.labels)
            for part in entity.virtual_entities():
                self._add(part, drawing)
            if kind == "ACAD_TABLE" and len(drawing.labels) == texts:
                self._add_foreign(entity, layer, drawing)
        elif foreign.is_foreign(entity):
            self._add_foreign(entity, layer, drawing)
        else:
            for path in _paths(entity, layer):
                self._count(len(path.points) - 1)
                if len(path.points) > 1:
                    drawing.paths.append(replace(path, dashed=True) if self._is_dashed(entity) else path)

    def _is_dashed(self, entity: Any) -> bool:
        linetype = entity.dxf.linetype.upper()
        layer = self._layers.get(entity.dxf.layer.upper())
        if linetype == "BYLAYER" and layer is not None:
            linetype = layer.dxf.linetype.upper()
        return linetype in self._dashed

    def _insert(self, insert: Any, layer: str, drawing: Drawing) -> None:
        own = self._layers.get(insert.dxf.layer.upper())
        if own is not None and own.is_frozen():
            return
        block = self._block(insert.dxf.name)
        size = sum(len(path.points) - 1 for path in block.paths) + len(block.labels) + len(block.dimensions)
        self._count(max(size + len(block.foreign), 1) * insert.mcount)
        for copy in insert.multi_insert() if insert.mcount > 1 else [insert]:
            matrix = copy.matrix44()
            placement = Placement(_point(matrix.origin), _point(matrix.ux), _point(matrix.uy))
            if abs((placement.x.conjugate() * placement.y).imag) > 1e-18:
                drawing.add(block, placement, layer)
            for attribute in copy.attribs:
                if not attribute.is_invisible:
                    self._add(attribute, drawing)

    def _block(self, name: str) -> Drawing:
        if name not in self._blocks:
            layout: Any = self.document.blocks.get(name)
            if layout is None or layout.block.is_xref:
                self.references.add(_readable(name))
                # AutoCAD's own arrowheads start with an underscore, and need no definition.
                return Drawing(
                    foreign=[] if name.startswith("_") else [Foreign("0", f"XREF {_readable(name)}")]
                )
            # A block that holds itself ends here too.
            if self._depth >= size_limits.NESTING:
                raise refusal(self.name, "nested", block=_readable(name), limit=size_limits.NESTING)
            self._depth += 1
            self._blocks[name] = self.drawing(layout)
            self._depth -= 1
        return self._blocks[name]


def _has_gaps(linetype: Any) -> bool:
    return any(tag.code == 49 and tag.value < 0 for tag in linetype.pattern_tags.tags)


def _point(vector: Vec3) -> complex:
    point = complex(vector.x, vector.y)
    if not abs(point) < _FARTHEST:
        raise ValueError("a coordinate is out of range")
    return point


def _points(vectors: Iterable[Vec3]) -> tuple[complex, ...]:
    return tuple(_point(vector) for vector in vectors)


def _paths(entity: Any, layer: str) -> list[Path]:
    kind = entity.dxftype()
    if kind == "LINE":
        return [Path(layer, _points([entity.dxf.start, entity.dxf.end]))]
    if kind == "LEADER":
        return [Path(layer, _points(map(Vec3, entity.vertices)))]
    if kind in ("ARC", "CIRCLE"):
        return [Path(layer, _arc(entity), curves=1)]
    if kind == "LWPOLYLINE" or (kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline)):
        return [_polyline(entity, layer)]
    if kind in ("SOLID", "TRACE"):
        return [Path(layer, _points(entity.wcs_vertices(close=True)), filled=True)]
    if kind in ("ELLIPSE", "SPLINE"):
        return [Path(layer, _flattened(curves.make_path(entity)), curves=1)]
    if kind == "HATCH":
        return [Path(layer, _flattened(loop), filled=True) for loop in curves.from_hatch(entity)]
    return []


def _flattened(curve: curves.Path) -> tuple[complex, ...]:
    return _points(curve.flattening(distance=_FARTHEST, segments=4))


def _arc(entity: Any) -> tuple[complex, ...]:
    start, sweep = 0.0, 360.0
    if entity.dxftype() == "ARC":
        start = entity.dxf.start_angle % 360
        sweep = (entity.dxf.end_angle - start) % 360 or 360
    first = math.floor(start / _CHORD_DEGREES + 0.1) + 1
    last = math.ceil((start + sweep) / _CHORD_DEGREES - 0.1)
    between = [step * _CHORD_DEGREES for step in range(first, last)]
    return _points(entity.vertices([start, *between, start + sweep]))


def _polyline(entity: Any, layer: str) -> Path:
    if not entity.has_arc:
        is_light = entity.dxftype() == "LWPOLYLINE"
        corners = _points(entity.vertices_in_wcs() if is_light else entity.points_in_wcs())
        return Path(layer, corners + corners[:1] if entity.is_closed else corners)
    points: list[complex] = []
    arcs = 0
    start = _point(curves.make_path(entity).start)
    for part in entity.virtual_entities():
        piece = _paths(part, layer)[0].points
        arcs += part.dxftype() == "ARC"
        last = points[-1] if points else start
        if abs(piece[-1] - last) < abs(piece[0] - last):
            piece = piece[::-1]
        points += piece[1:] if points else piece
    return Path(layer, tuple(points), curves=arcs)


def _readable(text: str) -> str:
    """A text with its escapes decoded, and without what cannot be printed."""
    text = decode_dxf_unicode(text[: size_limits.TEXT])
    text = re.sub(r"%%(\d{3})", lambda code: chr(int(code[1])), text)
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _text(entity: Any, layer: str) -> list[Label]:
    dxf = entity.dxf
    text = _readable(entity.plain_text()).rstrip()
    if not text or not 1e-9 < dxf.height < _FARTHEST:
        return []
    direction = cmath.rect(1, math.radians(dxf.rotation))
    run = direction * dxf.height * LETTER_WIDTH * len(text) * (abs(dxf.width) or 1)
    up = direction * 1j * dxf.height
    if dxf.text_generation_flag & 2:
        run = -run
    if dxf.text_generation_flag & 4:
        up = -up
    start = _point(dxf.insert)
    if (dxf.halign or dxf.valign) and dxf.halign not in (3, 5):
        along = {1: 0.5, 2: 1.0, 4: 0.5}.get(dxf.halign, 0.0)
        above = 0.5 if dxf.halign == 4 else {2: 0.5, 3: 1.0}.get(dxf.valign, 0.0)
        start = _point(dxf.get("align_point", dxf.insert)) - along * run - above * up
    ocs = entity.ocs()
    placement = Placement(0j, _point(Vec3(ocs.ux)), _point(Vec3(ocs.uy)))
    if abs(ocs.uz.z) < 0.5:
        return []
    return [Label(layer, text.strip(), start, run, up).placed(placement, layer)]


def _paragraph(entity: Any, layer: str) -> list[Label]:
    """The lines of an MTEXT."""
    dxf = entity.dxf
    height = dxf.char_height
    direction = _point(entity.get_text_direction())
    if not 1e-9 < height < _FARTHEST or not direction:
        return []
    direction /= abs(direction)
    up = direction * 1j * math.copysign(height, dxf.extrusion.z)
    lines = entity.plain_text(split=True, fast=False)
    pitch = 5 / 3 * dxf.get("line_spacing_factor", 1.0)
    row, column = divmod(dxf.attachment_point - 1, 3)
    top = _point(dxf.insert) + up * (1 + pitch * (len(lines) - 1)) * row / 2
    labels = []
    for index, line in enumerate(lines):
        if text := _readable(line).strip():
            run = direction * height * LETTER_WIDTH * len(text)
            labels.append(Label(layer, text, top - up * (1 + pitch * index) - run * column / 2, run, up))
    return labels


def _is_shown_as_it_is(definition: Any) -> bool:
    """Whether a block's attribute is constant, so that no copy of the block has a text for it."""
    return bool(definition.is_const and not definition.is_invisible)


def _typed_on(dimension: Any) -> str:
    return _readable(re.sub(r"\\[A-Za-z][^;\\]*;|\\[PX]|[{}]", " ", dimension.dxf.get("text", ""))).strip()


def _words_of_dimension(entity: Any, layer: str) -> list[Label]:
    """What was typed on a dimension, as a text like any other, if it has words."""
    typed = " ".join(_typed_on(entity).split())
    if not re.search(r"[^\W\d]{3}", typed):
        return []
    style = entity.override()
    height = abs(style.get("dimtxt", 1.0) * style.get("dimscale", 1.0)) or 1.0
    run = complex(height * LETTER_WIDTH * len(typed))
    middle = _point(entity.dxf.get("text_midpoint", entity.dxf.get("defpoint", Vec3())))
    return [Label(layer, typed, middle - run / 2, run, height * 1j)]


def _dimension(entity: Any, layer: str) -> list[Dimension]:
    """A linear or aligned dimension."""
    dxf = entity.dxf
    if entity.dimtype not in (0, 1) or not (dxf.hasattr("defpoint2") and dxf.hasattr("defpoint3")):
        return []
    first, second, through = _points([dxf.defpoint2, dxf.defpoint3, dxf.get("defpoint", dxf.defpoint2)])
    direction = second - first
    if entity.dimtype == 0:
        direction = _point(entity.ocs().to_wcs(Vec3.from_deg_angle(dxf.get("angle", 0))))
    if abs(direction) < 1e-7:
        return []
    axis = Segment(through, through + direction, layer)
    low, high = axis.extent_of(Segment(first, second))
    if high - low < 1e-7:
        return []
    line = axis.part(low, high)
    typed = _typed_on(entity)
    if typed and "<>" not in typed:
        figures = re.findall(NUMBER, typed)
        value = printed_number(figures[0] if len(figures) == 1 else typed.upper())
        return [Dimension(line, value, typed)] if value else []
    factor = abs(entity.override().get("dimlfac", 1.0)) or 1.0
    return [Dimension(line, line.length * factor, f"{line.length * factor:.4g}", automatic=True)]
