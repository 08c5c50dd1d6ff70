"""Openings at roots, ribs in one direction on beams, and junctions, against statics and closed forms."""

import pytest

from checker.model.terms import BAR_AXIS, OPPOSITE
from tests.floors import CANTILEVER, at, floor, statuses
from tests.solver.solutions import analyses_of, solutions_of

RIBS = {"kind": "ribbed", "h": 20, "ribs": {"spacing": 45, "width": 10, "flange": 5, "directions": "x"}}


@pytest.mark.parametrize("method", ["floor", "grillage"])
@pytest.mark.parametrize("root", ["west", "north"])
@pytest.mark.parametrize("far", ["free", "fixed"])
def test_the_concrete_between_openings_near_a_fixed_edge_takes_the_whole_moment(method, root, far):
    span = 1.5 if far == "free" else 4
    starts = (0.2, 0.95, 1.75, 2.5)
    if root == "west":
        keys = {"lx": span, "ly": 3, "edges": {**CANTILEVER, "east": far}}
        holes = [{"at": [0.1, y], "lx": 0.2, "ly": 0.28} for y in starts]
    else:
        keys = {"lx": 3, "ly": span, "edges": {**CANTILEVER, "west": "free", "north": "fixed", "south": far}}
        holes = [{"at": [x, span - 0.3], "lx": 0.28, "ly": 0.2} for x in starts]
    (solution,) = solutions_of({**keys, "openings": holes, "method": method, "railing": False})
    effects = solution.panel["full"]
    at_holes = effects.at(root) * (3 - 4 * 0.28) / 3
    # Statics, from the holes' near face to the far end.
    if far == "free":
        assert at_holes >= 0.99 * 5 * 1.4**2 / 2
    else:
        assert (at_holes + effects.at(OPPOSITE[root])) / 2 + effects.at(BAR_AXIS[root]) >= 5 * 3.9**2 / 8


def beams_along_y(xs, depths):
    beams = [
        {"id": f"V{x}", "from": [x, 0], "to": [x, 7], "width": 14, "depth": depth}
        for x, depth in zip(xs, depths, strict=True)
    ]
    return {"beams": beams, "columns": [{"id": f"P{x}{y}", "at": [x, y]} for x in xs for y in (0, 7)]}


def joists(x, method, **keys):
    return {"at": [x, 0], "ly": 7, "permanent": 3.5, "method": method, **RIBS, **keys}


def sag_times_e(analysis):
    return analysis.moments.held["full"].deflection / analysis.solution.inertia


def beam_sag_times_e(load, depth):
    return 5 / 384 * load * 7**4 / (0.14 * depth**3 / 12)


@pytest.mark.parametrize("method", ["floor", "grillage"])
def test_ribs_in_one_direction_sink_with_their_beams(method):
    stated = joists(0, method, edges={"south": "free", "north": "free"}, railing=False)
    (rigid,), (on_beams,) = analyses_of(stated), analyses_of(stated, **beams_along_y((0, 4), (50, 50)))
    added = sag_times_e(on_beams) - sag_times_e(rigid)
    assert added == pytest.approx(beam_sag_times_e(5 * 4 / 2, 0.5), rel=0.05)


def test_ribs_in_one_direction_load_a_beam_that_another_slab_shares():
    solid = {"at": [0, 0], "ly": 7, "method": "floor", "edges": {"east": "simple"}, "h": 7, "permanent": 0.2}
    members = beams_along_y((4,), (50,))
    (alone,), (beside, _) = (analyses_of(solid, *others, **members) for others in ([], [joists(4, "floor")]))
    # The slab is so thin that the beam alone carries what the ribs bring, and its middle sinks by half that.
    assert sag_times_e(beside) - sag_times_e(alone) > 0.4 * beam_sag_times_e(5 * 4 / 2, 0.5)


def test_a_soft_beam_under_continuous_ribs_leaves_more_moment_in_their_spans():
    members = beams_along_y((4,), (15,))
    first, _ = floor(joists(0, "floor"), joists(4, "floor"), **members)
    # The beam holds next to nothing, so the two spans are one of 8 m.
    assert at(first, "x")["Mk"] == pytest.approx(5 * 8**2 / 8, rel=0.05)


@pytest.mark.parametrize(
    ("method", "rule", "status"), [("plate", "analysis.model", "warn"), ("floor", "deflection.total", "fail")]
)
def test_ribs_in_one_direction_on_slender_beams_are_reported(method, rule, status):
    (result,) = floor(joists(0, method), **beams_along_y((0, 4), (25, 25)))
    assert statuses(result, rule) == {status}


@pytest.mark.parametrize("turned", [False, True])
def test_slabs_that_a_long_neighbour_lifts_do_not_take_the_singular_sagging_at_their_junction(turned):
    def solved(is_hinged):
        slabs = []
        for corner, size in (([0, 0], [5.5, 14]), ([5.5, 0], [3, 7]), ([5.5, 7], [3, 7])):
            lx, ly = size[::-1] if turned else size
            slabs.append({"at": corner[::-1] if turned else corner, "lx": lx, "ly": ly, "method": "floor"})
        if is_hinged:
            slabs[1]["edges"] = {"east" if turned else "north": "simple"}
        return [each.panel["full"] for each in solutions_of(*slabs)]

    main, across = ("y", "x") if turned else ("x", "y")
    (long, short, _), (long_hinged, short_hinged, _) = solved(False), solved(True)
    # With a hinge in place of that sagging, the floor is in balance with no more than these moments.
    assert short_hinged.at(across) <= short.at(across) < 5 * 3**2 / 8
    assert long.at(main) >= 0.98 * long_hinged.at(main)


def test_both_sides_of_a_whole_joint_take_the_same_hogging():
    first, second = floor(
        {"at": [0, 0], "lx": 3.2, "ly": 4.6, "edges": {"south": "free"}, "method": "floor"},
        {"at": [3.2, 0], "lx": 1.9, "ly": 4.6, "method": "floor"},
    )
    assert at(first, "east")["Mk"] == pytest.approx(at(second, "west")["Mk"])


def test_a_slab_says_when_the_plate_is_larger_than_its_effective_spans():
    narrow, wide = (
        solutions_of({"clear_x": 4, "clear_y": 4, "support_width": width, "method": "floor"})[0]
        for width in (5, 40)
    )
    assert not narrow.notes
    assert ["between the axes" in note.text("en") for note in wide.notes] == [True]
