"""Chooses the bars and thicknesses that a design leaves open, with the rules as judge."""
