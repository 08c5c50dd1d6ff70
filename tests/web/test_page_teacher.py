"""A teacher's way through the page, in Portuguese, in real Chromium."""

import pytest

from tests.browser import overflow
from tests.teaching.by_hand import Sheet
from tests.web.page_actions import expect

pytest_plugins = ["tests.browser"]

RULE = """pack turma "Turma de concreto"

rule turma.folga
  title pt "Folga na flexão"
  for bars where role is main
  require Md <= 0.8 * MRd
  example pass: Md = 8 kN.m/m, MRd = 10 kN.m/m, role = main
  example fail: Md = 9 kN.m/m, MRd = 10 kN.m/m, role = main
"""


@pytest.mark.slow
def test_a_teacher_finds_a_lesson_compares_editions_sets_an_exercise_and_writes_a_rule(page, client):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(f"{client.base_url}/?lang=pt")
    page.click("#tab-learn")
    title = page.locator("#lesson-title")
    expect(title).to_have_text("Resistência à flexão")

    page.fill("#search", "fissuracao")
    expect(page.locator(".clauses button").first).to_contain_text("Abertura de fissuras")
    page.fill("#search", "abacaxi")
    expect(page.locator(".clauses")).to_contain_text("Nenhuma regra encontrada")
    page.fill("#search", "cortante")
    page.press("#search", "Enter")
    expect(title).to_have_text("Cisalhamento sem estribos")
    page.fill("#search", "ELU")
    page.click("[id='rule-bending.strength']")
    expect(title).to_have_text("Resistência à flexão")

    # 1.4 × 6.5 × l² / 8
    trial = page.locator("#trial")
    expect(trial).to_contain_text("18,2")
    expect(trial).to_have_attribute("data-is", "pass")
    page.fill("#input-span", "5")
    expect(trial).to_contain_text("28,44")
    expect(trial).to_have_attribute("data-is", "fail")
    expect(page.locator("#trying .slab-drawing")).to_contain_text("lx = 5,00 m")

    # 5.236 cm² at d = 9 cm, with a block of 30.36 MPa, and of 28.18 MPa once ηc applies.
    page.fill("#input-fck", "50")
    page.click("#to-editions")
    expect(page.locator(".across tr", has_text="6118:2014")).to_contain_text("19,64")
    expect(page.locator(".across tr", has_text="6118:2023")).to_contain_text("19,57")
    expect(page.locator("#edition-nbr6118-2014")).to_contain_text("difere")
    expect(page.locator("#edition-nbr6118-2014")).to_contain_text("Coeficiente de fragilidade")

    page.fill("#seed", "7")
    page.click("#begin")
    expect(page.locator("#problem .slab-drawing svg")).to_be_visible()
    printed = page.inner_text("#problem .problem > div")
    for line in page.locator("#problem .givens math:first-child").all_text_contents():
        printed += " " + line.replace("μ", "μ_").replace("=", " = ")
    answers, is_met = Sheet(printed).bending()
    for name, value in (answers | {"Md": answers["Mk"]}).items():
        page.fill(f"#answer-{name}", f"{value:.2f}".replace(".", ","))
    page.check("#not-met" if is_met else "#met")
    page.click("#mark")
    expect(page.locator("#score")).to_contain_text("6 de 8 certas")
    expect(page.locator("#mark-Md")).to_have_text("Ainda não")
    expect(page.locator("#outcome .solution")).to_be_hidden()
    page.fill("#answer-Md", f"{answers['Md']:.1f}".replace(".", ","))
    page.check("#met" if is_met else "#not-met")
    page.press("#answer-Md", "Enter")
    expect(page.locator("#score")).to_have_text("Tudo certo!")
    expect(page.locator("#outcome .solution")).to_contain_text("braço de alavanca")
    with page.expect_download() as saved:
        page.click("#worksheet")
    assert saved.value.suggested_filename == "exercicio-7.html"
    assert overflow(page) == 0

    page.click("#tab-write")
    page.fill("#pack", RULE)
    expect(page.locator("#pack-status")).to_contain_text("2 de 2")
    page.click(".taught button")
    expect(title).to_have_text("Folga na flexão")
    expect(page.locator("#input-span")).to_have_value("4")
    expect(trial).to_have_attribute("data-is", "fail")


@pytest.mark.slow
def test_a_rule_typed_in_portuguese_is_mended_by_clicks_and_a_fact_is_found_by_its_name(page, client):
    page.goto(f"{client.base_url}/?lang=pt")
    page.click("#tab-write")
    page.fill("#pack", 'pack p "🏗"\nrule r\n  para laje\n  exige espessura ≥ 12\n')
    page.click("#apply-suggestions")
    expect(page.locator(".problems")).to_contain_text("12 cm")
    page.click(".problems .suggestion")
    expect(page.locator("#pack")).to_have_value('pack p "🏗"\nrule r\n  for slab\n  require h >= 12 cm\n')
    page.fill(".workshop [type=search]", "bitola")
    expect(page.locator(".names code").first).to_have_text("diameter")
