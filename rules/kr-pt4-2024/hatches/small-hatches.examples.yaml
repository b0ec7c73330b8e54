examples:
  - title: Small hatches
    subject: small_hatches
    given: {ship_type: general_cargo, contract_date: 2024-08-01, rule_length_m: 120, freeboard_length_m: 120,
      hatch_position: position_1, hatch_x_m: 110, above_waterline_m: 7, opening_shape: rectangular, opening_length_mm: 630,
      opening_breadth_mm: 630, coaming_height_mm: 600}
    cases:
      - {given: {coaming_height_mm: 599}, expect: {small_hatch.coaming_height: refer}}
      - given: {opening_shape: round, cover_thickness_mm: 6}
        expect: {small_hatch.fore_deck_plating: pass, small_hatch.fore_deck_plating.required: 6}
      - {given: {opening_shape: round, cover_thickness_mm: 5.976}, expect: {small_hatch.fore_deck_plating: fail}}
      - {given: {opening_shape: round, cover_material: aluminium, cover_thickness_mm: 9}, expect: {small_hatch.fore_deck_plating: refer}}
      - {given: {contract_date: 2003-12-31, cover_thickness_mm: 7, serves_fore_peak: true}, expect: {small_hatch.fore_deck_plating: fail}}
      - {given: {contract_date: 2003-12-31, cover_thickness_mm: 7, serves_fore_peak: false}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {contract_date: 2003-12-31, cover_thickness_mm: 7, ship_type: oil_tanker}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {open_container_hold: true}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {coaming_thickness_mm: 10.5}, expect: {small_hatch.coaming_thickness: pass, small_hatch.coaming_thickness.required: 9}}
      - {given: {coaming_thickness_mm: 10.46}, expect: {small_hatch.coaming_thickness: fail}}
      - {given: {rule_length_m: 60}, expect: {small_hatch.coaming_thickness.required: 7}}
      - {given: {coaming_thickness_mm: 9, cover_material: stainless_steel}, expect: {small_hatch.coaming_thickness: pass}}
      - {given: {coaming_thickness_mm: 12, cover_material: aluminium}, expect: {small_hatch.coaming_thickness: refer}}
      - given: {opening_length_mm: 1300, opening_breadth_mm: 1300, coaming_thickness_mm: 12}
        expect: {small_hatch.coaming_thickness: refer}
      - given: {opening_length_mm: 1300, opening_breadth_mm: 1300, coaming_thickness_mm: 12, opening_shape: round}
        expect: {small_hatch.coaming_thickness: pass}
