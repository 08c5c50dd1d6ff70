"""Whatever a sheet says of a slab is either read whole or becomes a doubt on it."""

import pytest

from checker.reading.drawings.plans import short_name
from checker.reading.drawings.strays import is_harmless_layer
from tests.reading.drawings.formwork import doubts, floor, slabs, surveyed
from tests.reading.drawings.test_notes import slab_under


def with_notes(*lines):
    sketch = floor()
    for row, line in enumerate(lines):
        sketch.text("note", line, complex(1800, 700 - 30 * row))
    return surveyed(sketch)


def test_texts_in_slabs():
    sketch = floor()
    sketch.erase("L1", "h=12", "h=11")
    sketch.text("label", "L1 (-30)", 170 + 600j, 15)
    sketch.text("label", "h=12 (-20)", 540 + 581j)
    sketch.text("label", "h=11 a 8", 940 + 581j)
    sketch.text("label", "RB=30", 170 + 160j)
    sketch.text("label", "DESNÍVEL=30cm", 540 + 160j)
    sketch.text("label", "CX D'ÁGUA", 940 + 160j)
    survey = surveyed(sketch)
    assert [slab.drop for slab in slabs(survey).values()] == [0.3, 0.2, 0, 0.3, 0.3, 0, 0]
    assert slabs(survey)["L3"].h == 0.08
    assert doubts(survey) == {
        "L1": ["drop"],
        "L2": ["drop"],
        "L3": ["tapered"],
        "L5": ["drop"],
        "L6": ["text_unread"],
    }


def test_columns_walls_and_joints():
    sketch = floor()
    sketch.box("column", 100, 450, 120, 480)
    sketch.text("label", "P20 (NASCE)", 125 + 465j)
    for y in (100j, 115j):
        sketch.line("PAREDES", 757 + y, 1193 + y)
    sketch.text("note", "JUNTA DE DILATAÇÃO", 775 + 500j, 8, 90)
    sketch.line("9", -100 + 260j, 1400 + 260j)
    survey = surveyed(sketch)
    assert slabs(survey)["L1"].holes == []
    assert doubts(survey) == {
        "L1": ["column_starts"],
        "L2": ["text_unread"],
        "L3": ["text_unread"],
        "L6": ["lines_unread"],
    }


def test_notes_that_name_slabs_and_routine_ones():
    survey = with_notes(
        "L2 REBAIXADA 30 cm",
        "PREVER BANHEIRA SOBRE A L5",
        "1) MANTER O ESCORAMENTO DAS LAJES POR 28 DIAS",
        "2) CURA ÚMIDA DAS LAJES POR 7 DIAS",
        "OBRA: RESIDENCIAL JARDIM 2",
    )
    assert slabs(survey)["L2"].drop == 0.3
    assert doubts(survey) == {"L2": ["drop"], "L5": ["note_unread"]}


def test_notes_for_all_slabs():
    survey = with_notes("TODAS AS LAJES SÃO TRELIÇADAS", "AS LAJES RECEBEM TERRA VEGETAL")
    assert {slab.values["kind"] for slab in slabs(survey).values()} == {"joist"}
    assert doubts(survey)["L1"] == ["kind_general", "notes_unread"]
    assert doubts(survey)["L2"] == ["notes_unread"]


@pytest.mark.parametrize(
    ("line", "values", "expected"),
    [
        ("SOBRECARGA = 150 + 100 kgf/m2", {}, ["load_unplaced"]),
        ("SOBRECARGA: 300/150 kgf/m2", {}, ["load_unplaced"]),
        ("SOBRECARGA NO SUBSOLO 3 kN/m2", {}, ["load_unplaced"]),
        ("fck=30MPa (L2: 20MPa)", {"fck": 20}, ["note_in_part"]),
        ("L3: fck=40MPa", {}, []),
        ("LAJES fck=25MPa; PILARES fck=40MPa", {"fck": 25}, []),
        ("CLASSE DE AGRESSIVIDADE II (INTERNO) E III (EXTERNO)", {"exposure": "III"}, ["note_in_part"]),
        ("COBRIMENTO DAS LAJES: 2,5 cm (POSITIVA) 1,5 cm (NEGATIVA)", {"cover": 1.5}, ["note_in_part"]),
    ],
)
def test_notes_with_several_values(line, values, expected):
    assert slab_under(line) == (values, expected)


@pytest.mark.parametrize(
    ("total", "note", "expected"),
    [
        ("500", "", {}),
        ("500", "CARGA ACIDENTAL = 1,5 kN/m²", {"L1": ["loads_alike"]}),
        ("800", "", {"L1": ["row_unread"]}),
        ("500", "REVESTIMENTO = 0,8 kN/m²", {"L1": ["loads_alike"]}),
    ],
)
def test_a_load_beyond_those_of_a_tables_row(total, note, expected):
    sketch = floor()
    rows = [
        ["Nome", "Peso próprio", "Adicional", "Acidental", "Total (kgf/m²)"],
        ["L1", "250", "100", "150", total],
    ]
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            sketch.text("note", cell, complex(1500 + 130 * column - 4 * len(cell), 700 - 22 * row), 10)
    if note:
        sketch.text("note", note, 1500 + 200j, 10)
    assert doubts(surveyed(sketch)) == expected


def test_a_table_of_slabs():
    sketch = floor()
    rows = [
        ["", "", "", "", "", "Sobrecarga (kgf/m²)"],
        ["Nome", "Tipo", "Altura", "Elevação", "Peso próprio", "Adicional", "Acidental", "Localizada"],
        ["L1", "Maciça", "10", "-5", "250", "100", "300", "-"],
        ["L2", "Treliçada 1D", "12", "0", "180", "120", "150", "-"],
        ["L3", "Maciça", "11", "0", "275", "100", "150", "sim"],
        ["L4", "Maciça", "8", "0", "200", "100", "150", "-"],
    ]
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            sketch.text("note", cell, complex(1500 + 130 * column - 4 * len(cell), 700 - 22 * row), 10)
    survey = surveyed(sketch)
    found = slabs(survey)
    assert (found["L1"].drop, found["L1"].values) == (0.05, {"kind": "solid", "finishes": 1, "live": 3})
    assert found["L2"].values == {"kind": "joist", "self_weight": 1.8, "finishes": 1.2, "live": 1.5}
    assert doubts(survey) == {"L3": ["row_unread"], "L4": ["row_unread"]}


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("FÔRMA DA COBERTURA - NÍVEL +1330,40m", "Cobertura"),
        ("PLANTA DE FORMAS DO 2º PAVIMENTO - BLOCO B", "2º pavimento - bloco B"),
        ("Forma do pavimento Tipo (Nível 280)", "Pavimento Tipo"),
        ("PLANTA DE FÔRMAS", "PLANTA DE FÔRMAS"),
    ],
)
def test_short_names(title, name):
    assert short_name(title) == name


@pytest.mark.parametrize(
    ("layer", "xs", "ys"),
    [
        ("JUNTA", (749, 751), (25, 335)),
        ("9", (749, 751), (25, 335)),
        ("edge", (749, 751), (25, 335)),
        ("9", (750,), (25, 335)),
        ("PAREDES", (743, 757), (25, 335)),
        ("EIXO_JUNTA", (750,), (-100, 335)),
    ],
)
def test_lines_inside_a_beam_doubt_both_its_slabs(layer, xs, ys):
    sketch = floor()
    for x in xs:
        sketch.line(layer, *(complex(x, y) for y in ys))
    assert doubts(surveyed(sketch)) == {"L5": ["lines_along"], "L6": ["lines_along"]}


def test_an_axis_inside_a_beam_is_no_joint():
    sketch = floor()
    sketch.line("9", 400 - 100j, 400 + 900j)
    assert doubts(surveyed(sketch)) == {}


@pytest.mark.parametrize(
    ("word", "note", "expected"),
    [
        ("ESCADA", "left_out", {"L6": ["left_out_beside"]}),
        ("RAMPA", "left_out", {"L6": ["left_out_beside"]}),
        (None, "void_left_out", {"L6": ["left_out_beside"]}),
        ("VAZIO", "left_out", {}),
    ],
)
def test_a_region_left_out_against_a_free_edge(word, note, expected):
    sketch = floor()
    sketch.line("edge", 1060 + 7j, 1060 + 340j)
    if word:
        sketch.text("label", word, 1090 + 150j)
    else:
        sketch.cross("edge", 1060, 7, 1193, 340)
    survey = surveyed(sketch)
    assert doubts(survey) == expected
    assert f"drawings.{note}" in [each.key for each in survey.notes]


def test_a_stair_with_no_outline_beyond_a_tip():
    sketch = floor()
    sketch.text("label", "ESCADA", 1380 + 550j)
    assert doubts(surveyed(sketch)) == {"L7": ["left_out_beside"]}


@pytest.mark.parametrize(("text", "at"), [("V5 (e=-150)", 389 + 90j), ("e=-150", 389 + 230j)])
def test_a_remark_on_a_beam_doubts_all_its_slabs(text, at):
    sketch = floor()
    sketch.text("label", text, at, 8, 90)
    found = doubts(surveyed(sketch))
    assert [name for name in found if "beam_remark" in found[name]] == ["L1", "L2", "L4", "L5"]


@pytest.mark.parametrize("side", [6, 12])
def test_a_small_hole_is_kept_or_doubted(side):
    sketch = floor()
    sketch.box("edge", 1000, 80, 1000 + side, 80 + side)
    assert doubts(surveyed(sketch)) == {"L6": ["lines_unread"]}
    sketch.cross("edge", 1000, 80, 1000 + side, 80 + side)
    survey = surveyed(sketch)
    assert (len(slabs(survey)["L6"].holes), doubts(survey)) == (1, {})


@pytest.mark.parametrize(("columns", "is_doubted"), [(1, True), (12, False)])
def test_an_outline_round_one_column_is_no_footing(columns, is_doubted):
    sketch = floor()
    for x, y in [(x, y) for y in (350, 8, 792) for x in (400, 0, 750, 1200)][:columns]:
        sketch.box("note", x - 60, y - 60, x + 60, y + 60)
    assert ("lines_unread" in doubts(surveyed(sketch)).get("L1", [])) == is_doubted


@pytest.mark.parametrize("text", ["↔", "<---->", "(*)", "///////"])
def test_a_text_of_symbols_in_a_slab(text):
    sketch = floor()
    sketch.text("label", text, 170 + 480j)
    assert doubts(surveyed(sketch)) == {"L1": ["text_unread"]}


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("12 N3 ø8 c/15 C=420", False),
        ("ENCHIMENTO 20 cm C/ TELA ø4.2 c/15", True),
        ("4 FUROS ø15 c/20", True),
    ],
)
def test_a_call_out_hides_no_other_words(text, is_doubted):
    sketch = floor()
    sketch.text("label", text, 30 + 480j, 8)
    assert ("L1" in doubts(surveyed(sketch))) == is_doubted


def test_an_outline_round_two_far_columns_is_no_footing():
    sketch = floor()
    sketch.box("beam", -10, -160, 410, 20)
    assert doubts(surveyed(sketch))


@pytest.mark.parametrize(
    ("layer", "is_harmless"), [("CORTE", True), ("RECORTE", False), ("ARQ-CORTE", False)]
)
def test_a_layer_of_cuts_is_not_one_of_section_marks(layer, is_harmless):
    assert is_harmless_layer(layer) == is_harmless
