import math

import pytest

from checker.model.bars import Bars, BarSet
from checker.model.catalogue import diameters, meshes
from checker.reading import from_data, parse_bars
from tests.reading.forms import RIBBED, SLAB, notes, refusal, slab_with


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("30 N1 Ø8.0 C/18 C = 428", BarSet(0.008, 0.18, length=4.28)),
        ("33 N1 φ6,3 c/15 C=405", BarSet(0.0063, 0.15, length=4.05)),
        ("2x4 N11 Ø12.5 c=391", BarSet(0.0125, count=2, length=3.91)),
        ("φ 8 mm c/ 8 cm", BarSet(0.008, 0.08)),
        ("4.2 mm x 20 cm", BarSet(0.0042, 0.2)),
        ('3/8" c/15', BarSet(0.01, 0.15)),
        ("ø ¼” c/15", BarSet(0.0063, 0.15)),
        ("Q138", BarSet(0.0042, 0.1, steel="CA-60", mesh="Q138")),
        ("tela Q-138", BarSet(0.0042, 0.1, steel="CA-60", mesh="Q138")),
        ("ø4.2 c/20 CA-60", BarSet(0.0042, 0.2, steel="CA-60")),
        ("ø5 (CA60) c/15", BarSet(0.005, 0.15, steel="CA-60")),
        ("N3 - 12 %%c10 c.12,5", BarSet(0.01, 0.125)),
        ("ø10 c 12,5", BarSet(0.01, 0.125)),
        ("8 c/15", BarSet(0.008, 0.15)),
        ("Φ8 a cada 150 mm", BarSet(0.008, 0.15)),
        ("ø8@15 C=VAR", BarSet(0.008, 0.15)),
        ("25 N4 ø8 c/15 - 330", BarSet(0.008, 0.15, length=3.3)),
        ("8 ø10/m", BarSet(0.01, 0.125)),
        ("2 ø10", BarSet(0.01, count=2)),
        ("2Ø10 c/nerv.", BarSet(0.01, count=2)),
    ],
)
def test_callout(text, expected):
    bars = parse_bars(text)
    assert bars.uncounted() == Bars((expected,))
    assert parse_bars(bars.text("en")) == parse_bars(bars.text("pt")) == bars.uncounted()
    assert parse_bars(bars.callout("en")) == parse_bars(bars.callout("pt")) == bars


def test_sets_add_up_and_none_is_no_steel():
    area = math.pi / 4 * (0.008**2 + 0.0063**2) / 0.2
    assert parse_bars("ø8 c/20 + ø6.3 c/20").area() == pytest.approx(area)
    assert parse_bars("nenhuma") == parse_bars("None") == Bars()


@pytest.mark.parametrize(
    "text",
    [
        "",
        "8",
        "ø8",
        "ø8 c=15",
        "ø8 c/0",
        "ø0.8 c/15",
        "ø80 c/15",
        "ø8 c/0,15",
        "10/15",
        "Q139",
        "0 ø10",
        "ø8 c/15 +",
        "ø8 c/15 CA-70",
        "3/8 c/15",
        "ø8 c/15 ø10 c/20",
        "ø8 c/15 C=4,28",
        "Q138 CA-50",
        "N18 c/15",
        "ø8 c/15-20 ou 25",
    ],
)
def test_unclear_callouts_are_refused(text):
    assert text in str(refusal(parse_bars, text))


def test_a_product_of_counts_takes_the_smaller_and_says_so():
    design = from_data({"slabs": [SLAB | RIBBED | {"bars": {"x": "4x2 N11 Ø12.5 c=391"}}]})
    assert design.slabs[0].bars["x"].sets[0].count == 2
    assert "'4x2' was taken as 2" in notes(design)


def test_a_count_at_the_ribs_spacing_is_for_each_rib():
    assert slab_with(**RIBBED, bars={"x": "2 ø10 c/60"}).bars["x"] == Bars((BarSet(0.01, count=2),))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"bars": {"x": "2 ø10"}}, "without ribs"),
        (RIBBED | {"bars": {"x": "26 N1 ø8 C=330"}}, "total"),
        (RIBBED | {"bars": {"stirrups": "2 ø5"}}, "stirrups need a spacing"),
    ],
)
def test_counts_that_give_no_area(changes, cause):
    assert cause in str(refusal(slab_with, **changes))


def test_a_mesh_has_the_area_in_its_name():
    for mesh in meshes():
        assert Bars((mesh,)).area() * 1e6 == pytest.approx(int(mesh.mesh[1:]), abs=1)


def test_diameters_by_steel():
    assert diameters("CA-50") == diameters("CA-25") == (0.0063, 0.008, 0.01, 0.0125, 0.016, 0.02, 0.025)
    assert diameters("CA-60B") == (0.0042, 0.005, 0.006, 0.007, 0.008, 0.0095)
