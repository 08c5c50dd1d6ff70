"""The solver's steps: how the facts that rules read follow from the design."""
