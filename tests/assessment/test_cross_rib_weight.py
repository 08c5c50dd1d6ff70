"""The cross ribs of a cast slab with ribs one way are part of its own weight."""

import pytest
from pytest import approx

from tests.floors import finding, slab
from tests.joists.designs import one
from tests.solver.solutions import analyses_of
from tests.solver.test_meshed import polygon

RIBS = {"spacing": 50, "width": 12, "flange": 5, "directions": "x"}


# In kN/m² with the finishes and the live load, and a cross rib's kN/m.
LOAD, RIB = 2.45 + 1 + 1.5, 25 * 0.76 * 0.2 * 0.12


def permanent(**ribs):
    return slab(kind="ribbed", lx=5, ly=8, h=25, finishes=0, ribs=RIBS | ribs).values["g"]


@pytest.mark.parametrize(("count", "filler", "strip"), [(None, 0, 0), (1, 0, 0), (2, 6, 0), (2, 0, 30)])
def test_stated_cross_ribs_fill_the_voids_that_they_cross(count, filler, strip):
    # Each void is 38 cm wide and 20 cm deep, and there are two a metre.
    hollow = (5 - 2 * strip / 100) * (8 - 2 * strip / 100) - (count or 0) * 0.12 * 8
    voids = 2 * 0.38 * 0.2 * hollow / (5 * 8)
    stated = {"filler": filler, "solid_strip": strip} | ({"transverse": count} if count else {})
    assert permanent(**stated) == approx(25 * (0.25 - voids) + filler * voids)


@pytest.mark.parametrize(("count", "status"), [(0, "pass"), (None, "unchecked"), (1, "fail")])
def test_leaving_them_unstated_earns_no_pass(count, status):
    # Two ø10 a rib, 22 cm deep, with the stress block in the flange.
    force = 4 * 0.7854e-4 * 500e3 / 1.15
    resisted = force * (0.22 - force / (0.85 * 25e3 / 1.4) / 2)
    # The ribs weigh 2.45 kN/m², and one cross rib at mid-span bends them as 0.18 more.
    finishes = resisted / 1.4 / (5**2 / 8) - 2.45 - 1.5 - 0.135
    ribs = RIBS | ({} if count is None else {"transverse": count})
    result = slab(kind="ribbed", lx=5, ly=8, h=25, finishes=finishes, ribs=ribs, bars={"x": "2 ø10"})
    assert finding(result, "bending.strength", "x").status == status


def test_a_waffle_has_no_cross_ribs_to_add():
    assert permanent(directions="both", transverse=2) == approx(25 * (0.25 - 0.76**2 * 0.2))


def solved(count, *fixed, **keys):
    stated = {"lx": 5, "ly": 8, "edges": dict.fromkeys(fixed, "fixed")} | keys
    (analysis,) = analyses_of(stated | {"kind": "ribbed", "h": 25, "ribs": RIBS | {"transverse": count}})
    return analysis.moments


@pytest.mark.parametrize(
    ("count", "fixed", "moment", "deflection"),
    [
        (1, (), LOAD * 25 / 8 + RIB * 5 / 4, 5 * LOAD * 5**4 / 384 + RIB * 5**3 / 48),
        (2, (), LOAD * 25 / 8 + RIB * 5 / 3, 5 * LOAD * 5**4 / 384 + 23 * RIB * 5**3 / 648),
        (1, ("west", "east"), LOAD * 25 / 24 + RIB * 5 / 8, LOAD * 5**4 / 384 + RIB * 5**3 / 192),
    ],
)
def test_they_bend_the_span_where_they_stand(count, fixed, moment, deflection):
    found = solved(count, *fixed)
    assert 1 - 1e-9 <= found.characteristic["full"]["x"] / moment <= 1.01
    assert 1 - 1e-9 <= found.held["full"].deflection / deflection <= 1.02
    assert [*found.reactions[:2], *found.shears[:2]] == approx([(LOAD * 5 + count * RIB) / 2] * 4)


def test_a_propped_span_balances_its_weight_and_keeps_its_shears():
    found = solved(1, "west")
    assert sum(found.reactions) == approx(LOAD * 5 + RIB)
    exact = 5 / 8 * LOAD * 5 + 11 / 16 * RIB, 3 / 8 * LOAD * 5 + 5 / 16 * RIB
    assert all(1 <= shear / least <= 1.005 for shear, least in zip(found.shears, exact, strict=False))


def test_one_bends_the_ribs_of_an_irregular_slab_too():
    found = solved(1, **polygon([(0, 0), (5, 0), (5, 2.03), (0, 2)], "fsfs"))
    assert found.characteristic["full"]["x"] == approx(LOAD * 25 / 8 + RIB * 5 / 4, rel=2e-3)


def test_joists_of_a_stated_weight_earn_no_pass_by_leaving_them_unstated():
    # Two ø5 wires and a ø12.5 at 42 cm, in kN and cm. A cross rib's surplus is 0.05 kN/m².
    wires, bar = 2 * 0.19635 * 60 / 1.15, 1.2272 * 50 / 1.15
    block = (wires + bar) / (0.85 * 2.5 / 1.4 * 42)
    resisted = (wires * (13.75 - block / 2) + bar * (13.375 - block / 2)) / 42
    loads = {"permanent": resisted / 1.4 / (4.5**2 / 8) - 1.5 - 0.025, "finishes": None}
    results = (one({"transverse": n}, lx=4.5, bars={"x": "1 ø12.5"}, **loads) for n in (0, None, 1))
    assert [finding(each, "bending.strength", "x").status for each in results] == [
        "pass",
        "unchecked",
        "fail",
    ]
