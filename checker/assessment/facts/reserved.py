"""The facts of the first release, whose names no pack may define.

Never add to this list. A later fact must give way to a saved pack's `let` of the same name, and does so by
being absent here.
"""

_NAMES = """
    A_c aEI_full aEI_modal aEI_own aEI_permanent aEI_quasi aggregate aggregate_size alone_in_rib along_span
    As As_claimed As_corner As_distribution As_flange As_main As_opposite As_req As_span Asw b b_w
    b_w_stated b_web bottom_diameter clear_long clear_short clear_spacing conduit conduits_cross continues
    cover cover_top cross_ends cross_ribs d d_bars d_is_stated d_main d_punching designed diameter
    distribution_diameter distribution_length edge_live edge_loads edge_push edge_support exposure face fck
    finished_top fixed_edges flange flange_spacing free_edges g grade h has_bars has_bottom_bars
    has_compression_bars has_edge_bars has_top_bars heaviest_point heaviest_wall higher_class I_c I_cracked
    I_II in_rib is_root kind length live loading_age lowered lx ly M_frequent M_full M_inner M_largest M_own
    M_permanent M_quasi M_service M_twist main_ends main_face main_steel margin_x margin_y masonry
    masonry_along_span material Md Md_grillage Md_web method Mk Mk_claimed MRd MRd_flange MRd_web
    opening_gap opening_side outdoors overhang own_weight partitions precamber projection q R_inner rendered
    rho_punching rib_clear rib_pitch rib_spacing rib_width ribs_one_way role side_cover simple_corners
    slab_width spacing span spanning staggered steel stirrup_spacing stirrup_steel strict_control
    support_span thickness top_diameter use VSd W_0 wall_load wall_span walls weight_stated x_cracked x_II
    x_u x_web y_t
"""
RESERVED_FACTS = frozenset(_NAMES.split())
