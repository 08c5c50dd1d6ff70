"""A file is opened, edited and downloaded, and nothing of it is lost."""

import hashlib
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.model.resources import EXAMPLES
from checker.output import FORMATS
from checker.pipeline import assess, check
from checker.reading import from_data, load, read_bytes
from checker.reading.editing.transcribing import transcribe_design
from checker.reading.keys import DESIGN as DESIGN_KEYS
from checker.reading.keys import SLAB as SLAB_KEYS
from checker.web.downloads import DraftFile
from checker.web.drafts import Draft
from tests.sweeps import sweep
from tests.web.serving import DESIGN, EXAMPLE_DESIGNS, SLAB

PORTUGUESE = """\
norma: NBR 6118:2023
# para todas
padrões: {concreto: C25, cobrimento: 2,5, uso: sala, agressividade: moderada, controle rigoroso: sim}
lajes:
  - laje: "no # 1"   # sala
    posição: 0; 2,5
    lx: 320 cm
    ly: 4,125
    espessura: 10
    bordas: engastada
    armaduras: ø8 c/12,5
    declarado: {x: {Mk: 1,47}}
    paredes: {direção: y, posição: 1, carga: 500 kgf/m}
  - {laje: "null", lx: 3, ly: 3, h: 10, d: 7, bordas: czerny 2B, paredes: 1, armaduras: nenhuma}
dispensas:
  - {regra: cover.min, laje: "null", motivo: "aceito: ver ata"}
"""
SHEET = (
    "Laje;lx;ly;h;fck;Cobrimento;Jardineira (kgf/m2);Etapa\nL1;3;4;10;25;2,5;150;A\nL2;3;5;10;25;2,5;0;B\n"
)


def downloaded(ask, draft, format="yaml"):
    return ask("download", {"draft": draft, "format": format})


@pytest.mark.parametrize("path", EXAMPLE_DESIGNS, ids=lambda path: path.name)
def test_an_example_downloads_as_the_design_that_it_was(ask, upload, path):
    text = downloaded(ask, upload(path.read_bytes())["draft"])
    assert read_bytes(text, "again.yaml") == load(path)
    assert text.count(b"#") == path.read_bytes().count(b"#")


def test_every_way_of_writing_a_value_is_kept(ask, upload):
    draft = upload(PORTUGUESE)["draft"]
    first, second = draft["design"]["slabs"]
    assert draft["design"]["defaults"]["use"] == "residential"
    assert (first["at"], first["lx"], first["bars"]) == (["0", "2.5"], "320 cm", {"bottom": "ø8 c/12,5"})
    assert (second["edges"], second["walls"]) == ("czerny 2B", "1")
    assert read_bytes(downloaded(ask, draft), "again.yaml") == read_bytes(PORTUGUESE.encode(), "floor.yaml")


def test_the_norm_is_shown_by_its_id(upload):
    assert upload(PORTUGUESE)["draft"]["design"]["norm"] == "nbr6118-2023"


def test_comments_stay_with_their_keys(ask, upload):
    draft = upload(PORTUGUESE)["draft"]
    draft["design"]["slabs"].reverse()
    text = downloaded(ask, draft).decode()
    assert "# para todas\ndefaults:" in text
    assert "id: 'no # 1'   # sala\n" in text


@given(st.text(min_size=1, max_size=12), st.floats(0.5, 99).map(lambda value: round(value, 3)))
def test_any_text_and_figure_read_the_same_from_the_download(name, moment):
    design = from_data(DESIGN | {"project": name, "slabs": [SLAB | {"claimed": {"x": {"Mk": moment}}}]})
    data = transcribe_design(design) | {"project": name}
    data["slabs"][0]["cover"] = "2,5"
    assert read_bytes(DraftFile(Draft(design=data), "en").text.encode(), "again.yaml") == design


def test_a_file_with_bad_values_opens_with_them(ask, upload):
    draft = upload(json.dumps(DESIGN | {"slabs": [SLAB | {"lx": 585, "colour": "red"}]}), "a.json")["draft"]
    assert draft["design"]["slabs"][0]["colour"] == "red"
    view = ask("view", {"draft": draft})
    assert list(view) == ["problems"]
    assert [problem["path"] for problem in view["problems"]] == [["slabs", 0, "lx"], ["slabs", 0, "colour"]]


@pytest.mark.parametrize("text", ["slabs: [", "slabs:\n- {id: A, h: 9, h: 12}", "- 1", "slabs: 3", ""])
def test_a_file_that_cannot_be_shown_whole_is_not_opened(upload, text):
    answer = upload(text)
    assert answer["draft"] is None
    assert answer["problems"][0].startswith("floor.yaml")


def test_a_sheet_is_completed_as_with_set_and_map(ask, upload):
    asked = upload(SHEET, "lajes.csv")
    assert asked["draft"] is None
    assert set(asked["lacking"]) == {"norm", "exposure", "use"}
    (column,) = asked["columns"]
    assert (column["header"], column["meanings"][0]) == ("Jardineira (kgf/m2)", "extra")
    options = {
        "settings": {"norm": "nbr6118-2023", "use": "office"},
        "mapping": {"Jardineira (kgf/m2)": "extra"},
    }
    draft = upload(SHEET, "lajes.csv", **options)["draft"]
    assert draft["design"]["slabs"][0]["extra"] == "1.5"
    assert read_bytes(downloaded(ask, draft), "a.yaml") == read_bytes(SHEET.encode(), "lajes.csv", **options)


def test_what_was_left_out_of_a_sheet_is_said_everywhere(ask, upload):
    options = {
        "settings": {"norm": "nbr6118-2023", "use": "office"},
        "mapping": {"Jardineira (kgf/m2)": "ignore"},
    }
    draft = upload(SHEET, "lajes.csv", **options)["draft"]
    rows = str(ask("view", {"draft": draft})["sheet"]["rows"])
    for text in (rows, downloaded(ask, draft, "html").decode()):
        assert "Etapa" in text
        assert "Jardineira" in text


def test_an_undecided_column_keeps_the_draft_and_its_file_incomplete(ask, upload):
    settings = {"norm": "nbr6118-2023", "use": "office", "exposure": "II"}
    draft = upload(SHEET, "lajes.csv", settings=settings)["draft"]
    view = ask("view", {"draft": draft})
    assert view["verdict"] == "incomplete"
    assert "Jardineira" in view["groups"]["needed"]["first"][0]["reason"]
    assert check(read_bytes(downloaded(ask, draft), "a.yaml")).verdict == "incomplete"


@pytest.mark.parametrize("format", FORMATS)
def test_every_report_downloads(ask, upload, format):
    if format == "pdf":
        pytest.importorskip("typst")
    report = downloaded(ask, upload((EXAMPLES / "small-slab.yaml").read_bytes())["draft"], format)
    assert {"pdf": b"%PDF", "xlsx": b"xl/workbook.xml", "bcf": b"markup.bcf"}.get(
        format, b"steel.min"
    ) in report


def test_a_report_has_the_hash_of_the_design_file_beside_it(ask):
    draft = {"design": DESIGN}
    report = json.loads(downloaded(ask, draft, "json"))
    assert report["hashes"]["input"] == hashlib.sha256(downloaded(ask, draft)).hexdigest()


@pytest.mark.parametrize(
    "name",
    sweep(["apartment-floor-faulty", "small-slab", "two-rooms", "wall"], slow=["apartment-floor-faulty"]),
)
def test_each_remedy_mends_its_finding(ask, upload, name):
    draft = upload((EXAMPLES / f"{name}.yaml").read_bytes())["draft"]
    groups = ask("view", {"draft": draft, "remedies": True})["groups"]["failures"]["first"]
    assert any(group["remedies"] for group in groups)
    for group in filter(lambda group: group["remedies"], groups):
        design = Draft(**ask("apply", {"draft": draft, "changes": group["remedies"][0]["changes"]})).read()
        findings = assess(design, remedies=False).slabs[group["slab"]].findings
        place = group["key"].rpartition(":")[2]
        assert [f.status for f in findings if (f.rule, str(f.place)) == (group["rule"], place)] != ["fail"]


def test_a_remedy_for_one_slab_leaves_the_defaults_alone(ask):
    wall = {"along": "x", "at": 1, "load": 5}
    design = DESIGN | {"defaults": {"walls": [wall], "d": 7}, "slabs": [SLAB, SLAB | {"id": "L2"}]}

    def applied(key, new):
        changes = [{"slab": 0, "key": key, "old": None, "new": new}]
        return ask("apply", {"draft": {"design": design}, "changes": changes})["design"]

    first = SLAB | {"walls": [wall | {"b_w": "1 m"}]}
    assert applied(["walls", 0, "b_w"], "1 m") == design | {"slabs": [first, design["slabs"][1]]}
    first, second = from_data(applied(["d", "y"], "6 cm")).slabs
    assert (first.d["x"], first.d["y"], second.d["y"]) == (0.07, 0.06, 0.07)


def test_a_remedy_for_one_depth_keeps_the_others_and_the_comments(ask):
    slab = SLAB | {"d": "7", "#comments": {"d": ["# measured on site", ""]}}
    changes = [{"slab": 0, "key": ["d", "y"], "old": "7 cm", "new": "6 cm"}]
    draft = {"design": DESIGN | {"slabs": [slab]}}
    (changed,) = ask("apply", {"draft": draft, "changes": changes})["design"]["slabs"]
    others = dict.fromkeys(("x", "west", "east", "south", "north"), "7")
    assert changed == slab | {"d": others | {"y": "6 cm"}}


def test_fixing_everything_gives_a_design_that_passes(ask, upload):
    draft = upload((EXAMPLES / "apartment-floor-faulty.yaml").read_bytes())["draft"]
    fix = ask("fix", {"draft": draft})
    assert fix["verdict"] == check(Draft(design=fix["design"]).read()).verdict == "pass"
    assert fix["design"]["defaults"] == draft["design"]["defaults"]


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_every_key_of_a_design_has_a_field(ask, lang):
    form = ask("start", {}, lang)["form"]

    def keys(sections):
        return sorted(field["key"] for section in sections for field in section["fields"])

    assert keys(form["slab"]) == sorted(SLAB_KEYS.shapes)
    top = keys([*form["project"], {"fields": form["heading"]}])
    assert top == sorted(DESIGN_KEYS.shapes.keys() - {"format", "defaults", "slabs"})
