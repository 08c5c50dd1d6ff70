"""A waiver's bound. A cover of 20 mm where 25 mm are required is a utilisation of 125%."""

import pytest

from checker import check
from checker.model.errors import InputError
from checker.reading import from_data, to_data

SLAB = {"id": "L1", "lx": 3, "ly": 4, "h": 12, "fck": 25, "exposure": "II", "use": "residential"}
SLAB |= {"finishes": 1, "bars": "8 c/15"}


def design(cover, **bound):
    waiver = {"rule": "cover.min", "slab": "L1", "reason": "Coated", **bound}
    return from_data({"norm": "nbr6118-2023", "slabs": [SLAB | {"cover": cover}], "waivers": [waiver]})


def cover_of(result):
    return next(finding for finding in result.slabs[0].findings if finding.rule == "cover.min")


@pytest.mark.parametrize(
    ("cover", "bound", "status"),
    [
        (2, {"up_to": 125}, "waived"),
        (2.2, {"up_to": "125 %"}, "waived"),
        (1.99, {"up_to": 125}, "fail"),
        (1, {"até o aproveitamento": "125%"}, "fail"),
        (1, {}, "waived"),
    ],
)
def test_it_accepts_a_failure_up_to_its_bound(cover, bound, status):
    result = check(design(cover, **bound))
    assert (cover_of(result).status, result.unused_waivers) == (status, [])


def test_past_it_the_finding_says_why_and_has_a_remedy():
    finding = cover_of(check(design(1, up_to=125)))
    assert "até 125%" in finding.reason.text("pt")
    assert finding.remedy.changes


def test_it_is_written_back():
    assert from_data(to_data(design(2, up_to=125))).waivers[0].up_to == 1.25


@pytest.mark.parametrize("bound", [{"up_to": 1.25}, {"up_to": 125, "verified": True}])
def test_a_bound_that_means_nothing_is_refused(bound):
    with pytest.raises(InputError):
        design(2, **bound)
