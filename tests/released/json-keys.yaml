check: ["assumptions", "edited", "file", "format", "hashes", "loads_norm", "nonconformities", "norm", "not_checked",
  "notice", "pending", "project", "read", "reservations", "review", "rules", "slabs", "strict", "supplied", "units",
  "unread", "unused_waivers", "verdict", "version"]
check.edited: ["changes", "file", "hash", "whole"]
check.edited.changes: ["floor", "key", "label", "new", "old", "slab"]
check.hashes: ["input", "rules"]
check.nonconformities: ["findings", "number"]
check.nonconformities.findings: ["floor", "place", "rule", "slab"]
check.not_checked: ["clause", "subject"]
check.read: ["cell", "key", "label", "outcome", "unit"]
check.reservations: ["designed_bars", "designed_thickness", "unchecked_details", "warnings"]
check.review: ["designer", "reviewer"]
check.slabs: ["angle", "assumptions", "columns", "details", "edges", "findings", "floor", "id", "kind", "loads",
  "method", "outline", "places", "spanning", "values", "verdict", "walls"]
check.slabs.columns: ["at", "collapse", "contours", "id", "position", "shear_steel", "values"]
check.slabs.columns.collapse: ["bars", "designed"]
check.slabs.columns.contours: ["kept", "lost", "name", "r", "resistance", "status", "stress", "u"]
check.slabs.columns.shear_steel: ["designed", "diameter", "first", "kind", "per_ring", "rings", "spacing"]
check.slabs.columns.values: ["FSd", "Fk_g", "Fk_q", "MSd1", "MSd2", "Mk_x", "Mk_y", "d", "rho"]
check.slabs.details.*: ["bars", "designed", "role"]
check.slabs.edges: ["east", "north", "s1", "s2", "s3", "s4", "s5", "s6", "south", "west"]
check.slabs.findings: ["clause", "direction", "limit", "optional", "place", "reason", "remedy", "rule", "status",
  "title", "unconfirmed", "unit", "utilisation", "value", "verified", "working"]
check.slabs.findings.remedy: ["changes", "text"]
check.slabs.findings.remedy.changes: ["floor", "key", "new", "old", "slab"]
check.slabs.loads: ["action", "label", "unit", "value"]
check.slabs.places.*: ["As", "As_added_rib", "As_min", "As_min_rib", "As_req", "As_req_rib", "As_rib", "Asw_min",
  "Asw_req", "MRd", "Md", "Mk", "Mk_centre", "Mk_panel", "Mk_rib", "VRd1", "VSd", "Vk_rib", "bars", "crack_width", "d",
  "designed", "reaction", "reaction_g", "reaction_q", "role", "strip_width", "truss"]
check.slabs.values: ["I_II", "Ma", "Mr", "collapse_load", "cover", "d_estimate", "d_slenderness",
  "deflection_immediate", "deflection_live", "deflection_total", "fck", "fire", "fire_rating", "frequency", "g",
  "gamma_n", "h", "lx", "ly", "pd", "q"]
check.slabs.walls: ["b_w", "load"]
check.supplied: ["floor", "key", "label", "new", "old", "slab"]
check.units: ["As cm2/m", "As_added_rib cm2", "As_min cm2/m", "As_min_rib cm2", "As_req cm2/m", "As_req_rib cm2",
  "As_rib cm2", "Asw_min cm2/m", "Asw_req cm2/m", "FSd kN", "Fk_g kN", "Fk_q kN", "I_II cm4/m", "MRd kN.m/m",
  "MSd1 kN.m", "MSd2 kN.m", "Ma kN.m/m", "Md kN.m/m", "Mk kN.m/m", "Mk_centre kN.m/m", "Mk_panel kN.m/m",
  "Mk_pattern kN.m/m", "Mk_rib kN.m", "Mk_x kN.m", "Mk_y kN.m", "Mr kN.m/m", "VRd1 kN/m", "VSd kN/m", "Vk_rib kN",
  "b_w m", "collapse_load kN/m2", "cover cm", "crack_width mm", "d cm", "d_estimate cm", "d_slenderness cm",
  "deflection_immediate mm", "deflection_live mm", "deflection_total mm", "fck MPa", "fire min", "fire_rating min",
  "frequency Hz", "g kN/m2", "gamma_n", "h cm", "load kN/m", "lx m", "ly m", "pd kN/m2", "q kN/m2", "r cm",
  "reaction kN/m", "reaction_g kN/m", "reaction_q kN/m", "resistance MPa", "rho %", "stress MPa", "strip_width m",
  "u cm"]
check.unused_waivers: ["floor", "place", "reason", "rule", "slab"]
compare: ["after", "before", "changes", "columns", "compare", "differences", "failing_in_all", "format", "new",
  "newly_unchecked", "not_resolved", "resolved", "slabs", "still_failing", "to_confirm", "units", "verdict"]
compare.after: ["edited", "file", "hashes", "loads_norm", "norm", "project", "reservations", "rules", "strict",
  "supplied", "verdict", "version"]
compare.after.hashes: ["input", "rules"]
compare.after.reservations: ["designed_bars", "designed_thickness", "unchecked_details", "warnings"]
compare.before: ["edited", "file", "hashes", "loads_norm", "norm", "project", "reservations", "rules", "strict",
  "supplied", "verdict", "version"]
compare.before.hashes: ["input", "rules"]
compare.before.reservations: ["designed_bars", "designed_thickness", "unchecked_details", "warnings"]
compare.changes: ["floor", "key", "new", "old", "slab"]
compare.changes.new: ["bars", "confirm", "cover", "exposure", "fck", "h", "id", "lx", "ly", "use"]
compare.changes.new.bars: ["bottom", "x", "y"]
compare.columns: ["edited", "file", "hashes", "label", "loads_norm", "norm", "project", "reservations", "rules",
  "strict", "supplied", "verdict", "version"]
compare.columns.hashes: ["input", "rules"]
compare.columns.reservations: ["designed_bars", "designed_thickness", "unchecked_details", "warnings"]
compare.differences: ["columns", "floor", "place", "rule", "slab"]
compare.differences.columns: ["clause", "limit", "place", "rule", "status", "title", "unit", "utilisation", "value",
  "working"]
compare.failing_in_all: ["columns", "floor", "place", "rule", "slab"]
compare.failing_in_all.columns: ["clause", "limit", "place", "rule", "status", "title", "unit", "utilisation", "value",
  "working"]
compare.new: ["cause", "floor", "new", "numbers", "old", "place", "reason", "rule", "slab"]
compare.new.new: ["clause", "limit", "place", "reason", "rule", "status", "title", "unit", "utilisation", "value",
  "working"]
compare.newly_unchecked: ["cause", "floor", "new", "numbers", "old", "place", "reason", "rule", "slab"]
compare.newly_unchecked.new: ["clause", "limit", "place", "reason", "rule", "status", "title", "unit", "utilisation",
  "value", "working"]
compare.not_resolved: ["cause", "floor", "new", "numbers", "old", "place", "reason", "rule", "slab"]
compare.not_resolved.new: ["clause", "limit", "place", "reason", "rule", "status", "title", "unit", "utilisation",
  "value", "working"]
compare.not_resolved.old: ["clause", "limit", "place", "rule", "status", "title", "unit", "utilisation", "value",
  "working"]
compare.resolved: ["cause", "floor", "new", "numbers", "old", "place", "reason", "rule", "slab"]
compare.resolved.new: ["clause", "limit", "optional", "place", "rule", "status", "title", "unit", "utilisation",
  "value", "working"]
compare.resolved.old: ["clause", "limit", "optional", "place", "rule", "status", "title", "unit", "utilisation",
  "value", "working"]
compare.slabs: ["columns", "floor", "slab"]
compare.slabs.columns: ["details", "edges", "kind", "method", "places", "spanning", "values", "verdict", "walls"]
compare.slabs.columns.edges: ["east", "north", "south", "west"]
compare.slabs.columns.places.*: ["As", "As_min", "As_req", "MRd", "Md", "Mk", "Mk_centre", "Mk_panel", "VRd1", "VSd",
  "bars", "crack_width", "d", "designed", "reaction", "reaction_g", "reaction_q", "role"]
compare.slabs.columns.values: ["I_II", "Ma", "Mr", "collapse_load", "cover", "d_estimate", "d_slenderness",
  "deflection_immediate", "deflection_live", "deflection_total", "fck", "frequency", "g", "gamma_n", "h", "lx", "ly",
  "pd", "q"]
compare.still_failing: ["cause", "floor", "new", "numbers", "old", "place", "reason", "rule", "slab"]
compare.still_failing.new: ["clause", "limit", "place", "rule", "status", "title", "unconfirmed", "unit", "utilisation",
  "value", "working"]
compare.still_failing.old: ["clause", "limit", "place", "rule", "status", "title", "unconfirmed", "unit", "utilisation",
  "value", "working"]
compare.to_confirm: ["floor", "slab", "text"]
compare.units: ["As cm2/m", "As_added_rib cm2", "As_min cm2/m", "As_min_rib cm2", "As_req cm2/m", "As_req_rib cm2",
  "As_rib cm2", "Asw_min cm2/m", "Asw_req cm2/m", "FSd kN", "Fk_g kN", "Fk_q kN", "I_II cm4/m", "MRd kN.m/m",
  "MSd1 kN.m", "MSd2 kN.m", "Ma kN.m/m", "Md kN.m/m", "Mk kN.m/m", "Mk_centre kN.m/m", "Mk_panel kN.m/m",
  "Mk_pattern kN.m/m", "Mk_rib kN.m", "Mk_x kN.m", "Mk_y kN.m", "Mr kN.m/m", "VRd1 kN/m", "VSd kN/m", "Vk_rib kN",
  "b_w m", "collapse_load kN/m2", "cover cm", "crack_width mm", "d cm", "d_estimate cm", "d_slenderness cm",
  "deflection_immediate mm", "deflection_live mm", "deflection_total mm", "fck MPa", "fire min", "fire_rating min",
  "frequency Hz", "g kN/m2", "gamma_n", "h cm", "load kN/m", "lx m", "ly m", "pd kN/m2", "q kN/m2", "r cm",
  "reaction kN/m", "reaction_g kN/m", "reaction_q kN/m", "resistance MPa", "rho %", "stress MPa", "strip_width m",
  "u cm"]
rules diff: ["format", "new", "old", "renumbered", "rules_added", "rules_affected", "rules_changed", "rules_dropped",
  "values_added", "values_changed", "values_dropped"]
rules diff.rules_added: ["affects", "affects_analysis", "name", "new", "old", "through", "title"]
rules diff.rules_added.new: ["clause", "lines", "unconfirmed"]
rules diff.rules_affected: ["affects", "affects_analysis", "name", "new", "old", "through", "title"]
rules diff.rules_affected.new: ["clause", "lines", "unconfirmed"]
rules diff.rules_affected.old: ["clause", "lines", "unconfirmed"]
rules diff.rules_changed: ["affects", "affects_analysis", "name", "new", "old", "through", "title"]
rules diff.rules_changed.new: ["clause", "lines", "unconfirmed"]
rules diff.rules_changed.old: ["clause", "lines", "unconfirmed"]
rules diff.values_added: ["affects", "affects_analysis", "name", "new", "old", "through", "title"]
rules diff.values_added.new: ["clause", "lines", "unconfirmed"]
rules diff.values_changed: ["affects", "affects_analysis", "name", "new", "old", "through", "title"]
rules diff.values_changed.new: ["clause", "lines", "unconfirmed"]
rules diff.values_changed.old: ["clause", "lines", "unconfirmed"]
rules diff.values_dropped: ["affects", "affects_analysis", "name", "new", "old", "through", "title"]
rules diff.values_dropped.old: ["clause", "lines", "unconfirmed"]
rules list: ["editions", "format", "loads_norms", "norm", "rules"]
rules list.editions: ["id", "loads_norm", "title"]
rules list.loads_norms: ["id", "title"]
rules list.rules: ["clause", "id", "optional", "pack", "scope", "title", "unconfirmed"]
rules test: ["format", "packs", "verdict"]
rules test.packs: ["examples", "failing", "missing", "mutants", "over", "pack", "survivors", "verdict"]
rules test.packs.survivors: ["column", "file", "line", "message", "name"]
tables: ["method", "tables"]
tables.tables: ["case", "east", "north", "poisson", "position", "rows", "south", "west"]
tables.tables.rows: ["alpha", "kx", "mu_x", "mu_x_neg", "mu_y", "mu_y_neg", "mx", "my", "nx", "ny", "ratio"]
