"""Another norm, or another name, resolves no non-conformity."""

import pytest

from checker import check
from checker.comparison import Revision, render_comparison
from checker.output.report_options import Options
from checker.reading import from_data, to_data

COMMON = {"ly": 4, "h": 12, "fck": 25, "exposure": "II", "use": "residential", "finishes": 1}
COMMON |= {"bars": "8 c/15", "edges": {"east": "simple", "west": "simple"}}
THIN = {"id": "L1", "lx": 4, "cover": 2}
SOUND = {"id": "L2", "lx": 2, "cover": 2.5}


def checked(*slabs, norm="nbr6118-2023"):
    return check(from_data({"norm": norm, "defaults": COMMON, "slabs": list(slabs)}))


def causes(revision, fate):
    return [each.cause for each in revision.outcomes[fate] if each.key.rule == "cover.min"]


def text_of(revision):
    return " ".join(render_comparison(revision, "md", Options("en")).split())


def test_a_failure_that_goes_with_the_norm_is_pending():
    revision = Revision(checked(THIN), checked(THIN, norm="nb1-1978"), to_data)
    assert (causes(revision, "resolved"), causes(revision, "not_resolved")) == ([], ["norm_changed"])
    assert "The norm changed, from ABNT NBR 6118:2023" in text_of(revision)
    assert "| nbr6118-2023 |" not in text_of(revision)


@pytest.mark.parametrize("places", [({"at": [0, 0]}, {"at": [4, 0]}), ({}, {})])
def test_a_failure_stays_with_its_slab_when_ids_are_swapped(places):
    thin, sound = THIN | places[0], SOUND | places[1]
    old = checked(thin, sound)
    swapped = Revision(old, checked(thin | {"id": "L2"}, sound | {"id": "L1"}), to_data)
    assert (causes(swapped, "resolved"), causes(swapped, "not_resolved")) == ([], ["renamed"])
    mended = Revision(old, checked(thin | {"id": "L2", "cover": 2.5}, sound | {"id": "L1"}), to_data)
    assert causes(mended, "resolved") == ([None] if places[0] else [])


def test_headings_count_as_the_headline_does():
    twin = THIN | {"id": "L2"}
    old, mend = checked(THIN, twin), {"cover": 2.5}
    whole = text_of(Revision(old, checked(THIN | mend, twin | mend), to_data))
    assert "1 resolved" in whole
    assert "1, in 2 checks" in whole
    partly = text_of(Revision(old, checked(THIN | mend, twin), to_data))
    assert "0 resolved" in partly
    assert "Resolved only at these places" in partly
