"""Punching at columns, from design files. The published cases are credited in docs/validation.md.

Each slab is small and light, so that the stated forces are larger than its own.
"""

import json
import math
import shutil

import pytest
import yaml
from pytest import approx

from checker.cli import run
from checker.model.resources import RULES
from checker.pipeline import assess
from checker.reading import from_data
from tests.floors import finding

SIDE = 4
PLACES = {"inner": [2, 2], "edge": [0, 2], "corner": [0, 0]}


def data_of(norm, slab, column, position="inner"):
    """A square slab on nine columns, or rather on P1 and on eight others that state nothing more."""
    own = PLACES[position]
    others = [[x, y] for x in (0, 2, 4) for y in (0, 2, 4) if [x, y] != own]
    columns = [{"id": f"Q{number}", "at": at, "size": 20, "height": 3} for number, at in enumerate(others)]
    flat = {
        "id": "L1",
        "kind": "flat",
        "at": [0, 0],
        "lx": SIDE,
        "ly": SIDE,
        "edges": "free",
        "railing": False,
    }
    loads = {"cover": 2.5, "use": "roof", "finishes": 0, "live": 0, "bars": "ø10 c/15"}
    return {
        "norm": f"nbr6118-{norm}" if isinstance(norm, int) else norm,
        "slabs": [flat | loads | slab],
        "columns": [{"id": "P1", "at": own, "height": 3, **column}, *columns],
    }


def checked(*arguments, **options):
    return assess(from_data(data_of(*arguments, **options)), remedies=False).slabs[0]


def figures(result, name):
    found = finding(result, f"punching.{name}", "P1")
    return found.status, found.value, found.limit


def near(value):
    return approx(value, rel=0.01)


def worked(result, name):
    """The numbers that a finding's working prints, by name."""
    steps = finding(result, f"punching.{name}", "P1").working.steps("text", "en")
    return {step.name: step.value.split()[0] for step in steps}


def rings(diameter, per_ring, count, first, spacing):
    return {"diameter": diameter, "per_ring": per_ring, "rings": count, "first": first, "spacing": spacing}


def test_an_inner_column_after_pinto():
    column = {"size": 40, "bars": "ø10 c/10", "forces": {"F": 806.4}}
    result = checked(2014, {"h": 22, "fck": 25}, column)
    assert figures(result, "concrete")[:2] == ("fail", near(1.11))
    assert float(worked(result, "concrete")["u_contour"]) == near(392.5)
    assert figures(result, "strut")[::2] == ("pass", near(4.34))


LIBERATI = {
    "size": [40, 25],
    "bars": "ø12.5 c/15",
    "studs": rings(8, 16, 3, 7, 10),
    "forces": {"F": 259, "M_x": 113.4, "M_y": 75.6},
}


def test_two_moments_and_studs_after_liberati_and_marques():
    result = checked(2014, {"h": 17, "fck": 40}, LIBERATI)
    # The source leaves the moments out at C, and gives its studs 313.5 MPa where we give them 300.
    assert figures(result, "strut") == ("warn", near(6.761), near(6.48))
    assert figures(result, "steel") == (
        "pass",
        near(1.60),
        near(0.844 / 1.3 + (1.92 - 0.844 / 1.3) * 300 / 313.5),
    )
    # It measures C'' on a polygon, which is 2% shorter.
    assert figures(result, "outer") == ("pass", near(0.7997), near(0.844))
    # Its own spacing is over its own limit.
    assert figures(result, "spacing") == ("fail", 7, near(6.63))
    steps = worked(result, "steel")
    assert [float(steps[name]) for name in ("K_1", "K_2", "W_1", "W_2")] == near([0.66, 0.4875, 9264, 8323])


def test_the_cap_of_2023_fails_the_same_column():
    result = checked(2023, {"h": 17, "fck": 40}, LIBERATI)
    assert figures(result, "steel")[2] == near(1.8032)
    assert figures(result, "outer") == ("fail", near(0.7997), near(0.7574))


# ø10 at this spacing is 0.654% at a depth of 13 cm.
ASSUNCAO = {"h": 16, "fck": 30, "cover": 2}, "ø10 c/9.24"


@pytest.mark.parametrize(("norm", "limit"), [(2014, 0.786), (2023, 0.7013)])
def test_an_edge_column_after_assuncao(norm, limit):
    slab, bars = ASSUNCAO
    result = checked(norm, slab, {"size": [30, 20], "bars": bars, "forces": {"F": 204.96}}, "edge")
    assert figures(result, "concrete") == ("fail", near(1.1973), near(limit))
    assert figures(result, "strut")[1:] == (near(204.96 / 50 / 13 * 10), near(5.09))


def test_a_corner_column_after_assuncao():
    slab, bars = ASSUNCAO
    result = checked(2014, slab, {"size": [20, 30], "bars": bars, "forces": {"F": 105}}, "corner")
    assert figures(result, "concrete") == ("fail", near(1.23), near(0.786))


# Outwards, all 200 kN·m count: K is 0.7, W_p is 5485 cm² and d is 15 cm.
@pytest.mark.parametrize(
    ("moment", "stress"), [(200, 2.3085), (100, 1.7288), (-200, 1.7288 + 0.7 * 200 / 0.5485 / 150)]
)
def test_an_inward_moment_at_an_edge_is_offset_by_the_perimeter(moment, stress):
    column = {"size": [40, 20], "bars": "ø10 c/10", "forces": {"F": 400, "M_x": moment}}
    assert figures(checked(2026, {"h": 18.5, "fck": 30}, column, "edge"), "concrete")[1] == near(stress)


def test_a_round_column_passes_without_the_load_inside_its_contour():
    bars = {"x": "ø12.5 c/10", "y": "ø12.5 c/10", "collapse": "4 ø16"}
    slab = {"h": 22, "fck": 30, "finishes": 1, "live": 2}
    result = checked(2023, slab, {"diameter": 50, "bars": bars, "forces": {"F": 504}})
    assert figures(result, "concrete") == ("pass", near(0.695), near(0.708))
    assert float(worked(result, "concrete")["tau_Sd"]) == near(0.715)
    assert figures(result, "collapse") == ("pass", near(16.08), near(14.9))


CAPITAL = {"diameter": 40, "bars": {"x": "ø12.5 c/12.5", "y": "ø12.5 c/15"}}


def test_a_short_capital_is_checked_outside_it():
    column = {
        **CAPITAL,
        "capital": {"depth": 35, "projection": 30},
        "forces": {"F": 378, "M_x": 56, "M_y": 28},
    }
    result = checked(2023, {"h": 18, "fck": 30, "kind": "mushroom"}, column)
    assert figures(result, "strut")[:2] == ("pass", near(1.97))
    assert figures(result, "concrete") == ("pass", near(0.681), near(0.692))


def test_an_opening_takes_its_angle():
    slab = {"h": 22, "fck": 35, "openings": [{"at": [3.1, 1.7], "lx": 0.4, "ly": 0.6}]}
    result = checked(2023, slab, {"diameter": 60, "bars": "ø12.5 c/12.5", "forces": {"F": 462}})
    steps = worked(result, "concrete")
    assert (float(steps["u_contour"]), float(steps["tau_F"])) == near((382.4, 0.662))
    assert figures(result, "concrete")[::2] == ("pass", near(0.692))


def test_a_round_column_with_studs_through_the_command(tmp_path, capsys):
    column = {
        "diameter": 50,
        "bars": "ø16 c/10",
        "studs": rings(10, 12, 3, 10, 15),
        "forces": {"F": 910, "M_x": 70},
    }
    file = tmp_path / "flat.yaml"
    file.write_text(yaml.safe_dump(data_of(2023, {"h": 25, "fck": 30}, column)), encoding="utf-8")
    run(["check", str(file), "--format", "json"])
    (slab,) = json.loads(capsys.readouterr().out)["slabs"]
    found = {each["rule"]: each for each in slab["findings"] if each["place"] == "P1"}
    for name, value, limit in (("strut", 3.58, 5.09), ("steel", 1.15, 1.281), ("outer", 0.693, 0.789)):
        own = found[f"punching.{name}"]
        assert (own["status"], own["unit"], own["value"], own["limit"]) == (
            "pass",
            "MPa",
            near(value),
            near(limit),
        )
    contours = slab["columns"][0]["contours"]
    assert {each["name"]: each["u"] for each in contours} == near({"C": 157.1, "C′": 419.7, "C″": 671})


def test_stated_forces_never_lower_our_own():
    slab, column = {"h": 20, "fck": 30, "live": 20}, {"size": 30, "bars": "ø10 c/10"}
    ours = checked(2023, slab, column).columns[0].values["FSd"]
    # A quarter of the slab is the least that the middle column can take.
    assert ours > 1.4 * 25 * SIDE**2 / 4
    assert checked(2023, slab, {**column, "forces": {"F": 50}}).columns[0].values["FSd"] == approx(ours)


@pytest.mark.parametrize(("tapered", "status"), [(False, "pass"), (True, "fail"), (None, "unchecked")])
def test_the_shape_of_a_long_capital_is_asked_for_where_it_decides(tapered, status):
    capital = {"depth": 35, "projection": 70} | ({} if tapered is None else {"tapered": tapered})
    # At C1', 2 × 31.25 cm out, 600 kN on 518 cm is 0.37 MPa at that depth, and 0.72 at the tapered 16 cm.
    result = checked(2023, {"h": 18, "fck": 30}, {**CAPITAL, "capital": capital, "forces": {"F": 600}})
    assert figures(result, "concrete")[0] == status
    assert [each.name for each in result.columns[0].contours] == ["C", "C₁′", "C₂′"]


def test_one_ring_counts_as_one_and_wide_gaps_break_the_outer_contour():
    column = {"diameter": 50, "bars": "ø16 c/10", "studs": rings(10, 6, 1, 10, 3), "forces": {"F": 910}}
    result = checked(2023, {"h": 25, "fck": 30}, column)
    assert figures(result, "steel") == (
        "fail",
        near(1.037),
        near(0.789 / 1.3 + 6 * 0.7854 * 300 / 419.7 / 20.9),
    )
    result = checked(2023, {"h": 25, "fck": 30}, {**column, "studs": rings(20, 4, 3, 10, 15)})
    # Four lines, each with 2d of the last ring, and a whole circle of radius 2d.
    assert figures(result, "outer")[:2] == ("fail", near(9100 / (4 * 41.8 + 2 * math.pi * 41.8) / 20.9))


def test_a_column_under_two_slabs_is_an_inner_one_with_its_whole_force():
    data = data_of(
        2023, {"h": 22, "fck": 25, "lx": 2}, {"size": 40, "bars": "ø10 c/10", "forces": {"F": 806.4}}
    )
    (west,) = data["slabs"]
    free = dict.fromkeys(("south", "north"), "free")
    east = west | {"id": "L2", "at": [2, 0], "h": 20, "edges": free | {"east": "free", "west": "L1"}}
    data["slabs"] = [west | {"edges": free | {"west": "free", "east": "L2"}}, east]
    thick, thin = assess(from_data(data), remedies=False).slabs
    assert figures(thick, "concrete")[1] == near(1.11)
    assert figures(thin, "concrete")[1] == near(8064 / (160 + 4 * math.pi * 16.5) / 16.5)


def test_ribs_round_a_solid_head():
    slab = {"h": 30, "fck": 30, "ribs": {"spacing": 60, "width": 15, "flange": 5}}
    # The head is wider than the column strip, so the middle strips' bars must pass it too.
    slab["bars"] = {"bottom": "2 ø10", "top": "ø12.5 c/15 C=390"}
    column = {"size": 40, "bars": "ø12.5 c/15 C=390", "forces": {"F": 300}}
    result = checked(2023, slab, {**column, "capital": {"depth": 30, "projection": 60}})
    d, perimeter, area = 26.25, 4 * 160, 1.6**2
    force = 300 - 1.4 * result.values["g"] * area
    # 19.4.1 for C30, on a quarter of the contour.
    resisted = 0.362 * (1.6 - d / 100) * (1.2 + 40 * 8.18 / (25 * d)) / 4
    assert figures(result, "ribs") == ("pass", near(10 * force / perimeter / d), near(resisted))
    assert figures(result, "concrete")[0] == "pass"
    assert figures(checked(2023, slab, column), "concrete")[0] == "unchecked"


def test_nb1_leaves_punching_unchecked_and_says_what_it_did_not_read():
    data = data_of("nb1-1978", {"h": 25, "fck": 25}, LIBERATI)
    result = assess(from_data(data), remedies=False)
    assert figures(result.slabs[0], "concrete")[0] == "unchecked"
    assert any("`studs`" in note.text("en") and "P1" in note.text("en") for note in result.assumptions)


def test_a_saved_edition_without_these_rules_cannot_pass_a_flat_slab(tmp_path):
    folder = shutil.copytree(RULES / "nbr6118-2026", tmp_path / "saved")
    for file in folder.glob("19-punching*"):
        file.unlink()
    (folder / "old.rules").write_text(
        "let punching_load in kN = max(heaviest_point, wheel_load)\n", encoding="utf-8"
    )
    data = data_of(2026, {"h": 25, "fck": 30, "exposure": "II", "live": 1, "bars": "auto"}, {"size": 30})
    assert assess(from_data(data), remedies=False).verdict == "pass"
    result = assess(from_data(data), folder, remedies=False)
    assert result.verdict == "incomplete"
    assert figures(result.slabs[0], "concrete")[0] == "unchecked"
