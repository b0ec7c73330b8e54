# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Bottom under a ballast tank
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: bottom, local_y_m: 10, local_z_m: 0,
      slope_deg: 0, space: ballast_tank, other_space: sea}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {expect: {pressure_plate_mm: 11.8431, plate_addition_mm: 1.5}}
      - {given: {net_thickness_mm: 12.024}, expect: {plating.pressure: pass, plating.pressure.required: 12}}
      - {given: {net_thickness_mm: 10.8}, expect: {plating.pressure: fail}}
      - {expect: {tested_plate_mm: 7.9034}}
      - {given: {net_thickness_mm: 8.016}, expect: {plating.testing: pass, plating.testing.required: 8}}
      - {given: {net_thickness_mm: 7.2}, expect: {plating.testing: fail}}
      - {given: {net_thickness_mm: 11.1172}, expect: {plating.buckling: pass, plating.buckling.required: 11.0951}}
      - {given: {net_thickness_mm: 9.98555}, expect: {plating.buckling: refer}}
      - {given: {either_upright_mpa: 310}, expect: {plating.pressure: fail}}
      - {given: {csr: true}, expect: {scantlings.scope: refer, plating.pressure: none}}
      - {given: {heated_cargo: true}, expect: {plating.pressure: refer}}
  - title: Side in a wing tank, during flow-through exchange too
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: side, local_y_m: 15, local_z_m: 9,
      slope_deg: 90, space: ballast_tank, other_space: sea}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}, {loaded_space: EX, contents: ballast,
        density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8, vapour_pressure_bar: 0, inboard_y_m: 0,
        outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16, never_part_filled: true, surge_m_s2: 1.2,
        heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2, flow_through: true, overflow_drop_kpa: 40}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}, {loaded_space: EX, loaded_side: stiffener_side}]
    cases:
      - {expect: {pressure_plate_mm: 9.70985, plate_addition_mm: 1.5}}
      - {given: {net_thickness_mm: 9.519}, expect: {plating.pressure: pass, plating.pressure.required: 9.5}}
      - {given: {net_thickness_mm: 8.55}, expect: {plating.pressure: fail}}
      - {expect: {tested_plate_mm: 6.89046}}
      - {given: {net_thickness_mm: 7.014}, expect: {plating.testing: pass, plating.testing.required: 7}}
      - {given: {net_thickness_mm: 6.3}, expect: {plating.testing: fail}}
      - {given: {net_thickness_mm: 8.41232}, expect: {plating.buckling: pass, plating.buckling.required: 8.39553}}
      - {given: {net_thickness_mm: 7.55597}, expect: {plating.buckling: refer}}
  - title: Inner side between ballast and oil
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: inner_side, local_y_m: 13,
      local_z_m: 4, slope_deg: 90, space: ballast_tank, other_space: cargo_oil_tank, flood_level_z_m: 16}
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
      - {expect: {pressure_plate_mm: 12.397, plate_addition_mm: 1.5}}
      - {given: {net_thickness_mm: 12.525}, expect: {plating.pressure: pass, plating.pressure.required: 12.5}}
      - {given: {net_thickness_mm: 11.25}, expect: {plating.pressure: fail}}
      - {expect: {tested_plate_mm: 8.74764}}
      - {given: {net_thickness_mm: 8.517}, expect: {plating.testing: pass, plating.testing.required: 8.5}}
      - {given: {net_thickness_mm: 7.65}, expect: {plating.testing: fail}}
      - {expect: {flooded_plate_mm: 8.94047}}
      - {given: {net_thickness_mm: 9.018}, expect: {plating.flooding: pass, plating.flooding.required: 9}}
      - {given: {net_thickness_mm: 8.1}, expect: {plating.flooding: fail}}
      - {given: {net_thickness_mm: 8.38527}, expect: {plating.buckling: pass, plating.buckling.required: 8.36853}}
      - {given: {net_thickness_mm: 7.53168}, expect: {plating.buckling: refer}}
      - {rows: {member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]}, expect: {plating.pressure: not_assessed, plating.testing: not_assessed}}
      - {rows: {loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16,
          air_pipe_z_m: 16.8, vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side,
          test_level_z_m: 16, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}, {loaded_space: CO,
          contents: cabin, deck_load_kpa: 2, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]},
          expect: {plating.pressure: not_assessed}}
      - {rows: {loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16,
          air_pipe_z_m: 16.8, vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side,
          test_level_z_m: 16, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]},
          expect: {plating.pressure: not_assessed}}
      - {given: {at_section: null}, expect: {plating.pressure: not_assessed, plating.buckling: not_assessed}}
      - {given: {local_z_m: 1}, expect: {plating.pressure: refer}}
      - {given: {flood_level_z_m: null}, expect: {plating.flooding: not_assessed}}
  - title: Deck over a cargo tank
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 355, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: strength_deck, local_y_m: 8,
      local_z_m: 16.2, slope_deg: 0, space: cargo_oil_tank, other_space: air}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: CO, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CO, loaded_side: stiffener_side}]
    cases:
      - {expect: {pressure_plate_mm: 7.92021, plate_addition_mm: 1.25}}
      - {given: {net_thickness_mm: 7.7655}, expect: {plating.pressure: pass, plating.pressure.required: 7.75}}
      - {given: {net_thickness_mm: 6.975}, expect: {plating.pressure: fail}}
      - {expect: {tested_plate_mm: 3.70864}}
      - {given: {net_thickness_mm: 3.7575}, expect: {plating.testing: pass, plating.testing.required: 3.75}}
      - {given: {net_thickness_mm: 3.375}, expect: {plating.testing: fail}}
      - {given: {net_thickness_mm: 12.7967}, expect: {plating.buckling: pass, plating.buckling.required: 12.7712}}
      - {given: {net_thickness_mm: 11.4941}, expect: {plating.buckling: refer}}
  - title: Transversely framed side of a hold, across the neutral axis
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: transverse, spacing_m: 0.8, span_m: 5, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: side, local_y_m: 15, local_z_m: 5,
      slope_deg: 90, space: dry_bulk_hold, other_space: sea, panel_edge: tee}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: HOLD, contents: bulk_cargo, density_t_m3: 3, space_length_m: 25, tank_bottom_z_m: 2, bulk_mass_t: 12000, repose_angle_deg: 35,
        stool_volume_m3: 200, hopper_top_z_m: 5, hopper_breadth_m: 3, hold_half_breadth_m: 15, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2,
        heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: HOLD, loaded_side: stiffener_side}]
    cases:
      - {expect: {pressure_plate_mm: 10.9571, plate_addition_mm: 2.25}}
      - {given: {net_thickness_mm: 10.7715}, expect: {plating.pressure: pass, plating.pressure.required: 10.75}}
      - {given: {net_thickness_mm: 9.675}, expect: {plating.pressure: fail}}
      - {given: {net_thickness_mm: 11.2342}, expect: {plating.buckling: pass, plating.buckling.required: 11.2117}}
      - {given: {net_thickness_mm: 10.0906}, expect: {plating.buckling: fail}}
  - title: Side above the waterline
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 355, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: sheer_strake, local_y_m: 15,
      local_z_m: 14, slope_deg: 90, space: void, other_space: sea}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
    cases:
      - {expect: {pressure_plate_mm: 4.91345, plate_addition_mm: 1}}
      - {given: {net_thickness_mm: 5.01}, expect: {plating.pressure: pass, plating.pressure.required: 5}}
      - {given: {net_thickness_mm: 4.5}, expect: {plating.pressure: fail}}
      - {given: {net_thickness_mm: 11.7558}, expect: {plating.buckling: pass, plating.buckling.required: 11.7323}}
      - {given: {net_thickness_mm: 10.5591}, expect: {plating.buckling: refer}}
  - title: Hopper under ore
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: sloping_plate, local_y_m: 12.5,
      local_z_m: 2.5, slope_deg: 45, space: void, other_space: dry_bulk_hold, no_flooding_boundary: true}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: HOLD, contents: bulk_cargo, density_t_m3: 3, space_length_m: 25, tank_bottom_z_m: 2, bulk_mass_t: 12000, repose_angle_deg: 35,
        stool_volume_m3: 200, hopper_top_z_m: 5, hopper_breadth_m: 3, hold_half_breadth_m: 15, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2,
        heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: HOLD, loaded_side: far_side}]
    cases:
      - {expect: {pressure_plate_mm: 9.52156, plate_addition_mm: 2.25}}
      - {given: {net_thickness_mm: 9.7695}, expect: {plating.pressure: pass, plating.pressure.required: 9.75}}
      - {given: {net_thickness_mm: 8.775}, expect: {plating.pressure: fail}}
      - {given: {net_thickness_mm: 9.24805}, expect: {plating.buckling: pass, plating.buckling.required: 9.22959}}
      - {given: {net_thickness_mm: 8.30663}, expect: {plating.buckling: refer}}
  - title: Inner bottom under ore, 2 mm thicker for grabs
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: inner_bottom, local_y_m: 3,
      local_z_m: 2, slope_deg: 0, space: void, other_space: dry_bulk_hold, no_flooding_boundary: true}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: HOLD, contents: bulk_cargo, density_t_m3: 3, space_length_m: 25, tank_bottom_z_m: 2, bulk_mass_t: 12000, repose_angle_deg: 35,
        stool_volume_m3: 200, hopper_top_z_m: 5, hopper_breadth_m: 3, hold_half_breadth_m: 15, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2,
        heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: HOLD, loaded_side: far_side}]
    cases:
      - {expect: {pressure_plate_mm: 14.3409, plate_addition_mm: 2.25}}
      - {given: {net_thickness_mm: 14.2785}, expect: {plating.pressure: pass, plating.pressure.required: 14.25}}
      - {given: {net_thickness_mm: 12.825}, expect: {plating.pressure: fail}}
      - {given: {net_thickness_mm: 9.39579}, expect: {plating.buckling: pass, plating.buckling.required: 9.37703}}
      - {given: {net_thickness_mm: 8.43933}, expect: {plating.buckling: refer}}
  - title: Cargo deck
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 235, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: cargo_deck, local_y_m: 3, local_z_m: 12, slope_deg: 0,
      space: dry_space, other_space: dry_space, flood_level_z_m: 11}
    rows:
      loaded_spaces: [{loaded_space: DECK, contents: uniform_cargo, tween_deck_height_m: 4, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: DECK, loaded_side: far_side}]
    cases:
      - {expect: {pressure_plate_mm: 5.23656, plate_addition_mm: 1}}
      - {given: {net_thickness_mm: 5.01}, expect: {plating.pressure: pass, plating.pressure.required: 5}}
      - {given: {net_thickness_mm: 4.5}, expect: {plating.pressure: fail}}
      - {expect: {flooded_plate_mm: 3.27615}}
      - {given: {net_thickness_mm: 3.507}, expect: {plating.flooding: pass, plating.flooding.required: 3.5}}
      - {given: {net_thickness_mm: 3.15}, expect: {plating.flooding: fail}}
  - title: Cabin deck
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 235, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: accommodation_deck, local_y_m: 3, local_z_m: 20, slope_deg: 0,
      space: accommodation, other_space: accommodation, no_flooding_boundary: true}
    rows:
      loaded_spaces: [{loaded_space: CABIN, contents: cabin, deck_load_kpa: 2, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CABIN, loaded_side: far_side}]
    cases:
      - {expect: {pressure_plate_mm: 1.72644, plate_addition_mm: 0}}
      - {given: {net_thickness_mm: 1.503}, expect: {plating.pressure: pass, plating.pressure.required: 1.5}}
      - {given: {net_thickness_mm: 1.35}, expect: {plating.pressure: fail}}
  - title: Green sea at 0.65 L
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 117, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: cross_deck, local_y_m: 3, local_z_m: 16, slope_deg: 0,
      space: void, other_space: air}
    cases:
      - {expect: {pressure_plate_mm: 5.02626, plate_addition_mm: 1}}
      - {given: {net_thickness_mm: 5.01}, expect: {plating.pressure: pass, plating.pressure.required: 5}}
      - {given: {net_thickness_mm: 4.5}, expect: {plating.pressure: fail}}
  - title: Green sea on a forecastle
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 171, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: end_deck, local_y_m: 3, local_z_m: 18.5, slope_deg: 0,
      space: void, other_space: air, deck_tier: 1, local_motion_m: 7}
    cases:
      - {expect: {pressure_plate_mm: 6.00197, plate_addition_mm: 1}}
      - {given: {net_thickness_mm: 6.012}, expect: {plating.pressure: pass, plating.pressure.required: 6}}
      - {given: {net_thickness_mm: 5.4}, expect: {plating.pressure: fail}}
  - title: Side of the fore peak
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: fore_peak, local_x_m: 174, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: side, local_y_m: 4, local_z_m: 8, slope_deg: 90,
      space: ballast_tank, other_space: sea, local_motion_m: 8}
    rows:
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {expect: {pressure_plate_mm: 8.2216, plate_addition_mm: 1.5}}
      - {given: {net_thickness_mm: 8.016}, expect: {plating.pressure: pass, plating.pressure.required: 8}}
      - {given: {net_thickness_mm: 7.2}, expect: {plating.pressure: fail}}
      - {expect: {tested_plate_mm: 7.24771}}
      - {given: {net_thickness_mm: 7.014}, expect: {plating.testing: pass, plating.testing.required: 7}}
      - {given: {net_thickness_mm: 6.3}, expect: {plating.testing: fail}}
  - title: Collision bulkhead
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 235, gross_thickness_mm: 16, framing: vertical,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: collision_bulkhead, local_y_m: 3, local_z_m: 6, slope_deg: 90,
      space: void, other_space: dry_space, flood_level_z_m: 16}
    cases:
      - {expect: {flooded_plate_mm: 9.6667}}
      - {given: {net_thickness_mm: 9.519}, expect: {plating.flooding: pass, plating.flooding.required: 9.5}}
      - {given: {net_thickness_mm: 8.55}, expect: {plating.flooding: fail}}
  - title: Transversely framed bilge
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: bilge, local_y_m: 13, local_z_m: 0.5,
      slope_deg: 45, space: void, other_space: sea, curve_radius_m: 2, panel_edge: tee}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
    cases:
      - {expect: {pressure_plate_mm: 6.9955}}
      - {given: {net_thickness_mm: 4.46954}, expect: {plating.buckling: pass}}
      - {given: {net_thickness_mm: 4.4517}, expect: {plating.buckling: fail}}
      - {given: {adjacent_net_mm: 14, net_thickness_mm: 14.028}, expect: {plating.adjacent: pass, plating.adjacent.required: 14}}
      - {given: {adjacent_net_mm: 14, net_thickness_mm: 12.6}, expect: {plating.adjacent: fail}}
  - title: Sea chest
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: sea_chest, local_y_m: 5, local_z_m: 1, slope_deg: 0,
      space: void, other_space: sea, chest_pressure_kpa: 150}
    cases:
      - {expect: {pressure_plate_mm: 10.7447}}
  - title: Warping, supplied shear, thin plates and stainless steel
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: bottom, local_y_m: 10, local_z_m: 0,
      slope_deg: 0, space: ballast_tank, other_space: sea}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {rows: {hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
          still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
          section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0.8, warping_stress_mpa: 40}]}, expect: {either_inclined_mpa: 139.562}}
      - {given: {still_shear_mpa: 20, wave_shear_mpa: 10}, expect: {upright_shear_mpa: 27.1875}}
      - {given: {gross_thickness_mm: 7}, expect: {plate_addition_mm: 1.4}}
      - {given: {material: stainless_steel}, expect: {plate_addition_mm: 0, web_addition_mm: 0}}
