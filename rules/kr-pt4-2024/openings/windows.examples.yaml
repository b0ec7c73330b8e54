examples:
  - title: Scuttles
    subject: ship_windows
    given: {pane_shape: round, pane_width_mm: 300, window_tier: 0, in_superstructure: false, counted_buoyant: false, leads_below: false,
      struck_by_seas: false, window_type: B, rule_length_m: 150, window_wall: shell, window_opens: true, window_cover: deadlight}
    cases:
      - {expect: {window.type: fail}}
      - {given: {window_type: A}, expect: {window.type: pass}}
      - {given: {navigation: coastal}, expect: {window.type: refer}}
      - {given: {navigation: sheltered}, expect: {window.type: pass}}
      - {given: {navigation: sheltered, window_type: C}, expect: {window.type: fail}}
      - {given: {window_tier: 1, in_superstructure: true}, expect: {window.type: pass}}
      - {given: {window_tier: 1, window_type: C}, expect: {window.type: pass}}
      - {given: {window_tier: 2, counted_buoyant: true, window_type: C}, expect: {window.type: fail}}
      - {given: {window_tier: 4}, expect: {window.scope: refer}}
      - {given: {window_tier: 3}, expect: {window.deadlight: pass}}
      - {given: {window_tier: 3, window_cover: none}, expect: {window.deadlight: refer}}
      - {given: {wall_design_kpa: 145}, expect: {window.pressure: pass, window.pressure.required: 146}}
      - {given: {wall_design_kpa: 146}, expect: {window.pressure: fail}}
      - {given: {window_type: C, pane_width_mm: 350, wall_design_kpa: 67}, expect: {window.pressure: pass, window.pressure.required: 68}}
      - {given: {window_type: C, pane_width_mm: 350, wall_design_kpa: 68}, expect: {window.pressure: fail}}
      - {given: {wall_design_kpa: 20, pane_width_mm: 320}, expect: {window.pressure: refer}}
      - {given: {glass_thickness_mm: 10}, expect: {window.glass_thickness: pass, window.glass_thickness.required: 10}}
      - {given: {glass_thickness_mm: 9.99}, expect: {window.glass_thickness: fail}}
      - {given: {obscured_inwards: true, glass_thickness_mm: 15}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 15}}
      - {given: {obscured_inwards: true, glass_thickness_mm: 14.99}, expect: {window.glass_thickness: fail}}
      - {given: {pane_width_mm: 450, holder_fasteners: 4}, expect: {window.holder_fasteners: pass, window.holder_fasteners.required: 4}}
      - {given: {pane_width_mm: 450, holder_fasteners: 3}, expect: {window.holder_fasteners: fail}}
      - {given: {pane_width_mm: 250, deadlight_fasteners: 2}, expect: {window.deadlight_fasteners: pass,
        window.deadlight_fasteners.required: 2}}
      - {given: {pane_width_mm: 250, deadlight_fasteners: 1}, expect: {window.deadlight_fasteners: fail}}
      - {given: {glass_material: toughened}, expect: {window.glass_material: pass}}
      - {given: {glass_material: plain}, expect: {window.glass_material: fail}}
      - {given: {glass_material: pmma}, expect: {window.glass_material: refer}}
  - title: Windows
    subject: ship_windows
    given: {ship_window: w, pane_shape: rectangular, pane_width_mm: 500, pane_height_mm: 710, window_tier: 2, window_type: F,
      rule_length_m: 150, window_wall: front, window_opens: true, wall_design_kpa: 5}
    cases:
      - {expect: {window.type: pass}}
      - {given: {window_type: C}, expect: {window.type: fail}}
      - {given: {wall_design_kpa: 35}, expect: {window.pressure: pass, window.pressure.required: 36}}
      - {given: {wall_design_kpa: 36}, expect: {window.pressure: fail}}
      - {expect: {window.pressure: pass, pane_design_kpa: 20}}
      - {given: {window_tier: 1}, expect: {window.pressure: fail, pane_design_kpa: 40}}
      - {given: {window_tier: 1, rule_length_m: 300}, expect: {window.pressure: fail, pane_design_kpa: 50}}
      - {given: {pane_width_mm: 600, pane_height_mm: 840, pane_beta: 0.44, glass_thickness_mm: 12, wall_design_kpa: 36.3136},
        expect: {window.pressure: pass, window.pressure.required: 36.3636}}
      - {given: {pane_width_mm: 600, pane_height_mm: 840, pane_beta: 0.44, glass_thickness_mm: 12, wall_design_kpa: 36.4136},
        expect: {window.pressure: fail}}
      - {given: {pane_shape: round, pane_width_mm: 600}, expect: {window.pressure: refer}}
      - {given: {glass_thickness_mm: 10}, expect: {window.glass_thickness: pass, window.glass_thickness.required: 10}}
      - {given: {glass_thickness_mm: 9.99}, expect: {window.glass_thickness: fail}}
      - {given: {obscured_inwards: true, glass_thickness_mm: 15}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 15}}
      - {given: {obscured_inwards: true, glass_thickness_mm: 14.99}, expect: {window.glass_thickness: fail}}
      - {given: {holder_fasteners: 6}, expect: {window.holder_fasteners: pass, window.holder_fasteners.required: 6}}
      - {given: {holder_fasteners: 5}, expect: {window.holder_fasteners: fail}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 8}, {ship_window: w, window_ply: '2',
        ply_thickness_mm: 8}]}, expect: {window.glass_thickness: pass, pane_thickness_mm: 11.314}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 8}, {ship_window: w, window_ply: '2',
        ply_thickness_mm: 6}]}, expect: {window.glass_thickness: fail, pane_thickness_mm: 9.539}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 10}, {ship_window: w, window_ply: '2',
        ply_thickness_mm: 4}]}, expect: {window.ply_thickness: pass}}
      - {rows: {window_plies: [{ship_window: w, window_ply: '1', ply_thickness_mm: 10}, {ship_window: w, window_ply: '2',
        ply_thickness_mm: 3.9}]}, expect: {window.ply_thickness: fail}}
