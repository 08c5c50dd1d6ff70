"""`lajecheck import`, and `check` on a model or a drawing."""

import io
import json
import os
import shutil
import signal
import sys
from pathlib import Path

import pytest

from checker.children import Child
from checker.cli import console, run
from checker.model.resources import EXAMPLES
from checker.reading import load, size_limits
from checker.reading.importing import reader
from checker.reading.importing.assembling import assembled
from checker.reading.importing.survey import Survey
from tests.reading.importing.surveys import SETTINGS, two_bays

SUPPLIED = [part for key, value in SETTINGS.items() for part in ("--set", f"{key}={value}")]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    shutil.copy(EXAMPLES / "formwork.dxf", "plan.dxf")
    shutil.copy(EXAMPLES / "floor-model.ifc", "model.ifc")


@pytest.fixture
def quick_reader(monkeypatch):
    """Records the options, and gives two bays without starting a process."""
    asked = []

    def read(data, name, format, options, progress=None):
        asked.append(options)
        return assembled(Survey([two_bays()]), name)

    monkeypatch.setattr(reader, "read_apart", read)
    return asked


def test_a_drawing_is_checked_as_its_import_is(capsys):
    assert run(["import", "plan.dxf", "-o", "plan.yaml", *SUPPLIED]) == 0
    assert load("plan.dxf", settings=SETTINGS) == load("plan.yaml")
    assert "lajecheck check plan.yaml" in capsys.readouterr().err


def test_flags_reach_the_reader(quick_reader):
    layers = ["--layer", "beams=11", "--layer", "Vigas=A=B", "--layer", "columns=4"]
    assert run(["import", "plan.dxf", "-o", "a.json", "--scale", "1:75", "--floor", "Tipo", *layers]) == 0
    (options,) = quick_reader
    assert (options.scale, options.floor) == (75, "Tipo")
    assert options.layers == {"beams": ("11", "A=B"), "columns": ("4",)}


def test_what_is_lacking_is_listed_once_and_the_file_is_written(quick_reader, capsys):
    assert run(["import", "plan.dxf", "-o", "a.json", "--set", "fck=25"]) == 0
    said = capsys.readouterr().err
    assert [said.count(f"--set {key}=") for key in ("norm", "use", "cover", "fck")] == [1, 1, 1, 0]
    assert json.loads(Path("a.json").read_text())["defaults"] == {"fck": 25}


def test_a_terminal_is_asked_until_the_answer_will_do(quick_reader, monkeypatch):
    monkeypatch.setattr(console, "is_terminal", lambda stream: True)
    monkeypatch.setattr(sys, "stdin", io.StringIO("eurocode\nNBR 6118:2023\nloja\n30\n250\n2,5\n\n"))
    assert run(["import", "plan.dxf", "-o", "a.yaml"]) == 0
    design = load("a.yaml")
    first = design.slabs[0]
    assert (design.norm, first.use, first.cover, first.exposure) == ("nbr6118-2023", "shop", 0.025, None)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("plan.dxf -o model.ifc", "must end in"),
        ("plan.dxf -o taken.yaml", "never writes over"),
        ("absent.dxf -o a.yaml", "absent.dxf"),
        ("taken.yaml -o a.yaml", "neither a model nor a drawing"),
        ("plan.dxf -o a.yaml --scale 0", "such as 1:50"),
        ("plan.dxf -o a.yaml --layer walls=1", "The roles are"),
        ("plan.dxf -o a.yaml --set norm=eurocode", "nbr6118-2023"),
        ("model.ifc -o a.yaml --scale 1:50", "are for drawings"),
    ],
)
def test_bad_usage_writes_nothing(arguments, said, capsys):
    Path("taken.yaml").write_text("mine")
    assert run(["import", *arguments.split()]) == 2
    assert said in capsys.readouterr().err
    assert (Path("taken.yaml").read_text(), Path("a.yaml").exists()) == ("mine", False)


def test_a_file_over_the_limit_is_refused(monkeypatch, capsys):
    monkeypatch.setattr(size_limits, "FILE_BYTES", 1000)
    assert run(["check", "model.ifc"]) == 2
    assert "over the limit" in capsys.readouterr().err


def test_a_missing_extra_is_named(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    assert run(["import", "model.ifc", "-o", "a.yaml"]) == 2
    assert '".[ifc]"' in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_a_native_crash_is_an_ordinary_error(monkeypatch, capsys):
    def crashing(start, **options):
        child = Child(start, **options)
        os.kill(child.process.pid, signal.SIGSEGV)
        return child

    monkeypatch.setattr(reader, "Child", crashing)
    assert run(["check", "model.ifc"]) == 2
    assert "model.ifc: reading stopped suddenly" in capsys.readouterr().err


def test_a_folder_leaves_drawings_out_unless_a_pattern_names_them():
    from checker.cli.patterns import designs_named

    assert (designs_named("."), designs_named("*.dxf")) == ([], ["plan.dxf"])
