"""Titles, names and properties that tell of a use, a kind or a load that was not read."""

import pytest

from checker.reading.importing.heavy_uses import names_a_heavy_use
from tests.reading.drawings import formwork
from tests.reading.ifc.builder import Builder, rectangle
from tests.reading.ifc.models import WEST, XS, YS, doubts_of, one_bay, survey

HEAVY = (
    "FUNDO DO RESERVATÓRIO|CAIXA D'ÁGUA|BARRILETE|CASA DE MÁQUINAS|GARAGEM|ESTACIONAMENTO|PISCINA|DEPÓSITO|"
    "HELIPONTO|jardim|LOJAS|COBERTURA - NÍVEL +3,00 - BIBLIOTECA|2º PAVIMENTO GARAGEM|"
    "CX. D'ÁGUA|Fundo Cx|C. MÁQ.|CASA DE MÁQ.|RES. SUP.|RES. INFERIOR|G1|PAV. G2|2º SUBSOLO|ESTAC.|PUC"
)
LIGHT = (
    "PAVIMENTO TIPO|COBERTURA|TÉRREO|1º PAV - ESC. 1:50|FORRO|TAMPA DO RESERVATÓRIO|RES. SILVA|TAMPA DA CX."
)


@pytest.mark.parametrize("name", f"{HEAVY}|{LIGHT}".split("|"))
def test_which_names_are_heavy(name):
    assert names_a_heavy_use(name) == names_a_heavy_use(f"FÔRMA DO {name}") == (name in HEAVY.split("|"))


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
    solid = [slab for slab in found.storeys[0].slabs if slab.values["kind"] == "solid"]
    assert {sum(words in doubt.text("pt") for doubt in slab.doubts) for slab in solid} == {1}


def test_a_storey_named_for_a_heavy_use():
    model = Builder()
    model.storey("Casa de máquinas", 3.0)
    model.frame(XS[:2], YS)
    model.slab("L1", WEST)
    assert [doubt.key for doubt in survey(model).storeys[0].slabs[0].doubts] == ["importing.heavy_use"]


@pytest.mark.parametrize(
    ("name", "value", "doubts"),
    [
        ("Tipo de laje", "Treliçada", {"name_unread"}),
        ("Uso", "Garagem", {"name_unread"}),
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
        ("Protendida", False, set()),
    ],
)
def test_unread_properties(name, value, doubts):
    model = one_bay()
    model.slab("L1", WEST, sets={"Dados": {name: value}})
    assert doubts_of(survey(model).storeys[0].slabs[0]) == doubts


@pytest.mark.parametrize("name", ["Churrasqueira", "Bancada de alvenaria"])
def test_furniture_of_masonry_is_heavy(name):
    model = one_bay()
    model.slab("L1", WEST)
    model.element("IfcFurniture", name, [model.prism(rectangle(1, 1, 2, 2), 0, 1)])
    assert doubts_of(survey(model).storeys[0].slabs[0]) == {"carries"}


@pytest.mark.parametrize(("value", "doubts"), [("C30", set()), ("C20", {"unread_datum"})])
def test_an_unmapped_strength_against_the_one_read(value, doubts):
    model = one_bay()
    model.slab("L1", WEST, sets={"Dados": {"Classe do concreto": value}}, material="Concreto C30")
    assert doubts_of(survey(model).storeys[0].slabs[0]) == doubts


@pytest.mark.parametrize(
    ("name", "x", "z", "is_doubted"),
    [
        ("Biblioteca", 1, 0, True),
        ("Garagem", 1, 0, True),
        ("Garagem", 1, -3, False),
        ("Garagem", 20, 0, False),
        *((name, 1, 0, False) for name in ("Sala", "Varanda", "Hall", "Lavanderia", "Área de serviço")),
    ],
)
def test_rooms(name, x, z, is_doubted):
    model = one_bay()
    model.slab("L1", WEST)
    shape = model.prism(rectangle(x, 1, x + 2, 3), z, z + 2.8)
    model.aggregate(
        model.current, [model.element("IfcSpace", "101", [shape], contained=False, LongName=name)]
    )
    assert doubts_of(survey(model).storeys[0].slabs[0]) == ({"heavy_room"} if is_doubted else set())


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
    assert doubts_of(survey(model).storeys[0].slabs[0]) == doubts


def test_a_building_described_as_heavy():
    model = one_bay()
    model.slab("L1", WEST)
    model.building.Description = "Garagem"
    assert [doubt.key for doubt in survey(model).storeys[0].slabs[0].doubts] == ["importing.heavy_use"]
