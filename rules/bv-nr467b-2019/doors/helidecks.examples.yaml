examples:
  - title: Deck
    subject: helidecks
    given: {rule_length_m: 150, rule_draught_m: 6, ballast_draught_m: 4.5, heave_acceleration_m_s2: 3,
      sway_acceleration_m_s2: 2.3, pitch_amplitude_rad: 0.12, pitch_acceleration_rad_s2: 0.09, yaw_acceleration_rad_s2: 0.03,
      full_load_roll_rad: 0.3, ballast_roll_rad: 0.33, full_load_roll_acceleration_rad_s2: 0.06,
      ballast_roll_acceleration_rad_s2: 0.14, helideck_kind: deck, undercarriage: wheels, helicopter_mass_t: 9,
      landing_gear_count: 3, helicopter_parked: false, helideck_x_m: 20, helideck_y_m: 0, helideck_z_m: 25,
      helideck_yield_mpa: 315, helideck_spacing_m: 0.5, helideck_span_m: 2, helideck_addition_mm: 1, plating_lambda: 0.9,
      hull_stress_mpa: 40, helideck_modulus_cm3: 200, helideck_shear_area_cm2: 12}
    cases:
      - {given: {helideck_plate_mm: 10}, expect: {helideck.plating: pass, helideck.plating.required: 10}}
      - {given: {helideck_plate_mm: 9.99}, expect: {helideck.plating: fail}}
      - {expect: {helideck_net_thickness_mm: 9.21992}}
      - {given: {gear_print_m2: 0.05}, expect: {helideck_net_thickness_mm: 10.3594}}
      - {given: {undercarriage: skids}, expect: {helideck_net_thickness_mm: 14.0086}}
      - {given: {helicopter_parked: true, landing_gear_load_t: 9}, expect: {helideck_net_thickness_mm: 9.36923}}
      - {given: {undercarriage: skids, helicopter_parked: true, helideck_span_m: 0.8}, expect: {helideck_net_thickness_mm: 13.7237, parked_share_on_panel: 0.8, parked_gear_kn: 56.9829}}
      - {given: {helideck_modulus_cm3: 144.1}, expect: {helideck.landing_stiffener_bending: pass, helideck.landing_stiffener_bending.actual: 295.291, helideck.landing_stiffener_bending.required: 295.375}}
      - {given: {helideck_modulus_cm3: 144}, expect: {helideck.landing_stiffener_bending: fail, helideck.landing_stiffener_bending.actual: 295.469, helideck.landing_stiffener_bending.required: 295.375}}
      - {given: {undercarriage: skids}, expect: {helideck.landing_stiffener_bending.actual: 150.363}}
      - {given: {helideck_shear_area_cm2: 7.473}, expect: {helideck.landing_stiffener_shear: pass, helideck.landing_stiffener_shear.actual: 147.682, helideck.landing_stiffener_shear.required: 147.687}}
      - {given: {helideck_shear_area_cm2: 7.472}, expect: {helideck.landing_stiffener_shear: fail, helideck.landing_stiffener_shear.actual: 147.701, helideck.landing_stiffener_shear.required: 147.687}}
      - {given: {helicopter_parked: true, helideck_modulus_cm3: 63.43}, expect: {helideck.seagoing_stiffener_bending: pass, helideck.seagoing_stiffener_bending.actual: 289.544, helideck.seagoing_stiffener_bending.required: 289.583}}
      - {given: {helicopter_parked: true, helideck_modulus_cm3: 63.42}, expect: {helideck.seagoing_stiffener_bending: fail, helideck.seagoing_stiffener_bending.actual: 289.584, helideck.seagoing_stiffener_bending.required: 289.583}}
      - {given: {helicopter_parked: true, helideck_shear_area_cm2: 3.28}, expect: {helideck.seagoing_stiffener_shear: pass, helideck.seagoing_stiffener_shear.actual: 144.774, helideck.seagoing_stiffener_shear.required: 144.791}}
      - {given: {helicopter_parked: true, helideck_shear_area_cm2: 3.279}, expect: {helideck.seagoing_stiffener_shear: fail, helideck.seagoing_stiffener_shear.actual: 144.818, helideck.seagoing_stiffener_shear.required: 144.791}}
      - {given: {analysed_landing_kn: 110.4}, expect: {helideck.landing_force: pass, helideck.landing_force.required: 110.363}}
      - {given: {analysed_landing_kn: 110.3}, expect: {helideck.landing_force: fail}}
      - {given: {helicopter_parked: true, analysed_parked_kn: 46.6}, expect: {helideck.parked_force: pass, helideck.parked_force.required: 46.5942}}
      - {given: {helicopter_parked: true, analysed_parked_kn: 46.59}, expect: {helideck.parked_force: fail}}
      - {given: {analysed_landing_kn: 120, landing_shear_mpa: 50, landing_normal_mpa: 295}, expect: {helideck.landing_girders: pass, helideck.landing_girders.actual: 0.998732, helideck.landing_girders.required: 1}}
      - {given: {analysed_landing_kn: 120, landing_shear_mpa: 50, landing_normal_mpa: 296}, expect: {helideck.landing_girders: fail, helideck.landing_girders.actual: 1.00212, helideck.landing_girders.required: 1}}
      - {given: {analysed_landing_kn: 120, landing_shear_mpa: 148, landing_normal_mpa: 0}, expect: {helideck.landing_girders: fail}}
      - {given: {analysed_landing_kn: 100, landing_shear_mpa: 50, landing_normal_mpa: 90}, expect: {helideck.landing_girders: refer}}
      - {given: {helideck_metal: aluminium, helideck_yield_mpa: 125}, expect: {helideck.landing_stiffener_bending.required: 122.549}}
      - {given: {helideck_yield_mpa: 460}, expect: {helideck.landing_stiffener_bending.required: 371.6}}
      - {given: {gear_print_m2: 1.2, helideck_plate_mm: 9}, expect: {helideck.plating: refer}}
      - {given: {gear_print_m2: 1.2, helideck_plate_mm: 9, undercarriage: skids, helicopter_parked: true}, expect: {helideck.plating: refer}}
      - {given: {obstruction_height_mm: 100}, expect: {helideck.obstructions: pass, helideck.obstructions.required: 100}}
      - {given: {obstruction_height_mm: 100.1}, expect: {helideck.obstructions: fail}}
      - {given: {undercarriage: other}, expect: {helideck.scope: refer, helideck.plating: none}}
  - title: Platform
    subject: helidecks
    given: {rule_length_m: 150, rule_draught_m: 6, ballast_draught_m: 4.5, heave_acceleration_m_s2: 3,
      sway_acceleration_m_s2: 2.3, pitch_amplitude_rad: 0.12, pitch_acceleration_rad_s2: 0.09, yaw_acceleration_rad_s2: 0.03,
      full_load_roll_rad: 0.3, ballast_roll_rad: 0.33, full_load_roll_acceleration_rad_s2: 0.06,
      ballast_roll_acceleration_rad_s2: 0.14, helideck_kind: platform, undercarriage: wheels, helicopter_mass_t: 9,
      landing_gear_count: 3, helicopter_parked: false, helideck_x_m: 20, helideck_y_m: 0, helideck_z_m: 25,
      helideck_yield_mpa: 315, helideck_spacing_m: 0.5, helideck_span_m: 2, helideck_addition_mm: 1, plating_lambda: 0.9,
      hull_stress_mpa: 40, helideck_modulus_cm3: 200, helideck_shear_area_cm2: 12, landing_area_m2: 300, helideck_mass_t: 45,
      seagoing_shear_mpa: 40}
    cases:
      - {expect: {helideck_net_thickness_mm: 8.74679, helideck.seagoing_stiffener_bending.actual: 237.908}}
      - {given: {analysed_vertical_kn: 1038}, expect: {helideck.vertical_force: pass, helideck.vertical_force.required: 1037.78}}
      - {given: {analysed_vertical_kn: 1037}, expect: {helideck.vertical_force: fail}}
      - {given: {helideck_mass_t: 80}, expect: {helideck.vertical_force.required: 1338.58}}
      - {given: {analysed_transverse_kn: 636.1}, expect: {helideck.transverse_force: pass, helideck.transverse_force.required: 636.042}}
      - {given: {analysed_transverse_kn: 636}, expect: {helideck.transverse_force: fail}}
      - {given: {analysed_lengthwise_kn: 364.6}, expect: {helideck.lengthwise_force: pass, helideck.lengthwise_force.required: 364.503}}
      - {given: {analysed_lengthwise_kn: 364.5}, expect: {helideck.lengthwise_force: fail}}
      - {given: {wind_front_m2: 50}, expect: {helideck.lengthwise_force.required: 298.503}}
      - {given: {analysed_vertical_kn: 1100, analysed_lengthwise_kn: 500, analysed_transverse_kn: 800, seagoing_normal_mpa: 289}, expect: {helideck.seagoing_girders: pass, helideck.seagoing_girders.actual: 0.997987, helideck.seagoing_girders.required: 1}}
      - {given: {analysed_vertical_kn: 1100, analysed_lengthwise_kn: 500, analysed_transverse_kn: 800, seagoing_normal_mpa: 290}, expect: {helideck.seagoing_girders: fail, helideck.seagoing_girders.actual: 1.00144, helideck.seagoing_girders.required: 1}}
      - {given: {analysed_vertical_kn: 1100, analysed_lengthwise_kn: 500, analysed_transverse_kn: 300, seagoing_normal_mpa: 90}, expect: {helideck.seagoing_girders: refer}}
  - title: Stiffener of a platform, with 145.0 kN as its share and 1087.5 kN as printed
    subject: helidecks
    given: {rule_length_m: 150, helideck_vertical_m_s2: 4.96, helideck_kind: platform, undercarriage: wheels, helicopter_mass_t: 9,
      helicopter_parked: false, helideck_yield_mpa: 315, helideck_spacing_m: 0.5, helideck_span_m: 2, landing_area_m2: 300, helideck_mass_t: 45}
    cases:
      - {given: {helideck_modulus_cm3: 166, helideck_shear_area_cm2: 10}, expect: {helideck.seagoing_stiffener_bending: fail, helideck.seagoing_stiffener_shear: fail}}
      - {given: {helideck_modulus_cm3: 167, helideck_shear_area_cm2: 10.1}, expect: {helideck.seagoing_stiffener_bending: refer, helideck.seagoing_stiffener_shear: refer}}
      - {given: {helideck_modulus_cm3: 1251, helideck_shear_area_cm2: 75.1}, expect: {helideck.seagoing_stiffener_bending: refer, helideck.seagoing_stiffener_shear: refer}}
      - {given: {helideck_modulus_cm3: 1252, helideck_shear_area_cm2: 75.2}, expect: {helideck.seagoing_stiffener_bending: pass, helideck.seagoing_stiffener_shear: pass}}
