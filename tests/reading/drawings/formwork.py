"""Draws one floor as TQS does, or as people do by hand. Its lengths are real centimetres.

Run as a module, it writes examples/formwork.dxf.
"""

import cmath
import io
import math
import random
from dataclasses import dataclass, field
from itertools import pairwise

import ezdxf
import shapely
from ezdxf.math import Matrix44

from checker.reading.drawings import survey_of
from checker.reading.importing.survey import ImportOptions

XS, YS = (0, 400, 750, 1200), (0, 350, 800)
# By id: the ends of the axis, the width and the depth.
BEAMS = {
    "V1": (800j, 1200 + 800j, 14, 40),
    "V2": (350j, 1200 + 350j, 20, 50),
    "V3": (0j, 1200 + 0j, 14, 40),
    "V4": (0j, 800j, 14, 40),
    "V5": (400 + 0j, 400 + 800j, 14, 40),
    "V6": (750 + 0j, 750 + 800j, 14, 45),
    "V7": (1200 + 0j, 1200 + 800j, 14, 40),
}
# By id: where its label stands, and its thickness.
LABELS = {
    "L1": (170 + 600j, 10),
    "L2": (540 + 600j, 12),
    "L3": (940 + 600j, 11),
    "L4": (170 + 200j, 9),
    "L5": (540 + 200j, 13),
    "L6": (940 + 200j, 14),
    "L7": (900 + 865j, 15),
}
EDGE = (743 + 807j, 743 + 907j, 1307 + 907j, 1307 + 340j, 1207 + 340j)
OUTLINES = {
    "L1": shapely.box(7, 360, 393, 793),
    "L2": shapely.box(407, 360, 743, 793),
    "L3": shapely.box(757, 360, 1193, 793),
    "L4": shapely.box(7, 7, 393, 340),
    "L5": shapely.box(407, 7, 743, 340),
    "L6": shapely.box(757, 7, 1193, 340),
    "L7": shapely.box(743, 340, 1307, 907) - shapely.box(0, 0, 1207, 807),
}
VOID = shapely.box(60, 60, 140, 120)
TQS = {"beam": "11", "column": "4", "edge": "1", "label": "123", "dim": "42", "tick": "27", "note": "2"}
NAMED = {
    "beam": "VIGAS",
    "column": "PILAR",
    "edge": "LAJES",
    "label": "TEXTO",
    "dim": "COTAS",
    "tick": "COTAS",
    "note": "TEXTO",
}


@dataclass
class Sketch:
    """Lines and texts by their role, which tests change before they are drawn."""

    paths: list = field(default_factory=list)
    texts: list = field(default_factory=list)
    dimensions: list = field(default_factory=list)

    def line(self, role, *points):
        self.paths.append((role, points))

    def box(self, role, west, south, east, north):
        corners = [complex(west, south), complex(east, south), complex(east, north), complex(west, north)]
        self.line(role, *corners, corners[0])

    def cross(self, role, west, south, east, north):
        self.line(role, complex(west, south), complex(east, north))
        self.line(role, complex(west, north), complex(east, south))

    def text(self, role, text, at, height=11, angle=0):
        self.texts.append((role, text, at, height, angle))

    def erase(self, *texts):
        self.texts = [each for each in self.texts if each[1] not in texts]

    def label(self, name, at, h):
        self.text("label", name, at, 15)
        self.text("label", f"h={h}", at - 19j)


def floor(beams=BEAMS, by_hand=False, title="FÔRMA DO PAVIMENTO TIPO", scale=50):
    """Six slabs between beams, of which L2 has joists and L4 an opening, and a cantilever round a corner."""
    sketch = Sketch()
    columns = [shapely.box(x - 7, y - 7, x + 7, y + 23) for y in YS[:1] for x in XS]
    columns += [shapely.box(x - 7, y - 23, x + 7, y + 7) for y in YS[2:] for x in XS]
    columns += [shapely.box(x - 7, 335, x + 7, 365) for x in XS]
    for number, column in enumerate(columns, 1):
        sketch.box("column", *column.bounds)
        at = complex(column.bounds[2] + 8, column.bounds[1] - 22)
        sketch.text("label", f"P{number}", at, 15)
        sketch.text("label", "(14x30)" if by_hand else "14x30", at - 16j)
    _beams(sketch, beams, columns, by_hand)
    for name, (at, h) in LABELS.items():
        if by_hand:
            sketch.text("label", f"{name}\n(h = {h} cm)", at + 15j, 12)
        else:
            sketch.label(name, at, h)
    for start, end in pairwise(EDGE):
        sketch.line("edge", start, end)
    sketch.box("edge", *VOID.bounds)
    sketch.cross("edge", *VOID.bounds)
    sketch.line("label", 620 + 500j, 620 + 550j)
    sketch.line("label", 620 + 550j, 613 + 534j)
    sketch.line("label", 620 + 500j, 627 + 516j)
    for start, end in pairwise((-7, 7, 393, 407, 743, 757, 1193, 1207, 1307)):
        sketch.dimensions.append((start + 700j, end + 700j, None))
    for start, end in pairwise((7, 340, 360, 793)):
        sketch.dimensions.append((300 + start * 1j, 300 + end * 1j, None))
    sketch.text("note", title, -220j, 30)
    if scale:
        sketch.text("note", f"ESCALA 1:{scale}", -260j, 15)
    return sketch


def _beams(sketch, beams, columns, by_hand):
    bands = []
    for name, (start, end, width, depth) in beams.items():
        along = (end - start) / abs(end - start)
        angle = math.degrees(cmath.phase(along))
        at = start + along * complex(90, width / 2 + 4)
        if by_hand:
            sketch.text("label", f"{name} ({width}x{depth})", at, 12, angle)
        else:
            sketch.text("label", name, at, 15, angle)
            sketch.text("label", f"{width}/{depth}", at + 45 * along, 11, angle)
        axis = shapely.LineString([(start.real, start.imag), (end.real, end.imag)])
        bands.append(axis.buffer(width / 2, cap_style="flat"))
    # By hand, each beam is a rectangle that runs through the others.
    outlines = [band.boundary for band in bands]
    if not by_hand:
        outlines = [shapely.union_all(bands).boundary - shapely.union_all(columns)]
    for outline in shapely.get_parts(outlines):
        sketch.line("beam", *(complex(*corner) for corner in outline.coords))


def add_notes(sketch):
    """TQS's box of loads, in which each value and each exponent is a text of its own."""
    rows = [
        ("CARGAS", None, None),
        ("ACIDENTAIS", None, None),
        ("TODAS AS LAJES", "1,5 kN/m", "2"),
        ("PERMANENTE (EXCETO PESO PRÓPRIO)", None, None),
        ("TODAS AS LAJES", "1,0 kN/m", "2"),
        ("PESOS ESPECÍFICOS", None, None),
        ("CONCRETO", "25 kN/m", "3"),
        ("fck >=        MPa", None, None),
    ]
    for index, (words, value, exponent) in enumerate(rows):
        at = complex(1800, 700 - 30 * index)
        sketch.text("note", words, at, 9)
        if value:
            sketch.text("note", value, at + 340, 9)
            sketch.text("note", exponent, at + 410 + 7j, 7)
    sketch.text("note", "30", at + 70, 9)
    return sketch


def roughened(sketch, seed):
    """The sketch with its beams and edges as loose lines that stop short, overshoot and repeat."""
    chance = random.Random(seed)
    paths = []
    for role, points in sketch.paths:
        if role != "beam":
            paths.append((role, points))
            continue
        for start, end in pairwise(points):
            along = (end - start) / abs(end - start)
            for _ in range(chance.choice((1, 1, 2))):
                ends = (start + along * chance.uniform(-4, 3), end + along * chance.uniform(-3, 4))
                paths.append((role, tuple(each + along * 1j * chance.uniform(-0.1, 0.1) for each in ends)))
    sketch.paths = paths
    return sketch


def draw(sketch, space, layers=TQS, unit=50, origin=0j):
    """Draws a sketch with `unit` cm to a drawing unit. Named layers get MTEXT and real dimensions."""

    def xy(point):
        return (point + origin).real / unit, (point + origin).imag / unit

    def text(role, words, at, height, angle):
        attributes = {"layer": layers[role], "rotation": angle, "insert": xy(at)}
        if "\n" in words:
            space.add_mtext(words.replace("\n", "\\P"), attributes | {"char_height": height / unit})
        else:
            space.add_text(words, height=height / unit, dxfattribs=attributes)

    def path(role, *points):
        attributes = {"layer": layers.get(role, role)}
        if len(points) == 2:
            space.add_line(*map(xy, points), attributes)
        elif space.doc.dxfversion > "AC1009":
            space.add_lwpolyline(map(xy, points), dxfattribs=attributes)
        else:
            space.add_polyline2d(map(xy, points), dxfattribs=attributes)

    for role, points in sketch.paths:
        path(role, *points)
    for each in sketch.texts:
        text(*each)
    for start, end, printed in sketch.dimensions:
        along = (end - start) / abs(end - start)
        angle = math.degrees(cmath.phase(along))
        if layers is NAMED:
            style = {"dimlfac": unit, "dimtxt": 12 / unit, "dimasz": 5 / unit}
            attributes = {"layer": layers["dim"]}
            ends = xy(start), xy(start), xy(end)
            space.add_linear_dim(
                *ends, angle=angle, text=printed or "<>", override=style, dxfattribs=attributes
            ).render()
            continue
        printed = printed or f"{abs(end - start):g}"
        path("dim", start, end)
        for tip in (start, end):
            path("tick", tip - along * (3.5 + 3.5j), tip + along * (3.5 + 3.5j))
        text("tick", printed, (start + end) / 2 + along * complex(-5 * len(printed), 4), 12.5, angle)


def document(sketch, layers=TQS, unit=50, version=None):
    doc = ezdxf.new(version or ("R2010" if layers is NAMED else "R12"), units=0)
    draw(sketch, doc.modelspace(), layers, unit)
    return doc


def transform(doc, angle=0, mirrored=False, factor=1.0):
    """Mirrors a whole drawing about its y axis, then turns and enlarges it."""
    matrix = Matrix44.scale(-factor if mirrored else factor, factor, factor)
    matrix @= Matrix44.z_rotate(math.radians(angle))
    for entity in doc.modelspace():
        entity.transform(matrix)
    return doc


def turned_back(ring, angle=0, mirrored=False):
    """A surveyed ring as a polygon in cm, as it was before `transform`."""
    corners = [complex(x, y) * cmath.rect(100, -math.radians(angle)) for x, y in ring]
    return shapely.Polygon([(-each.real if mirrored else each.real, each.imag) for each in corners])


def saved(doc, binary=False):
    stream = io.BytesIO() if binary else io.StringIO()
    doc.write(stream, fmt="bin" if binary else "asc")
    return stream.getvalue() if binary else doc.encode(stream.getvalue())


def surveyed(source, **options):
    """The survey of a sketch, a document or a file's bytes."""
    if isinstance(source, Sketch):
        source = document(source)
    data = source if isinstance(source, bytes) else saved(source)
    return survey_of(data, "plan.dxf", ImportOptions(**options), lambda done, total: None)


def slabs(survey):
    (storey,) = survey.storeys
    return {slab.id: slab for slab in storey.slabs}


def doubts(survey):
    """The names of the doubts of each slab that has any."""
    found = {}
    for slab in (slab for storey in survey.storeys for slab in storey.slabs):
        for doubt in slab.doubts:
            assert doubt.text("en") != doubt.text("pt")
            found.setdefault(slab.id, []).append(doubt.key.removeprefix("drawings."))
    return found


def assert_is_the_floor(survey, angle=0, mirrored=False, outlines=OUTLINES, beams=BEAMS):
    """Holds a survey against what `floor` drew, to half a centimetre."""
    found = slabs(survey)
    assert list(found) == list(outlines)
    for name, outline in outlines.items():
        assert turned_back(found[name].boundary, angle, mirrored).hausdorff_distance(outline) < 0.5, name
        assert found[name].h == LABELS[name][1] / 100
        assert found[name].values["kind"] == ("joist" if name == "L2" else "solid")
        assert len(found[name].holes) == (name == "L4")
    assert turned_back(found["L4"].holes[0], angle, mirrored).hausdorff_distance(VOID) < 0.5
    assert abs(math.cos(math.radians(found["L2"].angle - angle))) < 1e-3
    bearers = survey.storeys[0].bearers
    assert sorted(bearer.id for bearer in bearers) == sorted(beams)
    for bearer in bearers:
        start, end, width, depth = beams[bearer.id]
        assert abs(math.dist(bearer.start, bearer.end) * 100 - abs(end - start)) < 0.5, bearer
        assert abs(bearer.width * 100 - width) < 0.3
        assert bearer.depth == depth / 100


if __name__ == "__main__":
    document(add_notes(floor())).saveas("examples/formwork.dxf")
