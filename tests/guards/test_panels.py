"""Two-way panels against Timoshenko and Woinowsky-Krieger's tables, alone and beside their neighbours."""

import math

import pytest
from pytest import approx

from tests.floors import at, floor, slab, statuses
from tests.guards.by_hand import (
    E_CS,
    ENDS,
    OPPOSITE,
    beyond,
    both_axes,
    every_edge,
    navier_centre,
    pair,
    railing,
    spans,
    strip,
)

BARS = {"bottom": "ø10 c/15", "top": "ø10 c/15"}


@both_axes
def test_a_panel_cracks_where_it_is_most_bent(axis):
    result = slab(edges=dict.fromkeys(ENDS[axis], "fixed"), poisson=0.3, h=12, bars=BARS)
    # A square with two opposite edges clamped: 0.0332 p l² between them, and 0.0244 p l² the other way.
    assert result.values["Ma"] == approx(0.0332 * (4 + 0.3 * 1.5) * 4**2, rel=0.01)


@every_edge
def test_a_panel_cracks_at_a_fixed_edge_that_faces_a_free_one(edge):
    keys = {"edges": {edge: "fixed", OPPOSITE[edge]: "free"}, "edge_loads": [railing(OPPOSITE[edge])]}
    result = slab(**keys, poisson=0.3, h=16, bars=BARS)
    assert result.values["Ma"] == approx(0.119 * (5 + 0.3 * 1.5) * 4**2, rel=0.01)


@pytest.mark.parametrize("method", ["plate", "marcus", "floor"])
def test_a_square_sags_and_vibrates_as_a_plate(method):
    result = slab(h=14, method=method, bars=BARS)
    rigidity = E_CS * 0.14**3 / 12 / (1 - 0.2**2)
    sag = 0.004062 * (4.5 + 0.3 * 1.5) * 4**4 / rigidity
    assert result.values["deflection_immediate"] == approx(1000 * sag, rel=0.002)
    frequency = math.pi / 4**2 * math.sqrt(rigidity * 9.81 / (4.5 + 0.4 * 1.5))
    assert result.values["frequency"] == approx(frequency, rel=0.005)


@pytest.mark.parametrize("method", ["plate", "floor"])
def test_heavy_live_load_is_placed_unfavourably_both_ways(method):
    result = slab(h=14, live=8, edges="fixed", poisson=0.3, method=method, bars=BARS)
    # g + q/2 on a clamped square, and q/2 on a simply supported one.
    for axis in "xy":
        assert at(result, axis)["Mk"] == approx((8.5 * 0.0229 + 4 * 0.0479) * 4**2, rel=0.005)


@both_axes
def test_a_span_takes_back_what_both_its_supports_shed(axis):
    narrow = {**spans(axis, 2, 4), "h": 12, "poisson": 0.3, "bars": BARS}
    middle, *_ = floor(
        {"at": [0, 0], "h": 12, "poisson": 0.3, "bars": BARS},
        *({**narrow, "at": beyond(edge, 4, 2)} for edge in ENDS[axis]),
    )
    # The narrow slabs hog less than half as much, so each support keeps 80% of 0.0698 p l².
    for edge in ENDS[axis]:
        assert at(middle, edge)["Mk"] == approx(0.8 * 0.0698 * 5.5 * 4**2, rel=0.005)
    assert at(middle, axis)["Mk"] == approx((0.0332 + 0.2 * 0.0698) * 5.5 * 4**2, rel=0.005)


@pytest.mark.parametrize("method", ["plate", "floor"])
@pytest.mark.parametrize("placed", [{}, {"at": [0, 0]}])
def test_a_named_neighbour_passes_on_its_moment(method, placed):
    common = {"h": 12, "method": method, "bars": BARS}
    narrow, _ = floor({**common, **placed, "lx": 2, "edges": {"east": "L2"}}, common)
    # A square with one clamped edge hogs by 0.084 p l² there.
    assert at(narrow, "east")["Mk"] >= 0.99 * 0.8 * 0.084 * 5.5 * 4**2


def test_every_named_neighbour_passes_on_its_moment():
    common = {"h": 12, "bars": BARS}
    wide, *_ = floor(
        {**common, "lx": 2, "ly": 6, "edges": {"east": ["L2", "L3"]}}, {**common, "lx": 2, "ly": 2}, common
    )
    assert at(wide, "east")["Mk"] >= 0.99 * 0.8 * 0.084 * 5.5 * 4**2


def on_four_beams(corner, depth, **keys):
    """Returns a 4 m square, 12 cm thick, on 20 cm wide beams between corner columns."""
    x, y = corner
    points = [[x, y], [x + 4, y], [x + 4, y + 4], [x, y + 4]]
    beams = [
        {"id": f"V{k}", "from": points[k - 1], "to": points[k], "width": 20, "depth": depth} for k in range(4)
    ]
    columns = [{"id": f"P{k}", "at": points[k]} for k in range(4)]
    return floor({"at": corner, "h": 12, "bars": BARS, **keys}, beams=beams, columns=columns)[0]


def test_a_floor_sags_with_its_beams():
    # Beams of EI = a D, with ν = 0.25: M = 0.0601 p a².
    depth = 12 * (4 / 0.2 / (1 - 0.25**2)) ** (1 / 3)
    result = on_four_beams([3, 5], depth, method="floor", poisson=0.25)
    assert at(result, "x")["Mk"] == approx(0.0601 * 5.5 * 4**2, rel=0.005)


def test_a_grillage_sags_with_its_beams():
    # With all its torsion a grillage is the plate with ν = 0, which finite elements solve by other means.
    grillage = on_four_beams([3, 5], 30, method="grillage", torsion=1)
    plate = on_four_beams([0, 0], 30, method="floor", poisson=0)
    assert at(grillage, "x")["Mk"] == approx(at(plate, "x")["Mk"], rel=0.01)
    assert at(grillage, "x")["Mk"] > 1.2 * navier_centre(4, 4, 5.5, poisson=0)["x"]


@pytest.mark.parametrize("method", ["grillage", "floor"])
@pytest.mark.parametrize("column", [[1, 1], [2, 1]])
def test_a_column_under_a_slab_or_its_free_edge_is_not_cleared(method, column):
    keys = {"at": [0, 0], "lx": 2, "ly": 2, "edges": {"east": "free"}, "edge_loads": [railing("east")]}
    (result,) = floor({**keys, "method": method, "bars": BARS}, columns=[{"id": "P", "at": column}])
    assert statuses(result, "bending.inner") == {"unchecked"}


@both_axes
def test_the_concrete_beside_an_opening_carries_the_whole_moment(axis):
    opening = {"at": pair(axis, 1.75, 0.4), **spans(axis, 0.5, 1.2)}
    result = slab(**strip(axis, 4, 2), h=20, method="floor", openings=[opening], bars=BARS)
    whole = 7.5 * 2 * 4**2 / 8 - 7.5 * 0.5 * 1.2 * (4 / 4 - 0.5 / 8)
    assert at(result, axis)["Mk"] >= 0.98 * whole / 0.8
