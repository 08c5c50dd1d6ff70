"""Railings and cantilevers take at least what statics gives."""

import pytest
from pytest import approx

from tests.floors import at, floor, slab
from tests.guards.by_hand import (
    AXIS,
    OPPOSITE,
    beyond,
    cantilever,
    every_edge,
    railing,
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
