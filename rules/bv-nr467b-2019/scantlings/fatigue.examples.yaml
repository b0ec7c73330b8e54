# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Bottom longitudinal
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      axial_concentration: 1.3, bending_concentration: 1.65, skew_concentration: 1, end_deflection_mm: 0, weld_detail: fillet_across, ship_part: central,
      local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: bottom, local_y_m: 10, local_z_m: 0, slope_deg: 0,
      space: ballast_tank, other_space: sea, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
      end_support: clamped, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {given: {net_modulus_cm3: 2500}, expect: {stiffener.fatigue.actual: 0.305642, stiffener.fatigue: pass}}
      - {given: {net_modulus_cm3: 400}, expect: {laden_a_mpa: 324.064, laden_b_mpa: 0, laden_c_mpa: 176.97, laden_d_mpa: 116.516, ballast_a_mpa: 290.386,
          ballast_b_mpa: 344.29, ballast_c_mpa: 303.207, stiffener.fatigue.actual: 2.06429, stiffener.fatigue: fail}}
  - title: Side longitudinal with brackets
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      axial_concentration: 1.3, bending_concentration: 1.65, skew_concentration: 1, end_deflection_mm: 0, weld_detail: fillet_across, ship_part: central,
      local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: side, local_y_m: 15, local_z_m: 9, slope_deg: 90,
      space: ballast_tank, other_space: sea, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
      end_support: clamped, first_bracket_m: 0.3, second_bracket_m: 0.2, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {given: {net_modulus_cm3: 2500}, expect: {stiffener.fatigue.actual: 0.114048, stiffener.fatigue: pass}}
      - {given: {net_modulus_cm3: 400}, expect: {laden_a_mpa: 134.578, laden_b_mpa: 0, laden_c_mpa: 298.52, laden_d_mpa: 216.083, ballast_a_mpa: 24.332,
          ballast_b_mpa: 191.542, ballast_c_mpa: 177.311, stiffener.fatigue.actual: 1.53369, stiffener.fatigue: fail}}
  - title: Inner side longitudinal, an angle
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      axial_concentration: 1.3, bending_concentration: 1.65, skew_concentration: 1, end_deflection_mm: 0, weld_detail: fillet_across, ship_part: central,
      local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: inner_side, local_y_m: 13, local_z_m: 4, slope_deg: 90,
      space: ballast_tank, other_space: cargo_oil_tank, flood_level_z_m: 16, profile: angle, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120,
      flange_thickness_mm: 18, end_support: clamped, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}, {loaded_space: CO, contents: liquid_cargo,
        density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4, vapour_pressure_bar: 0.275, inboard_y_m: -13,
        outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}, {loaded_space: CO, loaded_side: far_side}]
    cases:
      - {given: {net_modulus_cm3: 2500}, expect: {stiffener.fatigue.actual: 0.090864, stiffener.fatigue: pass}}
      - {given: {net_modulus_cm3: 400}, expect: {laden_a_mpa: 75.1747, laden_b_mpa: 274.202, laden_c_mpa: 279.948, laden_d_mpa: 368.691,
          ballast_a_mpa: 75.1747, ballast_b_mpa: 276.402, ballast_c_mpa: 156.638, stiffener.fatigue.actual: 2.23133, stiffener.fatigue: fail}}
  - title: Deck longitudinal, a bulb
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      axial_concentration: 1.3, bending_concentration: 1.65, skew_concentration: 1, end_deflection_mm: 0, weld_detail: fillet_across, ship_part: central,
      local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 355, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: strength_deck, local_y_m: 8, local_z_m: 16.2,
      slope_deg: 0, space: cargo_oil_tank, other_space: air, profile: bulb, web_height_mm: 260, web_thickness_mm: 12, end_support: one_end_clamped,
      attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: CO, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CO, loaded_side: stiffener_side}]
    cases:
      - {given: {net_modulus_cm3: 2500}, expect: {stiffener.fatigue.actual: 0.614519, stiffener.fatigue: pass}}
      - {given: {net_modulus_cm3: 400}, expect: {laden_a_mpa: 230.536, laden_b_mpa: 92.3941, laden_c_mpa: 43.8185, laden_d_mpa: 81.8193,
          ballast_a_mpa: 230.536, ballast_b_mpa: 0, ballast_c_mpa: 44.85, stiffener.fatigue.actual: 0.640768, stiffener.fatigue: pass}}
  - title: Side longitudinal above the waterline
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      axial_concentration: 1.3, bending_concentration: 1.65, end_deflection_mm: 0, weld_detail: fillet_across, ship_part: central, local_x_m: 90,
      waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal, spacing_m: 0.8,
      span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: side, local_y_m: 15, local_z_m: 12, slope_deg: 90, space: void,
      other_space: sea, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18, end_support: clamped}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
    cases:
      - {given: {net_modulus_cm3: 900}, expect: {laden_a_mpa: 72.4354, laden_c_mpa: 151.485, ballast_c_mpa: 84.0938, damage_ratio: 0.242063}}
      - {given: {net_modulus_cm3: 900, end_deflection_mm: 2, exact_inertia_cm4: 25000}, expect: {laden_b_mpa: 73.763}}
      - {given: {ship_type: container_ship}, expect: {laden_share: 0.75}}
      - {given: {space: ballast_tank}, expect: {stiffener.fatigue: not_assessed}}
  - title: Supplied ranges
    subject: hot_spots
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      hot_spot_z_m: 4, hot_spot_net_mm: 30, yield_mpa: 315, space: dry_space, weld_detail: fillet_across}
    cases:
      - {given: {laden_a_mpa: 150, laden_b_mpa: 40, laden_c_mpa: 90, laden_d_mpa: 70, ballast_a_mpa: 140, ballast_b_mpa: 60, ballast_c_mpa: 100},
          expect: {hot_spot.fatigue: pass, damage_ratio: 0.221212}}
      - {given: {laden_a_mpa: 300, laden_b_mpa: 80, laden_c_mpa: 180, laden_d_mpa: 140, ballast_a_mpa: 280, ballast_b_mpa: 120, ballast_c_mpa: 200},
          expect: {hot_spot.fatigue: fail, damage_ratio: 1.589}}
      - {given: {laden_a_mpa: 300, laden_b_mpa: 80, laden_c_mpa: 180, laden_d_mpa: 140, ballast_a_mpa: 280, ballast_b_mpa: 120, ballast_c_mpa: 200,
          toe_ground: true}, expect: {hot_spot.fatigue: refer}}
