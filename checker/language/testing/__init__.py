"""Runs a pack's examples, and mutates it to find what they miss."""
