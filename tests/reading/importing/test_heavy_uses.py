"""Titles, names and properties that tell of a use, a kind or a load that was not read."""

import pytest

from checker.reading.importing.heavy_uses import names_a_heavy_use
from tests.reading.drawings import formwork
from tests.reading.ifc.builder import Builder, rectangle
from tests.reading.ifc.models import WEST, XS, YS, doubts_of, one_bay, survey

HEAVY = (
    "FUNDO DO RESERVATÓRIO|CAIXA D'ÁGUA|BARRILETE|CASA DE MÁQUINAS|GARAGEM|ESTACIONAMENTO|PISCINA|DEPÓSITO|"
    "HELIPONTO|jardim|LOJAS|COBERTURA - NÍVEL +3,00 - BIBLIOTECA|2º PAVIMENTO GARAGEM"
)
LIGHT = "PAVIMENTO TIPO|COBERTURA|TÉRREO|1º PAV - ESC. 1:50|FORRO|TAMPA DO RESERVATÓRIO"


@pytest.mark.parametrize("name", f"{HEAVY}|{LIGHT}".split("|"))
def test_which_names_are_heavy(name):
    assert names_a_heavy_use(name) == names_a_heavy_use(f"FÔRMA DO {name}") == (name in HEAVY.split("|"))


@pytest.mark.parametrize("words", ["GARAGEM", "TIPO - LAJES TRELIÇADAS", "TIPO - LAJES PROTENDIDAS"])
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
