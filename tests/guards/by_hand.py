"""Textbook formulas that share no code with the checker, and designs turned to face each way.

Units are those of a result: kN and m, but cm for depths, cm²/m for steel and mm for deflections.
"""

import math

import numpy as np
import pytest

EDGES = ("west", "east", "south", "north")
OPPOSITE = {"west": "east", "east": "west", "south": "north", "north": "south"}
AXIS = {"west": "x", "east": "x", "south": "y", "north": "y"}
ENDS = {"x": ("west", "east"), "y": ("south", "north")}
ACROSS = {"x": "y", "y": "x"}

every_edge = pytest.mark.parametrize("edge", EDGES)
both_axes = pytest.mark.parametrize("axis", ["x", "y"])

# C25 with granite, by NBR 6118: in kN/m².
E_CS = (0.8 + 0.2 * 25 / 80) * 5600 * math.sqrt(25) * 1000
F_CTM = 0.3 * 25 ** (2 / 3) * 1000
SIGMA_CD = 0.85 * 25_000 / 1.4


def steel_area(diameter, spacing):
    """Returns the cm²/m of bars of `diameter` mm every `spacing` cm."""
    return math.pi * (diameter / 10) ** 2 / 4 * 100 / spacing


def resistance(area, d, fyk=500, width=1.0):
    """Returns MRd of a C25 rectangle whose steel yields: its force times d less half the stress block."""
    force = area * fyk / 10 / 1.15
    return force * (d / 100 - force / (SIGMA_CD * width) / 2)


def pair(axis, along, across):
    """Returns [x, y] from a value along the axis and one across it."""
    return [along, across] if axis == "x" else [across, along]


def spans(axis, along, across):
    """Returns a slab's `lx` and `ly`."""
    return dict(zip(("lx", "ly"), pair(axis, along, across), strict=True))


def strip(axis, span, width=4, **ends):
    """Returns the keys of a slab that spans along the axis. Its sides are free, with no railing on them."""
    sides = ENDS[ACROSS[axis]]
    return {
        **spans(axis, span, width),
        "edges": {**dict.fromkeys(sides, "free"), **ends},
        "edge_loads": [railing(side) for side in sides],
    }


def railing(edge, permanent=0, live=0, horizontal=0):
    """Returns an edge load that leaves nothing to be assumed."""
    return {"edge": edge, "permanent": permanent, "live": live, "horizontal": horizontal}


def cantilever(root, span, width=4, **tip_load):
    """Returns the keys of a slab that projects from `root`, with a stated load on its tip."""
    keys = strip(AXIS[root], span, width, **{root: "fixed", OPPOSITE[root]: "free"})
    keys["edge_loads"].append(railing(OPPOSITE[root], **tip_load))
    return keys


def from_edge(edge, distance, span):
    """Returns the coordinate that lies at a distance from an edge."""
    return distance if edge in ("west", "south") else span - distance


def beyond(edge, span, own_span, offset=0):
    """Returns the `at` of a neighbour across an edge of a slab that is at [0, 0] and `span` long."""
    return pair(AXIS[edge], -own_span if edge in ("west", "south") else span, offset)


def navier_centre(lx, ly, uniform, force=0.0, side=1.0, poisson=0.2):
    """Returns Mx and My at the centre of a simply supported plate, by Navier's series.

    The force acts on a central square of the given side.
    """
    odd = np.arange(1, 300, 2)
    a, b = odd[:, None] * np.pi / lx, odd[None, :] * np.pi / ly
    whole = uniform * np.sin(a * lx / 2) * np.sin(b * ly / 2)
    patch = force / side**2 * np.sin(a * side / 2) * np.sin(b * side / 2)
    terms = 16 * (whole + patch) / (lx * ly * a * b * (a**2 + b**2) ** 2)
    return {"x": (terms * (a**2 + poisson * b**2)).sum(), "y": (terms * (b**2 + poisson * a**2)).sum()}
