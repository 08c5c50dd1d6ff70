"""A panel with four fixed edges, beside PyNiteFEA and scikit-fem at their coarsest meshes within 1%."""

import random
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import skfem
from Pynite import FEModel3D
from skfem.helpers import dd, ddot, trace

from checker.solver.methods.plate import solve_plate
from checker.solver.panel import Loading, Panel, Supports

POISSON = 0.2
LEAST_RATIOS = {"PyNiteFEA": 1000, "scikit-fem": 100}
# Under a unit load on a panel of 1 by `ly`: Mx at the centre, Mx at mid-edge, and the deflection times D.
Figures = tuple[float, float, float]


def lajecheck(ly: float) -> Figures:
    (found,) = solve_plate(Panel(1.0, ly, Supports(*["fixed"] * 4), POISSON), [Loading(1.0)])
    return found.x, found.west, found.deflection / (1 - POISSON**2)


def pynite(ly: float, elements: int) -> Figures:
    """With its rectangular plates, which reach 1% sooner than its quadrilaterals."""
    model, thickness = FEModel3D(), 0.001
    E = 12 * (1 - POISSON**2) / thickness**3
    model.add_material("concrete", E, E / (2 + 2 * POISSON), POISSON, 0)
    last = range(elements + 1)
    for i in last:
        for j in last:
            model.add_node(f"{i},{j}", i / elements, j * ly / elements, 0)
            edge = not {i, j}.isdisjoint((0, elements))
            model.def_support(f"{i},{j}", True, True, edge, edge, edge, True)
    for i in last[:-1]:
        for j in last[:-1]:
            corners = f"{i},{j}", f"{i + 1},{j}", f"{i + 1},{j + 1}", f"{i},{j + 1}"
            model.add_plate(f"e{i},{j}", *corners, thickness, "concrete")
            model.add_plate_surface_pressure(f"e{i},{j}", 1.0)
    model.analyze_linear(check_stability=False)
    half = elements // 2
    centre, edge = (abs(np.ravel(model.plates[f"e{i},{half}"].moment(0, 0))[0]) for i in (half, 0))
    return centre, edge, abs(model.nodes[f"{half},{half}"].DZ["Combo 1"])


@skfem.BilinearForm
def _bending(u, v, _):
    return (1 - POISSON) * ddot(dd(u), dd(v)) + POISSON * trace(dd(u)) * trace(dd(v))


def scikit_fem(ly: float, elements: int) -> Figures:
    """With Argyris triangles, its plate element of the highest order."""
    mesh = skfem.MeshTri.init_tensor(np.linspace(0, 1, elements + 1), np.linspace(0, ly, elements + 1))
    basis = skfem.Basis(mesh, skfem.ElementTriArgyris())
    sides = basis.get_dofs(lambda x: np.isclose(x[0], 0) | np.isclose(x[0], 1)).drop("u_xx").all()
    ends = basis.get_dofs(lambda x: np.isclose(x[1], 0) | np.isclose(x[1], ly)).drop("u_yy").all()
    load = skfem.LinearForm(lambda v, _: v).assemble(basis)
    shape = skfem.solve(*skfem.condense(_bending.assemble(basis), load, D=np.union1d(sides, ends)))
    w, _, _, w_xx, _, w_yy = shape[basis.nodal_dofs]
    centre, edge = (np.argmin(np.hypot(mesh.p[0] - x, mesh.p[1] - ly / 2)) for x in (0.5, 0))
    moment = abs(w_xx + POISSON * w_yy)
    return moment[centre], moment[edge], w[centre]


def error_of(found: Figures, converged: Figures) -> float:
    return max(abs(value / right - 1) for value, right in zip(found, converged, strict=True))


def median_seconds(solve: Callable[[float], Figures], runs: int) -> float:
    """Each run has a shape of its own, so that no earlier solution serves for it."""
    times = []
    for _ in range(runs):
        ly = random.uniform(1.0, 1.05)
        start = time.perf_counter()
        solve(ly)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def main() -> bool:
    converged = scikit_fem(1.0, 16)
    error, ours = error_of(lajecheck(1.0), converged), median_seconds(lajecheck, 2001)
    print(f"a two-way panel: {ours * 1000:.2f} ms, within {error:.2%} (at most 0.5%)")
    holds = error <= 0.005
    for name, solve in (("PyNiteFEA", pynite), ("scikit-fem", scikit_fem)):
        elements = next(n for n in range(2, 65, 2) if error_of(solve(1.0, n), converged) <= 0.01)
        theirs = median_seconds(partial(solve, elements=elements), 7)
        print(f"  {name}, {elements} × {elements}: {theirs * 1000:.0f} ms", end=", ")
        print(f"{theirs / ours:.0f} times as long (at least {LEAST_RATIOS[name]})")
        holds &= theirs / ours >= LEAST_RATIOS[name]
    return holds


if __name__ == "__main__":
    sys.exit(not main())
