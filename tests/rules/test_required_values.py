"""Every named value that Python reads from a pack is declared, and so is checked when the pack loads."""

import sys
from pathlib import Path

import pytest

import checker
from checker.assessment.books import open_book
from checker.assessment.facts.declared import VOCABULARY
from checker.assessment.facts.reserved import RESERVED_FACTS
from checker.assessment.required_values import NEEDS, OPTIONAL_NEEDS
from checker.language import Facts, PackText
from tests.rules.shipped import EDITIONS
from tests.sources import sources

DECLARED = {need.name: need for need in (*NEEDS, *OPTIONAL_NEEDS)}
DEFINED = {name for edition in EDITIONS for name in open_book(edition).definitions}
# Remedies try these with the facts of the slab alone, to weigh steel, and do without them if that fails.
ALSO_ESTIMATED = {"corner_side", "hairpin_leg"}
# A working groups these steps by name, or shows them where the edition has them. No verdict reads them.
ONLY_PRINTED = {"alpha_c", "eta_c", "f_cd", "f_yk", "gamma_s", "punching_load", "W_1", "W_2", "u_whole"}
SAVED = Path(__file__).parents[1] / "released" / "0.1.0"


def overlaid(text):
    return open_book("nbr6118-2026", [PackText("office.rules", f'pack office "Office"\n{text}')])


def test_every_named_value_that_the_source_quotes_is_declared():
    quoted = {node.value for source in sources() for node in source.constants}
    symbols = {fact.symbol for fact in VOCABULARY.facts}
    assert (quoted & DEFINED) - symbols - ONLY_PRINTED - DECLARED.keys() == set()
    assert DECLARED.keys() <= DEFINED


@pytest.fixture
def reads(monkeypatch):
    """Each value that code outside the language asks for, with its scope and the number of its arguments."""
    found = set()

    def spying(method):
        def spy(facts, name, *arguments):
            caller = sys._getframe(1).f_globals["__name__"]
            if name in DEFINED and not caller.startswith("checker.language"):
                found.add((name, facts.scope, len(arguments)))
            return method(facts, name, *arguments)

        return spy

    for method in ("__getitem__", "call", "optional"):
        monkeypatch.setattr(Facts, method, spying(getattr(Facts, method)))
    return found


def test_every_value_that_a_check_reads_is_declared_as_it_is_read(reads):
    for norm in ("nb1-1975", "nbr6118-2026"):
        for name in ("apartment-floor-faulty", "balcony", "waffle", "wall"):
            checker.check(checker.load(SAVED / f"{name}.yaml"), norm=norm).schedule()
    names = {name for name, _, _ in reads}
    assert {"gamma_f", "b_w_positive", "w_k", "length_step", "bottom_end"} <= names <= DECLARED.keys()
    for name, scope, arguments in reads:
        need = DECLARED[name]
        assert arguments == len(need.parameters), name
        if name not in ALSO_ESTIMATED:
            assert VOCABULARY.visible[VOCABULARY.scope_of(need)] <= VOCABULARY.visible[scope], (name, scope)
    # Too narrow a scope would refuse a pack that works.
    scopes_declared = {(name, VOCABULARY.scope_of(DECLARED[name])) for name in names - ALSO_ESTIMATED}
    assert scopes_declared <= {(name, scope) for name, scope, _ in reads}


def test_a_length_with_no_unit_is_refused_with_its_file_and_line():
    with pytest.raises(checker.InputError, match=r"office\.rules:2:.*`length_step` to be a length"):
        overlaid("let length_step = 5")
    assert overlaid("let length_step = 10 cm").facts("bars", {})["length_step"] == pytest.approx(0.1)


def test_a_value_of_the_bar_schedule_may_be_absent():
    assert "length_step" not in overlaid("drop length_step").definitions


def test_only_the_facts_of_the_first_release_are_reserved():
    assert VOCABULARY.by_name.keys() >= RESERVED_FACTS
    with pytest.raises(checker.InputError, match="a pack cannot define it"):
        overlaid("let h = 1 m")
