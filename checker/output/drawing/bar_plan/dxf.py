"""Drawings as one DXF file, at real size and in centimetres."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import ezdxf
import shapely
from ezdxf import units, zoom
from ezdxf.enums import MTextEntityAlignment, TextEntityAlignment
from ezdxf.filemanagement import new

from checker.model.geometry import Point, Rect
from checker.model.units import in_unit
from checker.output.drawing.bar_plan.figures import (
    CALLOUT_SIZE,
    DIMENSION_STEP,
    EXTENSION,
    NUMBER_SIZE,
    OVERRUN,
    Dimension,
    Drawing,
    Label,
    Layer,
    Line,
)
from checker.output.wording import Wording, plain

# DXF measures a text by its capitals. This share of its size leaves room for a type that is wider than Arial.
_CAPITALS = 0.625
# In metres. A call-out is then 10 cm high, or 2 mm at 1:50.
PIXEL = 0.10 / (_CAPITALS * CALLOUT_SIZE)

_STYLE = "LAJECHECK"
_CENTIMETRES = in_unit(1.0, "cm")
# In pixels.
_TICK = 2.5
# What a CAD program reads as a code in a line of text: %%c, \U+00F8, ^J.
_CODES = re.compile(r"%%|%<|\\|\^")
# The empty groups part a backslash or a percent sign from what follows it.
_ESCAPES = str.maketrans({"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ ", "%": "%{}"})


class _Pen(NamedTuple):
    """A layer's colour index, its line weight in hundredths of a millimetre, and its line type."""

    colour: int
    weight: int
    linetype: str = "Continuous"


_PENS: dict[Layer, _Pen] = {
    "slabs": _Pen(8, 13),
    "supports": _Pen(8, 25),
    "columns": _Pen(7, 35),
    "capitals": _Pen(8, 18, "DASHED"),
    "openings": _Pen(8, 18),
    "names": _Pen(7, 25),
    "bottom": _Pen(150, 50),
    "top": _Pen(134, 50, "DASHED"),
    "ranges": _Pen(153, 9),
    "callouts": _Pen(7, 18),
    "legs": _Pen(150, 13),
    "dimensions": _Pen(34, 9),
    "failing": _Pen(1, 50),
    "unchecked": _Pen(6, 25),
    "schedule": _Pen(7, 18),
    "notes": _Pen(7, 18),
}
_ALIGNMENTS = {
    "left": (-0.5, TextEntityAlignment.MIDDLE_LEFT, MTextEntityAlignment.MIDDLE_LEFT),
    "middle": (0.0, TextEntityAlignment.MIDDLE_CENTER, MTextEntityAlignment.MIDDLE_CENTER),
    "right": (0.5, TextEntityAlignment.MIDDLE_RIGHT, MTextEntityAlignment.MIDDLE_RIGHT),
}


def as_dxf(drawings: Sequence[tuple[Drawing, Point]], words: Wording) -> str:
    """The file's text. Each drawing is moved by its point."""
    with _without_dates():
        file = _File(words)
        corners: list[Point] = []
        for drawing, offset in drawings:
            file.add(drawing, offset)
            corners += drawing.bounds.moved(offset).corners
        return file.text(Rect.around(corners))


@contextmanager
def _without_dates() -> Iterator[None]:
    """Keeps ezdxf from stamping the time and random ids, so that one result always gives one file."""
    options = ezdxf.options  # type: ignore[attr-defined]
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


class _File:
    """A DXF document with the plans' layers and styles."""

    def __init__(self, words: Wording) -> None:
        self._document = document = new("R2010", units=units.CM)
        self._space = document.modelspace()
        self._offset: Point = (0.0, 0.0)
        self._layers = {layer: words(f"bar_plan.layer_{layer}") for layer in _PENS}
        document.header["$LWDISPLAY"] = 1
        document.linetypes.add("DASHED", [14.0, 11.0, -3.0], description="__ __ __")
        for layer, pen in _PENS.items():
            document.layers.add(
                self._layers[layer], color=pen.colour, lineweight=pen.weight, linetype=pen.linetype
            )
        document.styles.add(_STYLE, font="arial.ttf")
        pixel, dimensions = PIXEL * _CENTIMETRES, _PENS["dimensions"]
        style = {
            "dimtxsty": _STYLE,
            "dimtxt": NUMBER_SIZE * _CAPITALS * pixel,
            "dimtsz": _TICK * pixel,
            "dimasz": _TICK * pixel,
            "dimexe": OVERRUN * pixel,
            "dimexo": 0.0,
            "dimfxlon": 1,
            "dimfxl": EXTENSION * pixel,
            "dimgap": 2 * pixel,
            "dimclrd": dimensions.colour,
            "dimclre": dimensions.colour,
            "dimlwd": dimensions.weight,
            "dimlwe": dimensions.weight,
            "dimlfac": 1.0,
            "dimrnd": DIMENSION_STEP * _CENTIMETRES,
            "dimdec": 1,
            # No trailing zeros, and text that may be moved without its line.
            "dimzin": 8,
            "dimtmove": 2,
            "dimtad": 0,
            "dimtih": 0,
            "dimtoh": 0,
            "dimdsep": ord(words.fixed(0.5, 1)[1]),
        }
        document.dimstyles.add(_STYLE, dxfattribs=style)
        document.header["$DIMSTYLE"] = document.header["$TEXTSTYLE"] = _STYLE

    def add(self, drawing: Drawing, offset: Point) -> None:
        self._offset = offset
        wide = [line for line in drawing.lines if line.width]
        for line in (*_faces(wide), *(line for line in drawing.lines if not line.width)):
            points = list(map(self._point, line.points))
            self._space.add_lwpolyline(
                points, close=line.closed, dxfattribs={"layer": self._layers[line.layer]}
            )
        for label in drawing.labels:
            self._write(label)
        for dimension in drawing.dimensions:
            self._dimension(dimension)

    def text(self, bounds: Rect) -> str:
        """The finished file, which opens on these bounds."""
        self._offset = (0.0, 0.0)
        low, _, high, _ = map(self._point, bounds.corners)
        self._space.reset_extents((*low, 0.0), (*high, 0.0))
        zoom.window(self._space, low, high)
        # ezdxf would list the classes in the order of a set, which changes from run to run.
        for name in sorted(self._document.entitydb.dxf_types_in_use()):
            self._document.classes.add_class(name)
        stream = io.StringIO()
        self._document.write(stream)
        return stream.getvalue()

    def _point(self, point: Point) -> Point:
        x, y = (round((at + by) * _CENTIMETRES, 3) + 0.0 for at, by in zip(point, self._offset, strict=True))
        return x, y

    def _write(self, label: Label) -> None:
        """Writes a line as TEXT, or as MTEXT, which has escapes, if it holds what reads as a code."""
        share, of_text, of_mtext = _ALIGNMENTS[label.anchor]
        at = self._point((label.at[0] + share * label.width, label.at[1]))
        text, height = plain(label.text), round(label.size * _CAPITALS * _CENTIMETRES, 2)
        attributes = {"layer": self._layers[label.layer], "style": _STYLE, "rotation": label.angle}
        if _CODES.search(text):
            written = self._space.add_mtext(text.translate(_ESCAPES), attributes | {"char_height": height})
            written.set_location(at, attachment_point=of_mtext)
        else:
            self._space.add_text(text, height=height, dxfattribs=attributes).set_placement(at, align=of_text)

    def _dimension(self, dimension: Dimension) -> None:
        first, second = map(self._point, dimension.points)
        (x0, y0), (x1, y1) = dimension.line
        label = dimension.label
        self._space.add_linear_dim(
            base=self._point((x0, y0)),
            p1=first,
            p2=second,
            location=self._point(label.at),
            text="<>" if dimension.is_to_scale else label.text,
            angle=round(math.degrees(math.atan2(y1 - y0, x1 - x0)), 6) % 180,
            text_rotation=label.angle,
            dimstyle=_STYLE,
            dxfattribs={"layer": self._layers["dimensions"]},
        ).render()


def _faces(supports: Sequence[Line]) -> Iterator[Line]:
    """The outlines of supports that have a width, joined where they meet."""
    bands = [shapely.LineString(line.points).buffer(line.width / 2, cap_style="square") for line in supports]
    joined = shapely.union_all(bands, grid_size=1e-4).simplify(1e-3).normalize()
    for ring in shapely.get_rings(shapely.get_parts(joined)):
        yield Line("supports", tuple((x, y) for x, y in ring.coords[:-1]), closed=True)
