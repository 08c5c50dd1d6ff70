import pytest
from hypothesis import given

from checker.solver.methods.marcus import grid, marcus, share_along_x
from checker.solver.panel import Effects, Loading
from tests.solver.panels import SUPPORTED, mirrored, panel, panels, transposed


@pytest.mark.parametrize(
    ("edges", "ratio", "divisors"),
    [
        ("SSSS", 1, {"x": 27.43, "y": 27.43}),
        ("CSSS", 1.5, {"x": 19.02, "y": 56.28, "west": 8.63}),
        ("CSCS", 1.2, {"x": 27.01, "y": 38.90, "west": 11.86, "south": 17.08}),
        ("CCSS", 0.6, {"x": 87.62, "y": 44.77, "west": 30.52, "east": 30.52}),
        ("CCSC", 1.5, {"x": 29.71, "y": 77.69, "west": 13.19, "east": 13.19, "north": 39.56}),
        ("CCCC", 2, {"x": 27.28, "y": 109.13, "west": 12.75, "east": 12.75, "south": 51, "north": 51}),
    ],
)
def test_marcus_divisors(edges, ratio, divisors):
    right = Effects(**{place: 5 * 3**2 / divisor for place, divisor in divisors.items()})
    assert marcus(panel(edges, 3, 3 * ratio), 5) == pytest.approx(right, rel=5e-4)


@pytest.mark.parametrize("method", [marcus, grid])
@given(slab=panels(SUPPORTED))
def test_moments_follow_the_panel_round(method, slab):
    e = method(slab, 4)
    assert method(mirrored(slab, Loading(0))[0], 4) == pytest.approx(e._replace(west=e.east, east=e.west))
    turned = Effects(e.y, e.x, e.south, e.north, e.west, e.east, *e[6:])
    assert method(transposed(slab, Loading(0))[0], 4) == pytest.approx(turned)


def test_montanari_and_mancini_second_ribbed_example():
    """Their 5.8.4: ribs of 20,840 and 21,680 cm⁴, 0.71 and 0.91 m apart."""
    slab, stiffness = panel("SSSS", 7.41, 9.41), (20840 / 0.71, 21680 / 0.91)
    assert share_along_x(slab, stiffness) == pytest.approx(0.76, abs=0.005)
    found = grid(slab, 1, stiffness)
    # They round the shares to two places before taking moments.
    assert 7.41**2 / found.x == pytest.approx(10.53, rel=0.005 / 0.76)
    assert 7.41**2 / found.y == pytest.approx(20.67, rel=0.005 / 0.24)
    assert found.deflection == pytest.approx(5 / 384 * 0.76 * 7.41**4, rel=0.005 / 0.76)
    solid = marcus(slab, 1)
    assert (7.41**2 / solid.x, 7.41**2 / solid.y) == pytest.approx((17.7, 28.6), rel=0.005)


def test_grid_deflection_is_in_the_stiffness_along_x():
    found = grid(panel("SSSS"), 4, (3, 1))
    assert found == pytest.approx(
        Effects(3 / 8, 1 / 8, deflection=15 / 384)._replace(modal_deflection=found[-1])
    )
    assert found.modal_deflection == pytest.approx(15 / 384 * (31 / 3024 / (5 / 384)) ** 2)


@pytest.mark.parametrize("method", [marcus, grid])
def test_no_load_and_free_edges(method):
    assert method(panel("CSSS"), 0) == Effects()
    with pytest.raises(ValueError, match="four supported edges"):
        method(panel("SSSF"), 1)
