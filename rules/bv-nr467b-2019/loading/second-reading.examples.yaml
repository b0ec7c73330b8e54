# Worked from the book in a second reading, apart from the rule files.
examples:
  - title: Hold mass curves
    subject: hold_loadings
    given: {ship_type: bulk_carrier, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 17.3, draught_m: 11.6, block_coefficient: 0.783, speed_kn: 15.2, scantling_draught_m: 11.6, hold_length_m: 26.4, hold_middle_x_m: 95, hold_half_breadth_m: 15.1, hopper_breadth_m: 4.3, hopper_top_z_m: 5.9, hold_floor_z_m: 1.7, lower_stool_m3: 210, full_draught_cargo_t: 13400, empty_hold_draught_m: 8.1, hold_cargo_t: 9500}
    cases:
      - {given: {hold_draught_m: 10.7, hold_cargo_density_t_m3: 1.3, in_harbour: false, ballasted_length_m: 0}, expect: {hold_mass.greatest: pass, hold_mass.greatest.required: 12664.5, hold_mass.least: pass, hold_mass.least.required: 1394.35}}
      - {given: {hold_draught_m: 6.2, hold_cargo_density_t_m3: 3, in_harbour: false, ballasted_length_m: 0}, expect: {hold_mass.greatest: fail, hold_mass.greatest.required: 8987.06}}
      - {given: {hold_draught_m: 9.4, hold_cargo_density_t_m3: 1.3, in_harbour: true, ballasted_length_m: 26.4}, expect: {hold_mass.greatest: pass, hold_mass.greatest.required: 13024.0, hold_mass.least: pass, hold_mass.least.required: 0}}
      - {given: {hold_draught_m: 5, hold_cargo_density_t_m3: 3, in_harbour: true, ballasted_length_m: 0}, expect: {hold_mass.greatest: pass, hold_mass.greatest.required: 10049.4}}
      - {given: {hold_draught_m: 11.5, hold_cargo_density_t_m3: 0.8, in_harbour: false, ballasted_length_m: 0}, expect: {hold_mass.greatest: pass, hold_mass.greatest.required: 13318.3, hold_mass.least: pass, hold_mass.least.required: 2229.09}}
