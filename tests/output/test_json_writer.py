"""JSON whose slabs were set aside as they were judged is that of the whole result."""

import gc
from contextlib import closing

import pytest

import checker
from checker.language import Facts
from checker.output.formats import json as json_format
from checker.pipeline import assess
from tests.floors import design_of

GOOD = {"h": 12, "bars": {"bottom": "ø8 c/15", "top": "ø8 c/10"}}
WEAK = {"h": 12, "bars": {"bottom": "ø5 c/20", "top": "ø8 c/10"}}


def row(*slabs):
    return design_of(*({**slab, "at": [4 * number, 0]} for number, slab in enumerate(slabs)))


@pytest.mark.parametrize("bytes_in_memory", [1, 10**7])
def test_a_floor_that_passes_fails_and_is_designed(bytes_in_memory, monkeypatch):
    monkeypatch.setattr(json_format, "_BYTES_IN_MEMORY", bytes_in_memory)
    design = row(GOOD, WEAK, {"h": 12}, {"h": 12, "bars": "unknown"})
    whole = checker.check(design)
    assert [slab.verdict for slab in whole.slabs] == ["pass", "fail", "pass", "incomplete"]
    assert any(finding.remedy for finding in whole.slabs[1].findings)
    with closing(json_format.JsonWriter("pt")) as writer:
        text = "".join(writer.pieces(assess(design, set_aside=writer.set_aside)))
    assert text == checker.render(whole, "json", lang="pt")


def test_the_facts_of_a_slab_that_is_set_aside_are_freed():
    def edges_with_facts(result):
        gc.collect(0)
        kept = (each for each in gc.get_objects() if type(each) is Facts and each.scope == "edge")
        return sum(bool(each.origin) and each.origin.reinforced.layout.plan is result.plan for each in kept)

    assert edges_with_facts(assess(row(GOOD, GOOD))) >= 8
    with closing(json_format.JsonWriter("en")) as writer:
        assert edges_with_facts(assess(row(GOOD, GOOD), set_aside=writer.set_aside)) == 0
