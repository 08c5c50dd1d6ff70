"""Every stated count, length and width reaches a check, or is reported as unread."""

import pytest
from pytest import approx

import checker
from checker.reading import from_data
from tests.detailing.schedules import runs, schedule
from tests.floors import CANTILEVER, DEFAULTS, at, failing, finding, floor, slab, statuses

RIBS = {"spacing": 80, "width": 12, "flange": 6}
WAFFLE = {"lx": 5, "ly": 5, "h": 25, "kind": "ribbed", "ribs": RIBS}
SOLID = {"lx": 5, "ly": 5, "h": 12}
OPEN = {**SOLID, "edges": {"north": "free"}}
BALCONY = {"lx": 1.5, "ly": 6, "h": 14, "use": "roof", "edges": CANTILEVER}


@pytest.mark.parametrize(
    ("keys", "detail", "callout", "status"),
    [
        # A rib is 470 cm clear, which takes 32 stirrups, and half of it 16. A U is 2 × 19.5 + 6.5 cm.
        (WAFFLE, "stirrups", "31 N1 ø5 c/15 C=46", "pass"),
        (WAFFLE, "stirrups", "20 N1 ø5 c/15", "unchecked"),
        (WAFFLE, "stirrups", "14 N1 ø5 c/15", "fail"),
        (WAFFLE, "stirrups", "ø5 c/15 C=30", "unchecked"),
        ({**WAFFLE, "h": 30}, "stirrups", "ø5 c/15 C=20", "fail"),
        # One direction takes 24 bars. Two of 200 cm, lapped 19, run 381 cm, and 75% of 470 is 353.
        (WAFFLE, "flange", "23 N1 ø5 c/20 C=500", "pass"),
        (WAFFLE, "flange", "22 N1 ø5 c/20", "fail"),
        (WAFFLE, "flange", "48 N1 ø5 c/20 C=200", "pass"),
        (WAFFLE, "flange", "24 N1 ø5 c/20 C=200", "fail"),
        (WAFFLE, "flange", "ø5 c/20 C=200", "unchecked"),
        (WAFFLE, "flange", "ø5 c/20 C=30", "fail"),
        # The square reaches 100 - 15 cm past the face, and takes 6 bars.
        (SOLID, "corner", "5 N1 ø8 c/15 C=85", "pass"),
        (SOLID, "corner", "ø8 c/15 C=60", "unchecked"),
        (SOLID, "corner", "ø8 c/15 C=40", "fail"),
        (SOLID, "corner", "1 N1 ø8 c/15", "fail"),
        # The edge takes 24 hairpins of 2 × 24 + 6.5 cm.
        (OPEN, "free_edge", "23 N1 ø5 c/20 C=55", "pass"),
        (OPEN, "free_edge", "2 N1 ø8 c/7 C=500", "pass"),
        (OPEN, "free_edge", "10 N1 ø5 c/20 C=55", "fail"),
        (OPEN, "free_edge", "10 N1 ø5 c/20", "unchecked"),
        (OPEN, "free_edge", "ø5 c/20 C=25", "fail"),
        # Half of the clear span is 235 cm, and ø8 anchors in 30.
        (SOLID, "compression", "23 N1 ø8 c/20 C=235", "pass"),
        (SOLID, "compression", "ø8 c/20 C=100", "unchecked"),
        (SOLID, "compression", "ø8 c/20 C=55", "fail"),
        (SOLID, "compression", "10 N1 ø8 c/20", "fail"),
        (SOLID, "stirrups", "ø5 c/20", "unchecked"),
        (SOLID, "flange", "ø5 c/20", "unchecked"),
    ],
)
def test_counts_and_lengths_of_details(keys, detail, callout, status):
    assert finding(slab(**keys, bars={detail: callout}), "bar.details", detail).status == status


@pytest.mark.parametrize("norm", ["nbr6118-2026", "nb1-1978"])
@pytest.mark.parametrize("keys", [WAFFLE, {**WAFFLE, "ly": 7, "support_width": 20}, {**OPEN, "ly": 6}])
def test_the_schedules_details_pass_when_stated_back(norm, keys):
    details = runs(schedule(keys, norm=norm), "corner", "free_edge", "flange", "stirrups")
    assert details
    for run in details:
        bars = run.bars
        spacing = 100 * (bars.spacing or 0.07)
        callout = f"{run.count} N1 ø{1000 * bars.diameter:g} c/{spacing:g} C={100 * bars.length:g}"
        assert statuses(slab(norm, **keys, bars={run.spot: callout}), "bar.details") == {"pass"}, callout


def test_default_stirrups_are_for_the_slabs_with_ribs():
    defaults = DEFAULTS | {"bars": {"bottom": "ø8 c/15", "stirrups": "ø5 c/15"}}
    slabs = [{"id": "L1", **SOLID}, {"id": "L2", **WAFFLE, "bars": {"bottom": "2 ø10"}}]
    solid, _ = checker.check(from_data({"norm": "nbr6118-2023", "defaults": defaults, "slabs": slabs})).slabs
    assert statuses(solid, "bar.details") == {"n/a"}


@pytest.mark.parametrize(
    ("ly", "callout", "fails"),
    [
        # 75% of 870 cm is 653. The width takes 19 lines; lapped 24 cm, three of 310 run 882.
        (9, "ø6.3 c/20 C=100", True),
        (9, "ø6.3 c/20 C=640", True),
        (9, "ø6.3 c/20 C=675", False),
        (9, "57 N1 ø6.3 c/20 C=310", False),
        (9, "38 N1 ø6.3 c/20 C=310", True),
        (9, "ø6.3 c/20 + ø6.3 c/20 C=100", False),
        (20, "ø6.3 c/20 C=1200", False),
        (20, "19 N1 ø6.3 c/20 C=1200", True),
    ],
)
def test_distribution_bars_run_along_the_slab(ly, callout, fails):
    result = slab(lx=4, ly=ly, h=13, bars={"x": "ø8 c/12.5", "y": callout})
    assert ("bar.length" in failing(result)) == fails


def test_a_cantilevers_distribution_bars_too():
    assert "bar.length" in failing(slab(**BALCONY, bars={"west": "ø8 c/12.5", "y": "ø6.3 c/20 C=50"}))


@pytest.mark.parametrize(("length", "status"), [(30, "fail"), (135, "fail"), (140, "pass")])
def test_a_cantilevers_bottom_bars_enter_its_support(length, status):
    # From the tip's cover to ten diameters inside the face: 150 - 2.5 - 15 + 6.3 = 138.8 cm.
    bars = {"west": "ø8 c/12.5", "y": "ø6.3 c/20", "x": f"ø6.3 c/12.5 C={length}"}
    assert finding(slab("nbr6118-2026", **BALCONY, bars=bars), "cantilever.bottom").status == status


@pytest.mark.parametrize(("length", "area"), [(100, 4.02), (200, 8.04)])
def test_shear_counts_the_top_bars_that_cross_the_support(length, area):
    result = slab(**BALCONY, bars={"west": f"ø8 c/12.5 + ø8 c/12.5 C={length}", "y": "ø6.3 c/15"})
    d = 11.1
    expected = 320.6 * (1.6 - d / 100) * (1.2 + 40 * area / (100 * d)) * d / 100
    assert at(result, "west")["VRd1"] == approx(expected, rel=1e-3)


def test_tapered_ribs_are_judged_where_their_bars_lie():
    def tapered(width, least, bars):
        ribs = {"spacing": 60, "width": width, "width_least": least, "flange": 5}
        return slab(kind="ribbed", h=25, ribs=ribs, bars={"bottom": bars})

    # From 5 to 15 cm over 20, the rib is 6.5 cm wide at 3 cm; the covers and two bars take 7.
    assert finding(tapered(10, 5, "2 ø10"), "bar.clear-spacing", "x").value == approx(-0.5)
    # From 4 to 12 cm, it is 5.25 cm wide at 3.125 cm, which leaves 20 mm beside the bar.
    narrow = tapered(8, 4, "1 ø12.5")
    assert finding(narrow, "cover.min").value == approx(20)
    assert {"cover.min", "rib.width"} <= failing(narrow)


@pytest.mark.parametrize(
    ("keys", "main", "cross"),
    [
        ({"lx": 2.5, "ly": 9, "edges": {"north": "free"}}, "x", "y"),
        ({"lx": 9, "ly": 2.5, "edges": {"west": "free"}}, "y", "x"),
    ],
)
def test_a_long_slab_with_a_free_end_takes_the_one_way_limits(keys, main, cross):
    result = slab(**keys, h=14, railing=False, bars={main: "ø10 c/8", cross: "ø6.3 c/20"})
    assert at(result, main)["As_min"] == approx(0.0015 * 1400)
    assert finding(result, "distribution.area", cross).limit == approx(0.7854 / 0.08 / 5, rel=1e-3)
    old = slab("nb1-1978", **keys, h=8, railing=False, bars={"bottom": "ø8 c/18"})
    assert finding(old, "bar.spacing", main).limit == approx(16)


def test_compression_bars_count_towards_the_maximum():
    result = slab(bars={"bottom": "ø6.3 c/12.5", "compression": "ø25 c/5"})
    found = finding(result, "steel.max", "x")
    assert (found.status, found.value) == ("fail", approx(2.49 + 98.17, rel=1e-3))


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"fill": 12}, "fill"),
        ({"torsion": 0.5}, "torsion"),
        ({"claimed": {"west": {"Mk": 5}}}, "claimed.west"),
        ({"bars": {"free_edge": "ø5 c/20"}}, "bars.free_edge"),
        ({**WAFFLE, "ribs": RIBS | {"transverse": 2}}, "ribs.transverse"),
        ({**WAFFLE, "norm": "nb1-1978", "ribs": RIBS | {"conduit": 20}}, "ribs.conduit"),
        ({"drop": 10, "fill": 12, "aggregate": "basalt", "loading_age": 2, "precamber": 0.5}, None),
    ],
)
def test_values_that_no_check_uses_are_listed(keys, key):
    said = [text for words in slab(**keys).assumptions if "used by no check" in (text := words.text("en"))]
    assert [text.partition(": ")[2] for text in said] == ([f"`{key}`."] if key else [])


@pytest.mark.parametrize(
    ("norm", "use", "live", "status"),
    [
        # NBR 6120:1980 gives a shop 4 kN/m², and NB-5 gives it 3.
        ("nbr6118-2007", "shop", None, "warn"),
        ("nbr6118-2007", "shop", 3.9, "fail"),
        ("nbr6118-2007", "shop", 4, "pass"),
        ("nbr6118-2007", "residential", None, "n/a"),
        ("nb1-1975", "shop", 2.9, "fail"),
        ("nb1-1975", "residential", None, "n/a"),
        ("nbr6118-2023", "shop", None, "warn"),
        ("nbr6118-2023", "residential", None, "pass"),
    ],
)
def test_a_balcony_takes_the_load_of_the_room_it_serves(norm, use, live, status):
    balcony = {"at": [4, 0], "lx": 1.3, "h": 14, "use": "balcony", "edges": CANTILEVER, "live": live}
    _, result = floor({"at": [0, 0], "h": 14, "use": use}, balcony, norm=norm)
    assert finding(result, "load.balcony").status == status


def test_a_balcony_that_states_no_live_load_must_carry_its_rooms():
    # Md is 1.4 × ((4.5 + q) × 1.3²/2 + 2.6 + 0.88): 12.0 in a home and 14.9 off a shop. The bars resist 13.3.
    bars = {"west": "ø8 c/17.5", "y": "auto"}
    balcony = {"at": [4, 0], "lx": 1.3, "h": 14, "use": "balcony", "edges": CANTILEVER, "bars": bars}
    for use, status in (("residential", "pass"), ("shop", "unchecked")):
        _, result = floor({"at": [0, 0], "h": 14, "use": use}, balcony, norm="nbr6118-2007")
        assert finding(result, "bending.strength", "west").status == status
