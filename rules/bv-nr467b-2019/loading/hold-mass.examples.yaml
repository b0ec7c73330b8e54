examples:
  - title: One hold
    subject: hold_loadings
    given: {ship_type: bulk_carrier, rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.85, hold_length_m: 25, hold_middle_x_m: 100, hold_half_breadth_m: 16, hopper_breadth_m: 4.5, hopper_top_z_m: 6, hold_floor_z_m: 1.8, lower_stool_m3: 300, full_draught_cargo_t: 14000, empty_hold_draught_m: 8, ballasted_length_m: 0, hold_cargo_density_t_m3: 3}
    cases:
      - {given: {hold_draught_m: 12, hold_cargo_t: 14000}, expect: {hold_mass.greatest: pass, hold_mass.greatest.required: 14000}}
      - {given: {hold_draught_m: 12, hold_cargo_t: 14070.0}, expect: {hold_mass.greatest: fail}}
      - {given: {hold_draught_m: 12.5}, expect: {hold_mass.greatest.required: 14000}}
      - {given: {hold_draught_m: 10}, expect: {hold_mass.greatest.required: 12360.0}}
      - {given: {hold_draught_m: 4}, expect: {hold_mass.greatest.required: 7441.451}}
      - {given: {hold_draught_m: 12, hold_cargo_t: 13500, ballasted_length_m: 25}, expect: {hold_mass.greatest: refer}}
      - {given: {hold_draught_m: 12, hold_cargo_t: 13500, ballasted_length_m: null}, expect: {hold_mass.greatest: not_assessed}}
      - {given: {hold_draught_m: 12, hold_cargo_t: 9000, ballasted_length_m: 26}, expect: {hold_mass.greatest: refer}}
      - {given: {hold_draught_m: 9, in_harbour: true, ballasted_length_m: 25}, expect: {hold_mass.greatest.required: 13081.4975}}
      - {given: {hold_draught_m: 3, in_harbour: true, ballasted_length_m: 25}, expect: {hold_mass.greatest.required: 6789.2318}}
      - {given: {hold_draught_m: 4, hopper_breadth_m: 0, hopper_top_z_m: 1.8}, expect: {hold_mass.greatest.required: 7440.0}}
      - {given: {hold_draught_m: 12, hold_cargo_t: 1609.197}, expect: {hold_mass.least: pass, hold_mass.least.required: 1607.5893}}
      - {given: {hold_draught_m: 12, hold_cargo_t: 1599.551}, expect: {hold_mass.least: fail}}
      - {given: {hold_draught_m: 12, hold_cargo_density_t_m3: 0.8}, expect: {hold_mass.least.required: 2662.0}}
      - {given: {hold_draught_m: 8, hold_cargo_t: 0}, expect: {hold_mass.least: pass}}
      - {given: {hold_draught_m: 12, hold_cargo_density_t_m3: 0.8, in_harbour: true, ballasted_length_m: 25, empty_hold_draught_m: 5}, expect: {hold_mass.least.required: 1458.7525}}
      - {given: {hold_draught_m: 12, in_harbour: true, ballasted_length_m: 25, empty_hold_draught_m: 5}, expect: {hold_mass.least.required: 431.6372}}
      - {given: {hold_draught_m: 11, hold_cargo_t: 0, in_harbour: true}, expect: {hold_mass.least: pass}}
  - title: Two adjacent holds
    subject: hold_loadings
    given: {ship_type: bulk_carrier, rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.85, hold_length_m: 52, hold_middle_x_m: 100, hold_half_breadth_m: 16, hopper_breadth_m: 4.5, hopper_top_z_m: 6, hold_floor_z_m: 1.8, lower_stool_m3: 300, full_draught_cargo_t: 20000, empty_hold_draught_m: 6, ballasted_length_m: 0, hold_cargo_density_t_m3: 3, hold_pair: true, hold_draught_m: 11}
    cases:
      - {given: {hold_cargo_t: 18294.4}, expect: {hold_mass.greatest: pass, hold_mass.greatest.required: 18294.4}}
      - {given: {hold_cargo_t: 18385.872}, expect: {hold_mass.greatest: fail}}
      - {given: {hold_cargo_t: 8528.0}, expect: {hold_mass.least: pass, hold_mass.least.required: 8528.0}}
      - {given: {hold_cargo_t: 8485.36}, expect: {hold_mass.least: fail}}
      - {given: {in_harbour: true, ballasted_length_m: 27}, expect: {hold_mass.greatest.required: 22561.6, hold_mass.least.required: 1969.3}}
  - title: A hold without loadings
    subject: bulk_holds
    given: {hold_length_m: 25}
    cases:
      - {expect: {hold_mass.recorded: not_assessed}}
