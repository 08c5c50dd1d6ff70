"""Railings and cantilevers take at least what statics gives."""

import math

import pytest
from pytest import approx

from tests.floors import at, floor, slab
from tests.guards.by_hand import (
    ACROSS,
    AXIS,
    E_CS,
    ENDS,
    OPPOSITE,
    beyond,
    both_axes,
    cantilever,
    every_edge,
    railing,
    spans,
    strip,
)

BARS = {"bottom": "ø10 c/15", "top": "ø10 c/15"}


@every_edge
@pytest.mark.parametrize("method", ["plate", "floor"])
def test_a_railing_is_pulled_inwards_too(edge, method):
    keys = {"edges": {edge: "free"}, "edge_loads": [railing(edge, horizontal=3)]}
    result = slab(**keys, lx=2, ly=2, h=12, method=method, bars=BARS)
    # At a free edge the moment across it is the one applied, 3 kN/m at 1.1 m, whichever way that turns.
    assert at(result, AXIS[edge])["Mk"] >= 0.98 * 3 * 1.1
    assert at(result, edge)["Mk"] >= 0.98 * 3 * 1.1


@every_edge
def test_a_cantilever_carries_its_railing_to_the_root(edge):
    result = slab(**cantilever(edge, 1.5, permanent=1, live=2, horizontal=0.8), h=12, bars=BARS)
    moment = 5.5 * 1.5**2 / 2 + (1 + 2) * 1.5 + 0.8 * 1.1
    root = at(result, edge)
    assert root["Mk"] == approx(moment)
    assert root["Md"] == approx(1.4 * 1.35 * moment)
    assert root["VSd"] == approx(1.4 * 1.35 * (5.5 * 1.5 + 1 + 2))


@every_edge
@pytest.mark.parametrize("method", ["grillage", "floor"])
def test_a_root_takes_the_moment_of_statics_though_beams_help(edge, method):
    axis = AXIS[edge]
    # Beams under both sides carry much of the load to columns, but the slab was stated to be a cantilever.
    beams, columns = [], []
    for side in (0, 2):
        start, end = ([along, side] if axis == "x" else [side, along] for along in (0, 1.5))
        beams.append({"id": f"V{side}", "from": start, "to": end, "width": 20, "depth": 50})
        columns += [{"id": f"P{side}", "at": start}, {"id": f"Q{side}", "at": end}]
    keys = {**cantilever(edge, 1.5, 2, live=2), "at": [0, 0], "h": 12, "method": method, "bars": BARS}
    (result,) = floor(keys, beams=beams, columns=columns)
    assert at(result, edge)["Mk"] >= 0.999 * (5.5 * 1.5**2 / 2 + 2 * 1.5)


@every_edge
def test_the_slab_behind_takes_the_whole_root_moment(edge):
    behind, balcony = floor(
        {"at": [0, 0], "h": 20, "bars": BARS},
        {**cantilever(OPPOSITE[edge], 1.5, live=2), "at": beyond(edge, 4, 1.5), "h": 12, "bars": BARS},
    )
    # The balcony's γn holds on both sides, though the slab behind needs none of its own.
    moment = 1.4 * 1.35 * (5.5 * 1.5**2 / 2 + 2 * 1.5)
    assert at(behind, edge)["Md"] == approx(moment)
    assert at(balcony, OPPOSITE[edge])["Md"] == approx(moment)


@every_edge
def test_a_dropped_cantilever_still_loads_the_slab_behind(edge):
    balcony = {**cantilever(OPPOSITE[edge], 1.5), "at": beyond(edge, 4, 1.5), "drop": 5, "fill": 0}
    behind, _ = floor({"at": [0, 0], "h": 20, "bars": BARS}, {**balcony, "h": 12, "bars": BARS})
    assert at(behind, edge)["Mk"] == approx(5.5 * 1.5**2 / 2)


@every_edge
def test_a_railing_on_a_side_weighs_on_half_a_band_and_bends_it_across(edge):
    axis = ACROSS[AXIS[edge]]
    loads = [railing(edge, permanent=2, live=1, horizontal=0.5), railing(OPPOSITE[edge])]
    result = slab(**{**strip(axis, 3), "edge_loads": loads}, h=12, bars=BARS)
    # NB-1's b_w at mid-span, for a line that spreads by the slab's 12 cm.
    b_w = 0.12 + 1.5 * (1 - 0.12 / 3)
    assert at(result, axis)["Mk"] == approx((5.5 + 3 / (b_w / 2)) * 3**2 / 8)
    assert at(result, edge)["Mk"] == approx(0.5 * 1.1)
    for end in ENDS[axis]:
        assert at(result, end)["VSd"] == approx(1.4 * (5.5 + 3 / (b_w / 2)) * 3 / 2)
        assert at(result, end)["reaction"] == approx((5.5 + 3 / 4) * 3 / 2)


@every_edge
def test_a_light_cantilever_does_not_fix_the_span_behind_it(edge):
    axis = AXIS[edge]
    common = {"h": 14, "bars": BARS}
    span, _ = floor(
        {**strip(axis, 3, **{edge: "fixed"}), **common, "at": [0, 0]},
        {**cantilever(OPPOSITE[edge], 0.6), **common, "at": beyond(edge, 3, 0.6)},
    )
    # A simple span with the cantilever's moment at one end, at its middle.
    assert at(span, axis)["Mk"] >= 0.99 * (6 * 3**2 / 8 - 6 * 0.6**2 / 4)
    stiffness, quasi = E_CS * 0.14**3 / 12, 4.5 + 0.3 * 1.5
    sag = quasi * (5 * 3**4 / 384 - 0.6**2 / 2 * 3**2 / 16) / stiffness
    assert span.values["deflection_immediate"] == approx(1000 * sag, rel=0.03)
    hinged = math.pi / (2 * 3**2) * math.sqrt(stiffness * 9.81 / (4.5 + 0.4 * 1.5))
    assert span.values["frequency"] == approx(hinged, rel=0.07)


def test_an_edge_is_held_no_better_than_by_its_lightest_cantilever():
    common = {"h": 14, "bars": BARS}
    span, *_ = floor(
        {**strip("x", 3, east="fixed"), **common, "at": [0, 0]},
        {**cantilever("west", 0.6, 3.5), **common, "at": [3, 0]},
        {**cantilever("west", 1.4, 0.5), **common, "at": [3, 3.5]},
    )
    assert at(span, "east")["Mk"] >= 0.999 * 6 * 1.4**2 / 2
    assert at(span, "x")["Mk"] >= 0.99 * (6 * 3**2 / 8 - 6 * 0.6**2 / 4)


def test_a_span_between_unequal_cantilevers_sags_as_a_beam_with_overhangs():
    common = {"h": 14, "bars": BARS}
    span, *_ = floor(
        {**strip("x", 3, west="fixed", east="fixed"), **common, "at": [0, 0]},
        {**cantilever("east", 0.3), **common, "at": [-0.3, 0]},
        {**cantilever("west", 1), **common, "at": [3, 0]},
    )
    sag = (4.5 + 0.3 * 1.5) * (5 * 3**4 / 384 - (0.3**2 + 1**2) / 2 * 3**2 / 16) / (E_CS * 0.14**3 / 12)
    assert span.values["deflection_immediate"] >= 0.99 * 1000 * sag


@both_axes
def test_a_long_shelf_is_a_cantilever_though_its_sides_are_held(axis):
    root, tip = ENDS[axis]
    keys = {"edges": {root: "fixed", tip: "free"}, "edge_loads": [railing(tip)]}
    result = slab(**spans(axis, 1, 2.1), **keys, h=12, bars=BARS)
    assert result.values["gamma_n"] == approx(1.95 - 0.05 * 12)


def test_a_railing_is_pulled_inwards_on_a_floor_whose_other_slabs_have_none():
    common = {"lx": 2, "ly": 2, "h": 12, "method": "floor", "bars": BARS}
    edged = {"at": [2, 0], "edges": {"east": "free"}, "edge_loads": [railing("east", horizontal=3)]}
    _, result = floor({**common, "at": [0, 0]}, {**common, **edged})
    assert at(result, "x")["Mk"] >= 0.98 * 3 * 1.1


def test_a_light_cantilever_does_not_fix_a_short_span_either():
    span, _ = floor(
        {**strip("x", 1.2, east="fixed"), "at": [0, 0], "bars": BARS},
        {**cantilever("west", 0.3), "at": [1.2, 0], "bars": BARS},
    )
    sag = (3.5 + 0.3 * 1.5) * (5 * 1.2**4 / 384 - 0.3**2 / 2 * 1.2**2 / 16) / (E_CS * 0.1**3 / 12)
    assert span.values["deflection_immediate"] >= 0.99 * 1000 * sag
