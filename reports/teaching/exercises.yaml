# What an exercise asks for, and what it gives. Names are those of the steps of a working; * stands for any letters.

# The values to ask for, where the answer works them out, with how far off an answer may be.
# The tolerances allow for bar areas from a table (0.8 cm² for ø10), for other authors' coefficients, and for rounding.
asked:
  1 %: p p_qp p_freq d d_main d_punching u_contour r_contour
  3 %: >-
    own_weight Mk Md As x_u MRd As_req M_service M_quasi M_full M_r E_cs VSd tau_Rd VRd1 VRd2 F_Sd tau_Sd tau_Rd1 tau_Rd2
    rho_punching As_min As_distribution_min p_design MRd_flange Md_cut MRd_cut l_b
  5 %: x_II I_II I_cracked sigma_si w_k a_immediate a_total a_live f_n
# That of a value or a limit which is not listed above.
otherwise: 3 %
# If there are more than this, the first ones are left out.
most_asked: 7

# What the statement of a slab already says, or what is read off it. It is not listed again among the data.
stated: >-
  h lx ly span l_limit wall_span slab_width fck f_ck fck_most cover cover_top live g_rev diameter spacing ø_* s_* n_b *_nerv flange
  rib_clear b b_web b_shear length weight_stated d_stated *_claimed b_w_stated distribution_length distribution_diameter end_diameter
  stirrup_spacing stirrup_diameter stirrup_thinnest *_par1 F_Sk C_1 C_2 column_* collapse_count collapse_diameter d_base c_R k_R
  ring_spacing ring_legs leg_diameter

# Steps at which textbooks go different ways. The task says which way is ours, in the message `hint_NAME` of lessons.yaml.
hinted: [A_R, V_strip, alpha_e, area_inside]

# Steps that no textbook takes, such as the shear that an unsure fixity adds. A slab that has one makes no exercise.
unusual: X_*,min ΔX_*
