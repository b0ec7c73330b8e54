# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Bottom longitudinal
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: bottom, local_y_m: 10,
      local_z_m: 0, slope_deg: 0, space: ballast_tank, other_space: sea, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120,
      flange_thickness_mm: 18, end_support: clamped, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {expect: {intact_modulus_cm3: 727.011}}
      - {given: {net_modulus_cm3: 728.465}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 727.011}}
      - {given: {net_modulus_cm3: 654.31}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 15.2269}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 15.1965}}
      - {given: {net_shear_area_cm2: 13.6769}, expect: {stiffener.shear_area: fail}}
      - {given: {net_modulus_cm3: 712.471}, expect: {stiffener.modulus: refer}}
      - {given: {end_support: multispan}, expect: {stiffener.modulus: refer}}
      - {given: {first_bracket_m: 0.7}, expect: {stiffener.modulus: refer}}
      - {given: {sea_upright_mpa: 400}, expect: {stiffener.modulus: fail}}
      - {expect: {net_modulus_cm3: 1024.21, net_shear_area_cm2: 35}}
      - {expect: {torsion_euler_mpa: 846.023, axial_compression_mpa: 127.67}}
      - {given: {axial_compression_mpa: 245.534}, expect: {stiffener.buckling: pass, stiffener.buckling.required: 246.026}}
      - {given: {axial_compression_mpa: 270.629}, expect: {stiffener.buckling: fail}}
      - {expect: {stiffener.ultimate: pass, stiffener.ultimate.actual: 0.642567}}
      - {given: {span_m: 7}, expect: {stiffener.ultimate: fail}}
      - {given: {web_angle_deg: 60}, expect: {stiffener.ultimate: refer}}
      - {expect: {stiffener.fatigue: not_assessed}}
  - title: Side longitudinal with brackets
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: side, local_y_m: 15, local_z_m: 9,
      slope_deg: 90, space: ballast_tank, other_space: sea, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120,
      flange_thickness_mm: 18, end_support: clamped, first_bracket_m: 0.3, second_bracket_m: 0.2, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {expect: {intact_modulus_cm3: 227.196}}
      - {given: {net_modulus_cm3: 227.65}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 227.196}}
      - {given: {net_modulus_cm3: 204.476}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 8.09387}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 8.07771}}
      - {given: {net_shear_area_cm2: 7.26994}, expect: {stiffener.shear_area: fail}}
      - {expect: {torsion_euler_mpa: 846.023, axial_compression_mpa: 56.8097}}
      - {given: {axial_compression_mpa: 245.534}, expect: {stiffener.buckling: pass, stiffener.buckling.required: 246.026}}
      - {given: {axial_compression_mpa: 270.629}, expect: {stiffener.buckling: fail}}
      - {expect: {stiffener.ultimate: pass, stiffener.ultimate.actual: 0.261746}}
  - title: Inner side longitudinal, an angle
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: inner_side, local_y_m: 13,
      local_z_m: 4, slope_deg: 90, space: ballast_tank, other_space: cargo_oil_tank, flood_level_z_m: 16, profile: angle, web_height_mm: 350,
      web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18, end_support: clamped, attached_yield_mpa: 315}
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
      - {expect: {intact_modulus_cm3: 637.41}}
      - {given: {net_modulus_cm3: 638.685}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 637.41}}
      - {given: {net_modulus_cm3: 573.669}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 18.4687}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 18.4319}}
      - {given: {net_shear_area_cm2: 16.5887}, expect: {stiffener.shear_area: fail}}
      - {expect: {torsion_euler_mpa: 1292.58, axial_compression_mpa: 66.2812}}
      - {given: {axial_compression_mpa: 245.534}, expect: {stiffener.buckling: pass, stiffener.buckling.required: 246.026}}
      - {given: {axial_compression_mpa: 270.629}, expect: {stiffener.buckling: fail}}
      - {expect: {stiffener.ultimate: pass, stiffener.ultimate.actual: 0.36186}}
  - title: Simply supported deck longitudinal, a flat bar
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 355, gross_thickness_mm: 13,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: strength_deck, local_y_m: 8,
      local_z_m: 16.2, slope_deg: 0, space: cargo_oil_tank, other_space: air, profile: flat_bar, web_height_mm: 250, web_thickness_mm: 18,
      end_support: simple, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: CO, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CO, loaded_side: stiffener_side}]
    cases:
      - {expect: {intact_modulus_cm3: 468.883}}
      - {given: {net_modulus_cm3: 469.82}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 468.883}}
      - {given: {net_modulus_cm3: 421.994}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 6.88604}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 6.8723}}
      - {given: {net_shear_area_cm2: 6.18507}, expect: {stiffener.shear_area: fail}}
      - {expect: {torsion_euler_mpa: 531.982, axial_compression_mpa: 168.449}}
      - {given: {axial_compression_mpa: 263.088}, expect: {stiffener.buckling: pass, stiffener.buckling.required: 263.615}}
      - {given: {axial_compression_mpa: 289.976}, expect: {stiffener.buckling: fail}}
      - {expect: {stiffener.ultimate: fail, stiffener.ultimate.actual: 1.05154}}
  - title: Deck longitudinal, a bulb
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 355, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: strength_deck, local_y_m: 8,
      local_z_m: 16.2, slope_deg: 0, space: cargo_oil_tank, other_space: air, profile: bulb, web_height_mm: 260, web_thickness_mm: 12,
      end_support: one_end_clamped, attached_yield_mpa: 315}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: CO, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CO, loaded_side: stiffener_side}]
    cases:
      - {expect: {intact_modulus_cm3: 481.332}}
      - {given: {net_modulus_cm3: 482.294}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 481.332}}
      - {given: {net_modulus_cm3: 433.198}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 6.88604}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 6.8723}}
      - {given: {net_shear_area_cm2: 6.18507}, expect: {stiffener.shear_area: fail}}
      - {expect: {torsion_euler_mpa: 1142.22, axial_compression_mpa: 168.449}}
      - {given: {axial_compression_mpa: 291.232}, expect: {stiffener.buckling: pass, stiffener.buckling.required: 291.815}}
      - {given: {axial_compression_mpa: 320.997}, expect: {stiffener.buckling: fail}}
      - {expect: {stiffener.ultimate: pass, stiffener.ultimate.actual: 0.832278}}
  - title: Side frame through the waterline
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 5, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: side, local_y_m: 15, local_z_m: 10, slope_deg: 90,
      space: void, other_space: sea, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
      end_support: clamped}
    cases:
      - {expect: {intact_modulus_cm3: 459.856}}
      - {given: {net_modulus_cm3: 460.775}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 459.856}}
      - {given: {net_modulus_cm3: 413.87}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 11.6836}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 11.6603}}
      - {given: {net_shear_area_cm2: 10.4943}, expect: {stiffener.shear_area: fail}}
  - title: Frame in the fore peak
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: fore_peak, local_x_m: 174, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: side, local_y_m: 4, local_z_m: 8, slope_deg: 90,
      space: ballast_tank, other_space: sea, local_motion_m: 8, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120,
      flange_thickness_mm: 18, end_support: clamped}
    rows:
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {expect: {intact_modulus_cm3: 337.883}}
      - {given: {net_modulus_cm3: 338.559}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 337.883}}
      - {given: {net_modulus_cm3: 304.095}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 12.9346}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 12.9088}}
      - {given: {net_shear_area_cm2: 11.6179}, expect: {stiffener.shear_area: fail}}
  - title: Stiffener of the collision bulkhead
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 235, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: collision_bulkhead, local_y_m: 3, local_z_m: 6,
      slope_deg: 90, space: void, other_space: dry_space, flood_level_z_m: 16, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120,
      flange_thickness_mm: 18, end_support: clamped}
    cases:
      - {expect: {intact_modulus_cm3: 0}}
      - {given: {net_modulus_cm3: 397.57}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 396.777}}
      - {given: {net_modulus_cm3: 357.099}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 15.3712}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 15.3405}}
      - {given: {net_shear_area_cm2: 13.8064}, expect: {stiffener.shear_area: fail}}
      - {given: {web_height_mm: 605}, expect: {stiffener.web_slenderness: pass}}
      - {given: {web_height_mm: 610}, expect: {stiffener.web_slenderness: fail}}
      - {given: {profile: flat_bar, web_height_mm: 220}, expect: {stiffener.web_slenderness: pass}}
      - {given: {profile: flat_bar, web_height_mm: 225}, expect: {stiffener.web_slenderness: fail}}
      - {given: {flange_width_mm: 561}, expect: {stiffener.flange_slenderness: pass}}
      - {given: {flange_width_mm: 565}, expect: {stiffener.flange_slenderness: fail}}
      - {given: {profile: angle, flange_width_mm: 280}, expect: {stiffener.flange_slenderness: pass}}
      - {given: {profile: angle, flange_width_mm: 282}, expect: {stiffener.flange_slenderness: fail}}
      - {given: {flange_width_mm: 38}, expect: {stiffener.flange_area: pass}}
      - {given: {flange_width_mm: 37}, expect: {stiffener.flange_area: fail}}
  - title: Vertical stiffener of a tank bulkhead
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 4, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: transverse_bulkhead, local_y_m: 6, local_z_m: 5,
      slope_deg: 90, space: cargo_oil_tank, other_space: void, no_flooding_boundary: true, profile: tee, web_height_mm: 350, web_thickness_mm: 12,
      flange_width_mm: 120, flange_thickness_mm: 18, end_support: clamped}
    rows:
      loaded_spaces: [{loaded_space: CO, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CO, loaded_side: stiffener_side}]
    cases:
      - {expect: {intact_modulus_cm3: 695.685}}
      - {given: {net_modulus_cm3: 697.076}, expect: {stiffener.modulus: pass, stiffener.modulus.required: 695.685}}
      - {given: {net_modulus_cm3: 626.117}, expect: {stiffener.modulus: fail}}
      - {given: {net_shear_area_cm2: 21.3245}, expect: {stiffener.shear_area: pass, stiffener.shear_area.required: 21.2819}}
      - {given: {net_shear_area_cm2: 19.1537}, expect: {stiffener.shear_area: fail}}
  - title: Deck girder
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 3, span_m: 8, local_vertical_m_s2: 2.8, local_kind: girder, plating_role: cargo_deck, local_y_m: 3, local_z_m: 12,
      slope_deg: 0, space: dry_space, other_space: dry_space, flood_level_z_m: 16, first_bracket_m: 0.8, second_bracket_m: 0.8, judged_as_single_beam: true}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: DECK, contents: uniform_cargo, tween_deck_height_m: 4, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: DECK, loaded_side: far_side}]
    cases:
      - {given: {girder_modulus_cm3: 3603.67}, expect: {girder.modulus: pass, girder.modulus.required: 3596.47}}
      - {given: {girder_modulus_cm3: 3236.83}, expect: {girder.modulus: fail}}
      - {given: {girder_shear_area_cm2: 37.4514}, expect: {girder.shear_area: pass, girder.shear_area.required: 37.3767}}
      - {given: {girder_shear_area_cm2: 33.639}, expect: {girder.shear_area: fail}}
      - {given: {judged_as_single_beam: false}, expect: {girder.modulus: none, girder.model_recorded: not_assessed}}
  - title: Web frame with an axial load
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 3, span_m: 6, local_vertical_m_s2: 2.8, local_kind: girder, plating_role: side, local_y_m: 15, local_z_m: 7, slope_deg: 90, space: void,
      other_space: sea, axial_stress_mpa: 20, judged_as_single_beam: true}
    cases:
      - {given: {girder_modulus_cm3: 4275.51}, expect: {girder.modulus: pass, girder.modulus.required: 4266.98}}
      - {given: {girder_modulus_cm3: 3840.28}, expect: {girder.modulus: fail}}
      - {given: {girder_shear_area_cm2: 82.4206}, expect: {girder.shear_area: pass, girder.shear_area.required: 82.2561}}
      - {given: {girder_shear_area_cm2: 74.0305}, expect: {girder.shear_area: fail}}
      - {given: {judged_as_single_beam: false}, expect: {girder.modulus: none, girder.model_recorded: not_assessed}}
  - title: Side girder in the fore peak
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: fore_peak, local_x_m: 174, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 2, span_m: 5, local_vertical_m_s2: 2.8, local_kind: girder, plating_role: side, local_y_m: 4, local_z_m: 8, slope_deg: 90,
      space: ballast_tank, other_space: sea, local_motion_m: 8}
    rows:
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {given: {girder_modulus_cm3: 3972.35}, expect: {girder.modulus: pass, girder.modulus.required: 3964.42}}
      - {given: {girder_modulus_cm3: 3567.98}, expect: {girder.modulus: fail}}
      - {given: {girder_shear_area_cm2: 63.5575}, expect: {girder.shear_area: pass, girder.shear_area.required: 63.4307}}
      - {given: {girder_shear_area_cm2: 57.0876}, expect: {girder.shear_area: fail}}
      - {given: {web_height_mm: 901.8}, expect: {peak.side_girder_depth: pass, peak.side_girder_depth.required: 900}}
      - {given: {web_height_mm: 810}, expect: {peak.side_girder_depth: fail}}
      - {given: {net_web_mm: 8.016}, expect: {peak.side_girder_web: pass, peak.side_girder_web.required: 8}}
      - {given: {net_web_mm: 7.2}, expect: {peak.side_girder_web: fail}}
  - title: Wash bulkhead in a peak
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: fore_peak, local_x_m: 174, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: wash_plate, local_y_m: 4, local_z_m: 8, slope_deg: 90,
      space: ballast_tank, other_space: ballast_tank, local_motion_m: 8}
    rows:
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {given: {net_modulus_cm3: 179.271}, expect: {peak.wash_stiffener: pass, peak.wash_stiffener.required: 178.913}}
      - {given: {net_modulus_cm3: 161.022}, expect: {peak.wash_stiffener: fail}}
  - title: Corrugation
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 235, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: stiffener, plating_role: collision_bulkhead, local_y_m: 3, local_z_m: 6,
      slope_deg: 90, space: void, other_space: dry_space, flood_level_z_m: 16, profile: corrugation, end_support: clamped, corrugation_flange_mm: 600,
      corrugation_slope_mm: 500, corrugation_depth_mm: 400}
    cases:
      - {expect: {net_modulus_cm3: 1800, net_shear_area_cm2: 60, stiffener.modulus: pass, stiffener.minimum_web: none}}
      - {given: {corrugation_web_continuous: true}, expect: {net_modulus_cm3: 2300}}
