"""A whole floor as one Kirchhoff plate, by finite elements."""

from checker.solver.methods.floor.finite_elements import solve_floor

__all__ = ["solve_floor"]
