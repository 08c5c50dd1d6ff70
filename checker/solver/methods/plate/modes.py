"""The Ritz functions of one axis: its splines, recombined into the vibration modes of a beam.

In that basis the plate's stiffness is nearly diagonal, so a few iterations solve it.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.model.terms import Support
from checker.solver.methods.plate.knots import CORNER_ZONE, Mesh, knots_of
from checker.solver.methods.plate.splines import GAUSS_WEIGHTS, Array, Splines, b_splines

# How many of the splines at an end its support removes.
_RESTRAINED = {"free": 0, "simple": 1, "fixed": 2}
_LEAST_STATIONS = 40


class Modes(NamedTuple):
    """Functions φ on [0, 1], with ∫φi·φj = 1 if i = j and 0 otherwise."""

    splines: Splines
    # ∫φ
    areas: Array
    # ∫φi·φj, ∫φi″·φj″, ∫φi′·φj′, ∫φi″·φj and ∫φi·φj″
    products: Array
    # Where peaks are sought, both ends included.
    stations: list[float]
    # [derivative, station, function]
    sampled: Array
    # The same for the one point at mid-span.
    centre: Array


def modes_of(ends: tuple[Support, Support], mesh: Mesh) -> Modes:
    # A mesh shaped by patches is large and seldom comes again.
    return _modes(ends, mesh) if mesh.patched else _remembered_modes(ends, mesh)


def _modes(ends: tuple[Support, Support], mesh: Mesh) -> Modes:
    knots = knots_of(mesh)
    polynomials = b_splines(knots).polynomials
    kept = polynomials[..., _RESTRAINED[ends[0]] : polynomials.shape[-1] - _RESTRAINED[ends[1]]]
    splines = Splines(knots, kept)
    roots = np.sqrt(np.diff(knots)[:, None] * GAUSS_WEIGHTS).reshape(-1, 1)
    value, slope, curvature = roots * splines.at_gauss_points()

    orthonormal = np.linalg.inv(np.linalg.cholesky(value.T @ value)).T
    # The slope tells rigid rotation from translation. Squaring this matrix would lose the lowest modes.
    strain = np.vstack([curvature, slope]) if ends == ("free", "free") else curvature
    change = orthonormal @ np.linalg.svd(np.linalg.qr(strain, mode="r") @ orthonormal)[2].T
    value, slope, curvature = value @ change, slope @ change, curvature @ change
    splines = Splines(knots, kept @ change)

    mixed = curvature.T @ value
    products = np.array([value.T @ value, curvature.T @ curvature, slope.T @ slope, mixed, mixed.T])
    stations = _stations(knots, mesh)
    sampled, centre = splines.at(stations), splines.at(np.array([0.5]))
    return Modes(splines, roots[:, 0] @ value, products, stations.tolist(), sampled, centre)


_remembered_modes = lru_cache(maxsize=256)(_modes)


def _stations(knots: Array, mesh: Mesh) -> Array:
    elements = len(knots) - 1
    each = max(3, -(-_LEAST_STATIONS // elements))
    inner = np.interp(np.arange(1, elements * each) / each, np.arange(elements + 1), knots)
    zone = CORNER_ZONE / mesh.length
    if mesh.singular[0]:
        inner = np.concatenate([[zone], inner[inner > 1.1 * zone]])
    if mesh.singular[1]:
        inner = np.concatenate([inner[inner < 1 - 1.1 * zone], [1 - zone]])
    return np.concatenate([[0.0], inner, [1.0]])
