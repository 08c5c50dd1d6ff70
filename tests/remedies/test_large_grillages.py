"""What is refused or cut short, so that a grillage of very many ribs does not take minutes."""

import pytest

import checker
from checker.sizing import thickness, working_design
from checker.solver.methods.grillage import bar_grid
from tests.floors import design_of, slab

RIBS = {"kind": "ribbed", "h": "25 cm", "ribs": {"spacing": 60, "width": 10, "flange": 5}}
CLOSE_RIBS = {**RIBS, "ribs": {"spacing": 20, "width": 8, "flange": 5}, "lx": 8, "ly": 8}


def reasons(result):
    return {each.reason.text("en") for each in result.findings if each.status == "unchecked"}


@pytest.fixture
def few_nodes(monkeypatch):
    """8 m at 20 cm is 41 lines each way, and so one node too many."""
    monkeypatch.setattr(bar_grid, "MOST_NODES", 1680)


def test_a_grid_that_is_too_large_says_how_large(few_nodes):
    result = slab(**CLOSE_RIBS, method="grillage")
    assert any("1681 crossings, and at most 1680" in reason for reason in reasons(result))


def test_the_second_opinion_says_so_too(few_nodes):
    result = slab(**CLOSE_RIBS | {"bars": {"x": "1 ø16", "y": "1 ø16"}})
    opinions = [each for each in result.findings if each.rule == "rib.grillage"]
    assert {each.status for each in opinions} == {"unchecked"}
    assert all("1681 crossings" in each.reason.text("en") for each in opinions)


def test_the_thickness_of_a_large_grillage_must_be_stated(monkeypatch):
    monkeypatch.setattr(thickness, "_MOST_CROSSINGS", 99)
    with pytest.raises(checker.InputError, match=r"State the thickness.*about 100 points"):
        slab(**RIBS | {"h": "auto"}, lx=6, ly=6, method="grillage")


def test_remedies_solve_a_large_grillage_only_a_few_times(monkeypatch):
    def deflection_remedies():
        result = checker.check(design_of({**RIBS, "h": "15 cm", "lx": 9, "ly": 9, "method": "grillage"}))
        failed = (each for each in result.slabs[0].findings if each.status == "fail")
        return [each.remedy for each in failed if each.subject == "deflection"]

    assert any(deflection_remedies())
    monkeypatch.setattr(working_design, "_FEW_CROSSINGS", 0)
    monkeypatch.setattr(working_design, "_CROSSINGS_IN_A_SOLVE", 1)
    assert set(deflection_remedies()) == {None}
