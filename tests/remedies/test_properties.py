"""What holds of remedies and corrections on any floor, in every edition."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from checker import InputError
from checker.pipeline import assess, check, corrections
from checker.reading import read_bytes
from checker.reading.editing import afresh, apply_changes, rewritten
from tests.remedies.random_floors import EDITIONS, floors, verdict, with_status
from tests.sweeps import sample

few = settings(max_examples=3, phases=[Phase.generate])


def changes_of(steps):
    return [change for step in steps for change in step.changes]


def passes_with(design, steps):
    try:
        return verdict(apply_changes(design, changes_of(steps))) == "pass"
    except InputError:
        return False


@pytest.mark.parametrize("norm", sample(EDITIONS, "nbr6118-2023"))
@few
@given(data=st.data())
def test_what_is_written_passes_is_left_alone_and_has_no_needless_change(norm, data):
    design = data.draw(floors(norm))
    steps = corrections(design)
    written = read_bytes(rewritten(afresh(design), "floor.yaml", changes_of(steps)), "floor.yaml")
    assert verdict(written) == "pass"
    assert corrections(written) == []
    for undone in steps:
        assert not passes_with(design, [step for step in steps if step is not undone]), undone
    for old, new in zip(design.slabs, written.slabs, strict=True):
        for key in ("lx", "ly", "at", "edges", "use", "kind", "finishes"):
            assert getattr(new, key) == getattr(old, key)
        for key in ("live", "permanent"):
            assert (getattr(new, key) or 0) >= (getattr(old, key) or 0)
        assert (new.bars == "auto") == (old.bars == "auto")


@pytest.mark.parametrize("norm", sample(EDITIONS, "nb1-1978", "nbr6118-2007", "nbr6118-2026"))
@settings(few, max_examples=2)
@given(data=st.data())
def test_each_remedy_alone_mends_its_finding_and_breaks_nothing(norm, data):
    design = data.draw(floors(norm))
    result = check(design)
    failed = with_status(result, "fail")
    for slab in result.slabs:
        for finding in (finding for finding in slab.findings if finding.status == "fail"):
            after = assess(apply_changes(design, finding.remedy.changes), remedies=False)
            assert (slab.id, finding.rule, finding.place) not in with_status(after, "fail", "unchecked")
            assert with_status(after, "fail") < failed


@pytest.mark.slow
@few
@given(st.sampled_from(EDITIONS).flatmap(lambda norm: floors(norm, open_h=True)))
def test_open_thicknesses_stay_open_and_the_correction_passes(design):
    fixed = apply_changes(design, changes_of(corrections(design)))
    assert verdict(fixed) == "pass"
    assert [slab.h == "auto" for slab in fixed.slabs] == [slab.h == "auto" for slab in design.slabs]
