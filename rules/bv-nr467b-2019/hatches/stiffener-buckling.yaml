# The stiffener with its effective plating. Lengths are in mm throughout.
subject: hatch_panels
clause: Ch 8 Sec 7 [5.3.2]
tables:
  hatch_effective_breadth_table:
    title: Effective breadth of plating under a uniform load
    clause: Ch 8 Sec 7 Tab 5
    csv: |
      span_over_breadth,share
      0,0
      1,0.36
      2,0.64
      3,0.82
      4,0.91
      5,0.96
      6,0.98
      7,1.00
      8,1.00
    by: [{interpolate: span_over_breadth, clamp: true}]
quantities:
  runs_lengthwise: stiffener_runs == "longitudinal"
  bar_span_mm: field_length_mm if runs_lengthwise else fields_spanned * field_breadth_mm
  bar_spacing_mm: field_breadth_mm if runs_lengthwise else field_length_mm
  plating_width_mm: >-
    bar_spacing_mm * min(kappa_x if runs_lengthwise else kappa_y,
    hatch_effective_breadth_table.share((0.6 if stiffener_ends == "constrained" else 1) * bar_span_mm / bar_spacing_mm))
  plating_area_mm2: plating_width_mm * field_net_mm
  web_area_mm2:
    formula: web_height_mm * web_net_mm * (2 if field_stiffener == "u_type" else 1)
    notes: [{when: field_stiffener == "u_type", text: A U-section is taken as two upright webs and a flange.}]
  flange_depth_mm: 0 if field_stiffener == "flat_bar" else flange_net_mm
  flange_area_mm2: 0 if field_stiffener == "flat_bar" else flange_breadth_mm * flange_net_mm
  flange_lever_mm: web_height_mm + flange_depth_mm / 2
  section_area_mm2: plating_area_mm2 + web_area_mm2 + flange_area_mm2
  neutral_axis_mm:
    title: Neutral axis from the foot of the web
    formula: >-
      (web_area_mm2 * web_height_mm / 2 + flange_area_mm2 * flange_lever_mm - plating_area_mm2 * field_net_mm / 2)
      / section_area_mm2
  bar_inertia_mm4: >-
    plating_area_mm2 * field_net_mm ** 2 / 3 + web_area_mm2 * web_height_mm ** 2 / 3
    + flange_area_mm2 * (flange_lever_mm ** 2 + flange_depth_mm ** 2 / 12) - section_area_mm2 * neutral_axis_mm ** 2
  bar_modulus_mm3:
    title: Section modulus at the farther fibre
    formula: bar_inertia_mm4 / max(web_height_mm + flange_depth_mm - neutral_axis_mm, neutral_axis_mm + field_net_mm)
  plate_inertia_mm4: bar_spacing_mm * field_net_mm ** 3 / 12
---
subject: hatch_panels
applies: hatch_rules_apply and field_stiffener != "none"
clause: Ch 8 Sec 7 [5.3.5]
quantities:
  compression_x_mpa:
    formula: >-
      max(stress_x_mpa, 0.25 * panel_yield_mpa) if runs_lengthwise and stress_x_mpa > 0 and along_girder
      else max(stress_x_mpa, 0)
    notes: ['Tension is given no credit. Along a girder, [5.3.4] sets a floor of a quarter of the yield stress.']
  compression_y_mpa: >-
    max(stress_y_mpa, 0.25 * panel_yield_mpa) if not runs_lengthwise and stress_y_mpa > 0 and along_girder
    else max(stress_y_mpa, 0)
  axial_stress_mpa: compression_x_mpa if runs_lengthwise else compression_y_mpa
  end_support_factor: 2 if not runs_lengthwise and stiffener_ends == "constrained" else 1
  ideal_force_n: (pi / bar_span_mm) ** 2 * hatch_steel_modulus_mpa * bar_inertia_mm4
  half_wave_ratio: bar_span_mm / (2 * bar_spacing_mm)
  plate_support_factor: >-
    (half_wave_ratio + 1 / half_wave_ratio) ** 2 if half_wave_ratio >= 1 else (1 + half_wave_ratio ** 2) ** 2
  elastic_support_mpa: >-
    end_support_factor * ideal_force_n * (pi / bar_span_mm) ** 2
    * (1 + 1 / (1 + 0.91 / plate_support_factor * (bar_inertia_mm4 / plate_inertia_mm4 - 1)))
  shear_threshold_per_mm2: >-
    (1.47 / field_length_mm ** 2 + 0.49 / field_breadth_mm ** 2 if aspect >= 2
    else 1.96 / field_length_mm ** 2 + 0.37 / field_breadth_mm ** 2) if runs_lengthwise
    else 0.37 / field_length_mm ** 2 + 1.96 / bar_span_mm ** 2 if field_length_mm / bar_span_mm >= 0.5
    else 0.49 / field_length_mm ** 2 + 1.47 / bar_span_mm ** 2
  excess_shear_mpa: >-
    max(abs(tau_mpa) - field_net_mm * sqrt(panel_yield_mpa * hatch_steel_modulus_mpa * shear_threshold_per_mm2), 0)
  cross_stress_ratio: stress_ratio_y if runs_lengthwise else stress_ratio_x
  cross_stress_mpa: >-
    (0.5 * (1 + cross_stress_ratio) if cross_stress_ratio >= 0 else 0.5 / (1 - cross_stress_ratio))
    * (compression_y_mpa if runs_lengthwise else compression_x_mpa * (1 + crossing_area_mm2 / (field_breadth_mm * field_net_mm)))
  nominal_load_mpa: >-
    field_net_mm / bar_spacing_mm * (axial_stress_mpa * (1 + (web_area_mm2 + flange_area_mm2) / (bar_spacing_mm * field_net_mm))
    * (pi * bar_spacing_mm / bar_span_mm) ** 2 + 2 * cross_stress_mpa + sqrt(2) * excess_shear_mpa)
  line_load_n_mm: field_pressure_kpa * bar_spacing_mm / 1000
  imperfection_mm: >-
    max(min(bar_span_mm / 250, bar_spacing_mm / 250, 10),
    neutral_axis_mm + field_net_mm / 2 if stiffener_ends == "sniped" else 0)
  sag_mm: >-
    (1 if runs_lengthwise else 5 / end_support_factor ** 2) * line_load_n_mm * bar_span_mm ** 4
    / (384 * hatch_steel_modulus_mpa * bar_inertia_mm4)
  deformation_moment_nmm: ideal_force_n * nominal_load_mpa * (imperfection_mm + sag_mm) / (elastic_support_mpa - nominal_load_mpa)
  pressure_moment_nmm: line_load_n_mm * bar_span_mm ** 2 / (24 if runs_lengthwise else 8 * end_support_factor)
  lateral_usage: (axial_stress_mpa + (deformation_moment_nmm + pressure_moment_nmm) / bar_modulus_mm3) / panel_yield_mpa
checks:
  hatch.stiffener_inertia:
    title: Inertia of a stiffener against that of its plating
    actual: bar_inertia_mm4 / 1e4
    at_least: plate_inertia_mm4 / 1e4
    unit: cm4
  hatch.stiffener_support:
    title: Elastic support of a stiffener against its nominal lateral load
    actual: elastic_support_mpa
    more_than: nominal_load_mpa
    unit: MPa
  hatch.lateral_buckling:
    title: Lateral buckling of a stiffener
    applies: elastic_support_mpa > nominal_load_mpa
    actual: lateral_usage * buckling_safety
    at_most: 1
    refer_if: lateral_usage <= 1 < lateral_usage * buckling_safety
    refer_because: The stiffener passes only without the safety factor.
    notes: ['Printed without the safety factor S, which the plate and torsion criteria have. It is applied, which asks more.']
---
subject: hatch_panels
applies: hatch_rules_apply
clause: Ch 8 Sec 7 [5.3.6] and Tab 8
functions:
  hatch_twist_phi: {of: [slenderness], formula: (1 + 0.21 * (slenderness - 0.2) + slenderness ** 2) / 2}
  hatch_twist_kappa: {of: [slenderness, phi], formula: 1 if slenderness <= 0.2 else 1 / (phi + sqrt(phi ** 2 - slenderness ** 2))}
quantities:
  polar_inertia_cm4: (web_area_mm2 * web_height_mm ** 2 / 3 + flange_area_mm2 * flange_lever_mm ** 2) / 1e4
  torsion_constant_cm4: >-
    web_height_mm * web_net_mm ** 3 / 3e4 * (1 - 0.63 * web_net_mm / web_height_mm)
    + (0 if field_stiffener == "flat_bar"
    else flange_breadth_mm * flange_net_mm ** 3 / 3e4 * (1 - 0.63 * flange_net_mm / flange_breadth_mm))
  sectorial_inertia_cm6: >-
    web_height_mm ** 3 * web_net_mm ** 3 / 36e6 if field_stiffener == "flat_bar"
    else flange_area_mm2 * flange_lever_mm ** 2 * flange_breadth_mm ** 2 / 12e6
    * (1 if field_stiffener == "tee" else (flange_area_mm2 + 2.6 * web_area_mm2) / (flange_area_mm2 + web_area_mm2))
  fixation_term:
    formula: >-
      sqrt(bar_span_mm ** 4 / (4 * pi ** 4 * sectorial_inertia_cm6
      * (bar_spacing_mm / field_net_mm ** 3 + 4 * web_height_mm / (3 * web_net_mm ** 3)))) / 1000
    notes: ['The divisor 4 may be a misprint of 3/4. It is kept as printed, which asks more.']
  warping_stress_mpa: hatch_steel_modulus_mpa / polar_inertia_cm4 * pi ** 2 * sectorial_inertia_cm6 * 100 / bar_span_mm ** 2
  twisting_stress_mpa: >-
    (1 + fixation_term) * warping_stress_mpa + 0.385 * hatch_steel_modulus_mpa * torsion_constant_cm4 / polar_inertia_cm4
  twist_slenderness: sqrt(panel_yield_mpa / twisting_stress_mpa)
  twist_phi: hatch_twist_phi(twist_slenderness)
  kappa_twist: hatch_twist_kappa(twist_slenderness, twist_phi)
  twist_demand: axial_stress_mpa * buckling_safety / panel_yield_mpa
  # The same with 3/4 as the divisor, to tell a doubtful case from a failure.
  lenient_slenderness: >-
    sqrt(panel_yield_mpa / (twisting_stress_mpa + (sqrt(4 / 0.75) - 1) * fixation_term * warping_stress_mpa))
  lenient_phi: hatch_twist_phi(lenient_slenderness)
  lenient_kappa: hatch_twist_kappa(lenient_slenderness, lenient_phi)
checks:
  hatch.torsional_buckling:
    title: Torsional buckling of a stiffener
    clause: Ch 8 Sec 7 [5.3.6] and [5.3.7]
    applies: field_stiffener not in ("none", "u_type") and axial_stress_mpa > 0
    actual: twist_demand / kappa_twist
    at_most: 1
    refer_if: kappa_twist < twist_demand <= lenient_kappa
    refer_because: The stiffener passes only if the degree of fixation is misprinted.
    notes: [{when: not runs_lengthwise, text: A transverse stiffener is given no credit for support from longitudinal ones.}]
