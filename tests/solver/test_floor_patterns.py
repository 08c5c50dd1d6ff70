"""Unfavourable live load on a floor plate, against statics and a separate finite-element program."""

import numpy as np
import pytest

from checker.solver.diagrams import envelope_along
from tests.floors import CANTILEVER, ONE_WAY, at, floor
from tests.solver.solutions import analyses_of, solutions_of

STRIP = {"method": "floor", "poisson": 0, "live": 6, "railing": False}


def row(axis, spans, width, lives, **keys):
    starts = np.cumsum([0, *spans]).tolist()
    return [
        {"method": "floor", "live": live, **keys}
        | ({"at": [start, 0], "lx": span, "ly": width} if axis == "x" else {})
        | ({"at": [0, start], "lx": width, "ly": span} if axis == "y" else {})
        for start, span, live in zip(starts, spans, lives, strict=False)
    ]


@pytest.mark.parametrize(("axis", "edge"), [("x", "west"), ("y", "south")])
@pytest.mark.parametrize(
    ("spans", "width", "lives", "h", "sagging", "hogging"),
    [((6, 3.6, 6), 6, (18, 18, 18), 18, 21.07, 71.58), ((5, 5), 5, (6, 1.5), 12, 7.61, 22.64)],
)
def test_a_second_span_takes_the_worst_live_loads(axis, edge, spans, width, lives, h, sagging, hogging):
    # The figures are from a separate program: 20 cm elements, each slab's live load superposed by its sign.
    second = floor(*row(axis, spans, width, lives, h=h))[1]
    assert at(second, axis)["Md"] == pytest.approx(sagging, rel=0.01)
    assert at(second, edge)["Md"] == pytest.approx(hogging, rel=0.01)


def test_three_equal_spans_have_the_moments_and_shears_of_a_continuous_beam():
    end, middle, _ = analyses_of(*row("x", (4, 4, 4), 4, (6, 6, 6), edges=ONE_WAY, **STRIP))
    g, q = 3.5, 6
    reaction = (0.4 * g + 0.45 * q) * 4
    assert end.moments.design["x"] == pytest.approx(1.4 * reaction**2 / (2 * (g + q)), rel=0.01)
    assert middle.moments.design["x"] == pytest.approx(1.4 * (0.025 * g + 0.075 * q) * 16, rel=0.01)
    assert end.moments.design["east"] == pytest.approx(1.4 * (g / 10 + 7 * q / 60) * 16, rel=0.01)
    assert end.moments.shears[:2] == pytest.approx((reaction, (0.6 * g + 37 * q / 60) * 4), rel=0.01)
    hogging = envelope_along(middle, "x").hogging
    assert hogging[len(hogging) // 2] == pytest.approx(1.4 * (0.05 * q - 0.025 * g) * 16, rel=0.02)


def test_a_span_is_not_relieved_by_the_live_load_of_its_cantilever():
    span, _ = analyses_of(
        {**STRIP, "at": [0, 0], "edges": ONE_WAY}, {**STRIP, "at": [4, 0], "lx": 1.5, "edges": CANTILEVER}
    )
    reaction = 9.5 * 4 / 2 - 3.5 * 1.5**2 / 2 / 4
    assert span.moments.design["x"] == pytest.approx(1.4 * reaction**2 / (2 * 9.5), rel=0.01)


def test_a_plate_of_light_slabs_keeps_its_full_load_though_another_plate_is_heavy():
    light = row("x", (4, 4), 4, (1.5, 1.5))
    heavy = [slab | {"at": [slab["at"][0], 10], "live": 8} for slab in light]
    patterned = [solution.floor_pattern is not None for solution in solutions_of(*light, *heavy)]
    assert patterned == [False, False, True, True]
