"""A long panel's design shear is a strip's, by every method that could hide it in an edge's mean."""

import json

import pytest

import checker
from checker.reading import from_data
from tests.solver.solutions import analyses_of
from tests.solver.test_meshed import polygon

SLAB = {"id": "L1", "at": [0, 0], "lx": 2, "ly": 4.1, "h": 12, "fck": 25, "cover": 2.5, "use": "residential"}


@pytest.mark.parametrize("method", ["plate", "floor"])
def test_it_is_half_the_load_on_the_short_span(method):
    slab = SLAB | {"finishes": 1, "live": 6, "method": method}
    result = checker.check(from_data({"norm": "nbr6118-2023", "slabs": [slab]}))
    (found,) = json.loads(checker.render(result, "json"))["slabs"]
    assert found["places"]["west"]["VSd"] == pytest.approx(1.4 * (3 + 1 + 6) * 2 / 2)


def meshed_shears(corners, held):
    """Under 7 kN/m²."""
    (analysis,) = analyses_of(polygon(corners, held, permanent=5, live=2, finishes=None))
    return analysis.moments.shears


def test_an_outline_that_is_nearly_a_rectangle_takes_it_too():
    shears = meshed_shears([(0, 0), (2.5, 0), (2.5, 6.03), (0, 6)], "scss")
    assert shears[1] == pytest.approx(5 / 8 * 7 * 2.5)
    assert shears[0] < 3 / 8 * 7 * 2.5


def test_so_does_one_that_lies_askew_to_its_bars():
    shears = meshed_shears([(0, 0), (6, 4.5), (4.2, 6.5), (-1.8, 2)], "ssss")
    assert shears[::2] == pytest.approx([7 * 2.68 / 2] * 2, rel=1e-3)
