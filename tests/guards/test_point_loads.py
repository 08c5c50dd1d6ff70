"""A concentrated load keeps its peak under every method."""

import pytest
from pytest import approx

from tests.floors import at, floor, slab
from tests.guards.by_hand import EDGES, navier_centre

BARS = {"bottom": "ø10 c/15", "top": "ø10 c/15"}
# A car's wheel: 12 kN on 10 cm, which spreads by the slab's 12 cm. It acts with the permanent 4 kN/m² alone.
GARAGE = {"use": "garage", "h": 12, "bars": BARS}
WHEEL = {"uniform": 4, "force": 12, "side": 0.22}


@pytest.mark.parametrize("method", ["plate", "marcus", "grid"])
@pytest.mark.parametrize("action", ["permanent", "live"])
def test_a_point_load_is_never_smeared(method, action):
    load = {"at": [1.5, 2], "size": 0.2, action: 20}
    result = slab(lx=3, ly=4, h=12, method=method, point_loads=[load], bars=BARS)
    # Smeared, Marcus would give 3.5 and 2.0 kN·m/m, and the plate gives 8.5 and 6.9.
    for axis, moment in navier_centre(3, 4, 5.5, force=20, side=0.32).items():
        assert at(result, axis)["Mk"] == approx(moment, rel=0.01)


@pytest.mark.parametrize("method", ["marcus", "grid"])
def test_a_point_load_beside_a_wall_is_not_smeared_with_it(method):
    load = {"at": [1.5, 2], "size": 0.2, "permanent": 20}
    wall = {"along": "x", "at": 0.3, "thickness": 10, "load": 1}
    result = slab(lx=3, ly=4, h=12, method=method, point_loads=[load], walls=[wall], bars=BARS)
    assert at(result, "x")["Mk"] >= 0.99 * navier_centre(3, 4, 5.5, force=20, side=0.32)["x"]


@pytest.mark.parametrize("method", ["plate", "marcus", "grid", "floor"])
def test_a_garage_carries_a_wheel(method):
    result = slab(**GARAGE, lx=2, ly=2.5, method=method)
    # The uniform live load gives only 1.8 and 1.3 kN·m/m, and the wheel 4.0 and 3.5.
    for axis, moment in navier_centre(2, 2.5, **WHEEL).items():
        assert at(result, axis)["Mk"] == approx(moment, rel=0.01)


def test_a_garage_carries_a_wheel_as_a_grillage():
    result = slab(**GARAGE, lx=2, ly=2, method="grillage")
    assert at(result, "x")["Mk"] >= navier_centre(2, 2, **WHEEL, poisson=0)["x"]


def test_each_garage_of_a_floor_carries_a_wheel():
    common = {**GARAGE, "method": "floor", "edges": "simple", "ly": 2}
    room, garage = floor(
        {**common, "at": [0, 0], "lx": 2, "use": "residential"}, {**common, "at": [2, 0], "lx": 2.5}
    )
    assert at(room, "y")["Mk"] == approx(navier_centre(2, 2, 5.5)["y"], rel=0.01)
    assert at(garage, "y")["Mk"] == approx(navier_centre(2.5, 2, **WHEEL)["y"], rel=0.01)


def test_a_wheel_shears_every_edge_of_a_floor():
    result = slab(**GARAGE, lx=2, ly=2, method="floor")
    # An edge takes a quarter of the permanent load, and all of a wheel that stands beside it.
    for edge in EDGES:
        assert at(result, edge)["VSd"] >= 0.999 * 1.4 * (4 * 2 * 2 / 4 + 12) / 2
