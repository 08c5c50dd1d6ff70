import math

import pytest

from checker.model.errors import Missing
from checker.model.words import Text

SPACING = "for bars where role is main\nrequire spacing <= min(20 cm, 2 * h)"


def test_a_finding_has_value_limit_and_utilisation(judge):
    finding = judge(SPACING, role="main", spacing=0.15, h=0.10)
    assert (finding.rule, finding.place, finding.status) == ("r", "x", "pass")
    assert (finding.value, finding.limit, finding.unit) == (15, 20, "cm")
    assert finding.utilisation == pytest.approx(0.75)


def test_a_false_where_gives_no_finding_and_a_missing_one_is_unchecked(judge):
    assert judge(SPACING, role="distribution") is None
    assert judge(SPACING, spacing=0.1, h=0.1).status == "unchecked"
    assert judge(SPACING, role=None, spacing=0.1, h=0.1).status == "unchecked"


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("0.1 + 0.2 <= 0.3", True),
        ("0.3 < 0.1 + 0.2", False),
        ("0.3 >= 0.1 + 0.2", True),
        ("0.1 + 0.2 > 0.3", False),
        ("0.1 + 0.2 != 0.3", False),
        ("1.00000001 <= 1", False),
        ("2 + 3 * 4 ^ 2 == 50 and -2 ^ 2 == -4 and 2 ^ 3 ^ 2 == 512 and 2 ^ -1 == 0.5", True),
        ("10 - 4 - 3 == 3 and 12 / 3 / 2 == 2", True),
        ("h / 8 == 12.5 mm and 10 cm / h == 1 and 10 cm/h == 1 and 2 m/span == 0.5", True),
        ("0.15 % * h == 1.5 cm2/m and 1 cm²/m == 1 cm2/m and 5 kN·m/m == 5 kN.m/m", True),
        ("0.15 % * h / cm2/m == 1.5 and 3 kN * span / kN.m == 12 and h / m == 0.1", True),
        ("1 month == 30 day and 100 kgf/m2 == 1 kPa", True),
        ("sqrt(h * 40 cm) == 20 cm and (h ^ (1/3)) ^ 3 == h and abs(-h) == h", True),
        ("floor(30 cm / h) == 3 and ceil(2.1) == 3 and floor(-0.5) == -1 and ceil(0.07 / 0.01) == 7", True),
        ("ln(1) == 0 and abs(pi - 3.14159) < 0.00001", True),
        ("max(1, 5, 3, 2, 4) == 5 and min(4, 2, 3) == 2 and max(0, h) == h", True),
        ("steel is CA-50B and steel not in (CA-50, CA-60) and steel is not CA-50", True),
        ("steel in (CA-50, CA-60)", False),
        ("true or x > 0", True),
        ("false and x > 0", False),
        ("not false and false", False),
        ("true or true and false", True),
        ("given(h) and not given(x)", True),
        ("h <= if span > 3 m then 12 cm else 1 cm + x * h", True),
        ("if span < 3 m then true else h > 1 m", False),
    ],
)
def test_conditions(judge, condition, holds):
    finding = judge(f"require {condition}", h=0.10, span=4.0, steel="CA-50B")
    assert finding.status == ("pass" if holds else "fail")


@pytest.mark.parametrize(
    ("formula", "x", "cause"),
    [
        ("1 / x", 0.0, "divides by zero"),
        ("x ^ -1", 0.0, "divides by zero"),
        ("sqrt(x)", -1.0, "negative"),
        ("x ^ (2/3)", -8.0, "negative"),
        ("ln(x)", 0.0, "logarithm"),
        ("x ^ 9 ^ 9 ^ 9", 9.0, "too large"),
        ("x * x", 1e200, "too large"),
        ("1 / (10 * x)", 1e308, "too large"),
        ("x + x", 1e308, "too large"),
        ("x - x", math.inf, "no defined result"),
        ("min(1, 0 * x)", math.inf, "no defined result"),
        ("floor(x)", math.inf, "no defined result"),
        ("x", math.nan, "no defined result"),
        ("min(1, x)", math.nan, "no defined result"),
        ("max(x, 1)", math.nan, "no defined result"),
        ("x ^ 0", math.nan, "no defined result"),
        ('if x > 0 then unknown en "out of scope" else 1', 1.0, "out of scope"),
        ("y", 1.0, "y was not given"),
    ],
)
@pytest.mark.parametrize("line", ["require {} <= 1", "require not ({} > 1)", "advise true when {} != 1"])
def test_what_cannot_be_computed_is_unchecked(judge, line, formula, x, cause):
    finding = judge(line.format(f"({formula})"), x=x)
    assert finding.status == "unchecked"
    assert cause in finding.reason.text("en")


@pytest.mark.parametrize(
    ("x", "y", "status", "utilisation"),
    [
        (3.0, 2.0, "pass", 2 / 3),
        (0.0, 2.0, "fail", math.inf),
        (0.0, 0.0, "pass", 0),
        (-1.0, 2.0, "fail", math.inf),
        (3.0, math.inf, "fail", math.inf),
        (math.inf, 2.0, "pass", 0),
    ],
)
def test_utilisation_is_demand_over_capacity(judge, x, y, status, utilisation):
    for line in ("require x >= y", "require y <= x"):
        finding = judge(line, x=x, y=y)
        assert (finding.status, finding.utilisation) == (status, pytest.approx(utilisation))


@pytest.mark.parametrize(
    ("lines", "status", "limit", "reason"),
    [
        (['require x <= 4 en "a"', 'require x <= 3 en "b"'], "pass", 3, None),
        (['require x <= 1.5 en "a"', 'require x <= 1 en "b"', "require y > 0"], "fail", 1, "b"),
        (["advise x <= 1", "require y > 0", "require x <= 3"], "unchecked", None, "y was not given"),
        (['advise x <= 1 en "better"', "require x <= 3"], "warn", 1, "better"),
        (["advise x <= 2", "require x <= 8"], "pass", 8, None),
        (["require x <= 1 when x > 5", "require x <= 8"], "pass", 8, None),
        (["require x <= 1 when x > 5"], "n/a", None, "applies only where x > 5"),
        (["require x <= 4 and x <= 3 and x <= 5"], "pass", 3, None),
        (["require x <= 1.5 and x <= 1"], "fail", 1, None),
        (["require x <= 1 and y <= 1"], "fail", 1, None),
        (["require x <= 1 or x <= 3"], "pass", 3, None),
        (["require x <= 1 or x <= 1.5"], "fail", 1.5, None),
        (["require x <= 1 or y <= 3"], "unchecked", 1, "y was not given"),
        (['require x <= 1 or unknown en "beyond"'], "unchecked", 1, "beyond"),
    ],
)
def test_the_worst_line_governs_in_any_order(judge, lines, status, limit, reason):
    for ordered in (lines, lines[::-1]):
        finding = judge("\n".join(ordered), x=2.0)
        assert (finding.status, finding.limit) == (status, limit)
        assert (finding.reason and finding.reason.text("en")) == reason


def test_guards_run_in_written_order(judge):
    lines = 'exempt when x > 1 en "big"\nunchecked when y > 0 en "odd" pt "raro"\nrequire false'
    assert judge(lines, x=2.0).reason == Text("big")
    assert judge(lines, x=2.0, y=1.0).status == "n/a"
    assert judge(lines, x=0.0, y=1.0).reason == Text("odd", "raro")
    assert judge(lines, y=0.0).status == "unchecked"
    assert judge(lines, x=0.0, y=0.0).status == "fail"


def test_an_unconfirmed_value_marks_the_findings_that_rest_on_it(judge):
    lets = "let a = 1\n  unconfirmed\nlet b = 2 * a\nlet c = 3"
    assert judge("require x <= b", lets, x=1.0).unconfirmed
    assert not judge("require x <= c", lets, x=1.0).unconfirmed


TABLES = """
table cover(use, outdoors) in mm
  residential | office, false   20 mm
  any, true                     30 mm
table stepped(span)
  up to 3 m   1
  up to 5 m   2
  otherwise   span / m
table curve(steel, fck) interpolated
  CA-50, 20 MPa   1
  CA-60, 20 MPa   10
  CA-50, 30 MPa   2
  CA-60, 30 MPa   30
  CA-50, 50 MPa   3
table spaced(use, steel)
  office heavy-vehicles, CA-50 CA-50B  x
  office residential, CA-60 CA-50      if x > 1 then 2 * x else 0
  residential, any                     x - 1
let by_name = cover(office, false)
let creep(t: month, m: number, c: flag) = if c then m * t/month else h / cm
"""


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        (("cover", "office", False), 0.02),
        (("cover", "heavy-vehicles", True), 0.03),
        (("stepped", 3.0000000001), 1),
        (("stepped", 3.001), 2),
        (("stepped", 7.0), 7),
        (("curve", "CA-50", 25e3), 1.5),
        (("curve", "CA-50", 45e3), 2.75),
        (("curve", "CA-60", 22e3), 14),
        (("curve", "CA-50", 10e3), 1),
        (("curve", "CA-50", math.inf), 3),
        (("spaced", "heavy-vehicles", "CA-50B"), 3),
        (("spaced", "residential", "CA-50"), 6),
        (("spaced", "residential", "CA-50B"), 2),
        (("by_name",), 0.02),
        (("creep", 60 * 86400.0, 3.0, True), 6),
        (("creep", 0.0, 3.0, False), 10),
    ],
)
def test_tables_and_functions(book, call, expected):
    assert book(TABLES).facts("slab", {"h": 0.1, "x": 3.0}).call(*call) == pytest.approx(expected)


def test_a_table_with_no_row_names_itself_and_its_key(book):
    facts = book(TABLES).facts("slab", {})
    with pytest.raises(Missing) as caught:
        facts.call("curve", "CA-50B", 25e3)
    assert caught.value.reason.text("en") == "the table “curve” has no row for steel = CA-50B; f_ck = 25 MPa"
    for call in (("stepped", math.nan), ("curve", "CA-50", math.nan)):
        with pytest.raises(Missing):
            facts.call(*call)


LETS = "let twice = 2 * h\nlet ratio = spacing / twice"


def test_a_let_is_remembered_in_the_outermost_scope_that_suffices(book):
    loaded = book(LETS)
    slab = loaded.facts("slab", {"h": 0.1})
    bars = loaded.facts("bars", {"spacing": 0.05}, slab)
    assert bars["ratio"] == 0.25
    assert (set(slab), set(bars)) == ({"h", "twice"}, {"spacing", "ratio"})


def test_a_childs_value_hides_the_parents_also_inside_lets(book):
    loaded = book(LETS)
    slab = loaded.facts("slab", {"h": 0.1})
    assert slab["twice"] == 0.2
    assert loaded.facts("bars", {"h": 0.3}, slab)["twice"] == 0.6
    assert loaded.facts("bars", {"spacing": 1.0, "twice": 4.0}, slab)["ratio"] == 0.25
    assert slab["twice"] == 0.2


def test_changing_a_value_forgets_what_was_computed(book):
    facts = book(LETS).facts("slab", {})
    assert facts.optional("twice") is None
    facts["h"] = 0.1
    assert facts["twice"] == 0.2
    facts.update({"h": 0.2})
    assert facts["twice"] == 0.4


def test_the_reason_for_a_missing_fact(book):
    loaded = book(LETS)

    def reason(facts, name):
        with pytest.raises(Missing) as caught:
            facts[name]
        return caught.value.reason.text("en")

    assert reason(loaded.facts("slab", {}), "twice") == "the thickness was not given"
    slab = loaded.facts("slab", {}, None, {"q": Text("no load")}, Text("outer"))
    bars = loaded.facts("bars", {}, slab, None, Text("inner"))
    assert [reason(bars, "q"), reason(bars, "As"), reason(slab, "x")] == ["no load", "inner", "outer"]
