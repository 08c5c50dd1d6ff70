"""Stated lengths and counts, against the moment along the bars."""

import pytest

from tests.floors import CANTILEVER, ONE_WAY, finding, floor, slab

SPAN = {"lx": 4, "ly": 9, "h": 14}


def length_status(result, place):
    return finding(result, "bar.length", place).status


@pytest.mark.parametrize(("length", "status"), [(295, "fail"), (310, "warn")])
def test_a_second_set_may_stop_where_the_first_is_enough(length, status):
    # Each set resists 9.2 kN·m/m, which Md = 4.2 x (4 - x) reaches at 0.655 m. Shifted by 0.167, C is 302.
    result = slab(**SPAN, bars={"x": f"ø8 c/25 + ø8 c/25 C={length}", "y": "ø6.3 c/25"})
    assert length_status(result, "x") == status


@pytest.mark.parametrize(
    ("length", "width", "status"),
    [(380, None, "fail"), (390, None, "warn"), (390, 12, "fail"), (405, 12, "warn"), (408, 12, "pass")],
)
def test_bottom_bars_enter_the_support_from_its_face(length, width, status):
    # Ten diameters inside each face: 400 - 30 + 16 cm on the widest support, and 400 - 12 + 16 on this one.
    result = slab(**SPAN, support_width=width, bars={"x": f"ø8 c/12.5 C={length}", "y": "ø6.3 c/25"})
    assert length_status(result, "x") == status


@pytest.mark.parametrize(("length", "passes"), [(250, False), (340, True)])
def test_staggered_bars_start_from_each_end_in_turn(length, passes):
    # Half of the steel is enough only within 0.655 - 0.167 m of an axis, and the bars start 7 cm inside it.
    bars = {"x": f"ø8 c/12.5 C={length + 10}", "y": "ø6.3 c/25"}
    assert (length_status(slab(**SPAN, staggered=True, bars=bars), "x") != "fail") == passes


@pytest.mark.parametrize(
    ("count", "width", "status"), [(69, None, "pass"), (68, None, "fail"), (71, 12, "pass"), (70, 12, "fail")]
)
def test_a_count_may_be_one_bar_short(count, width, status):
    # 870 cm between the faces take 70 bars, and 888 take 72.
    result = slab(**SPAN, support_width=width, bars={"x": f"{count} N1 ø8 c/12.5", "y": "ø6.3 c/25"})
    assert finding(result, "bar.count", "x").status == status


@pytest.mark.parametrize(
    ("back", "drop", "fails"), [(70, 0, True), (105, 0, False), (105, 35, True), (140, 35, False)]
)
def test_a_cantilevers_bars_run_back_past_the_hogging_that_holds_it(back, drop, fails):
    # Behind it Mk = 6.75 (1 - x/3) - 3 x (3 - x), which ends at 0.75 m. With the shift, that is 0.92 m.
    strip = {"ly": 6, "h": 14, "railing": False}
    ahead = {"at": [3, 0], "lx": 1.5, "edges": CANTILEVER, "drop": drop, "fill": 0}
    behind, _ = floor(
        strip | {"at": [0, 0], "lx": 3, "edges": ONE_WAY},
        strip | ahead | {"bars": {"west": f"ø8 c/15 C={147.5 + back}"}},
    )
    assert (length_status(behind, "east") == "fail") == fails


@pytest.mark.parametrize(
    ("live", "length", "status"), [(1.5, 220, "pass"), (1.5, 120, "warn"), (4, 70, "fail")]
)
def test_hogging_past_the_top_bars_warns_until_it_cracks(live, length, status):
    # Two equal spans hog for 1 m, by p (2 - 2.5 x + x²/2): 3.7 at 0.6 m, 9.5 at 0.35 m. They crack at 6.5.
    span = {"lx": 4, "ly": 9, "h": 12, "live": live}
    first, _ = floor(span | {"at": [0, 0], "bars": {"east": f"ø10 c/10 C={length}"}}, span | {"at": [4, 0]})
    assert length_status(first, "east") == status


@pytest.mark.parametrize(("length", "status"), [(20, "fail"), (410, "pass")])
def test_a_stub_does_not_make_up_the_minimum_steel_of_a_span(length, status):
    # Each set has 1.56 cm²/m, against a minimum of 2.10.
    result = slab(lx=2, ly=9, h=14, bars={"x": f"ø6.3 c/20 + ø6.3 c/20 C={length}", "y": "ø6.3 c/25"})
    assert finding(result, "steel.min", "x").status == status


@pytest.mark.parametrize(("length", "status"), [(30, "fail"), (200, "pass")])
def test_a_stub_from_a_cantilevers_tip_is_no_steel_at_its_root(length, status):
    bars = {"west": f"ø6.3 c/20 + ø6.3 c/20 C={length}", "y": "ø6.3 c/25"}
    result = slab(lx=1, h=14, edges=CANTILEVER, railing=False, bars=bars)
    assert finding(result, "steel.min", "west").status == status


def test_a_stub_does_not_stiffen_ribs():
    def deflection(bars):
        ribs = {"spacing": 50, "width": 12, "flange": 5, "directions": "x"}
        result = slab(lx=5.5, ly=8, h=20, kind="ribbed", ribs=ribs, bars={"x": bars, "y": "ø6.3 c/25"})
        return finding(result, "deflection.total")

    stubbed = deflection("1 ø12.5 + 1 ø20 C=40")
    assert (stubbed.status, stubbed.value) == ("fail", pytest.approx(deflection("1 ø12.5").value, rel=0.1))


def test_shear_takes_k_as_one_when_half_of_the_bars_stop_short():
    result = slab(**SPAN, bars={"x": "ø8 c/25 C=410 + ø8 c/25 C=320", "y": "ø6.3 c/25"})
    assert finding(result, "shear.slab", "west").limit == pytest.approx(
        320.6 * (1.2 + 40 * 2.01 / 1110) * 0.111, rel=0.002
    )


@pytest.mark.parametrize(("norm", "status"), [("nb1-1978", "fail"), ("nbr6118-2023", "warn")])
def test_a_token_set_with_no_length_hides_no_short_bars(norm, status):
    span = {"lx": 4, "ly": 10, "h": 18}
    bars = {"east": "ø5 c/50 + ø8 c/12.5 C=55"}
    first, _ = floor(span | {"at": [0, 0], "bars": bars}, span | {"at": [4, 0]}, norm=norm)
    assert finding(first, "top.length", "east").status == status
    assert length_status(first, "east") in ("warn", "fail")


def test_top_bars_inside_a_support_are_no_steel_of_the_slab():
    span = {"lx": 3, "ly": 10, "h": 14, "support_width": 40}
    bars = {"east": "ø5 c/50 + ø6.3 c/12.5 C=40"}
    first, _ = floor(span | {"at": [0, 0], "bars": bars}, span | {"at": [3, 0]})
    assert finding(first, "steel.min", "east").status == "fail"


@pytest.mark.parametrize(("length", "status"), [(205, "pass"), (170, "fail")])
def test_a_cantilever_is_anchored_from_its_beams_face(length, status):
    # 57 or 22 cm lie in the beam, and ø10 needs 38.
    keys = {"clear_x": 1.5, "support_width": 60, "h": 14, "use": "balcony", "edges": CANTILEVER}
    assert length_status(slab(**keys, bars={"west": f"ø10 c/12.5 C={length}"}), "west") == status


def test_no_collapse_load_is_claimed_for_bars_that_stop_far_short():
    result = slab(**SPAN, bars={"x": "ø8 c/12.5 C=100", "y": "ø6.3 c/25"})
    assert (length_status(result, "x"), finding(result, "collapse.load").status) == ("fail", "n/a")


@pytest.mark.parametrize("edges", [{}, {"north": "free"}])
def test_bars_that_lean_on_the_rooms_live_load_are_warned_of(edges):
    # With the room empty, 15.0 (1 - x/3) - 2.25 x (3 - x) is 2.3 kN·m/m where they end, at 1.525 m.
    railing = [{"edge": "east", "permanent": 2}]
    balcony = {"at": [3, 0], "lx": 1.5, "use": "balcony", "edges": CANTILEVER, "edge_loads": railing}
    behind, _ = floor(
        {"at": [0, 0], "lx": 3, "ly": 8, "h": 14, "live": 4, "edges": edges, "railing": False},
        balcony | {"ly": 8, "h": 14, "bars": {"west": "ø10 c/10 C=300"}},
    )
    found = finding(behind, "bar.length", "east")
    assert (found.status, found.value) == ("warn", pytest.approx(2.3, abs=0.05))
