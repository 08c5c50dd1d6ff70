"""The guide and the reference, as the page serves them."""

import re
from html.parser import HTMLParser
from urllib.parse import unquote, urldefrag, urljoin

import pytest

from checker.model.resources import DOCS, REPORTS
from checker.model.words import catalogue
from checker.reading import from_data
from checker.web import manual
from tests.browser import PHONE, overflow
from tests.pages import bold_spans, links
from tests.web.serving import DESIGN, SLAB

pytest_plugins = ["tests.browser"]

GUIDE = f"docs/{manual.GUIDE}"


class Page(HTMLParser):
    """The ids of a page, what it links to, and what it loads."""

    def __init__(self, html):
        super().__init__()
        self.ids, self.links, self.loads, self.inline = set(), set(), set(), []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.ids.add(attributes.get("id"))
        if address := attributes.get("href") or attributes.get("src"):
            (self.links if tag == "a" else self.loads).add(unquote(address))
        if tag in ("script", "style") or "style" in attributes:
            self.inline.append(tag)


@pytest.mark.slow
def test_from_the_page_every_link_and_picture_of_the_manual_resolves_offline(client):
    pages = {f"/docs/{name}": Page(client.get(f"/docs/{name}").text) for name in manual.pages()}
    assert Page(client.get("/").text).links == {GUIDE}
    files = set()
    for path, page in pages.items():
        # The Content-Security-Policy would refuse these, or anything that is loaded from elsewhere.
        assert page.inline == [], path
        for address in page.loads | {link for link in page.links if "://" not in link}:
            target, anchor = urldefrag(urljoin(path, address))
            assert target.startswith("/"), (path, address)
            if target in pages:
                assert not anchor or anchor in pages[target].ids, (path, address)
            else:
                files.add(target)
    assert [file for file in files if client.get(file).status_code != 200] == []
    assert client.get("/docs/pictures/parecer.png").headers["content-type"] == "image/png"


def test_the_guide_keeps_all_its_links_when_it_is_served():
    served = Page(manual.page(manual.GUIDE))
    assert {unquote(link) for link in links(GUIDE)} <= served.links | served.loads
    assert [link for link in links(GUIDE) if "://" in link] == []


@pytest.mark.parametrize("path", ["/docs/absent.md", "/docs/generate.py", "/README.md"])
def test_only_the_pages_and_their_pictures_are_served(client, path):
    assert client.get(path).status_code == 404


def test_what_the_guide_puts_in_bold_is_a_label_of_the_page_or_of_a_report():
    labels = set()
    for file in (REPORTS / "messages").glob("*.yaml"):
        for name, entry in catalogue(file.stem).items():
            # An example's message reads "title: description".
            labels.add(entry["pt"].partition(": ")[0] if name.startswith("example_") else entry["pt"])
    # The page starts the name of a key, or of a place, with a capital.
    labels |= {entry["pt"].capitalize() for topic in ("keys", "terms") for entry in catalogue(topic).values()}
    quoted = bold_spans(GUIDE)
    assert "Aceitar com ressalva…" in quoted
    assert sorted(set(quoted) - labels) == []


def test_the_call_outs_that_the_guide_offers_are_read():
    table = (DOCS / manual.GUIDE).read_text(encoding="utf-8").partition("| Digite | Para |")[2]
    callouts = re.findall(r"^\| `(.+?)`", table.partition("\n\n")[0], re.MULTILINE)
    assert len(callouts) == 5
    ribs = {"spacing": 60, "width": 10, "flange": 5}
    for callout in callouts:
        slab = SLAB | {"kind": "ribbed", "h": 20, "ribs": ribs, "bars": {"west": callout}}
        assert "west" in from_data(DESIGN | {"slabs": [slab]}).slabs[0].bars


def test_every_picture_is_shown_and_small():
    shown = {
        link.rpartition("/")[2] for page in (GUIDE, "README.md") for link in links(page) if ".png" in link
    }
    sizes = {path.name: path.stat().st_size for path in (DOCS / "pictures").iterdir()}
    assert sizes.keys() == shown
    assert max(sizes.values()) < 100_000


@pytest.mark.slow
def test_the_header_opens_the_guide_and_the_guide_opens_the_reference(home):
    from tests.web.page_actions import expect

    expect(home.locator("#guide")).to_have_text("Guide (in Portuguese)")
    home.click(".languages [lang=pt]")
    with home.expect_popup() as opened:
        home.get_by_role("link", name="Guia", exact=True).click()
    opened.value.wait_for_load_state()
    # Only this page fails its test on a console error, such as a refusal by the Content-Security-Policy.
    home.goto(opened.value.url)
    assert home.evaluate("[...document.images].every((image) => image.naturalWidth > 0)")
    home.set_viewport_size(PHONE)
    assert overflow(home) == 0
    home.get_by_role("link", name="cabeçalhos aceitos").click()
    expect(home.locator("#headers")).to_be_in_viewport()
