examples:
  - title: Companion hatches
    subject: small_hatches
    given: {ship_type: general_cargo, contract_date: 2024-08-01, rule_length_m: 120, freeboard_length_m: 120,
      hatch_position: position_1, hatch_x_m: 110, above_waterline_m: 7, opening_shape: rectangular, opening_length_mm: 700,
      opening_breadth_mm: 700, cover_panel_mm: 700}
    cases:
      - {given: {coaming_height_mm: 599}, expect: {small_hatch.coaming_height: fail}}
      - {given: {prs_service_mark: III}, expect: {small_hatch.coaming_height.required: 450}}
      - {given: {prs_service_mark: III, hatch_position: position_2}, expect: {small_hatch.coaming_height.required: 380}}
      - {given: {cover_thickness_mm: 7}, expect: {small_hatch.cover_thickness: pass, small_hatch.cover_thickness.required: 7}}
      - {given: {cover_thickness_mm: 6.972}, expect: {small_hatch.cover_thickness: fail}}
      - {given: {cover_panel_mm: 400}, expect: {small_hatch.cover_thickness.required: 6}}
      - {given: {stamped_depth_mm: 40}, expect: {small_hatch.cover_thickness.required: 4}}
      - {given: {stamped_depth_mm: 39}, expect: {small_hatch.cover_thickness.required: 7}}
      - {given: {stamped_depth_mm: 40, cover_material: aluminium}, expect: {small_hatch.cover_thickness.required: 6}}
      - {given: {stamped_depth_mm: 54, opening_length_mm: 800}, expect: {small_hatch.cover_thickness.required: 7}}
      - {given: {stamped_depth_mm: 25, opening_length_mm: 600, opening_breadth_mm: 450}, expect: {small_hatch.cover_thickness.required: 4}}
      - {given: {stamped_depth_mm: 25, opening_length_mm: 600, opening_breadth_mm: 600}, expect: {small_hatch.cover_thickness.required: 7}}
      - {given: {cover_thickness_mm: 9, opening_shape: round}, expect: {small_hatch.cover_thickness: refer}}
      - {given: {cover_thickness_mm: 9, cover_material: aluminium}, expect: {small_hatch.cover_thickness: refer}}
      - {given: {cover_thickness_mm: 9, opening_shape: round}, expect: {small_hatch.fore_deck_plating: refer}}
      - {given: {primary_securing: wedge_dogs}, expect: {small_hatch.primary_securing: refer}}
      - {given: {freeboard_length_m: 80}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {hatch_x_m: 20, primary_securing: butterfly_nuts, fork_thickness_mm: 15}, expect: {small_hatch.fork_thickness: fail}}
