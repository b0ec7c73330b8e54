examples:
  - title: Wires and records
    subject: vehicle_platforms
    given: {rule_length_m: 150, platform_kind: movable_deck, wire_suspended: true, wire_tension_kn: 100}
    cases:
      - {given: {wire_breaking_kn: 500}, expect: {platform.wire_safety: pass, platform.cases_recorded: not_assessed}}
      - {given: {wire_breaking_kn: 499}, expect: {platform.wire_safety: fail}}
      - {given: {rule_length_m: 50, ship_type: ro_ro}, expect: {platform.scope: refer}}
  - title: One load case of an external ramp
    subject: ships
    cases:
      - {rows: {vehicle_platforms: [{vehicle_platform: a, platform_kind: external_ramp, loaded_at_sea: false}], platform_panels: [{vehicle_platform: a, wheel_panel: p}], platform_cases: [{vehicle_platform: a, platform_case: harbour, platform_part: girders}]}, expect: {platform.cases_recorded@a: none}}
  - title: One load case of an inner ramp
    subject: ships
    cases:
      - {rows: {vehicle_platforms: [{vehicle_platform: a, platform_kind: inner_ramp, loaded_at_sea: false}], platform_panels: [{vehicle_platform: a, wheel_panel: p}], platform_cases: [{vehicle_platform: a, platform_case: harbour, platform_part: girders}]}, expect: {platform.cases_recorded@a: not_assessed}}
  - title: Load cases
    subject: platform_cases
    given: {rule_length_m: 150, rule_draught_m: 6, ballast_draught_m: 4.5, heave_acceleration_m_s2: 3,
      sway_acceleration_m_s2: 2.3, pitch_amplitude_rad: 0.12, pitch_acceleration_rad_s2: 0.09, yaw_acceleration_rad_s2: 0.03,
      full_load_roll_rad: 0.3, ballast_roll_rad: 0.33, full_load_roll_acceleration_rad_s2: 0.06,
      ballast_roll_acceleration_rad_s2: 0.14, platform_kind: movable_deck, platform_x_m: 120, platform_y_m: 8, platform_z_m: 12,
      platform_area_m2: 200, platform_mass_t: 25, vehicles_mass_t: 40, platform_case: at_sea, platform_part: girders}
    cases:
      - {given: {case_vertical_kpa: 4.427}, expect: {platform.vertical_load: pass, platform.vertical_load.required: 4.42669}}
      - {given: {case_vertical_kpa: 4.426}, expect: {platform.vertical_load: fail}}
      - {given: {case_transverse_kpa: 1.804}, expect: {platform.transverse_load: pass, platform.transverse_load.required: 1.80362}}
      - {given: {case_transverse_kpa: 1.803}, expect: {platform.transverse_load: fail}}
      - {given: {case_lengthwise_kpa: 0.6859}, expect: {platform.lengthwise_load: pass, platform.lengthwise_load.required: 0.685864}}
      - {given: {case_lengthwise_kpa: 0.6858}, expect: {platform.lengthwise_load: fail}}
      - {given: {platform_case: stowed}, expect: {platform.vertical_load.required: 1.91427}}
      - {given: {platform_case: lifting}, expect: {platform.vertical_load.required: 1.49602}}
      - {given: {platform_case: harbour}, expect: {platform.vertical_load.required: 3.53896, platform.transverse_load.required: 0.305116, platform.lengthwise_load.required: 0.122748}}
  - title: Stress and deflection
    subject: platform_cases
    given: {platform_kind: movable_deck, platform_x_m: 120, platform_y_m: 8, platform_z_m: 12, platform_area_m2: 200,
      platform_mass_t: 25, vehicles_mass_t: 40, platform_case: harbour, platform_part: girders, case_vertical_kpa: 4,
      case_transverse_kpa: 1, case_lengthwise_kpa: 1, platform_yield_mpa: 355, platform_model: beam, case_span_m: 12}
    cases:
      - {given: {case_equivalent_mpa: 266.6}, expect: {platform.equivalent_stress: pass, platform.equivalent_stress.required: 266.658}}
      - {given: {case_equivalent_mpa: 266.7}, expect: {platform.equivalent_stress: fail}}
      - {given: {platform_metal: aluminium, platform_yield_mpa: 125, platform_model: standard_mesh}, expect: {platform.equivalent_stress.required: 116.713}}
      - {given: {case_deflection_mm: 60}, expect: {platform.deflection: pass, platform.deflection.required: 60}}
      - {given: {case_deflection_mm: 60.01}, expect: {platform.deflection: fail}}
      - {given: {platform_yield_mpa: 460}, expect: {platform.equivalent_stress.required: 309.667}}
      - {given: {case_vertical_kpa: 3, case_equivalent_mpa: 100, case_deflection_mm: 10}, expect: {platform.equivalent_stress: refer, platform.deflection: refer}}
  - title: Wheels
    subject: platform_panels
    given: {rule_length_m: 150, heave_acceleration_m_s2: 3, pitch_acceleration_rad_s2: 0.09, platform_kind: external_ramp,
      platform_x_m: 120, wheel_spacing_m: 0.6, wheel_span_m: 2.4, wheel_addition_mm: 1.5, platform_yield_mpa: 315,
      wheel_kind: truck, axle_load_t: 12, axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.17,
      print_width_m: 0.55, axles_on_span: 1}
    cases:
      - {given: {wheel_plate_mm: 9}, expect: {platform.plating: pass, platform.plating.required: 9}}
      - {given: {wheel_plate_mm: 8.999}, expect: {platform.plating: fail}}
      - {expect: {wheel_net_thickness_mm: 7.56702}}
      - {given: {print_area_m2: 0.05}, expect: {wheel_net_thickness_mm: 8.05618}}
      - {given: {print_area_m2: 0.2}, expect: {wheel_net_thickness_mm: 7.56702}}
      - {given: {tyre_pressure_kpa: 900}, expect: {wheel_net_thickness_mm: 7.72116}}
      - {given: {print_width_m: 0.8}, expect: {wheel_net_thickness_mm: 6.87254}}
      - {given: {axles_on_span: 2, axle_pitch_m: 0.9}, expect: {wheel_net_thickness_mm: 7.64606}}
      - {given: {axles_on_span: 4, axle_pitch_m: 0.9, wheel_modulus_cm3: 900}, expect: {wheel_net_thickness_mm: 7.72429, platform.stiffener_modulus: refer}}
      - {given: {platform_kind: inner_ramp, loaded_at_sea: true}, expect: {wheel_net_thickness_mm: 8.17136}}
      - {given: {platform_kind: movable_deck, wheel_kind: trailer_leg, print_area_m2: 0.1}, expect: {wheel_net_thickness_mm: 8.57055}}
      - {given: {platform_kind: movable_deck, wheel_kind: car, axle_load_t: 0.6, axle_wheel_count: 2, group_wheel_count: 1}, expect: {wheel_net_thickness_mm: 2.62266}}
      - {given: {axles_on_span: 2, axle_pitch_m: 1.3}, expect: {wheel_net_thickness_mm: 7.56702}}
      - {given: {axles_on_span: 4, axle_pitch_m: 0.54}, expect: {wheel_net_thickness_mm: 8.5276}}
      - {given: {platform_yield_mpa: 460}, expect: {wheel_net_thickness_mm: 6.74642}}
      - {given: {platform_yield_mpa: 125, platform_metal: aluminium}, expect: {wheel_net_thickness_mm: 11.7478}}
      - {given: {wheel_kind: trailer_leg, print_area_m2: 1.5, wheel_plate_mm: 10}, expect: {platform.plating: refer}}
      - {given: {wheel_modulus_cm3: 65.26}, expect: {platform.stiffener_modulus: pass, platform.stiffener_modulus.required: 65.2593}}
      - {given: {wheel_modulus_cm3: 65.25}, expect: {platform.stiffener_modulus: fail}}
      - {given: {wheel_shear_area_cm2: 3.263}, expect: {platform.stiffener_shear_area: pass, platform.stiffener_shear_area.required: 3.26297}}
      - {given: {wheel_shear_area_cm2: 3.262}, expect: {platform.stiffener_shear_area: fail}}
      - {given: {group_wheel_count: 1}, expect: {platform.stiffener_modulus.required: 45.5298}}
      - {given: {group_wheel_count: 3, group_half_width_m: 0.34}, expect: {platform.stiffener_modulus.required: 84.9889}}
      - {given: {axles_on_span: 2, axle_pitch_m: 1.2}, expect: {platform.stiffener_modulus.required: 82.833, platform.stiffener_shear_area.required: 4.89445}}
      - {given: {axles_on_span: 2, axle_pitch_m: 1.2, wheel_modulus_cm3: 82}, expect: {platform.stiffener_modulus: fail}}
      - {given: {axles_on_span: 2, axle_pitch_m: 1.8, wheel_modulus_cm3: 73.84}, expect: {platform.stiffener_modulus: pass, platform.stiffener_modulus.required: 73.8366}}
      - {given: {axles_on_span: 2, axle_pitch_m: 1.8, wheel_modulus_cm3: 73.83}, expect: {platform.stiffener_modulus: refer}}
      - {given: {axles_on_span: 2, axle_pitch_m: 1.8, wheel_modulus_cm3: 65}, expect: {platform.stiffener_modulus: fail}}
  - title: The supports of an external ramp do not stand in for its girders
    subject: vehicle_platforms
    given: {vehicle_platform: r, platform_kind: external_ramp}
    rows:
      platform_panels: [{vehicle_platform: r, wheel_panel: p}]
      platform_cases: [{vehicle_platform: r, platform_case: harbour, platform_part: supports}]
    expect: {platform.cases_recorded: not_assessed}
