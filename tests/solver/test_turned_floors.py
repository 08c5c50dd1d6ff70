"""Turning a floor on the plan changes nothing, and only what a skew part bears on is meshed."""

import copy
import math
import random
from functools import partial

import pytest

import checker
from checker.assessment.books import book_for
from checker.assessment.provisions import BookProvisions
from checker.model.plan import floor_plan_of
from checker.model.rectangles import restated
from checker.pipeline import assess
from checker.reading import from_data
from checker.solver.analysis import analyse
from checker.solver.layout import needs_mesh
from tests.floors import design_of
from tests.oracles.floors import METHODS, drawn_floor


def turn(point, angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [7 + point[0] * cos - point[1] * sin, -3 + point[0] * sin + point[1] * cos]


def turned(design, angle):
    design = copy.deepcopy(design)
    for slab in design["slabs"]:
        slab["angle"] = angle
    for part in (*design["slabs"], *design.get("beams", ()), *design.get("columns", ())):
        part.update({key: turn(part[key], angle) for key in ("at", "from", "to") if key in part})
    return design


def beam(start, end, name="V1"):
    return {"id": name, "from": start, "to": end, "width": 20, "depth": 60}


def columns(*points):
    return [{"id": f"P{number}", "at": at} for number, at in enumerate(points, 1)]


def with_beams(design):
    """Beams under both ends of the first room, drawn a little off its axes, and one that carries nothing."""
    room = design["slabs"][0]
    lines = [([x, 0], [x, room["ly"]]) for x in (0.04, room["lx"] - 0.05)]
    if len(design["slabs"]) > 1 and design["slabs"][1]["at"][0] == 0:
        lines = [([0, y], [room["lx"], y]) for y in (0.04, room["ly"] - 0.05)]
    beams = [beam(*ends, f"V{number}") for number, ends in enumerate([*lines, ([40, 0], [44, 3])], 1)]
    return design | {"beams": beams, "columns": columns(*(end for ends in lines for end in ends))}


def assert_same_when_turned(design, angle):
    before, after = (assess(from_data(each), remedies=False) for each in (design, turned(design, angle)))
    for old, new in zip(before.slabs, after.slabs, strict=True):
        judged = [[(each.rule, each.place, each.status) for each in slab.findings] for slab in (old, new)]
        assert judged[1] == judged[0]
        used = [[each.utilisation or 0.0 for each in slab.findings] for slab in (old, new)]
        assert used[1] == pytest.approx(used[0], rel=1e-4, abs=1e-6)
        assert list(map(str, new.assumptions)) == list(map(str, old.assumptions))
        for name, place in old.places.items():
            numbers = {key: value for key, value in place.values.items() if value is not None}
            found = {key: new.places[name].values[key] for key in numbers}
            assert found == pytest.approx(numbers, rel=1e-4, abs=1e-6)
    return before


@pytest.mark.parametrize("seed", range(len(METHODS)))
def test_a_random_floor_gives_the_same_results_at_any_angle(seed):
    rng = random.Random(seed)
    design = with_beams(drawn_floor(rng, METHODS[seed % len(METHODS)]))
    assert_same_when_turned(design, rng.uniform(0, 360))


@pytest.mark.parametrize(
    ("method", "angle"), [("plate", 17), pytest.param("floor", 34, marks=pytest.mark.slow)]
)
def test_positions_rounded_to_the_centimetre_change_nothing(method, angle):
    design = drawn_floor(random.Random(angle), method)
    rounded = turned(design, angle)
    for slab in rounded["slabs"]:
        slab["at"] = [round(value, 2) for value in slab["at"]]
    before, after = (assess(from_data(each), remedies=False).slabs for each in (design, rounded))
    assert len(before) > 1
    for old, new in zip(before, after, strict=True):
        moments = [[place.values["Md"] for place in slab.places.values()] for slab in (old, new)]
        assert moments[1] == pytest.approx(moments[0], rel=1e-4, abs=1e-6)


@pytest.mark.parametrize("angle", [90, 211.5])
def test_a_turned_l_keeps_the_beam_in_its_notch(angle):
    slab = {"id": "L1", "at": [0, 0], "lx": 4, "ly": 4, "h": 16, "fck": 30, "exposure": "II", "cover": 2.5}
    slab |= {"use": "residential", "finishes": 1, "edges": {"east": "free"}, "railing": False}
    slab |= {"cutout": {"corner": "north-east", "lx": 2, "ly": 2}}
    slab |= {"walls": [{"along": "x", "at": 1, "thickness": 14, "load": 4}]}
    frame = {"beams": [beam([2, 2.05], [4, 2.05])], "columns": columns([2, 2.05], [4, 2.05])}
    result = assert_same_when_turned({"norm": "nbr6118-2023", "slabs": [slab], **frame}, angle)
    assert result.plan.outlines[0].free_in_notch == {"east"}


def meshed(*slabs, **frame):
    design = restated(design_of(*slabs, **frame))
    plan = floor_plan_of(design)
    return [needs_mesh(plan, index, slab) for index, slab in enumerate(design.slabs)]


HERE, APART = {"at": [0, 0], "method": "floor"}, {"at": [10, 0], "method": "floor"}
WING = {"at": [20, 0], "angle": 30, "method": "floor"}
TRIANGLE = {"outline": [[4, 0], [7, 0], [4, 4]], "lx": None, "ly": None}
SOUTH = beam([0, 0], [14, 0], "V2")


@pytest.mark.parametrize(
    ("slabs", "frame", "expected"),
    [
        ([HERE, APART, WING], {}, [False, False, False]),
        ([HERE, APART, TRIANGLE], {}, [True, False, True]),
        ([HERE | {"method": "plate"}, APART, TRIANGLE], {"beams": [SOUTH]}, [False, True, True]),
        ([HERE, APART], {"beams": [beam([0, 0], [4, 4])]}, [True, False]),
        ([HERE, APART], {"beams": [beam([4, 1], [8, 3])]}, [False, False]),
        ([HERE, APART], {"beams": [SOUTH, beam([7, -1], [9, 2])]}, [True, True]),
        ([HERE, APART], {"beams": [SOUTH, beam([7, 0], [9, 2])], "columns": columns([7, 0])}, [False, False]),
    ],
)
def test_only_what_a_skew_part_bears_on_is_meshed(slabs, frame, expected):
    assert meshed(*slabs, **frame) == expected


@pytest.mark.parametrize(
    ("skew", "expected"), [(([0, 0], [4, 4]), True), (([13, -1], [15, 1]), True), (([7, 0], [9, 2]), False)]
)
def test_a_grillage_is_meshed_if_a_skew_beam_carries_it(skew, expected):
    assert meshed(HERE | {"method": "grillage"}, beams=[SOUTH, beam(*skew)]) == [expected]


def test_a_turned_wing_and_the_main_block_are_each_solved_in_their_own_axes():
    result = checker.check(design_of(*(each | {"poisson": 0.3} for each in (HERE, WING))))
    # Timoshenko and Woinowsky-Krieger's square, under 5 kN/m².
    moments = [slab.places["x"].values["Mk"] for slab in result.slabs]
    assert moments == pytest.approx([0.0479 * 5 * 4**2] * 2, rel=0.005)


def test_an_edge_is_wholly_backed_though_its_corners_were_rounded():
    design = design_of({"at": [0, 0], "angle": 23}, {"at": [3.68, 1.56], "angle": 23})
    plan = floor_plan_of(design)
    analyses = analyse(
        plan, dict(enumerate(design.slabs)), partial(BookProvisions.of, book_for(design, None, ()))
    )
    assert analyses[0].layout.share_beside("east", 1) == 1
