examples:
  - title: A hatch on the fore deck
    subject: small_hatches
    given: {ship_type: general_cargo, contract_date: 2024-08-01, rule_length_m: 120, freeboard_length_m: 120,
      hatch_position: position_1, hatch_x_m: 110, above_waterline_m: 7, opening_shape: rectangular, opening_length_mm: 630,
      opening_breadth_mm: 630}
    cases:
      - {given: {coaming_height_mm: 600}, expect: {small_hatch.coaming_height: pass}}
      - {given: {hatch_position: position_2}, expect: {small_hatch.coaming_height.required: 450}}
      - {given: {cover_thickness_mm: 8}, expect: {small_hatch.fore_deck_plating: pass, small_hatch.fore_deck_plating.required: 8}}
      - {given: {cover_thickness_mm: 7.968}, expect: {small_hatch.fore_deck_plating: fail}}
      - {given: {hatch_x_m: 89}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {hatch_position: enclosed}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {rule_length_m: 79, freeboard_length_m: 79, hatch_x_m: 70}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {cover_thickness_mm: 12, opening_length_mm: 1331}, expect: {small_hatch.fore_deck_plating: refer}}
      - {given: {cover_thickness_mm: 12, cover_material: aluminium}, expect: {small_hatch.fore_deck_plating: refer}}
      - {expect: {small_hatch.primary_bars: none}}
      - given: {coaming_height_mm: 600, coaming_stiffener_drop_mm: 190}
        expect: {small_hatch.coaming_stiffener: pass, small_hatch.coaming_stiffener.required: 190}
      - {given: {coaming_height_mm: 600, coaming_stiffener_drop_mm: 190.8}, expect: {small_hatch.coaming_stiffener: fail}}
      - {given: {primary_securing: butterfly_nuts, emergency_escape: false}, expect: {small_hatch.primary_securing: pass}}
      - {given: {primary_securing: other, emergency_escape: false}, expect: {small_hatch.primary_securing: fail}}
      - {given: {primary_securing: central_locking, emergency_escape: true}, expect: {small_hatch.primary_securing: pass}}
      - {given: {primary_securing: quick_acting_cleats, emergency_escape: true}, expect: {small_hatch.primary_securing: refer}}
      - given: {primary_securing: butterfly_nuts, fork_thickness_mm: 16}
        expect: {small_hatch.fork_thickness: pass, small_hatch.fork_thickness.required: 16}
      - {given: {primary_securing: butterfly_nuts, fork_thickness_mm: 15.94}, expect: {small_hatch.fork_thickness: fail}}
      - {given: {primary_securing: butterfly_nuts, forks_stiffened: true}, expect: {small_hatch.fork_thickness: none}}
      - {expect: {small_hatch.secondary_securing: not_assessed}}
      - {given: {emergency_escape: true}, expect: {small_hatch.secondary_securing: none}}
  - title: Flat bars by size
    subject: small_hatches
    given: {ship_type: general_cargo, contract_date: 2024-08-01, rule_length_m: 120, freeboard_length_m: 120,
      hatch_position: position_1, hatch_x_m: 110, above_waterline_m: 7, opening_shape: rectangular, opening_length_mm: 830,
      opening_breadth_mm: 630, primary_bars: 1, primary_bar_height_mm: 100, primary_bar_thickness_mm: 8, secondary_bars: 2,
      secondary_bar_height_mm: 80, secondary_bar_thickness_mm: 8}
    cases:
      - {expect: {small_hatch.primary_bars: pass}}
      - {given: {opening_breadth_mm: 700}, expect: {small_hatch.primary_bars: fail}}
      - {given: {opening_breadth_mm: 830, primary_bar_thickness_mm: 10}, expect: {small_hatch.primary_bars: pass}}
      - {given: {primary_bars: 0}, expect: {small_hatch.primary_bars: fail}}
      - given: {opening_length_mm: 1030, primary_bar_height_mm: 120, primary_bar_thickness_mm: 12}
        expect: {small_hatch.primary_bars: pass}
      - given: {opening_length_mm: 1330, primary_bar_height_mm: 150, primary_bar_thickness_mm: 12}
        expect: {small_hatch.primary_bars: fail}
      - {given: {opening_length_mm: 1030}, expect: {small_hatch.secondary_bars: pass}}
      - {given: {opening_length_mm: 1031}, expect: {small_hatch.secondary_bars: fail}}
  - title: Limits of the fore deck, and dogs
    subject: small_hatches
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {ship_type: general_cargo, contract_date: 2024-08-01, rule_length_m: 120, freeboard_length_m: 120,
      hatch_position: position_1, hatch_x_m: 110, above_waterline_m: 7, opening_shape: rectangular, opening_length_mm: 630,
      opening_breadth_mm: 630}
    cases:
      - {given: {above_waterline_m: 12}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {rule_length_m: 300, hatch_x_m: 290, above_waterline_m: 22}, expect: {small_hatch.fore_deck_plating: none}}
      - {given: {primary_securing: wedge_dogs}, expect: {small_hatch.primary_securing: fail}}
