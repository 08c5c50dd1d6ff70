"""The largest design that is read. docs/design-file.md states these."""

FILE_BYTES = 50_000_000
SLABS = 20_000
# Also openings, and point, area and edge loads.
WALLS = 200
# Of one outline.
CORNERS = 200
NESTING = 20
# Values in a file, counting a YAML alias as all that it stands for.
VALUES = 1_200_000
# Keys in one mapping.
KEYS = 1_000
# Characters in one value.
TEXT = 2_000
SHEETS = 200
ROWS = 100_000
COLUMNS = 500
# In all sheets, from A1 to each one's last row and column.
CELLS = 3_000_000
# A sheet's first header is looked for in this many rows.
TITLE_ROWS = 60
# Reading stops after this many problems.
PROBLEMS = 200
# Lines and texts of a drawing, counting a block once for each copy of it.
DRAWN = 500_000
