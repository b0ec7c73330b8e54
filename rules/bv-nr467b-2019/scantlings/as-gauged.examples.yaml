# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Bottom under a ballast tank
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: bottom, local_y_m: 10, local_z_m: 0,
      slope_deg: 0, space: ballast_tank, other_space: sea, local_member: P}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: WB, contents: ballast, density_t_m3: 1.025, space_length_m: 20, tank_bottom_z_m: 0, tank_top_z_m: 16, air_pipe_z_m: 16.8,
        vapour_pressure_bar: 0, inboard_y_m: 0, outboard_y_m: 15, top_inboard_y_m: 13, inboard_top_z_m: 2, tank_test: double_side, test_level_z_m: 16,
        never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8, heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: WB, loaded_side: stiffener_side}]
    cases:
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 16, as_built_mm: 16}, {element: P, point: 1, gauged_mm: 15.9, as_built_mm: 16}]},
          expect: {plating.gauged: pass, plating.gauged.required: 12}}
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 16, as_built_mm: 16}, {element: P, point: 1, gauged_mm: 12, as_built_mm: 16}]},
          expect: {plating.gauged: pass}}
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 16, as_built_mm: 16}, {element: P, point: 1, gauged_mm: 11.9, as_built_mm: 16}]},
          expect: {plating.gauged: fail}}
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 19, as_built_mm: 20}]}, expect: {plating.gauged: refer}}
      - {expect: {plating.gauged: none}}
  - title: Deck over a cargo tank
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 355, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: strength_deck, local_y_m: 8,
      local_z_m: 16.2, slope_deg: 0, space: cargo_oil_tank, other_space: air, local_member: P}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      loaded_spaces: [{loaded_space: CO, contents: liquid_cargo, density_t_m3: 0.9, space_length_m: 28, tank_bottom_z_m: 2, tank_top_z_m: 16.4, air_pipe_z_m: 16.4,
        vapour_pressure_bar: 0.275, inboard_y_m: -13, outboard_y_m: 13, tank_test: cargo_oil, never_part_filled: true, surge_m_s2: 1.2, heave_m_s2: 2.8,
        heeled_sway_m_s2: 4.2, heeled_heave_m_s2: 2}]
      member_loads: [{loaded_space: CO, loaded_side: stiffener_side}]
    cases:
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 16, as_built_mm: 16}, {element: P, point: 1, gauged_mm: 15.9, as_built_mm: 16}]},
          expect: {plating.gauged: pass, plating.gauged.required: 10.25}}
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 16, as_built_mm: 16}, {element: P, point: 1, gauged_mm: 10.25, as_built_mm: 16}]},
          expect: {plating.gauged: monitor}}
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 16, as_built_mm: 16}, {element: P, point: 1, gauged_mm: 10.15, as_built_mm: 16}]},
          expect: {plating.gauged: fail}}
      - {rows: {gaugings: [{element: P, point: 0, gauged_mm: 19, as_built_mm: 20}]}, expect: {plating.gauged: refer}}
      - {expect: {plating.gauged: none}}
  - title: Transversely framed panel entered at a seam, where buckling governs
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: transverse, spacing_m: 0.8, span_m: 5, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: side, local_y_m: 15, local_z_m: 8,
      slope_deg: 90, space: void, other_space: sea, panel_edge: flat_bar, local_member: P}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
    cases:
      - {given: {panel_foot_z_m: 5}, rows: {gaugings: [{element: P, gauged_mm: 12.0306}]}, expect: {plating.gauged: pass, plating.gauged.required: 11.9806}}
      - {given: {panel_foot_z_m: 5}, rows: {gaugings: [{element: P, gauged_mm: 11.9306}]}, expect: {plating.gauged: fail, plating.gauged.required: 11.9806}}
