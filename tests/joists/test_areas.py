"""Steel given, or asked for, as an area of a rib or of a joist."""

import math

import pytest

import checker
from checker.output.needed_steel import needs_at
from checker.output.wording import Wording
from tests.joists.designs import COMMON, design, finding, judged, one, slab

DOUBLE = {"joists": 2, "spacing": 54}
# Two bottom wires of 5 mm.
WIRES = 2 * math.pi * 0.5**2 / 4
WALL = {"along": "x", "at": 2, "thickness": 14, "load": 5}
RIBBED = COMMON | {"id": "R", "kind": "ribbed", "lx": 6, "ly": 7, "h": 25, "cover": 2.5}
RIBS = {"spacing": 60, "width": 10, "flange": 5}


@pytest.mark.parametrize(
    ("text", "in_rib"),
    [("0.8 cm2/rib", 0.8), ("0.8 cm2", 0.8), ("0,8 cm²/vigota", 1.6), ("2 cm2/m", 1.08), ("1 ø10", 1.571)],
)
def test_joists_share_the_area_of_their_rib(text, in_rib):
    place = one(DOUBLE, bars={"x": text}).places["x"]
    assert place.values["As_rib"] == pytest.approx(in_rib + 2 * WIRES, abs=1e-3)


def test_joists_under_a_wall_share_it_too():
    def usage(text):
        result = one(bars={"x": text}, walls=[WALL | {"joists": 2, "load": 8}])
        return finding(result, "bending.strength", "x").utilisation

    assert usage("1.6 cm2/rib") == pytest.approx(usage("0.8 cm2/joist"))


@pytest.mark.parametrize("unit", ["rib", "joist"])
def test_an_area_is_written_back_as_it_was_stated(unit):
    assert (
        design(slab(DOUBLE, bars={"x": f"0.8 cm2/{unit}"})).slabs[0].bars["x"].callout() == f"0.8 cm²/{unit}"
    )


@pytest.mark.parametrize(
    ("stated", "unit"),
    [
        (slab(DOUBLE, lx=4.4, walls=[WALL]), "cm²/vigota"),
        (slab({"truss": "none", "width": 9}, lx=4.6, live=3), "cm²/vigota"),
        (RIBBED | {"ribs": RIBS, "edges": {"west": "fixed"}}, "cm²/nervura"),
        (RIBBED | {"lx": 5, "ribs": RIBS | {"directions": "x"}, "walls": [WALL]}, "cm²/nervura"),
        (COMMON | {"id": "S", "lx": 5, "ly": 6, "h": 12, "live": 5, "edges": {"west": "fixed"}}, "cm²/m"),
    ],
)
def test_the_steel_needed_passes_when_it_is_typed_as_printed(stated, unit):
    places = checker.check(design(stated | {"bars": "unknown"})).slabs[0].places
    main = {place: found for place, found in places.items() if found.role == "main"}
    needs = [needs_at("", place, found, Wording("pt"))[0] for place, found in main.items()]
    assert needs[0].unit == unit
    (typed,) = judged(stated | {"bars": {need.place: f"{need.printed_area} {need.unit}" for need in needs}})
    assert max(finding(typed, "bending.strength", place).utilisation for place in main) <= 1
