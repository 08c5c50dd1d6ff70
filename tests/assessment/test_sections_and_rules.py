"""The figures behind the verdicts on sections, ribs and rooms. Each is worked by hand, in kN and cm."""

import math
from pathlib import Path

import pytest
from pytest import approx

import checker
from checker.reading.keys import SLAB
from tests.floors import CANTILEVER, at, design_of, failing, finding, floor, slab, statuses

VERDICTS = Path(__file__).parent.parent / "verdicts"
WAFFLE = {"kind": "ribbed", "h": 25, "ribs": {"spacing": 60, "width": 10, "flange": 5}}
SIGMA_C25 = 0.85 * 2.5 / 1.4


def case(name):
    return checker.check(checker.load(VERDICTS / f"{name}.yaml")).slabs[0]


def figures(result, rule, place=None):
    found = finding(result, rule, place)
    return found.value, found.limit


def bar(millimetres):
    return math.pi * millimetres**2 / 400


def ribbed(**ribs):
    return {**WAFFLE, "ribs": {**WAFFLE["ribs"], **ribs}}


@pytest.mark.parametrize(
    ("use", "live", "status"),
    [
        ("circulação", 3, "pass"),
        ("hall", 1.5, "unchecked"),
        ("corredor", 1.4, "fail"),
        ("corridor", 1.5, "fail"),
        ("corredor comum", 2.9, "fail"),
        ("academia", 3, "unchecked"),
        ("ginásio", 3, "fail"),
        ("salão de festas", 3, "unchecked"),
        ("comércio", 2.5, "unchecked"),
        ("loja", 2.5, "fail"),
    ],
)
def test_a_live_load_fails_only_below_every_row_that_the_name_fits(use, live, status):
    assert finding(slab(use=use, live=live), "load.live").status == status


@pytest.mark.parametrize(("spacing", "status"), [(12, "pass"), (15, "unchecked"), (19, "fail")])
def test_a_hallway_with_no_live_load_is_tried_under_both_rows(spacing, status):
    # Md = 1.4 (3.5 + q) 2.6² / 8 is 5.9 in a home and 7.7 if common. The bars resist 7.7, 6.2 and 5.0.
    result = slab(use="hall", lx=2.6, ly=7, bars={"x": f"ø6.3 c/{spacing}", "y": "ø6.3 c/30"})
    assert result.values["q"] == 3
    assert finding(result, "bending.strength", "x").status == status


def test_a_room_is_written_back_under_a_name_that_is_no_more_exact():
    assert SLAB.dump(design_of({"use": "circulação"}).slabs[0])["use"] == "hallway"


def test_only_a_section_that_cracks_fails_on_crack_width():
    uncracked = case("alarm-crack-in-uncracked-slab")
    cracking_moment = 1.5 * 0.7 * 0.03 * 30 ** (2 / 3) * 20**2 / 6
    assert at(uncracked, "x")["Mk"] < cracking_moment == approx(20.3, abs=0.05)
    assert statuses(uncracked, "crack.width") == {"n/a"}
    cracked = slab(lx=7.9, ly=7.9, h=20, fck=30, bars="Q335")
    assert at(cracked, "x")["Mk"] > cracking_moment
    assert statuses(cracked, "crack.width") == {"fail"}


@pytest.mark.parametrize(("conduit", "least"), [(10, 5), (12.5, 6.5)])
def test_the_flange_over_crossing_conduits(conduit, least):
    assert finding(slab(**ribbed(conduit=conduit, conduits_cross=True)), "rib.flange").limit == approx(least)


def test_each_steel_works_at_its_own_strength():
    force = (10 * bar(5) * 60 + 5 * bar(6.3) * 50) / 1.15
    lever = 12 - 2.5 - 0.315 - force / SIGMA_C25 / 200
    assert at(case("alarm-mesh-plus-bars"), "x")["MRd"] == approx(force * lever / 100, rel=1e-3)


def test_steels_that_do_not_yield_are_as_strong_as_each_other():
    mixed, plain = (slab(bars={"x": f"ø12.5 c/7 + ø12.5 c/7 {steel}"}) for steel in ("CA-60", "CA-50"))
    assert at(mixed, "x")["MRd"] == approx(at(plain, "x")["MRd"])


def test_bars_that_resist_the_minimum_moment_need_not_reach_the_table():
    assert figures(case("alarm-minimum-of-ca60"), "steel.min", "x") == approx((3.35, 0.15 * 20), abs=0.01)
    # In 12 cm, 0.163% resists 11.0 against 8.8, but less than 0.15% is never enough.
    for mesh, status in (("Q196", "pass"), ("Q159", "fail")):
        assert finding(slab(lx=2, ly=5, h=12, fck=40, bars=mesh), "steel.min", "x").status == status


def test_a_rib_must_resist_the_minimum_moment():
    assert figures(case("known-minimum-moment-of-a-rib"), "steel.min", "west") == approx(
        (12.13, 17.43), abs=0.01
    )


def test_nb1_takes_the_minimum_on_the_web():
    assert at(case("alarm-nb1-rib-minimum"), "x")["As_min_rib"] == approx(0.0015 * 10 * 20)


@pytest.mark.parametrize("norm", ["nb1-1975", "nb1-1978"])
def test_nb1_limits_the_spacing_in_spans_only(norm):
    result = slab(norm, edges={"west": "fixed"}, bars={"bottom": "ø8 c/22", "west": "ø10 c/22"})
    assert {f.place for f in result.findings if f.rule == "bar.spacing"} == {"x", "y"}


def test_strength_is_judged_at_the_true_depth():
    Md, MRd = figures(case("stated-depth-of-cross-bars"), "bending.strength", "y")
    # 6.32 is for the wheel at the centre, which is one of the places tried.
    assert 6.31 <= Md <= 6.35
    assert MRd == approx(4.70, abs=0.01)
    book = case("alarm-one-depth-for-both-layers")
    assert finding(book, "section.depth", "y").status == "warn"
    assert at(book, "y")["d"] == approx(10 - 2.5 - 1.5 * 0.63)
    assert at(slab(d=9, edges={"north": "fixed"}, bars={"north": "ø8 c/10"}), "north")["d"] == approx(7.1)
    assert at(slab(d=6, bars="ø8 c/10"), "x")["d"] == approx(6)


@pytest.mark.parametrize(("bars", "fails"), [("2 ø12.5", False), ("ø12.5 c/30", True)])
@pytest.mark.parametrize("key", ["north", "top"])
def test_top_bars_by_the_rib_have_no_spacing_on_either_side(key, bars, fails):
    first = {**WAFFLE, "at": [0, 0], "bars": {"bottom": "2 ø10", key: bars}}
    second = {**ribbed(spacing=65), "at": [0, 4], "bars": {"bottom": "2 ø10"}}
    assert ["bar.spacing" in failing(result) for result in floor(first, second)] == [fails, fails]


def test_the_long_ribs_of_a_waffle_are_main_steel():
    result = case("alarm-waffle-over-two")
    assert result.places["y"].role == "main"
    assert at(result, "y")["As_min_rib"] == approx(0.0015 * (60 * 5 + 10 * 20))


def test_an_opening_needs_edge_bars():
    assert failing(case("rule-bars-round-an-opening")) == {"edge.bars"}


def test_a_mixed_slabs_webs_are_stressed_where_the_strip_ends():
    result = case("rule-mixed-slab-web-stress")
    width, steel, d = 100 * 8 / 35, 15 * 10 * bar(8), 13.1
    x = (math.sqrt(steel**2 + 2 * width * steel * d) - steel) / width
    edge, load = at(result, "east"), result.values["g"] + result.values["q"]
    moment = edge["Mk"] - edge["reaction"] * 0.1 + load * 0.1**2 / 2
    stress = 2 * 100 * moment / (width * x * (d - x / 3))
    assert figures(result, "mixed.stress", "east") == approx((10 * stress, 6), rel=0.02)


def test_shear_counts_only_the_bars_that_reach_the_support():
    # The voids are 38 cm wide at 50 cm, and a cross rib takes 12 cm of their 5.5 m.
    load = 25 * (0.25 - 0.76 * 0.2 * 5.38 / 5.5) + 1 + 4.3
    assert figures(case("rule-shear-of-staggered-bars"), "rib.shear", "west") == approx(
        (1.4 * load * 5.5 / 2, 25.2), abs=0.05
    )
    tau, area = 0.25 * 0.7 * 0.03 * 25 ** (2 / 3) / 1.4, 5 * bar(8)
    solid = slab(bars="ø8 c/10", staggered=True)
    assert at(solid, "west")["VRd1"] == approx(tau * (1.2 + 40 * area / 710) * 710)


def test_cover_runs_to_the_stirrups():
    result = case("rule-stirrup-cover")
    assert figures(result, "cover.min") == approx(((70 - 16 - 2 * 5) / 2, 25))
    assert at(result, "x")["d"] == approx(19.2)


def test_a_slabs_stirrups_take_a_lower_stress():
    d, stress = 18 - 2.5 - 0.5 - 0.8, 25 + 18.5 * 3 / 20
    concrete = 0.6 * 0.7 * 0.03 * 30 ** (2 / 3) / 1.4 * 20 * d
    stirrups = 2 * bar(5) / 12.5 * 0.9 * d * stress
    cross_rib = 25 * 0.8 * 0.13 * 0.1
    assert figures(case("rule-stirrup-stress"), "rib.shear", "west") == approx(
        (40.46 + 1.4 * cross_rib / 2, concrete + stirrups), abs=0.01
    )


def test_ribs_resist_shear_on_their_least_width():
    tau, d = 0.25 * 0.7 * 0.03 * 25 ** (2 / 3) / 1.4, 22
    tapered, plain = (slab(**ribbed(**key), bars={"bottom": "1 ø10"}) for key in ({"largura mínima": 7}, {}))
    a_rib = tau * (1.6 - 0.22) * (1.2 + 40 * bar(10) / (7 * d)) * 7 * d
    assert at(tapered, "west")["VRd1"] * 0.6 == approx(a_rib)
    assert tapered.values["g"] == plain.values["g"]
    said = [any("width_least" in words.text("en") for words in each.assumptions) for each in (tapered, plain)]
    assert said == [False, True]
    with pytest.raises(checker.InputError, match="least width"):
        slab(**ribbed(width_least=11))


def test_a_cantilever_needs_minimum_steel_at_the_bottom():
    assert figures(case("rule-token-bottom-bars"), "cantilever.bottom") == approx((0.18, 2.4), abs=0.005)
    assert statuses(case("unknown-cantilever-bottom-bars"), "cantilever.bottom") == {"unchecked"}
    corner = slab(
        "nbr6118-2026", lx=1.5, ly=1.5, h=16, edges={**CANTILEVER, "south": "fixed"}, bars="ø6.3 c/17"
    )
    assert [finding(corner, "cantilever.bottom", axis).status for axis in "xy"] == ["fail", "fail"]


def test_a_designed_cantilever_gets_bottom_bars_where_the_edition_asks():
    new, old = (slab(norm, lx=1.2, h=12, edges=CANTILEVER) for norm in ("nbr6118-2026", "nbr6118-2023"))
    assert new.verdict == "pass"
    assert at(new, "x")["As"] >= 0.15 * 12
    assert old.places["x"].bars is None


def test_a_cross_rib_is_not_counted_on():
    result = case("stated-cross-rib-without-bars")
    # The wall on one rib, at 50 cm centres, and the cross rib at mid-span.
    alone = 1.4 * ((25 * (0.25 - 0.8 * 0.2) + 2.3 + 4.4 / 0.5) * 4**2 / 8 + 25 * 0.8 * 0.2 * 0.1 * 4 / 4)
    found = finding(result, "bending.strength", "x")
    assert (found.status, found.value) == ("unchecked", approx(alone))
    walls = [{"along": "y", "at": 4, "thickness": 14, "load": 3, "material": "drywall"}]
    designed = slab(**ribbed(directions="y", transverse=1, spacing=50), lx=8, ly=3, walls=walls)
    assert at(designed, "y")["MRd"] >= 1.4 * (4.75 + 3 / 0.5) * 3**2 / 8


@pytest.mark.parametrize(("apart", "force", "sides"), [(0, 180, 0.4), (0.2, 180, 0.8), (0.7, 90, 0.4)])
def test_loads_add_up_where_their_perimeters_overlap(apart, force, sides):
    # The mean depth is 13.25 cm, so the perimeters of 10 cm plates part at 63 cm.
    loads = [{"at": [1, 1], "size": 0.1, "permanent": 90}, {"at": [1, 1 + apart], "size": 0.1, "live": 90}]
    result = slab(h=17, bars="ø12.5 c/10", point_loads=loads, fck=50)
    stress = 1.4 * force / ((sides + 4 * math.pi * 0.1325) * 0.1325)
    assert finding(result, "shear.punching").value == approx(stress / 1000)


def test_a_solid_strip_is_measured_from_the_axis_at_either_end():
    # Md is 42.1 without the two cross ribs, which bend a span of 6.15 m as 30 cm of filled voids.
    voids = 5 / 6 * 0.2
    load = 25 * (0.25 - voids * (1 - 0.6 / 6.15) * (1 - 0.6 / 8.15)) + 1 + 3
    moment = 42.1 * (1 + 25 * voids * 0.3 / 6.15 / load)
    for result in checker.check(checker.load(VERDICTS / "statics-axis-is-not-the-support.yaml")).slabs:
        (found,) = (f for f in result.findings if (f.rule, f.status) == ("bending.strength", "fail"))
        assert (found.value, found.limit) == approx((moment, 38.9), abs=0.1)


def test_the_draft_of_1975_has_its_own_slenderness_table():
    # Montanari and Mancini's slab L4, with psi_2 = 1.87 where 1978 gives 1.84.
    result = slab("nb1-1975", lx=2.4, ly=3.12, steel="CA-25", edges={"west": "fixed", "east": "fixed"})
    assert result.values["d_slenderness"] == approx(240 / (1.87 * 35))
