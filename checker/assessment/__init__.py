"""Judging: turns a solved slab and its bars into facts, and runs the rules over them."""
