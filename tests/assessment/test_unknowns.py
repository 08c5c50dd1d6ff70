"""What a design leaves unsaid takes its worst case, and what other analyses show is reported."""

import pytest
from pytest import approx

from tests.floors import CANTILEVER, at, failing, finding, floor, slab, statuses

# 5.5 kN/m² on 1.5 m: Mk is 6.19, and 10.29 with 2 kN/m at the tip and 1 kN/m at 1.1 m above it.
BALCONY = {"lx": 1.5, "h": 12, "edges": CANTILEVER}
BARE, RAILED = 5.5 * 1.5**2 / 2, 5.5 * 1.5**2 / 2 + 2 * 1.5 + 1.1
# They resist 12.6 kN·m/m, between 1.35 × 1.4 times each of those.
WEAK = {"west": "ø8 c/15", "y": "ø6.3 c/20"}


def root_status(result):
    return finding(result, "bending.strength", "west").status


def test_a_balcony_has_the_norms_railing():
    balcony = slab(**BALCONY, use="balcony", live=2.5)
    assert at(balcony, "west")["Mk"] == approx(RAILED + 1.5**2 / 2)


@pytest.mark.parametrize(
    ("stated", "status"),
    [
        ({}, "unchecked"),
        ({"railing": False}, "pass"),
        ({"railing": True}, "fail"),
        ({"use": "roof", "live": 1.5}, "pass"),
        ({"edge_loads": [{"edge": "east", "live": 0, "horizontal": 0}]}, "pass"),
        ({"edge_loads": [{"edge": "south", "live": 0, "horizontal": 0}]}, "unchecked"),
    ],
)
def test_a_railing_that_is_not_ruled_out_is_asked_for(stated, status):
    assert root_status(slab(**BALCONY, bars=WEAK, **stated)) == status


def test_auto_designs_for_a_railing_but_reports_the_stated_forces():
    designed = slab(**BALCONY)
    assert at(designed, "west")["Mk"] == approx(BARE)
    assert at(designed, "west")["MRd"] >= 1.35 * 1.4 * RAILED
    assert root_status(designed) == "pass"


@pytest.mark.parametrize(
    ("bars", "status"), [("ø10 c/8", "pass"), ("ø8 c/12", "unchecked"), ("ø6.3 c/15", "fail")]
)
def test_a_wall_with_no_position_passes_only_if_it_would_at_the_tip(bars, status):
    # Md is 11.7 with the wall on the support and 22.5 with it at the tip. The bars resist 33.7, 15.5 and 8.0.
    walls = [{"length": 4, "load": 4, "thickness": 15}]
    assert root_status(slab(**BALCONY, railing=False, walls=walls, bars=WEAK | {"west": bars})) == status


def test_a_load_under_the_slabs_own_weight_is_not_trusted():
    # The bars resist 8.0: more than 1.4 × (1 + 1.5) × 2, and less than 1.4 × (3 + 1.5) × 2.
    light = slab(ly=9, h=12, permanent=1, bars={"x": "ø6.3 c/15", "y": "ø6.3 c/25"})
    assert finding(light, "bending.strength", "x").status == "unchecked"


def test_centre_moments_are_the_printed_ones_and_the_peak_is_a_second_opinion():
    # Carvalho's case 4 prints 2.81 for p l²/100 at the centre. The peak is 3.05.
    panel = {
        "lx": 6,
        "ly": 6,
        "h": 12,
        "permanent": 3.56,
        "live": 2,
        "edges": "carvalho 4",
        "moments": "centre",
    }
    result = slab(**panel, d=8, bars={"bottom": "ø6.3 c/13", "top": "ø10 c/10"})
    assert at(result, "x")["Mk"] == approx(2.81 * 5.56 * 36 / 100, rel=0.005)
    assert "bending.strength" not in failing(result)
    assert statuses(result, "analysis.model") == {"warn"}


def test_a_fixed_edge_with_nothing_behind_it_is_tried_as_simple():
    # Md is 9/128 of 1.4 × 6 × 16 = 9.5 if fixed, and 16.8 if not. The bars resist 11.8.
    strip = {"ly": 9, "h": 14, "edges": {"west": "fixed"}, "bars": {"x": "ø6.3 c/12.5", "west": "ø10 c/15"}}
    (placed,) = floor(strip | {"at": [0, 0]})
    assert statuses(placed, "analysis.model") == {"warn"}


@pytest.mark.parametrize(("norm", "expected"), [("nbr6118-2007", {"warn"}), ("nbr6118-2014", set())])
def test_the_2007_edition_warns_of_alternate_loads_from_a_fifth_of_the_load(norm, expected):
    # Md is 9/128 × 1.4 × 9 × 16 = 14.2, and 16.7 with one span loaded. The bars resist 14.7.
    span = {"ly": 9, "h": 14, "live": 4.5, "bars": {"x": "ø6.3 c/10", "top": "ø10 c/10"}}
    first, _ = floor(span | {"at": [0, 0]}, span | {"at": [4, 0]}, norm=norm)
    assert finding(first, "bending.strength", "x").status == "pass"
    assert statuses(first, "load.pattern") == expected


@pytest.mark.parametrize("placed", [{}, {"along": "y", "at": 1.93, "from": 1, "to": 2}])
def test_a_corner_balcony_takes_the_worst_place_of_a_wall(placed):
    corner = {"lx": 2, "ly": 2, "h": 16, "edges": CANTILEVER | {"south": "fixed"}, "railing": False}
    walls = [{"length": 1, "thickness": 14, "load": 6, **placed}]
    result = slab("nbr6118-2026", **corner, walls=walls, bars={"bottom": "ø8 c/15", "top": "ø8 c/12.5"})
    assert finding(result, "bending.strength", "south").status == ("fail" if placed else "unchecked")


def test_a_stub_of_wall_is_not_taken_to_sag_as_the_whole_span():
    assert not failing(slab(ly=5, walls=[{"length": 0.6, "load": 4}]))


def test_stated_beams_that_cannot_stand_are_warned_of():
    beams = [{"id": "V1", "from": [0, 0], "to": [4, 0], "width": 14, "depth": 30}]
    corners = [(4, 0, 4, 4), (4, 4, 0, 4), (0, 4, 0, 0)]
    beams += [beams[0] | {"id": f"V{n}", "from": [*c[:2]], "to": [*c[2:]]} for n, c in enumerate(corners, 2)]
    (result,) = floor({"at": [0, 0]}, beams=beams, columns=[{"id": "P1", "at": [0, 0]}])
    assert statuses(result, "analysis.model") == {"warn"}


def test_the_floor_tries_a_loose_wall_on_a_free_edge():
    keys = {"ly": 3, "h": 18, "edges": {"north": "free"}, "railing": False, "method": "floor"}
    keys["bars"] = {"x": "ø6.3 c/11", "y": "ø6.3 c/15"}
    wall = {"length": 1.2, "thickness": 14, "load": 7}
    placed = wall | {"along": "x", "at": 2.93, "from": 1.4, "to": 2.6}
    assert "bending.strength" in failing(slab(**keys, walls=[placed]))
    assert statuses(slab(**keys, walls=[wall]), "wall.position") == {"warn"}


def test_a_column_under_a_free_edge_is_warned_of():
    keys = {"at": [0, 0], "lx": 6, "h": 18, "edges": {"north": "free"}, "railing": False}
    (result,) = floor(keys, columns=[{"id": "P1", "at": [3, 4]}])
    assert statuses(result, "analysis.model") == {"warn"}


def test_a_solid_grillage_is_tried_as_a_plate():
    # With no Poisson's effect the long way has Md 5.3, and the plate 8.0. The bars resist 5.5.
    result = slab(ly=7, h=12, live=5, method="grillage", torsion=1, bars={"x": "ø8 c/10", "y": "ø6.3 c/20"})
    assert (failing(result), statuses(result, "analysis.model")) == (set(), {"warn"})
