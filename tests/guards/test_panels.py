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


def on_four_beams(corner, depth, *others, **keys):
    """Returns a 4 m square, 12 cm thick, on 20 cm wide beams between corner columns."""
    x, y = corner
    points = [[x, y], [x + 4, y], [x + 4, y + 4], [x, y + 4]]
    beams = [
        {"id": f"V{k}", "from": points[k - 1], "to": points[k], "width": 20, "depth": depth} for k in range(4)
    ]
    columns = [{"id": f"P{k}", "at": points[k]} for k in range(4)]
    return floor({"at": corner, "h": 12, "bars": BARS, **keys}, *others, beams=beams, columns=columns)[0]


def test_a_floor_sags_with_its_beams():
    # Beams of EI = a D, with ν = 0.25: M = 0.0601 p a².
    depth = 12 * (4 / 0.2 / (1 - 0.25**2)) ** (1 / 3)
    # Stronger concrete elsewhere on the floor must not stiffen the beams.
    apart = {"at": [10, 0], "lx": 2, "ly": 2, "fck": 40, "bars": BARS}
    result = on_four_beams([3, 5], depth, apart, method="floor", poisson=0.25)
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


@both_axes
def test_a_neighbour_along_less_than_two_thirds_of_an_edge_does_not_fix_it(axis):
    edge, common = ENDS[axis][1], {"h": 12, "bars": BARS}
    result, _ = floor(
        {**common, **spans(axis, 3, 5), "at": [0, 0]},
        {**common, **spans(axis, 3, 3), "at": beyond(edge, 3, 3)},
    )
    assert result.edges[edge] == "simple"


@pytest.mark.parametrize("edges", [{}, {"south": "free", "north": "free"}])
def test_a_partly_joined_fixed_edge_sheds_no_moment(edges):
    common = {"h": 14, "poisson": 0, "bars": BARS}
    result, _ = floor(
        {**common, "at": [0, 0], "edges": {**edges, "east": "fixed"}},
        {**common, "at": [4, 0], "lx": 2, "ly": 2.5, "edges": edges},
    )
    # p l² / 8 as a propped strip, and 0.084 p l² as a square.
    assert at(result, "east")["Mk"] == approx((1 / 8 if edges else 0.084) * 6 * 4**2, rel=0.005)


@both_axes
def test_a_long_panel_sends_its_load_to_the_edges_by_areas(axis):
    start, end = ENDS[axis]
    result = slab(**spans(axis, 3, 9), edges={start: "fixed"}, h=12, bars=BARS)
    # The lines leave the fixed edge at 60°, and the simple one at 45°.
    near = 3 / (1 + math.sqrt(3))
    assert at(result, start)["reaction"] == approx(5.5 * (3 - near) * (9 - near) / 9)
    assert at(result, end)["reaction"] == approx(5.5 * near * (9 - near) / 9)
    # The design shear is that of a propped strip.
    assert at(result, start)["VSd"] == approx(1.4 * 5.5 * 3 * 5 / 8)
    assert at(result, end)["VSd"] == approx(1.4 * 5.5 * 3 * 3 / 8)


def test_each_storey_is_solved_by_its_own_method():
    common = {"at": [0, 0], "lx": 2, "ly": 2, "h": 12, "bars": BARS}
    *_, top = floor(
        {**common, "floor": "ground"},
        {**common, "floor": "first", "method": "floor"},
        {**common, "floor": "second", "method": "floor"},
    )
    assert at(top, "x")["Mk"] == approx(navier_centre(2, 2, 5.5)["x"], rel=0.005)


def test_slabs_dropped_alike_are_continuous():
    common = {"h": 12, "drop": 10, "fill": 0, "bars": BARS}
    first, _ = floor({**common, "at": [0, 0]}, {**common, "at": [4, 0]})
    assert at(first, "east")["Mk"] == approx(0.084 * 5.5 * 4**2, rel=0.005)


def test_a_joint_along_part_of_an_edge_does_not_hide_the_next_neighbour():
    common = {"h": 12, "bars": BARS}
    jointed = {"ly": 1.5, "edges": {"west": "free"}, "edge_loads": [railing("west")]}
    wide, *_ = floor(
        {**common, "at": [0, 0], "lx": 2, "ly": 6},
        {**common, **jointed, "at": [2, 0]},
        {**common, "at": [2, 2]},
    )
    assert at(wide, "east")["Mk"] >= 0.99 * 0.8 * 0.084 * 5.5 * 4**2
