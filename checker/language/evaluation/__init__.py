"""Computes the values of formulas, lets and tables."""
