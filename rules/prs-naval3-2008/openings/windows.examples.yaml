examples:
  - title: Scuttles
    subject: ship_windows
    given: {pane_shape: round, pane_width_mm: 300, window_tier: 0, combat_ship: false, window_type: A, window_wall: house_side,
      in_fore_quarter: false, leads_below: true}
    cases:
      - {given: {window_type: A, pane_width_mm: 180, glass_thickness_mm: 10}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 10}}
      - {given: {window_type: A, pane_width_mm: 180, glass_thickness_mm: 9.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: A, pane_width_mm: 250, glass_thickness_mm: 12.5}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 12.5}}
      - {given: {window_type: A, pane_width_mm: 250, glass_thickness_mm: 12.4}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: A, pane_width_mm: 375, glass_thickness_mm: 17}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 17}}
      - {given: {window_type: A, pane_width_mm: 375, glass_thickness_mm: 16.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: B, pane_width_mm: 200, glass_thickness_mm: 8}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 8}}
      - {given: {window_type: B, pane_width_mm: 200, glass_thickness_mm: 7.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: B, pane_width_mm: 300, glass_thickness_mm: 10}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 10}}
      - {given: {window_type: B, pane_width_mm: 300, glass_thickness_mm: 9.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: B, pane_width_mm: 400, glass_thickness_mm: 12}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 12}}
      - {given: {window_type: B, pane_width_mm: 400, glass_thickness_mm: 11.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: C, pane_width_mm: 250, glass_thickness_mm: 6}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 6}}
      - {given: {window_type: C, pane_width_mm: 250, glass_thickness_mm: 5.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: C, pane_width_mm: 325, glass_thickness_mm: 8}, expect: {window.glass_thickness: pass,
        window.glass_thickness.required: 8}}
      - {given: {window_type: C, pane_width_mm: 325, glass_thickness_mm: 7.99}, expect: {window.glass_thickness: fail}}
      - {given: {window_type: C, pane_width_mm: 450, glass_thickness_mm: 20}, expect: {window.glass_thickness: refer}}
      - {given: {window_type: other, glass_thickness_mm: 20}, expect: {window.glass_thickness: refer}}
      - {given: {pane_width_mm: 400}, expect: {window.diameter: pass, window.diameter.required: 400}}
      - {given: {pane_width_mm: 401}, expect: {window.diameter: fail}}
      - {expect: {window.position: pass}}
      - {given: {combat_ship: true}, expect: {window.position: fail}}
      - {given: {window_type: B, window_tier: 0, prs_service_mark: II}, expect: {window.type: fail}}
      - {given: {window_type: B, window_tier: 0, prs_service_mark: III}, expect: {window.type: pass}}
      - {given: {window_type: B, window_tier: 1, prs_service_mark: II}, expect: {window.type: pass}}
      - {given: {window_type: C, window_tier: 1, prs_service_mark: II}, expect: {window.type: fail}}
      - {given: {window_type: C, window_tier: 1, prs_service_mark: III}, expect: {window.type: pass}}
      - {given: {window_type: C, window_tier: 0, prs_service_mark: III}, expect: {window.type: fail}}
      - {given: {window_type: B, window_tier: 2, in_fore_quarter: true, window_wall: aft}, expect: {window.type: fail}}
      - {given: {window_cover: deadlight}, expect: {window.cover: pass}}
      - {given: {window_cover: storm_cover}, expect: {window.cover: fail}}
      - {given: {window_cover: storm_cover, window_tier: 2}, expect: {window.cover: pass}}
      - {given: {combat_ship: true, window_opens: false}, expect: {window.non_opening: pass}}
      - {given: {combat_ship: true, window_opens: true}, expect: {window.non_opening: fail}}
      - {given: {glass_material: toughened}, expect: {window.glass_material: pass}}
      - {given: {glass_material: plain}, expect: {window.glass_material: fail}}
      - {given: {window_wall: shell, ice_class: L2, in_ice_belt: false}, expect: {window.ice_belt: pass}}
      - {given: {window_wall: shell, ice_class: L2, in_ice_belt: true}, expect: {window.ice_belt: fail}}
  - title: Windows
    subject: ship_windows
    given: {pane_shape: rectangular, pane_width_mm: 500, pane_height_mm: 710, window_tier: 3, window_wall: front, combat_ship: true,
      in_fore_quarter: false}
    cases:
      - {expect: {window.position: fail}}
      - {given: {in_command_space: true}, expect: {window.position: pass}}
      - {given: {window_tier: 1, combat_ship: false}, expect: {window.position: fail}}
      - {given: {window_cover: portable}, expect: {window.cover: pass}}
      - {given: {window_cover: none}, expect: {window.cover: fail}}
      - {given: {in_command_space: true}, rows: {checklist: [{item: window.shields, answer: true}]}, expect: {window.shields: pass}}
      - {given: {in_command_space: true}, rows: {checklist: [{item: window.shields, answer: false}]}, expect: {window.shields: fail}}
      - {given: {part_ii_glass_mm: 12, glass_thickness_mm: 12}, expect: {window.glass_thickness: pass, window.glass_thickness.required: 12}}
      - {given: {part_ii_glass_mm: 12, glass_thickness_mm: 11.99}, expect: {window.glass_thickness: fail}}
