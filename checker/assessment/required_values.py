"""The named values that the solver asks of a norm. An edition must define them all."""

from checker.language import Need

_B_W = ("m", "m", "m")

NEEDS = (
    # Layout
    Need("continuous_share", ""),
    Need("one_way_ratio", ""),
    Need("span_end", "m", ("m", None, None)),
    Need("flange_overhang", "m", ("m", "", None)),
    # Loads
    Need("concrete_weight", "kN/m3"),
    Need("usual_finishes", "kN/m2"),
    Need("usual_fill", "kN/m3"),
    Need("wall_weight", "kN/m2"),
    Need("live_min", "kN/m2"),
    Need("live_factor", ""),
    Need("partitions_permanent", "kN/m2"),
    Need("partitions_live", "kN/m2"),
    Need("has_railing", None),
    Need("railing_vertical", "kN/m"),
    Need("railing_horizontal", "kN/m"),
    Need("railing_height", "m"),
    Need("wheel_load", "kN"),
    Need("wheel_contact", "m"),
    Need("footprint", "m", ("m",)),
    Need("gamma_f", ""),
    Need("gamma_n", ""),
    Need("psi_1", ""),
    Need("psi_2", ""),
    Need("pattern_loading", None),
    # Moments and reactions
    Need("poisson", ""),
    Need("b_w_positive", "m", _B_W),
    Need("b_w_negative", "m", _B_W),
    Need("b_w_shear", "m", _B_W),
    Need("b_w_cantilever", "m", _B_W),
    Need("b_w_cantilever_shear", "m", _B_W),
    Need("b_w_usable", "m", ("m", "m")),
    Need("coefficients_span_ratio", ""),
    Need("k_span", "", (None,)),
    Need("k_support", "", (None, None)),
    Need("support_moment", "kN.m/m", ("kN.m/m", "kN.m/m")),
    Need("reaction_angle", ""),
    # Sections
    Need("E_cs", "MPa"),
    Need("alpha_e", ""),
    Need("sigma_cd", "MPa"),
    Need("lambda_c", ""),
    Need("eps_cu", ""),
    Need("f_yd", "MPa"),
    Need("eps_yd", ""),
    Need("works_in_stage_two", None),
)
