# Stresses in horns, sole pieces and trunks, as in IACS UR S10.
subject: rudder_supports
quantities:
  is_horn: support_kind in ("horn", "solid_horn")
  above_upper_horn_bearing: is_horn and two_bearing_horn and support_lever_m > bearing_gap_m
  support_load_n: neck_reaction_n if support_kind == "trunk" else pintle_reaction_n
  support_shear_n: abs(support_load_n + (neck_reaction_n if above_upper_horn_bearing else 0))
  support_moment_nm:
    formula: >-
      abs(support_load_n * support_lever_m
      + (neck_reaction_n * (support_lever_m - bearing_gap_m) if above_upper_horn_bearing else 0))
  support_bending_mpa: support_moment_nm / support_modulus_cm3
  support_shear_mpa: support_shear_n / support_shear_area_mm2
  horn_torsion_mpa:
    formula: >-
      refer("The society judges the torsion of a solid horn") if support_kind == "solid_horn"
      else support_shear_n * support_torsion_lever_m / (2000 * support_enclosed_area_m2 * support_wall_mm)
