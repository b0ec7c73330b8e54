examples:
  - title: Cleats
    subject: hatch_cleats
    given: {ship_type: general_cargo, cleat_type: rod, cleat_spacing_m: 2.5, packing_pressure_n_mm: 6, cleat_yield_mpa: 355,
      cleat_tensile_mpa: 490, hatch_length_m: 12, hatch_breadth_m: 10}
    cases:
      - {given: {cleats_per_side: 2}, expect: {hatch.cleat_count: pass, hatch.cleat_count.required: 2}}
      - {given: {cleats_per_side: 1}, expect: {hatch.cleat_count: fail}}
      - {given: {cleat_spacing_m: 1.5}, expect: {hatch.edge_inertia.required: 182.25}}
  - title: Stoppers without finite elements
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, member_kind: stoppers, cover_mass_t: 40, lashed_cargo_t: 300, exposed_area_m2: 9}
    cases:
      - {expect: {hatch.stopper_strength.required: 1828.9}}
  - title: Covers without gaskets
    subject: hatches
    given: {ship_type: container_ship, gaskets_omitted: true, freeboard_length_m: 240, draught_m: 13,
      minimum_freeboard_m: 4.2}
    cases:
      - {given: {panel_gap_mm: 50}, expect: {hatch.unsealed_panel_gap: pass, hatch.unsealed_panel_gap.required: 50}}
      - {given: {panel_gap_mm: 50.2}, expect: {hatch.unsealed_panel_gap: fail}}
      - {given: {freeboard_length_m: 100, hatch_x_m: 50}, expect: {hatch.unsealed_deck_height.required: 21.3}}
