"""Importing in the page, from the file to a verdict."""

import json
import zipfile

import pytest

from checker.model.resources import EXAMPLES
from tests.web.page_actions import checked, design_in, download, expect, has_verdict, open_file, paste
from tests.web.test_importing import DRAWING, unlabelled_plan

pytest_plugins = ["tests.browser"]
pytestmark = pytest.mark.slow


def answer_and_import(page, **values):
    for key, value in values.items():
        field = page.locator(f"#set-{key}")
        field.fill(value) if key in ("cover", "fck") else field.select_option(value)
    page.click("#import-file")
    checked(page)


def test_a_drawing_from_its_lines_to_typed_bars(home):
    home.click("[data-example='formwork.dxf']")
    expect(home.locator("#import-preview .found")).to_have_count(7)
    for key, value in (("norm", "nbr6118-2023"), ("use", "residential"), ("exposure", "II")):
        home.select_option(f"#set-{key}", value)
    home.fill("#set-cover", "wide")
    home.click("#import-file")
    expect(home.locator("#import .problems")).to_contain_text("wide")
    answer_and_import(home, cover="2,5")
    assert sum("internal/import?" in url for url in home.requests) == 1
    has_verdict(home, "incomplete")

    home.reload()
    checked(home)
    expect(home.locator(".backdrop")).to_have_count(1)
    home.uncheck("#show-lines")
    expect(home.locator(".backdrop")).to_have_count(0)

    home.click("#typed-slabs-0-bars-x")
    home.keyboard.type("8 c/15\n5 c/30")
    home.keyboard.press("Tab")
    expect(home.locator("#typed-slabs-0-bars-south")).to_be_focused()
    rows = home.locator("#bars-of-0 tr:has(input)")
    expect(rows.nth(0)).to_have_attribute("data-is", "pass")
    expect(rows.nth(1)).to_have_attribute("data-is", "fail")
    home.keyboard.type("8 c/\n")
    expect(home.locator("#typed-slabs-0-bars-south")).to_have_attribute("aria-invalid", "true")

    home.click("#typed-slabs-0-bars-x")
    paste(home, "Bars\r\n8 c/15\r\n8 c/15\r\n8 c/12,5\r\n")
    expect(home.locator("#bars-of-0 .status")).to_have_attribute("data-is", "pass")
    assert set(design_in(home).slabs[0].bars) == {"x", "y", "south"}
    home.fill("#typed-slabs-0-bars-y", "")
    expect(home.locator("#bars-of-0 .status")).to_have_attribute("data-is", "incomplete")
    assert design_in(home).slabs[0].bars["y"] == "unknown"
    home.click("#download")
    expect(home.locator("#download-dxf")).to_be_visible()
    expect(home.locator("#download-bcf")).to_be_hidden()


def test_a_model_from_its_doubt_to_a_pass(home):
    pytest.importorskip("ifcopenshell")
    open_file(home, "model.ifc", (EXAMPLES / "floor-model.ifc").read_bytes())
    answer_and_import(home, norm="nbr6118-2023", use="residential")
    has_verdict(home, "fail")
    assert any(name.endswith(".bcfv") for name in zipfile.ZipFile(download(home, "bcf")).namelist())

    home.click("#see-doubt-0")
    expect(home.locator("#field-defaults-live")).to_be_focused()
    home.dblclick("#settle-doubt-0")
    assert design_in(home).slabs[0].confirm == ()
    home.keyboard.press("Control+z")
    assert len(design_in(home).slabs[0].confirm) == 1
    home.click("#settle-doubt-0")
    home.click("#next-pane")
    expect(home.locator("#finish-bars")).to_be_visible()
    home.fill("#typed-slabs-0-bars-east", "8 c/15 C=260")
    has_verdict(home, "pass")
    data = json.loads(download(home, "json").read_text(encoding="utf-8"))
    assert data["edited"]["file"] == "model.ifc"
    assert {("confirm",), ("bars", "east")} <= {tuple(one["key"]) for one in data["edited"]["changes"]}


def test_layers_are_picked_where_no_slab_was_found_and_a_damaged_file_is_refused(home):
    open_file(home, "<b>cut.dxf", DRAWING[: len(DRAWING) // 2])
    expect(home.locator("#import .problems")).to_contain_text("<b>cut.dxf")
    home.click("#cancel-import")

    open_file(home, "plan.dxf", unlabelled_plan())
    expect(home.locator("#import .problems")).to_contain_text("No slab was found")
    expect(home.locator("#import-file")).to_be_disabled()
    home.hover(".layers tbody tr:first-child")
    assert home.get_attribute("#import-preview .lit", "d").count("M") == 2
    home.check("[aria-label='7: Beams']")
    expect(home.locator("#import-preview .found")).to_have_count(1)
    answer_and_import(home, norm="nbr6118-2023", use="residential", fck="25", cover="2.5")
    assert (design_in(home).slabs[0].lx, design_in(home).slabs[0].ly) == pytest.approx((4, 3))
