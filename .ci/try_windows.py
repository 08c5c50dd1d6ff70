"""Uses the portable folder under Wine, from a path with spaces and accents. The argument is its zip."""

import json
import os
import re
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path
from urllib.parse import parse_qs, urlencode, urlsplit
from urllib.request import ProxyHandler, build_opener

HOME = Path(os.environ["WINEPREFIX"], "drive_c", "Área de Trabalho", "Verificação & Cia (2º)")
FOLDER = HOME / "LajeCheck"
EXAMPLES = FOLDER / "exemplos"
ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}
ENVIRONMENT["LC_ALL"] = "C.UTF-8"
# What every Windows 10 has. Wine has more, so running there does not show that nothing else is needed.
SYSTEM_LIBRARIES = re.compile(
    r"(api-ms-win-.*|advapi32|bcrypt|bcryptprimitives|cabinet|combase|crypt32|iphlpapi|kernel32|msi|msvcrt|ntdll"
    r"|ole32|oleaut32|rpcrt4|secur32|shell32|shlwapi|user32|userenv|version|winmm|ws2_32|wsock32)\.dll"
)


def lajecheck(*arguments: str, status: int = 0) -> str:
    command = ["wine", FOLDER / "lajecheck.exe", *arguments]
    done = subprocess.run(command, input=b"", capture_output=True, env=ENVIRONMENT, timeout=300)
    assert done.returncode == status, f"{arguments} gave {done.returncode}\n{done.stderr.decode('cp1252')}"
    return done.stdout.decode("cp1252")


def example(name: str, copy: str) -> str:
    Path(copy).write_bytes((EXAMPLES / name).read_bytes())
    return copy


def try_contents() -> None:
    libraries = [path for path in FOLDER.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]
    headers = subprocess.run(["objdump", "-p", *libraries], capture_output=True, check=True).stdout
    needed = {name.decode().lower() for name in re.findall(rb"DLL Name: (\S+)", headers)}
    lacking = needed - {path.name.lower() for path in libraries}
    assert [name for name in lacking if not SYSTEM_LIBRARIES.fullmatch(name)] == [], lacking
    assert [path.name for path in libraries if b"CGAL::" in path.read_bytes()] == []
    for package in (FOLDER / "python" / "lib").glob("*.dist-info"):
        name = re.search(r"^Name: (.*)", (package / "METADATA").read_text("utf-8"), re.MULTILINE)[1]
        assert any((FOLDER / "licencas" / name.lower()).iterdir()), name


def try_commands() -> None:
    faulty = example("apartment-floor-faulty.yaml", "pavimento nº 1.yaml")
    assert "NÃO ATENDE" in lajecheck("check", faulty, "--lang", "pt", status=1).upper()
    lajecheck("fix", faulty, "-o", "correção.yaml")
    lajecheck("check", "correção.yaml", "-o", "relatório.pdf", "--lang", "pt")
    assert Path("relatório.pdf").read_bytes().startswith(b"%PDF-")
    lajecheck("new", "lajes à mão.xlsx", "--lang", "pt")
    lajecheck("check", "lajes à mão.xlsx", "--method", "floor", "-o", "relatório.xlsx")
    assert "xl/workbook.xml" in zipfile.ZipFile("relatório.xlsx").namelist()
    meshed = [example(name, name) for name in ("irregular-floor.yaml", "flat-slab.yaml")]
    lines = lajecheck("check", *meshed, "--format", "json").splitlines()
    assert [json.loads(line)["verdict"] for line in lines] == ["pass", "pass"]


def try_batch() -> None:
    Path("lote ç").mkdir()
    # Enough files for the work to be shared among processes.
    for number in range(40):
        example("small-slab.yaml", f"lote ç/laje {number}.yaml")
    lines = lajecheck("check", "lote ç\\*.yaml", "--format", "json", status=1).splitlines()
    assert [json.loads(line)["verdict"] for line in lines] == ["fail"] * 40


def try_imports() -> None:
    for name in ("floor-model.ifc", "formwork.dxf"):
        lajecheck("import", example(name, f"fôrma {name}"), "-o", f"{name}.json")
        assert len(json.loads(Path(f"{name}.json").read_text("utf-8"))["slabs"]) > 1


def our_processes() -> Iterator[str]:
    for process in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            command = process.read_bytes().decode(errors="replace")
        except OSError:
            continue
        if HOME.name in command:
            yield command


def try_page() -> None:
    dropped = example("two-rooms.yaml", "salas & cia.yaml")
    command = ["wine", FOLDER / "Abrir LajeCheck.exe", dropped, "--no-browser", "--port", "0"]
    fetch = build_opener(ProxyHandler({})).open
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, env=ENVIRONMENT, encoding="cp1252", **pipes) as launcher:
        try:
            said = launcher.stderr.readline() + launcher.stderr.readline()
            found = re.search(r"http://127\.0\.0\.1:\d+/\S*", said)
            assert found, said
            address = urlsplit(found[0])
            site, query = f"http://{address.netloc}", parse_qs(address.query)
            assert b"main.js" in fetch(found[0], timeout=120).read()
            assert "Referência".encode() in fetch(f"{site}/docs/guia.md", timeout=120).read()
            assert query["name"] == [dropped]
            content = fetch(f"{site}/given/{query['given'][0]}", timeout=120).read()
            upload = urlencode({"upload": json.dumps({"name": dropped})})
            draft = json.load(fetch(f"{site}/internal/open?{upload}", content, timeout=120))["draft"]
            assert len(draft["design"]["slabs"]) == 2
            slab = {"id": "L1", "lx": 4, "ly": 3, "h": 6, "fck": 25, "cover": 2.5, "use": "residential"}
            design = json.dumps({"norm": "nbr6118-2023", "slabs": [slab]}).encode()
            assert json.load(fetch(f"{site}/api/check", design, timeout=120))["verdict"] == "fail"
            assert len(list(our_processes())) >= 4
        finally:
            # As closing its window does, and with less warning.
            launcher.kill()
    for _ in range(100):
        if not (left := list(our_processes())):
            return
        time.sleep(0.2)
    raise AssertionError(f"These outlasted the launcher: {left}")


if __name__ == "__main__":
    zipfile.ZipFile(sys.argv[1]).extractall(HOME)
    with chdir(HOME):
        for trial in (try_contents, try_commands, try_batch, try_imports, try_page):
            began = time.monotonic()
            trial()
            print(f"{trial.__name__}: {time.monotonic() - began:.0f} s", flush=True)
    print("Under Wine: check, fix, a batch, PDF, workbook, import and the page all run")
