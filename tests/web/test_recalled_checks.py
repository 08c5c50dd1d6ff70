"""The page works out only what an edit reaches, and still answers as a whole new check would."""

import copy
import json
import random

import pytest

from checker import pipeline
from checker.model.errors import InputError
from checker.model.resources import EXAMPLES
from checker.output import render
from checker.web.check_tab import ViewRequest, view_data
from tests.sweeps import sample
from tests.web.serving import SLAB

COMMON = {key: value for key, value in SLAB.items() if key not in ("id", "lx", "ly")}
EDGES = ("west", "east", "south", "north")
WALL = {"thickness": 14, "height": 2.7, "material": "hollow-brick"}
VALUES = {
    "h": [8, 10, 12, 15, "auto"],
    "fck": [25, 35],
    "cover": [1.5, 2.5],
    "live": [None, 1, 4, 9],
    "use": ["residential", "office", "library", "corredor", "balcony"],
    "drop": [None, 20],
    "steel": [None, "CA-60"],
    "reconcile": [None, "larger"],
    "method": [None, "marcus", "coefficients"],
    "precamber": [None, "auto"],
    "fire": [None, 90],
    "walls": [None, "1 kN/m2", [{"length": 2, **WALL}], [{"along": "x", "at": 0.6, **WALL}]],
    "openings": [None, [{"at": [0.3, 0.3], "lx": 0.3, "ly": 0.3}]],
    "bars": [None, "auto", {"bottom": "8 c/15", "top": "8 c/15 C=90"}],
}
CALLOUTS = ["5 c/20 C=60", "N4 8 c/10 C=250", "N5 8 c/10 C=250", "10 c/12.5", "auto", "none"]


def grid(columns, rows, size, **defaults):
    slabs = [
        {"id": f"L{row}{column}", "at": [column * size[0], row * size[1]], "lx": size[0], "ly": size[1]}
        for row in range(rows)
        for column in range(columns)
    ]
    return {"norm": "nbr6118-2023", "defaults": COMMON | defaults, "slabs": slabs}


def with_balcony(design):
    edges = {"north": "fixed", "west": "free", "east": "free", "south": "free"}
    design["slabs"].append({"id": "V", "at": [0, -1.2], "lx": 3, "ly": 1.2, "edges": edges})
    return design


def on_beams(design):
    beams = [{"id": f"V{x}", "from": [x, 0], "to": [x, 3], "width": 15, "depth": 40} for x in (0, 4, 8, 12)]
    return design | {"beams": beams}


BUILT = {
    "designed": lambda: with_balcony(grid(3, 1, (4, 3))),
    "stated": lambda: with_balcony(grid(3, 2, (4, 3), bars={"bottom": "6.3 c/15", "top": "8 c/15 C=160"})),
    "row": lambda: grid(5, 1, (2, 6), live=5) | {"norm": "nb1-1978"},
    "beams": lambda: on_beams(grid(3, 1, (4, 3), bars="8 c/15")),
}


def set_key(owner, key, value):
    owner.pop(key, None)
    if value is not None:
        owner[key] = copy.deepcopy(value)


def edit(design, chance):
    """One edit of any kind that the page can make."""
    slabs = design["slabs"]
    slab = chance.choice(slabs)
    kind = chance.choice(["value"] * 5 + ["bar"] * 3 + ["span", "span", "edge", "common", "list", "waiver"])
    if kind in ("value", "common"):
        # Walls with no position on every slab would take seconds.
        key = chance.choice([key for key in VALUES if kind == "value" or key != "walls"])
        set_key(
            slab if kind == "value" else design.setdefault("defaults", {}), key, chance.choice(VALUES[key])
        )
    elif kind == "bar":
        bars = slab["bars"] if isinstance(slab.get("bars"), dict) else {"bottom": "auto", "top": "auto"}
        slab["bars"] = bars | {chance.choice([*EDGES, "x", "y"]): chance.choice(CALLOUTS)}
    elif kind == "span" and "lx" in slab:
        key = chance.choice(["lx", "ly"])
        slab[key] = round(float(slab[key]) * chance.uniform(0.6, 1.02), 2)
    elif kind == "edge" and not isinstance(slab.get("edges"), str):
        set_key(
            slab.setdefault("edges", {}),
            chance.choice(EDGES),
            chance.choice([None, "simple", "fixed", "free"]),
        )
    elif kind == "list" and len(slabs) > 2:
        slabs.remove(slab)
        if chance.random() < 0.6:
            slabs.append(slab | {"id": f"{slab['id']}a"})
    elif kind == "waiver":
        rule = chance.choice(["cover.min", "bending.strength", "bar.spacing", "load.live"])
        waiver = {"rule": rule, "slab": slab["id"], "reason": "Agreed", "verified": chance.random() < 0.3}
        design.setdefault("waivers", []).append(waiver)


def assert_as_a_new_check(ask, body):
    """Returns whether the design could be checked."""
    request = ViewRequest(**body)
    shown = ask("view", body)
    try:
        fresh = request.checked(request.draft.read(), remedies=False)
    except InputError:
        assert list(shown) == ["problems"]
        return False
    assert shown == json.loads(json.dumps(view_data(fresh, request, "en")))
    assert json.loads(render(request.result(), "json")) == json.loads(render(fresh, "json"))
    return True


def walk(ask, design, seed, count):
    chance = random.Random(seed)
    ask("view", {"draft": {"design": design}})
    while count:
        edited = copy.deepcopy(design)
        edit(edited, chance)
        selected = chance.randrange(len(edited["slabs"]))
        opened = ["calculation", *(f"slab:{selected + 1}:bending.strength:{spot}" for spot in ("x", *EDGES))]
        body = {"draft": {"design": edited}, "selected": selected, "opened": ["every_place", *opened]}
        if edited != design and assert_as_a_new_check(ask, body):
            design, count = edited, count - 1


# A floor, and how many edits it gets.
WALKS = [("stated", 2), *((name, 6) for name in BUILT)]


@pytest.mark.parametrize("case", sample(WALKS, ("stated", 2)), ids=str)
def test_after_random_edits_the_answer_is_that_of_a_new_check(ask, case):
    name, count = case
    walk(ask, BUILT[name](), seed=name, count=count)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["apartment-floor-faulty", "house"])
def test_so_it_is_for_the_examples(ask, upload, name):
    walk(ask, upload((EXAMPLES / f"{name}.yaml").read_bytes())["draft"]["design"], seed=name, count=4)


def test_an_edit_is_judged_where_it_reaches_and_nowhere_else(ask, monkeypatch):
    design = grid(8, 1, (4, 3), bars={"bottom": "6.3 c/15", "top": "6.3 c/12.5"})
    assert ask("view", {"draft": {"design": design}})["verdicts"] == ["pass"] * 8
    judged, findings_of = [], pipeline.findings_of

    def counted(reinforced, *rest):
        judged.append(reinforced.layout.index)
        return findings_of(reinforced, *rest)

    monkeypatch.setattr(pipeline, "findings_of", counted)
    design["slabs"][0]["live"] = 15
    # The support between the first two takes the first one's moment, and its bars fail in both.
    assert ask("view", {"draft": {"design": design}})["verdicts"] == ["fail"] * 2 + ["pass"] * 6
    assert {0, 1} <= set(judged) <= {0, 1, 2}


def test_parts_that_the_page_holds_are_sent_as_their_stamps(ask):
    design = grid(4, 1, (4, 3), bars="8 c/15")
    rows = ask("view", {"draft": {"design": design}})["rows"]
    design["slabs"][0]["h"] = 12
    again = ask("view", {"draft": {"design": design}, "held": [row["stamp"] for row in rows]})["rows"]
    assert (again[0]["taken"]["h"], again[3]) == ("12", rows[3]["stamp"])
