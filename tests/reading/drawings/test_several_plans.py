"""Each note goes to its own plan, and each label to all of its beam."""

import pytest

from checker.reading.drawings.beams import beams_of
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import Segment
from tests.reading.drawings.formwork import Sketch, document, draw, surveyed

HEAVY, LIGHT = "SOBRECARGA = 500 kgf/m2", "SOBRECARGA = 150 kgf/m2"


def plan(title, lines, at=-260j):
    sketch = Sketch()
    for y in (0, 400):
        sketch.box("beam", -7, y - 7, 807, y + 7)
        sketch.text("label", f"V{1 + y // 400} 14/40", complex(100, y + 10))
    for x in (0, 800):
        sketch.box("beam", x - 7, -7, x + 7, 407)
        sketch.text("label", f"V{3 + x // 800} 14/40", complex(x - 10, 100), angle=90)
    sketch.label("L1", 350 + 200j, 12)
    sketch.text("note", title, -150j, 20)
    sketch.text("note", "ESCALA 1:50", -180j)
    for row, line in enumerate(lines):
        sketch.text("note", line, at - 20j * row)
    return sketch


def slabs_with(first, second, at=-260j):
    doc = document(plan("FÔRMA DO TIPO", first))
    draw(plan("FÔRMA DA COBERTURA", second, at), doc.modelspace(), origin=1400)
    return [storey.slabs[0] for storey in surveyed(doc).storeys]


@pytest.mark.parametrize(
    ("first", "second", "at", "expected"),
    [
        ([HEAVY], [LIGHT], -260j, [(5,), (1.5,)]),
        ([HEAVY], [f"L1: {LIGHT}"], -260j, [(5,), (1.5,)]),
        ([], ["CARGAS DA COBERTURA", LIGHT], -260j, [(None,), (1.5,)]),
        ([], [HEAVY], -260j, [(None, "note_of_other_plan"), (5,)]),
        ([], ["TIPO:", HEAVY, "COBERTURA:", LIGHT], 1000 + 300j, [(5,), (1.5,)]),
        ([], ["NOTAS GERAIS", HEAVY], -260j, [(5,), (5,)]),
        ([], [HEAVY], -1500j, [(5, "note_of_any_plan")] * 2),
        ([HEAVY], [f"L1: {LIGHT}"], -1500j, [(5,), (1.5, "note_of_any_plan")]),
        ([HEAVY, f"L1: {LIGHT}"], [LIGHT], -260j, [(1.5, "load_lighter"), (1.5,)]),
    ],
)
def test_a_load_stays_with_its_plan(first, second, at, expected):
    found = [
        (slab.values.get("live"), *(doubt.key.removeprefix("drawings.") for doubt in slab.doubts))
        for slab in slabs_with(first, second, at)
    ]
    assert found == expected


def test_a_drop_stays_with_its_plan():
    assert [slab.drop for slab in slabs_with(["L1 REBAIXADA 30 cm"], [])] == [0.3, 0]


def test_a_label_holds_past_twin_beams():
    faces = [Segment(complex(a, y), complex(b, y), "V") for a, b in ((0, 3.85), (4.15, 8)) for y in (0, 0.14)]
    faces += [Segment(complex(x, -3), complex(x, 3), "V") for x in (3.85, 3.99, 4.01, 4.15)]
    labels = [Label("T", "V1 14/40", 1 + 0.18j, 0.6 + 0j, 0.1j)]
    labels += [Label("T", f"V{n} 14/40", complex(x, 1), 0.6j, -0.1 + 0j) for n, x in ((2, 3.8), (3, 4.3))]
    along = [beam for beam in beams_of(faces, labels, []) if abs(beam.axis.direction.imag) < 0.1]
    assert {beam.name for beam in along} == {"V1"}
    assert sum(beam.axis.length for beam in along) > 7.7
