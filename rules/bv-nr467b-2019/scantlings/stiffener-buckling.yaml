subject: local_members
clause: Ch 7 Sec 2 [4.3]
applies: under_local_rules and is_stiffener
functions:
  effective_share: {of: [slenderness], formula: 1 if slenderness <= 1.25 else 2.25 / slenderness - 1.25 / slenderness ** 2}
  column_euler: {clause: 'Ch 7 Sec 2 [4.3.2]', of: [inertia_cm4, area_cm2, length], formula: pi ** 2 * young_mpa * inertia_cm4 / (area_cm2 * length ** 2) / 10000}
  web_euler: {clause: 'Ch 7 Sec 2 [4.3.4]', of: [coefficient, thickness, width], formula: 10000 * coefficient * (thickness / width) ** 2 * young_mpa / steel_young_mpa}
  column_with_plating:
    title: Euler column stress with this area of plating, whose neutral axis is at `axis`
    of: [plate_mm2, axis]
    formula: column_euler(profile_inertia(plate_mm2, net_thickness_mm, axis), (plate_mm2 + profile_area_mm2) / 100, span_m)
  column_as_buckled:
    of: [plate_mm2, axis]
    formula: web_sine ** 2 * min(column_euler(exact_inertia_cm4, (attached_net_mm2 + profile_area_mm2) / 100, span_m), column_with_plating(plate_mm2, axis))
    notes: [The plating is taken both whole and buckled; the lesser stress stands.]
  stiffener_compression:
    title: Greatest compression at the foot or the tip
    clause: Ch 7 Sec 2 [4.2.2], Tab 8
    of: [stress]
    formula: stress + tip_allowance_mpa
    notes: ['The horizontal bending stress is printed without its sign. It is taken as compression, as for plating.']
quantities:
  tip_per_knm:
    title: Further stress at the tip of a stiffener that may point away from the neutral axis, for each kN m
    formula: >-
      local_stiffness_ratio * web_height_mm * abs(cos(radians(slope_deg))) / hull_sections.local_check_inertia_m4 / 1000000
      if plating_role not in ("keel", "bottom", "bilge", "strength_deck", "stringer_plate") or space == "air" else 0
  tip_allowance_mpa: tip_per_knm * (hogging_moment(local_wave_moment_factor) if stress_per_knm < 0 else -sagging_moment(local_wave_moment_factor))
  axial_compression_mpa: stiffener_compression(max(upright_stress(-1, local_wave_moment_factor), inclined_stress(-1, local_wave_moment_factor)))
  profile_area_mm2: net_web_mm2 + net_flange_mm2
  attached_slenderness: 1000 * spacing_m / (net_thickness_mm * sqrt(young_mpa))
  buckled_plate_mm2: {clause: 'Ch 7 Sec 2 [4.1.1]', formula: attached_net_mm2 * effective_share(attached_slenderness * sqrt(axial_compression_mpa))}
  buckled_axis_mm: profile_axis(buckled_plate_mm2, net_thickness_mm)
  column_euler_mpa: column_as_buckled(buckled_plate_mm2, buckled_axis_mm)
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
  profile_euler_mpa: min(torsion_euler_mpa, web_euler(16 if profile == "flat_bar" else 78, net_web_mm, profile_web_height_mm))
  stiffener_euler_mpa: min(column_euler_mpa, profile_euler_mpa)
  harbour_compression_mpa: max((tip_per_knm - stress_per_knm) * harbour_hogging_knm, -(tip_per_knm + stress_per_knm) * harbour_sagging_knm)
  harbour_plate_mm2: attached_net_mm2 * effective_share(attached_slenderness * sqrt(harbour_compression_mpa))
  harbour_axis_mm: profile_axis(harbour_plate_mm2, net_thickness_mm)
  harbour_euler_mpa: min(column_as_buckled(harbour_plate_mm2, harbour_axis_mm), profile_euler_mpa)
  harbour_limit_mpa: critical_stress(harbour_euler_mpa, yield_mpa) / buckling_safety
  pillar_plate_mm2: {clause: 'Ch 4 Sec 7 [1.2.8]', formula: 'min(35 * net_thickness_mm ** 2, attached_net_mm2)'}
  pillar_axis_mm: profile_axis(pillar_plate_mm2, net_thickness_mm)
  pillar_euler_mpa: web_sine ** 2 * column_with_plating(pillar_plate_mm2, pillar_axis_mm)
  pillar_load_kn: pillar_load(carried_area_m2, carried_load_kpa, local_vertical_m_s2, carried_from_above_kn)
checks:
  stiffener.as_pillar:
    title: Axial stress in a stiffener of a bulkhead that acts as a pillar
    clause: Ch 4 Sec 7 [1.2.8]
    applies: known(carried_area_m2) or known(carried_load_kpa) or known(carried_from_above_kn)
    actual: 1000 * pillar_load_kn / (pillar_plate_mm2 + profile_area_mm2)
    at_most: >-
      refer("The buckling formulas do not cover a corrugation") if profile == "corrugation"
      else pillar_limit(pillar_euler_mpa, critical_stress(profile_euler_mpa, yield_mpa) / 1.05)
    unit: N/mm2
    show: [pillar_load_kn, pillar_euler_mpa, profile_euler_mpa]
  stiffener.harbour_buckling:
    title: Hull girder compression in harbour against buckling
    clause: Ch 7 Sec 2 [4.2.2]
    applies: has_harbour_case
    actual: harbour_compression_mpa
    at_most: harbour_limit_mpa
    unit: N/mm2
    refer_if: harbour_compression_mpa > harbour_limit_mpa
    refer_because: The stiffener buckles in harbour, a case that the society asks for where it sees the need
    notes: [The harbour moment is taken both hogging and sagging.]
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
