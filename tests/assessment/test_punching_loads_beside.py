"""Point loads and wheels whose contours run into a weaker slab."""

import math

import pytest
from pytest import approx

from tests.floors import CANTILEVER, finding, floor

# ø12.5 c/10 both ways in 25 cm: the layers are 21.875 and 20.625 cm deep.
OWN = {"at": [0, 0], "h": 25, "fck": 50, "bars": "ø12.5 c/10", "railing": False}
D = 0.2125
RATIO = 12.27e-4 / math.sqrt(0.21875 * 0.20625)
FREE_SIDES = {"south": "free", "north": "free"}
COLUMNS = [{"id": f"P{y}", "at": [4, y], "size": [30, 30], "height": 3} for y in (0, 4)]


def load(gap, force):
    """On a 20 cm plate, which ends this far from the east edge."""
    return {"point_loads": [{"at": [3.9 - gap, 2], "size": 0.2, "permanent": f"{force} kN"}]}


def stress(force, radius, d, side=0.2):
    return approx(1.4 * force / ((4 * side + 2 * math.pi * radius) * d) / 1000, rel=2e-3)


def resisted(d, fck, ratio=RATIO):
    return approx(0.13 * min(2, 1 + math.sqrt(0.2 / d)) * (100 * ratio * fck) ** (1 / 3), rel=2e-3)


def over_a_beam(own, **other):
    return finding(floor(OWN | own, OWN | {"at": [4, 0]} | other)[0], "shear.punching")


def at_a_seam(own, **other):
    west, east = (OWN | {"kind": "flat", "edges": FREE_SIDES | {edge: "simple"}} for edge in ("west", "east"))
    return finding(floor(west | own, east | {"at": [4, 0]} | other, columns=COLUMNS)[0], "shear.punching")


@pytest.mark.parametrize(
    ("gap", "other", "radius", "d", "fck"),
    [
        (0.1, {"h": 12}, 0.1 + 2 * (D - 0.13), D - 0.13, 50),
        (0.3, {"h": 20}, 2 * D, D - 0.05, 50),
        (0.1, {"fck": 20}, 2 * D, D, 20),
        (0.3, {"cover": 7.5}, 2 * D, D - 0.05, 50),
        (0.3, {"drop": 5, "lx": 1, "edges": CANTILEVER}, 2 * D, D - 0.05, 50),
    ],
    ids=["much thinner", "thinner", "weaker concrete", "more cover", "dropped"],
)
def test_a_failure_in_the_slab_beyond_a_support_is_unchecked(gap, other, radius, d, fck):
    found = over_a_beam(load(gap, 380), **other)
    assert (found.status, found.reason.key) == ("unchecked", "punching.doubt_weaker")
    assert (found.value, found.limit) == (stress(380, radius, d), resisted(d, fck))


@pytest.mark.parametrize(("gap", "other"), [(0.1, {"h": 30}), (0.45, {"h": 10, "fck": 20})])
def test_a_stronger_slab_or_one_beyond_the_contour_changes_nothing(gap, other):
    found = over_a_beam(load(gap, 380), **other)
    assert (found.status, found.value, found.limit) == ("pass", stress(380, 2 * D, D), resisted(D, 50))


@pytest.mark.parametrize(("gap", "force", "status"), [(0.1, 170, "fail"), (0.5, 250, "unchecked")])
def test_a_step_with_no_support_has_a_contour_past_it(gap, force, status):
    found, d = at_a_seam(load(gap, force), h=10), D - 0.15
    assert (found.status, found.value) == (status, stress(force, gap + 2 * d, d))
    assert found.limit == resisted(d, 50)


def test_lighter_bottom_bars_past_a_seam_leave_the_load_unchecked():
    found = at_a_seam(load(0.4, 270), bars="ø6.3 c/20")
    assert (found.status, found.limit) == ("unchecked", resisted(D, 50, 1.559e-4 / D))


@pytest.mark.slow
def test_a_wheel_stops_where_a_step_meets_a_free_edge():
    d = D - 0.15
    # It has half a contour.
    assert at_a_seam({"use": "garage"}, h=10).value == stress(2 * 12, 2 * d, d, side=0.1)
