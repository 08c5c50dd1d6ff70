"""The HTML report in real Chromium. The `page` fixture fails a test on any console error."""

from collections import Counter

import pytest

import checker
from checker.output import render
from checker.output.formats.html import MOST_OPEN
from tests.browser import PHONE, overflow
from tests.output.handmade import HOSTILE, finding, hostile_result, result, slab

pytest_plugins = ["tests.browser"]
SHOWN = "tr[data-status]:visible"


@pytest.fixture
def show(page, tmp_path):
    def show(html):
        path = tmp_path / "report.html"
        path.write_text(html, encoding="utf-8")
        page.goto(path.as_uri())
        return page

    return show


@pytest.fixture(scope="module")
def faulty_page(faulty):
    return checker.render(faulty, "html")


def statuses(page):
    return Counter(page.locator(SHOWN).evaluate_all("rows => rows.map(row => row.dataset.status)"))


def test_it_asks_for_nothing_but_itself(show, faulty_page):
    page = show(faulty_page)
    page.locator(f"{SHOWN} button").first.click()
    page.wait_for_selector(".opened")
    assert [url for url in page.requests if not url.startswith(("data:", "blob:"))] == [page.url]


@pytest.mark.slow
def test_filters_by_status_and_by_rule(show, faulty, faulty_page):
    page = show(faulty_page)
    findings = [one for each in faulty.slabs for one in each.findings]
    at_first = statuses(page)
    assert at_first["pass"] == sum(one.status == "pass" for one in findings)
    assert "n/a" not in at_first

    page.uncheck("[name=status][value=pass]")
    assert "pass" not in statuses(page)
    assert statuses(page)["fail"] == sum(one.status == "fail" for one in findings)

    page.select_option("[name=rule]", "cover.min")
    failing = [
        each.id
        for each in faulty.slabs
        if any((one.rule, one.status) == ("cover.min", "fail") for one in each.findings)
    ]
    assert failing
    assert page.locator(".slab:visible h3").all_inner_texts() == failing
    assert statuses(page) == {"fail": len(failing)}

    page.uncheck("[name=status][value=fail]")
    assert page.is_visible("#no-match")

    page.click("[type=reset]")
    page.wait_for_selector("#no-match", state="hidden")
    assert statuses(page) == at_first
    page.check("[name=status][value='n/a']")
    assert statuses(page)["n/a"] > 0


def test_a_check_opens_to_its_clause_formula_numbers_and_their_origin(show, small_slab):
    page = show(render(small_slab, "html", "pt"))
    button = page.locator("tr[data-rule='bar.spacing'][data-status=fail] button").first
    button.press("Enter")
    working = page.locator(".opened")
    assert "20.1" in working.inner_text()
    formula, numbers = (working.locator(".working math").nth(index) for index in (0, 1))
    assert "h" in formula.text_content()
    assert "2×9cm" in numbers.text_content()
    assert numbers.bounding_box()["width"] > 80
    assert "h=9cmEspessura" in working.locator(".given").text_content()
    button.click()
    working.wait_for(state="detached")


@pytest.mark.slow
def test_the_plan_leads_to_a_slab_even_if_it_is_filtered_out(show, faulty, faulty_page):
    page = show(faulty_page)
    index = next(index for index, each in enumerate(faulty.slabs) if each.verdict == "pass")
    page.select_option("[name=rule]", "cover.min")
    page.uncheck("[name=status][value=pass]")
    page.click(f".plan a[data-slab='{index}']")
    assert 0 <= page.locator(f"#slab-{index + 1}").bounding_box()["y"] < 150


@pytest.mark.slow
def test_it_fits_a_phone(show, faulty_page):
    page = show(faulty_page)
    page.set_viewport_size(PHONE)
    page.locator("tr[data-rule='deflection.total'] button").first.click()
    page.locator(".finding summary").first.click()
    page.wait_for_selector(".opened")
    assert overflow(page) == 0
    assert page.locator(".checks").first.bounding_box()["width"] <= PHONE["width"]


@pytest.mark.slow
def test_a_large_report_builds_a_slab_only_when_it_is_wanted(show):
    slabs = [slab(f"L{n}", [finding(rule=f"rule.{k}") for k in range(5)]) for n in range(1, 500)]
    page = show(render(result(*slabs, slab("Last", [finding("fail"), finding("pass", "rule.0")])), "html"))
    assert len(slabs) > MOST_OPEN
    assert page.locator("tr[data-status]").count() == 0
    page.click("#slab-7 summary")
    page.wait_for_selector(SHOWN)
    assert statuses(page) == {"pass": 5}
    page.uncheck("[name=status][value=pass]")
    page.wait_for_selector("#slab-500 tr[data-status=fail]")
    assert statuses(page) == {"fail": 1}
    assert page.locator(".slab:visible h3").all_inner_texts() == ["Last"]


def test_printing_opens_what_was_closed(show, small_slab):
    page = show(render(small_slab, "html"))
    page.evaluate("ready.then(() => dispatchEvent(new Event('beforeprint')))")
    page.emulate_media(media="print")
    assert page.locator("#nc-1 .given").is_visible()
    assert not page.is_visible("#filters")


def test_a_filtered_copy_says_so_on_paper(show, small_slab):
    page = show(render(small_slab, "html"))
    page.emulate_media(media="print")
    assert not page.is_visible("#filtered")
    page.emulate_media(media="screen")
    page.uncheck("[name=status][value=fail]")
    page.emulate_media(media="print")
    assert page.is_visible("#filtered")


def test_hostile_names_stay_text(show):
    page = show(render(hostile_result(), "html"))
    assert page.locator(".slab h3").all_text_contents() == HOSTILE
    page.locator("tr[data-status=waived] button").first.click()
    assert HOSTILE[0] in page.locator(".opened").text_content()
    assert page.locator("script").count() == 2
    assert page.locator("main img, main script").count() == 0
