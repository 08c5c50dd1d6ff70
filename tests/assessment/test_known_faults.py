"""One test for each kind of fault that other slab programs have had."""

import math

import pytest
from pytest import approx

import checker
from tests.floors import CANTILEVER, ONE_WAY, at, design_of, failing, finding, floor, slab, statuses


def area(diameter_mm, spacing_cm):
    return math.pi * (diameter_mm / 10) ** 2 / 4 * 100 / spacing_cm


@pytest.mark.parametrize(("h", "gamma_n"), [(10, 1.45), (15, 1.20), (19, 1.0), (30, 1.0)])
def test_gamma_n_is_in_a_cantilevers_moment_and_shear_and_never_below_one(h, gamma_n):
    root = at(slab(lx=1.5, h=h, edges=CANTILEVER), "west")
    p = 0.25 * h + 2.5
    assert root["Md"] == approx(1.4 * gamma_n * p * 1.5**2 / 2)
    assert root["VSd"] == approx(1.4 * gamma_n * p * 1.5)


@pytest.mark.parametrize(
    ("norm", "eta_c", "f_ctm"),
    [
        ("nbr6118-2014", 1, 2.12 * math.log(1 + 0.11 * 80)),
        ("nbr6118-2023", 0.5 ** (1 / 3), 2.12 * math.log(9.8)),
    ],
)
def test_high_strength_concrete_is_not_treated_as_ordinary(norm, eta_c, f_ctm):
    result = slab(norm, fck=80, h=12, edges=ONE_WAY, bars={"x": "ø12.5 c/10", "y": "ø8 c/20"})
    lambda_c, alpha_c, d = 0.8 - 30 / 400, 0.85 * (1 - 30 / 200), 8.875
    force = area(12.5, 10) * 50 / 1.15
    block = force / (alpha_c * eta_c * 8 / 1.4 * 100)
    assert at(result, "x")["MRd"] == approx(force * (d - block / 2) / 100)
    ductility = finding(result, "bending.ductility")
    assert (ductility.value, ductility.limit) == approx((block / lambda_c / d, 0.35))
    assert result.values["Mr"] == approx(1.5 * f_ctm * 1000 * 0.12**2 / 6)
    assert at(result, "x")["As_min"] == approx(0.245 * 12)


def test_shear_gains_nothing_above_c60():
    bars = {"x": "ø10 c/10", "y": "ø8 c/20"}
    at_60, at_90 = (at(slab(fck=fck, edges=ONE_WAY, bars=bars), "west")["VRd1"] for fck in (60, 90))
    tau_Rd = 0.25 * 0.7 * 2.12 * math.log(7.8) / 1.4
    assert at_60 == approx(at_90) == approx(tau_Rd * 1.53 * (1.2 + 40 * area(10, 10) / 700) * 70)


@pytest.mark.parametrize(("age", "xi"), [(0.5, 0.54), (1, 0.68), (5, 1.12), (40, 1.89)])
def test_creep_follows_the_loading_age(age, xi):
    values = slab(loading_age=f"{age} months").values
    assert values["deflection_total"] / values["deflection_immediate"] == approx(1 + 2 - xi, abs=0.005)


@pytest.mark.parametrize(("use", "psi_2"), [("residential", 0.3), ("office", 0.4), ("library", 0.6)])
def test_psi_2_follows_the_use(use, psi_2):
    assert slab(use=use, live=3, edges=ONE_WAY).values["Ma"] == approx((3.5 + psi_2 * 3) * 4**2 / 8)


@pytest.mark.parametrize("spacing", [7.5, 15])
def test_branson_takes_the_bars_provided(spacing):
    result = slab(edges=ONE_WAY, bars={"x": f"ø10 c/{spacing}", "y": "ø8 c/20"})
    E_cs = 0.8625 * 5600 * 5
    steel, d = 210000 / E_cs * area(10, spacing), 7
    x = (-steel + math.sqrt(steel**2 + 200 * steel * d)) / 100
    I_II, I_c = 100 * x**3 / 3 + steel * (d - x) ** 2, 100 * 10**3 / 12
    ratio = (1.5 * 300 * 25 ** (2 / 3) * 0.01 / 6 / (3.95 * 2)) ** 3
    EI = E_cs * 1e3 * (ratio * I_c + (1 - ratio) * I_II) * 1e-8
    assert result.values["deflection_immediate"] == approx(1000 * 5 * 3.95 * 4**4 / 384 / EI)


@pytest.mark.parametrize("bars", ["auto", {"bottom": "ø10 c/10"}])
def test_too_thin_a_section_fails_cleanly(bars):
    result = slab(lx=8, h=8, live=10, edges=ONE_WAY, bars=bars)
    assert at(result, "x")["As_req"] is None
    assert "bending.strength" in failing(result)


def test_shear_at_a_fixed_edge_takes_the_top_bars():
    bars = {"x": "ø12.5 c/10", "y": "ø8 c/15", "west": "ø8 c/10"}
    result = slab(edges={**ONE_WAY, "west": "fixed"}, bars=bars)
    tau_Rd = 0.25 * 0.7 * 0.3 * 25 ** (2 / 3) / 1.4
    for edge, As, d in (("west", area(8, 10), 7.1), ("east", area(12.5, 10), 6.875)):
        assert at(result, edge)["VRd1"] == approx(tau_Rd * (1.6 - d / 100) * (1.2 + 0.4 * As / d) * 10 * d)


@pytest.mark.parametrize("method", ["plate", "marcus", "grid", "grillage", "floor"])
def test_x_and_y_are_not_crossed(method):
    bars = {"x": "ø6.3 c/20", "y": "ø10 c/15"}
    right = slab(lx=6, ly=3.5, method=method, bars=bars)
    crossed = slab(lx=3.5, ly=6, method=method, bars=bars)
    assert at(right, "y")["Mk"] > 1.5 * at(right, "x")["Mk"]
    assert statuses(right, "bending.strength") == {"pass"}
    assert finding(crossed, "bending.strength", "x").status == "fail"


def test_zero_capacity_is_not_read_as_no_demand():
    result = slab(edges={"west": "fixed"}, bars={"bottom": "ø8 c/15", "west": "none"})
    strength = finding(result, "bending.strength", "west")
    assert (strength.status, strength.limit, strength.utilisation) == ("fail", 0, math.inf)


def test_each_layer_has_its_own_depth():
    result = slab(lx=5, ly=4, bars={"x": "ø8 c/15", "y": "ø10 c/15"})
    assert (at(result, "y")["d"], at(result, "x")["d"]) == approx((10 - 2.5 - 0.5, 10 - 2.5 - 1 - 0.4))


@pytest.mark.parametrize(("main", "secondary", "status"), [(6.2, 7.1, "pass"), (6.8, 6.1, "warn")])
def test_secondary_bars_lie_outermost_where_the_main_ones_leave_room(main, secondary, status):
    result = slab(lx=5, ly=4, d={"x": 7.1, "y": main}, bars={"x": "ø8 c/15", "y": "ø10 c/15"})
    assert (at(result, "x")["d"], at(result, "y")["d"]) == approx((secondary, main))
    assert finding(result, "section.depth", "x").status == status


def test_a_stated_depth_is_cut_down_and_warns_where_the_bars_cannot_give_it():
    result = slab(lx=5, ly=4, d=7, bars={"x": "ø8 c/15", "y": "ø10 c/15"})
    assert at(result, "x")["d"] == approx(10 - 2.5 - 1 - 0.4)
    assert [finding(result, "section.depth", place).status for place in "xy"] == ["warn", "pass"]


@pytest.mark.parametrize(("loads", "g"), [({}, 3.5), ({"permanent": 4}, 4), ({"self_weight": 2.4}, 3.4)])
def test_own_weight_is_counted_once(loads, g):
    assert slab(**loads).values["g"] == approx(g)


def test_the_order_of_slabs_decides_nothing():
    slabs = [
        {"id": "A", "at": [0, 0], "lx": 5, "h": 12},
        {"id": "B", "at": [5, 0], "lx": 3, "ly": 2},
        {"id": "C", "at": [5, 2], "lx": 4, "ly": 2},
    ]
    forwards, backwards = floor(*slabs), floor(*reversed(slabs))
    assert [result.places for result in forwards] == [result.places for result in reversed(backwards)]


def test_centimetres_typed_for_metres_are_refused():
    with pytest.raises(checker.InputError, match=r"585 cm|5\.85"):
        design_of({"lx": 585})
