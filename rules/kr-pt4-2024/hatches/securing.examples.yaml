examples:
  - title: Edge girders
    subject: hatch_cleats
    given: {ship_type: general_cargo, cleat_type: rod, cleat_spacing_m: 2.5, packing_pressure_n_mm: 6, cleat_yield_mpa: 355,
      cleat_tensile_mpa: 490, hatch_length_m: 12, hatch_breadth_m: 10}
    cases:
      - {given: {corner_distance_m: 1.2}, expect: {hatch.edge_inertia.required: 2916}}
      - {given: {corner_distance_m: 0.3, cleat_spacing_m: 1.5}, expect: {hatch.edge_inertia.required: 576}}
      - {given: {lashed_cargo_t: 100, anti_lift_omitted: true}, expect: {hatch.cleat_stress: none}}
  - title: Stoppers of a Type 2 ship
    subject: hatch_members
    given: {ship_type: ore_carrier, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, member_kind: stoppers, cover_mass_t: 40, lashed_cargo_t: 0, exposed_area_m2: 9, foremost_hatch: true}
    cases:
      - {expect: {hatch.stopper_strength.required: 2587.5}}
      - {given: {stopper_yield_force_kn: 2587}, expect: {hatch.stopper_strength: fail}}
      - {given: {stopper_yield_force_kn: 2899}, expect: {hatch.stopper_strength: refer}}
      - {given: {stopper_yield_force_kn: 2900}, expect: {hatch.stopper_strength: pass}}
      - {given: {behind_forecastle: true}, expect: {hatch.stopper_strength.required: 1968.75}}
      - {given: {facing: side}, expect: {hatch.stopper_strength.required: 1968.75}}
      - {given: {facing: aft_end}, expect: {hatch.stopper_strength.required: 195}}
  - title: Covers without gaskets
    subject: hatches
    given: {ship_type: container_ship, gaskets_omitted: true, freeboard_length_m: 240, draught_m: 13,
      minimum_freeboard_m: 4.2, gutter_height_mm: 65, coaming_gap_mm: 10}
    cases:
      - {expect: {hatch.gaskets_fitted: pass}}
      - {given: {ship_type: general_cargo}, expect: {hatch.gaskets_fitted: fail}}
      - {given: {panel_gap_mm: 49}, expect: {hatch.unsealed_panel_gap: pass}}
      - {given: {panel_gap_mm: 50}, expect: {hatch.unsealed_panel_gap: fail}}
      - {expect: {hatch.unsealed_gutters: pass}}
      - {given: {gutter_height_mm: 64}, expect: {hatch.unsealed_gutters: fail}}
      - {given: {coaming_gap_mm: 11}, expect: {hatch.unsealed_gutters: fail}}
  - title: Guides
    subject: hatches
    given: {ship_type: general_cargo, anti_lift_omitted: true, guide_clearance_mm: 20, guide_reach_mm: 12000,
      stopper_rise_mm: 200, skirt_height_mm: 700}
    cases:
      - {given: {guide_height_mm: 1116}, expect: {hatch.guide_height: pass, hatch.guide_height.required: 1111.9}}
      - {given: {guide_height_mm: 1107}, expect: {hatch.guide_height: fail}}
      - {given: {skirt_height_mm: 1000}, expect: {hatch.guide_height.required: 1150}}
      - {given: {guide_clearance_mm: 9, guide_height_mm: 2000}, expect: {hatch.guide_height: refer}}
  - title: A low friction coefficient needs consent
    subject: hatch_pads
    given: {ship_type: general_cargo, rule_length_m: 200, pad_material: low_friction, pad_direction: vertical, pad_force_kn: 400, pad_friction: 0.4}
    cases:
      - {given: {pad_side_capacity_kn: 159}, expect: {hatch.pad_friction: fail}}
      - {given: {pad_side_capacity_kn: 160}, expect: {hatch.pad_friction: refer}}
      - {given: {pad_side_capacity_kn: 200}, expect: {hatch.pad_friction: pass}}
