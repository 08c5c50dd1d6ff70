"""An edge stated as fixed against a neighbour that is stated as simple."""

import json

import pytest

import checker
from checker.reading import from_data

COMMON = {"ly": 5, "h": 12, "fck": 25, "cover": 2.5, "exposure": "II", "use": "residential", "finishes": 1}


def model_status(beside):
    """Of a 5 m square whose bars, 6.38 kN·m/m, suffice only if it is clamped: hinged, it needs 8.51."""
    bars = {"bottom": "ø6.3 c/19", "top": "ø10 c/15"}
    slabs = [
        {"id": "A", "at": [0, 0], "lx": 5, "edges": {"east": "fixed", "west": "fixed"}, "bars": bars},
        {"id": "B", "at": [5, 0], "lx": beside, "edges": {"west": "simple"}},
        {"id": "C", "at": [-beside, 0], "lx": beside, "edges": {"east": "simple"}},
    ]
    result = checker.check(from_data({"norm": "nbr6118-2023", "defaults": COMMON, "slabs": slabs}))
    findings = json.loads(checker.render(result, "json"))["slabs"][0]["findings"]
    return next(each["status"] for each in findings if each["rule"] == "analysis.model")


@pytest.mark.parametrize(("beside", "warns"), [(2, True), (6, False)])
def test_only_a_shorter_neighbour_is_too_light_to_clamp_it(beside, warns):
    assert (model_status(beside) == "warn") == warns
