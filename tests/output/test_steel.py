"""The bar schedule, the steel plans and the reactions, as the reports show them."""

import re
import subprocess
import sys
from itertools import combinations
from xml.etree import ElementTree

import pytest

import checker
from checker.output import render
from checker.output.formats import html
from tests.browser import overflow
from tests.floors import EXAMPLES, design_of
from tests.output.readers import readable, workbook

pytest_plugins = ["tests.browser"]


@pytest.fixture(scope="module")
def room():
    """22 × 4.05 m of ø6.3 at 0.2447 kg/m weigh 21.8 kg. Each edge takes 5 × 4 / 4 = 5 kN/m."""
    return checker.check(design_of({"at": [0, 0], "bars": {"x": "22 N7 ø6.3 c/17.5 C=405"}}))


def grid(columns, rows, **keys):
    slabs = ({"at": [4 * i, 4 * j], **keys} for j in range(rows) for i in range(columns))
    return checker.check(design_of(*slabs))


def plans(result, lang="en"):
    """The words of each drawing of the section, by its title."""
    section = render(result, "html", lang).partition('id="steel"')[2].partition("</section>")[0]
    drawings = map(ElementTree.fromstring, re.findall(r"<svg.*?</svg>", section))
    return {svg.get("aria-label"): " ".join(svg.itertext()) for svg in drawings}


@pytest.mark.parametrize("format", ["html", "pdf", "md"])
def test_a_document_has_the_call_out_the_mass_and_what_the_mass_lacks(room, format):
    text = readable(room, format, "pt")
    assert "22 N7 ø6,3 c/17,5 C=405" in text
    assert "21,8 kg de aço, sem o que consta como não incluído." in text
    assert "Armadura não informada: inferior y, canto" in text
    assert "Total parcial" in text
    assert "ainda não serve para execução" in text
    assert "y = 4,00 m" in text


def test_the_workbook_has_real_numbers(room):
    book = workbook(render(room, "xlsx"))
    (bar,) = list(book["Bar schedule"].values)[1:]
    assert bar[:7] == ("N7", "CA-50", 6.3, 22, 405, pytest.approx(89.1), pytest.approx(21.8, abs=0.01))
    assert list(book["Steel by diameter"].values)[-1][::4] == ("Partial total", pytest.approx(21.8, abs=0.01))
    reactions = list(book["Reactions on the supports"].values)[1:]
    assert [row[1:6] for row in reactions] == [pytest.approx((0, 4, 3.5, 1.5, 5))] * 4
    assert any(row[0] == "Left out" for row in book["Notes on the steel"].values)


def test_a_plan_tells_designed_bars_from_submitted_ones():
    bottom = plans(checker.check(design_of({"bars": {"x": "ø8 c/20", "y": "auto"}})))["Bottom steel"]
    assert "20 N1 ø8 c/20 C=(420)" in bottom
    assert re.search(r"\d+ N2 ø\S+ c/\S+ C=4\d\d\*", bottom)


def test_every_set_of_bars_is_on_its_plan(faulty):
    drawn, (floor,) = plans(faulty), faulty.schedule()
    for face, title in (("bottom", "Bottom steel"), ("top", "Top steel")):
        marks = [run.mark for run in floor.runs if run.face == face]
        assert sorted(re.findall(r"N\d+", drawn[title])) == sorted(marks)


def test_a_long_floor_is_cut_into_sheets_that_hold_every_slab_once():
    drawn = plans(grid(7, 1))
    bottom = [text for title, text in drawn.items() if title.startswith("Bottom steel: ")]
    assert len(bottom) == 2
    assert sorted(re.findall(r"L\d", " ".join(bottom))) == [f"L{n}" for n in range(1, 8)]
    # Six inner supports, and the one on the border again.
    assert " ".join(drawn.values()).count("C=210") == 7


def test_a_very_large_report_says_that_it_has_no_plans(room, monkeypatch):
    monkeypatch.setattr(html, "MOST_TRACED", 0)
    assert "--all adds them" in readable(room, "html")
    assert "Bottom steel" not in plans(room)
    assert "C=405" in readable(room, "html", verbose=True).partition('id="steel"')[2]


def test_the_terminal_and_json_reports_do_no_detailing():
    program = (
        "import sys, checker; result = checker.check(checker.load(sys.argv[1])); "
        "[checker.render(result, name) for name in ('text', 'json', 'csv', 'junit')]; "
        "print([name for name in sys.modules if name.endswith(('.detailing', '.schedule', '.steel'))])"
    )
    command = [sys.executable, "-c", program, str(EXAMPLES / "two-rooms.yaml")]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip() == "[]"


def show(page, result, tmp_path):
    path = tmp_path / "report.html"
    path.write_text(render(result, "html", "pt"), encoding="utf-8")
    page.goto(path.as_uri())


@pytest.mark.slow
def test_no_label_covers_another_or_leaves_its_plan(page, faulty, tmp_path):
    show(page, faulty, tmp_path)
    boxes = "svg => [svg, ...svg.querySelectorAll('text')].map(one => one.getBoundingClientRect().toJSON())"
    drawings = page.locator(".steel svg").all()
    assert len(drawings) == 3
    for drawing in drawings:
        frame, *labels = drawing.evaluate(boxes)
        for box in labels:
            assert frame["left"] <= box["left"] <= box["right"] <= frame["right"]
            assert frame["top"] <= box["top"] <= box["bottom"] <= frame["bottom"]
        for a, b in combinations(labels, 2):
            wide = min(a["right"], b["right"]) - max(a["left"], b["left"])
            high = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
            # A line's box is taller than its letters.
            assert min(wide, high) < 4, (a, b)


@pytest.mark.slow
def test_a_large_report_draws_a_sheet_when_it_is_opened(page, tmp_path):
    show(page, grid(8, 4, bars={"bottom": "ø8 c/15"}), tmp_path)
    assert page.locator(".steel svg").count() == 0
    page.locator("#steel summary").first.click()
    page.locator(".steel svg").first.wait_for()
    assert "ø8 c/15" in page.locator(".steel svg").first.text_content()
    assert overflow(page) == 0
