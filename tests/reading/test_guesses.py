"""Where an author may mean something heavier or weaker, the safe reading is taken or the slab is doubted."""

import pytest

from checker.reading import read_bytes
from tests.reading.forms import ENOUGH, as_xls, from_csv, notes, refusal

HEAD, ROW = "Laje;Lx;Ly;h", "L1;3;4;10"
SIDES = "Esquerda;Direita;Superior;Inferior"
TWO = f"{HEAD};{SIDES}\n{ROW};A;E;A;A\nL2;3;4;10;E;A;A;A"
ROWS = [["Laje", "Lx", "Ly", "h", "Apoios"], ["L1", 3, 4, 10, "engastada"]]


def doubted(design):
    for slab in design.slabs:
        assert all(doubt.words.text("pt") for doubt in slab.confirm)
    return [slab.id for slab in design.slabs if slab.confirm]


def with_columns(headers, cells, **options):
    return from_csv(f"{HEAD};{headers}\n{ROW};{cells}", **options)


def from_book(sheets, **options):
    return read_bytes(as_xls(sheets), "d.xls", settings=ENOUGH, **options)


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Uso", "Marquise"),
        ("Uso", "Sacada"),
        ("Uso;Apoios", "Marquise;EAAA"),
        ("Uso;Apoios", "Varanda;engastada à esquerda"),
        ("Uso;Esquerda;Direita", "Sacada;E;L"),
        ("Guarda-corpo;Apoios", "sim;engastada"),
        ("Apoios", "contínua"),
        ("Tipo", "Laje contínua"),
        ("Vínculo em x;Vínculo em y", "engastado;engastado"),
        (SIDES, "E;-;-;-"),
        (SIDES, "A;A;-;-"),
        (SIDES, "A;A;;"),
        ("CP", "2,5"),
        ("Carga permanente total", "2,8"),
        ("Revest.;Paredes", "0,1 tf/m²;0,2"),
        ("Revest.;Mx (tf.m/m)", "0,2;0,4"),
        ("Divisórias", "1"),
        *(("Obs.", cell) for cell in ("idem L2", "ver L2", "simétrica")),
        ("Asx;Asx adot. (cm²/m)", "ø6,3 c/15;1,0"),
        ("Vigas de apoio", "V1, V2"),
    ],
)
def test_columns_that_are_doubted(headers, cells):
    assert doubted(with_columns(headers, cells)) == ["L1"]


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Uso;Apoios", "Marquise;ELLL"),
        ("Uso;Apoios", "Sacada;apoiada"),
        ("Uso", "Varanda"),
        ("Apoios", "engastada"),
        ("Apoios", "contínua nas quatro bordas"),
        (SIDES, "E;E;-;-"),
        ("CP", "3,5"),
        ("Revest. (kN/m²);Paredes", "1;0,2 tf/m²"),
        ("Asx;Asx adot. (cm²/m)", "ø6,3 c/15;2,08"),
        ("Asx;Asx (cm²/m)", "ø6,3 c/15;1,0"),
        ("Vigas de apoio", "V1, V2, V5 e V6"),
    ],
)
def test_columns_that_are_sure(headers, cells):
    assert not doubted(with_columns(headers, cells))


@pytest.mark.parametrize(
    "sheet",
    [
        f"{HEAD};Apoios\nL1;1,5;4;10;engastada",
        f"Sobrecarga = 0,15 tf/m²\n{HEAD};Revest.\n{ROW};0,2",
        f"Alvenaria = 0,2\n{HEAD};Revest. (tf/m²)\n{ROW};0,1",
        f"{HEAD};Revest. (tf/m²)\n{ROW};0,1\n\nLaje;Alvenaria\nL1;0,2",
        f"Laje;Lx (menor vão);Ly;h;{SIDES}\n{ROW};E;A;A;A",
        f"Laje;Vão menor;Vão maior;h;Apoios\n{ROW};EAAA",
        f"Laje;Vão menor;Vão maior;h;Armadura horizontal\n{ROW};ø8 c/15",
        f"{HEAD};Revest.;Paredes\nL2;3;4;10;1;2\n{ROW};idem;",
        f"{HEAD}\n{ROW}\n\nRevestimento = 0,5\n{HEAD}\nL2;3;4;10",
        f"Bloco A - revestimento 0,5\n{HEAD}\nL2;3;4;10\n\nBloco B\n{HEAD}\n{ROW}",
        f"fck = 20\n{HEAD};fck\n{ROW};30",
        f"{HEAD};Direção;Parede (kN/m);Comprimento da parede\n{ROW};x;3;2\n;;;;y;3;2",
    ],
)
def test_sheets_that_are_doubted(sheet):
    assert "L1" in doubted(from_csv(sheet))


@pytest.mark.parametrize("name", ["L1 h8", "L1h8", "L1/8", "L1 (-30)", "LCX1", "LB1", "Marquise"])
def test_names_that_are_doubted(name):
    sheet = f"{HEAD}\n{name};3;4;10\nL2-01;3;4;10\nL3/10;3;4;10"
    assert doubted(from_csv(sheet)) == [name]
    assert not doubted(from_csv(sheet, mapping={name: "ignore"}))


def test_a_sheet_of_cantilevers():
    assert doubted(from_book({"Lajes em balanço": ROWS})) == ["L1"]
    assert not doubted(from_book({"Lajes": ROWS}))


@pytest.mark.parametrize(
    "table",
    [
        "Apoio;Armadura negativa\nL1/L2;ø5 c/20",
        "Apoio;Armadura negativa\nL1/L2;ø5 c/20\nL2/L3;-",
        "Apoio;Armadura\nL1 e L2;ø5 c/20",
        "Apoio;Armadura negativa;Comprimento (cm)\nL1-L2;ø5 c/20;180",
    ],
)
def test_top_bars_between_two_slabs_reach_only_their_shared_edge(table):
    design = from_csv(f"{TWO}\nL3;3;4;10;E;A;A;A\n\n{table}")
    first, second, third = design.slabs
    assert (list(first.bars), list(second.bars), third.bars) == (["east"], ["west"], "auto")
    assert (first.edges["east"], second.edges["west"]) == (("L2",), ("L1",))
    assert first.bars["east"].sets[0].spacing == pytest.approx(0.2)
    assert first.bars["east"].sets[0].length == (pytest.approx(1.8) if "180" in table else None)
    assert not doubted(design)


def test_bars_of_two_slabs_that_are_not_said_to_be_on_top_are_doubted():
    assert doubted(from_csv(f"{TWO}\n\nLajes;Armadura\nL1 e L2;ø8 c/12"))


@pytest.mark.parametrize(
    "lines", ["Pilares\nfck = 40 MPa", "Fundações;fck = 40", "Vigas\nfck;Cobrimento\n40;4"]
)
def test_other_members_values_are_not_the_slabs(lines):
    design = from_csv(f"{lines}\n\nLajes\nRevestimento = 2\n{HEAD}\n{ROW}")
    assert (design.slabs[0].fck, design.slabs[0].finishes, doubted(design)) == (25_000, 2, ["L1"])
    assert not design.slabs[0].confirm[0].meanings


def test_other_members_sheets():
    design = from_book({"Fundações": [["fck", 40]], "Lajes": ROWS})
    assert (design.slabs[0].fck, doubted(design)) == (25_000, ["L1"])
    assert doubted(from_book({"Guarita": [["fck", 40]], "Lajes": ROWS}))
    assert not doubted(from_book({"Capa": [["fck", 40]], "Lajes": ROWS}))


def test_the_slabs_cover_among_those_of_other_members():
    design = from_csv(f'{HEAD}\n{ROW}\n\n"Cobrimentos: vigas e pilares 3,0 cm; lajes 2,0 cm"')
    assert (design.slabs[0].cover, doubted(design)) == (pytest.approx(0.02), [])


@pytest.mark.parametrize("title", ["Obra: Residencial Pinheiro", "Eng. Marcus Silva"])
def test_a_name_is_no_book_of_tables(title):
    assert "books number" in refusal(from_csv, f"{title}\n{HEAD};Caso\n{ROW};6").text("en")


@pytest.mark.parametrize(
    ("headers", "cells", "loads"),
    [
        ("CP", "2,3", {"finishes": 2.3, "permanent": None}),
        ("Forro (kN/m²)", "0,3", {"finishes": None, "extra": 0.3}),
        ("Contrapiso (kN/m²);Forro (kN/m²)", "0,8;0,3", {"finishes": 1.1, "extra": 0}),
        ("PP + Revest.;Forro (kN/m²)", "3,5;1", {"permanent": 3.5, "extra": 1}),
        ("Adicional", "0,3", {"finishes": None, "extra": 0.3}),
        ("Revest. (kN/m²);Divisórias", "1;1", {"smeared_walls": 1, "partitions": None}),
        ("Peso de paredes (kN)", "18", {"smeared_walls": 1.5}),
        ("Uso / sobrecarga", "Sala (2,0 kN/m²)", {"live": 2}),
        ("Uso;Ambiente", "Residencial;Área de serviço", {"shared_uses": ("residential", "service")}),
    ],
)
def test_loads(headers, cells, loads):
    design = with_columns(headers, cells)
    assert {key: getattr(design.slabs[0], key) for key in loads} == {
        key: pytest.approx(load) for key, load in loads.items()
    }
    assert not doubted(design)


def test_a_layer_comes_on_top_of_the_finishes_that_are_set():
    (slab,) = with_columns("Impermeabilização (kN/m²)", "0,3", settings=ENOUGH | {"finishes": "2"}).slabs
    assert (slab.finishes, slab.extra) == pytest.approx((2, 0.3))


def test_loads_that_are_listed_add_up():
    design = from_csv(f"{HEAD}\n{ROW}\n\nItem;Laje;Alvenaria (kN/m²)\n1;L1;0,4\n2;L1;0,4\n3;L1;1")
    assert design.slabs[0].smeared_walls == pytest.approx(1.8)


def test_a_range_takes_in_the_parts_of_its_slabs():
    rows = "\n".join(f"{name};3;4;10" for name in ("L1", "L2", "L2A", "L3", "L4A"))
    design = from_csv(f"{HEAD}\n{rows}\n\nLaje;Acid.\nL1 a L3;3")
    assert [slab.live for slab in design.slabs] == [3, 3, 3, 3, None]


def test_one_rooms_loads_are_not_every_slabs():
    sheet = f"{HEAD};Ambiente\n{ROW};Sala\nL2;3;4;10;Forro\n\nAmbiente;Revest.\nForro;0,3"
    assert doubted(from_csv(sheet)) == ["L1"]


def test_a_later_titles_values_stay_with_its_table():
    sheet = f"Térreo\n{HEAD}\n{ROW}\n\nSuperior - fck 35 MPa - revestimento 0,5 kN/m²\n{HEAD}\nL2;3;4;10"
    design = from_csv(sheet)
    assert [(slab.fck, slab.finishes) for slab in design.slabs] == [(25_000, None), (35_000, 0.5)]
    assert not doubted(design)
    assert doubted(from_csv(sheet, settings={"cover": "2.5", "use": "residential"})) == ["L1"]


@pytest.mark.parametrize(("letters", "taken"), [("AEAE", "as adjacent"), ("AAEE", "as opposite")])
def test_letters_that_may_go_round_the_slab(letters, taken):
    assert taken in notes(with_columns("Apoios", letters))


@pytest.mark.parametrize(
    ("headers", "cells", "place"),
    [("Ø/esp. X (mm/cm)", "8/15", "x"), ("Armadura (nas duas direções)", "ø8 c/15", "bottom")],
)
def test_bars(headers, cells, place):
    (bars,) = with_columns(headers, cells).slabs[0].bars[place].sets
    assert (bars.diameter, bars.spacing) == pytest.approx((0.008, 0.15))


def test_spare_rows_are_one_doubt():
    sheet = f"{HEAD}\n{ROW}\nL2;;;\nL3;;;0"
    (slab,) = from_csv(sheet).slabs
    (doubt,) = slab.confirm
    assert not doubted(from_csv(sheet, mapping={doubt.name: "ignore"}))


@pytest.mark.parametrize(
    ("headers", "cells"), [("ψ2", "0,3"), ("Tipo (Bares)", "2B"), ("Apoios (sentido horário)", "AEAE")]
)
def test_no_flag_is_offered_that_would_misread(headers, cells):
    assert not with_columns(headers, cells).slabs[0].confirm[0].meanings


def test_a_column_of_names_under_element_is_the_ids():
    slab = from_csv(f"Element;Lx;Ly;h\n{ROW}").slabs[0]
    assert (slab.id, slab.element, slab.confirm) == ("L1", "", ())
