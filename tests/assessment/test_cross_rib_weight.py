"""The cross ribs of a cast slab with ribs one way are part of its own weight."""

import pytest
from pytest import approx

from tests.floors import finding, slab

RIBS = {"spacing": 50, "width": 12, "flange": 5, "directions": "x"}


def permanent(**ribs):
    return slab(kind="ribbed", lx=5, ly=8, h=25, finishes=0, ribs=RIBS | ribs).values["g"]


@pytest.mark.parametrize(("count", "filler", "strip"), [(None, 0, 0), (1, 0, 0), (2, 6, 0), (2, 0, 30)])
def test_stated_cross_ribs_fill_the_voids_that_they_cross(count, filler, strip):
    # Each void is 38 cm wide and 20 cm deep, and there are two a metre.
    hollow = (5 - 2 * strip / 100) * (8 - 2 * strip / 100) - (count or 0) * 0.12 * 8
    voids = 2 * 0.38 * 0.2 * hollow / (5 * 8)
    stated = {"filler": filler, "solid_strip": strip} | ({"transverse": count} if count else {})
    assert permanent(**stated) == approx(25 * (0.25 - voids) + filler * voids)


@pytest.mark.parametrize(("count", "status"), [(0, "pass"), (None, "unchecked"), (1, "fail")])
def test_leaving_them_unstated_earns_no_pass(count, status):
    # Two ø10 a rib, 22 cm deep, with the stress block in the flange.
    force = 4 * 0.7854e-4 * 500e3 / 1.15
    resisted = force * (0.22 - force / (0.85 * 25e3 / 1.4) / 2)
    # The ribs weigh 2.45 kN/m², and one cross rib 0.09 more.
    finishes = resisted / 1.4 / (5**2 / 8) - 2.45 - 1.5 - 0.045
    ribs = RIBS | ({} if count is None else {"transverse": count})
    result = slab(kind="ribbed", lx=5, ly=8, h=25, finishes=finishes, ribs=ribs, bars={"x": "2 ø10"})
    assert finding(result, "bending.strength", "x").status == status


def test_a_waffle_has_no_cross_ribs_to_add():
    assert permanent(directions="both", transverse=2) == approx(25 * (0.25 - 0.76**2 * 0.2))
