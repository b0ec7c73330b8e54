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
        ply_thickness_mm: 5}]}, expect: {window.glass_thickness: refer}}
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
