# A house on a plot with one skew boundary. It has a skew-sided room, an L, a turned wing,
# a balcony round a corner and a skew wall, beside two rectangles.
project: House on a skew plot
norm: nbr6118-2023

defaults:
  h: 12
  fck: C30
  steel: CA-50
  exposure: II
  cover: 2.5
  support_width: 14
  use: residential
  finishes: 1.0

slabs:
  # Two bedrooms: ordinary rectangles, which stay on plate theory.
  - id: L1
    at: [0, 0]
    lx: 3.6
    ly: 4.0
    bars: {bottom: ø6.3 c/17.5, west: ø10 c/10, south: ø10 c/10, east: ø8 c/17.5, north: ø8 c/15}

  - id: L2
    at: [3.6, 0]
    lx: 3.4
    ly: 4.0
    bars: {bottom: ø6.3 c/17.5, east: ø8 c/17.5, north: ø8 c/15}

  # The kitchen follows the boundary. Side s1 runs from the first point to the second, and so on.
  - id: L3
    outline: [[7.0, 0], [11.4, 0], [9.0, 4.0], [7.0, 4.0]]
    bars: {bottom: ø6.3 c/17.5, s2: ø8 c/17.5}

  # The living room is an L round the stairs. It hogs at its re-entrant corner, between s3 and s4.
  - id: L4
    outline: [[0, 4.0], [7.0, 4.0], [7.0, 6.4], [4.2, 6.4], [4.2, 8.4], [0, 8.4]]
    walls:
      - {line: [[0.4, 6.4], [2.0, 8.0]], thickness: 14, height: 2.6, material: hollow-brick}
    bars: {bottom: ø8 c/15, s3: ø10 c/15, s4: ø10 c/15}

  # The wing is a rectangle turned about its corner, to stand square to the kitchen's skew side.
  - id: L5
    at: [11.4, 0]
    angle: 30.96
    lx: 3.2
    ly: 4.6648
    bars: {bottom: ø6.3 c/17.5}

  # A balcony round the south-west corner, cast into L1, whose top bars run on into it.
  - id: L6
    outline: [[-1.1, -1.1], [3.6, -1.1], [3.6, 0], [0, 0], [0, 4.0], [-1.1, 4.0]]
    use: balcony
    edges: {s1: free, s2: free, s3: fixed, s4: fixed, s5: free, s6: free}
    bars: {bottom: ø6.3 c/17.5}
