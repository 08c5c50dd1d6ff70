"""From an edit to its verdict on the page, at 12 and 120 slabs, in Chromium: `python benchmarks/page.py`."""

import copy
import re
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

import yaml
from processes import ENVIRONMENT, LAJECHECK

MOST_MILLISECONDS = 200.0
MOST_RATIO = 2.0
EDITS = 40
_WARMING_EDITS = 3
_FLOOR = Path(__file__).parents[1] / "examples" / "apartment-floor-faulty.yaml"
# In metres.
_FLOOR_WIDTH = 12.4

# Types a value, and waits for the frame after the one that shows its answer.
_EDIT = """async ([id, value]) => {
  const [input, desk] = [document.getElementById(id), document.querySelector(".desk")];
  const start = performance.now();
  input.value = value;
  input.dispatchEvent(new Event("input"));
  await new Promise((done) => {
    const watcher = new MutationObserver(() => desk.ariaBusy === "false" && done(watcher.disconnect()));
    watcher.observe(desk, { attributes: true });
  });
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return [performance.now() - start, document.getElementById("verdict").dataset.is];
}"""


def side_by_side(copies: int) -> bytes:
    """The faulty floor, with copies that adjoin it one after another to the west, as one continuous floor."""
    design = yaml.safe_load(_FLOOR.read_text(encoding="utf-8"))
    slabs = list(design["slabs"])
    for number in range(1, copies):
        for slab in copy.deepcopy(slabs):
            x, y = slab["at"]
            slab.update(id=f"{slab['id']}.{number}", at=[round(x - number * _FLOOR_WIDTH, 2), y])
            design["slabs"].append(slab)
    return yaml.safe_dump(design, allow_unicode=True).encode("utf-8")


def edit_times(copies: int) -> list[float]:
    """Each edit gives a slab a span that it has not had, so that no earlier solution serves for it."""
    from playwright.sync_api import sync_playwright

    command = [*LAJECHECK, "serve", "--port", "0", "--no-browser"]
    times = []
    with (
        subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=ENVIRONMENT) as server,
        sync_playwright() as playwright,
    ):
        try:
            address = re.search(r"http\S+", server.stderr.readline())[0]
            chromium = shutil.which("chromium") or shutil.which("chromium-browser")
            page = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu"]).new_page()
            page.goto(address)
            floor = {"name": "floor.yaml", "mimeType": "text/plain", "buffer": side_by_side(copies)}
            page.set_input_files("#file", floor)
            page.wait_for_selector(".desk[aria-busy=false]")
            for edit in range(_WARMING_EDITS + EDITS):
                milliseconds, verdict = page.evaluate(_EDIT, ["cell-slabs-3-lx", f"{4.41 + edit / 100:.2f}"])
                if verdict not in ("pass", "fail", "incomplete"):
                    raise RuntimeError(page.inner_text("#verdict") + page.inner_text("#findings"))
                times.append(milliseconds)
                # About the pace of typing. At 12 slabs, the search for remedies has time to start.
                page.wait_for_timeout(250)
        finally:
            server.terminate()
    return times[_WARMING_EDITS:]


def main() -> bool:
    small, large = edit_times(1), edit_times(10)
    median, ratio = statistics.median(small), statistics.median(large) / statistics.median(small)
    print(f"page, an edit of 12 slabs: {median:.0f} ms (at most {MOST_MILLISECONDS:g} ms)")
    print(f"page, an edit of 120 slabs: {ratio * median:.0f} ms, {ratio:.2f}× that (at most {MOST_RATIO:g}×)")
    slow = [statistics.quantiles(times, n=10)[-1] for times in (small, large)]
    print(f"  nine edits in ten within {slow[0]:.0f} ms and {slow[1]:.0f} ms")
    return median <= MOST_MILLISECONDS and ratio <= MOST_RATIO


if __name__ == "__main__":
    sys.exit(not main())
