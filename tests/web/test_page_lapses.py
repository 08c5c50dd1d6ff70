"""An edit that takes a slab off its beams, or outdates a waiver, is announced. In real Chromium."""

import pytest

from tests.web.page_actions import checked, design_in, expect, fill, open_design
from tests.web.serving import DESIGN

pytest_plugins = ["tests.browser"]
pytestmark = pytest.mark.slow

COMMON = {"h": 14, "fck": 25, "exposure": "II", "cover": 2.5, "use": "residential"}
SLAB = {"id": "A", "at": [0, 0], "lx": 4, "ly": 4, "bars": {"x": "10 c/10", "y": "10 c/10"}}
ENTER = "async (entries) => (await import('./check/entering.js')).enterAll(entries)"


def enter(page, *path, value):
    page.evaluate(ENTER, [[path, value]])
    checked(page)


def test_a_change_of_the_beams_and_columns_under_a_slab_is_announced(home):
    beam = {"id": "V1", "from": [0, 0], "to": [4, 0], "width": 14, "depth": 40}
    inner = beam | {"id": "V2", "from": [2, 0], "to": [2, 4]}
    members = {"beams": [beam, inner], "columns": [{"id": "P1", "at": [0, 0]}]}
    open_design(home, DESIGN | {"defaults": COMMON, "slabs": [SLAB], **members})
    enter(home, "beams", 0, "id", value="V9")
    expect(home.locator("#notice")).not_to_contain_text("rests on")
    enter(home, "slabs", 0, "at", 0, value="10")
    expect(home.locator("#notice")).to_contain_text("south edge: no longer rests on V9, P1")
    expect(home.locator("#notice")).to_contain_text("interior: no longer rests on V2")
    home.click("#undo-notice")
    assert design_in(home).slabs[0].at == (0, 0)


def test_a_waiver_lapses_with_what_it_was_given_for(home):
    slabs = [SLAB | {"openings": [{"at": [0.5, 0.5], "lx": 1, "ly": 1}]}, SLAB | {"id": "B", "at": [9, 0]}]
    waiver = {"rule": "bending.strength", "slab": "A", "verified": True}
    waivers = [waiver | {"place": place, "reason": place} for place in ("opening 1", "x")]
    waivers.append(waiver | {"reason": "whole"})
    open_design(home, DESIGN | {"defaults": COMMON, "slabs": slabs, "waivers": waivers})

    def left():
        return {waiver.reason for waiver in design_in(home).waivers}

    enter(home, "slabs", 1, "h", value="12")
    enter(home, "slabs", 0, "bars", "west", value="8 c/15")
    fill(home, id="Hall", lx="4,0")
    checked(home)
    assert left() == {"opening 1", "x", "whole"}
    for path, value, kept in [
        (("slabs", 0, "openings", 0, "lx"), "2,5", set()),
        (("slabs", 0, "bars", "x"), "8 c/20", set()),
        (("slabs", 0, "bars", "y"), "8 c/20", set()),
        (("slabs", 0, "walls"), [{"along": "x", "at": 3, "thickness": 14, "load": 9}], set()),
        (("slabs", 1, "at", 0), "4", set()),
        (("norm",), "nb1-1978", set()),
        (("defaults", "h"), "10", set()),
    ]:
        enter(home, *path, value=value)
        expect(home.locator("#notice")).to_contain_text("“whole” (Hall) was removed")
        expect(home.locator("#notice")).to_contain_text("Check “Bending strength” again")
        assert left() == kept
        home.click("#undo-notice")
        checked(home)
        assert len(left()) == 3


def test_a_waiver_lapses_when_small_edits_of_a_neighbour_add_up(home):
    slabs = [SLAB | {"live": 5}, SLAB | {"id": "B", "at": [4, 0], "live": 5}]
    waivers = [{"rule": "bending.strength", "slab": "A", "place": "east", "reason": "ok"}]
    open_design(home, DESIGN | {"defaults": COMMON, "slabs": slabs, "waivers": waivers})
    # Each step adds about 2% to the mean of the two moments at the support.
    enter(home, "slabs", 1, "live", value="5,4")
    assert design_in(home).waivers
    enter(home, "slabs", 1, "live", value="5,8")
    expect(home.locator("#notice")).to_contain_text("have grown. Check “Bending strength” again")
    assert not design_in(home).waivers


def test_a_wall_moves_with_its_slab(home):
    wall = {"line": [[0.5, 2], [3.5, 2]], "thickness": 14, "load": 7}
    open_design(home, DESIGN | {"defaults": COMMON, "slabs": [SLAB | {"walls": [wall]}]})
    enter(home, "slabs", 0, "at", 1, value="1,5")
    expect(home.locator("#notice")).to_contain_text("wall 1")
    assert design_in(home).slabs[0].walls[0].line == ((0.5, 3.5), (3.5, 3.5))
