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
