"""Modelled bars as call-outs, which must never be better than the bars."""

import pytest

from checker.reading.importing.assembling import assembled
from checker.reading.importing.survey import Storey, TopBars
from tests.reading.ifc.builder import rectangle, steps
from tests.reading.ifc.models import WEST, doubts_of, eberick_sets, one_bay, slabs_of, survey
from tests.reading.importing import surveys

WHOLE = (-0.07, 4.07)
ALL = steps(0.2, 4.8, 0.2)


def reinforced(*sets, z=-0.095, **slab):
    model = one_bay()
    model.slab("L1", WEST, **slab)
    for ends, offsets, diameter in sets:
        model.bars("x", ends, offsets, z, diameter, mapped=True)
    return model


CASES = {
    "even": ([(WHOLE, ALL, 10)], "ø10 c/20", set()),
    "modelled twice": ([(WHOLE, ALL, 10)] * 2, "ø10 c/20", set()),
    "butted": ([((-0.07, 2), ALL, 10), ((2, 4.07), ALL, 10)], None, {"bars_unread"}),
    "one missing": ([(WHOLE, ALL[:9] + ALL[10:], 10)], "ø10 c/40", {"bars_uneven"}),
    "half the slab": ([(WHOLE, ALL[:12], 10)], None, {"bars_unread"}),
    "alternate sizes": ([(WHOLE, ALL[::2], 10), (WHOLE, ALL[1::2], 8)], "ø8 c/40 + ø10 c/40", set()),
    "two zones": ([(WHOLE, ALL[:12], 10), (WHOLE, ALL[12:], 8)], "ø8 c/20", {"bars_mixed"}),
    "a local band": ([(WHOLE, ALL, 8), (WHOLE, [2.1, 2.3, 2.5], 16)], "ø8 c/20", {"bars_partly_counted"}),
    "short": ([((0.5, 3.5), ALL, 10)], "ø10 c/20 C=300", set()),
    "barely on the beams": ([((0.08, 3.92), ALL, 10)], "ø10 c/20 C=384", set()),
    "off centre": ([((-0.07, 3), ALL, 10)], "ø10 c/20 C=200", {"bars_off_centre"}),
    "lapped": ([((-0.07, 2.1), ALL, 10), ((1.9, 4.07), [y + 0.01 for y in ALL], 10)], None, {"bars_unread"}),
    "extra at midspan": (
        [(WHOLE, ALL[::2], 10), ((1, 3), ALL[1::2], 10)],
        "ø10 c/40 + ø10 c/40 C=200",
        set(),
    ),
}


@pytest.mark.parametrize(("sets", "callout", "doubts"), CASES.values(), ids=CASES)
def test_bottom_bars(sets, callout, doubts):
    slab = slabs_of(reinforced(*sets))["L1"]
    assert (slab.bars_along, slab.bars_across, doubts_of(slab)) == (callout, None, doubts)


@pytest.mark.parametrize(("ends", "callout"), [((0.09, 3.91), "ø8 c/20 C=382"), ((0.03, 3.97), "ø8 c/20")])
def test_a_hook_counts_only_well_within_the_support(ends, callout):
    model = reinforced()
    model.bars("x", ends, ALL, -0.095, 8, hook=0.07, mapped=True)
    assert slabs_of(model)["L1"].bars_along == callout


def test_a_nominal_diameter_under_the_modelled_one_and_a_steel_in_a_property():
    model = reinforced()
    disks = [model.disk([(WHOLE[0], y, -0.095), (WHOLE[1], y, -0.095)], 7.5) for y in ALL]
    model.element("IfcReinforcingBar", "N1", disks, {"Dados": {"Aço": "CA-25"}}, NominalDiameter=0.0063)
    assert slabs_of(model)["L1"].bars_along == "ø6.3 c/20 CA-25"


def test_top_bars_at_an_outer_side_are_stated_from_its_face():
    model = reinforced(((-0.07, 1.1), ALL, 6.3), z=-0.02815)
    # Their distribution bars end short of the beams, and are no top bars of those.
    model.bars("y", (0.15, 4.85), steps(0.3, 0.9, 0.2), -0.034, 5, mapped=True)
    (slab,) = assembled(survey(model), "model.ifc").data["slabs"]
    assert (slab["bars"]["west"], slab["d_prime"], slab["confirm"]) == ("ø6.3 c/20 C=100", {"west": 2.82}, [])


@pytest.mark.parametrize(
    ("said", "doubts"),
    [
        ({"SteelGrade": "CA-50A"}, set()),
        ({"material": "Aço CA-50", "sets": {"Dados": {"fyk": "500 MPa"}}}, set()),
        ({"SteelGrade": "CA-50B"}, {"bar_steel"}),
        ({"SteelGrade": "CA-50-B"}, {"bar_steel"}),
        ({"material": "Aço_CA50 (B)"}, {"bar_steel"}),
        ({"material": "Aço 25"}, {"bar_steel"}),
        ({"material": "Aço CA-50 ø12.5 NBR 7480"}, set()),
        ({"BarSurface": "PLAIN"}, {"bar_steel"}),
        ({"SteelGrade": "CA-24"}, {"bar_steel"}),
        ({"SteelGrade": "A36"}, {"bar_steel"}),
        ({"material": "Vergalhão de fibra de vidro"}, {"bar_steel"}),
        ({"sets": {"Dados": {"fyk": "250 MPa"}}}, {"bar_steel"}),
    ],
)
def test_a_steel_that_is_not_understood(said, doubts):
    model = reinforced()
    disks = [model.disk([(WHOLE[0], y, -0.095), (WHOLE[1], y, -0.095)], 8) for y in ALL]
    model.element("IfcReinforcingBar", "N1", disks, **said)
    assert doubts_of(slabs_of(model)["L1"]) == doubts


def test_a_setting_does_not_change_the_steel_that_bars_state():
    model = reinforced()
    model.bars("x", WHOLE, ALL, -0.095, 8, name="Rebar Bar:8 CA-50", mapped=True)
    (slab,) = assembled(survey(model), "model.ifc").with_settings({"steel": "CA-60"}).data["slabs"]
    assert (slab["steel"], slab["bars"]["x"]) == ("CA-50", "ø8 c/20")


def test_bars_that_lie_within_each_other_count_once():
    model = reinforced((WHOLE, ALL, 10))
    model.bars("x", WHOLE, ALL, -0.094, 10, mapped=True)
    assert slabs_of(model)["L1"].bars_along == "ø10 c/20"


def imported_slabs(model):
    return {slab["id"]: slab for slab in assembled(survey(model), "model.ifc").data["slabs"]}


def test_a_slab_with_all_its_bars_has_none_unknown():
    model = reinforced((WHOLE, ALL, 10))
    across = steps(0.2, 3.8, 0.2)
    model.bars("y", (-0.07, 5.07), across, -0.085, 10, mapped=True)
    for ends in ((-0.07, 1.1), (2.9, 4.07)):
        model.bars("x", ends, ALL, -0.03, 6.3, mapped=True)
    assert imported_slabs(model)["L1"]["bars"]["top"] == "unknown"
    for ends in ((-0.07, 1.1), (3.9, 5.07)):
        model.bars("y", ends, across, -0.037, 6.3, mapped=True)
    assert set(imported_slabs(model)["L1"]["bars"]) == {"x", "y", "west", "east", "south", "north"}


def test_top_bars_that_are_left_unknown_keep_their_depth():
    slab = imported_slabs(reinforced(((-0.07, 1.1), ALL[:12], 8), z=-0.045))["L1"]
    assert (slab["bars"], slab["d_prime"]) == ("unknown", {"west": 4.5})


@pytest.mark.parametrize(("z", "callout"), [(-0.03, "ø10 c/20 C=154"), (-0.075, None)])
def test_a_marquise_whose_bars_are_bent_into_its_beam_or_have_sunk(z, callout):
    model = one_bay()
    model.slab("L1", rectangle(4.1, 0.1, 5.2, 4.9))
    disks = [model.disk([(3.93, y, z - 0.3), (3.93, y, z), (5.17, y, z)], 10) for y in ALL]
    model.element("IfcReinforcingBar", "N1", disks)
    slab = imported_slabs(model)["L1"]
    assert slab["bars"].get("west") == callout
    assert ("importing.root_without_bars" in [each.key for each in slab["confirm"]]) == (callout is None)


@pytest.mark.parametrize(("tip", "callout"), [(5.47, "ø10 c/20 C=357"), (5.0, None)])
def test_a_balconys_bars_that_run_far_into_the_slab_behind(tip, callout):
    model = reinforced((WHOLE, ALL, 10))
    model.slab("L2", rectangle(4.1, 0.1, 5.5, 4.9))
    model.bars("x", (1.9, tip), ALL, -0.03, 10, mapped=True)
    assert imported_slabs(model)["L1"]["bars"].get("east") == callout


@pytest.mark.parametrize(
    ("name", "sets"), [("Rebar Bar:6.3 CA-50 : Shape 00", None), ("N1", {"Dados": {"Bitola": "6,3 mm"}})]
)
def test_a_diameter_in_a_name_or_a_property(name, sets):
    model = reinforced()
    disks = [model.disk([(WHOLE[0], y, -0.095), (WHOLE[1], y, -0.095)], 7.3) for y in ALL]
    model.element("IfcReinforcingBar", name, disks, sets)
    assert slabs_of(model)["L1"].bars_along == "ø6.3 c/20"


def test_a_flat_slab_is_told_the_depth_of_its_top_bars():
    storey = Storey("", [surveys.slab("L1", 0, 0, 5, 5, inset=-0.1, h=0.2, level=3.0)])
    storey.columns = [surveys.column(f"P{x}{y}", x, y) for x in (0, 5) for y in (0, 5)]
    storey.top_bars = [TopBars("ø10 c/10", (2.5, 0.1), (2.5, 4.9), 0.0, 5.0, level=2.952)]
    (doubt,) = surveys.slabs_of(storey)["L1"]["confirm"]
    assert "4.8 cm below" in doubt.text("en")


def test_staggered_bars():
    slab = slabs_of(reinforced(((-0.07, 3.2), ALL[::2], 10), ((0.8, 4.07), ALL[1::2], 10)))["L1"]
    assert (slab.bars_along, slab.values["staggered"], slab.doubts) == ("ø10 c/20 C=327", True, [])


@pytest.mark.parametrize(("z", "cover", "d_prime", "differs"), [(-0.1, 1.5, 2, True), (-0.07, 2.5, 5, False)])
def test_bars_that_are_not_at_the_stated_cover(z, cover, d_prime, differs):
    slab = slabs_of(reinforced((WHOLE, ALL, 10), z=z, sets=eberick_sets()))["L1"]
    assert (slab.values["cover"], slab.values["d_prime"]) == (cover, {"x": d_prime})
    assert ("cover_differs" in doubts_of(slab)) == differs


def test_top_bars_part_where_they_change():
    sets = [((3, 5), ALL[:8], 10), ((3, 5), ALL[9:16], 10), ((3.2, 4.8), ALL[16:], 10)]
    (storey,) = survey(reinforced(*sets, z=-0.03)).storeys
    assert [(bars.callout, bars.start, bars.end, bars.length) for bars in storey.top_bars] == [
        ("ø10 c/20", (4, 0.2), (4, 1.6), 2),
        ("ø10 c/20", (4, 2.0), (4, 3.2), 2),
        ("ø10 c/20", (4, 3.4), (4, 4.8), 1.6),
    ]


def test_the_steel_is_read_from_a_name():
    model = reinforced()
    model.bars("x", WHOLE, ALL, -0.095, 5, name="Rebar Bar:5 CA-60", mapped=True)
    assert slabs_of(model)["L1"].bars_along == "ø5 c/20 CA-60"


def test_bars_that_are_extruded_circles():
    model = reinforced()
    centre = model.new("IfcAxis2Placement2D", model.point(0, 0))
    circle = model.new("IfcCircleProfileDef", "AREA", None, centre, 0.004)
    for y in ALL:
        axes = model.axes((-0.07, y, -0.096), (1, 0, 0), (0, 0, 1))
        solid = model.new("IfcExtrudedAreaSolid", circle, axes, model.direction((0, 0, 1)), 4.14)
        model.element("IfcReinforcingBar", "N1", [solid])
    slab = slabs_of(model)["L1"]
    assert (slab.bars_along, slab.values["cover"], slab.doubts) == ("ø8 c/20", 2, [])


@pytest.mark.parametrize("material", ["Aço_CA25", "Aço CA - 25", "C.A. 25", "AçoCA25", "CA–25"])
def test_a_grade_however_it_is_spelt(material):
    model = reinforced()
    disks = [model.disk([(WHOLE[0], y, -0.095), (WHOLE[1], y, -0.095)], 8) for y in ALL]
    model.element("IfcReinforcingBar", "N1", disks, material=material)
    assert "CA-25" in slabs_of(model)["L1"].bars_along


@pytest.mark.parametrize(
    ("names", "hook", "lengths"),
    [
        (("N1 C=280", "N1 C=0.00"), 0, [2.8]),
        (("N1 C=280", "N2 C=280"), 0, [1.4, 1.4]),
        (("N1 C=140", "N1 C=140"), 0, [1.4, 1.4]),
        (("N1 C=190", "N1 C=190"), 0, [1.4, 1.4]),
        (("N1 C=280", "N1 C=280"), -0.06, [1.4, 1.4]),
    ],
)
def test_top_bars_that_meet_end_to_end_are_one_only_if_they_are_pieces(names, hook, lengths):
    model = reinforced()
    model.slab("L2", rectangle(4.1, 0.1, 6.9, 4.9))
    for name, ends in zip(names, ((2.6, 4), (4, 5.4)), strict=True):
        model.bars("x", ends, ALL, -0.03, 10, hook=hook, name=name, mapped=True)
    assert [bars.length for bars in survey(model).storeys[0].top_bars] == pytest.approx(lengths)


@pytest.mark.parametrize("where", ["description", "yield", "group", "assembly"])
def test_a_grade_stated_of_a_bars_material_or_assembly(where):
    model = reinforced()
    disks = [model.disk([(WHOLE[0], y, -0.095), (WHOLE[1], y, -0.095)], 8) for y in ALL]
    bar = model.element("IfcReinforcingBar", "N1", disks, material="Aço")
    (material,) = model.file.by_type("IfcMaterial")
    if where == "description":
        material.Description = "CA-25"
    elif where == "yield":
        stress = model.new("IfcPropertySingleValue", "YieldStress", None, model.value(250))
        model.new("IfcMaterialProperties", "Pset_MaterialSteel", None, [stress], material)
    elif where == "group":
        group = model.rooted("IfcGroup", Name="Armadura CA-25")
        model.rooted("IfcRelAssignsToGroup", RelatedObjects=[bar], RelatingGroup=group)
    else:
        model.aggregate(model.element("IfcElementAssembly", "Armadura L1 CA-25", []), [bar])
    slab = slabs_of(model)["L1"]
    assert "bar_steel" in doubts_of(slab) if where == "yield" else "CA-25" in slab.bars_along


def test_two_bars_of_the_length_that_their_element_names_are_not_pieces():
    model = reinforced()
    halves = ((-0.07, 2), (2, 4.07))
    disks = [model.disk([(start, y, -0.095), (end, y, -0.095)], 8) for y in ALL for start, end in halves]
    model.element("IfcReinforcingBar", "N1 Ø8 C=207", disks)
    assert slabs_of(model)["L1"].bars_along is None


def test_top_bars_that_sag_are_not_read_at_their_mean_level():
    model = reinforced()
    disks = [model.disk([(2.4, y, -0.03), (5.4, y, -0.058)], 10) for y in ALL]
    model.element("IfcReinforcingBar", "N1", disks)
    assert survey(model).storeys[0].top_bars == []
