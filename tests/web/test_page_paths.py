"""The designer's and the reviewer's paths through the Check tab, in real Chromium and in Portuguese."""

import json

import pytest

import checker
from checker.model.resources import EXAMPLES
from tests.web.page_actions import (
    checked,
    design_in,
    download,
    drag,
    expect,
    fill,
    has_verdict,
    on_plan,
    open_design,
)
from tests.web.serving import DESIGN, SLAB

pytest_plugins = ["tests.browser"]
pytestmark = pytest.mark.slow

LAPTOP = {"width": 1366, "height": 768}
COUNT_CLICKS = "window.clicks = 0; addEventListener('pointerdown', () => (window.clicks += 1), true)"


@pytest.fixture
def laptop(page, client):
    page.set_viewport_size(LAPTOP)
    page.add_init_script(COUNT_CLICKS)
    page.goto(f"{client.base_url}/?lang=pt")
    return page


def type_spans(page, lx, ly):
    """Into the fields that have the focus."""
    page.keyboard.type(lx)
    page.keyboard.press("Tab")
    page.keyboard.type(ly)
    checked(page)


def accept(page, card, reason):
    card.locator(".waive").click()
    page.keyboard.type(reason)
    page.click("#confirm-waiver")


def test_a_balcony_that_is_dragged_from_a_corner_lies_along_the_drag(laptop):
    page = laptop
    page.click("#new")
    type_spans(page, "4", "5")
    page.click("#tool-balcony")
    drag(page, (-0.05, 0), (3, -0.5))
    checked(page)
    balcony = design_in(page).slabs[1]
    assert (*balcony.at, balcony.lx, balcony.ly) == (0, -0.5, 3, 0.5)


def test_a_designer_builds_a_house_in_20_clicks_then_mends_accepts_and_downloads(laptop):
    page = laptop
    page.click("#new")
    type_spans(page, "4,5", "4")
    for edge, spans in (
        ("east", ("3", "4")),
        ("north", ("3", "3")),
        ("west", ("4,5", "3")),
        ("west", ("2", "3")),
    ):
        page.click(f"#beside-{edge}")
        type_spans(page, *spans)
    page.click("#tool-balcony")
    drag(page, (1, -0.1), (4, -1.1))
    checked(page)
    page.click("#tool-wall")
    drag(page, (2, 4.02), (2.05, 6.95))
    has_verdict(page, "pass")
    assert page.evaluate("clicks") <= 20
    slabs = design_in(page).slabs
    assert [(*slab.at, slab.lx, slab.ly) for slab in slabs] == [
        (0, 0, 4.5, 4),
        (4.5, 0, 3, 4),
        (4.5, 4, 3, 3),
        (0, 4, 4.5, 3),
        (-2, 4, 2, 3),
        (1, -1.1, 3, 1.1),
    ]
    assert (slabs[5].use, slabs[5].edges["north"]) == ("balcony", "fixed")
    assert [(wall.along, wall.at, wall.start, wall.end) for wall in slabs[3].walls] == [("y", 2, None, None)]
    expect(page.locator(".paper :is(.wall, .railing)")).to_have_count(2)

    # A railing's load starts on the tip, with NBR 6120's 2 and 1 kN/m.
    page.click("#area-5")
    page.click("#section-more_loads")
    page.click("#add-slabs-5-edge_loads")
    expect(page.locator("#field-slabs-5-edge_loads-0-edge")).to_have_value("south")
    for key, value in {"permanent": "0", "live": "2", "horizontal": "1"}.items():
        expect(page.locator(f"#field-slabs-5-edge_loads-0-{key}")).to_have_attribute("placeholder", value)

    page.click("#panel-defaults")
    page.fill("#field-defaults-h", "12")
    assert {slab.h for slab in design_in(page).slabs} == {0.12}

    # One bar is stated, and the others stay designed.
    page.click("#area-1")
    fill(page, 1, bars__x="8 c/25", cover="2")
    failures = page.locator(".finding[data-is=fail]")
    expect(failures).to_have_count(2)
    expect(page.locator("#part-needed")).to_have_count(0)
    failures.filter(has_text="Espaçamento").get_by_role("button", name="Aplicar").click()
    expect(failures).to_have_count(1)
    accept(page, failures, "Face revestida com argamassa")
    has_verdict(page, "pass")
    expect(page.locator("#verdict")).to_contain_text("dimensionadas pelo programa")

    result = checker.check(checker.load(download(page, "yaml")))
    second = result.slabs[1]
    assert result.verdict == "pass"
    assert {name: place.designed for name, place in second.places.items() if place.bars} == {
        "x": False,
        "y": True,
        "west": True,
        "north": True,
    }
    assert [finding.rule for finding in second.findings if finding.status == "waived"] == ["cover.min"]


def test_a_reviewer_opens_a_file_reads_its_failures_accepts_one_and_downloads_the_report(laptop):
    page = laptop
    page.set_input_files("#file", EXAMPLES / "apartment-floor-faulty.yaml")
    has_verdict(page, "fail")
    expect(page.locator("#findings")).to_be_focused()
    failures = page.locator(".finding[data-is=fail]")
    count = failures.count()

    failures.filter(has_text="flexão").first.locator(".unfold").click()
    expect(page.locator("#findings .working")).to_be_visible()
    assert page.eval_on_selector("#findings", "(box) => box.scrollHeight <= box.clientHeight")

    page.click(".jumps button")
    plan, table = (page.locator(selector).bounding_box() for selector in (".plan", ".summary"))
    assert plan["y"] + plan["height"] <= table["y"] < LAPTOP["height"]

    cover = failures.filter(has=page.locator("h3", has_text="Cobrimento"))
    cover.locator(".waive").click()
    page.click("#confirm-waiver")
    expect(page.locator("dialog")).to_be_visible()
    page.keyboard.press("Escape")
    accept(page, cover, "Laje impermeabilizada, conforme ata 12")
    expect(failures).to_have_count(count - 1)
    expect(page.locator(".finding[data-is=waived]")).to_contain_text("conforme ata 12")
    assert "Laje impermeabilizada, conforme ata 12" in download(page, "html").read_text(encoding="utf-8")

    page.click(".finding .withdraw")
    expect(failures).to_have_count(count)
    assert design_in(page) == checker.load(EXAMPLES / "apartment-floor-faulty.yaml").model_copy(
        update={"source": design_in(page).source}
    )


def test_an_unchecked_finding_is_verified_and_its_waiver_follows_its_slab(home):
    slabs = [SLAB | {"bars": {"x": "8 c/15", "y": "8 c/15"}, "edges": {"west": "fixed"}}, SLAB | {"id": "L2"}]
    open_design(home, DESIGN | {"slabs": slabs})
    has_verdict(home, "incomplete")
    needed = home.locator("details:has(#part-needed) .finding")
    count = needed.count()
    accept(home, needed.first, "Sheet 4")
    expect(needed).to_have_count(count - 1)
    fill(home, id="Hall")
    findings = json.loads(download(home, "json").read_bytes())["slabs"][0]["findings"]
    assert any(finding["status"] == "waived" for finding in findings)
    assert {(waiver.slab, waiver.verified) for waiver in design_in(home).waivers} == {("Hall", True)}
    home.click("#remove-slab")
    assert design_in(home).waivers == ()


def test_a_common_value_takes_over_from_repeated_ones_and_names_the_exceptions(home):
    open_design(home, DESIGN | {"slabs": [SLAB, SLAB | {"id": "L2", "fck": 30}]})
    home.click("#panel-defaults")
    home.fill("#field-defaults-h", "11")
    home.fill("#field-defaults-fck", "35")
    assert [(slab.h, slab.fck) for slab in design_in(home).slabs] == [(0.11, 25_000), (0.11, 30_000)]
    home.click("#share-defaults-fck")
    assert [slab.fck for slab in design_in(home).slabs] == [35_000, 35_000]


def test_a_large_plan_zooms_and_pans_and_no_click_on_it_edits(laptop):
    page = laptop
    slabs = [SLAB | {"id": f"L{n}", "at": [n % 10 * 4, n // 10 * 3], "bars": "8 c/15"} for n in range(60)]
    open_design(page, DESIGN | {"slabs": slabs})
    stated = design_in(page)
    page.click("#area-24")
    # Just inside each neighbour of the selected slab, off the middle of the edge; and on the edge's own dot.
    for point, index in (((20.3, 6.5), 25), ((21, 9.3), 35), ((19.7, 9.5), 34)):
        page.mouse.click(*on_plan(page, *point))
        expect(page.locator("#slab-list")).to_have_value(f"L{index}")
    page.mouse.dblclick(*on_plan(page, 20, 10.5))
    page.keyboard.press("Escape")

    def metre():
        return on_plan(page, 1, 0)[0] - on_plan(page, 0, 0)[0]

    fitted, spot = metre(), on_plan(page, 8, 6)
    page.mouse.move(*spot)
    page.mouse.wheel(0, -240)
    page.wait_for_selector(".paper.zoomed")
    assert metre() > 1.5 * fitted
    assert on_plan(page, 8, 6) == pytest.approx(spot, abs=2)
    drag(page, (8, 6), (10, 6))
    assert on_plan(page, 8, 6)[0] - spot[0] == pytest.approx(2 * metre(), abs=3)
    expect(page.locator("#slab-list")).to_have_value("L34")
    before = on_plan(page, 8, 6)
    page.press("#paper", "ArrowRight")
    assert on_plan(page, 8, 6)[0] < before[0]
    page.press("#paper", "0")
    expect(page.locator(".paper.zoomed")).to_have_count(0)
    assert metre() == pytest.approx(fitted)
    page.click("#zoom-in")
    assert metre() > fitted
    assert design_in(page) == stated
    expect(page.locator("#undo-notice")).to_have_count(0)


def test_a_backdrop_lies_under_the_slabs(home):
    open_design(home, DESIGN | {"slabs": [SLAB | {"at": [0, 0]}]})
    home.evaluate("""async () => {
      (await import("./store.js")).state.backdrop = { lines: [[[0, 0], [4, 0], [4, 3]]] };
      (await import("./check/plan.js")).showPlan();
    }""")
    lines, slab = (home.locator(selector).bounding_box() for selector in (".backdrop", "#area-0"))
    centres = [(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for box in (lines, slab)]
    assert centres[0] == pytest.approx(centres[1], abs=2)
