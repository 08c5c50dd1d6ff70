"""Only what is positively structure supports a slab. All else that touches it is a doubt."""

import pytest
from pytest import approx

from checker.reading.importing.floors import floors_of
from tests.reading.ifc.builder import rectangle
from tests.reading.ifc.models import WEST, doubts_of, one_bay, slabs_of, survey

ACROSS = rectangle(1.95, 0.1, 2.05, 4.9)
MIDDLE = rectangle(1, 1, 3, 3)
NOT_BEARING = {"Pset_BeamCommon": {"LoadBearing": False}}


def with_element(kind, corners, bottom, top, name="X", **others):
    """A bay, a cantilever to x = 5.5, and one more element."""
    model = one_bay()
    model.slab("L1", WEST)
    model.slab("L2", rectangle(4.1, 0.1, 5.5, 4.9))
    model.element(kind, name, [model.prism(corners, bottom, top)], **others)
    return min(survey(model).storeys, key=lambda storey: storey.slabs[0].level)


@pytest.mark.parametrize(
    ("kind", "corners", "bottom", "top", "others", "doubt"),
    [
        ("IfcBeam", ACROSS, 0, 0.12, {"material": "Madeira"}, "carries"),
        ("IfcBeam", ACROSS, 0, 0.9, {"material": "Concreto C25"}, "carries"),
        ("IfcBeam", ACROSS, -0.4, -0.12, {"material": "Aço"}, "carries"),
        ("IfcBeam", ACROSS, -0.4, -0.12, {"sets": NOT_BEARING}, "carries"),
        ("IfcWall", ACROSS, 0.3, 2.8, {}, "carries"),
        ("IfcTank", MIDDLE, 0.4, 1.5, {}, "carries"),
        ("IfcCovering", MIDDLE, 0, 0.3, {}, "carries"),
        ("IfcCovering", MIDDLE, -0.5, -0.48, {}, "carries"),
        ("IfcBuildingElementProxy", MIDDLE, 0, 1.5, {}, "carries"),
        ("IfcSlab", MIDDLE, 0, 0.3, {}, "carries"),
        ("IfcColumn", rectangle(2, 2, 2.2, 2.2), 0.1, 3, {}, "carries_column"),
        ("IfcColumn", rectangle(2, 2, 2.2, 2.2), -0.6, 3, {}, "carries_column"),
        ("IfcColumn", rectangle(2, 2, 2.2, 2.2), -3, 0, {"sets": NOT_BEARING}, "carries"),
    ],
)
def test_what_is_no_support_is_a_doubt_on_its_slab_alone(kind, corners, bottom, top, others, doubt):
    storey = with_element(kind, corners, bottom, top, **others)
    assert [(slab.id, doubts_of(slab)) for slab in storey.slabs] == [("L1", {doubt}), ("L2", set())]
    assert "X" not in [each.id for each in (*storey.bearers, *storey.columns)]


@pytest.mark.parametrize(
    ("kind", "corners", "bottom", "top"),
    [
        ("IfcFurniture", MIDDLE, 0, 1),
        ("IfcTank", MIDDLE, -3, -1.5),
        ("IfcRailing", rectangle(-0.03, 0, 0.03, 5), 0, 1.1),
        ("IfcWall", rectangle(-0.12, 0, 0.12, 5), 0, 2.6),
        ("IfcBeam", rectangle(-0.1, 0, 0.1, 5), 0, 0.1),
    ],
)
def test_what_the_slab_does_not_carry_is_no_doubt(kind, corners, bottom, top):
    assert [slab.doubts for slab in with_element(kind, corners, bottom, top).slabs] == [[], []]


@pytest.mark.parametrize(("x", "bottom", "top"), [(5.5, -0.2, 1.1), (5.35, -0.72, -0.12), (5.46, 0, 1.1)])
def test_a_wall_on_a_tip_is_a_load(x, bottom, top):
    storey = with_element("IfcWall", rectangle(x, 0.1, x + 0.15, 4.9), bottom, top, material="Concreto")
    wall = storey.walls[-1]
    assert (wall.height, wall.start[0]) == approx((top - bottom, min(x + 0.075, 5.48)))
    assert [doubts_of(slab) for slab in storey.slabs] == [set(), {"hung_walls"}]
    assert "X" not in [each.id for each in storey.bearers]


@pytest.mark.parametrize("axis", [5.49, 5.5, 5.505, 5.51, 5.54])
def test_a_wall_half_on_a_tip_weighs_once(axis):
    storey = with_element("IfcWall", rectangle(axis - 0.07, 0.1, axis + 0.07, 4.9), 0, 1.1)
    assert sum(abs(wall.end[1] - wall.start[1]) for wall in storey.walls) == approx(4.8)


def test_a_steel_beam_that_is_said_to_bear_is_an_unsure_support():
    sets = {"Pset_BeamCommon": {"LoadBearing": True}}
    storey = with_element("IfcBeam", ACROSS, -0.4, -0.12, material="Aço", sets=sets)
    assert [doubts_of(slab) for slab in storey.slabs] == [{"beam_may_not_bear"}] * 2 + [set()]


@pytest.mark.parametrize(("name", "doubts"), [("Sobrecarga", {"load_elsewhere"}), ("Cooling Load", set())])
def test_the_load_of_a_room(name, doubts):
    model = one_bay()
    model.slab("L1", WEST)
    room = model.element("IfcSpace", "Arquivo", [], {"Dados": {name: 5.0}}, contained=False)
    model.aggregate(model.current, [room])
    assert doubts_of(slabs_of(model)["L1"]) == doubts


@pytest.mark.parametrize(
    ("top", "stated", "drop", "doubts"),
    [
        (-0.25, 0, 0.25, set()),
        (-0.05, 0, 0.05, set()),
        (0, 0.3, 0.3, {"drop_differs"}),
        (-0.25, 0.1, 0.25, {"drop_differs"}),
        (0, 30, 0.3, {"drop_differs", "length_unit_of"}),
    ],
)
def test_the_greater_drop_is_kept(top, stated, drop, doubts):
    model = one_bay()
    model.slab("L1", WEST, top=top, sets={"TQS_Geometria": {"Rebaixo": stated}})
    slab = slabs_of(model)["L1"]
    assert (slab.drop, doubts_of(slab)) == (drop, doubts)


@pytest.mark.parametrize(("material", "stated"), [("C20", "C30"), ("C30", "C20")])
def test_the_weaker_concrete_is_kept(material, stated):
    model = one_bay()
    sets = {"Pset_ConcreteElementGeneral": {"StrengthClass": stated}}
    model.slab("L1", WEST, sets=sets, material=f"Concreto {material}")
    slab = slabs_of(model)["L1"]
    assert (slab.values["fck"], doubts_of(slab)) == (20, {"values_differ"})


def test_a_slab_on_walls_loads_the_slab_under_them():
    model = one_bay()
    model.slab("L1", WEST)
    model.slab("L9", MIDDLE, 0.1, top=0.6)
    for x in (1, 2.85):
        model.element("IfcWall", "X", [model.prism(rectangle(x, 1, x + 0.15, 3), 0, 0.5)])
    assert doubts_of(slabs_of(model)["L1"]) == {"carries_bearing_wall"}


def test_a_kind_that_only_the_material_names():
    model = one_bay()
    model.slab("L1", WEST, material="Laje treliçada com EPS")
    assert slabs_of(model)["L1"].values["kind"] == "joist"


def test_a_wall_through_a_slab_is_no_sure_support():
    storey = with_element("IfcWall", ACROSS, -3, 3)
    (floor,) = floors_of(storey, [])
    doubts = {slab["id"]: [doubt.key for doubt in slab["confirm"]] for slab in floor.slabs}
    assert doubts == {"L1": ["importing.wall_inside"], "L2": []}


@pytest.mark.parametrize(
    ("kind", "name", "side", "is_doubted"),
    [
        ("IfcFurniture", "Caixa d'água", 0.5, True),
        ("IfcFurniture", "Fortlev 2.000L", 0.5, True),
        ("IfcFurniture", "Cofre", 0.5, True),
        ("IfcFurniture", "Mesa", 1.5, False),
        ("IfcFurniture", "Bloco", 2.5, True),
        ("IfcFlowTerminal", "Fortlev", 1, True),
        ("IfcFlowTerminal", "Bacia com caixa acoplada 6 L", 0.5, False),
    ],
)
def test_heavy_or_bulky_furniture_and_fittings(kind, name, side, is_doubted):
    storey = with_element(kind, rectangle(1, 1, 1 + side, 1 + side), 0, 1, name=name)
    assert ("carries" in doubts_of(storey.slabs[0])) == is_doubted


def test_a_wall_with_no_shape_may_stand_on_any_slab():
    model = one_bay()
    model.slab("L1", WEST)
    model.element("IfcWall", "Parede 1", [])
    assert doubts_of(slabs_of(model)["L1"]) == {"shapeless_members"}


def test_a_beams_type_tells_that_it_is_of_steel():
    model = one_bay()
    model.slab("L1", WEST)
    beam = model.beam("V9", (2, 0.1), (2, 4.9))
    kind = model.rooted("IfcBeamType", Name="W 250 x 22.3", PredefinedType="BEAM")
    model.rooted("IfcRelDefinesByType", RelatedObjects=[beam], RelatingType=kind)
    assert all("beam_may_not_bear" in doubts_of(slab) for slab in slabs_of(model).values())


@pytest.mark.parametrize(("bottom", "top", "count"), [(-3, 0, 5), (-0.4, 3, 4), (-0.35, 3, 4), (-1.2, 0, 4)])
def test_a_column_that_ends_in_the_air_holds_no_beam(bottom, top, count):
    model = one_bay()
    model.slab("L1", WEST)
    model.column("P9", 2, 0, bottom, top)
    assert len(survey(model).storeys[0].columns) == count


def test_a_post_under_a_beam_is_doubted_though_no_slab_touches_it():
    storey = with_element("IfcColumn", rectangle(1.97, -0.03, 2.03, 0.03), -3, -0.4, material="Madeira")
    assert "unsure_column" in doubts_of(storey.slabs[0])


def test_a_leaning_column_is_where_its_head_is_and_in_doubt():
    model = one_bay()
    model.slab("L1", WEST)
    foot, head = rectangle(1, 2, 1.4, 2.4), rectangle(2, 2, 2.4, 2.4)
    model.element("IfcColumn", "P9", [model.faces([(*at, -3) for at in foot], [(*at, 0) for at in head])])
    (storey,) = survey(model).storeys
    assert min(storey.columns[-1].section) == approx((2, 2))
    assert doubts_of(storey.slabs[0]) == {"unsure_column"}


@pytest.mark.parametrize(
    ("pieces", "footing", "doubts"),
    [
        ([(-3, -1, 0.2), (-1, 0, 0.2)], False, set()),
        ([(-2.1, 0, 0.2)], True, set()),
        ([(-2.1, 0, 0.2)], False, {"column_on_nothing"}),
        ([(-1.2, -0.6, 0.2), (-0.6, 0, 0.2)], False, {"column_on_nothing"}),
        ([(-3, -0.35, 0.2), (-0.35, -0.12, 1.5)], False, {"column_head"}),
    ],
)
def test_what_a_column_stands_on(pieces, footing, doubts):
    model = one_bay()
    model.slab("L1", WEST)
    for bottom, top, side in pieces:
        model.column("P9", 2, 2.5, bottom, top, side)
    if footing:
        model.element("IfcFooting", "S9", [model.prism(rectangle(1.5, 2, 2.5, 3), -2.5, -2.1)])
    assert doubts_of(slabs_of(model)["L1"]) == doubts
