"""Computes values and judges rules."""
