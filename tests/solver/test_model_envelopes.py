"""The moments along the bars that the grillage and the whole floor give, against beam theory."""

import numpy as np
import pytest

from tests.floors import ONE_WAY
from tests.solver.solutions import solutions_of


@pytest.mark.parametrize("method", ["floor", "grillage"])
@pytest.mark.parametrize(
    ("axis", "edges"),
    [("x", {**ONE_WAY, "west": "fixed"}), ("y", {"west": "free", "east": "free", "south": "fixed"})],
)
def test_a_propped_strip_follows_the_beam(method, axis, edges):
    (solution,) = solutions_of({"method": method, "edges": edges, "poisson": 0, "railing": False})
    x, sagging, hogging = solution.envelopes[axis]
    beam = -5 * 4**2 / 8 + 5 * 5 * 4 / 8 * x - 5 * x**2 / 2
    assert sagging == pytest.approx(np.maximum(beam, 0), abs=0.2)
    assert hogging == pytest.approx(np.maximum(-beam, 0), abs=0.2)


def test_bars_beside_a_fixed_side_take_no_hogging_from_poissons_ratio():
    (solution,) = solutions_of({"method": "floor", "edges": {"west": "fixed", "east": "fixed"}})
    assert not solution.envelopes["y"].hogging.any()
    # Timoshenko's square with two opposite edges built in.
    assert solution.envelopes["x"].hogging[0] == pytest.approx(0.0697 * 5 * 4**2, rel=0.01)
