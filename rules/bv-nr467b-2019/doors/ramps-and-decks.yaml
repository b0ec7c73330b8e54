include: [iacs/doors/platforms]
subject: vehicle_platforms
quantities:
  used_at_sea: platform_kind == "movable_deck" or platform_kind == "inner_ramp" and loaded_at_sea
  platform_vertical_m_s2: worst_vertical_acceleration(platform_x_m, platform_y_m)
checks:
  platform.scope:
    title: The ship falls under Part B
    clause: Ch 1 Sec 1 [1.1.1]
    applies: not in_part_b_scope
    holds: refer("The ship falls under NR600, so the other findings on this structure are for reference only")
  platform.cases_recorded:
    title: Every load case is on record, for the girders and the supports, and so are the wheel loads
    clause: Ch 8 Sec 9 [1.4], [1.6.1], [2.1.1]
    applies: >-
      count(platform_panels) == 0
      or count(platform_cases, where=platform_case == "harbour" and platform_part == "girders") == 0
      or platform_kind != "external_ramp" and count(platform_cases, where=platform_case == "harbour") < 2
      or used_at_sea and count(platform_cases, where=platform_case == "at_sea") < 2
      or not is_ramp and count(platform_cases, where=platform_case in ("stowed", "lifting")) < 4
    holds: missing("platform_cases or platform_panels")
  platform.wire_safety:
    title: Safety factor of a suspension wire
    clause: Ch 8 Sec 9 [1.7.1]
    applies: platform_kind != "external_ramp" and wire_suspended
    actual: wire_breaking_kn / wire_tension_kn
    at_least: 5
  platform.load_patterns:
    title: The calculation covers the designer's placing of the vehicles as well as an even load
    clause: Ch 8 Sec 9 [1.6.2]
    checklist: true
  platform.trials:
    title: Wires and loose gear were tested, and lifting and lowering tried, before the surveyor
    clause: Ch 8 Sec 9 [1.8]
    applies: platform_kind != "external_ramp"
    checklist: true
  platform.stowage:
    title: The society has accepted the ramp's tightness, its locking at sea and the hull under its reactions
    clause: Ch 8 Sec 9 [2.1.2] to [2.1.4]
    applies: platform_kind == "external_ramp"
    checklist: true
---
subject: platform_cases
clause: Ch 8 Sec 9 [1.6.3], Tab 1
applies: platform_case != "overload_test"
constants:
  platform_wave_factor: {value: 1.1, clause: Ch 7 Sec 3 Tab 3, title: Partial safety factor on inertial loads in a three-dimensional model}
quantities:
  is_sea_case: platform_case in ("stowed", "at_sea")
  case_vehicles_kpa: 0 if platform_case in ("stowed", "lifting") else vehicle_weight_kpa
  case_weight_kpa: own_weight_kpa + case_vehicles_kpa
  rule_vertical_kpa: >-
    case_weight_kpa + platform_wave_factor
    * (platform_vertical_m_s2 / gravity_m_s2 * (own_weight_kpa + 0.5 * case_vehicles_kpa) if is_sea_case
    else (0.2 if platform_case == "lifting" else 0.1) * case_weight_kpa)
  rule_transverse_kpa: >-
    platform_wave_factor * case_weight_kpa
    * (worst_transverse_acceleration(platform_x_m, platform_z_m) / gravity_m_s2 if is_sea_case else 0.087)
  rule_lengthwise_kpa: >-
    platform_wave_factor * case_weight_kpa * (worst_lengthwise_acceleration(platform_z_m) / gravity_m_s2 if is_sea_case else 0.035)
  case_underloaded: >-
    case_vertical_kpa < rule_vertical_kpa or case_transverse_kpa < rule_transverse_kpa or case_lengthwise_kpa < rule_lengthwise_kpa
  equivalent_limit_mpa:
    clause: Ch 7 Sec 3 [4.4.2], Tab 5
    formula: >-
      235 / hull_material_factor(platform_metal, platform_yield_mpa)
      / (deck_material_safety * (1.2 if platform_model in ("beam", "coarse_mesh") else 1.05))
  deflection_limit_mm: {clause: 'Ch 8 Sec 9 [1.6.5]', formula: 5 * case_span_m}
checks:
  platform.vertical_load: {clause: 'Ch 8 Sec 9 [1.6.3], Tab 1'}
  platform.equivalent_stress: {clause: 'Ch 8 Sec 9 [1.6.4], [1.7.2]'}
  platform.deflection:
    clause: Ch 8 Sec 9 [1.6.5]
    applies: platform_part == "girders" and platform_kind != "external_ramp" and platform_case in ("harbour", "at_sea")
  platform.transverse_load:
    title: Load across the ship for which the case was calculated
    actual: case_transverse_kpa
    at_least: rule_transverse_kpa
    unit: kN/m2
    notes: [{when: not is_sea_case, text: 'The book''s heel of 5 degrees is used, though it allows less where the loading manual says so.'}]
  platform.lengthwise_load:
    title: Load along the ship for which the case was calculated
    actual: case_lengthwise_kpa
    at_least: rule_lengthwise_kpa
    unit: kN/m2
---
subject: platform_panels
functions:
  next_wheel_share:
    title: Coefficient beta of a further wheel, at this many stiffener spacings
    clause: Ch 7 Sec 1 [4.3.3]
    of: [distance]
    formula: 0.8 * (1.2 - 2.02 * distance + 1.17 * distance ** 2 - 0.23 * distance ** 3) if distance < 2 else 0
quantities:
  panel_factor: hull_material_factor(platform_metal, platform_yield_mpa)
  wheel_force_kn:
    title: Force P0 of one wheel, in harbour or at sea
    clause: Ch 5 Sec 6 Tab 8, Ch 8 Sec 9 Tab 1
    formula: >-
      axle_load_t / axle_wheel_count * (gravity_m_s2 + 1.2 * max(0.1 * gravity_m_s2,
      (1 if wheel_kind == "trailer_leg" else 0.5) * upright_vertical_acceleration(platform_x_m / rule_length_m) if used_at_sea else 0))
  group_force_kn:
    clause: Ch 8 Sec 9 [1.4.1]
    formula: max(group_wheel_count * wheel_force_kn, 0 if platform_kind == "external_ramp" else 5)
  pressure_print_m2:
    clause: Ch 7 Sec 1 [4.3.2]
    formula: print_from_pressure()
  wheel_print_m2:
    clause: Ch 7 Sec 1 [4.3.1]
    formula: rule_print()
  print_share_on_panel: {clause: 'Ch 7 Sec 1 [4.3.5]', formula: 'min(wheel_spacing_m / print_width_m, 1)'}
  further_wheels_factor:
    clause: Ch 7 Sec 1 [4.3.3]
    formula: further_wheels(wheel_spacing_m)
  wheel_net_thickness_mm: >-
    further_wheels_factor * wheel_thickness(print_share_on_panel * group_force_kn, print_share_on_panel * wheel_print_m2,
    wheel_spacing_m, wheel_span_m, panel_factor)
  wheels_on_stiffener:
    title: Coefficient alpha W
    clause: Ch 7 Sec 2 Tab 6
    formula: wheels_per_stiffener(wheel_spacing_m)
  axle_ratio: axle_span_ratio(wheel_span_m)
  close_axle_ratio: min(axle_ratio, 1 / sqrt(3))
  axle_bending_factor:
    title: Coefficient KS
    clause: Ch 7 Sec 2 Tab 7
    formula: axle_bending()
  printed_bending_factor:
    clause: Ch 7 Sec 2 Tab 7
    formula: printed_axle_bending()
  axle_shear_factor:
    title: Coefficient KT
    clause: Ch 7 Sec 2 Tab 7
    formula: axle_shear()
  wheel_stress_limit_mpa: {clause: Ch 7 Sec 2 Tab 1, formula: 235 / panel_factor / (1.02 * deck_material_safety)}
  one_axle_modulus_cm3:
    clause: Ch 7 Sec 2 [3.7.5]
    formula: 1000 * wheels_on_stiffener * wheel_force_kn * wheel_span_m / (6 * wheel_stress_limit_mpa)
checks:
  platform.plating:
    title: Plating under wheels
    clause: Ch 8 Sec 9 [1.4.1], [2.1.1]
    actual: wheel_plate_mm
    at_least: rounded_gross_thickness(wheel_net_thickness_mm, wheel_addition_mm)
    unit: mm
    show: [wheel_force_kn, wheel_net_thickness_mm]
  platform.stiffener_modulus:
    title: Net section modulus of a stiffener under wheels
    clause: Ch 8 Sec 9 [1.5.1], [2.1.1]
    actual: wheel_modulus_cm3
    at_least: axle_bending_factor * one_axle_modulus_cm3
    unit: cm3
    refer_if: printed_bending_factor * one_axle_modulus_cm3 <= wheel_modulus_cm3 < axle_bending_factor * one_axle_modulus_cm3
    refer_because: The stiffener lies between two readings of Tab 7.
  platform.stiffener_shear_area:
    title: Net shear area of a stiffener under wheels
    clause: Ch 8 Sec 9 [1.5.1], [2.1.1]
    actual: wheel_shear_area_cm2
    at_least: 20 * wheels_on_stiffener * axle_shear_factor * wheel_force_kn / wheel_stress_limit_mpa
    unit: cm2
