"""Kirchhoff plates by the Ritz method, on products of splines that are finer where moments change fast."""

from checker.solver.methods.plate.effects import plate_centre, plate_field, solve_plate

__all__ = ["plate_centre", "plate_field", "solve_plate"]
