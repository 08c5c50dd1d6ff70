"""Seeded floors of each kind, for the tests of their bar plans."""

import random
from itertools import accumulate, product

from tests.floors import design_of

KINDS = {
    "solid": {"h": 11, "support_width": 14},
    "ribbed": {"kind": "ribbed", "h": 24, "ribs": {"spacing": 60, "width": 12, "flange": 5}},
    "joist": {
        "kind": "joist",
        "h": "LT 16 (12+4)",
        "ribs": {"truss": "TR 12645", "spacing": 42, "directions": "x"},
    },
}


def _lines(rng, count, least, most):
    return [round(at, 2) for at in accumulate((rng.uniform(least, most) for _ in range(count)), initial=0)]


def grid_floor(kind, seed, columns=3, rows=3, spans=(1.3, 5.0)):
    """Rectangles from a cupboard to a room in size, with a balcony."""
    rng = random.Random(seed)
    xs, ys = _lines(rng, columns, *spans), _lines(rng, rows, *spans)
    slabs = []
    for j, i in product(range(rows), range(columns)):
        size = {"lx": round(xs[i + 1] - xs[i], 2), "ly": round(ys[j + 1] - ys[j], 2)}
        slabs.append({"at": [xs[i], ys[j]], **size, **KINDS[kind]})
    tip = {"south": "free", "west": "free", "east": "free"}
    slabs.append({"at": [0, -1.1], "lx": xs[1], "ly": 1.1, "h": 12, "use": "balcony", "edges": tip})
    return design_of(
        *slabs, norm=rng.choice(["nbr6118-2026", "nb1-1978"]) if kind == "solid" else "nbr6118-2026"
    )


def irregular_floor(seed):
    """Four skew quadrilaterals."""
    rng = random.Random(seed)
    nodes = {
        (i, j): [round(3.6 * at + rng.uniform(-0.7, 0.7), 2) for at in (i, j)]
        for i, j in product(range(3), repeat=2)
    }
    cells = ([(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)] for i, j in product(range(2), repeat=2))
    return design_of(*({"outline": [nodes[at] for at in cell], "h": 12} for cell in cells))


def flat_floor(seed):
    """Two bays by two on columns."""
    rng = random.Random(seed)
    xs, ys = _lines(rng, 2, 3.5, 6), _lines(rng, 2, 3.5, 6)
    columns = [
        {"id": f"P{number}", "at": [x + 0.2, y + 0.2], "size": [40, 40], "height": 3}
        for number, (x, y) in enumerate(product(xs, ys), 1)
    ]
    slab = {"kind": "flat", "at": [0, 0], "lx": xs[-1] + 0.4, "ly": ys[-1] + 0.4, "h": 20, "edges": "free"}
    return design_of(slab, columns=columns)


def seeded_floor(kind, seed):
    if kind == "sixty":
        return grid_floor("solid", seed, 10, 6)
    if kind == "cupboards":
        return grid_floor("solid", seed, 4, 4, (0.8, 1.6))
    if kind in KINDS:
        return grid_floor(kind, seed)
    return {"irregular": irregular_floor, "flat": flat_floor}[kind](seed)
