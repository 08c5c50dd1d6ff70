"""A plate's moments, deflection and slopes at chosen points."""

from typing import NamedTuple

import numpy as np

from checker.model.terms import Axis
from checker.solver.methods.plate.ritz import DeflectedShape
from checker.solver.methods.plate.splines import Array


class Samples(NamedTuple):
    """Values as [point along an axis, point across it]. Deflections and slopes are times EI."""

    # In the bars along the axis, sagging positive, and the part of it that their own curvature gives.
    moment: Array
    bending: Array
    deflection: Array
    # Along the axis.
    slope: Array


def samples_of(shape: DeflectedShape, loading: int, axis: Axis, along: Array, across: Array) -> Samples:
    """One loading's values on a grid of points, given as fractions of the spans along and across an axis."""
    panel, amplitudes = shape.panel, shape.amplitudes[loading]
    own, other, span, width = shape.x, shape.y, panel.lx, panel.ly
    if axis == "y":
        own, other, span, width, amplitudes = shape.y, shape.x, panel.ly, panel.lx, amplitudes.T
    value, slope, curvature = own.splines.at(np.clip(along, 0.0, 1.0)) @ amplitudes
    cross_value, _, cross_curvature = other.splines.at(np.clip(across, 0.0, 1.0))
    bending = -curvature @ cross_value.T / span**2
    cross_bending = -value @ cross_curvature.T / width**2
    to_beam_stiffness = 1 - panel.poisson**2
    return Samples(
        moment=bending + panel.poisson * cross_bending,
        bending=bending,
        deflection=value @ cross_value.T * to_beam_stiffness,
        slope=slope @ cross_value.T * (to_beam_stiffness / span),
    )
