"""Surveyed slabs go to their support axes. Expected spans are the axes that each plan was drawn from."""

import json
import math
from dataclasses import replace

import pytest

import checker
from checker.model.plan import floor_plan_of
from checker.reading.importing.survey import StandingWall, Storey, SurveyedColumn, SurveyedSlab, TopBars
from tests.reading.importing.surveys import (
    beam,
    box,
    column,
    design,
    doubts_of,
    imported,
    ring_of_beams,
    slab,
    slabs_of,
    transformed,
    two_bays,
)


def place(keys):
    return *keys["at"], keys["lx"], keys["ly"]


def checked(*storeys):
    result = json.loads(checker.render(checker.check(design(*storeys)), "json"))
    return {each["id"]: each for each in result["slabs"]}


@pytest.mark.parametrize("inset", [0.1, 0.0, -0.1], ids=["faces", "axes", "outer faces"])
def test_a_slab_goes_to_the_axes_however_it_was_drawn(inset):
    keys = slabs_of(Storey("", [slab("L1", 0, 0, 4, 3, inset)], ring_of_beams(0, 0, 4, 3)))["L1"]
    assert place(keys) == (0, 0, 4, 3)
    assert "edges" not in keys
    assert keys["confirm"] == []


def test_unknown_bars_never_pass_and_the_steel_needed_is_given():
    slabs = checked(two_bays())
    assert [each["verdict"] for each in slabs.values()] == ["incomplete"] * 2
    assert slabs["L1"]["edges"]["east"] == slabs["L2"]["edges"]["west"] == "fixed"
    assert all(slabs["L1"]["places"][name]["As_req"] > 0 for name in ("x", "y", "east"))
    assert not any(each["designed"] for each in slabs["L1"]["places"].values())


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("degrees", [0, 17.3, 45, 90, 133.33, 180, -60])
def test_a_turned_plan_keeps_its_spans_and_its_joint(degrees, mirrored):
    storey = transformed(two_bays(), degrees, mirrored, shift=(654_321.2, 7_400_000.7))
    spans = [sorted((keys["lx"], keys["ly"])) for keys in slabs_of(storey).values()]
    assert spans == [pytest.approx([3, 4], abs=0.002), pytest.approx([3, 5], abs=0.002)]
    (joint,) = floor_plan_of(design(storey)).floors[""].joints
    assert (joint.kind, joint.length) == ("continuous", pytest.approx(3, abs=0.005))


def test_twin_beams_are_a_joint():
    beams = [*ring_of_beams(0, 0, 4, 3), *ring_of_beams(4.2, 0, 9, 3)]
    storey = Storey("", [slab("L1", 0, 0, 4, 3), slab("L2", 4.2, 0, 9, 3)], beams)
    assert [place(keys) for keys in slabs_of(storey).values()] == [(0, 0, 4, 3), (4.2, 0, 4.8, 3)]
    assert checked(storey)["L1"]["edges"]["east"] == "simple"
    assert "L1/L2" in imported(storey).notes[0].text("en")


def test_a_beam_across_a_movement_joint_carries_nothing():
    beams = [*ring_of_beams(0, 0, 4, 3)[:2], ring_of_beams(0, 0, 4, 3)[3], beam((4.02, 0), (4.02, 3))]
    assert slabs_of(Storey("", [slab("L1", 0, 0, 4, 3)], beams))["L1"]["edges"] == {"east": "free"}


@pytest.mark.parametrize(
    ("level", "is_free"), [(3.0, False), (3.4, False), (2.9, False), (2.5, True), (3.6, True)]
)
def test_a_beam_carries_only_a_slab_that_it_touches(level, is_free):
    beams = ring_of_beams(0, 0, 4, 3, level=3.0)
    beams[2] = replace(beams[2], level=level)
    found = imported(Storey("", [slab("L1", 0, 0, 4, 3, level=3.0)], beams)).data
    assert ("edges" in found["slabs"][0]) == is_free
    assert len(found["beams"]) == 4 - is_free


def test_columns_that_bite_the_corners_leave_a_rectangle():
    boundary = (
        (0.3, 0.1),
        (1.8, 0.1),
        (1.8, 0.2),
        (2.2, 0.2),
        (2.2, 0.1),
        (3.9, 0.1),
        (3.9, 2.9),
        (0.1, 2.9),
    )
    boundary += ((0.1, 0.3), (0.3, 0.3))
    beams = [beam((0.3, 0), (1.8, 0)), beam((2.2, 0), (4, 0)), beam((4, 0), (4, 3)), beam((4, 3), (0, 3))]
    beams.append(beam((0, 3), (0, 0.3)))
    columns = [column("P1", 0.1, 0.1, 0.4, 0.4), column("P2", 2, 0.05, 0.4, 0.3)]
    found = imported(Storey("", [SurveyedSlab("L1", boundary, h=0.1)], beams, columns)).data
    assert place(found["slabs"][0]) == (0, 0, 4, 3)
    # Its far corners have no columns.
    assert doubts_of(found["slabs"][0]) == ["overhanging_beam"]
    assert [(each["at"], each["size"]) for each in found["columns"]] == [
        ([0, 0], [40, 40]),
        ([2, 0], [40, 30]),
    ]
    assert [[0, 0], [4, 0]] in [[each["from"], each["to"]] for each in found["beams"]]


def test_beams_of_two_widths_in_one_line_give_one_side():
    boundary = ((0.1, 0.1), (2, 0.1), (2, 0.2), (3.9, 0.2), (3.9, 2.9), (0.1, 2.9))
    beams = [beam((0, 0), (2, 0)), beam((2, 0.05), (4, 0.05), width=0.3), *ring_of_beams(0, 0, 4, 3)[2:]]
    beams.append(beam((0, 3), (0, 0)))
    assert place(slabs_of(Storey("", [SurveyedSlab("L1", boundary, h=0.1)], beams))["L1"]) == (0, 0, 4, 3)


def test_a_side_that_is_borne_in_part_is_split_there():
    beams = [beam((0, 0), (2.5, 0)), beam((4, 0), (4, 3)), beam((4, 3), (0, 3)), beam((0, 3), (0, 0))]
    keys = slabs_of(Storey("", [slab("L1", 0, 0, 4, 3)], beams))["L1"]
    (free,) = keys["edges"]
    corners, number = keys["outline"], int(free[1:])
    assert (corners[number - 1], corners[number % len(corners)]) == ([2.5, 0], [4, 0])


def test_a_cantilever_is_fixed_at_its_root_and_keeps_its_tip():
    storey = two_bays()
    storey.slabs.append(SurveyedSlab("L3", box(0.5, -1.2, 3.5, -0.1), h=0.1))
    keys = slabs_of(storey)["L3"]
    assert place(keys) == (0.5, -1.2, 3, 1.2)
    assert keys["edges"] == {"west": "free", "east": "free", "south": "free", "north": "fixed"}


def test_cantilevers_that_meet_at_a_corner_do_not_overlap():
    storey = two_bays()
    storey.slabs.append(SurveyedSlab("L3", box(-1, -1, 4, -0.1), h=0.1))
    storey.slabs.append(SurveyedSlab("L4", box(-1, -0.1, -0.1, 3), h=0.1))
    assert len(floor_plan_of(design(storey)).outlines) == 4
    assert doubts_of(slabs_of(storey)["L4"]) == ["bare_joint"]


def test_a_notch_against_two_beams_is_an_opening():
    boundary = ((0.7, 0.1), (3.9, 0.1), (3.9, 2.9), (0.1, 2.9), (0.1, 0.7), (0.7, 0.7))
    keys = slabs_of(Storey("", [SurveyedSlab("L1", boundary, h=0.1)], ring_of_beams(0, 0, 4, 3)))["L1"]
    assert place(keys) == (0, 0, 4, 3)
    assert keys["openings"] == [{"at": [0.1, 0.1], "lx": 0.6, "ly": 0.6}]


def test_a_lift_shaft_is_not_covered_over():
    shaft = ((2.4, 1.4), (4.1, 1.4), (4.1, 1.6), (2.6, 1.6), (2.6, 3.1), (2.4, 3.1))
    boundary = ((0.1, 0.1), (3.9, 0.1), (3.9, 1.4), (2.4, 1.4), (2.4, 2.9), (0.1, 2.9))
    beams = [beam((0, 0), (4, 0)), beam((4, 0), (4, 1.4)), beam((2.4, 3), (0, 3)), beam((0, 3), (0, 0))]
    storey = Storey("", [SurveyedSlab("L1", boundary, h=0.1)], beams, [SurveyedColumn("P1", shaft)])
    keys = slabs_of(storey)["L1"]
    assert keys["outline"] == [[0, 0], [4, 0], [4, 1.5], [2.5, 1.5], [2.5, 3], [0, 3]]
    assert "edges" not in keys


def test_one_slab_over_several_beams_is_cut_into_bays():
    storey = replace(two_bays(), slabs=[SurveyedSlab("77", box(-0.1, -0.1, 10.2, 3.1), h=0.1)])
    storey.bearers[1:2] = [beam((0, 0), (9, 0))]
    slabs = slabs_of(storey)
    assert [place(keys) for keys in slabs.values()] == [(0, 0, 4, 3), (4, 0, 5, 3), (9, 0, 1.2, 3)]
    assert slabs["77.3"]["edges"]["west"] == "fixed"


def test_a_wall_under_the_middle_is_no_support():
    storey = Storey("", [slab("L1", 0, 0, 8, 3)], ring_of_beams(0, 0, 8, 3))
    storey.columns = [column(f"P{x}{y}", x, y) for x, y in box(0, 0, 8, 3)]
    storey.bearers.append(beam((4, 0), (4, 3), kind="wall", depth=None))
    assert (slabs_of(storey)["L1"]["lx"], doubts_of(slabs_of(storey)["L1"])) == (8, ["wall_inside"])


def test_a_slab_on_columns_alone_is_flat():
    columns = [column(f"P{x}{y}", x, y, 0.4, 0.4, height=3.0) for x in (0, 5) for y in (0, 5)]
    found = imported(Storey("", [slab("L1", 0, 0, 5, 5, inset=-0.2, h=0.18)], [], columns)).data
    (keys,) = found["slabs"]
    assert (keys["kind"], place(keys), set(keys["edges"].values())) == (
        "flat",
        (-0.2, -0.2, 5.4, 5.4),
        {"free"},
    )
    assert found["columns"][0] == {
        "id": "P00",
        "at": [0, 0],
        "size": [40, 40],
        "height": 3,
        "bars": "unknown",
    }


def test_a_slab_on_nothing_stays_with_a_doubt():
    storey = Storey("", [slab("L1", 0, 0, 4, 3)])
    assert doubts_of(slabs_of(storey)["L1"]) == ["no_support"]
    assert checked(storey)["L1"]["verdict"] == "incomplete"


def test_a_round_slab_keeps_its_area():
    def ring(radius, count):
        return [
            (radius * math.cos(n * math.tau / count), radius * math.sin(n * math.tau / count))
            for n in range(count)
        ]

    axis = ring(3, 48)
    storey = Storey(
        "",
        [SurveyedSlab("L1", tuple(ring(2.9, 36)), h=0.12)],
        [beam(axis[n - 1], axis[n]) for n in range(48)],
    )
    keys = slabs_of(storey)["L1"]
    assert "edges" not in keys
    assert [math.hypot(*point) for point in keys["outline"]] == pytest.approx(
        [3] * len(keys["outline"]), abs=0.02
    )


@pytest.mark.parametrize(("drops", "written"), [((0, 0.3), (None, 30)), ((0, -0.2), (20, None))])
def test_slabs_at_two_levels_are_not_continuous(drops, written):
    storey = two_bays()
    for each, drop in zip(storey.slabs, drops, strict=True):
        each.drop = drop
    first, second = slabs_of(storey).values()
    assert (first.get("drop"), second.get("drop")) == written
    # Only a slab that is below its storey may have been filled.
    assert (first.get("fill"), doubts_of(second)) == ((None, ["drop_filled"]) if written[1] else (0, []))
    assert floor_plan_of(design(storey)).floors[""].joints[0].kind == "hinged"


def test_slabs_over_each_other_go_on_floors_of_their_own():
    storey = replace(two_bays(), name="Roof")
    storey.slabs += [slab("Tank", 0, 0, 4, 3, drop=-2.0), slab("L2", 4, 0, 9, 3)]
    slabs = slabs_of(storey)
    assert slabs["Tank"]["floor"] == "Roof (+2.00 m)"
    assert doubts_of(slabs["Tank"]) == []
    assert doubts_of(slabs["L2"]) == doubts_of(slabs["L2 (2)"]) == ["repeated_id", "overlaps"]
    assert len(floor_plan_of(design(storey)).floors) == 3


def test_a_slab_with_no_name_or_thickness_stays_for_its_neighbour():
    storey = two_bays()
    storey.slabs[1] = replace(storey.slabs[1], id="", h=None)
    assert doubts_of(slabs_of(storey)["L?1"]) == ["no_id", "no_thickness"]
    assert checked(storey)["L1"]["edges"]["east"] == "fixed"


@pytest.mark.parametrize(("angle", "direction"), [(0, "x"), (90, "y"), (181, "x"), (-90, "y")])
def test_joists_keep_their_direction_and_get_no_truss(angle, direction):
    storey = two_bays()
    storey.slabs[0] = slab(
        "L1", 0, 0, 4, 3, h=0.16, angle=angle, spans_along_angle=True, values={"kind": "joist"}
    )
    assert slabs_of(storey)["L1"]["ribs"] == {"truss": "unknown", "directions": direction}


@pytest.mark.parametrize(
    ("start", "end", "callout"),
    [((4, 0.2), (4, 2.8), "ø8 c/15 C=200"), ((4.4, 0.2), (4.4, 2.8), None), ((4, 0.2), (4, 1.5), None)],
    ids=["centred", "off centre", "half of the support"],
)
def test_top_bars_are_stated_only_where_they_lie_as_a_design_takes_them(start, end, callout):
    storey = replace(two_bays(), top_bars=[TopBars("ø8 c/15", start, end, 0.0, 2.0)])
    for keys, edge in zip(slabs_of(storey).values(), ("east", "west"), strict=True):
        if callout:
            assert keys["bars"] == {"bottom": "unknown", "top": "unknown", edge: callout}
        else:
            assert (keys["bars"], doubts_of(keys)) == ("unknown", ["top_bars_left_out"])


@pytest.mark.parametrize(("is_stated", "drop"), [(True, 10), (False, None)])
def test_a_small_drop_of_every_slab_counts_if_it_is_stated(is_stated, drop):
    storey = two_bays()
    storey.slabs = [replace(each, drop=0.1, is_drop_stated=is_stated) for each in storey.slabs]
    assert [keys.get("drop") for keys in slabs_of(storey).values()] == [drop, drop]


def test_a_beam_that_spans_many_times_its_depth():
    storey = two_bays()
    # Between the columns' faces it spans 2.8 m, which is over twenty depths.
    storey.bearers[-1] = replace(storey.bearers[-1], depth=0.135)
    assert [doubts_of(keys) for keys in slabs_of(storey).values()] == [["slender_beam"]] * 2


def test_a_wall_loads_the_slabs_that_it_stands_on_and_not_those_beside_its_beam():
    walls = [StandingWall("W1", (2, 1), (6, 1), 0.14, 2.8), StandingWall("W2", (0, 0), (9, 0), 0.14, 2.8)]
    first, second = slabs_of(replace(two_bays(), walls=walls)).values()
    assert [wall["line"] for wall in first["walls"] + second["walls"]] == [[[2, 1], [4, 1]], [[4, 1], [6, 1]]]
    assert doubts_of(first) == ["walls_as_brick"]


def test_joists_that_end_at_a_free_edge_leave_their_slab_unsolved():
    joists = slab("L1", 0, 0, 4, 3, h=0.16, angle=90, spans_along_angle=True, values={"kind": "joist"})
    storey = Storey("", [joists], ring_of_beams(0, 0, 4, 3)[:3])
    assert doubts_of(slabs_of(storey)["L1"]) == ["loose_joists"]
    assert checked(storey)["L1"]["verdict"] == "incomplete"


def with_balcony(*beams):
    storey = two_bays()
    storey.slabs.append(SurveyedSlab("L3", box(0.1, -1.4, 3.9, -0.1), h=0.12))
    storey.bearers += beams
    return slabs_of(storey)["L3"]


def test_a_parapet_at_a_tip_is_no_support():
    keys = with_balcony(beam((0.1, -1.5), (3.9, -1.5), depth=1.0))
    assert (keys["edges"]["south"], keys["edges"]["north"], doubts_of(keys)) == (
        "free",
        "fixed",
        ["hanging_beam"],
    )


@pytest.mark.parametrize(("depth", "doubts"), [(0.12, ["overhanging_beam", "shallow_beam"]), (0.4, [])])
def test_beams_round_a_balcony_carry_it_if_they_are_deeper(depth, doubts):
    corners = (0, 0), (0, -1.5), (4, -1.5), (4, 0)
    keys = with_balcony(*(beam(*corners[n : n + 2], depth=depth) for n in range(3)))
    assert ("edges" in keys, doubts_of(keys)) == (False, doubts)


def test_a_ledge_does_not_hang_from_a_beam_across_its_end():
    storey = two_bays()
    storey.slabs.append(
        SurveyedSlab("L3", ((0.1, -0.1), (0.1, -0.8), (9.8, -0.8), (9.8, 3), (9.1, 3), (9.1, -0.1)), h=0.1)
    )
    storey.bearers.append(beam((0, 0), (0, -0.8)))
    assert sorted(slabs_of(storey)["L3"]["edges"].values()) == ["fixed"] * 2 + ["free"] * 3 + ["simple"]


@pytest.mark.parametrize(
    ("drop", "written", "doubts"), [(0.05, None, []), (0.3, 30, ["drop_filled"]), (1.5, None, ["far_below"])]
)
def test_a_drop_that_the_whole_floor_shares(drop, written, doubts):
    keys = slabs_of(
        Storey("", [slab("L1", 0, 0, 4, 3, drop=drop, is_drop_stated=False)], ring_of_beams(0, 0, 4, 3))
    )["L1"]
    assert (keys.get("drop"), doubts_of(keys)) == (written, doubts)


@pytest.mark.parametrize(
    ("gap", "beam_top", "is_joint"),
    [(0.02, 2.9, True), (0.2, 2.9, True), (0.0, 2.9, False), (0.2, 3.0, False)],
)
def test_air_between_two_slabs_over_one_beam_is_a_joint(gap, beam_top, is_joint):
    storey = two_bays()
    storey.bearers = [replace(each, level=beam_top) for each in storey.bearers]
    storey.slabs = [
        slab("L1", 0, 0, 4 - gap / 2, 3, 0, level=3.0),
        slab("L2", 4 + gap / 2, 0, 9, 3, 0, level=3.0),
    ]
    first, second = slabs_of(storey).values()
    assert (first.get("edges"), second.get("edges")) == (
        ({"east": "simple"}, {"west": "simple"}) if is_joint else (None, None)
    )
    assert doubts_of(first) == doubts_of(second) == ["gap_over_beam"] * is_joint


def test_a_notch_just_short_of_a_corner_is_an_opening():
    boundary = (
        (0.1, 0.1),
        (3.9, 0.1),
        (3.9, 2.57),
        (3.67, 2.57),
        (3.67, 2.82),
        (3.9, 2.82),
        (3.9, 2.9),
        (0.1, 2.9),
    )
    keys = slabs_of(Storey("", [SurveyedSlab("L1", boundary, h=0.1)], ring_of_beams(0, 0, 4, 3)))["L1"]
    assert (place(keys), keys["confirm"]) == ((0, 0, 4, 3), [])
    assert keys["openings"] == [{"at": [3.67, 2.57], "lx": 0.23, "ly": 0.25}]


def test_a_column_in_the_middle_of_a_shared_beam_is_no_gap():
    storey = two_bays()
    storey.bearers[4:] = [beam((4, 0), (4, 1.3)), beam((4, 1.7), (4, 3))]
    storey.bearers = [replace(each, level=3.0) for each in storey.bearers]
    storey.slabs = [replace(each, level=3.0) for each in storey.slabs]
    storey.columns.append(column("P9", 4, 1.5, 0.2, 0.4))
    assert [(keys["confirm"], "edges" in keys) for keys in slabs_of(storey).values()] == [([], False)] * 2


def test_a_balcony_drawn_to_the_far_face_of_a_cross_beam_hangs_from_one_slab():
    storey = two_bays()
    storey.slabs.append(SurveyedSlab("L3", box(3.9, -1.2, 9.1, -0.1), h=0.1))
    assert place(slabs_of(storey)["L3"]) == (4, -1.2, 5, 1.2)
    assert floor_plan_of(design(storey)).neighbours(2)["north"] == (1,)


def test_so_does_a_ledge_round_a_corner():
    storey = two_bays()
    ledge = ((3.9, -0.1), (3.9, -1), (10, -1), (10, 3.1), (9.1, 3.1), (9.1, -0.1))
    storey.slabs.append(SurveyedSlab("L3", ledge, h=0.1))
    assert sorted(slabs_of(storey)["L3"]["outline"]) == [[4, -1], [4, 0], [9, 0], [9, 3], [10, -1], [10, 3]]


@pytest.mark.parametrize("past_axis", [0.0, 0.03])
def test_a_balcony_keeps_its_side_walls_when_its_sides_move_in(past_axis):
    storey = two_bays()
    storey.slabs.append(SurveyedSlab("L3", box(3.9, -1.5, 9.1, -0.1), h=0.12))
    storey.walls = [
        StandingWall("W", (x, -1.5), (x, -0.1), 0.14, 2.6) for x in (4 - past_axis, 9 + past_axis)
    ]
    lines = [wall["line"] for wall in slabs_of(storey)["L3"]["walls"]]
    assert lines == [[[x, -1.5], [x, -0.1]] for x in (4, 9)]


def overhung(storey):
    return [name for name, keys in slabs_of(storey).items() if "overhanging_beam" in doubts_of(keys)]


@pytest.mark.parametrize("degrees", [0, 35])
@pytest.mark.parametrize(
    ("missing", "doubted"),
    [((), []), (("P93",), ["L2"]), (("P00",), ["L1"]), (("P90", "P93"), ["L2"]), (("P40",), [])],
)
def test_a_corner_with_no_column_is_a_doubt(missing, doubted, degrees):
    storey = two_bays()
    storey.columns = [each for each in storey.columns if each.id not in missing]
    assert overhung(transformed(storey, degrees)) == doubted


@pytest.mark.parametrize(("projection", "doubted"), [(1.5, []), (2.4, []), (3.0, ["L2"])])
def test_a_balcony_on_projecting_beams_is_a_doubt_past_five_depths(projection, doubted):
    end = 4 + projection
    beams = [*ring_of_beams(0, 0, end, 3), beam((4, 0), (4, 3), id="V4")]
    columns = [column(f"P{x}{y}", x, y) for x in (0, 4) for y in (0, 3)]
    slabs = [slab("L1", 0, 0, 4, 3), slab("L2", 4, 0, end, 3)]
    assert overhung(Storey("", slabs, beams, columns)) == doubted


def test_a_beam_held_at_one_point_is_a_doubt():
    storey = two_bays()
    storey.columns = [each for each in storey.columns if each.id not in ("P90", "P93")]
    storey.bearers = [*ring_of_beams(0, 0, 4, 3), beam((4, 1), (9, 1), id="V9")]
    storey.slabs[1] = slab("L2", 4, 1, 9, 3)
    assert "pivoting_beam" in doubts_of(slabs_of(storey)["L2"])


@pytest.mark.parametrize(("depth", "doubted"), [(0.5, []), (0.4, ["L1", "L2"])])
def test_a_beam_is_slender_by_its_span_between_columns(depth, doubted):
    storey = two_bays()
    storey.bearers[1] = beam((0, 0), (9, 0), depth=depth)
    storey.columns = [each for each in storey.columns if each.id != "P40"]
    assert [name for name, keys in slabs_of(storey).items() if "slender_beam" in doubts_of(keys)] == doubted


@pytest.mark.parametrize(("depth", "is_doubted"), [(0.7, False), (0.4, True)])
def test_beams_that_cross_prop_each_other_only_if_one_is_firm(depth, is_doubted):
    beams = [*ring_of_beams(0, 0, 9, 9, depth=0.7), beam((0, 4), (9, 4), depth=0.4)]
    beams.append(beam((4, 0), (4, 9), depth=depth))
    columns = [column(f"P{x}{y}", x, y) for x, y in box(0, 0, 9, 9)]
    slabs = [slab(f"L{x}{y}", x, y, x1, y1) for x, x1 in ((0, 4), (4, 9)) for y, y1 in ((0, 4), (4, 9))]
    for keys in slabs_of(Storey("", slabs, beams, columns)).values():
        assert ("slender_beam" in doubts_of(keys)) == is_doubted
