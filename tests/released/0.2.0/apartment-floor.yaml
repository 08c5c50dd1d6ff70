# A typical floor of a three-bedroom flat and its landing, with the bars that the designer submitted. It passes.
# x runs west to east and y south to north; `at` is each slab's south-west corner, on the beams' axes.
project: Apartment floor
norm: nbr6118-2026

defaults:
  h: 10 cm
  fck: C30
  exposure: II
  cover: 2.5 cm
  cover_top: 2 cm
  finished_top: true
  aggregate_size: 19 mm
  use: residential
  finishes: 1.0 kN/m2
  bars:
    bottom: ø6.3 c/20
    top: ø6.3 c/20 C=80   # at simple edges; bars named on one side of a shared edge serve both slabs
    corner: ø6.3 c/15

slabs:
  - id: L1   # bedroom
    at: [0, 5.8]
    lx: 3.2
    ly: 3.6

  - id: L2   # bathroom, dropped for the pipes and filled
    at: [3.2, 5.8]
    lx: 1.8
    ly: 3.6
    drop: 20 cm
    fill: 10 kN/m3

  - id: L3   # bedroom
    at: [5.0, 5.8]
    lx: 3.0
    ly: 3.6
    bars:
      east: ø6.3 c/12.5 C=190

  - id: L4   # main bedroom, with the wall of its closet
    at: [8.0, 5.8]
    lx: 4.4
    ly: 3.6
    h: 12 cm
    walls:
      - {along: y, at: 2.9, from: 0.9, to: 3.6, thickness: 14 cm, height: 2.7, material: hollow-brick}
    bars:
      bottom: ø6.3 c/15
      south: ø8 c/15 C=190

  - id: L5   # passage
    at: [0, 4.6]
    lx: 8.0
    ly: 1.2
    bars:
      x: ø6.3 c/30
      y: ø6.3 c/17.5
      east: ø6.3 c/20 C=100
      south: ø6.3 c/12.5 C=240
      north: ø6.3 c/17.5 C=170

  - id: L6   # common landing
    at: [8.0, 4.6]
    lx: 4.4
    ly: 1.2
    use: corridor
    bars:
      x: ø6.3 c/30
      y: ø6.3 c/17.5
      south: ø6.3 c/20 C=150

  - id: L7   # dining room
    at: [0, 0]
    lx: 3.2
    ly: 4.6

  - id: L8   # living room
    at: [3.2, 0]
    lx: 4.8
    ly: 4.6
    h: 12 cm
    bars:
      bottom: ø6.3 c/15
      west: ø8 c/15 C=240
      east: ø8 c/15 C=240

  - id: L9   # kitchen, with the wall of its pantry
    at: [8.0, 1.8]
    lx: 4.4
    ly: 2.8
    walls:
      - {along: y, at: 3.2, from: 0, to: 1.9, thickness: 12 cm, height: 2.7, material: hollow-brick}
    bars:
      south: ø6.3 c/17.5 C=150

  - id: L10   # laundry
    at: [8.0, 0]
    lx: 2.6
    ly: 1.8
    use: service
    bars:
      east: ø6.3 c/20 C=100

  - id: L11   # store
    at: [10.6, 0]
    lx: 1.8
    ly: 1.8
    use: service

  - id: L12   # balcony, cantilevered from the living room
    at: [3.2, -1.3]
    lx: 4.8
    ly: 1.3
    h: 12 cm
    use: balcony
    edges: {north: fixed, west: free, east: free, south: free}
    edge_loads:
      - {edge: south, permanent: 1.0, live: 2.0, horizontal: 1.0}
    bars:
      north: ø10 c/11 C=270
      x: ø6.3 c/20
      y: ø6.3 c/15
      free_edge: ø6.3 c/20
