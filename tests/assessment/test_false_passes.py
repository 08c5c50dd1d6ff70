"""Designs that look sound and are not."""

import pytest
from pytest import approx

from tests.floors import CANTILEVER, ONE_WAY, at, failing, finding, floor, slab, statuses

CORNER = {**CANTILEVER, "south": "simple"}


def test_a_balcony_with_one_side_supported_is_still_a_cantilever():
    behind, balcony = floor(
        {"at": [0, 0], "lx": 2, "ly": 9}, {"at": [2, 0], "lx": 2, "ly": 9, "edges": CORNER}
    )
    root = at(balcony, "west")
    assert root["Mk"] == root["Mk_panel"] == at(behind, "east")["Mk"] >= 0.99 * 5 * 2**2 / 2
    assert root["Md"] == at(behind, "east")["Md"] == approx(1.4 * 1.45 * root["Mk"])
    assert "thickness.min" in failing(slab(lx=1.5, h=9, edges=CORNER))


def test_a_slab_on_three_close_edges_is_no_cantilever():
    assert slab(edges={"west": "fixed", "east": "free"}).values["gamma_n"] == 1


def test_borrowed_top_bars_keep_their_steel():
    owner = {"at": [0, 0], "h": 20, "steel": "CA-25", "bars": {"bottom": "ø12.5 c/15", "east": "ø10 c/12"}}
    results = floor(owner, {"at": [4, 0], "lx": 1.7, "h": 13, "edges": CANTILEVER, "bars": {"y": "ø8 c/20"}})
    force = 6.545 * 25 / 1.15
    assert at(results[1], "west")["MRd"] == approx(
        force * (10 - force / (0.85 * 250 / 1.4) / 2) / 100, rel=1e-4
    )


@pytest.mark.parametrize(
    ("frame", "verdict"),
    [
        ({"columns": [{"id": "P", "at": [2, 2]}]}, "incomplete"),
        ({"beams": [{"id": "V", "from": [2, 0], "to": [2, 4], "width": 20, "depth": 40}]}, "incomplete"),
        ({"beams": [{"id": "V", "from": [4, 0], "to": [4, 4], "width": 20, "depth": 40}]}, "pass"),
    ],
)
def test_a_support_under_the_middle_is_not_ignored(frame, verdict):
    assert floor({"at": [0, 0]}, **frame)[0].verdict == verdict


def test_a_short_cantilever_does_not_stiffen_the_span_behind_it():
    span = {"at": [0, 0], "lx": 3, "h": 14, "edges": ONE_WAY}
    stub = {"at": [3, 0], "lx": 0.3, "edges": CANTILEVER}
    simple = floor(span)[0].values["deflection_immediate"]
    stated_fixed = floor({**span, "edges": {**ONE_WAY, "east": "fixed"}}, stub)[0]
    assert stated_fixed.values["deflection_immediate"] == approx(simple, rel=0.03)


@pytest.mark.parametrize(("bars", "status"), [("ø8 c/12.5", "fail"), ("ø10 c/10", "pass"), ("auto", "pass")])
def test_a_balcony_with_no_railing_stated_must_carry_one(bars, status):
    result = slab(lx=1.5, h=12, use="balcony", edges=CANTILEVER, bars={"west": bars, "y": "auto"})
    strength = finding(result, "bending.strength", "west")
    assert strength.status == status
    assert strength.value == approx(1.4 * 1.35 * (6.5 * 1.5**2 / 2 + 2 * 1.5 + 1.1))


def test_a_wall_with_a_direction_and_no_position_is_not_cleared_on_a_strip():
    # Smeared, Md is 1.4 × 7 × 9/8 = 11.0. Over b_w the wall makes it 16.5, and the bars resist 13.3.
    walls = [{"along": "x", "length": 3, "load": 9}]
    result = slab("nb1-1978", lx=3, ly=9, h=14, walls=walls, bars={"x": "ø8 c/17.5", "y": "auto"})
    assert (result.verdict, statuses(result, "bending.strength")) == ("incomplete", {"unchecked"})


RIBS = {"spacing": 60, "width": 8, "flange": 5, "directions": "x", "solid_strip": 30}


def test_ribs_must_be_ductile_where_the_solid_strip_ends():
    edges = {"west": "fixed", "east": "fixed"}
    bars = {"x": "1 ø20", "top": "ø10 c/12"}
    result = slab(kind="ribbed", h=25, lx=7, live=3, ribs=RIBS, edges=edges, bars=bars)
    assert finding(result, "bending.ductility", "west").status == "fail"


def test_a_wall_on_the_solid_strip_does_not_relieve_the_ribs():
    def web_moment(*walls):
        keys = {"kind": "ribbed", "h": 20, "lx": 3, "ribs": RIBS, "edges": CANTILEVER, "walls": list(walls)}
        return finding(slab(**keys, bars={"west": "ø12.5 c/10"}), "bending.strength", "west").value

    assert web_moment({"along": "y", "at": 0.05, "load": 12}) >= web_moment()


def test_a_short_neighbour_does_not_speak_for_a_long_fixed_edge():
    long = {"at": [0, 0], "ly": 6, "edges": {"east": "fixed"}, "bars": {"bottom": "ø8 c/15"}}
    result, _ = floor(
        long, {"at": [4, 0], "lx": 1.5, "ly": 1, "bars": {"bottom": "ø8 c/15", "west": "ø8 c/10"}}
    )
    assert at(result, "east")["Mk"] == at(result, "east")["Mk_panel"]
    assert finding(result, "bending.strength", "east").status == "unchecked"


def test_top_bars_must_cross_a_span_that_hogs_throughout():
    common = {"h": 15, "edges": ONE_WAY, "bars": {"x": "ø10 c/15", "y": "ø6.3 c/20", "top": "ø10 c/15 C=250"}}
    _, middle, _ = floor(*({**common, "at": [x, 0], "lx": lx} for x, lx in ((0, 5), (5, 3), (8, 5))))
    length = finding(middle, "top.length", "west")
    assert (length.status, length.limit) == ("warn", approx(3))
    # Its middle hogs by 11.6 - 7.0 kN·m/m, which is under the cracking moment of 10.1.
    assert statuses(middle, "bar.length") == {"warn"}


def test_a_wheel_under_the_floor_method_does_not_depend_on_the_axes():
    rooms = [([0, 0], 2, 3), ([2, 0], 2, 3), ([0, 3], 2, 2.5)]
    common = {"use": "garage", "method": "floor", "h": 12}
    drawn = floor(*({**common, "at": at_, "lx": lx, "ly": ly} for at_, lx, ly in rooms))
    swapped = floor(*({**common, "at": at_[::-1], "lx": ly, "ly": lx} for at_, lx, ly in rooms))
    assert at(drawn[0], "north")["Mk"] == approx(at(swapped[0], "east")["Mk"], rel=1e-4)


def test_a_point_load_bends_a_strip_across_its_span():
    load = {"at": [1.5, 4.5], "size": 0.1, "permanent": 15}
    result = slab(lx=3, ly=9, h=12, point_loads=[load], bars={"x": "ø10 c/12", "y": "ø6.3 c/20"})
    assert finding(result, "bending.strength", "y").status == "fail"


def test_a_narrow_rib_must_cover_the_sides_of_its_bar():
    result = slab(
        kind="ribbed", h=20, ribs={"spacing": 50, "width": 5, "flange": 4}, bars={"bottom": "1 ø16"}
    )
    cover = finding(result, "cover.min")
    assert (cover.status, cover.value) == ("fail", 17)


def test_reconcile_larger_holds_in_a_row():
    common = {"edges": ONE_WAY, "reconcile": "larger"}
    _, short = floor({**common, "at": [0, 0]}, {**common, "at": [4, 0], "lx": 2.5})
    assert at(short, "west")["Mk"] == approx(5 * 4**2 / 8)
