norm: nbr6118-2023
slabs:
  - {id: L1, lx: 3, ly: 4, h: 10, fck: 25, exposure: II, cover: 2, use: residential, bars: 8 c/15}
