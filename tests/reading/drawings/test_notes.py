"""What a sheet's texts say of loads, materials and members."""

import pytest

from checker.reading.drawings import notation, notes
from checker.reading.drawings.drawing import Label
from checker.reading.importing.survey import SurveyedSlab


def label(text, at=0j):
    return Label("0", text, at, 0.8 * len(text) + 0j, 1j)


def slab_under(*lines):
    slab = SurveyedSlab("L2", ())
    notes.apply(slab, [], notes.statements([label(line, -2j * row) for row, line in enumerate(lines)]))
    return slab.values, [doubt.key.removeprefix("drawings.") for doubt in slab.doubts]


@pytest.mark.parametrize(
    ("lines", "values", "doubts"),
    [
        (["Sobrecarga = 200 kgf/m²", "Revestimento: 0,1 tf/m2"], {"live": 2.0, "finishes": 1.0}, []),
        (["3) Carga acidental 1,5 kN/m²; revestimento 1 kN/m²"], {"live": 1.5, "finishes": 1.0}, []),
        (["ACIDENTAIS", "LAJES L1 A L3: 3 kN/m2", "DEMAIS LAJES: 2 kN/m2"], {"live": 3.0}, []),
        (["ACIDENTAIS", "LAJES L1 E L3: 3 kN/m2", "DEMAIS LAJES: 2 kN/m2"], {"live": 2.0}, []),
        (["ACIDENTAIS", "VARANDAS 3 kN/m2", "DEMAIS LAJES 2 kN/m2"], {"live": 2.0}, ["load_unplaced"]),
        (["ACIDENTAL, EXCETO L2: 3 kN/m2"], {}, ["load_unplaced"]),
        (["Carga permanente 2 kN/m2"], {"finishes": 2.0}, ["permanent_as_finishes"]),
        (["Parede sobre a laje 5 kN/m"], {}, ["load_unplaced"]),
        (["SC=200"], {}, ["load_unplaced"]),
        (["Sobrecarga 2 kN/m2", "Sobrecarga 3 kN/m2"], {"live": 3.0}, ["notes_differ"]),
        (["Concreto armado 25 kN/m³"], {}, []),
        (["fck = 250 kgf/cm²", "Estacas: fck 20 MPa"], {"fck": 25}, []),
        (["Concreto classe C30", "Classe de agressividade II"], {"fck": 30, "exposure": "II"}, []),
        (["COBRIMENTOS", "VIGAS: 3,0 cm", "LAJES: 2,5 cm"], {"cover": 2.5}, []),
        (["Cargas conforme a NBR 6120:2019", "Carga por estaca: 30 tf"], {}, []),
        (["COBRIMENTO=3,0cm"], {}, []),
    ],
)
def test_notes(lines, values, doubts):
    assert slab_under(*lines) == (values, doubts)


@pytest.mark.parametrize(
    ("text", "slab_id", "h"),
    [
        ("L12a", "L12a", None),
        ("L3 (h = 10 cm)", "L3", 0.1),
        ("LAJE 2 - e=0,12", "LAJE 2", 0.12),
        ("LB7 (12)", "LB7", 0.12),
        ("h=8+4", None, 0.12),
        ("L=350", None, None),
        ("V1 h=40", None, None),
    ],
)
def test_labels_of_slabs(text, slab_id, h):
    assert (notation.slab_id(label(text)), notation.thickness(label(text))) == (slab_id, h)
