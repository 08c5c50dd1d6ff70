"""A table of slabs is read whole, and swallows nothing that stands by it."""

import pytest

from checker.reading.drawings.table_headings import meaning_of
from tests.reading.drawings.formwork import doubts, floor, slabs, surveyed

HEAD = ["Laje", "Revestimento (kgf/m²)", "Acidental (kgf/m²)"]


def with_table(*rows, above="", sketch=None):
    sketch = sketch or floor()
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell:
                sketch.text("note", cell, complex(1500 + 200 * column - 4 * len(cell), 700 - 22 * row), 10)
    if above:
        sketch.text("note", above, 1480 + 730j, 10)
    return surveyed(sketch)


def doubted(survey):
    return [name for name, slab in slabs(survey).items() if slab.doubts]


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [
        ("PESO PROPRIO (KGF/M2)", "own_weight"),
        ("CARGA ACIDENTAL (Q)", "live"),
        ("PERMANENTE (EXCETO P.P.)", "finishes"),
        ("PERMANENTE SEM PESO PROPRIO", "finishes"),
        ("PERMANENTE COM PESO PROPRIO", "other"),
        ("ALTURA TOTAL (CM)", "h"),
        ("AREA (M2)", "derived"),
        ("CARGA POR AREA", "other"),
        ("SOBRECARGA TOTAL", "other"),
        ("PERMANENTE TOTAL", "other"),
        ("TIPO DE USO", "other"),
    ],
)
def test_a_heading_is_understood_whole(heading, meaning):
    assert meaning_of(heading) == meaning


@pytest.mark.parametrize(
    ("above", "is_doubted"),
    [
        ("TABELA DE LAJES", False),
        ("CARGAS NAS LAJES (kgf/m²)", False),
        ("ALVENARIA SOBRE AS LAJES: 3,0 kN/m²", True),
        ("SOBRECARGA = 4,0 kN/m²", True),
        ("TRRF = 120 min", True),
        ("LAJES TRELIÇADAS - CARGAS SEM PAREDES", True),
    ],
)
def test_a_note_over_a_table_is_no_heading(above, is_doubted):
    assert ("L1" in doubted(with_table(HEAD, ["L1", "100", "150"], above=above))) == is_doubted


def test_a_row_for_a_slab_that_is_not_drawn_is_quoted():
    assert "L1" in doubted(with_table(HEAD, ["L101", "200", "400"]))


@pytest.mark.parametrize(
    ("cells", "expected"), [(['"', '"'], ["L2"]), (["200", ""], ["L2"]), (["-", "400"], [])]
)
def test_a_ditto_mark_or_a_blank_is_not_nought(cells, expected):
    assert doubted(with_table(HEAD, ["L1", "200", "400"], ["L2", *cells])) == expected


# 10 cm of concrete weigh 250 kgf/m².
@pytest.mark.parametrize(
    ("total", "is_doubted"), [("250", False), ("500", False), ("200", True), ("600", True)]
)
def test_a_total_is_the_sum_with_or_without_the_concrete(total, is_doubted):
    assert bool(doubts(with_table([*HEAD, "Total (kgf/m²)"], ["L1", "100", "150", total]))) == is_doubted


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (["0", "300"], ["0", "300"], []),
        (["0", "+3,00"], ["30", "+2,70"], []),
        (["0", "300"], ["30", "300"], []),
        (["-", "+3,00"], ["-", "+2,70"], ["L1", "L2"]),
        (["0", "300"], ["10", "270"], ["L1", "L2"]),
        (["0", "2,70"], ["0", "2,70"], ["L1", "L2"]),
    ],
)
def test_levels_are_held_against_the_drops_and_the_title(first, second, expected):
    sketch = floor(title="FÔRMA DO PAVIMENTO TIPO - NÍVEL +3,00")
    survey = with_table(["Nome", "Rebaixo", "Nível"], ["L1", *first], ["L2", *second], sketch=sketch)
    assert doubted(survey) == expected


def test_a_rise_and_a_drop_that_disagree_are_a_doubt():
    assert doubted(with_table(["Nome", "Elevação", "Rebaixo"], ["L1", "5", "30"])) == ["L1"]
