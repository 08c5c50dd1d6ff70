"""A panel as a grid of bars. The floor analysis borrows its cubics, girders, reactions and linear solver."""

from checker.solver.methods.grillage.stiffness_method import solve_grillage

__all__ = ["solve_grillage"]
