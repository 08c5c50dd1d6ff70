"""Continuous one-way slabs, against the three-moment equation and NB-1's ql²/k."""

import pytest
from pytest import approx

from tests.floors import at, floor
from tests.guards.by_hand import ENDS, both_axes, pair, strip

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
