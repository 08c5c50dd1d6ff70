# The slabs that lessons and exercises start from. No verdict of a design rests on this file.
# Their words are in reports/messages/lessons.yaml: `input_NAME` for an input, and `says_NAME` for each sentence of a statement.

# What may be varied. `range` is a slider's start, lowest, highest and step; a choice starts at its first member.
# An exercise draws from `drawn`, where there is one: lowest and highest, or some members.
inputs:
  span: {symbol: l_x, unit: m, range: [4, 2, 8, 0.1], drawn: [2.5, 5.5]}
  h: {symbol: h, unit: cm, range: [12, 7, 22, 0.5], drawn: [8, 15], drawn_step: 1}
  spacing: {symbol: s, unit: cm, range: [15, 5, 30, 0.5], drawn: [8, 20], drawn_step: 1}
  diameter: {symbol: ø, unit: mm, members: ["10", "5", "6.3", "8", "12.5", "16"], drawn: ["6.3", "8", "10"]}
  live: {symbol: q, unit: kN/m2, range: [2.5, 0.5, 10, 0.25], drawn: [2.5, 5], drawn_step: 0.5}
  finishes: {symbol: g_rev, unit: kN/m2, range: [1, 0, 4, 0.1], drawn: [0.8, 2]}
  fck: {symbol: f_ck, unit: MPa, range: [25, 20, 50, 5], drawn: [25, 50]}
  cover: {symbol: c, unit: cm, range: [2.5, 1.5, 4.5, 0.5], drawn: [2.5, 3]}
  spanning: {members: [one-way, two-way]}
  edge_support: {members: [simple, fixed]}
  use: {members: [office, residential, school, shop, library], drawn: [office, residential]}
  ratio: {range: [1, 1, 2, 0.05], drawn: [1, 1.5], drawn_step: 0.25}
  bar_length: {symbol: C, unit: cm, range: [400, 200, 850, 5]}
  support_width: {symbol: t, unit: cm, range: [14, 8, 30, 1]}
  wall_load: {symbol: g_w, unit: kN/m, range: [4, 2, 12, 0.5], drawn: [2, 8]}
  cross_spacing: {symbol: s_y, unit: cm, range: [20, 5, 40, 1], drawn: [10, 33]}
  force: {symbol: F_k, unit: kN, range: [60, 10, 200, 5], drawn: [40, 160]}
  rib_width: {symbol: b_w, unit: cm, range: [10, 6, 16, 1]}
  rib_spacing: {symbol: s_n, unit: cm, range: [60, 40, 110, 5]}
  flange: {symbol: h_f, unit: cm, range: [5, 3, 8, 1]}
  stirrup_spacing: {symbol: s_e, unit: cm, range: [10, 5, 30, 1]}
  stirrup_diameter: {symbol: ø_t, unit: mm, members: ["6.3", "4.2", "5", "8", "10"]}
  column: {symbol: C_1, unit: cm, range: [40, 20, 80, 5], drawn: [25, 50]}
  ring_spacing: {symbol: s_r, unit: cm, range: [10, 5, 20, 1]}
  rings: {symbol: n, range: [3, 2, 6, 1]}
  claimed_moment: {symbol: "M_k,proj", unit: kN.m/m, range: [13, 4, 30, 0.5]}
  claimed_steel: {symbol: "A_s,proj", unit: cm2/m, range: [5.2, 1, 12, 0.1]}
  stated_depth: {symbol: d_proj, unit: cm, range: [9, 5, 18, 0.5], drawn: [6, 12]}
  stated_width: {symbol: "b_w,proj", unit: m, range: [1.5, 0.5, 4, 0.1], drawn: [1.2, 2.5]}
  stated_weight: {symbol: g_proj, unit: kN/m2, range: [3, 1.5, 6, 0.25], drawn: [2, 4]}

# Every slab has these keys. {NAME} is an input's value; {length} is the span times the ratio, and {middle_x}, {middle_y} are halves.
common: {id: L1, lx: "{span}", ly: "{length}", h: "{h}", fck: "{fck}", exposure: II, cover: "{cover}", aggregate: granite,
  use: "{use}", live: "{live}", finishes: "{finishes}"}

# A rule is taught on the first slab that names it, and otherwise on `solid`. `values` fixes what is no input, and `change`
# alters an input. A slab that is `slow` to solve has no plot.
slabs:
  solid:
    says: [solid, mesh]
    inputs: [span, h, spacing, diameter, live, finishes, fck, cover, ratio, spanning, edge_support, use]
    slab: &solid {edges: "{edge_support}", bars: {bottom: "ø{diameter} c/{spacing}", top: "ø{diameter} c/{spacing}"}}

  one_way:
    rules: [distribution.area, collapse.load]
    says: [solid, main_bars, cross_bars]
    inputs: [span, h, spacing, diameter, cross_spacing, live, finishes, fck, cover, use]
    change: {cross_spacing: {drawn: [15, 40]}}
    values: &one_way {spanning: one-way}
    slab: {edges: simple, bars: &main_and_cross {x: "ø{diameter} c/{spacing}", y: "ø6.3 c/{cross_spacing}"}}

  heavy:
    rules: [steel.max, bending.ductility]
    says: [solid, mesh]
    inputs: [span, h, spacing, diameter, live, finishes, fck, cover, ratio, spanning, edge_support, use]
    change:
      diameter: {members: ["12.5", "8", "10", "16", "20"], drawn: ["10", "12.5", "16", "20"]}
      spacing: {range: [12, 5, 30, 0.5], drawn: [6, 15]}
    slab: *solid

  light:
    rules: [steel.min]
    says: [solid, mesh]
    inputs: [span, h, spacing, diameter, live, finishes, fck, cover, ratio, spanning, edge_support, use]
    change:
      span: {range: [2.5, 2, 8, 0.1], drawn: [2, 3.5]}
      diameter: {members: ["6.3", "5", "8", "10"], drawn: ["5", "6.3"]}
    slab: *solid

  loaded:
    rules: [shear.slab]
    says: [solid, mesh]
    inputs: [span, h, spacing, diameter, live, finishes, fck, cover, ratio, spanning, edge_support, use]
    change:
      edge_support: {drawn: [simple]}
      use: {members: [office, residential, shop, library], drawn: [shop, library]}
      span: {drawn: [3.5, 6]}
      live: {range: [10, 1, 40, 0.5], drawn: [10, 30], drawn_step: 1}
      diameter: {members: ["12.5", "8", "10", "16"], drawn: ["10", "12.5"]}
      spacing: {range: [10, 5, 30, 0.5], drawn: [8, 15]}
    slab: *solid

  cantilever:
    rules: [cantilever.bottom]
    says: [cantilever]
    inputs: [span, h, spacing, diameter, cross_spacing, live, finishes, fck, cover, use]
    change: {span: &overhang {range: [1.5, 0.8, 2.5, 0.1], drawn: [1, 2]}, cross_spacing: {range: [15, 5, 40, 1]}}
    values: *one_way
    slab:
      edges: {west: fixed, east: free, south: free, north: free}
      railing: false
      bars: {west: "ø{diameter} c/{spacing}", x: "ø6.3 c/{cross_spacing}", y: ø6.3 c/20}

  top_length:
    rules: [top.anchorage]
    says: [solid, mesh, top_length]
    inputs: [span, h, spacing, diameter, bar_length, live, finishes, fck, cover, use]
    change: {bar_length: {range: [130, 20, 250, 5], drawn: [25, 160]}}
    values: {spanning: one-way, edge_support: fixed}
    slab: {edges: fixed, bars: {bottom: "ø{diameter} c/{spacing}", top: "ø{diameter} c/{spacing} C={bar_length}"}}

  cut:
    rules: [bar.length]
    says: [on_beams, main_bars, cut]
    inputs: [span, h, spacing, diameter, bar_length, live, finishes, fck, cover, use]
    change: {span: {drawn: [3.8, 4.1]}, bar_length: {range: [410, 200, 850, 5], drawn: [405, 440]}}
    values: {spanning: one-way, support_width: 20}
    slab: {edges: simple, support_width: "{support_width}", bars: {x: "ø{diameter} c/{spacing} C={bar_length}", y: ø6.3 c/20}}

  seated:
    rules: [bottom.anchorage]
    says: [on_beams, main_bars]
    inputs: [span, h, spacing, diameter, support_width, live, finishes, fck, cover, use]
    change: {support_width: {drawn: [8, 15]}}
    values: *one_way
    slab: {edges: simple, support_width: "{support_width}", bars: {x: "ø{diameter} c/{spacing}", y: ø6.3 c/20}}

  audited:
    rules: [claimed.*, section.depth, load.own-weight]
    says: [solid, main_bars, audited]
    inputs: [span, h, claimed_moment, claimed_steel, stated_depth, stated_weight, spacing, diameter, live, finishes, fck, cover, use]
    values: *one_way
    slab:
      edges: simple
      bars: {x: "ø{diameter} c/{spacing}", y: ø6.3 c/20}
      d: {x: "{stated_depth}"}
      self_weight: "{stated_weight}"
      claimed: {x: {Mk: "{claimed_moment}", As_req: "{claimed_steel}"}}

  corners:
    rules: [corner.steel]
    says: [solid, mesh, corners]
    inputs: [span, h, spacing, diameter, cross_spacing, ratio, live, finishes, fck, cover, use]
    change: {cross_spacing: {drawn: [8, 25]}, diameter: {members: ["8", "6.3", "10"], drawn: ["6.3", "8"]}}
    slab: {edges: simple, bars: {bottom: "ø{diameter} c/{spacing}", corner: "ø6.3 c/{cross_spacing}"}}

  free_edge:
    rules: [bending.twisting]
    slow: true
    says: [free_edge, mesh]
    inputs: [span, h, spacing, diameter, ratio, live, finishes, fck, cover, use]
    slab: {edges: {west: simple, east: free, south: simple, north: simple}, railing: false, bars: {bottom: "ø{diameter} c/{spacing}"}}

  wall:
    rules: [deflection.walls, wall.distribution]
    says: [solid, main_bars, cross_bars, wall]
    inputs: [span, h, wall_load, spacing, diameter, cross_spacing, live, finishes, fck, cover, use]
    change: {span: {range: [3, 2, 8, 0.1], drawn: [2.5, 4]}, cross_spacing: {range: [6, 5, 40, 1], drawn: [5, 20]}}
    values: *one_way
    slab:
      edges: simple
      walls: [{along: x, at: "{middle_y}", thickness: 15, load: "{wall_load}"}]
      bars: *main_and_cross

  audited_wall:
    rules: [wall.width, wall.extent]
    says: [solid, main_bars, wall, audited_wall]
    inputs: [span, stated_width, bar_length, h, wall_load, spacing, diameter, live, finishes, fck, cover, use]
    change: {span: {range: [3, 2, 8, 0.1], drawn: [2.5, 4]}, bar_length: {range: [220, 100, 400, 5], drawn: [150, 280]}}
    values: *one_way
    slab:
      edges: simple
      walls: [{along: x, at: "{middle_y}", thickness: 15, load: "{wall_load}", b_w: "{stated_width}"}]
      bars: {x: "ø{diameter} c/{spacing}", y: "ø6.3 c/10 C={bar_length}"}

  point_load:
    rules: [shear.punching]
    says: [solid, mesh, point_load]
    inputs: [force, h, span, spacing, diameter, ratio, live, finishes, fck, cover, use]
    slab:
      edges: simple
      point_loads: [{at: ["{middle_x}", "{middle_y}"], size: 0.2, live: "{force}"}]
      bars: {bottom: "ø{diameter} c/{spacing}"}

  ribbed:
    rules: [rib.shear, rib.distribution]
    says: [ribbed, topping]
    inputs: &ribbed_inputs [span, h, rib_width, rib_spacing, flange, diameter, cross_spacing, live, finishes, fck, cover, use]
    change: &ribbed_change
      span: {range: [5, 3, 10, 0.1], drawn: [4, 7]}
      h: {range: [25, 15, 40, 1], drawn: [20, 30]}
      diameter: {members: ["12.5", "8", "10", "16"], drawn: ["10", "12.5", "16"]}
      rib_spacing: {drawn: [50, 65]}
      rib_width: {drawn: [8, 12]}
      flange: {drawn: [4, 6]}
      cross_spacing: {drawn: [15, 40]}
    values: *one_way
    slab: &ribbed
      kind: ribbed
      edges: simple
      ribs: {spacing: "{rib_spacing}", width: "{rib_width}", flange: "{flange}", directions: x}
      bars: {x: "2 ø{diameter}", y: "ø5 c/{cross_spacing}"}

  wide_ribs:
    rules: [rib.flange-bending]
    says: [ribbed, topping]
    inputs: *ribbed_inputs
    change: {<<: *ribbed_change, rib_spacing: {range: [100, 70, 120, 5], drawn: [90, 110]}, live: {drawn: [3, 10]}}
    values: *one_way
    slab: *ribbed

  stirrups:
    rules: [rib.stirrups, rib.stirrup-size]
    says: [ribbed, stirrups]
    inputs: [span, h, stirrup_spacing, stirrup_diameter, rib_width, rib_spacing, flange, diameter, live, finishes, fck, cover, use]
    change: {<<: *ribbed_change, live: {range: [8, 0.5, 15, 0.25], drawn: [6, 12]}, stirrup_spacing: {drawn: [7, 20]}}
    values: *one_way
    slab: {<<: *ribbed, bars: {x: "2 ø{diameter}", y: ø5 c/20, stirrups: "ø{stirrup_diameter} c/{stirrup_spacing}"}}

  mixed:
    rules: [mixed.stress]
    says: [ribbed, mixed]
    inputs: *ribbed_inputs
    change: *ribbed_change
    values: *one_way
    slab: {<<: *ribbed, kind: mixed}

  joists:
    rules: [joist.distribution]
    says: [joists, topping]
    inputs: [span, cross_spacing, diameter, live, finishes, fck, cover, use]
    change: {cross_spacing: {drawn: [15, 40]}, diameter: {members: ["8", "6.3", "10"]}}
    values: {spanning: one-way, h: 16}
    slab:
      kind: joist
      edges: simple
      ribs: {truss: TR 12645, spacing: 42, width: 9, flange: 4, filler: EPS, directions: x}
      bars: {x: "2 ø{diameter}", flange: "ø5 c/{cross_spacing}"}

  flat:
    rules: [punching.strut, punching.concrete, punching.collapse]
    slow: true
    says: [flat]
    inputs: [span, h, column, spacing, diameter, live, finishes, fck, cover, use]
    change: &flat_change
      span: {range: [9.5, 7, 16, 0.5], drawn: [9, 13], drawn_step: 1}
      h: {range: [20, 16, 30, 1], drawn: [16, 22]}
      diameter: {members: ["12.5", "10", "16"], drawn: ["12.5", "16"]}
      spacing: {range: [10, 7, 20, 0.5], drawn: [10, 15]}
    slab: &flat {kind: flat, at: [0, 0], edges: simple, bars: {bottom: ø10 c/15, top: ø8 c/15}}
    column: &column
      id: P1
      at: ["{middle_x}", "{middle_y}"]
      size: ["{column}", "{column}"]
      height: 3
      bars: {x: "ø{diameter} c/{spacing}", y: "ø{diameter} c/{spacing}", collapse: 4 ø16}

  studs:
    rules: [punching.steel, punching.outer, punching.spacing]
    slow: true
    says: [flat, studs]
    inputs: [span, h, column, rings, ring_spacing, spacing, diameter, live, finishes, fck, cover, use]
    change: {<<: *flat_change, span: {range: [11.5, 7, 16, 0.5], drawn: [10, 14], drawn_step: 1}, ring_spacing: {drawn: [8, 14]}}
    slab: *flat
    column: {<<: *column, studs: {diameter: 8, per_ring: 12, rings: "{rings}", first: 6, spacing: "{ring_spacing}"}}
