"""Only what is positively a concrete support, or a solid slab, is taken as one without a doubt."""

import pytest

from checker.reading.importing.assembling import assembled
from tests.reading.ifc.builder import Builder, rectangle
from tests.reading.ifc.models import doubts_of, survey


def framed(name="L1", **others):
    model = Builder()
    model.storey("Tipo", 3.0)
    model.frame((0, 7), (0, 6))
    model.slab(name, rectangle(0.1, 0.1, 6.9, 5.9), **others)
    return model


def doubts(model):
    return {doubt for slab in survey(model).storeys[0].slabs for doubt in doubts_of(slab)}


@pytest.mark.parametrize(
    ("kind", "material", "is_doubted"),
    [
        ("IfcWall", "Concreto armado C30", False),
        ("IfcWall", "Bloco de concreto", True),
        ("IfcWall", "Concrete Masonry Units", True),
        ("IfcColumn", "Concreto C30", False),
        ("IfcColumn", "Madeira", True),
    ],
)
def test_supports(kind, material, is_doubted):
    model = framed()
    plan = rectangle(3.4, 0.1, 3.6, 5.9) if kind == "IfcWall" else rectangle(3.4, 3, 3.6, 3.2)
    model.element(kind, "X", [model.prism(plan, -3, -0.12)], material=material)
    assert ("confirm" in str(assembled(survey(model), "a.ifc").written("en"))) == is_doubted


@pytest.mark.parametrize(("depth", "is_doubted"), [(0.2, True), (0.5, False)])
def test_a_beam_that_halves_a_slab(depth, is_doubted):
    model = framed()
    model.beam("Cinta", (3.5, 0.1), (3.5, 5.9), width=0.1, depth=depth)
    assert ("very shallow" in str(assembled(survey(model), "a.ifc").written("en"))) == is_doubted


@pytest.mark.parametrize("name", ["Laje protendida 12", "Laje pré H12", "LT12 (8+4)"])
def test_names_of_slabs(name):
    assert "name_unread" in doubts(framed(name))


def test_free_texts():
    model = framed(Description="Laje treliçada", sets={"Dados": {"Comentários": "Sobrecarga 500 kgf/m2"}})
    assert doubts(model) == {"name_unread", "unread_load"}


@pytest.mark.parametrize("name", ["Verga", "W 250x17.9", "Trilho"])
def test_what_cuts_a_slab_is_surely_a_beam(name):
    model = framed()
    model.beam(name, (3.5, 0.1), (3.5, 5.9), width=0.14, depth=0.5)
    assert doubts(model) & {"beam_may_not_bear", "unsure_cut"}


def test_what_a_name_tells():
    assert doubts(framed("Laje 12 fck 20 MPa", material="Concreto C30")) == {"values_differ"}
    assert doubts(framed("Laje maciça caixa d'água 2000L")) == {"name_unread"}
    assert not doubts(framed("EST_LAJE_12cm", material="Concreto aparente"))


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("Comentários", "Rebaixo 30 cm com enchimento", {"name_unread"}),
        ("Comments", "Laje protendida", {"name_unread"}),
        ("Observações", "Recebe a escada", {"name_unread"}),
        ("Comentários", "Laje maciça da sala", set()),
    ],
)
def test_comments(name, text, expected):
    assert doubts(framed(sets={"Dados": {name: text}})) == expected


@pytest.mark.parametrize(("sides", "is_doubted"), [((0,), True), ((0, 6), False)])
def test_a_tip_beam_needs_two_supports(sides, is_doubted):
    model = framed()
    model.slab("L2", rectangle(7.1, 0.1, 8.4, 5.9))
    model.beam("Ponta", (8.5, -0.1), (8.5, 6.1))
    for y in sides:
        model.beam("Consolo", (7, y), (8.4, y))
    assert ("one point alone" in str(assembled(survey(model), "a.ifc").written("en"))) == is_doubted
