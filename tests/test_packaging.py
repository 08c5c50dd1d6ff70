"""What pyproject.toml promises. .ci/installs and .ci/lowest try real installs."""

import ast
import re
import runpy
import shutil
import sys
import tomllib
from importlib import metadata
from pathlib import Path

import pytest
from packaging.version import Version

from checker.model import resources
from tests.sources import sources

ROOT = Path(__file__).resolve().parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
RUNTIME = [*PROJECT["dependencies"], *EXTRAS["pdf"], *EXTRAS["ifc"]]


def imported_by(source):
    for node in source.imports:
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        else:
            yield node.module.partition(".")[0]


def test_every_dependency_has_a_lower_bound_that_ci_can_pin():
    needed = [*RUNTIME, *EXTRAS["test"]]
    assert [each for each in needed if not re.fullmatch(r"[a-z0-9-]+>=[0-9.]+", each)] == []


def test_the_dependencies_are_what_the_package_imports():
    modules = {name for source in sources() for name in imported_by(source)}
    homes = metadata.packages_distributions()
    used = {homes[name][0] for name in modules - sys.stdlib_module_names - {"checker"}}
    assert {name.lower().replace("_", "-") for name in used} == {each.partition(">")[0] for each in RUNTIME}


def test_an_editable_install_copies_no_file():
    files = [file for file in metadata.files("lajecheck") if file.locate().exists()]
    is_editable = any(file.suffix == ".pth" for file in files)
    assert any(file.parts[0] == "checker" for file in files) is not is_editable


@pytest.mark.parametrize(
    ("beside", "home"),
    [("rules/catalogue.yaml", "."), ("rules/__init__.py", "checker")],
    ids=["a checkout with a stale copy", "a wheel beside someone else's rules package"],
)
def test_where_the_rules_are_looked_for(tmp_path, beside, home):
    for name in ("checker/model/resources.py", "checker/rules/catalogue.yaml", beside):
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).touch()
    copy = shutil.copy(resources.__file__, tmp_path / "checker" / "model")
    assert runpy.run_path(copy)["RULES"] == (tmp_path / home / "rules").resolve()


def test_the_portable_folder_pins_every_dependency():
    lines = (ROOT / "windows" / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pinned = dict(line.split("==") for line in lines if not line.startswith("#"))
    for name, least in (each.split(">=") for each in RUNTIME):
        assert Version(pinned[name]) >= Version(least), name
