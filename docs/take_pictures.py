"""Retakes docs/pictures/ by following the guide in the real page.

    python docs/take_pictures.py [SCENE...]

It needs the `dev`, `pdf` and `ifc` extras, and chromium and pdftoppm on PATH.
"""

import io
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import Page, expect, sync_playwright

import checker

DOCS = Path(__file__).resolve().parent
EXAMPLES = DOCS.parent / "examples"
WINDOW = {"width": 1366, "height": 768}
COLOURS = 96
DATE = "2026-03-31"


def save(name: str, picture: Image.Image) -> None:
    """Writes it with few colours, in about a third of the bytes."""
    reduced = picture.convert("RGB").quantize(COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=1)
    reduced.save(DOCS / "pictures" / f"{name}.png", optimize=True)


def shoot(page: Page, name: str, part: str | None = None) -> None:
    """Saves the window, or the part of the page that a selector finds."""
    page.mouse.move(0, 0)
    subject = page if part is None else page.locator(part).first
    save(name, Image.open(io.BytesIO(subject.screenshot(style="#toast, #waiting { display: none }"))))


def checked(page: Page) -> None:
    """Waits for the verdict and the remedies."""
    expect(page.locator(".desk[aria-busy=false]")).to_be_visible()
    expect(page.locator(".remedy.hint")).to_have_count(0)


def opening(page: Page) -> None:
    page.set_viewport_size(WINDOW | {"height": 570})
    expect(page.locator(".welcome")).to_be_visible()
    shoot(page, "inicio")
    page.click("[data-example='quadro-de-lajes.csv']")
    page.select_option("#set-norm", "nbr6118-2023")
    page.select_option("#set-exposure", "II")
    page.select_option("#set-use", "residential")
    shoot(page, "planilha", "dialog")


def importing(page: Page) -> None:
    page.click("[data-example='formwork.dxf']")
    for key, value in {"norm": "nbr6118-2023", "use": "residential", "exposure": "II"}.items():
        page.select_option(f"#set-{key}", value)
    page.fill("#set-cover", "2,5")
    dialog = page.locator("#import")
    dialog.get_by_label("Capa", exact=True).fill("4")
    dialog.get_by_label("Intereixo").fill("42")
    dialog.get_by_label("Enchimento").select_option(label="EPS")
    shoot(page, "importar", "#import")
    page.click("#import-file")
    checked(page)
    page.click("#pane-bars")
    page.click("#typed-slabs-0-bars-x")
    page.keyboard.type("8 c/15\n5 c/30\n")
    expect(page.locator("#bars-of-0 tr:has(input)").nth(1)).to_have_attribute("data-is", "fail")
    checked(page)
    shoot(page, "armaduras")


def doubts(page: Page) -> None:
    page.click("[data-example='floor-model.ifc']")
    page.select_option("#set-norm", "nbr6118-2023")
    page.select_option("#set-use", "residential")
    page.click("#import-file")
    checked(page)
    shoot(page, "confirmar")


def reviewing(page: Page) -> None:
    page.click("[data-example='apartment-floor-faulty.yaml']")
    checked(page)
    shoot(page, "resultados")

    page.locator(".finding", has_text="Cobrimento").locator(".waive").first.click()
    page.fill("#waiver-reason", "A face inferior recebe revestimento de proteção, conforme a prancha EST-04.")
    shoot(page, "ressalva", "dialog")
    page.keyboard.press("Escape")

    page.click("#panel-project")
    page.fill("#field-review-date", DATE)
    checked(page)
    page.click("#download")
    page.check("#detail-brief")
    with page.expect_download() as download:
        page.click("#download-pdf")
    save("parecer", first_and_last_page(download.value.path()))

    page.set_input_files("#resubmitted", EXAMPLES / "apartment-floor.yaml")
    expect(page.locator("#take-revision")).to_be_visible()
    shoot(page, "comparar", "#comparison")


def first_and_last_page(pdf: Path) -> Image.Image:
    """Those two pages of the PDF, side by side."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["pdftoppm", "-png", "-r", "76", pdf, Path(folder) / "page"], check=True)
        first, *_, last = sorted(Path(folder).iterdir())
        left, right = (ImageOps.expand(Image.open(path), 8, "#eceff4") for path in (first, last))
    spread = Image.new("RGB", (2 * left.width, left.height))
    spread.paste(left)
    spread.paste(right, (left.width, 0))
    return spread


def drawing(page: Page) -> None:
    page.click("#new")
    checked(page)
    page.fill("#field-slabs-0-lx", "4")
    page.fill("#field-slabs-0-ly", "5")
    checked(page)
    page.get_by_label("Acrescentar uma laje a leste de L1").click()
    checked(page)
    page.fill("#field-slabs-1-lx", "3,2")
    checked(page)
    page.click("#tool-wall")
    drag(page, (5.5, 0), (5.5, 3))
    checked(page)
    page.click("#tool-balcony")
    drag(page, (0, 0), (4, -1.2))
    checked(page)
    shoot(page, "pavimento")


def drag(page: Page, start: tuple[float, float], end: tuple[float, float]) -> None:
    """From one point of the plan to another, in metres."""
    on_screen = """async (point) => {
      const { left, top } = document.getElementById("paper").getBoundingClientRect();
      const [x, y] = (await import("./check/viewport.js")).onPaper(point);
      return [left + x, top + y];
    }"""
    first, last = (page.evaluate(on_screen, list(point)) for point in (start, end))
    page.mouse.move(*first)
    page.mouse.down()
    page.mouse.move(*last, steps=3)
    page.mouse.up()


def teaching(page: Page) -> None:
    page.set_viewport_size(WINDOW | {"height": 960})
    page.click("#tab-learn")
    expect(page.locator("#trial")).to_have_attribute("data-is", "pass")
    page.wait_for_load_state("networkidle")
    shoot(page, "aprender")
    page.fill("#seed", "7")
    page.click("#begin")
    expect(page.locator("#problem .slab-drawing svg")).to_be_visible()
    shoot(page, "exercicio", "#exercise")


def writing(page: Page) -> None:
    guide = (DOCS / "guia.md").read_text(encoding="utf-8")
    pack = re.findall(r"```rules.*?\n(.*?)```", guide, re.DOTALL)[0]
    page.set_viewport_size(WINDOW | {"height": 520})
    page.click("[data-example='apartment-floor.yaml']")
    checked(page)
    page.click("#tab-write")
    page.fill("#pack", pack)
    expect(page.locator("#pack-status")).to_contain_text("2 de 2")
    shoot(page, "regra")


def report(page: Page) -> None:
    """The README's picture."""
    result = checker.check(checker.load(EXAMPLES / "apartment-floor-faulty.yaml"))
    page.set_viewport_size({"width": 1040, "height": 795})
    page.goto("about:blank")
    page.set_content(checker.render(result, "html", date=DATE))
    shoot(page, "report")


SCENES = [opening, importing, doubts, reviewing, drawing, teaching, writing, report]


@contextmanager
def serving() -> Iterator[str]:
    """Runs the page's server, and gives its address."""
    command = [sys.executable, "-m", "checker", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stderr.readline())[0]
        finally:
            server.terminate()


def main(wanted: list[str]) -> None:
    scenes = {scene.__name__: scene for scene in SCENES}
    if set(wanted) - set(scenes):
        sys.exit(f"The scenes are: {', '.join(scenes)}")
    expect.set_options(timeout=60_000)
    with serving() as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-lcd-text"]
        )
        for name in wanted or scenes:
            with browser.new_context(viewport=WINDOW, locale="pt-BR") as context:
                page = context.new_page()
                page.goto(address)
                scenes[name](page)


if __name__ == "__main__":
    main(sys.argv[1:])
