subject: hatch_stresses
applies: stressed_part == "cover"
clause: 7.10.8.3
quantities:
  design_yield_mpa:
    clause: 7.10.5.1
    formula: >-
      min(point_yield_mpa, 0.7 * point_tensile_mpa) if cover_material == "steel"
      else refer("A cover that is not of hull steel is for PRS to consider")
  greatest_normal_mpa: max(abs(sigma_x_mpa), abs(sigma_y_mpa))
checks:
  hatch.bending_stress:
    title: Bending stress in a girder
    clause: 7.10.8.3 and 7.10.8.5
    actual: greatest_normal_mpa
    at_most: >-
      min(95, 0.67 * design_yield_mpa) if part_ii_pressure == "p15"
      else (0.58 if part_ii_pressure == "p3" else 0.67) * design_yield_mpa
    unit: MPa
  hatch.shear_stress:
    title: Shear stress in a girder
    actual: abs(tau_mpa)
    at_most: 0.37 * design_yield_mpa
    unit: MPa
  hatch.combined_stress:
    title: Girder bending with the local bending of a stiffener in its flange
    actual: abs(sigma_x_mpa) + stiffener_bending_mpa
    at_most: 0.8 * design_yield_mpa
    unit: MPa
  hatch.critical_stress:
    title: Critical stress of a girder's compressed plating
    clause: 7.10.8.4
    applies: sigma_x_mpa > 0
    actual: part_ii_critical_stress_mpa
    at_least: sigma_x_mpa / hatch_buckling_table.usage(part_ii_pressure)
    unit: MPa
