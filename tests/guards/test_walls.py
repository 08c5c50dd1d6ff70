"""Walls on strips weigh where they stand. A 12 cm slab carries 5.5 kN/m² besides."""

import math

import pytest
from pytest import approx

from tests.floors import at, finding, slab, statuses
from tests.guards.by_hand import (
    ACROSS,
    AXIS,
    E_CS,
    ENDS,
    OPPOSITE,
    both_axes,
    cantilever,
    every_edge,
    from_edge,
    spans,
    steel_area,
    strip,
)

BARS = {"bottom": "ø10 c/15", "top": "ø10 c/15"}


def wall(along, position, load=6, **keys):
    return {"along": along, "at": position, "thickness": 13, "load": load, **keys}


@both_axes
@pytest.mark.parametrize("order", [1, -1])
def test_each_effect_comes_from_its_own_worst_strip(axis, order):
    # Three walls across the span, each on its own third of the width: near each end, and at mid-span.
    stretches = [{"from": start, "to": start + 1} for start in (0, 1.5, 3)][::order]
    walls = [wall(ACROSS[axis], a, **stretch) for a, stretch in zip((1, 1.5, 2), stretches, strict=True)]
    result = slab(**strip(axis, 3, **dict.fromkeys(ENDS[axis], "fixed")), h=12, walls=walls, bars=BARS)
    assert at(result, axis)["Mk"] == approx(5.5 * 3**2 / 24 + 6 * 3 / 8)
    for edge in ENDS[axis]:
        # P a b² / l² and P b² (3 a + b) / l³.
        assert at(result, edge)["Mk"] == approx(5.5 * 3**2 / 12 + 6 * 1 * 2**2 / 3**2)
        assert at(result, edge)["VSd"] == approx(1.4 * (5.5 * 1.5 + 6 * 2**2 * 5 / 3**3))
    stiffness = E_CS * 0.12**3 / 12
    sag = ((4 + 0.3 * 1.5) * 3**4 / 384 + 6 * 3**3 / 192) / stiffness
    assert result.values["deflection_immediate"] == approx(1000 * sag, rel=1e-3)
    # Rayleigh: a spring of 192 EI / l³ under the mid-span wall and 13/35 of the strip.
    mass = (6 + 13 / 35 * (4 + 0.4 * 1.5) * 3) / 9.81
    frequency = math.sqrt(192 * stiffness / 3**3 / mass) / (2 * math.pi)
    assert result.values["frequency"] == approx(frequency, rel=0.01)


@both_axes
@pytest.mark.parametrize(
    ("extent", "centre"),
    [
        ({"from": 1.5, "to": 2.5}, 2),
        ({"from": 2}, 2.5),
        ({"to": 1}, 0.5),
    ],
)
def test_a_metre_of_wall_reaches_the_supports_by_the_lever_rule(axis, extent, centre):
    result = slab(**strip(axis, 3), h=12, walls=[wall(axis, 2, **extent)], bars=BARS)
    for edge in ENDS[axis]:
        share = 1 - from_edge(edge, centre, 3) / 3
        assert at(result, edge)["reaction"] == approx(5.5 * 1.5 + 6 * share / 4)


@both_axes
def test_a_short_wall_at_mid_span_is_not_spread_along_it(axis):
    result = slab(**strip(axis, 3, 6), h=12, walls=[wall(axis, 4, **{"from": 1, "to": 2})], bars=BARS)
    b_w = 0.25 + 1.5 * (1 - 0.25 / 3)
    assert at(result, axis)["Mk"] == approx(5.5 * 3**2 / 8 + 6 / b_w * (3 / 4 - 1 / 8))


@every_edge
def test_a_wall_is_placed_from_the_support_axes_when_clear_spans_are_given(edge):
    axis = AXIS[edge]
    clear = {f"l{axis}": None, f"clear_{axis}": 1.5, "support_width": 20}
    # 1 m from the face, which is 10 cm from the axis. The span starts 0.3 h behind the face.
    walls = [wall(ACROSS[axis], from_edge(edge, 1.1, 1.6))]
    keys = {**cantilever(edge, 1.5), **clear}
    del keys[f"l{axis}"]
    result = slab(**keys, h=12, walls=walls, bars=BARS)
    assert at(result, edge)["Mk"] == approx(5.5 * 1.536**2 / 2 + 6 * 1.036)


@every_edge
def test_a_wall_adds_its_share_to_the_shear_by_areas(edge):
    axis = AXIS[edge]
    keys = {**spans(axis, 3, 9), "edges": {edge: "fixed"}, "h": 12, "bars": BARS}
    bare, loaded = slab(**keys), slab(**keys, walls=[wall(ACROSS[axis], 1.5)])
    # A propped beam sends 11/16 of a central load to its fixed end.
    for end, share in ((edge, 11 / 16), (OPPOSITE[edge], 5 / 16)):
        assert at(loaded, end)["VSd"] - at(bare, end)["VSd"] == approx(1.4 * 6 * share)


@both_axes
def test_cross_bars_must_spread_a_wall_over_its_band(axis):
    bars = {axis: "ø10 c/10", ACROSS[axis]: "ø8 c/20 C=500 + ø8 c/20 C=250"}
    result = slab("nb1-1978", **strip(axis, 3, 6), h=12, walls=[wall(axis, 3, b_w=1.5)], bars=bars)
    b_w = 0.25 + 1.5 * (1 - 0.25 / 3)
    needed = (1 - 0.8 * 0.25 / b_w) * steel_area(10, 10)
    assert finding(result, "wall.distribution").utilisation == approx(needed / steel_area(8, 10))
    assert finding(result, "wall.extent").utilisation == approx((b_w + 2 * 25 * 0.008) / 2.5)
    assert finding(result, "wall.width", "wall 1").utilisation == approx(1.5 / b_w)


def test_heavy_partitions_are_not_movable():
    assert statuses(slab(h=14, partitions=3.5, bars=BARS), "load.partitions") == {"fail"}


@both_axes
def test_walls_across_the_span_add_up_where_their_ends_overlap(axis):
    walls = [wall(ACROSS[axis], 1, to=2.05), wall(ACROSS[axis], 2, **{"from": 1.95})]
    result = slab(**strip(axis, 3), h=16, walls=walls, bars=BARS)
    assert at(result, axis)["Mk"] == approx(6.5 * 3**2 / 8 + 6 * 1)


@pytest.mark.parametrize(
    ("along", "material", "factor"),
    [("x", "hollow-brick", 5 / 4), ("y", "hollow-brick", 1), ("x", "drywall", 1)],
)
def test_masonry_along_a_long_span_asks_nb1_for_more_depth(along, material, factor):
    walls = [{"along": along, "at": 2, "thickness": 10, "load": 1, "material": material}]
    result = slab("nb1-1978", **strip("x", 5), h=20, steel="CA-60", walls=walls, bars=BARS)
    # ψ2 is 1 for a simple span, and ψ3 is 20 for CA-60.
    assert finding(result, "slenderness").utilisation == approx(500 / 20 * factor / 17)


@both_axes
def test_masonry_limits_the_sag_that_comes_after_it(axis):
    keys = {**spans(axis, 3, 4), "h": 14, "bars": BARS}
    for walls in ([wall(axis, 2)], [wall(axis, 2), wall(ACROSS[axis], 1.5)]):
        result = slab("nbr6118-2026", **keys, walls=walls)
        limits = [each.limit for each in result.findings if each.rule == "deflection.walls"]
        assert min(limits) == approx(3000 / 500)


def test_only_the_slabs_own_weight_has_bent_it_before_the_walls_go_up():
    # The second wall weighs next to nothing, and sags as much as the span.
    walls = [wall("y", 1.5, 3), {"along": "x", "at": 2, "load": 0.05}]
    result = slab("nbr6118-2026", **strip("x", 3), h=16, permanent=6, walls=walls, bars=BARS)
    stiffness = E_CS * 0.16**3 / 12
    # It spreads over b_w.
    light = 0.05 / (0.16 + 1.5 * (1 - 0.16 / 3))
    immediate = (5 * (6 + light + 0.3 * 1.5) * 3**4 / 384 + 3 * 3**3 / 48) / stiffness
    before = 5 * 4 * 3**4 / 384 / stiffness
    # Creep from one month on adds 1.323 times the immediate deflection.
    assert finding(result, "deflection.walls").value == approx(1000 * (2.323 * immediate - before), rel=0.001)


@every_edge
def test_a_wall_of_no_stated_thickness_spreads_as_a_line(edge):
    axis = AXIS[edge]
    start, end = sorted(from_edge(edge, distance, 3) for distance in (0, 1))
    walls = [{"along": axis, "at": 2, "from": start, "to": end, "load": 6}]
    result = slab(**strip(axis, 3, **{edge: "fixed"}), h=12, walls=walls, bars=BARS)
    # Hogging governs, and its b_w is measured from the fixed end.
    assert result.walls[0].b_w == approx(0.12 + 0.5 * (2 * 3 - 0.5) / 3 * (1 - 0.12 / 3))


@both_axes
def test_a_floor_keeps_a_wall_in_place_when_clear_spans_are_given(axis):
    keys = {**strip(axis, 3, 2), f"clear_{axis}": 2.8, "support_width": 20}
    del keys[f"l{axis}"]
    result = slab(**keys, h=12, method="floor", walls=[wall(ACROSS[axis], 1)], bars=BARS)
    assert at(result, ENDS[axis][0])["reaction"] == approx(5.5 * 1.5 + 6 * 2 / 3, rel=0.001)
