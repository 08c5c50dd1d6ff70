"""The words of a rule's `category` line, by which the program finds rules without knowing their ids."""

CATEGORIES = ("strength", "service", "durability", "detailing", "loads")

# The second word of the line, on the rules that some part of the program singles out.
SUBJECTS = (
    # The three utilisations in a report's summary.
    "bending",
    "shear",
    "deflection",
    # A designer's own figure. The warning says which method would explain it.
    "claim",
    # The second opinion on ribs. The warning says by how much they fall short.
    "grillage",
    # What another analysis finds. The warning gives its figure.
    "opinion",
    # The collapse load, for which open bars are designed until it does not even warn.
    "collapse",
    # The spacing of main bars, which nothing singles out now. Saved packs may have it.
    "spacing",
)
