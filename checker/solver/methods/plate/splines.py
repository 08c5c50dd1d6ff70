"""Quintic splines on [0, 1], held as a polynomial an element."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

DEGREE = 5
_POWERS = np.arange(DEGREE + 1)
# Multiplying a row of monomials by these gives the row of their values, slopes and curvatures.
_DERIVATIVES = np.array([np.linalg.matrix_power(np.diag(_POWERS[1:] * 1.0, 1), order) for order in range(3)])
_ORDERS = np.arange(3)[:, None, None]

# Six Gauss-Legendre points on [0, 1], which integrate the product of two quintics exactly.
_NODES = np.array([0.2386191860831969, 0.6612093864662645, 0.9324695142031521])
_WEIGHTS = np.array([0.4679139345726910, 0.3607615730481386, 0.1713244923791704])
GAUSS_POINTS = np.concatenate([1 - _NODES[::-1], 1 + _NODES]) / 2
GAUSS_WEIGHTS = np.concatenate([_WEIGHTS[::-1], _WEIGHTS]) / 2


class Splines(NamedTuple):
    """A set of piecewise quintic functions on the same knots."""

    knots: Array
    # [element, power, function], in a coordinate that runs from 0 to 1 over the element.
    polynomials: Array

    def at(self, x: Array, derivatives: int = 3) -> Array:
        """The values at `x`, then the slopes and the curvatures, as [derivative, point, function]."""
        element, t, size = self._locate(x)
        monomials = np.vander(t, DEGREE + 1, increasing=True) @ _DERIVATIVES[:derivatives]
        monomials /= size[:, None] ** _ORDERS[:derivatives]
        values: Array = monomials.transpose(1, 0, 2) @ self.polynomials[element]
        return np.ascontiguousarray(values.transpose(1, 0, 2))

    def at_gauss_points(self) -> Array:
        """As `at`, for the Gauss points of each element in turn."""
        monomials = np.vander(GAUSS_POINTS, DEGREE + 1, increasing=True) @ _DERIVATIVES
        scaled = monomials[:, None] / np.diff(self.knots)[:, None, None] ** _ORDERS[..., None]
        values: Array = scaled @ self.polynomials
        return values.reshape(3, -1, values.shape[-1])

    def integrals(self, x: Array) -> Array:
        """The integrals from 0 to `x`, as [point, function]."""
        element, t, size = self._locate(x)
        whole = (1 / (_POWERS + 1)) @ self.polynomials * np.diff(self.knots)[:, None]
        monomials = size[:, None] * t[:, None] ** (_POWERS + 1) / (_POWERS + 1)
        within = (monomials[:, None] @ self.polynomials[element])[:, 0]
        values: Array = (whole.cumsum(axis=0) - whole)[element] + within
        return values

    def _locate(self, x: Array) -> tuple[NDArray[np.intp], Array, Array]:
        """For each point: its element, its coordinate within that element, and the element's size."""
        element = np.searchsorted(self.knots[1:-1], x)
        start = self.knots[element]
        size = self.knots[element + 1] - start
        return element, (x - start) / size, size


def b_splines(knots: Array) -> Splines:
    """The quintic B-splines on `knots`, by the Cox-de Boor recurrence.

    Only the first has a value at 0, and only the first two a slope.
    """
    elements = np.arange(len(knots) - 1)[:, None]
    padded = np.concatenate([np.zeros(DEGREE), knots, np.ones(DEGREE)])
    start, size = knots[:-1, None], np.diff(knots)[:, None]
    # [element, spline that is not zero there, power]
    local = np.zeros((len(elements), DEGREE + 1, DEGREE + 1))
    local[:, 0, 0] = 1
    for degree in range(1, DEGREE + 1):
        last = elements + DEGREE + 1 + np.arange(degree)
        left = padded[last - degree]
        width = padded[last] - left
        lower = local[:, :degree]
        rising = lower * ((start - left) / width)[..., None]
        rising[..., 1:] += lower[..., :-1] * (size / width)[..., None]
        lower -= rising
        local[:, 1 : degree + 1] += rising
    polynomials = np.zeros((len(elements), DEGREE + 1, len(elements) + DEGREE))
    polynomials[elements, :, elements + _POWERS] = local
    return Splines(knots, polynomials)
