"""A non-conformity is resolved by what is built, and never by its premises."""

import copy
import random

import pytest

from checker import InputError, check, pipeline
from checker.comparison import Revision, render_comparison
from checker.output.report_options import Options
from checker.reading import from_data, to_data

SLAB = {"id": "L1", "lx": 4, "ly": 4, "h": 12, "fck": 25, "exposure": "II", "cover": 2.5, "finishes": 1}
SLAB |= {"use": "residential", "bars": {"bottom": "6.3 c/15"}}
WALL = {"along": "y", "at": 2, "thickness": 14, "load": 7}
POINT = {"at": [2, 2], "size": 0.3}
AREA = {"at": [1, 1], "lx": 2, "ly": 2, "permanent": 1}
BALCONY = {"ly": 1.4, "use": "balcony", "bars": {"x": "6.3 c/15", "north": "10 c/12 C=300"}}
BALCONY |= {"edges": {"north": "fixed", "west": "free", "east": "free", "south": "free"}}
THICKER = {"live": 5, "h": 14, "bars": {"bottom": "10 c/10"}}
CORNERS = [[0, 0], [4, 0], [4, 4], [0, 4]]
BEAMS = [
    {"id": f"V{n}", "from": CORNERS[n - 1], "to": CORNERS[n], "width": 14, "depth": 20} for n in range(4)
]
COLUMNS = [{"id": f"P{n}", "at": at} for n, at in enumerate(CORNERS)]


def design(slab, **members):
    return {"norm": "nbr6118-2023", "slabs": [SLAB | slab], **members}


def checked(data):
    return pipeline.assess(from_data(data), remedies=False)


def compared(old, new):
    return Revision(checked(old), checked(new), to_data)


def railed(**loads):
    return BALCONY | {"edge_loads": [{"edge": "south", **loads}]}


def assert_pending(revision, datum):
    assert not revision.outcomes["resolved"]
    reasons = [each.reason.text("en") for each in revision.pending.values() if each.cause == "less_stated"]
    assert reasons
    assert all("only because" in reason and datum in reason for reason in reasons)


@pytest.mark.parametrize(
    ("old", "new", "datum"),
    [
        ({"walls": [WALL]}, {"walls": [WALL | {"load": 1}]}, "walls"),
        ({"walls": [WALL]}, {"walls": [WALL | {"from": 0, "to": 0.5}]}, "walls"),
        (
            {"point_loads": [POINT | {"permanent": 1, "live": 15}]},
            {"point_loads": [POINT | {"permanent": 1}]},
            "point",
        ),
        (
            {"point_loads": [POINT | {"permanent": 15, "live": 1}]},
            {"point_loads": [POINT | {"live": 1}]},
            "point",
        ),
        ({"area_loads": [AREA | {"live": 9}]}, {"area_loads": [AREA]}, "area_loads"),
        (railed(permanent=1, live=9), railed(permanent=1), "edge_loads"),
        (railed(permanent=9, live=2), railed(live=2), "edge_loads"),
        (railed(permanent=1, horizontal=8), railed(permanent=1), "edge_loads"),
        ({"bars": {"bottom": "6.3 c/15 CA-25"}}, {}, "bars.bottom"),
        ({"lx": 4.7, "ly": 4.7}, {"lx": 4.7, "ly": 4.7, "method": "marcus"}, "method"),
    ],
)
def test_a_changed_premise_resolves_nothing(old, new, datum):
    assert_pending(compared(design(old), design(new)), datum)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({"live": 5, "finishes": 1.2}, THICKER | {"finishes": 1.1}),
        ({"live": 5, "self_weight": 3}, THICKER),
        ({"live": 5, "steel": "CA-50"}, {"live": 5, "bars": {"bottom": "Q283"}}),
        ({"live": 1}, {"live": 1.5}),
    ],
)
def test_a_true_mend_resolves_whatever_else_changed(old, new):
    revision = compared(design(old), design(new))
    assert revision.numbers["closed"]
    assert not revision.pending


def test_removed_members_are_premises_and_take_a_row_each():
    slab = {"at": [0, 0], "method": "floor"}
    revision = compared(design(slab, beams=BEAMS, columns=COLUMNS), design(slab))
    assert_pending(revision, "V0")
    text = render_comparison(revision, "md", Options("pt"))
    assert "(não informado)" not in text
    assert "Resolvidas" not in text


@pytest.mark.slow
def test_a_columns_moment_is_a_premise():
    slab = {"lx": 5.4, "ly": 5.4, "h": 20, "fck": 30, "kind": "flat", "at": [0, 0], "edges": "free"}
    slab |= {"railing": False, "bars": {"bottom": "12.5 c/10", "top": "8 c/15"}}
    column = {
        "size": [40, 40],
        "height": 3,
        "bars": {"x": "12.5 c/10", "y": "12.5 c/10", "collapse": "4 ø16"},
    }
    first, *rest = (column | each | {"at": [0.2 + 1.25 * value for value in each["at"]]} for each in COLUMNS)
    old, new = (
        design(slab, columns=[first | {"forces": forces}, *rest])
        for forces in ({"F": 100, "M_x": 150}, {"F": 100})
    )
    assert_pending(compared(old, new), "M_x")


def test_old_premises_that_do_not_fit_leave_it_pending():
    revision = compared(design({"walls": [WALL | {"at": 3, "load": 12}]}), design({"lx": 2.5}))
    assert not revision.outcomes["resolved"]
    assert any("could not be checked" in each.reason.text("en") for each in revision.pending.values())


@pytest.mark.parametrize(
    ("new", "count"), [(THICKER, 0), ({"live": 5, "finishes": 0.99}, 0), (THICKER | {"finishes": 0.9}, 1)]
)
def test_it_checks_again_once_at_most(monkeypatch, new, count):
    results = [check(from_data(design(slab))) for slab in ({"live": 5}, new)]
    calls, assess = [], pipeline.assess
    monkeypatch.setattr(pipeline, "assess", lambda *args, **named: calls.append(1) or assess(*args, **named))
    render_comparison(Revision(*results, to_data), "md", Options())
    assert len(calls) == count


def paths(value, path=()):
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(value, dict) or isinstance(item, dict):
                yield (*path, key)
                yield from paths(item, (*path, key))


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1, 2])
def test_no_deleted_key_resolves_anything(seed):
    draw = random.Random(seed).randint
    slab = {"at": [0, 0], "live": draw(2, 4), "extra": 0.5, "steel": "CA-25", "aggregate": "sandstone"}
    slab |= {"walls": [WALL | {"load": draw(2, 6)}], "area_loads": [AREA | {"live": draw(1, 5)}]}
    slab |= {"point_loads": [POINT | {"permanent": draw(1, 6), "live": draw(1, 6)}], "loading_age": 0.5}
    slab |= {"cover_top": 1, "water_cement": 0.7, "fire": 120, "staggered": True, "edges": {"west": "fixed"}}
    slab |= {"bars": {"bottom": f"10 c/{draw(12, 16)}", "west": "10 c/10 C=40", "east": "10 c/10 C=200"}}
    rich = design(slab)
    rich["slabs"].append(SLAB | {"id": "L2", "at": [4, 0], "live": draw(5, 9), "d": 7})
    old, pending = checked(rich), 0
    for *parents, key in paths(rich):
        data = part = copy.deepcopy(rich)
        for parent in parents:
            part = part[parent]
        del part[key]
        try:
            new = checked(data)
        except InputError:
            continue
        revision = Revision(old, new, to_data)
        assert not [each.key for each in revision.outcomes["resolved"]], (*parents, key)
        pending += any(each.cause == "less_stated" for each in revision.pending.values())
    assert pending >= 5


def floor(*slabs):
    return design({}) | {"slabs": [SLAB | {"id": f"L{n}"} | slab for n, slab in enumerate(slabs, 1)]}


def slabs_of(revision):
    resolved = {each.key.slab.id for each in revision.outcomes["resolved"]}
    return resolved, {each.place.slab for each in revision.pending.values()}


def test_slabs_with_no_position_keep_their_own_premises():
    old = floor({"live": 2, "bars": {"bottom": "10 c/10"}}, {"live": 7})
    eased = floor({"live": 2, "bars": {"bottom": "10 c/10"}}, {"live": 2, "lx": 3.95})
    assert slabs_of(compared(old, eased)) == (set(), {"L2"})
    shorter = floor({}, {"live": 5, "lx": 3, "ly": 3})
    assert slabs_of(compared(floor({}, {"live": 5}), shorter)) == ({"L2"}, set())


@pytest.mark.parametrize(("slab", "shift"), [({"at": [10, 0]}, 0), ({}, 10)])
def test_leaving_the_stated_beams_is_no_mend(slab, shift):
    placed = {"at": [0, 0], "method": "floor"}
    beams = [each | {end: [each[end][0] + shift, each[end][1]] for end in ("from", "to")} for each in BEAMS]
    columns = [each | {"at": [each["at"][0] + shift, each["at"][1]]} for each in COLUMNS]
    old = design(placed, beams=BEAMS, columns=COLUMNS)
    revision = compared(old, design(placed | slab, beams=beams, columns=columns))
    assert slabs_of(revision) == (set(), {"L1"})
    assert any("no longer rests" in each.reason.text("en") for each in revision.pending.values())


@pytest.mark.parametrize(("x", "expected"), [(9, ({"L1"}, {"L2"})), (4, (set(), {"L1", "L2"}))])
def test_a_slab_that_cannot_be_rebuilt_holds_back_only_those_it_bears_on(x, expected):
    first, second = {"at": [0, 0], "live": 9}, {"at": [x, 0], "walls": [WALL | {"at": 3, "load": 30}]}
    strong = {"h": 16, "bars": {"bottom": "10 c/10", "top": "10 c/10"}}
    new = floor(first | strong, second | strong | {"lx": 2.5, "walls": []})
    assert slabs_of(compared(floor(first, second), new)) == expected


def test_a_support_under_a_loaded_free_edge_is_a_mend():
    old = design({"edges": {"south": "free"}, "edge_loads": [{"edge": "south", "permanent": 8}]})
    revision = compared(old, design({"edges": {"south": "simple"}}))
    assert revision.outcomes["resolved"]
    assert not [each for each in revision.pending.values() if each.cause == "less_stated"]


def test_the_banner_tells_of_what_is_pending_once():
    text = render_comparison(compared(design({"live": 5}), design({"live": 2})), "md", Options("pt"))
    assert "Pendentes de revisões anteriores: NC 1" in text
    assert "Sem demonstração de que foram sanadas:" not in text
    assert "não foram sanadas" not in text
