"""Slabs on three simple edges, which twist, against the plastic collapse load."""

import pytest

from tests.floors import DEFAULTS, finding, slab
from tests.oracles.collapse import collapse_factor
from tests.oracles.test_earned_passes import LEAST_FACTOR, judge


def recessed(free, length, bars):
    """A balcony 1.2 m deep, with a railing on its free edge."""
    lx, ly = (length, 1.2) if free in ("south", "north") else (1.2, length)
    stated = {
        **DEFAULTS,
        "id": "L1",
        "at": [0, 0],
        "lx": lx,
        "ly": ly,
        "h": 14,
        "finishes": 1.0,
        "live": 2.5,
        "edges": {free: "free"},
        "edge_loads": [{"edge": free, "permanent": 0.0, "live": 2.0, "horizontal": 0.8}],
        "bars": bars,
    }
    return {"norm": "nbr6118-2023", "slabs": [stated]}


@pytest.mark.parametrize(("free", "length"), [("south", 1.2), ("east", 2.4), ("north", 3.6), ("west", 4.8)])
def test_designed_bars_pass_and_stand(free, length):
    design = recessed(free, length, "auto")
    result = judge(design)
    assert result["verdict"] == "pass"
    assert collapse_factor(design, result, spacing=0.2) >= LEAST_FACTOR


@pytest.mark.parametrize("free", ["south", "east"])
def test_a_slab_whose_corners_would_break_off_is_not_passed(free):
    design = recessed(free, 4.8, {"x": "ø6.3 c/20", "y": "ø6.3 c/20"})
    result = judge(design)
    (twisting,) = (each for each in result["slabs"][0]["findings"] if each["rule"] == "bending.twisting")
    assert twisting["status"] == "unchecked"
    assert twisting["value"] / 100 == pytest.approx(collapse_factor(design, result, spacing=0.2), rel=0.1)


@pytest.mark.parametrize("norm", ["nb1-1978", "nbr6118-2023"])
@pytest.mark.parametrize("method", ["plate", "floor"])
def test_twisting_at_the_simple_corners_of_a_recessed_balcony_is_left_to_corner_steel(norm, method):
    keys = {"lx": 4, "ly": 1.5, "h": 12, "edges": {"south": "free"}, "bars": {"bottom": "ø10 c/10"}}
    assert finding(slab(norm, method=method, **keys), "bending.twisting").status == "pass"
