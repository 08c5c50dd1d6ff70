import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize

from checker.solver.yield_line import collapse_load
from tests.solver.panels import ALL, STABLE, panel, panels
from tests.sweeps import examples


@pytest.mark.parametrize(
    ("edges", "ly", "right"),
    [
        ("SSSS", 1, 24),
        ("CCCC", 1, 48),
        ("SSSS", 2, 14.14),
        ("SSSF", 1, 14.14),
        ("SFSS", 1, 14.14),
        ("SSFF", 3, 8),
        ("CSFF", 3, 11.657),
        ("FFCC", 2, 4),
        ("FCFF", 3, 2),
        ("FFFC", 2, 0.5),
    ],
)
def test_isotropic_textbook_values(edges, ly, right):
    assert collapse_load(panel(edges, 3, 3 * ly), (5, 5), (5, 5, 5, 5)) == pytest.approx(
        right * 5 / 9, rel=1e-4
    )


@pytest.mark.parametrize("edges", ["SFSF", "CFFC", "SFFF", "FFFF"])
def test_no_pattern(edges):
    assert collapse_load(panel(edges), (1, 1), (1, 1, 1, 1)) is None


def test_zero_capacities():
    assert {collapse_load(panel(edges), (0, 0), (0, 0, 0, 0)) for edges in ALL} == {0, None}
    assert collapse_load(panel("SSSS", 2, 5), (1, 0), (0, 0, 0, 0)) == pytest.approx(8 / 2**2)
    assert collapse_load(panel("SSCF", 2, 5), (0, 0), (0, 0, 1, 0)) == pytest.approx(2 / 5**2)


def work_equation(log_rotations, slab, sagging, hogging):
    """The load for a mechanism in which a rigid part turns about each supported edge."""
    rotations = np.exp(log_rotations)
    t = (np.arange(150) + 0.5) / 150

    def planes(x, y):
        distances = np.array(np.broadcast_arrays(x, slab.lx - x, y, slab.ly - y))
        return np.array(
            [
                d * r + np.inf if s == "free" else d * r
                for d, r, s in zip(distances, rotations, slab.supports, strict=True)
            ]
        )

    internal = 0
    for index, support in enumerate(slab.supports):
        length = slab.ly if index < 2 else slab.lx
        if support != "free":
            internal += (
                (sagging[index // 2] + hogging[index] * (support == "fixed")) * rotations[index] * length
            )
            continue
        # The part opposite a free edge has no yield line where it reaches that edge.
        across = (0, slab.lx, 0, slab.ly)[index]
        along = np.linspace(0, length, 20001)
        nearest = (planes(across, along) if index < 2 else planes(along, across)).argmin(axis=0)
        internal -= sagging[index // 2] * rotations[index ^ 1] * length * np.mean(nearest == index ^ 1)
    return internal / (planes(slab.lx * t[:, None], slab.ly * t).min(axis=0).mean() * slab.lx * slab.ly)


capacities = st.floats(1, 10)


@examples(25, ordinary=4)
@given(
    panels([edges for edges in STABLE if edges.count("F") < 2]),
    st.tuples(capacities, capacities),
    st.tuples(capacities, capacities, capacities, capacities),
)
def test_against_a_search_of_the_work_equation(slab, sagging, hogging):
    options = {"initial_simplex": np.vstack([np.zeros(4), np.eye(4)]), "xatol": 0.01, "fatol": 1e-3}
    search = minimize(work_equation, np.zeros(4), (slab, sagging, hogging), "Nelder-Mead", options=options)
    assert collapse_load(slab, sagging, hogging) == pytest.approx(search.fun, rel=0.005)
