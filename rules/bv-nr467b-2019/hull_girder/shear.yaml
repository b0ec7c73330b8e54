# The simplified procedure, worked backwards from the allowable stress to the shear force.
subject: hull_sections
clause: Ch 6 Sec 2 [2.4]
constants:
  mild_steel_allowable_shear_mpa: {value: 110, clause: 'Ch 6 Sec 2 [3.2.1]', title: Allowable shear stress for k = 1}
functions:
  mean_wall_thickness:
    of: [wall]
    formula: sum(section_plates, strake_width_m * gross_thickness_mm, where=shear_wall == wall) / sum(section_plates, strake_width_m, where=shear_wall == wall)
  wall_capacity:
    title: Hull girder shear force at which a wall reaches its allowable stress
    clause: Ch 6 Sec 2 [2.4], [5.2.2], [5.2.3]
    of: [wall, share, correction]
    formula: >-
      (mild_steel_allowable_shear_mpa * least(section_plates, gross_thickness_mm / material_factor, where=shear_wall == wall)
      * gross_inertia_m4 / gross_first_moment_m3 - abs(correction)) / share
      if share > 0 else refer("The wall thicknesses are outside the range of the shear distribution formulas")
    notes: ['The weakest strake of each wall is taken at the neutral axis, and a two-bulkhead correction with its adverse sign. Our copy prints the product of I and t as a subscript.']
quantities:
  has_double_side: shear_arrangement in ("double_side", "double_side_one_bulkhead", "double_side_two_bulkheads")
  has_two_bulkheads: shear_arrangement in ("single_side_two_bulkheads", "double_side_two_bulkheads")
  mean_side_mm: mean_wall_thickness("side")
  mean_inner_side_mm: mean_wall_thickness("inner_side")
  mean_bulkhead_mm: mean_wall_thickness("bulkhead")
  shear_phi:
    clause: Ch 6 Sec 2 Tab 2, Tab 3
    formula: >-
      0.3 + 0.21 * mean_bulkhead_mm / mean_side_mm if shear_arrangement == "single_side_two_bulkheads"
      else 0.275 + 0.25 * mean_bulkhead_mm / (mean_side_mm + mean_inner_side_mm) if has_two_bulkheads
      else 0.275 + 0.25 * mean_inner_side_mm / mean_side_mm if has_double_side else 0
  shear_alpha_0: {clause: Ch 6 Sec 2 Tab 2, formula: 0.5 * mean_bulkhead_mm / (mean_side_mm + mean_inner_side_mm)}
  half_breadth_to_depth: {clause: Ch 6 Sec 2 Tab 2, formula: breadth_m / (2 * depth_m)}
  shear_psi:
    clause: Ch 6 Sec 2 Tab 2
    formula: >-
      1.9 * 0.75 / (3 * half_breadth_to_depth + shear_alpha_0 + 1)
      * ((2 * half_breadth_to_depth + 1) / (4 * half_breadth_to_depth + 1 + 1 / shear_alpha_0)
      * (2 * half_breadth_to_depth + 1 + 1 / shear_alpha_0) - 0.17)
      if shear_arrangement == "double_side_one_bulkhead" else 1
  side_shear_share:
    clause: Ch 6 Sec 2 Tab 2, Tab 3
    formula: (1 - shear_phi) / 4 if has_double_side and has_two_bulkheads else (1 - shear_phi) * shear_psi / 2
  inner_side_shear_share:
    clause: Ch 6 Sec 2 Tab 2, Tab 3
    formula: side_shear_share if has_two_bulkheads else shear_phi * shear_psi / 2
  bulkhead_shear_share:
    clause: Ch 6 Sec 2 Tab 2, Tab 3
    formula: shear_phi / 2 if has_two_bulkheads else 1 - shear_psi / (0.85 + 0.17 * mean_inner_side_mm / mean_side_mm)
  double_bottom_relief_kn:
    title: Shear force correction for alternate loading
    clause: Ch 6 Sec 2 [2.4.1]
    formula: >-
      gravity_m_s2 * flat_bottom_length_m * flat_bottom_breadth_m
      / (2 + min(1.38 + 1.55 * flat_bottom_length_m / flat_bottom_breadth_m, 3.7) * flat_bottom_length_m / flat_bottom_breadth_m)
      * abs(shear_hold_cargo_t / (shear_hold_breadth_m * shear_hold_length_m) - sea_density_t_m3 * shear_hold_draught_m)
      if alternate_loading and not has_two_bulkheads and known(shear_hold_cargo_t) else 0
  centre_tank_load_kn:
    clause: Ch 6 Sec 2 [2.4.2]
    formula: centre_tank_excess_kn_m2 * shear_hold_length_m * shear_hold_breadth_m / 4
  floor_share: {clause: 'Ch 6 Sec 2 [2.4.2]', formula: centre_tank_floors / (3 * (centre_tank_floors + 1))}
  side_correction_kn: {clause: 'Ch 6 Sec 2 [2.4.2]', formula: centre_tank_load_kn * (floor_share - (1 - shear_phi)) if has_two_bulkheads else 0}
  bulkhead_correction_kn: {clause: 'Ch 6 Sec 2 [2.4.2]', formula: centre_tank_load_kn * (2 * floor_share - shear_phi) if has_two_bulkheads else 0}
  side_capacity_kn: wall_capacity("side", side_shear_share, side_correction_kn)
  inner_side_capacity_kn: wall_capacity("inner_side", inner_side_shear_share, side_correction_kn)
  bulkhead_capacity_kn: wall_capacity("bulkhead", bulkhead_shear_share, bulkhead_correction_kn)
  shear_capacity_kn:
    title: Total shear force at which the first wall reaches its allowable stress
    clause: Ch 6 Sec 2 [5.2]
    formula: >-
      missing("direct_shear_stress_mpa") if shear_arrangement == "other"
      else double_bottom_relief_kn + min(side_capacity_kn, inner_side_capacity_kn if has_double_side else side_capacity_kn,
      side_capacity_kn if shear_arrangement in ("single_side", "double_side") else bulkhead_capacity_kn)
  permissible_shear_positive_kn: {clause: 'Ch 6 Sec 2 [5.2]', formula: shear_capacity_kn - section_wave_shear_positive_kn}
  permissible_shear_negative_kn:
    title: Size of the permissible negative shear force
    clause: Ch 6 Sec 2 [5.2]
    formula: shear_capacity_kn + section_wave_shear_negative_kn
  harbour_shear_positive_kn: {clause: 'Ch 6 Sec 2 [6.2.1]', formula: permissible_shear_positive_kn + 0.7 * section_wave_shear_positive_kn}
checks:
  hull_girder.shear_positive:
    title: Positive still water shear force at sea
    clause: Ch 6 Sec 2 [3.2.1], [5.2]
    applies: not known(direct_shear_stress_mpa)
    actual: still_water_shear_positive_kn
    at_most: permissible_shear_positive_kn
    unit: kN
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [section_wave_shear_positive_kn, shear_capacity_kn, gross_first_moment_m3]
  hull_girder.shear_negative:
    title: Negative still water shear force at sea
    clause: Ch 6 Sec 2 [3.2.1], [5.2]
    applies: not known(direct_shear_stress_mpa)
    actual: abs(still_water_shear_negative_kn)
    at_most: permissible_shear_negative_kn
    unit: kN
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [section_wave_shear_negative_kn]
  hull_girder.shear_direct:
    title: Shear stress from a direct calculation
    clause: Ch 6 Sec 2 [2.3], [3.2.1]
    # The simplified procedure leaves out the shear from torque, which an open deck must add.
    applies: known(direct_shear_stress_mpa) or has_large_deck_openings
    actual: direct_shear_stress_mpa
    at_most: mild_steel_allowable_shear_mpa / greatest(section_plates, material_factor, where=shear_wall != "none")
    unit: N/mm2
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    notes: [The weakest steel of the sides and bulkheads sets the limit.]
  hull_girder.harbour_shear:
    title: Still water shear force in harbour
    clause: Ch 6 Sec 2 [6.2.1]
    actual: abs(harbour_shear_kn)
    at_most: min(harbour_shear_positive_kn, permissible_shear_negative_kn + 0.7 * section_wave_shear_negative_kn)
    unit: kN
    refer_if: >-
      outside_hull_girder_rules or permissible_shear_negative_kn + 0.7 * section_wave_shear_negative_kn < abs(harbour_shear_kn)
      <= min(harbour_shear_positive_kn, permissible_shear_negative_kn - 0.7 * section_wave_shear_negative_kn)
    refer_because: The ship is outside these formulas, or passes only if the negative wave shear force is read by its size
    notes: ['As printed, the negative wave shear force lowers the harbour limit, where its size was probably meant to raise it. The printed, stricter reading is taken.']
---
subject: section_plates
quantities:
  shear_wall:
    clause: Ch 6 Sec 2 [2.4]
    formula: >-
      "side" if structure in ("side_shell", "sheer_strake") else "inner_side" if structure == "inner_side"
      else "bulkhead" if structure == "longitudinal_bulkhead" else "none"
