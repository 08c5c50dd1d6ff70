"""Bottom bars in their supports, laps, stirrups' sizes, water in the concrete, and prestressed slabs."""

import pytest

import checker
from checker.language import PackText
from checker.pipeline import assess
from tests.floors import ONE_WAY, design_of, failing, finding, floor, slab, statuses
from tests.rules.shipped import EDITIONS

RIBBED = {"kind": "ribbed", "h": 25, "ribs": {"spacing": 50, "width": 10, "flange": 5, "directions": "x"}}
LONG = {"lx": 3, "ly": 14, "h": 12}


def anchorage(**keys):
    return finding(slab(**keys), "bottom.anchorage")


def test_nothing_is_asked_where_nothing_is_stated():
    found = anchorage()
    assert found.status == "n/a"
    assert "largura do apoio" in found.reason.text("pt")


def on_beams(west, east, bars, **keys):
    beams = [
        {"id": f"V{x}", "from": [x, 0], "to": [x, 4], "width": width, "depth": 50}
        for x, width in ((0, west), (4, east))
        if width
    ]
    return floor({"at": [0, 0], "h": 14, "edges": ONE_WAY, "bars": bars} | keys, beams=beams)[0]


@pytest.mark.parametrize(("west", "east", "room"), [(12, 30, 9.5), (20, 14, 11.5), (None, 12, 9.5)])
def test_a_stated_beam_is_the_width_of_its_support(west, east, room):
    assert finding(on_beams(west, east, {"x": "ø12.5 c/15"}), "bottom.anchorage").value == room


# The clear span, and 10 ø into each beam.
@pytest.mark.parametrize(("west", "east", "least"), [(12, 12, 408), (12, 40, 394), (12, None, 399)])
def test_bars_must_reach_into_stated_beams(west, east, least):
    for length in (least, least - 2):
        result = on_beams(west, east, {"x": f"ø10 c/12 C={length}"})
        assert ("bar.length" in failing(result)) is (length < least)


def test_counts_fill_the_width_between_stated_beams():
    # 388 cm takes 39 bars, and the 370 cm between the widest supports 37. One may be lacking.
    bars = {"x": "ø10 c/12", "y": "37 ø6.3 c/10"}
    assert [statuses(on_beams(width, width, bars), "bar.count") for width in (12, None)] == [
        {"fail"},
        {"pass"},
    ]


@pytest.mark.parametrize(("width", "status"), [(12, "fail"), (12.5, "pass")])
def test_a_mesh_enters_its_support_by_10_cm(width, status):
    assert statuses(slab(h=12, support_width=width, bars="Q196"), "bottom.anchorage") == {status}


@pytest.mark.parametrize(("width", "status"), [(12, "fail"), (12.5, "pass")])
def test_a_hook_must_fit_in_the_support(width, status):
    found = anchorage(edges=ONE_WAY, h=14, support_width=width, bars={"x": "ø12.5 c/15"})
    # r + 5.5 ø, with r = 2.5 ø.
    assert (found.status, found.value, found.limit) == (status, width - 2.5, 10)


def test_straight_bars_in_ribs_must_anchor_their_pull():
    def judged(length):
        bars = {"x": f"1 ø12.5 C={length}"}
        return anchorage(
            **RIBBED,
            edges=ONE_WAY,
            finishes=None,
            permanent=6,
            live=3,
            support_width=20,
            railing=False,
            bars=bars,
        )

    # V = 1.4 × 9 × 2 × 0.5 = 12.6 kN in a rib, and the pull is 1.5 V on 1.227 cm² at 43.48 kN/cm².
    # The basic length is 47.1 cm.
    found = judged(410)
    assert (found.status, found.value) == ("fail", pytest.approx(15))
    assert found.limit == pytest.approx(47.1 * 1.5 * 12.6 / (1.227 * 43.48), rel=0.005)
    assert judged(415).status == "pass"


def test_hooks_anchor_what_a_narrow_support_cannot():
    keys = RIBBED | {"edges": ONE_WAY, "live": 3, "support_width": 15}
    assert anchorage(**keys, bars={"x": "1 ø12.5 C=410"}).status == "fail"
    assert anchorage(**keys, bars={"x": "1 ø12.5 C=430"}).status == "pass"


def test_a_solid_slab_that_passes_the_axis_only_warns():
    keys = {"edges": ONE_WAY, "lx": 3, "live": 3, "support_width": 14, "railing": False}
    assert anchorage(**keys, bars={"x": "ø5 c/12 C=308 CA-60"}).status == "warn"
    assert anchorage(**keys, bars={"x": "ø5 c/12 C=300 CA-60"}).status == "fail"


@pytest.mark.parametrize("width", [None, 14, 20])
def test_the_schedule_cuts_bars_that_are_anchored(width):
    keys = RIBBED | {"edges": ONE_WAY, "live": 5, "support_width": width}
    (schedule,) = assess(design_of(keys | {"bars": {"x": "1 ø12.5"}}), remedies=False).schedule()
    (length,) = (run.bars.length for run in schedule.runs if run.spot == "x")
    assert anchorage(**keys, bars={"x": f"1 ø12.5 C={100 * length:.0f}"}).status == "pass"


def test_the_schedule_laps_bars_longer_than_the_stock():
    design = design_of(LONG | {"bars": {"x": "ø8 c/15", "y": "ø6.3 c/20"}})
    (schedule,) = assess(design, remedies=False).schedule()
    first, last = (run for run in schedule.runs if run.spot == "y")
    lap = first.along[1] - last.along[0]
    # Between the least lap and twice l_b = 23.7 cm, rounded up.
    assert 0.20 - 1e-9 <= lap <= 0.50
    assert (first.bars.length, first.count, last.count) == (12, 15, 15)
    assert last.bars.length == pytest.approx(14.15 - 12 + lap)
    mass = sum(item.mass for item in schedule.items if item.first.spot == "y")
    assert mass == pytest.approx(15 * (14.15 + lap) * 0.245, rel=0.005)
    assert not any("laps" in note.words.text("en") for note in schedule.notes if note.left_out)


def test_in_an_outline_only_the_long_lines_are_lapped():
    design = design_of(
        {"outline": [[0, 0], [14, 0], [10, 3], [0, 3]], "h": 12, "bars": {"bottom": "ø8 c/15"}}
    )
    (schedule,) = assess(design, remedies=False).schedule()
    runs = [run for run in schedule.runs if run.spot == "x"]
    assert max(run.bars.length for run in runs) == 12
    # Twenty lines of 12.2 m on average, about half of them with a lap of 20 to 60 cm.
    assert 29 <= sum(run.count for run in runs) <= 32
    assert 20 * 12.1 + 2 < sum(run.amount for run in runs) < 20 * 12.3 + 7


@pytest.mark.parametrize(
    ("callout", "status"),
    [
        ("ø16 c/10", "pass"),
        ("ø16 c/10 C=1330", "warn"),
        ("80 ø16 c/10 C=720", "pass"),
        ("80 ø16 c/10 C=665", "fail"),
        ("ø16 c/10 C=1200", "unchecked"),
    ],
)
def test_main_bars_across_a_span_longer_than_the_stock(callout, status):
    result = slab(lx=13, h=45, edges=ONE_WAY, support_width=30, bars={"x": callout})
    assert finding(result, "bar.lap").status == status
    assert "bar.length" not in failing(result)


def test_pieces_that_overlap_too_little_are_lengthened_just_enough():
    keys = {"lx": 13, "h": 45, "edges": ONE_WAY, "support_width": 30, "bars": {"x": "80 ø20 c/10 C=665"}}
    found = finding(checker.check(design_of(keys | {"railing": False})).slabs[0], "bar.lap")
    (change,) = found.remedy.changes
    # Two pieces cover 1270 cm, 20 cm in each support, and the lap.
    assert change.new.startswith("80 ")
    assert 0 <= float(change.new.split("C=")[1]) - (1310 + found.limit) / 2 < 5


def test_one_stock_bar_in_each_line_does_not_cross_it():
    assert "bar.length" in failing(slab(lx=13, h=45, edges=ONE_WAY, bars={"x": "40 ø16 c/10 C=1200"}))


@pytest.mark.parametrize(("diameter", "status"), [(4.2, "fail"), (5, "pass"), (10, "pass"), (12.5, "fail")])
def test_stirrups_are_from_5_mm_to_a_tenth_of_the_rib(diameter, status):
    ribs = RIBBED["ribs"] | {"spacing": 80, "flange": 6}
    bars = {"x": "1 ø16", "stirrups": f"ø{diameter} c/10"}
    assert statuses(slab(**RIBBED | {"ribs": ribs}, edges=ONE_WAY, bars=bars), "rib.stirrup-size") == {status}


def wide_ribs(bars, stirrups, width=14, **ribs):
    ribs |= {"spacing": 100, "width": width, "flange": 7}
    return {
        "kind": "ribbed",
        "lx": 7,
        "ly": 7,
        "h": 35,
        "ribs": ribs,
        "bars": {"bottom": bars, "stirrups": stirrups},
    }


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        (wide_ribs("2 ø12.5", "ø5 c/30 + ø4.2 c/30"), "fail"),
        (wide_ribs("1 ø20 + 1 ø6.3", "ø8 c/15"), "fail"),
        (wide_ribs("2 ø16 + 1 ø6.3", "ø8 c/15", 18), "pass"),
        (wide_ribs("4 ø12.5", "ø10 c/15", 40, stirrup_legs=1), "fail"),
        (wide_ribs("1 ø20", "ø8 c/15", stirrup_legs=1), "pass"),
    ],
)
def test_the_thinnest_bars_and_a_single_leg_are_judged(keys, status):
    assert statuses(slab("nbr6118-2026", **keys), "rib.stirrup-size") == {status}


def test_open_stirrups_in_a_wide_rib_ask_for_more_legs():
    (result,) = checker.check(design_of(wide_ribs("4 ø12.5", "auto", 40))).slabs
    assert failing(result) == {"rib.stirrup-size"}
    (change,) = finding(result, "rib.stirrup-size", "west").remedy.changes
    assert (change.key, change.new) == (("ribs", "stirrup_legs"), "3")


@pytest.mark.parametrize(
    ("fck", "cover", "expected"), [(25, 2.5, ("fail", "unchecked")), (30, 3, ("pass", "pass"))]
)
def test_prestressed_concrete_has_its_own_class_and_cover(fck, cover, expected):
    result = slab(h=15, fck=fck, cover=cover, prestressed=True)
    assert (finding(result, "concrete.class").status, finding(result, "cover.tendons").status) == expected


def test_water_is_judged_where_stated_and_listed_where_not():
    def listed(**keys):
        return "7.4.2" in [each.clause for each in assess(design_of(keys), remedies=False).not_checked]

    assert slab(water_cement="a/c ≤ 0,60").verdict == "pass"
    assert failing(slab(water_cement=0.65)) == {"concrete.water"}
    assert (listed(), listed(water_cement=0.6)) == (True, False)


def test_a_saved_pack_may_drop_what_is_no_longer_omitted():
    pack = PackText("o.rules", 'pack o "O"\ndrop "20.1"\ndrop "18.3.3.2"')
    assert assess(design_of({}), rules=pack).verdict == "pass"


@pytest.mark.parametrize("norm", EDITIONS)
def test_a_prestressed_slab_is_never_judged_as_reinforced(norm):
    keys = {"lx": 9, "ly": 10, "h": 22, "fck": 35, "cover": 3, "prestressed": "sim"}
    result = slab(norm, **keys, bars={"bottom": "ø6.3 c/30", "top": "none"})
    assert (result.verdict, failing(result)) == ("incomplete", set())


@pytest.mark.parametrize(("edges", "least"), [({}, 900 / 42), ({"west": "fixed"}, 900 / 50)])
def test_the_thickness_of_a_prestressed_slab(edges, least):
    found = finding(slab(lx=9, ly=10, h=17, edges=edges, prestressed=True), "thickness.prestressed")
    assert (found.status, found.limit) == ("fail", pytest.approx(least))
