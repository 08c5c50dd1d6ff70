"""Changing a span keeps the floor whole, and every change of support is announced. In real Chromium."""

import random

import pytest
import yaml

from checker import check
from checker.model.errors import InputError
from checker.model.plan import Outline, floor_plan_of
from checker.model.resources import EXAMPLES
from checker.web.drafts import Draft
from tests.web.page_actions import checked, design_in, expect, fill, has_verdict, on_plan, open_design, paste
from tests.web.serving import DESIGN

pytest_plugins = ["tests.browser"]

COMMON = {"h": 12, "fck": 25, "exposure": "II", "cover": 2.5, "use": "residential", "bars": "8 c/15"}
BALCONY = {"edges": {"north": "fixed", "west": "free", "east": "free", "south": "free"}}

# Enters values in a design without the form, and with no server to wait for.
ENTER = """async ([design, entries]) => {
  const { emit, state } = await import("./store.js");
  const { enterAll } = await import("./check/entering.js");
  emit("replaced");
  Object.assign(state, { draft: { design, name: "", notes: [] }, tab: "learn", selected: 0, plan: null });
  enterAll(entries);
  const { draft } = state;
  state.draft = null;
  return draft;
}"""


def floor(*boxes, **rest):
    """Each box is x, y, lx, ly, and perhaps more keys."""
    slabs = [
        {"id": f"L{number}", "at": [x, y], "lx": lx, "ly": ly, **(more[0] if more else {})}
        for number, (x, y, lx, ly, *more) in enumerate(boxes, 1)
    ]
    return DESIGN | {"defaults": COMMON, "slabs": slabs, **rest}


@pytest.fixture(scope="module")
def enter(browser, client):
    page = browser.new_page()
    page.route("**/internal/view*", lambda route: route.abort())
    page.goto(f"{client.base_url}/?lang=en")
    page.wait_for_selector(".welcome")
    yield lambda design, *entries: Draft(**page.evaluate(ENTER, [design, list(entries)])).read()
    page.close()


def span(index, key, value):
    return [["slabs", index, key], value]


def boxes(design):
    return [tuple(round(value, 3) for value in (*slab.at, slab.lx, slab.ly)) for slab in design.slabs]


@pytest.mark.parametrize(
    ("at", "key", "value", "expected"),
    [
        ((0, -3), "ly", "2", (0, -2, 4, 2)),
        ((-4, 0), "lx", "550 cm", (-5.5, 0, 5.5, 3)),
        ((4, 0), "lx", "2,5", (4, 0, 2.5, 3)),
        ((0, 3), "ly", "4", (0, 3, 4, 4)),
        ((0, 3), "lx", "3", (0, 3, 3, 3)),
    ],
)
def test_a_slab_on_any_side_stays_on_its_neighbour(enter, at, key, value, expected):
    assert boxes(enter(floor((0, 0, 4, 3), (*at, 4, 3)), span(1, key, value))) == [(0, 0, 4, 3), expected]


def test_the_slabs_beyond_keep_their_spans_and_take_their_contents_along(enter):
    wall = {"line": [[8.5, 0.5], [9.5, 2]], "thickness": 14, "load": 5}
    design = floor((0, 0, 4, 3), (4, 0, 4, 3), (8, 0, 2, 3, {"walls": [wall]}))
    after = enter(design, span(1, "lx", "5"))
    assert boxes(after) == [(0, 0, 4, 3), (4, 0, 5, 3), (9, 0, 2, 3)]
    assert after.slabs[2].walls[0].line == ((9.5, 0.5), (10.5, 2))


def test_a_slab_between_the_same_two_neighbours_follows(enter):
    design = floor((0, 0, 2, 6), (2, 0, 4, 3), (2, 3, 4, 3), (6, 0, 2, 6))
    after = enter(design, span(1, "lx", "3.5"))
    assert boxes(after) == [(0, 0, 2, 6), (2, 0, 3.5, 3), (2, 3, 3.5, 3), (5.5, 0, 2, 6)]


def test_supports_that_run_straight_on_stay_so_unless_both_spans_were_entered(enter):
    design = floor(*((x, y, 4, 3) for y in (0, 3) for x in (0, 4, 8)))
    columns = [(0, 4), (4, 5), (9, 4)]
    assert boxes(enter(design, span(1, "lx", "5"))) == [(x, y, lx, 3) for y in (0, 3) for x, lx in columns]
    after = enter(design, span(1, "lx", "5"), span(4, "lx", "3"))
    assert [slab.lx for slab in after.slabs] == [4, 5, 4, 4, 3, 4]
    assert after.slabs[5].at[0] - after.slabs[4].at[0] == 3


def test_a_balcony_and_walls_follow_their_slab(enter):
    walls = [{"along": "y", "at": 3.5, "load": 5}, {"along": "x", "at": 1, "from": 1, "to": 4, "load": 5}]
    walls = [wall | {"thickness": 14} for wall in walls]
    design = floor((0, 0, 4, 3, {"walls": walls}), (0, -1.2, 4, 1.2, BALCONY))
    longer, deeper = (enter(design, span(0, *new)) for new in (("lx", "5"), ("ly", "4")))
    assert [boxes(each)[1] for each in (longer, deeper)] == [(0, -1.2, lx, 1.2) for lx in (5, 4)]
    across, along = longer.slabs[0].walls
    assert (across.at, along.start, along.end) == (3.5, 1, 4)


CONTENTS = [
    {"walls": [{"along": "x", "at": 2, "from": 3, "to": 4, "thickness": 19, "load": 14}]},
    {"walls": [{"along": "y", "at": 3.5, "thickness": 19, "load": 14}]},
    {"walls": [{"line": [[3, 1], [4, 2]], "thickness": 19, "load": 14}]},
    {"area_loads": [{"at": [3, 1], "lx": 1, "ly": 1, "permanent": 10}]},
    {"point_loads": [{"at": [3.6, 1], "permanent": 10}]},
    {"openings": [{"at": [3.5, 1], "lx": 0.3, "ly": 0.3}]},
]


@pytest.mark.parametrize("contents", CONTENTS)
def test_contents_keep_their_size_and_place_or_are_an_error(enter, contents):
    design, (key,) = floor((0, 0, 4, 3, contents)), contents
    stated = getattr(Draft(design=design).read().slabs[0], key)
    assert getattr(enter(design, span(0, "lx", "5")).slabs[0], key) == stated
    with pytest.raises(InputError):
        check(enter(design, span(0, "lx", "3,2")))


def test_common_contents_keep_their_place_when_the_west_side_moves(enter):
    design = floor((0, 0, 4, 3), (4, 0, 4, 3), (8, 0, 4, 3))
    design["defaults"] = COMMON | CONTENTS[0]
    first, second, _ = enter(design, span(0, "lx", "5")).slabs
    assert (first.at[0], first.walls[0].start, first.walls[0].end, second.walls[0].start) == (-1, 4, 5, 3)


def waivers(*subjects):
    return [{"rule": "cover.min", "reason": "Agreed", **subject} for subject in subjects]


def test_waivers_and_named_edges_follow_a_swap_of_names(enter):
    design = floor((0, 0, 4, 3), (4, 0, 4, 3, {"edges": {"west": "L1"}}), waivers=waivers({"slab": "L1"}))
    for names in (((0, "L2"), (1, "L1")), ((1, "L1"), (0, "L2")), ((0, ""), (1, "L1"), (0, "L2"))):
        after = enter(design, *(span(index, "id", name) for index, name in names))
        assert [slab.id for slab in after.slabs] == ["L2", "L1"]
        assert after.waivers[0].slab == "L2"
        assert "L2" in after.slabs[1].edges["west"]


def test_waivers_follow_a_swap_of_floors_and_of_columns(enter):
    twins = [(0, 0, 4, 3, {"id": "L1", "floor": name}) for name in "AB"]
    design = floor(*twins, waivers=waivers({"slab": "L1", "floor": "A"}))
    assert enter(design, span(0, "floor", "B"), span(1, "floor", "A")).waivers[0].floor == "B"
    columns = [{"id": "P1", "at": [0, 0]}, {"id": "P2", "at": [4, 0]}]
    design = floor((0, 0, 4, 3), columns=columns, waivers=waivers({"slab": "L1", "place": "P1 x"}))
    after = enter(design, [["columns", 0, "id"], "P2"], [["columns", 1, "id"], "P1"])
    assert after.waivers[0].place == "P2 x"


@pytest.mark.slow
def test_a_waiver_goes_with_its_subject_and_the_notice_says_so(home):
    holes = [{"at": [x, 1], "lx": 0.3, "ly": 0.3} for x in (1, 2)]
    bounded = {"slab": "L1", "up_to": 120}
    stated = waivers(*(bounded | {"place": f"opening {n}", "reason": f"R{n}"} for n in (1, 2)))
    open_design(home, floor((0, 0, 4, 3, {"openings": holes}), (4, 0, 4, 3), waivers=stated))
    notice = home.locator("#notice")
    expect(home.locator("#verdict")).not_to_contain_text("edited")
    home.locator('button[aria-label="Remove Opening 1"]').dispatch_event("click")
    expect(notice).to_contain_text("The waiver “R1” (L1, opening 1) was removed")
    assert [(each.reason, each.place) for each in design_in(home).waivers] == [("R2", "opening 1")]
    expect(home.locator("#verdict")).to_contain_text("The data were edited")
    fill(home, lx="4,5")
    expect(notice).to_contain_text("kept their size and their place on the plan: opening 1")
    checked(home)
    fill(home, id="L2")
    home.click("#slab-1")
    fill(home, 1, id="L1")
    checked(home)
    expect(notice).to_contain_text("“R2” (L2, opening 1)")
    expect(notice).not_to_contain_text("Supports changed")


@pytest.mark.slow
def test_a_card_accepts_no_worse_a_failure_than_it_showed(home):
    open_design(home, floor((0, 0, 4, 3, {"cover": 2})))
    home.locator(".finding[data-is=fail] .waive").click()
    home.fill("#waiver-reason", "Coated")
    home.click("#confirm-waiver")
    has_verdict(home, "pass")
    fill(home, cover="1")
    has_verdict(home, "fail")
    expect(home.locator("#findings")).to_contain_text("Its waiver accepts a utilisation of up to 125%")


@pytest.mark.slow
def test_a_new_balcony_tells_of_its_step_and_of_its_sides(home):
    open_design(home, floor((0, 0, 4, 3, {"drop": 20}), defaults=COMMON | {"bars": "auto", "finishes": 1}))
    home.click("#tool-balcony")
    home.mouse.click(*on_plan(home, 2, 3.1))
    expect(home.locator("#notice")).to_contain_text("across a step of 20 cm")
    card = home.locator(".finding[data-is=warn]")
    expect(card).to_contain_text("With railings on the cantilever's sides")
    expect(card).not_to_contain_text("maximum of 100")


def test_a_stated_beam_stays_straight_and_on_its_columns(enter):
    beams = [
        {"id": "V1", "from": [4, 0], "to": [4, 6], "width": 15, "depth": 50},
        {"id": "V2", "from": [8, 0], "to": [8, 6], "width": 15, "depth": 50},
        {"id": "V3", "from": [0, 0], "to": [8, 0], "width": 15, "depth": 50},
    ]
    columns = [{"id": f"P{x}", "at": [x, 0]} for x in (0, 4, 8)]
    design = floor((0, 0, 4, 3), (4, 0, 4, 3), (0, 3, 4, 3), (4, 3, 4, 3), beams=beams, columns=columns)
    after = enter(design, span(1, "lx", "5"))
    assert boxes(after) == [(0, 0, 4, 3), (4, 0, 5, 3), (0, 3, 4, 3), (4, 3, 5, 3)]
    assert [(beam.start[0], beam.end[0]) for beam in after.beams] == [(4, 4), (9, 9), (0, 9)]
    assert [column.at[0] for column in after.columns] == [0, 4, 9]


def test_turned_slabs_polygons_clear_spans_and_common_spans_follow_too(enter):
    turned = floor((0, 0, 4, 3, {"angle": 90}), (0, 4, 4, 3, {"angle": 90}), (0, 8, 4, 3, {"angle": 90}))
    assert boxes(enter(turned, span(1, "lx", "5")))[2] == (0, 9, 4, 3)
    design = floor((0, 0, 4, 3), (4, 0, 4, 3))
    design["slabs"].append({"id": "L3", "outline": [[8, 0], [11, 0], [10, 3], [8, 3]]})
    assert enter(design, span(1, "lx", "3")).slabs[2].outline == ((7, 0), (10, 0), (9, 3), (7, 3))
    design = floor((0, 0, 4, 3))
    design["slabs"].append({"id": "L2", "at": [-3.2, 0], "clear_x": 3, "ly": 3, "support_width": 20})
    assert enter(design, span(1, "clear_x", "2")).slabs[1].at == (-2.2, 0)
    design = floor()
    design.update(defaults=COMMON | {"lx": 4, "ly": 3}, slabs=[{"id": x, "at": [x, 0]} for x in (0, 4, 8)])
    after = enter(design, [["defaults", "lx"], "5"])
    assert [(slab.at[0] - after.slabs[0].at[0], slab.lx) for slab in after.slabs] == [(0, 5), (5, 5), (10, 5)]


@pytest.mark.slow
def test_no_span_of_a_real_floor_parts_slabs_or_makes_them_overlap(enter):
    design = yaml.safe_load((EXAMPLES / "apartment-floor-faulty.yaml").read_text(encoding="utf-8"))
    # A shorter span may leave them outside, which is an error.
    for slab in design["slabs"]:
        for key in ("walls", "openings", "point_loads", "area_loads"):
            slab.pop(key, None)
    chance = random.Random(18)

    def meeting(of):
        joints = floor_plan_of(of).floors[""].joints
        return {tuple(part[:2] for part in joint.parts) for joint in joints}

    before = meeting(Draft(design=design).read())
    for index, slab in enumerate(design["slabs"]):
        for axis, key in enumerate(("lx", "ly")):
            value = round(slab[key] + chance.choice((-1, 1)) * chance.uniform(0.1, 0.7), 2)
            after = enter(design, span(index, key, str(value)))
            assert Outline.of(after.slabs[index]).size[axis] == value
            assert meeting(after) >= before, (slab["id"], key, value)


@pytest.mark.slow
def test_every_change_of_support_is_announced_and_undone_from_its_notice(home):
    open_design(home, floor((0, 0, 4, 3), (0, 3, 4, 3), (4, 3, 4, 3)))
    stated, notice = design_in(home), home.locator("#notice")

    def is_announced(*texts):
        for text in texts:
            expect(notice).to_contain_text(text)
        home.click("#undo-notice")
        expect(notice).to_be_empty()
        assert design_in(home) == stated

    # Key by key, through a value that would have moved things.
    home.locator("#field-slabs-0-lx").select_text()
    home.keyboard.type("2,5")
    is_announced("L2, south edge: fixed → simple")
    fill(home, drop="20")
    is_announced("L1, north edge: fixed → simple; no longer continuous with L2", "L2, south edge")
    home.click("#remove-slab")
    is_announced("L2, south edge: fixed → simple; no longer continuous with L1")
    home.select_option("#field-slabs-0-kind", "joist")
    fill(home, h="LT 12", bars__x="auto", bars__bottom="auto")
    is_announced("L2, south edge: fixed → simple")
    home.click("#edge-west")
    assert design_in(home) == stated
    home.click("#support-free")
    is_announced("L1, west edge: simple → free")


@pytest.mark.slow
def test_overlaps_and_gaps_are_drawn(home):
    open_design(home, floor((0, 0, 4, 3), (3.5, 0, 4, 3)))
    expect(home.locator(".plan .overlap")).to_have_count(1)
    expect(home.locator(".plan figcaption")).to_contain_text("L1 and L2 overlap.")
    fill(home, at__0="-0,7")
    expect(home.locator(".plan figcaption")).to_contain_text("Gap of 20 cm between L1 and L2")
    expect(home.locator(".plan :is(.overlap, .gap)")).to_have_class("gap")


@pytest.mark.slow
def test_cells_are_pasted_as_in_excel(home):
    open_design(home, floor((0, 0, 4, 3), (4, 0, 4, 3), (8, 0, 4, 3)))
    home.focus("#cell-slabs-0-lx")
    paste(home, "lx\r\n3,5\r\n4,5\r\n2\r\n9\r\n")
    expect(home.locator("#notice")).to_contain_text("with no field to go to: 1")
    first, second, third = design_in(home).slabs
    assert (first.lx, second.lx, third.lx) == (3.5, 4.5, 2)
    assert (second.at[0] - first.at[0], third.at[0] - second.at[0]) == (3.5, 4.5)

    for key in ("ArrowDown", "Tab", "Tab"):
        home.keyboard.press(key)
    paste(home, '14\t"10 c/20"\n\t10 c/15\n')
    slabs = design_in(home).slabs
    assert [slab.h for slab in slabs] == [0.12, 0.14, 0.12]
    assert [slab.bars["x"].sets[0].spacing for slab in slabs[1:]] == [0.2, 0.15]
    home.keyboard.press("Control+z")
    assert design_in(home).slabs == (first, second, third)

    checked(home)
    home.focus("#findings")
    head = "Norma\tLaje\tlx\tly\th\tfck\tCAA\tCobrimento\tUso"
    paste(home, f"{head}\nNBR 6118:2023\tP1\t3\t4,5\t10\t25\tII\t2,5\tsala")
    expect(home.locator("#notice")).to_contain_text("(floor.json) was replaced by: the pasted table")
    has_verdict(home, "pass")
    home.click("#undo-notice")
    assert design_in(home).slabs == (first, second, third)


def test_a_thicker_slab_is_told_that_its_stated_weight_stays(home):
    open_design(home, floor((0, 0, 4, 3, {"self_weight": 3.0})))
    fill(home, h="16")
    expect(home.locator("#notice")).to_contain_text("L1: the stated self-weight")
