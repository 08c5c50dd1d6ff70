norm: nbr6118-2023
defaults: {lx: 4, ly: 3.2, h: 10, fck: C25, exposure: II, cover: 2, use: residential, bars: ø8 c/15}
slabs:
  - {id: L1, fire: 30}
  - {id: L2, cover: 1}
  - {id: L3, cover: 2.5, bars: {x: 3.35 cm2/m, y: unknown}, confirm: [A doubt.]}
waivers:
  - {rule: cover.min, slab: L1, up_to: 125, reason: The soffit gets a protective coating.}
  - {rule: cover.min, slab: L2, up_to: 125, reason: Accepted for 20 mm.}
  - {rule: bar.spacing, slab: L3, place: x, verified: true, reason: Read on the drawing.}
