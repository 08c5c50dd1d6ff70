"""A rectangle is one slab however it is stated or turned, and a polygon spans as its shape has it."""

import math

import pytest
from pytest import approx

import checker
from checker.model.geometry import turned
from tests.floors import CANTILEVER, at, design_of, finding, floor, slab

SIDES = {"south": "s1", "east": "s2", "north": "s3", "west": "s4"}
ROOM = {
    "lx": 4,
    "ly": 5,
    "bars": {"bottom": "ø6.3 c/20", "east": "ø8 c/15 C=260", "north": "ø5 c/20"},
}
WALL = {"along": "y", "at": 1.5, "from": 1, "to": 4, "load": 5, "thickness": 14}
BALCONY = {"lx": 1.3, "ly": 5, "edges": CANTILEVER, "use": "balcony"}
BEHIND = {"lx": 4, "ly": 3}


def on_plan(points, angle):
    return [[round(value + 2, 3) for value in turned(point, angle)] for point in points]


def plain():
    return floor({**ROOM, "at": [0, 0], "walls": [WALL]}, {**BALCONY, "at": [4, 0]}, {**BEHIND, "at": [0, 5]})


def outcomes(result, names=None):
    names = names or {}
    return {(each.rule, names.get(each.place, each.place), each.status) for each in result.findings}


@pytest.mark.parametrize("angle", [0, 27, 90, 200])
def test_a_floor_turned_and_given_by_outlines_is_judged_as_the_plain_one(angle):
    bars = {SIDES.get(place, place): callout for place, callout in ROOM["bars"].items()}
    wall = {"line": on_plan([(1.5, 1), (1.5, 4)], angle), "load": 5, "thickness": 14}
    room = {"outline": on_plan([(0, 0), (4, 0), (4, 5), (0, 5)], angle), "bars": bars, "walls": [wall]}
    balcony = {**BALCONY, "at": on_plan([(4, 0)], angle)[0]}
    behind = {**BEHIND, "at": on_plan([(0, 5)], angle)[0]}
    results = floor(*({**each, "angle": angle} for each in (room, balcony, behind)))
    for result, expected, names in zip(results, plain(), (SIDES, {}, {}), strict=True):
        assert result.method == "plate"
        assert outcomes(result) == outcomes(expected, names)
        for place in expected.places:
            assert at(result, names.get(place, place))["Md"] == approx(at(expected, place)["Md"], rel=2e-3)


def test_a_neighbour_whose_bars_are_a_quarter_turn_away_shares_the_same_support():
    room = {**ROOM, "at": [0, 0], "walls": [WALL]}
    quarter = {"at": [4, 5], "lx": 3, "ly": 4, "angle": 90}
    result, _, behind = floor(room, {**BALCONY, "at": [4, 0]}, quarter)
    expected = plain()
    assert at(result, "north")["Md"] == approx(at(expected[0], "north")["Md"])
    assert at(behind, "west")["Md"] == approx(at(expected[2], "south")["Md"])
    assert at(behind, "x")["Md"] == approx(at(expected[2], "y")["Md"])
    assert behind.places["west"].bars == result.places["north"].bars


def test_waivers_and_remedies_name_a_rectangles_sides_as_it_does():
    weak = {"outline": [[0, 0], [0, 5], [4, 5], [4, 0]], "edges": {"s1": "fixed"}, "bars": {"s1": "ø5 c/20"}}
    failure = finding(checker.check(design_of(weak)).slabs[0], "bending.strength", "s1")
    assert [change.key for change in failure.remedy.changes] == [("bars", "s1")]
    waiver = {"rule": "bending.strength", "slab": "L1", "place": "lado 1", "reason": "ensaio"}
    result = checker.check(design_of(weak, waivers=[waiver]))
    assert finding(result.slabs[0], "bending.strength", "s1").status == "waived"
    assert not result.unused_waivers


@pytest.mark.parametrize(("stated", "ends"), [({}, (0.5, 4.5)), ({"from": 2}, (2, 4.5))])
def test_a_walls_unstated_ends_are_at_the_sides_of_a_polygon(stated, ends):
    wall = {"along": "x", "at": 2, "load": 4, **stated}
    (placed,) = slab(outline=[[0, 0], [5, 0], [4, 4], [1, 4]], walls=[wall]).walls
    assert (placed.start, placed.end) == approx(ends)


def layout_of(**keys):
    from checker.assessment.books import book_for
    from checker.assessment.provisions import BookProvisions
    from checker.model.plan import floor_plan_of
    from checker.solver.analysis import _all_loaded

    design = design_of(keys)
    book = book_for(design, None, ())
    loaded = _all_loaded(floor_plan_of(design), {0: design.slabs[0]}, lambda s: BookProvisions.of(book, s))
    return loaded[0].layout


def free(*numbers):
    return {f"s{number}": "free" for number in numbers}


def test_a_triangle_spans_its_inscribed_circle_both_ways():
    layout = layout_of(outline=[[0, 0], [6, 0], [3, 3 * math.sqrt(3)]])
    assert (layout.spanning, layout.projection) == ("two-way", None)
    assert layout.span == approx(6 / math.sqrt(3), rel=2e-3)


def test_a_long_trapezoid_spans_one_way():
    layout = layout_of(outline=[[0, 0], [10, 0], [9.7, 2.5], [0, 2.5]])
    assert (layout.spanning, layout.main_axis, layout.span) == ("one-way", "y", approx(2.5, rel=2e-3))


def test_each_narrow_wing_of_an_l_is_a_strip():
    layout = layout_of(outline=[[0, 0], [8, 0], [8, 2], [2, 2], [2, 8], [0, 8]])
    assert (layout.spanning, layout.spans.strip_axes) == ("two-way", {"x", "y"})
    # The circle in the corner touches both outer sides and the inner corner.
    assert layout.span == approx(4 * (2 - math.sqrt(2)), rel=2e-3)


def test_a_balcony_that_tapers_projects_by_its_deepest():
    layout = layout_of(outline=[[0, 0], [4, 0], [4, 1], [0, 1.6]], edges={"s1": "fixed", **free(2, 3, 4)})
    assert (layout.spanning, layout.roots, layout.projection) == (
        "cantilever",
        ("s1",),
        approx(1.6, abs=0.01),
    )


def test_a_balcony_round_a_corner_has_two_roots():
    outline = [[0, 0], [0, -1.2], [5.2, -1.2], [5.2, 3], [4, 3], [4, 0]]
    layout = layout_of(outline=outline, edges={"s5": "fixed", "s6": "fixed", **free(1, 2, 3, 4)})
    assert (layout.roots, layout.projection) == (("s5", "s6"), approx(1.2))


def test_a_nose_with_no_support_under_it_projects():
    outline = [[0, 0], [4, 0], [4, 1], [5, 1], [5, 3], [4, 3], [4, 4], [0, 4]]
    layout = layout_of(outline=outline, edges=free(3, 4, 5))
    assert (layout.roots, layout.projection) == ((), approx(1.0))
