"""A T-section against a search for its neutral axis, in every branch of the closed forms."""

import pytest
from pytest import approx
from scipy.optimize import brentq

from checker.solver.sections import Materials, Section

MATERIALS = Materials(sigma_cd=15_000, lambda_c=0.8, eps_cu=0.0035, fyd=435_000, eps_yd=0.00207)
DEPTH = 0.2
WEB = 0.2


def searched(area, flange):
    """Returns the moment resisted and the neutral axis, at which concrete and steel balance."""

    def blocks(x):
        return [(WEB, 0.8 * x), (1 - WEB, min(0.8 * x, flange))]

    def imbalance(x):
        stress = 435_000 * min(1, 0.0035 * (DEPTH - x) / x / 0.00207)
        return 15_000 * sum(width * depth for width, depth in blocks(x)) - area * stress

    x = brentq(imbalance, 1e-6, DEPTH)
    return 15_000 * sum(width * depth * (DEPTH - depth / 2) for width, depth in blocks(x)), x


# The block ends in the flange or in the web, with steel that yields or does not.
@pytest.mark.parametrize("flange", [0.05, 0.11, 0.23])
@pytest.mark.parametrize("area", [5e-4, 17e-4, 18e-4, 23e-4, 40e-4, 60e-4])
def test_resistance_and_required_steel(flange, area):
    section = Section(0.23, flange, 1, WEB)
    moment, x = searched(area, flange)
    assert section.resistance(area, DEPTH, MATERIALS) == approx((moment, x))
    assert section.required_steel(moment, DEPTH, MATERIALS) == approx(area)


def test_no_steel_suffices_once_the_neutral_axis_passes_it():
    # The block is 0.8 d deep at most, and then resists 0.48 σ d².
    assert Section(0.23, 0.23).required_steel(0.49 * 15_000 * DEPTH**2, DEPTH, MATERIALS) is None


@pytest.mark.parametrize(("area", "d"), [(0, 0.2), (5e-4, 0), (5e-4, -0.01)])
def test_a_section_with_no_steel_or_no_depth_has_no_strength_or_stiffness(area, d):
    section = Section(0.23, 0.23)
    assert section.resistance(area, d, MATERIALS) == (0, 0)
    assert section.cracked(area, d, 8) == (0, 0)
