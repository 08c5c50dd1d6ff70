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


@pytest.mark.parametrize(("behind", "share"), [({"ly": 1}, 75), ({"at": [-0.05, 0]}, 100), ({}, None)])
def test_a_root_with_nothing_behind_it_warns_of_torsion(behind, share):
    _, cantilever = floor({"at": [0, 0], **behind}, {"at": [4, 0], "lx": 1, "h": 12, "edges": CANTILEVER})
    held = finding(cantilever, "support.holds")
    assert (held.status, held.value) == (("warn", approx(share)) if share else ("n/a", None))


def test_cantilevers_back_to_back_hold_each_other_only_by_their_weight():
    west = {"at": [0, 0], "lx": 1, "edges": CANTILEVER | {"west": "free", "east": "fixed"}, "railing": False}
    _, long = floor(west, {"at": [1, 0], "lx": 2, "edges": CANTILEVER, "railing": False})
    assert finding(long, "support.holds").value == approx(100 * (1 - 3.5 * 1**2 / (5 * 2**2)))


@pytest.mark.parametrize("method", ["plate", "floor"])
def test_holes_behind_a_root_cut_the_bars_that_hold_it(method):
    holes = [{"at": [3.7, y], "lx": 0.2, "ly": 0.5} for y in (1, 2.5)]
    ahead = {"at": [4, 0], "lx": 1, "h": 12, "edges": CANTILEVER, "bars": {"west": "ø8 c/15"}}
    _, cantilever = floor(
        {"at": [0, 0], "h": 12, "openings": holes, "method": method},
        ahead | {"method": method, "railing": False},
    )
    # A quarter of the bars is cut, 10 cm into a hogging that lasts for 2 m at most.
    assert finding(cantilever, "bending.strength", "west").value == approx(
        at(cantilever, "west")["Md"] * 0.95 / 0.75
    )


def test_the_floor_takes_the_live_load_off_a_cantilever():
    heavy = {"live": 12, "use": "library", "method": "floor", "h": 16}
    behind, _ = strip_with_cantilever("east", "west", "x", 3.5, 1.5, strip=heavy, cantilever=heavy)
    far_reaction = 17 * 3.5 / 2 - 5 * 1.5**2 / 2 / 3.5
    exact = far_reaction**2 / (2 * 17)
    assert exact <= at(behind, "x")["Mk"] <= 1.12 * exact


def test_the_floor_turns_a_root_further_when_the_slab_behind_cracks():
    # Branson's curvature, integrated along both slabs, gives 19.1 mm at the tip against a limit of 14.4.
    common = {"ly": 10, "method": "floor"}
    railing = [{"edge": "east", "permanent": 2}]
    balcony = {"at": [2, 0], "lx": 1.8, "h": 20, "use": "balcony", "edges": CANTILEVER, "edge_loads": railing}
    _, result = floor(
        common | {"at": [0, 0], "lx": 2, "h": 12}, common | balcony | {"bars": {"west": "ø10 c/7.5"}}
    )
    assert finding(result, "deflection.total").value >= 19.1


def test_a_short_neighbour_does_not_fix_a_long_span_in_service():
    # As fixed, it sags 18.7 mm. Integrated over both spans it sags 28.6, against a limit of 23.6.
    common = {"ly": 14, "h": 13, "reconcile": "larger"}
    long = common | {"at": [0, 0], "lx": 5.9, "bars": {"x": "ø10 c/12.5", "east": "ø12.5 c/11"}}
    result, _ = floor(long, common | {"at": [5.9, 0], "lx": 3})
    assert statuses(result, "analysis.model") == {"warn"}


def test_the_part_of_a_fixed_edge_with_no_neighbour_collapses_by_itself():
    long = {"at": [0, 0], "lx": 4.5, "ly": 24, "h": 12, "bars": {"x": "ø8 c/16", "y": "ø6.3 c/25"}}
    result, _ = floor(long, {"at": [4.5, 0], "lx": 4.5, "ly": 16.1, "h": 12, "bars": {"west": "ø10 c/12.5"}})
    # Johansen's load of a simple 4.5 × 7.9 m panel, with 11.8 and 4.45 kN·m/m.
    ratio = 4.5 / 7.9 * (4.45 / 11.8) ** 0.5
    assert finding(result, "collapse.load").value == approx(
        24 * 11.8 / (4.5 * ((3 + ratio**2) ** 0.5 - ratio)) ** 2, rel=0.01
    )


def test_a_wall_on_a_support_is_not_tilted_by_the_slab():
    def status(at):
        return statuses(slab(ly=5, walls=[{"along": "y", "at": at, "load": 5}]), "deflection.walls")

    assert (status(0.05), status(0.3)) == ({"pass"}, {"fail"})


def test_a_cantilever_needs_bottom_bars_only_if_something_props_it():
    behind = {"at": [0, 0], "h": 12, "method": "floor"}
    ahead = behind | {"at": [4, 0], "lx": 2, "edges": CANTILEVER, "railing": False}
    stated = ahead | {"bars": {"west": "ø10 c/10", "y": "ø6.3 c/15"}}
    beam = {"id": "V1", "from": [6, 0], "to": [6, 4], "width": 20, "depth": 60}
    columns = [{"id": f"P{y}", "at": [6, y]} for y in (0, 4)]
    _, free = floor(behind, stated)
    _, propped = floor(behind, stated, beams=[beam], columns=columns)
    assert at(free, "x")["Mk"] == 0
    assert finding(propped, "bending.strength", "x").status == "unchecked"


@pytest.mark.parametrize(("depth", "is_lifted"), [(1.2, True), (2.5, False)])
def test_a_slab_with_a_free_far_edge_holds_a_cantilever_only_by_its_weight(depth, is_lifted):
    # The root's 6.75 kN·m/m meets 4.5 × depth² / 2, which is 3.2 or 14.1.
    common = {"ly": 5, "h": 14, "railing": False}
    behind, _ = floor(
        common | {"at": [0, 0], "lx": depth, "edges": {"west": "free"}},
        common | {"at": [depth, 0], "lx": 1.5, "edges": CANTILEVER},
    )
    assert (statuses(behind, "support.holds") == {"unchecked"}) == is_lifted


@pytest.mark.parametrize(
    ("behind", "ahead"),
    [
        ({"cutout": {"corner": "south-west", "lx": 0.3, "ly": 0.3}}, {}),
        ({}, {"edge_loads": [{"edge": "east", "live": 6, "horizontal": 0}]}),
        ({}, {}),
    ],
)
def test_the_floor_does_not_lean_on_a_balconys_live_load(behind, ahead):
    common = {"ly": 28, "method": "floor", "railing": False}
    span, _ = floor(
        common | {"at": [0, 0]} | behind, common | {"at": [4, 0], "lx": 1.5, "edges": CANTILEVER} | ahead
    )
    far_reaction = 5 * 4 / 2 - 3.5 * 1.5**2 / 2 / 4
    assert at(span, "x")["Mk"] == approx(far_reaction**2 / (2 * 5), rel=0.02)


def test_no_deflection_under_the_floor_leans_on_the_live_load_beside_it():
    keys = {"method": "floor", "poisson": 0}
    span, tip = strip_with_cantilever("east", "west", "x", 3, 1.5, keys, keys, norm="nb1-1978")
    own_span = finding(slab("nb1-1978", lx=3, ly=8, edges=ONE_WAY, railing=False), "deflection.live").value
    clamped = finding(
        slab("nb1-1978", lx=1.5, ly=8, edges=CANTILEVER, railing=False), "deflection.live"
    ).value
    # The two largest deflections of the span do not lie at one point, hence the margin.
    assert finding(span, "deflection.live").value == approx(own_span, rel=0.1)
    assert finding(tip, "deflection.live").value == approx(clamped * (1 + 4 * 3 / (3 * 1.5)), rel=0.02)


def test_a_cantilever_at_the_far_edge_turns_a_root_too():
    # Equal moments at both ends turn it by M l/2EI.
    common = {"ly": 8, "railing": False}
    _, east, _ = floor(
        common | {"at": [0, 0], "lx": 3, "edges": ONE_WAY},
        common | {"at": [3, 0], "lx": 1.5, "edges": CANTILEVER},
        common | {"at": [-1.5, 0], "lx": 1.5, "edges": CANTILEVER | {"west": "free", "east": "fixed"}},
        norm="nb1-1978",
    )
    clamped = slab("nb1-1978", lx=1.5, ly=8, edges=CANTILEVER, railing=False)
    ratio = finding(east, "deflection.live").value / finding(clamped, "deflection.live").value
    assert ratio == approx(1 + 2 * 3 / 1.5, rel=0.005)


def test_a_long_span_beyond_the_slab_behind_turns_a_root_too():
    # By three moments, the far support hogs by (5 × (6³ + 3³)/4 - 3 M) / 18 under the full load.
    common = {"ly": 14, "railing": False, "edges": ONE_WAY}
    slabs = [common | {"at": [0, 0], "lx": 3}, common | {"at": [3, 0], "lx": 1.5, "edges": CANTILEVER}]
    _, tip, _ = floor(*slabs, common | {"at": [-6, 0], "lx": 6}, norm="nb1-1978")
    clamped = slab("nb1-1978", lx=1.5, ly=14, edges=CANTILEVER, railing=False)
    # Of the live load alone: the root's moment, and the far support's with the middle span empty.
    root = 1.5 * 1.5**2 / 2
    far = (1.5 * 6**3 / 4 - 3 * root) / 18
    exact = 1 + 1.5 * (root * 3 / 3 + far * 3 / 6) / (1.5 * 1.5**4 / 8)
    ratio = finding(tip, "deflection.live").value / finding(clamped, "deflection.live").value
    assert ratio == approx(exact)


def test_an_unknown_railing_at_the_far_edge_reaches_the_near_cantilever():
    def tip(railing):
        common = {"ly": 8, "h": 11.7, "railing": False, "bars": {"bottom": "ø8 c/15", "top": "ø10 c/10"}}
        far = {"at": [-1.5, 0], "lx": 1.5, "edges": CANTILEVER | {"west": "free", "east": "fixed"}}
        _, near, _ = floor(
            common | {"at": [0, 0], "lx": 4, "edges": ONE_WAY},
            common | {"at": [4, 0], "lx": 1.5, "edges": CANTILEVER, "railing": True},
            common | far | {"railing": railing},
        )
        return finding(near, "deflection.live")

    assert [tip(railing).status for railing in (False, None, True)] == ["pass", "unchecked", "fail"]
