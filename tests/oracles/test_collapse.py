"""The collapse oracle against closed forms."""

import math

import pytest

from tests.oracles.collapse import collapse_factor
from tests.oracles.slabs import EDGES

BARS = "ø8 c/15"
FORCE = math.pi * 0.008**2 / 4 / 0.15 * 500_000 / 1.15
STRESS = 0.85 * 25_000 / 1.4
# A deep slab, so that its two layers of bars are all but equally strong.
M = FORCE * (0.5 - 0.025 - 0.004 - FORCE / STRESS / 2)
G = 1.4 * (0.5 * 25 + 1)
P = G + 1.4 * 2
FREE_SIDES = {"south": "free", "north": "free"}
BOTTOM = {"x": BARS, "y": BARS}
EVERYWHERE = BOTTOM | dict.fromkeys(EDGES, BARS)


def slab(name="A", at=(0, 0), lx=4, ly=4, **keys):
    return {"id": name, "at": at, "lx": lx, "ly": ly, "bars": BOTTOM} | keys


def factor(*slabs, plain_concrete=False, **options):
    defaults = {"h": 50, "fck": 25, "cover": 2.5, "finishes": 1, "live": 2}
    return collapse_factor({"defaults": defaults, "slabs": slabs}, plain_concrete=plain_concrete, **options)


def balcony(bars, **keys):
    edges = FREE_SIDES | {"west": "fixed", "east": "free"}
    railing = {"edge": "east", "permanent": 1, "live": 2, "horizontal": 1}
    return slab("B", (4, 0), 2, edges=edges, edge_loads=[railing], bars={"west": bars}, **keys)


ROOT_MOMENT = P * 2**2 / 2 + 1.4 * (3 * 2 + 1.1)


def test_a_simply_supported_square_with_top_steel():
    # Top bars with no length run across the whole slab, so one set each way is enough.
    square = slab(bars=BOTTOM | {"west": BARS, "south": BARS})
    errors = [factor(square, spacing=spacing) / (24 * M / 16 / P) - 1 for spacing in (0.4, 0.2)]
    assert 0 < errors[0] < 0.08
    assert 0 < errors[1] < 0.04


def test_a_square_without_top_steel_loses_its_corners():
    # Corner levers give 22, as an upper bound.
    assert 19 < factor(slab()) * P * 16 / M < 22


def test_a_clamped_square():
    # Fox (1974). Each edge's bars reach the middle.
    half = dict.fromkeys(EDGES, BARS + " C=200.2")
    clamped = slab(bars=BOTTOM | half, edges=dict.fromkeys(EDGES, "fixed"))
    assert factor(clamped) == pytest.approx(42.851 * M / 16 / P, rel=0.04)


@pytest.mark.parametrize(
    ("fixed", "coefficient"), [((), 8), (("west",), 6 + 4 * math.sqrt(2)), (("west", "east"), 16)]
)
def test_strips(fixed, coefficient):
    strip = slab(edges=FREE_SIDES | dict.fromkeys(fixed, "fixed"), bars=EVERYWHERE)
    assert factor(strip) == pytest.approx(coefficient * M / 16 / P, rel=0.005)


@pytest.mark.parametrize(("drop", "coefficient"), [(0, 6 + 4 * math.sqrt(2)), (20, 8)])
def test_two_spans_are_continuous_unless_one_is_dropped(drop, coefficient):
    first = slab(edges=FREE_SIDES, bars=BOTTOM | {"east": BARS})
    second = slab("B", (4, 0), edges=FREE_SIDES, drop=drop, fill=0)
    assert factor(first, second) == pytest.approx(coefficient * M / 16 / P, rel=0.005)


def test_a_strip_breaks_where_its_bottom_bars_stop():
    strip = slab(edges=FREE_SIDES, bars={"x": "ø8 c/15 + ø16 c/10 C=100"})
    assert factor(strip) == pytest.approx(M / (P * 1.5 * 2.5 / 2), rel=1e-4)


def test_a_wall_across_a_strip():
    strip = slab(edges=FREE_SIDES, walls=[{"along": "y", "at": 2, "thickness": 14, "load": 20}])
    assert factor(strip) == pytest.approx(M / (P * 2 + 1.4 * 20 * (1 - 0.64 / 8)), rel=1e-4)


def test_a_point_load_on_a_strip():
    strip = slab(ly=1, edges=FREE_SIDES, point_loads=[{"at": [2, 0.5], "size": 0.1, "permanent": 10}])
    # The x bars are the inner layer here, a diameter higher.
    strength = M - FORCE * 0.008
    assert factor(strip) == pytest.approx(strength / (P * 2 + 14 * (1 - 0.6 / 8)), rel=0.005)


@pytest.mark.parametrize("drop", [0, 5])
def test_a_cantilever_breaks_at_its_root(drop):
    found = factor(slab(edges=FREE_SIDES), balcony(BARS, drop=drop, fill=0))
    assert found == pytest.approx(M / ROOT_MOMENT, rel=1e-4)


@pytest.mark.parametrize("plain_concrete", [False, True])
def test_a_back_span_breaks_where_the_cantilevers_bars_stop(plain_concrete):
    # With live load on the balcony alone, the back span hogs for 2·M/(g·l) = 1.41 m.
    assert pytest.approx(1.41, abs=0.01) == 2 * ROOT_MOMENT / (G * 4)
    back = slab(edges=FREE_SIDES)
    assert factor(back, balcony(BARS + " C=330"), plain_concrete=plain_concrete) < 1e-6
    assert factor(back, balcony(BARS + " C=345"), plain_concrete=plain_concrete) > 1


def test_plain_concrete_hogs_up_to_its_cracking_moment():
    cracking = 0.7 * 0.3 * 25 ** (2 / 3) / 1.4 * 1000 * 0.5**2 / 6
    strip = slab(edges=FREE_SIDES | {"west": "fixed", "east": "fixed"})
    strip["bars"] = BOTTOM | dict.fromkeys(("west", "east"), "ø20 c/10 C=40")
    assert factor(strip) == pytest.approx(8 * M / 3.2**2 / P, rel=1e-4)
    assert factor(strip, plain_concrete=True) == pytest.approx(8 * (M + cracking) / 3.2**2 / P, rel=1e-4)


@pytest.mark.parametrize(("directions", "coefficient", "void"), [("x", 8, 0.8), ("both", 16, 0.64)])
def test_ribs_do_not_twist(directions, coefficient, void):
    ribs = {"spacing": 50, "width": 10, "flange": 5, "directions": directions}
    load = P - 1.4 * 25 * 0.45 * void
    assert factor(slab(ribs=ribs)) == pytest.approx(coefficient * M / 16 / load, rel=0.01)


def test_a_floor_that_is_strong_enough_gives_just_that():
    assert factor(slab(), enough=2) == 2
    assert factor(slab(), enough=9) == pytest.approx(factor(slab()))


def test_what_is_not_modelled_is_refused():
    with pytest.raises(ValueError, match="openings"):
        factor(slab(openings=[]))
