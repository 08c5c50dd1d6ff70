# The upper floor of a two-storey house: lattice joists on 14 cm beams, and a solid balcony.
# The joists rest span by span.
project: Sobrado, pavimento superior
norm: nbr6118-2023

defaults:
  kind: joist
  h: LT 16 (12+4)
  ribs: {truss: TR 12645, spacing: 42, filler: EPS, bearing: 8}
  fck: 25
  exposure: I
  cover: 2
  aggregate_size: 19
  support_width: 14
  use: residential
  finishes: 1.0

slabs:
  # Two bedrooms, parted by a wall that stands along the joists, on three of them.
  - id: L1
    at: [0, 0]
    lx: 3.0
    ly: 6.0
    h: LT 20 (16+4)
    ribs: {truss: TR 16745, directions: x, transverse: 1}
    walls:
      - {along: x, at: 3.0, thickness: 9, height: 2.6, material: hollow-brick, joists: 3}
    bars: {x: 1 ø8, flange: Q92}

  # The main bedroom. Its joists run up to the balcony, and end there in a solid zone.
  - id: L2
    at: [3.0, 0]
    lx: 4.0
    ly: 3.8
    ribs: {directions: x, solid_strip: 30}
    precamber: 1
    bars: {x: 2 ø6.3, flange: Q92}

  # Bathroom and landing.
  - id: L3
    at: [3.0, 3.8]
    lx: 4.0
    ly: 2.2
    h: LT 12 (8+4)
    ribs: {truss: TR 08645, directions: y}
    bars: {y: none, flange: Q92}

  - id: L4
    kind: solid
    at: [7.0, 0]
    lx: 1.1
    ly: 3.8
    h: 12
    use: balcony
    edges: {east: free, south: free, north: free}
    bars: {west: ø8 c/10, x: ø6.3 c/15, y: ø6.3 c/20}
