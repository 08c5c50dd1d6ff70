"""No row, title, format or mapping takes in more than it understands."""

import io

import openpyxl
import pytest
import xlwt
from odf import opendocument, style, table, text

from checker.comparison import FORMATS, Revision, Variants, render_comparison
from checker.output.report_options import Options
from checker.pipeline import assess
from checker.reading import read_bytes, to_data
from checker.reading.saved_mappings import read_mapping
from checker.reading.spreadsheets.formats.workbooks import markup_grids, workbook_grids
from tests.reading.forms import ENOUGH, as_xls, from_csv, notes, refusal

HEAD, FIRST, SECOND = "Laje;Lx;Ly;h;Revestimento;Área (m²)", "L1;3;4;10;0,3;12", "L2;3;4;10;0,3;12"
TABLE = f"{HEAD}\n{FIRST}\n{SECOND}"
ROWS = [["Laje", "Lx", "Ly", "h", "Revestimento"], ["L1", 3, 4, 10, 0.3]]


def doubted(design):
    return [slab.id for slab in design.slabs if slab.confirm]


def from_book(sheets, hidden=(), **options):
    return read_bytes(as_xls(sheets, hidden=hidden), "d.xls", settings=ENOUGH, **options)


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def with_format(cell, code):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.active[cell].number_format = code
    return read_bytes(saved(book), "d.xlsx", settings=ENOUGH)


@pytest.mark.parametrize(
    "line",
    [
        "Total;;;;;24;;Sobrecarga;5;kN/m²",
        "Total;;;;;24;Sobrecarga de 5 kN/m² em todas",
        "Total;Acrescentar parede de 8 kN/m em L1",
        "Total;Cargas em tf/m²",
        "Soma;;;;8",
        "Média;;;;;5 kN/m²",
        "jacuzzi na cobertura",
        "Forro = 0,3 kN/m²",
        "\nReações da escada sobre as lajes\nLaje;Reação (kN/m)\nL1;15\nL2;15",
        "\nParedes\nLaje;Área (m²)\nL1;15\nL2;15",
        "\nCargas\nLaje;Reação (kN/m)\nL1;15\nL2;15",
    ],
)
def test_lines_under_the_table_that_are_doubted(line):
    assert doubted(from_csv(f"{TABLE}\n{line}")) == ["L1", "L2"]


@pytest.mark.parametrize(
    "line",
    [
        "Total;;;;;24;m²",
        "Total;6;8;;0,6;24",
        "Total;2 lajes",
        "Revestimento = 0,3 kN/m²",
        "\nReações de apoio\nLaje;Reação (kN/m)\nL1;15",
        "\nBelo Horizonte, 12 de março de 2026",
        "\nSilva Engenharia Ltda",
    ],
)
def test_lines_under_the_table_that_are_harmless(line):
    assert not doubted(from_csv(f"{TABLE}\n{line}"))


@pytest.mark.parametrize(
    "title",
    [
        "Obra:;Loja Centro (sobrecarga de 5 kN/m²)",
        "Projeto: Loja com q = 5 kN/m²",
        "Projeto:;Casa Silva - paredes de 8 kN/m",
        "Obra: Casa com lajes treliçadas",
        "Obra: Supermercado Central",
        "Revisão: L2 virou depósito",
        "Data: 01/02/2026 q=5",
        "Lajes lisas",
        "Lajes com isopor",
        "Quadro de lajes - Garagem",
    ],
)
def test_titles_that_are_doubted(title):
    assert doubted(from_csv(f"{title}\n\n{TABLE}")) == ["L1", "L2"]


@pytest.mark.parametrize(
    "title",
    [
        "UNIVERSIDADE FEDERAL DE MINAS GERAIS",
        "Obra: Ed. Jardim das Flores",
        "Endereço: Rua das Acácias, 120 - Jardim América",
        "Projeto: Estrutura de concreto armado",
        "Rev. 02 - 12/03/2024 - JCS",
        "Dimensionamento de lajes maciças armadas em cruz",
        "Lajes da cobertura - Residência Silva",
    ],
)
def test_titles_that_are_harmless(title):
    assert not doubted(from_csv(f"{title}\n\n{TABLE}"))


def test_a_load_beside_the_name_of_the_project_is_read():
    assert from_csv(f"Projeto:;Reforma - sobrecarga 500 kgf/m²\n\n{TABLE}").slabs[0].live == pytest.approx(5)


@pytest.mark.parametrize("band", ["Cargas em tf/m²", ";;;;;Paredes (kN/m²)", ";;;;;Acidental", "Em consolo"])
def test_a_band_cannot_change_the_rows_under_it_unnoticed(band):
    assert "L2" in doubted(from_csv(f"Cargas em kN/m²\n{HEAD}\n{FIRST}\n{band}\n{SECOND}"))


def test_a_use_in_a_band_is_compared_with_the_slabs_under_it():
    sheet = "Laje;Lx;Ly;h;Uso\nL1;3;4;10;sala\nGaragem\nL2;3;4;10;{}"
    assert doubted(from_csv(sheet.format("sala"))) == ["L2"]
    assert not doubted(from_csv(sheet.format("garagem")))
    assert not doubted(from_csv(sheet.format("sala"), mapping={"Garagem": "ignore"}))
    assert doubted(from_csv(f"{TABLE}\n\nL1 - garagem")) == ["L1"]
    assert doubted(from_book({"Biblioteca": ROWS})) == ["L1"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Obs.", cell) for cell in ("arquivo morto", "nasce P12", "em consolo", "jacuzzi", "claraboia")),
        ("Obs.", "ok, ver xilofone"),
        ("Setor", "Biblioteca"),
        ("Bloco", "EPS"),
        ("Forma", "triangular"),
        ("Prancha", "q=5"),
        ("Pavimento", "Tipo - q = 5 kN/m²"),
        ("Pavimento", "Garagem"),
    ],
)
def test_a_word_in_a_slabs_row_is_doubted_unless_it_is_known(header, cell):
    assert doubted(from_csv(f"{HEAD};{header}\n{FIRST};{cell}\n{SECOND}")) == ["L1"]


@pytest.mark.parametrize(
    "cell", ["OK!", "ver prancha EST-02", "conferido por JCS em 12/03/2026", "João Lima"]
)
def test_innocuous_remarks(cell):
    assert not doubted(from_csv(f"{HEAD};Obs.\n{FIRST};{cell}"))


def test_a_remark_in_a_name_is_judged_like_any():
    assert doubted(from_csv("Laje;Lx;Ly;h\nL1 - jacuzzi;3;4;10\nL2 - fundos;3;4;10")) == ["L1 - jacuzzi"]


def test_results_on_a_sheet_that_is_named_for_something_else():
    results = [["Laje", "Reação (kN/m)"], ["L1", 18]]
    assert doubted(from_book({"Lajes": ROWS, "Pergolado": results}))
    assert not doubted(from_book({"Lajes": ROWS, "Resultados": results}))


def test_different_loads_of_equal_value_add_up():
    design = from_csv(f"{TABLE}\n\nLaje;Forro (kN/m²)\nL1;0,3\n\nLaje;Revest.\nL2;0,3")
    assert [slab.finishes for slab in design.slabs] == pytest.approx([0.6, 0.3])
    (slab,) = from_book({"Lajes": ROWS, "Dados gerais": [["Forro (kN/m²)", 0.3]]}).slabs
    assert (slab.finishes, slab.extra) == pytest.approx((0.3, 0.3))


def test_a_saved_cell_does_not_drop_another_files_column():
    mapping = read_mapping(b"Lajes F1=ignore", "office.txt")
    design = from_book({"Lajes": [[*ROWS[0], "Acid."], [*ROWS[1], 5]]}, mapping=mapping)
    assert design.slabs[0].live == 5
    assert "names a cell" in notes(design)
    assert doubted(from_book({"Lajes": [ROWS[0], [*ROWS[1], 5]]}, mapping=mapping))


@pytest.mark.parametrize(("title", "header"), [("", "Jardim (tf/m²)"), ("Cargas em tf/m²", "Jardim")])
def test_the_sheets_unit_goes_before_a_mappings(title, header):
    sheet = f"{title}\nLaje;Lx;Ly;h;{header}\nL1;3;4;10;0,3"
    design = from_csv(sheet, mapping=read_mapping("Jardim=extra (kN/m²)".encode(), "office.txt"))
    assert (design.slabs[0].extra, doubted(design)) == (pytest.approx(3), ["L1"])
    (doubt,) = design.slabs[0].confirm
    design = from_csv(sheet, mapping={doubt.name: doubt.meanings[1]})
    assert (design.slabs[0].extra, doubted(design)) == (pytest.approx(0.3), [])


def test_a_labels_unit_goes_before_a_mappings():
    assert doubted(from_csv(f"Jardim;0,3;tf/m²\n\n{TABLE}", mapping={"Jardim": "extra (kN/m²)"}))


@pytest.mark.parametrize(("cell", "code"), [("E2", '"tf/m² "0.00'), ("E1", '@" (tf/m²)"')])
def test_a_unit_in_a_format_is_read(cell, code):
    design = with_format(cell, code)
    assert (design.slabs[0].finishes, doubted(design)) == (pytest.approx(3), [])


def test_other_words_in_a_format_are_doubted():
    assert doubted(with_format("E2", '0.0" + parede"'))
    assert not doubted(with_format("D2", '"h = "0'))


@pytest.mark.parametrize(
    ("footer", "expected"),
    [("&CCargas em tf/m²", ["L1"]), ("&L&12Sobrecarga 5", ["L1"]), ("&LSilva && Souza&RPágina &P de &N", [])],
)
def test_print_margins_are_judged(footer, expected):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Lajes")
    sheet.footer_str = footer.encode("ascii", "ignore").replace(b"tf/m", b"tf/m2")
    for r, row in enumerate(ROWS):
        for c, value in enumerate(row):
            sheet.write(r, c, value)
    assert doubted(read_bytes(saved(book), "d.xls", settings=ENOUGH)) == expected


def test_print_margins_of_the_other_formats():
    said = "Cargas em tf/m²"
    excel = openpyxl.Workbook()
    excel.active.oddHeader.center.text = said
    calc = opendocument.OpenDocumentSpreadsheet()
    page, header = style.MasterPage(name="Default", pagelayoutname="pm"), style.Header()
    header.addElement(text.P(text=said))
    page.addElement(header)
    calc.masterstyles.addElement(page)
    calc.spreadsheet.addElement(table.Table(name="Lajes"))
    options = f'<WorksheetOptions><PageSetup><Footer Data="&amp;C{said}"/></PageSetup></WorksheetOptions>'
    grids = markup_grids(f"<Workbook><Worksheet>{options}</Worksheet></Workbook>", "excel_xml", "d")
    grids += workbook_grids(saved(excel), "d") + workbook_grids(saved(calc), "d")
    assert [grid.remarks for grid in grids] == [[(0, 0, said, "margin")]] * 3


@pytest.mark.parametrize(
    ("name", "rows", "expected"),
    [
        ("Paredes", [["Laje", "Carga (kN/m)", "Comprimento"], ["L1", 8, 4]], ["L1"]),
        ("Plan2", [["Sobrecarga", 5]], ["L1"]),
        ("Plan2", [["Somar parede de 8 kN/m"]], ["L1"]),
        ("Tabelas", [["λ", "αx", "αy"], [1, 22.7, 22.7], [1.05, 20.8, 22.5]], []),
    ],
)
def test_a_hidden_sheet_with_data_of_slabs_is_doubted(name, rows, expected):
    sheets = {"Lajes": ROWS, name: rows}
    assert doubted(from_book(sheets, hidden=[name])) == expected
    assert not doubted(from_book(sheets, hidden=[name], mapping={f"sheet {name}": "ignore"}))


def test_two_lines_of_different_walls_are_not_one():
    assert refusal(
        from_csv, f"Paredes = 1 kN/m²\nDivisórias = 1 kN/m²\n{TABLE}", mapping={"Divisórias": "walls"}
    )


def test_a_comparison_names_the_doubt():
    result = assess(from_csv(f"{HEAD};Jardim\n{FIRST};3"), "nbr6118-2023", remedies=False)
    for comparison in (Revision(result, result, to_data), Variants("norms", {"a": result, "b": result})):
        for format in FORMATS.keys() - {"pdf"}:
            assert "Jardim=ignore" in str(render_comparison(comparison, format, Options("en")))
