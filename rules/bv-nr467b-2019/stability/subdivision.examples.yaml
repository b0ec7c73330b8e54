examples:
  - title: Results wanted under the notation
    subject: ships
    cases:
      - {given: {sds_notation: true}, expect: {damage.recorded: not_assessed}}
      - {given: {sds_notation: false}, expect: {damage.recorded: none}}
  - title: Declared partial indices
    subject: subdivision_studies
    given: {ship_type: general_cargo, freeboard_length_m: 100, subdivision_length_m: 168, index_deepest: 0.5, index_partial: 0.6, index_light: 0.8}
    cases:
      - {given: {index_light: 0.8}, expect: {damage.attained_index: pass, damage.attained_index.required: 0.6}}
      - {given: {index_light: 0.79}, expect: {damage.attained_index: fail}}
      - {given: {index_deepest: 0.3}, expect: {damage.partial_indices: pass, damage.partial_indices.required: 0.3}}
      - {given: {index_deepest: 0.29}, expect: {damage.partial_indices: fail}}
      - {given: {subdivision_length_m: 90}, expect: {damage.attained_index.required: 0.44493}}
      - {given: {subdivision_length_m: 100}, expect: {damage.attained_index.required: 0.49206}}
      - {given: {subdivision_length_m: 79}, expect: {damage.attained_index: refer}}
      - {given: {ship_type: oil_tanker}, expect: {damage.attained_index: refer, damage.partial_indices: refer}}
      - {given: {freeboard_length_m: 80}, expect: {damage.attained_index: refer}}
  - title: Indices from an end zone, a wing compartment and a space under a deck
    subject: subdivision_studies
    given: {ship_type: general_cargo, freeboard_length_m: 145, subdivision_length_m: 150, breadth_m: 20, draught_m: 8, light_service_draught_m: 4}
    cases:
      - rows: {flooding_cases: [{subdivision_draught: deepest, flooding_case: a, aft_end_m: 0, fore_end_m: 15, outer_barrier_m: 0, inner_barrier_m: 10, breached_deck_m: 0, to_uppermost_boundary: true, final_heel_deg: 0, residual_gz_m: 0.2, residual_range_deg: 20, openings_immersed: false}, {subdivision_draught: partial, flooding_case: b, aft_end_m: 15, fore_end_m: 45, outer_barrier_m: 0, inner_barrier_m: 3, breached_deck_m: 0, to_uppermost_boundary: true, final_heel_deg: 0, residual_gz_m: 0.06, residual_range_deg: 20, openings_immersed: false}, {subdivision_draught: light, flooding_case: c, aft_end_m: 15, fore_end_m: 45, outer_barrier_m: 0, inner_barrier_m: 10, breached_deck_m: 0, to_uppermost_boundary: false, final_heel_deg: 0, residual_gz_m: 0.2, residual_range_deg: 20, openings_immersed: false, limiting_deck_m: 7.9}]}
        expect: {index_deepest: 0.072055, index_partial: 0.058044, index_light: 0.053593, damage.attained_index: fail}
  - title: Factors s and v
    subject: flooding_cases
    given: {draught_m: 8, light_service_draught_m: 4, subdivision_draught: partial, final_heel_deg: 27, residual_gz_m: 0.09, residual_range_deg: 12, openings_immersed: false}
    cases:
      - {expect: {survival_factor: 0.67082, initial_draught_m: 6.4}}
      - {given: {final_heel_deg: -30}, expect: {survival_factor: 0}}
      - {given: {openings_immersed: true}, expect: {survival_factor: 0}}
      - {given: {breached_deck_m: 10, limiting_deck_m: 16}, expect: {lower_height_factor: 0.36923, upper_height_factor: 0.8766}}
      - {given: {limiting_deck_m: 30, subdivision_draught: deepest}, expect: {upper_height_factor: 1, initial_draught_m: 8}}
  - title: Permeability
    subject: floodable_spaces
    given: {subdivision_draught: partial}
    cases:
      - {given: {space_use: machinery, permeability: 0.85}, expect: {damage.permeability: pass}}
      - {given: {space_use: machinery, permeability: 0.8}, expect: {damage.permeability: fail}}
      - {given: {space_use: dry_cargo, permeability: 0.8}, expect: {damage.permeability: pass, damage.permeability.required: 0.8}}
      - {given: {space_use: dry_cargo, permeability: 0.7}, expect: {damage.permeability: refer}}
      - {given: {space_use: liquids, permeability: 0.95}, expect: {damage.permeability: pass, damage.permeability.required: 0.95}}
      - {given: {space_use: liquids, permeability: 0}, expect: {damage.permeability: refer}}
