"""Nothing in a spreadsheet goes unread and still passes."""

import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker import InputError, check, load
from checker.output import FORMATS
from checker.pipeline import assess
from checker.reading import from_data, read_bytes, to_data
from checker.reading.spreadsheets.header_words import _vocabulary
from tests.output.readers import readable
from tests.reading.forms import ENOUGH, SLAB, WORKBOOKS, as_xls, from_csv, from_yaml, refusal, slab_with
from tests.sweeps import examples

FILES = Path(__file__).parent / "files"
NORM = "nbr6118-2023"
HEAD, ROW = ["Laje", "Lx", "Ly", "h"], ["L1", 3, 4, 10]
TWO = "Laje;Lx;Ly;h\nL1;3;4;10\nL2;3;4;10"


def from_book(sheets, **options):
    return read_bytes(as_xls(sheets), "d.xls", settings=ENOUGH, **options)


def doubted(design):
    return {slab.id: [doubt.cell for doubt in slab.confirm] for slab in design.slabs if slab.confirm}


# Own weight is 2.5 kN/m² and the usual finishes 1, unless the sheet says otherwise.
@pytest.mark.parametrize(
    ("name", "verdicts", "values"),
    [
        ("abbreviated-loads.csv", ["fail"], {"g": 6.5, "q": 5}),
        ("area-comum.csv", ["fail"], {"q": 5}),
        ("revision-zero.csv", ["fail"], {"g": 3.5}),
        ("unit-in-title.csv", ["fail"], {"g": 7}),
        ("unit-in-number-format.xlsx", ["fail"], {"g": 7}),
        ("load-above-table.csv", ["fail"], {"q": 5}),
        ("loads-a-slab-a-column.xlsx", ["pass", "fail"], {"g": 5.5, "q": 5}),
        ("other-sheet-as-defaults.xlsx", ["fail"], {"g": 3.5}),
        ("loads-sheet.xlsx", ["pass", "fail"], {"g": 5.5, "q": 5}),
        ("floor-sheet.xlsx", ["pass", "fail"], {"h": 8}),
        ("d-prime.csv", ["pass"], {}),
        ("negativa-superior.csv", ["incomplete"], {}),
        ("diameter-and-spacing.csv", ["fail"], {}),
        ("steel-area-column.csv", ["fail"], {}),
        ("cantilever-in-a-cell.csv", ["incomplete"], {}),
        ("row-media.csv", ["pass", "fail"], {"h": 8}),
        ("carga-prefix.csv", ["pass"], {"g": 3.5}),
        ("spans-in-one-cell.csv", ["pass"], {"lx": 3.5, "ly": 4.2}),
        ("stacked-tables.csv", ["pass"], {"q": 2}),
        ("density-line.csv", ["pass"], {"g": 3.5}),
        ("wide-hidden-sheet.xlsx", ["pass"], {}),
    ],
)
def test_verdicts_of_the_sample_sheets(name, verdicts, values):
    result = assess(load(FILES / name), NORM, remedies=False)
    assert [slab.verdict for slab in result.slabs] == verdicts
    assert {key: result.slabs[-1].values[key] for key in values} == pytest.approx(values)


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("d-prime.csv", "d", 7),
        ("negative-sign.csv", "bars", dict.fromkeys(("west", "east", "south", "north"), "ø8 c/15")),
        ("diameter-and-spacing.csv", "bars", "ø5 c/30"),
        ("steel-area-column.csv", "bars", dict.fromkeys("xy", "0.65 cm2/m")),
        ("steel-area-cell.csv", "bars", dict.fromkeys("xy", "3.35 cm2/m")),
        (
            "support-letters.csv",
            "edges",
            {"west": "simple", "east": "fixed", "south": "simple", "north": "simple"},
        ),
    ],
)
def test_values_of_the_sample_sheets(name, key, value):
    (slab,) = load(FILES / name).slabs
    assert (getattr(slab, key), slab.confirm) == (getattr(slab_with(**{key: value}), key), ())


def test_a_prime_counts_in_a_design_file():
    assert slab_with(**{"d'": 3}).d == slab_with(d=7).d == slab_with(d=7, d_prime=3).d
    assert "add up" in str(refusal(slab_with, d=8, d_prime=3))
    assert "stated thickness" in str(refusal(slab_with, h="auto", d_prime=3))
    assert "unknown key" in str(refusal(slab_with, bars={"x (-)": "ø8 c/15"}))


def test_confirm_keeps_a_slab_from_passing_until_it_is_removed():
    data = {"norm": NORM, "slabs": [SLAB | {"exposure": "II", "lx": 3}]}
    assert check(from_data(data)).verdict == "pass"
    data["slabs"][0]["confirm"] = ["h from a label"]
    design = from_data(data | {"defaults": {"confirm": "the scale"}})
    (slab,) = check(design).slabs
    reasons = [each.reason.text("pt") for each in slab.findings if each.rule == "input.confirm"]
    assert (slab.verdict, reasons) == ("incomplete", ["the scale", "h from a label"])
    assert from_data(to_data(design)) == design
    assert "one value" in str(refusal(from_yaml, "slabs: [{confirm: [{a: b}]}]"))


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize(
    "sheets",
    [
        {"A": [[*HEAD, "Jardim (kgf/m²)"], [*ROW, 300]]},
        {"A": [[*HEAD, 'Tubo 4"', ""], [*ROW, 3, 2]]},
        {"A": [[*HEAD, "Negativa superior", "Obs"], [*ROW, "ø8 c/10", "parede"]]},
        {"A": [[*HEAD, "Tipo", "Carga total"], [*ROW, "balanço", 9]]},
        {"A": [[*HEAD, "Acid.", "Acid."], [*ROW, 3, 4]]},
        {
            "A": [
                ["Jardim = 3"],
                ["XYZ", 4],
                ["fck = 25; tudo engastado"],
                ["Há paredes! " * 9],
                [],
                HEAD,
                ROW,
            ]
        },
        {"A": [[*HEAD, "q (tf/m²)", "Revestimento"], [*ROW, 0.3, 0.15]]},
        {"A": [["Sobrecarga = 5"], [*HEAD, "q"], [*ROW, 2]]},
        {"A": [HEAD, ROW], "Forro": [["Revestimento", 0.2], ["Espessura", 8]], "Vigas": [["V1", 15]]},
    ],
    ids=range(9),
)
def test_the_flags_that_a_message_gives_settle_it(sheets, lang):
    doubts = from_book(sheets).source.unread
    flags = [re.findall(r'--map "([^"]+)=([^"=]+)"', doubt.words.text(lang)) for doubt in doubts]
    assert flags
    assert not from_book(sheets, mapping=dict(own[-1] for own in flags)).source.unread
    assert not from_book(sheets, mapping=dict(own[0] for own in flags)).source.unread


def test_the_safe_meaning_comes_first():
    (doubt,) = from_csv("Laje;Lx;Ly;h;Sobrecraga\nL1;3;4;10;3").source.unread
    assert (doubt.cell, doubt.meanings) == ("E1", ("extra", "live", "finishes"))


def test_a_doubt_holds_only_for_the_slabs_that_it_is_about():
    assert doubted(from_csv("Laje;Lx;Ly;h;Jardim\nL1;3;4;10;\nL2;3;4;10;3")) == {"L2": ["E1"]}
    assert doubted(from_csv(f"{TWO}\n\nLaje;Jardim\nL1;3")) == {"L1": ["B5"]}
    assert doubted(from_csv(f"{TWO}\n\nViga;bw;h\nV1;15;40\nV2;15;40")).keys() == {"L1", "L2"}


def test_a_wrong_guess_leaves_the_file_open_and_says_why():
    (slab,) = from_csv("Laje;Lx;Ly;h;Acid.\nL1;3;4;10;300").slabs
    assert slab.live is None
    assert "Did you mean 300 kgf/m²" in slab.confirm[0].text


@pytest.mark.parametrize(
    ("headers", "cells"),
    [("q", "150"), ("Caso", "3"), ("Rev;g", "1;5"), ("Parede (kN/m)", "5"), ("Uso", "xyz")],
)
def test_one_bad_header_is_one_error(headers, cells):
    rows = "".join(f"\nL{number};3;4;10;{cells}" for number in range(300))
    assert len(refusal(from_csv, f"Laje;Lx;Ly;h;{headers}{rows}").problems) == 1


@pytest.mark.parametrize(
    "source",
    [
        "Laje;L1;L2\nLx;3;3\nLy;4;4\nh;10;10\nSobrecarga;2;3",
        "Quadro\n;Unidade;L1;L2\nLx;cm;300;300\nLy;m;4;4\nh;cm;10;10\n\nAcid.;kgf/m²;200;300",
        f"{TWO}\n\nCargas (kgf/m²)\nParcela;L1;L2\nAcidental;200;300",
        f"Geometria - pav. tipo\n{TWO}\nCargas - pav. tipo\nPano;SCU\nL2;3\nL1;2\n\nLaje;Mx;My\nL1;3;2",
        "Medidas em cm, cargas em tf/m²\nLaje;Lx;Ly;h;q\nL1;300;400;10;0,2\nL2;300;400;10;0,3",
        "Laje;Vãos;h;q\nL1;3 x 4;10;200\nL2;3 x 4;10;300\nObs.: cargas em kgf/m²",
        "Térreo\nSC = 2\nLaje;Lx;Ly;h\nL1;3;4;10\nCobertura\nSC = 3\nLaje;Lx;Ly;h\nL2;3;4;10",
        "Laje;Geometria;;;Cargas permanentes;;\n;Lx;Ly;h;PP;Rev;q\nL1;3;4;10;2,5;1;2\nL2;3;4;10;2,5;1;3",
    ],
    ids=range(8),
)
def test_layouts_of_two_slabs(source):
    found = [(slab.id, slab.lx, slab.ly, slab.h, slab.live, slab.confirm) for slab in from_csv(source).slabs]
    assert found == [("L1", 3, 4, 0.1, 2, ()), ("L2", 3, 4, 0.1, 3, ())]


@pytest.mark.parametrize("name", ["Sapata", "Item"])
def test_a_sheet_of_other_things_with_sizes_lists_no_slabs(name):
    design = from_book(
        {"A": [HEAD, ROW], "B": [[name, "Largura", "Comprimento", "Altura"], ["S1", 1, 2, 40]]}
    )
    assert doubted(design).keys() == {slab.id for slab in design.slabs} == {"L1"}


@pytest.mark.parametrize(
    "source",
    [
        "Laje;Lx;Ly;h\nL1;3;4;10\nMédia;6;7;8",
        "Laje;Lx;Ly;h\nL1;3;4;10\n;;;;5",
        "Laje;Lx;Ly;h;;SC = 5 kN/m²\nL1;3;4;10",
        "Laje;Lx;Ly;h\n;Parede sobre L1\nL1;3;4;10",
        "Laje;Lx;Ly;h\nL1 (balanço);3;4;10",
        "Laje;Lx;Ly;h;q (tf/m²);Revestimento\nL1;3;4;10;0,3;0,15",
        "Laje;Lx;Ly;h;Ø;c\nL1;3;4;10;8;2,5",
    ],
    ids=range(7),
)
def test_data_in_odd_places_is_doubted(source):
    (slab,) = from_csv(source).slabs
    assert slab.confirm


def test_a_sheet_of_walls_may_hold_their_smeared_load():
    (slab,) = from_book({"A": [HEAD, ROW], "Paredes": [["Laje", "Alvenaria (kN/m²)"], ["L01", 1.2]]}).slabs
    assert (slab.smeared_walls, slab.confirm) == (1.2, ())


def test_a_general_sheet_gives_its_units_to_all():
    sheets = {"A": [[*HEAD, "q"], [*ROW, 0.3]], "Dados": [["Unidades", "tf/m²"]]}
    assert from_book(sheets).slabs[0].live == 3


def test_a_title_puts_a_tables_bars_on_top():
    first, _ = from_csv(f"{TWO}\n\nArmadura negativa\nLaje;Asx\nL1;ø8 c/15").slabs
    assert (set(first.bars), first.confirm) == ({"west", "east"}, ())


def test_a_letter_that_is_a_slabs_name_is_no_support():
    first, _ = from_csv("Laje;Lx;Ly;h;Leste\nB;3;4;10;A\nA;3;4;10;E").slabs
    assert first.edges == {"east": ("A",)}


def test_an_error_in_a_turned_table_names_its_own_cell():
    assert refusal(from_csv, "Laje;L1;L2\nLx;3;3\nLy;4;4\nh;10;dez").problems[0].position.cell == "C4"


@pytest.mark.parametrize("format", [name for name in FORMATS if name != "bcf"])
def test_every_report_says_what_was_read_and_what_was_not(format):
    if format == "pdf":
        pytest.importorskip("typst")
    design = from_csv("SCU = 150 kgf/m²\nLaje;Lx;Ly;h;CAA;Jardim\nL1;3;4;10;II;3")
    text = readable(check(design, NORM), format).replace("\\", "")
    for expected in ("Jardim=extra", "F2", "SCU", "A1", "live", "kgf/m"):
        assert expected in text


WORDS = st.sampled_from(sorted(_vocabulary()))
UNITS = st.sampled_from(["", "", " (kN/m²)", " (kgf/m2)", " (m)", " (cm)", " (kN/m)", " (cm²/m)"])
HEADERS = st.builds(
    lambda words, unit: " ".join(words) + unit,
    st.lists(WORDS | st.text("abcdegimopqrsxyçã.'()+-/ø2", min_size=1, max_size=6), min_size=1, max_size=3),
    UNITS,
)
NUMBERS = st.sampled_from([0, 0.8, 3, 5, 12, 300])
# What no harmless header may have.
STRUCTURAL = re.compile(
    r"kN/m²|kgf/m2|\b(?:carga|sobrecarga|revestimento|parede|alvenaria|fck|cobrimento|scu)\b"
)
seeded = examples(80, ordinary=20)


def is_accounted_for(sheets, header):
    """Whether the data changes the slabs, is doubted or refused, or is listed as harmless and may be."""
    before = from_book({"A": [HEAD, ROW]})
    try:
        design = from_book(sheets)
    except InputError:
        return True
    if design != before:
        return True
    (entry,) = [entry for entry in design.source.entries if entry not in before.source.entries] or [None]
    # A key that is read may have been given the value that it had.
    if entry and entry.outcome in ("read", "checked"):
        return True
    return bool(entry) and entry.outcome in ("result", "remark") and not STRUCTURAL.search(header)


@seeded
@given(HEADERS, NUMBERS)
def test_a_numeric_column_under_any_header_is_accounted_for(header, number):
    assert is_accounted_for({"A": [[*HEAD, header], [*ROW, number]]}, header)


@seeded
@given(HEADERS, NUMBERS, st.booleans(), st.booleans())
def test_any_line_or_sheet_with_a_number_is_accounted_for(header, number, is_one_cell, is_own_sheet):
    line = [f"{header} = {number}"] if is_one_cell else [header, number]
    sheets = {"A": [HEAD, ROW], "B": [line]} if is_own_sheet else {"A": [HEAD, ROW, [], line]}
    assert is_accounted_for(sheets, header)


@seeded
@given(HEADERS)
def test_any_row_of_a_slab_is_accounted_for(name):
    assert is_accounted_for({"A": [HEAD, ROW, [name, 6, 7, 8]]}, name)


@pytest.mark.parametrize("save", WORKBOOKS.values(), ids=WORKBOOKS)
def test_a_cover_sheet_is_harmless(save):
    cover = [["MEMÓRIA DE CÁLCULO"], ["Cliente:", "Construtora Sol"], ["Revisão", 2], ["Data", "12/03/2024"]]
    assert not read_bytes(save({"Capa": cover, "A": [HEAD, ROW]}), "d.xlsx", settings=ENOUGH).source.unread
