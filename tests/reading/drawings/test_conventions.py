"""One floor, drawn in each convention, unit and position, gives the same slabs."""

import ezdwg
import ezdxf
import pytest

from checker.model.resources import EXAMPLES
from tests.reading.drawings.formwork import (
    NAMED,
    TQS,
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
)
from tests.sweeps import sample


def test_the_example_is_read_with_no_doubt():
    survey = surveyed((EXAMPLES / "formwork.dxf").read_bytes())
    assert_is_the_floor(survey)
    assert doubts(survey) == {}
    (storey,) = survey.storeys
    assert (storey.name, survey.scale) == ("FÔRMA DO PAVIMENTO TIPO", 50)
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


def test_a_declared_unit_yields_to_the_printed_sizes():
    doc = document(floor(by_hand=True), NAMED, unit=100)
    doc.units = ezdxf.units.MM
    survey = surveyed(doc)
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


def test_a_title_with_the_wrong_scale_is_a_doubt():
    survey = surveyed(document(floor(scale=50), unit=75))
    assert_is_the_floor(survey)
    assert set(map(tuple, doubts(survey).values())) == {("scale_not_as_stated",)}


def test_a_scale_that_nothing_confirms_is_a_doubt_until_it_is_given():
    sketch = floor()
    sketch.dimensions = []
    sketch.erase("14/40", "20/50", "14/45", "14x30")
    assert doubts(surveyed(sketch))["L1"] == ["scale_unconfirmed"]
    survey = surveyed(sketch, scale=50)
    assert doubts(survey) == {}
    assert max(x for x, _ in slabs(survey)["L1"].boundary) == pytest.approx(3.93)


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


def test_the_users_layers_replace_ours():
    sketch = floor()
    sketch.line("9", 743 + 807j, 743 + 927j, 1207 + 927j, 1207 + 807j)
    survey = surveyed(sketch, layers={"edges": ("9",)})
    assert max(y for _, y in slabs(survey)["L7"].boundary) == pytest.approx(9.27)
    assert (survey.layers["9"], survey.layers["1"]) == (("edges",), ())


@pytest.mark.parametrize("seed", sample([0, 1, 2, 3, 4], 0))
def test_gaps_overshoots_and_duplicates(seed):
    survey = surveyed(
        roughened(floor(by_hand=seed % 2 == 1), seed)
        if seed % 2 == 0
        else document(roughened(floor(by_hand=True), seed), NAMED, 1)
    )
    assert_is_the_floor(survey)
    assert doubts(survey) == {}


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
    assert doubts(survey) == {}
    assert "old" in survey.notes[-1].text("en")


def test_dwg(tmp_path):
    doc = ezdwg.new()
    space = doc.modelspace()
    for layer in TQS.values():
        doc.add_layer(layer)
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


def test_several_plans_each_at_its_own_scale():
    doc = document(floor(title="FÔRMA DO TÉRREO"))
    draw(floor(title="FÔRMA DA COBERTURA", scale=75), doc.modelspace(), unit=75, origin=100 - 1700j)
    draw(floor(title="CORTE A-A", scale=25), doc.modelspace(), unit=25, origin=1100)
    doc.modelspace().add_polyline2d([(-9, -40), (110, -40), (110, 50), (-9, 50)], close=True).dxf.layer = "11"
    survey = surveyed(doc)
    assert [storey.name for storey in survey.storeys] == ["FÔRMA DO TÉRREO", "FÔRMA DA COBERTURA"]
    for storey in survey.storeys:
        xs = [x for x, _ in storey.slabs[0].boundary]
        assert (len(storey.slabs), max(xs) - min(xs)) == (7, pytest.approx(3.86))
    assert doubts(survey) == {}
