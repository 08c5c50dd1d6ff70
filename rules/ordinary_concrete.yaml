# The concrete that a check supposes. A drawing's note that states a softer or a heavier one is a doubt.

# NBR 6118, 8.2.2: plain and reinforced, in kN/m³.
unit_weights: [24, 25]

# NBR 6118, 8.2.8, for granite, in MPa: E_ci = 5600 √fck, and E_cs = (0.8 + 0.0025 fck) E_ci.
initial_modulus_per_root_fck: 5600
secant_share: 0.8
secant_share_per_fck: 0.0025
# Table 8.1 rounds the moduli to whole GPa, which is up to this much under the formula.
rounding: 0.015

# The largest size of each trade grade of crushed stone (brita), in mm.
crushed_stone: {0: 9.5, 1: 19, 2: 25, 3: 50}
