# A flat slab of two bays by two, with a balcony along its south side. Nine columns carry it.
# The middle column has a capital, and those at the edges have studs.
project: Flat slab
norm: nbr6118-2023

slabs:
  - id: L1
    kind: flat
    at: [0, 0]
    lx: 12.4
    ly: 12.7
    h: 20
    edges: free
    fck: 30
    exposure: II
    cover: 2.5
    use: residential
    finishes: 1.5
    live: 2
    railing: yes
    bars:
      bottom: ø10 c/15
      top: ø8 c/15        # in the middle strips, between the columns

columns:
  - id: P1
    at: [0.2, 12.5]
    size: [40, 40]
    height: 3
    bars: &bars {x: ø12.5 c/12.5, y: ø12.5 c/12.5, collapse: 4 ø12.5}
    studs: &studs {diameter: 8, per_ring: 8, rings: 3, first: 8, spacing: 12}
  - {id: P2, at: [6.2, 12.5], size: [40, 40], height: 3, bars: *bars, studs: *studs}
  - {id: P3, at: [12.2, 12.5], size: [40, 40], height: 3, bars: *bars, studs: *studs}
  - {id: P4, at: [0.2, 7], size: [40, 40], height: 3, bars: *bars, studs: *studs}
  - id: P5
    at: [6.2, 7]
    diameter: 45
    height: 3
    capital: {depth: 32, projection: 50, tapered: no}
    bars: {x: ø12.5 c/12.5, y: ø12.5 c/12.5, collapse: 4 ø16}
  - {id: P6, at: [12.2, 7], size: [40, 40], height: 3, bars: *bars, studs: *studs}
  - {id: P7, at: [0.2, 1.5], size: [40, 40], height: 3, bars: *bars, studs: *studs}
  - {id: P8, at: [6.2, 1.5], size: [40, 40], height: 3, bars: {x: ø12.5 c/12.5, y: ø12.5 c/12.5, collapse: 4 ø16}}
  - {id: P9, at: [12.2, 1.5], size: [40, 40], height: 3, bars: *bars, studs: *studs}
