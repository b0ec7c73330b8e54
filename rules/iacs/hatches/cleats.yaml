# Securing devices under every book.
subject: hatch_cleats
applies: hatch_rules_apply
functions:
  hatch_cleat_factor: {of: [strength], formula: (235 / strength) ** (0.75 if strength > 235 else 1)}
quantities:
  cleat_design_yield_mpa: min(cleat_yield_mpa, 0.7 * cleat_tensile_mpa)
  cleat_material_factor: hatch_cleat_factor(cleat_design_yield_mpa)
  design_packing_n_mm: max(packing_pressure_n_mm, 5)
  design_cleat_spacing_m: max(cleat_spacing_m, 2)
  edge_span_m: cleat_spacing_m
  edge_stiffness_factor: "6"
  cleat_equivalent_mpa: sqrt(cleat_normal_stress_mpa ** 2 + 3 * cleat_shear_stress_mpa ** 2)
  cleat_equivalent_limit_mpa: 150 / cleat_material_factor
checks:
  hatch.cleat_area:
    title: Sectional area of a securing device
    applies: cleat_type != "special"
    actual: cleat_area_cm2
    at_least: 0.28 * design_packing_n_mm * design_cleat_spacing_m * cleat_material_factor
    unit: cm2
  hatch.cleat_diameter:
    title: Diameter of a securing rod or bolt
    applies: cleat_type == "rod" and hatch_area_m2 > 5
    actual: rod_diameter_mm
    at_least: 19
    unit: mm
  hatch.edge_inertia:
    title: Stiffness of the cover's edge between securing devices
    actual: edge_inertia_cm4
    at_least: edge_stiffness_factor * design_packing_n_mm * edge_span_m ** 4
    unit: cm4
  hatch.cleat_stress:
    title: Equivalent stress in an anti-lifting or special securing device
    applies: cleat_type == "special" or lashed_cargo_t > 0
    actual: cleat_equivalent_mpa
    at_most: cleat_equivalent_limit_mpa
    unit: MPa
