"""Prints formulas and their working."""
