"""A failure in bending, opened in the page."""

import pytest

from tests.web.page_actions import expect, has_verdict, open_file

pytest_plugins = ["tests.browser"]
pytestmark = pytest.mark.slow

DESIGN = """
norm: nbr6118-2023
defaults: {h: 12, fck: 25, exposure: II, cover: 2.5, use: residential, finishes: 1}
slabs:
  - {id: L1, at: [0, 0], lx: 4, ly: 5, bars: {bottom: ø8 c/15, east: ø8 c/15 C=300}}
  - {id: L2, at: [4, 0], lx: 1.4, ly: 5, use: balcony,
     edges: {west: fixed, east: free, south: free, north: free}}
"""


def test_a_failure_in_bending_shows_its_working_its_section_and_its_envelope(page, client):
    page.goto(f"{client.base_url}/?lang=pt")
    open_file(page, "varanda.yaml", DESIGN.encode())
    has_verdict(page, "fail")
    card = page.locator("article.finding", has_text="Resistência à flexão").first
    card.locator("button.unfold").click()
    section, envelope = card.locator("figure.bending svg").nth(0), card.locator("figure.bending svg").nth(1)
    expect(section).to_contain_text("Seção no ELU")
    expect(envelope).to_contain_text("ø8 c/15 C=300")
    for words in ("laje L2: carga distribuída", "balanço L2", "braço de alavanca", "armadura necessária"):
        expect(card.locator("ul.steps")).to_contain_text(words, ignore_case=True)
