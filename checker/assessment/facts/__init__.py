"""The facts that rules read: their declarations, and their values for a slab and its parts."""
