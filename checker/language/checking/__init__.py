"""Merges packs, binds their names and checks their dimensions."""
