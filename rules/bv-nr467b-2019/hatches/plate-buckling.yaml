subject: hatch_panels
applies: hatch_rules_apply
clause: Ch 8 Sec 7 Tab 7
tables:
  hatch_edge_factor_table:
    title: Correction F1 for the stiffeners at a field's edges
    clause: Ch 8 Sec 7 Tab 6
    csv: |
      stiffener,factor,note
      none,1.00,A field without stiffeners is not listed; it takes the lowest factor.
      flat_bar,1.05,
      bulb,1.10,
      angle|tee,1.20,
      u_type,1.30,
    by: [{key: stiffener}]
quantities:
  hatch_steel_modulus_mpa:
    title: Young's modulus
    clause: Ch 4 Sec 3 Symbols
    formula: 195000 if cover_material == "stainless_steel" else 206000
  buckling_safety: {clause: 'Ch 8 Sec 7 [5.1.2]', formula: 1.25 if hatch_load_case == "vertical_weather" else 1.1}
  panel_yield_mpa:
    clause: Ch 8 Sec 7 [1.3.2]
    formula: field_yield_mpa if cover_material != "aluminium" else refer("A cover that is not of steel is judged by equivalence")
  aspect: field_length_mm / field_breadth_mm
  reference_stress_mpa: {clause: 'Ch 8 Sec 7 [5.1.2]', formula: 0.9 * hatch_steel_modulus_mpa * (field_net_mm / field_breadth_mm) ** 2}
  edge_factor: 1 if field_stiffener != "none" and stiffener_ends == "sniped" else hatch_edge_factor_table.factor(field_stiffener)
  poisson_relief: {clause: 'Ch 8 Sec 7 [5.2.2]', formula: poisson_included and sigma_x_mpa > 0 and sigma_y_mpa > 0}
  stress_x_mpa:
    clause: Ch 8 Sec 7 [5.2.2]
    formula: >-
      sigma_x_mpa if not poisson_relief or sigma_y_mpa < 0.3 * sigma_x_mpa
      else max((sigma_x_mpa - 0.3 * sigma_y_mpa) / 0.91, 0)
  stress_y_mpa:
    clause: Ch 8 Sec 7 [5.2.2]
    formula: >-
      sigma_y_mpa if not poisson_relief or sigma_x_mpa < 0.3 * sigma_y_mpa
      else max((sigma_y_mpa - 0.3 * sigma_x_mpa) / 0.91, 0)

  # Stress along the field
  supported_factor_x:
    formula: >-
      8.4 / (stress_ratio_x + 1.1) if stress_ratio_x >= 0
      else 7.63 - stress_ratio_x * (6.26 - 10 * stress_ratio_x) if stress_ratio_x > -1
      else 5.975 * (1 - stress_ratio_x) ** 2
    notes: ['The stress ratio is printed as greatest over least; the table needs least over greatest.']
  free_edge_base: 0.425 + 1 / aspect ** 2
  free_edge_factor_x:
    formula: >-
      refer("With a free edge the table stops at a stress ratio of -1") if stress_ratio_x < -1
      else free_edge_base * (3 - stress_ratio_x) / 2 if field_edges == "free_edge_most_stressed"
      else 4 * free_edge_base / (3 * stress_ratio_x + 1) if stress_ratio_x >= 0
      else 4 * free_edge_base * (1 + stress_ratio_x) - 5 * stress_ratio_x * (1 - 3.42 * stress_ratio_x)
    notes: [The sketches are lost. The weaker of the two free-edge cases is read as the one with the greatest stress at the free edge.]
  slenderness_x: >-
    sqrt(panel_yield_mpa / (reference_stress_mpa * (supported_factor_x if field_edges == "supported" else free_edge_factor_x)))
  c_x: min(1.25 - 0.12 * stress_ratio_x, 1.25)
  kappa_x: >-
    1 if stress_x_mpa <= 0
    else (1 if slenderness_x <= 0.7 else 1 / (slenderness_x ** 2 + 0.51)) if field_edges != "supported"
    else 1 if slenderness_x <= c_x / 2 * (1 + sqrt(1 - 0.88 / c_x))
    else c_x * (1 / slenderness_x - 0.22 / slenderness_x ** 2)

  # Stress across the field
  uniform_factor_y: 2.1 * (1 + 1 / aspect ** 2) ** 2
  bending_term_y: (1 - stress_ratio_y) / aspect
  factor_y: >-
    edge_factor * (uniform_factor_y / (stress_ratio_y + 1.1) if stress_ratio_y >= 0
    else uniform_factor_y * (1 + stress_ratio_y) / 1.1 - stress_ratio_y / aspect ** 2
    * ((13.9 if aspect <= 1.5 else 5.87 + 1.87 * aspect ** 2 + 8.6 / aspect ** 2) - 10 * stress_ratio_y) if stress_ratio_y > -1
    else 5.975 * bending_term_y ** 2 if aspect <= 3 * (1 - stress_ratio_y) / 4
    else 3.9675 * bending_term_y ** 2 + 0.5375 * bending_term_y ** 4 + 1.87)
  slenderness_y: sqrt(panel_yield_mpa / (reference_stress_mpa * factor_y))
  c_y: min(1.25 - 0.12 * stress_ratio_y, 1.25)
  term_r: slenderness_y * (1 - slenderness_y / c_y) if slenderness_y < c_y / 2 * (1 + sqrt(1 - 0.88 / c_y)) else 0.22
  term_f: >-
    max(max(1 - edge_factor / aspect, 0) * (1 - (factor_y / 0.91 - 1) / clamp(slenderness_y ** 2 - 0.5, 1, 3)), 0)
  term_t: slenderness_y + 14 / (15 * slenderness_y) + 1 / 3
  term_h: max(slenderness_y - 2 * slenderness_y / (c_y * (term_t + sqrt(term_t ** 2 - 4))), term_r)
  kappa_y: >-
    1 if stress_y_mpa <= 0
    else refer("The table has no case for compression across a field with a free edge") if field_edges != "supported"
    else c_y * (1 / slenderness_y - (term_r + term_f ** 2 * (term_h - term_r)) / slenderness_y ** 2)

  # Shear
  slenderness_shear: sqrt(panel_yield_mpa / (reference_stress_mpa * sqrt(3) * (5.34 + 4 / aspect ** 2)))
  kappa_shear: >-
    1 if tau_mpa == 0
    else refer("The table has no case for shear in a field with a free edge") if field_edges != "supported"
    else min(0.84 / slenderness_shear, 1)
---
subject: hatch_panels
applies: hatch_rules_apply
clause: Ch 8 Sec 7 [5.2.1]
quantities:
  usage_x: (abs(stress_x_mpa) * buckling_safety / (kappa_x * panel_yield_mpa)) ** (1 + kappa_x ** 4)
  usage_y: (abs(stress_y_mpa) * buckling_safety / (kappa_y * panel_yield_mpa)) ** (1 + kappa_y ** 4)
  usage_shear: >-
    (abs(tau_mpa) * buckling_safety * sqrt(3) / (kappa_shear * panel_yield_mpa)) ** (1 + kappa_x * kappa_y * kappa_shear ** 2)
  usage_relief: >-
    ((kappa_x * kappa_y) ** 5 if stress_x_mpa > 0 and stress_y_mpa > 0 else 1)
    * stress_x_mpa * stress_y_mpa * buckling_safety ** 2 / panel_yield_mpa ** 2
checks:
  hatch.plate_buckling:
    title: Buckling of a plate field
    actual: max(usage_x + usage_y - usage_relief + usage_shear, usage_x, usage_y, usage_shear)
    at_most: 1
    show: [kappa_x, kappa_y, kappa_shear]
    refer_if: field_length_mm < field_breadth_mm
    refer_because: Side a must be the longer.
