examples:
  - title: Solid and laminated panes
    subject: ship_windows
    given: {ship_window: w, pane_shape: rectangular, pane_width_mm: 600, pane_height_mm: 900, wall_design_kpa: 30,
      immersed_when_damaged: false, glass_material: toughened}
    cases:
      - {given: {glass_thickness_mm: 11.3666}, expect: {window.glass_thickness: pass, window.glass_thickness.required: 11.3166}}
      - {given: {glass_thickness_mm: 11.2666}, expect: {window.glass_thickness: fail}}
      - {given: {pane_height_mm: 1050, glass_material: polycarbonate, glass_thickness_mm: 15.1199}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 15.0699}}
      - {given: {pane_height_mm: 1050, glass_material: polycarbonate, glass_thickness_mm: 15.0199}, expect: {window.glass_thickness: fail}}
      - {given: {pane_width_mm: 900, pane_height_mm: 600, two_edge_support: true, glass_strength_mpa: 200, glass_thickness_mm: 22.0795},
        expect: {window.glass_thickness: pass, window.glass_thickness.required: 22.0295}}
      - {given: {pane_width_mm: 900, pane_height_mm: 600, two_edge_support: true, glass_strength_mpa: 200, glass_thickness_mm: 21.9795},
        expect: {window.glass_thickness: fail}}
      - {given: {pane_shape: round, glass_material: pmma, glass_thickness_mm: 10.7478}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 10.6978}}
      - {given: {pane_shape: round, glass_material: pmma, glass_thickness_mm: 10.6478}, expect: {window.glass_thickness: fail}}
      - {given: {pane_shape: round, pane_width_mm: 300, immersed_when_damaged: true, damage_depth_m: 2, window_x_m: 75, rule_length_m: 150,
        block_coefficient: 0.7, breadth_m: 24, depth_m: 14, draught_m: 8, scantling_draught_m: 8, displacement_t: 20664,
        glass_thickness_mm: 5.79355}, expect: {window.glass_thickness: pass, window.glass_thickness.required: 5.78855}}
      - {given: {pane_shape: round, pane_width_mm: 300, immersed_when_damaged: true, damage_depth_m: 2, window_x_m: 75, rule_length_m: 150,
        block_coefficient: 0.7, breadth_m: 24, depth_m: 14, draught_m: 8, scantling_draught_m: 8, displacement_t: 20664,
        glass_thickness_mm: 5.78355}, expect: {window.glass_thickness: fail}}
      - {given: {glass_material: plain, glass_thickness_mm: 30}, expect: {window.glass_thickness: refer}}
      - {given: {wall_design_kpa: 0, glass_thickness_mm: 30}, expect: {window.glass_thickness: refer}}
      - {given: {glass_material: mixed, glass_thickness_mm: 30}, expect: {window.glass_thickness: not_assessed}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 8}, {ship_window: w, window_ply: '2',
        ply_thickness_mm: 8}]}, expect: {window.glass_thickness: fail, pane_thickness_mm: 11.314}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 10}, {ship_window: w, window_ply: '2',
        ply_thickness_mm: 8}]}, expect: {window.glass_thickness: pass, pane_thickness_mm: 12.296}}
      - {given: {interlayer_mm: 1.52, interlayer_shear_mpa: 1.6, glass_modulus_mpa: 70000}, rows: {window_plies: [{ship_window: w,
        window_ply: '1', ply_thickness_mm: 8}, {ship_window: w, window_ply: '2', ply_thickness_mm: 6}]},
        expect: {window.glass_thickness: fail, pane_thickness_mm: 11.283}}
      - {given: {interlayer_mm: 1.52, interlayer_shear_mpa: 1.6, glass_modulus_mpa: 70000}, rows: {window_plies: [{ship_window: w,
        window_ply: '1', ply_thickness_mm: 5}, {ship_window: w, window_ply: '2', ply_thickness_mm: 5}, {ship_window: w, window_ply: '3',
        ply_thickness_mm: 5}]}, expect: {window.glass_thickness: fail, pane_thickness_mm: 11.210}}
  - title: Glass with polycarbonate
    subject: ship_windows
    given: {ship_window: w, pane_shape: rectangular, pane_width_mm: 600, pane_height_mm: 900, wall_design_kpa: 30,
      immersed_when_damaged: false, glass_material: mixed}
    cases:
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 12, ply_material: toughened, ply_modulus_mpa: 70000},
        {ship_window: w, window_ply: '2', ply_thickness_mm: 8, ply_material: polycarbonate, ply_modulus_mpa: 2300}]},
        expect: {window.mixed_ply@w/1: pass, window.mixed_ply.actual@w/1: 12.058}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 11, ply_material: toughened, ply_modulus_mpa: 70000},
        {ship_window: w, window_ply: '2', ply_thickness_mm: 8, ply_material: polycarbonate, ply_modulus_mpa: 2300}]},
        expect: {window.mixed_ply@w/1: fail, window.mixed_ply.actual@w/1: 11.069}}
      - {given: {pane_shape: round}, rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 10, ply_material: toughened,
        ply_modulus_mpa: 70000}]}, expect: {window.mixed_ply@w/1: pass, window.mixed_ply.required@w/1: 9.041}}
  - title: Three bonded plies, where 11.32 mm is needed
    subject: ship_windows
    given: {pane_shape: rectangular, pane_width_mm: 600, pane_height_mm: 900, wall_design_kpa: 30, immersed_when_damaged: false,
      glass_material: toughened, interlayer_mm: 1.52, interlayer_shear_mpa: 1.6, glass_modulus_mpa: 70000}
    cases:
      - rows: {window_plies: [{window_ply: '1', ply_thickness_mm: 8}, {window_ply: '2', ply_thickness_mm: 6}, {window_ply: '3', ply_thickness_mm: 4}]}
        expect: {window.glass_thickness: refer, window.glass_thickness.actual: 12.809}
      - rows: {window_plies: [{window_ply: '1', ply_thickness_mm: 10}, {window_ply: '2', ply_thickness_mm: 8}, {window_ply: '3', ply_thickness_mm: 6}]}
        expect: {window.glass_thickness: pass, window.glass_thickness.actual: 15.941}
  - title: Pressure from the wall that the pane is in
    subject: ship_windows
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, full_load_roll_rad: 0.3,
      motion_wave_height_m: 11, full_load_midship_motion_m: 4.2, immersed_when_damaged: false}
    rows:
      house_walls: [{house_wall: front, wall_facing: unprotected_front, wall_tier: 1, wall_x_m: 36, wall_z_m: 17.5, house_breadth_m: 20,
        weather_deck_breadth_m: 28}, {house_wall: blank}]
      local_members: [{local_member: side, local_kind: plate, plating_role: side, ship_part: central, local_x_m: 90, local_y_m: 15,
        local_z_m: 12.8, waterline_breadth_m: 30}, {local_member: floor, local_kind: plate, plating_role: inner_bottom}]
    cases:
      - {given: {in_house_wall: front}, expect: {pane_design_kpa: 111.889}}
      - {given: {in_house_wall: front, wall_design_kpa: 20}, expect: {pane_design_kpa: 111.889}}
      - {given: {in_house_wall: front, wall_design_kpa: 130}, expect: {pane_design_kpa: 130}}
      - {given: {in_house_wall: blank, wall_design_kpa: 20}, expect: {pane_design_kpa: 20}}
      - {given: {in_shell_plate: side, window_sill_m: 1.8}, expect: {pane_design_kpa: 43.238}}
      - {given: {in_shell_plate: side, window_sill_m: 1.7, wall_design_kpa: 20}, expect: {pane_design_kpa: 20}}
      - given: {in_shell_plate: side, window_sill_m: 1.7, pane_shape: round, pane_width_mm: 300, glass_material: toughened, glass_thickness_mm: 19}
        expect: {window.glass_thickness: refer}
      - given: {in_house_wall: absent, pane_shape: round, pane_width_mm: 300, glass_material: toughened, glass_thickness_mm: 19}
        expect: {window.glass_thickness: not_assessed}
