import pytest

from checker.language import PackText, load_book
from checker.language.diff import diff_books
from checker.language.testing.examples import missing_examples, run_examples
from checker.language.testing.mutation import mutate

SPACING = """
rule bar.spacing
  clause "20.1"
  for bars where role is main
  require spacing <= min(20 cm, 2 * h)
  example pass: h = 10 cm, spacing = 20 cm, role = main
  example fail: h = 9 cm, spacing = 20 cm, role = main
"""


@pytest.mark.parametrize(
    ("example", "passed"),
    [
        # 0.3 × 25^(2/3) = 2.56496
        ("2.56 MPa: fck = 25 MPa", True),
        ("2.565 MPa: fck = 25 MPa", True),
        ("2565 kPa: fck = 25 MPa", True),
        ("2.57 MPa: fck = 25 MPa", False),
        ("2.560 MPa: fck = 25 MPa", False),
        ("2.56 MPa", False),
        ("unchecked", True),
        ("unchecked: fck = 25 MPa", False),
        ("0: fck = 25 MPa", False),
        ("infinity: fck = infinity", True),
    ],
)
def test_a_value_matches_to_half_its_last_digit(book, example, passed):
    (outcome,) = run_examples(book(f"let fct_m = 0.3 MPa * (fck / MPa) ^ (2/3)\n  example {example}"))
    assert outcome.passed is passed


def test_examples_set_parameters_and_override_lets(book):
    text = """
    let depth = h - 2 cm
    let deep(a: cm) = depth > a
      example true: a = 5 cm, h = 8 cm
      example false: a = 5 cm,
                     depth = 4 cm
    table k(depth)
      up to 5 cm  1.0
      otherwise   depth / cm
      example 7.0: depth = 7 cm
      example 1.0: h = 7 cm
    """
    assert [outcome.passed for outcome in run_examples(book(text))] == [True] * 4


def test_a_failed_example_says_where_and_what(book):
    outcomes = run_examples(book(SPACING + "example n/a: role = distribution\nexample pass: role = main"))
    assert [outcome.passed for outcome in outcomes] == [True, True, True, False]
    assert outcomes[3].problem.text("en").split("\n")[0] == (
        "p.rules:10:9: bar.spacing: the example expects pass, but gives unchecked (spacing was not given)."
    )


def test_rules_that_lack_examples(book):
    text = (
        "rule a\nfor slab\nrequire x > 0\nadvise x > 1\nexample warn: x = 1\n"
        "rule b\nfor slab\nadvise x > 1\nexample pass: x = 2\n"
        'rule screen\nfor slab\nrequire x > 0 or unknown en "no"\nexample pass: x = 1\nexample unchecked\n'
        'rule c\nfor slab\nunchecked when true en "no"\n'
        'rule d\nfor slab\nunchecked when true en "no"\nexample unchecked'
    )
    gaps = [gap[:2] for gap in missing_examples(book(SPACING + text))]
    assert gaps == [("a", "pass"), ("a", "fail"), ("b", "warn"), ("c", "unchecked")]


@pytest.fixture
def edition(library, vocabulary):
    rules = library(
        base=f'pack base "B"{SPACING}let least = 8 cm\nexample 8 cm\nlet gone = 1\n'
        "rule thick\nfor slab\nrequire h >= least\nexample pass: h = 8 cm"
    )
    return lambda text: load_book(PackText("e", f'pack e "E" extends base\n{text}'), vocabulary, rules)


def test_inherited_examples_run_until_they_are_replaced(edition):
    changed = edition("let least = 9 cm")
    assert [outcome.name for outcome in run_examples(changed) if not outcome.passed] == ["thick"]
    assert run_examples(changed, "e") == missing_examples(changed, "e") == []
    amended = edition("let least = 9 cm\namend thick\nexample pass: h = 9 cm")
    assert all(outcome.passed for outcome in run_examples(amended))
    assert [gap[:2] for gap in missing_examples(amended, "e")] == [("thick", "fail")]


def changes(mutations):
    return [(survivor.old, survivor.new) for survivor in mutations.survivors]


def test_mutation_lists_what_no_example_pins_down(book):
    loose = mutate(book(SPACING))
    assert (loose.tried, changes(loose)) == (6, [("20 cm", "21 cm"), ("2", "2.1")])
    assert (loose.survivors[0].position.line, loose.survivors[0].position.column) == (6, 26)
    tight = "".join(
        f"example fail: h = {h} cm, spacing = {s} cm, role = main\n" for h, s in ((12, 20.5), (9, 18.5))
    )
    assert changes(mutate(book(SPACING + tight))) == []


def test_a_failing_example_kills_no_mutant(book):
    assert changes(mutate(book("let a = 2\nexample 7.00"))) == [("2", "2.1"), ("2", "1.9")]


def test_a_mutant_that_does_not_load_is_killed(book):
    assert changes(mutate(book("let area = h ^ 2\nlet a = area + h * h + 0"))) == []
    assert changes(mutate(book("let area = h ^ 2"))) == [("2", "2.1"), ("2", "1.9")]


def test_table_keys_are_mutated_and_caught_through_other_lets(book):
    text = "table k(span)\nup to 4 m 1\notherwise 0\nlet a = k(span)\nexample 1.00: span = 4 m"
    assert changes(mutate(book(text))) == [("4 m", "4.2 m")]


def test_only_the_packs_own_declarations_are_mutated(edition):
    mutations = mutate(edition("let least = 80 mm"))
    assert (mutations.tried, changes(mutations)) == (2, [("80 mm", "76 mm")])


def test_diff_goes_by_logic_and_clause(edition):
    reworded = 'let least in mm = 0.08 m  # the same\namend thick\ntitle en "Other"'
    assert diff_books(edition(""), edition(reworded)) == []
    new = edition('let least = 9 cm\ndrop gone\nlet fresh = 1\namend bar.spacing\nclause "6.3"')
    found = {
        d.name: (d.change, d.logic_changed, d.clause_changed, d.through) for d in diff_books(edition(""), new)
    }
    assert found == {
        "bar.spacing": ("changed", False, True, ()),
        "thick": ("changed", False, False, ("least",)),
        "least": ("changed", True, False, ()),
        "gone": ("removed", False, False, ()),
        "fresh": ("added", False, False, ()),
    }
