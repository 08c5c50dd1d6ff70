"""What each format says."""

import io
import json
import math
import pickle
import re
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import checker
from checker.model.design import Claim, Review, Source, Waiver
from checker.model.errors import InputError
from checker.model.result import Change, Omission, Remedy
from checker.model.words import Text
from checker.output import FORMATS, render, render_many, result_data
from checker.output.formats.pdf import MOST_SET_OUT
from tests.floors import EXAMPLES
from tests.output.handmade import finding, result, slab
from tests.output.readers import csv_rows, readable, workbook
from tests.sweeps import sample


def test_json_has_the_promised_shape(small_slab):
    text = render(small_slab, "json", "pt")
    data = json.loads(text)
    assert text.count("\n") == 1
    assert data == result_data(small_slab, "pt")
    assert (data["format"], data["norm"], data["verdict"]) == (1, "nbr6118-2014", "fail")
    assert data["units"]["Mk"] == "kN.m/m"
    (one,) = data["slabs"]
    assert (one["id"], one["spanning"], one["method"], one["edges"]["west"]) == (
        "L1",
        "two-way",
        "plate",
        "simple",
    )
    x = one["places"]["x"]
    assert (x["bars"], x["designed"], x["Mk"]) == ("ø4.2 c/20 CA-60", False, pytest.approx(0.751, rel=0.005))
    assert set(one["values"]) | (set(x) - {"bars", "designed", "role"}) <= set(data["units"])
    spacing = next(each for each in one["findings"] if (each["rule"], each["place"]) == ("bar.spacing", "x"))
    assert (spacing["status"], spacing["clause"], spacing["unit"]) == ("fail", "20.1", "cm")
    assert [spacing[key] for key in ("value", "limit", "utilisation")] == pytest.approx([20, 18, 20 / 18])


def test_only_sentences_change_with_the_language(faulty):
    sentences = {"title", "working", "reason", "text", "label", "assumptions", "subject", "notice"}

    def skeleton(data):
        if isinstance(data, dict):
            return {key: skeleton(value) for key, value in data.items() if key not in sentences}
        return list(map(skeleton, data)) if isinstance(data, list) else data

    english, portuguese = result_data(faulty, "en"), result_data(faulty, "pt")
    assert english != portuguese
    assert skeleton(english) == skeleton(portuguese)


@pytest.mark.parametrize("format", FORMATS)
def test_no_capacity_at_all_is_still_a_report(format):
    broken = slab(
        findings=[finding("fail", "bending.strength", value=math.inf, limit=0.0, utilisation=math.inf)]
    )
    broken.values["deflection_total"] = math.nan
    broken.places["x"].values.update(Md=9.0, As_req=None)
    text = readable(result(broken), format)
    assert "bending.strength" in text
    assert not {"nan", "inf", "inf%", "NaN,", "Infinity,"} & set(text.split())


def test_json_needs_no_template_engine():
    program = (
        "import sys, checker; from tests.output.handmade import *; "
        "checker.render(result(slab()), 'json'); sys.exit('jinja2' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=EXAMPLES.parent, check=False).returncode == 0


def test_text_gives_the_failures_worst_first_and_ends_on_the_verdict(small_slab):
    text = readable(small_slab, "text", "pt")
    # 0.67 × 0.15% × 900 cm² = 0.9045 over 0.6927, and 20 / 18.
    order = [
        "Hipóteses",
        "2,00 × 2,00",
        "1. L1 (x, y): Armadura mínima, 131%",
        "111% [20.1",
        "2 × 9 cm",
        "NÃO ATENDE",
    ]
    assert [text.index(part) for part in order] == sorted(text.index(part) for part in order)


@pytest.mark.parametrize("width", [60, 80, 100])
def test_text_keeps_to_the_terminal(faulty, width):
    text = render(faulty, "text", "pt", width=width, verbose=True)
    assert max(map(len, text.splitlines())) <= width
    assert "\x1b" not in text


def test_colour_adds_nothing_but_colour(faulty):
    coloured = render(faulty, "text", colour=True)
    assert "\x1b[1;31mFail\x1b[0m" in coloured
    first, *others = coloured.split("\x1b[")
    assert first + "".join(part.partition("m")[2] for part in others) == render(faulty, "text")


@pytest.mark.parametrize("format", ["text", "md", "html", "pdf", "xlsx", "json", "junit"])
def test_every_report_says_what_it_rests_on(format):
    one = slab(
        findings=[
            finding("unchecked", "shear.slab", reason=Text("Bars unknown")),
            finding("unchecked", "top.length", reason=Text("Length unknown"), optional=True),
            finding("waived", "cover.min", reason=Text("Coated on site")),
            finding("pass", "rib.width", unconfirmed=True),
        ]
    )
    one.assumptions.append(Text("Granite taken"))
    one.places["x"].designed = True
    outcome = result(one, source=Source("floor.csv", "ab" * 32, notes=(Text("Column Obs dropped"),)))
    outcome.assumptions.append(Text("Rigid supports"))
    outcome.not_checked.append(Omission("19.5", Text("Punching")))
    outcome.unused_waivers.append(Waiver(rule="steel.max", slab="L9", reason="Stale reason"))
    text = readable(outcome, format)
    expected = ["Bars unknown", "Length unknown", "Coated on site", "Granite taken", "Column Obs dropped"]
    expected += ["Rigid supports", "Punching", "Stale reason", "designed", "nconfirmed"]
    expected += ["secondary sources", "no engineer has reviewed", "remains responsible"]
    assert [part for part in expected if part not in text] == []


@pytest.mark.parametrize("format", ["text", "md", "html", "pdf"])
def test_a_narrow_failure_does_not_round_to_its_limit(format):
    narrow = finding("fail", "bending.strength", value=20.0004, limit=20.0, unit="cm", utilisation=1.00002)
    assert ">100%" in readable(result(slab(findings=[narrow])), format)


def test_spreadsheets_show_a_narrow_failure_too():
    outcome = result(slab(findings=[finding("fail", value=20.0000004, limit=20.0, utilisation=1.00000002)]))
    (row,) = csv_rows(render(outcome, "csv"))
    assert (row["Value"], row["Limit"], row["Utilisation"]) == ("20.0000004", "20", "1.00000002")
    assert workbook(render(outcome, "xlsx"))["Checks"]["L2"].number_format == "0.0#######%"


def test_designed_bars_are_marked_and_submitted_ones_are_not(two_rooms, small_slab):
    assert "* designed" in render(two_rooms, "text")
    assert "(designed)" in render(two_rooms, "html")
    assert "designed" not in render(small_slab, "text")


def test_the_designers_figures_stand_beside_ours():
    text = render(result(slab(claimed={"x": Claim(Mk=1.2)})), "md")
    assert "| bottom x | Mk (kN·m/m) | 1.20 | 1.60 | \\-25% |" in text


def test_a_shared_non_conformity_keeps_each_slabs_remedy():
    def failing(name, index, text):
        remedy = text and Remedy(Text(text), (Change(index, ("h",), "9", text),))
        return slab(name, [finding("fail", place=None, remedy=remedy)])

    def remedies(*slabs):
        return re.findall("Remedy: (.*)", render(result(*slabs), "text"))

    assert remedies(failing("A", 0, "h 10"), failing("B", 1, "h 10")) == ["h 10"]
    assert remedies(failing("A", 0, "h 10"), failing("B", 1, "h 12")) == ["A: h 10", "B: h 12"]
    assert remedies(failing("A", 0, "h 10"), failing("B", 1, None)) == ["A: h 10"]


def test_failures_that_read_alike_are_one_non_conformity(two_rooms):
    assert "1. L1, L2: Cover, 117%" in render(two_rooms, "text")


def test_csv_opens_in_brazilian_excel(small_slab):
    text = render(small_slab, "csv", "pt")
    rows = csv_rows(text, ";")
    assert text.startswith("\ufeff")
    assert len(rows) == len(small_slab.slabs[0].findings)
    row = next(row for row in rows if (row["Regra"], row["Posição"]) == ("bar.spacing", "x"))
    assert [row[key] for key in ("Situação", "Valor", "Limite", "Utilização")] == [
        "não atende",
        "20",
        "18",
        "1,11111",
    ]


def test_xlsx_has_a_finding_a_row_with_real_numbers(small_slab):
    head, *rows = workbook(render(small_slab, "xlsx"))["Checks"].values
    assert len(rows) == len(small_slab.slabs[0].findings)
    row = next(dict(zip(head, row, strict=True)) for row in rows if "bar.spacing" in row and "x" in row)
    assert [row["Value"], row["Limit"], row["Utilisation"]] == pytest.approx([20, 18, 20 / 18])


@pytest.mark.parametrize("strict", [False, True])
def test_junit_counts_nothing_unjudged_as_a_pass(strict):
    findings = [finding(status, status) for status in ("pass", "fail", "warn", "n/a", "unchecked", "waived")]
    outcome = replace(
        result(slab(findings=[*findings, finding("unchecked", "detail", optional=True)])), strict=strict
    )
    root = ElementTree.fromstring(render(outcome, "junit"))
    assert {case.get("name"): [child.tag for child in case] for case in root.iter("testcase")} == {
        "pass x": [],
        "fail x": ["failure"],
        "warn x": ["system-out"],
        "n/a x": ["skipped"],
        "unchecked x": ["error"],
        "waived x": ["skipped"],
        "detail x": ["error" if strict else "skipped"],
    }
    counts = [int(root[0].get(name)) for name in ("tests", "failures", "errors", "skipped")]
    assert root.attrib == {"name": "LajeCheck", "tests": "7", "failures": "1", "errors": str(1 + strict)}
    assert counts == [7, 1, 1 + strict, 3 - strict]


def test_several_results_share_a_report(small_slab, two_rooms):
    both = [small_slab, two_rooms]
    assert [json.loads(line)["project"] for line in render_many(both, "json").splitlines()] == [
        "Small slab",
        "Two rooms",
    ]
    assert len(ElementTree.fromstring(render_many(both, "junit"))) == 3
    assert len(csv_rows(render_many(both, "csv"))) == sum(
        len(one.findings) for each in both for one in each.slabs
    )
    with pytest.raises(InputError, match="text, json, md, csv, junit"):
        render_many(both, "pdf")


@pytest.mark.parametrize(("format", "lang"), [("docx", "en"), ("text", "fr")])
def test_an_unknown_format_or_language_is_refused(format, lang):
    with pytest.raises(InputError, match="choose one of"):
        render(result(slab()), format, lang)


def test_pdf_has_page_numbers_the_review_and_the_hashes(small_slab):
    review = Review(designer="Design office", designer_crea="CREA-SP 1", reviewer_art="77")
    outcome = replace(small_slab, design=small_slab.design.model_copy(update={"review": review}))
    pages = PdfReader(io.BytesIO(render(outcome, "pdf", "pt", date="2026-03-31"))).pages
    text = " ".join(" ".join(page.extract_text().split()) for page in pages)
    expected = [
        "Design office · CREA-SP 1",
        "ART 77",
        "31/03/2026",
        f"Página 2 / {len(pages)}",
        "Parecer do engenheiro",
    ]
    expected += [small_slab.design.source.sha256, small_slab.norm.sha256]
    assert [part for part in expected if part not in text] == []


def test_a_long_pdf_sets_out_only_the_slabs_that_do_not_pass():
    outcome = result(
        *(slab(f"L{n}", [finding()]) for n in range(MOST_SET_OUT)), slab("Bad", [finding("fail")])
    )
    text = readable(outcome, "pdf")
    assert text.count("Effective spans") == 1
    assert "L39" in text


@pytest.mark.parametrize("name", sample(["balcony", "waffle", "wall"], "balcony"))
def test_each_kind_of_slab_is_typeset_with_all_its_formulas(name):
    outcome = checker.check(checker.load(EXAMPLES / f"{name}.yaml"))
    expected = {"balcony": "13,15", "waffle": "POR NERVURA", "wall": "1,815"}[name]
    assert expected in readable(outcome, "pdf", "pt", verbose=True)


def test_a_long_reason_does_not_squeeze_the_pdfs_other_columns():
    findings = [
        finding("unchecked", "bar.diameter", reason=Text("A long reason. " * 20)),
        finding(title=Text("Spacing of main bars")),
    ]
    pages = PdfReader(io.BytesIO(render(result(slab(findings=findings)), "pdf"))).pages
    assert any("Spacing of main bars" in page.extract_text() for page in pages)


def test_a_slab_that_was_not_solved_claims_no_method():
    flat = slab(kind="flat")
    flat.places["x"].values.clear()
    text = render(result(flat), "md")
    assert ("Method: not solved" in text, "plate theory" in text) == (True, False)


def test_the_date_is_the_option_then_the_design_then_the_environment(monkeypatch):
    dated, undated = result(slab(), review=Review(date="2020-02-03")), result(slab())
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert "Date: May 2021" in render(dated, "md", date="May 2021")
    assert "Date: 2020-02-03" in render(dated, "md")
    assert "Date: 1970-01-02" in render(undated, "md")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    with pytest.raises(InputError, match="SOURCE_DATE_EPOCH"):
        render(undated, "md")


@pytest.mark.slow
def test_another_process_gives_the_same_bytes(small_slab, tmp_path):
    program = (
        "import sys, pickle, checker; from checker.output import FORMATS; "
        "result = checker.check(checker.load(sys.argv[1])); "
        "reports = [checker.render(result, name, date='2026-03-31') for name in FORMATS]; "
        "pickle.dump(reports, sys.stdout.buffer)"
    )
    command = [sys.executable, "-c", program, str(EXAMPLES / "small-slab.yaml")]
    theirs = pickle.loads(subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout)
    ours = [render(small_slab, name, date="2026-03-31") for name in FORMATS]
    assert [name for name, a, b in zip(FORMATS, ours, theirs, strict=True) if a != b] == []
