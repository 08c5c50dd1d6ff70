"""Each trap of a real sheet gives the right answer, or a doubt on the slab that it concerns."""

import cmath
from itertools import pairwise

import pytest
import shapely

from tests.reading.drawings.formwork import (
    BEAMS,
    NAMED,
    OUTLINES,
    assert_is_the_floor,
    document,
    doubts,
    floor,
    slabs,
    surveyed,
    turned_back,
)

WITHOUT_L6 = {name: outline for name, outline in OUTLINES.items() if name != "L6"}


@pytest.mark.slow
def test_an_id_used_twice_names_two_slabs():
    sketch = floor()
    sketch.erase("L6")
    sketch.text("label", "L5", 940 + 200j, 15)
    found = surveyed(sketch).storeys[0].slabs
    assert sorted(slab.h for slab in found if slab.id == "L5") == [0.13, 0.14]


@pytest.mark.parametrize("label_at", [340 + 600j, 170 + 600j])
def test_a_thickness_displaced_into_the_next_slab(label_at):
    sketch = floor()
    sketch.erase("L1", "h=10")
    sketch.text("label", "L1", label_at, 15)
    sketch.text("label", "h=10", 412 + 581j)
    survey = surveyed(sketch)
    assert_is_the_floor(survey)
    assert doubts(survey) == {"L1": ["thickness_outside"]}


@pytest.mark.parametrize(
    ("label_at", "expected"), [(-45 + 600j, []), (-90 + 600j, ["id_outside", "thickness_outside"])]
)
@pytest.mark.slow
def test_a_label_wider_than_its_ledge(label_at, expected):
    sketch = floor()
    sketch.line("edge", -7 + 400j, -32 + 400j, -32 + 680j, -7 + 680j)
    sketch.label("L108", label_at, 8)
    survey = surveyed(sketch)
    ledge = slabs(survey)["L108"]
    assert turned_back(ledge.boundary).hausdorff_distance(shapely.box(-32, 400, -7, 680)) < 0.5
    assert ledge.h == 0.08
    assert doubts(survey) == ({"L108": expected} if expected else {})


@pytest.mark.parametrize("half", [21, 50])
def test_footings_on_the_beams_layer(half):
    sketch = floor()
    for x in (0, 400, 750, 1200):
        for y in (8, 350, 792):
            sketch.box("beam", x - half, y - half - 10, x + half, y + half + 10)
    survey = surveyed(sketch)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.parametrize("layers", ["exploded", NAMED])
@pytest.mark.slow
def test_a_dimension_that_disagrees_with_the_lines(layers):
    sketch = floor()
    sketch.dimensions.append((407 + 100j, 743 + 100j, "356"))
    survey = surveyed(document(sketch, NAMED, 1) if layers is NAMED else sketch)
    assert_is_the_floor(survey)
    assert doubts(survey) == {"L5": ["dimension"]}
    assert "says 356, but the lines, which were followed, give 336 cm" in slabs(survey)["L5"].doubts[0].text(
        "en"
    )


@pytest.mark.parametrize("layer", ["1", "11"])
@pytest.mark.slow
def test_a_revision_cloud_cuts_nothing(layer):
    doc = document(floor())
    corners = [(15 + 7j) + cmath.rect(4, step * cmath.tau / 24) for step in range(24)]
    points = [(corner.real, corner.imag, 0.6) for corner in corners]
    doc.modelspace().add_polyline2d(points, format="xyb", close=True, dxfattribs={"layer": layer})
    survey = surveyed(doc)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.parametrize("mark", ["X", "P.S.T", "VAZIO"])
@pytest.mark.slow
def test_voids_and_floors_on_the_ground_are_left_out_and_noted(mark):
    sketch = floor()
    sketch.erase("L6", "h=14")
    if mark == "X":
        sketch.cross("edge", 757, 7, 1193, 340)
    else:
        sketch.text("label", mark, 940 + 200j)
    survey = surveyed(sketch)
    assert_is_the_floor(survey, outlines=WITHOUT_L6)
    assert mark in survey.notes[-1].text("pt")


@pytest.mark.slow
def test_a_cell_with_no_label_stays_with_a_doubt():
    sketch = floor()
    sketch.erase("L6", "h=14")
    survey = surveyed(sketch)
    assert turned_back(slabs(survey)[""].boundary).hausdorff_distance(OUTLINES["L6"]) < 0.5
    assert (slabs(survey)[""].h, doubts(survey)) == (None, {"": ["unlabelled"]})


@pytest.mark.slow
def test_a_slab_that_does_not_close_stays_with_a_doubt():
    sketch = floor()
    sketch.paths = [each for each in sketch.paths if each[1] != (743 + 907j, 1307 + 907j)]
    survey = surveyed(sketch)
    assert "not_closed" in doubts(survey)["L7"]
    assert len(slabs(survey)) == 7


@pytest.mark.parametrize(
    ("role", "gap", "expected"), [("note", 14, ["lines_unread"]), ("beam", 30, ["line_inside"])]
)
@pytest.mark.slow
def test_two_lines_across_a_slab_are_no_support(role, gap, expected):
    sketch = floor()
    for x in (1100, 1100 + gap):
        sketch.line(role, x + 7j, x + 340j)
    survey = surveyed(sketch)
    assert_is_the_floor(survey)
    assert sorted(set(doubts(survey).get("L6", []))) == expected


def test_a_beam_with_no_label_is_a_doubt_on_both_sides():
    sketch = floor()
    sketch.erase("V6", "14/45")
    assert doubts(surveyed(sketch)) == {name: ["beam_unlabelled"] for name in ("L2", "L3", "L5", "L6")}


@pytest.mark.slow
def test_the_gap_between_twin_beams_is_no_beam_and_no_slab():
    beams = BEAMS | {"V8": (778 + 350j, 778 + 0j, 14, 40)}
    survey = surveyed(floor(beams))
    assert_is_the_floor(survey, outlines=OUTLINES | {"L6": shapely.box(785, 7, 1193, 340)}, beams=beams)


@pytest.mark.slow
def test_a_skew_beam():
    beams = BEAMS | {"V8": (1000 + 0j, 1150 + 350j, 14, 40)}
    sketch = floor(beams)
    sketch.label("L8", 1120 + 100j, 8)
    survey = surveyed(sketch)
    band = shapely.LineString([(985, -35), (1165, 385)]).buffer(7)
    for name, part in zip(
        ("L6", "L8"), sorted((OUTLINES["L6"] - band).geoms, key=lambda p: -p.area), strict=True
    ):
        assert turned_back(slabs(survey)[name].boundary).hausdorff_distance(part) < 0.5
    assert doubts(survey) == {}


@pytest.mark.slow
def test_a_hatched_slab_is_a_doubt():
    doc = document(floor(by_hand=True), NAMED, 1)
    doc.modelspace().add_hatch().paths.add_polyline_path(OUTLINES["L5"].exterior.coords)
    assert doubts(surveyed(doc)) == {"L5": ["hatched"]}


@pytest.mark.slow
def test_drops_and_levels():
    sketch = floor(title="FÔRMA DO TIPO - NÍVEL +12,40")
    sketch.text("label", "reb=30", 170 + 560j)
    sketch.text("label", "+12,35", 940 + 560j)
    sketch.text("label", "+12,40", 940 + 160j)
    survey = surveyed(sketch)
    assert {name: slab.drop for name, slab in slabs(survey).items() if slab.drop} == {"L1": 0.3, "L3": 0.05}
    assert doubts(survey) == {"L3": ["drop"]}


@pytest.mark.slow
def test_beams_that_stop_at_their_pile_caps():
    sketch = floor()
    caps = shapely.union_all([shapely.box(x - 40, 310, x + 40, 390) for x in (400, 750)])
    faces = [points for role, points in sketch.paths if role == "beam"]
    sketch.paths = [each for each in sketch.paths if each[0] != "beam"]
    for points in faces:
        for part in shapely.get_parts(shapely.LineString([(p.real, p.imag) for p in points]) - caps):
            sketch.line("beam", *(complex(*corner) for corner in part.coords))
    for cap in caps.geoms:
        sketch.box("beam", *cap.bounds)
    survey = surveyed(sketch)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.slow
def test_a_cantilever_all_round_the_floor():
    sketch = floor()
    sketch.paths = [each for each in sketch.paths if each[0] != "edge"]
    sketch.box("edge", -107, -107, 1307, 907)
    survey = surveyed(sketch)
    ring = turned_back(slabs(survey)["L7"].boundary)
    assert ring.area == pytest.approx(1414 * 1014 - 1214 * 814, rel=0.005)
    assert doubts(survey) == {"L7": ["ring"]}


@pytest.mark.slow
def test_axes_and_a_frame_are_no_edges():
    sketch = floor()
    sketch.box("edge", -300, -350, 1600, 1100)
    for y in (-60, 350, 880):
        sketch.line("5", -100 + y * 1j, 1400 + y * 1j)
    for x in (-60, 750, 1280):
        sketch.line("5", x - 100j, x + 1000j)
    survey = surveyed(sketch)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.slow
@pytest.mark.parametrize("sides", [3, 4])
def test_footings_of_loose_lines_that_are_a_beams_width_apart(sides):
    sketch = floor()
    for west, east in ((340, 560), (590, 800)):
        corners = [east + 290j, east + 420j, west + 420j, west + 290j, east + 290j]
        for start, end in list(pairwise(corners))[:sides]:
            sketch.line("beam", start, end)
    survey = surveyed(sketch)
    assert_is_the_floor(survey)
