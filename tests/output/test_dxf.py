"""The bar plans as DXF, read back by ezdxf."""

import io
from itertools import combinations

import ezdxf
import pytest
from ezdxf import bbox
from ezdxf.tools.text import fast_plain_mtext, plain_mtext

from checker.output import render
from checker.pipeline import assess
from tests.floors import design_of, example

ROOMS = (
    {"at": [1, 2], "ly": 5, "support_width": 20},
    {"at": [5, 2], "lx": 3, "ly": 5, "support_width": 20},
)


def opened(result, lang="pt"):
    document = ezdxf.read(io.StringIO(render(result, "dxf", lang)))
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    return document


def drawn(*slabs, lang="pt", **top):
    return opened(assess(design_of(*slabs, **top), remedies=False), lang)


def words(document, layer=None):
    texts = document.modelspace().query("TEXT MTEXT")
    return " ".join(text.plain_text() for text in texts if layer in (None, text.dxf.layer))


def on_layer(document, layer):
    return document.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')


@pytest.fixture(scope="module")
def rooms():
    return drawn(*ROOMS)


def test_it_is_at_real_size_in_centimetres_on_the_designs_coordinates(rooms):
    assert rooms.units == ezdxf.units.CM
    first, *others = on_layer(rooms, "LAJES-CONTORNO")
    assert first.get_points("xy") == [(100, 200), (500, 200), (500, 700), (100, 700)]
    assert len(others) == 3
    faces = [sorted(each.get_points("xy")) for each in on_layer(rooms, "APOIOS")]
    assert [(110, 210), (110, 690), (490, 210), (490, 690)] in faces


def test_dimensions_are_real_and_show_what_they_measure(rooms):
    dimensions = rooms.modelspace().query("DIMENSION")
    measures = [round(abs(each.get_measurement()), 2) for each in dimensions]
    assert [measures.count(span) for span in (300, 400, 500)] == [2, 2, 2]
    for each, measure in zip(dimensions, measures, strict=True):
        (text,) = each.get_geometry_block().query("MTEXT")
        assert (each.dxf.text, each.dxf.layer) == ("<>", "COTAS")
        assert float(text.text.replace(",", ".")) == pytest.approx(measure, abs=0.25)


def test_it_has_both_plans_the_schedule_and_who_chose_the_bars(rooms):
    assert on_layer(rooms, "ARMADURA-POSITIVA")
    assert on_layer(rooms, "ARMADURA-NEGATIVA")
    assert words(rooms).count("Estas barras (*) foram dimensionadas") == 2
    assert "Tabela de ferros N Aço" in words(rooms, "TABELA-DE-FERROS")
    assert "Resultado: ATENDE." in words(rooms)
    assert not rooms.modelspace().query('*[layer=="0"]')


def test_a_failing_set_is_not_drawn_as_approved():
    document = drawn({"bars": {"x": "ø5 c/30", "y": "ø8 c/15"}}, lang="en")
    assert len(on_layer(document, "FAILS")) == len(on_layer(document, "BARS-BOTTOM")) == 1
    # Over each plan, and over the notes.
    assert words(document, "FAILS").count("not fit for building") == 3
    assert "These bars were submitted." in words(document)


def test_unknown_bars_are_not_drawn_at_all():
    document = drawn({"bars": "unknown"})
    assert not on_layer(document, "ARMADURA-POSITIVA")
    assert "falta informar: x, y" in words(document, "PENDÊNCIAS")
    assert "Resultado: INCOMPLETO." in words(document, "PENDÊNCIAS")


def test_floors_do_not_lie_on_each_other():
    document = drawn({"at": [0, 0], "floor": "Térreo"}, {"at": [0, 0], "floor": "Tipo"})
    boxes = [bbox.extents([outline]) for outline in on_layer(document, "LAJES-CONTORNO")]
    assert len(boxes) == 4
    assert not any(a.has_overlap(b) for a, b in combinations(boxes, 2))
    assert "Armadura negativa – Tipo" in words(document)


def test_a_users_text_stays_text():
    names = ["%%c10", r"a\Pb", "a^Jb", r"{\C1;x}%%d", r"\U+0041", "50%", "{a}", "%<x>%^"]
    document = drawn(*({"id": name, "bars": "unknown"} for name in names))
    labels = document.modelspace().query('TEXT MTEXT[layer=="LAJES-NOMES"]')
    assert set(names) <= {label.plain_text() for label in labels}
    for label in labels.query("MTEXT"):
        assert plain_mtext(label.text) == fast_plain_mtext(label.text)
        assert "%%" not in label.text
        assert "\\U+" not in label.text


def test_it_holds_no_time_of_writing_and_leaves_ezdxf_as_it_was():
    result = example("two-rooms.yaml")
    assert render(result, "dxf", date="2026-03-31") == render(result, "dxf", date="2026-03-31")
    assert not ezdxf.options.write_fixed_meta_data_for_testing


@pytest.mark.slow
@pytest.mark.parametrize("name", ["house.yaml", "irregular-floor.yaml", "flat-slab.yaml", "waffle.yaml"])
def test_an_example_passes_the_audit(name):
    assert opened(example(name)).modelspace().query("DIMENSION")
