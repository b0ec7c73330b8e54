examples:
  - title: Stiffeners
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, member_kind: coaming_stiffener, span_m: 1.8, end_fixity: clamped}
    cases:
      - {given: {net_modulus_cm3: 97.54}, expect: {hatch.coaming_stiffener_modulus: pass, hatch.coaming_stiffener_modulus.required: 97.152}}
      - {given: {net_modulus_cm3: 96.76}, expect: {hatch.coaming_stiffener_modulus: fail}}
      - {given: {end_fixity: sniped}, expect: {hatch.coaming_stiffener_modulus.required: 131.16}}
  - title: A stay
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 1800, member_kind: coaming_stay, stay_design: flanged_beam, span_m: 1.5, web_height_mm: 350}
    cases:
      - {given: {net_modulus_cm3: 1104}, expect: {hatch.stay_modulus: pass, hatch.stay_modulus.required: 1099.4}}
      - {given: {net_modulus_cm3: 1095}, expect: {hatch.stay_modulus: fail}}
      - {given: {weld_throat_mm: 4.18}, expect: {hatch.stay_weld: pass, hatch.stay_weld.required: 4.1636}}
      - {given: {weld_throat_mm: 4.147}, expect: {hatch.stay_weld: fail}}
