"""Rounding of chosen values to the figures that a design file would state."""

import math

CENTIMETRE = 0.01


def tidy(value: float) -> float:
    """The value without arithmetic noise: the very float that reading gives for the same figure."""
    return float(f"{value:.12g}")


def rounded_up(value: float, step: float) -> float:
    """The least multiple of the step that is not below the value."""
    return tidy(math.ceil(value / step - 1e-6) * step)


def rounded_down(value: float, step: float) -> float:
    """The greatest multiple of the step that is not above the value."""
    return tidy(math.floor(value / step + 1e-6) * step)
