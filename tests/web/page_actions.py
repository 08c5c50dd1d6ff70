"""What a user does in the page. Without Playwright, importing this skips the importer."""

import json

import pytest

from checker.web.drafts import Draft

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=20_000)


def has_verdict(page, verdict):
    expect(page.locator(".desk[aria-busy=false] #verdict")).to_have_attribute("data-is", verdict)


def fill(page, slab=0, **values):
    for key, value in values.items():
        page.fill(f"#field-slabs-{slab}-{key.replace('__', '-')}", value)


def download(page, format):
    page.click("#download")
    with page.expect_download() as saved:
        page.click(f"#download-{format}")
    return saved.value.path()


def open_file(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": content})


def checked(page):
    """Waits for the answer to the last edit."""
    expect(page.locator(".desk[aria-busy=false]")).to_be_visible()


def open_design(page, design):
    open_file(page, "floor.json", json.dumps(design).encode())
    page.wait_for_function("() => document.getElementById('file-name')?.textContent.includes('floor.json')")
    checked(page)


def design_in(page):
    """The design as the page now holds it."""
    return Draft(**page.evaluate("async () => (await import('./store.js')).state.draft")).read()


def paste(page, text):
    """Pastes into whatever has the focus."""
    script = """(text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(event);
    }"""
    page.evaluate(script, text)


def on_plan(page, x, y):
    """Where a point of the plan is in the window."""
    script = """async (point) => {
      const { left, top } = document.getElementById("paper").getBoundingClientRect();
      const [x, y] = (await import("./check/viewport.js")).onPaper(point);
      return [left + x, top + y];
    }"""
    return page.evaluate(script, [x, y])


def drag(page, start, end):
    """From one point of the plan to another."""
    start, end = on_plan(page, *start), on_plan(page, *end)
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    page.mouse.up()
