"""What is a slab, what it states, and what it rests on or carries."""

import math
from itertools import pairwise

import pytest
import shapely
from pytest import approx

from tests.reading.ifc.builder import Builder, rectangle, steps
from tests.reading.ifc.models import EAST, WEST, doubts_of, eberick_sets, one_bay, slabs_of, survey


def alone():
    model = Builder()
    model.storey("Tipo", 3.0)
    return model


def stating(sets, name="L1", **others):
    model = alone()
    model.slab(name, WEST, sets=sets, **others)
    return slabs_of(model)[name]


@pytest.mark.parametrize(("written", "unit"), [(100, "kgf/m²"), (1, "kN/m²"), (0.1, "tf/m²")])
def test_the_unit_of_loads_is_inferred_and_doubted(written, unit):
    loads = {"Revestimento (G2)": written, "Acidental (Q)": 2 * written, "Adicional (G2)": written / 2}
    slab = stating(eberick_sets(**loads, **{"Solo (S)": 3 * written}))
    assert [slab.values[key] for key in ("finishes", "live", "extra")] == approx([1, 2, 3.5])
    assert [unit in doubt.text("pt") for doubt in slab.doubts] == [True]


@pytest.mark.parametrize(
    ("sets", "doubt"),
    [
        ({"AltoQi_Eberick_Cargas": {"Água (A)": 1500}}, "unread_load"),
        ({"AltoQi_Eberick_Cargas": {"Jardim": 300}}, "unread_load"),
        ({"AltoQi_Eberick_Cargas": {"Acidental (Q)": "ver planta"}}, "unread_load"),
        ({"Structural": {"LiveLoad": "3 kN/m2"}}, "unread_load"),
        ({"Pset_ConcreteElementGeneral": {"ExposureClass": "XC3"}}, "unread_value"),
        ({"TQS_Armaduras": {"Cobrimento": 2.5}}, "length_unit_of"),
        ({"AltoQi_Eberick_Elemento": {"Espessura": 0.15}}, "thickness_differs"),
        ({"AltoQi_Eberick_Elemento": {"Tipo": "Alveolar"}}, "other_kind"),
        (
            {"TQS_Padrao": {"Material": "C25"}, "Pset_ConcreteElementGeneral": {"StrengthClass": "C30"}},
            "values_differ",
        ),
    ],
)
def test_what_is_stated_and_not_used_is_a_doubt(sets, doubt):
    slab = stating(sets)
    assert (doubts_of(slab), slab.h) == ({doubt}, 0.12)


def test_standard_properties():
    common = {"LoadBearing": True, "FireRating": "TRRF 90", "PitchAngle": 0}
    slab = stating(
        {"Pset_SlabCommon": common, "TQS_Armaduras": {"Tem_Protensao": "Não"}}, material="Concreto 35 MPa"
    )
    assert (slab.values, slab.doubts) == ({"kind": "solid", "fck": 35, "fire": 90}, [])


def test_joists_that_are_only_named_are_no_solid_slab():
    assert stating({}, "Laje Treliçada").values == {"kind": "joist", "ribs": "unknown"}
    slab = stating(
        {"TQS_Geometria": {"Tipo": "Treliçada", "Altura_Nervura": 0.08, "Capa": 0.04, "Angulo": 90}}
    )
    assert (slab.h, slab.angle, slab.values["ribs"], doubts_of(slab)) == (
        0.12,
        90,
        {"flange": 4},
        {"joists_by_angle"},
    )


def test_finishes_do_not_add_to_the_thickness():
    slab = stating({}, material={"Contrapiso": 0.04, "Concreto": 0.08})
    assert (slab.h, doubts_of(slab)) == (0.08, {"layers"})
    model = alone()
    model.slab("L1", WEST)
    model.slab("Piso", WEST, 0.05, top=0.05)
    model.slab("Deck", EAST, 0.04, material="Madeira")
    found = survey(model)
    assert [(slab.id, doubts_of(slab)) for slab in found.storeys[0].slabs] == [("L1", {"covering"})]
    assert [note.arguments["names"] for note in found.notes] == [["Piso"], ["Deck"]]


def test_a_waffle_is_measured():
    model = alone()
    slab = model.slab("L1", rectangle(0, 0, 2.0, 2.2), 0.25, sets={"TQS_Geometria": {"Tipo": "Nervurada"}})
    for x in steps(0.1, 1.4, 0.6):
        for y in steps(0.1, 1.6, 0.7):
            model.opening(slab, rectangle(x, y, x + 0.5, y + 0.58), top=-0.05)
    found = slabs_of(model)["L1"]
    assert found.values["ribs"] == {"spacing": 70, "width": 12, "flange": 5, "spacing_y": 60, "width_y": 10}
    assert (found.h, found.angle, found.holes, doubts_of(found)) == (0.25, 0, [], {"empty_voids"})


def test_a_slab_of_aggregated_parts():
    model = alone()
    whole = model.element("IfcSlab", "L1", [], eberick_sets("Treliçada 1D", 0.12))
    parts = [model.element("IfcBuildingElementPart", "Capa", [model.prism(WEST, -0.04, 0)], contained=False)]
    for x in steps(0.3, 3.7, 0.5):
        joist = model.prism(rectangle(x, 0.1, x + 0.1, 4.9), -0.12, -0.04)
        parts.append(model.element("IfcBeam", "VT", [joist], contained=False))
    model.aggregate(whole, parts)
    (storey,) = survey(model).storeys
    (slab,) = storey.slabs
    assert (slab.h, slab.angle, slab.values["ribs"], storey.bearers) == (
        0.12,
        90,
        {"spacing": 50, "flange": 4},
        [],
    )


@pytest.mark.parametrize(
    ("top_rise", "bottom_rise", "h", "doubts"),
    [
        (0, 0, 0.12, set()),
        (0.38, 0.38, 0.12 / math.hypot(1, 0.1), {"not_level"}),
        (0, 0.04, 0.08, {"varying_thickness"}),
    ],
)
def test_slopes_and_tapers(top_rise, bottom_rise, h, doubts):
    model = alone()
    lower = [(x, y, -0.12 + bottom_rise * (x > 1)) for x, y in WEST]
    upper = [(x, y, top_rise * (x > 1)) for x, y in WEST]
    model.element("IfcSlab", "L1", [model.faces(lower, upper, "tessellation")])
    slab = slabs_of(model)["L1"]
    assert (slab.h, doubts_of(slab)) == (approx(h, abs=0.001), doubts)


def test_nothing_that_may_be_a_slab_vanishes():
    model = one_bay()
    model.slab("L1", WEST)
    model.element("IfcSlab", "L2", [])
    model.element("IfcBuildingElementProxy", "Laje 3", [model.prism(EAST, -0.1, 0)])
    model.slab("P1", rectangle(-1.3, 0, -0.1, 2), top=-1.5, PredefinedType="LANDING")
    model.opening(model.slab("L4", rectangle(8, 0, 9, 1)), rectangle(7.9, -0.1, 9.1, 1.1))
    found = survey(model)
    assert {
        (storey.name, slab.id, *doubts_of(slab)) for storey in found.storeys for slab in storey.slabs
    } == {
        ("Tipo", "L1"),
        ("Tipo", "L2", "no_geometry"),
        ("Tipo", "Laje 3", "not_a_slab"),
        ("Tipo (+1.50 m)", "P1", "stair"),
    }
    assert [note.arguments["names"] for note in found.notes] == [["L4"]]


def test_slabs_on_the_ground_are_left_out_and_a_raised_one_is_not():
    model = one_bay()
    model.slab("L1", WEST, PredefinedType="BASESLAB")
    model.storey("Térreo", 0.0)
    model.slab("Piso", rectangle(10, 0, 14, 5))
    model.slab("Radier", WEST)
    found = survey(model)
    assert [(slab.id, doubts_of(slab)) for each in found.storeys for slab in each.slabs] == [
        ("L1", {"raised_base"})
    ]
    assert found.notes[0].arguments["names"] == ["Piso", "Radier"]


def test_members_are_found_by_level_and_not_by_storey():
    model = Builder()
    model.storey("Térreo", 0.0)
    model.beam("under", (0, 0), (4, 0), top=3.0)
    model.beam("upstand", (0, 5), (4, 5), top=3.28)
    model.beam("lintel", (0, 0), (0, 5), top=2.5)
    model.beam("stub", (4, 0), (4, 0.12), top=3.0)
    model.storey("Tipo", 3.0)
    model.slab("L1", WEST)
    bearers = survey(model).storeys[0].bearers
    assert [(each.id, each.width) for each in bearers] == [("under", 0.2), ("upstand", 0.2), ("stub", 0.2)]


def test_a_curved_beam_is_followed():
    model = alone()
    model.slab("L1", WEST)
    turns = [math.radians(angle) for angle in range(0, 91, 10)]
    outer, inner = ([(r * math.cos(a), r * math.sin(a)) for a in turns] for r in (4.1, 3.9))
    model.element("IfcBeam", "V1", [model.prism(outer + inner[::-1], -0.4, 0)])
    bearers = survey(model).storeys[0].bearers
    assert [each.width for each in bearers] == approx([0.2] * 9, abs=0.002)
    assert [math.hypot(*each.start) for each in bearers] == approx([4] * 9, abs=0.002)


def test_walls_and_columns_under_and_on_a_slab():
    model = alone()
    model.slab("L1", rectangle(0, 0, 4, 5))
    for name, x, bottom, top, bears in (
        ("bearing", 0, -3, -0.12, True),
        ("unsaid", 3.85, -3, -0.12, None),
        ("partition", 2, -3, -0.12, False),
        ("standing", 1, 0, 2.6, False),
    ):
        sets = {} if bears is None else {"Pset_WallCommon": {"LoadBearing": bears}}
        model.element("IfcWall", name, [model.prism(rectangle(x, 0, x + 0.15, 5), bottom, top)], sets)
    model.column("P9", 3, 3, bottom=0, top=3)
    (storey,) = survey(model).storeys
    assert [(each.id, each.kind) for each in storey.bearers] == [("bearing", "wall"), ("unsaid", "wall")]
    assert [(each.id, each.thickness, each.height) for each in storey.walls] == [("standing", 0.15, 2.6)]
    assert (doubts_of(storey.slabs[0]), storey.columns) == ({"wall_may_not_bear", "carries_column"}, [])


def test_an_overhang_all_round_is_kept():
    model = one_bay()
    model.slab("L1", rectangle(-1, -1, 5, 6))
    slabs = slabs_of(model).values()
    assert sum(shapely.Polygon(slab.boundary).area for slab in slabs) == approx(6 * 7 - 4.2 * 5.2 + 3.8 * 4.8)
    assert [doubts_of(slab) for slab in slabs] == [{"ring_cut"}, {"ring_cut"}, set()]


@pytest.mark.parametrize("parts", ["joists into the beams", "joists alone", "blocks in a full slab"])
def test_lattice_slabs_as_they_may_be_modelled(parts):
    model = alone()
    rows = steps(0, 1.5, 0.5)
    outline = rectangle(0, 0, 1.6, 2)
    joists = [model.prism(rectangle(x, -0.05, x + 0.1, 2.05), -0.12, -0.04) for x in rows]
    blocks = [rectangle(x + 0.1, y, x + 0.5, y + 0.25) for x in rows[:-1] for y in steps(0, 1.75, 0.25)]
    solids = {
        "joists into the beams": [model.prism(outline, -0.04, 0), *joists],
        "joists alone": [model.prism(rectangle(x, 0, x + 0.1, 2), -0.12, 0) for x in rows],
        "blocks in a full slab": [
            model.prism(outline, -0.12, 0),
            *(model.prism(each, -0.12, -0.04) for each in blocks),
        ],
    }
    model.element("IfcSlab", "L1", solids[parts], eberick_sets("Treliçada 1D"))
    (slab,) = slabs_of(model).values()
    assert (slab.h, slab.angle, slab.values["ribs"]["spacing"]) == (0.12, 90, 50)
    # Only here is concrete seen apart from the voids, and its weight is not read.
    doubts = {"load_unit", "joist_concrete"} if parts == "joists into the beams" else {"load_unit"}
    assert (sorted(slab.boundary), doubts_of(slab)) == (sorted(outline), doubts)


def test_a_parapet_on_a_cantilever_is_no_sure_support():
    model = one_bay()
    model.slab("L1", WEST)
    model.slab("L2", rectangle(4.1, 0.1, 5.2, 4.9))
    model.beam("V9", (5.3, 0.1), (5.3, 4.9), top=0.28)
    assert [doubts_of(slab) for slab in slabs_of(model).values()] == [set(), {"beam_on_nothing"}]


@pytest.mark.parametrize("name", ["L1", "Laje treliçada"])
@pytest.mark.parametrize(
    ("xs", "widest"),
    [((0.5, 1, 1.5, 2, 2.5, 3, 3.5), 50), ((0.5, 1, 1.5, 2.5, 3, 3.5), 100), ((0.5, 1, 1.5, 2), 195)],
)
def test_uneven_ribs_take_the_widest_spacing(name, xs, widest):
    model = one_bay()
    ribs = [model.prism(rectangle(x - 0.05, 0.1, x + 0.05, 4.9), -0.2, -0.05) for x in xs]
    model.element("IfcSlab", name, [model.prism(WEST, -0.05, 0), *ribs])
    (slab,) = slabs_of(model).values()
    assert slab.values["ribs"]["spacing"] == widest
    assert ("uneven_ribs" in doubts_of(slab)) == (widest > 50)


def test_a_ground_slab_against_a_free_edge_is_a_doubt():
    model = one_bay()
    model.slab("L1", WEST)
    model.slab("L2", rectangle(4.1, 0.1, 5.5, 4.9))
    model.slab("Calçada", rectangle(5.5, 0.1, 8, 4.9), PredefinedType="BASESLAB")
    assert {name: doubts_of(slab) for name, slab in slabs_of(model).items()} == {
        "L1": set(),
        "L2": {"left_out_beside"},
    }


@pytest.mark.parametrize(
    ("cut", "levels", "doubts"),
    [
        ((1.97, 0.1, 2.03, 4.9), (-0.07, 0.1), {"thinner_patch"}),
        ((1, 1, 1.4, 1.4), (-0.3, -0.08), {"thinner_patch"}),
        ((0.1, 0.1, 0.16, 4.9), (-0.02, 0.1), {"thinner_patch"}),
        ((1, 1, 1.08, 1.08), (-0.05, 0.1), set()),
    ],
)
def test_a_recess_too_small_to_change_the_thickness_is_a_doubt(cut, levels, doubts):
    model = one_bay()
    model.opening(model.slab("L1", WEST), rectangle(*cut), *levels)
    slab = slabs_of(model)["L1"]
    assert (slab.h, doubts_of(slab)) == (0.12, doubts)


@pytest.mark.parametrize(("feature", "doubts"), [("drip", set()), ("kerb", {"thicker_patch"})])
def test_only_the_bay_with_a_kerb_is_doubted_and_none_for_a_drip(feature, doubts):
    model = one_bay()
    whole = [model.prism(rectangle(-0.1, -0.1, 5.5, 5.1), -0.12, 0)]
    if feature == "kerb":
        model.element("IfcSlab", "L1", [*whole, model.prism(rectangle(5.4, 1, 5.5, 4), 0, 1)])
    else:
        model.opening(model.element("IfcSlab", "L1", whole), rectangle(5.44, -0.1, 5.46, 5.1), -0.2, -0.105)
    assert {name: doubts_of(slab) for name, slab in slabs_of(model).items()} == {
        "L1.1": doubts,
        "L1.2": set(),
    }


@pytest.mark.parametrize(
    ("cut", "groove", "depth"),
    [
        ("slab", (3.95, 0.2, 4.05, 4.8), 0.05),
        ("beam", (3.95, 0.2, 4.05, 4.8), 0.05),
        ("beam", (3.8, -1, 4.2, 6), 0.03),
        ("beam", (3.995, 0.2, 4.005, 4.8), 0.12),
    ],
)
def test_a_door_track_over_a_cantilevers_root_is_a_doubt(cut, groove, depth):
    model = one_bay()
    if cut == "slab":
        element = model.slab("L1", rectangle(0, 0, 5.4, 5))
    else:
        element = model.file.by_type("IfcBeam")[-1]
        model.slab("L1", WEST)
        model.slab("L2", rectangle(4.1, 0, 5.4, 5))
    model.opening(element, rectangle(*groove), -depth, 0.1)
    assert [doubts_of(slab) for slab in slabs_of(model).values()] == [{"thinner_patch"}] * 2


@pytest.mark.parametrize(
    ("cut", "level", "width", "doubts"),
    [
        (None, 0, 0.12, set()),
        (None, 0, 0.05, {"narrow_joists"}),
        ((0, 1, 4, 3), -0.12, 0.12, {"cut_joist"}),
        ((2, 0, 2.1, 5), -0.04, 0.12, {"cut_joist"}),
        ((2, 2, 2.02, 2.2), -0.04, 0.12, {"cut_joist"}),
    ],
)
def test_joists_that_are_shallower_cut_or_narrow(cut, level, width, doubts):
    model = one_bay()
    sides = [0.1, *(y + way * width / 2 for y in steps(0.4, 4.7, 0.42) for way in (-1, 1)), 4.9]
    solids = [model.prism(rectangle(0.1, low, 3.9, high), -0.16, -0.04) for low, high in pairwise(sides)]
    slab = model.element("IfcSlab", "Laje treliçada", [model.prism(WEST, -0.04, 0), *solids])
    if cut:
        model.opening(slab, rectangle(*cut), -0.3, level)
    assert [doubts_of(each) for each in slabs_of(model).values()] == [doubts]


@pytest.mark.parametrize(
    ("beam_top", "slab_top", "is_doubted"),
    [(0, 0, False), (0.48, 0, False), (0.55, 0, True), (0, 0.06, True)],
)
def test_a_cantilever_that_meets_its_beam_over_part_of_its_thickness(beam_top, slab_top, is_doubted):
    model = Builder()
    model.storey("Tipo", 3.0)
    model.frame((0, 4), (0, 5), depth=0.6, top=beam_top)
    model.slab("L1", WEST)
    model.slab("L2", rectangle(4.1, 0, 5.4, 5), top=slab_top)
    assert ("partial_contact" in doubts_of(slabs_of(model)["L2"])) == is_doubted
