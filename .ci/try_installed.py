"""Uses an installed LajeCheck as a user would, from an empty folder. The argument is the checkout."""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir
from importlib import metadata
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import checker

CHECKOUT = Path(sys.argv[1])
SCRIPT = Path(sys.executable).with_name("lajecheck")


def output(*command: object, status: int = 0) -> str:
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", timeout=120)
    assert done.returncode == status, f"{command} gave {done.returncode}\n{done.stderr}"
    return done.stdout


def try_files() -> None:
    package = Path(checker.__file__).parent
    assert package.is_relative_to(sys.prefix), package
    assert (package / "py.typed").is_file()
    # ".." leads to the script.
    tops = {file.parts[0] for file in metadata.files("lajecheck")} - {".."}
    assert tops == {"checker", f"lajecheck-{metadata.version('lajecheck')}.dist-info"}, tops
    folders = ("checker", "rules", "reports", "examples", "docs")
    tracked = output("git", "-C", CHECKOUT, "ls-tree", "-r", "--name-only", "HEAD", *folders).splitlines()
    missing = [name for name in tracked if not (package / name.removeprefix("checker/")).is_file()]
    assert tracked
    assert missing == ["docs/generate.py", "docs/take_pictures.py"], missing


def try_commands() -> None:
    shutil.copy(CHECKOUT / "examples" / "apartment-floor.yaml", "good.yaml")
    shutil.copy(CHECKOUT / "examples" / "apartment-floor-faulty.yaml", "faulty.yaml")
    assert "All 12 slabs" in output(SCRIPT, "check", "good.yaml", "--lang", "en")
    as_module = output(sys.executable, "-m", "checker", "check", "faulty.yaml", "--format", "json", status=1)
    assert json.loads(as_module)["verdict"] == "fail"
    assert checker.check(checker.load("good.yaml")).verdict == "pass"
    # Between them, these load every dependency that is imported late.
    output(SCRIPT, "new", "starter.xlsx")
    for name, start in {"report.pdf": b"%PDF-", "report.html": b"<!doctype", "report.xlsx": b"PK"}.items():
        output(SCRIPT, "check", "starter.xlsx", "--method", "floor", "-o", name)
        assert Path(name).read_bytes().lower().startswith(start.lower()), name


def try_page() -> None:
    slab = {"id": "L1", "lx": 4, "ly": 3, "h": 6, "fck": 25, "cover": 2.5, "use": "residential"}
    design = json.dumps({"norm": "nbr6118-2023", "slabs": [slab]}).encode()
    fetch = build_opener(ProxyHandler({})).open
    command = [SCRIPT, "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            line = server.stderr.readline()
            found = re.search(r"http://127\.0\.0\.1:\d+/", line)
            assert found, line
            assert b"main.js" in fetch(found[0], timeout=60).read()
            assert b"slabs:" in fetch(f"{found[0]}examples/two-rooms.yaml", timeout=60).read()
            guide = fetch(f"{found[0]}docs/guia.md", timeout=60).read().decode()
            picture = re.search(r'src="(pictures/.+?)"', guide)[1]
            assert fetch(f"{found[0]}docs/{picture}", timeout=60).read().startswith(b"\x89PNG")
            (result,) = json.load(fetch(f"{found[0]}api/check", design, timeout=60))["slabs"]
            assert ("thickness.min", "fail") in [(f["rule"], f["status"]) for f in result["findings"]]
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        try_files()
        try_commands()
        try_page()
    print(f"{Path(sys.prefix).name}: the command, the Python API, the PDF, the page and its guide all run")
