"""On which face a cantilever's bars lie."""

import pytest

from tests.detailing.schedules import notes, runs, schedule
from tests.floors import CANTILEVER

BALCONY = {"lx": 1.3, "h": 12, "edges": CANTILEVER, "use": "balcony"}


def faces(floor, spot):
    return [run.face for run in runs(floor, spot)]


@pytest.mark.parametrize("keys", [{}, {"bars": {"west": "ø10 c/10", "x": "ø8 c/20", "y": "ø6.3 c/15"}}])
def test_distribution_bars_lie_with_the_main_ones_and_those_of_20_6_below(keys):
    floor = schedule(BALCONY | keys, norm="nbr6118-2026")
    assert faces(floor, "west") == faces(floor, "y") == ["top"]
    (below,) = runs(floor, "x")
    assert below.face == "bottom"
    # From within the support to the cover at the tip.
    assert below.along[0] < 0
    assert below.along[1] == pytest.approx(1.275)


def test_bars_that_were_stated_as_bottom_ones_stay_there():
    assert faces(schedule(BALCONY | {"bars": {"west": "ø10 c/10", "bottom": "ø8 c/20"}}), "y") == ["bottom"]


def test_bars_that_spread_a_wall_stay_below():
    floor = schedule(BALCONY | {"walls": [{"along": "x", "at": 2, "load": 3, "thickness": 14}]})
    assert faces(floor, "y") == ["bottom"]
    assert "distribution_below" in notes(floor, left_out=False)
