"""What must hold for the schedule of any floor."""

import random
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import checker
from checker.model.bars import Bars
from checker.model.terms import EDGES, OPPOSITE
from checker.pipeline import assess
from tests.floors import CANTILEVER, design_of
from tests.remedies import random_floors
from tests.sweeps import examples, sample, sweep

ON_LENGTH = {"top.length", "top.anchorage", "top.edge-length", "wall.distribution"}
ON_LENGTH |= {"bar.length", "bar.count", "collapse.load"}
ON_DETAILS = {"corner.steel", "top.edge", "edge.bars"}


@st.composite
def rooms(draw):
    """Two rows of rooms whose walls do not line up, and perhaps a balcony. Every bar is to be designed."""
    common = {
        "support_width": draw(st.sampled_from([None, 12, 20])),
        "cover": draw(st.sampled_from([1.6, 2.5])),
    }
    common["steel"] = draw(st.sampled_from(["CA-50", "CA-50", "CA-60"]))
    slabs, y = [], 0
    for ly in draw(st.lists(st.sampled_from([1.1, 3.03, 5.0]), min_size=1, max_size=2)):
        x = 0
        for lx in draw(st.lists(st.sampled_from([0.9, 2.57, 4.0, 6.0]), min_size=1, max_size=2)):
            wall = {"along": "x" if lx <= ly else "y", "at": max(lx, ly) / 2, "thickness": 14, "load": 4}
            quirk = draw(st.sampled_from([{}, {}, {"drop": 10}, {"h": 15}, {"walls": [wall]}]))
            slabs.append({"at": [x, y], "lx": lx, "ly": ly, "h": 12} | common | quirk)
            x += lx
        y += ly
    if reach := draw(st.sampled_from([0, 0.3, 1.63])):
        edges = {"north": "fixed", "west": "free", "east": "free", "south": "free"}
        width = slabs[0]["lx"] + draw(st.sampled_from([0, 1]))
        slabs.append({"at": [0, -reach], "lx": width, "ly": reach, "h": 12, "edges": edges} | common)
    return slabs


def as_submitted(result, floor, index):
    """A slab with the schedule's call-outs. An edge takes the shortest bars that run into a neighbour."""
    slab, bars = result.slabs[index].slab, {}
    for spot in ("x", "y", "corner", "free_edge", *EDGES):
        runs = [run for run in floor.runs if (run.slab, run.spot) == (index, spot)]
        if spot == "free_edge":
            runs = [run for run in runs if run.bars.spacing]
        runs += [run for run in floor.runs if (run.other, run.spot) == (index, OPPOSITE.get(spot))]
        if spot in EDGES and runs:
            runs = [min(runs, key=lambda run: (run.other is None, run.bars.length))]
        if runs:
            sets = runs if spot in ("x", "y") else runs[:1]
            bars[spot] = Bars(tuple(run.bars for run in sets))
        if runs and spot in ("x", "y"):
            bars[spot] = Bars(tuple(replace(run.bars, quantity=run.count) for run in runs))
    alternates = any(run.shift for run in floor.runs if run.slab == index)
    return slab.model_copy(update={"bars": bars, "staggered": slab.staggered or alternates})


@pytest.mark.parametrize("norm", sample(random_floors.EDITIONS, "nbr6118-2026"))
@examples(12, ordinary=3)
@given(slabs=rooms())
def test_designed_bars_pass_the_rules_on_lengths_and_details_when_submitted(norm, slabs):
    design = design_of(*slabs, norm=norm)
    first = assess(design, remedies=False)
    (floor,) = first.schedule()
    submitted = tuple(as_submitted(first, floor, index) for index in range(len(slabs)))
    second = assess(design.model_copy(update={"slabs": submitted}), remedies=False)
    before = random_floors.with_status(first, "fail", "warn")
    after = random_floors.with_status(second, "fail", "warn", "unchecked")
    assert {each for each in after - before if each[1] in ON_LENGTH | ON_DETAILS} == set()
    assert random_floors.with_status(second, "fail") <= before


def random_row(rng):
    """A row of slabs, some short, ribbed or under a wall with no position, and perhaps a cantilever."""
    common = {"support_width": rng.choice([None, 12, 20]), "live": rng.choice([None, None, 6])}
    sides = rng.choice([{}, {}, {"south": "free", "north": "free"}, {"north": "free"}])
    ribbed = {"kind": "ribbed", "h": 24, "ribs": {"spacing": 50, "width": 12, "flange": 5}}
    ly = rng.choice([2.2, 4, 6.5])
    slabs, x = [], 0
    for _ in range(rng.randint(1, 3)):
        lx = rng.choice([0.9, 1.2, 2.57, 4])
        quirk = rng.choice([{}, {}, {}, {"drop": 10}, {"walls": [{"length": 2, "load": 5}]}, ribbed])
        slabs.append({"at": [x, 0], "lx": lx, "ly": ly, "h": 16, "edges": sides} | common | quirk)
        x = round(x + lx, 2)
    if reach := rng.choice([0, 1, 1.63]):
        slabs.append({"at": [x, 0], "lx": reach, "ly": ly, "h": 16, "edges": CANTILEVER} | common)
    return slabs


@pytest.mark.parametrize("seed", sweep(range(12), slow=range(6, 12)))
def test_scheduled_lengths_cover_every_worst_case_when_submitted(seed):
    norm = random_floors.EDITIONS[seed % len(random_floors.EDITIONS)]
    design = design_of(*random_row(random.Random(seed)), norm=norm)
    first = assess(design, remedies=False)
    (floor,) = first.schedule()
    submitted = tuple(as_submitted(first, floor, index) for index in range(len(design.slabs)))
    second = assess(design.model_copy(update={"slabs": submitted}), remedies=False)
    assert any(each.rule == "bar.length" and each.status == "pass" for each in second.slabs[0].findings)
    objections = random_floors.with_status(second, "fail", "warn", "unchecked")
    assert {each for each in objections if each[1] in ON_LENGTH} == set()


@examples(15, ordinary=3)
@given(slabs=rooms())
def test_the_supports_carry_the_whole_load_and_each_has_one_set_of_top_bars(slabs):
    plain = [slab | {"walls": [], "drop": 0, "permanent": 4, "live": 2} for slab in slabs]
    (floor,) = assess(design_of(*plain), remedies=False).schedule()
    area = sum(slab["lx"] * slab["ly"] for slab in slabs)
    lengths = [each.along[1] - each.along[0] for each in floor.reactions]
    assert sum(each.permanent * n for each, n in zip(floor.reactions, lengths, strict=True)) == approx(
        4 * area
    )
    assert sum(each.live * n for each, n in zip(floor.reactions, lengths, strict=True)) == approx(2 * area)
    assert len([run for run in floor.runs if run.spot in EDGES]) == len(floor.reactions)


any_floor = st.sampled_from(random_floors.EDITIONS).flatmap(random_floors.floors)


@examples(25, ordinary=4)
@given(design=any_floor)
def test_every_bar_that_was_checked_is_listed_or_said_to_be_left_out(design):
    result = assess(design, remedies=False)
    (floor,) = result.schedule()
    listed = {(run.slab, run.spot) for run in floor.runs}
    listed |= {(run.other, OPPOSITE[run.spot]) for run in floor.runs if run.other is not None}
    listed |= {(run.slab, "y") for run in floor.runs if run.bars.mesh}
    excused = {note.slab for note in floor.notes if note.left_out}
    for index, slab in enumerate(result.slabs):
        for place, found in slab.places.items():
            if found.bars is None and found.role:
                assert index in excused
            elif found.bars and found.bars.sets:
                assert (index, place) in listed
    assert all(run.count > 0 and run.bars.length > 0 for run in floor.runs)
    assert all(sum(run.legs) == approx(run.bars.length) for run in floor.runs if run.legs)


@examples(25, ordinary=2)
@given(design=any_floor)
def test_the_bars_of_any_floor_are_drawn(design):
    assert "<svg" in checker.render(assess(design, remedies=False), "html").partition('id="steel"')[2]
