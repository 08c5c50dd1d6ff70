"""Slabs on columns that stand close, turned or under beams, and slabs that adjoin."""

import math

import numpy as np
import pytest
from openpyxl import Workbook
from pytest import approx

import checker
from checker.pipeline import assess
from checker.reading import from_data
from checker.solver.fem.parts import Unsound
from checker.solver.methods.meshed.kernel import model
from checker.solver.methods.meshed.kernel.plate import Plate
from tests.assessment.test_flat_slabs import BAY, TWO_BAYS, judged, reasons, spots, stated, steel
from tests.floors import finding
from tests.oracles.flat import flat_floor

pytestmark = pytest.mark.slow

GRID = (0, 4, 8), (0, 4, 8)
BARE = steel(studs="none")
# 20 cm of concrete, finishes and live load, in kN/m². With ø12.5 both ways, d is in m.
LOAD, DEPTH = 8.5, 0.1625


def forces(result):
    return {each.id: each.values["Fk_g"] + each.values["Fk_q"] for each in result.columns}


def stress(result, column):
    return finding(result, "punching.concrete", column).value


def test_twin_columns_are_checked_on_their_common_contour():
    design = stated(GRID, column=BARE, live=20)
    middle = design["columns"][4]
    design["columns"][4:5] = [middle | {"at": [3.9, 4.2]}, middle | {"id": "P10", "at": [4.5, 4.2]}]
    result = judged(design)
    whole = 1.4 * (forces(result)["P5"] + forces(result)["P10"])
    (own,) = (each for each in result.columns if each.id == "P5")
    perimeter = 2 * (1.0 + 0.4) + 4 * math.pi * DEPTH
    assert own.contours[1].values["u"] == approx(100 * perimeter, rel=1e-3)
    assert stress(result, "P5") >= whole / perimeter / DEPTH / 1000
    assert {"P5", "P10"} <= spots(result, "punching.concrete")


def test_a_point_load_beside_a_contour_loads_its_own_side():
    load = {"at": [4.9, 4.2], "size": 0.1, "permanent": 100}
    result = judged(stated(GRID, column=BARE, point_loads=[load]))
    (own,) = (each for each in result.columns if each.id == "P5")
    assert own.values["MSd1"] == approx(1.4 * 100 * 0.7)


def test_the_end_of_a_wall_shares_a_contour_with_a_close_column():
    outline = [[0, 0], [8.4, 0], [8.4, 4.6], [4.6, 4.6], [4.6, 8.4], [0, 8.4]]
    edges = {f"s{number}": "free" for number in range(1, 7)} | {"s3": "simple"}
    design = stated(GRID, column=BARE, lx=None, ly=None, outline=outline, edges=edges)
    design["columns"] = [each for each in design["columns"] if each["id"] not in ("P6", "P9")]
    design["columns"][4]["at"] = [4.6, 3.8]
    result = judged(design)
    (own,) = (each for each in result.columns if each.id == "P5")
    assert own.values["FSd"] > 1.4 * forces(result)["P5"] * 1.05


def test_a_load_on_one_bay_stays_on_that_bay():
    patch = {"at": [0, 0], "lx": 5.2, "ly": 5.4, "permanent": 8}
    on_columns = forces(judged(stated(TWO_BAYS, area_loads=[patch])))
    assert sum(on_columns.values()) == approx(LOAD * 10.4 * 5.4 + 8 * 5.2 * 5.4, rel=1e-3)
    assert on_columns["P1"] > 1.5 * on_columns["P3"]


def test_a_column_with_no_size_holds_the_centre_of_a_symmetric_slab():
    design = stated(GRID)
    del design["columns"][4]["size"]
    assert forces(judged(design))["P5"] > LOAD * 4 * 4


def test_a_column_in_an_opening_is_refused():
    result = judged(stated(GRID, openings=[{"at": [3.8, 3.8], "lx": 0.8, "ly": 0.8}]))
    assert reasons(result, "bending.strength") == {"flat.column_off_concrete"}


def test_reactions_that_miss_the_load_are_refused():
    square = model.rectangle((0, 0), (2, 2))
    region = model.Region(square, model.Stiffness.of(1e4, 1e4, 0.2), detail=None)
    plate = Plate(model.Model((region,), columns=tuple(map(model.Column, square))))
    loads = plate.restraints.lifted()[:, None] * (np.arange(plate.restraints.count) < 20)[:, None]
    plate.require_balance(loads, plate.displacements(loads))
    with pytest.raises(Unsound):
        plate.require_balance(loads, 0.9 * plate.displacements(loads))


def test_stated_moments_keep_the_axes_of_the_slab():
    results = []
    for section in ({"size": [20, 80]}, {"size": [80, 20], "angle": 90}):
        design = stated(GRID, column=BARE)
        design["columns"][4] |= section | {"forces": {"F": 340, "M_y": 100}}
        results.append(judged(design))
    plain, turned = results
    assert stress(turned, "P5") == approx(stress(plain, "P5"), rel=1e-3)
    assert [each.values["Mk_x"] for each in turned.columns] == approx(
        [each.values["Mk_x"] for each in plain.columns], abs=0.01
    )


def test_a_moment_that_acts_outwards_bends_the_bottom_bars():
    design = stated()
    design["columns"][0]["forces"] = {"F": 50, "M_x": -120}
    # The 40 cm of the corner column, and as much again to where a line at 45° meets the edge.
    assert finding(judged(design), "bending.strength", "x").value == approx((120 + 50 * 0.2) / 0.8, rel=1e-3)


@pytest.mark.parametrize(
    ("count", "depth", "projection", "status"),
    [(1, 30, 50, "fail"), (4, 16, 5, "unchecked"), (4, 30, 50, "pass")],
)
def test_a_mushroom_slab_has_a_true_capital_on_every_column(count, depth, projection, status):
    design = stated(((0, 3), (0, 3)), kind="mushroom", h=14)
    for column in design["columns"][:count]:
        column["capital"] = {"depth": depth, "projection": projection}
    assert finding(judged(design), "flat.thickness").status == status


@pytest.mark.parametrize(("width", "edge", "place"), [(20, "free", "top_y"), (40, "simple", "south")])
def test_bars_over_columns_under_a_deep_beam_bring_no_punching_and_its_shear_is_judged(width, edge, place):
    design = stated(TWO_BAYS, edges=dict.fromkeys(("west", "east", "north"), "free") | {"south": edge})
    design["beams"] = [{"id": "V1", "from": [0.2, 0.2], "to": [10.2, 0.2], "width": width, "depth": 60}]
    result = judged(design)
    assert "P2" not in forces(result)
    assert finding(result, "shear.slab", place).status == "pass"
    assert result.verdict == "pass"


def test_a_column_at_a_kink_has_bays_along_the_skew_edges():
    outline = [[0, 0.8], [5.2, 0], [10.4, 0.8], [10.4, 5.4], [0, 5.4]]
    design = flat_floor(TWO_BAYS, 0.2, lx=None, ly=None, outline=outline, h=22).design
    for column, at in zip(design["columns"], ([0.2, 1], [5.2, 0], [10.2, 1]), strict=False):
        column["at"] = at
    design["columns"][1] |= {"size": [25, 60], "angle": 30}
    assert judged(design).verdict == "pass"


@pytest.mark.parametrize("bars", ["unknown", {"x": "unknown", "y": "unknown", "collapse": "unknown"}])
def test_the_bars_of_a_column_may_be_unknown(bars):
    design = flat_floor(BAY, 0.2).design
    design["columns"][0]["bars"] = bars
    result = judged(design)
    assert result.verdict == "incomplete"
    assert spots(result, "bending.strength", "unchecked") == {"P1 x", "P1 y"}
    assert spots(result, "punching.collapse", "unchecked") == {"P1"}


def test_a_sheet_of_columns_with_a_size_and_a_height_holds_no_slabs(tmp_path):
    book = Workbook()
    book.active.append(["Laje", "Tipo", "lx", "ly", "h", "Bordas", "fck", "Cobrimento", "Uso"])
    book.active.append(["L1", "lisa", 5.4, 5.4, 20, "livre", 30, 2.5, "residencial"])
    columns = book.create_sheet("Pilares")
    columns.append(["id", "at.x", "at.y", "size", "height", "bars.x"])
    columns.append(["P1", 0.2, 0.2, "40x40", 3, "ø10 c/10"])
    book.save(tmp_path / "floor.xlsx")
    design = checker.load(tmp_path / "floor.xlsx")
    assert ([each.id for each in design.slabs], design.columns[0].size) == (["L1"], (0.4, 0.4))


def cut_at(design, x, **east):
    (slab,), free = design["slabs"], {"north": "free", "south": "free"}
    first = slab | {"at": [0, 0], "lx": x, "edges": free | {"west": "free"}}
    second = slab | {"id": "L2", "at": [x, 0], "lx": slab["lx"] - x, "edges": free | {"east": "free"}}
    return design | {"slabs": [first, second | east]}


@pytest.mark.parametrize("x", [5.2, 7.5])
def test_adjoining_flat_slabs_are_the_plate_that_they_were_cut_from(x):
    design = stated(TWO_BAYS)
    whole = judged(design)
    parts = assess(from_data(cut_at(design, x)), remedies=False).slabs
    for part in parts:
        assert [each.rule for each in part.findings if each.status in ("fail", "warn")] == []
        assert part.verdict == "pass"
        assert forces(part) == approx({name: forces(whole)[name] for name in forces(part)}, rel=0.01)
    assert stress(parts[0], "P2") == approx(stress(whole, "P2"), rel=0.01)


def test_a_shared_column_has_one_set_of_designed_bars_and_the_thinner_slab_governs():
    thick, thin = assess(from_data(cut_at(flat_floor(TWO_BAYS, 0.2).design, 5.2, h=17)), remedies=False).slabs
    assert thick.places["P2 x"].bars == thin.places["P2 x"].bars
    assert forces(thin)["P2"] == forces(thick)["P2"]
    assert (thick.verdict, thin.verdict) == ("pass", "pass")


@pytest.mark.parametrize(
    ("east", "reason"),
    [({"drop": 5}, "flat.edge_not_stated"), ({"prestressed": True}, "flat.neighbour_not_solved")],
)
def test_no_wall_is_supposed_between_flat_slabs_that_are_not_one_plate(east, reason):
    assert reasons(judged(cut_at(stated(TWO_BAYS), 7.5, **east)), "bending.strength") == {reason}
