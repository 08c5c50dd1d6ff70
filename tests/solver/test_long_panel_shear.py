"""A long panel's design shear is a strip's, by every method that could hide it in an edge's mean."""

import json

import pytest

import checker
from checker.reading import from_data

SLAB = {"id": "L1", "at": [0, 0], "lx": 2, "ly": 4.1, "h": 12, "fck": 25, "cover": 2.5, "use": "residential"}


@pytest.mark.parametrize("method", ["plate", "floor"])
def test_it_is_half_the_load_on_the_short_span(method):
    slab = SLAB | {"finishes": 1, "live": 6, "method": method}
    result = checker.check(from_data({"norm": "nbr6118-2023", "slabs": [slab]}))
    (found,) = json.loads(checker.render(result, "json"))["slabs"]
    assert found["places"]["west"]["VSd"] == pytest.approx(1.4 * (3 + 1 + 6) * 2 / 2)
