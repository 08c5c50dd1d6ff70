"""What a report says beside its verdict: what was designed, what stands, and which pack prevailed."""

import io
import json

import openpyxl
import pytest

import checker
from checker.comparison import Revision, Variants
from checker.comparison.revision_tables import revision_view
from checker.comparison.variants_tables import variants_view
from checker.output import render
from checker.output.drawing.signs import FILLS
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.wording import Wording
from checker.reading import from_data, to_data

SLAB = {
    "id": "L1",
    "lx": 3,
    "ly": 4,
    "h": 10,
    "fck": 25,
    "exposure": "II",
    "cover": 2.5,
    "use": "residential",
}
BARS = {"x": "8 c/15", "y": "8 c/15"}


def checked(*slabs, **options):
    return checker.check(from_data({"norm": "nbr6118-2023", "slabs": list(slabs)}), **options)


def headline(result, lang="en"):
    return Report(result, Options(lang)).headline


@pytest.fixture(scope="module")
def mixed():
    """A slab as submitted, one with designed bars and a wall that warns, and one wholly designed."""
    walls = "1.5 kN/m2"
    return checked(
        SLAB | {"bars": BARS},
        SLAB | {"id": "L2", "lx": 4, "ly": 5, "walls": walls},
        SLAB | {"id": "L3", "h": "auto"},
    )


def test_the_json_counts_what_its_findings_hold(mixed):
    data = json.loads(render(mixed, "json"))
    statuses = [finding["status"] for slab in data["slabs"] for finding in slab["findings"]]
    assert data["verdict"] == "pass"
    assert "warn" in statuses
    assert data["reservations"] == {
        "designed_bars": 2,
        "designed_thickness": 1,
        "warnings": statuses.count("warn"),
        "unchecked_details": statuses.count("unchecked"),
    }


@pytest.mark.parametrize("format", ["text", "html", "md", "junit", "xlsx"])
def test_every_banner_has_the_reservations(mixed, format):
    report = render(mixed, format)
    if format == "xlsx":
        book = openpyxl.load_workbook(io.BytesIO(report))
        report = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    text = " ".join(report.replace("\\", "").split())
    counts = json.loads(render(mixed, "json"))["reservations"]
    assert "were designed by the program (in 2 of 3 slabs)" in text
    assert "The thickness was designed by the program (in 1 of 3 slabs)" in text
    assert f"Outstanding: {counts['warnings']} warning" in text
    assert f" and {counts['unchecked_details']} unchecked details." in text


def test_submitted_bars_are_not_called_designed():
    assert "designed" not in headline(checked(SLAB | {"bars": BARS}))
    assert "não aprova o que não foi apresentado" in headline(checked(SLAB), "pt")


def test_under_strict_no_unchecked_rule_is_a_detail():
    result = checked(SLAB | {"bars": BARS}, strict=True)
    assert result.verdict == "incomplete"
    assert json.loads(render(result, "json"))["reservations"]["unchecked_details"] == 0


def test_a_comparisons_banner_has_them_too():
    submitted, designed = checked(SLAB | {"bars": BARS}), checked(SLAB)
    words = Wording("en")
    assert "were designed" in revision_view(Revision(submitted, designed, to_data), words).headline
    assert "were designed" not in revision_view(Revision(designed, submitted, to_data), words).headline
    view = variants_view(Variants("methods", {"a": submitted, "b": designed}), words)
    assert "were designed by the program (b)." in view.headline


def test_a_failure_is_not_resolved_by_leaving_the_thickness_to_the_program():
    thin, open_h = checked(SLAB | {"h": 7, "bars": BARS}), checked(SLAB | {"h": "auto", "bars": BARS})
    outcomes = Revision(thin, open_h, to_data).data("en")
    assert outcomes["resolved"] == []
    assert {each["cause"] for each in outcomes["not_resolved"]} == {"designed"}


def test_the_plan_has_a_pass_with_a_warning_in_another_colour(mixed):
    ((_, plan),) = Report(mixed, Options()).plans
    assert "L1: Pass<" in plan
    assert "L2: Pass, with warnings<" in plan
    assert FILLS["warn"] in plan


def test_a_waived_figure_is_marked_in_the_row_of_a_slab_that_passes():
    waiver = {"rule": "bending.strength", "slab": "L1", "reason": "Load tested."}
    slab = SLAB | {"live": 10, "bars": {"x": "6.3 c/20", "y": "6.3 c/20"}}
    result = checker.check(from_data({"norm": "nbr6118-2023", "slabs": [slab], "waivers": [waiver]}))
    bending = Report(result, Options()).slabs[0].gauges[0]
    assert (bending.status, bending.text[:2]) == ("waived", "§ ")


def test_uplift_is_named_in_the_table_of_supports():
    # The balcony's 2 m outweigh the 1.2 m behind it, whose far edge is pulled up.
    back = SLAB | {"at": [0, 0], "lx": 1.2, "ly": 6, "h": 15}
    edges = {"west": "fixed", "east": "free", "south": "free", "north": "free"}
    balcony = back | {"id": "B", "at": [1.2, 0], "lx": 2, "use": "balcony", "edges": edges}
    sections = Report(checked(back, balcony), Options()).slabs
    (table,) = (table for table in sections[0].tables if "uplift" in table.title)
    assert [row[0] for row in table.rows if "uplift" in row[1]] == ["west"]
    assert not any("uplift" in table.title for table in sections[1].tables)


LIMIT = "let office_least_h = {} cm\n"
RULE = 'rule office.h\n  title en "Thickness" pt "Espessura"\n  for slab\n  require h >= office_least_h\n'
OVERRIDDEN = "The pack {} replaces or drops these rules and values of the pack {}: {}."


@pytest.mark.parametrize(
    ("bodies", "told"),
    [
        ([LIMIT.format(12) + RULE, LIMIT.format(8)], [("p2", "p1", "office_least_h")]),
        ([LIMIT.format(12) + RULE, "drop office.h\n"], [("p2", "p1", "office.h")]),
        ([LIMIT.format(12) + RULE, "let office_least_h = 0.12 m\n"], []),
        ([LIMIT.format(12) + RULE, "let office_other = 1\n"], []),
        (
            [LIMIT.format(12), 'amend office_least_h\n  clause "1"\n', LIMIT.format(8)],
            [("p3", "p1", "office_least_h")],
        ),
        # The second puts the norm's value back, so the norm itself is not changed.
        (
            ["let stock_length = 11 m\n", "let stock_length = 12 m\n"],
            [("p2", "p1", "“Length in which bars are sold” (stock_length)")],
        ),
    ],
)
def test_a_report_says_when_one_pack_overrides_another(tmp_path, bodies, told):
    packs = []
    for number, body in enumerate(bodies, 1):
        packs.append(tmp_path / f"p{number}.rules")
        packs[-1].write_text(f'pack p{number} "Office {number}"\n\n{body}', encoding="utf-8")
    data = json.loads(render(checked(SLAB, rules=packs), "json"))
    assert data["assumptions"] == [OVERRIDDEN.format(*each) for each in told]
