import pytest
from pytest import approx

from tests.floors import CANTILEVER, ONE_WAY, at, finding, slab, statuses


@pytest.mark.parametrize(
    ("norm", "keys", "q"),
    [
        ("nbr6118-2023", {"use": "office"}, 2.5),
        ("nbr6118-2007", {"use": "office"}, 2.0),
        ("nb1-1975", {"lx": 3, "ly": 3.5}, 2.0),
        ("nb1-1975", {"lx": 3.3, "ly": 7}, 1.5),
        ("nbr6118-2007", {"use": "garage", "lx": 2.5}, 3 * 3 / 2.5),
        ("nbr6118-2007", {"use": "garage", "lx": 2}, 3 * 1.43),
        ("nbr6118-2007", {"use": "garage"}, 3),
        ("nbr6118-2023", {"use": "garage", "lx": 2.5}, 3),
        ("nbr6118-2023", {"partitions": 1.5}, 1.5 + 0.75),
        ("nbr6118-2023", {"partitions": 1.5, "live": 4}, 4),
    ],
)
def test_live_load(norm, keys, q):
    assert slab(norm, **keys).values["q"] == approx(q)


@pytest.mark.parametrize(
    ("norm", "keys", "g"),
    [
        ("nbr6118-2023", {"finishes": None}, 3.5),
        ("nb1-1978", {"finishes": None}, 3.0),
        ("nbr6118-2023", {"extra": 0.4}, 3.9),
        ("nbr6118-2023", {"drop": 25}, 3.5 + 2.5),
        ("nbr6118-2023", {"drop": 25, "fill": 0}, 3.5),
        ("nbr6118-2007", {"partitions": 4.5}, 3.5 + 1.5),
        ("nbr6118-2007", {"partitions": 1.5}, 3.5 + 1),
        ("nbr6118-2023", {"walls": [{"length": 4, "height": 3, "weight": 2}]}, 3.5 + 24 / 16),
    ],
)
def test_permanent_load(norm, keys, g):
    assert slab(norm, **keys).values["g"] == approx(g)


@pytest.mark.parametrize(("norm", "load"), [("nb1-1975", 9.0), ("nb1-1978", 9.75), ("nbr6118-2023", 7.5)])
def test_a_wall_weighs_what_its_loads_norm_says(norm, load):
    wall = {"along": "x", "at": 2, "thickness": 25, "height": 3, "material": "hollow-brick"}
    assert slab(norm, walls=[wall]).walls[0].load == approx(load)


def test_a_railing_pushes_as_well_as_weighs():
    railing = {"edge": "east", "permanent": 0.5, "live": 2, "horizontal": 0.8}
    root = at(slab(lx=1.2, edges=CANTILEVER, edge_loads=[railing]), "west")
    assert root["Mk"] == approx(5 * 1.2**2 / 2 + 2.5 * 1.2 + 0.8 * 1.1)
    assert (root["reaction_g"], root["reaction_q"]) == approx((3.5 * 1.2 + 0.5, 1.5 * 1.2 + 2))


def test_a_balconys_railing_takes_the_least_loads_where_they_are_left_out():
    result = slab(lx=1.2, use="balcony", edges=CANTILEVER, edge_loads=[{"edge": "east", "permanent": 0.5}])
    assert at(result, "west")["Mk"] == approx(6 * 1.2**2 / 2 + 2.5 * 1.2 + 1.0 * 1.1)
    assert "warn" not in statuses(result, "load.railing")


def test_a_railing_load_under_the_norms_holds_and_is_warned_of():
    nothing = [{"edge": "east", "live": 0, "horizontal": 0}]
    result = slab(lx=1.2, use="balcony", edges=CANTILEVER, edge_loads=nothing)
    assert at(result, "west")["Mk"] == approx(6 * 1.2**2 / 2)
    assert statuses(result, "load.railing") == {"warn"}


def test_a_wheel_governs_a_short_garage_slab():
    # 12 kN on 20 cm at mid-span, against a free edge, which cuts off the band's outer half.
    b_w = 0.2 + 2 * 1 * 1 / 2 * (1 - 0.2 / 2)
    wheel = 12 / (0.1 + b_w / 2) * (2 / 4 - 0.2 / 8)
    assert at(slab(lx=2, use="garage", edges=ONE_WAY), "x")["Mk"] == approx(3.5 * 2**2 / 8 + wheel)


def test_a_point_load_spreads_over_b_w():
    result = slab(lx=3, ly=7, point_loads=[{"at": [1.5, 3.5], "size": 0.4, "live": 10}])
    b_w = 0.5 + 1.5 * (1 - 0.5 / 3)
    assert at(result, "x")["Mk"] == approx(5 * 9 / 8 + 10 / b_w * (3 / 4 - 0.5 / 8))


def test_a_patch_over_the_whole_panel_is_a_uniform_load():
    # With the slab's own 10 cm, it reaches the mid-plane exactly 4 m wide.
    patched = slab(point_loads=[{"at": [2, 2], "size": 3.9, "permanent": 32}])
    assert at(patched, "x")["Mk"] == approx(0.0442 * 7 * 16, rel=0.005)


def test_a_heavy_point_load_is_not_cleared_for_punching():
    assert statuses(slab(point_loads=[{"at": [2, 2], "live": 5}]), "shear.punching") == {"pass"}
    assert statuses(slab(point_loads=[{"at": [2, 2], "live": 80}]), "shear.punching") == {"unchecked"}


@pytest.mark.parametrize(("live", "patterned"), [(3.5, False), (3.6, True)])
def test_live_load_over_half_of_the_total_is_placed_unfavourably(live, patterned):
    span = at(slab(live=live, edges={**ONE_WAY, "west": "fixed", "east": "fixed"}), "x")
    assert span["Mk_panel"] == approx((3.5 + live) * 16 / 24)
    unfavourable = (3.5 + live / 2) * 16 / 24 + live / 2 * 16 / 8
    assert span["Mk"] == approx(unfavourable if patterned else span["Mk_panel"])


def test_unfavourable_live_load_on_a_plate():
    # The centre of a square with ν = 0.3, after Timoshenko: 0.0229 fixed and 0.0479 simply supported.
    result = slab(live=8, edges="fixed", poisson=0.3)
    assert at(result, "x")["Mk"] == approx((7.5 * 0.0229051 + 4 * 0.0478864) * 16, rel=0.005)


def test_a_use_that_the_loads_norm_lacks_is_unchecked():
    result = slab("nbr6118-2007", use="heavy-vehicles", h=15)
    assert result.verdict == "incomplete"
    assert finding(result, "bending.strength", "x").status == "unchecked"
