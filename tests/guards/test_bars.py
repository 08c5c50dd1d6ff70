"""Bars never count for more than the weakest reading of what was stated."""

import pytest
from pytest import approx

from tests.floors import at, finding, floor, slab, statuses
from tests.guards.by_hand import (
    ACROSS,
    AXIS,
    F_CTM,
    OPPOSITE,
    beyond,
    both_axes,
    cantilever,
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
        ("ø8 c/20 CA-25 + ø8 c/20 CA-50", "CA-50", (250 + 500) / 2),
        ("ø8 c/20 CA-60 + ø8 c/20", "CA-50", (600 + 500) / 2),
        ("ø8 c/20 + ø8 c/20 CA-60", "CA-25", (250 + 600) / 2),
    ],
)
def test_mixed_steels_each_pull_at_their_own_strength(place, bars, steel, fyk):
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


def test_a_stretch_of_mixed_steels_is_ranked_by_their_whole_pull():
    # 5.03 cm²/m at a mean of 425 MPa pull less than at 500 MPa, although half of them are stronger.
    mixed = {"bars": {**BOTTOM, "west": "ø8 c/20 CA-25 + ø8 c/20 CA-60"}}
    top = at(beside_two("east", {"bars": {**BOTTOM, "west": "ø8 c/10"}}, mixed), "east")
    assert top["MRd"] == approx(resistance(2 * steel_area(8, 20), d=7.1, fyk=425))


def test_top_bars_counted_by_the_rib_keep_their_area_in_a_solid_neighbour():
    ribs = {"kind": "ribbed", "h": 20, "ribs": {"spacing": 40, "width": 10, "flange": 5}}
    _, solid = floor(
        {**ribs, "at": [0, 0], "bars": {"bottom": "1 ø12.5", "east": "3 ø8"}}, {"at": [4, 0], "bars": BOTTOM}
    )
    assert at(solid, "west")["As"] == approx(3 * steel_area(8, 40))


def test_the_clear_gap_leaves_out_the_bar():
    result = slab(lx=2, ly=2, h=25, aggregate_size=9.5, bars={**BOTTOM, "x": "ø12.5 c/6 + ø12.5 c/6"})
    assert finding(result, "bar.clear-spacing", "x").utilisation == approx(20 / (30 - 12.5))


def test_top_bars_are_as_short_as_their_shortest_set():
    bars = {**BOTTOM, "west": "ø8 c/20 C=300 + ø8 c/20 C=20"}
    assert statuses(slab("nb1-1978", h=12, edges={"west": "fixed"}, bars=bars), "top.length") == {"fail"}


@every_edge
def test_the_most_steel_counts_both_faces(edge):
    result = slab(lx=2, ly=2, edges={edge: "fixed"}, bars={**BOTTOM, AXIS[edge]: "ø10 c/5", edge: "ø10 c/4"})
    both = steel_area(10, 5) + steel_area(10, 4)
    assert finding(result, "steel.max", edge).utilisation == approx(both / (0.04 * 1000))


def test_bars_that_no_moment_needs_are_judged_too():
    result = slab(lx=2, ly=2, bars={**BOTTOM, "north": "ø16 c/20"})
    assert finding(result, "bar.diameter", "north").utilisation == approx(16 / (100 / 8))


@pytest.mark.parametrize("place", ["x", "west", "north"])
def test_cover_is_no_less_than_the_thickest_bar(place):
    bars = {"bottom": "ø10 c/15", "top": "ø10 c/15", place: "ø25 c/20"}
    result = slab(h=25, exposure="I", cover=2, edges="fixed", bars=bars)
    assert finding(result, "cover.min").utilisation == approx(25 / 20)


@both_axes
def test_corner_steel_matches_the_heavier_span_steel(axis):
    result = slab(h=12, bars={**BOTTOM, axis: "ø8 c/10", "corner": "ø8 c/15"})
    assert finding(result, "corner.steel").utilisation == approx(15 / 10)


@pytest.mark.parametrize(("rule", "place"), [("cantilever.bottom", "x"), ("edge.bars", "free_edge")])
@pytest.mark.parametrize(("stated", "status"), [("ø8 c/15", "pass"), ("none", "fail")])
def test_a_detail_stated_as_none_is_missing(rule, place, stated, status):
    bars = {"west": "ø8 c/15", "y": "ø8 c/15", place: stated}
    assert statuses(slab("nbr6118-2026", **cantilever("west", 1), bars=bars), rule) == {status}


@pytest.mark.parametrize("place", ["x", "west"])
def test_a_thin_slab_must_resist_the_least_moment(place):
    bars = {"bottom": "ø8 c/15", "top": "ø8 c/15", place: "ø6.3 c/20"}
    result = slab(**strip("x", 2, west="fixed"), cover=3.5, bars=bars)
    least = 0.8 * 0.1**2 / 6 * 1.3 * F_CTM
    resisted = resistance(steel_area(6.3, 20), d=10 - 3.5 - 0.315)
    assert finding(result, "steel.min", place).utilisation == approx(least / resisted)


@both_axes
def test_the_second_layer_of_bars_is_a_diameter_shallower(axis):
    result = slab(**spans(axis, 3, 4), h=12, bars={axis: "ø12.5 c/20", ACROSS[axis]: "ø8 c/20"})
    assert at(result, axis)["d"] == approx(12 - 2.5 - 0.625)
    assert at(result, ACROSS[axis])["d"] == approx(12 - 2.5 - 1.25 - 0.4)


@every_edge
def test_shear_counts_the_bars_in_tension_at_the_edge(edge):
    bars = {**BOTTOM, AXIS[edge]: "ø10 c/10", edge: "ø8 c/20", OPPOSITE[edge]: "ø12.5 c/10"}
    result = slab(**strip(AXIS[edge], 3, **{edge: "fixed"}), h=12, cover_top=3, bars=bars)
    for end, area, d in ((edge, steel_area(8, 20), 0.086), (OPPOSITE[edge], steel_area(10, 10), 0.09)):
        tau = 0.25 * 0.7 * F_CTM / 1.4
        assert at(result, end)["VRd1"] == approx(tau * (1.6 - d) * (1.2 + 40 * area / 1e4 / d) * d)


def test_of_two_stretches_with_equal_steel_the_wider_spacing_counts():
    close, wide = ({"bars": {**BOTTOM, "west": bars}} for bars in ("ø5 c/6", "ø10 c/24"))
    assert finding(beside_two("east", close, wide), "bar.spacing", "east").value == approx(24)


@pytest.mark.parametrize(("own", "theirs"), [("east", "west"), ("top", "top")])
def test_a_slabs_own_top_bars_are_not_replaced_by_its_neighbours(own, theirs):
    common = {"lx": 2, "ly": 2}
    first, _ = floor(
        {**common, "at": [0, 0], "bars": {**BOTTOM, own: "ø8 c/20"}},
        {**common, "at": [2, 0], "bars": {**BOTTOM, theirs: "ø10 c/15"}},
    )
    assert at(first, "east")["As"] == approx(steel_area(8, 20))


def test_even_a_small_hogging_moment_needs_bars():
    stub = {**cantilever("west", 0.4), "at": [2, 0], "bars": BOTTOM}
    behind, _ = floor({"at": [0, 0], "lx": 2, "bars": BOTTOM}, stub)
    assert finding(behind, "bending.strength", "east").status == "unchecked"


def test_top_bars_must_serve_the_longest_cantilever_of_an_edge():
    behind, *_ = floor(
        {"at": [0, 0], "h": 12, "bars": {**BOTTOM, "east": "ø10 c/15 C=170"}},
        {**cantilever("west", 0.5, 2), "at": [4, 0], "h": 12, "bars": BOTTOM},
        {**cantilever("west", 1.6, 2), "at": [4, 2], "h": 12, "bars": BOTTOM},
        norm="nb1-1978",
    )
    assert finding(behind, "top.length", "east").status == "fail"


def test_the_top_cover_is_judged_apart():
    assert finding(slab(lx=2, ly=2, cover_top=2, bars=BOTTOM), "cover.min").utilisation == approx(25 / 20)


def test_the_second_layer_has_no_depth_until_the_first_is_stated():
    result = slab(lx=2, ly=3, bars={"y": "ø8 c/15"})
    assert finding(result, "bending.strength", "y").status == "unchecked"
    assert finding(result, "shear.slab", "south").status == "unchecked"
