"""Bars never count for more than the weakest reading of what was stated."""

import pytest
from pytest import approx

from tests.floors import at, finding, floor, slab
from tests.guards.by_hand import (
    AXIS,
    OPPOSITE,
    beyond,
    both_axes,
    every_edge,
    resistance,
    spans,
    steel_area,
    strip,
)

BOTTOM = {"bottom": "ø8 c/15"}


def beside_two(edge, first, second, **own):
    """Returns a 4 m square whose edge is shared, half and half, by two slabs with the given keys."""
    halves = [
        {"at": beyond(edge, 4, 2, offset), "lx": 2, "ly": 2, **keys}
        for offset, keys in ((0, first), (2, second))
    ]
    return floor({"at": [0, 0], "bars": BOTTOM, **own}, *halves)[0]


@every_edge
@pytest.mark.parametrize("callouts", [("ø10 c/10", "ø8 c/15"), ("ø8 c/15", "ø10 c/10")])
def test_an_edge_is_as_strong_as_its_weakest_stretch(edge, callouts):
    first, second = ({"bars": {**BOTTOM, OPPOSITE[edge]: bars}} for bars in callouts)
    top = at(beside_two(edge, first, second), edge)
    assert top["MRd"] == approx(resistance(steel_area(8, 15), d=10 - 2.5 - 0.4))


@pytest.mark.parametrize(
    "mild",
    [
        {"bars": {**BOTTOM, "west": "ø10 c/10 CA-25"}},
        {"bars": {**BOTTOM, "west": "ø10 c/10"}, "steel": "CA-25"},
    ],
)
def test_the_weakest_stretch_may_have_the_most_steel(mild):
    # 7.85 cm²/m at 250 MPa pull less than 5.03 cm²/m at 500 MPa.
    top = at(beside_two("east", {"bars": {**BOTTOM, "west": "ø8 c/10"}}, mild), "east")
    assert top["MRd"] == approx(resistance(steel_area(10, 10), d=7, fyk=250))


def test_a_stretch_with_only_the_general_top_bars_may_be_the_weakest():
    strong = {"bars": {**BOTTOM, "west": "ø10 c/10"}}
    result = beside_two("east", strong, {"bars": BOTTOM}, bars={**BOTTOM, "top": "ø8 c/15"})
    assert at(result, "east")["As"] == approx(steel_area(8, 15))


@pytest.mark.parametrize(("bare", "status"), [({}, "unchecked"), ({"west": "none"}, "fail")])
def test_a_stretch_without_bars_is_not_covered_by_the_other(bare, status):
    result = beside_two("east", {"bars": {**BOTTOM, "west": "ø10 c/10"}}, {"bars": {**BOTTOM, **bare}})
    assert finding(result, "bending.strength", "east").status == status


@pytest.mark.parametrize("place", ["x", "y", "west", "north"])
@pytest.mark.parametrize(
    ("bars", "steel", "fyk"),
    [
        ("ø8 c/20 CA-25 + ø8 c/20 CA-50", "CA-50", 250),
        ("ø8 c/20 CA-60 + ø8 c/20", "CA-50", 500),
        ("ø8 c/20 + ø8 c/20 CA-60", "CA-25", 250),
    ],
)
def test_mixed_steels_count_as_the_weakest(place, bars, steel, fyk):
    others = {"bottom": "ø8 c/10", "top": "ø8 c/10"}
    result = slab(h=12, edges="fixed", steel=steel, bars={**others, place: bars})
    # The y bars lie on the x bars.
    d = 12 - 2.5 - 0.4 - (0.8 if place == "y" else 0)
    assert at(result, place)["MRd"] == approx(resistance(2 * steel_area(8, 20), d, fyk))


@both_axes
@pytest.mark.parametrize(
    ("bars", "gap", "status"),
    [
        # Every 1.5 m a bar of each set coincides, and the next bar is 25 cm on.
        ("ø10 c/25 + ø8 c/30", 25, "fail"),
        ("ø8 c/30 + ø10 c/25", 25, "fail"),
        ("ø8 c/30 + ø8 c/30 + ø8 c/25", 25, "fail"),
        ("ø10 c/30 + ø8 c/30", 15, "pass"),
    ],
)
def test_only_sets_at_one_spacing_alternate(axis, bars, gap, status):
    spacing = finding(slab(**strip(axis, 2), bars={"bottom": "ø8 c/20", axis: bars}), "bar.spacing", axis)
    assert (spacing.value, spacing.status) == (approx(gap), status)


@every_edge
def test_top_sets_at_unequal_spacings_do_not_alternate(edge):
    result = slab(
        **spans(AXIS[edge], 3, 4), edges={edge: "fixed"}, bars={**BOTTOM, edge: "ø8 c/22 + ø8 c/30"}
    )
    spacing = finding(result, "bar.spacing", edge)
    assert (spacing.value, spacing.status) == (approx(22), "fail")
