"""Outlines, turned slabs, skew walls and columns in the page, in real Chromium."""

import math

import pytest

import checker
from checker.model.plan import Outline
from tests.web.page_actions import download, expect, fill, has_verdict, open_file

pytest_plugins = ["tests.browser"]

COMMON = """
norm: nbr6118-2023
defaults: {h: 12, fck: C30, exposure: II, cover: 2.5, use: residential, finishes: 1}
"""


def checked(page):
    expect(page.locator(".desk[aria-busy=false] .slab-checks")).to_be_visible()


@pytest.mark.slow
def test_a_rectangle_becomes_a_polygon_whose_sides_keep_their_data(home):
    slab = """
slabs:
  - {id: L1, at: [1, 2], lx: 4, ly: 3, edges: {north: fixed}, bars: {north: 8 c/10, bottom: auto}}
waivers: [{rule: bar.spacing, slab: L1, place: north, reason: Agreed, up_to: 120}]
"""
    open_file(home, "floor.yaml", (COMMON + slab).encode())
    home.click("#give-slabs-0-outline")
    expect(home.locator("#field-slabs-0-edges-s3")).to_have_value("fixed")
    expect(home.locator("#field-slabs-0-lx, #field-slabs-0-edges-north")).to_have_count(0)

    # A bay on the south side: the north side becomes the fourth.
    home.click("#split-slabs-0-outline-0")
    fill(home, outline__1__1="1,5")
    checked(home)
    home.click("#bars-s4")
    expect(home.locator("#field-slabs-0-bars-s4")).to_be_focused()
    expect(home.locator("#field-slabs-0-bars-s4")).to_have_value("8 c/10")
    home.click("#edge-s5")
    home.click("#support-fixed")
    design = checker.load(download(home, "yaml"))
    (slab,) = design.slabs
    assert slab.outline == ((1, 2), (3, 1.5), (5, 2), (5, 5), (1, 5))
    assert (slab.edges, set(slab.bars)) == ({"s4": "fixed", "s5": "fixed"}, {"s4", "bottom"})
    assert design.waivers[0].place == "s4"

    home.click("#remove-slabs-0-outline-1")
    home.click("#drop-slabs-0-outline")
    design = checker.load(download(home, "yaml"))
    (slab,) = design.slabs
    assert (slab.at, slab.lx, slab.ly, slab.outline) == ((1, 2), 4, 3, None)
    assert (slab.edges, design.waivers[0].place) == ({"north": "fixed", "west": "fixed"}, "north")


@pytest.mark.slow
def test_a_turned_slab_gets_a_neighbour_square_to_it_and_a_wall_by_its_ends(home):
    slab = "slabs: [{id: L1, at: [0, 0], lx: 4, ly: 3, angle: 30}]"
    open_file(home, "floor.yaml", (COMMON + slab).encode())
    has_verdict(home, "pass")
    home.click("#beside-east")
    expect(home.locator("#edge-west")).to_have_accessible_name("L2, west edge: fixed. Change it")
    home.click("#add-slabs-1-walls")
    expect(home.locator(".plan .wall")).to_have_count(1)
    home.click("#duplicate-slab")
    expect(home.locator(".plan .wall")).to_have_count(2)
    _, second, copy = checker.load(download(home, "yaml")).slabs
    assert second.at == pytest.approx((4 * math.cos(math.pi / 6), 2), abs=1e-4)
    assert (second.angle, second.lx, second.ly) == (30, 3, 3)
    ends = [Outline.of(slab).local(slab.walls[0].line[0]) for slab in (second, copy)]
    assert ends[0] == pytest.approx(ends[1], abs=1e-3)


def test_a_floor_of_every_shape_is_downloaded_whole(home, tmp_path):
    rest = """
slabs:
  - id: L1
    contorno: (0; 0) (3; 0) (2,5; 2,5) (0; 2,5)
    edges: simple
    bars: {bottom: 8 c/15, lado 2: 6.3 c/15}
    walls: [{line: (0.5; 0.5) (1.5; 1.5), thickness: 14, load: 2}]
    openings: [{outline: [[1.8, 0.5], [2.1, 0.5], [2, 0.8]]}]
  - {id: L2, kind: flat, h: 18, at: [5, 0], lx: 3, ly: 3, edges: free, bars: 10 c/15}
columns:
  - {id: P1, at: [5.2, 0.2], size: 30x40, height: 3, bars: 10 c/10, studs: nenhum}
  - {id: P2, at: [7.8, 0.2], diameter: 35, height: 3, capital: {depth: 30, projection: 20}}
  - {id: P3, at: [6.5, 2.8], size: 30, height: 3, forces: {F: 90, M_x: 5}}
"""
    path = tmp_path / "floor.yaml"
    path.write_text(COMMON + rest, encoding="utf-8")
    home.set_input_files("#file", path)
    checked(home)
    expect(home.locator("#field-slabs-0-outline-2-0")).to_have_value("2.5")
    expect(home.locator("#field-slabs-0-edges-s4")).to_have_value("simple")
    expect(home.locator("#field-slabs-0-walls-0-line-1-1")).to_have_value("1.5")
    expect(home.locator(".stranger")).to_have_count(0)
    expect(home.locator(".plan :is(.column, .capital, .wall, .opening)")).to_have_count(6)
    assert checker.load(download(home, "yaml")) == checker.load(path)

    home.click("#column-0 path")
    expect(home.locator("#field-columns-0-id")).to_be_focused()
    expect(home.locator("#word-columns-0-studs")).to_have_value("none")
    home.select_option("#word-columns-0-studs", "auto")
    home.fill("#field-columns-0-size-1", "50")
    column = checker.load(download(home, "yaml")).columns[0]
    assert (column.size, column.studs) == ((0.3, 0.5), "auto")
