"""Where a flat slab's bars, its overhangs and its long columns end."""

import pytest
from pytest import approx

from checker.pipeline import assess
from checker.reading import from_data
from tests.assessment.test_flat_slabs import SLAB_BARS, TWO_BAYS, WAFFLE, judged, spots, stated, steel
from tests.assessment.test_punching_contours import box, perimeters, site
from tests.floors import finding

pytestmark = pytest.mark.slow

GRID = (0, 4, 8), (0, 4, 8)


@pytest.mark.parametrize(("length", "is_short"), [(240, True), (900, False)])
def test_middle_strip_bars_must_cross_a_corridor_that_hogs(length, is_short):
    bars = {"bottom": "ø12.5 c/10", "top_x": f"ø12.5 c/10 C={length}", "top_y": "ø12.5 c/10"}
    result = judged(stated(((0, 7.5, 9.5, 17), (0, 5)), bars=bars, live=8))
    assert ("top_x" in spots(result, "bar.length")) == is_short


@pytest.mark.parametrize(("h", "gamma_n"), [(16, 1.15), (20, 1.0)])
def test_a_column_that_holds_only_overhangs_takes_gamma_n_on_all_its_force(h, gamma_n):
    design = stated(GRID, lx=4, ly=4, h=h)
    design["columns"] = [design["columns"][0] | {"at": [2, 2]}]
    (column,) = judged(design).columns
    assert column.values["FSd"] == approx(1.4 * gamma_n * (column.values["Fk_g"] + column.values["Fk_q"]))


@pytest.mark.parametrize(("half", "is_edge"), [(0.25, False), (1.5, True)])
def test_only_a_wide_shaft_at_the_end_of_a_long_column_is_an_edge(half, is_edge):
    shaft = [(0.6, -half), (1.0, -half), (1.0, half), (0.6, half)]
    assert ("edge" in perimeters(site(box(), (1.2, 0.2), [shaft]))) == is_edge


@pytest.mark.parametrize(("force", "status"), [(950, "warn"), (250, "pass")])
def test_a_wall_like_column_is_also_tried_round_its_ends(force, status):
    # Round its ends, 3.4 m of contour at d = 16 cm resist about 400 kN.
    design = stated(GRID, column=steel(studs="none"))
    design["columns"][4] |= {"size": [300, 20], "forces": {"F": force}}
    result = judged(design)
    assert finding(result, "punching.concrete", "P5").status == "pass"
    assert finding(result, "punching.wall-ends", "P5").status == status


@pytest.mark.parametrize(("number", "force", "moment"), [(3, 150, 210), (0, 70, 125)])
def test_an_edge_columns_bars_must_bring_it_its_stated_moment(number, force, moment):
    design = stated(((0, 5, 10), (0, 5, 10)), column=steel("ø12.5 c/12.5"), h=20)
    design["columns"][number] = design["columns"][number] | {"forces": {"F": force, "M_x": moment}}
    # About 66 kN.m/m over 1.2 m, or 0.8 m at a corner, against twice that.
    assert spots(judged(design), "flat.transfer") == {f"P{number + 1} x"}


def test_hogging_grows_with_a_stated_force():
    design = stated(GRID)
    before = judged(design)
    design["columns"][4] = design["columns"][4] | {"forces": {"F": 2 * before.columns[4].values["FSd"]}}
    ours, theirs = (
        max(
            each.utilisation
            for each in result.findings
            if (each.rule, each.spot) == ("bending.strength", "P5 x")
        )
        for result in (before, judged(design))
    )
    assert theirs == approx(2 * ours)


@pytest.mark.parametrize(
    ("place", "bars", "is_partial"),
    [
        # 43 lines in each of two bays, and 17 bars on each of three lines of columns.
        ("x", "43 N1 ø10 c/12.5 C=540", True),
        ("x", "86 N1 ø10 c/12.5 C=540", False),
        ("x", "43 N1 ø10 c/12.5 C=1035", False),
        ("top_x", "17 N1 ø8 c/15 C=260", True),
        ("top_x", "51 N1 ø8 c/15 C=260", False),
    ],
)
def test_a_count_is_the_total_of_all_bays_and_strips(place, bars, is_partial):
    result = judged(stated(TWO_BAYS, bars=SLAB_BARS | {place: bars}))
    assert spots(result, "bar.count", "unchecked" if is_partial else "pass") == {place}


def test_ribs_count_only_the_top_bars_that_are_anchored_past_the_head():
    def used(top):
        column = steel(top, capital={"depth": 30, "projection": 80})
        bars = {"bottom": "1 ø16", "top": "ø8 c/15", "flange": "ø5 c/15"}
        result = judged(stated(((0, 5, 10), (0, 5, 10)), column=column, bars=bars, **WAFFLE))
        return finding(result, "punching.ribs", "P5").utilisation

    # 19.4.1 with 2%, and with 3.35 cm2/m on ribs a fifth as wide, at d = 26.25 cm.
    assert used("ø12.5 c/10 C=220") / used("ø12.5 c/10 C=450") == approx(
        2 / (1.2 + 40 * 3.35 / 525), rel=0.01
    )


def test_a_stated_moment_that_needs_redistribution_is_unchecked():
    # 85 - 70 * 0.2 = 71 kN.m at the face, against about 66 kN.m/m over 0.8 m.
    design = stated(((0, 5, 10), (0, 5, 10)), column=steel("ø12.5 c/12.5"), h=20)
    design["columns"][0] = design["columns"][0] | {"forces": {"F": 70, "M_x": 85}}
    assert spots(judged(design), "flat.transfer", "unchecked") == {"P1 x"}


def test_the_scheduled_totals_pass_when_they_are_stated():
    design = stated(((0, 5, 10, 15), (0, 5)))
    (floor,) = assess(from_data(design), remedies=False).schedule()
    typed = {"x": "ø10 c/12.5", "y": "ø10 c/12.5", "top_x": "ø8 c/15", "top_y": "ø8 c/15"}
    for place, bars in typed.items():
        typed[place] = f"{sum(run.count for run in floor.runs if run.spot == place)} N1 {bars}"
    result = judged(stated(((0, 5, 10, 15), (0, 5)), bars=typed))
    assert spots(result, "bar.count", "pass") == set(typed)


def test_a_mark_of_few_bars_among_others_does_not_fail():
    bars = SLAB_BARS | {"top_x": "46 N1 ø8 c/15 C=260 + 5 N2 ø8 c/15 C=280"}
    assert spots(judged(stated(TWO_BAYS, bars=bars)), "bar.count", "unchecked") == {"top_x"}
