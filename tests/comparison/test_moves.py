"""Moving a slab resolves nothing, and hides neither a changed premise nor a true mend."""

import pytest

from checker.comparison import Revision
from checker.reading import to_data
from tests.comparison.test_pending import STRONG, checked, fates

PENDING, RESOLVED = {("not_resolved", "less_stated")}, {("resolved", None)}


def walled(y, wall_y, load=7):
    return {"at": [0, y], "walls": [{"line": [[0.2, wall_y], [3.3, wall_y]], "thickness": 14, "load": load}]}


def bending(old, new):
    return fates(Revision(checked(*old), checked(*new), to_data), "bending.strength")


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (walled(1.8, 3.8, load=1) | {"fck": 30}, PENDING),
        (walled(1.8, 2) | {"fck": 30}, PENDING),
        ({"at": [0, 1.8], "ly": 3.99}, PENDING),
        (walled(10, 12) | STRONG, RESOLVED),
    ],
)
def test_a_wall_is_put_back_at_its_place_on_the_slab(new, expected):
    assert bending([walled(0, 2, load=7) | {"bars": {"bottom": "6.3 c/18"}}], [new]) == expected


def test_leaving_a_neighbour_is_no_mend():
    back = {"at": [0, 0], "lx": 4, "h": 11, "bars": {"bottom": "8 c/12", "east": "10 c/9 C=400"}}
    balcony = {"id": "L2", "at": [4, 0], "lx": 1.6, "use": "balcony"}
    balcony |= {"bars": {"west": "10 c/9 C=400", "bottom": "6.3 c/15"}}
    balcony |= {"edges": {"north": "free", "south": "free", "east": "free", "west": "fixed"}}
    new = checked(back | {"cover": 2.6}, balcony | {"at": [20, 0]})
    outcomes = Revision(checked(back, balcony), new, to_data).outcomes
    assert not outcomes["resolved"]
    assert "less_stated" in {each.cause for each in outcomes["not_resolved"]}


def test_other_edges_alone_are_no_mend():
    slab = {"live": 7, "bars": {"bottom": "6.3 c/15", "top": "10 c/10"}}
    fixed = {"edges": dict.fromkeys(("west", "east", "south", "north"), "fixed")}
    assert bending([slab], [slab | fixed]) == PENDING
    with_top_bars = slab | fixed | {"bars": {"bottom": "6.3 c/15", "top": "10 c/9"}}
    assert bending([slab], [with_top_bars]) == PENDING
