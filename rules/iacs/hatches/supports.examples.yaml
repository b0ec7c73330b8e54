examples:
  - title: Pads
    subject: hatch_pads
    given: {ship_type: general_cargo, rule_length_m: 150, pad_material: hull_steel, pad_direction: vertical,
      pad_area_cm2: 100}
    cases:
      - {given: {pad_force_kn: 375}, expect: {hatch.pad_pressure: pass}}
      - {given: {pad_force_kn: 376}, expect: {hatch.pad_pressure: fail}}
      - {given: {partial_loading: true}, expect: {hatch.pad_pressure.required: 50}}
      - {given: {rule_length_m: 40}, expect: {hatch.pad_pressure.required: 75}}
      - {given: {rule_length_m: 250, pad_material: hardened_steel, pad_direction: horizontal}, expect: {hatch.pad_pressure.required: 50}}
      - {given: {pad_material: hardened_steel, pad_does_not_slide: true}, expect: {hatch.pad_pressure.required: 105}}
      - {given: {pad_material: low_friction, pad_does_not_slide: true}, expect: {hatch.pad_pressure.required: 75}}
      - {given: {pad_direction: horizontal}, expect: {hatch.pad_pressure.required: 60}}
      - {given: {pad_material: low_friction, pad_direction: horizontal, pad_force_kn: 1}, expect: {hatch.pad_pressure: refer}}
      - given: {pad_force_kn: 300, pad_friction: 0.2, pad_side_capacity_kn: 123}
        expect: {hatch.pad_friction: pass, hatch.pad_friction.required: 122.47}
      - {given: {pad_force_kn: 300, pad_friction: 0.2, pad_side_capacity_kn: 122}, expect: {hatch.pad_friction: fail}}
      - {given: {pad_force_kn: 300, pad_friction: 0.2, pad_material: low_friction}, expect: {hatch.pad_friction.required: 85.732}}
  - title: Stoppers; the sea governs in front, cargo at the side and aft
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, member_kind: stoppers, cover_mass_t: 40, lashed_cargo_t: 300, exposed_area_m2: 9, fe_analysed: true}
    cases:
      - {given: {stopper_yield_force_kn: 1632}, expect: {hatch.stopper_strength: pass, hatch.stopper_strength.required: 1625.7}}
      - {given: {stopper_yield_force_kn: 1619}, expect: {hatch.stopper_strength: fail}}
      - {given: {facing: side}, expect: {hatch.stopper_strength.required: 1853}}
      - {given: {facing: aft_end}, expect: {hatch.stopper_strength.required: 741.2}}
  - title: Cleat spacing
    subject: hatch_cleats
    given: {ship_type: general_cargo}
    cases:
      - {given: {cleat_spacing_m: 6}, expect: {hatch.cleat_spacing: pass, hatch.cleat_spacing.required: 6}}
      - {given: {cleat_spacing_m: 6.024}, expect: {hatch.cleat_spacing: fail}}
  - title: Covers without gaskets
    subject: hatches
    given: {ship_type: container_ship, gaskets_omitted: true, freeboard_length_m: 240, draught_m: 13,
      minimum_freeboard_m: 4.2}
    cases:
      - {given: {coaming_height_mm: 600}, expect: {hatch.unsealed_coaming: pass, hatch.unsealed_coaming.required: 600}}
      - {given: {coaming_height_mm: 597.6}, expect: {hatch.unsealed_coaming: fail}}
      - given: {hatch_x_m: 180, deck_above_base_m: 21.8}
        expect: {hatch.unsealed_deck_height: pass, hatch.unsealed_deck_height.required: 21.8}
      - {given: {hatch_x_m: 180, deck_above_base_m: 21.71}, expect: {hatch.unsealed_deck_height: fail}}
      - {given: {hatch_x_m: 181}, expect: {hatch.unsealed_deck_height.required: 24.1}}
