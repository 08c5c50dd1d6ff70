"""Runs what the README and docs/ show, a page at a time and in order, in a folder that has examples/.

console               each `$ lajecheck …` exits with 0, or N after `# exit N`, and prints the lines under it
sh, powershell, bat   the same, for those of its commands that call lajecheck
yaml                  is a design that can be checked
rules                 is a pack whose examples hold
python, json          runs; parses
text                  is not tried

A name after the language, as in ```yaml floor.yaml, saves the block for the commands after it.
"""

import json
import re
import shlex
import shutil
from pathlib import Path
from urllib.parse import unquote

import pytest

import checker
from checker.cli import run
from checker.model.result import UNITS
from checker.reading.keys import DESIGN, SLAB
from checker.web import server
from tests import surface
from tests.pages import PAGES, ROOT, anchors, code_spans, fences, links, text_of
from tests.sweeps import sweep

every_page = pytest.mark.parametrize("page", PAGES)


class Reader:
    """Follows one page. Each method is a fence's language, and takes the block and its saved file."""

    def __init__(self, capsys):
        self.capsys, self.names = capsys, {}

    def follow(self, info, block):
        language, *name = info.split() or [""]
        assert language in ("console", "sh", "powershell", "bat", "yaml", "rules", "python", "json", "text")
        file = Path(name[0] if name else f"snippet.{language}")
        file.write_text(block, encoding="utf-8")
        getattr(self, language)(block, file)

    def lajecheck(self, line, shown=""):
        stated = re.search(r"\s# exit (\d+)$", line)
        program, *arguments = shlex.split(line, comments=True)
        assert Path(program).name == "lajecheck", f"cannot run {line}: show it in a text block"
        status = run(arguments)
        printed = "".join(self.capsys.readouterr())
        assert status == (int(stated[1]) if stated else 0), f"{line}\n{printed[-2000:]}"
        for expected in shown.splitlines():
            assert " ".join(expected.split()) in " ".join(printed.split()), line

    def console(self, block, _):
        before, *commands = re.split(r"^\$ ", block, flags=re.MULTILINE)
        assert not before, "a console block starts with $"
        for command in commands:
            self.lajecheck(*command.split("\n", 1))

    def sh(self, block, _):
        for command in map(str.strip, re.split(r"&&|; |\n", block.replace("\\", "/"))):
            if re.match(r"(\S*/)?lajecheck ", command):
                self.lajecheck(command)

    powershell = bat = sh

    def yaml(self, _, file):
        checker.check(checker.load(file))

    def rules(self, _, file):
        self.lajecheck(f"lajecheck rules test {file}")

    def python(self, block, file):
        exec(compile(block, file, "exec"), self.names)

    def json(self, block, _):
        json.loads(block)

    def text(self, *_):
        pass


@pytest.fixture
def reader(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    # `serve` would never return, and other tests may hold its usual port.
    listen = server.listen
    monkeypatch.setattr(server, "listen", lambda port: listen(0))
    monkeypatch.setattr(server, "run", lambda *arguments: None)
    return Reader(capsys)


# These write whole reports of twelve slabs, as the README does, or a whole rule book.
# Or they import and check a floor, or try every mutant of a pack.
SLOW_PAGES = (
    "docs/reports.md",
    "docs/detailing.md",
    "docs/office-packs.md",
    "docs/importing.md",
    "docs/teaching.md",
)


@pytest.mark.parametrize("page", sweep([page for page in PAGES if fences(page)], SLOW_PAGES))
def test_commands_and_snippets_run(page, reader):
    for fence in fences(page):
        try:
            reader.follow(fence.info, fence.content)
        except Exception as error:
            error.add_note(f"in the block at {page}:{fence.map[0] + 1}")
            raise


@pytest.mark.parametrize(
    ("info", "block"),
    [
        ("console", "$ lajecheck check examples/small-slab.yaml\n"),
        ("console", "$ lajecheck new  # exit 1\n"),
        ("console", "$ lajecheck --version\nlajecheck 0.0\n"),
        ("console", "lajecheck new\n"),
        ("powershell", "py -m venv .venv; .\\.venv\\Scripts\\lajecheck chek\n"),
        ("yaml", "slabs: []\n"),
        ("rules", 'pack p "P"\nlet p_h = 1 cm\n  example 2 cm\n'),
        ("python", "import checker; assert checker.__all__ == []\n"),
        ("yml", "norm: nb1-1978\n"),
    ],
)
def test_an_untrue_block_is_caught(reader, info, block):
    with pytest.raises((AssertionError, checker.InputError)):
        reader.follow(info, block)


@every_page
def test_links_lead_to_a_file_and_a_heading(page):
    def is_whole(link):
        path, _, anchor = unquote(link).partition("#")
        target = (ROOT / page).parent / path if path else ROOT / page
        return target.exists() and (not anchor or anchor in anchors(target))

    assert [link for link in links(page) if "://" not in link and not is_whole(link)] == []


@every_page
def test_the_project_files_that_a_page_names_exist(page):
    ours = re.compile(
        r"(?:python |pytest |bash )?((?:checker|rules|reports|tests|docs|examples|benchmarks|\.ci)/[\w./-]*)"
    )
    named = [found[1] for found in map(ours.fullmatch, code_spans(page)) if found]
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_readme_lists_every_page_once():
    listed = re.findall(r"^\| \[.*?\]\((.*?)\)", text_of("README.md"), re.MULTILINE)
    assert sorted(listed) == PAGES[1:]


def test_ci_calls_the_test_command_of_the_readme():
    (command,) = (
        fence.content for fence in fences("README.md") if fence.info == "sh" and "pytest" in fence.content
    )
    assert command.strip() in map(str.strip, text_of(".ci/run").splitlines())


def test_the_commands_page_has_every_command_and_exactly_their_flags():
    spans = code_spans("docs/commands.md")
    actual = list(surface.commands())
    assert [name for name, _ in actual if not any(span.startswith(name) for span in spans)] == []
    flags = {item.split()[0] for _, item in actual if item.startswith("-")} | {"-h", "--help"}
    assert {span.split()[0] for span in spans if span.startswith("-")} == flags


def test_the_commands_page_has_every_environment_variable():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "checker").rglob("*.py"))
    read = set(re.findall(r'environ\W+(?:\w+\()?"(\w+)"', source))
    assert "LAJECHECK_CACHE" in read
    assert read <= set(code_spans("docs/commands.md"))


def test_every_design_key_and_every_number_of_a_result_is_described():
    assert {*DESIGN.shapes, *SLAB.shapes} <= set(code_spans("docs/design-file.md"))
    assert UNITS.keys() <= set(code_spans("docs/reports.md"))
