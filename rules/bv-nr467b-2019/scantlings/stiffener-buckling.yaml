subject: local_members
clause: Ch 7 Sec 2 [4.3]
applies: under_local_rules and is_stiffener
functions:
  effective_share: {of: [slenderness], formula: 1 if slenderness <= 1.25 else 2.25 / slenderness - 1.25 / slenderness ** 2}
  column_euler: {clause: 'Ch 7 Sec 2 [4.3.2]', of: [inertia_cm4, area_cm2, length], formula: pi ** 2 * young_mpa * inertia_cm4 / (area_cm2 * length ** 2) / 10000}
  web_euler: {clause: 'Ch 7 Sec 2 [4.3.4]', of: [coefficient, thickness, width], formula: 10000 * coefficient * (thickness / width) ** 2 * young_mpa / steel_young_mpa}
  stiffener_compression:
    title: Greatest compression at the foot or the tip
    clause: Ch 7 Sec 2 [4.2.2], Tab 8
    of: [stress]
    formula: stress + tip_allowance_mpa
    notes: ['The horizontal bending stress is printed without its sign. It is taken as compression, as for plating.']
quantities:
  tip_allowance_mpa:
    title: Further stress at the tip of a stiffener that may point away from the neutral axis
    formula: >-
      local_stiffness_ratio * web_height_mm * abs(cos(radians(slope_deg))) / hull_sections.local_check_inertia_m4 / 1000000
      * (hogging_moment(local_wave_moment_factor) if stress_per_knm < 0 else -sagging_moment(local_wave_moment_factor))
      if plating_role not in ("keel", "bottom", "bilge", "strength_deck", "stringer_plate") or space == "air" else 0
  axial_compression_mpa: stiffener_compression(max(upright_stress(-1, local_wave_moment_factor), inclined_stress(-1, local_wave_moment_factor)))
  profile_area_mm2: net_web_mm2 + net_flange_mm2
  attached_slenderness: 1000 * spacing_m / (net_thickness_mm * sqrt(young_mpa))
  buckled_plate_mm2: {clause: 'Ch 7 Sec 2 [4.1.1]', formula: attached_net_mm2 * effective_share(attached_slenderness * sqrt(axial_compression_mpa))}
  buckled_axis_mm: profile_axis(buckled_plate_mm2, net_thickness_mm)
  column_euler_mpa:
    formula: >-
      web_sine ** 2 * min(column_euler(exact_inertia_cm4, (attached_net_mm2 + profile_area_mm2) / 100, span_m),
      column_euler(profile_inertia(buckled_plate_mm2, net_thickness_mm, buckled_axis_mm), (buckled_plate_mm2 + profile_area_mm2) / 100, span_m))
    notes: [The plating is taken both whole and buckled; the lesser stress stands.]
  sectorial_inertia_cm6:
    clause: Ch 7 Sec 2 [4.3.3]
    formula: >-
      (net_web_mm2 ** 3 / 36 if profile == "flat_bar"
      else net_flange_mm * net_flange_width_mm ** 3 * profile_web_height_mm ** 2 / 12 if profile == "tee"
      else net_flange_width_mm ** 3 * profile_web_height_mm ** 2 / (12 * (net_flange_width_mm + profile_web_height_mm) ** 2)
      * (net_flange_mm * (net_flange_width_mm ** 2 + 2 * net_flange_width_mm * profile_web_height_mm + 4 * profile_web_height_mm ** 2)
      + 3 * net_flange_width_mm * net_web_mm2)) / 1000000
  polar_inertia_cm4: {clause: 'Ch 7 Sec 2 [4.3.3]', formula: profile_web_height_mm ** 2 * (net_web_mm2 / 3 + net_flange_mm2) / 10000}
  torsion_inertia_cm4:
    clause: Ch 7 Sec 2 [4.3.3]
    formula: (net_web_mm2 * net_web_mm ** 2 + net_flange_mm ** 3 * (net_flange_width_mm - 0.63 * net_flange_mm)) / 30000
  plate_spring:
    title: Coefficient KC
    clause: Ch 7 Sec 2 [4.3.3]
    formula: 1000 * net_thickness_mm ** 3 / (2.73 * spacing_m) * span_m ** 4 / (pi ** 4 * sectorial_inertia_cm6)
  half_wave_count: {clause: Ch 7 Sec 2 Tab 9, formula: floor((1 + sqrt(1 + 4 * sqrt(plate_spring))) / 2)}
  torsion_euler_mpa:
    clause: Ch 7 Sec 2 [4.3.3]
    formula: >-
      young_mpa / polar_inertia_cm4 * (0.385 * torsion_inertia_cm4
      + pi ** 2 * sectorial_inertia_cm6 / (10000 * span_m ** 2) * (plate_spring / half_wave_count ** 2 + half_wave_count ** 2))
  stiffener_euler_mpa: >-
    min(column_euler_mpa, torsion_euler_mpa, web_euler(16 if profile == "flat_bar" else 78, net_web_mm, profile_web_height_mm))
checks:
  stiffener.buckling:
    title: Hull girder compression against column, torsional and web buckling
    clause: Ch 7 Sec 2 [4.4.1]
    applies: buckles_with_hull
    actual: axial_compression_mpa
    at_most: critical_stress(stiffener_euler_mpa, yield_mpa) / buckling_safety
    unit: N/mm2
    show: [column_euler_mpa, torsion_euler_mpa, stiffener_euler_mpa]
  stiffener.web_slenderness:
    title: Net height over thickness of the web, where buckling is not calculated
    clause: Ch 7 Sec 2 [1.4]
    applies: not buckles_with_hull and profile not in ("bulb", "corrugation")
    actual: web_height_mm / net_web_mm
    at_most: (20 if profile == "flat_bar" else 55) * root_k
  stiffener.flange_slenderness:
    title: Net width over thickness of the flange, where buckling is not calculated
    clause: Ch 7 Sec 2 [1.4.3], [1.4.4]
    applies: not buckles_with_hull and profile in ("angle", "tee")
    actual: flange_width_mm / net_flange_mm
    at_most: (33 if profile == "tee" else 16.5) * root_k
  stiffener.flange_area:
    title: Net area of the flange against the web's
    clause: Ch 7 Sec 2 [1.4.3], [1.4.4]
    applies: not buckles_with_hull and profile in ("angle", "tee")
    actual: net_flange_mm2
    at_least: net_web_mm2 / 6
    unit: mm2
