"""The slab systems: what each kind of cross-section weighs, and how it bends."""
