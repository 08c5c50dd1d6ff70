"""The shear of a meshed slab or a floor plate whose live load may find some of its clamped sides hinged."""

import math

import pytest
from pytest import approx

from checker.model.terms import EDGES
from tests.solver.solutions import analyses_of
from tests.solver.test_meshed import polygon

Q, SPAN = 8, 4
JOISTS = {"kind": "joist", "h": 20, "ribs": {"truss": "TR 16745", "flange": 4, "directions": "x"}}
# By the three-moment equation, the most that live load shears a span of an endless row, over q l.
IN_A_ROW = (3 + math.sqrt(3)) / 8


def shears(held, live=Q, **keys):
    """At the east and west ends of a slab that is 3 cm off a rectangle, over its span."""
    corners = [(0, 0), (SPAN, 0), (SPAN, 5.03), (0, 5)]
    (analysis,) = analyses_of(polygon(corners, held, live=live, permanent=5, finishes=None, **keys))
    return [shear / SPAN for shear in analysis.moments.shears[1::2]]


@pytest.mark.parametrize("keys", [{}, JOISTS], ids=["solid", "joists"])
def test_a_span_between_two_clamps_takes_the_shear_of_an_endless_row(keys):
    assert shears("fcfc", **keys) == approx([5 / 2 + IN_A_ROW * Q] * 2, rel=0.015)


def test_the_simple_end_of_joists_takes_the_live_load_as_a_simple_span():
    assert shears("fsfc", **JOISTS)[0] == approx(3 / 8 * 5 + Q / 2, rel=0.02)


def test_a_light_live_load_is_not_moved():
    assert shears("fcfc", live=2) == approx([(5 + 2) / 2] * 2, rel=0.01)


def of_rectangle(fixed, live=Q):
    """The forces in a square of the whole-floor method."""
    keys = {"method": "floor", "edges": dict.fromkeys(fixed, "fixed"), "permanent": 5, "live": live}
    (analysis,) = analyses_of(keys)
    return analysis.moments


def test_a_clamped_square_takes_the_area_of_one_clamp():
    # With its other edges hinged, a clamp's area is a trapezoid at 60°, in place of a quarter of the square.
    depth = math.sqrt(3) / (1 + math.sqrt(3))
    area = depth * (1 - depth / math.sqrt(3))
    expected = ((5 + Q) / 4 + 0.75 * Q * (area - 1 / 4)) * SPAN
    assert of_rectangle(EDGES).shears == approx([expected] * 4, rel=0.005)
    assert of_rectangle(EDGES, live=2).shears == approx([(5 + 2) / 4 * SPAN] * 4, rel=0.005)


def test_a_simple_side_between_clamps_takes_its_share_of_a_hinged_square():
    # Its triangle grows from 30° to 45° under the live load, which no reaction shows.
    moments = of_rectangle(("west", "east"))
    assert moments.shears[2] - moments.reactions[2] == approx(Q * SPAN * (1 - 1 / math.sqrt(3)) / 4, rel=1e-3)
