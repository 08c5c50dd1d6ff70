"""A ribbed slab counts only the concrete that works, and only the relief that statics gives."""

import pytest
from pytest import approx

from tests.floors import at, slab
from tests.guards.by_hand import (
    AXIS,
    ENDS,
    both_axes,
    cantilever,
    every_edge,
    resistance,
    steel_area,
    strip,
)


def ribbed(axis, **ribs):
    """Returns the keys of a 25 cm slab with 10 cm ribs along one axis, under 4 + 2 kN/m²."""
    shape = {"spacing": 50, "width": 10, "flange": 5, "directions": axis, **ribs}
    return {"kind": "ribbed", "h": 25, "permanent": 4, "live": 2, "ribs": shape}


@both_axes
@pytest.mark.parametrize(
    ("ends", "span", "flange"),
    [
        # The web, and each side a tenth of the distance between points of no moment: l, 0.75 l or 0.6 l.
        (("simple", "simple"), 3, 0.10 + 2 * 0.3),
        (("fixed", "simple"), 3, 0.10 + 2 * 0.225),
        (("simple", "fixed"), 3, 0.10 + 2 * 0.225),
        (("fixed", "fixed"), 3, 0.10 + 2 * 0.18),
        # No more than reaches the next rib.
        (("simple", "simple"), 6, 1.0),
    ],
)
def test_only_the_effective_flange_is_compressed(axis, ends, span, flange):
    keys = strip(axis, span, **dict(zip(ENDS[axis], ends, strict=True)))
    result = slab(**keys, **ribbed(axis, spacing=100), bars={axis: "1 ø20"})
    assert at(result, axis)["MRd"] == approx(resistance(steel_area(20, 100), d=25 - 2.5 - 1, width=flange))


@every_edge
def test_only_the_web_is_compressed_at_a_root(edge):
    result = slab(**cantilever(edge, 1.5), **ribbed(AXIS[edge]), bars={edge: "ø8 c/15"})
    assert at(result, edge)["MRd"] == approx(resistance(steel_area(8, 15), d=22.1, width=10 / 50))


@both_axes
@pytest.mark.parametrize("solid", [0, 0.3, 0.6])
def test_a_solid_strip_relieves_the_ribs_of_no_more_than_its_own_load(axis, solid):
    result = slab(**strip(axis, 4), **ribbed(axis, solid_strip=100 * solid), bars={axis: "2 ø10"})
    for edge in ENDS[axis]:
        where_ribs_begin = 1.4 * 6 * (4 / 2 - solid)
        assert where_ribs_begin - 1e-9 <= at(result, edge)["VSd"] <= 1.4 * 6 * 4 / 2 + 1e-9


def test_a_solid_strip_relieves_two_way_ribs_by_areas():
    result = slab(**ribbed("both", solid_strip=40), bars={"bottom": "2 ø10"})
    # The ribs span a 3.2 m square, and each of its sides takes a quarter of its load.
    for edge in (*ENDS["x"], *ENDS["y"]):
        assert at(result, edge)["VSd"] >= 1.4 * 6 * 3.2 / 4 - 1e-9
