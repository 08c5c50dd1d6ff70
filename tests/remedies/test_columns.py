"""Steel at columns: designed, offered as a remedy, written by `fix`, listed and drawn."""

import math

import pytest
import yaml

import checker
from checker.cli import run
from checker.pipeline import assess
from checker.reading import from_data
from checker.reading.editing.applying import apply_changes
from tests.assessment.test_punching_columns import data_of, rings
from tests.floors import failing, finding

SLAB = {"h": 20, "fck": 30, "exposure": "II", "live": 1, "bars": "auto"}
COLUMN = {"size": 40, "forces": {"F": 620}}
TOP = {"x": "ø12.5 c/10", "y": "ø12.5 c/10"}


@pytest.fixture(scope="module")
def designed():
    return assess(from_data(data_of(2023, SLAB, COLUMN)), remedies=False)


def test_a_design_with_no_bars_gets_studs_and_bars_against_collapse(designed):
    assert designed.verdict == "pass"
    column, *others = designed.slabs[0].columns
    studs, values = column.shear_steel, column.values
    d, rho = values["d"], values["rho"]
    concrete = 0.1 * 2 * (rho * 30) ** (1 / 3)
    area = studs.per_ring * math.pi * (100 * studs.diameter) ** 2 / 4
    u, outer = (160 + 2 * math.pi * r for r in (2 * d, 100 * studs.reach + 2 * d))
    # The slab inside the outer contour weighs under 30 kN.
    assert 5900 / (u * d) <= concrete + 1.5 * area * 300 / (100 * studs.spacing * u)
    assert 5900 / (outer * d) <= 1.3 * concrete
    assert (100 * studs.first <= d / 2, 100 * studs.spacing <= 0.75 * d) == (True, True)
    assert (
        2 * column.collapse.sets[0].count * column.collapse.sets[0].bar_area
        >= 1.5 * 620 * 1.2 / 1.4 / 434_783
    )
    assert [each.shear_steel for each in others] == [None] * 8


@pytest.mark.parametrize("format", ["html", "md"])
def test_reports_have_the_columns(designed, format):
    report = checker.render(designed, format, lang="pt")
    assert "Punção, contorno a contorno" in report
    assert report.count("Contornos de punção do pilar") == (9 if format == "html" else 0)


def test_the_schedule_lists_studs_and_bars_against_collapse(designed):
    column, (schedule,) = designed.slabs[0].columns[0], designed.schedule()
    (studs,) = (run for run in schedule.runs if run.spot == "P1 studs")
    assert (studs.count, studs.bars.length) == (column.shear_steel.rings * column.shear_steel.per_ring, 0.15)
    through = [run for run in schedule.runs if run.spot == "P1 collapse"]
    (bars,) = column.collapse.sets
    assert [(run.axis, run.count) for run in through] == [("x", bars.count), ("y", bars.count)]
    # Past C' by the basic anchorage of C30 in good bond, which is 33.4 diameters.
    needed = 0.4 + 2 * (2 * column.values["d"] / 100 + 33.4 * bars.diameter)
    assert needed - 0.01 <= through[0].bars.length <= needed + 0.1


def remedy_for(rule, column):
    design = from_data(data_of(2023, SLAB, column))
    remedy = finding(checker.check(design).slabs[0], rule, "P1").remedy
    mended = assess(apply_changes(design, remedy.changes), remedies=False)
    assert finding(mended.slabs[0], rule, "P1").status in ("pass", "n/a")
    return {
        change.key[2:] if change.key[0] == "columns" else change.key: change.new for change in remedy.changes
    }


def test_a_remedy_moves_stated_studs_no_more_than_it_must():
    column = {**COLUMN, "bars": {**TOP, "collapse": "4 ø20"}, "studs": rings(10, 16, 4, 10, 12)}
    assert remedy_for("punching.spacing", column) == {("studs", "first"): "8"}


@pytest.mark.slow
def test_where_no_studs_are_wanted_the_remedy_is_top_steel_or_else_thickness():
    column = {"size": 40, "bars": {**TOP, "collapse": "4 ø20"}, "studs": "none"}
    assert remedy_for("punching.concrete", {**column, "forces": {"F": 480}}).keys() == {
        ("bars", "x"),
        ("bars", "y"),
    }
    assert ("h",) in remedy_for("punching.concrete", {**column, "forces": {"F": 700}})


@pytest.mark.slow
def test_fix_states_studs_and_bars_against_collapse(tmp_path):
    data = data_of(2023, SLAB, {**COLUMN, "bars": TOP})
    data["columns"][1] |= {"bars": {**TOP, "collapse": "2 ø6.3 C=50"}, "forces": {"F": 60}}
    file, fixed = tmp_path / "flat.yaml", tmp_path / "fixed.yaml"
    file.write_text("# Kept\n" + yaml.safe_dump(data), encoding="utf-8")
    before = assess(checker.load(file), remedies=False).slabs[0]
    assert failing(before) >= {"punching.concrete", "punching.collapse", "punching.collapse-length"}
    assert run(["fix", str(file), "-o", str(fixed)]) == 0
    text = fixed.read_text(encoding="utf-8")
    first = yaml.safe_load(text)["columns"][0]
    assert text.startswith("# Kept")
    assert first["studs"].keys() == {"diameter", "per_ring", "rings", "first", "spacing"}
    assert first["bars"].keys() == {"x", "y", "collapse"}
