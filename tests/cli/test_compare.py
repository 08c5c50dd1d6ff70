import json
from pathlib import Path

import pytest

from checker.cli import run

EXAMPLES = Path(__file__).parents[2] / "examples"
SMALL = str(EXAMPLES / "small-slab.yaml")
ROOMS = str(EXAMPLES / "two-rooms.yaml")


@pytest.fixture
def revised(tmp_path):
    """The small slab with some of its text replaced."""

    def revised(old, new):
        text = Path(SMALL).read_text(encoding="utf-8")
        assert old in text
        path = tmp_path / "revised.yaml"
        path.write_text(text.replace(old, new), encoding="utf-8")
        return str(path)

    return revised


def compared(capsys, *arguments):
    status = run(["compare", *arguments, "--format", "json"])
    return status, json.loads(capsys.readouterr().out)


def rules(entries):
    return {entry["rule"] for entry in entries}


def test_a_resubmission_that_mends_one_fault_of_two(capsys, revised):
    # ø4.2 c/17.5 is within 2h = 18 cm, but its 0.79 cm²/m is still under 0.90.
    status, data = compared(capsys, SMALL, revised("c/20", "c/17.5"))
    assert status == 1
    assert (rules(data["resolved"]), rules(data["still_failing"]), data["new"]) == (
        {"bar.spacing"},
        {"steel.min"},
        [],
    )
    change = {
        "slab": "L1",
        "floor": "",
        "key": "bars.bottom",
        "old": "ø4.2 c/20 CA-60",
        "new": "ø4.2 c/17.5 CA-60",
    }
    assert data["changes"] == [change]


def test_the_exit_status_is_that_of_the_new_revision(capsys):
    good, bad = (str(EXAMPLES / f"apartment-floor{suffix}.yaml") for suffix in ("", "-faulty"))
    status, mended = compared(capsys, bad, good)
    assert (status, mended["still_failing"], mended["new"]) == (0, [], [])
    status, spoilt = compared(capsys, good, bad)
    assert status == 1
    assert rules(spoilt["new"]) == rules(mended["resolved"]) != set()


def test_deleting_the_bars_is_not_a_resolution(capsys, revised):
    _, data = compared(capsys, SMALL, revised("bottom: ø4.2 c/20 CA-60", "bottom: auto"))
    assert data["resolved"] == []
    assert {entry["cause"] for entry in data["not_resolved"]} == {"designed"}


def test_norms_side_by_side(capsys, tmp_path):
    # Strict control takes 5 mm off the cover in 2014; from 2023 it does not.
    path = tmp_path / "controlled.yaml"
    text = Path(ROOMS).read_text(encoding="utf-8").replace("defaults:", "defaults:\n  strict_control: true")
    path.write_text(text, encoding="utf-8")
    status, data = compared(capsys, str(path), "--norms", "nbr6118-2014,nbr6118-2023")
    assert status == 1
    assert [column["verdict"] for column in data["columns"]] == ["pass", "fail"]
    covers = [row for row in data["differences"] if row["rule"] == "cover.min"]
    assert [[one["status"] for one in row["columns"]] for row in covers] == [["pass", "fail"]] * 2


def test_methods_side_by_side(capsys):
    _, data = compared(capsys, SMALL, "--methods", "plate,marcus")
    columns = data["slabs"][0]["columns"]
    assert [column["method"] for column in columns] == ["plate", "marcus"]
    assert [column["places"]["x"]["Mk"] for column in columns] == pytest.approx([0.751, 0.620], rel=0.005)
    run(["compare", SMALL, "--methods", "plate,marcus", "--lang", "pt"])
    # Marcus's 1/27.43 against the plate's 0.0442.
    assert "inferior x 0,75 0,62 (-18%)" in " ".join(capsys.readouterr().out.split())


def test_office_rules_apply_to_both_sides(capsys):
    _, data = compared(capsys, SMALL, SMALL, "--rules", str(EXAMPLES / "office.rules"))
    assert "office.thickness" in rules(data["still_failing"])


@pytest.mark.parametrize(("name", "start"), [("out.html", "<!DOCTYPE html>"), ("out.md", "# Small slab")])
def test_the_format_follows_the_extension(tmp_path, revised, name, start):
    assert run(["compare", SMALL, revised("c/20", "c/17.5"), "-o", str(tmp_path / name), "--lang", "pt"]) == 1
    text = (tmp_path / name).read_text(encoding="utf-8")
    assert text.startswith(start)
    assert "Continuam não atendendo (1, em 2 verificações)" in text


def test_it_never_writes_over_an_input(capsys, revised):
    new = revised("c/20", "c/15")
    before = Path(new).read_bytes()
    assert run(["compare", SMALL, new, "--format", "text", "-o", new]) == 2
    assert Path(new).read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "Give two files"),
        ([SMALL, SMALL], "Give two files"),
        ([SMALL, "--norms", "nb1-1978,nbr6118-2023"], "Give two files"),
        (["--norms", "nb1-1978,nbr6118-2023", "--methods", "plate,marcus"], "Give two files"),
        (["--norms", "nb1-1978,nb1-1978"], "two or more"),
        (["--norms", "nb1-1978,nbr6118-2023", "--norm", "nb1-1978"], "cannot be used together"),
        (["--norms", "nb1-1978,eurocode"], "under eurocode"),
        (["--methods", "plate,magic"], "magic"),
        ([SMALL, "--format", "xlsx"], "xlsx"),
        (["--norms", "nb1-1978,nbr6118-2023", "--previous", SMALL], "--previous"),
    ],
)
def test_bad_usage(capsys, arguments, cause):
    assert run(["compare", SMALL, *arguments, "--lang", "en"]) == 2
    captured = capsys.readouterr()
    assert (captured.out, cause in captured.err) == ("", True)
