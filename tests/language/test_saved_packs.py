"""A pack written for an earlier vocabulary loads under a later one, and means what it meant."""

import pytest

from checker.language import Fact, Need, PackText, Vocabulary, load_book
from checker.language.testing.examples import run_examples
from checker.model.errors import InputError

SCOPES = {"beam": None, "end": "beam"}
FACTS = [Fact("depth", ("beam",), "cm"), Fact("width", ("beam",), "cm"), Fact("reaction", ("end",), "kN")]
# The first release had `depth` and `reaction`. It lacked `width`, and did not ask for `slack`.
LATER = Vocabulary(
    SCOPES,
    FACTS,
    needs=[Need("slack", "cm")],
    optional_needs=[Need("bearing", "cm", scope="end"), Need("camber", "cm")],
    reserved_facts=frozenset({"depth", "reaction"}),
)
NORM = 'pack norm "Norm"\nlet slack = 3 cm\nrule wide\n  for beam\n  require width >= 12 cm\n'
SAVED = """
let width = 2
  example 2
let twice(width) = 2 * width
  example 6: width = 3
rule deep
  for beam
  require depth >= twice(width) * 10 cm
  example pass: depth = 20 cm, width = 1
  example fail: depth = 39 cm
"""


def pack(text, name="saved"):
    return PackText(f"{name}.rules", f'pack {name} "A saved pack"\n{text}')


@pytest.fixture
def rules(library):
    folder = library(norm=NORM)
    (folder / "defaults.rules").write_text('pack defaults "D"\nlet slack = depth / 10', encoding="utf-8")
    return folder


@pytest.mark.parametrize(("text", "slack"), [("", 0.05), ("let slack = 1 cm", 0.01)])
def test_a_default_stands_in_for_a_required_value_that_an_edition_lacks(rules, text, slack):
    assert load_book(pack(text), LATER, rules).facts("beam", {"depth": 0.5})["slack"] == pytest.approx(slack)


def test_a_required_value_with_no_default_is_still_demanded(library):
    with pytest.raises(InputError, match="must also define: slack"):
        load_book(pack(""), LATER, library(norm=NORM))


def test_a_required_value_that_is_dropped_does_not_fall_back(rules):
    with pytest.raises(InputError, match="must also define: slack"):
        load_book("norm", LATER, rules, overlays=[pack("drop slack")])


def test_an_optional_value_may_be_absent(rules):
    assert load_book("norm", LATER, rules).facts("end", {}).optional("bearing") is None


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("let bearing = 5", "needs `bearing` to be a length"),
        ("let bearing(a: m) = a", "with these arguments"),
        ("let camber = reaction / kN * cm", "`for beam` would, so it cannot use: reaction"),
    ],
)
def test_an_optional_value_is_checked_where_it_is_defined(rules, text, says):
    with pytest.raises(InputError, match=says) as refused:
        load_book("norm", LATER, rules, overlays=[pack(text)])
    assert str(refused.value).startswith("saved.rules:2:")
    assert refused.value.text("pt") != refused.value.text("en")


@pytest.mark.parametrize(("depth", "width", "status"), [(0.40, 0.12, "pass"), (0.39, 0.11, "fail")])
def test_a_saved_pack_reads_its_let_and_the_norm_reads_the_new_fact(rules, depth, width, status):
    book = load_book("norm", LATER, rules, overlays=[pack(SAVED)])
    facts = book.facts("beam", {"depth": depth, "width": width})
    deep, wide = book.rule("deep").judge(facts), book.rule("wide").judge(facts)
    assert (deep.status, deep.limit) == (status, 40)
    assert (wide.status, wide.value) == (status, pytest.approx(100 * width))
    assert "width′" in deep.working.formula("text", "en")
    assert [outcome.passed for outcome in run_examples(book)] == [True] * 4


def test_a_second_saved_pack_may_replace_and_amend_the_let(rules):
    overlays = [pack(SAVED), pack("let width = 3", "second"), pack('amend width\n  clause "7"', "third")]
    book = load_book("norm", LATER, rules, overlays=overlays)
    assert book.rule("deep").judge(book.facts("beam", {"depth": 0.4, "width": 0.2})).limit == 60
    assert book.definitions["width′"].clause == "7"


def test_a_fact_of_the_first_release_never_gives_way(rules):
    with pytest.raises(InputError, match="a pack cannot define it"):
        load_book("norm", LATER, rules, overlays=[pack("let depth = 1 m")])


def test_no_fact_gives_way_to_a_pack_of_the_library(library):
    with pytest.raises(InputError, match="a pack cannot define it"):
        load_book("norm", LATER, library(norm=f"{NORM}let width = 1 m"))
