"""Roots, notches, beams off their edges, openings and local shear, against statics and closed forms."""

import math
import subprocess
import sys

import pytest

import checker
from checker.assessment.facts.of_slab import analysed_facts
from checker.model.plan import floor_plan_of
from checker.web.plan import plan_data
from tests.floors import CANTILEVER, ONE_WAY, design_of, finding, floor, slab, statuses
from tests.solver.solutions import analyses_of, solutions_of

BARE = {"method": "floor", "railing": False}
CORNER = {"west": "fixed", "south": "fixed", "east": "free", "north": "free"}
NOTCH = {"corner": "north-east", "lx": 2, "ly": 2}


def balcony(**keys):
    return {"at": [4, 0], "lx": 1.3, "ly": 4, "edges": CANTILEVER, **BARE, **keys}


@pytest.mark.parametrize(("at", "width"), [(0, 4), (1, 2), (0, 2.5), (0.5, 3.5)])
def test_a_root_and_the_slab_behind_take_the_moment_of_statics(at, width):
    behind, ahead = solutions_of({"at": [0, 0], **BARE}, balcony(at=[4, at], ly=width))
    statics = 5 * 1.3**2 / 2
    assert statics * (1 - 1e-9) <= ahead.panel["full"].west <= 1.08 * statics
    assert behind.panel["full"].east == pytest.approx(ahead.panel["full"].west, rel=0.03)


def test_a_root_that_is_held_along_half_its_length_takes_twice_the_moment_there():
    _, ahead = solutions_of({"at": [0, 0], "ly": 2, **BARE}, balcony())
    assert ahead.panel["full"].west >= 0.98 * 2 * 5 * 1.3**2 / 2


def test_a_point_load_near_a_root_is_not_averaged_away():
    load = {"point_loads": [{"at": [0.4, 2], "permanent": 20}]}
    _, ahead = solutions_of({"at": [0, 0], **BARE}, balcony(**load))
    # A clamped edge takes P/π under a point load at any distance; spread over the root it would be 2.
    assert ahead.panel["full"].west > 5 * 1.3**2 / 2 + 0.9 * 20 / math.pi


def test_the_twist_at_a_corner_balconys_roots_does_not_leave_it_unchecked():
    result = slab(lx=2, ly=2, h=14, edges=CORNER, **BARE)
    assert statuses(result, "bending.twisting") == {"pass"}


@pytest.mark.parametrize("corner", ["north-east", "north-west", "south-east", "south-west"])
def test_a_notch_between_free_edges_carries_nothing_and_the_railing_runs_round_it(corner):
    free = corner.split("-")
    edges = {edge: "free" if edge in free else "fixed" for edge in CORNER}
    railings = [{"edge": edge, "permanent": 2, "live": 0, "horizontal": 0} for edge in free]
    cutout = {"corner": corner, "lx": 1, "ly": 0.5}
    (solution,) = solutions_of(
        {"lx": 3, "ly": 3, "edges": edges, "cutout": cutout, "edge_loads": railings, **BARE}
    )
    assert solution.inner_reaction == 0
    assert 3 * sum(solution.reactions) == pytest.approx(5 * (9 - 0.5) + 2 * 6)


BEAM_IN_NOTCH = {"id": "V1", "from": [2, 2.05], "to": [4, 2.05], "width": 14, "depth": 40}


@pytest.mark.parametrize(
    ("edges", "others", "beams", "free"),
    [
        ({}, [], [], set()),
        ({"east": "free"}, [], [], {"east", "north"}),
        ({"east": "free"}, [], [BEAM_IN_NOTCH], {"east"}),
        ({"east": "free"}, [{"at": [2, 2], "lx": 2, "ly": 2}], [], set()),
        ({"east": "free"}, [{"at": [2, 2], "lx": 1, "ly": 2}], [], {"north"}),
    ],
)
def test_between_unlike_edges_a_notch_is_free_unless_something_lies_there(edges, others, beams, free):
    design = design_of({"at": [0, 0], "edges": edges, "cutout": NOTCH}, *others, beams=beams)
    assert floor_plan_of(design).outlines[0].free_in_notch == free


@pytest.mark.parametrize(
    ("keys", "span"),
    [
        # The circle that touches two outer sides and the inner corner, between arms 2 m wide.
        ({}, 2 * (4 - math.sqrt(8))),
        ({"edges": CORNER, "h": 20}, 2 * 2),
        ({"cutout": {**NOTCH, "lx": 0.3, "ly": 0.3}}, 4),
    ],
)
def test_the_span_that_bends_in_an_l(keys, span):
    (analysis,) = analyses_of({"cutout": NOTCH, **BARE, **keys})
    assert analysed_facts(analysis)["bending_span"] == pytest.approx(span, abs=1e-3)


def frame(off, **keys):
    low, high = -off, 4 + off
    corners = [[low, low], [high, low], [high, high], [low, high]]
    beams = [
        {"id": f"V{k}", "from": corners[k - 1], "to": corners[k], "width": 14, "depth": 30, **keys}
        for k in range(4)
    ]
    return {"beams": beams, "columns": [{"id": f"P{k}", "at": at, **keys} for k, at in enumerate(corners)]}


@pytest.mark.parametrize("method", ["floor", "grillage"])
@pytest.mark.parametrize(("off", "support_width"), [(0.02, None), (0.08, None), (-0.07, None), (0.12, 25)])
def test_beams_near_the_edges_carry_the_slab_as_those_on_them_do(method, off, support_width):
    stated = {"at": [0, 0], "method": method, "support_width": support_width}
    (moved,), (exact,) = (solutions_of(stated, **frame(each)) for each in (off, 0))
    assert moved.panel["full"] == pytest.approx(exact.panel["full"])


@pytest.mark.parametrize("method", ["floor", "grillage", "plate"])
@pytest.mark.parametrize("members", [frame(0.15), frame(0, floor="roof")])
def test_beams_that_narrowly_miss_leave_the_slab_incomplete(method, members):
    (result,) = floor({"at": [0, 0], "method": method}, **members)
    assert result.verdict == "incomplete"


@pytest.mark.parametrize("members", [frame(2), frame(2, floor="roof")])
def test_beams_that_carry_nothing_are_reported(members):
    (solution,) = solutions_of({"at": [0, 0], **BARE}, **members)
    assert any("V0" in note.text("en") and "P3" in note.text("en") for note in solution.notes)


def hole(x, y, side=0.3):
    return {"openings": [{"at": [x, y], "lx": side, "ly": side}], "railing": False}


@pytest.mark.parametrize("norm", ["nbr6118-2023", "nb1-1978"])
@pytest.mark.parametrize(
    "keys",
    [
        hole(0.2, 0.2, 0.15),
        {**hole(1.9, 1.9), "edges": ONE_WAY, "lx": 3, "h": 14},
        {**hole(0.2, 1.9, 0.15), "edges": CANTILEVER, "lx": 1.2, "h": 12},
        {**hole(0.2, 1.9, 0.15), "method": "floor"},
    ],
)
def test_a_small_opening_that_is_not_exempt_is_solved(norm, keys):
    assert statuses(slab(norm, **keys), "opening.size") == {"pass"}


@pytest.mark.parametrize(
    "keys",
    [
        hole(1.5, 1.5, 0.85),
        {"openings": [{"at": [x, 1], "lx": 0.3, "ly": 0.3} for x in (1, 1.4, 1.8)]},
        {**hole(0.2, 0.2), "kind": "ribbed", "h": 25, "ribs": {"spacing": 50, "width": 10, "flange": 5}},
    ],
)
def test_an_opening_that_needs_trimming_bars_or_may_cut_a_rib_is_unchecked(keys):
    assert finding(slab(**keys), "opening.size", "opening 1").status == "unchecked"


def test_the_concrete_beside_an_opening_takes_the_whole_of_a_strips_moment_and_shear():
    (span,) = solutions_of({**hole(1.85, 0.45), "ly": 1.2, "edges": ONE_WAY})
    assert span.panel["full"].x >= 5 * (1.2 * 4**2 / 8 - 0.3**2 * 4 / 4) / 0.9
    (root,) = solutions_of({**hole(0, 0.45), "lx": 1.5, "ly": 1.2, "edges": CANTILEVER})
    assert root.panel["full"].west >= 5 * (1.2 * 1.5**2 / 2 - 0.3**2 * 0.15) / 0.9
    assert root.shears[0] == pytest.approx(5 * 1.5 * 1.2 / 0.9)


def test_an_opening_leaves_its_row_a_continuous_strip():
    first, second = solutions_of(
        {"at": [0, 0], "edges": ONE_WAY, **hole(1.4, 1.8)}, {"at": [4, 0], "edges": ONE_WAY, "railing": False}
    )
    assert second.joined["full"].west == pytest.approx(5 * 4**2 / 8)
    assert first.joined["full"].x > 1.1 * 9 / 128 * 5 * 4**2


def test_an_exempt_opening_needs_no_finite_elements():
    script = (
        "import sys; from tests.floors import slab;"
        "slab(openings=[{'at': [1.5, 1.5], 'lx': 0.3, 'ly': 0.3}]); sys.exit('scipy' in sys.modules)"
    )
    root = checker.__path__[0] + "/.."
    assert subprocess.run([sys.executable, "-c", script], cwd=root, check=False).returncode == 0


@pytest.mark.parametrize("method", ["plate", "marcus", "floor"])
@pytest.mark.parametrize(("at", "edge"), [([0.6, 4], 0), ([7.4, 4], 1), ([4, 0.6], 2), ([4, 7.4], 3)])
def test_the_shear_under_a_point_load_near_a_support_is_its_local_one(method, at, edge):
    (solution,) = solutions_of(
        {"lx": 8, "ly": 8, "method": method, "point_loads": [{"at": at, "permanent": 60}]}
    )
    # A half plane's shear is P·a / π(a² + s²); this is its mean over 0.5 m.
    local = 60 * 2 * math.atan(0.25 / 0.6) / math.pi / 0.5
    assert solution.shears[edge] == pytest.approx(5 * 8 / 4 + local, rel=0.02)


@pytest.mark.parametrize("method", ["plate", "marcus", "grid", "floor"])
def test_ribs_under_a_wall_near_a_support_take_no_less_shear_than_in_a_grillage(method):
    ribbed = {
        "lx": 8.4,
        "ly": 4.8,
        "h": 30,
        "kind": "ribbed",
        "ribs": {"spacing": 60, "width": 10, "flange": 5},
        "walls": [{"along": "x", "at": 4.2, "from": 2.7, "to": 5.7, "load": 12}],
    }
    (own,), (grid,) = (solutions_of({**ribbed, "method": name}) for name in (method, "grillage"))
    # Where the grillage governs, the two are one figure summed in two orders.
    assert round(own.shears[3], 10) >= round(grid.shears[3], 10)


@pytest.mark.parametrize(("edges", "support"), [(CORNER, "free"), ({}, "simple")])
def test_a_notch_is_drawn_with_the_support_that_it_is_solved_with(edges, support):
    result = checker.check(design_of({"edges": edges, "cutout": NOTCH, "h": 20, **BARE}))
    (drawn,) = plan_data(result, 0)["slabs"]
    in_notch = [
        each for (edge, _), each in zip(drawn["sides"], drawn["supports"], strict=True) if edge is None
    ]
    assert in_notch == [support] * 2
