"""What cannot be built is refused, and what the norm does not exempt is not cleared."""

import pytest

import checker
from tests.floors import finding, floor, slab
from tests.guards.by_hand import (
    pair,
    spans,
)

BARS = {"bottom": "ø10 c/15", "top": "ø10 c/15"}

RIBS = {"kind": "ribbed", "h": 20, "ribs": {"spacing": 50, "width": 10, "flange": 5, "directions": "x"}}
L_SHAPE = {"method": "floor", "cutout": {"corner": "north-east", "lx": 2, "ly": 2}}


def is_taken_as_whole(result):
    return any("as if it had no openings" in note.text("en") for note in result.assumptions)


def opening(position):
    return {"at": position, "lx": 0.2, "ly": 0.4}


@pytest.mark.parametrize(
    ("position", "exempt"),
    [
        # The margins are a quarter of each span: 1.25 m along x and 1.5 m along y.
        ([1.26, 1.51], True),
        ([3.54, 4.09], True),
        ([1.24, 3], False),
        ([3.56, 3], False),
        ([2, 1.49], False),
        ([2, 4.11], False),
    ],
)
def test_an_exempt_opening_keeps_clear_of_every_support(position, exempt):
    result = slab(lx=5, ly=6, h=16, openings=[opening(position)], bars=BARS)
    assert is_taken_as_whole(result) == exempt


@pytest.mark.parametrize("gap", [2.49, 2.51])
@pytest.mark.parametrize(("east", "north"), [(1, 0), (0, 1), (0.6, 0.8)])
def test_exempt_openings_are_half_a_span_apart_between_their_nearest_points(gap, east, north):
    axis = "x" if east > north else "y"
    first = pair(axis, 2.3, 1.6)
    second = [first[0] + (0.2 + east * gap if east else 0), first[1] + (0.4 + north * gap if north else 0)]
    result = slab(**spans(axis, 8, 5), h=16, openings=[opening(first), opening(second)], bars=BARS)
    assert is_taken_as_whole(result) == (gap > 2.5)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({**RIBS, "edges": {"east": "free"}}, "ribs"),
        ({**RIBS, "edges": {"west": "fixed", "east": "free"}}, "ribs"),
        ({**RIBS, "bars": {"x": "ø10 c/10"}}, "rib"),
        ({**RIBS, "bars": {"bottom": "ø10 c/10"}}, "rib"),
        ({**L_SHAPE, "lx": 2}, "cut"),
        ({**L_SHAPE, "ly": 2}, "cut"),
        ({**RIBS, "bars": {"y": "2 ø10"}}, "rib"),
        ({**L_SHAPE, "point_loads": [{"at": [3, 3], "live": 5}]}, "Point load 1 is off"),
        ({**L_SHAPE, "walls": [{"along": "x", "at": 3, "load": 5}]}, "Wall 1 is off"),
        ({**L_SHAPE, "walls": [{"along": "y", "at": 3, "load": 5}]}, "Wall 1 is off"),
        ({"ly": 3, "walls": [{"along": "x", "at": 3.5, "load": 5}]}, "Wall 1 is off"),
        ({"lx": 3, "walls": [{"along": "y", "at": 3.5, "load": 5}]}, "Wall 1 is off"),
        ({"openings": [opening([1, 3.7])]}, "Opening 1 is off"),
    ],
)
def test_an_impossible_slab_is_bad_input(keys, cause):
    with pytest.raises(checker.InputError, match=cause):
        slab(**keys)


@pytest.mark.parametrize(
    ("waiver", "waived"),
    [({}, {"x", "y"}), ({"place": "y"}, {"y"}), ({"slab": "L2"}, set()), ({"rule": "cover.min"}, set())],
)
def test_a_waiver_covers_only_what_it_names(waiver, waived):
    waivers = [{"rule": "bar.spacing", "slab": "L1", "reason": "Agreed", **waiver}]
    keys = {"lx": 2, "ly": 2, "bars": {"bottom": "ø8 c/25"}}
    result, _ = floor(keys, keys, waivers=waivers)
    assert {each.place for each in result.findings if each.status == "waived"} == waived


def test_an_opening_is_judged_by_the_nearest_other():
    openings = [opening([x, 2]) for x in (2.1, 2.8, 5.7)]
    # In a ribbed slab, an opening that is not exempt is not solved either.
    ribs = {"spacing": 50, "width": 10, "flange": 5}
    result = slab(lx=8, ly=5, h=20, kind="ribbed", ribs=ribs, openings=openings)
    cleared = [finding(result, "opening.size", f"opening {n}").status == "pass" for n in (1, 2, 3)]
    assert cleared == [False, False, True]


def test_a_slab_cannot_lean_on_a_neighbour_that_names_another():
    with pytest.raises(checker.InputError, match="L2"):
        floor({"edges": {"east": "L2"}}, {"edges": {"west": "L3"}}, {})
