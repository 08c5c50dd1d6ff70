"""A note's heading says whose it is, and a line that is not read is harmless or a doubt."""

import pytest

from checker.reading.importing.assembling import assembled
from tests.reading.drawings.formwork import slabs
from tests.reading.drawings.test_doubted import with_notes

BOILERPLATE = (
    "NOTAS GERAIS",
    "1) MEDIDAS EM CENTÍMETROS, EXCETO ONDE INDICADO",
    "2) CONFERIR AS MEDIDAS NA OBRA",
    "3) AÇO CA-50 E CA-60",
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
        (BOILERPLATE, {"fck": 25, "exposure": "II"}),
        (["FUNDAÇÕES:", "fck = 40 MPa", "COBRIMENTO = 4 cm"], {}),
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


def test_each_line_that_is_not_read_is_quoted():
    lines = ["(NA GARAGEM, 300)", "COBRIMENTO = 1,5 cm", "AGRESSIVIDADE FORTE (MARINHA)", "TRRF = 120 min"]
    lines += ["AÇO CA-25", "AGREGADO: ARENITO", "Ecs = 18 GPa", "PREVER FURO 80x80"]
    _, doubts = read("SOBRECARGA = 150 kgf/m2", *lines)
    assert [line for line in lines if not any(line in doubt for doubt in doubts)] == []


def test_an_implausible_load_is_not_written():
    written = str(assembled(with_notes("SOBRECARGA = 150 kN/m2"), "plan.dxf").written("en"))
    assert "'live'" not in written
    assert "unlikely" in written
