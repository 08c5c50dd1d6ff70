"""A text that nothing owns is quoted, and so is whatever may show text and is not read."""

import pytest

from tests.reading.drawings.formwork import LABELS, document, doubts, floor, saved, slabs, surveyed
from tests.reading.drawings.test_doubted import with_notes


def quoting(survey, text):
    found = slabs(survey).items()
    return [name for name, slab in found if any(text in doubt.text("pt") for doubt in slab.doubts)]


def test_a_stray_value_goes_to_the_slab_beside_it_or_to_all():
    sketch = floor()
    beside = {"reb=30": 1330 + 500j, "NÍVEL -0,30": 1330 + 600j, "(-25)": 1330 + 800j, "555": 1000 + 950j}
    far = {"reb=15": 2000 + 100j, "V6 14x20": 2000 + 400j, "L9 h=8": 2500 + 900j}
    for text, at in (beside | far).items():
        sketch.text("note", text, at)
    survey = surveyed(sketch)
    assert [quoting(survey, text) for text in beside] == [["L7"]] * len(beside)
    assert [quoting(survey, text) for text in far] == [list(LABELS)] * len(far)


def test_a_label_outside_its_slab_keeps_its_third_line():
    sketch = floor()
    sketch.erase("L7", "h=15")
    sketch.label("L7", 1320 + 600j, 15)
    sketch.text("label", "reb=30", 1320 + 555j)
    assert slabs(surveyed(sketch))["L7"].drop == 0.3


@pytest.mark.parametrize(
    ("rows", "quote", "doubted"),
    [
        ([["CARGAS"], ["G", "Q"], ["300", "500"]], "300 | 500", list(LABELS)),
        ([["Viga", "Seção", "Nível"], ["V4", "14x40", "-1,50"]], "-1,50", ["L1", "L4"]),
    ],
)
def test_small_tables(rows, quote, doubted):
    sketch = floor()
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            sketch.text("note", cell, complex(1800 + 120 * across, 700 - 25 * down))
    assert quoting(surveyed(sketch), quote) == doubted


def test_what_may_show_text():
    doc = document(floor(), version="R2010")
    space = doc.modelspace()
    space.add_image(doc.add_image_def("C:\\obra\\cargas.png", (40, 30)), (40, 5), (8, 6))
    space.add_underlay(doc.add_underlay_def("notas.pdf", "pdf", "1"), (60, 5))
    doc.add_xref_def("paredes.dwg", "PAREDES")
    space.add_blockref("PAREDES", (0, 0))
    space.add_image(doc.add_image_def("logo.png", (40, 30)), (40, -19), (2, 1))
    for row, field in enumerate(("OBRA:", "CLIENTE:", "DATA:")):
        space.add_text(field, height=0.2, dxfattribs={"insert": (40, -20 - 0.4 * row)})
    kinds = ("OLE2FRAME", "ACAD_PROXY_ENTITY", "AEC_SCHEDULE")
    pasted = "".join(f"0\n{kind}\n5\nFFF{n}\n100\nAcDbEntity\n8\n0\n" for n, kind in enumerate(kinds))
    survey = surveyed(saved(doc).replace(b"ENTITIES\n", f"ENTITIES\n{pasted}".encode(), 1))
    for name in ("cargas.png", "notas.pdf", "PAREDES", *kinds):
        assert quoting(survey, name) == list(LABELS), name
    assert not quoting(survey, "logo.png")
    assert doubts(survey)["L1"] == ["notes_unread"]


@pytest.mark.parametrize(
    ("note", "doubted"),
    [
        ("TODAS AS LAJES h=10", ["L2", "L3", "L4", "L5", "L6", "L7"]),
        ("LAJES MACIÇAS h=10 cm", ["L3", "L4", "L5", "L6", "L7"]),
        ("DEMAIS LAJES h=10", []),
    ],
)
def test_a_thickness_for_all_is_held_against_the_labels(note, doubted):
    assert quoting(with_notes(note), note) == doubted


def test_a_note_on_a_slab_is_no_second_slab():
    sketch = floor()
    sketch.text("note", "L2 h=10", -250 + 400j)
    survey = surveyed(sketch)
    assert [slab.id for slab in survey.storeys[0].slabs] == list(LABELS)
    assert doubts(survey) == {"L2": ["note_unread"]}
