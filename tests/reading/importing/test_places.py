"""Titles, names and properties that tell of a use, a kind or a load that was not read."""

import json

import pytest

import checker
from checker.reading.importing.assembling import assembled
from checker.reading.importing.places import floor_named, use_doubts
from tests.reading.drawings import formwork
from tests.reading.drawings.test_doubted import with_notes
from tests.reading.ifc.builder import Builder, Length, rectangle
from tests.reading.ifc.models import WEST, XS, YS, one_bay, survey

HEAVY = (
    "FUNDO DO RESERVATÓRIO|CAIXA D'ÁGUA|BARRILETE|CASA DE MÁQUINAS|GARAGEM|ESTACIONAMENTO|PISCINA|DEPÓSITO|"
    "HELIPONTO|jardim|LOJAS|COBERTURA - NÍVEL +3,00 - BIBLIOTECA|2º PAVIMENTO GARAGEM|"
    "CX. D'ÁGUA|Fundo Cx|C. MÁQ.|CASA DE MÁQ.|RES. SUP.|RES. INFERIOR|G1|PAV. G2|2º SUBSOLO|ESTAC.|PUC|"
    "TERRAÇO|JARDIM|PÁTIO|SÓTÃO|PISO DA COBERTURA|MEZANINO|ÁTICO|LAZER|BLOCO GARAGEM"
)
LIGHT = (
    "PAVIMENTO TIPO|COBERTURA|TÉRREO|1º PAV - ESC. 1:50|FORRO|TAMPA DO RESERVATÓRIO|RES. SILVA|TAMPA DA CX."
)


def doubts_under(found, use="residential"):
    """The names of the doubts of a survey's first slab, once it is given a use."""
    imported = assembled(found, "file").with_settings({"use": use} if use else {})
    assert "places" not in str(imported.written("pt"))
    return {doubt.key.partition(".")[2] for doubt in imported.data["slabs"][0]["confirm"]}


def with_room(name, x=1, z=0, **more):
    model = one_bay()
    model.slab("L1", WEST)
    shape = model.prism(rectangle(x, 1, x + 2, 3), z, z + 2.8)
    room = model.element("IfcSpace", "101", [shape], contained=False, LongName=name, **more)
    model.aggregate(model.current, [room])
    return model


@pytest.mark.parametrize("name", f"{HEAVY}|{LIGHT}".split("|"))
def test_which_names_are_heavy(name):
    for text in (name, f"FÔRMA DO {name}"):
        place = floor_named(text, is_one_of_several=False)
        assert bool(use_doubts({text: sorted(place.rows)}, "residential")) == (name in HEAVY.split("|"))
        assert not (place.is_unknown and name in LIGHT.split("|"))


@pytest.mark.parametrize(
    ("title", "use", "doubts"),
    [
        ("TERRAÇO", "residential", {"heavy_use"}),
        ("TERRAÇO", None, {"heavy_use"}),
        ("TERRAÇO", "terraço", set()),
        ("PAVIMENTO TIPO", "roof", {"heavy_use"}),
        ("PAVIMENTO TIPO - BLOCO ACÁCIA", "office", set()),
        ("TETO DO TIPO", "roof", {"heavy_use"}),
        ("COBERTURA", "forro", {"heavy_use"}),
        ("PAVIMENTO DOS TEARES", "residential", {"unknown_place"}),
    ],
)
def test_a_title_against_the_use_given(title, use, doubts):
    found = formwork.surveyed(formwork.document(formwork.floor(title=f"FÔRMA DO {title}")))
    assert doubts_under(found, use) == doubts


def test_a_title_block_that_names_a_heavy_use():
    assert doubts_under(with_notes("OBRA: BIBLIOTECA MUNICIPAL", "FOLHA: 01")) == {"heavy_use"}
    assert not doubts_under(with_notes("OBRA: Residencial Jardim Europa", "FOLHA: 01"))


@pytest.mark.parametrize(
    "words",
    [
        "GARAGEM",
        "TIPO (REBAIXO 30)",
        "TIPO - LAJES REBAIXADAS 30 cm",
        "TIPO - LAJE PRÉ",
        "TIPO - LAJES TRELIÇADAS",
        "TIPO - LAJES PROTENDIDAS",
    ],
)
def test_a_title_is_quoted(words):
    found = formwork.surveyed(formwork.document(formwork.floor(title=f"FÔRMA DO {words}")))
    slabs = assembled(found, "plan.dxf").with_settings({}).data["slabs"]
    solid = [slab for slab in slabs if slab["kind"] == "solid"]
    assert {sum(words in doubt.text("pt") for doubt in slab["confirm"]) for slab in solid} == {1}


def test_a_storey_named_for_a_heavy_use():
    model = Builder()
    model.storey("Casa de máquinas", 3.0)
    model.frame(XS[:2], YS)
    model.slab("L1", WEST)
    assert doubts_under(survey(model)) == {"heavy_use"}


def test_of_several_floors_only_one_that_says_so_is_a_roof():
    model = Builder()
    for name, level in (("Nível 1", 3.0), ("Cobertura", 6.0)):
        model.storey(name, level)
        model.frame(XS[:2], YS)
        model.slab("L1", WEST)
    slabs = assembled(survey(model), "model.ifc").with_settings({"use": "roof"}).data["slabs"]
    assert {slab["floor"]: len(slab["confirm"]) for slab in slabs} == {"Nível 1": 1, "Cobertura": 0}


@pytest.mark.parametrize(
    ("name", "material", "use", "doubts"),
    [
        ("Sacada", None, "residential", {"name_unread", "heavy_use"}),
        ("Laje quarto", None, "roof", {"heavy_use"}),
        ("Laje quarto", None, "residential", set()),
        ("L1", "Concreto leve C30", "residential", {"name_unread"}),
        ("L1", "Concreto C30 - CAA III", "residential", {"name_unread"}),
        ("L1", "Concreto C30 a/c 0,70", "residential", {"name_unread"}),
        ("L1", "Concreto moldado in loco C30", "residential", set()),
        ("Laje maciça h=10", None, "residential", {"name_unread"}),
        ("Laje maciça 120 mm", None, "residential", set()),
    ],
)
def test_the_names_of_a_slab_and_of_its_concrete(name, material, use, doubts):
    model = one_bay()
    model.slab(name, WEST, material=material)
    assert doubts_under(survey(model), use) == doubts


@pytest.mark.parametrize(
    ("name", "value", "doubts"),
    [
        ("Tipo de laje", "Treliçada", {"name_unread"}),
        ("Uso", "Garagem", {"heavy_use"}),
        ("Uso", "Sótão", {"heavy_use"}),
        ("Uso", "Teares", {"unknown_place"}),
        ("Local", "Laje do Terraço", {"heavy_use"}),
        ("Sistema", "Protendida", {"name_unread"}),
        ("Protendida", True, {"name_unread"}),
        ("Revestimento", 2.5, {"unread_load"}),
        ("Tipo de laje", "Maciça", set()),
        ("Uso", "Dormitório", set()),
        ("fck", "20 MPa", {"unread_datum"}),
        ("Cobrimento (cm)", 1.5, {"unread_datum"}),
        ("Classe de agressividade", "III", {"unread_datum"}),
        ("Aço", "CA-25", {"unread_datum"}),
        ("Rebaixo", "30 cm", {"unread_datum"}),
        ("Espessura", 0.08, {"unread_datum"}),
        ("Espessura", 0.12, set()),
        ("Resistência", "20 MPa", {"unread_datum"}),
        ("Contraflecha", 1.0, {"unread_datum"}),
        ("TRRF", 90, {"unread_datum"}),
        ("Rebar Cover - Bottom Face", "Rebar Cover 1 <15 mm>", {"unread_datum"}),
        ("Ambiente", "Marinho", {"unread_datum"}),
        ("Ambiente", "Externo", set()),
        ("Ecs", "18,8 GPa", {"unread_datum"}),
        ("Peso específico", "35 kN/m³", {"unread_datum"}),
        ("Protendida", False, set()),
    ],
)
def test_unread_properties(name, value, doubts):
    model = one_bay()
    model.slab("L1", WEST, sets={"Dados": {name: value}})
    assert doubts_under(survey(model)) == doubts


@pytest.mark.parametrize("name", ["Churrasqueira", "Bancada de alvenaria"])
def test_furniture_of_masonry_is_heavy(name):
    model = one_bay()
    model.slab("L1", WEST)
    model.element("IfcFurniture", name, [model.prism(rectangle(1, 1, 2, 2), 0, 1)])
    assert doubts_under(survey(model)) == {"carries"}


@pytest.mark.parametrize(("value", "doubts"), [("C30", set()), ("C20", {"unread_datum"})])
def test_an_unmapped_strength_against_the_one_read(value, doubts):
    model = one_bay()
    model.slab("L1", WEST, sets={"Dados": {"Classe do concreto": value}}, material="Concreto C30")
    assert doubts_under(survey(model)) == doubts


@pytest.mark.parametrize(
    ("name", "use", "doubts"),
    [
        # NBR 6120:2019 asks 1.5 kN/m² of a home's rooms, 2 of its laundry and 2.5 of its balcony.
        *((name, "residential", set()) for name in ("Sala", "Dorm. 2", "Ambiente")),
        *(
            (name, "residential", {"heavy_use"})
            for name in ("Varanda", "Sacada", "Terraço", "Hall", "Lavanderia")
        ),
        ("Biblioteca", "office", {"heavy_use"}),
        ("Varanda", "varanda", set()),
        ("Quarto", "roof", {"heavy_use"}),
        ("Sala de pesos", "residential", {"unknown_place"}),
    ],
)
def test_a_room_against_the_use_given(name, use, doubts):
    assert doubts_under(survey(with_room(name)), use) == doubts


@pytest.mark.parametrize("place", [{"z": -3}, {"x": 20}])
def test_a_room_that_is_elsewhere(place):
    assert not doubts_under(survey(with_room("Garagem", **place)))


def test_a_room_whose_property_tells_its_use():
    model = with_room("Sala", sets={"Pset_SpaceOccupancyRequirements": {"OccupancyType": "Biblioteca"}})
    assert doubts_under(survey(model)) == {"heavy_use"}


@pytest.mark.parametrize("kind", ["IfcProject", "IfcBuilding", "IfcBuildingStorey"])
@pytest.mark.parametrize(
    ("name", "text", "doubts"),
    [("fck", "20 MPa", {"unread_datum"}), ("fck", "C30", set()), ("Sobrecarga", "5", {"load_elsewhere"})],
)
def test_the_properties_of_what_covers_a_slab(kind, name, text, doubts):
    model = one_bay()
    model.slab("L1", WEST, material="Concreto C30")
    value = model.new("IfcPropertySingleValue", name, None, model.new("IfcLabel", text))
    model.rooted(
        "IfcRelDefinesByProperties",
        RelatedObjects=model.file.by_type(kind),
        RelatingPropertyDefinition=model.rooted("IfcPropertySet", Name="Dados", HasProperties=[value]),
    )
    assert doubts_under(survey(model)) == doubts


def test_a_slab_of_concrete_and_screed_in_one_solid():
    model = one_bay()
    both = model.new("IfcMaterialList", [model.material("Concreto C30"), model.material("Contrapiso")])
    model.rooted("IfcRelAssociatesMaterial", RelatedObjects=[model.slab("L1", WEST)], RelatingMaterial=both)
    assert doubts_under(survey(model)) == {"several_materials"}


def test_a_strength_in_kgf():
    model = one_bay()
    model.slab("L1", WEST, material="Concreto - fck 200 kgf/cm²")
    assert survey(model).storeys[0].slabs[0].values["fck"] == 20


def test_an_opening_that_is_tied_to_nothing():
    model = one_bay()
    model.slab("L1", WEST)
    model.element("IfcOpeningElement", "Furo", [model.prism(rectangle(1, 1, 3, 3), -0.3, 0.2)])
    assert doubts_under(survey(model)) == {"carries"}


@pytest.mark.parametrize(
    ("of_beam", "doubts"),
    [
        ({"FireRating": "180"}, {"unread_datum"}),
        ({"ExposureClass": "4"}, {"unread_datum"}),
        ({"ExposureClass": "2"}, set()),
    ],
)
def test_what_a_beam_states_of_the_whole_structure(of_beam, doubts):
    model = one_bay()
    own = {"ExposureClass": "2", "ConcreteCover": Length(0.025)}
    model.slab(
        "L1", WEST, sets={"Pset_ConcreteElementGeneral": own, "Outros": {"Recobrimento": "Laje <25 mm>"}}
    )
    model.element("IfcBeam", "V9", [model.prism(rectangle(9, 0, 9.2, 5), -0.4, 0)], {"Dados": of_beam})
    assert doubts_under(survey(model)) == doubts


def test_a_building_described_as_heavy():
    model = one_bay()
    model.slab("L1", WEST)
    model.building.Description = "Garagem"
    assert doubts_under(survey(model)) == {"heavy_use"}


@pytest.mark.parametrize(
    ("floors", "use", "doubted"),
    [
        (["Tipo", "Cobertura"], "roof", ["Tipo"]),
        (["Tipo", "Cobertura"], "forro", ["Tipo", "Cobertura"]),
        (["Tipo", "Cobertura"], "residential", []),
        (["Nível 1", "Nível 2"], "roof", ["Nível 1", "Nível 2"]),
        (["Nível 1"], "roof", []),
        (["Garagem"], "roof", ["Garagem"]),
    ],
)
def test_a_roofs_use_set_after_the_import_is_held_against_the_floors(tmp_path, floors, use, doubted):
    slabs = [{"id": "L1", "floor": floor, "lx": 3, "ly": 4, "h": 10} for floor in floors]
    path = tmp_path / "imported.json"
    path.write_text(json.dumps({"defaults": {"fck": 25, "cover": 2.5}, "slabs": slabs}))
    design = checker.load(path, settings={"use": use})
    assert [slab.floor for slab in design.slabs if slab.confirm] == doubted


@pytest.mark.parametrize(
    ("floor", "doubts"), [("Cobertura", {"heavy_use"}), ("Tipo", set()), ("2º piso", set())]
)
def test_with_no_use_a_bedroom_is_a_doubt_unless_its_floor_will_tell(floor, doubts):
    model = with_room("Quarto")
    model.current.Name = floor
    assert doubts_under(survey(model), use=None) == doubts
