"""Saying less resolves no non-conformity, and an open one is never lost."""

import json

import pytest

from checker import check, render
from checker.comparison import Revision, render_comparison
from checker.output.nonconformities import continued
from checker.output.report_options import Options
from checker.reading import from_data, to_data
from checker.web.draft_history import GivenNumbers

COMMON = {"id": "L1", "lx": 3.5, "ly": 4, "h": 12, "fck": 25, "exposure": "II", "cover": 2.5, "finishes": 1}
COMMON |= {"use": "residential", "bars": {"bottom": "6.3 c/15"}}
WALL = {"walls": [{"along": "y", "at": 1.75, "thickness": 14, "load": 7}]}
LOOSE_WALL = {"walls": [{"length": 4, "thickness": 14, "load": 7}]}
STRONG = {"bars": {"bottom": "8 c/10"}}


def checked(*slabs):
    return check(from_data({"norm": "nbr6118-2023", "slabs": [COMMON | slab for slab in slabs]}))


def top(callout):
    return {"edges": {"west": "fixed"}, "bars": {"bottom": "6.3 c/15", "west": callout}}


def fates(revision, rule):
    return {
        (fate, outcome.cause)
        for fate, outcomes in revision.outcomes.items()
        for outcome in outcomes
        if outcome.key.rule == rule
    }


@pytest.mark.parametrize(
    ("old", "new", "rule", "cause"),
    [
        (WALL, LOOSE_WALL, "bending.strength", "less_stated"),
        (WALL, {}, "bending.strength", "less_stated"),
        ({"live": 9}, {}, "bending.strength", "less_stated"),
        ({"extra": 7}, {}, "bending.strength", "less_stated"),
        ({"exposure": "III"}, {}, "cover.min", "less_stated"),
        (LOOSE_WALL | {"bars": {"bottom": "5 c/20"}}, LOOSE_WALL, "bending.strength", None),
        (WALL, WALL | STRONG, "bending.strength", None),
        (WALL | {"cover": 1.5}, {}, "cover.min", None),
    ],
)
def test_only_a_pass_on_the_old_premises_resolves(old, new, rule, cause):
    revision = Revision(checked(old), checked(new), to_data)
    assert fates(revision, rule) == {("not_resolved" if cause else "resolved", cause)}


def test_data_that_went_while_it_still_failed_are_still_owed():
    weak = LOOSE_WALL | {"bars": {"bottom": "5 c/20"}}
    second = continued(checked(weak), [checked(WALL)])
    revision = Revision(second, checked({}), to_data)
    assert ("not_resolved", "less_stated") in fates(revision, "bending.strength")


@pytest.mark.parametrize("dodge", [top("8 c/15"), top("8 c/15") | {"id": "L9"}])
def test_a_pending_number_is_carried_until_it_is_resolved(dodge):
    first, second, mended = checked(top("8 c/15 C=30")), checked(dodge), checked(top("8 c/15 C=200"))
    third = continued(second, [first, second])
    assert third.verdict == "pass"
    for format in ("text", "md", "html", "junit"):
        assert "Pending from earlier revisions: NC 1" in " ".join(str(render(third, format)).split())
    assert "NC 1. " in str(render(third, "csv"))
    assert [1] in [each["numbers"] for each in json.loads(render(third, "json"))["pending"]]
    revision = Revision(continued(second, [first]), second, to_data)
    assert 1 in revision.numbers["open"]
    assert "Pending from earlier revisions: NC 1" in render_comparison(revision, "md", Options())
    last = Revision(third, mended, to_data)
    assert (1 in last.numbers["closed"], last.numbers["open"]) == (True, [])


def test_the_page_keeps_what_is_open():
    numbering = continued(checked(LOOSE_WALL), [checked(WALL)]).design.source.numbering
    sent = json.dumps(GivenNumbers.of(numbering).model_dump())
    assert numbering.open
    assert GivenNumbers.model_validate_json(sent).numbering == numbering
