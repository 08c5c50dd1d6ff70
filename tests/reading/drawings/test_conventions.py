"""One floor, drawn in each convention, unit and position, gives the same slabs."""

import math

import ezdwg
import ezdxf
import pytest

from checker.model.resources import EXAMPLES
from tests.reading.drawings.formwork import (
    NAMED,
    TQS,
    Sketch,
    add_notes,
    assert_is_the_floor,
    document,
    doubts,
    draw,
    floor,
    roughened,
    saved,
    slabs,
    surveyed,
    transform,
    turned_back,
)
from tests.sweeps import sample


def test_the_example_is_read_with_no_doubt():
    survey = surveyed((EXAMPLES / "formwork.dxf").read_bytes())
    assert_is_the_floor(survey)
    assert doubts(survey) == {}
    (storey,) = survey.storeys
    assert (storey.name, survey.scale) == ("Pavimento tipo", 50)
    assert {column.id for column in storey.columns} == {f"P{number}" for number in range(1, 13)}
    assert slabs(survey)["L1"].values == {"kind": "solid", "live": 1.5, "finishes": 1.0, "fck": 30}
    roles = {layer: held for layer, held in survey.layers.items() if held}
    assert roles == {"11": ("beams",), "4": ("columns",), "1": ("edges",), "123": ("labels",)}
    assert max(x for stroke in storey.strokes for x, _ in stroke.points) == pytest.approx(13.105)


@pytest.mark.parametrize(
    "pose", sample(["90", "-31.7 mirrored", "0 mirrored", "180", "45"], "-31.7 mirrored")
)
@pytest.mark.parametrize("by_hand", [False, True])
def test_turned_and_mirrored(pose, by_hand):
    angle, mirrored = float(pose.split()[0]), "mirrored" in pose
    doc = document(add_notes(floor(by_hand=by_hand)), NAMED if by_hand else TQS, 1 if by_hand else 50)
    survey = surveyed(transform(doc, angle, mirrored))
    assert_is_the_floor(survey, angle, mirrored)
    assert doubts(survey) == {}
    assert slabs(survey)["L7"].values == {"kind": "solid", "live": 1.5, "finishes": 1.0, "fck": 30}


@pytest.mark.parametrize("case", sample(["75 75", "100 100", "25 25", "50 5", "50 100", "50 0.1"], "75 75"))
def test_scales_and_units(case):
    scale, unit = case.split()
    survey = surveyed(document(floor(scale=scale), unit=float(unit)))
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.slow
def test_a_declared_unit_yields_to_the_printed_sizes():
    doc = document(floor(by_hand=True), NAMED, unit=100)
    doc.units = ezdxf.units.MM
    survey = surveyed(doc)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.slow
def test_a_title_with_the_wrong_scale_is_a_doubt():
    survey = surveyed(document(floor(scale=50), unit=75))
    assert_is_the_floor(survey)
    assert set(map(tuple, doubts(survey).values())) == {("scale_not_as_stated",)}


@pytest.mark.slow
def test_a_scale_that_nothing_confirms_is_a_doubt_until_it_is_given():
    sketch = floor()
    sketch.dimensions = []
    sketch.erase("14/40", "20/50", "14/45", "14x30")
    assert doubts(surveyed(sketch))["L1"] == ["scale_unconfirmed"]
    survey = surveyed(sketch, scale=50)
    assert doubts(survey) == {}
    assert max(x for x, _ in slabs(survey)["L1"].boundary) == pytest.approx(3.93)


@pytest.mark.slow
def test_a_given_scale_is_used_even_against_the_drawing():
    survey = surveyed(floor(), scale=100)
    assert max(x for x, _ in slabs(survey)["L1"].boundary) == pytest.approx(7.86)
    assert "scale_asked" in doubts(survey)["L1"]


@pytest.mark.parametrize(
    "names", sample(["4 11 42 1 123 2 27", "0 0 0 0 0 0 0", "7 7 7 3 5 5 3"], "4 11 42 1 123 2 27")
)
def test_layers_by_any_numbers(names):
    survey = surveyed(document(floor(), dict(zip(TQS, names.split(), strict=True))))
    assert_is_the_floor(survey)
    # On the beams' own layer, a free edge could be a beam that lacks a face.
    assert doubts(survey) == ({"L7": ["single_face"]} if names[0] == names[4] else {})


@pytest.mark.slow
def test_the_users_layers_replace_ours():
    sketch = floor()
    sketch.line("9", 743 + 807j, 743 + 927j, 1207 + 927j, 1207 + 807j)
    survey = surveyed(sketch, layers={"edges": ("9",)})
    assert max(y for _, y in slabs(survey)["L7"].boundary) == pytest.approx(9.27)
    assert (survey.layers["9"], survey.layers["1"]) == (("edges",), ())


@pytest.mark.parametrize("seed", sample([0, 1, 2, 3, 4], 0))
def test_gaps_overshoots_and_duplicates(seed):
    by_hand = seed % 2 == 1
    sketch = roughened(floor(by_hand=by_hand), seed)
    survey = surveyed(document(sketch, NAMED, 1) if by_hand else sketch)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


@pytest.mark.slow
def test_nested_blocks_attributes_and_frozen_layers_in_a_binary_file():
    sketch = floor()
    sketch.erase("L1")
    doc = ezdxf.new("R2018", units=0)
    draw(sketch, doc.blocks.new("plan"), unit=1)
    doc.blocks.new("sheet").add_blockref("plan", (0, 0), {"xscale": -0.02, "yscale": 0.02})
    doc.blocks.new("tag")
    space = doc.modelspace()
    space.add_blockref("sheet", (0, 0), {"rotation": 180})
    space.add_blockref("tag", (0, 0)).add_attrib("ID", "L1", (3.4, -12.3), {"height": 0.3})
    doc.layers.add("old").freeze()
    space.add_text("L9", height=0.3, dxfattribs={"layer": "old", "insert": (3, -10)})
    survey = surveyed(saved(doc, binary=True))
    assert_is_the_floor(survey, 180, mirrored=True)
    assert doubts(survey) == {f"L{number}": ["hidden"] for number in range(1, 8)}
    assert "old" in survey.storeys[0].slabs[0].doubts[0].text("en")


@pytest.mark.slow
def test_dwg(tmp_path):
    doc = ezdwg.new()
    doc.layers.update({layer: {"color_index": 7} for layer in TQS.values()})
    space = doc.modelspace()
    for entity in document(floor()).modelspace():
        dxf = entity.dxf
        if entity.dxftype() == "TEXT":
            space.add_text(
                dxf.text, insert=dxf.insert.xyz, height=dxf.height, rotation=dxf.rotation, layer=dxf.layer
            )
        elif entity.dxftype() == "LINE":
            space.add_line(dxf.start.xyz, dxf.end.xyz, layer=dxf.layer)
        else:
            space.add_lwpolyline([(point.x, point.y) for point in entity.points()], layer=dxf.layer)
    ezdwg.to_dwg(doc, str(tmp_path / "plan.dwg"))
    assert_is_the_floor(surveyed((tmp_path / "plan.dwg").read_bytes()))


@pytest.mark.slow
def test_several_plans_each_at_its_own_scale():
    doc = document(floor(title="FÔRMA DO TÉRREO"))
    draw(floor(title="FÔRMA DA COBERTURA", scale=75), doc.modelspace(), unit=75, origin=100 - 1700j)
    draw(floor(title="CORTE A-A", scale=25), doc.modelspace(), unit=25, origin=1100)
    doc.modelspace().add_polyline2d([(-9, -40), (110, -40), (110, 50), (-9, 50)], close=True).dxf.layer = "11"
    survey = surveyed(doc)
    assert [storey.name for storey in survey.storeys] == ["Térreo", "Cobertura"]
    for storey in survey.storeys:
        xs = [x for x, _ in storey.slabs[0].boundary]
        assert (len(storey.slabs), max(xs) - min(xs)) == (7, pytest.approx(3.86))
        assert {doubt.key for slab in storey.slabs for doubt in slab.doubts} == {"drawings.views_unread"}


def test_a_bare_drawing_by_hand_with_diagonals_and_rings_round_its_labels():
    sketch = Sketch()
    for y in (0, 400):
        sketch.box("beam", -6, y - 6, 706, y + 6)
    for x in (0, 300, 700):
        sketch.box("beam", x - 6, -6, x + 6, 406)
    sketch.line("edge", 6 + 6j, 294 + 394j)
    sketch.text("label", "L1\n(h = 10 cm)", 40 + 300j)
    sketch.text("label", "L2\n(h = 12 cm)", 450 + 215j)
    doc = document(sketch, NAMED, 100)
    doc.modelspace().add_circle((5, 2), 0.7, {"layer": "LAJES"})
    doc.units = ezdxf.units.MM
    survey = surveyed(doc)
    assert turned_back(slabs(survey)["L2"].boundary).bounds == pytest.approx((306, 6, 694, 394))
    assert len(survey.storeys[0].bearers) == 5
    assert doubts(survey) == {"L1": ["scale_unconfirmed"], "L2": ["scale_unconfirmed"]}


@pytest.mark.slow
def test_a_curved_beam_supports_its_slab_by_chords():
    sketch = floor()
    sketch.label("L8", 170 - 50j, 8)
    sketch.erase("FÔRMA DO PAVIMENTO TIPO")
    doc = document(sketch)
    for radius in (193, 207):
        doc.modelspace().add_arc((4, -0.14), radius / 50, 180, 360, dxfattribs={"layer": "11"})
    survey = surveyed(doc)
    assert turned_back(slabs(survey)["L8"].boundary).area == pytest.approx(3.1416 * 193**2 / 2, rel=0.01)
    assert "curved" in doubts(survey)["L8"]
    chords = [bearer for bearer in survey.storeys[0].bearers if not bearer.id]
    assert sum(math.dist(each.start, each.end) for each in chords) == pytest.approx(3.1416 * 2, rel=0.05)


@pytest.mark.slow
def test_slabs_on_columns_alone():
    sketch = Sketch()
    sketch.box("edge", -100, -100, 1100, 600)
    for number, (x, y) in enumerate([(x, y) for x in (0, 500, 1000) for y in (0, 500)], 1):
        sketch.box("column", x - 20, y - 20, x + 20, y + 20)
        sketch.text("label", f"P{number} (40x40)", complex(x + 25, y - 40))
    sketch.label("L1", 250 + 250j, 20)
    sketch.text("note", "ESCALA 1:50", -200j)
    survey = surveyed(sketch)
    (storey,) = survey.storeys
    assert turned_back(storey.slabs[0].boundary).bounds == pytest.approx((-100, -100, 1100, 600))
    assert (len(storey.columns), storey.bearers, storey.slabs[0].values["kind"]) == (6, [], "flat")
    assert "column_inside" in doubts(survey)["L1"]
