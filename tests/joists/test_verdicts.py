"""What a joist slab's verdict rests on: open sizes, neighbours, walls, outlines and packs."""

import math

import pytest

import checker
from checker.assessment.books import editions
from checker.language import PackText
from checker.model.joists import designation
from checker.model.resources import EXAMPLES
from checker.pipeline import assess
from tests.joists.designs import COMMON, design, failed, finding, judged, one, slab, with_remedies

# In m³/m²: 12 x 33 cm between the webs at 42 cm, less two ledges of 1.5 x 3 cm.
FILLER = (12 * 33 - 9) / 42 / 100
OWN_WEIGHT = 25 * (0.16 - FILLER) + 0.25 * FILLER
# In kN/m²: one 10 cm cross rib in the 3.6 m span.
CROSS_RIB = (25 - 0.25) * FILLER * 0.1 / 3.6
LOAD = OWN_WEIGHT + 1 + 1.5
WALL = {"along": "x", "at": 2, "load": 1.5, "thickness": 10, "material": "drywall"}


def test_own_weight_comes_from_the_section():
    assert one().values["g"] == pytest.approx(OWN_WEIGHT + 1)
    assert one({"filler": "lajota"}).values["g"] == pytest.approx(OWN_WEIGHT + 1 + 6.25 * FILLER)
    assert one({"transverse": 2}).values["g"] == pytest.approx(OWN_WEIGHT + 1 + 2 * CROSS_RIB)
    # Leaving out the cross rib of a longer span saves nothing.
    assert one(lx=4.5).values["g"] == pytest.approx(OWN_WEIGHT + 1 + CROSS_RIB * 3.6 / 4.5)


def test_wires_and_bars_work_at_their_own_strength_and_depth():
    wires, bar = 2 * math.pi * 0.25**2 * 60 / 1.15, math.pi * 0.625**2 * 50 / 1.15
    block = (wires + bar) / (0.85 * 2.5 / 1.4 * 42)
    expected = wires * (14 - 0.25 - block / 2) + bar * (14 - 0.625 - block / 2)
    assert 42 * one(bars={"x": "1 ø12.5"}).places["x"].values["MRd"] == pytest.approx(expected, rel=1e-4)


def test_a_short_added_bar_does_not_stiffen_the_span():
    assert "deflection.total" in failed(one(lx=3.9, bars={"x": "2 ø8 C=150", "flange": "Q92"}))


@pytest.mark.parametrize(("span", "verdict"), [(2.2, "pass"), (3.8, "incomplete"), (5.5, "fail")])
def test_an_h_number_is_judged_both_ways(span, verdict):
    assert one({"truss": "TR 08645"}, h="H12", lx=span).verdict == verdict


@pytest.mark.parametrize("key", ["truss", "spacing", "filler"])
def test_an_unstated_size_asks_only_where_it_matters(key):
    verdicts = [one({key: None}, lx=span).verdict for span in (2.2, 3.85, 5.5)]
    assert verdicts == ["pass", "incomplete", "fail"]


def test_a_suppliers_unknown_steel_is_incomplete_and_reported():
    needed = one().places["x"].values["As_req_rib"]
    for result in (one(bars="unknown"), judged(slab(bars="unknown") | {"ribs": "unknown"})[0]):
        assert result.verdict == "incomplete"
        assert result.places["x"].values["As_req_rib"] == pytest.approx(needed, rel=0.03)
    assert one({"truss": "unknown"}, lx=2).verdict == "incomplete"


def test_prestressed_joists_are_not_checked():
    result = one({"truss": None}, kind="vigota protendida")
    assert result.verdict == "incomplete"
    assert "prestressed" in finding(result, "bending.strength").reason.text("en")


def test_factory_control_earns_the_joists_a_smaller_cover():
    assert "cover.min" in failed(one(cover=1.5, cover_top=2))
    assert one(cover=1.5, cover_top=2, strict_control=True).verdict == "pass"
    assert "cover.min" in failed(one(cover=1.5, strict_control=True))


def test_fire_reaches_a_truss_that_has_no_added_bars():
    result = one(lx=2, fire=60, bars={"x": "none", "flange": "Q92"})
    # The cover, and half a 5 mm wire.
    assert finding(result, "fire.axis", "x").value == pytest.approx(22.5)


def test_neighbours_rest_span_by_span_unless_told_otherwise():
    solid = COMMON | {"id": "L3", "at": [7.2, 0], "lx": 4, "ly": 5, "h": 10}
    first, second, third = judged(slab(at=[0, 0]), slab(id="L2", at=[3.6, 0]), solid)
    assert {first.verdict, second.verdict, third.verdict} == {"pass"}
    assert (first.edges["east"], second.edges["east"], third.edges["west"]) == ("simple",) * 3
    assert first.places["x"].values["Mk"] == pytest.approx(LOAD * 3.6**2 / 8)


def test_continuous_joists_hog_on_their_webs_until_a_solid_zone_helps():
    bars = {"x": "2 ø6.3", "flange": "Q92", "east": "ø8 c/10"}
    spans = slab(at=[0, 0], edges={"east": "fixed"}, bars=bars), slab(id="L2", at=[3.6, 0])
    first, second = with_remedies(*spans)
    assert second.places["west"].values["Mk"] == pytest.approx(LOAD * 3.6**2 / 8)
    ductility = finding(first, "bending.ductility", "east")
    assert ductility.status == "fail"
    assert [change.key for change in ductility.remedy.changes] == [("ribs", "solid_strip")]


def balcony(root, **keys):
    free = {edge: "free" for edge in ("west", "east", "south", "north") if edge != root}
    return COMMON | {"id": "B", "h": 12, "use": "balcony", "edges": free, **keys}


def test_a_cantilever_along_the_joists_is_held_by_them():
    behind, hung = judged(slab(at=[0, 0]), balcony("west", at=[3.6, 0], lx=1, ly=5))
    assert behind.places["east"].values["Mk"] == pytest.approx(hung.places["west"].values["Mk"])
    assert hung.verdict == "pass"


def test_a_cantilever_beside_the_joists_is_not_passed_on_their_topping():
    behind, hung = judged(slab(at=[0, 0]), balcony("south", at=[0, 5], lx=3.6, ly=1))
    assert (behind.verdict, hung.verdict) == ("pass", "incomplete")
    assert finding(hung, "joist.cantilever").status == "unchecked"


def test_a_wall_stands_on_one_joist_whatever_the_cross_ribs():
    result = one({"transverse": 1}, walls=[WALL])
    assert result.places["x"].values["Mk"] == pytest.approx(
        (LOAD + 1.5 / 0.42) * 3.6**2 / 8 + CROSS_RIB * 3.6**2 / 4
    )


def test_doubled_joists_are_judged_as_the_rib_that_they_make():
    result = one({"transverse": 0}, walls=[WALL | {"joists": 2}])
    # A second 12 cm base, solid to the top, widens the rib to 54 cm.
    load = LOAD * 0.42 + 0.12 * (25 * 0.16 + 2.5) + 1.5
    assert finding(result, "bending.strength", "x").value == pytest.approx(1.4 * load * 3.6**2 / 8 / 0.54)
    added = 1.5 + 0.12 * 0.12 * (25 - 0.25)
    assert result.places["west"].values["reaction"] == pytest.approx(LOAD * 1.8 + added * 1.8 / 5)
    assert "bending.strength" in failed(one(walls=[WALL | {"joists": 2, "load": 6}]))


def test_more_joists_are_the_remedy_for_a_wall():
    (result,) = with_remedies(slab(walls=[WALL]))
    (change,) = finding(result, "bending.strength", "x").remedy.changes
    assert (change.key, change.new) == (("walls", 0, "joists"), "2")


@pytest.mark.parametrize(
    "shape",
    [
        {"at": [0, 0], "cutout": {"corner": "north-east", "lx": 1.5, "ly": 2}},
        {"at": [0, 0], "angle": 30},
        {"lx": None, "ly": None, "outline": [[0, 0], [3.6, 0], [2.2, 4], [0, 4]]},
    ],
    ids=["cutout", "angle", "outline"],
)
def test_an_irregular_slab_is_judged_by_its_longest_joist(shape):
    result = one(**shape)
    assert result.verdict == "pass"
    assert result.places["x"].values["Mk"] == pytest.approx(LOAD * 3.6**2 / 8, rel=0.01)
    assert finding(result, "deflection.total").limit == pytest.approx(3600 / 250, rel=0.01)


def test_auto_takes_a_standard_height_that_passes():
    result = one({"truss": None}, h="auto", lx=5, bars="auto")
    assert (result.verdict, designation(result.slab.h, result.slab.ribs)) == ("pass", "LT 20 (16+4)")
    assert result.slab.ribs.truss.height == 0.16
    assert one({"truss": None}, h="12+5", lx=5, bars="auto").verdict == "fail"


def test_auto_takes_a_heavier_truss_where_that_saves_the_added_bars():
    result = one({"truss": "auto"}, h="8+4", lx=2.4, bars="auto")
    assert (result.slab.ribs.truss.name, result.places["x"].bars.sets) == ("TR 08645", ())


@pytest.mark.parametrize("norm", [edition.id for edition in editions()])
def test_every_edition_tells_a_sound_slab_from_a_weak_one(norm):
    assert one(norm=norm, lx=2.8).verdict == "pass"
    assert "bending.strength" in failed(one(norm=norm, lx=5))


def test_a_pack_that_knows_no_joists_passes_none():
    saved = PackText("office.rules", 'pack office "Saved"\nlet has_ribs = kind in (ribbed, mixed)\n')
    assert judged(slab(), rules=[saved])[0].verdict == "incomplete"
    older = PackText("old.rules", 'pack old "Saved"\nlet covers_joists = false\n')
    assert judged(slab(), rules=[older])[0].verdict == "incomplete"


def test_the_schedule_counts_the_added_bars_of_every_joist():
    (floor,) = assess(design(slab(walls=[WALL | {"joists": 2}])), remedies=False).schedule()
    # Eleven ribs lie between the beams, and the wall adds a joist.
    assert sum(run.count for run in floor.runs if run.spot == "x") == 2 * 12
    assert any("43 m of TR 12645" in note.words.text("en") for note in floor.notes)


def test_the_house_passes():
    result = checker.check(checker.load(EXAMPLES / "house.yaml"))
    assert result.verdict == "pass"
    assert [each.rule for one in result.slabs for each in one.findings if each.status == "warn"] == []
