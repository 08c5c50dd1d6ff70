"""Continuous one-way slabs, against the three-moment equation and NB-1's ql²/k."""

import numpy as np
import pytest
from pytest import approx

from tests.floors import at, floor
from tests.guards.by_hand import (
    ACROSS,
    AXIS,
    ENDS,
    OPPOSITE,
    beyond,
    both_axes,
    every_edge,
    from_edge,
    pair,
    strip,
)

BARS = {"bottom": "ø10 c/15", "top": "ø10 c/15"}


def row(axis, lengths, loads, **keys):
    """Returns 12 cm strips end to end. Each total load includes 1.5 kN/m² of live load."""
    slabs, start = [], 0
    for length, load in zip(lengths, loads, strict=True):
        own = {"at": pair(axis, start, 0), "permanent": load - 1.5, "h": 12, "bars": BARS}
        slabs.append({**strip(axis, length), **own, "edge_loads": None, **keys})
        start += length
    return floor(*slabs)


@both_axes
@pytest.mark.parametrize(
    ("lengths", "loads", "at_supports", "in_spans"),
    [
        ((3, 3), (5, 9), [9 * 3**2 / 8], [5 * 3**2 / 11, 9 * 3**2 / 11]),
        ((3, 3.5), (9, 5), [9 * 3.25**2 / 8], [9 * 3**2 / 11, 5 * 3.5**2 / 11]),
        (
            (3, 3.5, 3, 3),
            (5, 8, 6, 7),
            [8 * 3.25**2 / 9, 8 * 3.25**2 / 10, 7 * 3**2 / 9],
            [5 * 3**2 / 11, 8 * 3.5**2 / 15, 6 * 3**2 / 15, 7 * 3**2 / 11],
        ),
    ],
)
def test_coefficients_take_the_heavier_neighbour(axis, lengths, loads, at_supports, in_spans):
    results = row(axis, lengths, loads, method="coefficients")
    start, end = ENDS[axis]
    # Each side's own figure too: reconciling would hide a slip on one of them.
    for key in ("Mk_panel", "Mk"):
        assert [at(result, end)[key] for result in results[:-1]] == approx(at_supports)
        assert [at(result, start)[key] for result in results[1:]] == approx(at_supports)
        assert [at(result, axis)[key] for result in results] == approx(in_spans)


def three_moments(lengths, loads):
    """Returns the hogging moment at every support of a beam with simple ends, by Clapeyron's equation."""
    count = len(lengths) + 1
    left, right = np.eye(count), np.zeros(count)
    for inner in range(1, count - 1):
        a, b = lengths[inner - 1], lengths[inner]
        left[inner, inner - 1 : inner + 2] = a, 2 * (a + b), b
        right[inner] = (loads[inner - 1] * a**3 + loads[inner] * b**3) / 4
    return np.linalg.solve(left, right)


@both_axes
def test_a_long_row_follows_the_three_moment_equation(axis):
    lengths, loads = [3, 2.5, 3.2, 2.6, 3, 2.8, 3.4, 2.5, 3, 2.7, 3.3], [5, 6, 7, 5, 8, 6, 7, 5, 6, 8, 7]
    results, hogging = row(axis, lengths, loads), three_moments(lengths, loads)
    start, end = ENDS[axis]
    assert [at(result, start)["Mk"] for result in results] == approx(hogging[:-1], abs=1e-9)
    assert [at(result, end)["Mk"] for result in results] == approx(hogging[1:], abs=1e-9)
    for index, (l, p) in enumerate(zip(lengths, loads, strict=True)):
        shear = p * l / 2 + (hogging[index] - hogging[index + 1]) / l
        sagging = max(shear**2 / (2 * p) - hogging[index], p * l**2 / 24)
        assert at(results[index], axis)["Mk"] == approx(sagging, rel=1e-4)


@every_edge
def test_a_wall_in_a_row_hogs_the_support_and_relieves_no_span(edge):
    axis = AXIS[edge]
    wall = {"along": ACROSS[axis], "at": from_edge(edge, 1, 3), "thickness": 10, "load": 6}
    common = {**strip(axis, 3), "h": 12, "bars": BARS}
    loaded, other = floor({**common, "at": [0, 0], "walls": [wall]}, {**common, "at": beyond(edge, 3, 3)})
    # Two equal spans: p l² / 8, and P a (l² - a²) / 4 l² with a from the outer end.
    hogging = 5.5 * 3**2 / 8 + 6 * 2 * (3**2 - 2**2) / (4 * 3**2)
    assert (at(loaded, edge)["Mk"], at(other, OPPOSITE[edge])["Mk"]) == approx((hogging, hogging))
    outer = 5.5 * 3 / 2 + 6 * 1 / 3 - hogging / 3
    assert at(loaded, axis)["Mk"] == approx(outer**2 / (2 * 5.5))
    assert at(other, axis)["Mk"] >= 0.999 * 9 / 128 * 5.5 * 3**2


def test_a_thinner_span_holds_its_neighbour_less():
    common = {"permanent": 5, "bars": BARS}
    thick, _ = floor(
        {**strip("x", 4), **common, "at": [0, 0], "h": 20}, {**strip("x", 2), **common, "at": [4, 0], "h": 10}
    )
    # The three-moment equation, with inertias of 8 and 1.
    hogging = 6.5 * (4**3 / 8 + 2**3) / (8 * (4 / 8 + 2))
    assert at(thick, "x")["Mk"] == approx((6.5 * 2 - hogging / 4) ** 2 / (2 * 6.5))


def test_a_hinged_span_is_no_part_of_a_row():
    common = {"h": 12, "bars": BARS}
    hinged, _ = floor(
        {**strip("x", 3, east="simple"), **common, "at": [0, 0]}, {**strip("x", 3), **common, "at": [3, 0]}
    )
    assert at(hinged, "x")["Mk"] == approx(5.5 * 3**2 / 8)


@pytest.mark.parametrize("edge", ["west", "east"])
def test_a_wheel_hogs_the_support_of_a_row(edge):
    common = {**strip("x", 2), "h": 12, "bars": BARS}
    garage, _ = floor({**common, "at": [0, 0], "use": "garage"}, {**common, "at": beyond(edge, 2, 2)})
    # 3 P l / 32 from a wheel at mid-span, against a free side: half of NB-1's b_w for hogging.
    width = 0.11 + (0.22 + 1.5 * (1 - 0.22 / 2)) / 2
    assert at(garage, edge)["Mk"] >= 4 * 2**2 / 8 + 3 * 12 * 2 / 32 / width


def test_a_slab_that_spans_the_other_way_is_no_part_of_a_row():
    common = {"h": 14, "bars": BARS}
    narrow, _ = floor({**common, "at": [0, 0], "lx": 1.5}, {**common, "at": [1.5, 0], "lx": 10})
    # A long plate hogs by p l² / 8 at a fixed end, where l is its short span.
    assert at(narrow, "east")["Mk"] == approx(0.8 * 6 * 4**2 / 8, rel=0.01)


def test_two_strips_against_one_are_no_row():
    common = {"h": 14, "bars": BARS}
    *_, wide = floor(
        *({**strip("x", 2, 2), **common, "at": [0, y]} for y in (0, 2)),
        {**strip("x", 4), **common, "at": [2, 0]},
    )
    assert at(wide, "west")["Mk"] == approx(0.8 * 6 * 4**2 / 8)


def test_a_floor_is_one_continuous_beam():
    long, short = row("x", (4, 2), (6, 6), method="floor", poisson=0)
    hogging = three_moments((4, 2), (6, 6))[1]
    assert (at(long, "east")["Mk"], at(short, "west")["Mk"]) == approx((hogging, hogging), rel=0.005)
    assert at(long, "x")["Mk"] == approx((6 * 2 - hogging / 4) ** 2 / (2 * 6), rel=0.005)


def test_a_floor_places_heavy_live_load_on_one_span_alone():
    long, _ = row("x", (4, 2.5), (7.5, 7.5), method="floor", poisson=0, live=8, h=20)
    hogging = three_moments((4, 2.5), (6 + 8, 6))[1]
    assert at(long, "x")["Mk"] >= 0.995 * (14 * 2 - hogging / 4) ** 2 / (2 * 14)
