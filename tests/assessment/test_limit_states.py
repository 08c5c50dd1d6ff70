"""Service checks and NB-1's own formulas, against calculations made here."""

import math

import pytest
from pytest import approx

from tests.floors import CANTILEVER, ONE_WAY, at, failing, finding, floor, slab, statuses

E_CS = 0.8625 * 5600 * 5 * 1000
BARS = {"x": "ø10 c/10", "y": "ø8 c/20"}


def test_natural_frequency_of_a_simple_strip():
    result = slab(lx=3, use="office", edges=ONE_WAY, h=12, bars=BARS)
    mass = (4 + 0.6 * 2.5) / 9.81
    assert result.values["frequency"] == approx(
        math.pi / 18 * math.sqrt(E_CS * 0.12**3 / 12 / mass), rel=0.002
    )
    assert finding(result, "vibration.frequency").limit == approx(4.8)


@pytest.mark.parametrize(("norm", "status"), [("nbr6118-2023", "n/a"), ("nbr6118-2026", "fail")])
def test_a_home_needs_three_hertz_from_2026(norm, status):
    assert statuses(slab(norm, lx=7, h=14, edges=ONE_WAY, bars=BARS), "vibration.frequency") == {status}


def test_crack_width():
    result = slab(edges=ONE_WAY, bars=BARS)
    steel, d = 210e6 / E_CS * 7.854, 7
    x = (-steel + math.sqrt(steel**2 + 200 * steel * d)) / 100
    sigma = 10 * 100 * (3.5 + 0.4 * 1.5) * 2 / (7.854 * (d - x / 3))
    w_1 = 10 / (12.5 * 2.25) * sigma / 210000 * 3 * sigma / (0.3 * 25 ** (2 / 3))
    width = finding(result, "crack.width")
    assert (width.value, width.limit) == approx(
        (min(w_1, 10 / 28.125 * sigma / 210000 * (4000 / 7.854 + 45)), 0.3), rel=1e-4
    )


def test_a_cantilevers_limit_is_for_twice_its_length():
    result = slab(lx=1.25, edges=CANTILEVER)
    total = finding(result, "deflection.total")
    immediate = 1000 * 3.95 * 1.25**4 / 8 / (E_CS * 0.1**3 / 12)
    assert (total.value, total.limit) == approx((immediate * 2.323, 10), rel=0.001)


def test_precamber_offsets_the_sag_up_to_its_own_limit():
    def cambered(precamber):
        return failing(slab(edges=ONE_WAY, bars=BARS, precamber=precamber)) - {"deflection.live"}

    assert [cambered(cm) for cm in (0, 1.1, 1.2)] == [{"deflection.total"}, set(), {"deflection.precamber"}]


@pytest.mark.parametrize(("norm", "status"), [("nbr6118-2023", "fail"), ("nbr6118-2026", "pass")])
def test_rotation_under_masonry_is_limited_until_2026(norm, status):
    result = slab(
        norm, walls=[{"along": "x", "at": 2, "load": 4, "thickness": 14}], bars={"bottom": "ø8 c/10"}
    )
    assert statuses(result, "deflection.walls") == {status}


def test_nb1_shear():
    result = slab("nb1-1978", edges=ONE_WAY, bars=BARS)
    assert at(result, "west")["VRd1"] == approx(0.6 * (7.854 / 700) ** 0.25 * 5 * 70, rel=1e-4)


@pytest.mark.parametrize(
    ("keys", "psi_2"),
    [
        ({}, 1.30),
        ({"edges": "fixed"}, 1.95),
        ({"edges": {"south": "fixed", "north": "fixed"}}, 1.55),
        ({"edges": {"west": "fixed", "east": "fixed"}}, 1.80),
    ],
)
def test_psi_2_after_pinheiro(keys, psi_2):
    assert slab("nb1-1978", ly=6, **keys).values["d_slenderness"] == approx(400 / (psi_2 * 25))


def test_a_wall_on_a_long_span_asks_for_more_depth():
    result = slab("nb1-1978", lx=5, ly=5, walls=[{"along": "x", "at": 2, "load": 4}])
    assert result.values["d_slenderness"] == approx(500 / (1.5 * 25) * 5 / 4)


def test_slenderness_waives_the_calculation_or_calls_for_it():
    deep, thin = (slab("nb1-1978", h=h) for h in (14, 10))
    assert (statuses(deep, "slenderness"), statuses(deep, "deflection.total")) == ({"pass"}, {"n/a"})
    assert (statuses(thin, "slenderness"), statuses(thin, "deflection.total")) == ({"warn"}, {"pass"})
    assert thin.verdict == "pass"


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"openings": [{"at": [1.5, 1.5], "lx": 0.3, "ly": 0.3}]}, "pass"),
        ({"openings": [{"at": [1.5, 1.5], "lx": 0.3, "ly": 0.9}]}, "unchecked"),
        ({"openings": [{"at": [1.5, 2.8], "lx": 0.3, "ly": 0.3}]}, "pass"),
        ({"openings": [{"at": [x, 1.5], "lx": 0.3, "ly": 0.3} for x in (1, 2.5)]}, "pass"),
        ({"openings": [{"at": [1.5, 1.5], "lx": 0.3, "ly": 0.3}], "edges": ONE_WAY}, "pass"),
    ],
)
def test_only_exempt_or_small_openings_pass(keys, status):
    assert statuses(slab(**keys), "opening.size") == {status}


@pytest.mark.parametrize(("length", "status"), [(" C=200", "pass"), (" C=190", "warn"), ("", "unchecked")])
def test_top_bars_reach_a_quarter_of_the_span_each_way(length, status):
    first, _ = floor(
        {"at": [0, 0], "bars": {"bottom": "ø8 c/15", "east": f"ø8 c/10{length}"}}, {"at": [4, 0], "lx": 3}
    )
    assert finding(first, "top.length", "east").status == status
