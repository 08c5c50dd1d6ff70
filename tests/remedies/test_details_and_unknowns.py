"""What `fix` and `auto` do with stirrups and detail bars, and where a worst case cannot be passed."""

import pytest

import checker
from checker.pipeline import corrections
from checker.reading.editing import apply_changes
from tests.floors import CANTILEVER, design_of, failing, finding, floor, slab

RIBBED = {"lx": 6, "ly": 6, "h": 28, "kind": "ribbed", "ribs": {"spacing": 80, "width": 12, "flange": 6}}
RIB_BARS = {"bottom": "2 ø12.5", "flange": "ø6.3 c/20", "stirrups": "ø6.3 c/12.5"}


def mended(keys, spot):
    design = design_of(keys)
    design = apply_changes(design, [change for step in corrections(design) for change in step.changes])
    assert checker.check(design).verdict == "pass"
    return design.slabs[0].bars[spot].sets[0]


def test_corner_bars_come_to_cover_the_corner():
    """A fifth of 5 m, from the face of a 30 cm support."""
    bars = {"bottom": "ø6.3 c/12.5", "corner": "ø6.3 c/10 C=20"}
    assert mended({"lx": 5, "ly": 5, "h": 12, "bars": bars}, "corner").length == pytest.approx(0.85)


def test_flange_bars_come_to_run_from_face_to_face():
    bars = RIB_BARS | {"flange": "ø6.3 c/20 C=30"}
    assert mended(RIBBED | {"bars": bars}, "flange").length == pytest.approx(5.7)


def test_too_few_stirrups_are_counted_for_the_whole_slab():
    """36 m² with ribs 80 cm apart both ways is 90 m of rib, at 8 a metre."""
    bars = mended(RIBBED | {"bars": RIB_BARS | {"stirrups": "4 N3 ø6.3 c/12.5"}}, "stirrups")
    assert (bars.quantity, bars.mark) == (720, "N3")


def test_short_stirrups_come_to_make_a_u():
    """Two legs of 22.37 cm and a base of 6.37 cm are 51.1 cm."""
    bars = RIB_BARS | {"stirrups": "ø6.3 c/12.5 C=20"}
    assert mended(RIBBED | {"bars": bars}, "stirrups").length == pytest.approx(0.55)


@pytest.mark.parametrize(("norm", "share"), [("nbr6118-2023", 0.6), ("nb1-1978", 0.5)])
def test_stirrups_are_no_further_apart_than_a_share_of_the_depth(norm, share):
    """d = 28 − 2.5 − 0.63 − 0.625 cm."""
    keys = RIBBED | {"live": 10, "ribs": {"spacing": 100, "width": 20, "flange": 6}}
    found = finding(slab(norm, **keys, bars=RIB_BARS | {"stirrups": "ø6.3 c/17.5"}), "rib.stirrups", "west")
    assert (found.status, found.limit) == ("fail", pytest.approx(share * 24.245, abs=0.01))


def test_designed_stirrups_keep_to_that_spacing():
    result = slab(**RIBBED)
    assert result.verdict == "pass"
    assert finding(result, "rib.stirrups", "west").value <= 0.6 * (28 - 2.5)


@pytest.mark.parametrize(
    "slabs",
    [
        [{"lx": 1.9, "ly": 5, "edges": CANTILEVER}],
        [
            {"at": [0, 0], "lx": 5, "ly": 5, "h": 12},
            {"at": [5, 0], "lx": 1.5, "ly": 5, "edges": {"east": "free", "north": "free"}},
        ],
    ],
)
def test_auto_bars_ask_about_a_railing_that_no_bars_could_carry(slabs):
    unknown = floor(*slabs)
    assert not any(map(failing, unknown))
    assert unknown[-1].verdict == "incomplete"
    assert {each.verdict for each in floor(*slabs[:-1], slabs[-1] | {"railing": False})} == {"pass"}


def test_an_open_thickness_carries_its_own_weight_where_too_little_is_stated():
    light = slab(lx=5, ly=6, h="auto", self_weight=1.0)
    open_checks = {each.rule for each in light.findings if each.status == "unchecked" and not each.optional}
    assert open_checks == {"load.own-weight"}
