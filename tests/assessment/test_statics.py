"""Forces along a slab and between neighbours, against the closed forms of beams."""

import pytest
from pytest import approx

from tests.floors import CANTILEVER, ONE_WAY, at, finding, floor, slab, statuses

# The same balcony and the strip behind it, facing each way: the strip's near and far edges, and their axis.
WAYS = [("east", "west", "x"), ("west", "east", "x"), ("north", "south", "y"), ("south", "north", "y")]


def strip_with_cantilever(near, far, axis, span, projection, strip=(), cantilever=(), **top):
    """Both carry 5 kN/m², of which 3.5 is permanent, and have no railings."""
    start = span if near in ("east", "north") else -projection
    sides = ("south", "north") if axis == "x" else ("west", "east")
    free = dict.fromkeys(sides, "free")
    place = [start, 0] if axis == "x" else [0, start]
    behind = {"at": [0, 0], "lx": 8, "ly": 8, f"l{axis}": span, "edges": free, "railing": False}
    ahead = behind | {"at": place, f"l{axis}": projection, "edges": free | {far: "fixed", near: "free"}}
    return floor(behind | dict(strip), ahead | dict(cantilever), **top)


@pytest.mark.parametrize(("near", "far", "axis"), WAYS)
@pytest.mark.parametrize("drop", [{}, {"drop": 5, "fill": 0}])
def test_a_cantilever_presses_one_support_and_lifts_the_other(near, far, axis, drop):
    behind, _ = strip_with_cantilever(near, far, axis, 3, 1.5, cantilever=drop)
    couple = 5 * 1.5**2 / 2 / 3
    assert at(behind, near)["reaction"] == approx(7.5 + couple)
    assert at(behind, far)["reaction"] == approx(7.5 - couple)
    assert "warn" not in statuses(behind, "support.holds")


def test_a_support_that_must_hold_the_slab_down_warns():
    behind, _ = strip_with_cantilever("east", "west", "x", 1, 2)
    assert at(behind, "west")["reaction"] == approx(5 / 2 - 5 * 2**2 / 2)
    assert statuses(behind, "support.holds") == {"warn"}


def test_a_cantilever_fixes_an_edge_only_with_its_permanent_moment():
    edges = ONE_WAY | {"east": "fixed"}
    behind, _ = strip_with_cantilever("east", "west", "x", 4, 1, strip={"edges": edges})
    far_reaction = 5 * 4 / 2 - 3.5 * 1**2 / 2 / 4
    exact = far_reaction**2 / (2 * 5)
    assert exact <= at(behind, "x")["Mk"] <= 1.02 * exact


def test_a_cantilever_on_a_free_edge_leaves_both_slabs_unchecked():
    slabs = floor(
        {"at": [0, 0], "edges": {"east": "free"}, "h": 16},
        {"at": [4, 0], "lx": 1, "edges": CANTILEVER, "h": 16},
    )
    assert [statuses(each, "support.holds") for each in slabs] == [{"unchecked"}] * 2


def test_three_spans_take_the_live_load_where_it_is_worst():
    span = {"lx": 3, "ly": 8, "h": 12, "live": 12, "use": "library"}
    end, _, _ = floor(*(span | {"at": [3 * number, 0]} for number in range(3)))
    g, q = 4, 12
    assert at(end, "east")["Mk"] == approx((g / 10 + 7 * q / 60) * 3**2, rel=1e-3)
    reaction = (0.4 * g + 0.45 * q) * 3
    assert at(end, "x")["Mk"] == approx(reaction**2 / (2 * (g + q)), rel=2e-3)


@pytest.mark.parametrize(("near", "far", "axis"), WAYS)
def test_a_root_turns_with_the_span_behind_it(near, far, axis):
    # Uncracked, the tip goes down by q c⁴/8EI, and by c times the root's turn of M l/3EI.
    _, held = strip_with_cantilever(near, far, axis, 3, 1.5, norm="nb1-1978")
    clamped = slab("nb1-1978", lx=1.5, ly=8, edges=CANTILEVER, railing=False)
    ratio = finding(held, "deflection.live").value / finding(clamped, "deflection.live").value
    assert ratio == approx(1 + 4 * 3 / (3 * 1.5), rel=0.005)


def test_a_wall_is_bent_by_the_sag_along_its_own_line():
    def sag(**place):
        wall = {"along": "x", "at": 6, "load": 0.05, "thickness": 10} | place
        return finding(
            slab("nbr6118-2026", ly=12, h=20, edges=ONE_WAY, walls=[wall]), "deflection.walls"
        ).value

    # A simple span's line is 16/5 (t - 2t³ + t⁴) of its largest sag.
    assert sag(**{"from": 0, "to": 1}) / sag() == approx(3.2 * (0.25 - 2 * 0.25**3 + 0.25**4), rel=0.005)


@pytest.mark.parametrize("share", [0.93, 0.97, 1.03])
def test_the_collapse_load_of_a_simple_square_is_24_m_over_l_squared(share):
    force = 0.312e-4 / 0.125 * 500e3 / 1.15
    lever = 0.12 - 0.025 - 0.0063 - force / (2 * 0.85 * 25e3 / 1.4)
    collapse = 24 * force * lever / 5**2
    square = slab(lx=5, ly=5, h=12, live=collapse / share / 1.4 - 4, bars={"bottom": "ø6.3 c/12.5"})
    found = finding(square, "collapse.load")
    assert found.value == approx(collapse, rel=0.005)
    assert found.status == {0.93: "fail", 0.97: "warn", 1.03: "pass"}[share]


def test_marcus_under_nb1_only_warns_of_collapse():
    bars = {"bottom": "ø5 c/20"}
    assert statuses(slab("nb1-1978", lx=5, ly=5, method="marcus", bars=bars), "collapse.load") == {"warn"}
    assert statuses(slab("nb1-1978", lx=5, ly=5, bars=bars), "collapse.load") == {"fail"}
