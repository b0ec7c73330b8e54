# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Part-filled tank, transverse bulkhead
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      pitch_amplitude_rad: 0.1, full_load_roll_period_s: 8, ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false,
      yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate,
      plating_role: transverse_bulkhead, local_y_m: 13, local_z_m: 11, slope_deg: 90, space: cargo_oil_tank, other_space: void}
    rows:
      loaded_spaces: [{loaded_space: SL, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: false, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: SL, loaded_side: stiffener_side}]
    cases:
      - {expect: {design_sloshing_kpa: 127.799, plating.impact: none}}
      - {given: {local_z_m: 4}, expect: {design_sloshing_kpa: 130.623}}
      - {given: {local_z_m: 15}, expect: {liquid_impact_kpa: 228.428}}
      - {given: {net_thickness_mm: 8.016}, expect: {plating.sloshing: pass, plating.sloshing.required: 8}}
      - {given: {net_thickness_mm: 7.2}, expect: {plating.sloshing: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, net_modulus_cm3: 274.014}, expect: {stiffener.sloshing_modulus: pass,
          stiffener.sloshing_modulus.required: 273.467}}
      - {given: {local_kind: stiffener, end_support: clamped, net_modulus_cm3: 246.121}, expect: {stiffener.sloshing_modulus: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, net_shear_area_cm2: 10.2755}, expect: {stiffener.sloshing_shear_area: pass,
          stiffener.sloshing_shear_area.required: 10.255}}
      - {given: {local_kind: stiffener, end_support: clamped, net_shear_area_cm2: 9.22952}, expect: {stiffener.sloshing_shear_area: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, framing: vertical}, expect: {stiffener.sloshing_modulus: refer}}
      - {given: {full_load_roll_period_s: 20, pitch_period_s: 20}, expect: {plating.sloshing: none}}
  - title: Part-filled tank, inner side
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      pitch_amplitude_rad: 0.1, full_load_roll_period_s: 8, ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false,
      yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate,
      plating_role: inner_side, local_y_m: 13, local_z_m: 11, slope_deg: 90, space: cargo_oil_tank, other_space: void}
    rows:
      loaded_spaces: [{loaded_space: SL, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: false, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: SL, loaded_side: stiffener_side}]
    cases:
      - {expect: {design_sloshing_kpa: 527.292, plating.impact: none}}
      - {given: {local_z_m: 4}, expect: {design_sloshing_kpa: 92.8603}}
      - {given: {local_z_m: 15}, expect: {liquid_impact_kpa: 636.622}}
      - {given: {net_thickness_mm: 16.533}, expect: {plating.sloshing: pass, plating.sloshing.required: 16.5}}
      - {given: {net_thickness_mm: 14.85}, expect: {plating.sloshing: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, net_modulus_cm3: 1139.03}, expect: {stiffener.sloshing_modulus: pass,
          stiffener.sloshing_modulus.required: 1136.76}}
      - {given: {local_kind: stiffener, end_support: clamped, net_modulus_cm3: 1023.08}, expect: {stiffener.sloshing_modulus: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, net_shear_area_cm2: 42.7136}, expect: {stiffener.sloshing_shear_area: pass,
          stiffener.sloshing_shear_area.required: 42.6284}}
      - {given: {local_kind: stiffener, end_support: clamped, net_shear_area_cm2: 38.3655}, expect: {stiffener.sloshing_shear_area: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, framing: vertical}, expect: {stiffener.sloshing_modulus: refer}}
      - {given: {full_load_roll_period_s: 20, pitch_period_s: 20}, expect: {plating.sloshing: none}}
  - title: Test heads, deck loads and damping
    subject: loaded_spaces
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      pitch_amplitude_rad: 0.1, full_load_roll_period_s: 8, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2,
      tank_top_z_m: 16.4, air_pipe_z_m: 20, vapour_pressure_bar: 0.3, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: false,
      surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2, test_level_z_m: 21}
    cases:
      - {given: {tank_test: double_side}, expect: {test_head_z_m: 21}}
      - {given: {tank_test: deep_tank}, expect: {test_head_z_m: 20}}
      - {given: {tank_test: cargo_oil}, expect: {test_head_z_m: 20}}
      - {given: {tank_test: ballast_hold}, expect: {test_head_z_m: 21}}
      - {given: {tank_test: chain_locker}, expect: {test_head_z_m: 21}}
      - {given: {tank_test: ballast_duct}, expect: {test_head_z_m: 19.4}}
      - {given: {tank_test: chemical_cargo}, expect: {test_head_z_m: 19.4}}
      - {given: {tank_test: fuel_oil}, expect: {test_head_z_m: 21}}
      - {given: {deep_transverses: true, deep_girders: true}, expect: {pitch_sloshing_head_m: 4.32768, roll_sloshing_head_m: 21.5649}}
      - {given: {wash_breadth_m: 9}, expect: {roll_sloshing_head_m: 0}}
      - {given: {flow_through: true, ample_overflow: true}, expect: {liquid_level_z_m: 20}}
      - {given: {contents: machinery, deck_load_kpa: 1}, expect: {rule_deck_load_kpa: 10}}
      - {given: {contents: public_room, deck_load_kpa: 1}, expect: {rule_deck_load_kpa: 5}}
      - {given: {contents: other_accommodation, deck_load_kpa: 1}, expect: {rule_deck_load_kpa: 2.5}}
  - title: Bottom transverse
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      pitch_amplitude_rad: 0.1, full_load_roll_period_s: 8, ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false,
      yield_mpa: 315, gross_thickness_mm: 16, framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate,
      plating_role: wash_plate, local_y_m: 5, local_z_m: 3, slope_deg: 90, space: cargo_oil_tank, other_space: cargo_oil_tank, athwart_tank: true}
    rows:
      loaded_spaces: [{loaded_space: SL, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: false, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2, bottom_transverse_count: 6}]
      member_loads: [{loaded_space: SL, loaded_side: stiffener_side}]
    cases:
      - {expect: {design_sloshing_kpa: 17.2408, plating.sloshing: pass, plating.pressure: none}}
      - {rows: {member_loads: []}, expect: {plating.sloshing: not_assessed}}
