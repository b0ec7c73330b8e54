examples:
  - title: Small hatches
    subject: small_hatches
    given: {ship_type: general_cargo, contract_date: 2024-08-01, rule_length_m: 120, freeboard_length_m: 120,
      hatch_position: position_1, hatch_x_m: 110, above_waterline_m: 7, opening_shape: rectangular, opening_length_mm: 630,
      opening_breadth_mm: 630}
    cases:
      - {given: {coaming_height_mm: 599}, expect: {small_hatch.coaming_height: fail}}
      - {given: {swing_bolts: true}, expect: {small_hatch.coaming_height: none}}
      - given: {adjacent_plating_mm: 9, cover_thickness_mm: 9}
        expect: {small_hatch.cover_thickness: pass, small_hatch.cover_thickness.required: 9}
      - {given: {adjacent_plating_mm: 9, cover_thickness_mm: 8.964}, expect: {small_hatch.cover_thickness: fail}}
      - {given: {devices_per_side: 1}, expect: {small_hatch.device_count: pass, small_hatch.device_count.required: 1}}
      - {given: {devices_per_side: 0}, expect: {small_hatch.device_count: fail}}
      - {given: {opening_shape: round, cover_thickness_mm: 12}, expect: {small_hatch.fore_deck_plating: refer}}
  - title: Too large to be a small hatch
    subject: small_hatches
    given: {hatch_position: position_1, opening_shape: rectangular, opening_length_mm: 2000}
    cases:
      - {given: {opening_breadth_mm: 1250}, expect: {small_hatch.scope: none}}
      - {given: {opening_breadth_mm: 1260}, expect: {small_hatch.scope: refer}}
      - {given: {opening_breadth_mm: 1590, opening_shape: round}, expect: {small_hatch.scope: none}}
