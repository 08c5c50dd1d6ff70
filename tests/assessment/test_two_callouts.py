"""Both slabs state the top bars of one support, and only one set is built."""

import pytest

import checker
from checker.pipeline import corrections
from checker.reading.editing import apply_changes
from tests.floors import CANTILEVER, design_of, finding, statuses


def with_balcony(behind, balcony, span=4, overhang=1.5, keys=("east", "west"), **top):
    room = {"at": [0, 0], "lx": span, "h": 14, "bars": {"bottom": "ø8 c/15", keys[0]: behind}}
    bars = {keys[1]: balcony, "y": "ø6.3 c/15"}
    out = {"at": [span, 0], "lx": overhang, "h": 14, "use": "balcony", "edges": CANTILEVER, "bars": bars}
    return design_of(room, out, **top)


def fixed(design):
    return apply_changes(design, [change for step in corrections(design) for change in step.changes])


@pytest.mark.parametrize("keys", [("east", "west"), ("top", "top"), ("top", "west")])
@pytest.mark.parametrize("behind", ["ø10 c/12.5", "ø10 c/10"])
def test_a_callout_with_no_length_takes_the_others(behind, keys):
    """Of 160 cm, 147.5 lie in the balcony, and 12.5 anchor no 10 mm bar behind it."""
    room, _ = checker.check(with_balcony(behind, "ø10 c/12.5 C=160", keys=keys)).slabs
    assert finding(room, "bar.length", "east").status == "fail"


def test_a_named_set_comes_before_a_general_one_with_a_length():
    design = with_balcony("ø10 c/12.5 C=160", "ø10 c/12.5", keys=("top", "west"))
    room, balcony = checker.check(design).slabs
    assert balcony.verdict == "pass"
    assert "fail" not in {each.status for each in room.findings if each.place == "east"}


def test_the_shorter_of_two_lengths_must_pass_too():
    result = checker.check(with_balcony("ø10 c/12.5 C=300", "ø10 c/10 C=190"))
    found = finding(result.slabs[0], "bar.length", "east")
    assert (result.verdict, found.status) == ("incomplete", "unchecked")
    assert "L2" in found.reason.text("pt")


def test_the_lighter_of_two_sets_must_hold_the_balcony():
    """1.56 cm²/m at d = 11.19 cm: 67.8 kN × (11.19 − 0.22) cm = 7.43 kN·m/m."""
    _, balcony = checker.check(with_balcony("ø6.3 c/20", "ø10 c/12.5")).slabs
    found = finding(balcony, "bending.strength", "west")
    assert (found.status, found.limit) == ("unchecked", pytest.approx(7.43, abs=0.02))


def test_two_different_sets_that_are_both_enough_pass():
    assert checker.check(with_balcony("ø10 c/12.5 C=320", "ø10 c/10 C=300")).verdict == "pass"


def test_the_schedule_lists_the_length_that_was_judged():
    (schedule,) = checker.check(with_balcony("ø10 c/10", "ø10 c/12.5 C=345")).schedule()
    (bars,) = {run.bars for run in schedule.runs if run.spot in ("east", "west")}
    assert (bars.spacing, bars.length) == pytest.approx((0.10, 3.45))


@pytest.mark.parametrize("behind", ["N1 ø10 c/8 C=240", "N1 ø10 c/8"])
def test_fix_runs_both_callouts_across_the_slab_that_the_balcony_lifts(behind):
    """The 1.5 m slab hogs from end to end: 197.5 cm in the balcony, and 135 to the far support's face."""
    design = fixed(with_balcony(behind, "N1 ø10 c/8 C=240", span=1.5, overhang=2))
    sets = [design.slabs[0].bars["east"].sets[0], design.slabs[1].bars["west"].sets[0]]
    (length,) = {each.length for each in sets if each.length}
    assert length >= 3.325
    assert checker.check(design).verdict == "pass"


@pytest.mark.parametrize("keys", [("east", "west"), ("top", "top")])
def test_fix_mends_the_lighter_callout(keys):
    result = checker.check(fixed(with_balcony("ø6.3 c/20", "ø10 c/12.5", keys=keys)))
    assert result.verdict == "pass"
    assert "unchecked" not in statuses(result.slabs[1], "bending.strength")


def test_bars_designed_for_the_rest_of_an_edge_do_not_lengthen_a_balconys():
    room = {"at": [0, 0], "ly": 6, "h": 14}
    beside = {"at": [4, 3], "lx": 3, "ly": 3, "h": 14}
    bars = {"west": "ø10 c/10 C=160", "y": "ø6.3 c/15"}
    balcony = {"at": [4, 0], "lx": 1.5, "ly": 3, "h": 14, "use": "balcony", "edges": CANTILEVER, "bars": bars}
    design = design_of(room, beside, balcony)
    assert finding(checker.check(design).slabs[0], "bar.length", "east").status == "fail"
    assert checker.check(fixed(design)).verdict == "pass"
