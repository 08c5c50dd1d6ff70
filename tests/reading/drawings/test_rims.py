"""Nothing that is drawn against a free edge is dropped in silence."""

import pytest
import shapely

from tests.reading.drawings.formwork import doubts, floor, slabs, surveyed, turned_back


def with_balcony():
    sketch = floor()
    sketch.line("edge", -7 + 30j, -157 + 30j, -157 + 330j, -7 + 330j)
    sketch.label("L8", -100 + 200j, 12)
    return sketch


@pytest.mark.parametrize(("width", "is_round"), [(3, False), (15, False), (40, False), (5, True), (30, True)])
def test_a_double_outline_is_read_to_its_outer_line(width, is_round):
    sketch = with_balcony()
    tip, south, north = width - 157, (30 + width) * 1j, (330 - width) * 1j
    if is_round:
        sketch.line("edge", south - 7, south + tip, north + tip, north - 7)
    else:
        sketch.line("edge", tip + 30j, tip + 330j)
    survey = surveyed(sketch)
    assert len(slabs(survey)) == 8
    assert turned_back(slabs(survey)["L8"].boundary).hausdorff_distance(shapely.box(-157, 30, -7, 330)) < 0.5
    assert "rim_joined" in doubts(survey)["L8"]


def test_an_unlabelled_column_at_a_tip_is_a_doubt():
    sketch = with_balcony()
    sketch.box("column", -157, 30, -137, 44)
    assert doubts(surveyed(sketch)) == {"L8": ["column_unlabelled"]}


@pytest.mark.parametrize(
    ("layer", "distance", "is_round"),
    [("0", 15, True), ("PLATIBANDA", 60, True), ("edge", 5, False), ("0", 40, False)],
)
def test_a_line_outside_a_free_edge_is_a_doubt_with_its_distance(layer, distance, is_round):
    sketch = with_balcony()
    tip = -157 - distance
    if is_round:
        sketch.line(layer, -30 + 20j, tip + 20j, tip + 340j, -30 + 340j)
    else:
        sketch.line(layer, tip + 100j, tip + 250j)
    texts = [doubt.text("en") for doubt in slabs(surveyed(sketch))["L8"].doubts]
    assert any(f"runs {distance} cm outside" in text for text in texts)


def test_axes_dimensions_and_far_or_short_lines_outside_a_free_edge_are_no_doubt():
    sketch = with_balcony()
    sketch.line("0", -177 - 400j, -177 + 1200j)
    sketch.line("COTAS", -187 + 30j, -187 + 330j)
    sketch.line("0", -227 + 30j, -227 + 330j)
    sketch.line("0", -167 + 100j, -167 + 125j)
    assert doubts(surveyed(sketch)) == {}
