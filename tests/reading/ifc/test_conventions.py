"""Each exporter's model, also turned, mirrored, far away and in other units."""

import math
from pathlib import Path

import pytest
import shapely
import yaml
from pytest import approx

from checker.model.resources import EXAMPLES
from checker.reading.importing.assembling import assembled
from tests.reading.ifc import models
from tests.reading.ifc.models import EAST, WEST, doubts_of, slabs_of, survey

SUBMISSIONS = Path(__file__).resolve().parents[4] / "shared" / "submissions"
FAR = {"turn": 33.0, "origin": (612_345.0, 7_456_789.0), "mirrored": True, "unit": "mm"}
PLACINGS = [
    pytest.param({}, marks=pytest.mark.slow),
    pytest.param(FAR, id="far"),
    pytest.param({"turn": 135.0, "unit": "m"}, marks=pytest.mark.slow),
]


def is_at(ring, corners, model):
    expected = shapely.Polygon([model.placed(*corner) for corner in corners])
    return len(ring) == len(corners) and shapely.Polygon(ring).hausdorff_distance(expected) < 0.001


def bars_along_the_model(slab, model):
    """The call-outs along the model's own x and y."""
    is_crossed = round((slab.angle - model.turn) / 90) % 2
    return (slab.bars_along, slab.bars_across)[:: -1 if is_crossed else 1]


@pytest.mark.parametrize("placing", PLACINGS)
def test_eberick(placing):
    model = models.eberick(**placing)
    found = survey(model)
    (storey,) = found.storeys
    solid, lattice = storey.slabs
    assert (found.project, storey.name, solid.id, solid.h) == ("Residência modelo", "Cobertura", "L1", 0.12)
    assert is_at(solid.boundary, WEST, model)
    assert is_at(solid.holes[0], models.rectangle(1, 1, 1.6, 1.8), model)
    stated = {"fck": 30, "exposure": "II", "cover": 2.5, "finishes": 1.2, "live": 1.5}
    assert solid.values == {"kind": "solid", **stated}
    assert doubts_of(solid) == doubts_of(lattice) == {"load_unit"}
    assert is_at(lattice.boundary, EAST, model)
    assert lattice.values == {"kind": "joist", "ribs": {"spacing": 42, "flange": 4}, **stated}
    assert (lattice.h, lattice.spans_along_angle, lattice.angle) == (0.16, True, approx(model.turn, abs=0.02))
    assert [(each.width, each.depth, each.level) for each in storey.bearers] == [(0.2, 0.4, 3.0)] * 7
    assert sum(math.dist(each.start, each.end) for each in storey.bearers) == approx(27.6, abs=0.01)
    assert [(each.height, each.above) for each in storey.columns] == [(3.0, False)] * 6
    assert len(storey.strokes) == 13
    assert "S1" in found.notes[0].text("pt")


@pytest.mark.parametrize("placing", PLACINGS)
def test_revit(placing):
    model = models.revit(**placing)
    found = survey(model)
    (storey,) = found.storeys
    first, second = storey.slabs
    assert (first.id, second.id, first.doubts, storey.top_bars) == ("101", "102", [], [])
    assert bars_along_the_model(first, model) == ("ø10 c/16.5", "ø8 c/20")
    assert (first.values["cover"], sorted(first.values["d_prime"].values())) == (2.0, [2.5, 3.4])
    assert (second.bars_along, second.bars_across, second.doubts) == (None, None, [])
    assert {(each.depth, each.level) for each in storey.bearers} == {(0.4, 3.0)}
    assert "100" in found.notes[0].text("en")


@pytest.mark.parametrize("placing", [{}, pytest.param(FAR | {"unit": "cm"}, marks=pytest.mark.slow)])
def test_tqs(placing):
    model = models.tqs(**placing)
    lower, upper = survey(model).storeys
    assert [(slab.id, slab.drop) for slab in lower.slabs + upper.slabs] == [
        ("L1", 0),
        ("L2", 0),
        ("L1", 0),
        ("L2", 0.05),
    ]
    assert upper.slabs[0].values == {"kind": "solid", "fck": 25, "cover": 2}
    assert doubts_of(lower.slabs[0]) == {"lumped_load"}
    assert "0.25 (probably tf/m²)" in lower.slabs[0].doubts[0].text("en")
    assert bars_along_the_model(lower.slabs[0], model) == ("ø8 c/20", None)
    (top,) = lower.top_bars
    assert (top.callout, top.length, top.level) == ("ø10 c/30", approx(2, abs=0.001), 2.975)
    assert [column.above for column in (lower.columns[0], upper.columns[0])] == [True, False]


@pytest.mark.parametrize("placing", PLACINGS)
def test_tekla(placing):
    model = models.tekla(**placing)
    (storey,) = survey(model).storeys
    east, west = sorted(storey.slabs, key=lambda slab: -len(slab.holes))
    assert {west.id, east.id} == {"S1.1", "S1.2"}
    assert is_at(west.boundary, WEST, model)
    assert is_at(east.boundary, EAST, model)
    for slab in storey.slabs:
        assert (slab.h, slab.values["fck"], slab.values["cover"], slab.values["cover_top"]) == (
            0.15,
            30,
            2.5,
            2.5,
        )
        assert (bars_along_the_model(slab, model), slab.doubts) == (("ø10 c/20", "ø10 c/15"), [])
    (top,) = storey.top_bars
    assert (top.callout, top.length) == ("ø10 c/12.5", 2)
    assert min(math.dist(end, model.placed(4, 0.2)) for end in (top.start, top.end)) < 0.001


def test_the_example_is_the_generated_one():
    assert survey((EXAMPLES / "floor-model.ifc").read_bytes()) == survey(models.example())


@pytest.mark.parametrize("turn", [0, pytest.param(45, marks=pytest.mark.slow), 100])
def test_each_depth_stays_with_its_bars(turn):
    slab = assembled(survey(models.tekla(turn=turn)), "model.ifc").data["slabs"][0]
    depths = {slab["bars"][place]: depth for place, depth in slab["d_prime"].items()}
    assert depths == {"ø10 c/20": 3, "ø10 c/15": 4, "ø10 c/12.5 C=200": 3}


def submitted(name):
    if not SUBMISSIONS.is_dir():
        pytest.skip("needs ../shared/submissions")
    expected = yaml.safe_load((SUBMISSIONS / "expected.yaml").read_text(encoding="utf-8"))[name]
    return (SUBMISSIONS / name).read_bytes(), [expected["all"] | slab for slab in expected["slabs"]]


def size_of(slab):
    west, south, east, north = shapely.Polygon(slab.boundary).bounds
    return [100 * (east - west), 100 * (north - south)]


@pytest.mark.slow
def test_the_real_eberick_model():
    data, expected = submitted("eberick-wing.ifc")
    slabs = slabs_of(data)
    assert set(slabs) == {each["id"] for each in expected}
    for each in expected:
        slab = slabs[each["id"]]
        assert (100 * slab.h, size_of(slab)) == (approx(each["h"]), approx(each["clear"], abs=0.2))
        assert slab.values == {
            key: each[key] for key in ("kind", "fck", "cover", "exposure", "finishes", "live")
        }
        # LB39 hangs 7 cm below the upstand beam VB119.
        assert doubts_of(slab) == {"load_unit", *(["partial_contact"] if slab.id == "LB39" else [])}


@pytest.mark.slow
def test_the_real_revit_model():
    data, expected = submitted("revit-two-storeys.ifc")
    found = [(storey, slab) for storey in survey(data).storeys for slab in storey.slabs]
    for (storey, slab), each in zip(found, expected, strict=True):
        assert (storey.name, slab.id, 100 * slab.h) == (each["floor"], str(each["id"]), approx(each["h"]))
        assert (slab.bars_along, slab.bars_across, slab.values["cover"]) == (
            each["x"],
            each["y"],
            each["cover"],
        )
        assert (size_of(slab), storey.top_bars, slab.doubts) == (approx(each["axes"], abs=0.1), [], [])
