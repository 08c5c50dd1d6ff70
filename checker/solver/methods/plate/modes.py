"""The Ritz functions of one axis: its splines, recombined into the vibration modes of a beam.

In that basis the plate's stiffness is nearly diagonal, so a few iterations solve it.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.model.terms import Support
from checker.solver.methods.plate.knots import CORNER_ZONE, AxisMesh, knots_of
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


def modes_of(ends: tuple[Support, Support], mesh: AxisMesh) -> Modes:
    """The functions of one axis that satisfy the supports at its two ends."""
    # A mesh shaped by patches is large, and comes again only for the same slab.
    return _recent_modes(ends, mesh) if mesh.has_patches else _remembered_modes(ends, mesh)


def _modes(ends: tuple[Support, Support], mesh: AxisMesh) -> Modes:
    knots = knots_of(mesh)
    polynomials = b_splines(knots).polynomials
    start, end = ends
    kept = polynomials[..., _RESTRAINED[start] : polynomials.shape[-1] - _RESTRAINED[end]]
    splines = Splines(knots, kept)
    root_weights = np.sqrt(np.diff(knots)[:, None] * GAUSS_WEIGHTS).reshape(-1, 1)
    value, slope, curvature = root_weights * splines.at_gauss_points()

    orthonormal = np.linalg.inv(np.linalg.cholesky(value.T @ value)).T
    # The slope tells rigid rotation from translation. Squaring this matrix would lose the lowest modes.
    strain = np.vstack([curvature, slope]) if ends == ("free", "free") else curvature
    _, _, singular_vectors = np.linalg.svd(np.linalg.qr(strain, mode="r") @ orthonormal)
    to_modes = orthonormal @ singular_vectors.T
    value, slope, curvature = value @ to_modes, slope @ to_modes, curvature @ to_modes
    splines = Splines(knots, kept @ to_modes)

    mixed = curvature.T @ value
    products = np.array([value.T @ value, curvature.T @ curvature, slope.T @ slope, mixed, mixed.T])
    stations = _stations(knots, mesh)
    return Modes(
        splines=splines,
        areas=root_weights[:, 0] @ value,
        products=products,
        stations=stations.tolist(),
        sampled=splines.at(stations),
        centre=splines.at(np.array([0.5])),
    )


_remembered_modes = lru_cache(maxsize=256)(_modes)
_recent_modes = lru_cache(maxsize=16)(_modes)


def _stations(knots: Array, mesh: AxisMesh) -> Array:
    """The points on [0, 1] where effects are read, none of them inside a singular corner's zone."""
    elements = len(knots) - 1
    per_element = max(3, math.ceil(_LEAST_STATIONS / elements))
    inner = np.interp(np.arange(1, elements * per_element) / per_element, np.arange(elements + 1), knots)
    zone = CORNER_ZONE / mesh.length
    if mesh.singular_start:
        inner = np.concatenate([[zone], inner[inner > 1.1 * zone]])
    if mesh.singular_end:
        inner = np.concatenate([inner[inner < 1 - 1.1 * zone], [1 - zone]])
    return np.concatenate([[0.0], inner, [1.0]])
