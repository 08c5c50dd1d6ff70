import json
from dataclasses import asdict

import pytest

from checker import InputError
from checker.assessment.books import open_book
from checker.language import PackText
from checker.teaching import inputs, lesson, region, try_rule
from checker.teaching.editions import differences
from checker.teaching.sample_slabs import judged, sample_for
from tests.rules.shipped import EDITIONS
from tests.sweeps import sample

SLAB = {"h": 10, "fck": 30, "outdoors": False, "kind": "solid", "use": "office"}


def test_a_lesson_has_the_rule_and_all_that_it_reaches(studio):
    taught = lesson(studio, "studio.depth", lang="pt")
    assert (taught.clause, taught.title, taught.why) == ("S-1", "Altura", "Lajes finas vibram.")
    assert taught.unconfirmed
    assert [(line.kind, line.formula, line.reason) for line in taught.provisions] == [
        ("exempt", "", "nobody lives there"),
        ("require", "h ≥ h_s", ""),
    ]
    least, table = taught.values
    assert [bool(case.when) for case in least.cases] == [True, False]
    assert [(row.keys, row.formula) for row in table.rows] == [(("20 MPa",), "12 cm"), (("40 MPa",), "8 cm")]
    units = {fact.name: fact.unit for fact in taught.facts}
    assert units == {"kind": "", "use": "", "h": "cm", "outdoors": "", "fck": "MPa"}
    assert [(each.status, each.givens[0].value) for each in taught.examples] == [
        ("fail", "9,9 cm"),
        ("pass", "10 cm"),
    ]


def test_a_screen_says_why_it_stops(studio):
    assert lesson(studio, "studio.screen").provisions[0].reason == "too many walls"


def test_a_lesson_says_how_the_editions_differ(books):
    def others(rule):
        return {each.id: each for each in lesson(books["nbr6118-2026"], rule, list(books.values())).editions}

    diameter = others("bar.diameter")
    assert "nbr6118-2026" not in diameter
    assert (diameter["nbr6118-2014"].change, diameter["nb1-1978"].change) == ("same", "changed")
    assert diameter["nb1-1978"].provisions[0].formula == "ø ≤ h / 10"
    assert others("cantilever.bottom")["nbr6118-2023"].change == "absent"
    older = others("thickness.min")["nbr6118-2007"]
    assert older.provisions == ()
    assert "5 cm" in [row.formula for value in older.values for row in value.rows]


@pytest.mark.parametrize("norm", sample(EDITIONS, "nb1-1978"))
def test_every_shipped_rule_makes_a_lesson_with_sliders_that_start_at_its_example(books, norm):
    book = books[norm]
    others = list(books.values()) if book.pack.id == "nbr6118-2026" else []
    for rule in book.rules:
        json.dumps(asdict(lesson(book, rule.id, others, "mathml", "pt")))
        sliders = inputs(book, rule)
        values = {each.name: each.value for each in sliders}
        assert try_rule(book, rule, values).status == ("pass" if rule.demand_lines else "unchecked"), rule.id
        assert any(each.decisive for each in sliders) or not rule.demand_lines, rule.id
        for each in sliders:
            if each.kind == "quantity":
                assert each.low <= each.value <= each.high, (rule.id, each)
                assert 0 < each.step <= (each.high - each.low) / 3, (rule.id, each)


def test_inputs_start_from_the_first_passing_example_in_display_units(studio):
    found = {each.name: each for each in inputs(studio, "studio.depth")}
    assert {name: each.value for name, each in found.items()} == SLAB
    assert (found["h"].unit, found["h"].low, found["h"].high, found["h"].step) == ("cm", 5, 15, 0.1)
    assert (found["outdoors"].kind, found["use"].kind) == ("flag", "choice")
    assert found["use"].members["roof"] == "roof"
    assert inputs(studio, "studio.depth", 0)[0].value == 9.9
    assert inputs(studio, "studio.screen")[0].step == 1
    assert inputs(studio, "studio.bare") == []


@pytest.mark.parametrize(
    ("change", "status", "limit"),
    [
        ({}, "pass", 10),
        ({"fck": 25}, "fail", 11),
        ({"outdoors": True}, "fail", 12),
        ({"use": "roof"}, "n/a", None),
        ({"kind": "ribbed"}, "n/a", None),
    ],
)
def test_a_rule_is_tried_in_display_units(studio, change, status, limit):
    finding = try_rule(studio, "studio.depth", SLAB | change)
    assert (finding.status, finding.limit) == (status, limit)


def test_a_value_left_out_never_passes(studio):
    assert try_rule(studio, "studio.depth", {"kind": "solid", "use": "office"}).status == "unchecked"


@pytest.mark.parametrize(
    "wrong",
    [
        {"h": "10"},
        {"h": True},
        {"h": float("nan")},
        {"h": 10**400},
        {"h": [1]},
        {"use": "cave"},
        {"outdoors": 1},
        {"hh": 1},
    ],
)
def test_a_value_that_does_not_fit_is_refused_by_name(studio, wrong):
    with pytest.raises(InputError, match=f"`{next(iter(wrong))}`"):
        try_rule(studio, "studio.depth", SLAB | wrong)


def test_a_region_follows_the_limit(studio):
    found = region(studio, "studio.depth", SLAB, "h", "fck", 21)
    assert (len(found.x), len(found.y)) == (21, 21)
    for fck, row in zip(found.y, found.statuses, strict=True):
        least = min(12, max(8, 16 - fck / 5))
        assert list(row) == ["pass" if h >= least - 1e-9 else "fail" for h in found.x]
    assert region(studio, "studio.depth", SLAB, "h", None, 3).statuses == (("fail", "pass", "pass"),)


@pytest.mark.parametrize(("x", "y"), [("use", None), ("h", "h"), ("h", "lx")])
def test_an_axis_must_be_one_of_the_quantities(studio, x, y):
    with pytest.raises(InputError, match="h, fck"):
        region(studio, "studio.depth", SLAB, x, y)


def test_bending_differs_between_editions_through_the_stress_block(books):
    taught = lesson(books["nbr6118-2026"], "bending.strength", list(books.values()))
    editions = {each.id: each for each in taught.editions}
    assert (editions["nbr6118-2023"].change, editions["nbr6118-2014"].change) == ("same", "changed")
    assert {each.ours.name: bool(each.theirs) for each in editions["nbr6118-2014"].contrasts} == {
        "sigma_cd": True,
        "eta_c": False,
    }
    stages = {(each.ours or each.theirs).name: each.stage for each in editions["nbr6118-2007"].contrasts}
    assert (stages["gamma_n"], stages["live_for"]) == ("factors", "loads")
    assert {"eta_c", "gamma_f", "f_yd"} <= {value.name for value in taught.behind}


@pytest.mark.parametrize(
    "let",
    [
        *("gamma_f = 1.5", "gamma_s = 1.1", "alpha_c = 0.8", "psi_1 = 0.9", "psi_2 = 0.9", "poisson = 0.3"),
        *("E_s = 200000 MPa", "concrete_weight = 24 kN/m3"),
    ],
)
@pytest.mark.slow
def test_a_rule_differs_by_every_value_that_alters_its_result(books, let):
    book = books["nbr6118-2026"]
    other = open_book("nbr6118-2026", [PackText("other.rules", f'pack other "Other"\nlet {let}\n')])
    through = {each.name: each.through for each in differences(book, other) if each.kind == "rule"}
    altered = 0
    for rule in book.rules:
        if (sample := sample_for(book, rule)) and not sample.is_slow:
            values = sample.start | ({"spanning": "two-way"} if "spanning" in sample.start else {})
            ours, theirs = (
                judged(each, each.rule(rule.id), sample, values).finding for each in (book, other)
            )
            if (ours.value, ours.limit) != (theirs.value, theirs.limit):
                altered += 1
                assert let.split()[0] in through.get(rule.id, ()), rule.id
    assert altered
