"""The three lengths of a report, the order of its failures, and the steel needed where bars are unknown."""

import io
import json
from dataclasses import replace

import pytest
from pypdf import PdfReader

import checker
from checker.cli import run
from checker.model.errors import InputError
from checker.model.result import Omission
from checker.model.words import Text
from checker.output import render
from checker.output.report import Report
from checker.output.report_options import Options
from checker.reading import from_data
from tests.floors import EXAMPLES
from tests.output.handmade import finding, result, slab
from tests.output.readers import csv_rows, readable, workbook

DOCUMENTS = ["text", "md", "html", "pdf", "xlsx"]
SLAB = {
    "id": "L1",
    "h": 10,
    "fck": 25,
    "exposure": "II",
    "cover": 2.5,
    "use": "residential",
    "bars": "unknown",
}


def pages(outcome, detail):
    return PdfReader(io.BytesIO(render(outcome, "pdf", "pt", detail=detail))).pages


def test_the_opinion_on_the_faulty_floor_is_signed_within_four_pages(faulty):
    opinion = pages(faulty, "brief")
    assert len(opinion) <= 4
    assert "CREA" in opinion[-1].extract_text()


@pytest.mark.slow
def test_the_normal_length_adds_about_a_page_a_slab(faulty):
    added = len(pages(faulty, "normal")) - len(pages(faulty, "brief"))
    assert 12 <= added <= 18


@pytest.mark.parametrize("format", DOCUMENTS)
def test_a_brief_report_hides_no_failure_and_no_reservation(format):
    findings = [
        finding("fail", title=Text("Broken")),
        finding("unchecked", "shear.slab", reason=Text("Web unknown")),
        finding("unchecked", "top.length", reason=Text("Length unknown"), optional=True),
        finding("waived", "cover.min", reason=Text("Coated on site")),
        finding("warn", "uplift", reason=Text("It lifts")),
        finding("pass", "rib.width", title=Text("Doubtful rule"), unconfirmed=True),
    ]
    slabs = [slab(f"S{number}", findings) for number in range(1, 31)]
    slabs[0].places["x"].designed = True
    slabs[0].h_designed = True
    slabs[0].assumptions.append(Text("Granite taken"))
    outcome = result(*slabs, slab("Sound", [finding()]))
    outcome.not_checked.append(Omission("19.5", Text("Punching")))
    text = readable(outcome, format, detail="brief")
    expected = [
        "Broken",
        "S29, S30",
        "Web unknown",
        "Length unknown",
        "Coated on site",
        "It lifts",
        "Punching",
    ]
    expected += ["Bars: S1", "Thickness: S1 (10 cm)", "Granite taken", "nconfirmed", "secondary sources"]
    assert [part for part in expected if part not in text] == []
    assert "Effective spans" not in text


def test_verbose_is_the_full_length(small_slab):
    full = render(small_slab, "md", detail="full")
    assert full == render(small_slab, "md", verbose=True) != render(small_slab, "md")
    with pytest.raises(InputError, match="brief, normal, full"):
        render(small_slab, "md", detail="short")


def test_the_command_takes_a_length_in_either_language(capsys):
    def printed(*flags):
        status = run(["check", str(EXAMPLES / "small-slab.yaml"), "--lang", "en", *flags])
        return status, capsys.readouterr().out

    assert printed("--detail", "completo") == printed("--all") != printed("--detail", "brief")
    assert printed("--all", "--detail", "brief") == printed("--detail", "short") == (2, "")


def test_strength_comes_before_service_and_service_before_detailing():
    ratios = {None: 9.0, "detailing": 5.0, "durability": 4.0, "service": 3.0, "loads": 2.0, "strength": 1.01}
    findings = [
        finding("fail", f"rule.{category}", category=category, utilisation=ratio)
        for category, ratio in ratios.items()
    ]
    outcome = result(slab(findings=findings))
    report = Report(outcome, Options())
    expected = [f"rule.{category}" for category in reversed(ratios)]
    assert [group.check.rule for group in report.failures] == expected
    assert [check.rule for check in report.slabs[0].applicable] == expected
    listed = json.loads(render(outcome, "json"))["nonconformities"]
    assert [(one["number"], one["findings"][0]["rule"]) for one in listed] == list(enumerate(expected, 1))


@pytest.mark.parametrize("detail", ["brief", "normal", "full"])
def test_the_terminal_ends_on_the_verdict(small_slab, detail):
    assert render(small_slab, "text", "pt", detail=detail).splitlines()[-1].startswith("NÃO ATENDE")


def test_the_workbook_opens_on_the_verdict(small_slab):
    sheet = workbook(render(small_slab, "xlsx", "pt")).active
    assert (sheet.title, sheet["A2"].value) == ("Resultado", "Não atende")
    assert [row[0] for row in sheet.values if str(row[0]).startswith("NC")] == ["NC 1", "NC 2"]


@pytest.fixture(scope="module")
def imported():
    """A strip of 4 m, which bending governs, and one of 1.5 m, which the minimum does."""
    slabs = [SLAB | {"lx": 4, "ly": 12, "finishes": 1}, SLAB | {"id": "L2", "lx": 1.5, "ly": 6}]
    return checker.check(from_data({"norm": "nbr6118-2023", "slabs": slabs}))


def test_the_steel_needed_is_the_larger_of_bending_and_the_minimum(imported):
    needs = {(need.slab, need.place): need for need in Report(imported, Options()).needed_steel.needs}
    assert set(needs) == {(name, axis) for name in ("L1", "L2") for axis in "xy"}
    # Md = 1.4 × 5 × 4² / 8 = 14 kN·m/m. Under ø12.5, d = 6.875 cm, x = 1.884 cm and z = 6.122 cm.
    assert needs["L1", "x"].Md == pytest.approx(14)
    assert needs["L1", "x"].area == pytest.approx(1400 / (43.48 * 6.122), rel=1e-3)
    assert needs["L1", "y"].area == pytest.approx(needs["L1", "x"].area / 5)
    # 0.15% of 100 × 10 cm, and the floor of 0.9 cm²/m for distribution bars.
    assert [needs["L2", axis].area for axis in "xy"] == pytest.approx([1.5, 0.9])


@pytest.mark.parametrize("format", DOCUMENTS)
def test_unknown_bars_give_one_table_and_no_line_for_each_check(imported, format):
    text = readable(imported, format, detail="brief")
    assert "Hold each area against the drawing" in text
    assert text.count("Unchecked until the bars are stated") == 1
    assert text.count("Bending strength") == 1
    assert ("0.9 " if format == "xlsx" else "0.90 (min.)") in text


def test_csv_and_junit_have_the_steel_needed_too(imported):
    rows = [row for row in csv_rows(render(imported, "csv")) if row["Status"] == "Steel needed"]
    assert [(row["Slab"], row["Place"], row["Value"]) for row in rows[2:]] == [
        ("L2", "x", "1.5"),
        ("L2", "y", "0.9"),
    ]
    assert "L2, bottom x: 1.50 cm²/m (min.)" in readable(imported, "junit")


def test_a_check_that_lacks_something_else_is_still_listed(imported):
    first = replace(imported.slabs[0], findings=[finding("unchecked", reason=Text("Web unknown"))])
    assert "Web unknown" in readable(replace(imported, slabs=[first, imported.slabs[1]]), "text")


def test_each_chain_ends_in_the_check_that_its_figures_give():
    # The joists under the wall are judged apart, with other figures than the slab's table has.
    house = Report(checker.check(checker.load(EXAMPLES / "house.yaml")), Options())
    plain, worst = house.slabs[0].chains().bending
    assert (plain.outcome, worst.title) == (
        "",
        plain.title.replace(" (away from the wall)", ", in the 3 joists under the wall"),
    )
    for chain in (worst, *house.slabs[1].chains().bending):
        values = {step.name: step.value for step in chain.steps}
        assert chain.outcome.startswith(f"{values['Md']} ≤ {values['MRd']}")


@pytest.mark.slow
def test_a_non_conformity_longer_than_a_page_loses_no_slab():
    slabs = [slab(f"Slab{number}", [finding("fail", place=f"wall {number}")]) for number in range(150)]
    text = readable(result(*slabs), "pdf", detail="brief")
    assert "Slab149 (wall 149)" in text
