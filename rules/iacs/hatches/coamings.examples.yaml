examples:
  - title: A front coaming
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, span_m: 1.8, end_fixity: clamped}
    cases:
      - given: {member_kind: coaming_plate, spacing_mm: 900, gross_thickness_mm: 10.96}
        expect: {hatch.coaming_plating: pass, hatch.coaming_plating.required: 9.4196}
      - {given: {member_kind: coaming_plate, spacing_mm: 900, gross_thickness_mm: 10.88}, expect: {hatch.coaming_plating: fail}}
      - {given: {facing: aft_end, member_kind: coaming_plate}, expect: {hatch.coaming_plating.required: 7.4}}
      - given: {member_kind: coaming_stiffener, net_shear_area_cm2: 6.529}
        expect: {hatch.coaming_stiffener_shear_area: pass, hatch.coaming_stiffener_shear_area.required: 6.5028}
      - {given: {member_kind: coaming_stiffener, net_shear_area_cm2: 6.477}, expect: {hatch.coaming_stiffener_shear_area: fail}}
      - {given: {end_fixity: sniped}, expect: {hatch.coaming_stiffener_shear_area.required: 8.7788}}
      - given: {member_kind: coaming_stiffener, end_fixity: simple, net_shear_area_cm2: 50}
        expect: {hatch.coaming_stiffener_shear_area: refer}
      - given: {member_kind: coaming_stiffener, end_fixity: sniped, plate_at_snipe_mm: 14.24}
        expect: {hatch.coaming_at_snipe: pass, hatch.coaming_at_snipe.required: 14.186}
      - {given: {member_kind: coaming_stiffener, end_fixity: sniped, plate_at_snipe_mm: 14.13}, expect: {hatch.coaming_at_snipe: fail}}
  - title: A stay
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 1800, member_kind: coaming_stay, stay_design: flanged_beam, span_m: 1.5, web_height_mm: 350}
    cases:
      - {given: {gross_thickness_mm: 9.5}, expect: {hatch.stay_web: pass, hatch.stay_web.required: 7.9626}}
      - {given: {gross_thickness_mm: 9.425}, expect: {hatch.stay_web: fail}}
      - {given: {stay_design: other, gross_thickness_mm: 20}, expect: {hatch.stay_web: refer}}
      - {given: {cargo_load_kpa: 20, spacing_mm: 1500}, expect: {hatch.stay_spacing: pass}}
      - {given: {loose_deck_cargo: true, spacing_mm: 1510}, expect: {hatch.stay_spacing: fail}}
      - {given: {cargo_load_kpa: 0}, expect: {hatch.stay_spacing: none}}
      - {given: {cargo_load_kpa: 0, cover_type: wooden}, expect: {hatch.stay_spacing.required: 3}}
  - title: Ends of a long coaming
    subject: hatches
    given: {ship_type: general_cargo, rule_length_m: 140, hatch_length_m: 14.1, coaming_height_mm: 900}
    cases:
      - {given: {coaming_end_weld_mm: 300}, expect: {hatch.coaming_end_weld: pass, hatch.coaming_end_weld.required: 300}}
      - {given: {coaming_end_weld_mm: 298.8}, expect: {hatch.coaming_end_weld: fail}}
      - {given: {hatch_length_m: 14}, expect: {hatch.coaming_end_weld: none}}
      - {expect: {hatch.coaming_recorded: not_assessed}}
