"""What a sheet shows apart from its plan's own lines and labels."""

import pytest

from tests.reading.drawings.formwork import NAMED, document, doubts, floor, slabs, surveyed
from tests.reading.drawings.test_doubted import with_notes


@pytest.mark.parametrize(
    ("line", "doubt"), [("CORTE A-A", "views_unread"), ("PILAR QUE NASCE", "starting_symbol")]
)
def test_what_is_not_read_is_a_doubt_on_every_slab(line, doubt):
    survey = with_notes(line)
    assert doubts(survey) == {name: [doubt] for name in slabs(survey)}


@pytest.mark.parametrize("y", [1100, 1400])
def test_a_dimension_far_outside_the_plan(y):
    sketch = floor()
    sketch.dimensions.append((7 + y * 1j, 393 + y * 1j, "420"))
    assert "dimension" in doubts(surveyed(sketch))["L1"]


def test_a_column_with_no_beam_at_a_free_edge():
    sketch = floor()
    sketch.box("column", 1000, 887, 1020, 907)
    sketch.text("label", "P20", 1000 + 935j, 15)
    sketch.text("label", "20x20", 1000 + 919j)
    assert "column_alone" in doubts(surveyed(sketch))["L7"]


def test_a_column_whose_label_has_another_size():
    sketch = floor()
    sketch.box("column", 950, 150, 990, 190)
    sketch.text("label", "P20", 995 + 135j, 15)
    sketch.text("label", "20x20", 995 + 119j)
    assert "column_size" in doubts(surveyed(sketch))["L6"]


def by_hand():
    drawing = document(floor(), NAMED, 1)
    return drawing, drawing.modelspace()


@pytest.mark.parametrize("layer", ["0", "COTAS"])
def test_a_wall_on_a_layer_that_has_dimensions(layer):
    drawing, space = by_hand()
    for dimension in space.query("DIMENSION"):
        dimension.dxf.layer = layer
    corners = [(800, 100), (1100, 100), (1100, 114), (800, 114)]
    space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
    assert doubts(surveyed(drawing)) == {"L6": ["lines_unread"]}


@pytest.mark.parametrize(
    ("text", "doubt"),
    [("<> (PAREDE)", "text_unread"), ("486 (VER ARQ.)", "dimension"), ("L=486", "dimension")],
)
def test_words_typed_on_a_dimension(text, doubt):
    drawing, space = by_hand()
    space.add_linear_dim((757, 100), (757, 100), (1193, 100), text=text, override={"dimtxt": 10}).render()
    assert doubt in doubts(surveyed(drawing))["L6"]


def test_a_load_with_a_leader_is_for_the_slab_that_it_points_at():
    drawing, space = by_hand()
    space.add_text("REVESTIMENTO = 0,5 kN/m²", height=10).set_placement((1400, 100))
    space.add_leader([(1000, 100), (1390, 100)])
    found = slabs(surveyed(drawing))
    assert {name: slab.values["finishes"] for name, slab in found.items() if "finishes" in slab.values} == {
        "L6": 0.5
    }


def test_a_blocks_constant_attribute():
    drawing, space = by_hand()
    constant = {"height": 9, "flags": 2}
    drawing.blocks.new("CARGA").add_attdef("Q", (0, 0), "SOBRECARGA = 5,0 kN/m²", dxfattribs=constant)
    space.add_blockref("CARGA", (800, 100))
    assert slabs(surveyed(drawing))["L6"].values["live"] == 5


def test_a_hatch_is_no_doubt_on_the_slabs_beside_it():
    drawing = document(floor(), unit=1, version="R2010")
    hatch = drawing.modelspace().add_hatch(dxfattribs={"layer": "HACHURA"})
    hatch.paths.add_polyline_path([(0, 350), (400, 350), (400, 800), (0, 800)])
    assert doubts(surveyed(drawing)) == {"L1": ["hatched"]}


@pytest.mark.parametrize("text", ["h=8+3", "h=3+8"])
def test_a_thickness_in_two_parts_tells_of_joists_and_their_topping(text):
    sketch = floor()
    sketch.erase("h=11")
    sketch.text("label", text, 940 + 581j)
    survey = surveyed(sketch)
    slab = slabs(survey)["L3"]
    assert (slab.h, slab.values) == (0.11, {"kind": "joist", "ribs": {"flange": 3}})
    assert doubts(survey) == {"L3": ["joists_no_arrow"]}


def test_a_layer_that_is_off():
    drawing = document(floor())
    drawing.layers.add("ALVENARIA").off()
    drawing.modelspace().add_line((2, 2), (4, 2), dxfattribs={"layer": "ALVENARIA"})
    assert doubts(surveyed(drawing))["L1"] == ["hidden"]


@pytest.mark.parametrize(
    ("text", "camber", "doubt"),
    [("CF=1,5", 1.5, "camber"), ("contraflecha de 8 mm", 0.8, "camber"), ("c.f. 15", None, "text_unread")],
)
def test_a_precamber_in_a_slab(text, camber, doubt):
    sketch = floor()
    sketch.text("label", text, 170 + 160j)
    survey = surveyed(sketch)
    assert (slabs(survey)["L4"].values.get("precamber"), doubts(survey)) == (camber, {"L4": [doubt]})
