"""The table in which submitted bars are typed."""

import json
import math

import pytest

from checker.web.drafts import Draft

COMMON = {"h": 12, "fck": 25, "exposure": "II", "cover": 2.5, "use": "residential", "finishes": 1}
PAIR = [{"id": "A", "at": [0, 0], "lx": 4, "ly": 4}, {"id": "B", "at": [4, 0], "lx": 4, "ly": 4}]


def put(data, path, value):
    """As the page does."""
    *owners, key = path
    for step in owners:
        data = data[step] if isinstance(data, list) else data.setdefault(step, {})
    if value is None:
        del data[key]
    else:
        data[key] = value


@pytest.fixture
def opened(upload):
    def opened(slabs, bars="unknown", **more):
        design = {"norm": "nbr6118-2023", "defaults": COMMON | {"bars": bars}, "slabs": slabs, **more}
        return upload(json.dumps(design), "floor.json")["draft"]

    return opened


@pytest.fixture
def view(ask):
    return lambda draft: ask("view", {"draft": draft})


def rows_of(answer):
    return {(slab["name"], row["label"]): row for slab in answer["bars"]["slabs"] for row in slab["rows"]}


def type_in(draft, rows, callout):
    for row in rows:
        for path in row["paths"]:
            put(draft["design"], path, callout)


def close(draft, answer):
    for path, value in answer["bars"]["closing"]:
        put(draft["design"], path, value)


def test_a_design_with_no_unknown_bars_has_no_table(opened, view):
    assert view(opened(PAIR, "auto"))["bars"] is None


def test_a_shared_support_is_one_row_and_simple_edges_need_none(opened, view):
    answer = view(opened(PAIR))
    rows = rows_of(answer)
    assert [label for _, label in rows] == ["Bottom x", "Bottom y", "Top east", "Bottom x", "Bottom y"]
    assert rows["A", "Top east"]["paths"] == [["slabs", 0, "bars", "east"], ["slabs", 1, "bars", "west"]]
    assert answer["bars"]["slabs"][0]["spare"] == "top west, top south, top north"
    assert (answer["bars"]["missing"], answer["bars"]["closing"]) == (5, [])


def test_edges_of_unlike_lengths_keep_their_own_rows(opened, view):
    rows = rows_of(view(opened([PAIR[0], PAIR[1] | {"ly": 3.5}])))
    assert len(rows["A", "Top east"]["paths"]) == len(rows["B", "Top west"]["paths"]) == 1


def test_a_cell_left_empty_beside_its_neighbours_bars_is_no_leftover(opened, view):
    draft = opened([PAIR[0], PAIR[1] | {"ly": 3.5}])
    rows = rows_of(view(draft))
    type_in(draft, rows.values(), "8 c/12.5")
    type_in(draft, [rows["B", "Top west"]], "unknown")
    close(draft, view(draft))
    answer = view(draft)
    assert (answer["verdict"], rows_of(answer)["B", "Top west"]["bars"]) == ("pass", "ø8 c/12.5")


def test_the_need_is_that_of_a_strip_worked_by_hand(opened, view):
    draft = opened([{"id": "A", "lx": 4, "ly": 12, "d": 9, "live": 2}])
    moment = 1.4 * (25 * 0.12 + 1 + 2) * 4**2 / 8
    stress = 0.85 * 25_000 / 1.4
    # Such an area may be made up of ø12.5, which lie less deep than the stated d.
    d = 0.12 - 0.025 - 0.0125 / 2
    area = stress * d * (1 - math.sqrt(1 - 2 * moment / (stress * d**2))) / (50 / 1.15)
    area = math.ceil(100 * area) / 100
    row = rows_of(view(draft))["A", "Bottom x"]
    assert (row["needed"], row["unit"], row["status"]) == (f"{area:.2f}", "cm²/m", None)
    for callout, given, status in (("8 c/15", "3.35", "fail"), ("8 c/10", "5.03", "pass")):
        draft["design"]["slabs"][0]["bars"] = {"x": callout, "y": "6.3 c/20"}
        row = rows_of(view(draft))["A", "Bottom x"]
        assert (row["given"], row["status"]) == (given, status)


@pytest.mark.parametrize(
    ("common", "own"),
    [
        ("unknown", None),
        ("auto", "unknown"),
        ({"bottom": "auto", "top": "auto"}, "unknown"),
        ("8 c/10", "unknown"),
    ],
)
def test_typing_every_row_passes_and_nothing_is_designed_or_inherited(opened, view, common, own):
    draft = opened([slab | ({"bars": own} if own else {}) for slab in PAIR], common)
    rows = list(rows_of(view(draft)).values())
    type_in(draft, rows[:-1], "8 c/12.5")
    answer = view(draft)
    assert answer["bars"]["finished"] == ["A"]
    close(draft, answer)
    answer = view(draft)
    assert (answer["verdicts"], answer["bars"]["missing"]) == (["pass", "incomplete"], 1)
    type_in(draft, rows[-1:], "8 c/12.5")
    close(draft, view(draft))
    assert view(draft)["verdict"] == "pass"
    assert [set(slab.bars) for slab in Draft(**draft).read().slabs] == [
        {"x", "y", "east"},
        {"x", "y", "west"},
    ]

    # A place that comes to need bars waits for them.
    draft["design"]["slabs"][0]["edges"] = {"west": "fixed"}
    answer = view(draft)
    assert (answer["verdict"], rows_of(answer)["A", "Top west"]["bars"]) == ("incomplete", "")


def test_joists_have_their_truss_and_ribs_their_sizes(opened, view):
    joists = {"id": "J", "lx": 3, "ly": 5, "kind": "joist", "h": "12+4", "ribs": {"truss": "unknown"}}
    draft = opened([joists, {"id": "R", "lx": 6, "ly": 6, "h": 25, "kind": "ribbed", "ribs": "unknown"}])
    rows = rows_of(view(draft))
    assert [label for name, label in rows if name == "J"] == ["Truss", "Added to each joist, x", "Topping, y"]
    assert rows["J", "Added to each joist, x"]["unit"] == "cm²/joist"
    assert rows["R", "Ribs"]["kind"] == "ribs"
    type_in(draft, [rows["J", "Added to each joist, x"]], "2 ø8")
    type_in(draft, [rows["J", "Topping, y"]], "5 c/20")
    assert view(draft)["bars"]["finished"] == []
    type_in(draft, [rows["J", "Truss"]], "TR 12645")
    assert view(draft)["bars"]["finished"] == ["J"]


@pytest.mark.slow
def test_a_flat_slab_has_the_bars_of_its_columns(opened, view):
    edges = dict.fromkeys(("west", "east", "south", "north"), "free")
    slab = {
        "id": "F",
        "kind": "flat",
        "at": [0, 0],
        "lx": 5,
        "ly": 5,
        "h": 20,
        "edges": edges,
        "railing": False,
    }
    unknown = dict.fromkeys(("x", "y", "collapse"), "unknown")
    places = [[0.8, 0.8], [4.2, 0.8], [0.8, 4.2], [4.2, 4.2]]
    columns = [
        {"id": f"P{n}", "at": at, "size": [30, 30], "height": 3, "bars": unknown}
        for n, at in enumerate(places)
    ]
    draft = opened([slab], columns=columns)
    rows = rows_of(view(draft))
    # 19.5.4, with a quarter of the load.
    force = 1.2 * (25 * 0.2 + 1 + 1.5) * 25 / 4
    assert float(rows["F", "Against collapse, P0"]["needed"]) == pytest.approx(1.5 * force / 43.48, rel=0.02)
    assert sum(row["paths"][0][0] == "columns" for row in rows.values()) == 12
    for row in rows.values():
        type_in(draft, [row], "3 ø12.5" if row["kind"] == "collapse" else "10 c/10")
    close(draft, view(draft))
    answer = view(draft)
    assert {row["status"] for row in rows_of(answer).values()} == {"pass"}
    assert answer["verdict"] == "pass"
