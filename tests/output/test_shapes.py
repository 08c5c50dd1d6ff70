"""Outlines, turned slabs, skew walls and columns in the reports."""

import json
import math
import re
from xml.etree import ElementTree

import pytest
import shapely

from checker.comparison.revision import Revision
from checker.comparison.revision_tables import revision_view
from checker.comparison.variants import Variants
from checker.comparison.variants_tables import variants_view
from checker.model.members import Capital, Column
from checker.model.resources import EXAMPLES
from checker.output import FORMATS, plan_svg, render
from checker.output.drawing.label_room import label_room
from checker.output.drawing.moments import draw_moments
from checker.output.drawing.placement import floors
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.wording import Wording
from checker.pipeline import assess
from checker.reading import from_data, load, to_data
from tests.output import handmade
from tests.output.test_drawing import SVG, labels

COMMON = {"h": 12, "fck": 30, "exposure": "II", "cover": 2.5, "use": "residential", "finishes": 1}
BARS = {"bottom": "8 c/15", "top": "8 c/15"}
# Clockwise: s1 is its west side, and s2 its north one.
RECTANGLE = {"id": "R", "outline": [[0, 0], [0, 4], [1.5, 4], [1.5, 0]], "edges": {"s1": "fixed"}}
TRAPEZIUM = {
    "id": "T",
    "outline": [[3, 0], [7, 0], [5.5, 3], [3, 3]],
    "edges": {"s2": "fixed"},
    "walls": [{"line": [[3.5, 0.5], [4.5, 1.5]], "thickness": 14, "load": 3}],
}
TURNED = {"id": "W", "at": [10, 0], "lx": 4, "ly": 3, "angle": 30, "edges": {"east": "fixed"}}


def checked(*slabs, **options):
    design = from_data({"norm": "nbr6118-2023", "defaults": COMMON | {"bars": BARS}, "slabs": list(slabs)})
    return assess(design, remedies=False, **options)


@pytest.fixture(scope="module")
def floor():
    return checked(RECTANGLE, TRAPEZIUM, TURNED)


def shape_of(path):
    numbers = list(map(float, re.findall(r"-?[\d.]+", path.get("d"))))
    return shapely.Polygon(zip(numbers[::2], numbers[1::2], strict=True))


def drawn_slabs(svg):
    return [shape_of(link.find(f"{SVG}path")) for link in ElementTree.fromstring(svg).iter(f"{SVG}a")]


def test_each_side_is_named_beside_itself_and_inside_its_slab():
    svg = plan_svg(checked(RECTANGLE), lang="pt")
    (slab,), at = drawn_slabs(svg), labels(svg)
    west, north, east, south = slab.bounds
    gaps = at["s1"][0] - west, at["s2"][1] - north, east - at["s3"][0], south - at["s4"][1]
    assert all(5 < gap < 20 for gap in gaps)


def test_a_skew_wall_is_drawn_between_its_stated_ends(floor):
    (drawn,) = floors(floor)
    (line,) = drawn.slabs[1].wall_lines
    assert [*line[0], *line[1]] == pytest.approx([3.5, 0.5, 4.5, 1.5])


@pytest.mark.parametrize(
    "outline",
    [
        [(0, 0), (8, 0), (8, 1.2), (1.2, 1.2), (1.2, 7), (0, 7)],
        [(0, 0), (6, 0), (6, 5), (4.5, 5), (4.5, 1.5), (1.5, 1.5), (1.5, 5), (0, 5)],
        [(0, 0), (1.5, 0), (7.5, 6), (6, 6)],
        [(0, 0), (9, 0), (0, 1)],
    ],
    ids=["L", "U", "band", "sliver"],
)
def test_a_label_has_room_inside_a_concave_or_narrow_slab(outline):
    (drawn,) = floors(handmade.result(handmade.slab(outline=tuple(outline))))
    (x, y), width, depth = label_room(drawn.slabs[0])
    room = shapely.box(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2)
    assert shapely.Polygon(outline).buffer(1e-6).covers(room)
    assert min(width, depth) > 0.5


def test_a_column_is_drawn_to_scale_and_turns_with_the_bars_over_it():
    columns = (
        Column(id="P1", at=(-1, 1), size=(0.2, 0.6), capital=Capital(depth=0.3, projection=0.5)),
        Column(id="P2", at=(-2, 2), size=(0.2, 0.6), angle=0),
        Column(id="P3", at=(-1, 3), diameter=0.4),
    )
    (drawn,) = floors(handmade.result(handmade.slab(at=(0, 0), angle=90), columns=columns))
    turned, upright, round_one = (shapely.Polygon(drawn.section(column)) for column in drawn.columns)
    assert turned.bounds == pytest.approx((-1.3, 0.9, -0.7, 1.1))
    assert upright.bounds == pytest.approx((-2.1, 1.7, -1.9, 2.3))
    assert round_one.area == pytest.approx(math.pi * 0.2**2, rel=0.01)
    assert shapely.Polygon(drawn.capital(drawn.columns[0])).area == pytest.approx(1.2 * 1.6)


def test_turned_slabs_without_a_position_are_drawn_apart_and_turned():
    slabs = [handmade.slab(f"L{number}", angle=20 * number) for number in range(5)]
    (drawn,) = floors(handmade.result(*slabs))
    shapes = [shapely.Polygon(placed.outline.points) for placed in drawn.slabs]
    assert shapely.union_all(shapes).area == pytest.approx(5 * 4 * 3)
    assert [placed.outline.angle for placed in drawn.slabs] == [0, 20, 40, 60, 80]


def test_the_strip_of_an_outline_names_its_ends_by_their_sides(floor):
    (svg,) = draw_moments(floor.slabs[0], Wording("en"))
    at = labels(svg)
    # A propped cantilever: p l² / 8, with p = 3 + 1 + 1.5.
    assert at["s1"][0] == at[f"{-5.5 * 1.5**2 / 8:.2f}"][0] < at["s3"][0]


def test_contours_are_clipped_to_the_outline_and_their_peaks_lie_on_it(floor):
    for svg in draw_moments(floor.slabs[1], Wording("en")):
        root = ElementTree.fromstring(svg)
        clip = root.find(f"{SVG}clipPath")
        assert root.find(f"{SVG}g").get("clip-path") == f"url(#{clip.get('id')})"
        slab = shapely.Polygon(map(float, point.split(",")) for point in clip[0].get("points").split())
        assert slab.area / slab.envelope.area == pytest.approx((4 + 2.5) / 2 / 4, abs=0.01)
        peaks = [at for text, at in labels(svg).items() if re.fullmatch(r"-?\d+\.\d\d", text)][:2]
        assert [slab.covers(shapely.Point(at)) for at in peaks] == [True, True]


def test_contours_turn_with_the_slab(floor):
    at = labels(draw_moments(floor.slabs[2], Wording("en"))[0])
    hogging = f"{-floor.slabs[2].places['east'].values['Mk_panel']:.2f}"
    (x0, y0), (x1, y1) = at["west"], at[hogging]
    assert math.degrees(math.atan2(y0 - y1, x1 - x0)) == pytest.approx(30, abs=8)


def test_the_tables_name_and_measure_the_sides(floor):
    _, section, turned = Report(floor, Options("pt")).slabs
    tables = {table.title: table.rows for table in section.tables}
    assert tables["Contorno"][1] == ["s2", "(7; 0)", "(5,5; 3)", "3,35"]
    assert [row[:2] for row in tables["Apoios e reações"]][1:3] == [["s2", "engastada"], ["s3", "apoiada"]]
    assert "superior s2" in [row[0] for row in tables["Momentos e armaduras"]]
    assert tables["Paredes"][0][1] == "de (3,5; 0,5) a (4,5; 1,5) m, na planta"
    assert {("Contorno", "4 lados, 9,75 m²"), ("Dimensões máximas", "4,00 × 3,00 m")} <= set(section.data)
    assert {("Direção das barras x", "30°"), ("Vãos efetivos", "4,00 × 3,00 m")} <= set(turned.data)


def test_the_json_result_says_what_the_sides_and_axes_are(floor):
    rectangle, _, turned = json.loads(render(floor, "json"))["slabs"]
    assert (rectangle["outline"], "angle" in rectangle) == (RECTANGLE["outline"], False)
    assert (turned["angle"], "outline" in turned) == (30, False)
    assert list(rectangle["places"]) == ["x", "y", "s1", "s2", "s3", "s4"]


def test_a_comparison_follows_the_sides():
    old = checked(RECTANGLE)
    wider = [[0, 0], [0, 4], [1.6, 4], [1.6, 0]]
    new = checked(RECTANGLE | {"outline": wider, "bars": {"s1": "10 c/15"}})
    view = revision_view(Revision(old, new, to_data), Wording("pt"))
    (changes,) = (table for table in view.sections if table.title == "O que mudou nos dados")
    assert [[cell.text for cell in row[1:]] for row in changes.rows] == [
        ["Vértices do contorno", "(0; 0) (0; 4) (1,5; 4) (1,5; 0) m", "(0; 0) (0; 4) (1,6; 4) (1,6; 0) m"],
        ["Armaduras › Lado s1", "ø8 c/15", "ø10 c/15"],
    ]
    methods = Variants("methods", {"plate": old, "marcus": checked(RECTANGLE, method="marcus")})
    moments = variants_view(methods, Wording("en")).sections[-2]
    assert "top s1" in [row[1].text for row in moments.rows]


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_is_written(floor, format):
    if format == "pdf":
        pytest.importorskip("typst")
    report = render(floor, format, "pt")
    assert report[:2] in (b"%P", b"PK") if isinstance(report, bytes) else "s2" in report


def test_a_reaction_is_written_along_its_skew_support():
    (steel,) = Report(checked(TURNED), Options("en")).steel.floors
    ((_, svg, *_),) = steel.reaction_plans(steel.sheets[0])
    texts = ElementTree.fromstring(svg).iter(f"{SVG}text")
    turns = [text.get("transform").split()[0] for text in texts if text.text.startswith("g ")]
    assert sorted(turns) == ["rotate(-30", "rotate(-30", "rotate(60", "rotate(60"]


def test_the_irregular_example_passes_on_its_own_bars():
    result = assess(load(EXAMPLES / "irregular-floor.yaml"), remedies=False)
    assert result.verdict == "pass"
    assert not any(place.designed for slab in result.slabs for place in slab.places.values())
