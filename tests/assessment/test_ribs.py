import re

import pytest
from pytest import approx

from tests.floors import CANTILEVER, at, example, failing, finding, floor, slab, statuses

ATEX_600 = {"h": 23, "d": 20, "self_weight": 2.65, "ribs": {"spacing": 60, "width": 10.3, "flange": 5}}
ATEX_900 = {"h": 40, "d": 37, "self_weight": 4.93, "ribs": {"spacing": 90, "width": 19, "flange": 7.14}}
X_1200 = {"h": 50, "d": 47, "self_weight": 5.1, "ribs": {"spacing": 120, "width": 20, "flange": 7.5}}
RIBS = {"kind": "ribbed", "h": 23, "ribs": ATEX_600["ribs"]}


def piva(span, form, **keys):
    common = {"kind": "ribbed", "fck": 30, "exposure": "I", "cover": 2, "use": "shop"}
    return slab("nbr6118-2007", lx=span, ly=span, **common, **form, **keys)


# M. L. Piva, Lajes nervuradas (UFRGS, 2014), table 4. The flange of ATEX 900 gives his area of 1267 cm².
@pytest.mark.parametrize(
    ("span", "form", "Mk", "As", "As_min", "Vk", "Asw", "Asw_min"),
    [
        (6.2, ATEX_600, 7.8, 1.27, 0.73, 7.1, 0, 0),
        (6.2, ATEX_900, 15.2, 1.33, 1.90, 13.8, 0, 0),
        (6.2, X_1200, 20.6, 1.42, 2.63, 18.8, 0, 2.32),
        (9.2, ATEX_600, 17.2, 2.85, 0.73, 10.6, 0, 0),
        (9.2, ATEX_900, 33.4, 2.94, 1.90, 20.6, 0, 0),
        (9.2, X_1200, 45.3, 3.12, 2.63, 27.9, 0, 2.32),
        # He prints 0.22, with stirrups at 435 MPa and d = 20 cm. 19.4.2 allows 324, and the bar is at 19.7:
        # (19.6 - 17.65) / (0.9 × 0.197 × 32.4) = 0.34.
        (12.2, ATEX_600, 30.2, 5.12, 0.73, 14.0, 0.34, 1.19),
        (12.2, ATEX_900, 58.8, 5.21, 1.90, 27.3, 0, 2.20),
        (12.2, X_1200, 79.8, 5.53, 2.63, 37.0, 0, 2.32),
    ],
)
def test_pivas_table(span, form, Mk, As, As_min, Vk, Asw, Asw_min):
    # One bar of exactly his area, since the shear that a rib resists depends on it.
    diameter = 10 * (4 * max(As, As_min) / 3.14159265) ** 0.5
    # In two rows he asks for stirrups, which follows only with k = 1; with k = 1.6 - d the ribs need none.
    staggered = span == 12.2
    result = piva(span, form, bars={"bottom": f"1 ø{diameter:.1f}"}, staggered=staggered)
    rib, edge = at(result, "x"), at(result, "west")
    assert [rib[key] for key in ("Mk_rib", "As_req_rib", "As_min_rib", "Vk_rib")] == approx(
        [Mk, As, As_min, Vk], rel=0.015
    )
    assert (edge["Asw_req"], edge["Asw_min"]) == approx((Asw, Asw_min), abs=0.03)


def test_pivas_longest_ribs_need_no_stirrups_if_their_bars_reach_the_supports():
    edge = at(piva(12.2, ATEX_600, bars={"bottom": "2 ø20"}), "west")
    assert (edge["VSd"] * 0.6, edge["VRd1"] * 0.6) == approx((19.6, 0.0362 * 1.4 * 2 * 10.3 * 20), rel=0.005)
    assert edge["Asw_min"] == 0


def test_the_waffle_slab_by_plate_and_by_grillage():
    assert at(example("waffle.yaml").slabs[0], "x")["Mk_rib"] == approx(17.2, rel=0.005)
    assert at(example("waffle.yaml", method="grillage").slabs[0], "x")["Mk_rib"] == approx(30.0, rel=0.02)


def test_ribs_that_pass_as_a_plate_are_warned_of_by_how_much():
    result = piva(9.2, ATEX_600, bars={"bottom": "1 ø20"})
    warning = finding(result, "rib.grillage", "x")
    assert finding(result, "bending.strength", "x").status == "pass"
    assert warning.status == "warn"
    assert warning.value == approx(1.4 * 30.0 / 0.6, rel=0.02)
    assert warning.utilisation == approx(warning.value / at(result, "x")["MRd"])
    # 1 ø20 resists 26.5 kN·m a rib, and 1.4 × 30.0 is nearly 60% more.
    assert re.search(r"is 5[89]% more", warning.reason.text("en"))
    assert statuses(piva(9.2, ATEX_600, bars={"bottom": "2 ø20"}), "rib.grillage") == {"pass"}


def test_wide_ribs_may_not_be_solved_as_a_plate():
    assert statuses(piva(9.2, X_1200), "rib.method") == {"fail"}
    assert statuses(piva(9.2, X_1200, method="grid"), "rib.method") == {"pass"}


def test_own_weight_comes_from_the_geometry():
    voids = 0.18 * (49.7 / 60) ** 2
    assert slab(**RIBS).values["g"] == approx(1 + 25 * (0.23 - voids))
    filled = slab(**{**RIBS, "ribs": {**RIBS["ribs"], "filler": 6, "solid_strip": 50}})
    assert filled.values["g"] == approx(1 + 25 * 0.23 - 19 * voids * (3 / 4) ** 2)


def test_one_way_ribs():
    ribs = {"spacing": 40, "width": 9, "flange": 4, "directions": "x"}
    result = slab(kind="ribbed", lx=4.15, ly=3, h=12, d=10, fck=20, permanent=2.5, ribs=ribs)
    assert (result.spanning, result.main_axis) == ("one-way", "x")
    assert (at(result, "x")["Md"] * 0.4, at(result, "x")["As_req_rib"]) == approx((4.82, 1.17), rel=0.005)
    assert (at(result, "west")["reaction"], at(result, "south")["reaction"]) == approx((4 * 4.15 / 2, 0))


def test_the_neutral_axis_may_lie_in_the_web():
    ribs = {"spacing": 50, "width": 15, "flange": 4, "directions": "x"}
    result = slab(kind="ribbed", lx=6, h=40, d=35, fck=20, ribs=ribs, bars={"x": "2 ø25"})
    stress, force = 0.85 * 2 / 1.4, 2 * 4.9087 * 50 / 1.15
    wings = stress * 35 * 4
    block = (force - wings) / (stress * 15)
    assert block > 4
    assert at(result, "x")["MRd"] * 50 == approx(wings * 33 + (force - wings) * (35 - block / 2), rel=1e-4)


def test_hogging_has_the_web_alone_unless_the_support_is_solid():
    def root(solid_strip):
        ribs = {"spacing": 50, "width": 10, "flange": 5, "directions": "x", "solid_strip": solid_strip}
        return slab(kind="ribbed", lx=2, h=25, d=22, ribs=ribs, edges=CANTILEVER, bars={"west": "ø10 c/12.5"})

    force = 6.2832 * 50 / 1.15
    for solid_strip, width in ((0, 20), (40, 100)):
        lever = 22 - force / (0.85 * 2.5 / 1.4 * width) / 2
        assert at(root(solid_strip), "west")["MRd"] == approx(force * lever / 100, rel=1e-4)


def test_ribs_are_checked_where_the_solid_strip_ends():
    ribs = {"spacing": 60, "width": 6, "flange": 5, "directions": "x", "solid_strip": 10}
    result = slab(kind="ribbed", lx=3, h=20, ribs=ribs, edges=CANTILEVER, bars={"west": "ø12.5 c/12.5"})
    assert at(result, "west")["Md"] < at(result, "west")["MRd"]
    assert finding(result, "bending.strength", "west").status == "fail"


def test_sides_of_one_way_ribs_fix_nothing():
    ribs = {**RIBS["ribs"], "directions": "y"}
    solid, ribbed = floor({"at": [0, 0]}, {**RIBS, "at": [4, 0], "ribs": ribs})
    assert solid.edges["east"] == ribbed.edges["west"] == "simple"


@pytest.mark.parametrize(
    ("stirrups", "status"),
    [(None, "unchecked"), ("none", "fail"), ("ø6.3 c/20", "fail"), ("ø6.3 c/17.5", "pass")],
)
def test_ribs_checked_as_beams_need_stirrups(stirrups, status):
    """The inner bars have d = 35 − 2.5 − 0.63 − 1.5 × 1.25 = 30 cm, so stirrups may be 18 cm apart."""
    bars = {"bottom": "2 ø12.5", **({"stirrups": stirrups} if stirrups else {})}
    ribs = {"spacing": 100, "width": 15, "flange": 7}
    assert statuses(slab(kind="ribbed", h=35, lx=8, ly=8, ribs=ribs, bars=bars), "rib.stirrups") == {status}


@pytest.mark.parametrize("norm", ["nb1-1975", "nb1-1978", "nbr6118-2007", "nbr6118-2014", "nbr6118-2026"])
def test_designed_ribs_pass(norm):
    ribs = {"spacing": 100, "width": 15, "flange": 7}
    result = slab(norm, kind="ribbed", h=35, lx=8, ly=7, ribs=ribs)
    assert result.verdict == "pass"
    assert result.details["stirrups"].bars.sets
    assert statuses(result, "rib.flange-bending") == {"pass"}


# Montanari and Mancini, Cálculo de lajes usuais em edifícios (USP São Carlos, 1974), 5.8.
OLD = {"norm": "nb1-1975", "exposure": None, "cover": 1, "finishes": 0.5}


def test_their_mixed_slab():
    ribs = {"spacing": 24, "spacing_y": 34, "width": 4, "flange": 4}
    result = slab(
        **OLD,
        kind="mixed",
        lx=4.5,
        ly=6.5,
        h=14.5,
        d=13,
        fck=15,
        steel="CA-25",
        self_weight=2.9,
        ribs=ribs,
        method="marcus",
    )
    x, y = at(result, "x"), at(result, "y")
    assert (x["Mk"], y["Mk"]) == approx((6.75, 3.26), rel=0.015)
    # They print 3.8 × 0.24 as 0.90.
    assert (x["As_req"], x["As_req_rib"], y["As_req"], y["As_req_rib"]) == approx(
        (3.8, 3.8 * 0.24, 1.8, 0.61), rel=0.015
    )
    assert statuses(result, "mixed.stress") == {"pass"}
    assert not failing(result) & {"rib.spacing", "rib.width", "rib.flange"}


def test_their_ribbed_slab_by_marcus():
    ribs = {"spacing": 34, "spacing_y": 44, "width": 4, "flange": 4}
    result = slab(
        **OLD,
        kind="ribbed",
        lx=5.04,
        ly=7.7,
        h=22,
        d=20,
        fck=13.5,
        steel="CA-60B",
        self_weight=3.2,
        ribs=ribs,
        method="marcus",
    )
    x, y = at(result, "x"), at(result, "y")
    assert (x["Mk"], y["Mk"]) == approx((9.70, 4.15), rel=0.015)
    # They read k3 to two figures, 0.27, which is 2% either way.
    assert (x["As_req_rib"], y["As_req_rib"]) == approx((0.45, 0.26), abs=0.015)


def test_their_ribbed_slab_as_a_grid():
    ribs = {"spacing": 71, "spacing_y": 91, "width": 6, "flange": 5}
    result = slab(**OLD, kind="ribbed", lx=7.41, ly=9.41, h=27, ribs=ribs, method="grid")
    load = (result.values["g"] + result.values["q"]) * 7.41**2
    assert (load / at(result, "x")["Mk"], load / at(result, "y")["Mk"]) == approx((10.53, 20.67), rel=0.015)
