subject: masts
quantities:
  is_stayed: mast_kind == "stayed"
  shroud_lead_is_standard:
    clause: Pt III 6.2.2
    formula: 0.15 * shroud_drop_m <= shroud_aft_m < shroud_out_m and shroud_out_m >= 0.30 * shroud_drop_m
  is_plain_mast:
    title: The simple formulas cover the mast
    clause: Pt III 6.2.1, 6.2.4, 6.3.2 and 6.4.1
    formula: >-
      mast_kind in ("stayed", "unstayed") and mast_material == "steel" and 215 <= mast_yield_mpa <= 255 and not heavy_aloft
      and (not is_stayed or shrouds_per_side == 2 and shroud_lead_is_standard)
  mast_lever_m: 0.674 * mast_length_m + heel_above_axis_m + 13
  required_heel_diameter_mm:
    clause: Pt III 6.2.1 and 6.3.1
    formula: >-
      22 * hounds_height_m if is_stayed
      else 0.03 * mast_length_m ** 2 * mast_lever_m * (1 + sqrt(1 + 51.5e4 / (mast_length_m * mast_lever_m) ** 2))
  required_shroud_kn: {clause: Pt III 6.2.3, formula: 0.49 * (hounds_height_m ** 2 + 10 * hounds_height_m + 25)}
  mast_underloaded: count(mast_parts, where=mast_force_x_n < rule_mast_x_n or mast_force_y_n < rule_mast_y_n) > 0
  mast_stress_limit_mpa: {clause: Pt III 6.4.3, formula: '0.7 * door_design_yield(mast_yield_mpa, mast_tensile_mpa)'}
checks:
  mast.diameter:
    title: Diameter of a mast at its heel
    clause: Pt III 6.2.1 and 6.3.1
    applies: is_plain_mast
    actual: heel_diameter_mm
    at_least: required_heel_diameter_mm
    unit: mm
  mast.wall:
    title: Wall thickness of a mast at its heel
    clause: Pt III 6.2.1 and 6.3.1
    applies: is_plain_mast
    actual: heel_wall_mm
    at_least: 0.2 * hounds_height_m + 3 if is_stayed else max(required_heel_diameter_mm / 70, 4)
    unit: mm
  mast.upper_diameter:
    title: Diameter of a mast higher up
    clause: Pt III 6.2.1 and 6.3.1
    applies: is_plain_mast
    actual: mast_upper_diameter_mm
    at_least: (0.75 if is_stayed else 0.5) * required_heel_diameter_mm
    unit: mm
  mast.upper_wall:
    title: Wall thickness of a mast higher up
    clause: Pt III 6.2.1 and 6.3.1
    applies: is_plain_mast
    actual: mast_upper_wall_mm
    at_least: 0.2 * hounds_height_m + 3 if is_stayed else 4
    unit: mm
  mast.top_length:
    title: Length of mast above the shrouds
    clause: Pt III 6.2.1
    applies: is_plain_mast and is_stayed
    actual: mast_length_m - hounds_height_m
    at_most: hounds_height_m / 3
    unit: m
  mast.shroud_strength:
    title: Breaking load of a shroud
    clause: Pt III 6.2.3 and 6.4.3
    applies: is_stayed
    actual: shroud_breaking_kn
    at_least: required_shroud_kn if is_plain_mast else 3 * shroud_tension_kn
    unit: kN
    refer_if: not is_plain_mast and mast_underloaded and shroud_breaking_kn >= 3 * shroud_tension_kn
    refer_because: The tension was not found under the rule's forces
  mast.shroud_fittings:
    title: Safe working load of shroud fittings
    clause: Pt III 6.2.3
    applies: is_plain_mast and is_stayed
    actual: shroud_fitting_swl_kn
    at_least: 0.25 * shroud_breaking_kn
    unit: kN
  mast.stress:
    title: Stress in a mast of special construction
    clause: Pt III 6.4.3
    applies: not is_plain_mast
    actual: mast_stress_mpa
    at_most: mast_stress_limit_mpa
    unit: MPa
    refer_if: mast_kind == "modular" or mast_material == "other" or mast_underloaded and mast_stress_mpa <= mast_stress_limit_mpa
    refer_because: The mast is modular or not of metal, or the stress was not found under the rule's forces
  mast.loads_recorded:
    title: The loads on a mast of special construction are on record
    clause: Pt III 6.4.2
    applies: not is_plain_mast and count(mast_parts) == 0
    holds: missing("mast_parts")
  mast.arrangement:
    title: The heel is supported all round, signals follow Part X, and any cargo gear follows Part VI
    clause: Pt III 6.1 and 6.3.1
    checklist: true
---
subject: mast_parts
constants:
  mast_wind_pa: {value: 1960, clause: Pt III 6.4.2, title: Wind pressure on a mast}
quantities:
  mast_side_factor: {clause: Pt III 6.4.2, formula: 'max(0.947 - 20.7 / rule_length_m, 0.766)'}
  rule_mast_x_n: mast_part_mass_kg * mast_longitudinal_m_s2 + mast_wind_pa * mast_front_area_m2
  rule_mast_y_n: mast_part_mass_kg * mast_transverse_m_s2 + mast_wind_pa * mast_side_area_m2 * mast_side_factor
checks:
  mast.part_height:
    title: Height of one part in the calculation
    clause: Pt III 6.4.2
    actual: mast_part_height_m
    at_most: mast_length_m / 10
    unit: m
  mast.force_x:
    title: Lengthwise design force on a part of a mast
    clause: Pt III 6.4.2
    actual: mast_force_x_n
    at_least: rule_mast_x_n
    unit: N
  mast.force_y:
    title: Sideways design force on a part of a mast
    clause: Pt III 6.4.2
    actual: mast_force_y_n
    at_least: rule_mast_y_n
    unit: N
