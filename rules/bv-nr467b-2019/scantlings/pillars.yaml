# Dimensions are net, in mm. A built-up pillar is an I section.
subject: pillars
clause: Ch 7 Sec 3 [7.2]
applies: in_part_b_scope
functions:
  pillar_load:
    title: Axial load FA
    clause: Ch 7 Sec 3 [7.2.1]
    of: [area, pressure, acceleration, from_above]
    formula: area * pressure * (1 + local_wave_pressure_factor * acceleration / gravity_m_s2) + from_above
  pillar_limit:
    clause: Ch 7 Sec 3 Tab 13, Ch 4 Sec 7 [1.2.8]
    of: [euler, other_modes]
    formula: min(critical_stress(euler, yield_mpa) / 1.15, other_modes) / deck_material_safety
  box_inertia:
    of: [across, along, across_wall, along_wall]
    formula: (along * across ** 3 - (along - 2 * across_wall) * (across - 2 * along_wall) ** 3) / 120000
quantities:
  young_mpa: young_modulus_table.young_mpa(material)
  pillar_load_kn:
    title: Axial load FA
    clause: Ch 7 Sec 3 [7.2.1]
    formula: pillar_load(supported_area_m2, supported_load_kpa, upright_vertical_acceleration(pillar_x_m / rule_length_m), load_from_above_kn)
  pillar_area_cm2: >-
    (pi * (pillar_depth_mm - pillar_web_mm) * pillar_web_mm if pillar_shape == "tube"
    else 2 * pillar_width_mm * pillar_flange_mm + (2 if pillar_shape == "box" else 1) * (pillar_depth_mm - 2 * pillar_flange_mm) * pillar_web_mm) / 100
  deep_inertia_cm4: >-
    pi * (pillar_depth_mm ** 4 - (pillar_depth_mm - 2 * pillar_web_mm) ** 4) / 640000 if pillar_shape == "tube"
    else box_inertia(pillar_depth_mm, pillar_width_mm, pillar_web_mm if pillar_shape == "box" else pillar_web_mm / 2, pillar_flange_mm)
  wide_inertia_cm4: >-
    deep_inertia_cm4 if pillar_shape == "tube"
    else box_inertia(pillar_width_mm, pillar_depth_mm, pillar_flange_mm, pillar_web_mm) if pillar_shape == "box"
    else (2 * pillar_flange_mm * pillar_width_mm ** 3 + (pillar_depth_mm - 2 * pillar_flange_mm) * pillar_web_mm ** 3) / 120000
  pillar_modulus_cm3: >-
    20 * min(deep_inertia_cm4 / pillar_depth_mm, wide_inertia_cm4 / (pillar_depth_mm if pillar_shape == "tube" else pillar_width_mm))
  end_constraint: {title: fend, formula: 4 if pillar_ends == "fixed" else 2 if pillar_ends == "fixed_and_pinned" else 1}
  pillar_stress_mpa: 10 * pillar_load_kn / pillar_area_cm2
  pillar_euler_mpa:
    clause: Ch 7 Sec 3 [7.2.2], Tab 12
    formula: end_constraint * column_euler(min(deep_inertia_cm4, wide_inertia_cm4), pillar_area_cm2, pillar_length_m)
  flange_lever_mm: pillar_depth_mm - pillar_flange_mm
  twist_euler_mpa:
    clause: Ch 7 Sec 3 [7.2.3]
    formula: >-
      young_mpa / (deep_inertia_cm4 + wide_inertia_cm4)
      * (pi ** 2 * end_constraint * pillar_flange_mm * pillar_width_mm ** 3 * flange_lever_mm ** 2 / (24 * 10 ** 10 * pillar_length_m ** 2)
      + (flange_lever_mm * pillar_web_mm ** 3 + 2 * pillar_width_mm * pillar_flange_mm ** 3) / (2.6 * 30000))
  wall_euler_mpa:
    clause: Ch 7 Sec 3 [7.2.4], [7.2.5]
    formula: >-
      min(web_euler(78, pillar_web_mm, pillar_depth_mm), web_euler(78, pillar_flange_mm, pillar_width_mm)) if pillar_shape == "box"
      else min(web_euler(78, pillar_web_mm, pillar_depth_mm - 2 * pillar_flange_mm), web_euler(32, pillar_flange_mm, pillar_width_mm))
  euler_share: min(pillar_stress_mpa / pillar_euler_mpa, 0.999)
  bow_angle_rad: {title: u, clause: 'Ch 7 Sec 3 [7.3.1]', formula: pi / 2 * sqrt(euler_share)}
  greatest_pillar_moment_knm:
    clause: Ch 7 Sec 3 [7.3.1]
    formula: >-
      max(abs(head_moment_knm), abs(heel_moment_knm),
      0.5 * sqrt((head_moment_knm + heel_moment_knm) ** 2 + ((heel_moment_knm - head_moment_knm) / tan(bow_angle_rad)) ** 2) / cos(bow_angle_rad)
      if abs(heel_moment_knm - head_moment_knm) < tan(bow_angle_rad) ** 2 * abs(head_moment_knm + heel_moment_knm) else 0)
checks:
  pillar.buckling:
    title: Axial stress against column, torsional and local buckling
    clause: Ch 7 Sec 3 Tab 13
    actual: pillar_stress_mpa
    at_most: >-
      pillar_limit(pillar_euler_mpa, yield_mpa if pillar_shape == "tube"
      else critical_stress(wall_euler_mpa if pillar_shape == "box" else min(wall_euler_mpa, twist_euler_mpa), yield_mpa) / 1.05)
    unit: N/mm2
    show: [pillar_load_kn, pillar_euler_mpa]
  pillar.slenderness:
    title: Width over thickness of the walls or flanges
    clause: Ch 7 Sec 3 Tab 13
    actual: >-
      max(0 if pillar_shape == "built_up" else pillar_depth_mm / pillar_web_mm, 0 if pillar_shape == "tube" else pillar_width_mm / pillar_flange_mm)
    at_most: 40 if pillar_shape == "built_up" else 55
  pillar.wall:
    title: Net wall thickness of a hollow pillar
    clause: Ch 7 Sec 3 Tab 13
    applies: pillar_shape != "built_up"
    actual: pillar_web_mm if pillar_shape == "tube" else min(pillar_web_mm, pillar_flange_mm)
    at_least: 5.5
    unit: mm
  pillar.contact:
    title: Contact pressure at the ends
    clause: Ch 7 Sec 3 [7.2.7]
    actual: 10 * pillar_load_kn / contact_area_cm2
    at_most: 0.8 * min(yield_mpa, seat_yield_mpa)
    unit: N/mm2
  pillar.bending:
    title: Stress under axial load and bending
    clause: Ch 7 Sec 3 [7.3.1]
    applies: pillar_eccentricity_mm > 0 or head_moment_knm != 0 or heel_moment_knm != 0
    actual: pillar_stress_mpa + (pillar_load_kn * pillar_eccentricity_mm / (1 - euler_share) + 1000 * greatest_pillar_moment_knm) / pillar_modulus_cm3
    at_most: yield_mpa / (1.15 * deck_material_safety)
    unit: N/mm2
---
subject: struts
clause: Ch 7 Sec 2 [2.3.1]
applies: in_part_b_scope
quantities:
  strut_load_kn: strut_spacing_m * strut_span_m * (first_outer_kpa + second_outer_kpa)
checks:
  strut.area:
    title: Net area of a strut between stiffeners
    actual: strut_area_cm2
    at_least: max(strut_load_kn / 2, strut_spacing_m * strut_span_m * strut_inner_kpa) / 20
    unit: cm2
  strut.inertia:
    title: Least net moment of inertia of a strut between stiffeners
    actual: strut_inertia_cm4
    at_least: 0.75 * strut_load_kn * strut_area_cm2 * strut_length_m ** 2 / max(47.2 * strut_area_cm2 - strut_load_kn, 0.001)
    unit: cm4
