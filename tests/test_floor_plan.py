"""One plan decides who adjoins whom, for the solver, the finite elements and the schedule alike."""

import pytest

import checker
from checker.model import result as results
from checker.model.plan import floor_plan_of
from tests.floors import CANTILEVER, EXAMPLES, ONE_WAY, at, design_of, floor

ONE_WAY_RIBS = {
    "kind": "ribbed",
    "h": 20,
    "ribs": {"spacing": 50, "width": 10, "flange": 5, "directions": "y"},
}


def joints_of(*slabs):
    return floor_plan_of(design_of(*slabs)).floors[""].joints


@pytest.mark.parametrize(
    ("second", "kind", "released"),
    [
        ({}, "continuous", False),
        ({"edges": {"west": "simple"}}, "continuous", True),
        ({"drop": 20}, "hinged", False),
        (ONE_WAY_RIBS, "hinged", False),
        ({"edges": CANTILEVER, "drop": 5}, "hung", False),
        ({"edges": {"west": "free"}}, "open", False),
    ],
)
def test_what_passes_through_a_joint(second, kind, released):
    (joint,) = joints_of({"at": [0, 0]}, {"at": [4, 1], **second})
    assert (joint.kind, joint.is_released, joint.line, joint.extent) == (kind, released, 4, (1, 4))
    assert [part[1:4] for part in joint.parts] == [("east", 1, 4), ("west", 0, 3)]


@pytest.mark.parametrize(("at", "count"), [([4.01, 0], 1), ([4.02, 0], 0), ([4, 3.995], 0)])
def test_edges_meet_within_a_centimetre_and_along_more_than_one(at, count):
    assert len(joints_of({"at": [0, 0]}, {"at": at})) == count


def test_a_slab_in_a_notch_meets_both_of_its_sides():
    notched = {"at": [0, 0], "cutout": {"corner": "north-east", "lx": 1, "ly": 1.5}}
    joints = joints_of(notched, {"at": [3, 2.5], "lx": 1, "ly": 1.5})
    assert [(joint.parts[0].edge, joint.parts[0].in_notch, joint.length) for joint in joints] == [
        ("east", True, 1.5),
        ("north", True, 1),
    ]


@pytest.mark.parametrize("names", [["L2", "L3"], ["L3", "L2"]])
def test_an_edge_cannot_fix_more_named_slabs_than_it_has_room_for(names):
    # 4 m of edge for two slabs of 4 m: each has half of its own edge, short of two thirds.
    first, second, third = floor({"edges": {"east": names}}, {}, {})
    assert (first.edges["east"], second.edges["west"], third.edges["west"]) == ("fixed", "simple", "simple")


def test_named_slabs_fill_the_room_on_both_sides_of_a_placed_one():
    named = {"ly": 2.5, "edges": {"west": "L1"}}
    joints = joints_of({"at": [0, 0], "ly": 6}, {"at": [4, 2.5], "ly": 1}, named, named)
    assert [(joint.parts[1].slab, joint.extent) for joint in joints] == [
        (1, (2.5, 3.5)),
        (2, (0, 2.5)),
        (3, (3.5, 6)),
    ]


def test_cantilevers_hang_from_the_edge_that_they_name_even_if_it_is_too_short():
    hung = {"lx": 1, "edges": {**CANTILEVER, "west": "L1"}}
    assert [slab.edges["west"] for slab in floor({}, hung, hung)[1:]] == ["fixed", "fixed"]


def test_a_free_edge_says_nothing_of_the_notch_behind_it():
    notched = {"at": [0, 0], "edges": {"east": "free"}, "cutout": {"corner": "north-east", "lx": 2, "ly": 2}}
    joints = joints_of(notched, {"at": [2, 2], "lx": 2, "ly": 2, "edges": {"south": "free"}})
    assert [joint.kind for joint in joints] == ["continuous", "open"]


def test_the_schedule_has_the_same_stretches_as_the_solver():
    result = checker.check(design_of({"ly": 6, "edges": {"east": ["L2", "L3"]}}, {}, {}))
    shared = [reaction.along for reaction in result.schedule()[0].reactions if len(reaction.sides) == 2]
    assert shared == [(0, 3), (3, 6)]


def test_a_hinge_in_a_floor_plate_clamps_neither_side():
    strip = {"method": "floor", "poisson": 0, "ly": 2}
    first, second = floor(
        {"at": [0, 0], "edges": ONE_WAY, **strip},
        {"at": [4, 0], "edges": {**ONE_WAY, "west": "simple"}, **strip},
    )
    assert first.edges["east"] == "simple"
    # p l²/8, with p = 5 kN/m².
    assert (at(first, "x")["Mk_panel"], at(second, "x")["Mk_panel"]) == pytest.approx((10, 10), rel=0.05)


def test_an_edge_stated_as_fixed_in_a_floor_plate_is_held_by_the_slab_beyond_it():
    strip = {"method": "floor", "poisson": 0, "ly": 2, "use": "roof", "live": 1.5}
    first, second = floor(
        {"at": [0, 0], "edges": {**ONE_WAY, "east": "fixed"}, **strip},
        {"at": [4, 0], "lx": 2, "edges": {**ONE_WAY, "west": "simple"}, **strip},
    )
    # The three-moment equation: p (a³ + b³) / 8 (a + b).
    support = 5 * (4**3 + 2**3) / (8 * 6)
    assert (at(first, "east")["Mk"], at(second, "west")["Mk"]) == pytest.approx((support, support), rel=0.01)


def test_a_beam_of_another_floor_is_not_spoken_of():
    beams = [{"id": "V1", "floor": "roof", "from": [0, 0], "to": [4, 0], "width": 20, "depth": 50}]
    first, roof = floor({"at": [0, 0], "floor": "first"}, {"at": [0, 0], "floor": "roof"}, beams=beams)
    said = [any("stated beams" in note.text("en") for note in slab.assumptions) for slab in (first, roof)]
    assert said == [False, True]


def test_an_unknown_method_is_an_error():
    with pytest.raises(checker.InputError, match=r"czerny.*plate, marcus"):
        checker.check(design_of({}), method="czerny")


def test_no_result_is_changed_once_it_is_built(monkeypatch):
    def assign_once(self, name, value):
        assert not hasattr(self, name), f"{name} was changed"
        object.__setattr__(self, name, value)

    for kind in (results.Result, results.SlabResult, results.PlaceResult, results.Finding):
        monkeypatch.setattr(kind, "__setattr__", assign_once)
    waivers = [{"rule": "cover.min", "slab": "L1", "reason": "agreed"}]
    claimed = {"cover": 1, "claimed": {"x": {"Mk": 2.92}}, "bars": "ø5 c/30"}
    (slab,) = checker.check(design_of(claimed, waivers=waivers)).slabs
    assert {"waived", "warn", "fail"} <= {finding.status for finding in slab.findings}
    faulty = checker.check(checker.load(EXAMPLES / "apartment-floor-faulty.yaml"))
    assert any(finding.remedy for slab in faulty.slabs for finding in slab.findings)


@pytest.mark.parametrize(
    ("first", "second"),
    [({"east": "L2"}, {"east": "L1"}), ({"east": "L2"}, {"north": "L1"}), ({"east": "L2", "west": "L2"}, {})],
)
def test_two_named_slabs_meet_along_one_edge_only(first, second):
    with pytest.raises(checker.InputError, match="already meet along another edge"):
        floor({"edges": first}, {"edges": second})
