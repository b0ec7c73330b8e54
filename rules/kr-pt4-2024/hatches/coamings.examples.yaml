examples:
  - title: Type 1
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, member_kind: coaming_stiffener, span_m: 1.8, end_fixity: clamped}
    cases:
      - {given: {net_modulus_cm3: 97.93}, expect: {hatch.coaming_stiffener_modulus: pass, hatch.coaming_stiffener_modulus.required: 97.542}}
      - {given: {net_modulus_cm3: 97.15}, expect: {hatch.coaming_stiffener_modulus: fail}}
      - {given: {end_fixity: sniped}, expect: {hatch.coaming_stiffener_modulus.required: 146.31}}
  - title: A stay
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 1800, member_kind: coaming_stay, stay_design: flanged_beam, span_m: 1.5, web_height_mm: 350}
    cases:
      - {given: {net_modulus_cm3: 1105}, expect: {hatch.stay_modulus: pass, hatch.stay_modulus.required: 1100.1}}
      - {given: {net_modulus_cm3: 1096}, expect: {hatch.stay_modulus: fail}}
      - {given: {weld_throat_mm: 3.518}, expect: {hatch.stay_weld: pass, hatch.stay_weld.required: 3.5036}}
      - {given: {weld_throat_mm: 3.49}, expect: {hatch.stay_weld: fail}}
      - {expect: {hatch.stay_toe_weld: none}}
  - title: Type 2
    subject: hatch_members
    given: {ship_type: ore_carrier, facing: unprotected_front, foremost_hatch: true, member_yield_mpa: 355, spacing_mm: 700,
      span_m: 1.8, end_fixity: clamped}
    cases:
      - given: {member_kind: coaming_plate, gross_thickness_mm: 11.93}
        expect: {hatch.coaming_plating: pass, hatch.coaming_plating.required: 10.386}
      - {given: {member_kind: coaming_plate, gross_thickness_mm: 11.84}, expect: {hatch.coaming_plating: fail}}
      - {given: {facing: side}, expect: {hatch.coaming_plating.required: 9.5}}
      - {given: {behind_forecastle: true}, expect: {coaming_pressure_kpa: 220}}
      - {given: {foremost_hatch: false}, expect: {coaming_pressure_kpa: 220}}
      - {given: {foremost_hatch: null}, expect: {coaming_pressure_kpa: null}}
      - {expect: {hatch.coaming_stiffener_modulus.required: 120.79}}
      - {given: {end_fixity: sniped, plastic_ratio: 1.3}, expect: {hatch.coaming_stiffener_modulus.required: 143.71}}
      - {given: {member_kind: coaming_stiffener}, expect: {hatch.coaming_stiffener_shear_area: none}}
      - {given: {stay_design: flanged_beam}, expect: {hatch.stay_modulus.required: 975.12}}
      - given: {member_kind: coaming_stay, web_height_mm: 600, toe_weld_length_mm: 90}
        expect: {hatch.stay_toe_weld: pass, hatch.stay_toe_weld.required: 90}
      - {given: {member_kind: coaming_stay, web_height_mm: 600, toe_weld_length_mm: 89.64}, expect: {hatch.stay_toe_weld: fail}}
