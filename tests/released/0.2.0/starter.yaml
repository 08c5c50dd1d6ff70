# A design for LajeCheck. Check it with:  lajecheck check FILE
# x runs west to east and y south to north. A bare number is in the unit that its comment gives;
# any other unit may be written out, as in 320 cm or 150 kgf/m2. Indent with spaces, not tabs.

project: My building
norm: nbr6118-2023        # 'lajecheck rules list' shows the editions

# What every slab has, unless it says otherwise.
defaults:
  fck: 25                 # MPa
  steel: CA-50
  exposure: II            # I to IV
  cover: 2.5              # cm
  use: residential        # sets the least live load
  finishes: 1.0           # kN/m², besides own weight

slabs:
  - id: L1
    at: [0, 0]            # m, the south-west corner; slabs that touch are continuous
    lx: 4.0               # m, effective spans
    ly: 3.5
    h: 12                 # cm, or auto
    live: 1.5             # kN/m²
    bars:                 # leave 'bars' out to have them designed
      x: ø8 c/20          # bottom bars running along x
      y: ø8 c/20
      east: ø8 c/15       # top bars across the east edge; they serve L2 too

  - id: L2
    at: [4.0, 0]
    lx: 3.0
    ly: 3.5
    h: 12
    live: 1.5
    walls:
      - along: y
        at: 1.5           # m, from the west edge
        thickness: 14     # cm
        height: 2.6       # m
        weight: 1.8       # kN/m² of face; or give 'load' in kN/m
    bars:
      x: ø8 c/20
      y: ø8 c/20

# A slab without 'at' states its supports:
#   edges: {west: fixed, east: simple, south: simple, north: free}
#   edges: czerny 2B
