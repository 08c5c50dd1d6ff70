"""The shipped packs prove themselves by their own examples."""

import pytest

from checker.language.testing.examples import missing_examples, run_examples
from checker.language.testing.mutation import mutate
from tests.rules.shipped import PACKS, book_of

every_pack = pytest.mark.parametrize("pack", PACKS)


def failures(book):
    outcomes = run_examples(book)
    assert outcomes
    return [
        (each.name, each.expected.text("en"), each.got.text("en")) for each in outcomes if not each.passed
    ]


@every_pack
def test_every_example_passes(pack):
    assert failures(book_of(pack)) == []


@pytest.mark.parametrize(
    ("edition", "loads"),
    [("nbr6118-2026", "nbr6120-1980"), ("nbr6118-2014", "nb5"), ("nb1-1978", "nbr6120-2019")],
)
def test_examples_hold_under_another_loads_norm(edition, loads):
    assert failures(book_of(edition, loads)) == []


@every_pack
def test_every_rule_has_a_passing_and_a_failing_example(pack):
    assert missing_examples(book_of(pack)) == []


@every_pack
def test_every_named_value_with_a_constant_has_an_example(pack):
    def has_constant(declaration):
        nodes = (node for part in (declaration.head, *declaration.logic) for node in part.walk())
        return any(node.kind == "number" and node.quantity for node in nodes)

    definitions = book_of(pack).definitions.values()
    assert [each.name for each in definitions if has_constant(each.declaration) and not each.examples] == []


@every_pack
def test_no_mutant_survives(pack):
    mutations = mutate(book_of(pack))
    assert mutations.tried
    assert mutations.survivors == []
