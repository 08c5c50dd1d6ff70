"""A rule's `category` line: how it is read, inherited and refused."""

import pytest

from checker.language import PackText, library_packs, load_book

BODY = "  for slab\n  require h >= 8 cm\n"
NORM = f'pack norm "Norm"\nlet least = 8 cm\nrule r\n  category strength bending\n{BODY}'


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("category strength bending", ("strength", "bending")),
        ("category service", ("service", None)),
        ("", (None, None)),
    ],
)
def test_a_rule_and_its_findings_carry_the_category(book, line, expected):
    loaded = book(f"rule r\n{line}\n{BODY}")
    rule = loaded.rule("r")
    for each in (rule, rule.judge(loaded.facts("slab", {"h": 0.1})), rule.not_applicable):
        assert (each.category, each.subject) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"rule r\n{BODY}", ("strength", "bending")),
        (f"drop r\nrule r\n{BODY}", ("strength", "bending")),
        ('amend r\n  clause "1"', ("strength", "bending")),
        (f"rule r\n  category service\n{BODY}", ("service", None)),
        ("amend r\n  category strength shear", ("strength", "shear")),
    ],
)
def test_a_later_layer_inherits_the_category_unless_it_gives_one(library, vocabulary, text, expected):
    overlay = PackText("office.rules", f'pack office "Office"\n{text}')
    rule = load_book("norm", vocabulary, library(norm=NORM), overlays=[overlay]).rule("r")
    assert (rule.category, rule.subject) == expected


def test_the_defaults_give_a_category_to_an_edition_that_has_none(library, vocabulary):
    rules = library(norm=NORM)
    defaults = 'pack d "D"\namend r\n  category service shear\namend absent\n  category service'
    (rules / "defaults.rules").write_text(defaults, encoding="utf-8")
    saved = PackText("saved.rules", f'pack saved "Saved"\nrule r\n{BODY}')
    assert load_book(saved, vocabulary, rules).rule("r").subject == "shear"
    assert load_book("norm", vocabulary, rules).rule("r").subject == "bending"
    assert [header.id for header in library_packs(rules)] == ["norm"]


def test_the_words_of_the_line_are_still_free_as_names(book):
    loaded = book("""
        let category = 2 cm
        table strength(use)
          office  2 *
            category
        let bending(service: cm) = service + (
          category)
        rule category
          category strength bending
          for slab
          require h >= bending(strength(use)) +
            category
    """)
    finding = loaded.rule("category").judge(loaded.facts("slab", {"h": 0.1, "use": "office"}))
    assert (finding.limit, finding.category) == (2 * 2 + 2 + 2, "strength")


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        (f"rule r\n  category strenght\n{BODY}", 3, "`strenght` is not a category"),
        (f"rule r\n  category strength bendng\n{BODY}", 3, "`bendng` cannot follow a category"),
        (f"rule r\n{BODY}amend r\n  category looks", 6, "`looks` is not a category"),
        (f"rule r\n  category service\n  category strength\n{BODY}", 4, "`category`"),
        ("let a = 1\n  category service", 3, "`category`"),
        ("let a = 1\namend a\n  category service", 4, "`category`"),
    ],
)
def test_a_wrong_category_line_is_refused_with_its_place(refusal, text, line, says):
    error = refusal(text)
    (problem,) = error.problems
    assert (problem.position.file, problem.position.line) == ("p.rules", line)
    assert says in error.text("en")
