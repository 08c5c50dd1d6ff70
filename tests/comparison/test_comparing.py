"""What becomes of a failure between two revisions, in cases built by hand."""

import io

import pytest
from pypdf import PdfReader

from checker.comparison import FORMATS, Revision, Variants, render_comparison
from checker.model.bars import Bars, BarSet
from checker.model.words import Text
from checker.output.report_options import Options
from checker.reading import to_data
from tests.output.handmade import finding, result, slab


def revision(old, new):
    return Revision(result(*old), result(*new), to_data)


def fates(revised):
    return [(fate, outcome.cause) for fate, outcomes in revised.outcomes.items() for outcome in outcomes]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("fail", "pass", [("resolved", None)]),
        ("waived", "pass", [("resolved", None)]),
        ("fail", "fail", [("still_failing", None)]),
        ("waived", "fail", [("still_failing", None)]),
        ("fail", "unchecked", [("not_resolved", "unchecked")]),
        ("fail", "waived", [("not_resolved", "waived")]),
        ("fail", "n/a", [("not_resolved", "n/a")]),
        ("fail", "warn", [("not_resolved", "warn")]),
        ("fail", None, [("not_resolved", "not_run")]),
        ("pass", "fail", [("new", None)]),
        ("pass", "waived", [("new", None)]),
        (None, "fail", [("new", None)]),
        ("pass", "unchecked", [("newly_unchecked", None)]),
        ("unchecked", "unchecked", []),
        ("pass", "pass", []),
    ],
)
def test_the_fate_of_a_finding(old, new, expected):
    before, after = ([slab(findings=[finding(status)] if status else [])] for status in (old, new))
    after[0].slab = after[0].slab.model_copy(update={"h": after[0].slab.h + 0.01})
    assert fates(revision(before, after)) == expected


def test_removing_or_renaming_a_slab_resolves_nothing():
    revised = revision([slab("L1", [finding("fail")])], [slab("L1a", [finding("pass")])])
    assert fates(revised) == [("not_resolved", "slab_removed")]
    assert [(change.slab, change.new is None) for change in revised.changes] == [
        ("L1", True),
        ("L1a", False),
    ]


@pytest.mark.parametrize("place", ["x", None, "wall 1"])
def test_leaving_the_bars_to_the_program_resolves_nothing(place):
    after = slab(findings=[finding("pass", place=place)])
    after.places["x"].designed = True
    assert fates(revision([slab(findings=[finding("fail", place=place)])], [after])) == [
        ("not_resolved", "designed")
    ]


def test_slabs_are_matched_by_floor_and_id_in_any_order():
    old = [slab("L1", [finding("fail")], floor="1"), slab("L1", [finding("pass")], floor="2")]
    revised = revision(old, old[::-1])
    assert fates(revised) == [("still_failing", None)]
    assert revised.changes == []


def test_changes_are_in_the_keys_and_units_of_the_file():
    revised = revision([slab(h=0.09)], [slab(h=0.1, live=2.0)])
    assert [(".".join(map(str, change.key)), change.old, change.new) for change in revised.changes] == [
        ("h", 9, 10),
        ("live", None, 2),
    ]


def test_a_place_that_is_no_longer_named_takes_the_bars_of_its_face():
    light, heavy = (Bars((BarSet(diameter, 0.2),)) for diameter in (0.0063, 0.008))
    (change,) = revision([slab(bars={"bottom": light, "x": heavy})], [slab(bars={"bottom": light})]).changes
    assert (".".join(map(str, change.key)), change.old, change.new) == ("bars.x", "ø8 c/20", "ø6.3 c/20")


def test_columns_show_what_stands_in_the_way_and_take_the_worst_verdict():
    one = [finding("pass", "a"), finding("pass", "b"), finding("fail", "c"), finding("pass", "d")]
    other = [finding("fail", "a"), finding("n/a", "b"), finding("fail", "c"), finding("unchecked", "e")]
    columns = Variants("norms", {"A": result(slab(findings=one)), "B": result(slab(findings=other))})
    assert [key.rule for key in columns.differences] == ["a", "e"]
    assert [key.rule for key in columns.failing_in_all] == ["c"]
    mixed = {"A": result(slab(findings=[finding()])), "B": result(slab(findings=[finding("unchecked")]))}
    assert Variants("norms", mixed).verdict == "incomplete"


def test_a_method_that_was_not_used_is_named():
    columns = Variants("methods", {"plate": result(slab()), "marcus": result(slab())})
    assert "✓ Pass (plate)" in render_comparison(columns, "text", Options())


@pytest.mark.parametrize("format", FORMATS)
def test_a_waiver_is_shown_with_its_reason(format):
    after = slab("<b>", [finding("waived", reason=Text("Load test on site"))])
    report = render_comparison(revision([slab("<b>", [finding("fail")])], [after]), format, Options())
    if format == "pdf":
        report = " ".join(PdfReader(io.BytesIO(report)).pages[0].extract_text().split())
    assert "Load test on site" in report
    assert {"html": "&lt;b&gt;", "md": "\\<b>"}.get(format, "<b>") in report
