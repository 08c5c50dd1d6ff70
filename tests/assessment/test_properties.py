"""What must hold for any floor."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import checker
from tests.floors import at, design_of, floor, slab
from tests.sweeps import examples

EDGES = ("west", "east", "south", "north")
NORMS = st.sampled_from(
    ["nb1-1975", "nb1-1978", "nbr6118-2007", "nbr6118-2014", "nbr6118-2023", "nbr6118-2026"]
)
CALL_OUTS = st.sampled_from(["ø6.3 c/20", "ø8 c/15", "ø10 c/12.5", "auto"])
TURNED = {"west": "south", "south": "east", "east": "north", "north": "west", "x": "y", "y": "x"}
MIRRORED = {"west": "east", "east": "west"}


@st.composite
def floors(draw):
    """A grid of rooms, some dropped or with a wall, and perhaps a balcony.

    No slab is square, since a square's outer layer runs along x however the floor is turned.
    """
    widths = draw(st.lists(st.sampled_from([1.5, 2.5, 3.5, 5.5]), min_size=1, max_size=3))
    depths = draw(st.lists(st.sampled_from([2.0, 3.0, 4.0]), min_size=1, max_size=2))
    slabs = []
    for i, lx in enumerate(widths):
        for j, ly in enumerate(depths):
            room = {"at": [sum(widths[:i]), sum(depths[:j])], "lx": lx, "ly": ly, "edges": {}}
            room.update(h=draw(st.sampled_from([9, 12])), drop=draw(st.sampled_from([0, 0, 0, 10])))
            room["live"] = draw(st.sampled_from([2, 6]))
            along, share = draw(st.sampled_from("xy")), draw(st.sampled_from([0, 0, 0.25, 0.5]))
            length, across = (lx, ly) if along == "x" else (ly, lx)
            wall = {
                "along": along,
                "at": share * across,
                "from": 0,
                "to": 0.75 * length,
                "load": 5,
                "thickness": 14,
            }
            room["walls"] = [wall] if share else []
            slabs.append(room)
    if draw(st.booleans()):
        edges = {"west": "free", "east": "fixed", "south": "free", "north": "free"}
        slabs.append({"at": [-1.25, 0], "lx": 1.25, "ly": depths[0], "edges": edges, "walls": [], "h": 12})
    for number, each in enumerate(slabs):
        each.update(id=f"S{number}", bars={place: draw(CALL_OUTS) for place in ("x", "y", "top")})
    return slabs


def renamed(mapping, names):
    return {names.get(key, key): value for key, value in mapping.items()}


def turned(keys):
    """A quarter turn anticlockwise: (x, y) goes to (-y, x)."""
    (x, y), ly = keys["at"], keys["ly"]
    walls = [
        {**w, "along": "y", "at": ly - w["at"]}
        if w["along"] == "x"
        else {**w, "along": "x", "from": ly - w["to"], "to": ly - w["from"]}
        for w in keys["walls"]
    ]
    named = {key: renamed(keys[key], TURNED) for key in ("edges", "bars")}
    return {**keys, **named, "at": [-y - ly, x], "lx": ly, "ly": keys["lx"], "walls": walls}


def mirrored(keys):
    (x, y), lx = keys["at"], keys["lx"]
    walls = [
        {**w, "at": lx - w["at"]} if w["along"] == "y" else {**w, "from": lx - w["to"], "to": lx - w["from"]}
        for w in keys["walls"]
    ]
    return {**keys, "edges": renamed(keys["edges"], MIRRORED), "at": [-x - lx, y], "walls": walls}


def outcome(results, names=None):
    """Each slab's verdict and the status of each of its findings, with places renamed."""
    names = names or {}
    return {
        result.id: (
            result.verdict,
            {(f.rule, names.get(f.place, f.place)): f.status for f in result.findings},
        )
        for result in results
    }


@pytest.mark.parametrize(("move", "names"), [(turned, TURNED), (mirrored, MIRRORED)])
@examples(25, ordinary=4)
@given(slabs=floors(), norm=NORMS)
def test_turning_or_mirroring_a_floor_changes_no_verdict(move, names, slabs, norm):
    before, after = floor(*slabs, norm=norm), floor(*map(move, slabs), norm=norm)
    assert outcome(before, names) == outcome(after)
    for one, other in zip(before, after, strict=True):
        for place in one.places:
            assert at(one, place)["Md"] == approx(
                at(other, names.get(place, place))["Md"], rel=1e-6, abs=1e-9
            )


@examples(25, ordinary=4)
@given(slabs=floors(), norm=NORMS, data=st.data())
def test_reordering_slabs_changes_no_verdict(slabs, norm, data):
    assert outcome(floor(*slabs, norm=norm)) == outcome(floor(*data.draw(st.permutations(slabs)), norm=norm))


@pytest.mark.slow
@given(slabs=floors(), norm=NORMS)
def test_seeking_remedies_changes_no_verdict(slabs, norm):
    assert outcome(checker.check(design_of(*slabs, norm=norm)).slabs) == outcome(floor(*slabs, norm=norm))


@examples(25, ordinary=5)
@given(slabs=floors(), method=st.sampled_from(["plate", "marcus", "grid"]))
def test_reactions_sum_to_the_load(slabs, method):
    for result in floor(*({**keys, "method": method} for keys in slabs)):
        lx, ly, g, q = (result.values[key] for key in ("lx", "ly", "g", "q"))
        load = (g + q) * lx * ly + sum(wall.load * (wall.end - wall.start) for wall in result.walls)
        lengths = zip(EDGES, (ly, ly, lx, lx), strict=True)
        assert sum(at(result, edge).get("reaction", 0) * length for edge, length in lengths) == approx(load)


@given(
    supports=st.tuples(*[st.sampled_from(["simple", "fixed", "free"])] * 4).filter(
        lambda supports: "fixed" in supports or supports.count("simple") > 1
    ),
    ly=st.floats(1.5, 9),
    key=st.sampled_from(["live", "finishes"]),
    more=st.floats(0.01, 4),
)
def test_more_uniform_load_never_lowers_a_panels_moment(supports, ly, key, more):
    keys = {
        "ly": ly,
        "live": 4,
        "edges": dict(zip(EDGES, supports, strict=True)),
        "bars": {"bottom": "ø8 c/15"},
    }
    light, heavy = slab(**keys), slab(**{**keys, key: keys.get(key, 1) + more})
    assert all(at(heavy, place)["Mk_panel"] >= at(light, place)["Mk_panel"] for place in light.places)
