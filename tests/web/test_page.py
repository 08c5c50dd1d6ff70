"""The page in real Chromium."""

import json
import re

import pytest

import checker
from checker.model.resources import REPORTS
from tests.browser import PHONE, overflow
from tests.web.page_actions import download, expect, fill, has_verdict, open_file
from tests.web.serving import DESIGN, SLAB

pytest_plugins = ["tests.browser"]

MARKUP = "<img src=x onerror=alert(1)><b>"


@pytest.fixture
def slab(home):
    home.click("#new")
    has_verdict(home, "pass")
    return home


def test_a_slab_is_built_fails_is_remedied_and_reported(slab):
    fill(slab, lx="300 cm", ly="3,5", bars__x="8 c/25", bars__y="8 c/15")
    has_verdict(slab, "fail")
    finding = slab.locator(".finding[data-is=fail]")
    expect(finding).to_contain_text("25 cm, over the maximum of 20 cm")
    finding.get_by_role("button", name="Apply").click()
    has_verdict(slab, "pass")
    expect(slab.locator("#field-slabs-0-bars-x")).not_to_have_value("8 c/25")
    assert "Slab verification report" in download(slab, "html").read_text(encoding="utf-8")
    design = checker.load(download(slab, "yaml"))
    assert (design.slabs[0].lx, design.slabs[0].ly, checker.check(design).verdict) == (3, 3.5, "pass")
    slab.keyboard.press("Control+z")
    has_verdict(slab, "fail")


@pytest.mark.slow
def test_a_failure_of_several_slabs_offers_each_its_own_remedy(home):
    slabs = [SLAB | {"id": f"L{size}", "bars": {"x": f"{size} c/25", "y": "8 c/15"}} for size in (8, 10)]
    open_file(home, "floor.json", json.dumps(DESIGN | {"slabs": slabs}).encode())
    remedies = home.locator(".finding[data-is=fail] .remedy:has(button)")
    expect(remedies).to_contain_text(["L8 (x): ø8 c/25 → ø8 c/20", "L10 (x): ø10 c/25 → "])
    remedies.last.get_by_role("button").click()
    expect(remedies).to_have_count(1)
    expect(remedies).to_contain_text("ø8 c/25 → ø8 c/20")


@pytest.mark.slow
def test_words_in_a_formula_stand_apart(home):
    home.click("#tab-learn")
    word = home.locator(".statement mtext", has_text="main bars").first
    before, sign = word.bounding_box(), word.locator("+ mo").bounding_box()
    after = word.locator("~ mrow").bounding_box()
    assert after["x"] - before["x"] - before["width"] > sign["width"] + 4


def test_an_error_stands_beside_its_field_and_leaves_no_verdict(slab):
    fill(slab, lx="585")
    expect(slab.locator("#field-slabs-0-lx-error")).to_contain_text("5.85 m")
    expect(slab.locator("#field-slabs-0-lx")).to_have_attribute("aria-invalid", "true")
    expect(slab.locator("#verdict")).to_contain_text("No verdict")
    assert slab.locator("#check [data-is=pass]").count() == 0
    expect(slab.locator("#download-pdf")).to_be_disabled()


@pytest.mark.slow
def test_the_plan_sets_supports_and_adds_neighbours(slab):
    slab.click("#beside-east")
    expect(slab.locator("#field-slabs-1-at-0")).to_have_value("4")
    expect(slab.locator("#edge-west")).to_have_accessible_name(re.compile("L2, west edge: fixed"))
    slab.click("#edge-north")
    slab.click("#support-fixed")
    expect(slab.locator("#field-slabs-1-edges-north")).to_have_value("fixed")
    slab.press("#edge-north", "Enter")
    for key in ("ArrowDown", "Enter"):
        slab.keyboard.press(key)
    slab.click("#add-slabs-1-walls")
    expect(slab.locator(".plan .wall")).to_have_count(1)
    second = json.loads(download(slab, "json").read_bytes())["slabs"][1]
    assert second["edges"] == {"west": "fixed", "east": "simple", "south": "simple", "north": "free"}
    assert len(second["walls"]) == 1


def test_a_late_answer_never_replaces_a_newer_one(slab):
    held = []
    slab.route("**/internal/view*", lambda route: held.append(route), times=1)
    fill(slab, h="12")
    while not held:
        slab.wait_for_timeout(20)
    slab.evaluate("""() => {
      window.seen = [];
      const desk = document.querySelector(".desk");
      const note = () => desk.ariaBusy === "false" && seen.push(desk.firstChild.dataset.is);
      new MutationObserver(note).observe(desk, { attributes: true });
    }""")
    fill(slab, h="6")
    held[0].continue_()
    has_verdict(slab, "fail")
    assert set(slab.evaluate("seen")) == {"fail"}


@pytest.mark.slow
def test_a_workbook_is_uploaded_and_completed(home, tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    book.active.append(
        ["Laje", "Lx (cm)", "Ly (cm)", "h", "fck", "Cobrimento", "Jardineira (kgf/m2)", "Etapa"]
    )
    book.active.append(["L1", 320, 400, 10, 25, 2.5, 150, "A"])
    book.save(tmp_path / "lajes.xlsx")
    home.set_input_files("#file", tmp_path / "lajes.xlsx")
    home.get_by_label("Jardineira (kgf/m2)").select_option("extra")
    with home.expect_download() as saving:
        home.click("#save-mapping")
    saving.value.save_as(tmp_path / "office.txt")
    home.keyboard.press("Escape")
    home.set_input_files("#file", tmp_path / "lajes.xlsx")
    home.set_input_files("#mapping-file", tmp_path / "office.txt")
    expect(home.get_by_label("Jardineira (kgf/m2)")).to_have_value("extra")
    for key, value in {"norm": "nbr6118-2023", "use": "residential", "exposure": "II"}.items():
        home.select_option(f"#set-{key}", value)
    home.click("#open-anyway")
    has_verdict(home, "pass")
    expect(home.locator("#field-slabs-0-lx")).to_have_value("3.2")
    expect(home.locator("#field-slabs-0-extra")).to_have_value("1.5")
    expect(home.locator("#findings")).to_contain_text("Etapa")


@pytest.mark.slow
def test_a_pasted_table_opens_and_all_its_faults_are_fixed(home):
    head = "Norma\tLaje\tlx\tly\th\tfck\tCAA\tCobrimento\tUso\tArmadura"
    table = f"{head}\nNBR 6118:2023\tL1\t3\t4,5\t10\t25\tII\t1,5\tsala\t8 c/30"
    paste = """(text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }"""
    home.wait_for_selector(".welcome")
    home.evaluate(paste, table)
    home.click("#fix-all")
    expect(home.locator("dialog")).to_contain_text("1.5 → 2.5 cm")
    home.click("#accept-fix")
    has_verdict(home, "pass")


@pytest.mark.slow
def test_a_reload_loses_nothing(slab):
    fill(slab, lx="3,7x")
    slab.click("#tab-write")
    slab.fill("#pack", "pack mine")
    slab.click("button[lang=pt]")
    expect(slab.locator("#tab-write")).to_have_text("Criar regra")
    slab.reload()
    expect(slab.locator("#pack")).to_have_value("pack mine")
    slab.get_by_role("tab", name="Verificar").click()
    expect(slab.locator("#field-slabs-0-lx")).to_have_value("3,7x")


def test_a_server_that_has_stopped_leaves_no_verdict(slab):
    slab.route("**/internal/view*", lambda route: route.abort(), times=1)
    fill(slab, h="11")
    expect(slab.locator("#verdict")).to_contain_text("LajeCheck does not answer")
    assert slab.locator("#check [data-is=pass]").count() == 0
    slab.get_by_role("button", name="Try again").click()
    has_verdict(slab, "pass")
    slab.errors.remove("Failed to load resource: net::ERR_FAILED")


def test_a_users_text_stays_text(home):
    design = DESIGN | {"project": MARKUP, "slabs": [SLAB | {"id": MARKUP, "h": 6, MARKUP: MARKUP}]}
    open_file(home, "<b>.json", json.dumps(design).encode())
    home.get_by_role("button", name=f"Remove {MARKUP}").click()
    has_verdict(home, "fail")
    expect(home.locator(".plan .name")).to_contain_text(MARKUP)
    assert home.locator("main img").count() == 0
    home.click("#tab-write")
    lines = [
        'pack p "P"',
        "let a = 9 cm",
        f'  symbol "{MARKUP}"',
        "rule r",
        f'  title en "{MARKUP}"',
        "  for slab",
    ]
    home.fill("#pack", "\n".join([*lines, "  require h >= a", "  example pass: h = 9 cm"]))
    home.get_by_role("button", name="r", exact=True).click()
    expect(home.locator("#lesson-title")).to_have_text(MARKUP)
    expect(home.locator(".provisions math").last).to_contain_text("<img")
    assert home.locator("main img").count() == 0


def test_no_script_writes_markup():
    for path in (REPORTS.parent / "checker" / "web" / "page").rglob("*.js"):
        assert not re.search(
            r"innerHTML|outerHTML|insertAdjacentHTML|document\.write", path.read_text("utf-8")
        )


@pytest.mark.slow
def test_a_slider_crosses_the_limit(home):
    home.click("#tab-learn")
    home.click("[id='rule-bar.spacing']")
    expect(home.locator("#lesson-title")).to_have_text("Spacing of main bars")
    home.fill("#input-h", "12")
    home.fill("#input-spacing", "20")
    expect(home.locator("#trial")).to_contain_text("2×12")
    expect(home.locator("#trial")).to_contain_text("100%")
    expect(home.locator("#trial")).to_have_attribute("data-is", "pass")
    home.press("#input-spacing", "ArrowRight")
    expect(home.locator(".dot")).to_have_attribute("data-is", "fail")
    home.fill("#input-spacing", "23")
    inside = """(status) => {
      const { cx, cy } = document.querySelector(".dot");
      const point = new DOMPoint(cx.baseVal.value, cy.baseVal.value);
      return document.querySelector(`.regions path[data-is=${status}]`).isPointInFill(point);
    }"""
    expect(home.locator(".regions path")).to_have_count(2)
    assert [home.evaluate(inside, status) for status in ("pass", "fail")] == [False, True]


@pytest.mark.slow
def test_a_longer_span_makes_a_whole_slab_sag_too_much(home):
    home.click("#tab-learn")
    home.click("[id='rule-deflection.total']")
    expect(home.locator("#lesson-title")).to_have_text("Total deflection")
    expect(home.locator("#trial")).to_have_attribute("data-is", "pass")
    home.fill("#input-span", "6")
    expect(home.locator("#trial")).to_have_attribute("data-is", "fail")
    home.reload()
    expect(home.locator("#input-span")).to_have_value("6")


@pytest.mark.slow
def test_a_pack_is_checked_as_it_is_typed_and_can_judge_the_design(slab):
    slab.click("#tab-write")
    starter = slab.input_value("#pack")
    slab.fill("#pack", starter.replace("h >= thinnest", "h >= 20 MPa"))
    expect(slab.locator(".painted [data-is=fail]")).to_contain_text("20 MPa")
    slab.fill("#pack", starter.replace("then 10 cm", "then 11 cm"))
    expect(slab.locator("#pack-status")).to_contain_text("3 of 4")
    expect(slab.locator(".tried li").first).to_contain_text("10 cm / 11 cm")
    slab.check("#use-pack")
    slab.click("#tab-check")
    has_verdict(slab, "fail")


@pytest.mark.slow
def test_every_tab_fits_a_phone_and_has_its_words(page, client):
    page.set_viewport_size(PHONE)
    page.goto(f"{client.base_url}/?lang=pt")
    page.click("[data-example='apartment-floor-faulty.yaml']")
    for tab, ready in (("check", ".remedy button"), ("learn", ".regions path"), ("write", ".tried")):
        page.click(f"#tab-{tab}")
        page.wait_for_selector(ready)
        assert overflow(page) == 0, tab
        assert not re.search(r"\b(web|terms|report|document|teaching)\.\w|undefined", page.inner_text("body"))


def test_a_balcony_that_is_drawn_is_never_green_over_a_limit(slab):
    fill(slab, h="12")
    has_verdict(slab, "pass")
    slab.click("#beside-east")
    fill(slab, 1, lx="1.5")
    for edge, support in {"west": "fixed", "east": "free", "south": "free", "north": "free"}.items():
        slab.select_option(f"#field-slabs-1-edges-{edge}", support)
    area = slab.locator("#area-1")

    has_verdict(slab, "pass")
    expect(slab.locator("#verdict")).to_contain_text("were designed by the program (in 2 of 2 slabs)")

    # These bars resist 12.6 kN·m/m. Md is 11.7 without a railing, and 19.4 with one.
    fill(slab, 1, bars__west="8 c/15", bars__x="6.3 c/15", bars__y="6.3 c/20")
    has_verdict(slab, "incomplete")
    expect(area).to_have_attribute("data-is", "incomplete")
    open_check = slab.locator(".finding[data-is=unchecked]", has_text="a railing on slab L2").first
    expect(open_check).to_be_visible()
    expect(open_check.locator("header b")).to_be_empty()

    slab.select_option("#field-slabs-1-use", "balcony")
    has_verdict(slab, "fail")
    expect(area).to_have_attribute("data-is", "fail")
    figures = slab.locator(".gauge[data-is=pass], .finding[data-is=pass] header b").all_inner_texts()
    assert max(int(text.removesuffix("%")) for text in figures if text.endswith("%")) <= 100


def test_a_pass_with_a_warning_is_not_green(home):
    walled = SLAB | {"id": "L2", "ly": 5, "walls": "1.5 kN/m2"}
    open_file(home, "floor.json", json.dumps(DESIGN | {"slabs": [SLAB, walled]}).encode())
    has_verdict(home, "pass")
    expect(home.locator("#verdict")).to_contain_text("Pass, with warnings")
    expect(home.locator("#verdict")).to_have_attribute("data-caveat", "warn")
    for index, status in enumerate(("pass", "warn")):
        expect(home.locator(f"#area-{index}")).to_have_attribute("data-is", status)
        expect(home.locator(f"#slab-{index}")).to_have_attribute("data-is", status)
        expect(home.locator(f"tr:has(#row-{index}) .status")).to_have_attribute("data-is", status)
