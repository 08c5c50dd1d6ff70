"""Hermite cubics on a row of segments. A segment's unknowns are w and w′ at its start, then at its end."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]

# A column a shape function, in rising powers of the position t along a unit segment.
_SHAPES = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]], dtype=float).T
_PRIMITIVES = np.vstack([np.zeros(4), _SHAPES / np.arange(1, 5)[:, None]])
# ∫ N″·N″ and ∫ N′·N′ on a unit segment.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_TWISTING = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def scales(lengths: Floats) -> Floats:
    """What turns the unit segment's shape functions into those of each segment."""
    return np.asarray(lengths[:, None] ** np.array([0.0, 1.0, 0.0, 1.0]))


def shapes(lengths: Floats, t: Floats, derivative: int = 0) -> Floats:
    """A derivative of the shape functions, by segment, position t and function."""
    unit = _values(np.polynomial.polynomial.polyder(_SHAPES, derivative), t)
    return np.asarray(unit * (scales(lengths) / lengths[:, None] ** derivative)[:, None, :])


def covered(lines: Floats, start: float, end: float) -> tuple[Floats, Floats]:
    """The positions t in each segment between which the stretch from start to end lies."""
    lengths = np.diff(lines)
    return np.clip((start - lines[:-1]) / lengths, 0, 1), np.clip((end - lines[:-1]) / lengths, 0, 1)


def integrals(lines: Floats, start: float, end: float) -> Floats:
    """Each segment's nodal loads under a unit line load from start to end."""
    t0, t1 = covered(lines, start, end)
    lengths = np.diff(lines)
    unit = _values(_PRIMITIVES, t1) - _values(_PRIMITIVES, t0)
    return np.asarray(unit * scales(lengths) * lengths[:, None])


def lever_shares(lines: Floats, start: float, end: float) -> Floats:
    """How much of the stretch from start to end each line takes by the lever rule."""
    t0, t1 = covered(lines, start, end)
    lengths = np.diff(lines)
    ahead = lengths * (t1**2 - t0**2) / 2
    return np.asarray(np.append(lengths * (t1 - t0) - ahead, 0.0) + np.append(0.0, ahead))


def bending_stiffness(lengths: Floats, EI: Floats) -> Floats:
    """The 4 × 4 bending stiffness matrix of each segment."""
    return _scaled(_BENDING * (EI / lengths**3)[:, None, None], lengths)


def twisting_stiffness(lengths: Floats, GJ: Floats) -> Floats:
    """The 4 × 4 torsional stiffness matrix of each segment, whose angle of twist is a cubic."""
    return _scaled(_TWISTING * (GJ / lengths)[:, None, None], lengths)


def _values(polynomials: Floats, t: Floats) -> Floats:
    """As [position, polynomial]. Named in full, numpy's module is imported only when it is used."""
    return np.asarray(np.polynomial.polynomial.polyval(t, polynomials), dtype=np.float64).T


def _scaled(unit: Floats, lengths: Floats) -> Floats:
    factors = scales(lengths)
    return unit * factors[:, :, None] * factors[:, None, :]
