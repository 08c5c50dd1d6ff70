"""Equal moments get like bars, at spacings that a site uses."""

import random

import pytest

import checker
from checker.sizing import bar_choice
from tests.floors import CANTILEVER, EXAMPLES, design_of, example, failing, floor, slab
from tests.sweeps import sample

RIBS = {"kind": "ribbed", "h": 26, "ribs": {"spacing": 60, "width": 12, "flange": 5}}
EDGES = ("west", "east", "south", "north")


def bars(result, *places):
    return {result.places[place].bars for place in places}


def square(seed):
    rng = random.Random(seed)
    side = round(rng.uniform(3.5, 6.5), 1)
    keys = {"lx": side, "ly": side, "h": round(side * 2.4) + 1, "live": rng.choice([2, 3, 5])}
    if seed % 3 == 0:
        keys |= RIBS | {"lx": side + 2, "ly": side + 2}
    return keys | {"edges": dict.fromkeys(EDGES, "fixed" if seed % 2 else "simple")}


def test_the_square_waffle_has_the_same_bars_both_ways():
    (waffle,) = example("waffle.yaml").slabs
    assert len(bars(waffle, "x", "y")) == 1


@pytest.mark.parametrize("seed", sample(range(24), 0, 1, 2, 4))
def test_a_square_is_alike_both_ways_and_no_worse_for_it(seed, monkeypatch):
    alike = slab(**square(seed))
    assert len(bars(alike, "x", "y")) == len(bars(alike, *EDGES)) == 1
    monkeypatch.setattr(bar_choice, "liken", lambda chooser: None)
    assert failing(alike) <= failing(slab(**square(seed)))


@pytest.mark.parametrize("seed", sample(range(8), 2))
def test_like_bars_come_back_as_stated(seed):
    designed = slab(**square(seed))
    places = designed.places | designed.details
    stated = {name: place.bars.text() for name, place in places.items() if place.bars}
    assert failing(slab(**square(seed), bars=stated)) == failing(designed)


@pytest.mark.parametrize("side", sample([4.2, 4.8, 5.4, 6.0], 5.4))
def test_four_slabs_round_a_cross_are_mirror_images(side):
    keys = {"lx": side, "ly": side, "h": 11, "live": 3}
    slabs = floor(*({"at": [side * i, side * j], **keys} for i in (0, 1) for j in (0, 1)))
    assert len(set().union(*(bars(each, "x", "y") for each in slabs))) == 1
    assert len(bars(slabs[0], "east", "north") | bars(slabs[3], "west", "south")) == 1


def test_unequal_moments_keep_their_own_bars():
    assert len(bars(slab(lx=4, ly=7, h=12, live=4), "x", "y")) == 2


def spacings(design):
    (schedule,) = checker.check(design).schedule()
    return {round(100 * run.bars.spacing, 1) for run in schedule.runs if run.bars.spacing}


def test_designed_spacings_are_usual_ones_unless_a_step_is_stated():
    balcony = {"lx": 1.3, "h": 12, "edges": CANTILEVER, "use": "balcony"}
    usual = {5, 7.5, 10, 12.5, 15, 17.5, 20, 25, 30}
    assert spacings(design_of(balcony, norm="nbr6118-2026")) <= usual
    assert spacings(checker.load(EXAMPLES / "waffle.yaml")) <= usual
    # Hairpins may lie 33 cm apart.
    assert 33 in spacings(design_of(balcony, detailing={"spacing_step": 1}))
