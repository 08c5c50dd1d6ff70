"""Counts and cut lengths, from closed forms. Unless stated: h 10 cm, cover 2.5 cm, C25, CA-50."""

import pytest
from pytest import approx

from tests.detailing.schedules import cut, cuts, notes, runs, schedule
from tests.floors import CANTILEVER, ONE_WAY

PLAIN = {"bottom": "ø8 c/15", "top": "ø8 c/15"}
WAFFLE = {"kind": "ribbed", "h": 20, "lx": 5, "ly": 4, "ribs": {"spacing": 50, "width": 10, "flange": 4}}


@pytest.mark.parametrize(
    ("norm", "width", "bars", "expected"),
    [
        # 4 cm past each axis: 408, rounded up. 280 / 15 = 18.7 bars.
        ("nbr6118-2023", 20, "ø8 c/15", (19, 410, [410])),
        # No width: 10 ø past each axis, 416; 300 / 15 bars.
        ("nbr6118-2023", None, "ø8 c/15", (20, 420, [420])),
        # NB-1 asks only for 10 ø from the face, which is short of the axis.
        ("nb1-1978", 20, "ø8 c/15", (19, 400, [400])),
        # A 12 cm beam has 3.5 cm past its axis, so the bars end in hooks of 8 ø.
        ("nbr6118-2023", 12, "ø10 c/15", (20, 423, [8, 407, 8])),
    ],
)
def test_bottom_bars_are_anchored_in_the_supports(norm, width, bars, expected):
    floor = schedule({"ly": 3, "support_width": width, "bars": {"bottom": bars}}, norm=norm)
    assert cuts(floor, "x") == [expected]
    assert ("no_support_width" in notes(floor, left_out=False)) == (width is None)


@pytest.mark.parametrize("placed", [True, False])
def test_top_bars_reach_a_quarter_of_the_larger_short_span_and_are_counted_once(placed):
    """Lajes de Edifícios, 12: a / 4 = 100 cm each side. The feet are h less the covers."""
    left, right = {"lx": 4, "ly": 5, "bars": PLAIN}, {"lx": 3, "ly": 5, "bars": PLAIN}
    left |= {"at": [0, 0]} if placed else {"edges": {"east": "L2"}}
    floor = schedule(left, right | ({"at": [4, 0]} if placed else {}))
    (shared,) = [run for run in floor.runs if run.other is not None]
    assert cut(shared) == (34, 210, [5, 200, 5])
    assert shared.along == approx((3, 5) if shared.slab == 0 else (-1, 1))
    assert len(runs(floor, "west", "east")) == 3


def test_a_long_edge_has_a_set_for_each_neighbour():
    floor = schedule(
        {"at": [0, 0], "lx": 3, "ly": 6, "bars": {"bottom": "ø8 c/15"}},
        {"at": [3, 0], "lx": 3, "ly": 4, "bars": {"bottom": "ø8 c/15", "west": "ø10 c/10 C=200"}},
        {"at": [3, 4], "lx": 3, "ly": 2, "bars": {"bottom": "ø8 c/15", "west": "ø8 c/20 C=160"}},
    )
    assert sorted(cuts(floor, "west", "east")) == [(10, 160, []), (40, 200, [])]


def test_slabs_at_different_levels_each_have_their_own_top_bars():
    floor = schedule({"at": [0, 0], "bars": PLAIN}, {"at": [4, 0], "drop": 20, "bars": PLAIN})
    assert [run.other for run in runs(floor, "west", "east")] == [None] * 4


@pytest.mark.parametrize(
    ("span", "straight"),
    [
        # 147.5 to the tip, and back as far as the 150 that it projects; rounded up.
        (4, 300),
        # A quarter of the span behind is more: 147.5 + 200.
        (8, 350),
    ],
)
def test_a_cantilevers_bars_run_to_its_tip_and_back(span, straight):
    room = {"at": [0, 0], "lx": span, "ly": 8, "bars": {"bottom": "ø8 c/15"}}
    balcony = {"at": [span, 0], "lx": 1.5, "ly": 8, "edges": CANTILEVER, "bars": {"west": "ø10 c/10"}}
    (run,) = runs(schedule(room, balcony), "west", "east")
    assert cut(run) == (80, straight + 10, [5, straight, 5])
    assert run.along[1] == approx(1.475)


def test_a_cantilever_with_no_slab_behind_is_anchored_down_into_its_beam():
    """Overloaded, so l_b,nec = l_b = 37.7 cm for ø10; 7.5 cm of it lie straight, past the axis."""
    slab = {"lx": 2, "edges": CANTILEVER, "support_width": 20, "live": 8, "bars": {"west": "ø10 c/20"}}
    assert cuts(schedule(slab), "west") == [(20, 241, [5, 205, 31])]


def test_a_top_bar_that_a_narrow_slab_cannot_hold_is_bent_down():
    """A quarter of 6 m, in a slab 1.2 m wide: 30 cm go down into the far beam."""
    wide, narrow = {"at": [0, 0], "lx": 6, "ly": 6}, {"at": [6, 0], "lx": 1.2, "ly": 6}
    floor = schedule(wide | {"bars": {"east": "ø8 c/15"}}, narrow | {"bars": {"x": "ø8 c/15"}})
    assert cuts(floor, "east") == [(40, 305, [5, 270, 30])]


def test_top_bars_at_a_simple_edge_are_measured_from_its_face():
    """0.15 × 400 + 10 inwards and 7.5 outwards. The least anchorage, 10 cm, ends in a hook of 8 ø."""
    floor = schedule({"support_width": 20, "bars": {"bottom": "ø8 c/15", "west": "ø6.3 c/20"}})
    assert cuts(floor, "west") == [(19, 90, [5, 79, 6])]


def test_an_office_rule_on_length_lengthens_the_bars(tmp_path):
    pack = tmp_path / "long.rules"
    pack.write_text(
        'pack long "Long"\nrule long.top\n  clause "1"\n  title en "Long"\n  optional\n'
        "  for bars where face is top and role is main\n  require length >= 3 m\n",
        encoding="utf-8",
    )
    floor = schedule({"at": [0, 0]}, {"at": [4, 0]}, rules=[pack])
    assert [cut(run)[2] for run in floor.runs if run.other is not None] == [[5, 300, 5]]


HEAVY = {"lx": 4, "ly": 5, "live": 6, "support_width": 20}


def test_alternate_bars_are_the_span_less_15_percent_of_the_shorter_one():
    """Montanari and Mancini, 5.7: 400 - 60 and 500 - 60."""
    slab = HEAVY | {"live": 1.5, "staggered": True, "bars": {"bottom": "ø8 c/10"}}
    floor = schedule(slab, norm="nb1-1978")
    assert cuts(floor, "x", "y") == [(48, 340, [340]), (38, 440, [440])]
    assert [run.shift for run in runs(floor, "x", "y")] == approx([0.6, 0.6])


def test_an_end_span_takes_a_long_bar_and_a_short_one():
    """Montanari and Mancini, 5.7: the short one is 400 less (0.12 + 0.33) × 400. A call-out centres it."""
    slab = HEAVY | {"live": 1.5, "staggered": True, "edges": {"east": "fixed"}, "bars": {"bottom": "ø8 c/10"}}
    long, short = runs(schedule(slab, norm="nb1-1978"), "x")
    assert (cut(long), cut(short)) == ((24, 400, [400]), (24, 220, [220]))
    assert short.along == approx((0.9, 3.1))
    assert long.bars.spacing == short.bars.spacing == approx(0.2)


def test_alternate_bars_run_on_until_half_of_them_carry_the_shifted_moment():
    """Md = 1.4 × 5.5 x (4 - x) / 2 and MRd = 15.7. Half is reached at x = 0.60, less a shift of 0.14."""
    slab = {"h": 12, "edges": ONE_WAY, "support_width": 20, "staggered": True, "bars": {"x": "ø8 c/11.5"}}
    (run,) = runs(schedule(slab), "x")
    assert 0.2 < 4 - run.along[1] <= 0.46


def test_submitted_bars_are_drawn_where_they_are_judged():
    """Staggered bars start 10 ø past each face, and others are centred."""
    slab = {"support_width": 20, "bars": {"x": "ø8 c/10 C=300"}}
    (centred,) = runs(schedule(slab), "x")
    (staggered,) = runs(schedule(slab | {"staggered": True}), "x")
    assert (*centred.along, centred.shift) == approx((0.5, 3.5, 0))
    assert (*staggered.along, staggered.shift) == approx((0.02, 3.02, 0.96))


def test_top_bars_cross_a_short_slab_that_hogs_throughout():
    """The balcony's 2 m lift the far support of the 1.2 m behind it."""
    strip = {"at": [0, 0], "lx": 1.2, "h": 15, "edges": ONE_WAY}
    floor = schedule(strip, {"at": [1.2, 0], "lx": 2, "h": 15, "edges": CANTILEVER})
    (run,) = [run for run in floor.runs if run.other is not None]
    origin = 1.2 * run.slab
    assert [origin + end for end in run.along] == approx([0, 3.175], abs=0.01)


@pytest.mark.parametrize(
    ("norm", "keys", "staggered"),
    [
        ("nb1-1978", {}, True),
        ("nbr6118-2007", {}, True),
        ("nbr6118-2014", {}, False),
        ("nbr6118-2026", {}, False),
        ("nb1-1978", {"bars": {"bottom": "ø8 c/10"}}, False),
        ("nb1-1978", {"walls": [{"length": 2, "load": 5}]}, False),
        ("nb1-1978", {"bars": {"bottom": "ø8 c/10 C=350"}}, False),
    ],
)
def test_only_designed_bars_are_staggered_unasked_and_only_where_the_edition_allows(norm, keys, staggered):
    floor = schedule(HEAVY | keys, norm=norm, detailing={"spacing_step": 5})
    assert any(run.shift for run in floor.runs) == staggered


def test_corner_steel_covers_a_fifth_of_the_shorter_span_between_simple_edges():
    floor = schedule({"ly": 5, "edges": {"west": "fixed"}, "bars": PLAIN | {"corner": "ø8 c/10"}})
    assert cuts(floor, "corner") == [(16, 90, [5, 80, 5])] * 2
    assert [run.along for run in runs(floor, "corner")] == [approx((3.2, 4))] * 2


def test_nb1s_corner_steel_covers_a_fifth_of_the_longer_side():
    floor = schedule({"ly": 5, "bars": PLAIN | {"corner": "ø8 c/10"}}, norm="nb1-1978")
    assert [run.band[1] - run.band[0] for run in runs(floor, "corner")] == approx([1.0] * 4)


def test_corner_steel_goes_below_too_where_bottom_bars_stop_short():
    floor = schedule({"staggered": True, "bars": PLAIN | {"corner": "ø8 c/10"}}, norm="nb1-1978")
    assert sorted(run.face for run in runs(floor, "corner")) == ["bottom"] * 4 + ["top"] * 4


def test_a_free_edge_has_hairpins_with_legs_of_twice_the_thickness():
    slab = {"edges": {"north": "free"}, "bars": PLAIN | {"free_edge": "ø6.3 c/20"}}
    submitted = schedule(slab)
    assert cuts(submitted, "free_edge") == [(20, 45, [20, 5, 20])]
    assert "edge_bars" in notes(submitted, left_out=True)
    designed = schedule(slab | {"bars": "auto"})
    assert [cut(run)[:2] for run in runs(designed, "free_edge") if run.axis == "x"] == [(2, 415)]
    assert not designed.is_partial


def test_ribs_have_bars_and_stirrups_and_a_flange():
    """7 ribs along x and 9 along y. A stirrup is 15 × 5 with two ends of 5 cm; 25 and 20 to a rib."""
    floor = schedule(WAFFLE | {"bars": {"bottom": "2 ø10", "stirrups": "ø5 c/20", "flange": "ø5 c/25"}})
    assert cuts(floor, "x", "y") == [(14, 520, [520]), (18, 420, [420])]
    assert [each[:2] for each in cuts(floor, "stirrups")] == [(175, 50), (180, 50)]
    assert [each[:2] for each in cuts(floor, "flange")] == [(16, 515), (20, 415)]


def test_the_flange_bars_of_one_way_ribs_are_listed_once():
    ribs = WAFFLE["ribs"] | {"directions": "y"}
    floor = schedule(WAFFLE | {"ribs": ribs, "bars": {"y": "2 ø10", "flange": "ø5 c/25"}})
    assert sorted((run.axis, run.count) for run in floor.runs) == [("x", 16), ("y", 18)]


def test_a_mesh_is_one_sheet_for_both_directions():
    """10 cm past each axis. Makers list Q138 at 2.20 kg/m²."""
    floor = schedule({"ly": 3, "bars": {"bottom": "Q138"}})
    (total,) = floor.totals
    assert (total.mesh, total.steel, total.amount) == ("Q138", "CA-60", approx(4.2 * 3.2))
    assert total.mass == approx(4.2 * 3.2 * 2.20, rel=0.015)
    assert "mesh_laps" in notes(floor, left_out=True)
