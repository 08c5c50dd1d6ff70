# Must: fail
# The slab is solved as a strip, so VSd is 1.4 × 75.25 × 2 / 2 = 105.4, against VRd1 96.4. The mean of the 45° area is 79.7.
norm: nbr6118-2023
slabs:
  - {id: L1, lx: 2, ly: 4.1, h: 17, fck: 25, exposure: II, cover: 2.5, use: library, live: 48, finishes: 1, extra: 22, bars: {x: ø12.5 c/12.5, y: ø8 c/15}}
