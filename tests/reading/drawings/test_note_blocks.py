"""A note's heading says whose it is, and a line that is not read is harmless or a doubt."""

import pytest

from checker.reading.importing.assembling import assembled
from tests.reading.drawings.formwork import floor, slabs, surveyed
from tests.reading.drawings.test_doubted import with_notes

pytestmark = pytest.mark.slow

BOILERPLATE = (
    "NOTAS GERAIS",
    "1) MEDIDAS EM CENTÍMETROS, EXCETO ONDE INDICADO",
    "2) CONFERIR AS MEDIDAS NA OBRA",
    "3) AÇO CA-50 E CA-60",
    "AÇO: CA-50A / CA-60B",
    "AÇO CA-60 E CA-50",
    "AÇO CA-50 (fyk = 500 MPa) E CA-60 (fyk = 600 MPa)",
    "4) CONCRETO ESTRUTURAL fck = 25 MPa",
    "5) Ecs = 24.150 MPa",
    "6) PESO ESPECÍFICO DO CONCRETO: 25 kN/m³",
    "7) PROJETO CONFORME A NBR 6118:2023",
    "8) RELAÇÃO A/C <= 0,60",
    "9) CLASSE DE AGRESSIVIDADE II (MODERADA)",
    "FOLHA 01/03",
)


def read(*lines):
    slab = slabs(with_notes(*lines))["L1"]
    values = {key: value for key, value in slab.values.items() if key != "kind"}
    return values, [doubt.text("en") for doubt in slab.doubts]


@pytest.mark.parametrize(
    ("lines", "values"),
    [
        (BOILERPLATE, {"fck": 25, "exposure": "II", "water_cement": 0.6}),
        (
            ["fck = 25 MPa, a/c 0,65", "BRITA 1 E 2"],
            {"fck": 25, "water_cement": 0.65, "aggregate_size": 25},
        ),
        (["NOTAS", "DIÂMETRO MÁXIMO DO AGREGADO = 19 mm"], {"aggregate_size": 19}),
        (["LAJES: a/c = 0,55", "FUNDAÇÕES:", "RELAÇÃO ÁGUA/CIMENTO <= 0,65"], {"water_cement": 0.55}),
        (["LAJES: fck = 25 MPa", "FUNDAÇÕES:", "fck = 20 MPa"], {"fck": 25}),
        (["LAJES E VIGAS:", "fck = 25 MPa", "PILARES:", "fck = 40 MPa"], {"fck": 25}),
        (["SOBRECARGA = 1.000 kgf/m2", "REVESTIMENTO = 1.500 kN/m2"], {"live": 10, "finishes": 1.5}),
    ],
)
def test_notes_that_leave_no_doubt(lines, values):
    assert read(*lines) == (values, [])


@pytest.mark.parametrize("heading", ["MARQUISE:", "CARGAS DA ESCADA"])
def test_a_value_under_another_heading_is_not_applied(heading):
    values, doubts = read(heading, "SOBRECARGA = 100 kgf/m2")
    assert not values
    assert any(f"{heading} SOBRECARGA" in doubt for doubt in doubts)


@pytest.mark.parametrize(
    "lines",
    [
        ["FUNDAÇÕES:", "fck = 20 MPa"],
        ["FUNDAÇÕES E ESTRUTURA:", "fck = 20 MPa"],
        ["CONCRETO DAS VIGAS E DEMAIS ELEMENTOS fck = 20 MPa"],
        ["COBRIMENTO DAS VIGAS E DEMAIS ELEMENTOS = 2,0 cm"],
        ["LEGENDA DOS PILARES", "PILAR QUE MORRE", "RELAÇÃO ÁGUA/CIMENTO <= 0,65"],
    ],
)
def test_a_value_that_may_be_the_slabs_is_taken_or_quoted(lines):
    values, doubts = read(*lines)
    assert values or any(lines[-1] in doubt for doubt in doubts)


def test_a_sobrecarga_that_may_be_permanent():
    values, doubts = read("CARGAS PERMANENTES", "REVESTIMENTO = 1,0 kN/m²", "SOBRECARGA = 2,0 kN/m²")
    assert (values, ["SOBRECARGA" in doubt for doubt in doubts]) == ({"finishes": 1}, [True])
    values, doubts = read("SOBRECARGA = 1,5 kN/m²", "CARGA ACIDENTAL = 1,5 kN/m²")
    assert (values, ["only one was taken" in doubt for doubt in doubts]) == ({"live": 1.5}, [True])


def test_each_line_that_is_not_read_is_quoted():
    lines = ["(NA GARAGEM, 300)", "COBRIMENTO = 1,5 cm", "AGRESSIVIDADE FORTE (MARINHA)", "TRRF = 120 min"]
    lines += [
        "AÇO CA-25",
        "AÇO CA-50B",
        "ARMADURA DAS LAJES: AÇO CA-60",
        "AGREGADO: ARENITO",
        "Ecs = 18 GPa",
        "PREVER FURO 80x80",
    ]
    lines += ["CONTRAFLECHA 2 cm", "L1: RETIRAR O ESCORAMENTO AOS 7 DIAS"]
    _, doubts = read("SOBRECARGA = 150 kgf/m2", *lines)
    assert [line for line in lines if not any(line in doubt for doubt in doubts)] == []


@pytest.mark.parametrize(
    ("lines", "is_quoted"),
    [
        # For C30 of granite, E_ci = 5600 √30 = 30672 MPa and E_cs = 0.875 of that, 26838 MPa.
        (["fck = 30 MPa", "Ecs = 26838 MPa"], False),
        (["fck = 30 MPa", "Eci = 31 GPa"], False),
        (["fck = 30 MPa", "Ec = 27 GPa"], False),
        (["fck = 30 MPa", "Ecs = 24150 MPa"], True),
        (["fck = 30 MPa", "Eci = 27 GPa"], True),
        (["fck = 30 MPa", "Ec = 27605 MPa"], True),
        (["NOTAS", "Ecs = 24150 MPa"], True),
    ],
)
def test_a_modulus_under_the_one_that_a_check_takes(lines, is_quoted):
    assert any(lines[1] in doubt for doubt in read(*lines)[1]) == is_quoted


def test_an_implausible_load_is_not_written():
    written = str(assembled(with_notes("SOBRECARGA = 150 kN/m2"), "plan.dxf").written("en"))
    assert "'live'" not in written
    assert "unlikely" in written


def test_unknown_lines_make_one_doubt():
    lines = ["USO: ACADEMIA", "TELHADO VERDE", "BRITA CALCÁRIA", "RETIRAR ESCORAMENTO AOS 7 DIAS"]
    lines += ["CONCRETO: 28 kN/m3", "NEGATIVA = 4,0 cm", "CARGAS CONFORME NBR 6120 PARA BIBLIOTECA"]
    _, (doubt,) = read(*lines)
    assert [line for line in lines if line not in doubt] == []


@pytest.mark.parametrize("line", ["CORTINAS: fck = 40 MPa", "fck = 40 MPa (ATÉ O 5º PAV.)"])
def test_what_is_quoted_is_not_written(line):
    values, (doubt,) = read(line)
    assert not values
    assert line in doubt


def tabled(*rows):
    sketch = floor()
    for down, row in enumerate(rows):
        for along, cell in enumerate(row):
            sketch.text("note", cell, complex(1800 + 130 * along, 700 - 30 * down))
    return slabs(surveyed(sketch))


def test_tables():
    assert "finishes" not in tabled(["TELHADO", "REVESTIMENTO = 30 kgf/m2"])["L1"].values
    assert tabled(["fck", "Ecs"], ["(kgf/cm²)", "(kgf/cm²)"], ["250", "241500"])["L1"].values["fck"] == 25
    found = tabled(["Nome", "Seção", "Elevação"], ["V1", "14x50", "-150"])
    assert "drawings.beam_row" in {doubt.key for slab in found.values() for doubt in slab.doubts}
