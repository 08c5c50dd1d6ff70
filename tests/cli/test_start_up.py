"""A command loads only what it needs, since loading is half the time of an ordinary check."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.pages import ROOT

HEAVY_PACKAGES = {"scipy", "shapely", "skfem", "contourpy", "xlsxwriter", "python_calamine", "typst"}
HEAVY_PACKAGES |= {"starlette", "uvicorn", "rich"}
OTHER_FEATURES = (
    "assessment.column_results",
    "assessment.facts.of_columns",
    "assessment.facts.of_point_loads",
    "assessment.punching",
    "cli.fix",
    "detailing",
    "model.column_result",
    "output.column_tables",
    "output.drawing",
    "reading.editing",
    "reading.spreadsheets",
    "remedies",
    "solver.meshed_layout",
    "solver.methods.flat",
    "solver.methods.floor",
    "solver.methods.grillage",
    "solver.methods.meshed",
    "teaching",
    "web",
)
USUAL_MESSAGES = {"assessment", "examples", "loads", "report", "solver", "terms", "vocabulary"}
USUAL_MESSAGES |= {"document", "keys", "opinion"}
WATCHED_RUN = """
import json, sys
opened = []
sys.addaudithook(lambda event, arguments: event == "open" and opened.append(str(arguments[0])))
import checker.cli
status = checker.cli.run(sys.argv[1:])
print(json.dumps([status, list(sys.modules), opened]), file=sys.stderr)
"""


def loaded_by(*arguments):
    """The modules that a command imports, and the files that it opens."""
    done = subprocess.run([sys.executable, "-c", WATCHED_RUN, *arguments], capture_output=True, cwd=ROOT)
    status, modules, files = json.loads(done.stderr.splitlines()[-1])
    assert status == 0
    return set(modules), set(map(Path, files))


@pytest.fixture(scope="module")
def ordinary_check():
    return loaded_by("check", "examples/apartment-floor.yaml")


def test_help_imports_nothing_heavy():
    modules, _ = loaded_by("--help")
    assert modules & {*HEAVY_PACKAGES, "numpy", "pydantic", "jinja2"} == set()


def test_an_ordinary_check_imports_no_heavy_package(ordinary_check):
    modules, _ = ordinary_check
    assert "numpy" in modules
    assert modules & HEAVY_PACKAGES == set()


@pytest.mark.parametrize("feature", OTHER_FEATURES)
def test_an_ordinary_check_imports_no_other_feature(ordinary_check, feature):
    modules, _ = ordinary_check
    path = ROOT.joinpath("checker", *feature.split("."))
    assert path.is_dir() or path.with_suffix(".py").is_file()
    assert f"checker.{feature}" not in modules


def test_an_ordinary_check_reads_only_the_usual_messages(ordinary_check):
    _, files = ordinary_check
    assert {file.stem for file in files if file.parent.name == "messages"} == USUAL_MESSAGES
    assert "joists.yaml" not in {file.name for file in files}
