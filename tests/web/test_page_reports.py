"""A reviewer's way through the page: download the opinion, try the remedies, and take in a resubmission."""

import json

import pytest

from tests.floors import EXAMPLES
from tests.web.page_actions import expect, has_verdict, open_file

pytest_plugins = ["tests.browser"]
pytestmark = pytest.mark.slow

SMALL = (EXAMPLES / "small-slab.yaml").read_bytes()


@pytest.fixture
def home(page, client):
    page.goto(f"{client.base_url}/?lang=en")
    return page


def saved(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.suggested_filename, download.value.path().read_bytes()


def from_menu(page, format):
    page.click("#download")
    return saved(page, f"#download-{format}")


def test_downloads_follow_the_length_and_the_edits(home):
    open_file(home, "laje.yaml", SMALL)
    has_verdict(home, "fail")
    home.click("#download")
    home.check("#detail-brief")
    name, text = saved(home, "#download-md")
    assert (name, b"Slab by slab" in text) == ("laje-opinion.md", False)

    home.click("#fix-all")
    home.click("#accept-fix")
    has_verdict(home, "pass")
    home.click("#undo")
    has_verdict(home, "fail")
    name, text = from_menu(home, "json")
    assert (name, json.loads(text)["edited"]) == ("laje-report.json", None)

    home.click("#redo")
    home.reload()
    has_verdict(home, "pass")
    home.click("#download")
    expect(home.locator("#edited")).to_contain_text("laje.yaml")
    name, text = saved(home, "#download-json")
    assert (name, json.loads(text)["edited"]["file"]) == ("laje-edited-report.json", "laje.yaml")


def test_a_resubmission_is_compared_and_taken_in(home):
    open_file(home, "r0.yaml", SMALL)
    has_verdict(home, "fail")
    # It has the minimum steel now, which was the first non-conformity, at the same spacing.
    revised = SMALL.replace("ø4.2".encode(), "ø5".encode())
    home.set_input_files("#resubmitted", {"name": "r1.yaml", "mimeType": "text/plain", "buffer": revised})
    expect(home.locator("#comparison")).to_contain_text("Resolved: NC 1")
    name, content = saved(home, "#comparison-pdf")
    assert (name, content[:4]) == ("r1-comparison.pdf", b"%PDF")
    home.click("#take-revision")
    expect(home.locator("#file-name")).to_have_text("r1.yaml")
    expect(home.locator(".finding[data-is=fail]")).to_contain_text(["NC 2"])
