"""What a sheet's name or a group header says is never dropped."""

import pytest

from checker.reading import read_bytes
from tests.reading.forms import ENOUGH, as_xlsx, from_csv

ROWS = [["Laje", "Lx", "Ly", "h"], ["L1", 4, 4.2, 12]]


def is_doubted(sheets):
    return bool(read_bytes(as_xlsx(sheets), "d.xlsx", settings=ENOUGH).slabs[0].confirm)


@pytest.mark.parametrize(
    "name",
    [
        "Treliçadas",
        "Lajes nervuradas",
        "Pré-moldadas",
        "Lajes lisas",
        "Lajes cogumelo",
        "Protendidas",
        "Steel deck",
        "Lajes com paredes",
        "Rebaixadas",
        "Lajes com furos",
        "Sobrecarga 500 kgf",
        "SC 500",
        "TRRF 120",
        "CAA IV",
        "CA-25",
        "C20",
        "h=8",
        "Bordo livre",
        "Sem vigas",
        "Classe de agressividade IV",
        "Agressividade III",
        "Fogo 2h",
        "R120",
        "Agressividade forte",
        "Agressividade muito forte",
        "Lajes EPS",
        "CF 120",
        "2 horas",
        "Zona agressiva",
        "TRF 120",
    ],
)
def test_a_name_that_says_what_no_slab_states_is_doubted(name):
    assert is_doubted({name: ROWS})


@pytest.mark.parametrize("name", ["Maciças", "Lajes", "Plan1", "Tipo 2", "Bloco C", "Nível +3,50", "L1 a L9"])
def test_a_plain_name_is_not(name):
    assert not is_doubted({name: ROWS})


def test_nor_is_a_name_that_the_slabs_bear_out():
    assert not is_doubted({"Lajes com paredes": [[*ROWS[0], "Paredes (kN/m²)"], [*ROWS[1], 1]]})


@pytest.mark.parametrize(
    "group", ["Carga concentrada", "Carga concentrada (kN)", "Cargas (kN)", "Carga linear", "Carga de borda"]
)
def test_point_and_line_loads_do_not_pass_for_loads_per_area(group):
    assert from_csv(f"Laje;Lx;Ly;h;{group};\n;;;;G;Q\nL1;4;4,2;10;3,5;2").slabs[0].confirm


@pytest.mark.parametrize(
    ("line", "is_in_doubt"),
    [
        ("Lajes treliçadas: sobrecarga = 2 kN/m²", True),
        ("Cargas concentradas: q = 2", True),
        ("Cargas adotadas: sobrecarga = 2 kN/m²", False),
    ],
)
def test_the_word_that_leads_a_line_is_not_dropped(line, is_in_doubt):
    assert bool(from_csv(f"{line}\nLaje;Lx;Ly;h\nL1;4;4,2;10").slabs[0].confirm) == is_in_doubt


@pytest.mark.parametrize(("unit", "is_in_doubt"), [("kN/m", True), ("kN", True), ("kN/m²", False)])
def test_a_titles_unit_of_load_is_not_dropped(unit, is_in_doubt):
    assert (
        is_doubted({"Lajes": ROWS, "Cargas": [[f"Cargas ({unit})"], ["Laje", "g", "q"], ["L1", 4, 2]]})
        == is_in_doubt
    )


def test_a_sheet_that_only_lists_slabs_is_doubted():
    design = read_bytes(as_xlsx({"Lajes": ROWS, "Arquivo": [["Laje"], ["L1"]]}), "d.xlsx", settings=ENOUGH)
    assert design.slabs[0].confirm


@pytest.mark.parametrize("text", ["Valores em kN/m", "Cargas nas bordas", "Cargas por metro"])
def test_a_title_of_line_loads_puts_loads_with_no_unit_in_doubt(text):
    assert from_csv(f"{text}\nLaje;Lx;Ly;h;g;q\nL1;4;4,2;10;4;2").slabs[0].confirm


def test_one_slabs_walls_do_not_answer_for_a_whole_sheet_of_slabs_with_walls():
    rows = [[*ROWS[0], "Paredes (kN/m²)"], [*ROWS[1], 1], ["L2", 4, 4, 12, ""]]
    design = read_bytes(as_xlsx({"Lajes com paredes": rows}), "d.xlsx", settings=ENOUGH)
    assert design.slabs[1].confirm


def test_one_sheets_time_of_fire_is_not_lost_on_the_next():
    sheets = {"1º Pav": [["TRRF = 120 min"], *ROWS], "2º Pav": [ROWS[0], ["L2", 4, 4, 10]]}
    first, second = read_bytes(as_xlsx(sheets), "d.xlsx", settings=ENOUGH).slabs
    assert not first.confirm
    assert second.confirm


def test_a_blank_under_a_time_of_fire_is_doubted():
    assert from_csv("Laje;Lx;Ly;h;TRRF\nL1;4;4;12;120\nL2;4;4;10;").slabs[1].confirm


@pytest.mark.parametrize(
    ("general", "own", "is_in_doubt"),
    [
        ("Sobrecarga = 5 kN/m²", "Sobrecarga = 1,5 kN/m²", True),
        ("TRRF = 120 min", "TRRF = 30 min", True),
        ("Aço = CA-25", "Aço = CA-50", True),
        ("Uso = biblioteca", "Uso = residencial", True),
        ("CAA = IV", "CAA = II", True),
        ("fck = 20 MPa", "fck = 30 MPa", True),
        ("TRRF = 30 min", "TRRF = 120 min", False),
    ],
)
def test_a_general_value_that_every_slab_softens_is_doubted(general, own, is_in_doubt):
    sheets = {"Dados gerais": [[general]], "Tipo": [[own], *ROWS]}
    assert is_doubted(sheets) == is_in_doubt


@pytest.mark.parametrize("title", ["Lajes treliçadas - cargas lineares", "Nervuradas, cargas concentradas"])
def test_a_title_of_a_kind_and_of_loads_is_judged_for_both(title):
    assert is_doubted({"Plan1": [[title], *ROWS]})
