"""The bar plans in the page."""

import pytest

pytest_plugins = ["tests.browser"]

DESIGN = b"""
norm: nbr6118-2023
defaults: {lx: 4, ly: 3, h: 10, fck: C25, exposure: II, cover: 2.5, use: residential, finishes: 1}
slabs:
  - {id: A, floor: Ground}
  - {id: <b>B, floor: Roof, bars: {bottom: 5 c/30}}
"""


def test_the_plans_are_those_of_the_selected_slabs_floor(ask, upload):
    answer = ask("bar_plans", {"draft": upload(DESIGN)["draft"], "selected": 1})
    assert answer["slabs"] == [1]
    assert answer["headline"].startswith("Roof: ")
    assert "not fit for building" in answer["caution"]
    assert "&lt;b&gt;B" in answer["plans"][0]["svg"]
    assert [row[0] for row in answer["schedule"]["rows"]] == ["N1", "N2"]


@pytest.mark.slow
def test_the_page_draws_them_when_asked_and_again_after_an_edit(page, client):
    from tests.web.page_actions import download, expect, fill, has_verdict, open_file

    page.goto(f"{client.base_url}/?lang=pt")
    open_file(page, "floor.yaml", DESIGN)
    has_verdict(page, "fail")
    assert not any("bar_plans" in url for url in page.requests)
    page.click("#bar-plans summary")
    plan = page.locator("#bar-plans [aria-busy=false] svg").first
    expect(plan).to_contain_text("400")
    fill(page, lx="4,35")
    expect(plan).to_contain_text("435")
    assert "ARMADURA-POSITIVA" in download(page, "dxf").read_text(encoding="utf-8")
